//! Copies the sites into their order along the Hilbert curve. One invocation handles one site.

use crate::geometry::Xy;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/gather_sites";
    struct Step<'a> {
        /// The distinct sites sorted by x, with their numbers in the input as ids.
        by_x: &'a Buffer<Endpoint>,
        /// Indexes into `by_x` as values, in the order of the curve.
        by_curve: &'a Buffer<Keyed>,
        /// Output: each site's point.
        vertices: &'a mut Buffer<Xy>,
        /// Output: each site's number in the input.
        numbers: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let site = self.by_x.get(self.by_curve.get(i).value);
        self.vertices.set(i, site.at);
        self.numbers.set(i, site.id);
    }
}
