//! Prefix sums, compaction, sorting, merging and list ranking.
//!
//! Each call takes slices on the host and returns a vector on the host. They are the steps that the
//! rest of the library is built from.

pub(crate) mod arrange;
pub(crate) mod key;
pub(crate) mod list;
pub(crate) mod merge;
pub(crate) mod scan;
pub(crate) mod sort;

pub use arrange::compact;
pub use key::Key;
pub use list::list_ranks;
pub use merge::merge;
pub use scan::{Operation, Prefix, scan, segmented_scan};
pub use sort::{sort_by_key, sorted_order};

/// Number `counter` of a fixed sequence that passes for random, by the finalizer of SplitMix64.
pub(crate) fn scrambled(counter: u64) -> u64 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
