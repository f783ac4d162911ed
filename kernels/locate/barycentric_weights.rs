//! The barycentric weights of each point in its triangle.
//!
//! A weight is the share of the triangle's area that lies opposite a corner. The areas come from
//! the integer determinant, so no sliver or scale loses them, and they are divided as integers, so
//! that every backend gives the same bits.

use super::queries::Queries;
use crate::geometry::Xy;
use crate::geometry::orientation::determinant_of;
use crate::kernels::prelude::*;

kernel! {
    "locate/barycentric_weights";
    struct Step<'a> {
        queries: Queries<'a>,
        weights_start: u32,
        /// Three for each triangle. One that has a point has some area.
        corners: &'a Buffer<Xy>,
        /// Three `f32` for each point.
        weights: &'a mut Buffer<u32>,
    }
}

/// Three such mantissas, added and doubled, fit in a word.
const AREA_BITS: u32 = 29;

/// As many as an `f32` holds.
const WEIGHT_BITS: u32 = 24;

/// A size as a mantissa, and an exponent that is the lowest of all for zero.
fn area(a: Xy, b: Xy, c: Xy) -> (u32, i32) {
    let (sum, exponent) = determinant_of(a, b, c);
    let Some(bits) = sum.unsigned_abs().checked_ilog2().map(|top| top + 1) else {
        return (0, -9999);
    };
    ((sum.unsigned_abs() << (127 - bits) >> (127 - AREA_BITS)) as u32, exponent + bits as i32)
}

fn share(part: u32, whole: u32) -> u32 {
    ((u64::from(part) << WEIGHT_BITS) / u64::from(whole)) as u32
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if i >= self.queries.batch_len() {
            return;
        }
        let mut shares = [0; 3];
        if let Some(triangle) = self.queries.polygon_at(i) {
            let corner = |k: u32| self.corners.get(3 * triangle + k % 3);
            let point = self.queries.point_at(i);
            let areas = [0, 1, 2].map(|k| area(point, corner(k + 1), corner(k + 2)));
            let largest = areas[0].1.max(areas[1].1).max(areas[2].1);
            let parts = areas.map(|(mantissa, exponent)| mantissa >> (largest - exponent).min(31));
            shares = parts.map(|part| share(part, parts.iter().sum()));
            // What rounding down has lost goes to the largest, so that they add up to exactly one.
            let most = shares[0].max(shares[1]).max(shares[2]);
            let lost = (1 << WEIGHT_BITS) - shares.iter().sum::<u32>();
            shares[shares.iter().position(|&share| share == most).unwrap_or(0)] += lost;
        }
        for (k, share) in (0..).zip(shares) {
            let weight = share as f32 / (1 << WEIGHT_BITS) as f32;
            self.weights.set(self.weights_start + 3 * i + k, weight.to_bits());
        }
    }
}
