//! What a `Locator` holds: a search structure on its backend, on rayon, or on both.
//!
//! On a GPU, there are two reasons for one on rayon. `Backend::auto` builds there and answers small
//! batches there, and uploads the structure only when a call needs the GPU. And a backend with a
//! fallback builds there again if its GPU fails.

use std::sync::OnceLock;

use super::box_tree::BoxTree;
use super::method::{self, Options};
use super::structure::Structure;
use super::waiting::{IS_BROWSER, WOULD_BLOCK};
use crate::backend::{Backend, BackendKind};
use crate::error::{Error, Result};
use crate::geometry::Map;

/// `Backend::auto` takes the GPU for a batch with this many points for each of rayon's threads.
/// Rayon answers so many in a few milliseconds. That should be about what it takes to copy them to a
/// card and back, but no card has been timed. The docs of `Backend::auto` state this number.
const GPU_POINTS_PER_THREAD: usize = 1 << 19;

type Slot = OnceLock<Box<dyn Structure>>;

pub(super) struct Index {
    pub(super) backend: Backend,
    pub(super) polygon_count: u32,
    /// At least one of these two is set.
    on_backend: Slot,
    on_rayon: Slot,
    /// The trees for `nearest`, on the locator's own backend and on rayon. Each is built on first use.
    box_trees: [OnceLock<BoxTree>; 2],
    /// What it takes to build those, or a structure on rayon. The caller's map shares the memory.
    pub(super) map: Map,
    options: Options,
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
            box_trees: Default::default(),
            map: map.clone(),
            options,
            has_fallen_back: OnceLock::new(),
        };
        if backend.may_choose_rayon() {
            index.on_rayon = method::build(&backend.rayon(), map, options)?.into();
            return Ok(index);
        }
        let built = backend.attempt(|backend| match backend.kind() {
            // A build in shaders reads sizes back between its steps, for which a browser cannot wait.
            BackendKind::Gpu if on_rayon || IS_BROWSER => {
                method::build(&backend.rayon(), map, options)?.copied_to(backend)
            }
            _ => method::build(backend, map, options),
        })?;
        index.backend = built.backend().clone();
        index.on_backend = built.into();
        Ok(index)
    }

    /// The structure on the locator's own backend. It is uploaded now if it is only on rayon.
    pub(super) fn on_backend(&self) -> Result<&dyn Structure> {
        filled(&self.on_backend, || {
            self.backend.guarded(|backend| self.on_rayon()?.copied_to(backend))
        })
    }

    fn on_rayon(&self) -> Result<&dyn Structure> {
        filled(&self.on_rayon, || method::build(&self.backend.rayon(), &self.map, self.options))
    }

    /// `backend` is the locator's own, or rayon.
    pub(super) fn box_tree(&self, backend: &Backend) -> Result<&BoxTree> {
        let slot = &self.box_trees[usize::from(backend.kind() != self.backend.kind())];
        get_or_build(slot, || backend.guarded(|backend| BoxTree::new(backend, &self.map)))
    }

    /// Runs a query of so many points where it is best run, and again on rayon if that is allowed and
    /// the GPU fails.
    pub(super) fn attempt<T>(
        &self,
        point_count: usize,
        mut query: impl FnMut(&dyn Structure) -> Result<T>,
    ) -> Result<T> {
        if self.starts_on_backend(point_count) {
            let outcome = match self.backend.kind() {
                // Nothing is sent to a GPU whose answer could not be waited for.
                BackendKind::Gpu if IS_BROWSER => Err(WOULD_BLOCK),
                _ => self.on_backend().and_then(&mut query),
            };
            match outcome {
                Ok(answer) => return Ok(answer),
                Err(error) => self.turn_to_rayon(error)?,
            }
        }
        query(self.on_rayon()?)
    }

    /// The async form of [`Self::attempt`].
    pub(super) async fn attempt_async<T>(
        &self,
        point_count: usize,
        query: impl AsyncFn(&dyn Structure) -> Result<T>,
    ) -> Result<T> {
        if self.starts_on_backend(point_count) {
            match async { query(self.on_backend()?).await }.await {
                Ok(answer) => return Ok(answer),
                Err(error) => self.turn_to_rayon(error)?,
            }
        }
        query(self.on_rayon()?).await
    }

    fn starts_on_backend(&self, point_count: usize) -> bool {
        let is_small = || point_count / rayon::current_num_threads() < GPU_POINTS_PER_THREAD;
        self.has_fallen_back.get().is_none() && !(self.backend.may_choose_rayon() && is_small())
    }

    /// Succeeds if rayon may answer a query to which the locator's own backend gave `error`.
    fn turn_to_rayon(&self, error: Error) -> Result<()> {
        // The GPU has not failed, so later calls that need not wait for it still use it.
        if matches!(error, Error::WouldBlock { .. }) && self.backend.may_choose_rayon() {
            return Ok(());
        }
        self.backend.fall_back(error)?;
        self.has_fallen_back.get_or_init(|| ());
        Ok(())
    }

    pub(super) fn bytes(&self) -> usize {
        let built = [&self.on_backend, &self.on_rayon].into_iter().filter_map(OnceLock::get);
        let trees = self.box_trees.iter().zip([self.backend.clone(), self.backend.rayon()]);
        let trees = trees.filter_map(|(tree, backend)| Some(tree.get()?.bytes(&backend)));
        built.map(|structure| structure.bytes()).chain(trees).sum()
    }
}

