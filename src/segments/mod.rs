//! Structures over line segments.

pub(crate) mod tree;
