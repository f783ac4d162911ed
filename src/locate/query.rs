//! Points on their way to a backend, and what is wanted of them. Nothing here knows of any method.

use std::ops::Range;

use crate::backend::gpu::{Dispatch, Gpu};
use crate::backend::step::Kernel;
use crate::backend::{Backend, BackendKind, Buffer, MAX_LEN};
use crate::error::{Error, GpuFault, Result, same_length};
use crate::geometry::{Coordinate, Point, Xy, widen};
use crate::kernels::locate::queries::{Batch, Queries};

/// The points in one dispatch: few enough that it ends long before a driver would reset.
pub(super) const CHUNK_LEN: u32 = 1 << 19;

/// What to find for each point. Either way it is one word, which is never zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    /// Its `Location` in the lowest-numbered polygon.
    Lowest,
    /// A word from which the same method can list all its polygons.
    All,
}

/// A caller's points, of whatever type and layout. Behind this trait, the searches are compiled once.
pub(crate) trait Points: Sync {
    fn len(&self) -> usize;

    /// Fills `block` with the points from `first` on.
    fn copy_to(&self, first: usize, block: &mut [Xy]);

    /// Where the two halves of the memory of some points start, so that it can be prefetched. The
    /// points need not exist.
    fn addresses(&self, range: Range<usize>) -> [*const u8; 2];

    /// Whether the coordinates are `f64`, not `f32`.
    fn is_wide(&self) -> bool;

    /// Uploads some of the points as packed pairs: of `f64` if `is_wide`, and otherwise as they are.
    fn upload(&self, backend: &Backend, range: Range<usize>, is_wide: bool) -> Result<Buffer<u32>>;
}

impl<P: Point> Points for &[P] {
    fn len(&self) -> usize {
        <[P]>::len(self)
    }

    fn copy_to(&self, first: usize, block: &mut [Xy]) {
        block.iter_mut().zip(&self[first..]).for_each(|(copy, point)| *copy = widen(point));
    }

    fn addresses(&self, range: Range<usize>) -> [*const u8; 2] {
        [range.start, range.start.midpoint(range.end)].map(|i| self.as_ptr().wrapping_add(i).cast())
    }

    fn is_wide(&self) -> bool {
        size_of::<P::Coordinate>() == 8
    }

    fn upload(&self, backend: &Backend, range: Range<usize>, is_wide: bool) -> Result<Buffer<u32>> {
        upload(backend, self[range].iter().map(Point::xy), is_wide)
    }
}

/// Points as a slice of x and a slice of y, of one length.
pub(super) struct Columns<'a, T>(&'a [T], &'a [T]);

impl<'a, T> Columns<'a, T> {
    pub(super) fn new(x: &'a [T], y: &'a [T]) -> Result<Self> {
        same_length(y.len(), x.len(), "y coordinates").map(|()| Self(x, y))
    }
}

impl<T: Coordinate> Points for Columns<'_, T> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn copy_to(&self, first: usize, block: &mut [Xy]) {
        let points = self.0[first..].iter().zip(&self.1[first..]);
        block.iter_mut().zip(points).for_each(|(copy, (&x, &y))| *copy = [x.into(), y.into()]);
    }

    fn addresses(&self, range: Range<usize>) -> [*const u8; 2] {
        [self.0, self.1].map(|column| column.as_ptr().wrapping_add(range.start).cast())
    }

    fn is_wide(&self) -> bool {
        size_of::<T>() == 8
    }

    fn upload(&self, backend: &Backend, range: Range<usize>, is_wide: bool) -> Result<Buffer<u32>> {
        let points = self.0[range.clone()].iter().zip(&self.1[range]);
        upload(backend, points.map(|(&x, &y)| [x, y]), is_wide)
    }
}

/// Copies of the points at some positions.
pub(super) fn gathered(points: &dyn Points, positions: &[usize]) -> Vec<Xy> {
    let mut copies = vec![[0.0; 2]; positions.len()];
    positions.iter().zip(copies.chunks_mut(1)).for_each(|(&i, copy)| points.copy_to(i, copy));
    copies
}

/// A range of some other points.
pub(super) struct Window<'a>(pub(super) &'a dyn Points, pub(super) Range<usize>);

