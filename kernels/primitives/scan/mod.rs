//! The kernels that the host code in `src/primitives/scan.rs` runs.

pub(crate) mod combine;
pub(crate) mod downsweep;
pub(crate) mod monoid;
pub(crate) mod upsweep;
