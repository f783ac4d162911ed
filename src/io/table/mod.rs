//! Tables that are read a batch of rows at a time.
//!
//! `reader` opens a file and gives batches of fields, with `layout` for CSV. `wanted` reads each
//! row's numbers from its fields, and `alignment` brings points into a map's coordinates.

mod alignment;
mod angle;
mod cells;
mod columns;
mod layout;
mod names;
mod number;
#[cfg(feature = "parquet")]
mod parquet_writer;
mod reader;
mod rows;
mod value_column;
mod wanted;

use std::fmt;

pub use columns::Columns;
pub use number::DecimalMark;
#[cfg(feature = "parquet")]
pub use parquet_writer::ParquetWriter;
use rayon::prelude::*;
pub use rows::Rows;

use super::error::excerpt;
use super::input::Source;
use super::{Error, Input, Result, ValueKind};
use alignment::Alignment;
use layout::Layout;
use reader::{Opened, PointsCrs, Reader};
use value_column::ValueColumn;
use wanted::{Fault, Wanted};

/// The fewest rows that are worth handing to another thread.
const TASK_ROWS: usize = 1 << 11;

/// A table, of which some [`Columns`] are read as numbers and all are kept as they are.
///
/// CSV is streamed, and may have any usual encoding, delimiter and decimal mark, a title, blank
/// rows, or no header. Parquet is streamed too. Any other file of shapes is read whole, and gives a
/// row for each point: `x`, `y` and the properties.
pub struct Table {
    name: String,
    header: Vec<String>,
    /// The type of each column, unless the table is Parquet.
    kinds: Vec<ValueKind>,
    reader: Reader,
    wanted: Wanted,
    value_columns: Vec<ValueColumn>,
    /// The decimal mark, if the user has stated it.
    decimal_mark: Option<DecimalMark>,
    crs: PointsCrs,
    alignment: Alignment,
    warnings: Vec<String>,
    row_count: u64,
    /// How many rows had no usable numbers, and a description of the first.
    invalid_count: u64,
    first_invalid: String,
}

impl Table {
    /// Reads enough of `input` to find its columns.
    ///
    /// # Errors
    /// If it cannot be read, lacks a column, or leaves in doubt which is meant.
    pub fn open(input: Input, columns: &Columns) -> Result<Self> {
        input.read_with(|source| Self::from_source(source, columns))
    }

    /// Whether a CSV file has a header that names all these columns.
    pub(super) fn names_all(source: &Source, columns: &Columns) -> bool {
        Layout::of(source, columns).is_ok_and(|layout| layout.warning.is_none())
    }

    pub(super) fn from_source(source: Source, columns: &Columns) -> Result<Self> {
        let name = source.name.clone();
        let Opened { reader, header, kinds, wanted, crs, warnings } = Opened::new(source, columns)?;
        let (alignment, row_count, invalid_count, first_invalid) = Default::default();
        Ok(Self {
            name,
            header,
            kinds,
            reader,
            wanted,
            value_columns: Vec::new(),
            decimal_mark: columns.decimal_mark,
            crs,
            alignment,
            warnings,
            row_count,
            invalid_count,
            first_invalid,
        })
    }

    /// The names of all columns. Those of a file with no header are made up.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The next batch, or `None` at the end.
    ///
    /// # Errors
    /// If the file is damaged, or has a number that could be read in two ways.
    pub fn next_rows(&mut self) -> Result<Option<Rows>> {
        let rows = self.read_rows().map_err(|error| error.in_file(&self.name))?;
        Ok((!rows.is_empty()).then_some(rows))
    }

    /// Splitting the text is sequential. Parsing the numbers costs more, and is done in parallel.
    fn read_rows(&mut self) -> Result<Rows> {
        let mut rows = self.reader.next(self.header.len())?;
        let (wanted, origins) = (&self.wanted, self.reader.origins());
        let mut numbers = vec![0.0; rows.len() * wanted.len()];
        let read_row = |(row, numbers): (usize, &mut [f64])| {
            let has_surplus = origins.get(row).is_some_and(|origin| origin.1);
            let is_invalid = has_surplus || wanted.read(&rows, row, numbers).is_err();
            is_invalid.then(|| numbers.fill(f64::NAN)).map(|()| row)
        };
        let each_row = numbers.par_chunks_mut(wanted.len().max(1)).with_min_len(TASK_ROWS);
        let invalid: Vec<usize> = each_row.enumerate().filter_map(read_row).collect();
        invalid.into_iter().try_for_each(|row| self.note_invalid(&rows, row))?;
        rows.value_columns = self.read_value_columns(&rows)?;
        self.row_count += rows.len() as u64;
        self.alignment.apply(&mut numbers)?;
        rows.numbers = numbers;
        Ok(rows)
    }

    /// Reads a row that had no usable numbers again, to find out why, and counts it.
    fn note_invalid(&mut self, rows: &Rows, row: usize) -> Result<()> {
        let origin = self.reader.origins().get(row).copied();
        let fault = match origin {
            Some((_, true)) => None,
            _ => self.wanted.read(rows, row, &mut vec![0.0; self.wanted.len()]).err(),
        };
        let place = match (fault, origin) {
            (Some(Fault::Fatal(error)), Some((line, _))) => return Err(error.at_line(line)),
            (Some(Fault::Fatal(error)), None) => {
                return Err(error.in_feature(self.row_count as usize + row));
            }
            (Some(Fault::Unusable(place)), _) => Some(place),
            (None, _) => None,
        };
        if self.invalid_count == 0 {
            let field = |place| {
                format!(
                    "{} in column {}",
                    excerpt(rows.cells().text(row, place)),
                    excerpt(&self.header[place])
                )
            };
            let cause = place.map_or("more fields than the header".to_owned(), field);
            let line = origin.map(|(line, _)| format!(" (line {line})")).unwrap_or_default();
            self.first_invalid = format!("row {}{line}, with {cause}", self.row_count + row as u64);
        }
        self.invalid_count += 1;
        Ok(())
    }

    /// Checks that every row so far had its numbers, for a job that cannot skip any.
    ///
    /// # Errors
    /// If a row that has been read has no usable numbers. It names the first.
    pub fn require_numbers(&self) -> Result<()> {
        if self.invalid_count == 0 {
            return Ok(());
        }
        let message = format!("there are no usable numbers in {}", self.first_invalid);
        Err(Error::malformed(message).in_file(&self.name))
    }

    /// What a person should be told about the rows read so far, one sentence each.
    pub fn warnings(&self) -> Vec<String> {
        let Self { name, invalid_count, row_count, first_invalid, .. } = self;
        let invalid = format!(
            "{invalid_count} of {row_count} rows have no usable numbers; the first is {first_invalid}"
        );
        let invalid = Vec::from_iter((*invalid_count > 0).then_some(invalid));
        let all = [
            self.warnings.clone(),
            self.reader.warnings(),
            self.alignment.warnings(),
            invalid,
            self.value_warnings(),
        ];
        all.iter().flatten().map(|warning| format!("{name}: {warning}")).collect()
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, header, .. } = self;
        f.debug_struct("Table").field("name", name).field("header", header).finish_non_exhaustive()
    }
}
