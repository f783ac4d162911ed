//! Point location by the bridged separator tree (Tamassia and Vitter, *Optimal Cooperative Search in
//! Fractional Cascaded Data Structures*, §3.1).
//!
//! The regions of a monotone subdivision are the leaves of a binary tree, from bottom to top. Each
//! edge is stored once, at the lowest node over both its regions, so the space is linear. A query goes
//! down the tree, and at each node tests its point against the edge that has its x. That takes
//! O(log n) time for one processor, and O(log n / log p) for a team of p.
//!
//! The paper triangulates a subdivision to make it monotone. Here the region of each piece is all
//! that lies directly above it, which is monotone already, and the pieces' order numbers the regions.

use super::pieces::Pieces;
use crate::backend::team::Roster;
use crate::backend::{Backend, Team};
use crate::cascade::cooperative::skeletons::{Skeletons, hop_height};
use crate::error::Result;
use crate::geometry::Map;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::locate::method::separator::search_cooperatively::{Timing, notes_each};
use crate::kernels::locate::method::separator::separators::{EDGE_WORDS, Separators};
use crate::kernels::locate::method::separator::{
    assign_edges, fill_catalogs, search_cooperatively, search_separators,
};
use crate::kernels::shared::team::claims;
use crate::locate::query::{Chunk, Points, Steps};
use crate::locate::structure::{Listing, Structure};
use crate::primitives::sort::{runs, sorted};
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::{CleanMap, MonotoneEdge, clean};

/// For a search by one processor. Bridges that cross three levels keep the tables of blocks small.
pub(crate) const BRIDGE_HEIGHT: u32 = 3;

/// The lanes of all the teams in one dispatch.
const LANES_PER_DISPATCH: u32 = 1 << 19;

pub(super) struct Separator {
    pieces: Pieces,
    separators: SeparatorTree,
    /// The processors that share each point, if the search is cooperative.
    team: Option<Team>,
}

impl Separator {
    pub(super) fn new(backend: &Backend, map: &Map, team: Option<Team>) -> Result<Self> {
        let CleanMap { subdivision, memberships, edges, .. } = clean(map, true)?;
        let (piece_count, height) =
            (subdivision.pieces.len() as u32, team.map_or(BRIDGE_HEIGHT, hop_height));
        let separators = SeparatorTree::new(backend, edges, piece_count, height)?;
        let pieces = Pieces::new(backend, SweepTree::bare(backend, subdivision)?, memberships)?;
        Ok(Self { pieces, separators, team })
    }
}

impl Structure for Separator {
    fn backend(&self) -> &Backend {
        &self.pieces.backend
    }

    fn list(&self, _: &dyn Points, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        self.pieces.list(words, max_depth)
    }

    fn answer(&self, steps: &mut Steps, chunk: &mut Chunk) -> Result<()> {
        if let Some(team) = self.team {
            return self.separators.search_in_teams(steps.running()?, &self.pieces, team, chunk);
        }
        let (len, separators) = (chunk.batch.len, self.separators.bind(&self.pieces.tree));
        steps.take(len, search_separators::Step { separators, queries: self.pieces.queries(chunk) })
    }

    fn copied_to(&self, backend: &Backend) -> Result<Box<dyn Structure>> {
        let skeletons = self.separators.skeletons.copied_to(backend)?;
        let separators = SeparatorTree { tiers: self.separators.tiers, skeletons };
        Ok(Box::new(Self { pieces: self.pieces.copied_to(backend)?, separators, team: self.team }))
    }

    fn bytes(&self) -> usize {
        self.pieces.bytes() + self.separators.bytes()
    }
}

/// The catalogs of the tree's nodes, with their bridges. Location in space uses it too.
pub(crate) struct SeparatorTree {
    tiers: Tiers,
    skeletons: Skeletons,
}

impl SeparatorTree {
    /// The `edges` are in order of their starts.
    pub(crate) fn new(
        backend: &Backend,
        edges: Vec<MonotoneEdge>,
        piece_count: u32,
        hop_height: u32,
    ) -> Result<Self> {
        let levels = piece_count.max(1).ilog2() + 1;
        let tiers = Tiers { levels, hop_height: hop_height.min(levels) };
        let (edges, node_count) = (&backend.upload(edges)?, (1 << tiers.levels) - 1);
        let (len, mut assigned) = (edges.len(), backend.zeroed(edges.len())?);
        backend.run(len, assign_edges::Step { tiers, edges, assigned: &mut assigned })?;
        let assigned = sorted(backend, assigned, node_count - 1)?;
        let mut keys = backend.zeroed(len)?;
        let mut extras = backend.zeroed(len.saturating_mul(EDGE_WORDS))?;
        let step = fill_catalogs::Step {
            edges,
            assigned: &assigned,
            keys: &mut keys,
            extras: &mut extras,
        };
        backend.run(len, step)?;
        let starts = backend.download(runs(backend, &assigned, node_count)?.starts)?;
        Ok(Self {
            tiers,
            skeletons: Skeletons::new(backend, &tiers.cuts(1), starts, &keys, extras)?,
        })
    }

    pub(crate) fn bind<'a>(&'a self, tree: &'a SweepTree) -> Separators<'a> {
        Separators { tree: tree.bind(), hops: self.skeletons.bind(), tiers: self.tiers }
    }

    /// The number of the lowest block that has both regions under it, and how many levels there are
    /// from its top down. A search that is known to end between those regions can start there.
    pub(crate) fn block_over(&self, first: u32, last: u32) -> [u32; 2] {
        let tiers = self.tiers;
        let top = tiers.tier_depth(tiers.levels - 1 - ((first ^ last) | 1).ilog2());
        let earlier: u32 = tiers.tiers().filter(|tier| tier.0 < top).map(|tier| 1 << tier.0).sum();
        [earlier + (first >> (tiers.levels - top)), tiers.levels - top]
    }

    /// Answers a chunk with a team for each point.
    fn search_in_teams(
        &self,
        backend: &Backend,
        pieces: &Pieces,
        team: Team,
        chunk: &mut Chunk,
    ) -> Result<()> {
        let (len, lanes) = (chunk.batch.len, backend.lanes(team));
        let event_point_rounds = claims(lanes, pieces.tree.bind().tree_layout.event_point_count);
        let entry_rounds = event_point_rounds + claims(lanes, self.skeletons.root_guide_len);
        let batch_len = LANES_PER_DISPATCH / lanes.max(notes_each(self.tiers));
        for first in (0..len).step_by(batch_len as usize) {
            let roster = Roster {
                teams: batch_len.min(len - first),
                lanes,
                rounds: entry_rounds + 2 * self.skeletons.tier_count,
            };
            let step = search_cooperatively::Step {
                roster,
                timing: Timing { first, event_point_rounds, entry_rounds },
                separators: self.bind(&pieces.tree),
                queries: pieces.queries(chunk),
                notes: &mut backend.zeroed(roster.teams * notes_each(self.tiers))?,
            };
            backend.run_teams(roster, step)?;
        }
        Ok(())
    }

    pub(crate) fn bytes(&self) -> usize {
        self.skeletons.bytes()
    }
}
