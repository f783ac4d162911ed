//! The search of a separator tree by one processor.
//!
//! The leaves are the regions of a monotone subdivision, from bottom to top. Region 0 is under all pieces,
//! and region `i + 1` is directly above piece `i`. Each edge is in the catalog of the lowest node that has
//! both its regions under it, and a catalog is sorted by where its edges start.
//!
//! At each node, the point is tested against the edge that has its x. If the node has no such edge, then
//! an ancestor has, and has already settled the branch: the search goes to the upper half just if the
//! point is known to be there. So the search need only keep the highest region not above the point.

use crate::geometry::Xy;
use crate::kernels::cascade::cooperative::hops::Hops;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;

/// An edge's start is its key, and its other fields are among the extras.
pub(crate) const EDGE_WORDS: u32 = 3;

bindings! {
    struct Separators<'a> as SeparatorsTwin in "locate/method/separator/separators" {
        /// Only its event points and its pieces are used.
        tree: Tree<'a>,
        hops: Hops<'a>,
        tiers: Tiers,
    }
}

impl<W: Watch> SeparatorsTwin<'_, W> {
    /// Tests a point against the edge just before position `place` of a catalog. If that edge has the
    /// point's x and the point is not under it, this is the region above the edge. Otherwise it is 0.
    /// `passed` is the number of event points that are not after the point.
    #[inline(always)]
    pub(crate) fn region_past(&self, catalog: u32, place: u32, passed: u32, point: Xy) -> u32 {
        if place == self.hops.list_start(catalog)
            || self.hops.extra(EDGE_WORDS * (place - 1)) < passed
        {
            return 0;
        }
        let region = self.hops.extra(EDGE_WORDS * (place - 1) + 1);
        if self.tree.side_of(self.tree.tree_pieces.get(region - 1), point) < 0 { 0 } else { region }
    }

    /// The region of a point. The search starts at a given block, which has so many levels from its top
    /// down, and from a region that is known not to be above the point.
    pub(crate) fn region_at(
        &self,
        point: Xy,
        passed: u32,
        [mut number, mut bit, mut region]: [u32; 3],
    ) -> u32 {
        let hops = &self.hops;
        let mut window = hops.list_at(hops.guide_of(number));
        while bit > 0 {
            let (rank, block) = (
                hops.place_in(window, passed) - hops.list_start(hops.guide_of(number)),
                hops.block_at(number),
            );
            let mut node = 1;
            while node <= block.catalog_count {
                bit -= 1;
                if region >> bit & 1 == 0 {
                    let place = hops.place_in(hops.window_of(block, rank, node - 1), passed);
                    region = region.max(self.region_past(
                        block.catalogs + node - 1,
                        place,
                        passed,
                        point,
                    ));
                }
                node = 2 * node + (region >> bit & 1);
            }
            if bit > 0 {
                (window, number) = (
                    hops.window_of(block, rank, node - 1),
                    block.children + node - 1 - block.catalog_count,
                );
            }
        }
        region
    }

    /// The label of a point in a region: that of the piece under it, or of the points just above that.
    pub(crate) fn label_in(&self, region: u32, point: Xy) -> u32 {
        region.checked_sub(1).map_or(0, |number| {
            let piece = self.tree.tree_pieces.get(number);
            if self.tree.side_of(piece, point) == 0 { piece.on } else { piece.above }
        })
    }
}
