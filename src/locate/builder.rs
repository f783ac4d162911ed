//! The ways to build a [`Locator`].

use std::sync::Arc;

use super::index::Index;
use super::locator::Locator;
use super::method::{Method, Options};
use crate::backend::{Backend, Pending, Team};
use crate::cascade::Schedule;
use crate::error::Result;
use crate::geometry::Map;

/// The choices for building a [`Locator`], from [`Locator::builder`].
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct LocatorBuilder {
    options: Options,
    builds_on_rayon: bool,
}

impl LocatorBuilder {
    /// Sets the structure to search.
    pub fn method(mut self, method: Method) -> Self {
        self.options.method = method;
        self
    }

    /// Sets how the plane-sweep tree's lists are merged. All schedules give the same tree.
    ///
    /// The default is level by level on every backend.
    /// [`Schedule::Pipelined`] is the construction of Atallah, Cole and Goodrich, §5, in O(log n)
    /// time. [`Schedule::Exclusive`] keeps to an EREW PRAM, though the grid does not.
    pub fn schedule(mut self, schedule: Schedule) -> Self {
        self.options.schedule = schedule;
        self
    }

    /// Sets the seed of a randomized method. One seed gives one index on every backend, and no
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
        self.options.seed = seed;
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
        self.options.team = team;
        self
    }

    /// Sets whether a locator for a GPU is built on rayon and then uploaded. The answers are the same.
    ///
    /// That compiles fewer shaders and never waits for the device, so it is often quicker, above all
    /// for a small map. By default it is built in shaders. In a browser, and on a GPU from
    /// [`Backend::auto`], it is built on rayon whatever is set here. On other backends this changes nothing.
    ///
    /// ```
    /// use geocascade::{Backend, Locator, Map};
    ///
    /// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
    /// let backend = Backend::gpu().unwrap_or_else(|_| Backend::cpu());
    /// let locator = Locator::builder().build_on_cpu(true).build(&backend, &map)?;
    /// assert_eq!(locator.backend().kind(), backend.kind());
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn build_on_cpu(mut self, on_cpu: bool) -> Self {
        self.builds_on_rayon = on_cpu;
        self
    }

    /// Builds the index.
    ///
    /// # Errors
    /// As for [`Locator::new`].
    pub fn build(&self, backend: &Backend, map: &Map) -> Result<Locator> {
        let index = Index::new(backend, map, self.options, self.builds_on_rayon)?;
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
    /// Builds the index: a grid over the map's edges, in linear space.
    ///
    /// Where many long edges crowd together, as in a fan or a comb, the host also cuts those edges where
    /// they meet, for a plane-sweep tree. That takes O((n + k) log n) work for n edges and k crossings.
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

    /// The async form of [`Self::new`].
    pub fn new_async(backend: &Backend, map: impl Into<Arc<Map>>) -> Pending<Result<Self>> {
        Self::builder().build_async(backend, map)
    }
}
