//! The search of a separator tree. Region 0 is under all pieces, and region `i + 1` is just above piece `i`.
//!
//! The regions are the leaves. An edge is a stretch of a piece with one region under it, and is kept at the
//! lowest node over both its regions. Where a node has no edge, an ancestor has settled the branch: the
//! point goes up just if it is already known to be in the upper half.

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
    /// The region above the edge before a place in a catalog, if that edge is present at an event point and the
    /// point is not under it. Otherwise 0. `passed` is one more than the event point.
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

    /// The region of a point, from one that is not above it, and a block with so many levels from it down.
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

    pub(crate) fn label_in(&self, region: u32, point: Xy) -> u32 {
        region.checked_sub(1).map_or(0, |number| {
            let piece = self.tree.tree_pieces.get(number);
            if self.tree.side_of(piece, point) == 0 { piece.on } else { piece.above }
        })
    }
}