impl Points for Window<'_> {
    fn len(&self) -> usize {
        self.1.len()
    }

    fn copy_to(&self, first: usize, block: &mut [Xy]) {
        self.0.copy_to(self.1.start + first, block);
    }

    fn addresses(&self, range: Range<usize>) -> [*const u8; 2] {
        self.0.addresses(self.1.start + range.start..self.1.start + range.end)
    }

    fn is_wide(&self) -> bool {
        self.0.is_wide()
    }

    fn upload(&self, backend: &Backend, range: Range<usize>, is_wide: bool) -> Result<Buffer<u32>> {
        self.0.upload(backend, self.1.start + range.start..self.1.start + range.end, is_wide)
    }
}

fn upload<T: Coordinate>(
    backend: &Backend,
    points: impl ExactSizeIterator<Item = [T; 2]>,
    is_wide: bool,
) -> Result<Buffer<u32>> {
    match is_wide || size_of::<T>() == 8 {
        true => backend.upload_bytes::<16>(points.map(|point| bytemuck::cast(widen(&point)))),
        false => backend.upload_bytes::<8>(points.map(bytemuck::cast)),
    }
}

/// The points of one dispatch, and a word for the answer to each.
pub(crate) struct Chunk {
    pub(super) batch: Batch,
    pub(super) points: Buffer<u32>,
    pub(super) found: Buffer<u32>,
}

impl Chunk {
    /// Uploads some of the points. `is_wide` must be set if they are `f64`, and widens them if not.
    pub(super) fn new(
        backend: &Backend,
        (points, range): (&dyn Points, Range<usize>),
        is_wide: bool,
        wanted: Wanted,
    ) -> Result<Self> {
        let batch = Batch {
            len: range.len() as u32,
            stride: if is_wide { 4 } else { 2 },
            is_wide: is_wide.into(),
            wants_all: (wanted == Wanted::All).into(),
            ..Batch::default()
        };
        let points = points.upload(backend, range, is_wide)?;
        Ok(Self { batch, points, found: backend.for_overwriting(batch.len)? })
    }

    pub(super) fn bind(&mut self) -> Queries<'_> {
        let Self { batch, points, found } = self;
        Queries { batch: *batch, point_count: u32::MAX, points, found }
    }
}

/// Cuts a job of `len` points into the ranges of its chunks. The PRAM takes them all at once, so
/// that its counted time is that of one search.
pub(super) fn chunk_ranges(backend: &Backend, len: usize) -> impl Iterator<Item = Range<usize>> {
    let chunk_len = match backend.as_gpu() {
        Some(gpu) => gpu.page_len(size_of::<Xy>()).clamp(1, CHUNK_LEN),
        None if backend.kind() == BackendKind::Cpu => CHUNK_LEN,
        None => MAX_LEN,
    } as usize;
    (0..len).step_by(chunk_len).map(move |first| first..len.min(first + chunk_len))
}

/// After a reset, some drivers hand back zeros and report nothing.
pub(super) fn check_answered(found: &[u32]) -> Result<()> {
    match found.contains(&0) {
        true => Err(Error::gpu(GpuFault::DeviceLost, "it left some points unanswered")),
        false => Ok(()),
    }
}

/// What becomes of the steps of a search.
pub(crate) enum Steps<'a> {
    /// They run at once.
    Run(&'a Backend),
    /// They are kept, for a pass to record each frame.
    Keep(&'a Gpu, &'a mut Vec<Dispatch>),
}

impl<'a> Steps<'a> {
    pub(super) fn take(&mut self, invocations: u32, step: impl Kernel) -> Result<()> {
        match self {
            Self::Run(backend) => backend.run(invocations, step),
            Self::Keep(gpu, kept) => gpu.prepare(invocations, &step).map(|it| kept.push(it)),
        }
    }

    /// For a search that makes buffers or reads results between its steps, which a pass cannot do.
    pub(super) fn running(&self) -> Result<&'a Backend> {
        match self {
            Self::Run(backend) => Ok(backend),
            Self::Keep(..) => Err(Error::Unsupported {
                what: "a pass for the methods `Cooperative` and `Batched` (use `Method::Auto`)",
            }),
        }
    }
}
