//! Coordinate reference systems.
//!
//! A [`Crs`] is only the text that a file or the user gave. It is interpreted when points have to be
//! projected, so a system that cannot be handled does no harm until then. The steps are: `wkt` or
//! `projjson` reads the text into a `Description`, `definition` makes a PROJ string of that or of
//! an EPSG code, and `transform` runs it through proj4rs.

#[cfg(feature = "projections")]
mod definition;
#[cfg(feature = "projections")]
mod description;
#[cfg(feature = "projections")]
mod projjson;
#[cfg(feature = "projections")]
mod transform;
#[cfg(feature = "projections")]
mod wkt;

use std::fmt;

use serde_json::Value;
#[cfg(feature = "projections")]
pub(super) use transform::Transform;

use super::error::excerpt;
use crate::geometry::Xy;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Crs {
    /// A code such as `EPSG:2263`, a PROJ string, WKT or PROJJSON.
    pub(super) text: String,
    /// The definition that a file gave beside a code, for use if the code is not known.
    fallback: Option<String>,
    pub(super) is_from_user: bool,
}

impl Crs {
    pub(super) fn from_user(text: String) -> Self {
        Self { text, fallback: None, is_from_user: true }
    }

    pub(super) fn from_file(code: Option<String>, definition: Option<&str>) -> Option<Self> {
        let definition = definition.map(str::trim).filter(|text| !text.is_empty());
        let mut texts = code.into_iter().chain(definition.map(str::to_owned));
        Some(Self { text: texts.next()?, fallback: texts.next(), is_from_user: false })
    }

    pub(super) fn wgs84() -> Self {
        Self { text: "EPSG:4326".to_owned(), fallback: None, is_from_user: false }
    }

    /// From an SRID of PostGIS, in which 0 means that the system is unknown.
    pub(super) fn from_srid(srid: u32) -> Option<Self> {
        Self::from_file((srid.cast_signed() > 0).then(|| format!("EPSG:{srid}")), None)
    }

    /// From the member `crs`, which GeoJSON had until 2016 and GDAL still writes.
    pub(super) fn from_geojson(member: &Value) -> Option<Self> {
        let properties = &member["properties"];
        let code = properties["code"].as_u64().map(|code| format!("EPSG:{code}"));
        let texts = [member, &properties["name"], &properties["urn"], &properties["href"]];
        Self::from_file(code, texts.into_iter().find_map(Value::as_str))
    }

    /// From GeoParquet's metadata, whose early versions have WKT in place of PROJJSON.
    pub(super) fn from_projjson(value: &Value) -> Option<Self> {
        match value {
            Value::Object(_) => Self::from_file(None, Some(&value.to_string())),
            _ => Self::from_file(None, value.as_str()),
        }
    }
}

/// Shows the system's name, if its text has one, and otherwise the start of the text.
impl fmt::Display for Crs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let json: Value = self.text.parse().unwrap_or_default();
        let name = json["name"].as_str().or_else(|| self.text.split('"').nth(1));
        match name {
            Some(name) => write!(f, "{:?}", name.chars().take(100).collect::<String>()),
            None if self.text.len() <= 200 => write!(f, "{}", self.text.escape_debug()),
            None => f.write_str(&excerpt(&self.text)),
        }
    }
}

/// Whether a point could be a longitude and a latitude. Longitudes may run from 0 to 360, and real
/// files overshoot by a rounding error.
pub(super) fn fits_degrees([x, y]: Xy) -> bool {
    x.abs() < 360.001 && y.abs() < 90.001
}
