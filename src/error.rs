//! The error that every fallible call returns.

use crate::machine::{BackendKind, Breach};

/// The result of a fallible call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed. A failed call leaves its inputs as they were.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A map has a NaN or infinite coordinate.
    #[error("vertex {vertex} of polygon {polygon} has a coordinate that is not finite")]
    #[non_exhaustive]
    NonFiniteVertex {
        /// The polygon's number.
        polygon: usize,
        /// The vertex's number within the polygon, counted through all its rings.
        vertex: usize,
    },

    /// An input other than a map has a NaN or infinite coordinate. The calls of
    /// [`orthogonal`](crate::orthogonal) accept infinities, and give this only for a NaN.
    #[error("{what} {number} has a coordinate that is not finite")]
    #[non_exhaustive]
    NonFinite {
        /// What it is, such as `segment`.
        what: &'static str,
        /// Its position in its list, or 0 if it is alone.
        number: usize,
    },

    /// A point, box or segment is not of the shape that the call needs.
    #[error("{what} {number} {fault}")]
    #[non_exhaustive]
    Misshapen {
        /// What it is, such as `box`.
        what: &'static str,
        /// Its position in its list.
        number: usize,
        /// What is wrong with it.
        fault: &'static str,
    },

    /// Segments cross, where the call needs them not to. They may touch and overlap.
    #[error("segments {} and {} cross: cut them there first", segments[0], segments[1])]
    #[non_exhaustive]
    SegmentsCross {
        /// Two segments that cross, the lower number first.
        segments: [usize; 2],
    },

    /// Some cells of a complex form a cycle: each lies over the one before it, and the first lies over
    /// the last.
    #[error(
        "cells {cells:?} lie over each other in a cycle, so they have no order from bottom to top"
    )]
    #[non_exhaustive]
    CellCycle {
        /// The cells, starting with the lowest number.
        cells: Vec<usize>,
    },

    /// Two cells of a complex do not lie as they must.
    #[error("cells {} and {} {fault}", cells[0], cells[1])]
    #[non_exhaustive]
    CellConflict {
        /// The two cells.
        cells: [usize; 2],
        /// What is wrong with them.
        fault: &'static str,
    },

    /// A distance is negative or NaN.
    #[error("a distance must be 0 or more, and {distance} is not")]
    #[non_exhaustive]
    InvalidDistance {
        /// The distance.
        distance: f64,
    },

    /// A key is NaN, which has no place in an order.
    #[error("key {index} of {list} is NaN")]
    #[non_exhaustive]
    NanKey {
        /// The list that it is in, such as `catalog 3`.
        list: String,
        /// Its position there.
        index: usize,
    },

    /// A list that must be sorted is not.
    #[error("{list} is not sorted: key {index} is less than the one before it")]
    #[non_exhaustive]
    Unsorted {
        /// The list, such as `catalog 3`.
        list: String,
        /// The position of the first key that is out of order.
        index: usize,
    },

    /// Two lists that go together differ in length.
    #[error("there are {found} {what}, and there must be {expected}")]
    #[non_exhaustive]
    WrongLength {
        /// What the list holds.
        what: &'static str,
        /// Its length.
        found: usize,
        /// The length that it must have.
        expected: usize,
    },

    /// A number refers to something that does not exist.
    #[error("{place} refers to number {number}, and there are only {count}")]
    #[non_exhaustive]
    OutOfRange {
        /// Where the number is, such as `edge 3`.
        place: String,
        /// The number.
        number: usize,
        /// How many things there are to refer to.
        count: usize,
    },

    /// Links that must form a tree or a list do not.
    #[error("node {node} {fault}")]
    #[non_exhaustive]
    MalformedTree {
        /// The node at which the fault was found.
        node: usize,
        /// What is wrong with it.
        fault: &'static str,
    },

    /// A walk takes a step that its graph has no edge for.
    #[error("{place} goes from vertex {from} to vertex {to}, and there is no such edge")]
    #[non_exhaustive]
    MissingEdge {
        /// Where the step is, such as `step 2 of walk 3`.
        place: String,
        /// The vertex that it leaves.
        from: usize,
        /// The vertex that it goes to.
        to: usize,
    },

    /// The input is past one of the limits in `docs/limits.md`.
    #[error("too many {what}: the limit is {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// What there are too many of.
        what: &'static str,
        /// The largest number accepted.
        limit: usize,
    },

    /// No GPU adapter fits the request.
    #[error(
        "no GPU adapter {}: install a Vulkan, Metal, DirectX 12 or OpenGL driver \
         (on Debian and Ubuntu, the package mesa-vulkan-drivers has a software one)",
        if filters.is_empty() { "was found".to_owned() } else { format!("matches {}", filters.join(" and ")) }
    )]
    #[non_exhaustive]
    NoAdapter {
        /// The environment variables that narrowed the search, such as `WGPU_BACKEND=gl`.
        filters: Vec<String>,
    },

    /// The GPU failed, or cannot hold the job. The same call may succeed on another backend.
    #[error("{fault}: {detail}")]
    #[non_exhaustive]
    Gpu {
        /// The kind of failure.
        fault: GpuFault,
        /// What the driver or wgpu said.
        detail: String,
    },

    /// A call that works on a device's own buffers was made on rayon or the PRAM.
    #[error("this needs a GPU backend, such as `Backend::from_device`, and not {kind}")]
    #[non_exhaustive]
    NotOnGpu {
        /// The backend that it was made on.
        kind: BackendKind,
    },

    /// The call would have to wait for the GPU, and a browser's thread may not wait.
    #[error(
        "a browser cannot wait for {what}: use the call's `_async` form if it has one, \
         or else the cpu backend"
    )]
    #[non_exhaustive]
    WouldBlock {
        /// What the call would have to wait for.
        what: &'static str,
    },

    /// Two choices do not go together.
    #[error("{what} is not supported")]
    #[non_exhaustive]
    Unsupported {
        /// What was asked for.
        what: &'static str,
    },

    /// One of the caller's GPU buffers cannot be used as it was given.
    #[error("the buffer of {buffer} {fault}")]
    #[non_exhaustive]
    UnusableBuffer {
        /// What the buffer is for.
        buffer: &'static str,
        /// What is wrong with it.
        fault: String,
    },

    /// Two processors of the PRAM touched one cell in a way that its model forbids.
    #[error("{0}")]
    Breach(Breach),

    /// A processor of a [`Hypercube`](crate::Hypercube) sent a message that it may not.
    #[error("in exchange {exchange}, a move from processor {} to {} {fault}", processors[0], processors[1])]
    #[non_exhaustive]
    IllegalMove {
        /// How many exchanges came before.
        exchange: u64,
        /// The sender and the receiver.
        processors: [u32; 2],
        /// What is wrong with it.
        fault: &'static str,
    },
}

