//! How a scan, a compaction or a sort shares an array out among the processors.

use crate::backend::Backend;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::tiled::TILE_LEN;

/// The two forms of those algorithms. Both give the same output.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Partition {
    /// Each invocation walks a block of consecutive items. That suits processors with a cache each:
    /// rayon and software adapters. It is also the form that the PRAM counts.
    Blocks,
    /// Each workgroup takes a tile through workgroup memory, so that a hardware GPU can join the
    /// accesses of neighbouring invocations. See [`crate::kernels::primitives::tiled`].
    Tiles,
}

/// A software adapter runs each workgroup on one thread. This many blocks make four workgroups.
const BLOCKS_ON_SOFTWARE: u32 = 512;

/// On a software adapter, one invocation walks this many items in less time than another dispatch takes.
const SINGLE_BLOCK_ON_SOFTWARE: u32 = 1024;

/// The longest block in a shader, which is far below Mesa's limit on loops.
const MAX_SHADER_BLOCK_LEN: u32 = 2048;

impl Partition {
    pub(super) fn fastest_on(backend: &Backend) -> Self {
        match backend.as_gpu() {
            Some(gpu) if gpu.adapter().is_hardware() && gpu.can_run_tiles() => Self::Tiles,
            _ => Self::Blocks,
        }
    }

    /// Cuts `len` items into tiles, or into blocks of at least `min_block_len`.
    pub(super) fn cut(self, backend: &Backend, len: u32, min_block_len: u32) -> Blocks {
        let block_len = match (self, backend.as_gpu()) {
            (Self::Tiles, _) => TILE_LEN,
            (Self::Blocks, Some(gpu)) if !gpu.adapter().is_hardware() => match len {
                ..SINGLE_BLOCK_ON_SOFTWARE => (len + 1).max(min_block_len),
                _ => (len / BLOCKS_ON_SOFTWARE + 1).clamp(min_block_len, MAX_SHADER_BLOCK_LEN),
            },
            (Self::Blocks, _) => backend.grain(min_block_len, len),
        };
        Blocks { len, block_len }
    }
}
