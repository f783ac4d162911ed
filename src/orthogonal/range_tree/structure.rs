//! The multilevel tree behind all three indexes (Tamassia and Vitter, *Optimal Cooperative Search
//! in Fractional Cascaded Data Structures*, §4).
//!
//! On each axis, either the items are intervals and the queries are points, or the reverse. The
//! axes are used in three ways.
//!
//! Every axis but the last two splits the items into *groups*, one for each node of a range tree or
//! segment tree, as in the paper's Corollary 2. A query becomes several *probes*, one for each
//! group that it must search. Each such axis multiplies the space and the query time by log n.
//!
//! The last axis but one is the *sorted axis*. The items are sorted by group and then on this axis,
//! into the *root list*, so that the items that match a probe so far are one range of it. If the
//! items are intervals on this axis, they are first grouped as in an interval tree to make that so.
//!
//! The last axis has a single tree for all the groups. Each of its nodes has a *catalog* of items,
//! in the order of the root list, so a probe's range maps to a range of each catalog. The answer to
//! a query is a set of such ranges, and no item occurs in two of them.

use std::ops::Range;

use super::axis::Axis;
use super::catalog::Catalog;
use super::cooperative::TeamTree;
use super::layers::LayeredTree;
use super::lists::Lists;
use super::probes::{Found, Probes};
use crate::backend::{Backend, Buffer, Team};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Result, within_limit};
use crate::kernels::orthogonal::range_tree::sorted_axis::SortedAxis;
use crate::kernels::orthogonal::range_tree::{find_root_ranges, key_members, query_starts};
use crate::kernels::primitives::extract_values;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::kernels::shared::span::{COVER, PATH, SPLIT_CHILDREN, Span};
use crate::primitives::arrange::gathered;

/// The most items or ranges that one call returns: one GiB of items, or two of ranges, on the
/// device.
const MAX_RESULTS: u32 = 1 << 28;

/// The most probes that a batch of queries may become.
const BATCH_PROBES: usize = 1 << 22;

/// A function `bound(number, axis, side)`, which gives the ordinal of an object's lower (side 0) or
/// upper (side 1) bound on an axis.
pub(super) trait Bounds: Fn(usize, usize, usize) -> u64 + Sync {}
impl<F: Fn(usize, usize, usize) -> u64 + Sync> Bounds for F {}

pub(super) struct MultilevelTree {
    backend: Backend,
    /// The number of items.
    len: usize,
    axes: Vec<Axis>,
    /// The root list, keyed by group and leaf. It is empty if there are no groups, because an
    /// item's position then follows from its leaf.
    root_list: Buffer<WideKeyed>,
    tree: Tree,
    catalog: Catalog,
}

/// The tree over the last axis.
enum Tree {
    /// The tree for one processor a query.
    Bridged(LayeredTree),
    /// The tree for a team of processors a query.
    Cooperative(TeamTree),
}

/// What a batch of queries has found.
struct BatchResult {
    /// How many items each query found.
    counts: Vec<u32>,
    /// The ranges of the catalog that all the queries found, if they were asked for.
    ranges: Buffer<Span>,
    /// Where each query's ranges start.
    starts: Buffer<u32>,
}

/// The objects `0..len`, all as members of group 0.
fn ungrouped(backend: &Backend, len: usize) -> Result<Buffer<Keyed>> {
    backend.upload((0..len as u32).map(|value| Keyed { key: 0, value }).collect())
}

