//! The kernels that the host code in `src/orthogonal/dominance` runs.

pub(crate) mod make_items;
pub(crate) mod read_counts;
pub(crate) mod totals_columns;
pub(crate) mod totals_count;
pub(crate) mod totals_scatter;
pub(crate) mod weighted;
