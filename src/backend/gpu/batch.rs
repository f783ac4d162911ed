//! Collects commands, and hands them to the queue many at a time.
//!
//! The open batch is submitted when the host needs a result, when a job ends, or when it is full. It
//! is bounded because a driver resets a GPU that spends a few seconds on one submission.
//!
//! The uniforms and small uploads of a batch travel in one write to the buffer `Gpu::host_data`. That
//! write runs after the batch before and ahead of this one, so one buffer serves all batches.

use std::sync::{Arc, MutexGuard, OnceLock};

use super::Gpu;
use crate::backend::lock;
use crate::error::{Error, GpuFault, Result};

/// The size of `Gpu::host_data`, if the device allows a buffer that large.
pub(super) const HOST_DATA_BYTES: u64 = 1 << 20;

/// The most dispatches in one submission.
const MAX_DISPATCHES: usize = 128;

/// The most work in one submission, counted in invocations, unless a single command has more.
const MAX_WORK: u64 = 1 << 22;

/// To clear or copy this many bytes counts as the work of one invocation.
const BYTES_PER_WORK: u64 = 64;

/// A pipeline with its arguments bound, and the number of workgroups in two dimensions.
pub(super) struct BoundPipeline {
    pub(super) pipeline: wgpu::ComputePipeline,
    pub(super) bind_group: wgpu::BindGroup,
    pub(super) workgroups: [u32; 2],
}

impl BoundPipeline {
    pub(super) fn record(&self, pass: &mut wgpu::ComputePass<'_>) {
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.bind_group, &[]);
        pass.dispatch_workgroups(self.workgroups[0], self.workgroups[1], 1);
    }
}

enum Command {
    Dispatch(BoundPipeline),
    /// A clear or a copy, which cannot be inside a compute pass.
    Transfer(Box<dyn FnOnce(&mut wgpu::CommandEncoder) + Send>),
}

/// The commands since the last submission.
#[derive(Default)]
pub(super) struct Batch {
    /// How many batches came before.
    pub(super) number: u32,
    /// Set when the batch has been submitted.
    pub(super) submission: Arc<OnceLock<wgpu::SubmissionIndex>>,
    /// What will be written to `Gpu::host_data`.
    pub(super) host_data: Vec<u8>,
    /// What to call once the batch has been submitted: a buffer can be mapped only then.
    pub(super) after_submission: Vec<Box<dyn FnOnce() + Send>>,
    commands: Vec<Command>,
    dispatches: usize,
    work: u64,
}

impl Batch {
    pub(super) fn dispatch(&mut self, bound: BoundPipeline) {
        self.dispatches += 1;
        self.commands.push(Command::Dispatch(bound));
    }

    pub(super) fn transfer(
        &mut self,
        record: impl FnOnce(&mut wgpu::CommandEncoder) + Send + 'static,
    ) {
        self.commands.push(Command::Transfer(Box::new(record)));
    }

    /// Records a copy of so many bytes. Each end is a buffer and an offset in it.
    pub(super) fn copy(
        &mut self,
        from: (&wgpu::Buffer, u64),
        to: (&wgpu::Buffer, u64),
        bytes: u64,
    ) {
        let (source, destination, offsets) = (from.0.clone(), to.0.clone(), [from.1, to.1]);
        self.transfer(move |encoder| {
            encoder.copy_buffer_to_buffer(&source, offsets[0], &destination, offsets[1], bytes);
        });
    }

    /// Records a copy of `bytes` to an offset in a buffer, by way of the buffer `host_data`.
    pub(super) fn write(
        &mut self,
        host_data: &wgpu::Buffer,
        bytes: &[u8],
        to: (&wgpu::Buffer, u64),
    ) {
        let offset = self.host_data.len() as u64;
        self.host_data.extend_from_slice(bytes);
        self.copy((host_data, offset), to, bytes.len() as u64);
    }
}

/// The work of clearing or copying so many bytes.
pub(super) fn transfer_work(bytes: u64) -> u64 {
    // Even the smallest transfer counts for something, so that a batch cannot hold any number.
    (bytes / BYTES_PER_WORK).max(MAX_WORK / 4096)
}

impl Gpu {
    /// The open batch, with room for a command that does so much `work` and adds so many bytes of host
    /// data. If the batch had no such room, it has been submitted, and this is the next.
    pub(super) fn batch_for(&self, work: u64, host_bytes: usize) -> Result<MutexGuard<'_, Batch>> {
        if host_bytes as u64 > self.host_data.size() {
            let detail = format!("a step needs a buffer of {host_bytes} bytes for its uniforms");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        let mut batch = lock(&self.batch);
        self.faults.check()?;
        let is_full = batch.dispatches >= MAX_DISPATCHES
            || batch.work + work > MAX_WORK
            || (batch.host_data.len() + host_bytes) as u64 > self.host_data.size();
        if is_full {
            self.submit(&mut batch)?;
        }
        batch.work += work;
        Ok(batch)
    }

    /// Submits all commands so far, and checks that the device is still there. It does not wait.
    pub(in crate::backend) fn flush(&self) -> Result<()> {
        self.submit(&mut lock(&self.batch))
    }

    /// The caller holds the lock on the batch throughout, so batches reach the queue in order.
    pub(super) fn submit(&self, batch: &mut Batch) -> Result<()> {
        let next = Batch { number: batch.number.wrapping_add(1), ..Batch::default() };
        let Batch { submission, host_data, after_submission, commands, .. } =
            std::mem::replace(batch, next);
        self.faults.check()?;
        if !commands.is_empty() {
            let submitted = self.checked(|| {
                self.queue.write_buffer(&self.host_data, 0, &host_data);
                submission.get_or_init(|| self.queue.submit([self.encode(commands)]));
                after_submission.into_iter().for_each(|call| call());
            });
            submitted.map_err(|error| self.faults.make_lasting(error))?;
        }
        self.storage_pool.note_submission();
        self.check_not_lost()
    }

    /// Consecutive dispatches share a compute pass. wgpu puts a barrier between those that need one.
    fn encode(&self, commands: Vec<Command>) -> wgpu::CommandBuffer {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let mut pass = None;
        for command in commands {
            match command {
                Command::Dispatch(bound) => bound.record(pass.get_or_insert_with(|| {
                    encoder.begin_compute_pass(&Default::default()).forget_lifetime()
                })),
                Command::Transfer(record) => {
                    pass = None;
                    record(&mut encoder);
                }
            }
        }
        drop(pass);
        encoder.finish()
    }
}
