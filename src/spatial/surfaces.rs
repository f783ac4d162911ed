//! The separating surfaces, as planar maps that lie side by side in one separator tree.

use rayon::prelude::*;

use super::Complex;
use super::vertical_order::{Stacking, shadow};
use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::geometry::Map;
use crate::kernels::locate::method::separator::separators::Edge;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::segments::plane_sweep_tree::tree::NO_LABEL;
use crate::kernels::spatial::complex::{Mesh, Vertex};
use crate::kernels::spatial::search_surfaces;
use crate::kernels::spatial::search_surfaces::Surface;
use crate::locate::method::separator::{BRIDGE_HEIGHT, SeparatorTree};
use crate::segments::plane_sweep_tree::{Subdivision, SweepTree};
use crate::subdivision::{CleanMap, clean};

const MAX_PIECES: u32 = 1 << 27;

pub(super) struct Surfaces {
    levels: u32,
    tree: SweepTree,
    separators: SeparatorTree,
    surfaces: Buffer<Surface>,
}

/// For each surface in turn, the first region above it, and then the region and the number of each of its floors.
///
/// A shared floor belongs to the lowest node over its two cells, as in the paper. A floor of the skin may
/// have nothing under it in one place and a cell in another, so it belongs to each node from the root down
/// to the lowest of those that has it in its upper half.
fn memberships(stacking: &Stacking, regions: &[u32]) -> Vec<[u32; 3]> {
    let (mut members, mut is_skin) = (Vec::new(), vec![false; stacking.cell_of.len()]);
    stacking.skin.iter().for_each(|&triangle| is_skin[triangle as usize] = true);
    for floor in &stacking.floors {
        let region = regions[stacking.cell_of[floor.triangle as usize] as usize];
        let lowest = (region ^ floor.over.map_or(0, |cell| regions[cell as usize])).ilog2();
        let highest = if is_skin[floor.triangle as usize] { region.ilog2() } else { lowest };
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

/// The map of one surface, in which the label above a piece is the lowest floor there.
fn cleaned(complex: &Complex, members: &[[u32; 3]]) -> Result<(u32, Subdivision, Vec<Edge>)> {
    let map = Map::from_rings(
        members.iter().map(|member| shadow(complex.corners(complex.triangles[member[2] as usize]))),
    )?;
    let CleanMap { mut subdivision, places, edges, .. } = clean(&map, true)?;
    let lowest = places.first_locations();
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
        stacking: &Stacking,
        regions: &[u32],
    ) -> Result<Self> {
        let (members, levels) = (memberships(stacking, regions), regions.len().max(1).ilog2() + 1);
        let maps =
            members.par_chunk_by(|a, b| a[0] == b[0]).map(|members| cleaned(complex, members));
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
            let moved = |it: Edge| Edge {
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

    /// Gives each seeker a region, as [`spatial_search`] explains.
    pub(super) fn search(
        &self,
        backend: &Backend,
        mesh: &Mesh,
        seekers: &mut Buffer<Vertex>,
    ) -> Result<()> {
        for bit in (0..self.levels).rev() {
            let separators = self.separators.bind(&self.tree);
            backend.run(
                seekers.len(),
                search_surfaces::Step {
                    separators,
                    mesh: Mesh { ..*mesh },
                    bit,
                    surfaces: &self.surfaces,
                    seekers,
                },
            )?;
        }
        Ok(())
    }

    pub(super) fn bytes(&self) -> usize {
        self.tree.bytes() + self.separators.bytes() + self.surfaces.bytes()
    }
}
