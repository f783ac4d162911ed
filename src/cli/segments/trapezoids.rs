//! `geocascade trapezoids`

use clap::Args;
use geocascade::io::ValueKind;
use geocascade::segments::Trapezoids;

use super::{Choices, Files};
use crate::failure::Result;
use crate::options::Options;
use crate::picture::sample;
use crate::stats::{Phase, Stats};
use crate::table_output::TableOutput;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    choices: Choices,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let (file, output) = (arguments.files.read(options)?, options.output()?);
    let (backend, all) = (options.backend()?, file.segments());
    let mut stats = Stats::new(&backend);
    let trapezoids = stats
        .measure(Phase::Build, || Trapezoids::new(&backend, all, arguments.choices.options()))?;
    stats.index_bytes = trapezoids.index_bytes();

    let ends = trapezoids.endpoints().as_flattened();
    let columns = ["segment", "end", "below", "above"].map(|name| (name, ValueKind::Integer));
    let mut output = TableOutput::new(output, None, &columns, "")?;
    for (i, end) in ends.iter().enumerate() {
        let fields = [Some(i / 2), Some(i % 2), end.below(), end.above()];
        output.row(fields.map(|field| field.map(|it| it.to_string()).unwrap_or_default()))?;
    }
    arguments.files.finish(output, &file, None, |picture| {
        let walls = sample(ends.iter().zip(all.as_flattened())).map(|(end, &[x, y])| {
            let below = end.below().map_or(f64::MIN, |segment| height_at(all[segment], x, y));
            let above = end.above().map_or(f64::MAX, |segment| height_at(all[segment], x, y));
            [[x, below], [x, above]]
        });
        picture.lines(walls, 0.6, Some(0));
    })?;
    stats.finish(options.stats);
    Ok(())
}

/// A segment's height at `x`, accurate enough for a picture. For a vertical segment, it is the
/// height on it that is nearest to `y`.
fn height_at([a, b]: [[f64; 2]; 2], x: f64, y: f64) -> f64 {
    let share = (x / 2.0 - a[0] / 2.0) / (b[0] / 2.0 - a[0] / 2.0);
    if share.is_nan() {
        y.clamp(a[1].min(b[1]), a[1].max(b[1]))
    } else {
        a[1] * (1.0 - share) + b[1] * share
    }
}
