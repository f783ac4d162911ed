//! The order in which the merges of a cascade are run.

use crate::backend::{Backend, BackendKind, Model};

/// When each list of a cascade is merged. All schedules give the same results, and differ only in
/// cost.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Schedule {
    /// The schedule that measures fastest. That is [`Self::LevelByLevel`] for merges on a GPU or
    /// rayon, and [`Self::Pipelined`] for fractional cascading and on the PRAM. A
    /// [`Locator`](crate::Locator) builds level by level on all three backends.
    #[default]
    Auto,
    /// All levels work at once, on samples that double in size at each stage. A stage reuses the
    /// ranks that the stage before it found, and so takes O(1) time. A tree of height h takes O(h)
    /// time, on a CREW PRAM.
    Pipelined,
    /// One level is merged after another, and binary searches divide each merge among the
    /// processors. This takes O(h log n) time on a CREW PRAM, and the same order of work as
    /// [`Self::Pipelined`].
    LevelByLevel,
    /// One level is merged after another by bitonic merges, in which no two processors read the
    /// same cell. This takes O(h log n) time and log n times the work, on an EREW PRAM.
    Exclusive,
}

impl Schedule {
    /// The PRAM model that this schedule's merges need.
    pub(crate) fn model(self) -> Model {
        if self == Self::Exclusive { Model::Erew } else { Model::Crew }
    }

    /// Replaces [`Self::Auto`] by a concrete schedule. `docs/performance.md` has the measurements.
    ///
    /// With feedback, lists sample each other while they grow, so every schedule must run all the
    /// stages. The pipeline then wins, because its stages are the cheapest.
    pub(super) fn on(self, backend: &Backend, has_feedback: bool) -> Self {
        match self {
            Self::Auto if has_feedback || backend.kind() == BackendKind::Pram => Self::Pipelined,
            Self::Auto => Self::LevelByLevel,
            chosen => chosen,
        }
    }
}
