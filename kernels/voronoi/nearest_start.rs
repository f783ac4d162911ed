//! Chooses the site at which each nearest-site query starts: one that is close to it along the
//! Hilbert curve. One invocation handles one query, by three binary searches.

use crate::geometry::Xy;
use crate::geometry::float::ordinal;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::curve::Curve;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "voronoi/nearest_start";
    struct Step<'a> {
        curve: Curve,
        /// The number of distinct sites, which is at least one.
        site_count: u32,
        /// The sites sorted by x and then by y.
        by_x: &'a Buffer<Endpoint>,
        /// The sites sorted by y.
        by_y: &'a Buffer<Mark>,
        /// The sites' indexes on the curve, sorted, as keys.
        by_curve: &'a Buffer<Keyed>,
        /// The query points.
        points: &'a Buffer<Xy>,
        /// Output: each query's state, as `nearest_walk` reads it.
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
        let index = self.curve.index([x, y]);
        let low = partition_point(all_but_last, |k| self.by_curve.get(k).key < index);
        self.walks.set(i, WideKeyed { low, high: 0, value: i });
    }
}
