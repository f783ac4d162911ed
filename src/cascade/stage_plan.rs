//! Plans a cascade: which lists each stage builds, how long they are, and where they are stored.
//!
//! The length of a sample depends only on the length of its list. So the host can simulate the
//! whole cascade on lengths alone, before any key is looked at, and nothing needs to be read back
//! from the device between stages.

use std::ops::Range;

use super::Schedule;
use super::network::{Network, Node, Source};
use crate::backend::{Backend, buffer_len};
use crate::error::Result;

/// Which complete lists stay in the arena.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keep {
    /// Every complete list stays, as a search structure needs.
    All,
    /// Only the lists of the last two levels stay. That is all that the merges of a tree read, and
    /// it takes O(n) space.
    Recent,
}

/// A stage in which at least one list is built.
pub(super) struct PlannedStage {
    /// It counts on the same scale as [`Node::deadline`].
    pub(super) number: i32,
    /// Each node whose new list is not empty, with the length of that list, in order of node.
    pub(super) lists: Vec<(u32, u32)>,
}

/// The stages of a cascade, and the layout of its *arena*, the one buffer that holds all its lists.
///
/// The arena starts with the given items. The complete lists follow. Last come two halves for the
/// incomplete lists: each stage reads one half and writes the other.
pub(crate) struct StagePlan {
    pub(super) nodes: Vec<Node>,
    /// Never [`Schedule::Auto`].
    pub(super) schedule: Schedule,
    pub(super) keep: Keep,
    pub(super) stages: Vec<PlannedStage>,
    /// The length of each node's complete list.
    lens: Vec<u32>,
    complete: Range<u32>,
    /// The length of each of the two halves for incomplete lists.
    pub(super) half_len: u32,
}

impl StagePlan {
    /// Plans a network whose given lists lie in the first `given_len` slots of the arena.
    pub(crate) fn new(
        backend: &Backend,
        network: Network,
        given_len: u32,
        schedule: Schedule,
        keep: Keep,
    ) -> Result<Self> {
        let has_feedback = network.has_feedback();
        let schedule = schedule.on(backend, has_feedback);
        let is_staged = schedule == Schedule::Pipelined || has_feedback;
        let nodes = network.nodes;
        let (stages, lens) = simulate(&nodes, is_staged);

        let total = |stage: &PlannedStage, is_complete: bool| -> usize {
            let is_due = |node: u32| nodes[node as usize].deadline == stage.number;
            let chosen = stage.lists.iter().filter(|&&(node, _)| is_due(node) == is_complete);
            chosen.map(|&(_, len)| len as usize).sum()
        };
        let completed = stages.iter().map(|stage| total(stage, true));
        let complete_len = match keep {
            Keep::All => completed.sum(),
            Keep::Recent => 2 * completed.max().unwrap_or(0),
        };
        let half_len = stages.iter().map(|stage| total(stage, false)).max().unwrap_or(0);
        buffer_len(given_len as usize + complete_len + 2 * half_len)?;
        let complete = given_len..given_len + complete_len as u32;
        Ok(Self { nodes, schedule, keep, stages, lens, complete, half_len: half_len as u32 })
    }

    /// The length of a node's complete list.
    pub(crate) fn len(&self, node: u32) -> u32 {
        self.lens[node as usize]
    }

    /// The slots of the complete lists. With [`Keep::All`], the lists are stored in order of
    /// deadline, and then of node.
    pub(crate) fn complete(&self) -> Range<u32> {
        self.complete.clone()
    }

    /// The number of slots that the arena needs.
    pub(crate) fn arena_len(&self) -> u32 {
        self.complete.end + 2 * self.half_len
    }
}

/// Runs the cascade on lengths alone. Returns its stages, and the final length of each node's list.
///
/// If `is_staged`, a list grows over several stages. Otherwise it is built once, at its deadline.
fn simulate(nodes: &[Node], is_staged: bool) -> (Vec<PlannedStage>, Vec<u32>) {
    let first_stage = |node: u32| {
        let Node { deadline, bound, .. } = nodes[node as usize];
        deadline - if is_staged { bound.max(1).ilog2() as i32 } else { 0 }
    };
    let mut waiting: Vec<u32> = (0..nodes.len() as u32).collect();
    waiting.sort_by_key(|&node| first_stage(node));
    let mut waiting = waiting.into_iter().peekable();

    let (mut stages, mut lens, mut active) = (Vec::new(), vec![0; nodes.len()], Vec::new());
    let mut number = 0;
    while let Some(&next) = active.first().or(waiting.peek()) {
        number = if active.is_empty() { first_stage(next) } else { number + 1 };
        active.extend(std::iter::from_fn(|| waiting.next_if(|&node| first_stage(node) == number)));
        active.sort();

        let new_len = |node: &Node| -> u32 {
            let remaining = node.deadline.abs_diff(number);
            let sample_len = |source: &Source| match source {
                Source::Given(list) => list.len() as u32 / source.stride(remaining),
                Source::Child(other) | Source::Neighbour(other) => {
                    lens[*other as usize] / source.stride(remaining)
                }
            };
            sample_len(&node.sources[0]).saturating_add(sample_len(&node.sources[1]))
        };
        let lists = active.iter().map(|&node| (node, new_len(&nodes[node as usize])));
        let lists: Vec<_> = lists.filter(|&(_, len)| len > 0).collect();
        lists.iter().for_each(|&(node, len)| lens[node as usize] = len);
        active.retain(|&node| nodes[node as usize].deadline > number);
        if !lists.is_empty() {
            stages.push(PlannedStage { number, lists });
        }
    }
    (stages, lens)
}
