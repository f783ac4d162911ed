//! Prefix sums, compaction, sorting, merging and list ranking.
//!
//! Each call takes slices on the host and returns a vector on the host. They are the steps that the
//! rest of the library is built from.

pub(crate) mod arrange;
pub(crate) mod key;
mod list;
pub(crate) mod merge;
pub(crate) mod scan;
pub(crate) mod sort;

pub use arrange::compact;
pub use key::Key;
pub use list::list_ranks;
pub use merge::merge;
pub use scan::{Operation, Prefix, scan, segmented_scan};
pub use sort::{sort_by_key, sorted_order};