fn filled(
    slot: &Slot,
    build: impl FnOnce() -> Result<Box<dyn Structure>>,
) -> Result<&dyn Structure> {
    get_or_build(slot, build).map(Box::as_ref)
}

/// What is in `slot`, which `build` makes if there is nothing yet. A failure is not kept, since a
/// device that lacked memory may have it at the next call.
pub(super) fn get_or_build<T>(slot: &OnceLock<T>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(built) = slot.get() {
        return Ok(built);
    }
    // Building inside `get_or_init` could deadlock with rayon's work stealing.
    let built = build()?;
    Ok(slot.get_or_init(|| built))
}

#[cfg(test)]
mod tests {
    use super::GPU_POINTS_PER_THREAD;
    use crate::embed::{LocatePass, LocateShader, PointBuffer};
    use crate::test_support::headless::App;
    use crate::test_support::{backends, brute_force, shapes, workloads};
    use crate::{BackendKind, Locator, MeshLocator};

    fn is_uploaded(locator: &Locator) -> bool {
        locator.index.on_backend.get().is_some()
    }

    fn app() -> Option<App> {
        backends::app(wgpu::Limits::default())
    }

    #[test]
    fn auto_takes_the_gpu_only_from_its_threshold_on() {
        let Some(app) = app() else { return };
        let (map, backend) = (shapes::fan(3), app.backend().chosen_automatically());
        let points = workloads::uniform(&map, GPU_POINTS_PER_THREAD);
        let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        one_thread.install(|| {
            let locator = Locator::new(&backend, &map).unwrap();
            assert_eq!(locator.backend().kind(), BackendKind::Gpu);
            let on_rayon = locator.locate(&points[1..]).unwrap();
            assert!(!is_uploaded(&locator));
            let on_gpu = pollster::block_on(locator.locate_async(points.clone())).unwrap();
            assert!(is_uploaded(&locator) && on_gpu[1..] == on_rayon);
            brute_force::assert_first(&map, &points[..1000], &on_gpu[..1000]);
        });
        assert!(backend.fallback_cause().is_none());
    }

    #[test]
    fn a_pass_or_a_shader_uploads_what_auto_built_on_rayon() {
        let Some(app) = app() else { return };
        let (corners, backend) =
            ([[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], app.backend().chosen_automatically());
        let mesh = || MeshLocator::new(&backend, &corners, &[[0, 1, 2]]).unwrap();
        let points = [[1.0_f32, 2.0], [2.0, 2.0], [3.0, 3.0]];

        let for_pass = mesh();
        let right = for_pass.barycentric(&points).unwrap();
        assert!(!is_uploaded(for_pass.locator()));
        let (source, answers, weights) =
            (app.buffer(&points), app.buffer(&[0; 3]), app.buffer(&[0; 9]));
        let source = PointBuffer::f32(source.slice(..), 3);
        let pass =
            LocatePass::barycentric(&for_pass, &source, answers.slice(..), weights.slice(..));
        app.submit(|encoder| pass.unwrap().record(encoder));
        let found = app.read(&answers).unwrap().into_iter().zip(app.read(&weights).unwrap());
        assert!(found.eq(right.iter().map(|it| (it.location(), it.weights()))));

        let for_shader = mesh();
        let stages = wgpu::ShaderStages::COMPUTE;
        let shader = LocateShader::new(for_shader.locator(), 1, stages).unwrap();
        let found = crate::test_support::own_shader::polygons(&app, &shader, &points);
        assert_eq!(found, [0, 0, u32::MAX]);
    }

    #[test]
    fn auto_still_answers_when_its_gpu_was_lost_before_the_upload() {
        let Some(app) = app() else { return };
        let (map, backend) = (shapes::fan(3), app.backend().chosen_automatically());
        let locator = Locator::new(&backend, &map).unwrap();
        app.device.destroy();
        let points = workloads::uniform(&map, GPU_POINTS_PER_THREAD);
        let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        let found = one_thread.install(|| pollster::block_on(locator.locate_async(points.clone())));
        brute_force::assert_first(&map, &points[..1000], &found.unwrap()[..1000]);
        assert!(backend.fallback_cause().is_some());
    }
}
