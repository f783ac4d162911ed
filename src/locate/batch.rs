//! Takes a batch of points through the index.

use super::index::{Front, Index};
use super::method::batched;
use super::method::grid::{search_on_rayon, search_on_software};
use crate::backend::step::Kernel;
use crate::backend::{Backend, BackendKind, Buffer, MAX_LEN};
use crate::error::{Error, GpuFault, Result};
use crate::geometry::Point;
use crate::kernels::locate::method::grid::search_grid;
use crate::kernels::locate::method::separator::search_separators;
use crate::kernels::locate::method::{nested, plane_sweep};
use crate::kernels::locate::queries::{Batch, Queries};
use crate::kernels::locate::{count_points, key_by_polygon};
use crate::primitives::sort::{runs, sorted};

/// The points in one dispatch: few enough that it ends long before a driver would reset.
pub(crate) const CHUNK_LEN: u32 = 1 << 19;

/// The points that one invocation takes to the tree. A search loops at most 1,200 times, so this
/// many stay under the 32,000 after which Mesa's software drivers end all loops in silence.
const TURNS: u32 = 24;

/// What to find for each point. Neither is ever zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    FirstLocation,
    /// One more than its label.
    Label,
}

impl Wanted {
    /// A whole job of packed points with coordinates of the type `C`.
    pub(crate) fn batch_of<C>(self, len: usize) -> Batch {
        let stride = size_of::<[C; 2]>() as u32 / 4;
        let (is_wide, keep_labels) = ((stride == 4).into(), (self == Self::Label).into());
        Batch { len: len as u32, stride, is_wide, keep_labels, ..Batch::default() }
    }
}

/// Takes steps: a backend runs them, and a pass keeps them to record later.
pub(crate) trait Steps {
    fn take(&mut self, invocations: u32, step: impl Kernel) -> Result<()>;
}

impl Steps for &Backend {
    fn take(&mut self, invocations: u32, step: impl Kernel) -> Result<()> {
        self.run(invocations, step)
    }
}

/// The points of one dispatch, and their answers.
pub(crate) struct Chunk {
    pub(crate) batch: Batch,
    pub(crate) points: Buffer<u32>,
    pub(crate) found: Buffer<u32>,
}

impl Chunk {
    pub(crate) fn bind<'a>(&'a mut self, index: &'a Index) -> Queries<'a> {
        let Self { batch, points, found, .. } = self;
        Queries { batch: *batch, point_count: u32::MAX, points, answers: &index.answers, found }
    }
}

impl Index {
    fn is_tuned(&self) -> bool {
        self.backend.kind() == BackendKind::Cpu
            && matches!(self.front, Front::Nothing | Front::Grid(_))
    }

    pub(crate) fn search(&self, points: &[impl Point], wanted: Wanted) -> Result<Vec<u32>> {
        if self.is_tuned() {
            return Ok(search_on_rayon::search(self, points, wanted));
        }
        match self.grid().filter(|_| self.is_software) {
            Some(grid) => search_on_software::search(self, grid, points, wanted),
            None => self.search_by_steps(points, wanted),
        }
    }

    pub(crate) fn search_by_steps(
        &self,
        points: &[impl Point],
        wanted: Wanted,
    ) -> Result<Vec<u32>> {
        let found = self.answers_of(self.located(points, wanted), points.len())?;
        check_answered(&found)?;
        Ok(found)
    }

    /// A GPU works on one chunk while the host fetches the last and prepares the next.
    pub(crate) fn answers_of(
        &self,
        chunks: impl Iterator<Item = Result<Chunk>>,
        len: usize,
    ) -> Result<Vec<u32>> {
        let (mut found, mut underway) = (Vec::with_capacity(len), None);
        for chunk in chunks {
            let Chunk { batch, found: answers, .. } = chunk?;
            let last = underway.replace(self.backend.start_download(&answers, batch.len)?);
            last.map_or(Ok(()), |download| download.append_to(&mut found))?;
        }
        underway.map_or(Ok(()), |download| download.append_to(&mut found))?;
        Ok(found)
    }

    pub(crate) fn chunk_len(&self) -> usize {
        let len = match self.backend.as_gpu() {
            Some(gpu) => gpu.page_len(size_of::<[f64; 2]>()).clamp(1, CHUNK_LEN),
            None if self.backend.kind() == BackendKind::Cpu => CHUNK_LEN,
            None => MAX_LEN,
        };
        len as usize
    }

