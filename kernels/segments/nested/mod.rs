//! The kernels that the host code in `src/segments/nested` runs.
//!
//! `first_fragments` makes the input from a segment tree. Each level then runs these steps:
//!
//! 1. `flag_roles` picks the leaves, the samples and the other fragments.
//! 2. `list_walls`, `slab_ranges` and `enter_sample` divide the samples' regions into slabs and
//!    cells.
//! 3. `key_cells`, `flag_trapezoids` and `make_trapezoids` merge the cells into trapezoids.
//! 4. `slab_ranges`, and then rounds of `middle_slabs`, `rank_fragments` and `cut_fragments`, cut
//!    the other fragments into pieces.
//! 5. `flag_spanning` and `rank_fragments` send the pieces with an endpoint to the next level.
//!
//! `list_ends` follows each sort, and `search_shadows` answers queries. `fragment`, `cells`, `near`
//! and `nest` hold shared types and functions, of which `nest` is the search itself.

pub(crate) mod cells;
pub(crate) mod cut_fragments;
pub(crate) mod enter_sample;
pub(crate) mod first_fragments;
pub(crate) mod flag_roles;
pub(crate) mod flag_spanning;
pub(crate) mod flag_trapezoids;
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
