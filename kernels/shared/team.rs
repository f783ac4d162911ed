//! Helpers for a team: several lanes that serve one query together, in rounds. See
//! [`crate::backend::team`].

pub(crate) use crate::backend::team::{Roster, Turn};
use crate::kernels::prelude::*;

/// One lane's part in one round of a search for a key's rank, which is known to be from `low` to `high`.
///
/// The lanes split that range evenly. The one whose share holds the rank returns that share, or just the
/// rank if the round `is_final`. The others return `None`. `has_passed(i)` says whether the rank is
/// above `i`.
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

/// How many rounds of [`claim`] it takes to find a rank among `len` keys. A lane that is alone does a
/// whole binary search in one final round.
pub(crate) fn claims(lanes: u32, len: u32) -> u32 {
    if lanes == 1 { 1 } else { len.max(1).ilog(lanes) + 1 }
}

impl Roster {
    /// Divides a team among some lists, into a squad of lanes for each. If there are more lists than lanes,
    /// each lane takes several. It returns a lane's lists, and then the number of lanes in a squad and
    /// the lane's position in its squad.
    #[inline(always)]
    pub(crate) fn squad(self, lane: u32, list_count: u32) -> (impl Iterator<Item = u32>, [u32; 2]) {
        let size = (self.lanes / list_count).max(1);
        ((lane / size..list_count).step_by(self.lanes.div_ceil(size) as usize), [size, lane % size])
    }
}
