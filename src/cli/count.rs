//! `geocascade count`

use std::path::PathBuf;

use clap::Args;
use geocascade::Error;
use geocascade::io::Columns;
use geocascade::orthogonal::{dominance_counts, range_counts};

use crate::failure::{Failure, Result};
use crate::input;
use crate::options::{DominanceChoices, Options, PointColumns};
use crate::output::extended;
use crate::picture::{Picture, sample};
use crate::stats::{Phase, Stats};
use crate::whole_table::WholeTable;

#[derive(Args)]
pub struct Arguments {
    /// CSV with columns like x,y or lon,lat, or GeoJSON points; `-` is standard input
    points: PathBuf,
    /// Count the points in each of these closed boxes: CSV with columns xmin,ymin,xmax,ymax
    #[arg(long = "in", value_name = "BOXES", required_unless_present = "dominated_by")]
    boxes: Option<PathBuf>,
    /// Count the points that are not above each of these in x or in y
    #[arg(long, value_name = "POINTS", conflicts_with = "boxes")]
    dominated_by: Option<PathBuf>,
    #[command(flatten)]
    columns: PointColumns,
    #[command(flatten)]
    choices: DominanceChoices,
    /// Draw the points, and what they are counted in
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let is_boxes = arguments.boxes.is_some();
    let path =
        arguments.boxes.as_ref().or(arguments.dominated_by.as_ref()).unwrap_or(&arguments.points);
    input::require_distinct(&arguments.points, path)?;
    let columns = if is_boxes {
        Columns::named(["xmin", "ymin", "xmax", "ymax"])
    } else {
        arguments.columns.wanted()
    };
    let queries = WholeTable::read(path, columns, options)?;
    let numbers = WholeTable::read_numbers(&arguments.points, arguments.columns.wanted(), options)?;
    let (points, corners) = (numbers.as_chunks().0, queries.numbers.as_chunks().0);

    let (mut output, backend, choices) =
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
    output.row(extended(&queries.header, &["count"], "point_"))?;
    for (row, count) in counts.iter().enumerate() {
        output.row(queries.fields(row).chain([count.to_string().as_str()]))?;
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
