//! All the tables of a search in one buffer, since a caller's shader has few bindings to spare.

use crate::backend::step::Record;
use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result};
use crate::kernels::locate::embed::embedded::{Embedded, TableStarts};
use crate::kernels::locate::method::grid::tables::GridLayout;
use crate::kernels::segments::plane_sweep_tree::tree::TreeLayout;
use crate::kernels::shared::lattice::Lattice;
use crate::locate::structure::ShaderTables;
use crate::primitives::arrange::Concatenation;

/// The arrays that the searches declare. `shaders/locate/embed/embedded.wgsl` has a `load_` function for each.
pub(super) const TABLES: [&str; 7] = [
    "grid_words",
    "grid_snapped",
    "grid_runs",
    "grid_vertices",
    "tree_event_points",
    "tree_pieces",
    "tree_words",
];

pub(super) struct PackedTables {
    grid_lattice: Lattice,
    grid_layout: GridLayout,
    tree_layout: TreeLayout,
    starts: TableStarts,
    words: Buffer<u32>,
}

impl PackedTables {
    pub(super) fn new(
        backend: &Backend,
        ShaderTables { grid, tree }: ShaderTables,
    ) -> Result<Self> {
        if grid.is_none() && tree.is_none() {
            let what =
                "a shader for a locator with no grid and no plane-sweep tree (use `Method::Auto`)";
            return Err(Error::Unsupported { what });
        }
        let (mut words, mut starts) = (Concatenation::default(), TableStarts::default());
        if let Some(grid) = &grid {
            starts.has_grid = 1;
            starts.grid_words = append(&mut words, grid.grid_words)?;
            starts.grid_snapped = append(&mut words, grid.grid_snapped)?;
            starts.grid_runs = append(&mut words, grid.grid_runs)?;
            starts.grid_vertices = append(&mut words, grid.grid_vertices)?;
        }
        let mut tree_layout = TreeLayout::default();
        if let Some((tree, answers)) = tree {
            let tree = tree.bind();
            tree_layout = tree.tree_layout;
            starts.tree_event_points = append(&mut words, tree.tree_event_points)?;
            starts.tree_pieces = append(&mut words, tree.tree_pieces)?;
            starts.tree_words = append(&mut words, tree.tree_words)?;
            starts.answers = append(&mut words, answers)?;
        }
        let (grid_lattice, grid_layout) =
            grid.map(|it| (it.grid_lattice, it.grid_layout)).unwrap_or_default();
        Ok(Self { grid_lattice, grid_layout, tree_layout, starts, words: words.join(backend, 0)? })
    }

    pub(super) fn bind(&self) -> Embedded<'_> {
        let &Self { grid_lattice, grid_layout, tree_layout, starts, ref words } = self;
        Embedded { grid_lattice, grid_layout, tree_layout, table_starts: starts, tables: words }
    }
}

/// Appends a table's words, and returns where they start.
fn append<T: Record>(words: &mut Concatenation, table: &Buffer<T>) -> Result<u32> {
    let start = words.len();
    table.pages_as_words().into_iter().try_for_each(|page| words.append(page).map(drop))?;
    Ok(start)
}
