//! What the labels of a subdivision mean.

use super::sets::{Set, Sets};
use crate::geometry::location::{Location, Relation};

/// All that matters about where a point is: which parts it is inside, and on whose edges it lies.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Membership {
    /// For a point on an edge, this is what holds just below it.
    pub(super) inside: Set,
    pub(super) boundary: Set,
}

/// The membership of each label. Label 0 is outside everything.
pub(crate) struct Memberships {
    pub(super) by_label: Vec<Membership>,
    pub(super) sets: Sets,
    pub(super) polygon_of_part: Vec<u32>,
}

impl Memberships {
    /// For each label, the lowest-numbered polygon that has its points.
    pub(crate) fn first_locations(&self) -> Vec<Location> {
        let lowest = |set| self.sets.lowest(set).map(|part| self.polygon_of_part[part as usize]);
        let first = |membership: &Membership| match (
            lowest(membership.inside),
            lowest(membership.boundary),
        ) {
            (Some(inside), Some(boundary)) if inside < boundary => {
                Location::new(inside, Relation::Inside)
            }
            (_, Some(boundary)) => Location::new(boundary, Relation::Boundary),
            (Some(inside), None) => Location::new(inside, Relation::Inside),
            (None, None) => Location::OUTSIDE,
        };
        self.by_label.iter().map(first).collect()
    }

    /// The number of parts that have a label's points. It is quick to find, and no less than the length of
    /// [`Self::all_locations`].
    pub(crate) fn part_count(&self, label: u32) -> usize {
        let Membership { inside, boundary } = self.by_label[label as usize];
        self.sets.len(inside) as usize + self.sets.len(boundary) as usize
    }

    /// Every polygon that has the points of a label, lowest first.
    pub(crate) fn all_locations(&self, label: u32) -> Vec<Location> {
        let Membership { inside, boundary } = self.by_label[label as usize];
        let mut locations = Vec::new();
        for (set, relation) in [(boundary, Relation::Boundary), (inside, Relation::Inside)] {
            self.sets.for_each(set, &mut |part| {
                locations.push(Location::new(self.polygon_of_part[part as usize], relation));
            });
        }
        // The sort is stable, so a polygon's boundary wins over its inside.
        locations.sort_by_key(|location| location.polygon());
        locations.dedup_by_key(|location| location.polygon());
        locations
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.by_label[..]) + self.sets.bytes() + size_of_val(&self.polygon_of_part[..])
    }
}
