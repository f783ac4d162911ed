//! Batch point location: which polygon of a map has each point.

mod batch;
mod clean;
mod grid;
mod location;
mod places;
mod sets;
mod tuned;

use std::fmt;
use std::sync::OnceLock;

pub use location::{AllLocations, Location, Relation};

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::{Map, Point};
use crate::segments::tree::SweepTree;
use batch::Wanted;
use clean::{CleanMap, clean};
use grid::Grid;
use places::Places;

/// An index over a [`Map`] that locates batches of points exactly, each in O(log n) time.
///
/// ```
/// use geocascade::{Backend, Locator, Map, Relation};
///
/// let west = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
/// let east = [[1.0, 0.0], [2.0, 0.0], [2.0, 1.0], [1.0, 1.0]];
/// let locator = Locator::new(&Backend::auto(), &Map::from_rings([west, east])?)?;
///
/// let found = locator.locate(&[[1.5, 0.5], [1.0, 0.5], [9.0, 9.0]])?;
/// assert_eq!((found[0].polygon(), found[0].relation()), (Some(1), Relation::Inside));
/// // A shared edge goes to the lower number, so a tiling has no cracks and no double counts.
/// assert_eq!((found[1].polygon(), found[1].relation()), (Some(0), Relation::Boundary));
/// assert_eq!(found[2].polygon(), None);
/// # Ok::<(), geocascade::Error>(())
/// ```
pub struct Locator {
    backend: Backend,
    tree: SweepTree,
    grid: Option<Grid>,
    /// The first [`Location`] of each label.
    answers: Buffer<u32>,
    places: Places,
    spare: Option<Box<Spare>>,
}

/// What it takes to build the index again on rayon, should it be lost with its GPU.
struct Spare {
    builder: LocatorBuilder,
    map: Map,
    locator: OnceLock<Result<Locator>>,
}

/// The structure that a [`Locator`] searches. All give the same answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: a grid, and behind it the plane-sweep tree for what the grid cannot settle.
    #[default]
    Auto,
    /// The plane-sweep tree alone, which is smaller and quicker to build.
    SweepTree,
}

/// The choices for building a [`Locator`], from [`Locator::builder`].
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct LocatorBuilder {
    method: Method,
    schedule: Schedule,
}

impl LocatorBuilder {
    /// Sets the structure to search.
    pub fn method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Sets how the plane-sweep tree's lists are merged. All schedules give the same tree.
    ///
    /// The default is level by level on every backend.
    /// [`Schedule::Pipelined`] is the construction of Atallah, Cole and Goodrich, §5, in O(log n)
    /// time. [`Schedule::Exclusive`] keeps to an EREW PRAM, though the grid does not.
    pub fn schedule(mut self, schedule: Schedule) -> Self {
        self.schedule = schedule;
        self
    }

    /// Builds the index.
    ///
    /// # Errors
    /// As for [`Locator::new`].
    pub fn build(&self, backend: &Backend, map: &Map) -> Result<Locator> {
        backend.attempt(|backend| self.build_on(backend, map))
    }

    fn build_on(&self, backend: &Backend, map: &Map) -> Result<Locator> {
        let CleanMap { subdivision, outline, places } = clean(map)?;
        let tree = SweepTree::new(backend, subdivision, self.schedule)?;
        let grid = match self.method {
            Method::Auto => Some(Grid::new(backend, outline)?),
            Method::SweepTree => None,
        };
        let answers = backend.upload(bytemuck::cast_vec(places.first_locations()))?;
        backend.confirm(&answers, bytemuck::cast(Location::OUTSIDE))?;
        let spare = backend.may_fall_back().then(|| {
            Box::new(Spare { builder: self.clone(), map: map.clone(), locator: OnceLock::new() })
        });
        Ok(Locator { backend: backend.clone(), tree, grid, answers, places, spare })
    }
}

impl Locator {
    /// Builds the index, in O((n + k) log n) work for n edges and k crossings.
    ///
    /// The host first cuts the edges where they meet. All the rest is steps on `backend`.
    ///
    /// # Errors
    /// [`Error::TooLarge`](crate::Error::TooLarge) for a map past the limits, and
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn new(backend: &Backend, map: &Map) -> Result<Self> {
        Self::builder().build(backend, map)
    }

    /// Starts a locator with other choices than the defaults.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map, Method};
    ///
    /// let locator = Locator::builder().method(Method::SweepTree).build(&Backend::cpu(), &Map::new())?;
    /// assert_eq!(locator.locate(&[[0.0, 0.0]])?[0].polygon(), None);
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn builder() -> LocatorBuilder {
        LocatorBuilder::default()
    }

    /// For each point, the lowest-numbered polygon that has it inside or on its boundary.
    ///
    /// A point with a NaN or infinite coordinate is outside.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate(&self, points: &[impl Point]) -> Result<Vec<Location>> {
        Ok(bytemuck::cast_vec(self.search(points, Wanted::FirstLocation)?))
    }

    /// For each point, every polygon that has it inside or on its boundary, lowest first.
    ///
    /// The backend finds each point's place in the map. The host then lists the polygons of each
    /// distinct place.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map, Relation};
    ///
    /// let large = [[0.0, 0.0], [8.0, 0.0], [0.0, 8.0]];
    /// let small = [[1.0, 1.0], [2.0, 1.0], [1.0, 2.0]];
    /// let locator = Locator::new(&Backend::cpu(), &Map::from_rings([large, small])?)?;
    ///
    /// let found = locator.locate_all(&[[1.5, 1.5], [9.0, 9.0]])?;
    /// let relations: Vec<_> = found[0].iter().map(|location| location.relation()).collect();
    /// assert_eq!(relations, [Relation::Inside, Relation::Boundary]);
    /// assert!(found[1].is_empty());
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate_all(&self, points: &[impl Point]) -> Result<AllLocations> {
        let mut all = AllLocations::default();
        let mut list_of_label = foldhash::HashMap::default();
        let mut found = self.search(points, Wanted::Label)?;
        for word in &mut found {
            *word = *list_of_label.entry(*word - 1).or_insert_with_key(|&label| {
                let start = all.locations.len();
                all.locations.extend(self.places.all_locations(label));
                all.lists.push(start..all.locations.len());
                all.lists.len() as u32 - 1
            });
        }
        Ok(AllLocations { list_of_point: found, ..all })
    }

    /// The backend that it runs on.
    pub fn backend(&self) -> &Backend {
        &self.backend
    }

    /// The memory that the index holds, on the host and the device together.
    ///
    /// It needs no [`Map`], but on a GPU that may fall back to rayon it keeps a copy besides.
    pub fn index_bytes(&self) -> usize {
        let grid = self.grid.as_ref().map_or(0, Grid::bytes);
        self.tree.bytes() + grid + self.answers.bytes() + self.places.bytes()
    }
}

impl fmt::Debug for Locator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Locator")
            .field("backend", &self.backend)
            .field("index_bytes", &self.index_bytes())
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
