//! x

use crate::backend::{Backend, BackendKind, Model};

/// When each list of a cascade is merged. All schedules give the same results.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Schedule {
    /// Whichever measures fastest: level by level for merges on a GPU or rayon, and pipelined for
    /// fractional cascading and on the PRAM. A [`Locator`](crate::Locator) builds level by level on all three.
    #[default]
    Auto,
    /// All levels at once, on samples that double. A stage takes O(1) time from the ranks that the
    /// last one left, so a tree of height h takes O(h) time, on a CREW PRAM.
    Pipelined,
    /// One level after another, each split among processors by binary search: O(h log n) time and
    /// the same order of work, on a CREW PRAM.
    LevelByLevel,
    /// One level after another by bitonic merges, in which no two processors read one cell:
    /// O(h log n) time and log n times the work, on an EREW PRAM.
    Exclusive,
}

impl Schedule {
    /// The model that its merges need.
    pub(crate) fn model(self) -> Model {
        if self == Self::Exclusive { Model::Erew } else { Model::Crew }
    }

    /// The schedule that [`Self::Auto`] stands for. `docs/performance.md` has the measurements.
    ///
    /// Lists that feed each other need all their stages on any schedule, and then the pipeline wins.
    pub(super) fn on(self, backend: &Backend, has_feedback: bool) -> Self {
        match self {
            Self::Auto if has_feedback || backend.kind() == BackendKind::Pram => Self::Pipelined,
            Self::Auto => Self::LevelByLevel,
            chosen => chosen,
        }
    }
}
