//! Multilocation and intersection detection (Atallah, Cole and Goodrich, *Cascading
//! Divide-and-Conquer*, §4.1 and §5.6).
//!
//! The input is a segment tree, whose segments may turn out to cross. For each point, a search
//! gives its shadow: the nearest segments below and above it. Shadows are correct up to the
//! leftmost crossing of a group, which is enough to find a pair that crosses.
//!
//! The paper links the Cover lists by fractional cascading, and marks the comparisons that a
//! crossing spoils. Here each list is searched on its own, and on a PRAM by a processor of its own.
//! That keeps the O(log n) time, but takes O(log² n) work a point, which is log n times the
//! paper's.

use super::SegmentTree;
use super::sorted_lists::SortedLists;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::cascade::Schedule;
use crate::cascade::multiway::frontier::Frontier;
use crate::error::{Error, Result};
use crate::kernels::segments::segment::CROSS;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::segments::segment_tree::{leaf_spans, search_level, test_neighbours};
use crate::kernels::shared::order::WideKeyed;
use crate::primitives::arrange::Selection;
use crate::segments::lines::Uploaded;
use crate::segments::options::Method;

/// A segment tree that is ready to find the shadows of points.
pub(crate) struct ShadowIndex {
    pub(crate) tree: SegmentTree,
    /// All its Cover lists. [`Method::Batched`] keeps none, and each search then makes them one
    /// level at a time.
    lists: Option<SortedLists>,
}

impl ShadowIndex {
    pub(crate) fn new(tree: SegmentTree, method: Method) -> Result<Self> {
        Ok(Self {
            lists: (method != Method::Batched)
                .then(|| SortedLists::new(&tree, u32::MAX))
                .transpose()?,
            tree,
        })
    }

    /// Builds the index, and finds the shadow of each of its own event points.
    pub(crate) fn with_shadows(
        backend: &Backend,
        lines: Uploaded,
        method: Method,
    ) -> Result<(Self, Buffer<Shadow>)> {
        let covers = Self::new(SegmentTree::new(backend, lines, Schedule::Auto)?, method)?;
        let shadows = covers.shadows(&covers.tree.event_points)?;
        Ok((covers, shadows))
    }

    /// Does what [`Self::with_shadows`] does, and fails with [`Error::SegmentsCross`] if any two
    /// segments cross.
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

    /// The shadow of each of `event_points`, which must have their gaps filled in.
    pub(crate) fn shadows(&self, event_points: &Buffer<EventPoint>) -> Result<Buffer<Shadow>> {
        match &self.lists {
            None => self.shadows_by_level(event_points),
            // Only a PRAM has a processor to spare for each list of each point.
            Some(lists) if self.tree.backend.kind() == BackendKind::Pram => {
                lists.search_side_by_side(&self.tree, event_points)
            }
            Some(lists) => lists.search_in_turn(&self.tree, event_points),
        }
    }

    /// Finds the shadows in linear space. The points go down the tree together, and each level's
    /// lists are made, searched and dropped in turn. This is the m-way search of Dehne and
    /// Rau-Chaplin, *Implementing Data Structures on a Hypercube Multiprocessor*, §5.
    fn shadows_by_level(&self, event_points: &Buffer<EventPoint>) -> Result<Buffer<Shadow>> {
        let (tree @ SegmentTree { backend, .. }, len) = (&self.tree, event_points.len());
        let (spans, mut found, mut frontier) =
            (&mut backend.zeroed(len)?, backend.zeroed(len)?, Frontier::at_root(backend, len)?);
        backend.run(len, leaf_spans::Step { event_points, spans })?;
        for level in (0..tree.slabs().width.ilog2().max(1)).rev() {
            frontier = frontier.descend(backend, spans, level + 1, None)?.0;
            let lists = SortedLists::new(tree, 1 << level)?;
            let step = search_level::Step {
                slabs: tree.slabs(),
                lists: lists.bind(),
                level,
                members: &frontier.members,
                event_points,
                shadows: &mut found,
            };
            backend.run(len, step)?;
        }
        Ok(found)
    }

    /// Some pairs of segments that meet in one of the ways up to `widest`: at least one pair from
    /// each group that has any. `shadows` are those of the tree's own event points. A pair has the
    /// lesser segment number in `high`, the greater in `low`, and how they meet in `value`.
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

    /// The first of [`Self::witnesses`], if there is one.
    pub(crate) fn first_witness(
        &self,
        shadows: &Buffer<Shadow>,
        widest: u32,
    ) -> Result<Option<WideKeyed>> {
        let witnesses = self.witnesses(shadows, widest)?;
        Ok(self.tree.backend.read(&witnesses, 0..witnesses.len().min(1))?.pop())
    }

    pub(crate) fn bytes(&self) -> usize {
        self.tree.bytes() + self.lists.as_ref().map_or(0, SortedLists::bytes)
    }
}
