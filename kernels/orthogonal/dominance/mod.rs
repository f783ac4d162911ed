//! The kernels that the host code in `src/orthogonal/dominance` runs.

pub(crate) mod count_digits;
pub(crate) mod label_and_scatter;
pub(crate) mod make_items;
pub(crate) mod read_counts;
pub(crate) mod split_columns;
pub(crate) mod store_labels;
pub(crate) mod weighted;
