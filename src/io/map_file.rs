//! A map with the properties of its polygons.

use super::feature::Properties;
use super::formats::Format;
use super::{Error, Input, Result};
use crate::geometry::Map;

/// A map read from GeoJSON, a shapefile, WKT (one a line, or a CSV column) or an OBJ mesh.
///
/// Polygon `i` is feature `i`. A feature with no area is an empty polygon, and keeps its number.
#[derive(Debug, Clone)]
pub struct MapFile {
    map: Map,
    properties: Properties,
    warnings: Vec<String>,
}

impl MapFile {
    /// Reads all of `input`.
    ///
    /// # Errors
    /// If it cannot be read, is in no known format, is damaged, or has a coordinate that is not
    /// finite.
    pub fn read(input: Input) -> Result<Self> {
        let name = input.name().to_owned();
        let mut file = Self::read_unnamed(input).map_err(|error| error.in_file(&name))?;
        file.warnings.extend(file.doubts());
        file.warnings.iter_mut().for_each(|warning| *warning = format!("{name}: {warning}"));
        Ok(file)
    }

    fn read_unnamed(input: Input) -> Result<Self> {
        let input = input.peek()?;
        let (mut map, mut properties, mut warnings) = (Map::new(), Properties::default(), vec![]);
        for (number, feature) in
            Format::of(&input)?.read(input, &mut warnings)?.into_iter().enumerate()
        {
            map.push_multipolygon(feature.parts)
                .map_err(|e| Error::malformed(e).in_feature(number))?;
            properties.push(feature.properties);
        }
        Ok(Self { map, properties, warnings })
    }

    /// The polygons.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// The names of the properties that any polygon has, in the file's order.
    pub fn property_names(&self) -> &[String] {
        &self.properties.names
    }

    /// A property of a polygon, as text. A GeoJSON feature's `id` counts as one.
    pub fn property(&self, polygon: usize, name: &str) -> Option<&str> {
        self.properties.get(polygon, name)
    }

    /// What a person should be told about the file, one sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn doubts(&self) -> Option<String> {
        let Some([low, high]) = self.map.bounds() else {
            return Some("it has no polygon with any area".to_owned());
        };
        // Real files overshoot by a rounding.
        let is_in_degrees = low[0].min(-high[0]) > -180.001 && low[1].min(-high[1]) > -90.001;
        // An edge along a pole or the map's rim is how a planar map closes Antarctica or the ocean.
        let jumps = |&[a, b]: &[[f64; 2]; 2]| {
            let is_on_rim = a[1] == b[1] && a[1].abs() > 89.99;
            (a[0] - b[0]).abs() > 180.0 && a[0].abs().min(b[0].abs()) > 90.0 && !is_on_rim
        };
        let counts = self.map.polygons().map(|polygon| polygon.edges().filter(jumps).count());
        let counts: Vec<usize> = counts.take_while(|_| is_in_degrees).collect();
        let first = counts.iter().position(|&count| count > 0)?;
        Some(format!(
            "{} edges jump the antimeridian, the first in polygon {first}. Geometry here is planar, \
             so each runs straight across the map: cut them at 180° if that is not meant",
            counts.iter().sum::<usize>(),
        ))
    }
}
