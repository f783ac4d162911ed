//! The kernels that the host code in `src/orthogonal/maxima` runs.

pub(crate) mod assign_roles;
pub(crate) mod filter_rows;
pub(crate) mod flag_in_plane;
pub(crate) mod flag_in_space;
pub(crate) mod key_blocks;
pub(crate) mod make_items;
pub(crate) mod mark_rows;
pub(crate) mod rank_rows;
pub(crate) mod roles;
