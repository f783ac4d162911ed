//! Steps that only move items.

use super::scan::allot;
use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::{compact, copy, gather};

/// The items whose flag is 1, in order, and for each position how many were kept before it.
pub(crate) fn compacted(
    backend: &Backend,
    items: &Buffer<u32>,
    flags: &Buffer<u32>,
) -> Result<(Buffer<u32>, Buffer<u32>)> {
    let (slots, len) = allot(backend, flags, MAX_LEN, "items in one buffer")?;
    let mut kept = backend.zeroed(len)?;
    backend.run(items.len(), compact::Step { items, flags, slots: &slots, kept: &mut kept })?;
    Ok((kept, slots))
}

/// `table[index]` for each of `indexes`.
pub(crate) fn gathered(
    backend: &Backend,
    table: &Buffer<u32>,
    indexes: &Buffer<u32>,
) -> Result<Buffer<u32>> {
    let mut gathered = backend.zeroed(indexes.len())?;
    backend.run(indexes.len(), gather::Step { table, indexes, gathered: &mut gathered })?;
    Ok(gathered)
}

/// Buffers that will be joined into one, since a shader can bind only a few.
#[derive(Default)]
pub(crate) struct Concatenation {
    parts: Vec<Buffer<u32>>,
    len: u32,
}

impl Concatenation {
    /// The length so far, which is where the next part will start.
    pub(crate) fn len(&self) -> u32 {
        self.len
    }

    /// Appends `parts`, and returns where the first will start.
    pub(crate) fn append(&mut self, parts: impl IntoIterator<Item = Buffer<u32>>) -> Result<u32> {
        let start = self.len;
        for part in parts {
            let len = self.len as usize + part.len() as usize;
            self.len = within_limit(len, MAX_LEN, "items in one buffer")?;
            self.parts.push(part);
        }
        Ok(start)
    }

    pub(crate) fn join(self, backend: &Backend) -> Result<Buffer<u32>> {
        let mut whole = backend.zeroed(self.len)?;
        let mut offset = 0;
        for part in self.parts {
            backend.run(part.len(), copy::Step { offset, part: &part, whole: &mut whole })?;
            offset += part.len();
        }
        Ok(whole)
    }
}
