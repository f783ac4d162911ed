//! What is seen from a point, or from below (Atallah, Cole and Goodrich, *Cascading
//! Divide-and-Conquer*, §6.3).
//!
//! The endpoints are merged by direction up a tree that has a segment at each leaf. As a node
//! becomes full, each interval between its directions is labelled with the nearer of two segments.

use std::ops::Range;

use rayon::prelude::*;

use super::lines::{Lines, is_finite, plain};
use super::shadows::Covers;
use crate::backend::Backend;
use crate::cascade::Schedule;
use crate::cascade::labels::Full;
use crate::cascade::network::{Network, STAGES_PER_LEVEL, Source};
use crate::cascade::pipeline::Pipeline;
use crate::cascade::timetable::{Keep, Timetable};
use crate::error::{Error, Result};
use crate::geometry::crossing::Crossing;
use crate::geometry::orientation::orient;
use crate::geometry::{Point, Xy};
use crate::kernels::lib::keyed::Keyed;
use crate::kernels::lib::segment::NONE;
use crate::kernels::lib::view::{FIRST, View};
use crate::kernels::view_events::{self, EVENTS_PER_SEGMENT};
use crate::kernels::{run_heads, view_label};
use crate::primitives::arrange::copied;
use crate::primitives::merge::Arena;

/// A stretch of a segment that nothing hides.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct VisiblePiece {
    segment: u32,
    ends: [Xy; 2],
}

impl VisiblePiece {
    /// The segment's number. Of segments that overlap there, it is the lowest.
    pub fn segment(self) -> usize {
        self.segment as usize
    }

    /// Its ends, counterclockwise or from left to right, rounded to the nearest floats.
    pub fn ends(self) -> [[f64; 2]; 2] {
        self.ends
    }
}

/// The pieces of segments that are seen from `eye`, counterclockwise from the direction of +x by where
/// they begin. The segments must not cross, but may touch and overlap.
///
/// A segment whose line passes through the eye is seen edge-on: it has no piece and hides nothing,
/// even if the eye is on it. It takes O(log n) time and O(n log n) work, once
/// [`any_intersection`](super::any_intersection)'s check has passed.
///
/// ```
/// use geocascade::{Backend, segments::visible_from};
///
/// let (wall, screen) = ([[-4.0, 2.0], [4.0, 2.0]], [[0.0, 1.0], [9.0, 1.0]]);
/// let pieces = visible_from(&Backend::cpu(), &[wall, screen], [0.0, 0.0])?;
/// assert_eq!((pieces[0].segment(), pieces[0].ends()), (1, [[9.0, 1.0], [0.0, 1.0]]));
/// assert_eq!((pieces[1].segment(), pieces[1].ends()), (0, [[0.0, 2.0], [-4.0, 2.0]]));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::SegmentsCross`], which names a pair, or [`Error::NotFinite`].
pub fn visible_from(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    eye: impl Point,
) -> Result<Vec<VisiblePiece>> {
    let eye = plain(&eye);
    if !is_finite(eye) {
        return Err(Error::NotFinite { place: "the viewpoint".to_owned() });
    }
    backend.attempt(|backend| pieces(backend, segments, Some(eye)))
}

/// The pieces of segments that are seen from infinitely far below, from left to right. It is
/// [`visible_from`] in all else, so a vertical segment has no piece.
///
/// ```
/// use geocascade::{Backend, segments::lower_envelope};
///
/// let pieces = lower_envelope(&Backend::cpu(), &[[[0.0, 1.0], [4.0, 3.0]], [[2.0, 0.0], [9.0, 0.0]]])?;
/// assert_eq!((pieces[0].segment(), pieces[0].ends()), (0, [[0.0, 1.0], [2.0, 2.0]]));
/// assert_eq!(pieces[1].segment(), 1);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::SegmentsCross`], which names a pair, or [`Error::NotFinite`].
pub fn lower_envelope(
    backend: &Backend,
    segments: &[[impl Point; 2]],
) -> Result<Vec<VisiblePiece>> {
    backend.attempt(|backend| pieces(backend, segments, None))
}

