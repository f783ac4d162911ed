//! The separating surfaces (Tamassia and Vitter, §3.2), which locate a point in O(log² n) time.
//!
//! A balanced binary tree lies over the regions, which are the cells' ranks from bottom to top.
//! Each node is known by its *split*, the first region of its upper half. Its surface holds the
//! floors that separate its two halves. The projection of each surface onto the xy plane is a
//! planar map, and all these maps are stored side by side in one separator tree.
//!
//! The paper's cells fill space. Here there may be gaps between them, so a floor on the boundary
//! can belong to several surfaces.

use rayon::prelude::*;

use super::complex::Complex;
use super::vertical_order::{VerticalOrder, projection};
use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::geometry::Map;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;
use crate::kernels::spatial::complex::{Mesh, Vertex};
use crate::kernels::spatial::search_surfaces;
use crate::kernels::spatial::search_surfaces::Surface;
use crate::locate::method::separator::{BRIDGE_HEIGHT, SeparatorTree};
use crate::segments::plane_sweep_tree::{Subdivision, SweepTree};
use crate::subdivision::{CleanMap, MonotoneEdge, clean};

const MAX_PIECES: u32 = 1 << 27;

pub(super) struct Surfaces {
    /// The height of the tree over the regions.
    levels: u32,
    tree: SweepTree,
    separators: SeparatorTree,
    surfaces: Buffer<Surface>,
}

/// Lists the floors of all the surfaces, sorted. Each item is the surface's split, the region above
/// the floor, and the floor's triangle.
///
/// A shared floor belongs to the lowest common ancestor of its two cells, as in the paper. A floor
/// on the boundary may have a cell under one part and nothing under another. So it belongs to every
/// node, from the root down to that ancestor, that has its cell in the upper half.
fn memberships(vertical_order: &VerticalOrder, regions: &[u32]) -> Vec<[u32; 3]> {
    let (mut members, mut is_boundary) = (Vec::new(), vec![false; vertical_order.cell_of.len()]);
    vertical_order.boundary.iter().for_each(|&triangle| is_boundary[triangle as usize] = true);
    for floor in &vertical_order.floors {
        let region = regions[vertical_order.cell_of[floor.triangle as usize] as usize];
        let lowest = (region ^ floor.cell_below.map_or(0, |cell| regions[cell as usize])).ilog2();
        let highest = if is_boundary[floor.triangle as usize] { region.ilog2() } else { lowest };
        members.extend(
            (lowest..=highest)
                .filter(|bit| region >> bit & 1 == 1)
                .map(|bit| [region >> bit << bit, region, floor.triangle]),
        );
    }
    members.par_sort_unstable();
    members.dedup();
    members
}

/// Projects one surface, and cuts it into pieces that do not cross. The label above each piece is
/// the triangle of the lowest floor there. Returns the split, the pieces and their edges.
fn cleaned(
    complex: &Complex,
    members: &[[u32; 3]],
) -> Result<(u32, Subdivision, Vec<MonotoneEdge>)> {
    let map = Map::from_rings(
        members
            .iter()
            .map(|member| projection(complex.corners(complex.triangles[member[2] as usize]))),
    )?;
    let CleanMap { mut subdivision, memberships, edges, .. } = clean(&map, true)?;
    let lowest = memberships.first_locations();
    for piece in &mut subdivision.pieces {
        piece.above =
            lowest[piece.above as usize].polygon().map_or(NO_LABEL, |member| members[member][2]);
    }
    Ok((members[0][0], subdivision, edges))
}

impl Surfaces {
    pub(super) fn new(
        backend: &Backend,
        complex: &Complex,
        vertical_order: &VerticalOrder,
        regions: &[u32],
    ) -> Result<Self> {
        let (members, levels) =
            (memberships(vertical_order, regions), regions.len().max(1).ilog2() + 1);
        let maps =
            members.par_chunk_by(|a, b| a[0] == b[0]).map(|members| cleaned(complex, members));
        // All the maps share one separator tree. The labels of its event points are not needed, so
        // that array holds the table from each node's split to its surface.
        let mut all = Subdivision {
            event_points: Vec::new(),
            event_point_labels: vec![0; 1 << levels],
            pieces: Vec::new(),
        };
        let (mut all_edges, mut extents) = (Vec::new(), Vec::new());
        for (split, Subdivision { event_points, pieces, .. }, edges) in
            maps.collect::<Result<Vec<_>>>()?
        {
            let (first, ground) = (all.event_points.len() as u32, all.pieces.len() as u32);
            all.event_points.extend(event_points);
            all.pieces.extend(pieces.into_iter().map(|it| Piece {
                a: it.a + first,
                b: it.b + first,
                ..it
            }));
            let moved = |it: MonotoneEdge| MonotoneEdge {
                start: it.start + first,
                end: it.end + first,
                above: it.above + ground,
                below: it.below + ground,
            };
            all_edges.extend(edges.into_iter().map(moved));
            let top =
                within_limit(all.pieces.len(), MAX_PIECES, "edges in the separating surfaces")?;
            extents.push(([first, all.event_points.len() as u32], [ground, top]));
            all.event_point_labels[split as usize] = extents.len() as u32;
        }
        let separators =
            SeparatorTree::new(backend, all_edges, all.pieces.len() as u32, BRIDGE_HEIGHT)?;
        let surfaces = extents.into_iter().map(|(event_points, [ground, top])| {
            let [block, levels] = separators.block_over(ground, top);
            Surface { event_points, block, levels, ground, padding: 0 }
        });
        Ok(Self {
            levels,
            surfaces: backend.upload(surfaces.collect())?,
            tree: SweepTree::bare(backend, all)?,
            separators,
        })
    }

    /// Sets the region of each query, one level of the tree at a time. [`search_surfaces`] says
    /// what the result means.
    pub(super) fn search(
        &self,
        backend: &Backend,
        mesh: &Mesh,
        queries: &mut Buffer<Vertex>,
    ) -> Result<()> {
        for bit in (0..self.levels).rev() {
            let separators = self.separators.bind(&self.tree);
            backend.run(
                queries.len(),
                search_surfaces::Step {
                    separators,
                    mesh: Mesh { ..*mesh },
                    bit,
                    surfaces: &self.surfaces,
                    queries,
                },
            )?;
        }
        Ok(())
    }

    pub(super) fn bytes(&self) -> usize {
        self.tree.bytes() + self.separators.bytes() + self.surfaces.bytes()
    }
}
