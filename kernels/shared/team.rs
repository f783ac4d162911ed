//! Lanes that serve one query together.

pub(crate) use crate::backend::team::{Roster, Turn};
use crate::kernels::prelude::*;

/// A lane's share of the ranks from `low` to `high`, if the true rank is in it. `has_passed` asks about the
/// key after a rank. If it `is_final`, the lane narrows its share to that rank.
#[inline(always)]
pub(crate) fn claim(
    [low, high]: [u32; 2],
    [lanes, lane]: [u32; 2],
    is_final: bool,
    has_passed: impl Fn(u32) -> bool,
) -> Option<[u32; 2]> {
    let share = (high - low) / lanes + 1;
    let first = low + lane * share;
    let last = (first + share - 1).min(high);
    if first > last || (first > low && !has_passed(first - 1)) || (last < high && has_passed(last))
    {
        return None;
    }
    Some(if is_final { [partition_point(first..last, has_passed); 2] } else { [first, last] })
}

/// How many rounds of [`claim`] find a rank among `len` keys. A lane that is alone is final at once.
pub(crate) fn claims(lanes: u32, len: u32) -> u32 {
    if lanes == 1 { 1 } else { len.max(1).ilog(lanes) + 1 }
}

impl Roster {
    /// Parts a team among some lists. Gives a lane's lists, and its place among the lanes of each.
    #[inline(always)]
    pub(crate) fn squad(self, lane: u32, list_count: u32) -> (impl Iterator<Item = u32>, [u32; 2]) {
        let size = (self.lanes / list_count).max(1);
        ((lane / size..list_count).step_by(self.lanes.div_ceil(size) as usize), [size, lane % size])
    }
}
