//! Makes the keys that sort the sites along the Hilbert curve. One invocation handles one site.

use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::shared::curve::Curve;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "voronoi/key_by_curve";
    struct Step<'a> {
        curve: Curve,
        /// The sites sorted by y, each tagged with its rank in x.
        by_y: &'a Buffer<Mark>,
        /// Output: the site's index on the curve as the key, and its rank in x as the value.
        by_curve: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let x_rank = self.by_y.get(i).tag;
        self.by_curve.set(i, Keyed { key: self.curve.index([x_rank, i]), value: x_rank });
    }
}
