//! The leaves of the plane-sweep tree, and their L and R lists.
//!
//! The endpoints are sorted in sweep order, and each leaf takes the next [`LEAF_LEN`] of them. So
//! the endpoints at one event point may be spread over many leaves.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::segments::plane_sweep_tree::piece::{LEAF_LEN, Piece};
use crate::kernels::segments::plane_sweep_tree::{enter_pieces, fill_leaves, key_endpoints};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::sort::{runs, sorted};

pub(super) struct Leaves {
    /// The number of leaves, rounded up to a power of two.
    pub(super) width: u32,
    /// The piece of each endpoint, leaf by leaf.
    pub(super) end_lists: Buffer<u32>,
    /// The event point of each leaf's first endpoint.
    pub(super) leaf_event_points: Buffer<u32>,
    /// For each piece, the leaf of its end and then that of its start.
    leaf_of: Buffer<u32>,
    schedule: Schedule,
}

impl Leaves {
    pub(super) fn new(
        backend: &Backend,
        pieces: &Buffer<Piece>,
        event_point_count: u32,
        schedule: Schedule,
    ) -> Result<Self> {
        let len = 2 * pieces.len();
        let mut leaves = Self {
            width: len.div_ceil(LEAF_LEN).next_power_of_two(),
            end_lists: backend.zeroed(len)?,
            leaf_event_points: backend.zeroed(len.div_ceil(LEAF_LEN))?,
            leaf_of: backend.zeroed(len)?,
            schedule,
        };
        let mut endpoints = backend.zeroed(len)?;
        backend.run(pieces.len(), key_endpoints::Step { pieces, endpoints: &mut endpoints })?;
        let endpoints = &leaves.sort(backend, endpoints, 2 * event_point_count)?;
        let Self { leaf_of, end_lists, leaf_event_points, .. } = &mut leaves;
        backend.run(len, fill_leaves::Step { endpoints, leaf_of, end_lists, leaf_event_points })?;
        Ok(leaves)
    }

    /// Sorts stably by key. The radix sort does less work, but takes O(log n) time for each digit,
    /// which would spoil the pipelined construction's bound.
    fn sort(&self, backend: &Backend, pairs: Buffer<Keyed>, max_key: u32) -> Result<Buffer<Keyed>> {
        match self.schedule {
            Schedule::Pipelined => merge_sorted(backend, Natural::new(), pairs, self.schedule),
            _ => sorted(backend, pairs, max_key),
        }
    }

    pub(super) fn root_height(&self) -> u32 {
        self.width.ilog2()
    }

    /// Makes the L list of each leaf, from the pieces that end in it, and then the R list of each,
    /// from those that start in it. With `by_class`, each class of pieces in turn gets its own set
    /// of lists. A piece's class is the height of the lowest node that holds both its ends.
    ///
    /// It returns the entries of all the lists, and where each list starts.
    pub(super) fn lists(
        &self,
        backend: &Backend,
        by_class: bool,
    ) -> Result<(Buffer<u32>, Vec<u32>)> {
        let Self { width, ref leaf_of, .. } = *self;
        let class_stride = if by_class { 2 * width } else { 0 };
        let mut entries = backend.zeroed(leaf_of.len())?;
        let step = enter_pieces::Step { width, class_stride, leaf_of, entries: &mut entries };
        backend.run(leaf_of.len() / 2, step)?;
        let count = self.root_height() * class_stride + 2 * width;
        let lists = runs(backend, &self.sort(backend, entries, count - 1)?, count)?;
        Ok((lists.items, backend.download(lists.starts)?))
    }
}
