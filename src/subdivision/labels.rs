//! Keeps track of which parts own an edge, and gives each distinct membership a label.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::membership::{Membership, Memberships};
use super::sets::{Set, SetMaker};
use crate::error::{Result, within_limit};

/// These take about 2 GiB while the sweep runs.
const MAX_SET_BRANCHES: u32 = 1 << 26;
const MAX_SET_STEPS: u32 = 1 << 30;

/// The parts whose edges run along one line.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Owners {
    pub(super) all: Set,
    /// Those with an odd number of edges here: crossing the line enters or leaves just these.
    pub(super) odd: Set,
}

pub(super) struct Labels {
    pub(super) sets: SetMaker,
    by_membership: HashMap<Membership, u32>,
    memberships: Vec<Membership>,
    /// For a bundle and a part, how many edges it has there beyond its first.
    repeats: HashMap<(u32, u32), u32>,
}

impl Labels {
    pub(super) fn new(part_count: u32) -> Self {
        Self {
            sets: SetMaker::new(part_count),
            by_membership: HashMap::from_iter([(Membership::default(), 0)]),
            memberships: vec![Membership::default()],
            repeats: HashMap::default(),
        }
    }

    pub(super) fn label(&mut self, inside: Set, boundary: Set) -> u32 {
        let membership = Membership { inside, boundary };
        *self.by_membership.entry(membership).or_insert_with(|| {
            self.memberships.push(membership);
            self.memberships.len() as u32 - 1
        })
    }

    /// The owners of a bundle once an edge of `part` has joined it.
    pub(super) fn with_edge(&mut self, owners: Owners, bundle: u32, part: u32) -> Owners {
        let all = self.sets.union(owners.all, Set::of(part));
        if all == owners.all {
            *self.repeats.entry((bundle, part)).or_default() += 1;
        }
        Owners { all, odd: self.sets.toggle(owners.odd, Set::of(part)) }
    }

    /// The owners of a bundle once an edge of `part` has left it.
    pub(super) fn without_edge(&mut self, owners: Owners, bundle: u32, part: u32) -> Owners {
        let stays = !self.repeats.is_empty() && self.take_repeat(bundle, part);
        let all = if stays { owners.all } else { self.sets.toggle(owners.all, Set::of(part)) };
        Owners { all, odd: self.sets.toggle(owners.odd, Set::of(part)) }
    }

    fn take_repeat(&mut self, bundle: u32, part: u32) -> bool {
        let Entry::Occupied(mut repeats) = self.repeats.entry((bundle, part)) else { return false };
        *repeats.get_mut() -= 1;
        if *repeats.get() == 0 {
            repeats.remove();
        }
        true
    }

    pub(super) fn check_limits(&self) -> Result<()> {
        within_limit(self.sets.branch_count(), MAX_SET_BRANCHES, "sets of overlapping polygons")?;
        within_limit(self.sets.effort(), MAX_SET_STEPS, "steps to track overlapping polygons")?;
        Ok(())
    }

    pub(super) fn finish(mut self, mut polygon_of_part: Vec<u32>) -> Memberships {
        self.memberships.shrink_to_fit();
        polygon_of_part.shrink_to_fit();
        Memberships { by_label: self.memberships, sets: self.sets.finish(), polygon_of_part }
    }
}
