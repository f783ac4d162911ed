//! Queries on one level of an ordered level graph, kept sorted by node.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::Result;
use crate::kernels::cascade::multiway::split_frontier::Split;
use crate::kernels::cascade::multiway::{route_spans, split_frontier};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::runs;

pub(crate) struct Frontier {
    /// A node's number within its level, and a member's own. Those of one node keep their order.
    pub(crate) members: Buffer<Keyed>,
    /// Where each node's members start.
    pub(crate) starts: Buffer<u32>,
}

/// The edges that leave a level.
pub(super) struct LevelEdges<'a> {
    pub(super) ways: u32,
    /// It is empty in a complete tree.
    pub(super) successors: &'a Buffer<u32>,
    pub(super) first_node: u32,
    /// The nodes of the next level.
    pub(super) next_len: u32,
}

impl Frontier {
    pub(super) fn of_sorted(
        backend: &Backend,
        members: Buffer<Keyed>,
        node_count: u32,
    ) -> Result<Self> {
        Ok(Self { starts: runs(backend, &members, node_count)?.starts, members })
    }

    /// So many members at the root of a tree.
    pub(crate) fn at_root(backend: &Backend, len: u32) -> Result<Self> {
        let members = backend.upload((0..len).map(|value| Keyed { key: 0, value }).collect())?;
        Ok(Self { members, starts: backend.upload(vec![0, len])? })
    }

    pub(crate) fn len(&self) -> u32 {
        self.members.len()
    }

    /// The next level, given a flag for each way and member. It takes O(log n) time and O(n) work.
    pub(super) fn advance(
        &self,
        backend: &Backend,
        flags: &Buffer<u32>,
        edges: LevelEdges,
    ) -> Result<Self> {
        let (Self { members, starts }, LevelEdges { ways, successors, first_node, next_len }) =
            (self, edges);
        let (before, len) = &offsets_from_counts(backend, flags, MAX_LEN, "queries on one level")?;
        let split =
            Split { len: self.len(), ways, is_tree: (successors.len() == 0).into(), first_node };
        let mut moved = backend.zeroed(*len)?;
        backend.run(
            self.len(),
            split_frontier::Step { split, members, starts, before, successors, moved: &mut moved },
        )?;
        Self::of_sorted(backend, moved, next_len)
    }

    /// Takes members that have `spans` down from a height of a segment tree, but only to the nodes where
    /// `others` are, if it is given. Also flags the members that cover their nodes, and so stay behind.
    pub(crate) fn descend(
        &self,
        backend: &Backend,
        spans: &Buffer<Span>,
        height: u32,
        others: Option<&Self>,
    ) -> Result<(Self, Buffer<u32>)> {
        let (len, members, wanted) = (self.len(), &self.members, &others.unwrap_or(self).starts);
        let (flags, mut stays, is_pruned) =
            (&mut backend.zeroed(2 * len)?, backend.zeroed(len)?, others.is_some().into());
        backend.run(
            len,
            route_spans::Step {
                height,
                len,
                is_pruned,
                members,
                spans,
                wanted,
                flags,
                stays: &mut stays,
            },
        )?;
        let edges = LevelEdges {
            ways: 2,
            successors: &backend.zeroed(0)?,
            first_node: 0,
            next_len: 2 * (self.starts.len() - 1),
        };
        Ok((self.advance(backend, flags, edges)?, stays))
    }
}
