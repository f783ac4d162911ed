//! The searches of the segment tree that test all pairs of a short list.
//!
//! A leaf's slab holds 32 endpoints, so the segments that end in it can be tested against each
//! other in O(n) work over all leaves. A crossing counts only in the leaf that contains it, and a
//! touch only at the first endpoint that lies inside the other segment. So no pair is found twice.
//!
//! A *joint* is a pair that shares only an endpoint. The tree treats segments as a little shorter
//! than they are, so it never sees one. Joints are found among the endpoints at each point.

use super::candidates::Candidates;
use super::collector::PairCollector;
use crate::backend::Buffer;
use crate::error::Result;
use crate::kernels::segments::intersect::leaves::crossing_filter::CrossingFilter;
use crate::kernels::segments::intersect::leaves::joint_filter::JointFilter;
use crate::kernels::segments::intersect::leaves::{
    crossing_candidates, joint_candidates, list_endpoints, touch_candidates,
};
use crate::kernels::segments::intersect::touch_filter::TouchFilter;
use crate::kernels::segments::segment::{JOINT, TOUCH};
use crate::kernels::shared::keyed::Keyed;
use crate::segments::segment_tree::SegmentTree;

/// Finds the pairs that meet in a leaf in which both have an endpoint, and then the joints.
pub(super) fn search(
    tree: &SegmentTree,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    search_list(tree, &endpoint_list(tree)?, None, max_kind, collector)?;
    search_joints(tree, max_kind, collector)
}

/// Tests the segment of each endpoint against every segment that `list` has for its leaf.
///
/// `starts` gives the index in `list` of each node's first entry. Without it, `list` must be the
/// list of all endpoints, in which every leaf has the same length.
pub(super) fn search_list(
    tree: &SegmentTree,
    list: &Buffer<Keyed>,
    starts: Option<&Buffer<u32>>,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    let (SegmentTree { backend, event_points, event_point_of, .. }, slabs) = (tree, tree.slabs());
    let (lists_endpoints, unused) = (starts.is_none().into(), backend.zeroed(0)?);
    let starts = starts.unwrap_or(&unused);

    let mut runs = backend.zeroed(slabs.endpoint_count)?;
    backend.run(
        runs.len(),
        crossing_candidates::Step { slabs, lists_endpoints, starts, runs: &mut runs },
    )?;
    collector.add(
        CrossingFilter { slabs, lists_endpoints },
        &Candidates::new(backend, runs)?,
        list,
    )?;
    if max_kind < TOUCH {
        return Ok(());
    }

    let mut runs = backend.zeroed(slabs.endpoint_count)?;
    let step = touch_candidates::Step {
        slabs,
        lists_endpoints,
        event_point_of,
        event_points,
        starts,
        runs: &mut runs,
    };
    backend.run(slabs.endpoint_count, step)?;
    collector.add(TouchFilter { slabs, lists_endpoints }, &Candidates::new(backend, runs)?, list)
}

/// Finds the pairs that share only an endpoint or are identical, if `max_kind` asks for those.
pub(super) fn search_joints(
    tree: &SegmentTree,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    if max_kind < JOINT {
        return Ok(());
    }
    let (SegmentTree { backend, event_points, event_point_of, .. }, slabs) = (tree, tree.slabs());
    let (list, mut runs) = (endpoint_list(tree)?, backend.zeroed(slabs.endpoint_count)?);
    let step = joint_candidates::Step {
        endpoints: slabs.endpoints,
        event_point_of,
        event_points,
        runs: &mut runs,
    };
    backend.run(slabs.endpoint_count, step)?;
    collector.add(JointFilter { slabs }, &Candidates::new(backend, runs)?, &list)
}

/// All the endpoints in sweep order, as a list of candidates.
fn endpoint_list(tree: &SegmentTree) -> Result<Buffer<Keyed>> {
    let (backend, slabs) = (&tree.backend, tree.slabs());
    let mut list = backend.zeroed(slabs.endpoint_count)?;
    backend.run(slabs.endpoint_count, list_endpoints::Step { slabs, list: &mut list })?;
    Ok(list)
}
