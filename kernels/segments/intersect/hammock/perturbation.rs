//! Predicates under a symbolic perturbation, which puts a hammock's segments in general position.
//!
//! Each segment is taken to be raised by an infinitesimal that is far larger than those of all
//! lower-numbered segments. Then no two segments overlap, and no three meet in a point.

use crate::geometry::crossing_side::crossing_side;
use crate::geometry::orientation::turn;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::slab::SlabsTwin;

/// 1 if `t` is steeper than `s`, -1 if it is less steep, and 0 if they are parallel.
#[inline]
pub(crate) fn steeper(s: Segment, t: Segment) -> i32 {
    turn(s.a, s.b, t.a, t.b)
}

impl<W: Watch> SlabsTwin<'_, W> {
    /// 1 if the first two segments cross above the line of the third, and -1 if they cross below
    /// it. If all three meet in a point, the highest-numbered segment whose raising has an effect
    /// decides.
    pub(crate) fn side_of_crossing(&self, ids: [u32; 3]) -> i32 {
        let [s, t, line] = ids.map(|id| self.segment_of(id));
        let side = crossing_side(s.ends(), t.ends(), line.a, line.b) * steeper(s, t);
        if side != 0 {
            return side;
        }
        // Raising one of the two moves their crossing along the other.
        let effects = [steeper(s, t) * steeper(line, t), steeper(t, s) * steeper(line, s), -1];
        let moving = ids.into_iter().zip(effects).filter(|&(_, effect)| effect != 0);
        moving.max().map_or(-1, |(_, effect)| effect)
    }
}
