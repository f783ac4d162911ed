//! Cooperative search (Tamassia and Vitter, *Optimal Cooperative Search in Fractional Cascaded Data
//! Structures*, §2).
//!
//! A team of p processors finds one key in every catalog on a path down a tree. The tree is cut
//! into *blocks* of about p vertices, and the team crosses a block in one *hop*. Each block has a
//! *guide*, a sorted sample of its catalogs and of the guides under it. The invariant is that the
//! key's rank in the guide confines it to a short *window* of each of those lists, so the team can
//! search all the windows at once. A balanced tree takes O(log n / log p) hops, in O(n) space.
//!
//! The paper samples only the catalog at the root of a fractionally cascaded subtree, and the
//! windows widen at each level under it. Here a guide samples all its lists directly, so all the
//! windows of a block have the same size.
//!
//! `blocks` cuts the tree, `skeletons` builds the guides, and `walk` runs the teams.

mod blocks;
pub(crate) mod skeletons;
pub(crate) mod walk;

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use super::Multilocations;
use super::multilocations::{WalkResult, query_keys, routes};
use crate::backend::{Backend, Buffer, Team, buffer_len};
use crate::error::{Error, Result, in_range, same_length};
use crate::kernels::cascade::cooperative::path_query::PathQuery;
use crate::kernels::cascade::cooperative::walk_path::STOP;
use crate::kernels::shared::words::to_words;
use crate::primitives::key::sorted_ordinals;
use crate::primitives::{Key, sorted_order};
use blocks::Partition;
use skeletons::hop_height;
use walk::{PathSearch, Routes};

/// A longer explicit path is cut into subpaths of this length, each with its own team (§2.4).
const SUBPATH_LEN: u32 = 32;

/// The most ranks that one batch of queries may produce, unless a single path is longer.
const RANKS_PER_BATCH: usize = 1 << 22;

/// A tree of any shape with a sorted catalog at each vertex. A [`Team`] of p processors finds one
/// key in all the catalogs on a path, and crosses about log p levels in each *hop*.
///
/// In a balanced tree a query takes O(log n / log p) hops, and the structure takes linear space.
/// This shortens the time of one query. For the most queries a second, use
/// [`FractionalCascade`](super::FractionalCascade) instead.
///
/// ```
/// use geocascade::cascade::CooperativeTree;
/// use geocascade::{Backend, Team};
///
/// let (catalogs, parents) = ([vec![5.0], vec![1.0, 2.0], vec![8.0]], [None, Some(0), Some(0)]);
/// let tree = CooperativeTree::new(&Backend::cpu(), &catalogs, &parents, Team::of(256))?;
///
/// // Each answer is how many keys of a catalog are not above the query's.
/// assert_eq!(tree.multilocate(&[[0, 2]], &[(8.0, 0)])?[0], [1, 1]);
/// let found = tree.descend(|vertex, rank| (vertex == 0).then_some(1 + rank), &[(2.5, 0)])?;
/// assert_eq!((&found[0], found.last_vertex(0)), (&[0, 2][..], Some(1)));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct CooperativeTree<K> {
    backend: Backend,
    parents: Arc<[Option<usize>]>,
    blocks: Arc<Partition>,
    /// Where each catalog's keys start, with the catalogs in the order of the blocks.
    starts: Arc<[u32]>,
    paths: Arc<PathSearch>,
    key: PhantomData<K>,
}

impl<K: Key> CooperativeTree<K> {
    /// Builds it from each vertex's catalog and parent. The host cuts the tree into blocks.
    ///
    /// # Errors
    /// [`Error::Unsorted`] or [`Error::NanKey`] for a catalog, and [`Error::MalformedTree`],
    /// [`Error::OutOfRange`] or [`Error::WrongLength`] for the parents.
    pub fn new(
        backend: &Backend,
        catalogs: &[impl AsRef<[K]>],
        parents: &[Option<usize>],
        team: Team,
    ) -> Result<Self> {
        same_length(parents.len(), buffer_len(catalogs.len())? as usize, "parents")?;
        let blocks = Partition::new(parents, (1 << hop_height(team)) - 1)?;
        let (mut keys, mut starts) = (Vec::new(), vec![0]);
        for &vertex in &blocks.vertices {
            keys.extend(sorted_ordinals(catalogs[vertex as usize].as_ref(), || {
                format!("catalog {vertex}")
            })?);
            starts.push(buffer_len(keys.len())?);
        }
        let (backend, paths) = backend.attempt(|backend| {
            let (order, mut positions) = (sorted_order(backend, &keys)?, vec![0; keys.len()]);
            (0..).zip(&order).for_each(|(position, &key)| positions[key as usize] = position);
            let universe = order.iter().map(|&key| to_words(keys[key as usize]));
            let catalogs = (starts.clone(), &backend.upload(positions)?);
            Ok((
                backend.clone(),
                PathSearch::new(backend, team, &blocks.sizes, catalogs, universe.collect())?,
            ))
        })?;
        Ok(Self {
            backend,
            parents: parents.into(),
            blocks: blocks.into(),
            starts: starts.into(),
            paths: paths.into(),
            key: PhantomData,
        })
    }

