//! The barycentric weights of each point in its tetrahedron.
//!
//! A weight is the share of the tetrahedron's volume that lies opposite a corner. The volumes come
//! from the integer determinant, so no sliver or scale loses them, and they are divided as integers, so
//! that every backend gives the same bits.

use super::complex::{Mesh, Vertex};
use crate::geometry::volume::{Volume, volume_of};
use crate::kernels::prelude::*;

kernel! {
    "spatial/tetrahedron_weights";
    struct Step<'a> {
        /// Each cell has four facets.
        mesh: Mesh<'a>,
        points: &'a Buffer<Vertex>,
        /// The cell that has each point.
        cells: &'a Buffer<u32>,
        /// Output: for each facet of the point's cell, the weight of the opposite corner, in units of
        /// `2^-WEIGHT_BITS`. All four are zero if the cell has no volume.
        shares: &'a mut Buffer<[u32; 4]>,
    }
}

/// As many as an `f32` holds.
pub(crate) const WEIGHT_BITS: u32 = 24;

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (point, first) = (self.points.get(i).xyz(), 4 * self.cells.get(i));
        let volumes = [0, 1, 2, 3].map(|k| {
            let [a, b, c] = self.mesh.corners_of(self.mesh.facets.get(first + k));
            volume_of([a, b, c, point])
        });
        let largest = volumes.iter().map(|it| it.exponent).fold(i32::MIN, i32::max);
        let parts =
            volumes.map(|Volume { mantissa, exponent }| mantissa >> (largest - exponent).min(31));
        let whole = u64::from(parts.iter().sum::<u32>());
        if whole == 0 {
            return self.shares.set(i, [0; 4]);
        }
        let mut shares = parts.map(|part| ((u64::from(part) << WEIGHT_BITS) / whole) as u32);
        // What rounding down has lost goes to the largest, so that they add up to exactly one.
        let most = shares.into_iter().fold(0, u32::max);
        let lost = (1 << WEIGHT_BITS) - shares.iter().sum::<u32>();
        shares[shares.iter().position(|&share| share == most).unwrap_or(0)] += lost;
        self.shares.set(i, shares);
    }
}
