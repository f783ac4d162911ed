//! Two-set dominance counting, and the problems that reduce to it (Atallah, Cole and Goodrich,
//! *Cascading Divide-and-Conquer*, §6.2).
//!
//! Points and queries are sorted together by y, and keyed by their rank in x. With a weight of 1
//! for a point and 0 for a query, a query's count is the total weight of the earlier items with
//! lower keys, which `totals` computes. That takes O(n log n) work and O(n) space.
//!
//! Counts in boxes and counts of intersections each follow from four dominance counts, by inclusion
//! and exclusion. The host lists the corners and adds up their counts. The paper assumes distinct
//! coordinates, and here each coordinate carries a tie-break instead.

pub(super) mod totals;

use super::input::{
    AFTER, AT, BEFORE, JUST_ABOVE, JUST_BELOW, box_fault, boxed, check, marks, nan_fault,
    ordinal_of,
};
use super::ranking::{Ranking, bits_for};
use super::{Method, Options};
use crate::backend::Backend;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::geometry::Point;
use crate::kernels::orthogonal::dominance::{make_items, read_counts};
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::order::Natural;
use totals::labelled;

/// For each query, how many of `points` are less than or equal to it in both x and y. Under
/// [`Options::strict`], how many are strictly less in both.
///
/// It takes O(n log n) work and O(n) space. Coordinates may be infinite.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::orthogonal::{Options, dominance_counts};
///
/// let (points, queries) = ([[0.0, 0.0], [1.0, 2.0], [3.0, 1.0]], [[3.0, 2.0], [2.0, 9.0]]);
/// assert_eq!(dominance_counts(&Backend::cpu(), &points, &queries, Options::new())?, [3, 2]);
/// assert_eq!(dominance_counts(&Backend::cpu(), &points, &queries, Options::new().strict(true))?, [1, 2]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN.
pub fn dominance_counts(
    backend: &Backend,
    points: &[impl Point],
    queries: &[impl Point],
    options: Options,
) -> Result<Vec<u32>> {
    check(points, "point", |point| nan_fault(&point.xy()))?;
    check(queries, "query", |query| nan_fault(&query.xy()))?;
    let tie_break = if options.is_strict { BEFORE } else { AFTER };
    let point = |i: usize, axis: usize| (ordinal_of(points[i].xy()[axis]), AT);
    let query = |i: usize, axis: usize| (ordinal_of(queries[i].xy()[axis]), tie_break);
    count(backend, (points.len(), point), (queries.len(), query), options.method)
}

/// For each box, given as its least and its greatest corner, how many of `points` are in it. Under
/// [`Options::strict`], those on its edges are not.
///
/// It takes O(n log n) work, however full the boxes are. Coordinates may be infinite.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::orthogonal::{Options, range_counts};
///
/// let (points, boxes) = ([[0.0, 0.0], [1.0, 2.0], [3.0, 1.0]], [[[0.0, 0.0], [2.0, 3.0]]]);
/// assert_eq!(range_counts(&Backend::cpu(), &points, &boxes, Options::new())?, [2]);
/// assert_eq!(range_counts(&Backend::cpu(), &points, &boxes, Options::new().strict(true))?, [1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN, and
/// [`Error::Misshapen`](crate::Error::Misshapen) for a box that is inverted.
pub fn range_counts(
    backend: &Backend,
    points: &[impl Point],
    boxes: &[[impl Point; 2]],
    options: Options,
) -> Result<Vec<u32>> {
    check(points, "point", |point| nan_fault(&point.xy()))?;
    check(boxes, "box", |[low, high]| box_fault(&[low.xy(), high.xy()]))?;
    let point = |i: usize, axis: usize| (ordinal_of(points[i].xy()[axis]), AT);
    let corner = |i: usize, axis: usize| {
        let (sides, is_upper) = (
            boxes[i / 4].each_ref().map(|corner| ordinal_of(corner.xy()[axis])),
            i >> axis & 1 == 1,
        );
        // An open box of zero width is empty, so both its sides get the same tie-break.
        let is_after = if options.is_strict { !is_upper || sides[0] == sides[1] } else { is_upper };
        (sides[usize::from(is_upper)], if is_after { AFTER } else { BEFORE })
    };
    let corners = count(backend, (points.len(), point), (4 * boxes.len(), corner), options.method)?;
    Ok(corners
        .as_chunks()
        .0
        .iter()
        .map(|[least, right, top, greatest]| (greatest - top) - (right - least))
        .collect())
}