    /// Finds keys along paths that lead down the tree. A query is a key and the number of a path.
    ///
    /// # Errors
    /// [`Error::MissingEdge`], [`Error::OutOfRange`] or [`Error::NanKey`].
    pub fn multilocate(
        &self,
        paths: &[impl AsRef<[usize]>],
        queries: &[(K, usize)],
    ) -> Result<Multilocations> {
        let (routes, spans) = routes(paths, "path", |from, to, place| self.step(from, to, place))?;
        let (mut path_queries, mut walks, mut start) = (Vec::new(), Vec::new(), 0);
        for (key, path) in query_keys(queries, paths.len())? {
            let (route, len) = spans[path];
            let subpath = |done| PathQuery {
                key,
                route: route + done,
                len: SUBPATH_LEN.min(len - done),
                ..PathQuery::default()
            };
            path_queries.extend((0..len).step_by(SUBPATH_LEN as usize).map(subpath));
            let last = paths[path].as_ref().last().map_or(0, |&vertex| vertex as u32);
            walks.push(WalkResult { start, visited: len, last });
            start = buffer_len(start as usize + len as usize)?;
        }
        Ok(Multilocations {
            walks,
            ..self.search(path_queries, &self.backend.upload(routes)?, false)?
        })
    }

    /// Finds keys along paths that are chosen on the way, as
    /// [`FractionalCascade::descend`](super::FractionalCascade::descend) does.
    ///
    /// # Errors
    /// [`Error::MissingEdge`], [`Error::OutOfRange`] or [`Error::NanKey`].
    pub fn descend(
        &self,
        branch: impl Fn(usize, usize) -> Option<usize>,
        queries: &[(K, usize)],
    ) -> Result<Multilocations> {
        let mut branches = Vec::new();
        for (&vertex, bounds) in self.blocks.vertices.iter().zip(self.starts.windows(2)) {
            for rank in 0..=(bounds[1] - bounds[0]) as usize {
                let (from, place) =
                    (vertex as usize, || format!("the branch for rank {rank} at vertex {vertex}"));
                branches.push(
                    branch(from, rank).map_or(Ok(STOP), |to| self.step(Some(from), to, place))?,
                );
            }
        }
        let Partition { catalog_of, heights, .. } = &*self.blocks;
        let path_query = |(key, vertex): (_, usize)| PathQuery {
            key,
            route: catalog_of[vertex],
            len: heights[vertex],
            ..PathQuery::default()
        };
        let path_queries =
            query_keys(queries, self.parents.len())?.into_iter().map(path_query).collect();
        self.search(path_queries, &self.backend.upload(branches)?, true)
    }

    /// The memory that it holds, on the host and the device together.
    pub fn index_bytes(&self) -> usize {
        self.paths.bytes()
            + size_of_val(&self.parents[..])
            + 4 * size_of_val(&self.starts[..])
            + size_of_val(&self.blocks.sizes[..])
    }

    /// Checks one step of a path, and returns the number of the catalog that it reaches.
    fn step(&self, from: Option<usize>, to: usize, place: impl Fn() -> String) -> Result<u32> {
        in_range(to, self.parents.len(), &place)?;
        match from {
            Some(from) if self.parents[to] != Some(from) => {
                Err(Error::MissingEdge { place: place(), from, to })
            }
            _ => Ok(self.blocks.catalog_of[to]),
        }
    }

    /// Runs the queries in batches, and returns one result for each.
    fn search(
        &self,
        path_queries: Vec<PathQuery>,
        routes: &Buffer<u32>,
        is_implicit: bool,
    ) -> Result<Multilocations> {
        let (backend, max_len) =
            (&self.backend, path_queries.iter().map(|it| it.len).max().unwrap_or(1));
        buffer_len(path_queries.iter().map(|it| it.len as usize).sum())?;
        let mut found = Multilocations::default();
        for batch in path_queries
            .chunks((RANKS_PER_BATCH / max_len as usize).clamp(1, self.paths.batch_len(backend)))
        {
            let (mut batch, mut len) = (batch.to_vec(), 0);
            for path_query in &mut batch {
                (path_query.ranks_start, len) = (len, len + path_query.len);
            }
            let (cursors, ranks) = backend.guarded(|_| {
                let (routes, mut ranks) =
                    (Routes { routes, is_implicit, max_len }, backend.zeroed(len)?);
                let cursors = self.paths.walk(
                    backend,
                    routes,
                    &backend.upload(batch.clone())?,
                    &mut ranks,
                )?;
                Ok((backend.download(cursors)?, backend.download(ranks)?))
            })?;
            let base = found.ranks.len() as u32;
            found.walks.extend(batch.iter().zip(cursors.iter().step_by(2)).map(
                |(path_query, end)| WalkResult {
                    start: base + path_query.ranks_start,
                    visited: end.visited,
                    last: self.blocks.vertices[end.catalog as usize],
                },
            ));
            found.ranks.extend(ranks);
        }
        Ok(found)
    }
}

impl<K: Key> fmt::Debug for CooperativeTree<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CooperativeTree")
            .field("vertices", &self.parents.len())
            .finish_non_exhaustive()
    }
}
