//! All pairs among segments along the axes, in O(log n) time and O(n log n + k) work (Goodrich, *Intersecting Line
//! Segments in Parallel with an Output-Sensitive Number of Processors*, §6).
//!
//! A sweep would keep the segments that it meets in a tree. The array of trees has that tree as it is at every time:
//! a cascading merge sorts the events under each node, and labels each with the node's version from then on.

use std::ops::Range;

use super::collector::{Candidates, PAIRS, Tally};
use super::stairs;
use crate::backend::Buffer;
use crate::cascade::labels::Full;
use crate::cascade::network::{Network, STAGES_PER_LEVEL, Source};
use crate::cascade::pipeline::Pipeline;
use crate::cascade::sort::merge_sorted;
use crate::cascade::stage_plan::{Keep, StagePlan};
use crate::error::{Result, within_limit};
use crate::kernels::segments::intersect::array_of_trees::axis_segment::Version;
use crate::kernels::segments::intersect::array_of_trees::{
    make_events, make_leaves, make_versions, report_leaves, search_versions,
};
use crate::kernels::segments::segment::TOUCH;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::order::Natural;
use crate::primitives::merge::Arena;
use crate::primitives::scan::count_then_emit;
use crate::segments::segment_tree::SegmentTree;

/// They take 2 GiB.
const MAX_VERSIONS: u32 = 1 << 27;

pub(super) fn search(sweep: &SegmentTree, widest: u32, tally: &mut Tally) -> Result<()> {
    let (SegmentTree { backend, segments, .. }, segment_count) = (sweep, sweep.segments.len());
    if segment_count == 0 {
        return Ok(());
    }
    let Trees { ref leaves, ref events, first_event, ref versions } = Trees::new(sweep)?;
    let first_version = versions.len() - 2 * segment_count;
    let mut runs = backend.zeroed(if widest >= TOUCH { 5 } else { 1 } * segment_count)?;
    backend.run(
        runs.len(),
        search_versions::Step {
            segment_count,
            first_event,
            first_version,
            segments,
            leaves,
            events,
            versions,
            runs: &mut runs,
        },
    )?;

    let candidates = Candidates::for_listing(backend, runs)?;
    let len = candidates.task_count;
    tally.add_pairs(count_then_emit(backend, len, PAIRS, |append_buffer| {
        let shares = candidates.shares();
        backend.run(
            len,
            report_leaves::Step {
                segment_count,
                segments,
                leaves,
                versions,
                shares,
                append_buffer,
            },
        )
    })?)?;
    stairs::search_joints(sweep, widest, tally)
}

struct Trees {
    leaves: Buffer<Endpoint>,
    /// All of them in order, from `first_event` on.
    events: Buffer<Endpoint>,
    first_event: u32,
    /// Level by level, so the root's are last.
    versions: Buffer<Version>,
}

impl Trees {
    fn new(sweep: &SegmentTree) -> Result<Self> {
        let (SegmentTree { backend, segments, schedule, .. }, len) = (sweep, sweep.segments.len());
        let mut leaves = backend.zeroed(len)?;
        backend.run(len, make_leaves::Step { segments, leaves: &mut leaves })?;
        let leaves = merge_sorted(backend, Natural::new(), leaves, *schedule)?;

        let (mut network, leaf_slots) = (Network::default(), 2 * len);
        let root = join(&mut network, 0..len, 0);
        let stage_plan = StagePlan::new(backend, network, leaf_slots, *schedule, Keep::Recent)?;
        let inner: usize = (0..=root).map(|node| stage_plan.len(node) as usize).sum();
        let version_count =
            within_limit(leaf_slots as usize + inner, MAX_VERSIONS, "nodes in the array of trees")?;
        let (mut events, mut versions) =
            (backend.zeroed(stage_plan.arena_len())?, backend.zeroed(version_count)?);
        backend.run(
            len,
            make_events::Step {
                segments,
                leaves: &leaves,
                events: &mut events,
                versions: &mut versions,
            },
        )?;

        let mut pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), events)?;
        let (mut first_version, mut child_shift) = (leaf_slots, 0);
        while let Some(built) = pipeline.advance()? {
            let Some(Full { start, len, ref families }) = Full::among(backend, &built)? else {
                continue;
            };
            let (Arena { ranks, origins, .. }, versions) = (&pipeline.arena, &mut versions);
            let step = make_versions::Step {
                start,
                first_version,
                leaf_slots,
                child_shift,
                families,
                ranks,
                origins,
                versions,
            };
            backend.run(len, step)?;
            (first_version, child_shift) = (first_version + len, first_version.wrapping_sub(start));
        }
        Ok(Self {
            leaves,
            first_event: pipeline.list(root).start,
            events: pipeline.arena.items,
            versions,
        })
    }
}

/// Adds a balanced tree over some leaves, which have two events each. Its root is the last node.
fn join(network: &mut Network, leaves: Range<u32>, deadline: i32) -> u32 {
    let middle = leaves.start + (leaves.end - leaves.start).div_ceil(2);
    let sources = [leaves.start..middle, middle..leaves.end].map(|half| match half.len() {
        0 => Source::NONE,
        1 => Source::Given(2 * half.start..2 * half.end),
        _ => Source::Child(join(network, half, deadline - STAGES_PER_LEVEL)),
    });
    network.join(sources, deadline, 0)
}