/// For each horizontal or vertical segment, how many others share a point with it, whether they
/// cross it or run along it. Under [`Options::strict`], segments do not include their endpoints,
/// unless they are single points.
///
/// It takes O(n log n) work, however many meet.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::orthogonal::{Options, intersection_counts};
///
/// let segments = [[[0.0, 1.0], [4.0, 1.0]], [[1.0, 0.0], [1.0, 2.0]], [[4.0, 1.0], [4.0, 3.0]]];
/// assert_eq!(intersection_counts(&Backend::cpu(), &segments, Options::new())?, [2, 1, 1]);
/// assert_eq!(intersection_counts(&Backend::cpu(), &segments, Options::new().strict(true))?, [1, 1, 0]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN, and
/// [`Error::Misshapen`](crate::Error::Misshapen) for a segment that is slanted.
pub fn intersection_counts(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    options: Options,
) -> Result<Vec<u32>> {
    let boxes = boxed(segments, "segment", |spans| {
        (spans == [true; 2]).then_some("is neither horizontal nor vertical")
    })?;
    let side = |i: usize, axis: usize, is_upper: bool| {
        let sides = boxes[i].map(|corner| ordinal_of(corner[axis]));
        let inward = if is_upper { JUST_BELOW } else { JUST_ABOVE };
        (
            sides[usize::from(is_upper)],
            if options.is_strict && sides[0] != sides[1] { inward } else { AT },
        )
    };
    // On one axis, the segments that meet a segment are those that start by its end, less those
    // that end before its start. Multiplying that out over both axes gives four dominance counts.
    // Each total starts at -1, so that a segment does not count itself.
    let mut counts = vec![u32::MAX; boxes.len()];
    for by_end in [[false, false], [false, true], [true, false], [true, true]] {
        let theirs = |i, axis: usize| side(i, axis, by_end[axis]);
        let ours = |i, axis: usize| {
            let (ordinal, tie_break) = side(i, axis, !by_end[axis]);
            (ordinal, if by_end[axis] { tie_break - 1 } else { tie_break + 1 })
        };
        let found = count(backend, (boxes.len(), theirs), (boxes.len(), ours), options.method)?;
        let combine = if by_end[0] == by_end[1] { u32::wrapping_add } else { u32::wrapping_sub };
        counts.iter_mut().zip(found).for_each(|(total, found)| *total = combine(*total, found));
    }
    Ok(counts)
}

/// For each query, how many points come before it on both axes. Each list is given as its length
/// and a function, which returns the ordinal and the tie-break of an item on an axis.
fn count(
    backend: &Backend,
    (point_count, point): (usize, impl Fn(usize, usize) -> (u64, u32) + Sync),
    (query_count, query): (usize, impl Fn(usize, usize) -> (u64, u32) + Sync),
    method: Method,
) -> Result<Vec<u32>> {
    let on = |axis| {
        marks(point_count + query_count, |i| {
            i.checked_sub(point_count).map_or_else(|| point(i, axis), |i| query(i, axis))
        })
    };
    count_marks(backend, point_count, &on, method)
}

/// The same, given the marks on each axis: first those of the points, and then those of the queries.
///
/// This part is not generic, so that it is not compiled again in each crate that calls it.
fn count_marks(
    backend: &Backend,
    point_count: usize,
    on: &dyn Fn(usize) -> Vec<Mark>,
    method: Method,
) -> Result<Vec<u32>> {
    backend.attempt(|backend| {
        let x_positions =
            &Ranking::of(backend, Natural::new(), backend.upload(on(0))?, method.schedule())?
                .0
                .positions;
        let by_y =
            &merge_sorted(backend, Natural::new(), backend.upload(on(1))?, method.schedule())?;
        let (point_count, len) = (point_count as u32, by_y.len());
        let mut items = backend.zeroed(len)?;
        backend.run(len, make_items::Step { point_count, by_y, x_positions, items: &mut items })?;

        let (items, mut counts) = (
            &labelled(backend, items, SUM, bits_for(len), method)?,
            backend.zeroed(len - point_count)?,
        );
        backend.run(len, read_counts::Step { point_count, items, counts: &mut counts })?;
        backend.download(counts)
    })
}
