//! `geocascade cost`

mod algorithms;
mod inputs;

use std::num::NonZeroU64;

use clap::{Args, ValueEnum, value_parser};
use geocascade::io::ValueKind;
use geocascade::{Cost, Hypercube, Team};

use crate::failure::Result;
use crate::options::{Options, ScheduleChoice};
use crate::stats::{Phase, Stats};
use crate::table_output::TableOutput;
use algorithms::Algorithm;

/// The largest `--size`. The PRAM keeps a record of accesses for every cell of memory, so larger
/// inputs would not fit.
const MAX_SIZE: i64 = 1 << 22;

#[derive(Args)]
pub struct Arguments {
    /// What to count; all on the PRAM if it is left out
    algorithm: Option<Algorithm>,
    /// The size of the input; several may be given, with commas between
    #[arg(long, required = true, value_name = "N", value_delimiter = ',')]
    #[arg(value_parser = value_parser!(u32).range(1..=MAX_SIZE))]
    size: Vec<u32>,
    /// How cascades are merged
    #[arg(long, default_value = "pipelined")]
    schedule: ScheduleChoice,
    /// The processors that share each query of a cooperative search
    #[arg(long, value_name = "P", default_value_t = 256, value_parser = value_parser!(u32).range(1..=1 << 16))]
    team: u32,
    /// Add a column with the time on only so many processors; several may be given
    #[arg(long, value_name = "P", value_delimiter = ',')]
    processors: Vec<NonZeroU64>,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let (backend, output) = (options.pram()?, options.output()?);
    let columns = ["algorithm", "n", "time", "work", "processors", "memory", "model"];
    let added = Vec::from_iter(arguments.processors.iter().map(|count| format!("time_on_{count}")));
    let typed = |name| {
        (
            name,
            if ["algorithm", "model"].contains(&name) {
                ValueKind::Text
            } else {
                ValueKind::Integer
            },
        )
    };
    let columns = columns.into_iter().chain(added.iter().map(String::as_str)).map(typed);
    let mut output = TableOutput::new(output, None, &Vec::from_iter(columns), "")?;

    let mut stats = Stats::new(&backend);
    let all = Algorithm::value_variants().iter().copied().filter(|it| !it.is_on_hypercube());
    for algorithm in arguments.algorithm.map_or_else(|| all.collect(), |chosen| vec![chosen]) {
        let name = algorithm.to_possible_value().unwrap_or_default();
        for &n in &arguments.size {
            let (mut cube, team) = (Hypercube::new(), Team::of(arguments.team as usize));
            stats.measure(Phase::Build, || {
                algorithm.run(&backend, &mut cube, n as usize, arguments.schedule.into(), team)
            })?;
            let row = match algorithm.is_on_hypercube() {
                true => on_hypercube(&cube, &arguments.processors),
                false => on_pram(&stats.last_cost(Phase::Build), &arguments.processors),
            };
            output.row([name.get_name().to_owned(), n.to_string()].into_iter().chain(row))?;
        }
    }
    output.end()?.finish()?;
    stats.finish(options.stats);
    Ok(())
}

fn on_pram(cost: &Cost, processors: &[NonZeroU64]) -> Vec<String> {
    let figures =
        [cost.time(), cost.work(), cost.processors(), cost.memory()].map(|it| it.to_string());
    let on_fewer = processors.iter().map(|&count| cost.time_on(count).to_string());
    figures.into_iter().chain([cost.model().to_string()]).chain(on_fewer).collect()
}

/// The columns of `--processors` stay empty, since they come from Brent's theorem, which does not
/// apply to a hypercube.
fn on_hypercube(cube: &Hypercube, processors: &[NonZeroU64]) -> Vec<String> {
    let figures = [
        cube.exchanges(),
        cube.messages(),
        cube.processors(),
        cube.processors() * cube.message_words(),
    ];
    let words = ["hypercube"].into_iter().chain(processors.iter().map(|_| ""));
    figures.iter().map(u64::to_string).chain(words.map(String::from)).collect()
}
