//! A list of polygons.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::{Point, Xy, is_finite, widen};
use crate::error::{Error, Result};

/// A list of polygons. A polygon is a list of parts, and a part is a list of rings.
///
/// A point is on a polygon's boundary if it lies on any of its edges. Otherwise it is inside if,
/// for some part, it is inside an odd number of that part's rings. So winding does not matter, and
/// a hole is just another ring. A ring is closed whether or not it repeats its first vertex.
///
/// Any finite coordinates make a valid map. Polygons may overlap, cross themselves or be empty.
/// Cloning a map is cheap, since the clones share their memory until one of them is changed.
///
/// ```
/// use geocascade::Map;
///
/// let outline = vec![[0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 9.0]];
/// let hole = vec![[1.0, 1.0], [2.0, 1.0], [1.0, 2.0]];
/// let island = vec![[20.0, 0.0], [21.0, 0.0], [20.0, 1.0]];
///
/// let mut map = Map::new();
/// map.push_polygon([&outline, &hole])?;
/// map.push_multipolygon([[&hole], [&island]])?;
/// assert_eq!((map.len(), map.edge_count()), (2, 13));
/// assert_eq!(map.polygon(1).map(|polygon| polygon.parts().len()), Some(2));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Map {
    /// Clones of the map, and its locators, share these and `ends`. Adding a polygon copies them if so.
    vertices: Arc<Vec<Xy>>,
    bounds: Option<[Xy; 2]>,
    ends: Arc<Ends>,
}

/// Where each ring ends among the vertices, each part among the rings, and each polygon among the parts.
#[derive(Debug, Clone, Default, PartialEq)]
struct Ends {
    rings: Vec<usize>,
    parts: Vec<usize>,
    polygons: Vec<usize>,
}

/// One polygon of a [`Map`].
#[derive(Clone, Copy)]
pub struct Polygon<'a> {
    map: &'a Map,
    number: usize,
}

/// One part of a [`Polygon`]: usually an outline and its holes.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    map: &'a Map,
    number: usize,
}

impl Map {
    /// A map with no polygons.
    pub fn new() -> Self {
        Self::default()
    }

