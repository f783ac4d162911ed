//! The kernels that the host code in `src/locate/method` runs.

pub(crate) mod batched;
pub(crate) mod grid;
pub(crate) mod kirkpatrick;
pub(crate) mod nested;
pub(crate) mod plane_sweep;
pub(crate) mod separator;
