//! The tree over an index's last axis, for one processor a query. It is a range tree if the items
//! are points on that axis, and a segment tree if they are intervals.
//!
//! The tree is built from the root down, one *layer* (level) at a time, in O(n log n) work and
//! space. Each layer keeps bridges to the next, so a probe's range of the root list gives its range
//! of every catalog on a path with no further search, in O(log n) time in all. The bridges are bit
//! masks with counts, as in a wavelet matrix, rather than pointers.
//! [`layer`](crate::kernels::orthogonal::range_tree::layers::layer) describes them.

use super::axis::{Axis, ENTRIES, MAX_ENTRIES};
use super::catalog::Catalog;
use super::probes::{Found, Probes};
use crate::backend::step::Record;
use crate::backend::{Backend, BackendKind, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::orthogonal::range_tree::layers::collect_ranges::LayerSearch;
use crate::kernels::orthogonal::range_tree::layers::layer::{
    CATALOG, DESTINATIONS, Layer, RANK_BLOCK_LEN, RankBlock,
};
use crate::kernels::orthogonal::range_tree::layers::{
    choose_destinations, collect_ranges, enter_root, move_entries, order_probes,
};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::order::Natural;
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::copied;
use crate::primitives::scan::{offsets_from_counts, prefixes};
use crate::primitives::sort::sorted;

/// Probes are sorted by this many top levels of their paths, so that those that run one after
/// another find much of their data in the cache.
const QUEUE_LEVELS: u32 = 8;

pub(super) struct LayeredTree {
    /// 1 if the items are intervals on this axis.
    has_extent: u32,
    /// One for each height, from the leaves up.
    layers: Buffer<Layer>,
    rank_blocks: Buffer<RankBlock>,
}

/// Reuses `buffer` if it has room for `len` items, and otherwise replaces it. Its contents may be
/// lost.
fn with_room<T: Record>(backend: &Backend, buffer: Buffer<T>, len: u32) -> Result<Buffer<T>> {
    if buffer.len() < len { backend.zeroed(len) } else { Ok(buffer) }
}

impl LayeredTree {
    /// Builds the tree. `items` has the item at each position of the root list, and `spans` has
    /// each item's span on `axis`. Also returns the catalogs of all the nodes.
    pub(super) fn new(
        backend: &Backend,
        axis: &Axis,
        items: &Buffer<u32>,
        spans: &Buffer<Span>,
    ) -> Result<(Self, Catalog)> {
        let (has_extent, heights, mut len) =
            (u32::from(axis.has_extent), axis.width().ilog2() + 1, items.len());
        let (mut node_entries, mut below) = (backend.zeroed(len)?, backend.zeroed(0)?);
        // On each level, an interval passes through at most two nodes that it does not cover, and
        // so reaches at most four nodes of the next.
        let most_blocks = (len << (2 * has_extent)) / RANK_BLOCK_LEN + 1;
        let mut rank_blocks = backend.zeroed(heights * DESTINATIONS * most_blocks)?;
        let expected = within_limit(
            len as usize * if axis.has_extent { 1 } else { heights as usize },
            MAX_ENTRIES,
            ENTRIES,
        )?;
        let (mut catalog, mut catalog_len, mut layers, mut rank_blocks_start) =
            (backend.zeroed(expected)?, 0_u32, Vec::new(), 0);
        backend.run(len, enter_root::Step { items, spans, node_entries: &mut node_entries })?;

        for height in (0..heights).rev() {
            let block_count = len / RANK_BLOCK_LEN + 1;
            let mut layer = Layer { height, len, rank_blocks_start, block_count, catalog_shift: 0 };
            let (masks, counts) = (
                &mut backend.zeroed(DESTINATIONS * block_count)?,
                &mut backend.zeroed(DESTINATIONS * block_count)?,
            );
            backend.run(
                block_count,
                choose_destinations::Step {
                    layer,
                    has_extent,
                    node_entries: &node_entries,
                    masks,
                    counts,
                },
            )?;
            let slots = &prefixes(backend, SUM, counts)?;
            len = backend.read_one(slots, CATALOG * block_count)?;
            let staying = backend.read_one(slots, DESTINATIONS * block_count)? - len;

            layer.catalog_shift = catalog_len.wrapping_sub(len);
            let needed =
                within_limit(catalog_len as usize + staying as usize, MAX_ENTRIES, ENTRIES)?;
            if needed > catalog.len() {
                catalog =
                    copied(backend, Natural::new(), &catalog, 0..catalog_len, needed + needed / 2)?;
            }
            below = with_room(backend, below, len)?;
            let step = move_entries::Step {
                layer,
                node_entries: &node_entries,
                masks,
                slots,
                rank_blocks: &mut rank_blocks,
                below: &mut below,
                catalog: &mut catalog,
            };
            backend.run(block_count, step)?;
            std::mem::swap(&mut node_entries, &mut below);
            layers.insert(0, layer);
            (catalog_len, rank_blocks_start) =
                (needed, rank_blocks_start + DESTINATIONS * block_count);
        }
        Ok((
            Self { has_extent, layers: backend.upload(layers)?, rank_blocks },
            Catalog { items: catalog, len: catalog_len },
        ))
    }

    pub(super) fn bytes(&self) -> usize {
        self.layers.bytes() + self.rank_blocks.bytes()
    }

    /// Finds each probe's ranges of the catalog. Unless it `wants_ranges`, it only counts the
    /// ranges and their items.
    pub(super) fn search(
        &self,
        backend: &Backend,
        probes: &Probes,
        wants_ranges: bool,
    ) -> Result<Found> {
        let (
            Self { has_extent, layers, rank_blocks },
            Probes { probes, root_ranges, spans: query_spans },
        ) = (self, probes);
        let (len, root_height) = (probes.len(), layers.len() - 1);
        // The PRAM has no cache, and a sort would only add to its time.
        let shared_levels = if backend.kind() == BackendKind::Pram { 0 } else { QUEUE_LEVELS };
        let (shift, spans, mut queue) = (
            root_height.saturating_sub(shared_levels),
            &mut backend.zeroed(len)?,
            backend.zeroed(len)?,
        );
        backend.run(
            len,
            order_probes::Step { shift, probes, query_spans, spans, queue: &mut queue },
        )?;
        let queue = &sorted(backend, queue, (1 << (root_height - shift)) - 1)?;
        let run = |counting, slots: &mut _, sizes: &mut _, ranges: &mut _| {
            let search = LayerSearch { has_extent: *has_extent, root_height, counting };
            backend.run(
                len,
                collect_ranges::Step {
                    search,
                    layers,
                    rank_blocks,
                    queue,
                    root_ranges,
                    spans,
                    slots,
                    sizes,
                    ranges,
                },
            )
        };

        let (counts, sizes, mut ranges) =
            (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?, backend.zeroed(0)?);
        run(1, counts, sizes, &mut ranges)?;
        let (mut range_starts, range_count) =
            offsets_from_counts(backend, counts, MAX_LEN, "ranges of one batch")?;
        if wants_ranges {
            ranges = backend.zeroed(range_count)?;
            run(0, &mut range_starts, sizes, &mut ranges)?;
        }
        Ok(Found { ranges, range_starts, item_starts: prefixes(backend, SUM, sizes)? })
    }
}
