//! The kernels that the host code in `src/segments/arrangement` runs.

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
