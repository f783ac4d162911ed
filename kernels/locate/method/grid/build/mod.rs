//! The kernels that build the grid, a level of cells at a time.
//!
//! `make_runs` cuts the rings into runs, and enters them all in the root cell. Then, for each level:
//!
//! 1. `classify_cells` decides which cells to split, and a scan of their `sizes` gives each its room.
//! 2. `split_entries` finds the children that each entry of a split cell comes near, and a scan of
//!    `part_totals` finds the children that each part covers.
//! 3. `count_children` and a scan give each new entry its slot, and `summarize` gathers the totals
//!    that the host reads.
//! 4. `write_cells`, `write_entries`, `write_links` and `list_crowded` write the level's results.
//! 5. `scatter_children` and `mark_ranges` make the next level.
//!
//! Last, `fill_top` makes the top table. `level` and `children` are arguments that several steps
//! share. `rule` and `split` have the decisions and the geometry, which rayon's tuned form shares.

pub(crate) mod children;
pub(crate) mod classify_cells;
pub(crate) mod count_children;
pub(crate) mod fill_top;
pub(crate) mod level;
pub(crate) mod list_crowded;
pub(crate) mod make_runs;
pub(crate) mod mark_ranges;
pub(crate) mod part_totals;
pub(crate) mod rule;
pub(crate) mod scatter_children;
pub(crate) mod sizes;
pub(crate) mod split;
pub(crate) mod split_entries;
pub(crate) mod summarize;
pub(crate) mod write_cells;
pub(crate) mod write_entries;
pub(crate) mod write_links;
