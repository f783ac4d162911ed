//! What a [`Locator`](super::Locator) holds.

use std::sync::OnceLock;

use super::clean::{CleanMap, clean};
use super::grid::Grid;
use super::places::Places;
use super::{Location, LocatorBuilder, Method};
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::geometry::Map;
use crate::segments::tree::SweepTree;

pub(super) struct Index {
    pub(super) backend: Backend,
    pub(super) polygon_count: u32,
    pub(super) tree: SweepTree,
    pub(super) grid: Option<Grid>,
    /// The first [`Location`] of each label.
    pub(super) answers: Buffer<u32>,
    pub(super) places: Places,
    spare: Option<Box<Spare>>,
}

/// What it takes to build the index again on rayon, should it be lost with its GPU.
struct Spare {
    builder: LocatorBuilder,
    map: Map,
    index: OnceLock<Result<Index>>,
}

impl Index {
    pub(super) fn new(backend: &Backend, map: &Map, builder: &LocatorBuilder) -> Result<Self> {
        let CleanMap { subdivision, outline, places } = clean(map)?;
        let tree = SweepTree::new(backend, subdivision, builder.schedule)?;
        let grid = match builder.method {
            Method::Auto => Some(Grid::new(backend, outline)?),
            Method::SweepTree => None,
        };
        let answers = backend.upload(bytemuck::cast_vec(places.first_locations()))?;
        backend.confirm(&answers, bytemuck::cast(Location::OUTSIDE))?;
        let spare = || Spare { builder: builder.clone(), map: map.clone(), index: OnceLock::new() };
        let spare = backend.may_fall_back().then(|| Box::new(spare()));
        let polygon_count = map.len() as u32;
        Ok(Self { backend: backend.clone(), polygon_count, tree, grid, answers, places, spare })
    }

    /// Runs a query here, or on rayon if that is allowed and the GPU has failed. Labels depend only
    /// on the map, so they mean the same in both.
    pub(super) fn attempt<T>(&self, query: impl Fn(&Self) -> Result<T>) -> Result<T> {
        let Some(spare) = &self.spare else { return query(self) };
        let rebuilt = match spare.index.get() {
            Some(rebuilt) => rebuilt,
            None => match query(self) {
                Ok(answer) => return Ok(answer),
                Err(error) => {
                    // Building inside `get_or_init` could deadlock with rayon's work stealing.
                    let rebuilt =
                        Self::new(&self.backend.fall_back(error)?, &spare.map, &spare.builder);
                    spare.index.get_or_init(|| rebuilt)
                }
            },
        };
        query(rebuilt.as_ref().map_err(Clone::clone)?)
    }

    pub(super) fn bytes(&self) -> usize {
        let grid = self.grid.as_ref().map_or(0, Grid::bytes);
        self.tree.bytes() + grid + self.answers.bytes() + self.places.bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Schedule;
    use crate::test_support::{backends, shapes};

    #[test]
    fn every_schedule_builds_the_same_tree_on_every_backend() {
        let small = [Map::new(), shapes::fan(3), shapes::fan(11), shapes::scribbles(1, 12, 9)];
        let large = [
            shapes::comb(700),
            shapes::column(400),
            shapes::discs(40, 4.0),
            shapes::provinces(6, 30),
        ];
        for map in small.iter().chain(&large) {
            let tree = |backend: &Backend, schedule| {
                SweepTree::new(backend, clean(map).unwrap().subdivision, schedule)
                    .unwrap()
                    .contents(backend)
            };
            let reference = tree(&Backend::pram(), Schedule::LevelByLevel);
            for backend in backends::all() {
                for schedule in [Schedule::Pipelined, Schedule::LevelByLevel, Schedule::Exclusive] {
                    assert!(tree(&backend, schedule) == reference, "{schedule:?} on {backend}");
                }
            }
        }
    }
}
