//! `geocascade locate`: streams points through a [`Locator`].
//!
//! One thread reads batches of rows. The main thread locates each batch and hands the answers to a
//! [`Report`], which writes them. So memory does not grow with the number of points.

mod coverage;
mod report;
mod shading;
mod totals;

use std::path::PathBuf;
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread::JoinHandle;

use clap::{Args, ValueEnum};
use geocascade::io::{Input, MapFile, Rows, Table};
use geocascade::{BackendKind, Locator, Method};

use crate::failure::Result;
use crate::hints::Hints;
use crate::input::{self, MapInput, PointsInput};
use crate::options::{Options, ScheduleChoice};
use crate::stats::{Phase, Stats};
use report::Report;
use totals::{TotalColumns, TotalsArguments};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    map: MapInput,
    #[command(flatten)]
    points: PointsInput,

    /// The points' coordinate system, as EPSG:N or a PROJ string
    #[arg(long, value_name = "CRS")]
    crs: Option<String>,
    /// The map's coordinate system, in place of any that its file states
    #[arg(long, value_name = "CRS")]
    map_crs: Option<String>,
    /// Move each longitude by whole turns into the map's range
    #[arg(long)]
    wrap_longitude: bool,

    /// Append this property of the polygon; may be repeated
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    /// Leave properties as they are, even those that a spreadsheet would run as formulas
    #[arg(long)]
    raw_properties: bool,
    /// Give a row for each polygon that has the point, not only for the lowest-numbered
    #[arg(long)]
    all: bool,
    /// Give a point in no polygon the nearest one within this distance, in the map's units; may be `inf`
    #[arg(long, value_name = "D", value_parser = reach, allow_negative_numbers = true)]
    within: Option<f64>,
    /// Give the number of points in each polygon, in place of the points
    #[arg(long)]
    counts: bool,
    #[command(flatten)]
    totals: TotalsArguments,

    /// The structure to search; all give the same answers
    #[arg(long, default_value = "auto")]
    method: MethodChoice,
    /// How the plane-sweep tree is built; all give the same tree
    #[arg(long, default_value = "auto")]
    schedule: ScheduleChoice,
    /// The seed of a method that draws at random
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Draw the map and the located points, or colour the map by the first total
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodChoice {
    /// A grid, and the plane-sweep tree behind it
    Auto,
    /// The plane-sweep tree alone
    SweepTree,
    /// Kirkpatrick's hierarchy of triangulations
    Kirkpatrick,
    /// The nested plane-sweep tree
    Nested,
    /// The bridged separator tree
    Separator,
    /// The same, with a workgroup for each point
    Cooperative,
    /// A segment tree that is made a level at a time, in the least memory
    Batched,
}

fn reach(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&reach| reach >= 0.0)
        .ok_or("it must be a number that is not negative")
}

/// How many batches the reading thread may be ahead of the main thread.
const BATCHES_AHEAD: usize = 8;

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    input::require_distinct(&arguments.map.map, &arguments.points.points)?;
    // Looking for a GPU and reading the map each keep only one core busy, so they run together.
    let (file, backend) = std::thread::scope(|scope| {
        let opening = scope.spawn(|| options.open_backend());
        (arguments.map.read(arguments.map_crs.as_ref()), opening.join())
    });
    let file = file?;
    let (progress, input) = arguments.points.open_with_progress(options)?;
    let mut table =
        open_points(input, &file, arguments, options).map_err(|e| Hints::POINTS.failure(&e))?;
    // The hint for a missing column would be about x and y.
    let totals = TotalColumns::new(&arguments.totals, &mut table)
        .map_err(|e| Hints { columns: None, ..Hints::POINTS }.failure(&e))?;
    let mut report = Report::new(arguments, &file, &table, totals, options.output()?)?;

    let backend = backend.unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
    progress.suspend(|| options.announce(&backend));
    let (batches, reader) = read_ahead(table);
    let method = match arguments.method {
        MethodChoice::Auto => Method::Auto,
        MethodChoice::SweepTree => Method::SweepTree,
        MethodChoice::Kirkpatrick => Method::Kirkpatrick,
        MethodChoice::Nested => Method::Nested,
        MethodChoice::Separator => Method::Separator,
        MethodChoice::Cooperative => Method::Cooperative,
        MethodChoice::Batched => Method::Batched,
    };
    let mut stats = Stats::new(&backend);
    let builder =
        Locator::builder().method(method).schedule(arguments.schedule.into()).seed(arguments.seed);
    let locator = stats.measure(Phase::Build, || builder.build(&backend, file.map()))?;
    stats.index_bytes = locator.index_bytes();
    if backend.kind() == BackendKind::Gpu {
        // This compiles the query's shaders, so that `--stats` does not count that as query time.
        locator.locate(&[[0.0, 0.0]])?;
    }

    let outcome = batches.into_iter().try_for_each(|rows| {
        let rows = rows?;
        let (points, _) = rows.numbers().as_chunks::<2>();
        let nearest = match arguments.within {
            Some(reach) => stats.measure(Phase::Query, || locator.nearest(points, reach))?,
            None => Vec::new(),
        };
        if arguments.all {
            let found = stats.measure(Phase::Query, || locator.locate_all(points))?;
            report.add(locator.backend(), &rows, found.iter(), &nearest)
        } else if arguments.within.is_some() {
            let found = Vec::from_iter(nearest.iter().map(|it| it.location()));
            report.add(locator.backend(), &rows, found.chunks(1), &nearest)
        } else {
            let found = stats.measure(Phase::Query, || locator.locate(points))?;
            report.add(locator.backend(), &rows, found.chunks(1), &nearest)
        }
    });
    progress.finish_and_clear();
    outcome?;
    Hints::POINTS.warn(&reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
    report.finish()?;
    stats.finish(options.stats);
    Ok(())
}

/// Opens the points so that they come in the coordinates of the map.
fn open_points(
    input: Input,
    map: &MapFile,
    arguments: &Arguments,
    options: &Options,
) -> geocascade::io::Result<Table> {
    let input = arguments.crs.iter().fold(input, Input::crs);
    let mut table = Table::open(input, &options.columns(arguments.points.columns()))?;
    table.project_into(map)?;
    if arguments.wrap_longitude {
        table.wrap_into(map);
    }
    Ok(table)
}

/// Reads the table on a thread of its own, while the index is built and earlier batches are located
/// and written. The thread returns the table's warnings.
fn read_ahead(mut table: Table) -> (Receiver<Result<Rows>>, JoinHandle<Vec<String>>) {
    let (sender, batches) = sync_channel(BATCHES_AHEAD);
    let reader = std::thread::spawn(move || {
        while let Some(rows) = table.next_rows().transpose() {
            let is_last = rows.is_err();
            if sender.send(rows.map_err(|e| Hints::POINTS.failure(&e))).is_err() || is_last {
                break;
            }
        }
        table.warnings()
    });
    (batches, reader)
}
