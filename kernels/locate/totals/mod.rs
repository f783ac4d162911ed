//! The kernels that add up values by key, exactly.
//!
//! `key_by_band` prepares the sorts that bring together the values of one key and one band of
//! exponents. `make_terms` turns each value into a `subtotal`, a scan adds those up within each run,
//! and `gather_runs` keeps the last of each.

pub(crate) mod gather_runs;
pub(crate) mod key_by_band;
pub(crate) mod make_terms;
pub(crate) mod subtotal;
