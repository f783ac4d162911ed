//! The Rust twins of the shaders. `kernels/PATH.rs` does what `shaders/PATH.wgsl` does, with the same
//! names, and documents the arguments of both. The folders are those of `src/`.

pub(crate) mod cascade;
pub(crate) mod locate;
pub(crate) mod orthogonal;
pub(crate) mod prelude;
pub(crate) mod primitives;
pub(crate) mod segments;
pub(crate) mod shared;
pub(crate) mod spatial;
pub(crate) mod voronoi;

#[cfg(test)]
pub(crate) mod tests;
