//! The shape of a binary tree, checked on the host before a cascading merge runs over it.

use crate::backend::MAX_LEN;
use crate::error::{Error, Result, in_range, within_limit};

/// The shape of a binary tree, whose nodes are numbered from 0. It need not be balanced.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct BinaryTree {
    children: Vec<[Option<usize>; 2]>,
    /// The nodes and their depths, each parent before its children.
    pub(super) top_down: Vec<(usize, u32)>,
}

/// Each level of a tree takes three stages, and this limit keeps a stage's number within an `i32`.
const MAX_NODES: u32 = MAX_LEN / 4;

impl BinaryTree {
    /// A tree from each node's left and right child. A node with neither is a leaf.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] for a child that is not a node, and [`Error::MalformedTree`] unless
    /// the nodes make exactly one tree.
    pub fn new(children: &[[Option<usize>; 2]]) -> Result<Self> {
        within_limit(children.len(), MAX_NODES, "nodes")?;
        let malformed = |node, fault| Err(Error::MalformedTree { node, fault });
        let mut parents = vec![None; children.len()];
        for (node, pair) in children.iter().enumerate() {
            for &child in pair.iter().flatten() {
                in_range(child, children.len(), || format!("node {node}"))?;
                if parents[child].replace(node).is_some() {
                    return malformed(child, "is a child twice");
                }
            }
        }
        let mut roots = (0..children.len()).filter(|&node| parents[node].is_none());
        let mut top_down: Vec<_> = roots.next().map(|root| (root, 0)).into_iter().collect();
        if let Some(second) = roots.next() {
            return malformed(second, "is a second root");
        }
        let mut next = 0;
        while let Some(&(node, depth)) = top_down.get(next) {
            top_down.extend(children[node].iter().flatten().map(|&child| (child, depth + 1)));
            (parents[node], next) = (None, next + 1);
        }
        if children.is_empty() {
            return malformed(0, "is missing: a tree needs a root");
        }
        // Only the nodes that the root does not reach still have a parent here. Climbing from one
        // of them must end in a cycle, and the error names a node of that cycle.
        let stray = parents.iter().position(Option::is_some);
        match std::iter::successors(stray, |&node| parents[node]).nth(children.len()) {
            Some(node) => malformed(node, "is on a cycle"),
            None => Ok(Self { children: children.to_vec(), top_down }),
        }
    }

    /// A balanced tree whose leaves, from left to right, are the nodes `0..leaves`.
    ///
    /// # Errors
    /// [`Error::MalformedTree`] if `leaves` is zero.
    pub fn balanced(leaves: usize) -> Result<Self> {
        fn span(children: &mut Vec<[Option<usize>; 2]>, start: usize, end: usize) -> usize {
            if end - start <= 1 {
                return start;
            }
            let middle = (start + end).div_ceil(2);
            let pair = [span(children, start, middle), span(children, middle, end)];
            children.push(pair.map(Some));
            children.len() - 1
        }
        within_limit(leaves, MAX_NODES / 2, "leaves")?;
        let mut children = vec![[None; 2]; leaves];
        span(&mut children, 0, leaves);
        Self::new(&children)
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.children.len()
    }

    /// The root.
    pub fn root(&self) -> usize {
        self.top_down[0].0
    }

    /// A node's left and right child. A number that is not a node has neither.
    pub fn children(&self, node: usize) -> [Option<usize>; 2] {
        self.children.get(node).copied().unwrap_or_default()
    }

    /// The leaves, in order of number.
    pub fn leaves(&self) -> impl Iterator<Item = usize> {
        (0..self.node_count()).filter(|&node| self.children[node] == [None; 2])
    }
}
