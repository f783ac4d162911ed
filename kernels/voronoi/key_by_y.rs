//! Makes the keys that sort the sites by y. One invocation handles one site.

use crate::geometry::float::ordinal;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;

kernel! {
    "voronoi/key_by_y";
    struct Step<'a> {
        /// The distinct sites, sorted by x and then by y.
        by_x: &'a Buffer<Endpoint>,
        /// Output: each site's y, tagged with its rank in x.
        by_y: &'a mut Buffer<Mark>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.by_y.set(i, Mark::new(ordinal(self.by_x.get(i).at[1]), 0, i));
    }
}
