//! x

use crate::backend::Buffer;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

/// What some queries want of the root_list, and of the last axis.
pub(super) struct Probes {
    /// A group, and a query's number. They are in order of that number.
    pub(super) probes: Buffer<Keyed>,
    pub(super) root_ranges: Buffer<Span>,
    pub(super) spans: Buffer<Span>,
}

/// What some probes have found.
pub(super) struct Found {
    pub(super) ranges: Buffer<Span>,
    /// For each probe and for the end, how many ranges come before, and how many items.
    pub(super) range_starts: Buffer<u32>,
    pub(super) item_starts: Buffer<u32>,
}
