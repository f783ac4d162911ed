//! Multilocation: a point's shadow among all segments, from its shadows in the lists on its path
//! and among the endpoints of its leaf. It is right for every point before its group's first crossing.

use super::endpoint::{DOT, Endpoint, EventPoint, SLAB_LEN};
use super::shadow::{NO_SHADOW, Shadow, weight_of};
use super::slab::Slabs;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::keyed::Keyed;

/// One invocation does all of a point's searches.
pub(crate) const ALONE: u32 = 0;
/// There is an invocation for each height and point, whose result goes after all the points' own.
pub(crate) const SPREAD: u32 = 1;
/// Takes the results of [`SPREAD`].
pub(crate) const GATHER: u32 = 2;
/// Adds the lists of one height to what each of `members` has found so far, from the top down. After
/// height 0 come the endpoints.
pub(crate) const LEVEL: u32 = 3;

kernel! {
    "segments/segment_tree/find_shadows";
    struct Step<'a> {
        slabs: Slabs<'a>,
        stage: u32,
        event_point_count: u32,
        level: u32,
        /// A node and an event point.
        members: &'a Buffer<Keyed>,
        event_points: &'a Buffer<EventPoint>,
        /// Each node's list from bottom to top, and where it starts.
        covers: &'a Buffer<u32>,
        starts: &'a Buffer<u32>,
        /// The total weight before each place in `covers`.
        weight_sums: &'a Buffer<u32>,
        shadows: &'a mut Buffer<Shadow>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn in_list(&self, event_point: &EventPoint, height: u32) -> Option<Shadow> {
        let node = self.slabs.node_at(event_point.gap - 1, height);
        let (start, end) = (self.starts.get(node), self.starts.get(node + 1));
        if start == end {
            return None;
        }
        let side = |i| self.slabs.segment_of(self.covers.get(i)).side(event_point.at);
        let low = partition_point(start..end, |i| side(i) > 0);
        let high = gallop(low..end, |i| side(i) == 0);
        let id = |is_there, i: u32| if is_there { self.covers.get(i) } else { NONE };
        let weight = |from, to| self.weight_sums.get(to).wrapping_sub(self.weight_sums.get(from));
        Some(Shadow {
            nearest: [id(low > start, low.wrapping_sub(1)), id(high < end, high)],
            through: [id(low < high, low), id(low < high, high.wrapping_sub(1))],
            weights: [weight(start, low), weight(high, end)],
        })
    }

    /// A bit for each endpoint of the leaf whose segment is present at the point. Finding them all first
    /// saves a branch for each that is not.
    #[inline(always)]
    fn present(&self, event_point: &EventPoint, first: u32) -> u32 {
        let endpoints =
            self.slabs.endpoints.slice(first..self.slabs.endpoint_count.min(first + SLAB_LEN));
        let bit = |(position, endpoint): (u32, &Endpoint)| {
            let is_present = (position < event_point.gap) != (endpoint.other < event_point.gap);
            u32::from(is_present & !(first..position).contains(&endpoint.other))
                << (position - first)
        };
        (first..).zip(endpoints).map(bit).sum()
    }

    #[inline(always)]
    fn of_endpoint(&self, event_point: &EventPoint, position: u32) -> Shadow {
        let id = self.slabs.endpoints.get(position).left_id(position);
        match self.slabs.segment_of(id).side(event_point.at) {
            0 => Shadow { through: [id; 2], ..NO_SHADOW },
            1 => Shadow { nearest: [id, NONE], weights: [weight_of(id), 0], ..NO_SHADOW },
            _ => Shadow { nearest: [NONE, id], weights: [0, weight_of(id)], ..NO_SHADOW },
        }
    }

    /// Those through the point all meet there, so their far ends decide.
    fn leaves_below(&self, first: u32, second: u32) -> bool {
        let side = self.slabs.segment_of(first).side(self.slabs.segment_of(second).b);
        if side == 0 { first < second } else { side > 0 }
    }

    #[inline(always)]
    fn join(&self, event_point: &EventPoint, found: &mut Shadow, part: Shadow) {
        let wall = Endpoint { at: event_point.at, phase: DOT, ..Endpoint::default() };
        for i in 0..2 {
            let (old, new) = (found.nearest[i], part.nearest[i]);
            if new != NONE && (old == NONE || self.slabs.is_below(old, new, wall) == (i == 0)) {
                found.nearest[i] = new;
            }
            let (old, new) = (found.through[i], part.through[i]);
            if new != NONE && (old == NONE || self.leaves_below(old, new) == (i == 1)) {
                found.through[i] = new;
            }
            found.weights[i] = found.weights[i].wrapping_add(part.weights[i]);
        }
    }

    fn main(&self, id: u32) {
        let (count, heights) = (self.event_point_count, self.slabs.width.ilog2());
        let i = if self.stage == LEVEL { self.members.get(id).value } else { id };
        let event_point = &self.event_points.get(if self.stage == SPREAD { i % count } else { i });
        let mut found = if self.stage == LEVEL && self.level + 1 < heights {
            self.shadows.get(i)
        } else {
            NO_SHADOW
        };
        if self.stage == SPREAD {
            let part = (event_point.gap > 0).then(|| self.in_list(event_point, i / count));
            return self.shadows.set(count + i, part.flatten().unwrap_or(found));
        }
        if event_point.gap > 0 {
            for height in
                self.level..if self.stage == LEVEL { heights.min(self.level + 1) } else { heights }
            {
                let part = match self.stage {
                    GATHER => Some(self.shadows.get(count * (height + 1) + i)),
                    _ => self.in_list(event_point, height),
                };
                part.into_iter().for_each(|part| self.join(event_point, &mut found, part));
            }
            let first = (event_point.gap - 1) / SLAB_LEN * SLAB_LEN;
            let mut present = if self.level == 0 { self.present(event_point, first) } else { 0 };
            while present != 0 {
                self.join(
                    event_point,
                    &mut found,
                    self.of_endpoint(event_point, first + present.trailing_zeros()),
                );
                present &= present - 1;
            }
        }
        self.shadows.set(i, found);
    }
}
