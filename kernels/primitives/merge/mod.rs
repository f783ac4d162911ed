//! The kernels that the host code in `src/primitives/merge.rs` runs.

pub(crate) mod arena;
pub(crate) mod bitonic_exchange;
pub(crate) mod bitonic_load;
pub(crate) mod bitonic_rank;
pub(crate) mod bitonic_slot;
pub(crate) mod flag_sides;
pub(crate) mod merge_path;
pub(crate) mod sample;
