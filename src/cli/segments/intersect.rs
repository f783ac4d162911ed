//! `geocascade intersect`

use clap::{Args, ValueEnum};
use geocascade::io::ValueKind::{Float, Integer, Text};
use geocascade::segments::{self, Contact, Intersection, intersection_point};
use rayon::prelude::*;

use super::Files;
use crate::failure::{Failure, Result};
use crate::options::Options;
use crate::output::number;
use crate::picture::sample;
use crate::stats::{Phase, Stats};
use crate::table_output::TableOutput;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    files: Files,
    /// Leave out the pairs that only share an endpoint or are identical
    #[arg(long)]
    crossings: bool,
    /// Give at most one pair, and leave out those that --crossings does
    #[arg(long)]
    any: bool,
    /// Give only the number of pairs, of which there may be any number
    #[arg(long, conflicts_with = "any")]
    count: bool,
    /// Give the segments cut where they meet, and snap-rounded so that no pieces cross
    #[arg(long, conflicts_with_all = ["crossings", "any", "count", "method"])]
    snap: bool,
    /// How the pairs are listed; all give the same
    #[arg(long, default_value = "auto", conflicts_with_all = ["any", "count"])]
    method: Method,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The fastest
    Auto,
    /// Goodrich's hammocks, with a truncated walk and a second tree
    Hammock,
    /// Goodrich's array of trees, for segments along the axes
    ArrayOfTrees,
}

/// The rows that are formatted together, on all cores.
const BATCH_LEN: usize = 1 << 16;

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    if arguments.snap {
        return super::snap::run(&arguments.files, options);
    }
    let (file, output) = (arguments.files.read(options)?, options.output()?);
    let (backend, all) = (options.backend()?, file.segments());
    let contact =
        if arguments.crossings || arguments.any { Contact::BeyondEndpoints } else { Contact::Any };
    let choices = segments::Options::new().method(match arguments.method {
        Method::Auto => segments::Method::Auto,
        Method::Hammock => segments::Method::Hammock,
        Method::ArrayOfTrees => segments::Method::ArrayOfTrees,
    });
    let point = |pair: &Intersection| {
        let [a, b] = pair.segments();
        intersection_point(&all[a], &all[b]).unwrap_or([f64::NAN; 2])
    };

    let (mut stats, mut pairs) = (Stats::new(&backend), Vec::new());
    let mut output = if arguments.count {
        let count = stats
            .measure(Phase::Build, || segments::count_intersections(&backend, all, contact))?;
        let mut output = TableOutput::new(output, None, &[("count", Integer)], "")?;
        output.row([count.to_string()])?;
        output
    } else {
        let found = stats.measure(Phase::Build, || match arguments.any {
            true => segments::any_intersection(&backend, all, contact).map(Vec::from_iter),
            false => segments::intersections(&backend, all, contact, choices),
        });
        pairs = found
            .map_err(|error| Failure::if_too_large(error, "--count gives the number of pairs"))?;
        let columns = [("a", Integer), ("b", Integer), ("kind", Text), ("x", Float), ("y", Float)];
        TableOutput::new(output, None, &columns, "")?
    };
    for batch in pairs.chunks(BATCH_LEN) {
        let row = |pair: &Intersection| {
            let ([a, b], [x, y]) = (pair.segments(), point(pair).map(number));
            format!("{a},{b},{},{x},{y}\n", pair.kind())
        };
        output.plain_rows(&batch.par_iter().map(row).collect::<String>())?;
    }
    arguments.files.finish(output, &file, None, |picture| {
        let radius = if pairs.len() > 5_000 { 1.0 } else { 3.0 };
        sample(pairs.iter())
            .for_each(|pair| picture.dot(point(pair), radius, Some(3 - pair.kind() as usize)));
    })?;
    stats.finish(options.stats);
    Ok(())
}
