//! The kernels that build an arrangement of segments.
//!
//! The vertices and edges come from [`make_cuts`], a sort, [`mark_split_points`],
//! [`find_representatives`] and [`make_edges`], in that order. The faces then come from
//! [`make_pieces`], a sort, [`link_half_edges`], [`link_cycles`] and [`find_faces`].
//!
//! [`cut`] and [`dart`] define the items and the orders of the two sorts.

pub(crate) mod cut;
pub(crate) mod dart;
pub(crate) mod find_faces;
pub(crate) mod find_representatives;
pub(crate) mod link_cycles;
pub(crate) mod link_half_edges;
pub(crate) mod make_cuts;
pub(crate) mod make_edges;
pub(crate) mod make_pieces;
pub(crate) mod mark_split_points;
