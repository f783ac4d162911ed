//! A map with the properties of its polygons.

use super::crs::{Crs, fits_degrees};
use super::feature::{Names, Property};
use super::input::Source;
use super::{Error, Input, Result, Value, ValueKind, formats, rings};
use crate::geometry::Map;

/// A map read from a file in any of the formats that [the module](super) lists.
///
/// Polygon `i` is feature `i`. A feature with no area is an empty polygon, and keeps its number.
#[derive(Debug, Clone)]
pub struct MapFile {
    pub(super) name: String,
    map: Map,
    names: Names,
    /// The type of column for each name.
    kinds: Vec<ValueKind>,
    /// The properties of each polygon.
    properties: Vec<Vec<Property>>,
    pub(super) crs: Option<Crs>,
    warnings: Vec<String>,
}

impl MapFile {
    /// Reads all of `input`.
    ///
    /// # Errors
    /// If it cannot be read, is in no known format, is damaged, has several layers of which none
    /// was chosen, or has a coordinate that is not finite.
    pub fn read(input: Input) -> Result<Self> {
        input.read_with(Self::from_source)
    }

    fn from_source(source: Source) -> Result<Self> {
        let (name, layer) = (source.name.clone(), formats::read(source)?);
        let (mut map, mut properties, kinds) = (Map::new(), Vec::new(), layer.column_kinds());
        for (number, feature) in layer.features.into_iter().enumerate() {
            let parts =
                feature.shape.parts.into_iter().chain(rings::group(feature.shape.ungrouped_rings));
            map.push_multipolygon(parts).map_err(|e| Error::malformed(e).in_feature(number))?;
            properties.push(feature.properties);
        }
        let bounds = map.bounds();
        let is_wgs84 =
            layer.defaults_to_wgs84 && bounds.is_some_and(|it| it.into_iter().all(fits_degrees));
        let crs = layer.crs.or_else(|| is_wgs84.then(Crs::wgs84));
        let doubt = match bounds {
            Some(bounds) => antimeridian_warning(&map, bounds),
            None => Some("it has no polygon with any area".to_owned()),
        };
        let warnings =
            layer.warnings.iter().chain(&doubt).map(|it| format!("{name}: {it}")).collect();
        Ok(Self { name, map, names: layer.names, kinds, properties, crs, warnings })
    }

    /// The polygons.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// The names of the properties that any polygon has, in the file's order.
    pub fn property_names(&self) -> &[String] {
        self.names.as_slice()
    }

    /// For each of the [names](Self::property_names), the type of a column that would hold that
    /// property of every polygon. Mixed types give `Text`, and so do integers beyond 64 bits.
    pub fn property_kinds(&self) -> &[ValueKind] {
        &self.kinds
    }

    /// A property of a polygon, as text. A GeoJSON feature's `id` counts as one.
    pub fn property(&self, polygon: usize, name: &str) -> Option<&str> {
        self.value(polygon, name).map(Value::text)
    }

    /// A property of a polygon, with its type.
    pub fn value(&self, polygon: usize, name: &str) -> Option<Value<'_>> {
        let name = self.names.find(name)?;
        self.properties.get(polygon)?.iter().find(|it| it.name == name).map(Property::value)
    }

    /// The coordinate system, as it was stated: a code such as `EPSG:2263`, WKT, PROJJSON or a PROJ
    /// string. GeoJSON and TopoJSON that state none are in `EPSG:4326` if their coordinates fit it.
    pub fn crs(&self) -> Option<&str> {
        self.crs.as_ref().map(|crs| &crs.text[..])
    }

    /// What a person should be told about the file, one sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// Warns of edges in a map of longitudes and latitudes that were meant to go round the back.
fn antimeridian_warning(map: &Map, [low, high]: [[f64; 2]; 2]) -> Option<String> {
    // Real files overshoot by a rounding error.
    if low[0].min(-high[0]) <= -180.001 || low[1].min(-high[1]) <= -90.001 {
        return None;
    }
    // An edge along a pole is how a planar map closes Antarctica or the ocean, so it is meant.
    let jumps = |&[a, b]: &[[f64; 2]; 2]| {
        let is_on_pole = a[1] == b[1] && a[1].abs() > 89.99;
        (a[0] - b[0]).abs() > 180.0 && a[0].abs().min(b[0].abs()) > 90.0 && !is_on_pole
    };
    let counts: Vec<usize> = map.polygons().map(|it| it.edges().filter(jumps).count()).collect();
    let first = counts.iter().position(|&count| count > 0)?;
    Some(format!(
        "{} edges jump the antimeridian, the first in polygon {first}. Geometry here is planar, \
         so each runs straight across the map: cut them at 180° if that is not meant",
        counts.iter().sum::<usize>(),
    ))
}
