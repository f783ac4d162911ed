//! `geocascade intersect --snap`

use geocascade::io::ValueKind::{Float, Integer};
use geocascade::segments::snap_round;

use super::Files;
use crate::failure::Result;
use crate::options::Options;
use crate::output::number;
use crate::picture::sample;
use crate::stats::{Phase, Stats};
use crate::table_output::TableOutput;

pub(super) fn run(files: &Files, options: &Options) -> Result {
    let (file, output, backend) = (files.read(options)?, options.output()?, options.backend()?);
    let mut stats = Stats::new(&backend);
    let paths = stats.measure(Phase::Build, || snap_round(&backend, file.segments()))?;

    let columns =
        [("segment", Integer), ("x1", Float), ("y1", Float), ("x2", Float), ("y2", Float)];
    let mut output = TableOutput::new(output, None, &columns, "")?;
    for (segment, path) in paths.iter().enumerate() {
        for piece in path.windows(2) {
            let coordinates = piece.as_flattened().iter().copied().map(number);
            output.row([segment.to_string()].into_iter().chain(coordinates))?;
        }
    }
    files.finish(output, &file, None, |picture| {
        let cuts = Vec::from_iter(paths.iter().flat_map(|path| &path[1..path.len() - 1]));
        let radius = if cuts.len() > 5_000 { 1.0 } else { 3.0 };
        sample(cuts.into_iter()).for_each(|&cut| picture.dot(cut, radius, Some(3)));
    })?;
    stats.finish(options.stats);
    Ok(())
}
