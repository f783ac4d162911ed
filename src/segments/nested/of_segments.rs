//! A nested tree whose items are a caller's segments, ordered by exact predicates. Trapezoids and
//! visibility use it (Reif and Sen, *Optimal Randomized Parallel Algorithms for Computational
//! Geometry I*, §4).

use super::NestedTree;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::segments::nested::near::NearOrder;
use crate::kernels::segments::nested::{first_fragments, search_shadows};
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::Selection;
use crate::segments::segment_tree::SegmentTree;

pub(crate) struct NestedSegments {
    tree: NestedTree,
    /// The range of positions of each fragment that the tree was built from.
    spans: Buffer<Span>,
}

impl NestedSegments {
    /// Builds the tree from what `fill` writes. That gets three zeroed buffers of `len` items: the
    /// spans, the fragments, and flags for the fragments that it has written.
    pub(crate) fn new(
        backend: &Backend,
        segments: &Buffer<Segment>,
        len: u32,
        seed: u64,
        fill: impl FnOnce(&mut Buffer<Span>, &mut Buffer<WideKeyed>, &mut Buffer<u32>) -> Result<()>,
    ) -> Result<Self> {
        let (mut spans, fragments, mut flags) =
            (backend.zeroed(len)?, &mut backend.zeroed(len)?, backend.zeroed(len)?);
        fill(&mut spans, fragments, &mut flags)?;
        let fragments = Selection::new(backend, flags)?.take(backend, fragments, 0, 0)?;
        Ok(Self {
            tree: NestedTree::new(backend, NearOrder { segments }, fragments, &spans, seed)?,
            spans,
        })
    }

    /// Builds the tree over the segments of a segment tree. Its positions are the gaps between that
    /// tree's endpoints.
    pub(crate) fn of_tree(tree: &SegmentTree, seed: u64) -> Result<Self> {
        let (SegmentTree { backend, segments, .. }, endpoints) = (tree, tree.slabs().endpoints);
        Self::new(backend, segments, segments.len(), seed, |spans, fragments, flags| {
            backend
                .run(endpoints.len(), first_fragments::Step { endpoints, spans, fragments, flags })
        })
    }

    /// The shadows of `len` event points, without their weights. If `event_points` is empty, they
    /// are those of a point infinitely far below at each of the first `len` positions.
    pub(crate) fn shadows(
        &self,
        backend: &Backend,
        segments: &Buffer<Segment>,
        event_points: &Buffer<EventPoint>,
        len: u32,
    ) -> Result<Buffer<Shadow>> {
        let (order, nest, is_from_afar) =
            (NearOrder { segments }, self.tree.bind(), (event_points.len() == 0).into());
        let mut shadows = backend.zeroed(len)?;
        backend.run(
            len,
            search_shadows::Step {
                order,
                nest,
                is_from_afar,
                spans: &self.spans,
                event_points,
                shadows: &mut shadows,
            },
        )?;
        Ok(shadows)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.tree.bytes() + self.spans.bytes()
    }
}
