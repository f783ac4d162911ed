//! Segment intersection by descending the segment tree, in O((n log n + k) log n) work for k pairs.
//! The levels run in turn, so the time is O(log³ n).
//!
//! Each node has a list of segments that span its slab: its Cover list, and the segments that its
//! parent pushed down. One level is searched as follows.
//!
//! 1. Sort each list at both walls of its slab, and choose the *stairs*: entries that do not cross
//!    each other in the slab, such that every other entry crosses one. The others are the *rest*.
//! 2. The stairs are ordered from bottom to top throughout the slab. So each segment of the rest,
//!    and each segment that ends in the slab, finds the stairs that it crosses by two binary
//!    searches.
//! 3. Push the rest down to both children. Each such segment has just reported a crossing, so the
//!    lists grow by only O(k) in all.
//!
//! In a leaf, two segments of the rest cross exactly if their orders at the two walls differ. A
//! merge sort reports those inversions. The rest is also tested against the leaf's few endpoints.
//!
//! This departs from Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive
//! Number of Processors*. His §5.2 cuts each Cover list where it crosses itself, and builds a
//! second tree over the pieces. Here the first tree's own lower levels serve as that tree, so no
//! crossing is stored. Reporting inversions is the dominance reporting of his §4.

use std::ops::Range;

use super::candidates::Candidates;
use super::collector::PairCollector;
use super::leaves;
use crate::backend::step::Library;
use crate::backend::{Buffer, Model};
use crate::cascade::sort::merge_levels;
use crate::error::Result;
use crate::kernels::primitives::scan::combine::MAX;
use crate::kernels::segments::intersect::stairs::accept_all::AcceptAll;
use crate::kernels::segments::intersect::stairs::{
    choose_stairs, crossed_stairs, push_down, report_inversions, touched_stairs,
};
use crate::kernels::segments::intersect::touch_filter::TouchFilter;
use crate::kernels::segments::segment::TOUCH;
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::slab::Entry;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::arrange::Selection;
use crate::primitives::merge::Arena;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::runs;
use crate::segments::segment_tree::{Columns, SegmentTree};

/// If a level would push down more entries than this, and more than one node can hold, its nodes
/// are searched in two halves. So memory stays bounded however many pairs there are.
const MAX_PUSHED_DOWN: u32 = if cfg!(test) { 1 } else { 1 << 21 };

const ACCEPT_ALL: Library<AcceptAll> = Library::new();

pub(super) fn search(
    tree: &SegmentTree,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    if tree.slabs().width > 1 {
        let mut descent = Descent { tree, max_kind, collector };
        descent.descend(1..2, &descent.node_lists(tree.backend.zeroed(0)?)?)?;
    }
    leaves::search(tree, max_kind, collector)
}

/// The lists of many nodes, one after another.
struct NodeLists {
    /// Each entry's node as its key, and the id of its segment's left end as its value.
    members: Buffer<Keyed>,
    /// The index in `members` of each node's first entry.
    starts: Buffer<u32>,
}

/// What stays the same on the way down the tree.
struct Descent<'a, 'b> {
    tree: &'a SegmentTree,
    /// The last kind of meeting that counts.
    max_kind: u32,
    collector: &'a mut PairCollector<'b>,
}

impl Descent<'_, '_> {
    /// Indexes entries that are sorted by node.
    fn node_lists(&self, members: Buffer<Keyed>) -> Result<NodeLists> {
        let starts = runs(&self.tree.backend, &members, 2 * self.tree.slabs().width)?.starts;
        Ok(NodeLists { members, starts })
    }

    /// Searches all the nodes below `parents`, which push down their part of `rest`.
    fn descend(&mut self, parents: Range<u32>, rest: &NodeLists) -> Result<()> {
        let (tree, backend, slabs) = (self.tree, &self.tree.backend, self.tree.slabs());
        let rest_start = backend.read_one(&rest.starts, parents.start)?;
        let rest_len = backend.read_one(&rest.starts, parents.end)? - rest_start;
        if rest_len > MAX_PUSHED_DOWN.max(tree.segments.len()) {
            let middle = parents.start.midpoint(parents.end);
            self.descend(parents.start..middle, rest)?;
            return self.descend(middle..parents.end, rest);
        }
        let (start, end) = (2 * parents.start, 2 * parents.end);
        let height = slabs.width.ilog2() - start.ilog2();
        let mut entries = tree.covers(Nodes { heights: 1 << height, start, end }, 2 * rest_len)?;
        let entries_start = entries.len() - 2 * rest_len;
        let step = push_down::Step {
            slabs,
            rest_start,
            entries_start,
            rest: &rest.members,
            entries: &mut entries,
        };
        backend.run(2 * rest_len, step)?;

        let rest = self.search_level(height, entries)?;
        if height > 0 { self.descend(start..end, &rest) } else { Ok(()) }
    }

