//! Prefix sums, in O(log n) time and O(n) work.

use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::kernels::lib::blocks::Blocks;
use crate::kernels::lib::combine::{SATURATING_SUM, identity};
use crate::kernels::{scan_reduce, scan_spread};

const BLOCK_LEN: u32 = 16;

/// All `len + 1` prefixes of `items` under `operation`, from the empty one to the total.
pub(crate) fn prefixes(
    backend: &Backend,
    operation: u32,
    items: &Buffer<u32>,
) -> Result<Buffer<u32>> {
    let blocks = Blocks { len: items.len(), block_len: backend.grain(BLOCK_LEN, items.len()) };
    // The last block's total carries into no other.
    let carries = match blocks.count() - 1 {
        0 => backend.upload(vec![identity(operation)])?,
        full_blocks => {
            let totals = &mut backend.zeroed(full_blocks)?;
            backend.run(full_blocks, scan_reduce::Step { operation, blocks, items, totals })?;
            prefixes(backend, operation, totals)?
        }
    };
    let mut prefixes = backend.zeroed(items.len() + 1)?;
    backend.run(
        blocks.count(),
        scan_spread::Step { operation, blocks, items, carries: &carries, prefixes: &mut prefixes },
    )?;
    Ok(prefixes)
}

/// Where things of the given sizes start if they are laid end to end, and their total size.
pub(crate) fn allot(
    backend: &Backend,
    sizes: &Buffer<u32>,
    limit: u32,
    what: &'static str,
) -> Result<(Buffer<u32>, u32)> {
    let starts = prefixes(backend, SATURATING_SUM, sizes)?;
    let total = backend.read_one(&starts, sizes.len())?;
    Ok((starts, within_limit(total as usize, limit, what)?))
}
