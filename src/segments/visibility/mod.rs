//! Visibility from a point, and the lower envelope, which is visibility from infinitely far below.
//!
//! The input is segments that do not cross, and the output is the pieces of them that are seen, in
//! order. A segment tree first checks that none cross. [`directions`] then finds the directions at
//! which the visible segment changes, exactly, in O(log n) time and O(n log n) work. This file
//! turns those into pieces, and only there is any coordinate rounded.

mod directions;

use super::lines::{LineSource, Lines};
use super::options::Options;
use super::segment_tree::shadows::ShadowIndex;
use crate::backend::Backend;
use crate::error::{Error, Result};
use crate::geometry::crossing::Crossing;
use crate::geometry::orientation::orient;
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::visibility::view::{FIRST, View};
use crate::kernels::shared::keyed::Keyed;
use crate::parallel;
use directions::changes;

/// A part of a segment that no other segment hides.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct VisiblePiece {
    segment: u32,
    ends: [Xy; 2],
}

impl VisiblePiece {
    /// The segment's number. If several segments overlap along this piece, it is the lowest of
    /// their numbers.
    pub fn segment(self) -> usize {
        self.segment as usize
    }

    /// The piece's ends, rounded to the nearest floats. They are in counterclockwise order around
    /// an eye, or from left to right in a lower envelope.
    pub fn ends(self) -> [[f64; 2]; 2] {
        self.ends
    }
}

/// The pieces of segments that are seen from `eye`. They are ordered by where they begin,
/// counterclockwise from the direction of +x. The segments must not cross, but may touch and
/// overlap.
///
/// A segment whose line passes through the eye is seen edge-on: it has no piece and hides nothing,
/// even if the eye is on it.
///
/// It first checks for crossings, as [`any_intersection`](super::any_intersection) does. After that
/// it takes O(log n) time and O(n log n) work.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Options, visible_from};
///
/// let (wall, screen) = ([[-4.0, 2.0], [4.0, 2.0]], [[0.0, 1.0], [9.0, 1.0]]);
/// let pieces = visible_from(&Backend::cpu(), &[wall, screen], [0.0, 0.0], Options::new())?;
/// assert_eq!((pieces[0].segment(), pieces[0].ends()), (1, [[9.0, 1.0], [0.0, 1.0]]));
/// assert_eq!((pieces[1].segment(), pieces[1].ends()), (0, [[0.0, 2.0], [-4.0, 2.0]]));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::SegmentsCross`], which names a pair, or [`Error::NonFinite`].
pub fn visible_from(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    eye: impl Point,
    options: Options,
) -> Result<Vec<VisiblePiece>> {
    let eye = plain(&eye);
    if !is_finite(eye) {
        return Err(Error::NonFinite { what: "viewpoint", number: 0 });
    }
    pieces_of(backend, segments, Some(eye), options)
}

/// The pieces of segments that are seen from infinitely far below, from left to right. The rules
/// are those of [`visible_from`], so a vertical segment is seen edge-on and has no piece.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Options, lower_envelope};
///
/// let segments = [[[0.0, 1.0], [4.0, 3.0]], [[2.0, 0.0], [9.0, 0.0]]];
/// let pieces = lower_envelope(&Backend::cpu(), &segments, Options::new())?;
/// assert_eq!((pieces[0].segment(), pieces[0].ends()), (0, [[0.0, 1.0], [2.0, 2.0]]));
/// assert_eq!(pieces[1].segment(), 1);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::SegmentsCross`], which names a pair, or [`Error::NonFinite`].
pub fn lower_envelope(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    options: Options,
) -> Result<Vec<VisiblePiece>> {
    pieces_of(backend, segments, None, options)
}

/// Calls [`pieces`], which is not generic, on the caller's type of point.
fn pieces_of(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    eye: Option<Xy>,
    options: Options,
) -> Result<Vec<VisiblePiece>> {
    let ends_of = |number: u32| segments[number as usize].each_ref().map(plain);
    backend.attempt(|backend| pieces(backend, (&|| Lines::new(segments), &ends_of), eye, options))
}

/// The visible pieces from an eye, or from below if there is none.
fn pieces(
    backend: &Backend,
    (source, ends_of): (LineSource<'_>, &(dyn Fn(u32) -> [Xy; 2] + Sync)),
    eye: Option<Xy>,
    options: Options,
) -> Result<Vec<VisiblePiece>> {
    let lines = source()?.upload(backend)?;
    let uploaded = ShadowIndex::uncrossed(backend, lines, options.method)?.0.tree.segments;
    let view = View {
        eye: eye.unwrap_or_default(),
        is_from_below: eye.is_none().into(),
        segments: &uploaded,
    };
    let changes = changes(backend, view, options)?;

    // A piece runs from one change to the next. Around an eye, the last one wraps round to the
    // first change.
    let piece = |i: usize| {
        let (from, label) = changes[i];
        let hit = |event: Keyed| {
            let [a, b] = ends_of(event.value / 2);
            let point = if (b < a) == event.value.is_multiple_of(2) { b } else { a };
            let sight = match eye {
                None => [[point[0], 0.0], [point[0], 1.0]],
                // Every segment has an event in the first direction, so this one need not point at
                // an endpoint.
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
    Ok(parallel::flat_map(changes.len(), |i| (changes[i].1 != NONE).then(|| piece(i))))
}

/// The point at which a segment meets a line of sight: an endpoint if one is on that line, and
/// otherwise the crossing, rounded.
fn meeting_point(segment: [Xy; 2], sight @ [a, b]: [Xy; 2]) -> Xy {
    let end = segment.into_iter().find(|&end| orient(a, b, end) == 0);
    end.unwrap_or_else(|| Crossing::of(segment, sight).nearest)
}
