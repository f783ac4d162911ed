//! x

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::rank_marks;
use crate::kernels::shared::order::Order;

/// Numbered objects in some order, and the position of each number in it.
pub(super) struct Ranking {
    pub(super) order: Buffer<u32>,
    pub(super) positions: Buffer<u32>,
}

impl Ranking {
    pub(super) fn blank(backend: &Backend, len: u32) -> Result<Self> {
        Ok(Self { order: backend.zeroed(len)?, positions: backend.zeroed(len)? })
    }

    /// Also returns the sorted marks.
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

/// The bits that it takes to write any position among so many.
pub(super) fn bits_for(len: u32) -> u32 {
    len.next_power_of_two().ilog2()
}
