//! Estimates the number of crossings, so that a map far past the limit is refused early. The sweep
//! would otherwise take a minute and gigabytes to reach that limit.
//!
//! It samples pairs of edges. If m crossings are found, and only c pairs of them are at one point, there are at
//! least about m² / 2c distinct ones. Counting distinct points keeps repeated edges, and many edges
//! through one point, from being taken for more than they cost.

use foldhash::HashMap;

use super::{MAX_PIECES, PIECES};
use crate::error::{Result, within_limit};
use crate::geometry::crossing::Crossing;
use crate::geometry::float::sweep_key;
use crate::geometry::orientation::orient;
use crate::primitives::scrambled;
use crate::segments::sweep_line::Vertex;

/// A map with fewer meetings than this is never sampled.
const FIRST_LOOK: u64 = 1 << 17;

/// Testing a pair takes a hundredth of the time of a meeting.
const PAIRS_PER_MEETING: u64 = 16;

const ENOUGH_CROSSINGS: usize = 1 << 16;

#[derive(Default)]
pub(super) struct CrossingEstimate {
    meetings: u64,
    pairs: u64,
    crossings: usize,
    coincidences: usize,
    seen: HashMap<u128, usize>,
}

impl CrossingEstimate {
    pub(super) fn note_meeting(&mut self, vertices: &[Vertex]) -> Result<()> {
        self.meetings += 1;
        if self.meetings < FIRST_LOOK || !self.meetings.is_power_of_two() {
            return Ok(());
        }
        while self.pairs < PAIRS_PER_MEETING * self.meetings && self.crossings < ENOUGH_CROSSINGS {
            self.sample(vertices);
        }
        // Each crossing makes two pieces. The estimate is halved and padded, so that bad luck in the
        // sample cannot refuse a map that is within the limit.
        let distinct = self.crossings.pow(2) / (4 * self.coincidences + 64);
        within_limit(2 * distinct, MAX_PIECES, PIECES).map(drop)
    }

    fn sample(&mut self, vertices: &[Vertex]) {
        self.pairs += 1;
        let bits = scrambled(self.pairs);
        let [first @ [a, b], second @ [c, d]] = [bits >> 32, bits % (1 << 32)].map(|fraction| {
            let vertex = &vertices[((fraction * vertices.len() as u64) >> 32) as usize];
            [vertex.at, vertices[vertex.next as usize].at]
        });
        if orient(a, b, c) * orient(a, b, d) < 0 && orient(c, d, a) * orient(c, d, b) < 0 {
            let times =
                self.seen.entry(sweep_key(Crossing::of(first, second).rounded)).or_default();
            self.coincidences += *times;
            *times += 1;
            self.crossings += 1;
        }
    }
}
