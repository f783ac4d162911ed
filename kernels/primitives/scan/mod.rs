//! The kernels of a scan, which `src/primitives/scan.rs` runs.
//!
//! `upsweep` runs first, on ever shorter lists of totals, and then `downsweep` on the same lists in
//! reverse. In a compaction, `compact_blocks` takes the place of the last `downsweep`. `combine` and
//! `monoid` are shared: they say what is scanned, and under which operation.

pub(crate) mod combine;
pub(crate) mod compact_blocks;
pub(crate) mod downsweep;
pub(crate) mod monoid;
pub(crate) mod upsweep;
