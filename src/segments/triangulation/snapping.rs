//! Snap rounding (Hobby, *Practical Segment Intersection with Finite Precision Output*).
//!
//! The pixel of a pair of floats is all that rounds to it. If every edge is bent through each vertex and each rounded
//! crossing whose pixel it enters, no two cross any more. That is proven where floats are evenly spaced. Across a power
//! of two it may take another round.

use num_bigint::BigInt;
use rayon::prelude::*;

use super::{Outline, lines_of};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::big::{common_scale, signum};
use crate::geometry::float::sweep_key;
use crate::geometry::{Xy, plain};
use crate::kernels::segments::segment::OVERLAP;
use crate::kernels::shared::order::WideKeyed;
use crate::segments::{Method, intersect};

/// The outline, the edge and the point of each bend, given each outline's rounded crossings. One that has none is
/// left as it is.
pub(super) fn cuts(
    backend: &Backend,
    outlines: &[Outline],
    mut hot: Vec<Vec<Xy>>,
) -> Result<Vec<(usize, usize, Xy)>> {
    // An edge that enters a pixel meets a diagonal of the box of floats around it, and the backend finds those.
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
    let (lines, starts) =
        lines_of(&outlines.par_iter().zip(&mut hot).map(with_diagonals).collect::<Vec<_>>())?;
    let pairs = backend.download(intersect::list(backend, lines, OVERLAP, Method::Auto)?)?;

    let bend = |pair: &WideKeyed| {
        let number = starts.partition_point(|&start| start <= pair.high as usize) - 1;
        let ([edge, later], outline) =
            ([pair.high, pair.low].map(|it| it as usize - starts[number]), &outlines[number]);
        let point = hot[number][later.checked_sub(outline.len())? / 2];
        enters_pixel(*outline.get(edge)?, point).then_some((number, edge, point))
    };
    Ok(pairs.par_iter().filter_map(bend).collect())
}

/// The corners of the box of neighbouring floats, counterclockwise.
fn around(point: Xy) -> [Xy; 4] {
    let [left, bottom] = plain(&point.map(|it| it.next_down().max(f64::MIN)));
    let [right, top] = plain(&point.map(|it| it.next_up().min(f64::MAX)));
    [[left, bottom], [right, bottom], [right, top], [left, top]]
}

fn enters_pixel([a, b]: [Xy; 2], point: Xy) -> bool {
    let is_in_box = (0..2).all(|i| (a[i].min(b[i])..=a[i].max(b[i])).contains(&point[i]));
    if !is_in_box || point == a || point == b {
        return false;
    }
    // A corner of the pixel is halfway to one of the box.
    let sides = around(point).map(|far| {
        let [x, y] = [0, 1].map(|axis| common_scale([a, b, point, far].map(|it| it[axis])).0);
        let doubled = |at: &[BigInt; 4]| &at[2] + &at[3] - &at[0] - &at[0];
        signum(&((&x[1] - &x[0]) * doubled(&y) - (&y[1] - &y[0]) * doubled(&x)))
    });
    // A tie rounds away from zero, so the pixel has only its corner that is nearest to the origin.
    let is_own = |far: Xy| (0..2).all(|i| far[i].abs() < point[i].abs());
    let grazes = around(point).into_iter().zip(sides).any(|(far, side)| side == 0 && is_own(far));
    grazes || (sides.contains(&1) && sides.contains(&-1))
}
