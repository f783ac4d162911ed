//! Cuts the edges of a dirty map into labelled pieces that do not cross. This runs on the host.
//!
//! The sweep of [`crate::segments`] finds where they meet. No crossing is ever rounded into a vertex: a
//! piece keeps the line of its edge, and only its range is given in floats. The range changes hands
//! at the first pair of floats that is not before the crossing, so no query can tell.

mod crossing_estimate;
mod cutter;
mod labels;
pub(crate) mod membership;
mod monotone_edges;
mod record;
pub(crate) mod sets;

use crate::error::{Result, within_limit};
use crate::geometry::Map;
use crate::kernels::locate::method::separator::separators::Edge;
use crate::locate::method::grid::Outline;
use crate::segments::plane_sweep_tree::Subdivision;
use crate::segments::sweep_line::{Chains, sweep};
use cutter::Cutter;
use membership::Memberships;
use record::Record;

/// An edge is one piece, and each crossing or touch adds one to each edge that it cuts.
const MAX_PIECES: u32 = 1 << 25;
const PIECES: &str = "pieces of edges, once they are cut where they cross";

/// Leaves two bits of a word for a relation, and one for the sets' arithmetic.
const MAX_PARTS: u32 = 1 << 29;

pub(crate) struct CleanMap {
    pub(crate) subdivision: Subdivision,
    pub(crate) outline: Outline,
    pub(crate) places: Memberships,
    /// Those of the monotone subdivision, if they were asked for, in order of their starts.
    pub(crate) edges: Vec<Edge>,
}

pub(crate) fn clean(map: &Map, wants_edges: bool) -> Result<CleanMap> {
    within_limit(map.len(), MAX_PARTS, "polygons")?;
    let edge_count = within_limit(map.edge_count(), MAX_PIECES, "edges")? as usize;
    let (rings, record) =
        rayon::join(|| rings_of(map, edge_count), || Record::new(edge_count, wants_edges));
    let (rings, polygon_of_part) = rings?;
    let mut cutter = Cutter::new(record, polygon_of_part.len() as u32);
    sweep(rings, &mut cutter)?;
    let (subdivision, outline, edges) = cutter.record.finish();
    Ok(CleanMap { subdivision, outline, edges, places: cutter.labels.finish(polygon_of_part) })
}

/// The rings, tagged with their parts, and the polygon of each part.
fn rings_of(map: &Map, edge_count: usize) -> Result<(Chains, Vec<u32>)> {
    let (mut rings, mut polygon_of_part) = (Chains::with_capacity(edge_count), Vec::new());
    for (polygon, parts) in (0..).zip(map.polygons().map(|polygon| polygon.parts())) {
        for cycles in parts.map(|part| part.cycles()) {
            let part = within_limit(polygon_of_part.len(), MAX_PARTS, "parts of polygons")?;
            polygon_of_part.push(polygon);
            cycles.for_each(|cycle| rings.push(cycle.iter().map(|&at| (at, part)), true));
        }
    }
    Ok((rings, polygon_of_part))
}
