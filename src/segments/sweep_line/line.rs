//! The state of a sweep between two events: the bundles on the sweep line, and the crossings that
//! lie ahead of it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::chains::Vertex;
use super::pending::PendingCrossing;
use super::status::{SENTINEL_SLOT, Slot, Status};
use super::visitor::{SENTINEL, SweepVisitor};
use crate::geometry::Xy;
use crate::geometry::crossing::Crossing;
use crate::geometry::orientation::orient;
use crate::kernels::shared::keyed::Keyed;

/// The edges that lie along one line at the place where the sweep line meets it.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Bundle {
    /// The last point at which it was cut or bent, and the farthest end of its edges.
    pub(super) line: [Xy; 2],
    /// The number of a vertex at that farthest end.
    pub(super) to_vertex: u32,
    pub(super) edge_count: u32,
    /// Its place in the status.
    pub(super) slot: Slot,
    /// A number that changes at each event that the bundle takes part in, and is zero once the
    /// bundle is empty. It shows whether a pending crossing is out of date.
    pub(super) stamp: u32,
}

impl Bundle {
    /// 1 if a point on the sweep line is above the bundle, -1 if it is below, and 0 if it is on it.
    #[inline]
    pub(super) fn side(&self, point: Xy) -> i32 {
        let [from, to] = self.line;
        match [from[1].max(to[1]) < point[1], point[1] < from[1].min(to[1])] {
            [true, _] => 1,
            [_, true] => -1,
            _ if to == point => 0,
            _ => orient(from, to, point),
        }
    }
}

/// An edge or a bundle that goes on to the right from the current event point.
#[derive(Clone, Copy)]
pub(super) struct Outgoing {
    /// Its far end, and the number of a vertex there.
    pub(super) to: Xy,
    pub(super) to_vertex: u32,
    pub(super) source: Source,
}

/// A bundle that passes through the event point, or an edge that starts there. Bundles sort first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Source {
    Bundle(u32),
    Edge(u32),
}

pub(super) struct SweepLine<'a, S> {
    pub(super) visitor: &'a mut S,
    pub(super) vertices: Vec<Vertex>,
    /// The numbers of the bundles that the sweep line meets, from bottom to top.
    pub(super) status: Status,
    pub(super) bundles: Vec<Bundle>,
    /// The numbers of empty bundles, which can be used again.
    pub(super) free_bundles: Vec<u32>,
    /// The crossings ahead, earliest first. One that goes out of date stays here until its turn.
    pending: BinaryHeap<Reverse<PendingCrossing>>,
    last_stamp: u32,
    /// Scratch space for one event. It is kept only to save allocating it again.
    pub(super) outgoing: Vec<Outgoing>,
}

impl<'a, S: SweepVisitor> SweepLine<'a, S> {
    pub(super) fn new(vertices: Vec<Vertex>, visitor: &'a mut S) -> Self {
        Self {
            visitor,
            vertices,
            status: Status::new(SENTINEL),
            bundles: vec![Bundle::default()],
            free_bundles: Vec::new(),
            pending: BinaryHeap::new(),
            last_stamp: 0,
            outgoing: Vec::new(),
        }
    }

    /// The bundle in a slot of the status.
    pub(super) fn at(&self, slot: Slot) -> &Bundle {
        &self.bundles[self.status.item(slot) as usize]
    }

    /// Brings some vertices and their neighbours into the cache. In a loop of their own, the cache
    /// misses overlap.
    pub(super) fn prefetch(&self, upcoming: &[Keyed]) {
        let tag = |number: u32| self.vertices.get(number as usize).map_or(0, |it| it.tag);
        let both = |it: &Keyed| tag(it.value.wrapping_sub(1)) ^ tag(it.value + 1);
        std::hint::black_box(upcoming.iter().fold(0, |sum, it| sum ^ both(it)));
    }

    /// Puts a bundle in a slot, and gives it a new stamp. That cancels its pending crossings.
    pub(super) fn place(&mut self, number: u32, slot: Slot) {
        self.status.set_item(slot, number);
        self.last_stamp += 1;
        let bundle = &mut self.bundles[number as usize];
        (bundle.slot, bundle.stamp) = (slot, self.last_stamp);
    }

    /// Takes the next pending crossing, if it is due before the vertex that has this sweep key.
    pub(super) fn crossing_before(&mut self, vertex_key: u128) -> Option<PendingCrossing> {
        let is_due = self.pending.peek()?.0.time() <= (vertex_key, false);
        if is_due { self.pending.pop().map(|next| next.0) } else { None }
    }

    /// Tells the visitor that the bundle in `slot` is now directly under the next one up, and
    /// queues their crossing if they have one ahead. If they only touch, they do so at a vertex,
    /// which is an event anyway.
    pub(super) fn check_neighbours(&mut self, slot: Slot) {
        let above = self.status.above(slot);
        if above != SENTINEL_SLOT {
            self.visitor.adjoin(self.status.item(slot), self.status.item(above));
        }
        if slot == SENTINEL_SLOT || above == SENTINEL_SLOT {
            return;
        }
        let (lower, upper) = (self.at(slot), self.at(above));
        // They cross if the one that ends first ends on the far side of the other.
        let will_cross = match lower.line[1] < upper.line[1] {
            true => upper.side(lower.line[1]) > 0,
            false => lower.side(upper.line[1]) < 0,
        };
        if will_cross {
            let (crossing, stamps) =
                (Crossing::of(lower.line, upper.line), [lower.stamp, upper.stamp]);
            self.pending.push(Reverse(PendingCrossing {
                crossing,
                lower: self.status.item(slot),
                stamps,
            }));
        }
    }
}
