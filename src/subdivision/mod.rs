//! Turns a dirty map into a planar subdivision: labelled pieces of edges that do not cross.
//!
//! The input is a map, or some of its parts. The output has the *pieces* from bottom to top, each with
//! the *label* of the points on it and of the points just above it. A label stands for a membership:
//! the parts that hold a point, and those whose boundary it is on.
//!
//! It is a Bentley-Ottmann sweep on the host, from [`crate::segments::sweep_line`], and takes
//! O((n + k) log n) time for n edges and k crossings. Unlike the textbook's, it never rounds a crossing
//! into a vertex. A piece keeps the line of its edge, and only its range is given in floats. The next
//! piece takes over at the first pair of floats that is not before the crossing. Queries are floats,
//! so none can tell the difference.

mod crossing_estimate;
mod cutter;
mod labels;
pub(crate) mod membership;
mod monotone_edges;
mod record;
mod sets;

use cutter::Cutter;
use membership::Memberships;
pub(crate) use monotone_edges::MonotoneEdge;
pub(crate) use record::Outline;
use record::Record;

use crate::error::{Result, within_limit};
use crate::geometry::Map;
use crate::segments::plane_sweep_tree::Subdivision;
use crate::segments::sweep_line::{Chains, sweep};

/// An edge is one piece, and each crossing or touch adds one to each edge that it cuts.
const MAX_PIECES: u32 = 1 << 25;
const PIECES: &str = "pieces of edges, once they are cut where they cross";

/// This leaves two bits of a word for a relation, and one for the arithmetic of sets.
const MAX_PARTS: u32 = 1 << 29;

pub(crate) struct CleanMap {
    pub(crate) subdivision: Subdivision,
    pub(crate) outline: Outline,
    pub(crate) memberships: Memberships,
    /// The edges of the monotone subdivision, in order of their starts, if they were asked for.
    pub(crate) edges: Vec<MonotoneEdge>,
}

pub(crate) fn clean(map: &Map, wants_edges: bool) -> Result<CleanMap> {
    clean_parts(map, &|_| true, wants_edges)
}

/// The same for only the parts that `is_kept` accepts, by their numbers in the whole map. The
/// polygons keep their numbers.
pub(crate) fn clean_parts(
    map: &Map,
    is_kept: &(dyn Fn(usize) -> bool + Sync),
    wants_edges: bool,
) -> Result<CleanMap> {
    within_limit(map.len(), MAX_PARTS, "polygons")?;
    within_limit(map.part_count(), MAX_PARTS, "parts of polygons")?;
    let mut edge_count = 0;
    map.for_each_ring(|_, part, edges| edge_count += if is_kept(part) { edges.len() } else { 0 });
    within_limit(edge_count, MAX_PIECES, "edges")?;

    let ((rings, polygon_of_part), record) =
        rayon::join(|| rings_of(map, is_kept, edge_count), || Record::new(edge_count, wants_edges));
    let mut cutter = Cutter::new(record, polygon_of_part.len() as u32);
    sweep(rings, &mut cutter)?;
    let (subdivision, outline, edges) = cutter.record.finish();
    Ok(CleanMap { subdivision, outline, edges, memberships: cutter.labels.finish(polygon_of_part) })
}

/// The rings of the kept parts, and the polygon of each such part. Each vertex is tagged with its
/// part's number among those.
fn rings_of(map: &Map, is_kept: &dyn Fn(usize) -> bool, edge_count: usize) -> (Chains, Vec<u32>) {
    let (mut rings, mut polygon_of_part) = (Chains::with_capacity(edge_count), Vec::new());
    let mut last_part = None;
    map.for_each_ring(|polygon, part, edges| {
        if is_kept(part) {
            if last_part.replace(part) != Some(part) {
                polygon_of_part.push(polygon as u32);
            }
            let tag = polygon_of_part.len() as u32 - 1;
            rings.push(map.vertices()[edges].iter().map(|&at| (at, tag)), true);
        }
    });
    (rings, polygon_of_part)
}
