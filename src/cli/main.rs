//! The `geocascade` command.
//!
//! Each subcommand has a module with its `Arguments` and a function `run`, which reads the inputs,
//! makes one or two calls to the library, and writes the result. The other modules serve them all.

mod adapters;
mod cost;
mod count;
mod failure;
mod geojson;
mod hints;
mod input;
mod locate;
mod maxima;
mod messages;
mod options;
mod output;
mod picture;
mod segments;
mod stats;
mod table_output;
mod triangulate;
mod voronoi;
mod whole_table;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::Failure;
use options::Options;

/// Exact, data-parallel planar geometry on a GPU or on all cores.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: Options,
}

#[derive(Subcommand)]
enum Command {
    /// Say which polygon of a map has each point
    Locate(Box<locate::Arguments>),
    /// List the pairs of segments that share a point
    Intersect(segments::intersect::Arguments),
    /// Give the segments directly below and above each endpoint
    Trapezoids(segments::trapezoids::Arguments),
    /// Cut each polygon of a map into triangles
    Triangulate(triangulate::Arguments),
    /// List the pieces of segments that are seen from a point, or from below
    Visibility(segments::visibility::Arguments),
    /// Keep the rows of a table that no other row dominates
    Maxima(maxima::Arguments),
    /// Count the points in each box, or below and left of each of other points
    Count(count::Arguments),
    /// Give the Voronoi cell of each point, or the Delaunay triangles
    Voronoi(voronoi::Arguments),
    /// Count an algorithm's time, work, processors and memory on the PRAM
    Cost(cost::Arguments),
    /// List the GPU adapters, and say which one `--backend auto` would take
    Adapters,
}

fn main() -> ExitCode {
    let Arguments { command, options } = Arguments::parse();
    let outcome = match command {
        Command::Locate(arguments) => locate::run(&arguments, &options),
        Command::Intersect(arguments) => segments::intersect::run(&arguments, &options),
        Command::Trapezoids(arguments) => segments::trapezoids::run(&arguments, &options),
        Command::Triangulate(arguments) => triangulate::run(&arguments, &options),
        Command::Visibility(arguments) => segments::visibility::run(&arguments, &options),
        Command::Maxima(arguments) => maxima::run(&arguments, &options),
        Command::Count(arguments) => count::run(&arguments, &options),
        Command::Voronoi(arguments) => voronoi::run(&arguments, &options),
        Command::Cost(arguments) => cost::run(&arguments, &options),
        Command::Adapters => adapters::run(&options),
    };
    let (status, message) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Failed(message)) => (1, message),
        Err(Failure::Usage(message)) => (2, message),
    };
    messages::say(format_args!("error: {message}"));
    ExitCode::from(status)
}
