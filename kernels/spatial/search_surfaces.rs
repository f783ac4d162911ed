//! Takes each query down one level of the tree of separating surfaces. One invocation handles one
//! query.
//!
//! It locates the query's x and y in the node's surface. If a floor is there, and the query is on
//! or above it, the query moves up to that floor's region.
//!
//! After the last level, a query that lies in a cell has that cell's region. Ties are broken as if
//! it were nudged up, by much less toward greater y, and by less again toward smaller x. Any other
//! query has some region too, so the result must be tested.

use super::complex::{Mesh, Vertex};
use crate::geometry::space::orient_in_space;
use crate::kernels::locate::method::separator::separators::Separators;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;

record! {
    /// One surface's part of the separator tree that all the surfaces share.
    struct Surface {
        /// The range of its event points.
        event_points: [u32; 2],
        /// The block at which its search starts, and the levels from there down.
        block: u32,
        levels: u32,
        /// The planar region under all its pieces.
        ground: u32,
        padding: u32,
    }
}

kernel! {
    "spatial/search_surfaces";
    struct Step<'a> {
        /// The projections of all the surfaces. The label above a piece is a facet. At each node's
        /// split, `tree_words` has one more than the number of that node's surface, or 0 if it has
        /// none.
        separators: Separators<'a>,
        mesh: Mesh<'a>,
        /// The bit of the region that this level decides.
        bit: u32,
        /// The surfaces that have any floor.
        surfaces: &'a Buffer<Surface>,
        /// The query points. This step updates their regions.
        queries: &'a mut Buffer<Vertex>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The floor of a surface that lies directly above or below the query, if there is one.
    fn facet_at(&self, surface: Surface, query: Vertex) -> Option<u32> {
        let (tree, Surface { event_points: [start, end], block, levels, ground, .. }) =
            (&self.separators.tree, surface);
        let passed =
            Some(tree.event_points_up_to(query.xy, start..end)).filter(|&passed| passed > start)?;
        let over = Some(self.separators.region_at(query.xy, passed, [block, levels, ground]))
            .filter(|&over| over > ground)?;
        Some(tree.tree_pieces.get(over - 1).above).filter(|&facet| facet != NO_LABEL)
    }

    fn main(&self, i: u32) {
        let query = self.queries.get(i);
        let split = (query.region >> self.bit | 1) << self.bit;
        if split > query.region
            && let Some(number) = self.separators.tree.tree_words.get(split).checked_sub(1)
            && let Some(facet) =
                self.facet_at(self.surfaces.get(number), query).map(|it| self.mesh.facets.get(it))
            && orient_in_space(self.mesh.corners_of(facet), query.xyz()) >= 0
        {
            self.queries.set(i, Vertex { region: facet.region, ..query });
        }
    }
}
