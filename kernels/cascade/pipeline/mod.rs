//! The kernels of a pipelined cascade, which `src/cascade/pipeline.rs` runs.
//!
//! Each stage runs `rank_samples` and then `merge_samples`. `task` has the arguments that they
//! share, and `lift` says how an item may change as it enters a list.

pub(crate) mod lift;
pub(crate) mod merge_samples;
pub(crate) mod rank_samples;
pub(crate) mod task;
