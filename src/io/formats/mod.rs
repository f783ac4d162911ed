//! The formats that hold shapes. Each module reads a whole file into a [`Layer`].

mod esri_json;
mod flatgeobuf;
mod geojson;
mod geometry_column;
#[cfg(feature = "geopackage")]
mod geopackage;
#[cfg(feature = "parquet")]
mod geoparquet;
mod json_properties;
mod obj;
mod shapefile;
mod topojson;

pub(super) use geometry_column::GeometryColumn;

use super::Result;
use super::encoding::{decode, numbered_lines};
use super::feature::Layer;
use super::input::{Format, Source};
use super::syntax::cell;

/// The kinds of text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum TextFormat {
    /// GeoJSON, TopoJSON or Esri JSON.
    Json,
    /// WKT or hexadecimal WKB, one geometry to a line.
    Geometries,
    Obj,
    Csv,
}

impl TextFormat {
    fn of(source: &Source) -> Self {
        let text = decode(source.sample.trim_ascii_start());
        let mut lines = numbered_lines(&text).map(|(_, line)| line.trim());
        let first = lines.find(|line| !cell::is_null(line) && !line.starts_with('#')).unwrap_or("");
        // A geometry that other fields follow starts a table without a header.
        let has_fields = first.trim_end_matches([';', ',']).rsplit([')', '=']).next();
        let has_fields = has_fields.is_some_and(|rest| match first.contains('(') {
            true => {
                first.matches('(').count() == first.matches(')').count()
                    && rest.starts_with(['\t', ';', '|', ','])
            }
            false => !first.contains('=') && rest.contains(['\t', ';', '|', ',']),
        });
        match text.trim_start_matches(['[', '\u{1e}', ' ', '\t', '\r', '\n']) {
            json if json.starts_with('{') => Self::Json,
            _ if cell::is_geometry(first) && !has_fields => Self::Geometries,
            _ if obj::looks_like(&text) => Self::Obj,
            _ => Self::Csv,
        }
    }
}

/// Whether the source is a table of delimited text.
pub(super) fn is_csv(source: &Source) -> bool {
    source.format == Format::Text && TextFormat::of(source) == TextFormat::Csv
}

/// Reads all features. A table must have a column of geometries.
pub(super) fn read(mut source: Source) -> Result<Layer> {
    let mut layer = match source.format {
        Format::Shapefile => shapefile::read(&mut source)?,
        Format::FlatGeobuf => flatgeobuf::read(&mut source)?,
        #[cfg(feature = "geopackage")]
        Format::GeoPackage => geopackage::read(&mut source)?,
        #[cfg(feature = "parquet")]
        Format::Parquet => geoparquet::read(&mut source)?,
        Format::Text => match TextFormat::of(&source) {
            TextFormat::Json => geojson::read(&mut source)?,
            TextFormat::Geometries => geometry_column::read_lines(&source.text()?)?,
            TextFormat::Obj => obj::read(&source.text()?)?,
            TextFormat::Csv => geometry_column::read_table(&mut source)?,
        },
        other => return Err(other.needs_feature()),
    };
    source.finish_layers()?;
    layer.warnings.splice(0..0, source.warnings);
    layer.crs = source.crs.or(layer.crs);
    Ok(layer)
}
