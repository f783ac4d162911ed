//! The kernels of dominance counting, which `src/orthogonal/dominance` runs.
//!
//! `make_items` builds a sequence of the items that `weighted` defines, and `read_counts` reads
//! their labels at the end. In between, either a cascading merge labels them, with `split_columns`
//! before it and `store_labels` after it, or each pass of a radix sort runs `count_digits` and then
//! `label_and_scatter`.

pub(crate) mod count_digits;
pub(crate) mod label_and_scatter;
pub(crate) mod make_items;
pub(crate) mod read_counts;
pub(crate) mod split_columns;
pub(crate) mod store_labels;
pub(crate) mod weighted;
