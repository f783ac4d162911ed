//! Prefix sums, compaction, sorting and merging.

pub(crate) mod arrange;
pub(crate) mod merge;
pub(crate) mod scan;
pub(crate) mod sort;