fn pieces(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    eye: Option<Xy>,
) -> Result<Vec<VisiblePiece>> {
    let uploaded =
        Covers::uncrossed(backend, Lines::new(segments)?.upload(backend)?)?.0.sweep.segments;
    let view = View {
        eye: eye.unwrap_or_default(),
        is_from_below: eye.is_none().into(),
        segments: &uploaded,
    };
    let changes = changes(backend, view)?;

    // Around an eye, the last stretch runs on to the first change.
    let stretches = changes.par_iter().enumerate().filter(|(_, change)| change.1 != NONE);
    let ends_of = |number: u32| segments[number as usize].each_ref().map(plain);
    let piece = |(i, &(from, label)): (usize, &(Keyed, u32))| {
        let hit = |event: Keyed| {
            let [a, b] = ends_of(event.value / 2);
            let point = if (b < a) == event.value.is_multiple_of(2) { b } else { a };
            let sight = match eye {
                None => [[point[0], 0.0], [point[0], 1.0]],
                // Every segment has an event in this direction, wherever its ends are.
                Some([_, y]) if event.key == FIRST => [[0.0, y], [1.0, y]],
                Some(eye) => [eye, point],
            };
            meeting_point(ends_of(label / 2), sight)
        };
        VisiblePiece {
            segment: label / 2,
            ends: [hit(from), hit(changes[(i + 1) % changes.len()].0)],
        }
    };
    Ok(stretches.map(piece).collect())
}

/// Where a segment meets a line of sight.
fn meeting_point(segment: [Xy; 2], sight @ [a, b]: [Xy; 2]) -> Xy {
    let end = segment.into_iter().find(|&end| orient(a, b, end) == 0);
    end.unwrap_or_else(|| Crossing::of(segment, sight).nearest)
}

/// The directions at which what is seen changes, each with the label of what is seen after it.
fn changes(backend: &Backend, view: View) -> Result<Vec<(Keyed, u32)>> {
    let (mut network, count) = (Network::default(), view.segments.len());
    let root = merge_tree(&mut network, 0..count, 0);
    let len = EVENTS_PER_SEGMENT * count;
    let timetable = Timetable::new(backend, network, len, Schedule::Auto, Keep::Recent)?;
    let (mut events, labels) =
        (backend.zeroed(timetable.arena_len())?, &mut backend.zeroed(timetable.complete().end)?);
    backend.run(count, view_events::Step { view, events: &mut events, labels })?;

    let mut pipeline = Pipeline::new(backend, &timetable, view, events)?;
    while let Some(built) = pipeline.advance()? {
        let Some(Full { start, len, ref families }) = Full::among(backend, &built)? else {
            continue;
        };
        let Arena { ranks, origins, .. } = &pipeline.arena;
        backend.run(len, view_label::Step { view, start, families, ranks, origins, labels })?;
    }
    let (sorted, mut flags) = (
        copied(backend, view, &pipeline.arena.items, pipeline.list(root), len)?,
        backend.zeroed(len)?,
    );
    backend.run(len, run_heads::Step { order: view, sorted: &sorted, flags: &mut flags })?;

    let (events, is_head) = (backend.download(sorted)?, backend.download(flags)?);
    let labelled = events.into_iter().zip(backend.read(labels, pipeline.list(root))?).enumerate();
    let lasts: Vec<_> =
        labelled.filter(|(i, _)| is_head.get(i + 1) != Some(&0)).map(|(_, it)| it).collect();
    let mut seen = lasts.last().map_or(NONE, |last| last.1);
    Ok(lasts.into_iter().filter(|it| std::mem::replace(&mut seen, it.1) != it.1).collect())
}

/// Adds a balanced tree over the events of some segments, and returns its root.
fn merge_tree(network: &mut Network, segments: Range<u32>, deadline: i32) -> u32 {
    let middle = (segments.start + segments.end).div_ceil(2);
    let sources = [segments.start..middle, middle..segments.end].map(|half| match half.len() {
        0 | 1 => Source::Given(EVENTS_PER_SEGMENT * half.start..EVENTS_PER_SEGMENT * half.end),
        _ => Source::Child(merge_tree(network, half, deadline - STAGES_PER_LEVEL)),
    });
    network.join(sources, deadline, 0)
}