    pub(crate) fn count(&self, points: &[impl Point]) -> Result<Vec<u32>> {
        let (backend, polygons) = (&self.backend, self.polygon_count);
        let mut counts = backend.zeroed(polygons)?;
        for chunk in self.located(points, Wanted::FirstLocation) {
            let mut chunk = chunk?;
            let (len, queries) = (chunk.batch.len, chunk.bind(self));
            if backend.kind() == BackendKind::Pram {
                // The PRAM takes all points as one chunk.
                let mut pairs = backend.zeroed(len)?;
                backend.run(
                    len,
                    key_by_polygon::Step { queries, none: polygons, pairs: &mut pairs },
                )?;
                let starts =
                    runs(backend, &sorted(backend, pairs, polygons)?, polygons + 1)?.starts;
                let starts = backend.read(&starts, 0..polygons + 1)?;
                return Ok(starts.windows(2).map(|run| run[1] - run[0]).collect());
            }
            backend
                .run(len, count_points::Step { queries, counts_start: 0, counts: &mut counts })?;
            // This also keeps the uploads from running ahead of the device.
            check_answered(&backend.read(&chunk.found, len - 1..len)?)?;
        }
        backend.download(counts)
    }

    /// Uploads the points a chunk at a time, and leaves their answers beside them.
    pub(crate) fn located<P: Point>(
        &self,
        points: &[P],
        wanted: Wanted,
    ) -> impl Iterator<Item = Result<Chunk>> {
        points.chunks(self.chunk_len()).map(move |points| {
            let batch @ Batch { len, is_wide, .. } = wanted.batch_of::<P::Coordinate>(points.len());
            let words = match is_wide {
                1 => self.backend.upload_bytes::<16>(points.iter().map(bytes_of))?,
                _ => self.backend.upload_bytes::<8>(points.iter().map(bytes_of))?,
            };
            if self.is_tuned() {
                let found = self.backend.upload(search_on_rayon::search(self, points, wanted))?;
                return Ok(Chunk { batch, points: words, found });
            }
            let mut chunk = Chunk {
                batch,
                points: words.mirrored(&self.backend)?,
                found: self.backend.zeroed(len)?,
            };
            match &self.front {
                Front::Cooperative(separators, team) => {
                    separators.locate(self, *team, &mut chunk)?
                }
                Front::Batched(spans) => batched::locate(self, spans, &mut chunk)?,
                _ => self.locate(&mut &self.backend, &mut chunk)?,
            }
            Ok(chunk)
        })
    }

    /// The invocations among which the points that a front leaves are shared.
    fn turn_len(&self, len: u32) -> u32 {
        let takes_turns =
            self.backend.kind() == BackendKind::Gpu && !matches!(self.front, Front::Nothing);
        len.div_ceil(if takes_turns { TURNS } else { 1 })
    }

    /// For the methods whose steps need no buffers of their own.
    pub(crate) fn locate(&self, steps: &mut impl Steps, chunk: &mut Chunk) -> Result<()> {
        let len = chunk.batch.len;
        let turn_len = self.turn_len(len);
        let (tree, queries) = (self.tree.bind(), chunk.bind(self));
        match &self.front {
            Front::Nothing => {}
            Front::Grid(grid) => {
                steps.take(len, search_grid::Step { grid: grid.bind(), queries })?
            }
            Front::Hierarchy(hierarchy) => steps.take(len, hierarchy.step(queries))?,
            Front::Nested(nested) => {
                return steps.take(len, nested::Step { tree, nest: nested.bind(), queries });
            }
            Front::Separators(separators) => {
                return steps.take(
                    len,
                    search_separators::Step { separators: separators.bind(&self.tree), queries },
                );
            }
            Front::Cooperative(..) | Front::Batched(_) => {
                return Err(Error::Unsupported {
                    what: "a pass for the methods `Cooperative` and `Batched`",
                });
            }
        }
        let (queries, takes_all) = (chunk.bind(self), matches!(self.front, Front::Nothing).into());
        steps.take(turn_len, plane_sweep::Step { tree, queries, takes_all, turn_len })
    }

    pub(crate) fn download(&self, chunk: Chunk) -> Result<Vec<u32>> {
        let found = self.backend.read(&chunk.found, 0..chunk.batch.len)?;
        check_answered(&found)?;
        Ok(found)
    }
}

/// After a reset, some drivers hand back zeros and report nothing.
fn check_answered(found: &[u32]) -> Result<()> {
    match found.contains(&0) {
        true => Err(Error::gpu(GpuFault::DeviceLost, "it left some points unanswered")),
        false => Ok(()),
    }
}

pub(crate) fn bytes_of<const N: usize>(point: &impl Point) -> [u8; N] {
    bytemuck::pod_read_unaligned(bytemuck::bytes_of(&point.xy()))
}
