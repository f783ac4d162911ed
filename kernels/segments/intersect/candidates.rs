//! Pairs of segments that may meet, as runs of a list, and the tests that they must pass.

use crate::backend::step::Bind;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// One segment, paired with each of some consecutive ones in a list. Ids stand for both.
    struct Run {
        owner: u32,
        /// Where the owner was when they were paired, for the [`PairFilter`].
        place: u32,
        start: u32,
        len: u32,
    }
}

/// The candidates that one invocation tests: a bit of a word for each.
pub(crate) const TASK_LEN: u32 = 32;

/// A test that a pair passes in just one of the runs that it is in. In WGSL it is a file that
/// defines `passes`.
pub(crate) trait PairFilter: Bind + Copy {
    fn passes<W: Watch>(sieve: &Self::View<W>, run: &Run, candidate: Keyed) -> bool;
}
