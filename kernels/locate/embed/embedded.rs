//! The variables of `locate(point)` in a caller's shader.

use crate::kernels::locate::method::grid::tables::GridLayout;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::TreeLayout;
use crate::kernels::shared::lattice::Lattice;

record! {
    /// The word of `tables` at which each table starts.
    struct TableStarts {
        /// If 0, the tree answers every point.
        has_grid: u32,
        grid_words: u32,
        grid_snapped: u32,
        grid_runs: u32,
        grid_vertices: u32,
        tree_event_points: u32,
        tree_pieces: u32,
        tree_words: u32,
        answers: u32,
    }
}

bindings! {
    struct Embedded<'a> as EmbeddedTwin in "locate/embed/embedded" {
        grid_lattice: Lattice,
        grid_layout: GridLayout,
        tree_layout: TreeLayout,
        table_starts: TableStarts,
        tables: &'a Buffer<u32>,
    }
}
