//! The kernels of each method of point location.
//!
//! `grid` is the default. The others find a point's label in a subdivision, and turn that into an answer
//! through `label_queries`.

pub(crate) mod batched;
pub(crate) mod grid;
pub(crate) mod kirkpatrick;
pub(crate) mod label_queries;
pub(crate) mod nested;
pub(crate) mod plane_sweep;
pub(crate) mod separator;
