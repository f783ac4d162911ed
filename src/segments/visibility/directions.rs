//! Finds which segment is seen in each direction, by a cascading merge or with a nested tree.
//!
//! Both methods give the distinct directions of the endpoints in order, and the label of what is
//! seen just after each. [`make_view_events`] defines events and labels.

use std::ops::Range;

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::labels::Full;
use crate::cascade::network::{Network, STAGES_PER_LEVEL, Source};
use crate::cascade::pipeline::Pipeline;
use crate::cascade::sort::merge_sorted;
use crate::cascade::stage_plan::{Keep, StagePlan};
use crate::error::Result;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::visibility::make_view_events::EVENTS_PER_SEGMENT;
use crate::kernels::segments::visibility::view::View;
use crate::kernels::segments::visibility::{label_nearest, make_fragments, make_view_events};
use crate::kernels::shared::keyed::Keyed;
use crate::primitives::arrange::{copied, distinct};
use crate::primitives::merge::Arena;
use crate::segments::nested::of_segments::NestedSegments;
use crate::segments::options::{Method, Options};

/// The directions at which the visible segment changes, each with the label of what is seen after
/// it.
pub(super) fn changes(
    backend: &Backend,
    view: View,
    options: Options,
) -> Result<Vec<(Keyed, u32)>> {
    let (directions, labels) = match options.method {
        Method::Nested => by_nested_tree(backend, view, options.seed)?,
        _ => by_merging(backend, view)?,
    };
    // Directions wrap around, so the first is compared with the last.
    let mut seen = labels.last().copied().unwrap_or(NONE);
    let labelled = backend.download(directions)?.into_iter().zip(labels);
    Ok(labelled.filter(|it| std::mem::replace(&mut seen, it.1) != it.1).collect())
}

/// The three events of each segment, and their labels, at the start of buffers that have the given
/// lengths.
fn events(backend: &Backend, view: View, lens: [u32; 2]) -> Result<(Buffer<Keyed>, Buffer<u32>)> {
    let (mut events, mut labels) = (backend.zeroed(lens[0])?, backend.zeroed(lens[1])?);
    backend.run(
        view.segments.len(),
        make_view_events::Step { view, events: &mut events, labels: &mut labels },
    )?;
    Ok((events, labels))
}

/// The method of Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §6.3. The events are
/// merged up a tree that has one segment at each leaf. When a node's list becomes full, each of its
/// events is labelled with the nearer of the segments that the two children see there.
fn by_merging(backend: &Backend, view: View) -> Result<(Buffer<Keyed>, Vec<u32>)> {
    let (mut network, len) = (Network::default(), EVENTS_PER_SEGMENT * view.segments.len());
    let root = merge_tree(&mut network, 0..view.segments.len(), 0);
    let stage_plan = StagePlan::new(backend, network, len, Schedule::Auto, Keep::Recent)?;
    let (events, ref mut labels) =
        events(backend, view, [stage_plan.arena_len(), stage_plan.complete().end])?;

    let mut pipeline = Pipeline::new(backend, &stage_plan, view, events)?;
    while let Some(built) = pipeline.advance()? {
        let Some(Full { start, len, ref families }) = Full::among(backend, &built)? else {
            continue;
        };
        let Arena { ranks, origins, .. } = &pipeline.arena;
        backend.run(len, label_nearest::Step { view, start, families, ranks, origins, labels })?;
    }
    let (directions, heads) = distinct(
        backend,
        view,
        &copied(backend, view, &pipeline.arena.items, pipeline.list(root), len)?,
    )?;
    // Of the events in one direction, only the last has a correct label.
    let is_last = backend.download(heads.flags)?.into_iter().skip(1).chain([1]);
    let labels = backend.read(labels, pipeline.list(root))?.into_iter().zip(is_last);
    Ok((directions, labels.filter(|it| it.1 == 1).map(|it| it.0).collect()))
}

/// The method of Reif and Sen, *Optimal Randomized Parallel Algorithms for Computational Geometry
/// I*, §4.2. It builds a nested tree in which directions take the place of x, and nearness that of
/// height. It then searches for the nearest segment just after each direction.
fn by_nested_tree(backend: &Backend, view: View, seed: u64) -> Result<(Buffer<Keyed>, Vec<u32>)> {
    let len = EVENTS_PER_SEGMENT * view.segments.len();
    let (events, labels) = &events(backend, view, [len; 2])?;
    let sorted = merge_sorted(
        backend,
        view,
        copied(backend, view, events, 0..len, len)?,
        Schedule::LevelByLevel,
    )?;
    let (directions, _) = distinct(backend, view, &sorted)?;
    let direction_count = directions.len();
    let tree =
        NestedSegments::new(backend, view.segments, len, seed, |spans, fragments, flags| {
            backend.run(
                len,
                make_fragments::Step {
                    view,
                    direction_count,
                    directions: &directions,
                    events,
                    labels,
                    spans,
                    fragments,
                    flags,
                },
            )
        })?;
    let shadows = backend.download(tree.shadows(
        backend,
        view.segments,
        &backend.zeroed(0)?,
        direction_count,
    )?)?;
    Ok((directions, shadows.iter().map(|shadow| shadow.nearest[1]).collect()))
}

/// Adds to the network a balanced tree of merges over the events of some segments, and returns its
/// root.
fn merge_tree(network: &mut Network, segments: Range<u32>, deadline: i32) -> u32 {
    let middle = (segments.start + segments.end).div_ceil(2);
    let sources = [segments.start..middle, middle..segments.end].map(|half| match half.len() {
        0 | 1 => Source::Given(EVENTS_PER_SEGMENT * half.start..EVENTS_PER_SEGMENT * half.end),
        _ => Source::Child(merge_tree(network, half, deadline - STAGES_PER_LEVEL)),
    });
    network.join(sources, deadline, 0)
}
