//! `geocascade maxima`

use std::path::PathBuf;

use clap::Args;
use geocascade::io::Columns;
use geocascade::orthogonal::maxima;

use crate::failure::{Failure, Result};
use crate::hints::Hints;
use crate::input;
use crate::options::{DominanceChoices, Options};
use crate::picture::{Picture, sample};
use crate::stats::{Phase, Stats};
use crate::table_output::{Suffix, TableOutput};
use crate::whole_table::WholeTable;

#[derive(Args)]
pub struct Arguments {
    /// CSV or Parquet; `-` is standard input
    table: PathBuf,
    /// The table's layer or archive member
    #[arg(long, value_name = "NAME")]
    layer: Option<String>,
    /// The columns to compare, by name or by position from 1; larger is better
    #[arg(long, required = true, value_name = "A,B,…", value_delimiter = ',')]
    columns: Vec<String>,
    /// Those of the columns in which smaller is better
    #[arg(long, value_name = "A,…", value_delimiter = ',')]
    minimize: Vec<String>,
    #[command(flatten)]
    choices: DominanceChoices,
    /// Draw the rows by their first two columns
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

const HINTS: Hints = Hints {
    encoding: "--encoding",
    layer: "--layer",
    columns: Some("columns go by name, or by position from 1"),
};

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let Arguments { columns, minimize, .. } = arguments;
    let is_among = |name: &String, names: &[String]| {
        names.iter().any(|it| it.trim().eq_ignore_ascii_case(name.trim()))
    };
    if let Some(name) = minimize.iter().find(|name| !is_among(name, columns)) {
        return Err(Failure::Usage(format!("{name:?} is in --minimize, but not in --columns")));
    }
    let input = input::open(&arguments.table, arguments.layer.as_ref(), options.encoding.as_ref())?;
    let table = WholeTable::read(input, Columns::named(columns), HINTS, options)?;
    let signs = columns.iter().map(|name| if is_among(name, minimize) { -1.0 } else { 1.0 });
    let signed: Vec<f64> =
        table.numbers.iter().zip(signs.cycle()).map(|(value, sign)| value * sign).collect();
    let points: Vec<_> = signed.chunks(columns.len()).collect();

    let (output, backend) = (options.output()?, options.backend()?);
    let mut stats = Stats::new(&backend);
    let found =
        stats.measure(Phase::Build, || maxima(&backend, &points, arguments.choices.options()))?;
    let mut output = TableOutput::new(output, Some(&table.table), &[], "")?;
    let nothing = Suffix::new(Vec::new());
    for (rows, row) in found.iter().map(|&row| table.find(row as usize)) {
        output.extended_row(rows, row, &nothing)?;
    }
    output.finish_with(arguments.svg.as_deref(), || {
        // The columns have units of their own, so each is stretched to the picture's size.
        let column =
            |i: usize| table.numbers.iter().skip(i.min(columns.len() - 1)).step_by(columns.len());
        let scales = [0, 1].map(|i| {
            column(i).fold(f64::MIN_POSITIVE, |most, it| {
                most.max((it / 2.0 - table.numbers[i.min(columns.len() - 1)] / 2.0).abs())
            })
        });
        let dots: Vec<_> =
            column(0).zip(column(1)).map(|(x, y)| [x / scales[0], y / scales[1]]).collect();
        let mut picture = Picture::around(dots.iter().copied());
        sample(dots.iter()).for_each(|&dot| picture.dot(dot, 1.5, None));
        sample(found.iter()).for_each(|&row| picture.dot(dots[row as usize], 3.5, Some(3)));
        picture
    })?;
    stats.finish(options.stats);
    Ok(())
}
