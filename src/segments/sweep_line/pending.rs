//! The crossings in a sweep's event queue, and their order.

use std::cmp::Ordering;

use crate::geometry::crossing::Crossing;
use crate::geometry::float::sweep_key;

/// The crossing of two bundles that are neighbours in the status. It is cancelled if either takes
/// part in another event first.
pub(super) struct PendingCrossing {
    pub(super) crossing: Crossing,
    /// The bundle that is below the other before they cross.
    pub(super) lower: u32,
    /// The stamps that the lower and the upper bundle had when the crossing was queued.
    pub(super) stamps: [u32; 2],
}

impl PendingCrossing {
    /// When the crossing is due. One that lies short of its event point comes before any vertex at
    /// that point. One that lies exactly on it comes after, so that such a vertex's event handles
    /// it.
    pub(super) fn time(&self) -> (u128, bool) {
        (sweep_key(self.crossing.event_point()), self.crossing.is_exact())
    }
}

impl Ord for PendingCrossing {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.time(), self.stamps).cmp(&(other.time(), other.stamps))
    }
}

impl PartialOrd for PendingCrossing {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for PendingCrossing {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for PendingCrossing {}
