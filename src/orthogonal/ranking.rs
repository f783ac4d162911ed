//! Replaces coordinates by their positions in sorted order. After this step, the algorithms compare
//! only distinct small integers.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::rank_marks;
use crate::kernels::shared::order::Order;

/// A permutation of numbered objects, and its inverse.
pub(super) struct Ranking {
    /// The objects' numbers, in sorted order.
    pub(super) order: Buffer<u32>,
    /// For each object's number, its position in `order`.
    pub(super) positions: Buffer<u32>,
}

impl Ranking {
    /// A ranking of `len` objects, for a kernel to fill in.
    pub(super) fn blank(backend: &Backend, len: u32) -> Result<Self> {
        Ok(Self { order: backend.zeroed(len)?, positions: backend.zeroed(len)? })
    }

    /// Sorts `marks` in the order `by`. Returns their ranking and the sorted marks.
    pub(super) fn of(
        backend: &Backend,
        by: impl Order<Item = Mark>,
        marks: Buffer<Mark>,
        schedule: Schedule,
    ) -> Result<(Self, Buffer<Mark>)> {
        let (mut ranking, marks) =
            (Self::blank(backend, marks.len())?, merge_sorted(backend, by, marks, schedule)?);
        let Self { order, positions } = &mut ranking;
        backend.run(marks.len(), rank_marks::Step { marks: &marks, order, positions })?;
        Ok((ranking, marks))
    }
}

/// The number of bits that it takes to write any position below `len`.
pub(super) fn bits_for(len: u32) -> u32 {
    len.next_power_of_two().ilog2()
}
