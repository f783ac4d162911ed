//! The `geocascade` command.

mod adapters;
mod cost;
mod failure;
mod locate;
mod options;
mod output;
mod picture;
mod stats;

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
    Locate(locate::Arguments),
    /// Count an algorithm's time, work, processors and memory on the PRAM
    Cost(cost::Arguments),
    /// List the GPU adapters, and say which one `--backend auto` would take
    Adapters,
}

fn main() -> ExitCode {
    let Arguments { command, options } = Arguments::parse();
    let outcome = match command {
        Command::Locate(arguments) => locate::run(&arguments, &options),
        Command::Cost(arguments) => cost::run(&arguments, &options),
        Command::Adapters => adapters::run(&options),
    };
    let (status, message) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Failed(message)) => (1, message),
        Err(Failure::Usage(message)) => (2, message),
    };
    output::say(format_args!("error: {message}"));
    ExitCode::from(status)
}
