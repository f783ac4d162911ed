//! One axis of an index, on which either the items or the queries have extent.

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
pub(super) const ENTRIES: &str = "entries in an orthogonal index";

pub(super) struct Axis {
    /// Whether it is the items that have extent.
    pub(super) has_extent: bool,
    marks: Buffer<Mark>,
    /// If members are grouped on this axis, the node and the old group of each new group.
    pub(super) groups: Buffer<WideKeyed>,
}

/// The marks of `len` objects, each with two if it has extent. `bound` gives a object's lower or upper one.
fn marks_of(len: usize, has_extent: bool, bound: impl Fn(usize, usize) -> u64 + Sync) -> Vec<Mark> {
    match has_extent {
        true => marks(2 * len, |i| (bound(i / 2, i % 2), [BEFORE, AFTER][i % 2])),
        false => marks(len, |i| (bound(i, 0), AT)),
    }
}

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
    /// Also returns the items' spans, and their marks' numbers in order.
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

    /// The number of leaves.
    pub(super) fn width(&self) -> u32 {
        (self.marks.len() + 2).next_power_of_two()
    }

    pub(super) fn bytes(&self) -> usize {
        self.marks.bytes() + self.groups.bytes()
    }

    /// The spans of some queries.
    pub(super) fn rank(
        &self,
        backend: &Backend,
        len: usize,
        bound: impl Fn(usize, usize) -> u64 + Sync,
    ) -> Result<Buffer<Span>> {
        let mut queries = backend.upload(marks_of(len, !self.has_extent, bound))?;
        if backend.kind() == BackendKind::Cpu {
            // Searches in order find their paths in the cache, which more than pays for the sort.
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

    /// Parts each group of items by their nodes of a kind, and returns the members of the new groups.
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

    /// Sends each probe on to the groups that it must search.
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
