//! Batches of searches in a [`FractionalCascade`].
//!
//! An *explicit* walk is given as a list of vertices. An *implicit* path is chosen as the search
//! goes, from the key's rank at each vertex. A shader cannot call the caller's branch function, so
//! the host first turns that function into a table.

use super::FractionalCascade;
use crate::backend::step::{Bind, Kernel};
use crate::backend::{BackendKind, Buffer, buffer_len};
use crate::cascade::multilocations::{Multilocations, RouteRange, WalkResult, query_keys, routes};
use crate::error::{Error, Result, in_range};
use crate::kernels::cascade::fractional::search_catalogs::{STOP, Step, WalkQuery};
use crate::parallel;
use crate::primitives::Key;

/// The most edges of the degree-two graph that a query crosses in one dispatch. Each takes at most
/// 18 loop iterations, and Mesa's software drivers silently end an invocation's loops after 32,000.
const HOPS_PER_DISPATCH: u32 = 1_000;

/// The most vertices that all the queries of one GPU batch visit together, unless a single walk is
/// longer.
const STEPS_PER_BATCH: u32 = 1 << 22;

/// On rayon, this many queries advance in turn, so that their cache misses overlap.
const INTERLEAVED_QUERIES: usize = 32;

impl<K: Key> FractionalCascade<K> {
    /// Finds keys along walks. A walk is a list of vertices. A query is a key and the index of a
    /// walk, so that many queries can share one walk.
    ///
    /// # Errors
    /// [`Error::MissingEdge`], [`Error::OutOfRange`] or [`Error::NanKey`].
    pub fn multilocate(
        &self,
        walks: &[impl AsRef<[usize]>],
        queries: &[(K, usize)],
    ) -> Result<Multilocations> {
        let (routes, spans) = routes(walks, "walk", |from, to, place| self.step(from, to, place))?;
        self.search(queries, &spans, routes, false)
    }

    /// Finds keys along paths that are chosen on the way, as in a search tree.
    ///
    /// A query is a key and the vertex to start from. `branch(vertex, rank)` says where a key of
    /// that rank in that vertex's catalog goes next, or that it stops. The host calls it once for
    /// each vertex and rank, and the backend follows the resulting table.
    ///
    /// ```
    /// use geocascade::Backend;
    /// use geocascade::cascade::{FractionalCascade, Schedule};
    ///
    /// let catalogs = [vec![5.0], vec![1.0, 2.0], vec![8.0]];
    /// let tree = FractionalCascade::new(&Backend::cpu(), &catalogs, &[[0, 1], [0, 2]], Schedule::Auto)?;
    ///
    /// let found = tree.descend(|vertex, rank| (vertex == 0).then_some(1 + rank), &[(2.5, 0)])?;
    /// assert_eq!((&found[0], found.last_vertex(0)), (&[0, 2][..], Some(1)));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::MissingEdge`], [`Error::OutOfRange`] or [`Error::NanKey`], and
    /// [`Error::MalformedTree`] if the branches make a cycle.
    pub fn descend(
        &self,
        branch: impl Fn(usize, usize) -> Option<usize>,
        queries: &[(K, usize)],
    ) -> Result<Multilocations> {
        let (mut branches, mut taken) = (Vec::new(), Vec::new());
        for (vertex, &len) in self.catalog_lens.iter().enumerate() {
            for rank in 0..=len as usize {
                let place = || format!("the branch for rank {rank} at vertex {vertex}");
                let next = branch(vertex, rank).map(|to| self.step(Some(vertex), to, place));
                let next = next.transpose()?;
                taken.extend(
                    next.map(|next| [next, vertex as u32]).filter(|it| taken.last() != Some(it)),
                );
                branches.push(next.unwrap_or(STOP));
            }
        }
        let spans: Vec<_> = (0..).zip(longest_paths(self.catalog_lens.len(), taken)?).collect();
        self.search(queries, &spans, branches, true)
    }

    /// Checks one step of a walk, and returns its vertex.
    fn step(&self, from: Option<usize>, to: usize, place: impl Fn() -> String) -> Result<u32> {
        let vertex = in_range(to, self.catalog_lens.len(), &place)?;
        match from {
            Some(from) if self.edges.binary_search(&[from as u32, vertex]).is_err() => {
                Err(Error::MissingEdge { place: place(), from, to })
            }
            _ => Ok(vertex),
        }
    }

