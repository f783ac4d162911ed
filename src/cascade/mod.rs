//! Cascading merges and fractional cascading, after Atallah, Cole and Goodrich, *Cascading
//! Divide-and-Conquer*, and other ways to search many catalogs.
//!
//! A *catalog* is a sorted list of keys that belongs to a vertex of a graph. The *rank* of a key in
//! a catalog is the number of its keys that are less than or equal to that key. To *multilocate* a
//! key is to find its rank in every catalog along a walk. A *cascade* builds many sorted lists,
//! each by merging samples of two others.
//!
//! | To | Use |
//! |---|---|
//! | sort the items under every node of a tree, with cross-ranks | [`cascading_merge`] |
//! | total the weights that each point dominates, by labels on such a merge | [`dominated_totals`] |
//! | find a key in every catalog along a walk in a graph | [`FractionalCascade`] |
//! | let many processors share one such search, in a tree | [`CooperativeTree`] |
//! | take a batch down a graph, a level at a time | [`LevelGraph`] |

pub(crate) mod cooperative;
mod fractional;
pub(crate) mod labels;
mod multilocations;
pub(crate) mod multiway;
pub(crate) mod network;
pub(crate) mod pipeline;
mod schedule;
pub(crate) mod sort;
pub(crate) mod stage_plan;
#[cfg(test)]
mod tests;
mod tree;
mod tree_merge;

pub use cooperative::CooperativeTree;
pub use fractional::FractionalCascade;
pub use labels::dominated_totals;
pub use multilocations::Multilocations;
pub use multiway::LevelGraph;
pub use schedule::Schedule;
pub use tree::BinaryTree;
pub use tree_merge::{NodeLists, cascading_merge};
