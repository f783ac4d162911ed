//! The catalogs of all the nodes of an index, end to end. A search answers with ranges of this
//! list, and retrieval copies them out.

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::orthogonal::range_tree::{copy_ranges, measure_ranges};
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::span::Span;
use crate::primitives::scan::prefixes;

/// The number of items that one invocation copies.
const COPY_BLOCK_LEN: u32 = 16;

pub(super) struct Catalog {
    /// The items' numbers. Only the first `len` are in use.
    pub(super) items: Buffer<u32>,
    pub(super) len: u32,
}

impl Catalog {
    /// The items in `ranges`, end to end. No range may be empty.
    pub(super) fn within(&self, backend: &Backend, ranges: &Buffer<Span>) -> Result<Buffer<u32>> {
        let (range_count, sizes) = (ranges.len(), &mut backend.zeroed(ranges.len())?);
        backend.run(range_count, measure_ranges::Step { ranges, sizes })?;
        let starts = &prefixes(backend, SUM, sizes)?;
        let len = backend.read_one(starts, range_count)?;
        let (blocks, mut items) =
            (Blocks { len, block_len: backend.grain(COPY_BLOCK_LEN, len) }, backend.zeroed(len)?);
        let step = copy_ranges::Step {
            blocks,
            range_count,
            ranges,
            starts,
            catalog: &self.items,
            items: &mut items,
        };
        backend.run(len.div_ceil(blocks.block_len), step)?;
        Ok(items)
    }
}
