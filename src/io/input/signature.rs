//! Tells a file's format from its first bytes, and names the formats that are not read.

use crate::io::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::io) enum Format {
    Gzip,
    Zip,
    Shapefile,
    FlatGeobuf,
    GeoPackage,
    Parquet,
    /// Anything else. `formats::TextFormat` tells the kinds of text apart.
    Text,
}

const SIGNATURES: [(&[u8], Format); 7] = [
    (b"\x1f\x8b", Format::Gzip),
    (b"PK\x03\x04", Format::Zip),
    (b"PK\x05\x06", Format::Zip),
    (b"\0\0\x27\x0a", Format::Shapefile),
    (b"fgb\x03fgb", Format::FlatGeobuf),
    (b"SQLite format 3\0", Format::GeoPackage),
    (b"PAR1\x15", Format::Parquet),
];

/// Binary formats that people try: an offset, the bytes there, and what the file then is.
const OTHER_BINARY: [(usize, &[u8], &str); 19] = [
    (0, b"\xd0\xcf\x11\xe0", "a spreadsheet: save it as CSV"),
    (0, b"7z\xbc\xaf", "a 7z archive: unpack it"),
    (0, b"Rar!\x1a", "a RAR archive: unpack it"),
    (257, b"ustar", "a tar archive: unpack it"),
    (4, b"1AY&SY", "compressed with bzip2: unpack it"),
    (0, b"\xfd7zXZ", "compressed with xz: unpack it"),
    (0, b"\x28\xb5\x2f\xfd", "compressed with Zstandard: unpack it"),
    (0, b"ARROW1", "an Arrow or Feather file: save it as Parquet"),
    (0, b"PARE\x15", "encrypted Parquet: decrypt it"),
    (6, b"OSMHeader", "OpenStreetMap PBF: convert it to GeoPackage, with ogr2ogr for example"),
    (4, b"Standard Jet DB", "an Access database or a personal geodatabase: export a layer"),
    (0, b"PMTiles", "PMTiles, which holds map tiles: get the data that they were made from"),
    (0, b"II*\0", "a TIFF image or GeoTIFF raster, which has no shapes"),
    (0, b"MM\0*", "a TIFF image or GeoTIFF raster, which has no shapes"),
    (0, b"\x89PNG", "a PNG image, which has no shapes"),
    (0, b"\x89HDF", "HDF5 or NetCDF: export it as Parquet or CSV"),
    (0, b"CDF\x01", "NetCDF: export it as Parquet or CSV"),
    (0, b"%PDF", "a PDF document, which has no shapes"),
    (0, b"\xff\xfe\0\0", "text in UTF-32: save it as UTF-8"),
];

/// Kinds of XML, by a word near their start.
const OTHER_XML: [(&str, &str); 6] = [
    ("<kml", "KML"),
    ("<gpx", "GPX"),
    ("<osm", "OpenStreetMap XML"),
    ("opengis.net/gml", "GML"),
    ("<svg", "SVG"),
    ("<?xml", "XML"),
];

pub(super) const CONVERT: &str = "convert it to GeoJSON or GeoPackage, with ogr2ogr for example";

impl Format {
    pub(super) fn of(start: &[u8]) -> Result<Self> {
        if let Some((_, format)) = SIGNATURES.iter().find(|(bytes, _)| start.starts_with(bytes)) {
            return Ok(*format);
        }
        // A Parquet file with no rows has no page after its signature.
        if start.starts_with(b"PAR1") && start.contains(&0) {
            return Ok(Self::Parquet);
        }
        let has = |at: usize, bytes| start.get(at..).is_some_and(|rest| rest.starts_with(bytes));
        match OTHER_BINARY
            .iter()
            .find(|(at, bytes, _)| has(*at, bytes) && (*at < 99 || start.contains(&0)))
        {
            Some((.., what)) => Err(refusal(what)),
            None => Ok(Self::Text),
        }
    }

    /// The error for a format whose Cargo feature is off.
    #[allow(dead_code, reason = "it is unused when every feature is on")]
    pub(in crate::io) fn needs_feature(self) -> Error {
        let (what, feature) = match self {
            Self::GeoPackage => ("a GeoPackage", "geopackage"),
            Self::Parquet => ("Parquet", "parquet"),
            Self::Gzip => ("compressed with gzip", "archives"),
            _ => ("a zip archive or a spreadsheet", "archives"),
        };
        refusal(&format!("{what}, and geocascade was built without the feature `{feature}`"))
    }
}

pub(super) fn refusal(what: &str) -> Error {
    Error::malformed(format!("it is {what}")).at_byte(0)
}

/// Refuses what is not text after all, or is text of a format that is not read.
pub(super) fn check_text(sample: &[u8]) -> Result<()> {
    // One zero may have strayed into a text.
    if let Some((byte, _)) =
        sample.iter().take(64).enumerate().filter(|(_, byte)| **byte == 0).nth(1)
    {
        let what = match sample {
            [3 | 0x30 | 0x83, _, 0..=12, 0..=31, ..] => {
                "the .dbf file of a shapefile: name the .shp file"
            }
            _ => "neither text nor a known binary format",
        };
        return Err(refusal(what).at_byte(byte as u64));
    }
    let start = sample.trim_ascii_start();
    let start = String::from_utf8_lossy(&start[..start.len().min(2000)]).to_ascii_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| start.starts_with(prefix));
    let words: Vec<&str> = start.split_whitespace().take(3).collect();
    let xml = OTHER_XML.iter().find(|(word, _)| start.starts_with('<') && start.contains(word));
    let what = match (xml, &words[..]) {
        _ if starts(&["<!doctype html", "<html"]) => {
            "a web page, perhaps from a download that failed"
        }
        (Some((_, name)), _) => &format!("{name}: {CONVERT}"),
        _ if starts(&["version https://git-lfs"]) => {
            "a Git LFS pointer: fetch the file that it stands for"
        }
        _ if starts(&["projcs[", "geogcs["]) => "the .prj file of a shapefile: name the .shp file",
        (_, ["!table", ..] | ["version", _, "charset"]) => &format!("a MapInfo file: {CONVERT}"),
        (_, ["0", "section", ..]) => &format!("a DXF drawing: {CONVERT}"),
        _ => return Ok(()),
    };
    Err(refusal(what))
}
