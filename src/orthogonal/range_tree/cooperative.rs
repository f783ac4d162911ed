//! The tree over an index's last axis, for cooperative search. A node's catalog has the places of its items
//! in the line, and is kept with its parent, so that one hop finds a key in both children.

use super::axis::{Axis, ENTRIES, MAX_ENTRIES};
use super::catalog::Catalog;
use super::layers::{Found, Probes};
use crate::backend::{Backend, Buffer, Team};
use crate::cascade::cooperative::skeletons::hop_height;
use crate::cascade::cooperative::walk::{Paths, Routes};
use crate::error::Result;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::orthogonal::range_tree::cooperative::path_step::Stages;
use crate::kernels::orthogonal::range_tree::cooperative::{make_entries, make_ranges, make_routes};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::span::{COVER, PATH, Span};
use crate::primitives::arrange::{Selection, gathered};
use crate::primitives::scan::{offsets_from_counts, prefixes};
use crate::primitives::sort::{Runs, runs, sorted};

pub(super) struct Branches {
    has_extent: u32,
    tiers: Tiers,
    paths: Paths,
}

impl Branches {
    /// `items` are in line, and `spans` are theirs on `axis`. Also returns the items of all catalogs.
    pub(super) fn new(
        backend: &Backend,
        axis: &Axis,
        items: &Buffer<u32>,
        spans: &Buffer<Span>,
        team: Team,
    ) -> Result<(Self, Catalog)> {
        // Each node has two catalogs to share its lanes among.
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

        let Runs { items: places, starts } =
            runs(backend, &sorted(backend, entries, catalog_count - 1)?, catalog_count)?;
        let paths = Paths::new(
            backend,
            team,
            &tiers.cuts(2),
            (backend.download(starts)?, &places),
            Vec::new(),
        )?;
        Ok((
            Self { has_extent: axis.has_extent.into(), tiers, paths },
            Catalog { items: gathered(backend, items, &places)?, len },
        ))
    }

    /// The most probes to take at once. Each has up to four teams.
    pub(super) fn batch_len(&self, backend: &Backend) -> usize {
        self.paths.batch_len(backend) / 4
    }

    pub(super) fn search(
        &self,
        backend: &Backend,
        Probes { probes, stretches, spans }: &Probes,
    ) -> Result<Found> {
        let Self { has_extent, tiers, ref paths } = *self;
        let (stages, sides) = (|| Stages { tiers, has_extent, probes, spans }, 2 - has_extent);
        let len = probes.len() * sides * tiers.levels;
        let (mut routes, mut walkers) =
            (backend.zeroed(len)?, backend.zeroed(2 * sides * probes.len())?);
        backend.run(
            len,
            make_routes::Step {
                stages: stages(),
                stretches,
                routes: &mut routes,
                walkers: &mut walkers,
            },
        )?;
        let mut ranks = backend.zeroed(2 * len)?;
        paths.walk(
            backend,
            Routes { routes: &routes, is_implicit: false, max_len: tiers.levels },
            &walkers,
            &mut ranks,
        )?;

        let (ranges, mut flags, sizes) =
            (&mut backend.zeroed(len)?, backend.zeroed(len)?, &mut backend.zeroed(len)?);
        let hops = paths.skeletons().bind();
        backend.run(
            len,
            make_ranges::Step {
                stages: stages(),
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
