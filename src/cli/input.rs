//! Opens the files that a command reads.

use std::io::IsTerminal;
use std::path::Path;

use geocascade::io::{Input, MapFile};
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::{Failure, Result};
use crate::messages::warn;
use crate::options::Options;
use crate::output::is_standard_stream;

pub fn open(path: &Path) -> Result<Input> {
    match is_standard_stream(path) {
        true => Ok(Input::from_reader("standard input", std::io::stdin())),
        false => Ok(Input::open(path)?),
    }
}

/// Opens an input with a progress bar. The bar is drawn only if standard error is a terminal, and
/// the results do not go to that terminal too.
pub fn open_with_progress(path: &Path, options: &Options) -> Result<(ProgressBar, Input)> {
    let input = open(path)?;
    if options.output.is_none() && std::io::stdout().is_terminal() {
        return Ok((ProgressBar::hidden(), input));
    }
    let (bar, template) = match std::fs::metadata(path).ok().filter(|file| file.is_file()) {
        Some(file) => {
            (ProgressBar::new(file.len()), "{wide_bar} {bytes}/{total_bytes}, {eta} left")
        }
        None => (ProgressBar::no_length(), "{spinner} {bytes} read"),
    };
    ProgressStyle::with_template(template).into_iter().for_each(|style| bar.set_style(style));
    Ok((bar.clone(), input.map_reader(|reader| bar.wrap_read(reader))))
}

/// Standard input can be read only once, so it cannot stand for two inputs.
pub fn require_distinct(first: &Path, second: &Path) -> Result {
    match is_standard_stream(first) && is_standard_stream(second) {
        true => Err(Failure::Usage("only one input can be `-`, standard input".to_owned())),
        false => Ok(()),
    }
}

pub fn read_map(path: &Path) -> Result<MapFile> {
    let file = MapFile::read(open(path)?)?;
    file.warnings().iter().for_each(warn);
    Ok(file)
}
