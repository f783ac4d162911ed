//! Checks on points and boxes, and their coordinates as integers. This runs on the host.

use rayon::prelude::*;

use crate::error::{Error, Result, within_limit};
use crate::geometry::float::ordinal;
use crate::geometry::{Coordinate, Point, widen};
use crate::kernels::orthogonal::mark::{Mark, NUMBER_BITS};

/// Leaves room for the four corners of each.
const MAX_OBJECTS: u32 = 1 << (NUMBER_BITS - 3);

/// The nudges of marks, in order. A object's own coordinate may be a little below or above its value,
/// for an open end, and a query's goes between those.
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

pub(super) fn ordinal_of(value: impl Coordinate) -> u64 {
    ordinal(value.into())
}

/// A mark for each of `len` numbers, from its coordinate and its tie_break.
pub(super) fn marks(len: usize, mark: impl Fn(usize) -> (u64, u32) + Sync) -> Vec<Mark> {
    let numbered = |number| {
        let (ordinal, tie_break) = mark(number);
        Mark::new(ordinal, tie_break, number as u32)
    };
    (0..len).into_par_iter().map(numbered).collect()
}

/// Refuses too many objects, and names the first that has a fault.
pub(super) fn check<T: Sync>(
    objects: &[T],
    what: &'static str,
    fault: impl Fn(&T) -> Option<Fault> + Sync,
) -> Result<()> {
    within_limit(objects.len(), MAX_OBJECTS, "points, boxes or segments in one list")?;
    let faulty = objects.par_iter().position_first(|object| fault(object).is_some());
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

/// Segments as boxes. `fault` is given whether one has a width, and whether it has a height.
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
    Ok(segments.par_iter().map(ends).map(corners).collect())
}
