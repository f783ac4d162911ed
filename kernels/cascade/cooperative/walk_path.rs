//! A team takes a key down a path. In each round all its lanes read one cursor, and one writes the other.

use super::hops::{Block, Hops};
use super::path_query::Walker;
use crate::kernels::cascade::fractional::bridge::joined;
use crate::kernels::prelude::*;
use crate::kernels::shared::team::{Roster, Turn, claim};

record! {
    struct Cursor {
        phase: u32,
        /// The places where the key may fall. Once the block is entered, `low` is its rank in the guide.
        low: u32,
        high: u32,
        key: u32,
        block: u32,
        /// The next to visit, and in the end the last.
        catalog: u32,
        visited: u32,
    }
}

const STARTING: u32 = 0;
/// The team narrows the key's rank in the universe.
const RANKING: u32 = 1;
/// It narrows the key's rank in a block's guide.
const ENTERING: u32 = 2;
/// It finds the key in all the block's catalogs at once.
const SEARCHING: u32 = 3;
/// It writes down the ranks on the path, and finds the way out of the block.
const FOLLOWING: u32 = 4;
const DONE: u32 = 5;

pub(crate) const EVENT_POINT: u32 = u32::MAX;

kernel! {
    "cascade/cooperative/walk_path";
    struct Step<'a> {
        roster: Roster,
        /// Its extras are each catalog's block.
        hops: Hops<'a>,
        is_implicit: u32,
        universe_len: u32,
        /// The most in one block.
        max_catalogs: u32,
        /// All keys in order. A catalog holds their positions here.
        universe: &'a Buffer<[u32; 2]>,
        /// The catalogs of all paths; or for each catalog and rank, the next catalog or [`EVENT_POINT`].
        routes: &'a Buffer<u32>,
        walkers: &'a Buffer<Walker>,
        cursors: &'a mut Buffer<Cursor>,
        /// For each team and each catalog of its block, the rank and the next catalog.
        findings: &'a mut Buffer<[u32; 2]>,
        ranks: &'a mut Buffer<u32>,
    }
}

fn member_of(block: Block, catalog: u32) -> Option<u32> {
    catalog.checked_sub(block.catalogs).filter(|&member| member < block.catalog_count)
}

impl<W: Watch> Twin<'_, W> {
    fn put(&self, turn: Turn, cursor: Cursor) {
        self.cursors.set(2 * turn.team + 1 - turn.round % 2, cursor);
    }

    fn entering(&self, walker: Walker, key: u32) -> Cursor {
        let catalog =
            if self.is_implicit == 0 { self.routes.get(walker.route) } else { walker.route };
        let block = self.hops.extra(catalog);
        let [low, high] = self.hops.list_at(self.hops.guide_of(block));
        Cursor { phase: ENTERING, low, high, key, block, catalog, visited: 0 }
    }

    fn narrow(&self, turn: Turn, walker: Walker, given: Cursor) {
        let cursor = match given.phase {
            STARTING if self.universe_len == 0 => self.entering(walker, walker.key[0]),
            STARTING => Cursor { phase: RANKING, high: self.universe_len, ..given },
            _ => given,
        };
        let has_passed = |place| match cursor.phase {
            RANKING => joined(self.universe.get(place)) <= joined(walker.key),
            _ => self.hops.key_at(place) < cursor.key,
        };
        let lanes = self.roster.lanes;
        match claim([cursor.low, cursor.high], [lanes, turn.lane], lanes == 1, has_passed) {
            None => {}
            Some([low, high]) if low < high => self.put(turn, Cursor { low, high, ..cursor }),
            Some([rank, _]) if cursor.phase == RANKING => {
                self.put(turn, self.entering(walker, rank))
            }
            Some([place, _]) => {
                let low = place - self.hops.list_start(self.hops.guide_of(cursor.block));
                self.put(turn, Cursor { phase: SEARCHING, low, ..cursor });
            }
        }
    }

    fn search(&self, turn: Turn, cursor: Cursor) {
        let (hops, block) = (&self.hops, self.hops.block_at(cursor.block));
        let (members, bitonic_slot) = self.roster.squad(turn.lane, block.catalog_count);
        for member in members {
            let window = hops.window_of(block, cursor.low, member);
            if let Some([place, _]) =
                claim(window, bitonic_slot, true, |place| hops.key_at(place) < cursor.key)
            {
                let catalog = block.catalogs + member;
                let next = if self.is_implicit == 0 {
                    EVENT_POINT
                } else {
                    self.routes.get(place + catalog)
                };
                self.findings.set(
                    turn.team * self.max_catalogs + member,
                    [place - hops.list_start(catalog), next],
                );
            }
        }
        if turn.lane == 0 {
            self.put(turn, Cursor { phase: FOLLOWING, ..cursor });
        }
    }

    fn leave(
        &self,
        turn: Turn,
        cursor: Cursor,
        block: Block,
        visited: u32,
        [last, next]: [u32; 2],
    ) {
        if next == EVENT_POINT {
            return self
                .put(turn, Cursor { phase: DONE, catalog: last, visited, ..Cursor::default() });
        }
        let child = self.hops.extra(next);
        let [low, high] =
            self.hops.window_of(block, cursor.low, block.catalog_count + child - block.children);
        self.put(
            turn,
            Cursor {
                phase: ENTERING,
                low,
                high,
                key: cursor.key,
                block: child,
                catalog: next,
                visited,
            },
        );
    }

    /// A lane takes each step of the route.
    fn follow_route(&self, turn: Turn, walker: Walker, cursor: Cursor, block: Block) {
        let route_at = |step| {
            if step < walker.len { self.routes.get(walker.route + step) } else { EVENT_POINT }
        };
        for step in (cursor.visited + turn.lane..walker.len).step_by(self.roster.lanes as usize) {
            let catalog = route_at(step);
            let Some(member) = member_of(block, catalog) else { break };
            self.ranks.set(
                walker.ranks_start + step,
                self.findings.get(turn.team * self.max_catalogs + member)[0],
            );
            let next = route_at(step + 1);
            if member_of(block, next).is_none() {
                self.leave(turn, cursor, block, step + 1, [catalog, next]);
            }
        }
    }

    /// Every lane follows the turns, at one read a level, so that they need not be consistent off the path.
    fn follow_turns(&self, turn: Turn, walker: Walker, cursor: Cursor, block: Block) {
        let (mut step, mut last, mut next) = (cursor.visited, EVENT_POINT, cursor.catalog);
        while let Some(member) = member_of(block, next) {
            let [rank, after] = self.findings.get(turn.team * self.max_catalogs + member);
            if step % self.roster.lanes == turn.lane {
                self.ranks.set(walker.ranks_start + step, rank);
            }
            (step, last, next) = (step + 1, next, after);
        }
        if turn.lane == 0 {
            self.leave(turn, cursor, block, step, [last, next]);
        }
    }

    fn main(&self, id: u32) {
        let turn = self.roster.turn(id);
        let cursor = self.cursors.get(2 * turn.team + turn.round % 2);
        let (walker, block) = (|| self.walkers.get(turn.team), || self.hops.block_at(cursor.block));
        match cursor.phase {
            ..SEARCHING => self.narrow(turn, walker(), cursor),
            SEARCHING => self.search(turn, cursor),
            FOLLOWING if self.is_implicit == 0 => {
                self.follow_route(turn, walker(), cursor, block())
            }
            FOLLOWING => self.follow_turns(turn, walker(), cursor, block()),
            _ if turn.lane == 0 => self.put(turn, cursor),
            _ => {}
        }
    }
}
