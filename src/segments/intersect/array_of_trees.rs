//! Intersection of axis-parallel segments, in O(log n) time and O(n log n + k) work for k pairs
//! (Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive Number of
//! Processors*, §6).
//!
//! A plane sweep would keep the horizontal segments under the sweep line in a search tree, and
//! query it with each vertical segment. The *array of trees* is a persistent form of that tree: it
//! holds the tree as it is after every event, so all the queries can run at once.
//!
//! Each segment has a leaf, with one event that inserts it and one that deletes it. A cascading
//! merge sorts the events under each node, and each event gets a *version* of that node, which
//! points to the latest versions of its children. A query finds the root's version for its time,
//! and then the range of leaves that it meets.
//!
//! Unlike the paper's, this structure also holds a sweep along y, to find the endpoints that lie
//! inside vertical segments. Its versions skip empty subtrees, so a leaf is reported in O(1).

use std::ops::Range;

use super::collector::PairCollector;
use super::leaves;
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
use crate::segments::segment_tree::SegmentTree;

/// This many versions take 2 GiB.
const MAX_VERSIONS: u32 = 1 << 27;

pub(super) fn search(
    tree: &SegmentTree,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    let (SegmentTree { backend, segments, .. }, segment_count) = (tree, tree.segments.len());
    if segment_count == 0 {
        return Ok(());
    }
    let ArrayOfTrees { ref leaves, ref events, first_event, ref versions } =
        ArrayOfTrees::new(tree)?;
    let first_version = versions.len() - 2 * segment_count;
    // Each segment makes one query for crossings, and four more if touches are wanted.
    let mut runs = backend.zeroed(if max_kind >= TOUCH { 5 } else { 1 } * segment_count)?;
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

    collector.add_emitted(runs, |tasks, task_count, append_buffer| {
        backend.run(
            task_count,
            report_leaves::Step { segment_count, segments, leaves, versions, tasks, append_buffer },
        )
    })?;
    leaves::search_joints(tree, max_kind, collector)
}

struct ArrayOfTrees {
    /// One for each segment, sorted by axis and then by the coordinate across that axis.
    leaves: Buffer<Endpoint>,
    /// The root's list, which has all the events in sorted order, starts at `first_event`.
    events: Buffer<Endpoint>,
    first_event: u32,
    /// The versions level by level from the leaves up, so the root's come last.
    versions: Buffer<Version>,
}

impl ArrayOfTrees {
    fn new(tree: &SegmentTree) -> Result<Self> {
        let (SegmentTree { backend, segments, schedule, .. }, len) = (tree, tree.segments.len());
        let mut leaves = backend.zeroed(len)?;
        backend.run(len, make_leaves::Step { segments, leaves: &mut leaves })?;
        let leaves = merge_sorted(backend, Natural::new(), leaves, *schedule)?;

        let (mut network, leaf_slots) = (Network::default(), 2 * len);
        let root = add_subtree(&mut network, 0..len, 0);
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

        // Whenever the cascade completes a level of lists, that level gets its versions.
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

/// Adds the merges of a balanced tree over `leaves`, which have two events each. Returns the root,
/// which is the last node added. `deadline` is the stage by which its list must be complete.
fn add_subtree(network: &mut Network, leaves: Range<u32>, deadline: i32) -> u32 {
    let middle = leaves.start + (leaves.end - leaves.start).div_ceil(2);
    let sources = [leaves.start..middle, middle..leaves.end].map(|half| match half.len() {
        0 => Source::NONE,
        1 => Source::Given(2 * half.start..2 * half.end),
        _ => Source::Child(add_subtree(network, half, deadline - STAGES_PER_LEVEL)),
    });
    network.join(sources, deadline, 0)
}
