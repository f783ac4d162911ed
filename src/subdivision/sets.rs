//! Sets of small integers that share their structure.
//!
//! Neighbouring faces of a map lie in almost the same polygons. As Patricia tries whose nodes are
//! interned, their sets differ in O(log n) nodes, and equal sets are the same number.

use foldhash::HashMap;

/// 0 is the empty set, the next numbers are the sets of one member, and the rest are branches.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Set(u32);

impl Set {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn of(member: u32) -> Self {
        Self(member + 1)
    }
}

#[derive(Clone, Copy)]
struct Branch {
    halves: [Set; 2],
    /// Twice the middle of the aligned range that it covers. The lowest set bit gives the length.
    middle: u32,
    len: u32,
}

/// The sets made so far.
pub(super) struct Sets {
    universe: u32,
    branches: Vec<Branch>,
}

impl Sets {
    fn branch(&self, set: Set) -> Option<Branch> {
        set.0.checked_sub(self.universe + 1).map(|index| self.branches[index as usize])
    }

    fn middle(&self, set: Set) -> u32 {
        self.branch(set).map_or_else(|| 2 * set.0 - 1, |branch| branch.middle)
    }

    pub(super) fn len(&self, set: Set) -> u32 {
        self.branch(set).map_or(set.0.min(1), |branch| branch.len)
    }

    pub(super) fn lowest(&self, mut set: Set) -> Option<u32> {
        while let Some(branch) = self.branch(set) {
            set = branch.halves[0];
        }
        set.0.checked_sub(1)
    }

    /// Visits the members in ascending order.
    pub(super) fn for_each(&self, set: Set, visit: &mut impl FnMut(u32)) {
        match self.branch(set) {
            Some(branch) => branch.halves.into_iter().for_each(|half| self.for_each(half, visit)),
            None => set.0.checked_sub(1).into_iter().for_each(visit),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.branches[..])
    }
}

/// Makes sets from sets.
pub(super) struct SetMaker {
    sets: Sets,
    interned: HashMap<[Set; 2], Set>,
    effort: usize,
}

impl SetMaker {
    /// For members below `universe`, which must be below 2^30.
    pub(super) fn new(universe: u32) -> Self {
        let sets = Sets { universe, branches: Vec::new() };
        Self { sets, interned: HashMap::default(), effort: 0 }
    }

    pub(super) fn finish(mut self) -> Sets {
        self.sets.branches.shrink_to_fit();
        self.sets
    }

    pub(super) fn branch_count(&self) -> usize {
        self.sets.branches.len()
    }

    /// How many branches have been looked up or made.
    pub(super) fn effort(&self) -> usize {
        self.effort
    }

    pub(super) fn union(&mut self, a: Set, b: Set) -> Set {
        self.combine::<true>(a, b)
    }

    /// The members of exactly one of the two.
    pub(super) fn toggle(&mut self, a: Set, b: Set) -> Set {
        self.combine::<false>(a, b)
    }

    /// Joining by halves makes few sets on the way that are then not needed.
    pub(super) fn union_all(&mut self, sets: &[Set]) -> Set {
        match sets {
            [] => Set::EMPTY,
            [set] => *set,
            _ => {
                let (low, high) = sets.split_at(sets.len() / 2);
                let (low, high) = (self.union_all(low), self.union_all(high));
                self.union(low, high)
            }
        }
    }

    #[inline]
    fn combine<const KEEP_SHARED: bool>(&mut self, a: Set, b: Set) -> Set {
        match (a, b) {
            (Set::EMPTY, set) | (set, Set::EMPTY) => set,
            _ if a != b => self.combine_distinct::<KEEP_SHARED>(a, b),
            _ if KEEP_SHARED => a,
            _ => Set::EMPTY,
        }
    }

    fn combine_distinct<const KEEP_SHARED: bool>(&mut self, a: Set, b: Set) -> Set {
        let mut sides = [a, b].map(|set| (set, self.sets.middle(set)));
        if sides[0].1.trailing_zeros() < sides[1].1.trailing_zeros() {
            sides.reverse();
        }
        let [(wide, wide_middle), (narrow, narrow_middle)] = sides;
        let is_within = wide_middle.abs_diff(narrow_middle) < 1 << wide_middle.trailing_zeros();
        let Some(Branch { mut halves, .. }) = self.sets.branch(wide).filter(|_| is_within) else {
            let in_order = wide_middle < narrow_middle;
            return self.join(if in_order { [wide, narrow] } else { [narrow, wide] });
        };
        match self.sets.branch(narrow).filter(|_| narrow_middle == wide_middle) {
            Some(other) => {
                halves = [0, 1].map(|i| self.combine::<KEEP_SHARED>(halves[i], other.halves[i]));
            }
            None => {
                let half = &mut halves[usize::from(narrow_middle > wide_middle)];
                *half = self.combine::<KEEP_SHARED>(*half, narrow);
            }
        }
        self.join(halves)
    }

    /// The union of two sets that cover separate ranges, the lower first.
    fn join(&mut self, halves: [Set; 2]) -> Set {
        self.effort += 1;
        if let [Set::EMPTY, set] | [set, Set::EMPTY] = halves {
            return set;
        }
        *self.interned.entry(halves).or_insert_with(|| {
            let [low, high] = halves.map(|half| self.sets.middle(half));
            let bit = (low ^ high).ilog2();
            let len = self.sets.len(halves[0]) + self.sets.len(halves[1]);
            self.sets.branches.push(Branch { halves, middle: high >> bit << bit, len });
            Set(self.sets.universe + self.sets.branches.len() as u32)
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use rand::prelude::*;

    use super::*;

    #[test]
    fn agrees_with_plain_sets_and_names_each_once() {
        let mut rng = StdRng::seed_from_u64(1);
        let mut maker = SetMaker::new(40);
        let mut made: Vec<_> = (0..40).map(|i| (Set::of(i), BTreeSet::from([i]))).collect();
        let mut names = BTreeMap::new();
        for round in 0..3000 {
            let [(a, plain_a), (b, plain_b)] = [(); 2].map(|()| made.choose(&mut rng).unwrap());
            let (set, plain) = match round % 4 {
                0 => (maker.union(*a, *b), plain_a | plain_b),
                _ => (maker.toggle(*a, *b), plain_a ^ plain_b),
            };
            let mut members = Vec::new();
            maker.sets.for_each(set, &mut |member| members.push(member));
            assert!(members.iter().eq(&plain));
            assert_eq!(maker.sets.len(set) as usize, plain.len());
            assert_eq!(maker.sets.lowest(set), plain.first().copied());
            assert_eq!(*names.entry(members).or_insert(set), set);
            made.push((set, plain));
        }
    }
}
