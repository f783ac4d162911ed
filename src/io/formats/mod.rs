//! The formats that hold shapes, and how to tell them apart.

mod geojson;
mod obj;
mod shapefile;
mod wkt;

pub(super) use self::wkt::has_wkt_column;

use super::feature::Feature;
use super::input::{Peeked, decode, numbered_lines};
use super::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    GeoJson,
    Shapefile,
    Wkt,
    Obj,
    Csv,
}

/// The starts of files that people try, and that cannot be read as they are.
const OTHER_FORMATS: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a zip archive or a spreadsheet: unpack it, or save it as CSV"),
    (b"\xd0\xcf\x11\xe0", "a spreadsheet: save it as CSV"),
    (b"\x1f\x8b", "compressed with gzip: unpack it"),
    (b"SQLite format 3", "a GeoPackage or a database: export it as GeoJSON"),
    (b"PAR1", "Parquet: export it as CSV or GeoJSON"),
    (b"<?xml", "XML: export it as GeoJSON"),
    (b"<!DOCTYPE", "a web page, perhaps from a download that failed"),
];

impl Format {
    pub(super) fn of(input: &Peeked) -> Result<Self> {
        let start = input.sample.trim_ascii_start();
        if start.starts_with(&shapefile::FILE_CODE) {
            return Ok(Self::Shapefile);
        }
        if let Some((_, what)) = OTHER_FORMATS.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(Error::malformed(format!("it is {what}")).at_byte(0));
        }
        if start.is_empty() && input.is_whole {
            return Err(Error::malformed("it is empty").at_line(1));
        }
        if let Some(byte) = input.sample.iter().take(64).position(|&byte| byte == 0) {
            let message = "it is neither text nor the .shp file of a shapefile";
            return Err(Error::malformed(message).at_byte(byte as u64));
        }
        let text = decode(start);
        let mut lines = numbered_lines(&text).map(|(_, line)| line.trim());
        let first = lines.find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or("");
        Ok(match text.trim_start_matches(['[', '\u{1e}', ' ', '\t', '\r', '\n']) {
            json if json.starts_with('{') => Self::GeoJson,
            _ if wkt::starts_geometry(first) => Self::Wkt,
            _ if obj::looks_like(&text) => Self::Obj,
            _ => Self::Csv,
        })
    }

    /// Reads all features. A CSV file must have a column of WKT.
    pub(super) fn read(self, input: Peeked, warnings: &mut Vec<String>) -> Result<Vec<Feature>> {
        match self {
            Self::GeoJson => geojson::read(&input.text(warnings)?),
            Self::Shapefile => shapefile::read(input, warnings),
            Self::Wkt => wkt::read_lines(&input.text(warnings)?),
            Self::Obj => obj::read(&input.text(&mut Vec::new())?),
            Self::Csv => wkt::read_column(input, warnings),
        }
    }
}
