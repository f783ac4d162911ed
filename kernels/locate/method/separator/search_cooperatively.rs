//! Answers points from a separator tree, with a team of processors for each point.
//!
//! The team's work is cut into rounds. In the first rounds, its lanes share a search for the point's rank
//! among the event points, and then for its rank in the root's guide. After that the team goes down the
//! tree one block at a time, and each such hop takes two rounds:
//!
//! 1. The lanes test the point against the edge at each node of the block. The exits of a block are the
//!    subtrees under it. An edge that the point is on or above marks the exit above it as entered, and
//!    the exit below it as left.
//! 2. Just one exit is entered and not left. The lanes that look at it go on into its block, or give the
//!    answer if it is a leaf.
//!
//! Regions only rise on the way down, so a mark from an earlier hop does no harm.

use super::separators::{EDGE_WORDS, Separators};
use crate::geometry::float::sweep_key;
use crate::geometry::{Xy, is_finite};
use crate::kernels::cascade::cooperative::hops::Block;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::prelude::*;
use crate::kernels::shared::team::{Roster, Turn, claim};

record! {
    /// Which points the teams take, and in which rounds the search moves from one stage to the next.
    struct Timing {
        /// The point of the first team.
        first: u32,
        /// The rounds after which the event point is known, and the rank in the root's guide.
        event_point_rounds: u32,
        entry_rounds: u32,
    }
}

record! {
    /// What a team's lanes tell each other between rounds. A team has two of these for its state, one
    /// being read while the other is written, and then two for each exit of a block, as marks.
    struct Note {
        /// The range of ranks that the point may have. During the hops, `low` is its rank in a guide, and
        /// `high` is the number of that guide's block.
        low: u32,
        high: u32,
        /// How many event points are not after the point.
        passed: u32,
        /// The highest region that is known not to be above the point. A mark has only this.
        region: u32,
    }
}

/// How many notes each team has.
pub(crate) fn notes_each(tiers: Tiers) -> u32 {
    2 + (2 << tiers.hop_height)
}

kernel! {
    "locate/method/separator/search_cooperatively";
    struct Step<'a> {
        roster: Roster,
        timing: Timing,
        separators: Separators<'a>,
        queries: LabelQueries<'a>,
        notes: &'a mut Buffer<Note>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn note_at(&self, turn: Turn, index: u32) -> u32 {
        turn.team * notes_each(self.separators.tiers) + index
    }

    fn point(&self, turn: Turn) -> Xy {
        self.queries.point_at(self.timing.first + turn.team)
    }

    /// One round of the search among the event points, or in the root's guide.
    fn narrow(&self, turn: Turn) {
        let (tree, hops, lanes) = (&self.separators.tree, &self.separators.hops, self.roster.lanes);
        let mut note = match turn.round {
            0 => Note { high: tree.tree_layout.event_point_count, ..Note::default() },
            round => self.notes.get(self.note_at(turn, round % 2)),
        };
        let key =
            (turn.round < self.timing.event_point_rounds).then(|| sweep_key(self.point(turn)));
        let has_passed = |place| {
            key.map_or_else(
                || hops.key_at(place) < note.passed,
                |key| sweep_key(tree.tree_event_points.get(place)) <= key,
            )
        };
        let Some(mut share) =
            claim([note.low, note.high], [lanes, turn.lane], lanes == 1, has_passed)
        else {
            return;
        };
        if turn.round + 1 == self.timing.event_point_rounds {
            (note.passed, share) = (share[0], hops.list_at(hops.guide_of(0)));
        }
        if turn.round + 1 == self.timing.entry_rounds {
            share = [share[0] - hops.list_start(hops.guide_of(0)), 0];
        }
        self.notes.set(
            self.note_at(turn, 1 - turn.round % 2),
            Note { low: share[0], high: share[1], ..note },
        );
    }

    /// The point's position in one list of a block, for the lane that finds it. `squad` is the number
    /// of lanes that share this list, and this lane's number among them.
    fn place_in(&self, note: Note, block: Block, member: u32, squad: [u32; 2]) -> Option<u32> {
        let hops = &self.separators.hops;
        Some(
            claim(hops.window_of(block, note.low, member), squad, true, |place| {
                hops.key_at(place) < note.passed
            })?[0],
        )
    }

    /// The first round of a hop. `under` is the number of levels under the block.
    fn test_edges(&self, turn: Turn, note: Note, block: Block, under: u32) {
        let (point, (members, squad)) =
            (self.point(turn), self.roster.squad(turn.lane, block.catalog_count));
        for member in members.filter(|_| is_finite(point)) {
            let Some(place) = self.place_in(note, block, member, squad) else { continue };
            let region =
                self.separators.region_past(block.catalogs + member, place, note.passed, point);
            if region > note.region {
                let below = self.separators.hops.extra(EDGE_WORDS * (place - 1) + 2);
                for (kind, side) in [(2, region), (3, below)] {
                    self.notes.set(
                        self.note_at(turn, kind + 2 * (side >> under & block.catalog_count)),
                        Note { region, ..Note::default() },
                    );
                }
            }
        }
    }

    /// The second round of a hop. It writes the team's state to the note `next`.
    fn find_exit(&self, turn: Turn, note: Note, block: Block, under: u32, next: u32) {
        let (separators, (exits, squad)) =
            (&self.separators, self.roster.squad(turn.lane, block.catalog_count + 1));
        for exit in exits {
            let mark = |kind| self.notes.get(self.note_at(turn, kind + 2 * exit)).region;
            let region = note.region.max(mark(2));
            if region >> under & block.catalog_count != exit || mark(3) > note.region {
                continue;
            }
            if under == 0 && squad[1] == 0 {
                let point = self.point(turn);
                let label = separators
                    .tree
                    .label_at_event_point(note.passed, point)
                    .unwrap_or_else(|| separators.label_in(region, point));
                self.queries.answer(self.timing.first + turn.team, Some(label));
            } else if under > 0
                && let Some(place) = self.place_in(note, block, block.catalog_count + exit, squad)
            {
                let child = block.children + exit;
                let low = place - separators.hops.list_start(separators.hops.guide_of(child));
                self.notes.set(next, Note { low, high: child, passed: note.passed, region });
            }
        }
    }

    fn main(&self, id: u32) {
        let (turn, Tiers { levels, hop_height }) = (self.roster.turn(id), self.separators.tiers);
        let Some(round) = turn.round.checked_sub(self.timing.entry_rounds) else {
            return self.narrow(turn);
        };
        let (parity, under) = (
            (self.timing.entry_rounds + round / 2) % 2,
            ((levels - 1) / hop_height - round / 2) * hop_height,
        );
        let note = self.notes.get(self.note_at(turn, parity));
        let block = self.separators.hops.block_at(note.high);
        match round % 2 {
            0 => self.test_edges(turn, note, block, under),
            _ => self.find_exit(turn, note, block, under, self.note_at(turn, 1 - parity)),
        }
    }
}
