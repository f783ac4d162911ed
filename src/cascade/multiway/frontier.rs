//! The state of an m-way search between two levels: everything that has reached a level, sorted by
//! node. The members of a frontier may be queries, or intervals that are being inserted in a
//! segment tree.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::Result;
use crate::kernels::cascade::multiway::split_frontier::Split;
use crate::kernels::cascade::multiway::{route_spans, split_frontier};
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::Span;
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::runs;

pub(crate) struct Frontier {
    /// The key is a node's number within its level, and the value is the member's own number. The
    /// members of one node keep their order as they descend.
    pub(crate) members: Buffer<Keyed>,
    /// Where each node's members start, and then where the last node's end.
    pub(crate) starts: Buffer<u32>,
}

/// The edges that leave a level.
pub(super) struct LevelEdges<'a> {
    /// The number of successors of each node.
    pub(super) ways: u32,
    /// The successor for each node of the graph and each way. It is empty for a complete tree,
    /// whose successors are computed.
    pub(super) successors: &'a Buffer<u32>,
    /// The number of nodes in the earlier levels.
    pub(super) first_node: u32,
    /// The number of nodes in the next level.
    pub(super) next_len: u32,
}

impl Frontier {
    /// A frontier of members that are already sorted by node.
    pub(super) fn of_sorted(
        backend: &Backend,
        members: Buffer<Keyed>,
        node_count: u32,
    ) -> Result<Self> {
        Ok(Self { starts: runs(backend, &members, node_count)?.starts, members })
    }

    /// A frontier with the members `0..len`, all at the root of a tree.
    pub(crate) fn at_root(backend: &Backend, len: u32) -> Result<Self> {
        let members = backend.upload((0..len).map(|value| Keyed { key: 0, value }).collect())?;
        Ok(Self { members, starts: backend.upload(vec![0, len])? })
    }

    pub(crate) fn len(&self) -> u32 {
        self.members.len()
    }

    /// Moves the members to the next level, in O(log n) time and O(n) work. Member `i` takes a way
    /// if `flags[way * len + i]` is 1, and it may take several ways or none.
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

    /// Moves intervals one level down a segment tree, from the nodes at `height`. `spans` has each
    /// member's interval of leaves. If `others`, a frontier of the next level, is given, members go
    /// only to nodes that have members there.
    ///
    /// Returns the next frontier, and a flag for each member of this one that covers its node and
    /// so stays behind.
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
