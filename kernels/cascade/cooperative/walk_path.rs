//! Cooperative search along a path. One team takes one query, and writes its rank in each catalog
//! on the path.
//!
//! The team works in rounds, with a barrier between them. Its state is a `Cursor`, of which it has
//! two copies. In each round all the lanes read one copy and exactly one lane writes the other, so
//! no lane sees a half-finished round. A hop goes through the phases `ENTERING`, `SEARCHING` and
//! `FOLLOWING`.

use super::hops::{Block, Hops};
use super::path_query::PathQuery;
use crate::kernels::prelude::*;
use crate::kernels::shared::team::{Roster, Turn, claim};
use crate::kernels::shared::words::from_words;

record! {
    /// The state of one team.
    struct Cursor {
        phase: u32,
        /// The first and last position at which the key may still fall. Once the block has been
        /// entered, `low` is the key's rank in its guide.
        low: u32,
        high: u32,
        /// The query's key, in the form that the catalogs store.
        key: u32,
        block: u32,
        /// The next catalog to visit or, once the search is done, the last one visited.
        catalog: u32,
        /// How many catalogs have been visited.
        visited: u32,
    }
}

/// The phase of a zeroed cursor.
const STARTING: u32 = 0;
/// The team narrows down the key's rank in the universe.
const RANKING: u32 = 1;
/// The team narrows down the key's rank in a block's guide.
const ENTERING: u32 = 2;
/// The team finds the key in all the block's catalogs at once.
const SEARCHING: u32 = 3;
/// The team writes the ranks of the catalogs on the path, and finds the next block.
const FOLLOWING: u32 = 4;
const DONE: u32 = 5;

/// Stands for the next catalog at the end of a path.
pub(crate) const STOP: u32 = u32::MAX;

kernel! {
    "cascade/cooperative/walk_path";
    struct Step<'a> {
        roster: Roster,
        /// Its extras give the block of each catalog.
        hops: Hops<'a>,
        /// 1 if paths are chosen by a branch table, and 0 if they are given.
        is_implicit: u32,
        /// The length of `universe`, or 0 if the queries' keys need no conversion.
        universe_len: u32,
        /// The most catalogs in one block.
        max_catalogs: u32,
        /// All the 64-bit keys in order. The catalogs store positions in this list.
        universe: &'a Buffer<[u32; 2]>,
        /// The catalogs of all the paths. For implicit paths it is the branch table instead, which
        /// has the next catalog, or [`STOP`], for each catalog and rank.
        routes: &'a Buffer<u32>,
        /// One query for each team.
        path_queries: &'a Buffer<PathQuery>,
        /// Two cursors for each team.
        cursors: &'a mut Buffer<Cursor>,
        /// For each team and each catalog of its current block, the key's rank and, on an implicit
        /// path, the catalog that this rank leads to.
        block_results: &'a mut Buffer<[u32; 2]>,
        /// Each query's rank in each catalog that it visits.
        ranks: &'a mut Buffer<u32>,
    }
}

/// A catalog's index among the members of a block, if it is in that block.
fn member_of(block: Block, catalog: u32) -> Option<u32> {
    catalog.checked_sub(block.catalogs).filter(|&member| member < block.catalog_count)
}

