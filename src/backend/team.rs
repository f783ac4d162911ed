//! Several processors that serve one query together.

use super::step::{Kernel, ShaderCall, record};
use super::{Backend, BackendKind, Engine, buffer_len, cpu};
use crate::error::Result;

/// The invocations in the workgroup that serves a team.
pub(super) const TEAM_SIZE: u32 = 64;

/// How many processors share each query of a cooperative search. No answer depends on it.
///
/// The PRAM gives a query just so many. A GPU gives it a workgroup of at most 64, which is the default.
/// On rayon one thread does a whole team's work.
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
    /// The shape of a step in which teams take rounds. What a round writes, its team can read in the next.
    struct Roster {
        teams: u32,
        /// The processors of each team.
        lanes: u32,
        rounds: u32,
    }
}

/// What one invocation of such a step is.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub(crate) team: u32,
    pub(crate) lane: u32,
    pub(crate) round: u32,
}

impl Roster {
    #[inline(always)]
    pub(crate) fn turn(self, id: u32) -> Turn {
        let (seat, lane) = (id / self.lanes, id % self.lanes);
        Turn { team: seat % self.teams, lane, round: seat / self.teams }
    }

    pub(super) fn id(self, Turn { team, lane, round }: Turn) -> u32 {
        (round * self.teams + team) * self.lanes + lane
    }
}

impl Backend {
    /// How many of a team's processors this backend runs side by side.
    pub(crate) fn lanes(&self, team: Team) -> u32 {
        match self.kind() {
            BackendKind::Gpu => team.0.min(TEAM_SIZE),
            BackendKind::Cpu => 1,
            BackendKind::Pram => team.0,
        }
    }

    /// Runs a step that uses `lib/team`. A GPU takes all its rounds in one dispatch, with barriers between.
    pub(crate) fn run_teams<K: Kernel>(&self, roster: Roster, step: K) -> Result<()> {
        let Roster { teams, lanes, rounds } = roster;
        if buffer_len(teams as usize * lanes as usize * rounds as usize)? == 0 {
            return Ok(());
        }
        self.count_dispatch(K::NAME);
        match &*self.engine {
            Engine::Gpu(gpu) => gpu.run(teams, ShaderCall::of(&step)),
            Engine::Pram(pram) => pram.run(teams * lanes, rounds, step),
            Engine::Cpu => {
                cpu::run_teams(roster, step);
                Ok(())
            }
        }
    }
}
