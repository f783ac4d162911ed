//! The types and functions that kernels of several folders share. None of them is a step. The twins
//! of `shaders/shared/exact` are in [`crate::geometry`].

pub(crate) mod curve;
pub(crate) mod keyed;
pub(crate) mod lattice;
pub(crate) mod order;
pub(crate) mod random;
pub(crate) mod span;
pub(crate) mod team;
pub(crate) mod words;
