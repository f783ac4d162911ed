//! Cuts a tree of any shape into the connected blocks that a team crosses in one hop. This runs on
//! the host, and also checks that the parents form one tree.

use std::collections::VecDeque;

use super::skeletons::BlockSize;
use crate::error::{Error, Result, in_range};

/// The blocks of a tree, in breadth-first order. Catalogs are numbered block by block.
pub(super) struct Partition {
    pub(super) sizes: Vec<BlockSize>,
    /// The vertex of each catalog.
    pub(super) vertices: Vec<u32>,
    /// The catalog of each vertex.
    pub(super) catalog_of: Vec<u32>,
    /// For each vertex, the most vertices on a path down from it.
    pub(super) heights: Vec<u32>,
}

impl Partition {
    /// Each block takes up to `size` vertices, breadth first from its root. The children that do
    /// not fit become the roots of further blocks.
    pub(super) fn new(parents: &[Option<usize>], size: usize) -> Result<Self> {
        let (mut children, mut roots) = (vec![Vec::new(); parents.len()], VecDeque::new());
        for (node, &parent) in parents.iter().enumerate() {
            match parent {
                Some(parent) => children
                    [in_range(parent, parents.len(), || format!("vertex {node}"))? as usize]
                    .push(node as u32),
                None if roots.is_empty() => roots.push_back(node as u32),
                None => return Err(Error::MalformedTree { node, fault: "is a second root" }),
            }
        }
        let (mut sizes, mut vertices) = (Vec::new(), Vec::new());
        while let Some(root) = roots.pop_front() {
            let (first, mut waiting) = (vertices.len(), VecDeque::from([root]));
            while vertices.len() < first + size
                && let Some(vertex) = waiting.pop_front()
            {
                vertices.push(vertex);
                waiting.extend(&children[vertex as usize]);
            }
            sizes.push(BlockSize {
                catalog_count: (vertices.len() - first) as u32,
                child_count: waiting.len() as u32,
            });
            roots.extend(waiting);
        }

        let (mut catalog_of, mut heights) = (vec![0; parents.len()], vec![0; parents.len()]);
        for (catalog, vertex) in vertices.iter().map(|&vertex| vertex as usize).enumerate().rev() {
            catalog_of[vertex] = catalog as u32;
            heights[vertex] = 1 + children[vertex]
                .iter()
                .map(|&child| heights[child as usize])
                .max()
                .unwrap_or(0);
        }
        match heights.iter().position(|&height| height == 0) {
            Some(node) => Err(Error::MalformedTree { node, fault: "is under no root" }),
            None if sizes.is_empty() => {
                Err(Error::MalformedTree { node: 0, fault: "is missing: a tree needs a root" })
            }
            None => Ok(Self { sizes, vertices, catalog_of, heights }),
        }
    }
}
