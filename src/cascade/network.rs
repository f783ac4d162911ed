//! The description of a cascade: a graph whose nodes are sorted lists, each the merge of samples of
//! two sources. A *k-sample* of a list is every k-th item of it.
//!
//! Merging up a tree, fractional cascading and the plane-sweep tree are all such networks. They
//! differ only in where the samples come from, and in the stage by which each list must be
//! complete. A network holds no keys. [`StagePlan`](super::stage_plan::StagePlan) lays it out in
//! memory, and [`Pipeline`](super::pipeline::Pipeline) runs it.

use std::ops::Range;

use crate::kernels::primitives::merge::sample::SAMPLE_STRIDE;

/// A child is complete this many stages before its parent. In those stages the parent takes a
/// 4-sample of it, then a 2-sample, and then all of it.
pub(crate) const STAGES_PER_LEVEL: i32 = 3;

/// One of the two inputs of a node.
#[derive(Debug, Clone)]
pub(crate) enum Source {
    /// A sorted input list, as its slots in the arena. Its sample doubles in size at each stage,
    /// until it is the whole list.
    Given(Range<u32>),
    /// Another node. It gives a 4-sample while it grows, and finer samples once it is complete,
    /// until all of it has been taken.
    Child(u32),
    /// Another node, which only ever gives a 4-sample, as in fractional cascading.
    Neighbour(u32),
}

impl Source {
    /// An empty source.
    pub(crate) const NONE: Self = Self::Given(0..0);

    /// The stride of this source's sample, `remaining` stages before the deadline of the node that
    /// takes the sample.
    pub(super) fn stride(&self, remaining: u32) -> u32 {
        let doubling = 1 << remaining.min(31);
        match self {
            Self::Given(_) => doubling,
            Self::Child(_) => doubling.min(SAMPLE_STRIDE),
            Self::Neighbour(_) => SAMPLE_STRIDE,
        }
    }
}

/// One list of a cascade.
#[derive(Debug, Clone)]
pub(crate) struct Node {
    /// Among equal items, those of the first source come first.
    pub(crate) sources: [Source; 2],
    /// The stage in which the list becomes complete. Only the differences between deadlines matter,
    /// so they may be negative.
    pub(crate) deadline: i32,
    /// The list is empty as long as two to the power of the remaining stages exceeds this number,
    /// so the node is skipped until then. In a tree, it is the list's final length.
    pub(crate) bound: u32,
    /// A word that the [`Lift`](crate::kernels::cascade::pipeline::lift::Lift) receives with each
    /// item that enters this list. It is 0 in a cascade whose items do not change.
    pub(crate) tag: u32,
}

/// The nodes of a cascade, numbered in the order in which they were added.
#[derive(Default)]
pub(crate) struct Network {
    pub(super) nodes: Vec<Node>,
}

impl Network {
    /// Adds a node, and returns its number.
    pub(crate) fn add(&mut self, node: Node) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// Adds a node whose complete list has all the items of both sources, and returns its number.
    /// The sources must be given lists or children.
    pub(crate) fn join(&mut self, sources: [Source; 2], deadline: i32, tag: u32) -> u32 {
        let len = |source: &Source| match source {
            Source::Given(list) => list.end - list.start,
            Source::Child(node) | Source::Neighbour(node) => self.nodes[*node as usize].bound,
        };
        let bound = len(&sources[0]) + len(&sources[1]);
        self.add(Node { sources, deadline, bound, tag })
    }

    /// Adds a balanced tree that sorts the given items in `slots`, and returns its root.
    pub(crate) fn sort(&mut self, slots: &[u32], deadline: i32) -> u32 {
        let (first, second) = slots.split_at(slots.len().div_ceil(2));
        let sources = [first, second].map(|half| match *half {
            [] => Source::NONE,
            [slot] => Source::Given(slot..slot + 1),
            _ => Source::Child(self.sort(half, deadline - STAGES_PER_LEVEL)),
        });
        self.join(sources, deadline, 0)
    }

    /// Whether some list samples a neighbour that is still growing. Such a network cannot be merged
    /// one level at a time.
    pub(super) fn has_feedback(&self) -> bool {
        self.nodes.iter().any(|node| {
            node.sources.iter().any(|source| {
                matches!(source, Source::Neighbour(other)
                    if self.nodes[*other as usize].deadline >= node.deadline)
            })
        })
    }
}
