//! What a `Locator` holds: a search structure on its backend, on rayon, or on both.
//!
//! On a GPU, there are two reasons for one on rayon. `Backend::auto` builds there and answers small
//! batches there, and uploads the structure only when a call needs the GPU. And a backend with a
//! fallback builds there again if its GPU fails.

use std::sync::OnceLock;

use super::method::{self, Options};
use super::structure::Structure;
use crate::backend::{Backend, BackendKind};
use crate::error::Result;
use crate::geometry::Map;

/// `Backend::auto` takes the GPU for a batch with this many points for each of rayon's threads.
/// Rayon answers so many in a few milliseconds, which is about what it takes to copy them to a card.
const GPU_POINTS_PER_THREAD: usize = 1 << 19;

type Built = Result<Box<dyn Structure>>;

pub(super) struct Index {
    pub(super) backend: Backend,
    pub(super) polygon_count: u32,
    /// At least one of these two is set.
    on_backend: OnceLock<Built>,
    on_rayon: OnceLock<Built>,
    /// What it takes to build on rayon, if that may yet be needed.
    recipe: Option<(Map, Options)>,
    /// Set once the GPU has failed and rayon has taken over.
    has_fallen_back: OnceLock<()>,
}

impl Index {
    pub(super) fn new(
        backend: &Backend,
        map: &Map,
        options: Options,
        on_rayon: bool,
    ) -> Result<Self> {
        let mut index = Self {
            backend: backend.clone(),
            polygon_count: map.len() as u32,
            on_backend: OnceLock::new(),
            on_rayon: OnceLock::new(),
            recipe: None,
            has_fallen_back: OnceLock::new(),
        };
        if backend.may_choose_rayon() {
            index.on_rayon = Ok(method::build(&backend.rayon(), map, options)?).into();
            return Ok(index);
        }
        let built = backend.attempt(|backend| match backend.kind() {
            BackendKind::Gpu if on_rayon => {
                method::build(&backend.rayon(), map, options)?.copied_to(backend)
            }
            _ => method::build(backend, map, options),
        })?;
        index.backend = built.backend().clone();
        index.on_backend = Ok(built).into();
        index.recipe = index.backend.may_fall_back().then(|| (map.clone(), options));
        Ok(index)
    }

    /// The structure on the locator's own backend. It is uploaded now if it is only on rayon.
    pub(super) fn on_backend(&self) -> Result<&dyn Structure> {
        filled(&self.on_backend, || self.on_rayon()?.copied_to(&self.backend))
    }

    fn on_rayon(&self) -> Result<&dyn Structure> {
        filled(&self.on_rayon, || {
            let (map, options) = self.recipe.as_ref().expect("a fallback has a recipe");
            method::build(&self.backend.rayon(), map, *options)
        })
    }

    /// Runs a query of so many points where it is best run, and again on rayon if that is allowed and
    /// the GPU fails.
    pub(super) fn attempt<T>(
        &self,
        point_count: usize,
        mut query: impl FnMut(&dyn Structure) -> Result<T>,
    ) -> Result<T> {
        let is_small = || point_count < GPU_POINTS_PER_THREAD * rayon::current_num_threads();
        if self.has_fallen_back.get().is_none() && !(self.backend.may_choose_rayon() && is_small())
        {
            match self.on_backend().and_then(&mut query) {
                Ok(answer) => return Ok(answer),
                Err(error) => self.backend.fall_back(error)?,
            };
            self.has_fallen_back.get_or_init(|| ());
        }
        query(self.on_rayon()?)
    }

    pub(super) fn bytes(&self) -> usize {
        let built = [&self.on_backend, &self.on_rayon].into_iter().filter_map(OnceLock::get);
        built.flatten().map(|structure| structure.bytes()).sum()
    }
}

/// The structure in `slot`, which `build` makes if there is none yet.
fn filled(slot: &OnceLock<Built>, build: impl FnOnce() -> Built) -> Result<&dyn Structure> {
    let built = slot.get().unwrap_or_else(|| {
        // Building inside `get_or_init` could deadlock with rayon's work stealing.
        let built = build();
        slot.get_or_init(|| built)
    });
    built.as_deref().map_err(Clone::clone)
}
