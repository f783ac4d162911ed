//! Turns a graph of any degree into one in which at most two edges enter or leave a node, as
//! fractional cascading needs. This runs on the host.
//!
//! Each vertex becomes a *gateway*, the node that holds its catalog. Its incoming edges reach the
//! gateway through a binary *fan-in tree*, and its outgoing edges leave through a *fan-out tree*,
//! which is a search tree over their destinations. An edge thus becomes a path of O(log d) edges,
//! for degree d.

use std::ops::Range;

use crate::cascade::network::{Network, Node, Source};
use crate::error::{Result, in_range};

/// A node of the degree-two graph. Node `v` is the gateway of vertex `v`.
#[derive(Clone, Copy)]
pub(super) struct BinaryNode {
    /// The nodes that it leads to. A gateway and a node of a fan-in tree use only the second. The
    /// gateway's catalog takes the place of its first.
    pub(super) targets: [Option<u32>; 2],
    /// A search for this vertex, or a higher one, goes to the second target.
    pub(super) split: u32,
}

/// The degree-two graph, and the edges that it was made from.
pub(in crate::cascade) struct Graph {
    /// The original edges, sorted and without repeats.
    pub(super) edges: Vec<[u32; 2]>,
    pub(super) nodes: Vec<BinaryNode>,
    /// No original edge becomes a longer path than this.
    pub(super) max_hops: u32,
}

impl Graph {
    pub(in crate::cascade) fn new(vertex_count: usize, given: &[[usize; 2]]) -> Result<Self> {
        let mut edges = Vec::with_capacity(given.len());
        for (number, &[from, to]) in given.iter().enumerate() {
            let vertex = |vertex| in_range(vertex, vertex_count, || format!("edge {number}"));
            edges.push([vertex(from)?, vertex(to)?]);
        }
        edges.sort_unstable();
        edges.dedup();

        let mut in_degrees = vec![0; vertex_count];
        edges.iter().for_each(|&[_, to]| in_degrees[to as usize] += 1);
        let dead_end = BinaryNode { targets: [None; 2], split: 0 };
        let mut graph =
            Self { edges: Vec::new(), nodes: vec![dead_end; vertex_count], max_hops: 0 };
        let mut ports = vec![Vec::new(); vertex_count];
        for (gateway, (ports, &degree)) in (0..).zip(ports.iter_mut().zip(&in_degrees)) {
            graph.fan_in(gateway, degree, ports);
        }
        let mut degree = in_degrees.into_iter().max().unwrap_or(0);
        for leaving in edges.chunk_by(|a, b| a[0] == b[0]) {
            graph.nodes[leaving[0][0] as usize].targets[1] = graph.fan_out(leaving, &mut ports);
            degree = degree.max(leaving.len());
        }
        Ok(Self { edges, max_hops: 1 + 2 * degree.next_power_of_two().ilog2(), ..graph })
    }

    fn add(&mut self, binary_node: BinaryNode) -> u32 {
        self.nodes.push(binary_node);
        self.nodes.len() as u32 - 1
    }

    /// Builds a fan-in tree that leads `count` edges into `node`. For each edge, it adds to `ports`
    /// the node at which that edge enters the tree. No node is entered by more than two edges.
    fn fan_in(&mut self, node: u32, count: usize, ports: &mut Vec<u32>) {
        for half in [count.div_ceil(2), count / 2] {
            if half == 1 {
                ports.push(node);
            } else if half > 1 {
                let before = self.add(BinaryNode { targets: [None, Some(node)], split: 0 });
                self.fan_in(before, half, ports);
            }
        }
    }

    /// Builds a search tree over the destinations of `edges`, and returns its root. Each edge uses
    /// up one of its destination's `ports`.
    fn fan_out(&mut self, edges: &[[u32; 2]], ports: &mut [Vec<u32>]) -> Option<u32> {
        if let [[_, to]] = *edges {
            return ports[to as usize].pop();
        }
        let (low, high) = edges.split_at(edges.len() / 2);
        let targets = [self.fan_out(low, ports), self.fan_out(high, ports)];
        Some(self.add(BinaryNode { targets, split: high[0][1] }))
    }

    /// The cascade that builds the bridge lists. Samples flow against the direction of the edges,
    /// and all the lists become complete in the same stage.
    pub(in crate::cascade) fn network(&self, catalogs: &[Range<u32>]) -> Network {
        let bound = catalogs.iter().map(|catalog| catalog.end - catalog.start).max().unwrap_or(0);
        let mut network = Network::default();
        for (number, binary_node) in self.nodes.iter().enumerate() {
            let mut sources =
                binary_node.targets.map(|target| target.map_or(Source::NONE, Source::Neighbour));
            if let Some(catalog) = catalogs.get(number) {
                sources[0] = Source::Given(catalog.clone());
            }
            network.add(Node { sources, deadline: 0, bound, tag: 0 });
        }
        network
    }
}
