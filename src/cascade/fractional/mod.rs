//! Fractional cascading on any directed graph (Atallah, Cole and Goodrich, *Cascading
//! Divide-and-Conquer*, §3).
//!
//! `graph` first reduces the graph to degree two. Each node of that graph then gets a *bridge
//! list*, which merges every fourth key of the bridge lists of the nodes that it leads to, and its
//! own catalog if it has one. Each key stores its ranks in those two sources, which are its
//! *bridges*. The invariant is that at most 16 keys of a neighbour's bridge list fall between two
//! consecutive keys. So once a key is located in one list, a bridge and a short scan locate it in
//! the next.
//!
//! All the lists grow together in one cascade, in O(log n) time, O(n) work and O(n) space. `search`
//! answers the queries.

pub(super) mod graph;
mod search;

use std::fmt;
use std::marker::PhantomData;
use std::ops::Range;
use std::sync::Arc;

use super::Schedule;
use super::pipeline::Pipeline;
use super::stage_plan::{Keep, StagePlan};
use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::Result;
use crate::kernels::cascade::fractional::bridge::Bridge;
use crate::kernels::cascade::fractional::pack_bridges;
use crate::kernels::cascade::fractional::search_catalogs::SearchNode;
use crate::kernels::shared::order::Natural;
use crate::primitives::Key;
use crate::primitives::key::sorted_ordinals;
use crate::primitives::merge::numbered;
use graph::Graph;

/// A directed graph with a sorted catalog at each vertex, prepared for finding one key in every
/// catalog along a walk. A query costs one binary search, and then O(log d) for each edge, where d
/// is the largest degree.
///
/// The graph may have cycles and loops. The structure takes linear space.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::cascade::{FractionalCascade, Schedule};
///
/// let catalogs = [vec![10, 20, 30], vec![15, 20, 20, 40]];
/// let cascade = FractionalCascade::new(&Backend::cpu(), &catalogs, &[[0, 1], [1, 0]], Schedule::Auto)?;
///
/// // Each answer is how many keys of a catalog are not above the query's.
/// let found = cascade.multilocate(&[[0, 1, 0]], &[(20, 0), (12, 0)])?;
/// assert_eq!((&found[0], &found[1]), (&[2, 3, 2][..], &[1, 0, 1][..]));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct FractionalCascade<K> {
    backend: Backend,
    catalog_lens: Arc<[u32]>,
    /// The caller's edges, sorted, for checking walks.
    edges: Arc<[[u32; 2]]>,
    /// The most edges of the degree-two graph that one of those edges becomes.
    max_hops: u32,
    search_nodes: Arc<Buffer<SearchNode>>,
    /// All the bridge lists, end to end.
    bridges: Arc<Buffer<Bridge>>,
    key: PhantomData<K>,
}

impl<K: Key> FractionalCascade<K> {
    /// Builds it from each vertex's catalog, and from edges given as `[from, to]`.
    ///
    /// Every schedule takes a stage for each doubling of the largest catalog. Pipelined, that is
    /// O(log n) time and O(n) work. The host builds the graph's fan-in and fan-out trees.
    ///
    /// # Errors
    /// [`Error::Unsorted`](crate::Error::Unsorted) or [`Error::NanKey`](crate::Error::NanKey) for a
    /// catalog, and [`Error::OutOfRange`](crate::Error::OutOfRange) for an edge.
    pub fn new(
        backend: &Backend,
        catalogs: &[impl AsRef<[K]>],
        edges: &[[usize; 2]],
        schedule: Schedule,
    ) -> Result<Self> {
        buffer_len(catalogs.len() + 2 * edges.len())?;
        let (mut keys, mut lists) = (Vec::new(), Vec::new());
        for (vertex, catalog) in catalogs.iter().enumerate() {
            let start = keys.len() as u32;
            keys.extend(sorted_ordinals(catalog.as_ref(), || format!("catalog {vertex}"))?);
            lists.push(start..buffer_len(keys.len())?);
        }
        let graph = Graph::new(catalogs.len(), edges)?;
        let FractionalCascade {
            backend, catalog_lens, edges, max_hops, search_nodes, bridges, ..
        } = backend.attempt(|backend| {
            FractionalCascade::build(backend, &graph, &keys, &lists, schedule)
        })?;
        Ok(Self { backend, catalog_lens, edges, max_hops, search_nodes, bridges, key: PhantomData })
    }

    /// The memory that it holds, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        let on_host = size_of_val(&self.catalog_lens[..]) + size_of_val(&self.edges[..]);
        on_host + self.search_nodes.bytes() + self.bridges.bytes()
    }
}

// The keys are ordinals here, so that this is not compiled again in each crate that calls it.
impl FractionalCascade<u64> {
    /// Builds the bridge lists. `catalogs` has each vertex's range of `keys`.
    fn build(
        backend: &Backend,
        graph: &Graph,
        keys: &[u64],
        catalogs: &[Range<u32>],
        schedule: Schedule,
    ) -> Result<Self> {
        let (network, key_count) = (graph.network(catalogs), keys.len() as u32);
        let stage_plan = StagePlan::new(backend, network, key_count, schedule, Keep::All)?;
        let Range { start, end } = stage_plan.complete();
        let len = end - start;
        // Without the pipeline, the bridges are found by merges that need spare slots. Each list is
        // merged with its two sources, and is itself a source for at most two others.
        let room = match stage_plan.schedule {
            Schedule::Pipelined => 0,
            _ => 4 * len as usize + keys.len(),
        };
        let items = numbered(backend, keys, buffer_len(stage_plan.arena_len() as usize + room)?)?;
        let mut pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), items)?.finish()?;

        let (sample_ranks, mut bridges) = (&pipeline.ranks_in_sources()?, backend.zeroed(len)?);
        let items = &pipeline.arena.items;
        backend.run(
            len,
            pack_bridges::Step { start, len, items, sample_ranks, bridges: &mut bridges },
        )?;

        let search_nodes = (0..).zip(&graph.nodes).map(|(node, binary_node)| SearchNode {
            start: pipeline.list(node).start.saturating_sub(start),
            len: stage_plan.len(node),
            sources: binary_node.targets.map(|target| target.unwrap_or(node)),
            split: binary_node.split,
            // A catalog of k keys has k + 1 ranks, so each earlier vertex adds one entry.
            branches: catalogs.get(node as usize).map_or(0, |catalog| catalog.start + node),
        });
        Ok(Self {
            backend: backend.clone(),
            catalog_lens: catalogs.iter().map(|catalog| catalog.end - catalog.start).collect(),
            edges: graph.edges[..].into(),
            max_hops: graph.max_hops,
            search_nodes: backend.upload(search_nodes.collect())?.into(),
            bridges: bridges.into(),
            key: PhantomData,
        })
    }
}

impl<K: Key> fmt::Debug for FractionalCascade<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FractionalCascade")
            .field("backend", &self.backend)
            .field("index_bytes", &self.index_bytes())
            .finish_non_exhaustive()
    }
}