impl MultilevelTree {
    /// Builds the tree over `len` items. `extents` has an entry for each of two or more axes, which
    /// says whether the items are intervals on it.
    pub(super) fn new(
        backend: &Backend,
        len: usize,
        extents: &[bool],
        team: Team,
        bound: &dyn Bounds,
    ) -> Result<Self> {
        backend.attempt(|backend| {
            let axis = |number: usize| {
                Axis::new(backend, len, extents[number], |item, side| bound(item, number, side))
            };
            let (mut axes, mut members, last) = (Vec::new(), None, extents.len() - 1);
            let mut group = |axis: &mut Axis, spans: &_, kind| {
                let old = members.take().map_or_else(|| ungrouped(backend, len), Ok)?;
                axis.group(backend, &old, spans, kind).map(|new| members = Some(new))
            };
            for (number, &has_extent) in extents[..last - 1].iter().enumerate() {
                let (mut axis, spans, _) = axis(number)?;
                group(&mut axis, &spans, if has_extent { COVER } else { PATH })?;
                axes.push(axis);
            }

            let (mut sorted_by, ref spans, mut items) = axis(last - 1)?;
            if sorted_by.has_extent {
                group(&mut sorted_by, spans, SPLIT_CHILDREN)?;
            }
            let mut root_list = backend.zeroed(members.as_ref().map_or(0, Buffer::len))?;
            if let Some(members) = &members {
                backend.run(
                    members.len(),
                    key_members::Step {
                        sorted_axis: sorted_axis(&sorted_by, spans),
                        members,
                        root_list: &mut root_list,
                    },
                )?;
                (root_list, items) = (
                    merge_sorted(backend, Natural::new(), root_list, Schedule::Auto)?,
                    backend.zeroed(members.len())?,
                );
                backend.run(
                    root_list.len(),
                    extract_values::Step { keyed: &root_list, values: &mut items },
                )?;
            }

            let (last_axis, spans, _) = axis(last)?;
            let (tree, catalog) = match team.processors() {
                1 => LayeredTree::new(backend, &last_axis, &items, &spans)
                    .map(|(it, all)| (Tree::Bridged(it), all))?,
                _ => TeamTree::new(backend, &last_axis, &items, &spans, team)
                    .map(|(it, all)| (Tree::Cooperative(it), all))?,
            };
            axes.extend([sorted_by, last_axis]);
            Ok(Self { backend: backend.clone(), len, axes, root_list, tree, catalog })
        })
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn bytes(&self) -> usize {
        let tree = match &self.tree {
            Tree::Bridged(layers) => layers.bytes(),
            Tree::Cooperative(tree) => tree.bytes(),
        };
        self.axes.iter().map(Axis::bytes).sum::<usize>()
            + self.root_list.bytes()
            + tree
            + self.catalog.items.bytes()
    }

    pub(super) fn catalog(&self) -> Result<Vec<u32>> {
        self.backend.guarded(|_| self.backend.read(&self.catalog.items, 0..self.catalog.len))
    }

    /// Splits `len` queries into batches that are small enough for their probes to fit in memory.
    fn batches(&self, len: usize) -> impl Iterator<Item = Range<usize>> {
        let grouping = self.axes.iter().filter(|axis| axis.groups.len() > 0);
        let probes = match &self.tree {
            Tree::Bridged(_) => BATCH_PROBES,
            Tree::Cooperative(tree) => tree.batch_len(&self.backend),
        };
        let batch_len = grouping
            .fold(probes, |len, axis| len / axis.width().ilog2() as usize)
            .clamp(1, 1 << 19);
        (0..len).step_by(batch_len).map(move |start| start..len.min(start + batch_len))
    }

    /// Takes a batch of queries through all the axes but the last. Returns their probes, and where
    /// each query's probes start.
    fn probes(&self, batch: Range<usize>, bound: &dyn Bounds) -> Result<(Probes, Buffer<u32>)> {
        let (Self { backend, axes, root_list, .. }, len) = (self, batch.len());
        let rank = |axis: usize| {
            axes[axis].rank(backend, len, |query, side| bound(batch.start + query, axis, side))
        };
        let (mut probes, last) = (ungrouped(backend, len)?, axes.len() - 1);
        for (number, axis) in axes[..last - 1].iter().enumerate() {
            probes = axis.follow(backend, &probes, &rank(number)?)?;
        }
        let (sorted_by, spans) = (&axes[last - 1], &rank(last - 1)?);
        if sorted_by.has_extent {
            probes = sorted_by.follow(backend, &probes, spans)?;
        }
        let (mut root_ranges, mut probe_starts) =
            (backend.zeroed(probes.len())?, backend.zeroed(len as u32 + 1)?);
        let step = find_root_ranges::Step {
            sorted_axis: sorted_axis(sorted_by, spans),
            root_list_len: root_list.len(),
            root_list,
            probes: &probes,
            root_ranges: &mut root_ranges,
        };
        backend.run(probes.len(), step)?;
        backend.run(
            len as u32 + 1,
            query_starts::Step {
                probe_count: probes.len(),
                probes: &probes,
                starts: &mut probe_starts,
            },
        )?;

        Ok((Probes { probes, root_ranges, spans: rank(last)? }, probe_starts))
    }

    /// Answers one batch. Unless it `wants_ranges`, only the counts are needed.
    fn search(
        &self,
        batch: Range<usize>,
        bound: &dyn Bounds,
        wants_ranges: bool,
    ) -> Result<BatchResult> {
        let (backend, (probes, probe_starts)) = (&self.backend, &self.probes(batch, bound)?);
        let by_query = |by_probe: &_| gathered(backend, by_probe, probe_starts);
        let Found { ranges, range_starts, item_starts } = match &self.tree {
            Tree::Cooperative(tree) => tree.search(backend, probes)?,
            Tree::Bridged(layers) => layers.search(backend, probes, wants_ranges)?,
        };
        let starts = by_query(&range_starts)?;
        let ends = backend.download(by_query(&item_starts)?)?;
        Ok(BatchResult {
            counts: ends.windows(2).map(|ends| ends[1].wrapping_sub(ends[0])).collect(),
            ranges,
            starts,
        })
    }

    pub(super) fn count(&self, len: usize, bound: &dyn Bounds) -> Result<Vec<u32>> {
        self.backend.guarded(|_| {
            let counts =
                self.batches(len).map(|batch| Ok(self.search(batch, bound, false)?.counts));
            Ok(counts.collect::<Result<Vec<_>>>()?.concat())
        })
    }

    pub(super) fn ranges(&self, len: usize, bound: &dyn Bounds) -> Result<Lists<Range<usize>>> {
        self.backend.guarded(|_| {
            let mut lists = Lists::default();
            for batch in self.batches(len) {
                let BatchResult { ranges, starts, .. } = self.search(batch, bound, true)?;
                let base = lists.items.len();
                within_limit(base + ranges.len() as usize, MAX_RESULTS, "ranges to list")?;
                lists.offsets.extend(
                    self.backend.download(starts)?[1..].iter().map(|&start| base + start as usize),
                );
                lists.items.extend(
                    self.backend
                        .download(ranges)?
                        .iter()
                        .map(|range| range.start as usize..range.end as usize),
                );
            }
            Ok(lists)
        })
    }

    pub(super) fn retrieve(&self, len: usize, bound: &dyn Bounds) -> Result<Lists<u32>> {
        self.backend.guarded(|_| {
            let (mut lists, mut total, mut all_ranges) = (Lists::default(), 0, Vec::new());
            for batch in self.batches(len) {
                let searched = self.search(batch, bound, true)?;
                lists.offsets.extend(searched.counts.iter().map(|&count| {
                    total += count as usize;
                    total
                }));
                within_limit(total, MAX_RESULTS, "items to retrieve")?;
                all_ranges.push(searched.ranges);
            }
            for ranges in all_ranges {
                let items = self.backend.download(self.catalog.within(&self.backend, &ranges)?)?;
                if lists.items.is_empty() { lists.items = items } else { lists.items.extend(items) }
            }
            Ok(lists)
        })
    }
}

/// The arguments with which kernels read the sorted axis.
fn sorted_axis<'a>(axis: &'a Axis, spans: &'a Buffer<Span>) -> SortedAxis<'a> {
    SortedAxis { has_extent: axis.has_extent.into(), split_groups: &axis.groups, spans }
}
