//! Joins a point's shadows in several sets of segments into its shadow among all of them.
//!
//! Every segment that is present at a point is either in a Cover list on the path from the point's
//! leaf to the root, or has an endpoint in that leaf.

use std::ops::Range;

use super::endpoint::{DOT, Endpoint, EventPoint, SLAB_LEN};
use super::shadow::{NO_SHADOW, Shadow, weight_of};
use super::slab::SlabsTwin;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;

impl<W: Watch> SlabsTwin<'_, W> {
    /// A mask of the endpoints whose segments are present at the point, in the leaf that starts at
    /// position `first`. A segment with both ends there gets one bit. Making the mask first saves a
    /// branch for each segment that is absent.
    #[inline(always)]
    fn present_at(&self, event_point: &EventPoint, first: u32) -> u32 {
        let endpoints = self.endpoints.slice(first..self.endpoint_count.min(first + SLAB_LEN));
        let bit = |(position, endpoint): (u32, &Endpoint)| {
            let is_present = (position < event_point.gap) != (endpoint.other < event_point.gap);
            u32::from(is_present & !(first..position).contains(&endpoint.other))
                << (position - first)
        };
        (first..).zip(endpoints).map(bit).sum()
    }

    /// The point's shadow on the single segment that has an endpoint at `position`.
    #[inline(always)]
    fn shadow_of_one(&self, event_point: &EventPoint, position: u32) -> Shadow {
        let id = self.endpoints.get(position).left_id(position);
        match self.segment_of(id).side(event_point.at) {
            0 => Shadow { through: [id; 2], ..NO_SHADOW },
            1 => Shadow { nearest: [id, NONE], weights: [weight_of(id), 0], ..NO_SHADOW },
            _ => Shadow { nearest: [NONE, id], weights: [0, weight_of(id)], ..NO_SHADOW },
        }
    }

    /// Whether `first` is below `second` just after a point that both pass through. Since they meet
    /// there, their right ends decide.
    fn leaves_below(&self, first: u32, second: u32) -> bool {
        let side = self.segment_of(first).side(self.segment_of(second).b);
        if side == 0 { first < second } else { side > 0 }
    }

    /// Makes `found` the shadow among the segments of both `found` and `part`.
    #[inline(always)]
    fn join(&self, event_point: &EventPoint, found: &mut Shadow, part: Shadow) {
        let wall = Endpoint { at: event_point.at, phase: DOT, ..Endpoint::default() };
        for i in 0..2 {
            let (old, new) = (found.nearest[i], part.nearest[i]);
            if new != NONE && (old == NONE || self.is_below(old, new, wall) == (i == 0)) {
                found.nearest[i] = new;
            }
            let (old, new) = (found.through[i], part.through[i]);
            if new != NONE && (old == NONE || self.leaves_below(old, new) == (i == 1)) {
                found.through[i] = new;
            }
            found.weights[i] = found.weights[i].wrapping_add(part.weights[i]);
        }
    }

    /// Joins to `known` the point's shadows in the lists at a range of heights. If that range
    /// starts at 0, it also joins the segments that end in the point's leaf. No segment is present
    /// in gap 0, which has no leaf.
    #[inline(always)]
    pub(super) fn joined_along_path(
        &self,
        event_point: &EventPoint,
        heights: Range<u32>,
        known: Shadow,
        shadow_at_height: impl Fn(u32) -> Option<Shadow>,
    ) -> Shadow {
        let mut found = known;
        if event_point.gap == 0 {
            return found;
        }
        for height in heights.clone() {
            if let Some(part) = shadow_at_height(height) {
                self.join(event_point, &mut found, part);
            }
        }
        let first = (event_point.gap - 1) / SLAB_LEN * SLAB_LEN;
        let mut present = if heights.start == 0 { self.present_at(event_point, first) } else { 0 };
        while present != 0 {
            let part = self.shadow_of_one(event_point, first + present.trailing_zeros());
            self.join(event_point, &mut found, part);
            present &= present - 1;
        }
        found
    }
}
