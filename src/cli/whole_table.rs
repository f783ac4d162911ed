//! A table that is read to its end, and in which every row must have its numbers.

use geocascade::io::{Columns, Input, Rows, Table};

use crate::failure::Result;
use crate::hints::Hints;
use crate::options::Options;

pub struct WholeTable {
    /// The table, which has no more rows to give.
    pub table: Table,
    /// The wanted columns, row by row.
    pub numbers: Vec<f64>,
    /// The batches of rows, each with the number of its first row.
    batches: Vec<(usize, Rows)>,
}

impl WholeTable {
    pub fn read(input: Input, columns: Columns, hints: Hints, options: &Options) -> Result<Self> {
        Self::read_keeping(input, &options.columns(columns), true, hints)
            .map_err(|e| hints.failure(&e))
    }

    /// Reads only the numbers, which take much less memory than the rows' text.
    pub fn read_numbers(
        input: Input,
        columns: Columns,
        hints: Hints,
        options: &Options,
    ) -> Result<Vec<f64>> {
        let whole = Self::read_keeping(input, &options.columns(columns), false, hints);
        Ok(whole.map_err(|error| hints.failure(&error))?.numbers)
    }

    fn read_keeping(
        input: Input,
        columns: &Columns,
        keeps_rows: bool,
        hints: Hints,
    ) -> geocascade::io::Result<Self> {
        let mut table = Table::open(input, columns)?;
        let (mut numbers, mut batches, mut len) = (Vec::new(), Vec::new(), 0);
        while let Some(rows) = table.next_rows()? {
            table.require_numbers()?;
            numbers.extend(rows.numbers());
            len += rows.len();
            batches.extend(keeps_rows.then_some((len - rows.len(), rows)));
        }
        hints.warn(&table.warnings());
        Ok(Self { table, numbers, batches })
    }

    /// The batch that has a row, and the row's number within that batch.
    pub fn find(&self, row: usize) -> (&Rows, usize) {
        let (first, rows) = &self.batches[self.batches.partition_point(|batch| batch.0 <= row) - 1];
        (rows, row - first)
    }
}
