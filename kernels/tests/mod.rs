//! Tests that need a kernel of their own, or the list of all kernels.

pub(crate) mod catalog;
mod crossings;
mod direct_x;
mod orientations;
mod scatter;
pub(crate) mod shaders;
mod volumes;
