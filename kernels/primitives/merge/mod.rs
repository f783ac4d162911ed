//! The kernels of merging, which `src/primitives/merge.rs` runs.
//!
//! A merge is either `merge_path` alone, or `bitonic_load`, rounds of `bitonic_exchange`, and
//! `bitonic_rank`. `flag_sides` follows a merge when one list is to be ranked in the other.
//! `arena`, `sample` and `bitonic_slot` are shared types.

pub(crate) mod arena;
pub(crate) mod bitonic_exchange;
pub(crate) mod bitonic_load;
pub(crate) mod bitonic_rank;
pub(crate) mod bitonic_slot;
pub(crate) mod flag_sides;
pub(crate) mod merge_path;
pub(crate) mod sample;
