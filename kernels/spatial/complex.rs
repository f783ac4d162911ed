//! The vertices and triangles of a cell complex. A cell's *region* is its rank from bottom to top,
//! counted from 1.

use crate::geometry::Xy;
use crate::geometry::space::Xyz;
use crate::kernels::prelude::*;

record! {
    /// A vertex of the complex, or a query point.
    struct Vertex {
        xy: Xy,
        z: f64,
        /// For a query, the highest region that it is known to have reached.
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
    /// A triangle of one cell. A triangle that two cells share is stored once for each.
    struct Facet {
        /// Its vertices, counterclockwise as seen from inside the cell.
        corners: [u32; 3],
        /// The region of its cell.
        region: u32,
    }
}

bindings! {
    struct Mesh<'a> as MeshTwin in "spatial/complex" {
        vertices: &'a Buffer<Vertex>,
        /// The facets, cell by cell.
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
