//! `geocascade cost`

mod algorithms;
mod inputs;

use std::num::NonZeroU64;

use clap::{Args, ValueEnum, value_parser};

use crate::failure::Result;
use crate::options::{Options, ScheduleChoice};
use crate::stats::{Phase, Stats};
use algorithms::Algorithm;

/// The simulation keeps every list of every level, and a mark for each of their cells.
const MAX_SIZE: i64 = 1 << 22;

#[derive(Args)]
pub struct Arguments {
    /// What to count; all of them if it is left out
    algorithm: Option<Algorithm>,
    /// The size of the input; several may be given, with commas between
    #[arg(long, required = true, value_name = "N", value_delimiter = ',')]
    #[arg(value_parser = value_parser!(u32).range(1..=MAX_SIZE))]
    size: Vec<u32>,
    /// How cascades are merged
    #[arg(long, default_value = "pipelined")]
    schedule: ScheduleChoice,
    /// Add a column with the time on only so many processors; several may be given
    #[arg(long, value_name = "P", value_delimiter = ',')]
    processors: Vec<NonZeroU64>,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let (backend, mut output) = (options.pram()?, options.output()?);
    let columns = ["algorithm", "n", "time", "work", "processors", "memory", "model"];
    let added = arguments.processors.iter().map(|count| format!("time_on_{count}"));
    output.row(columns.map(String::from).into_iter().chain(added))?;

    let mut stats = Stats::new(&backend);
    let chosen = arguments.algorithm.as_slice();
    for algorithm in if chosen.is_empty() { Algorithm::value_variants() } else { chosen } {
        let name = algorithm.to_possible_value().unwrap_or_default();
        for &n in &arguments.size {
            let job = || algorithm.run(&backend, n as usize, arguments.schedule.into());
            stats.measure(Phase::Build, job)?;
            let cost = stats.last_cost(Phase::Build);
            let figures = [n.into(), cost.time(), cost.work(), cost.processors(), cost.memory()];
            let mut row = vec![name.get_name().to_owned()];
            row.extend(figures.map(|figure| figure.to_string()));
            row.push(cost.model().to_string());
            row.extend(arguments.processors.iter().map(|&count| cost.time_on(count).to_string()));
            output.row(row)?;
        }
    }
    output.finish()?;
    stats.finish(options.stats);
    Ok(())
}
