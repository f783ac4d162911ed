//! What every format of shapes is read into: a [`Layer`], which is a list of [`Feature`]s.

use super::crs::Crs;
use super::{Error, ErrorKind, Result, Value, ValueKind};
use crate::geometry::Xy;

/// The geometry of a feature. It may be empty, or mix areas, lines and points.
#[derive(Debug, Default)]
pub(super) struct Shape {
    /// Each part is a list of rings.
    pub(super) parts: Vec<Vec<Vec<Xy>>>,
    /// Rings that the file does not group into parts. The module `rings` groups them.
    pub(super) ungrouped_rings: Vec<Vec<Xy>>,
    pub(super) lines: Vec<Vec<Xy>>,
    pub(super) points: Vec<Xy>,
}

impl Shape {
    pub(super) fn is_empty(&self) -> bool {
        let rings = self.parts.iter().flatten().chain(&self.ungrouped_rings);
        self.points.is_empty() && rings.chain(&self.lines).all(Vec::is_empty)
    }

    /// The point, if the shape is one point and nothing else.
    pub(super) fn single_point(&self) -> Option<Xy> {
        let [point] = self.points[..] else { return None };
        (self.parts.is_empty() && self.lines.is_empty()).then_some(point)
    }
}

/// One record of a file. Its number is its position in the file.
#[derive(Debug, Default)]
pub(super) struct Feature {
    pub(super) shape: Shape,
    pub(super) properties: Vec<Property>,
}

impl From<Shape> for Feature {
    fn from(shape: Shape) -> Self {
        Self { shape, properties: Vec::new() }
    }
}

#[derive(Debug, Clone)]
pub(super) struct Property {
    /// The number of its name among the layer's [`Names`].
    pub(super) name: usize,
    kind: ValueKind,
    text: Box<str>,
}

impl Property {
    pub(super) fn new(name: usize, kind: ValueKind, text: impl Into<Box<str>>) -> Self {
        Self { name, kind, text: text.into() }
    }

    pub(super) fn value(&self) -> Value<'_> {
        Value::new(self.kind, &self.text)
    }
}

/// The names of a layer's properties, numbered in the order in which they first appear.
#[derive(Debug, Clone, Default)]
pub(super) struct Names {
    list: Vec<String>,
    numbers: foldhash::HashMap<String, usize>,
}

impl Names {
    pub(super) fn as_slice(&self) -> &[String] {
        &self.list
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    pub(super) fn find_or_add(&mut self, name: &str) -> usize {
        self.find(name).unwrap_or_else(|| {
            self.numbers.insert(name.to_owned(), self.list.len());
            self.list.push(name.to_owned());
            self.list.len() - 1
        })
    }

    /// Adds the name of a column. If it is taken, it gets the column's position as a suffix.
    pub(super) fn add_column(&mut self, name: &str) -> usize {
        let mut name = name.to_owned();
        while self.find(&name).is_some() {
            name = format!("{name}_{}", self.list.len() + 1);
        }
        self.find_or_add(&name)
    }
}

#[derive(Debug, Default)]
pub(super) struct Layer {
    pub(super) features: Vec<Feature>,
    pub(super) names: Names,
    /// The coordinate system that the file states.
    pub(super) crs: Option<Crs>,
    /// Whether the format prescribes WGS 84 where the file states no system, as GeoJSON does.
    pub(super) defaults_to_wgs84: bool,
    pub(super) warnings: Vec<String>,
}

impl Layer {
    /// Records a coordinate system that a single feature states. All must state the same.
    pub(super) fn state_crs(&mut self, crs: Option<Crs>) -> Result<()> {
        match (&self.crs, crs) {
            (Some(first), Some(other)) if *first != other => {
                let message = format!("it mixes the coordinate systems {first} and {other}");
                return Err(Error::new(ErrorKind::Crs, message));
            }
            (None, crs) => self.crs = crs,
            _ => {}
        }
        Ok(())
    }

    /// For each name, the type of column that would hold that property of every feature.
    pub(super) fn column_kinds(&self) -> Vec<ValueKind> {
        let mut kinds = vec![ValueKind::Null; self.names.list.len()];
        for property in self.features.iter().flat_map(|feature| &feature.properties) {
            kinds[property.name] = kinds[property.name].widened(property.value());
        }
        kinds
    }
}
