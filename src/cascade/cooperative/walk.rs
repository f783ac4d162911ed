//! Runs cooperative searches, one team for each query. The host works out how many rounds the
//! longest search can take, and runs that many, in as few dispatches as the limit on loops allows.

use super::skeletons::{BlockSize, Skeletons};
use crate::backend::team::Roster;
use crate::backend::{Backend, Buffer, Team};
use crate::error::Result;
use crate::kernels::cascade::cooperative::path_query::PathQuery;
use crate::kernels::cascade::cooperative::walk_path::{Cursor, Step};
use crate::kernels::shared::team::claims;

/// The budget of loop iterations for one dispatch. A round loops about once for each catalog of a
/// block, and Mesa's software drivers silently end an invocation's loops after 32,000.
const LOOPS_PER_DISPATCH: u32 = 1 << 13;

/// The tables of a tree of catalogs, and the size of team that they were built for.
pub(crate) struct PathSearch {
    /// Their `extras` give the block of each catalog.
    skeletons: Skeletons,
    team: Team,
    /// All the 64-bit keys in order, or nothing if the keys have 32 bits.
    universe: Buffer<[u32; 2]>,
}

/// The paths that a batch of queries takes.
#[derive(Clone, Copy)]
pub(crate) struct Routes<'a> {
    /// The catalogs of all the paths or, if `is_implicit`, the branch table.
    pub(crate) routes: &'a Buffer<u32>,
    pub(crate) is_implicit: bool,
    /// The most catalogs on one path.
    pub(crate) max_len: u32,
}

impl PathSearch {
    /// Builds the tables, as [`Skeletons::new`] does. If `universe` is not empty, the catalogs hold
    /// positions in it rather than keys.
    pub(crate) fn new(
        backend: &Backend,
        team: Team,
        sizes: &[BlockSize],
        (starts, keys): (Vec<u32>, &Buffer<u32>),
        universe: Vec<[u32; 2]>,
    ) -> Result<Self> {
        let catalog_blocks = (0..)
            .zip(sizes)
            .flat_map(|(block, size)| std::iter::repeat_n(block, size.catalog_count as usize));
        let skeletons = Skeletons::new(
            backend,
            sizes,
            starts,
            keys,
            backend.upload(catalog_blocks.collect())?,
        )?;
        Ok(Self { skeletons, team, universe: backend.upload(universe)? })
    }

    /// The most queries to pass to one call of [`Self::walk`], which bounds its scratch memory.
    pub(crate) fn batch_len(&self, backend: &Backend) -> usize {
        (1 << 20) / backend.lanes(self.team).max(self.skeletons.max_catalogs).max(16) as usize
    }

    /// Runs the queries, and fills in their `ranks`. Returns two cursors for each query, of which
    /// the first says where it ended.
    pub(crate) fn walk(
        &self,
        backend: &Backend,
        Routes { routes, is_implicit, max_len }: Routes,
        path_queries: &Buffer<PathQuery>,
        ranks: &mut Buffer<u32>,
    ) -> Result<Buffer<Cursor>> {
        let Self { skeletons, universe, .. } = self;
        let Skeletons { max_catalogs, max_guide_len, max_stride, tier_count, .. } = *skeletons;
        let (teams, lanes) = (path_queries.len(), backend.lanes(self.team));
        let (hop, entry) = (
            2 + claims(lanes, max_stride - 1),
            claims(lanes, universe.len()) + claims(lanes, max_guide_len),
        );
        let rounds = (entry + 2 + (tier_count.min(max_len).max(1) - 1) * hop).next_multiple_of(2);

        let (mut cursors, mut block_results) =
            (backend.zeroed(2 * teams)?, backend.zeroed(teams * max_catalogs)?);
        // Rounds alternate between a team's two cursors. An even number of rounds lets every
        // dispatch start from the first.
        let at_once =
            (backend.loop_budget(LOOPS_PER_DISPATCH) / max_catalogs.max(64)).next_multiple_of(2);
        for done in (0..rounds).step_by(at_once as usize) {
            let roster = Roster { teams, lanes, rounds: at_once.min(rounds - done) };
            let step = Step {
                roster,
                hops: skeletons.bind(),
                is_implicit: is_implicit.into(),
                universe_len: universe.len(),
                max_catalogs,
                universe,
                routes,
                path_queries,
                cursors: &mut cursors,
                block_results: &mut block_results,
                ranks,
            };
            backend.run_teams(roster, step)?;
            backend.flush()?;
        }
        Ok(cursors)
    }

    pub(crate) fn skeletons(&self) -> &Skeletons {
        &self.skeletons
    }

    pub(crate) fn bytes(&self) -> usize {
        self.skeletons.bytes() + self.universe.bytes()
    }
}
