//! Prefix sums, compaction, sorting, merging, list ranking and random mate.
//!
//! Each call takes slices on the host and returns a vector on the host. They are the steps that the
//! rest of the library is built from.

pub(crate) mod arrange;
pub(crate) mod key;
pub(crate) mod list;
pub(crate) mod merge;
mod partition;
mod random;
mod random_mate;
pub(crate) mod scan;
pub(crate) mod sort;
#[cfg(test)]
mod tests;

pub use arrange::compact;
pub use key::Key;
pub use list::list_ranks;
pub use merge::merge;
pub(crate) use random::{salt, scrambled};
pub use random_mate::{Coin, RandomMate, independent_set};
pub use scan::{Operation, Prefix, scan, segmented_scan};
pub use sort::{sort_by_key, sorted_order};
