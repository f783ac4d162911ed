//! The kernels that the host code in `src/segments/nested` runs.

pub(crate) mod cut_fragments;
pub(crate) mod enter_sample;
pub(crate) mod first_fragments;
pub(crate) mod flag_roles;
pub(crate) mod fragment;
pub(crate) mod key_cells;
pub(crate) mod list_ends;
pub(crate) mod list_walls;
pub(crate) mod make_trapezoids;
pub(crate) mod middle_slabs;
pub(crate) mod near;
pub(crate) mod nest;
pub(crate) mod rank_fragments;
pub(crate) mod search_shadows;
pub(crate) mod slab_ranges;
