//! The Cover lists of a segment tree in sorted order, and the searches that find shadows in them.

use super::{Columns, SegmentTree};
use crate::backend::{Buffer, buffer_len};
use crate::error::Result;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::segments::segment_tree::cover_lists::CoverLists;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::segment_tree::{find_shadows, gather_shadows, search_lists};
use crate::primitives::scan::prefixes;
use crate::primitives::sort::{Runs, runs};

/// The Cover lists of some levels, each sorted from bottom to top at its node's left wall.
pub(super) struct SortedLists {
    /// A run of segment ids for each node.
    runs: Runs,
    /// The total weight of the segments before each index.
    weight_sums: Buffer<u32>,
}

impl SortedLists {
    /// Makes the lists at each height h for which bit h of `heights` is set.
    pub(super) fn new(tree: &SegmentTree, heights: u32) -> Result<Self> {
        let (backend, node_count) = (&tree.backend, 2 * tree.slabs().width);
        let entries = tree.covers(Nodes { heights, start: 0, end: node_count }, 0)?;
        let Columns { members, weights, .. } = &tree.sorted(entries, false)?;
        Ok(Self {
            runs: runs(backend, members, node_count)?,
            weight_sums: prefixes(backend, SUM, weights)?,
        })
    }

    pub(super) fn bind(&self) -> CoverLists<'_> {
        let Self { runs: Runs { items: covers, starts }, weight_sums } = self;
        CoverLists { covers, starts, weight_sums }
    }

    /// The shadow of each point, found by one invocation that searches its lists in turn.
    pub(super) fn search_in_turn(
        &self,
        tree: &SegmentTree,
        event_points: &Buffer<EventPoint>,
    ) -> Result<Buffer<Shadow>> {
        let (backend, slabs, lists) = (&tree.backend, tree.slabs(), self.bind());
        let mut shadows = backend.zeroed(event_points.len())?;
        let step = find_shadows::Step { slabs, lists, event_points, shadows: &mut shadows };
        backend.run(event_points.len(), step)?;
        Ok(shadows)
    }

    /// The same shadows, found by an invocation for each list of each point. That takes O(log n)
    /// time and not O(log² n), but log n times the processors and the memory.
    pub(super) fn search_side_by_side(
        &self,
        tree: &SegmentTree,
        event_points: &Buffer<EventPoint>,
    ) -> Result<Buffer<Shadow>> {
        let (backend, slabs, lists) = (&tree.backend, tree.slabs(), self.bind());
        let event_point_count = event_points.len();
        let part_count = buffer_len(event_point_count as usize * slabs.width.ilog2() as usize)?;
        let parts = &mut backend.zeroed(part_count)?;
        let step = search_lists::Step { slabs, lists, event_point_count, event_points, parts };
        backend.run(part_count, step)?;

        let mut shadows = backend.zeroed(event_point_count)?;
        let step = gather_shadows::Step {
            slabs,
            event_point_count,
            event_points,
            parts,
            shadows: &mut shadows,
        };
        backend.run(event_point_count, step)?;
        Ok(shadows)
    }

    pub(super) fn bytes(&self) -> usize {
        self.runs.items.bytes() + self.runs.starts.bytes() + self.weight_sums.bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Schedule;
    use crate::kernels::segments::segment::NONE;
    use crate::segments::lines::Lines;
    use crate::test_support::backends;

    /// The public calls search side by side only on a PRAM, so nothing else runs those shaders.
    #[test]
    fn both_searches_find_the_same_shadows_on_every_backend() {
        let level = |i: u32| [i * 37 % 100, i * 61 % 100].map(|x| [f64::from(x), f64::from(i)]);
        let segments = Vec::from_iter((0..100).map(level));
        for backend in &backends::all() {
            let lines = Lines::new(&segments).unwrap().upload(backend).unwrap();
            let tree = &SegmentTree::new(backend, lines, Schedule::LevelByLevel).unwrap();
            let lists = SortedLists::new(tree, u32::MAX).unwrap();
            let [in_turn, side_by_side] =
                [SortedLists::search_in_turn, SortedLists::search_side_by_side].map(|search| {
                    backend.download(search(&lists, tree, &tree.event_points).unwrap()).unwrap()
                });
            assert!(in_turn.iter().any(|shadow| !shadow.nearest.contains(&NONE)));
            assert!(in_turn == side_by_side, "on {backend}");
        }
    }
}
