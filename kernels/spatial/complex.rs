//! The triangles of a cell complex.

use crate::geometry::Xy;
use crate::geometry::space::Xyz;
use crate::kernels::prelude::*;

record! {
    struct Vertex {
        xy: Xy,
        z: f64,
        /// For a point to locate, how far its search has come.
        region: u32,
        padding: u32,
    }
}

impl Vertex {
    pub(crate) fn new([x, y, z]: Xyz) -> Self {
        Self { xy: [x, y], z, region: 0, padding: 0 }
    }

    pub(crate) fn xyz(self) -> Xyz {
        [self.xy[0], self.xy[1], self.z]
    }
}

record! {
    /// A triangle of one cell. If the cell is above it, it runs counterclockwise as seen from above.
    struct Facet {
        corners: [u32; 3],
        /// One more than its cell's place from bottom to top.
        region: u32,
    }
}

bindings! {
    struct Mesh<'a> as MeshTwin in "spatial/complex" {
        vertices: &'a Buffer<Vertex>,
        /// Cell by cell.
        facets: &'a Buffer<Facet>,
    }
}

impl<W: Watch> MeshTwin<'_, W> {
    #[inline(always)]
    pub(crate) fn corners_of(&self, facet: Facet) -> [Xyz; 3] {
        let ([a, b, c], vertices) = (facet.corners, &self.vertices);
        [vertices.get(a).xyz(), vertices.get(b).xyz(), vertices.get(c).xyz()]
    }
}