impl<W: Watch> Twin<'_, W> {
    /// Writes the cursor that the next round reads.
    fn write_cursor(&self, turn: Turn, cursor: Cursor) {
        self.cursors.set(2 * turn.team + 1 - turn.round % 2, cursor);
    }

    /// The cursor that begins to search the whole guide of the query's first block.
    fn entering(&self, query: PathQuery, key: u32) -> Cursor {
        let catalog =
            if self.is_implicit == 0 { self.routes.get(query.route) } else { query.route };
        let block = self.hops.extra(catalog);
        let [low, high] = self.hops.list_at(self.hops.guide_of(block));
        Cursor { phase: ENTERING, low, high, key, block, catalog, visited: 0 }
    }

    /// One round of a p-ary search in the universe or a guide. Each lane tests its share of the
    /// remaining range, and the lane whose share has the key writes the cursor.
    fn narrow(&self, turn: Turn, query: PathQuery, given: Cursor) {
        let cursor = match given.phase {
            STARTING if self.universe_len == 0 => self.entering(query, query.key[0]),
            STARTING => Cursor { phase: RANKING, high: self.universe_len, ..given },
            _ => given,
        };
        let has_passed = |position| match cursor.phase {
            RANKING => from_words(self.universe.get(position)) <= from_words(query.key),
            _ => self.hops.key_at(position) < cursor.key,
        };
        let lanes = self.roster.lanes;
        match claim([cursor.low, cursor.high], [lanes, turn.lane], lanes == 1, has_passed) {
            None => {}
            Some([low, high]) if low < high => {
                self.write_cursor(turn, Cursor { low, high, ..cursor })
            }
            Some([rank, _]) if cursor.phase == RANKING => {
                self.write_cursor(turn, self.entering(query, rank))
            }
            Some([position, _]) => {
                let low = position - self.hops.list_start(self.hops.guide_of(cursor.block));
                self.write_cursor(turn, Cursor { phase: SEARCHING, low, ..cursor });
            }
        }
    }

    /// Divides the lanes among the block's catalogs, and finds the key in each one's window.
    fn search(&self, turn: Turn, cursor: Cursor) {
        let (hops, block) = (&self.hops, self.hops.block_at(cursor.block));
        let (members, squad) = self.roster.squad(turn.lane, block.catalog_count);
        for member in members {
            let window = hops.window_of(block, cursor.low, member);
            if let Some([position, _]) =
                claim(window, squad, true, |position| hops.key_at(position) < cursor.key)
            {
                let catalog = block.catalogs + member;
                let next =
                    if self.is_implicit == 0 { STOP } else { self.routes.get(position + catalog) };
                self.block_results.set(
                    turn.team * self.max_catalogs + member,
                    [position - hops.list_start(catalog), next],
                );
            }
        }
        if turn.lane == 0 {
            self.write_cursor(turn, Cursor { phase: FOLLOWING, ..cursor });
        }
    }

    /// Ends a hop: finishes the search, or moves to the window in the guide of the next block.
    fn leave(
        &self,
        turn: Turn,
        cursor: Cursor,
        block: Block,
        visited: u32,
        [last, next]: [u32; 2],
    ) {
        if next == STOP {
            return self.write_cursor(
                turn,
                Cursor { phase: DONE, catalog: last, visited, ..Cursor::default() },
            );
        }
        let child = self.hops.extra(next);
        let [low, high] =
            self.hops.window_of(block, cursor.low, block.catalog_count + child - block.children);
        self.write_cursor(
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

    /// Follows an explicit path through the block. The lanes take its steps in parallel.
    fn follow_route(&self, turn: Turn, query: PathQuery, cursor: Cursor, block: Block) {
        let route_at = |step| {
            if step < query.len { self.routes.get(query.route + step) } else { STOP }
        };
        for step in (cursor.visited + turn.lane..query.len).step_by(self.roster.lanes as usize) {
            let catalog = route_at(step);
            let Some(member) = member_of(block, catalog) else { break };
            self.ranks.set(
                query.ranks_start + step,
                self.block_results.get(turn.team * self.max_catalogs + member)[0],
            );
            let next = route_at(step + 1);
            if member_of(block, next).is_none() {
                self.leave(turn, cursor, block, step + 1, [catalog, next]);
            }
        }
    }

    /// Follows an implicit path through the block, at one read for each level. Every lane follows
    /// it from the top, so the branches of catalogs off the path need not be consistent with it.
    fn follow_branches(&self, turn: Turn, query: PathQuery, cursor: Cursor, block: Block) {
        let (mut step, mut last, mut next) = (cursor.visited, STOP, cursor.catalog);
        while let Some(member) = member_of(block, next) {
            let [rank, after] = self.block_results.get(turn.team * self.max_catalogs + member);
            if step % self.roster.lanes == turn.lane {
                self.ranks.set(query.ranks_start + step, rank);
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
        let (query, block) =
            (|| self.path_queries.get(turn.team), || self.hops.block_at(cursor.block));
        match cursor.phase {
            ..SEARCHING => self.narrow(turn, query(), cursor),
            SEARCHING => self.search(turn, cursor),
            FOLLOWING if self.is_implicit == 0 => self.follow_route(turn, query(), cursor, block()),
            FOLLOWING => self.follow_branches(turn, query(), cursor, block()),
            _ if turn.lane == 0 => self.write_cursor(turn, cursor),
            _ => {}
        }
    }
}
