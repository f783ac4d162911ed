//! Keys each corner of each triangle by its vertex, so that a sort brings together the triangles around
//! a vertex. An invocation takes one corner. Corner `3t + k` is corner `k` of triangle `t`.

use super::facet::Facet;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/kirkpatrick/list_corners";
    struct Step<'a> {
        facets: &'a Buffer<Facet>,
        corners: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.corners.set(i, Keyed { key: self.facets.get(i / 3).corner(i), value: i });
    }
}
