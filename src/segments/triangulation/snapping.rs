//! Snap rounding (Hobby, *Practical Segment Intersection with Finite Precision Output*).
//!
//! The pixel of a pair of floats is the set of points that round to it. A pixel is hot if it holds
//! a vertex or a crossing. If every edge is bent through the floats of each hot pixel that it
//! enters, no two edges cross any more. That is proven where floats are evenly spaced. Their
//! spacing changes at each power of two, and there it may take another round.

use num_bigint::BigInt;
use rayon::prelude::*;

use super::outline::{Outline, lines_of};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::big::{common_scale, signum};
use crate::geometry::float::sweep_key;
use crate::geometry::{Xy, plain};
use crate::kernels::segments::segment::OVERLAP;
use crate::kernels::shared::order::WideKeyed;
use crate::parallel;
use crate::segments::{Method, intersect};

/// The bends that snap rounding makes, each as an outline, one of its edges, and a point. `hot`
/// holds the rounded crossings of each outline. An outline that has none is left as it is.
pub(super) fn cuts(
    backend: &Backend,
    outlines: &[Outline],
    mut hot: Vec<Vec<Xy>>,
) -> Result<Vec<(usize, usize, Xy)>> {
    // An edge that enters a pixel meets a diagonal of the box of neighbouring floats around it. So
    // adding those diagonals lets the search for pairs find every candidate.
    let with_diagonals = |(outline, hot): (&Outline, &mut Vec<Xy>)| {
        if hot.is_empty() {
            return Outline::new();
        }
        hot.extend(outline.as_flattened());
        hot.sort_unstable_by_key(|&point| sweep_key(point));
        hot.dedup();
        let diagonals = hot.iter().flat_map(|&point| {
            let [a, b, c, d] = around(point);
            [[a, c], [b, d]]
        });
        outline.iter().copied().chain(diagonals).collect()
    };
    let mut extended = Vec::new();
    outlines.par_iter().zip(&mut hot).map(with_diagonals).collect_into_vec(&mut extended);
    let (lines, starts) = lines_of(&extended)?;
    drop(extended);
    let pairs = backend.download(intersect::list(backend, lines, OVERLAP, Method::Auto)?)?;

    let bend = |pair: &WideKeyed| {
        let number = starts.partition_point(|&start| start <= pair.high as usize) - 1;
        let ([edge, later], outline) =
            ([pair.high, pair.low].map(|it| it as usize - starts[number]), &outlines[number]);
        let point = hot[number][later.checked_sub(outline.len())? / 2];
        enters_pixel(*outline.get(edge)?, point).then_some((number, edge, point))
    };
    Ok(parallel::flat_map(pairs.len(), |i| bend(&pairs[i])))
}

/// The corners of the box that reaches one float from a point on each side, counterclockwise.
fn around(point: Xy) -> [Xy; 4] {
    let [left, bottom] = plain(&point.map(|it| it.next_down().max(f64::MIN)));
    let [right, top] = plain(&point.map(|it| it.next_up().min(f64::MAX)));
    [[left, bottom], [right, bottom], [right, top], [left, top]]
}

/// Whether an edge enters the pixel of a point that is not one of its ends. The test is exact.
fn enters_pixel([a, b]: [Xy; 2], point: Xy) -> bool {
    let is_in_box = (0..2).all(|i| (a[i].min(b[i])..=a[i].max(b[i])).contains(&point[i]));
    if !is_in_box || point == a || point == b {
        return false;
    }
    // The side of the edge that each corner of the pixel is on. Such a corner is halfway from the
    // point to a corner of the box.
    let sides = around(point).map(|far| {
        let [x, y] = [0, 1].map(|axis| common_scale([a, b, point, far].map(|it| it[axis])).0);
        let doubled = |at: &[BigInt; 4]| &at[2] + &at[3] - &at[0] - &at[0];
        signum(&((&x[1] - &x[0]) * doubled(&y) - (&y[1] - &y[0]) * doubled(&x)))
    });
    // A tie rounds to even, so the pixel has its corners only if both coordinates are even floats.
    let has_corners = point.iter().all(|it| it.to_bits() % 2 == 0);
    (has_corners && sides.contains(&0)) || (sides.contains(&1) && sides.contains(&-1))
}
