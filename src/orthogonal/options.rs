//! The options of the maxima and counting calls.

use crate::cascade::Schedule;

/// The options of [`maxima`](super::maxima()) and of the counting calls.
///
/// ```
/// use geocascade::orthogonal::{Method, Options};
///
/// let options = Options::new().strict(true).method(Method::IntegerSort);
/// assert_ne!(options, Options::default());
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) is_strict: bool,
    pub(super) method: Method,
}

/// The algorithm that decides dominance. All methods give the same answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest method, which is [`Self::IntegerSort`]. For maxima, it first finds the maxima of
    /// a sample, and discards the points that those dominate.
    #[default]
    Auto,
    /// Labels that are computed during a cascading merge (Atallah, Cole and Goodrich, §6). With
    /// [`Schedule::Pipelined`], it takes O(log n) time.
    Cascade(Schedule),
    /// Prefix sums within the passes of a radix sort of ranks (Reif and Sen, §5), in O(log² n)
    /// time.
    IntegerSort,
}

impl Options {
    /// The defaults: not strict, and the fastest method.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets whether a tie in any coordinate rules a pair out. Boxes and segments are then open, and
    /// a point dominates only those that it exceeds in every coordinate.
    pub fn strict(self, is_strict: bool) -> Self {
        Self { is_strict, ..self }
    }

    /// Sets the method.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }
}

impl Method {
    /// The schedule with which this method sorts coordinates.
    pub(super) fn schedule(self) -> Schedule {
        match self {
            Self::Cascade(schedule) => schedule,
            _ => Schedule::LevelByLevel,
        }
    }
}