/// The ways in which a GPU fails.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GpuFault {
    /// The device was reset, removed or destroyed.
    #[error("the GPU device was lost")]
    DeviceLost,
    /// The device has no room for a buffer.
    #[error("the GPU is out of memory")]
    OutOfMemory,
    /// The job needs more than the device's limits allow.
    #[error("the job is past the GPU device's limits")]
    Limit,
    /// wgpu or the driver rejected a command.
    #[error("the GPU rejected a command")]
    Rejected,
}

impl Error {
    pub(crate) fn gpu(fault: GpuFault, detail: impl ToString) -> Self {
        let detail = detail.to_string();
        Self::Gpu { fault, detail }
    }
}

/// Narrows `count` to the width of a shader's integers, or refuses it if it is past `limit`.
pub(crate) fn within_limit(count: usize, limit: u32, what: &'static str) -> Result<u32> {
    match u32::try_from(count) {
        Ok(count) if count <= limit => Ok(count),
        _ => Err(Error::TooLarge { what, limit: limit as usize }),
    }
}

/// Refuses a list of `what` whose length is `found`, unless that is the `expected` one.
pub(crate) fn same_length(found: usize, expected: usize, what: &'static str) -> Result<()> {
    if found == expected { Ok(()) } else { Err(Error::WrongLength { what, found, expected }) }
}

/// Narrows `number` to `u32`, or refuses it unless it is below `count`. The caller has checked that
/// `count` fits in a `u32`. `place` says where the number stands, for the error.
pub(crate) fn in_range(number: usize, count: usize, place: impl Fn() -> String) -> Result<u32> {
    match number < count {
        true => Ok(number as u32),
        false => Err(Error::OutOfRange { place: place(), number, count }),
    }
}
