//! Adds to the errors and warnings of the library's readers the flags that would resolve them.

use geocascade::io::{Error, ErrorKind};

use crate::failure::Failure;
use crate::messages::warn;

/// The flags that apply to one input.
#[derive(Clone, Copy)]
pub struct Hints {
    pub encoding: &'static str,
    pub layer: &'static str,
    /// What to do if its columns or its numbers are in doubt.
    pub columns: Option<&'static str>,
}

const CRS: &str = "state the systems with --map-crs and --crs, as EPSG:N or as a PROJ string with \
                   +towgs84 for the datum, or convert the map with `ogr2ogr -t_srs EPSG:4326`";

impl Hints {
    pub const MAP: Self = Self { encoding: "--map-encoding", layer: "--layer", columns: None };

    pub const POINTS: Self = Self {
        encoding: "--encoding",
        layer: "--points-layer",
        columns: Some("choose columns with --x and --y, by name or by position from 1"),
    };

    pub fn failure(self, error: &Error) -> Failure {
        let message = error.to_string();
        let hint = match error.kind() {
            ErrorKind::Ambiguous if message.contains("thousands mark") => {
                Some("state the decimal mark with --decimal point or --decimal comma".to_owned())
            }
            ErrorKind::Ambiguous | ErrorKind::MissingColumn => self.columns.map(str::to_owned),
            ErrorKind::Layer => Some(format!("choose one with {}", self.layer)),
            ErrorKind::Encoding => Some(format!("state its encoding with {}", self.encoding)),
            ErrorKind::Crs if !message.contains("it mixes") => Some(CRS.to_owned()),
            _ => None,
        };
        Failure::Failed(
            hint.map_or_else(|| message.clone(), |hint| format!("{message}\nhint: {hint}")),
        )
    }

    /// Prints warnings. They are plain sentences, so each kind is known by a phrase in it.
    pub fn warn(self, warnings: &[String]) {
        for warning in warnings {
            let has = |phrase| warning.contains(phrase);
            let hint = match self.columns {
                _ if has("read as Windows-1252") => {
                    format!("if that is wrong, state its encoding with {}", self.encoding)
                }
                _ if has("the archive also has") => format!("choose a member with {}", self.layer),
                _ if has("the points were not projected") => "state it with --map-crs".to_owned(),
                Some(columns) if has(": took ") => format!("if that is wrong, {columns}"),
                _ => {
                    warn(warning);
                    continue;
                }
            };
            warn(format_args!("{warning}; {hint}"));
        }
    }
}