    /// Runs the queries in batches. The number beside a query's key is an index into `spans`, which
    /// gives the query's `route` and `len` as [`WalkQuery`] describes them.
    fn search(
        &self,
        given: &[(K, usize)],
        spans: &[RouteRange],
        routes: Vec<u32>,
        is_implicit: bool,
    ) -> Result<Multilocations> {
        let (mut queries, mut total) = (Vec::with_capacity(given.len()), 0);
        for (key, span) in query_keys(given, spans.len())? {
            let (route, len) = spans[span];
            queries.push(WalkQuery { key, route, len, ranks_start: total, ..WalkQuery::default() });
            total = buffer_len(total as usize + len as usize)?;
        }

        let routes = &self.backend.upload(routes)?;
        let mut found = Multilocations::default();
        let batch_len =
            if self.backend.kind() == BackendKind::Gpu { STEPS_PER_BATCH } else { u32::MAX };
        let batch = |query: &WalkQuery| query.ranks_start / batch_len;
        for queries in queries.chunk_by(|a, b| batch(a) == batch(b)) {
            let start = queries[0].ranks_start;
            let rebased =
                queries.iter().map(|it| WalkQuery { ranks_start: it.ranks_start - start, ..*it });
            let (done, ranks) =
                self.backend.guarded(|_| self.run(rebased.collect(), routes, is_implicit))?;
            let result = |it: &WalkQuery| WalkResult {
                start: start + it.ranks_start,
                visited: it.visited,
                last: it.vertex,
            };
            found.walks.extend(done.iter().map(result));
            if found.ranks.is_empty() { found.ranks = ranks } else { found.ranks.extend(ranks) }
        }
        Ok(found)
    }

    /// Runs one batch to its end, and returns the final state of the queries and their ranks.
    fn run(
        &self,
        queries: Vec<WalkQuery>,
        routes: &Buffer<u32>,
        is_implicit: bool,
    ) -> Result<(Vec<WalkQuery>, Vec<u32>)> {
        let Self { backend, search_nodes, bridges, .. } = self;
        let longest = queries.iter().map(|query| query.len).max().unwrap_or(0);
        let mut ranks = backend.zeroed(queries.last().map_or(0, |it| it.ranks_start + it.len))?;
        let mut queries = backend.upload(queries)?;
        let (len, step_count) =
            (queries.len(), backend.loop_budget(HOPS_PER_DISPATCH) / self.max_hops);
        for _ in 0..longest.div_ceil(step_count) {
            let (is_implicit, queries, ranks) = (is_implicit.into(), &mut queries, &mut ranks);
            let step =
                Step { step_count, is_implicit, search_nodes, bridges, routes, queries, ranks };
            if backend.kind() == BackendKind::Cpu {
                backend.count_dispatch(Step::NAME);
                run_interleaved(len, step);
                break;
            }
            backend.run(len, step)?;
            backend.flush()?;
        }
        Ok((backend.download(queries)?, backend.download(ranks)?))
    }
}

/// The form of the search that is tuned for rayon. No limit on loops applies there, so it takes
/// each walk to its end in one call.
fn run_interleaved(len: u32, step: Step) {
    let twin = step.unwatched();
    parallel::for_each_range(len as usize, INTERLEAVED_QUERIES, &|_, numbers| {
        let numbers = numbers.start as u32..numbers.end as u32;
        let mut queries: Vec<_> = numbers.clone().map(|i| twin.queries.get(i)).collect();
        while queries.iter_mut().fold(false, |any, query| twin.advance(query) | any) {
            std::hint::black_box(
                queries.iter().fold(0, |all, query| all ^ twin.prefetch_next(query)),
            );
        }
        numbers.zip(queries).for_each(|(i, query)| twin.queries.set(i, query));
    });
}

/// For each vertex, the most vertices on any path from it, which bounds the number of ranks of a
/// query that starts there. The edges are given as `[to, from]`, and a cycle is an error.
fn longest_paths(vertex_count: usize, mut edges: Vec<[u32; 2]>) -> Result<Vec<u32>> {
    edges.sort_unstable();
    let mut unmeasured = vec![0; vertex_count];
    edges.iter().for_each(|&[_, from]| unmeasured[from as usize] += 1);
    let mut ready: Vec<_> = (0..vertex_count).filter(|&vertex| unmeasured[vertex] == 0).collect();
    let mut lens = vec![1; vertex_count];
    while let Some(to) = ready.pop() {
        let entering = &edges[edges.partition_point(|edge| (edge[0] as usize) < to)..];
        for edge in entering.iter().take_while(|edge| edge[0] as usize == to) {
            let from = edge[1] as usize;
            lens[from] = lens[from].max(lens[to] + 1);
            unmeasured[from] -= 1;
            ready.extend((unmeasured[from] == 0).then_some(from));
        }
    }
    match unmeasured.iter().position(|&count| count > 0) {
        Some(node) => {
            Err(Error::MalformedTree { node, fault: "has branches that lead into a cycle" })
        }
        None => Ok(lens),
    }
}
