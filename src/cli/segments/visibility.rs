//! `geocascade visibility`

use clap::Args;
use geocascade::io::ValueKind::{Float, Integer};
use geocascade::segments::{lower_envelope, visible_from};

use super::{Choices, Files};
use crate::failure::Result;
use crate::options::{Options, numbers};
use crate::output::number;
use crate::picture::sample;
use crate::stats::{Phase, Stats};
use crate::table_output::TableOutput;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    choices: Choices,
    /// Look from this point
    #[arg(long, value_name = "X,Y", value_parser = numbers::<2>, allow_hyphen_values = true)]
    #[arg(required_unless_present = "envelope")]
    from: Option<[f64; 2]>,
    /// Look from infinitely far below
    #[arg(long, conflicts_with = "from")]
    envelope: bool,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let (file, output) = (arguments.files.read(options)?, options.output()?);
    let backend = options.backend()?;
    let mut stats = Stats::new(&backend);
    let pieces = stats.measure(Phase::Build, || match arguments.from {
        Some(eye) => visible_from(&backend, file.segments(), eye, arguments.choices.options()),
        None => lower_envelope(&backend, file.segments(), arguments.choices.options()),
    })?;

    let columns =
        [("segment", Integer), ("x1", Float), ("y1", Float), ("x2", Float), ("y2", Float)];
    let mut output = TableOutput::new(output, None, &columns, "")?;
    for piece in &pieces {
        let ends = piece.ends().into_iter().flatten().map(number);
        output.row([piece.segment().to_string()].into_iter().chain(ends))?;
    }
    arguments.files.finish(output, &file, arguments.from, |picture| {
        for [a, b] in sample(pieces.iter()).map(|piece| piece.ends()) {
            let [c, d] = [b, a].map(|[x, _]| arguments.from.unwrap_or([x, f64::MIN]));
            picture.glow(&[a, b, c, d], Some(5));
        }
        picture.lines(pieces.iter().map(|piece| piece.ends()), 2.5, Some(1));
        arguments.from.into_iter().for_each(|eye| picture.dot(eye, 4.0, Some(3)));
    })?;
    stats.finish(options.stats);
    Ok(())
}
