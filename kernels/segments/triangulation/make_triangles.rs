//! Triangulates the mountains, by the method of all nearest smaller values. One invocation stands
//! for one member, and writes the triangle of which it is the apex.
//!
//! The other two corners are the nearest member to its left that is lower, and the nearest to its
//! right that is not higher. Where there is none, that end of the base serves. No member between
//! those corners is lower than the apex, so the triangle is inside the mountain. The three are not
//! collinear, so it has a positive area.

use super::mountain::Mountains;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// Three event points, counterclockwise. `c` is the apex.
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
        /// For each key and for the end, where that mountain's members start.
        starts: &'a Buffer<u32>,
        /// Output: the triangle of each member.
        triangles: &'a mut Buffer<Triangle>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The event point at the corner on one side of member `i`, where `side` is 0 for the left and
    /// 1 for the right. It skips whole nodes of the range-minimum tree until one holds a low enough
    /// member, and then descends into that node. So it takes O(log n) steps.
    #[inline(always)]
    fn nearest_lower(&self, i: u32, apex: Keyed, side: u32) -> u32 {
        let mountains = &self.mountains;
        // Every member between the apex and the boundary `passed` is too high.
        let (mut passed, limit) = (i + side, self.starts.get(apex.key + side));
        let (mut height, mut is_found) = (0, false);
        while !is_found || height > 0 {
            height = match is_found {
                true => height - 1,
                false if passed == limit => return mountains.base_of(apex.key)[side as usize],
                false => passed.trailing_zeros().min(passed.abs_diff(limit).ilog2()),
            };
            let lowest = mountains.lowest_in(((mountains.width + passed) >> height) + side - 1);
            if mountains.rise(apex, mountains.members.get(lowest)) < side as i32 {
                is_found = true;
            } else {
                passed = if side == 1 { passed + (1 << height) } else { passed - (1 << height) };
            }
        }
        mountains.members.get(passed + side - 1).value
    }

    fn main(&self, i: u32) {
        let apex = self.mountains.members.get(i);
        let (left, right) = (self.nearest_lower(i, apex, 0), self.nearest_lower(i, apex, 1));
        let (a, b) = if apex.key % 2 == 1 { (right, left) } else { (left, right) };
        self.triangles.set(i, Triangle { a, b, c: apex.value });
    }
}
