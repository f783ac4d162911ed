//! The skeleton of a cascade: lists that are each a merge of samples of two sources.
//!
//! Merging up a tree, fractional cascading and the plane-sweep tree are all such networks. They
//! differ only in where samples come from, and in the stage by which each list must be complete.

use std::ops::Range;

use crate::kernels::primitives::merge::sample::SAMPLE_STRIDE;

/// A child is complete this many stages before its parent, which takes a 4-, a 2- and a 1-sample.
pub(crate) const STAGES_PER_LEVEL: i32 = 3;

#[derive(Debug, Clone)]
pub(crate) enum Source {
    /// A sorted list that is there from the start, and is fed in by samples that double.
    Given(Range<u32>),
    /// A node that is sampled more finely once it is complete, until all of it has been taken.
    Child(u32),
    /// A node of which only a 4-sample is ever taken.
    Neighbour(u32),
}

impl Source {
    pub(crate) const NONE: Self = Self::Given(0..0);

    /// The stride of its sample, so many stages before the deadline of the list that takes it.
    pub(super) fn stride(&self, remaining: u32) -> u32 {
        let doubling = 1 << remaining.min(31);
        match self {
            Self::Given(_) => doubling,
            Self::Child(_) => doubling.min(SAMPLE_STRIDE),
            Self::Neighbour(_) => SAMPLE_STRIDE,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Node {
    /// Ties go to the first.
    pub(crate) sources: [Source; 2],
    /// The stage in which its list is complete. Only differences matter.
    pub(crate) deadline: i32,
    /// Its list is empty as long as two to the power of the remaining stages is more than this.
    pub(crate) bound: u32,
    /// For the lift.
    pub(crate) tag: u32,
}

#[derive(Default)]
pub(crate) struct Network {
    pub(super) nodes: Vec<Node>,
}

impl Network {
    pub(crate) fn add(&mut self, node: Node) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// Adds a node that takes all of its sources, which are given lists or children.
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

    /// Whether some list samples another that is not complete before it.
    pub(super) fn has_feedback(&self) -> bool {
        self.nodes.iter().any(|node| {
            node.sources.iter().any(|source| {
                matches!(source, Source::Neighbour(other)
                    if self.nodes[*other as usize].deadline >= node.deadline)
            })
        })
    }
}
