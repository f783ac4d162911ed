//! The kernels of the search for the nearest polygon. `key_runs`, `fill_leaves` and `join_boxes` build
//! the tree that `bounding_box` describes, and `search` searches it.

pub(crate) mod bounding_box;
pub(crate) mod fill_leaves;
pub(crate) mod join_boxes;
pub(crate) mod key_runs;
pub(crate) mod search;
