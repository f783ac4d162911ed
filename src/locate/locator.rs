//! The public calls of point location.

use std::fmt;
use std::sync::Arc;

use super::all_locations::AllLocations;
use super::count::count;
use super::index::Index;
use super::query::{Columns, Points, Wanted};
use super::structure::{Structure, search_async};
use super::waiting::blocking;
use crate::backend::{Backend, Pending};
use crate::error::{Result, same_length};
use crate::geometry::location::Location;
use crate::geometry::{Coordinate, Point, widen};

/// An index over a [`Map`](crate::Map) that locates batches of points exactly: by default, each in O(log n) time.
///
/// Clones share the index, and any number of threads may query it at once.
///
/// In a browser, query a locator on a GPU by the `_async` calls. The others would have to wait, and
/// return [`Error::WouldBlock`](crate::Error::WouldBlock), unless the GPU is from [`Backend::auto_async`].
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
    pub(super) index: Arc<Index>,
}

impl Locator {
    /// For each point, the lowest-numbered polygon that has it inside or on its boundary.
    ///
    /// A point with a NaN or infinite coordinate is outside.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate(&self, points: &[impl Point]) -> Result<Vec<Location>> {
        self.locate_points(&points)
    }

    /// The same as [`Self::locate`], into your own slice. That saves an allocation in a loop.
    ///
    /// ```
    /// use geocascade::{Backend, Location, Locator, Map};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// let mut found = [Location::OUTSIDE; 2];
    /// Locator::new(&Backend::cpu(), &map)?.locate_into(&[[1.0, 1.0], [3.0, 3.0]], &mut found)?;
    /// assert_eq!(found.map(Location::polygon), [Some(0), None]);
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`](crate::Error::WrongLength) unless `found` has a place for each point,
    /// and [`Error::Gpu`](crate::Error::Gpu) if the device fails. After that, `found` may be partly
    /// written.
    pub fn locate_into(&self, points: &[impl Point], found: &mut [Location]) -> Result<()> {
        self.locate_points_into(&points, found)
    }

    /// The same as [`Self::locate`], for points that are given as a column of x and a column of y.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// let found = Locator::new(&Backend::cpu(), &map)?.locate_xy(&[1.0, 3.0], &[2.0, 3.0])?;
    /// assert_eq!((found[0].polygon(), found[1].polygon()), (Some(0), None));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`](crate::Error::WrongLength) if the columns differ in length, and
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate_xy<T: Coordinate>(&self, x: &[T], y: &[T]) -> Result<Vec<Location>> {
        self.locate_points(&Columns::new(x, y)?)
    }

    /// The same as [`Self::locate_xy`], into your own slice.
    ///
    /// # Errors
    /// As for [`Self::locate_xy`] and [`Self::locate_into`].
    pub fn locate_xy_into<T: Coordinate>(
        &self,
        x: &[T],
        y: &[T],
        found: &mut [Location],
    ) -> Result<()> {
        self.locate_points_into(&Columns::new(x, y)?, found)
    }

    /// The same as [`Self::locate`], for one point.
    ///
    /// On rayon, the default method runs on the calling thread and allocates nothing. On a GPU each
    /// call is a round trip, so a batch is far quicker there.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map, Relation};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// let found = Locator::new(&Backend::cpu(), &map)?.locate_one([2.0, 2.0])?;
    /// assert_eq!((found.polygon(), found.relation()), (Some(0), Relation::Boundary));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn locate_one(&self, point: impl Point) -> Result<Location> {
        let point = widen(&point);
        self.index.attempt(1, |structure| structure.search_one(point)).map(bytemuck::cast)
    }

    fn locate_points(&self, points: &dyn Points) -> Result<Vec<Location>> {
        let mut found = bytemuck::zeroed_vec(points.len());
        self.locate_points_into(points, &mut found).map(|()| found)
    }

    fn locate_points_into(&self, points: &dyn Points, found: &mut [Location]) -> Result<()> {
        same_length(found.len(), points.len(), "places for answers")?;
        let found = bytemuck::cast_slice_mut(found);
        self.index.attempt(points.len(), |it| it.search(points, Wanted::Lowest, found))
    }

    /// For each point, every polygon that has it inside or on its boundary, lowest first.
    ///
    /// The backend does the geometry. For the points that are in several polygons, the host then puts
    /// the lists together, and keeps each distinct list once.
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
        self.locate_shallow(&points, usize::MAX)
    }

    /// The same, but a point that may be in more than `max_depth` polygons is only marked as too
    /// deep. That bounds the time for each point.
    pub(crate) fn locate_shallow(
        &self,
        points: &dyn Points,
        max_depth: usize,
    ) -> Result<AllLocations> {
        self.index.attempt(points.len(), |it| blocking(list(it, points, max_depth)))
    }

    /// For each polygon, how many points [`Self::locate`] gives to it. A GPU counts them itself,
    /// and only the counts come back.
    ///
    /// # Errors
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails, and
    /// [`Error::TooLarge`](crate::Error::TooLarge) for 2³² points or more.
    pub fn count(&self, points: &[impl Point]) -> Result<Vec<u32>> {
        self.index
            .attempt(points.len(), |it| blocking(count(it, &points, self.index.polygon_count)))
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
        self.spawn(points, async |structure, points| {
            search_async(structure, points, Wanted::Lowest).await.map(bytemuck::cast_vec)
        })
    }

    /// The async form of [`Self::locate_all`].
    pub fn locate_all_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<AllLocations>> {
        self.spawn(points, async |structure, points| list(structure, points, usize::MAX).await)
    }

    /// The async form of [`Self::count`].
    pub fn count_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
    ) -> Pending<Result<Vec<u32>>> {
        let polygons = self.index.polygon_count;
        self.spawn(points, async move |structure, points| count(structure, points, polygons).await)
    }

    /// Starts a query in the background.
    pub(super) fn spawn<P: Point, T: Send + 'static>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
        query: impl AsyncFn(&dyn Structure, &dyn Points) -> Result<T> + Send + 'static,
    ) -> Pending<Result<T>> {
        let index = Arc::clone(&self.index);
        Pending::drive(async move || {
            let points = points.as_ref();
            index.attempt_async(points.len(), async |it| query(it, &points).await).await
        })
    }

    /// The backend that it was given, or rayon if that took over from a GPU during the build. A GPU from
    /// [`Backend::auto`] leaves small batches to rayon.
    pub fn backend(&self) -> &Backend {
        &self.index.backend
    }

    /// The memory that the index holds, on the host and the device together.
    ///
    /// A locator also keeps its map alive, and shares that memory with your own [`Map`](crate::Map).
    /// Only the vertices are counted, and only where the index reads them, as the default method
    /// does on rayon. The figure grows when a call builds something on first use.
    pub fn index_bytes(&self) -> usize {
        self.index.bytes()
    }
}

async fn list(
    structure: &dyn Structure,
    points: &dyn Points,
    max_depth: usize,
) -> Result<AllLocations> {
    let words = search_async(structure, points, Wanted::All).await?;
    structure.list(points, words, max_depth).await
}

impl fmt::Debug for Locator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Locator")
            .field("backend", self.backend())
            .field("index_bytes", &self.index_bytes())
            .finish_non_exhaustive()
    }
}
