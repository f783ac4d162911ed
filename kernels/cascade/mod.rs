//! The kernels of `src/cascade`. Each folder serves the host module of the same name, and
//! `pipeline` is the merge that `fractional` and `labels` build on.

pub(crate) mod cooperative;
pub(crate) mod fractional;
pub(crate) mod labels;
pub(crate) mod multiway;
pub(crate) mod pipeline;
