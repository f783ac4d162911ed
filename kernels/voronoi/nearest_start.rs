//! Starts each query at a site near it on the curve.

use super::curve::Curve;
use crate::geometry::Xy;
use crate::geometry::float::ordinal;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "voronoi/nearest_start";
    struct Step<'a> {
        curve: Curve,
        site_count: u32,
        by_x: &'a Buffer<Endpoint>,
        by_y: &'a Buffer<Mark>,
        by_place: &'a Buffer<Keyed>,
        points: &'a Buffer<Xy>,
        /// A vertex, how many of its neighbours have been tried, and the query.
        walks: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (point, all_but_last) = (self.points.get(i), 0..self.site_count - 1);
        let x = partition_point(all_but_last.clone(), |k| self.by_x.get(k).at < point);
        let y = partition_point(all_but_last.clone(), |k| {
            self.by_y.get(k).ordinal() < ordinal(point[1])
        });
        let place = self.curve.place([x, y]);
        let low = partition_point(all_but_last, |k| self.by_place.get(k).key < place);
        self.walks.set(i, WideKeyed { low, high: 0, value: i });
    }
}
