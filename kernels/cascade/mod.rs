//! The kernels that the host code in `src/cascade` runs.

pub(crate) mod cooperative;
pub(crate) mod fractional;
pub(crate) mod labels;
pub(crate) mod multiway;
pub(crate) mod pipeline;
