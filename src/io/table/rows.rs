//! A batch of rows, as the user of a table sees it.

use std::borrow::Cow;
#[cfg(feature = "parquet")]
use std::sync::Arc;
use std::sync::OnceLock;

use super::cells::Cells;
use crate::io::Value;
#[cfg(feature = "parquet")]
use crate::io::parquet::Batch;

/// A batch of rows from a [`Table`](super::Table).
#[derive(Debug, Clone)]
pub struct Rows {
    len: usize,
    /// Rows from Parquet are turned into text only when that is asked for.
    cells: OnceLock<Cells>,
    #[cfg(feature = "parquet")]
    pub(super) batch: Option<Arc<Batch>>,
    pub(super) numbers: Vec<f64>,
    pub(super) value_columns: Vec<Vec<f64>>,
}

impl Rows {
    /// The number of rows.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The wanted columns, row by row. If one of a row's is not usable, all of them are NaN.
    ///
    /// If the table projects or wraps its points, these are the results. A point that has no place
    /// in the map's projection is infinite, and so lies in no polygon.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// Each row's value in a column from [`Table::add_value_column`](super::Table::add_value_column),
    /// with NaN where it is missing. For any other number, the slice is empty.
    pub fn value_column(&self, number: usize) -> &[f64] {
        self.value_columns.get(number).map_or(&[], Vec::as_slice)
    }

    /// The text of one row, with a field for each column of the header. A short row is padded, and
    /// the surplus of a long one is joined to its last field. Past the last row, there are none.
    pub fn fields(&self, row: usize) -> impl Iterator<Item = &str> {
        self.values(row).map(Value::text)
    }

    /// The [`fields`](Self::fields) with their types.
    pub fn values(&self, row: usize) -> impl Iterator<Item = Value<'_>> {
        let cells = self.cells();
        let width = if row < self.len { cells.width() } else { 0 };
        (0..width).map(move |column| cells.value(row, column))
    }

    /// The [`fields`](Self::fields) with commas between them, ready to be written as CSV. It is
    /// `None` if one of them would need quotes, or there is no such row.
    #[inline]
    pub fn plain_csv(&self, row: usize) -> Option<&str> {
        self.cells().plain_csv(row)
    }

    pub(super) fn from_cells(cells: Cells) -> Self {
        Self {
            len: cells.len(),
            cells: cells.into(),
            #[cfg(feature = "parquet")]
            batch: None,
            value_columns: Vec::new(),
            numbers: Vec::new(),
        }
    }

    /// The text of one field. Unlike [`Self::cells`], it does not turn a whole batch of Parquet into text.
    pub(super) fn text(&self, row: usize, column: usize) -> Cow<'_, str> {
        #[cfg(feature = "parquet")]
        if let Some(batch) = &self.batch {
            let mut text = String::new();
            batch.write_value(column, row, &mut text);
            return text.into();
        }
        self.cells().text(row, column).into()
    }

    #[inline]
    pub(super) fn cells(&self) -> &Cells {
        self.cells.get_or_init(|| self.render())
    }

    #[cfg(not(feature = "parquet"))]
    fn render(&self) -> Cells {
        super::cells::CellsBuilder::new(1, 0, 0).finish()
    }
}

#[cfg(feature = "parquet")]
impl Rows {
    pub(super) fn from_batch(batch: Batch) -> Self {
        Self {
            len: batch.len(),
            cells: OnceLock::new(),
            batch: Some(batch.into()),
            value_columns: Vec::new(),
            numbers: Vec::new(),
        }
    }

    fn render(&self) -> Cells {
        let width = self.batch.as_ref().map_or(1, |batch| batch.width());
        let (mut cells, mut text) =
            (super::cells::CellsBuilder::new(width, self.len, 0), String::new());
        if let Some(batch) = &self.batch {
            for (row, field) in
                (0..self.len).flat_map(|row| (0..width).map(move |field| (row, field)))
            {
                text.clear();
                cells.push_value(Value::new(batch.write_value(field, row, &mut text), &text));
            }
        }
        cells.finish()
    }
}
