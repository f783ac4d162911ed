//! The tree over an index's last axis, for a team of processors a query (Tamassia and Vitter,
//! *Optimal Cooperative Search in Fractional Cascaded Data Structures*, §4).
//!
//! A node's catalog holds the positions of its items in the root list. Cooperative search finds
//! both ends of a probe's range in every catalog along its paths, in O(log n / log p) hops, and the
//! items between the two ranks are the answer. Each catalog is stored with its node's parent, so
//! that one path reaches both the nodes on it and their siblings.

use super::axis::{Axis, ENTRIES, MAX_ENTRIES};
use super::catalog::Catalog;
use super::probes::{Found, Probes};
use crate::backend::{Backend, Buffer, Team};
use crate::cascade::cooperative::skeletons::hop_height;
use crate::cascade::cooperative::walk::{PathSearch, Routes};
use crate::error::Result;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::orthogonal::range_tree::cooperative::path_step::PathSteps;
use crate::kernels::orthogonal::range_tree::cooperative::{make_entries, make_ranges, make_routes};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::span::{COVER, PATH, Span};
use crate::primitives::arrange::{Selection, gathered};
use crate::primitives::scan::{offsets_from_counts, prefixes};
use crate::primitives::sort::{Runs, runs, sorted};

pub(super) struct TeamTree {
    /// 1 if the items are intervals on this axis.
    has_extent: u32,
    tiers: Tiers,
    paths: PathSearch,
}

impl TeamTree {
    /// Builds the tree. `items` has the item at each position of the root list, and `spans` has
    /// each item's span on `axis`. Also returns the catalogs of all the nodes.
    pub(super) fn new(
        backend: &Backend,
        axis: &Axis,
        items: &Buffer<u32>,
        spans: &Buffer<Span>,
        team: Team,
    ) -> Result<(Self, Catalog)> {
        // A node stores two catalogs, so a team can cover one level fewer in a hop.
        let tiers = Tiers { levels: axis.width().ilog2(), hop_height: hop_height(team) - 1 };
        let (kind, catalog_count) =
            (if axis.has_extent { COVER } else { PATH }, 2 * axis.width() - 2);
        let enter = |counting, slots: &mut _, entries: &mut _| {
            backend.run(
                items.len(),
                make_entries::Step { tiers, kind, counting, items, spans, slots, entries },
            )
        };
        let mut counts = backend.zeroed(items.len())?;
        enter(1, &mut counts, &mut backend.zeroed(0)?)?;
        let (mut slots, len) = offsets_from_counts(backend, &counts, MAX_ENTRIES, ENTRIES)?;
        let mut entries = backend.zeroed(len)?;
        enter(0, &mut slots, &mut entries)?;

        let Runs { items: positions, starts } =
            runs(backend, &sorted(backend, entries, catalog_count - 1)?, catalog_count)?;
        let paths = PathSearch::new(
            backend,
            team,
            &tiers.cuts(2),
            (backend.download(starts)?, &positions),
            Vec::new(),
        )?;
        Ok((
            Self { has_extent: axis.has_extent.into(), tiers, paths },
            Catalog { items: gathered(backend, items, &positions)?, len },
        ))
    }

    /// The most probes to search at once. Each needs up to four teams: one for each end of its
    /// range, on each of two paths.
    pub(super) fn batch_len(&self, backend: &Backend) -> usize {
        self.paths.batch_len(backend) / 4
    }

    /// Finds each probe's ranges of the catalog.
    pub(super) fn search(
        &self,
        backend: &Backend,
        Probes { probes, root_ranges, spans }: &Probes,
    ) -> Result<Found> {
        let Self { has_extent, tiers, ref paths } = *self;
        let (steps, sides) = (|| PathSteps { tiers, has_extent, probes, spans }, 2 - has_extent);
        let len = probes.len() * sides * tiers.levels;
        let (mut routes, mut path_queries) =
            (backend.zeroed(len)?, backend.zeroed(2 * sides * probes.len())?);
        backend.run(
            len,
            make_routes::Step {
                steps: steps(),
                root_ranges,
                routes: &mut routes,
                path_queries: &mut path_queries,
            },
        )?;
        let mut ranks = backend.zeroed(2 * len)?;
        paths.walk(
            backend,
            Routes { routes: &routes, is_implicit: false, max_len: tiers.levels },
            &path_queries,
            &mut ranks,
        )?;

        let (ranges, mut flags, sizes) =
            (&mut backend.zeroed(len)?, backend.zeroed(len)?, &mut backend.zeroed(len)?);
        let hops = paths.skeletons().bind();
        backend.run(
            len,
            make_ranges::Step {
                steps: steps(),
                hops,
                ranks: &ranks,
                ranges,
                flags: &mut flags,
                sizes,
            },
        )?;
        let kept = Selection::new(backend, flags)?;
        let firsts = &backend
            .upload((0..=probes.len()).map(|probe| probe * sides * tiers.levels).collect())?;
        Ok(Found {
            ranges: kept.take(backend, ranges, 0, 0)?,
            range_starts: gathered(backend, &kept.slots, firsts)?,
            item_starts: gathered(backend, &prefixes(backend, SUM, sizes)?, firsts)?,
        })
    }

    pub(super) fn bytes(&self) -> usize {
        self.paths.bytes()
    }
}
