//! Columns of values that are read beside a table's numbers, and may have gaps.

use rayon::prelude::*;

use super::number::{Ambiguous, Notation};
use super::wanted::{Wanted, ambiguity, read_number};
use super::{Columns, Rows, TASK_ROWS, Table};
use crate::io::Result;
use crate::io::error::excerpt;

pub(super) struct ValueColumn {
    place: usize,
    notation: Notation,
    /// How many cells were neither empty nor a number, and a description of the first.
    invalid_count: u64,
    first_invalid: String,
}

impl Table {
    /// Also reads the column `name` as numbers, from the next batch on, and returns the number to give
    /// to [`Rows::value_column`]. The name is matched as [`Columns`] matches one.
    ///
    /// Unlike one of the table's own numbers, a value may be missing without harm to its row. A cell
    /// that is neither empty nor a finite number is missing too, and is counted in [`Self::warnings`].
    ///
    /// ```
    /// use geocascade::io::{Columns, Input, Table};
    ///
    /// let input = Input::from_reader("rain.csv", "x,y,mm\n0,0,2.5\n1,1,\n".as_bytes());
    /// let mut table = Table::open(input, &Columns::points())?;
    /// let rain = table.add_value_column("mm")?;
    /// let rows = table.next_rows()?.unwrap();
    /// assert!(rows.value_column(rain)[0] == 2.5 && rows.value_column(rain)[1].is_nan());
    /// # Ok::<(), geocascade::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such column, or several could be meant.
    pub fn add_value_column(&mut self, name: &str) -> Result<usize> {
        let place = Columns::place_of(name, &self.header).map_err(|e| e.in_file(&self.name))?;
        if let Some(number) = self.value_columns.iter().position(|it| it.place == place) {
            return Ok(number);
        }
        let notation = match (&self.wanted, self.decimal_mark) {
            (Wanted::Numbers { notation, .. }, _) => *notation,
            (_, Some(mark)) => Notation::stated(mark),
            (_, None) => Notation::inferred([].into_iter(), b','),
        };
        let (invalid_count, first_invalid) = Default::default();
        self.value_columns.push(ValueColumn { place, notation, invalid_count, first_invalid });
        Ok(self.value_columns.len() - 1)
    }

    /// Reads the value columns of a batch that has not yet been added to `row_count`.
    pub(super) fn read_value_columns(&mut self, rows: &Rows) -> Result<Vec<Vec<f64>>> {
        let (origins, first_row) = (self.reader.origins(), self.row_count);
        let read_column = |column: &mut ValueColumn| {
            let mut values = vec![f64::NAN; rows.len()];
            let read = |row| read_number(rows, row, column.place, column.notation, None);
            let read_cell = |(row, value): (usize, &mut f64)| match read(row) {
                Ok(Some(number)) => {
                    *value = number;
                    None
                }
                Ok(None) => (!rows.text(row, column.place).trim().is_empty()).then_some(row),
                Err(Ambiguous) => Some(row),
            };
            let cells = values.par_iter_mut().with_min_len(TASK_ROWS).enumerate();
            let invalid: Vec<usize> = cells.filter_map(read_cell).collect();

            if let Some(&row) = invalid.iter().find(|&&row| read(row).is_err()) {
                let error = ambiguity(&rows.text(row, column.place));
                return Err(match origins.get(row) {
                    Some(&(line, _)) => error.at_line(line),
                    None => error.in_feature(first_row as usize + row),
                });
            }
            if let (0, Some(&row)) = (column.invalid_count, invalid.first()) {
                let line = origins.get(row).map(|(line, _)| format!(" (line {line})"));
                let (text, line) =
                    (excerpt(&rows.text(row, column.place)), line.unwrap_or_default());
                column.first_invalid = format!("{text} in row {}{line}", first_row + row as u64);
            }
            column.invalid_count += invalid.len() as u64;
            Ok(values)
        };
        self.value_columns.iter_mut().map(read_column).collect()
    }

    pub(super) fn value_warnings(&self) -> Vec<String> {
        let warning = |ValueColumn { place, invalid_count, first_invalid, .. }: &ValueColumn| {
            format!(
                "{invalid_count} of {} cells in column {} are not numbers, and were skipped; the \
                 first is {first_invalid}",
                self.row_count,
                excerpt(&self.header[*place])
            )
        };
        self.value_columns.iter().filter(|it| it.invalid_count > 0).map(warning).collect()
    }
}
