//! The kernels that find maxima, which `src/orthogonal/maxima` runs.
//!
//! `mark_rows` prepares each axis for sorting. Two dimensions then need only `flag_in_plane`, and
//! three need `make_items` and `flag_in_space`. More are reduced to three by `assign_roles`, with
//! `key_blocks` and `rank_rows` around each sort by block. `filter_rows` compares rows directly,
//! and `roles` defines shared constants.

pub(crate) mod assign_roles;
pub(crate) mod filter_rows;
pub(crate) mod flag_in_plane;
pub(crate) mod flag_in_space;
pub(crate) mod key_blocks;
pub(crate) mod make_items;
pub(crate) mod mark_rows;
pub(crate) mod rank_rows;
pub(crate) mod roles;
