//! Multilocation among segments that may turn out to cross, and the check of whether they do
//! (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §4.1 and §5.6).
//!
//! The paper bridges the Cover lists, and marks the comparisons that a crossing spoils. Here each
//! list is searched on its own, by a processor of its own where there are enough. That keeps the
//! O(log n) time, and takes log n times the work.

use super::{Columns, SegmentTree};
use crate::backend::{Backend, BackendKind, Buffer, buffer_len};
use crate::cascade::Schedule;
use crate::cascade::multiway::frontier::Frontier;
use crate::error::{Error, Result};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::segments::segment::CROSS;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::kernels::segments::segment_tree::find_shadows::{ALONE, GATHER, LEVEL, SPREAD};
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::segment_tree::{find_shadows, leaf_spans, test_neighbours};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::WideKeyed;
use crate::primitives::arrange::Selection;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::{Runs, runs};
use crate::segments::Method;
use crate::segments::lines::Uploaded;

/// The Cover lists of a [`SegmentTree`].
pub(crate) struct ShadowIndex {
    pub(crate) tree: SegmentTree,
    /// If there are none, each search makes them a level at a time.
    lists: Option<Lists>,
}

struct Lists {
    runs: Runs,
    weight_sums: Buffer<u32>,
}

impl Lists {
    /// There is a bit in `heights` for each level that is wanted.
    fn new(tree: &SegmentTree, heights: u32) -> Result<Self> {
        let (backend, node_count) = (&tree.backend, 2 * tree.slabs().width);
        let entries = tree.covers(Nodes { heights, start: 0, end: node_count }, 0)?;
        let Columns { members, weights, .. } = &tree.sorted(entries, false)?;
        Ok(Self {
            runs: runs(backend, members, node_count)?,
            weight_sums: prefixes(backend, SUM, weights)?,
        })
    }

    /// `stage` is one of [`slab_shadows`], with its level.
    fn search(
        &self,
        tree: &SegmentTree,
        [stage, level, invocations]: [u32; 3],
        members: &Buffer<Keyed>,
        event_points: &Buffer<EventPoint>,
        shadows: &mut Buffer<Shadow>,
    ) -> Result<()> {
        let (Self { runs: Runs { items: covers, starts }, weight_sums }, slabs, event_point_count) =
            (self, tree.slabs(), event_points.len());
        let step = find_shadows::Step {
            slabs,
            stage,
            event_point_count,
            level,
            members,
            event_points,
            covers,
            starts,
            weight_sums,
            shadows,
        };
        tree.backend.run(invocations, step)
    }
}

impl ShadowIndex {
    pub(crate) fn new(tree: SegmentTree, method: Method) -> Result<Self> {
        Ok(Self {
            lists: (method != Method::Batched).then(|| Lists::new(&tree, u32::MAX)).transpose()?,
            tree,
        })
    }

    /// Builds them, and finds the shadow of each of their own event points.
    pub(crate) fn with_shadows(
        backend: &Backend,
        lines: Uploaded,
        method: Method,
    ) -> Result<(Self, Buffer<Shadow>)> {
        let covers = Self::new(SegmentTree::new(backend, lines, Schedule::Auto)?, method)?;
        let shadows = covers.shadows(&covers.tree.event_points)?;
        Ok((covers, shadows))
    }

    /// The same, for segments that must not cross.
    pub(crate) fn uncrossed(
        backend: &Backend,
        lines: Uploaded,
        method: Method,
    ) -> Result<(Self, Buffer<Shadow>)> {
        let (covers, shadows) = Self::with_shadows(backend, lines, method)?;
        match covers.first_witness(&shadows, CROSS)? {
            Some(pair) => {
                Err(Error::SegmentsCross { segments: [pair.high as usize, pair.low as usize] })
            }
            None => Ok((covers, shadows)),
        }
    }

    /// A buffer that starts with the shadow of each of `event_points`.
    pub(crate) fn shadows(&self, event_points: &Buffer<EventPoint>) -> Result<Buffer<Shadow>> {
        let (backend, slabs, event_point_count) =
            (&self.tree.backend, self.tree.slabs(), event_points.len());
        let Some(lists) = &self.lists else { return self.shadows_by_level(event_points) };
        // Only a PRAM has a processor to spare for each list of each point.
        let spread = if backend.kind() == BackendKind::Pram { slabs.width.ilog2() } else { 0 };
        let mut found =
            backend.zeroed(buffer_len(event_point_count as usize * (1 + spread as usize))?)?;
        let (none, last) = (&backend.zeroed(0)?, if spread > 0 { GATHER } else { ALONE });
        lists.search(
            &self.tree,
            [SPREAD, 0, spread * event_point_count],
            none,
            event_points,
            &mut found,
        )?;
        lists.search(&self.tree, [last, 0, event_point_count], none, event_points, &mut found)?;
        Ok(found)
    }

    /// The same in linear space, by m-way search (Dehne and Rau-Chaplin, *Implementing Data Structures on a
    /// Hypercube Multiprocessor*, §5).
    fn shadows_by_level(&self, event_points: &Buffer<EventPoint>) -> Result<Buffer<Shadow>> {
        let (tree @ SegmentTree { backend, .. }, len) = (&self.tree, event_points.len());
        let (spans, mut found, mut frontier) =
            (&mut backend.zeroed(len)?, backend.zeroed(len)?, Frontier::at_root(backend, len)?);
        backend.run(len, leaf_spans::Step { event_points, spans })?;
        for level in (0..tree.slabs().width.ilog2().max(1)).rev() {
            frontier = frontier.descend(backend, spans, level + 1, None)?.0;
            Lists::new(tree, 1 << level)?.search(
                tree,
                [LEVEL, level, len],
                &frontier.members,
                event_points,
                &mut found,
            )?;
        }
        Ok(found)
    }

    /// Pairs that meet in a way up to `widest`: at least one in each group that has any.
    pub(crate) fn witnesses(
        &self,
        shadows: &Buffer<Shadow>,
        widest: u32,
    ) -> Result<Buffer<WideKeyed>> {
        let (SegmentTree { backend, event_points, event_point_of, .. }, slabs) =
            (&self.tree, self.tree.slabs());
        let (mut flags, witnesses) =
            (backend.zeroed(slabs.endpoint_count)?, &mut backend.zeroed(slabs.endpoint_count)?);
        let step = test_neighbours::Step {
            slabs,
            widest,
            event_point_of,
            event_points,
            shadows,
            flags: &mut flags,
            witnesses,
        };
        backend.run(slabs.endpoint_count, step)?;
        Selection::new(backend, flags)?.take(backend, witnesses, 0, 0)
    }

    pub(crate) fn first_witness(
        &self,
        shadows: &Buffer<Shadow>,
        widest: u32,
    ) -> Result<Option<WideKeyed>> {
        let witnesses = self.witnesses(shadows, widest)?;
        Ok(self.tree.backend.read(&witnesses, 0..witnesses.len().min(1))?.pop())
    }

    pub(crate) fn bytes(&self) -> usize {
        let of_lists =
            |it: &Lists| it.runs.items.bytes() + it.runs.starts.bytes() + it.weight_sums.bytes();
        self.tree.bytes() + self.lists.as_ref().map_or(0, of_lists)
    }
}
