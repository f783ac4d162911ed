//! A locate that is prepared once and recorded each frame.

use std::fmt;
use std::sync::Arc;

use wgpu::{BufferSlice, BufferUsages};

use super::buffers::{PointBuffer, Strided};
use crate::backend::gpu::Dispatch;
use crate::error::Result;
use crate::kernels::locate::queries::Batch;
use crate::kernels::locate::{barycentric_weights, count_points};
use crate::kernels::primitives::copy;
use crate::kernels::shared::order::Natural;
use crate::locate::index::Index;
use crate::locate::locator::Locator;
use crate::locate::mesh::MeshLocator;
use crate::locate::query::{CHUNK_LEN, Chunk, Steps};

/// Locates the points in one of your buffers into another, within your command encoder.
///
/// Everything is made when the pass is. Recording it creates no buffer, submits nothing, reads
/// nothing back and never waits. Each answer is a `u32` that casts to a
/// [`Location`](crate::Location).
///
/// ```
/// use geocascade::embed::{LocatePass, PointBuffer};
/// use geocascade::{Locator, wgpu};
///
/// /// For particles of 32 bytes, with a position of two `f32` at byte 8.
/// fn prepare(locator: &Locator, particles: &wgpu::Buffer, answers: &wgpu::Buffer) -> geocascade::Result<LocatePass> {
///     let points = PointBuffer::f32(particles.slice(8..), (particles.size() / 32) as u32).stride(32);
///     LocatePass::new(locator, &points, answers.slice(..))
/// }
/// ```
pub struct LocatePass {
    index: Arc<Index>,
    points: PointBuffer,
    answers: Strided,
    dispatches: Vec<Dispatch>,
    /// What to set to zero before the dispatches.
    cleared: Vec<Strided>,
    outputs: Vec<Strided>,
}

impl LocatePass {
    /// A pass that writes four bytes for each point to `answers`, which needs the usage `STORAGE`.
    ///
    /// # Errors
    /// [`Error::NotOnGpu`](crate::Error::NotOnGpu) for a locator on another backend,
    /// [`Error::Unsupported`](crate::Error::Unsupported) for a cooperative or batched one,
    /// [`Error::UnusableBuffer`](crate::Error::UnusableBuffer), or [`Error::Gpu`](crate::Error::Gpu).
    pub fn new(locator: &Locator, points: &PointBuffer, answers: BufferSlice<'_>) -> Result<Self> {
        let (index, answers) = (Arc::clone(&locator.index), Strided::new("answers", answers, 4));
        points.points.check(points.len, BufferUsages::STORAGE)?;
        points.count.iter().try_for_each(|count| count.check(1, BufferUsages::COPY_SRC))?;

        let (dispatches, cleared, outputs) = Default::default();
        let mut pass = Self {
            index,
            points: points.clone(),
            answers: answers.clone(),
            dispatches,
            cleared,
            outputs,
        };
        pass.add_output(answers, points.len, BufferUsages::STORAGE)?;
        locator.backend().require_gpu()?;
        let structure = locator.index.on_backend()?;
        pass.extended(CHUNK_LEN, None, |steps, chunk| structure.answer(steps, chunk))
    }

    /// A pass over a mesh that also writes three `f32` for each point to `weights`, which needs the
    /// usage `STORAGE`. They are those of [`Barycentric::weights`](crate::Barycentric::weights).
    ///
    /// # Errors
    /// As for [`Self::new`].
    pub fn barycentric(
        mesh: &MeshLocator,
        points: &PointBuffer,
        answers: BufferSlice<'_>,
        weights: BufferSlice<'_>,
    ) -> Result<Self> {
        let mut pass = Self::new(mesh.locator(), points, answers)?;
        let all = pass.add_output(
            Strided::new("weights", weights, 12),
            points.len,
            BufferUsages::STORAGE,
        )?;
        let backend = mesh.locator().backend();
        let (gpu, corners) = (backend.require_gpu()?, mesh.corners_on(backend)?);
        pass.extended(all.max_len(gpu), Some(&all), |steps, chunk| {
            let Batch { first, len, .. } = chunk.batch;
            let (mut weights, weights_start) = all.borrow(gpu, first, len);
            let (queries, weights) = (chunk.bind(), &mut weights);
            steps.take(len, barycentric_weights::Step { queries, weights_start, corners, weights })
        })
    }

