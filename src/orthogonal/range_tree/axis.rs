//! One axis of an index. On it, either the items are intervals and the queries are points, or the
//! reverse. An interval is said to have *extent*.
//!
//! The items' coordinates are sorted, which reduces each item and each query to a [`Span`] of the
//! leaves of a complete binary tree. If the items are points, there is a leaf for each of them. If
//! they are intervals, there is a leaf for each gap between their endpoints.

use crate::backend::step::Record;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::range_tree::{
    assign_to_nodes, make_spans, rank_queries, regroup, route_probes,
};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::kernels::shared::span::{COVER, PATH, Span};
use crate::orthogonal::input::{AFTER, AT, BEFORE, marks};
use crate::orthogonal::ranking::Ranking;
use crate::primitives::arrange::distinct;
use crate::primitives::scan::offsets_from_counts;

pub(super) const MAX_ENTRIES: u32 = 1 << 29;
/// What an error calls the things that [`MAX_ENTRIES`] limits.
pub(super) const ENTRIES: &str = "entries in an orthogonal index";

pub(super) struct Axis {
    /// Whether the items are intervals on this axis, and so the queries are points.
    pub(super) has_extent: bool,
    /// The items' coordinates, in sorted order.
    marks: Buffer<Mark>,
    /// If this axis splits the items into groups, one entry for each new group, in sorted order.
    /// Its high word is the group before the split, and its low word is the node on this axis.
    pub(super) groups: Buffer<WideKeyed>,
}

/// The marks of `len` objects: one for a point, and two for an interval. `bound(number, side)`
/// gives an object's lower (0) or upper (1) bound. The tie-breaks make the intervals closed.
fn marks_of(len: usize, has_extent: bool, bound: impl Fn(usize, usize) -> u64 + Sync) -> Vec<Mark> {
    match has_extent {
        true => marks(2 * len, |i| (bound(i / 2, i % 2), [BEFORE, AFTER][i % 2])),
        false => marks(len, |i| (bound(i, 0), AT)),
    }
}

/// Converts the positions of some objects' marks to their spans of leaves.
fn spans_of(
    backend: &Backend,
    positions: &Buffer<u32>,
    has_extent: bool,
    first_leaf: u32,
) -> Result<Buffer<Span>> {
    let has_extent = u32::from(has_extent);
    let mut spans = backend.zeroed(positions.len() >> has_extent)?;
    backend.run(
        spans.len(),
        make_spans::Step { has_extent, first_leaf, positions, spans: &mut spans },
    )?;
    Ok(spans)
}

impl Axis {
    /// Sorts the items' coordinates. Returns the axis, each item's span, and the numbers of the
    /// marks in sorted order.
    pub(super) fn new(
        backend: &Backend,
        len: usize,
        has_extent: bool,
        bound: impl Fn(usize, usize) -> u64 + Sync,
    ) -> Result<(Self, Buffer<Span>, Buffer<u32>)> {
        let marks = backend.upload(marks_of(len, has_extent, bound))?;
        let (Ranking { order, ref positions }, marks) =
            Ranking::of(backend, Natural::new(), marks, Schedule::Auto)?;
        let spans = spans_of(backend, positions, has_extent, 1)?;
        Ok((Self { has_extent, marks, groups: backend.zeroed(0)? }, spans, order))
    }

    /// The number of leaves. It leaves at least one spare leaf at each end, so that every span has
    /// a leaf on both sides.
    pub(super) fn width(&self) -> u32 {
        (self.marks.len() + 2).next_power_of_two()
    }

    pub(super) fn bytes(&self) -> usize {
        self.marks.bytes() + self.groups.bytes()
    }

    /// Locates `len` queries among the items' coordinates, and returns their spans.
    pub(super) fn rank(
        &self,
        backend: &Backend,
        len: usize,
        bound: impl Fn(usize, usize) -> u64 + Sync,
    ) -> Result<Buffer<Span>> {
        let mut queries = backend.upload(marks_of(len, !self.has_extent, bound))?;
        if backend.kind() == BackendKind::Cpu {
            // Binary searches in sorted order find their paths in the cache, which more than pays
            // for the sort.
            queries = merge_sorted(backend, Natural::new(), queries, Schedule::Auto)?;
        }
        let (queries, marks, positions) =
            (&queries, &self.marks, &mut backend.zeroed(queries.len())?);
        backend.run(
            queries.len(),
            rank_queries::Step { mark_count: marks.len(), marks, queries, positions },
        )?;
        spans_of(backend, positions, !self.has_extent, u32::from(!self.has_extent))
    }

    /// Splits each group of items by their nodes on this axis, and returns the members of the new
    /// groups. A member has a group as its key and an item as its value. `kind` chooses the nodes,
    /// as in [`Span::node`].
    pub(super) fn group(
        &mut self,
        backend: &Backend,
        members: &Buffer<Keyed>,
        spans: &Buffer<Span>,
        kind: u32,
    ) -> Result<Buffer<Keyed>> {
        let width = self.width();
        let entries = count_and_write(backend, members.len(), |counting, slots, entries| {
            let step =
                assign_to_nodes::Step { kind, width, counting, members, spans, slots, entries };
            backend.run(members.len(), step)
        })?;
        let entries = &merge_sorted(backend, Natural::new(), entries, Schedule::Auto)?;
        let ((groups, heads), mut members) =
            (distinct(backend, Natural::new(), entries)?, backend.zeroed(entries.len())?);
        backend.run(
            entries.len(),
            regroup::Step { entries, slots: &heads.slots, members: &mut members },
        )?;
        self.groups = groups;
        Ok(members)
    }

    /// Replaces each probe by one for each of this axis's groups that it must search.
    pub(super) fn follow(
        &self,
        backend: &Backend,
        probes: &Buffer<Keyed>,
        spans: &Buffer<Span>,
    ) -> Result<Buffer<Keyed>> {
        let kind = if self.has_extent { PATH } else { COVER };
        let (width, groups, group_count) = (self.width(), &self.groups, self.groups.len());
        count_and_write(backend, probes.len(), |counting, slots, routed| {
            let step = route_probes::Step {
                kind,
                width,
                counting,
                group_count,
                probes,
                spans,
                groups,
                slots,
                routed,
            };
            backend.run(probes.len(), step)
        })
    }
}

/// Runs a kernel twice, to count its output and then to write it. `run` receives the kernel's
/// `counting` flag, its `slots` and its output buffer.
fn count_and_write<T: Record>(
    backend: &Backend,
    invocations: u32,
    mut run: impl FnMut(u32, &mut Buffer<u32>, &mut Buffer<T>) -> Result<()>,
) -> Result<Buffer<T>> {
    let mut counts = backend.zeroed(invocations)?;
    run(1, &mut counts, &mut backend.zeroed(0)?)?;
    // The limit leaves room for each entry to be copied to several levels of the last axis.
    let (mut slots, len) = offsets_from_counts(backend, &counts, MAX_ENTRIES / 8, ENTRIES)?;
    let mut output = backend.zeroed(len)?;
    run(0, &mut slots, &mut output)?;
    Ok(output)
}
