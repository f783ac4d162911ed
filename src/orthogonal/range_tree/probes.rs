//! The input and the output of a search in the tree over the last axis. A *probe* is one query's
//! search of one group of items.

use crate::backend::Buffer;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;

/// The probes of a batch of queries.
pub(super) struct Probes {
    /// The key is a group, and the value is a query's number. They are in order of query.
    pub(super) probes: Buffer<Keyed>,
    /// For each probe, the range of the root list that matches it on all the earlier axes.
    pub(super) root_ranges: Buffer<Span>,
    /// For each query, its span on the last axis.
    pub(super) spans: Buffer<Span>,
}

/// What a batch of probes has found.
pub(super) struct Found {
    /// Ranges of the catalog, in order of probe. None of them is empty.
    pub(super) ranges: Buffer<Span>,
    /// For each probe, and then for the end, how many ranges come before it.
    pub(super) range_starts: Buffer<u32>,
    /// In the same way, how many items come before it, modulo 2³².
    pub(super) item_starts: Buffer<u32>,
}
