//! The kernels that the host code in `src/cascade/pipeline.rs` runs.

pub(crate) mod lift;
pub(crate) mod merge_samples;
pub(crate) mod rank_samples;
pub(crate) mod task;
