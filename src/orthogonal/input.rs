//! Checks points, boxes and segments, and converts their coordinates to [`Mark`]s for sorting. This
//! runs on the host.

use crate::error::{Error, Result, within_limit};
use crate::geometry::float::ordinal;
use crate::geometry::{Coordinate, Point, widen};
use crate::kernels::orthogonal::mark::{Mark, NUMBER_BITS};
use crate::parallel;

/// The most objects in one list. The four corners of every box, together with the points, must fit
/// in a mark's number.
const MAX_OBJECTS: u32 = 1 << (NUMBER_BITS - 3);

/// The tie-breaks, in the order in which they sort among marks with equal coordinates. A point is
/// [`AT`] its value, and the open end of a segment is just below or just above it. A bound that is
/// compared with those goes [`BEFORE`] or [`AFTER`] the points at its value.
pub(super) const JUST_BELOW: u32 = 0;
pub(super) const BEFORE: u32 = 1;
pub(super) const AT: u32 = 2;
pub(super) const AFTER: u32 = 3;
pub(super) const JUST_ABOVE: u32 = 4;

/// What is wrong with a point, a box or a segment.
pub(super) enum Fault {
    Nan,
    Shape(&'static str),
}

/// An integer that sorts as the coordinate does.
pub(super) fn ordinal_of(value: impl Coordinate) -> u64 {
    ordinal(value.into())
}

/// Makes the marks numbered `0..len`. `mark` gives the ordinal and the tie-break of each.
pub(super) fn marks(len: usize, mark: impl Fn(usize) -> (u64, u32) + Sync) -> Vec<Mark> {
    let numbered = |number| {
        let (ordinal, tie_break) = mark(number);
        Mark::new(ordinal, tie_break, number as u32)
    };
    parallel::tabulate(len, numbered)
}

/// Refuses a list that is too long, or names its first object that has a fault. `what` is the word
/// for one object in the error.
pub(super) fn check<T: Sync>(
    objects: &[T],
    what: &'static str,
    fault: impl Fn(&T) -> Option<Fault> + Sync,
) -> Result<()> {
    within_limit(objects.len(), MAX_OBJECTS, "points, boxes or segments in one list")?;
    let faulty = parallel::position(objects.len(), |i| fault(&objects[i]).is_some());
    match faulty.and_then(|number| Some((number, fault(&objects[number])?))) {
        Some((number, Fault::Nan)) => Err(Error::NonFinite { what, number }),
        Some((number, Fault::Shape(fault))) => Err(Error::Misshapen { what, number, fault }),
        None => Ok(()),
    }
}

pub(super) fn nan_fault(coordinates: &[impl Coordinate]) -> Option<Fault> {
    coordinates.iter().any(|&value| value.into().is_nan()).then_some(Fault::Nan)
}

pub(super) fn check_points<C: Coordinate, const D: usize>(
    points: &[[C; D]],
    what: &'static str,
) -> Result<()> {
    check(points, what, |point| nan_fault(point))
}

pub(super) fn box_fault<C: Coordinate, const D: usize>(
    corners @ [low, high]: &[[C; D]; 2],
) -> Option<Fault> {
    let is_inverted = low.iter().zip(high).any(|(&low, &high)| low.into() > high.into());
    nan_fault(corners.as_flattened())
        .or(is_inverted.then_some(Fault::Shape("has a minimum above its maximum")))
}

pub(super) fn check_boxes<C: Coordinate, const D: usize>(boxes: &[[[C; D]; 2]]) -> Result<()> {
    check(boxes, "box", box_fault)
}

/// Checks segments, and returns their bounding boxes. `fault` is told whether a segment extends in
/// x and whether it extends in y, and says what is wrong with that shape, if anything.
pub(super) fn boxed<P: Point>(
    segments: &[[P; 2]],
    what: &'static str,
    fault: impl Fn([bool; 2]) -> Option<&'static str> + Sync,
) -> Result<Vec<[[f64; 2]; 2]>> {
    let ends = |segment: &[P; 2]| segment.each_ref().map(widen);
    check(segments, what, |segment| {
        let ends @ [a, b] = ends(segment);
        nan_fault(ends.as_flattened())
            .or_else(|| fault([0, 1].map(|i| a[i] != b[i])).map(Fault::Shape))
    })?;
    let corners =
        |[a, b]: [[f64; 2]; 2]| [f64::min, f64::max].map(|pick| [0, 1].map(|i| pick(a[i], b[i])));
    Ok(parallel::tabulate(segments.len(), |i| corners(ends(&segments[i]))))
}
