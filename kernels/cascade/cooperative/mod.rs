//! The kernels of cooperative search, which `src/cascade/cooperative` runs.
//!
//! The construction runs `sample_guides` for each tier, and then `fill_rows`. A search runs
//! `walk_path`. `hops` reads the tables, `tiers` numbers the blocks of a complete binary tree, and
//! `path_query` is a search's input.

pub(crate) mod fill_rows;
pub(crate) mod hops;
pub(crate) mod path_query;
pub(crate) mod sample_guides;
pub(crate) mod tiers;
pub(crate) mod walk_path;
