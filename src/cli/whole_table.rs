//! A table that is read to its end, and in which every row must have its numbers.

use std::path::Path;

use geocascade::io::{Columns, Rows, Table};

use crate::failure::{Failure, Result};
use crate::input;
use crate::messages::warn;
use crate::options::Options;

const HINT: &str = "columns go by name, or by position from 1; --decimal states the decimal mark";

#[derive(Default)]
pub struct WholeTable {
    pub header: Vec<String>,
    /// The wanted columns, row by row.
    pub numbers: Vec<f64>,
    /// The batches of rows, each with the number of its first row.
    batches: Vec<(usize, Rows)>,
}

impl WholeTable {
    pub fn read(path: &Path, columns: Columns, options: &Options) -> Result<Self> {
        Self::read_keeping(path, columns, options, true)
    }

    /// Reads only the numbers, which take much less memory than the rows' text.
    pub fn read_numbers(path: &Path, columns: Columns, options: &Options) -> Result<Vec<f64>> {
        Ok(Self::read_keeping(path, columns, options, false)?.numbers)
    }

    fn read_keeping(
        path: &Path,
        columns: Columns,
        options: &Options,
        keeps_text: bool,
    ) -> Result<Self> {
        let hinted = |error| Failure::in_table(&error, HINT);
        let mut table =
            Table::open(input::open(path)?, &options.columns(columns)).map_err(hinted)?;
        let (mut whole, mut len) = (Self { header: table.header().to_vec(), ..Self::default() }, 0);
        while let Some(rows) = table.next_rows().map_err(hinted)? {
            table.require_numbers()?;
            whole.numbers.extend(rows.numbers());
            len += rows.len();
            whole.batches.extend(keeps_text.then_some((len - rows.len(), rows)));
        }
        table.warnings().iter().for_each(warn);
        Ok(whole)
    }

    pub fn fields(&self, row: usize) -> impl Iterator<Item = &str> {
        let (first, rows) = &self.batches[self.batches.partition_point(|batch| batch.0 <= row) - 1];
        rows.fields(row - first)
    }
}
