//! The kernels of segment intersection by a uniform grid.
//!
//! The steps, in order: [`snap_boxes`], [`list_members`], a sort by cell, and [`pair_members`]. The
//! pairs are then tested with [`filter`]. The shared types are in [`boxes`].

pub(crate) mod boxes;
pub(crate) mod filter;
pub(crate) mod list_members;
pub(crate) mod pair_members;
pub(crate) mod snap_boxes;
