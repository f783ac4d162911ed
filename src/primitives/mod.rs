//! Prefix sums, compaction, sorting, merging, list ranking and random mate.
//!
//! Each call takes slices on the host and returns a vector on the host. They are the steps that the
//! rest of the library is built from.

pub(crate) mod arrange;
pub(crate) mod key;
pub(crate) mod list;
pub(crate) mod merge;
mod random_mate;
pub(crate) mod scan;
pub(crate) mod sort;

pub use arrange::compact;
pub use key::Key;
pub use list::list_ranks;
pub use merge::merge;
pub use random_mate::{Coin, RandomMate, independent_set};
pub use scan::{Operation, Prefix, scan, segmented_scan};
pub use sort::{sort_by_key, sorted_order};

/// Number `counter` of a fixed sequence that passes for random, by the finalizer of SplitMix64.
pub(crate) fn scrambled(counter: u64) -> u64 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

/// What a shader hashes with, in one of a seed's draws.
pub(crate) fn salt(seed: u64, draw: u32) -> u32 {
    scrambled(scrambled(!seed).wrapping_add(draw.into())) as u32
}
