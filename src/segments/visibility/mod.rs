//! What is seen from a point, or from below.

mod directions;

use rayon::prelude::*;

use super::Options;
use super::lines::Lines;
use super::segment_tree::shadows::ShadowIndex;
use crate::backend::Backend;
use crate::error::{Error, Result};
use crate::geometry::crossing::Crossing;
use crate::geometry::orientation::orient;
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::visibility::view::{FIRST, View};
use crate::kernels::shared::keyed::Keyed;
use directions::changes;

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
    backend.attempt(|backend| pieces(backend, segments, Some(eye), options))
}

/// The pieces of segments that are seen from infinitely far below, from left to right. It is
/// [`visible_from`] in all else, so a vertical segment has no piece.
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
    backend.attempt(|backend| pieces(backend, segments, None, options))
}

fn pieces(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    eye: Option<Xy>,
    options: Options,
) -> Result<Vec<VisiblePiece>> {
    let uploaded =
        ShadowIndex::uncrossed(backend, Lines::new(segments)?.upload(backend)?, options.method)?
            .0
            .tree
            .segments;
    let view = View {
        eye: eye.unwrap_or_default(),
        is_from_below: eye.is_none().into(),
        segments: &uploaded,
    };
    let changes = changes(backend, view, options)?;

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
