//! Reads maps and points from any type that implements the traits of the geo-traits crate, such as
//! those of geo-types.

use geo_traits::{
    CoordTrait, GeometryCollectionTrait, GeometryTrait, GeometryType, LineStringTrait,
    MultiPolygonTrait, PointTrait, PolygonTrait, RectTrait, TriangleTrait,
};

use super::{Coordinate, Map, Xy};
use crate::error::Result;

impl Map {
    /// Builds a map in which each geometry becomes one polygon. This needs the feature
    /// `geo-traits`.
    ///
    /// ```
    /// use geo_types::{point, polygon};
    /// use geocascade::{Backend, Locator, Map};
    ///
    /// let fields = [polygon![(x: 0.0, y: 0.0), (x: 4.0, y: 0.0), (x: 0.0, y: 4.0)]];
    /// let locator = Locator::new(&Backend::cpu(), &Map::from_geometries(&fields)?)?;
    /// assert_eq!(locator.locate(&[point!(x: 1.0, y: 1.0)])?[0].polygon(), Some(0));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`](crate::Error::NonFiniteVertex) for a NaN or infinite coordinate.
    pub fn from_geometries(
        geometries: impl IntoIterator<Item: GeometryTrait<T: Coordinate>>,
    ) -> Result<Self> {
        let mut map = Self::new();
        for geometry in geometries {
            map.push_geometry(&geometry)?;
        }
        Ok(map)
    }

    /// Appends all the areas of a geometry as one polygon, and returns its number. Points and lines
    /// have no area, and add nothing to the polygon. This needs the feature `geo-traits`.
    ///
    /// # Errors
    /// [`Error::NonFiniteVertex`](crate::Error::NonFiniteVertex) for a NaN or infinite coordinate.
    pub fn push_geometry(&mut self, geometry: &impl GeometryTrait<T: Coordinate>) -> Result<usize> {
        self.push_multipolygon(parts(geometry))
    }
}

/// The coordinates of points that implement `geo_traits::PointTrait`. An empty point becomes NaN,
/// which lies in no polygon. This needs the feature `geo-traits`.
pub fn points_of(points: impl IntoIterator<Item: PointTrait<T: Coordinate>>) -> Vec<[f64; 2]> {
    points.into_iter().map(|point| point.coord().map_or([f64::NAN; 2], xy)).collect()
}

fn xy(coordinate: impl CoordTrait<T: Coordinate>) -> Xy {
    [coordinate.x().into(), coordinate.y().into()]
}

fn rings(polygon: &impl PolygonTrait<T: Coordinate>) -> Vec<Vec<Xy>> {
    let rings = polygon.exterior().into_iter().chain(polygon.interiors());
    rings.map(|ring| ring.coords().map(xy).collect()).collect()
}

/// The areas of a geometry, each as its exterior ring followed by its holes.
fn parts(geometry: &impl GeometryTrait<T: Coordinate>) -> Vec<Vec<Vec<Xy>>> {
    match geometry.as_type() {
        GeometryType::Polygon(one) => vec![rings(one)],
        GeometryType::MultiPolygon(many) => many.polygons().map(|one| rings(&one)).collect(),
        GeometryType::GeometryCollection(all) => {
            all.geometries().flat_map(|it| parts(&it)).collect()
        }
        GeometryType::Triangle(triangle) => vec![vec![triangle.coords().map(xy).into()]],
        GeometryType::Rect(rect) => {
            let (low, high) = (xy(rect.min()), xy(rect.max()));
            vec![vec![vec![low, [high[0], low[1]], high, [low[0], high[1]]]]]
        }
        _ => Vec::new(),
    }
}