    /// Also writes to `counts` a `u32` for each polygon: how many points it was given. The buffer
    /// needs the usages `STORAGE` and `COPY_DST`.
    ///
    /// # Errors
    /// As for [`Self::new`].
    pub fn with_counts(mut self, counts: BufferSlice<'_>) -> Result<Self> {
        let (polygons, usage) =
            (self.index.polygon_count, BufferUsages::STORAGE | BufferUsages::COPY_DST);
        let all = self.add_output(Strided::new("counts", counts, 4), polygons, usage)?;
        if polygons == 0 {
            return Ok(self);
        }
        self.cleared.push(all.clone());
        let backend = self.index.backend.clone();
        let gpu = backend.require_gpu()?;
        self.extended(CHUNK_LEN, Some(&all), |steps, chunk| {
            let (mut counts, counts_start) = all.borrow(gpu, 0, polygons);
            let (len, queries, counts) = (chunk.batch.len, chunk.bind(), &mut counts);
            steps.take(len, count_points::Step { queries, counts_start, counts })
        })
    }

    /// Checks that `len` items can be written to a buffer, and returns the part that they fill.
    fn add_output(&mut self, output: Strided, len: u32, usage: BufferUsages) -> Result<Strided> {
        output.check(len, usage)?;
        output.check_apart(&self.points.points)?;
        let output = output.trimmed(len);
        self.outputs.iter().try_for_each(|other| output.check_clear_of(other))?;
        self.outputs.push(output.clone());
        Ok(output)
    }

    /// Adds steps for each chunk of at most `max_len` points that one binding can cover. `output` is
    /// what those steps write, if it is not the answers.
    fn extended(
        mut self,
        max_len: u32,
        output: Option<&Strided>,
        add: impl Fn(&mut Steps, &mut Chunk) -> Result<()>,
    ) -> Result<Self> {
        let Self {
            index, points: PointBuffer { points, len: total, .. }, answers, dispatches, ..
        } = &mut self;
        let gpu = index.backend.require_gpu()?;
        let chunk_len = max_len.min(CHUNK_LEN).min(points.max_len(gpu)).min(answers.max_len(gpu));
        for first in (0..*total).step_by(chunk_len as usize) {
            let len = chunk_len.min(*total - first);
            let (stride, is_wide) = ((points.stride / 4) as u32, (points.size == 16).into());
            let (points, points_start) = points.borrow(gpu, first, len);
            let (found, found_start) = answers.borrow(gpu, first, len);
            let batch =
                Batch { first, len, points_start, stride, is_wide, found_start, wants_all: 0 };
            let (mut chunk, mut steps) =
                (Chunk { batch, points, found }, Steps::Keep(gpu, dispatches));
            if output.is_some_and(|output| output.buffer == answers.buffer) {
                // A binding starts at a multiple of the device's alignment, so two in one buffer can
                // overlap, which WebGPU refuses. These steps read a copy of the answers instead.
                let mut copied = index.backend.zeroed(len)?;
                let step = copy::Step {
                    order: Natural::<u32>::new(),
                    source_start: found_start,
                    destination_start: 0,
                    source: &chunk.found,
                    destination: &mut copied,
                };
                steps.take(len, step)?;
                (chunk.found, chunk.batch.found_start) = (copied, 0);
            }
            add(&mut steps, &mut chunk)?;
        }
        Ok(self)
    }

    /// Records the pass. Submit the encoder to the queue that the backend was given.
    pub fn record(&self, encoder: &mut wgpu::CommandEncoder) {
        for Strided { buffer, bytes, .. } in &self.cleared {
            encoder.clear_buffer(buffer, bytes.start, Some(bytes.end - bytes.start));
        }
        for dispatch in &self.dispatches {
            if let Some(Strided { buffer, bytes, .. }) = &self.points.count {
                dispatch.load_uniform(encoder, "point_count", buffer, bytes.start);
            }
            dispatch.record(encoder);
        }
    }
}

impl fmt::Debug for LocatePass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LocatePass").field("points", &self.points).finish_non_exhaustive()
    }
}
