//! The tests of the pairs that the tree of slabs finds. A run's place is a tip of its owner.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{Run, Sieve};
use crate::kernels::segments::segment::{
    JOINT, SAME, Segment, has_crossed, is_crossing, meeting, sides_of, touches_first,
};
use crate::kernels::segments::segment_tree::endpoint::DOT;
use crate::kernels::segments::segment_tree::slab::{Slabs, SlabsTwin};
use crate::kernels::shared::keyed::Keyed;

/// They are known to cross.
pub(crate) const PROVEN: u32 = 0;
/// They cross within the tip's leaf.
pub(crate) const CROSSING: u32 = 1;
/// The tip is inside the other, and is the first endpoint of either that is inside the other.
pub(crate) const TOUCHING: u32 = 2;
/// They share the tip's point and nothing else, or they are the same and start there.
pub(crate) const JOINED: u32 = 3;

/// What the candidates are a list of: a node's stairs, the rest of its list, or all the tips.
pub(crate) const STAIRS: u32 = 0;
pub(crate) const REST: u32 = 1;
pub(crate) const TIPS: u32 = 2;

record! {
    struct Search {
        rule: u32,
        listing: u32,
    }
}

bindings! {
    #[derive(Clone, Copy)]
    struct SlabSieve<'a> as SlabSieveTwin in "segments/intersect/stairs/slab_filter" {
        slabs: Slabs<'a>,
        search: Search,
    }
}

impl<W: Watch> SlabsTwin<'_, W> {
    /// A wall in another group is before or after everything in this one.
    fn crosses_in_leaf(&self, s: Segment, t: Segment, position: u32, group: u32) -> bool {
        let sides = sides_of(s, t);
        let walls = self.walls_of(self.node_at(position, 0));
        let is_due = |wall: u32, is_right: bool| {
            let tip = (wall < self.tip_count)
                .then(|| self.tips.get(wall))
                .filter(|tip| tip.group == group);
            tip.is_none_or(|tip| has_crossed(s, t, sides[1], tip.at, tip.is_after()) == is_right)
        };
        is_crossing(sides) && is_due(walls.start, false) && is_due(walls.end, true)
    }
}

impl Sieve for SlabSieve<'_> {
    #[inline(always)]
    fn passes<W: Watch>(sieve: &Self::View<W>, run: &Run, candidate: Keyed) -> bool {
        let (slabs, Search { rule, listing }) = (&sieve.slabs, sieve.search);
        if rule == PROVEN {
            return true;
        }
        let tip = slabs.tips.get(run.place);
        if listing == TIPS && rule != JOINED && candidate.key != tip.group {
            return false;
        }
        let (s, t) = (slabs.segment_of(run.owner), slabs.segment_of(candidate.value));
        match rule {
            CROSSING => slabs.crosses_in_leaf(s, t, run.place, tip.group),
            TOUCHING => touches_first(s, t, tip.at),
            _ if t.a == t.b && candidate.value % 2 == 1 => false,
            _ => match meeting(s, t) {
                SAME => tip.phase > DOT,
                kind => kind == JOINT,
            },
        }
    }
}