    /// A map in which each ring is a polygon.
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`] for a NaN or infinite coordinate.
    pub fn from_rings(rings: impl IntoIterator<Item: IntoIterator<Item: Point>>) -> Result<Self> {
        Self::from_polygons(rings.into_iter().map(|ring| [ring]))
    }

    /// A map in which each list of rings is a polygon of one part.
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`] for a NaN or infinite coordinate.
    pub fn from_polygons(
        polygons: impl IntoIterator<Item: IntoIterator<Item: IntoIterator<Item: Point>>>,
    ) -> Result<Self> {
        let mut map = Self::new();
        for rings in polygons {
            map.push_polygon(rings)?;
        }
        Ok(map)
    }

    /// Appends a polygon of one part, and returns its number.
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`] for a NaN or infinite coordinate. The map is then unchanged.
    pub fn push_polygon(
        &mut self,
        rings: impl IntoIterator<Item: IntoIterator<Item: Point>>,
    ) -> Result<usize> {
        self.push_multipolygon([rings])
    }

    /// Appends a polygon of any number of parts, and returns its number.
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`] for a NaN or infinite coordinate. The map is then unchanged.
    pub fn push_multipolygon(
        &mut self,
        parts: impl IntoIterator<Item: IntoIterator<Item: IntoIterator<Item: Point>>>,
    ) -> Result<usize> {
        let polygon = self.len();
        let (vertices, ends) = (Arc::make_mut(&mut self.vertices), Arc::make_mut(&mut self.ends));
        let before = (vertices.len(), ends.rings.len(), ends.parts.len());
        for rings in parts {
            for ring in rings {
                vertices.extend(ring.into_iter().map(|vertex| widen(&vertex)));
                ends.rings.push(vertices.len());
            }
            ends.parts.push(ends.rings.len());
        }

        let added = &vertices[before.0..];
        if let Some(vertex) = added.iter().position(|&vertex| !is_finite(vertex)) {
            vertices.truncate(before.0);
            ends.rings.truncate(before.1);
            ends.parts.truncate(before.2);
            return Err(Error::NonFiniteVertex { polygon, vertex });
        }
        if let Some(&first) = added.first() {
            let extended = |[low, high]: [Xy; 2], &[x, y]: &Xy| {
                [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
            };
            self.bounds = Some(added.iter().fold(self.bounds.unwrap_or([first; 2]), extended));
        }
        ends.polygons.push(ends.parts.len());
        Ok(polygon)
    }

    /// The number of polygons.
    pub fn len(&self) -> usize {
        self.ends.polygons.len()
    }

    /// Whether there are no polygons.
    pub fn is_empty(&self) -> bool {
        self.ends.polygons.is_empty()
    }

    /// One polygon, if there is one of that number.
    pub fn polygon(&self, number: usize) -> Option<Polygon<'_>> {
        (number < self.len()).then_some(Polygon { map: self, number })
    }

    /// The polygons, in order.
    pub fn polygons(&self) -> impl ExactSizeIterator<Item = Polygon<'_>> {
        (0..self.len()).map(|number| Polygon { map: self, number })
    }

    /// The edges of all polygons, in order.
    pub fn edges(&self) -> impl Iterator<Item = [[f64; 2]; 2]> {
        self.polygons().flat_map(Polygon::edges)
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        (0..self.ends.rings.len()).map(|ring| corners(self.ring(ring)).len()).sum()
    }

    /// The lower left and upper right corners of the bounding box, if there is any vertex.
    pub fn bounds(&self) -> Option<[[f64; 2]; 2]> {
        self.bounds
    }

    /// The vertices of all rings, as they were given.
    pub(crate) fn vertices(&self) -> &Arc<Vec<Xy>> {
        &self.vertices
    }

    pub(crate) fn ring_count(&self) -> usize {
        self.ends.rings.len()
    }

    pub(crate) fn part_count(&self) -> usize {
        self.ends.parts.len()
    }

    /// Calls `visit` for each ring with the numbers of its polygon and of its part, counted through
    /// the whole map, and with the positions in [`Self::vertices`] of one vertex for each edge.
    pub(crate) fn for_each_ring(&self, mut visit: impl FnMut(usize, usize, Range<usize>)) {
        for polygon in 0..self.len() {
            for part in span(&self.ends.polygons, polygon) {
                for ring in span(&self.ends.parts, part) {
                    let start = span(&self.ends.rings, ring).start;
                    visit(polygon, part, start..start + corners(self.ring(ring)).len());
                }
            }
        }
    }

    fn ring(&self, number: usize) -> &[Xy] {
        &self.vertices[span(&self.ends.rings, number)]
    }
}

impl<'a> Polygon<'a> {
    /// Its parts, in order.
    pub fn parts(self) -> impl ExactSizeIterator<Item = Part<'a>> {
        span(&self.map.ends.polygons, self.number).map(move |number| Part { map: self.map, number })
    }

    /// The edges of all its rings, closing edges included.
    pub fn edges(self) -> impl Iterator<Item = [[f64; 2]; 2]> {
        self.parts().flat_map(Part::edges)
    }
}

impl<'a> Part<'a> {
    /// Its rings, with their vertices as they were given.
    pub fn rings(self) -> impl ExactSizeIterator<Item = &'a [[f64; 2]]> {
        span(&self.map.ends.parts, self.number).map(|ring| self.map.ring(ring))
    }

    /// The edges of all its rings, closing edges included.
    pub fn edges(self) -> impl Iterator<Item = [[f64; 2]; 2]> {
        self.cycles().flat_map(|cycle| {
            let following = cycle.iter().skip(1).chain(cycle.first());
            cycle.iter().zip(following).map(|(&from, &to)| [from, to])
        })
    }

    /// Its rings with one vertex for each edge.
    pub(crate) fn cycles(self) -> impl Iterator<Item = &'a [Xy]> {
        self.rings().map(corners)
    }
}

impl fmt::Debug for Polygon<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.parts()).finish()
    }
}

impl fmt::Debug for Part<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rings()).finish()
    }
}

/// A ring without the vertex that closes it, if it has one.
fn corners(ring: &[Xy]) -> &[Xy] {
    match ring {
        [first, .., last] if first == last => &ring[..ring.len() - 1],
        _ => ring,
    }
}

fn span(ends: &[usize], number: usize) -> Range<usize> {
    number.checked_sub(1).map_or(0, |previous| ends[previous])..ends[number]
}
