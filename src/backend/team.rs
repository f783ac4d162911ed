//! Several processors that serve one query together, as a cooperative search needs.
//!
//! A *team* serves one query, and a *lane* is one of its processors. The lanes work in *rounds*: what
//! one of them writes in a round, all of its team can read in the next.

use super::gpu::link::TEAM_SIZE;
use super::record::record;

/// How many processors share each query of a cooperative search. No answer depends on it.
///
/// The PRAM gives a query exactly that many. A GPU gives it a workgroup of at most 64 invocations,
/// and 64 is the default. On rayon, one thread does a whole team's work.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Team(u32);

impl Team {
    /// A team of so many processors, or else of the nearest number from 1 to 65,536.
    pub fn of(processors: usize) -> Self {
        Self(processors.clamp(1, 1 << 16) as u32)
    }

    /// How many processors it has.
    pub fn processors(self) -> usize {
        self.0 as usize
    }
}

impl Default for Team {
    fn default() -> Self {
        Self(TEAM_SIZE)
    }
}

record! {
    /// How many teams, lanes and rounds a step has.
    struct Roster {
        teams: u32,
        /// The processors of each team.
        lanes: u32,
        rounds: u32,
    }
}

/// One invocation of such a step: one lane of one team, in one round.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub(crate) team: u32,
    pub(crate) lane: u32,
    pub(crate) round: u32,
}

impl Roster {
    /// The invocation that has this id. Ids count through lanes, then teams, and then rounds.
    #[inline(always)]
    pub(crate) fn turn(self, id: u32) -> Turn {
        let (row, lane) = (id / self.lanes, id % self.lanes);
        Turn { team: row % self.teams, lane, round: row / self.teams }
    }

    /// The inverse of [`Self::turn`].
    pub(super) fn id(self, Turn { team, lane, round }: Turn) -> u32 {
        (round * self.teams + team) * self.lanes + lane
    }
}
