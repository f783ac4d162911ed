//! Batch point location: which polygon of a map has each point.

mod batch;
pub mod embed;
mod index;
mod location;
mod mesh;
pub(crate) mod method;

use std::fmt;
use std::sync::Arc;

pub use location::{AllLocations, Location, Relation};
pub use mesh::{Barycentric, MeshLocator};

use crate::backend::{Backend, Pending, Team};
use crate::cascade::Schedule;
use crate::error::{Result, within_limit};
use crate::geometry::{Map, Point};
use batch::Wanted;
use index::Index;

/// One GiB of them.
const MAX_LISTED_LOCATIONS: u32 = 1 << 28;

/// An index over a [`Map`] that locates batches of points exactly: by default, each in O(log n) time.
///
/// Clones share the index, and any number of threads may query it at once.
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
#[derive(Clone)]
pub struct Locator {
    index: Arc<Index>,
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
    /// Kirkpatrick's hierarchy of triangulations, made by rounds of random mate (Reif and Sen, §2).
    ///
    /// The plane-sweep tree labels its triangles. That tree also answers for a point on a side of one, for
    /// a triangle along an edge whose crossing is no pair of floats, and for a map that reaches the largest
    /// floats.
    Kirkpatrick,
    /// The nested plane-sweep tree, made by random sampling (Reif and Sen, §3).
    Nested,
    /// The bridged separator tree, in linear space (Tamassia and Vitter, §3.1).
    Separator,
    /// The same, with a [`Team`] of p processors for each point, which crosses about log p levels at a time.
    Cooperative,
    /// No tree is kept. Each batch goes down a segment tree whose lists are made a level at a time, in linear
    /// space (Dehne and Rau-Chaplin, §4). So a batch of any size takes time in proportion to the map.
    Batched,
}

/// The choices for building a [`Locator`], from [`Locator::builder`].
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct LocatorBuilder {
    method: Method,
    schedule: Schedule,
    seed: u64,
    team: Team,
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

    /// Sets the seed of a method that draws at random. One seed gives one index on every backend, and no
    /// answer depends on it.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map, Method};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// for method in [Method::Kirkpatrick, Method::Nested] {
    ///     let locator = Locator::builder().method(method).seed(7).build(&Backend::cpu(), &map)?;
    ///     assert_eq!(locator.locate(&[[2.0, 2.0]])?[0].polygon(), Some(0));
    /// }
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets the processors that [`Method::Cooperative`] gives to each point.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map, Method, Team};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// for method in [Method::Separator, Method::Cooperative, Method::Batched] {
    ///     let locator = Locator::builder().method(method).team(Team::of(16)).build(&Backend::pram(), &map)?;
    ///     assert_eq!(locator.locate(&[[2.0, 2.0]])?[0].polygon(), Some(0));
    /// }
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn team(mut self, team: Team) -> Self {
        self.team = team;
        self
    }

    /// Builds the index.
    ///
    /// # Errors
    /// As for [`Locator::new`].
    pub fn build(&self, backend: &Backend, map: &Map) -> Result<Locator> {
        let index = backend.attempt(|backend| Index::new(backend, map, self))?;
        Ok(Locator { index: Arc::new(index) })
    }

    /// The async form of [`Self::build`].
    pub fn build_async(
        self,
        backend: &Backend,
        map: impl Into<Arc<Map>>,
    ) -> Pending<Result<Locator>> {
        let map = map.into();
        backend.spawn(move |backend| self.build(backend, &map))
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
        Ok(bytemuck::cast_vec(
            self.index.attempt(|index| index.search(points, Wanted::FirstLocation))?,
        ))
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
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails, and
    /// [`Error::TooLarge`](crate::Error::TooLarge) if the distinct lists would be too long.
    pub fn locate_all(&self, points: &[impl Point]) -> Result<AllLocations> {
        self.listed(self.labels(points)?)
    }

    /// One more than the label of each point.
    pub(crate) fn labels(&self, points: &[impl Point]) -> Result<Vec<u32>> {
        self.index.attempt(|index| index.search(points, Wanted::Label))
    }

    /// For one of the [`Self::labels`], no less than the number of its polygons, without listing them.
    pub(crate) fn depth(&self, word: u32) -> usize {
        self.index.places.part_count(word - 1)
    }

    /// The polygons of some [`Self::labels`].
    pub(crate) fn listed(&self, mut found: Vec<u32>) -> Result<AllLocations> {
        let (mut labels, mut list_of_label) = (Vec::new(), foldhash::HashMap::default());
        for word in &mut found {
            *word = *list_of_label.entry(*word - 1).or_insert_with_key(|&label| {
                labels.push(label);
                labels.len() as u32 - 1
            });
        }
        let places = &self.index.places;
        let total = labels.iter().map(|&label| places.part_count(label)).sum();
        within_limit(total, MAX_LISTED_LOCATIONS, "polygons in the distinct answers of one batch")?;

        let mut all = AllLocations { list_of_point: found, ..AllLocations::default() };
        for label in labels {
            let start = all.locations.len();
            all.locations.extend(places.all_locations(label));
            all.lists.push(start..all.locations.len());
        }
        Ok(all)
    }

    /// For each polygon, how many points [`Self::locate`] gives to it. A GPU counts them itself,
    /// and only the counts come back.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails, and
    /// [`Error::TooLarge`](crate::Error::TooLarge) for 2³² points or more.
    pub fn count(&self, points: &[impl Point]) -> Result<Vec<u32>> {
        within_limit(points.len(), u32::MAX, "points to count")?;
        self.index.attempt(|index| index.count(points))
    }

    /// The async form of [`Self::new`].
    pub fn new_async(backend: &Backend, map: impl Into<Arc<Map>>) -> Pending<Result<Self>> {
        Self::builder().build_async(backend, map)
    }

    /// The async form of [`Self::locate`]. The points may be a `Vec` or an `Arc<[_]>`.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map};
    ///
    /// pollster::block_on(async {
    ///     let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    ///     let locator = Locator::new_async(&Backend::auto_async().await, map).await?;
    ///     assert_eq!(locator.locate_async(vec![[1.0, 1.0]]).await?[0].polygon(), Some(0));
    ///     Ok::<(), geocascade::Error>(())
    /// })?;
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn locate_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<Vec<Location>>> {
        self.spawn(move |locator| locator.locate(points.as_ref()))
    }

    /// The async form of [`Self::locate_all`].
    pub fn locate_all_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<AllLocations>> {
        self.spawn(move |locator| locator.locate_all(points.as_ref()))
    }

    /// The async form of [`Self::count`].
    pub fn count_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<Vec<u32>>> {
        self.spawn(move |locator| locator.count(points.as_ref()))
    }

    fn spawn<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Self) -> T + Send + 'static,
    ) -> Pending<T> {
        let locator = self.clone();
        Pending::spawn(move || job(&locator))
    }

    /// The backend that it was built on.
    pub fn backend(&self) -> &Backend {
        &self.index.backend
    }

    /// The memory that the index holds, on the host and the device together.
    ///
    /// It needs no [`Map`], but on a GPU that may fall back to rayon it keeps a copy besides.
    pub fn index_bytes(&self) -> usize {
        self.index.bytes()
    }
}

impl fmt::Debug for Locator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Locator")
            .field("backend", self.backend())
            .field("index_bytes", &self.index_bytes())
            .finish_non_exhaustive()
    }
}
