//! Candidate pairs of segments, described as ranges of a list.
//!
//! A segment is named by the id of either of its endpoints: twice its number, plus zero or one.

use crate::backend::step::Bind;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

record! {
    /// One segment, to be tested against each entry in a range of some list.
    struct CandidateRun {
        /// The id of that one segment.
        owner: u32,
        /// Where the pairs were proposed, such as a cell or an endpoint's position. The step that
        /// makes the run and the step that tests it agree on the meaning.
        context: u32,
        /// The range is `len` entries from this index.
        start: u32,
        len: u32,
    }
}

/// The most candidates that one invocation tests, so that its results fit in one word.
pub(crate) const TASK_LEN: u32 = 32;

/// The test that a candidate must pass. A pair may be proposed in several runs, and a filter must
/// accept it in only one. In WGSL, a filter is a file that defines `passes`.
pub(crate) trait PairFilter: Bind + Copy {
    fn passes<W: Watch>(pair_filter: &Self::View<W>, run: &CandidateRun, candidate: Keyed) -> bool;
}
