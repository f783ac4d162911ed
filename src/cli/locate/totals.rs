//! The flags `--sum`, `--mean`, `--min` and `--max`, and the columns that they add to the counts.

use clap::Args;
use geocascade::io::{Rows, Table};
use geocascade::{Backend, Total, Totals};

use crate::failure::Result;
use crate::output::number;

#[derive(Args)]
pub struct TotalsArguments {
    /// Add up this column of the points for each polygon; may be repeated, and implies --counts
    #[arg(long, value_name = "COLUMN")]
    sum: Vec<String>,
    /// The same for the column's mean
    #[arg(long, value_name = "COLUMN")]
    mean: Vec<String>,
    /// The same for its least value
    #[arg(long, value_name = "COLUMN")]
    min: Vec<String>,
    /// The same for its greatest value
    #[arg(long, value_name = "COLUMN")]
    max: Vec<String>,
}

type Statistic = fn(&Total) -> Option<f64>;

/// One column of the output.
struct Column {
    name: String,
    /// The number of the table's value column that it is made from.
    source: usize,
    statistic: Statistic,
}

/// The totals so far, and how they are to be written.
pub struct TotalColumns {
    columns: Vec<Column>,
    /// One for each of the table's value columns.
    totals: Vec<Totals>,
}

impl TotalColumns {
    /// Has `table` read the columns that the flags name.
    pub fn new(arguments: &TotalsArguments, table: &mut Table) -> geocascade::io::Result<Self> {
        let flags: [(_, _, Statistic); 4] = [
            ("sum", &arguments.sum, |total| Some(total.sum())),
            ("mean", &arguments.mean, Total::mean),
            ("min", &arguments.min, Total::min),
            ("max", &arguments.max, Total::max),
        ];
        let mut columns = Vec::<Column>::new();
        for (prefix, names, statistic) in flags {
            for name in names {
                let (source, name) = (table.add_value_column(name)?, format!("{prefix}_{name}"));
                if columns.iter().all(|column| column.name != name) {
                    columns.push(Column { name, source, statistic });
                }
            }
        }
        let sources = columns.iter().map(|column| column.source + 1).max().unwrap_or(0);
        Ok(Self { columns, totals: vec![Totals::default(); sources] })
    }

    pub fn is_empty(&self) -> bool {
        self.columns.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().map(|column| column.name.as_str())
    }

    /// Adds the values of a batch. `matches` has pairs of a row and a polygon that it counts for.
    pub fn add(&mut self, backend: &Backend, rows: &Rows, matches: &[(usize, usize)]) -> Result {
        let polygons = Vec::from_iter(matches.iter().map(|&(_, polygon)| Some(polygon)));
        for (source, totals) in self.totals.iter_mut().enumerate() {
            let column = rows.value_column(source);
            let values = Vec::from_iter(matches.iter().map(|&(row, _)| column[row]));
            totals.merge(&Totals::of(backend, &polygons, &values)?);
        }
        Ok(())
    }

    /// A polygon's field in each column. It is empty where there is no such number.
    pub fn fields(&self, polygon: usize) -> impl Iterator<Item = String> {
        self.columns.iter().map(move |column| {
            let value = (column.statistic)(self.totals[column.source].get(polygon));
            value.map(number).unwrap_or_default()
        })
    }

    /// The name of the first column, and its number for each polygon that has any values.
    pub fn first(&self, polygon_count: usize) -> Option<(&str, Vec<Option<f64>>)> {
        let Column { name, source, statistic } = self.columns.first()?;
        let totals = (0..polygon_count).map(|polygon| self.totals[*source].get(polygon));
        Some((name, totals.map(|total| statistic(total).filter(|_| total.count() > 0)).collect()))
    }
}
