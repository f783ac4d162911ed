//! The generalized cascading merge (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §2,
//! Theorem 2.5).
//!
//! It takes a binary tree of any shape with a set of keys at each leaf, and gives every node the
//! sorted list of the keys under it. Each set is sorted by a balanced tree that hangs under its
//! leaf, in the same pipeline. For a tree of height h and sets of up to k keys, that takes
//! O(h + log k) time.

use std::ops::Range;

use super::network::{Network, STAGES_PER_LEVEL, Source};
use super::pipeline::Pipeline;
use super::stage_plan::{Keep, StagePlan};
use super::{BinaryTree, Schedule};
use crate::backend::{Backend, buffer_len};
use crate::error::{Result, same_length};
use crate::kernels::shared::order::Natural;
use crate::primitives::Key;
use crate::primitives::key::ordinals;
use crate::primitives::merge::numbered;

/// For every node of a tree, the sorted list of the keys at the leaves under it.
///
/// `sets` has the keys of each of [`BinaryTree::leaves`], in any order. Equal keys stay in order:
/// from left to right among leaves, and as they were given within a leaf.
///
/// Pipelined, it takes three stages of O(1) time for each level of the tree and for each doubling
/// of the largest set.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::cascade::{BinaryTree, Schedule, cascading_merge};
///
/// let tree = BinaryTree::balanced(2)?;
/// let lists = cascading_merge(&Backend::cpu(), &tree, &[[5, 1], [5, 3]], Schedule::Pipelined)?;
///
/// assert!(lists.keys(tree.root()).eq([1, 3, 5, 5]));
/// assert_eq!(lists.items(tree.root()), [1, 3, 0, 2]);
/// assert!(lists.cross_ranks(tree.root()).eq([[1, 0], [1, 1], [2, 1], [2, 2]]));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NanKey`](crate::Error::NanKey), or [`Error::WrongLength`](crate::Error::WrongLength)
/// unless there is a set for each leaf.
pub fn cascading_merge<K: Key>(
    backend: &Backend,
    tree: &BinaryTree,
    sets: &[impl AsRef<[K]>],
    schedule: Schedule,
) -> Result<NodeLists<K>> {
    same_length(sets.len(), tree.leaves().count(), "sets")?;
    let (mut keys, mut all_ordinals) = (Vec::new(), Vec::new());
    for (leaf, set) in tree.leaves().zip(sets) {
        keys.extend(set.as_ref());
        all_ordinals.extend(ordinals(set.as_ref().iter().copied(), || format!("leaf {leaf}"))?);
    }
    let set_lens = Vec::from_iter(sets.iter().map(|set| set.as_ref().len() as u32));
    let (items, ranks, lists) = merged_up(backend, tree, (&all_ordinals, &set_lens), schedule)?;
    let is_leaf = (0..tree.node_count()).map(|node| tree.children(node) == [None; 2]).collect();
    Ok(NodeLists { keys, items, ranks, lists, is_leaf })
}

/// The fields `items`, `ranks` and `lists` of a [`NodeLists`].
type MergedLists = (Vec<u32>, Vec<u32>, Vec<Range<usize>>);

/// Does the merges, given the ordinals of all the sets, end to end, and the length of each set.
///
/// This part is not generic, so that it is not compiled again in each crate that calls it.
fn merged_up(
    backend: &Backend,
    tree: &BinaryTree,
    (ordinals, set_lens): (&[u64], &[u32]),
    schedule: Schedule,
) -> Result<MergedLists> {
    let len = buffer_len(ordinals.len())?;
    backend.attempt(|backend| {
        let (network, nodes) = network_of(tree, set_lens.iter().copied());
        let stage_plan = StagePlan::new(backend, network, len, schedule, Keep::All)?;
        let items = numbered(backend, ordinals, stage_plan.arena_len())?;
        let pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), items)?.finish()?;

        let (mut items, mut ranks, mut lists) = (Vec::new(), Vec::new(), Vec::new());
        // The inner lists of the trees that sort the sets are not part of the result. Most of them
        // lie before the first wanted list, so reading starts there.
        let wanted = nodes.iter().map(|&node| pipeline.list(node)).filter(|list| !list.is_empty());
        if let Some(start) = wanted.map(|list| list.start).min() {
            let slots = start..stage_plan.complete().end;
            items.extend(
                backend.read(&pipeline.arena.items, slots.clone())?.iter().map(|it| it.value),
            );
            ranks = backend.read(&pipeline.arena.ranks, slots)?;
            let shift = |slot: u32| slot.saturating_sub(start) as usize;
            let list = |&node| shift(pipeline.list(node).start)..shift(pipeline.list(node).end);
            lists.extend(nodes.iter().map(list));
        }
        Ok((items, ranks, lists))
    })
}

/// Builds the network for `tree`, with a sorting tree under each leaf. Also returns, for each node
/// of `tree`, the number of its node in the network.
pub(super) fn network_of(
    tree: &BinaryTree,
    set_lens: impl Iterator<Item = u32>,
) -> (Network, Vec<u32>) {
    let (mut sets, mut end) = (vec![0..0; tree.node_count()], 0);
    for (leaf, len) in tree.leaves().zip(set_lens) {
        sets[leaf] = end..end + len;
        end += len;
    }
    let (mut network, mut nodes) = (Network::default(), vec![0; tree.node_count()]);
    for &(node, depth) in tree.top_down.iter().rev() {
        let deadline = -STAGES_PER_LEVEL * depth as i32;
        let source =
            |child: Option<usize>| child.map_or(Source::NONE, |it| Source::Child(nodes[it]));
        nodes[node] = match tree.children(node) {
            [None, None] => network.sort(&sets[node].clone().collect::<Vec<_>>(), deadline),
            children => network.join(children.map(source), deadline, 0),
        };
    }
    (network, nodes)
}

/// The result of a [`cascading_merge`]: a sorted list for each node. A number that is not a node
/// has an empty list.
#[derive(Debug, Clone, PartialEq)]
pub struct NodeLists<K> {
    /// The keys of all the sets, as they were given.
    keys: Vec<K>,
    /// The lists, as indexes into `keys`.
    items: Vec<u32>,
    /// For each item, how many items of its list, up to and including it, came from the left child.
    ranks: Vec<u32>,
    /// Each node's range of `items` and `ranks`.
    lists: Vec<Range<usize>>,
    is_leaf: Vec<bool>,
}

impl<K: Key> NodeLists<K> {
    fn list(&self, node: usize) -> Range<usize> {
        self.lists.get(node).cloned().unwrap_or_default()
    }

    /// A node's list, as positions in all the sets laid end to end.
    pub fn items(&self, node: usize) -> &[u32] {
        &self.items[self.list(node)]
    }

    /// A node's list, as keys.
    pub fn keys(&self, node: usize) -> impl ExactSizeIterator<Item = K> {
        self.items(node).iter().map(|&item| self.keys[item as usize])
    }

    /// For each item of a node's list, how many items of the list, up to and including that one,
    /// came from the left child and from the right child. For a leaf, the iterator is empty.
    pub fn cross_ranks(&self, node: usize) -> impl ExactSizeIterator<Item = [usize; 2]> {
        let list = if self.is_leaf.get(node) == Some(&false) { self.list(node) } else { 0..0 };
        self.ranks[list].iter().enumerate().map(|(i, &left)| [left as usize, i + 1 - left as usize])
    }
}
