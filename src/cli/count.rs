//! `geocascade count`

use std::path::PathBuf;

use clap::Args;
use geocascade::Error;
use geocascade::io::{Columns, ValueKind};
use geocascade::orthogonal::{dominance_counts, range_counts};

use crate::failure::{Failure, Result};
use crate::hints::Hints;
use crate::input::{self, PointsInput};
use crate::options::{DominanceChoices, Options};
use crate::picture::{Picture, sample};
use crate::stats::{Phase, Stats};
use crate::table_output::{Suffix, TableOutput};
use crate::whole_table::WholeTable;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    points: PointsInput,
    /// Count the points in each of these closed boxes: CSV with columns xmin,ymin,xmax,ymax
    #[arg(long = "in", value_name = "BOXES", required_unless_present = "dominated_by")]
    boxes: Option<PathBuf>,
    /// Count the points that are not above each of these in x or in y
    #[arg(long, value_name = "POINTS", conflicts_with = "boxes")]
    dominated_by: Option<PathBuf>,
    #[command(flatten)]
    choices: DominanceChoices,
    /// Draw the points, and what they are counted in
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

const BOX_HINTS: Hints =
    Hints { columns: Some("name the columns xmin,ymin,xmax,ymax"), ..Hints::POINTS };

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let is_boxes = arguments.boxes.is_some();
    let path = arguments
        .boxes
        .as_ref()
        .or(arguments.dominated_by.as_ref())
        .unwrap_or(&arguments.points.points);
    input::require_distinct(&arguments.points.points, path)?;
    let (columns, hints) = match is_boxes {
        true => (Columns::named(["xmin", "ymin", "xmax", "ymax"]), BOX_HINTS),
        false => (arguments.points.columns(), Hints::POINTS),
    };
    let queries = input::open(path, None, options.encoding.as_ref())?;
    let queries =
        WholeTable::read(queries, columns, Hints { layer: "a file of its own", ..hints }, options)?;
    let input = arguments.points.open(options)?;
    let numbers =
        WholeTable::read_numbers(input, arguments.points.columns(), Hints::POINTS, options)?;
    let (points, corners) = (numbers.as_chunks().0, queries.numbers.as_chunks().0);

    let (output, backend, choices) =
        (options.output()?, options.backend()?, arguments.choices.options());
    let mut stats = Stats::new(&backend);
    let counts = stats.measure(Phase::Build, || match is_boxes {
        true => range_counts(&backend, points, corners.as_chunks().0, choices),
        false => dominance_counts(&backend, points, corners, choices),
    });
    let counts = counts.map_err(|error| match error {
        Error::Misshapen { number, fault, .. } => {
            Failure::Failed(format!("{}: row {number} {fault}", path.display()))
        }
        _ => error.into(),
    })?;
    let mut output =
        TableOutput::new(output, Some(&queries.table), &[("count", ValueKind::Integer)], "point_")?;
    for (row, count) in counts.iter().enumerate() {
        let (rows, row) = queries.find(row);
        output.extended_row(rows, row, &Suffix::new(vec![count.to_string()]))?;
    }
    output.finish_with(arguments.svg.as_deref(), || {
        let mut picture = Picture::around(points.iter().chain(corners).copied());
        for (row, corners) in sample(corners.chunks(1 + usize::from(is_boxes)).enumerate()) {
            let ([left, bottom], [right, top]) =
                (if is_boxes { corners[0] } else { [f64::MIN; 2] }, corners[corners.len() - 1]);
            let ring = [[left, bottom], [right, bottom], [right, top], [left, top]];
            picture.area(
                [&ring[..]].into_iter(),
                Some(row),
                &format!("row {row}: {} points", counts[row]),
            );
        }
        sample(points.iter()).for_each(|&point| picture.dot(point, 1.5, Some(0)));
        picture
    })?;
    stats.finish(options.stats);
    Ok(())
}
