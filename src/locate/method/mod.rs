//! The methods of point location. Each is a [`Structure`], in a file or folder of its own, and has a
//! line in [`build`].
//!
//! The grid works on the map's rings as they are. The others are the papers' methods. They need edges
//! that do not cross, so they start from the labelled pieces that `pieces` holds.

mod batched;
mod grid;
mod kirkpatrick;
mod nested;
mod pieces;
mod plane_sweep;
pub(crate) mod separator;

pub(super) use grid::rings_of;

use super::structure::Structure;
use crate::backend::{Backend, Team};
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::Map;
use crate::subdivision::clean;

/// The structure that a [`Locator`](crate::Locator) searches. All give the same answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest to build and to search: a grid over runs of edges, and behind it a plane-sweep
    /// tree for any cells that stay crowded.
    #[default]
    Auto,
    /// The plane-sweep tree with fractional cascading, alone (Atallah, Cole and Goodrich, §4 and §5).
    SweepTree,
    /// Kirkpatrick's hierarchy of triangulations, made by rounds of random mate (Reif and Sen, §2).
    ///
    /// A plane-sweep tree labels its triangles. That tree also answers in three rare cases: for a
    /// point on a triangle's side, for a triangle next to an edge whose crossing had to be rounded,
    /// and for a map that reaches the largest floats.
    Kirkpatrick,
    /// The nested plane-sweep tree, made by random sampling (Reif and Sen, §3).
    Nested,
    /// The bridged separator tree, in linear space (Tamassia and Vitter, §3.1).
    Separator,
    /// The same tree, with a [`Team`] of p processors for each point. A team goes down about log p
    /// levels at a time.
    Cooperative,
    /// No tree is kept. Each batch goes down a segment tree whose lists are made a level at a time,
    /// in linear space (Dehne and Rau-Chaplin, §4). So even a small batch goes through the whole map.
    Batched,
}

/// The choices of a `LocatorBuilder` that shape the structure.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Options {
    pub(super) method: Method,
    pub(super) schedule: Schedule,
    pub(super) seed: u64,
    pub(super) team: Team,
}

pub(super) fn build(backend: &Backend, map: &Map, options: Options) -> Result<Box<dyn Structure>> {
    let Options { method, schedule, seed, team } = options;
    Ok(match method {
        Method::Auto if map.len() <= grid::MAX_POLYGONS => {
            Box::new(grid::Grid::new(backend, map, schedule)?)
        }
        Method::Auto | Method::SweepTree => {
            Box::new(plane_sweep::PlaneSweep::new(backend, clean(map, false)?, schedule)?)
        }
        Method::Kirkpatrick => {
            Box::new(kirkpatrick::Kirkpatrick::new(backend, map, schedule, seed)?)
        }
        Method::Nested => Box::new(nested::Nested::new(backend, map, seed)?),
        Method::Separator => Box::new(separator::Separator::new(backend, map, None)?),
        Method::Cooperative => Box::new(separator::Separator::new(backend, map, Some(team))?),
        Method::Batched => Box::new(batched::Batched::new(backend, map)?),
    })
}
