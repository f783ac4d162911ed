//! Takes points down one level of the tree of separating surfaces. Each test is a planar point location.
//!
//! A point that lies in a cell ends with that cell's region, if it is nudged up, and by less toward greater y,
//! and by less again toward smaller x. Any other point ends with some region.

use super::complex::{Mesh, Vertex};
use crate::geometry::space::orient_in_space;
use crate::kernels::locate::method::separator::separators::Separators;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;

record! {
    /// One of the planar maps that lie side by side in the separator tree.
    struct Surface {
        event_points: [u32; 2],
        /// Where its search starts, and the planar region under all its pieces.
        block: u32,
        levels: u32,
        ground: u32,
        padding: u32,
    }
}

kernel! {
    "spatial/search_surfaces";
    struct Step<'a> {
        /// The label above a piece is a facet. The tree's words have, for the first region of each node's
        /// upper half, one more than the number of that node's surface, or 0.
        separators: Separators<'a>,
        mesh: Mesh<'a>,
        /// The bit of the region to find.
        bit: u32,
        surfaces: &'a Buffer<Surface>,
        seekers: &'a mut Buffer<Vertex>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn facet_over(&self, surface: Surface, seeker: Vertex) -> Option<u32> {
        let (tree, Surface { event_points: [start, end], block, levels, ground, .. }) =
            (&self.separators.tree, surface);
        let passed = Some(tree.event_points_up_to(seeker.xy, start..end))
            .filter(|&passed| passed > start)?;
        let over = Some(self.separators.region_at(seeker.xy, passed, [block, levels, ground]))
            .filter(|&over| over > ground)?;
        Some(tree.tree_pieces.get(over - 1).above).filter(|&facet| facet != NO_LABEL)
    }

    fn main(&self, i: u32) {
        let seeker = self.seekers.get(i);
        let split = (seeker.region >> self.bit | 1) << self.bit;
        if split > seeker.region
            && let Some(number) = self.separators.tree.tree_words.get(split).checked_sub(1)
            && let Some(facet) = self
                .facet_over(self.surfaces.get(number), seeker)
                .map(|it| self.mesh.facets.get(it))
            && orient_in_space(self.mesh.corners_of(facet), seeker.xyz()) >= 0
        {
            self.seekers.set(i, Vertex { region: facet.region, ..seeker });
        }
    }
}
