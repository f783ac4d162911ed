//! All pairs by the tree of slabs, in O((n log n + k) log n) work.
//!
//! Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive Number of Processors*,
//! §5.2, cuts each Cover list where it crosses itself, and lays a second tree over the pieces. Here
//! that second tree is the first one's own lower levels. In each node, some entries that do not cross
//! each other stay, as **stairs**, and any other segment there finds those that it crosses by two
//! binary searches. The rest go on to both children, and each has paid for that with a crossing.
//!
//! In a leaf, the rest cross each other just where their orders at the two walls differ, which is
//! the dominance reporting of §4. They and the leaf's few endpoints are then tried against each other.

use std::ops::Range;

use super::collector::{Candidates, Tally};
use crate::backend::{Buffer, Model};
use crate::cascade::sort::merge_levels;
use crate::error::Result;
use crate::kernels::primitives::scan::combine::MAX;
use crate::kernels::segments::intersect::leaves::crossing_filter::{
    CROSSING, ENDPOINTS, JOINED, PROVEN, REST, STAIRS, Search, SlabFilter, TOUCHING,
};
use crate::kernels::segments::intersect::leaves::list_endpoints;
use crate::kernels::segments::intersect::stairs::{
    choose_stairs, crossed_stairs, push_down, report_inversions, touched_stairs,
};
use crate::kernels::segments::segment::{JOINT, TOUCH};
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::slab::Entry;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::arrange::Selection;
use crate::primitives::merge::Arena;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::runs;
use crate::segments::segment_tree::{Columns, SegmentTree};

/// With more entries than this to hand down, and more than one node can have, half the nodes go at
/// a time. So memory stays bounded however many pairs there are.
const MAX_HANDED_DOWN: u32 = if cfg!(test) { 1 } else { 1 << 21 };

pub(super) fn search(sweep: &SegmentTree, widest: u32, tally: &mut Tally) -> Result<()> {
    if sweep.slabs().width > 1 {
        let mut descent = Descent { sweep, widest, tally };
        descent.descend(1..2, &descent.listed(sweep.backend.zeroed(0)?)?)?;
    }
    search_leaves(sweep, widest, tally)
}

/// The pairs that meet in a leaf in which both have an endpoint.
pub(super) fn search_leaves(sweep: &SegmentTree, widest: u32, tally: &mut Tally) -> Result<()> {
    Descent { sweep, widest, tally }.visit(
        0,
        ENDPOINTS,
        &List::of_endpoints(sweep)?,
        &sweep.backend.zeroed(0)?,
    )?;
    search_joints(sweep, widest, tally)
}

/// The pairs that only share an endpoint or are the same, if those count.
pub(super) fn search_joints(sweep: &SegmentTree, widest: u32, tally: &mut Tally) -> Result<()> {
    if widest < JOINT {
        return Ok(());
    }
    Descent { sweep, widest, tally }.touch(
        0,
        Search { rule: JOINED, listing: ENDPOINTS },
        &List::of_endpoints(sweep)?,
    )
}

/// A node and an id for each entry, and where each node's entries start.
struct List {
    members: Buffer<Keyed>,
    starts: Buffer<u32>,
}

impl List {
    fn of_endpoints(sweep: &SegmentTree) -> Result<Self> {
        let (backend, slabs) = (&sweep.backend, sweep.slabs());
        let mut members = backend.zeroed(slabs.endpoint_count)?;
        backend.run(slabs.endpoint_count, list_endpoints::Step { slabs, list: &mut members })?;
        Ok(Self { members, starts: backend.zeroed(0)? })
    }
}

struct Descent<'a, 'b> {
    sweep: &'a SegmentTree,
    /// The last kind of meeting that counts.
    widest: u32,
    tally: &'a mut Tally<'b>,
}

impl Descent<'_, '_> {
    fn listed(&self, members: Buffer<Keyed>) -> Result<List> {
        let starts = runs(&self.sweep.backend, &members, 2 * self.sweep.slabs().width)?.starts;
        Ok(List { members, starts })
    }

