//! Cuts the edges of a dirty map into labelled pieces that do not cross. This runs on the host.
//!
//! It is a Bentley–Ottmann sweep, by x and then by y. No crossing is ever rounded into a vertex: a
//! piece keeps the line of its edge, and only its range is given in floats. The range changes hands
//! at the first pair of floats that is not before the crossing, so no query can tell.

mod floors;
mod forecast;
mod labels;
mod record;
mod rings;
mod status;
mod sweep;

use super::grid::Outline;
use super::places::Places;
use crate::error::Result;
use crate::geometry::Map;
use crate::kernels::lib::separator::Edge;
use crate::segments::tree::Subdivision;

/// An edge is one piece, and each crossing or touch adds one to each edge that it cuts.
const MAX_PIECES: u32 = 1 << 25;
const PIECES: &str = "pieces of edges, once they are cut where they cross";

pub(super) struct CleanMap {
    pub(super) subdivision: Subdivision,
    pub(super) outline: Outline,
    pub(super) places: Places,
    /// Those of the monotone subdivision, if they were asked for, in order of their starts.
    pub(super) edges: Vec<Edge>,
}

pub(super) fn clean(map: &Map, wants_edges: bool) -> Result<CleanMap> {
    sweep::run(rings::Rings::new(map)?, wants_edges)
}