    /// Searches the lists of some nodes of one height, and returns their rest. It finds the pairs
    /// that include a stair and, in leaves, the pairs that include a segment of the rest.
    fn search_level(&mut self, height: u32, entries: Buffer<Entry>) -> Result<NodeLists> {
        let (tree, backend, len) = (self.tree, &self.tree.backend, entries.len());
        if len == 0 {
            return self.node_lists(backend.zeroed(0)?);
        }
        // Sorting at the left walls and then at the right ones gives each entry both its ranks.
        let Columns { members, ranks, .. } =
            &tree.sorted(tree.sorted(entries, false)?.entries, true)?;
        let (maxima, mut flags) =
            (&prefixes(backend, MAX, ranks)?, [backend.zeroed(len)?, backend.zeroed(len)?]);
        let ([is_stair, is_rest], ranked) = (&mut flags, &mut backend.zeroed(len)?);
        backend
            .run(len, choose_stairs::Step { ranks, maxima, members, ranked, is_stair, is_rest })?;
        let [stairs, others] = flags.map(|flags| Selection::new(backend, flags));
        let (stairs, others) = (stairs?.take(backend, members, 0, 0)?, others?);

        let rest = self.node_lists(others.take(backend, members, 0, 0)?)?;
        self.search_stairs(height, &self.node_lists(stairs)?, &rest.members)?;
        if height == 0 && others.len > 0 {
            leaves::search_list(
                tree,
                &rest.members,
                Some(&rest.starts),
                self.max_kind,
                self.collector,
            )?;
            self.report_inversions(others.take(backend, ranked, 0, others.len)?, others.len)?;
        }
        Ok(rest)
    }

    /// Finds the stairs that each other segment crosses or touches, in the nodes at one height.
    fn search_stairs(
        &mut self,
        height: u32,
        stairs: &NodeLists,
        rest: &Buffer<Keyed>,
    ) -> Result<()> {
        let (SegmentTree { backend, event_points, event_point_of, .. }, slabs) =
            (self.tree, self.tree.slabs());
        let NodeLists { members: stairs, starts } = stairs;
        let mut runs = backend.zeroed(slabs.endpoint_count + rest.len())?;
        backend.run(
            runs.len(),
            crossed_stairs::Step { slabs, height, stairs, starts, rest, runs: &mut runs },
        )?;
        self.collector.add(ACCEPT_ALL, &Candidates::new(backend, runs)?, stairs)?;
        if self.max_kind < TOUCH {
            return Ok(());
        }

        let mut runs = backend.zeroed(slabs.endpoint_count)?;
        let step = touched_stairs::Step {
            slabs,
            height,
            event_point_of,
            event_points,
            stairs,
            starts,
            runs: &mut runs,
        };
        backend.run(slabs.endpoint_count, step)?;
        self.collector.add(
            TouchFilter { slabs, lists_endpoints: 0 },
            &Candidates::new(backend, runs)?,
            stairs,
        )
    }

    /// Pairs every two of the first `len` items whose keys are out of order. The buffer has room
    /// for `len` more, since the merge sort moves the items between its two halves.
    fn report_inversions(&mut self, items: Buffer<Keyed>, len: u32) -> Result<()> {
        let backend = &self.tree.backend;
        let mut arena = Arena::new(backend, items)?;
        for (level, pairs) in merge_levels(len).enumerate() {
            arena.merge(backend, Natural::new(), &pairs, Model::Crew)?;
            let (Arena { items, ranks, origins }, mut runs) = (&arena, backend.zeroed(len)?);
            let (list_len, merges_start) = (1 << level, pairs[0].start);
            let lists_start = len - merges_start;
            let step = report_inversions::Step {
                list_len,
                lists_start,
                merges_start,
                items,
                ranks,
                origins,
                runs: &mut runs,
            };
            backend.run(len, step)?;
            self.collector.add(ACCEPT_ALL, &Candidates::new(backend, runs)?, items)?;
        }
        Ok(())
    }
}
