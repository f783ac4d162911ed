//! The crossings that a sweep has yet to reach.

use std::cmp::Ordering;

use crate::geometry::crossing::Crossing;
use crate::geometry::float::sweep_key;

/// Two neighbours that will cross, unless either is cut before then.
pub(super) struct Meeting {
    pub(super) crossing: Crossing,
    pub(super) lower: u32,
    /// Those that the two had when it was foreseen.
    pub(super) stamps: [u32; 2],
}

impl Meeting {
    /// A crossing short of its event point comes before any vertex there, and one right on it after.
    pub(super) fn time(&self) -> (u128, bool) {
        (sweep_key(self.crossing.event_point()), self.crossing.is_exact())
    }
}

impl Ord for Meeting {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.time(), self.stamps).cmp(&(other.time(), other.stamps))
    }
}

impl PartialOrd for Meeting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Meeting {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Meeting {}
