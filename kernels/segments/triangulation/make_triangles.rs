//! Gives each member its triangle: with the nearest event point to its left that is lower, and the nearest
//! to its right that is not higher. All between them are higher, so the triangle is inside, and
//! since the three are not in line it has an area.

use super::mountain::Mountains;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// Event points, counterclockwise.
    struct Triangle {
        a: u32,
        b: u32,
        c: u32,
    }
}

kernel! {
    "segments/triangulation/make_triangles";
    struct Step<'a> {
        mountains: Mountains<'a>,
        /// Where each mountain's members start.
        starts: &'a Buffer<u32>,
        triangles: &'a mut Buffer<Triangle>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Passes over whole nodes until one has such an event point, and then goes down into it. `side` is 0 for
    /// the left and 1 for the right.
    #[inline(always)]
    fn foot(&self, i: u32, peak: Keyed, side: u32) -> u32 {
        let mountains = &self.mountains;
        let (mut edge, limit) = (i + side, self.starts.get(peak.key + side));
        let (mut height, mut is_found) = (0, false);
        while !is_found || height > 0 {
            height = match is_found {
                true => height - 1,
                false if edge == limit => return mountains.base_of(peak.key)[side as usize],
                false => edge.trailing_zeros().min(edge.abs_diff(limit).ilog2()),
            };
            let valley = mountains.valley(((mountains.width + edge) >> height) + side - 1);
            if mountains.rise(peak, mountains.members.get(valley)) < side as i32 {
                is_found = true;
            } else {
                edge = if side == 1 { edge + (1 << height) } else { edge - (1 << height) };
            }
        }
        mountains.members.get(edge + side - 1).value
    }

    fn main(&self, i: u32) {
        let peak = self.mountains.members.get(i);
        let (left, right) = (self.foot(i, peak, 0), self.foot(i, peak, 1));
        let (a, b) = if peak.key % 2 == 1 { (right, left) } else { (left, right) };
        self.triangles.set(i, Triangle { a, b, c: peak.value });
    }
}