    /// Searches everything below `parents`, which hand down their part of `rest`.
    fn descend(&mut self, parents: Range<u32>, rest: &List) -> Result<()> {
        let (sweep, backend, slabs) = (self.sweep, &self.sweep.backend, self.sweep.slabs());
        let rest_start = backend.read_one(&rest.starts, parents.start)?;
        let handed = backend.read_one(&rest.starts, parents.end)? - rest_start;
        if handed > MAX_HANDED_DOWN.max(sweep.segments.len()) {
            let middle = parents.start.midpoint(parents.end);
            self.descend(parents.start..middle, rest)?;
            return self.descend(middle..parents.end, rest);
        }
        let (start, end) = (2 * parents.start, 2 * parents.end);
        let height = slabs.width.ilog2() - start.ilog2();
        let mut entries = sweep.covers(Nodes { heights: 1 << height, start, end }, 2 * handed)?;
        let entries_start = entries.len() - 2 * handed;
        let step = push_down::Step {
            slabs,
            rest_start,
            entries_start,
            rest: &rest.members,
            entries: &mut entries,
        };
        backend.run(2 * handed, step)?;

        let rest = self.search_level(height, entries)?;
        if height > 0 { self.descend(start..end, &rest) } else { Ok(()) }
    }

    /// Finds the pairs that have a stair, and in leaves all the others too. Returns the rest.
    fn search_level(&mut self, height: u32, entries: Buffer<Entry>) -> Result<List> {
        let (sweep, backend, len) = (self.sweep, &self.sweep.backend, entries.len());
        if len == 0 {
            return self.listed(backend.zeroed(0)?);
        }
        let Columns { members, ranks, .. } =
            &sweep.sorted(sweep.sorted(entries, false)?.entries, true)?;
        let (maxima, mut flags) =
            (&prefixes(backend, MAX, ranks)?, [backend.zeroed(len)?, backend.zeroed(len)?]);
        let ([is_stair, is_rest], ranked) = (&mut flags, &mut backend.zeroed(len)?);
        backend
            .run(len, choose_stairs::Step { ranks, maxima, members, ranked, is_stair, is_rest })?;
        let [stairs, others] = flags.map(|flags| Selection::new(backend, flags));
        let (stairs, others) = (stairs?.take(backend, members, 0, 0)?, others?);

        let rest = self.listed(others.take(backend, members, 0, 0)?)?;
        self.visit(height, STAIRS, &self.listed(stairs)?, &rest.members)?;
        if height == 0 && others.len > 0 {
            self.visit(0, REST, &rest, &backend.zeroed(0)?)?;
            self.invert(others.take(backend, ranked, 0, others.len)?, others.len)?;
        }
        Ok(rest)
    }

    /// Pairs the endpoints' segments, and those of `rest`, with what they meet in a list.
    fn visit(
        &mut self,
        height: u32,
        listing: u32,
        list: &List,
        rest: &Buffer<Keyed>,
    ) -> Result<()> {
        let (backend, slabs) = (&self.sweep.backend, self.sweep.slabs());
        let rule = if listing == STAIRS { PROVEN } else { CROSSING };
        let (sieve, List { members, starts }) =
            (SlabFilter { slabs, search: Search { rule, listing } }, list);
        let mut runs = backend.zeroed(slabs.endpoint_count + rest.len())?;
        backend.run(
            runs.len(),
            crossed_stairs::Step { sieve, height, list: members, starts, rest, runs: &mut runs },
        )?;
        self.tally.add(sieve, &Candidates::new(backend, runs)?, members)?;
        if self.widest >= TOUCH {
            self.touch(height, Search { rule: TOUCHING, listing }, list)?;
        }
        Ok(())
    }

    fn touch(&mut self, height: u32, search: Search, list: &List) -> Result<()> {
        let (SegmentTree { backend, event_points, event_point_of, .. }, slabs) =
            (self.sweep, self.sweep.slabs());
        let (sieve, List { members: list, starts }) = (SlabFilter { slabs, search }, list);
        let mut runs = backend.zeroed(slabs.endpoint_count)?;
        let step = touched_stairs::Step {
            sieve,
            height,
            event_point_of,
            event_points,
            list,
            starts,
            runs: &mut runs,
        };
        backend.run(slabs.endpoint_count, step)?;
        self.tally.add(sieve, &Candidates::new(backend, runs)?, list)
    }

    /// Pairs those of the first `len` items whose keys are out of order.
    fn invert(&mut self, items: Buffer<Keyed>, len: u32) -> Result<()> {
        let backend = &self.sweep.backend;
        let sieve = SlabFilter {
            slabs: self.sweep.slabs(),
            search: Search { rule: PROVEN, listing: REST },
        };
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
            self.tally.add(sieve, &Candidates::new(backend, runs)?, items)?;
        }
        Ok(())
    }
}
