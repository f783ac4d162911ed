//! The nearest polygon of each point.
//!
//! The points are located first. The host sorts those in no polygon along a Hilbert curve, and the backend
//! searches a tree of boxes for the nearest vertex or edge of each, exactly. The host then measures the
//! distance to that one feature.

use rayon::prelude::*;

use super::index::Index;
use super::locator::Locator;
use super::query::{Points, Wanted, chunk_ranges};
use super::structure::{Structure, search_async};
use super::waiting::blocking;
use crate::backend::Pending;
use crate::error::{Error, Result};
use crate::geometry::distance::Distance;
use crate::geometry::location::Location;
use crate::geometry::{Point, Xy, is_finite};
use crate::kernels::locate::nearest::search::NO_FEATURE;

/// A point's own polygon or else the nearest one, from [`Locator::nearest`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Nearest {
    location: Location,
    /// [`NO_POLYGON`] if there is none within the reach. The other fields are then zero.
    polygon: u32,
    distance: f64,
    point: Xy,
}

const NO_POLYGON: u32 = u32::MAX;

impl Nearest {
    const NONE: Self =
        Self { location: Location::OUTSIDE, polygon: NO_POLYGON, distance: 0.0, point: [0.0; 2] };

    /// What [`Locator::locate`] gives for the point. For one that is only near a polygon, that is
    /// [`Location::OUTSIDE`].
    pub fn location(self) -> Location {
        self.location
    }

    /// The lowest-numbered polygon that has the point, or else the nearest one within the reach.
    pub fn polygon(self) -> Option<usize> {
        (self.polygon != NO_POLYGON).then_some(self.polygon as usize)
    }

    /// The distance to that polygon, which is 0 if it has the point. It is rounded, to within a few
    /// units in the last place, but is never more than the reach.
    pub fn distance(self) -> Option<f64> {
        self.polygon().map(|_| self.distance)
    }

    /// The polygon's nearest point, rounded. That is the point itself if the polygon has it.
    pub fn point(self) -> Option<[f64; 2]> {
        self.polygon().map(|_| self.point)
    }
}

/// The nearest vertex or edge of a point that is in no polygon.
pub(super) struct Feature {
    pub(super) polygon: u32,
    /// The numbers of its two ends among the map's vertices. They are the same for a vertex.
    pub(super) ends: [u32; 2],
    pub(super) distance: f64,
    pub(super) point: Xy,
    /// How far that point is along the way from the first end to the second.
    pub(super) share: f64,
}

impl Locator {
    /// For each point, the polygon that [`Self::locate`] gives it, or else the nearest one that is no
    /// farther than `within`. That reach is in the map's units, and may be infinite.
    ///
    /// The choice of polygon is exact, and so is the test against `within`. Of polygons that are equally
    /// near, the lowest-numbered wins. A point with a NaN or infinite coordinate gets none.
    ///
    /// The first call that needs it builds a tree over the map's edges, which the locator keeps.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]]])?;
    /// let locator = Locator::new(&Backend::cpu(), &map)?;
    ///
    /// let found = locator.nearest(&[[1.0, 1.0], [6.0, 3.0], [7.0, 8.0], [9.0, 9.0]], 5.0)?;
    /// assert_eq!((found[0].polygon(), found[0].distance()), (Some(0), Some(0.0)));
    /// assert_eq!((found[1].distance(), found[1].point()), (Some(2.0), Some([4.0, 3.0])));
    /// // A polygon at just that distance counts.
    /// assert_eq!((found[2].polygon(), found[3].polygon()), (Some(0), None));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::InvalidDistance`] if `within` is negative or NaN, and [`Error::Gpu`] if the device
    /// fails.
    pub fn nearest(&self, points: &[impl Point], within: f64) -> Result<Vec<Nearest>> {
        self.nearest_to(&points, within)
    }

    fn nearest_to(&self, points: &dyn Points, reach: f64) -> Result<Vec<Nearest>> {
        self.index.attempt(points.len(), |it| blocking(nearest(&self.index, it, points, reach)))
    }

    /// The async form of [`Self::nearest`].
    pub fn nearest_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
        within: f64,
    ) -> Pending<Result<Vec<Nearest>>> {
        let locator = self.clone();
        self.spawn(points, async move |it, points| {
            nearest(&locator.index, it, points, within).await
        })
    }
}

async fn nearest(
    index: &Index,
    structure: &dyn Structure,
    points: &dyn Points,
    reach: f64,
) -> Result<Vec<Nearest>> {
    check_reach(reach)?;
    let locations: Vec<Location> =
        bytemuck::cast_vec(search_async(structure, points, Wanted::Lowest).await?);
    let (mut all, mut copies) = (Vec::with_capacity(points.len()), Vec::new());
    for range in chunk_ranges(structure.backend(), points.len()) {
        copies.resize(range.len(), [0.0; 2]);
        points.copy_to(range.start, &mut copies);
        let locations = &locations[range.clone()];
        all.extend(locations.iter().zip(&copies).map(
            |(&location, &point)| match location.polygon() {
                Some(polygon) => {
                    Nearest { location, polygon: polygon as u32, distance: 0.0, point }
                }
                None => Nearest::NONE,
            },
        ));
        let is_outside = |i: usize| locations[i] == Location::OUTSIDE;
        for (i, feature) in
            nearest_features(index, structure, (&copies, &is_outside), reach).await?
        {
            if let Some(Feature { polygon, distance, point, .. }) = feature {
                all[range.start + i] = Nearest { polygon, distance, point, ..Nearest::NONE };
            }
        }
    }
    Ok(all)
}

pub(super) fn check_reach(reach: f64) -> Result<()> {
    if reach >= 0.0 { Ok(()) } else { Err(Error::InvalidDistance { distance: reach }) }
}

/// The positions of points that `is_outside` accepts, each with its nearest feature within the reach.
/// They come in any order.
pub(super) async fn nearest_features(
    index: &Index,
    structure: &dyn Structure,
    (points, is_outside): (&[Xy], &dyn Fn(usize) -> bool),
    reach: f64,
) -> Result<Vec<(usize, Option<Feature>)>> {
    let outside =
        Vec::from_iter((0..points.len()).filter(|&i| is_outside(i) && is_finite(points[i])));
    if outside.is_empty() || reach == 0.0 {
        return Ok(Vec::new());
    }
    let (backend, vertices) = (structure.backend(), index.map.vertices());
    let tree = index.box_tree(backend)?;
    let outside = tree.in_search_order(points, outside);
    let states = tree.search(backend, outside.iter().map(|&i| points[i]), reach).await?;
    let features = states.into_par_iter().map(|state| {
        let (ends, polygon) = ([state.a, state.b], state.polygon);
        (state.a != NO_FEATURE).then(|| {
            let [a, b] = ends.map(|vertex| vertices[vertex as usize]);
            let (distance, point, share) = Distance { point: state.point, a, b }.measure();
            Feature { polygon, ends, distance: distance.min(reach), point, share }
        })
    });
    Ok(outside.into_par_iter().zip(features).collect())
}
