//! The bridged separator tree (Tamassia and Vitter, *Optimal Cooperative Search in Fractional Cascaded Data
//! Structures*, §3.1).
//!
//! The paper triangulates a subdivision to make it monotone. Here each piece takes all that lies directly
//! above it for its region, which is monotone already, and the pieces' own order numbers the regions.

use crate::backend::team::Roster;
use crate::backend::{Backend, Team};
use crate::cascade::cooperative::skeletons::Skeletons;
use crate::error::Result;
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::locate::method::separator::search_cooperatively::{Timing, notes_each};
use crate::kernels::locate::method::separator::separators::{EDGE_WORDS, Edge, Separators};
use crate::kernels::locate::method::separator::{assign_edges, search_cooperatively};
use crate::kernels::shared::team::claims;
use crate::locate::batch::Chunk;
use crate::locate::index::Index;
use crate::primitives::sort::{runs, sorted};
use crate::segments::plane_sweep_tree::SweepTree;

/// For a search by one processor. Bridges that cross three levels keep the tables of blocks small.
pub(crate) const BRIDGE_HEIGHT: u32 = 3;

/// The lanes of all the teams in one dispatch.
const LANES_PER_DISPATCH: u32 = 1 << 19;

pub(crate) struct SeparatorTree {
    tiers: Tiers,
    skeletons: Skeletons,
}

impl SeparatorTree {
    /// The `edges` are in order of their starts.
    pub(crate) fn new(
        backend: &Backend,
        edges: Vec<Edge>,
        piece_count: u32,
        hop_height: u32,
    ) -> Result<Self> {
        let levels = piece_count.max(1).ilog2() + 1;
        let tiers = Tiers { levels, hop_height: hop_height.min(levels) };
        let (edges, node_count) = (&backend.upload(edges)?, (1 << tiers.levels) - 1);
        let (len, mut filed) = (edges.len(), backend.zeroed(edges.len())?);
        let (mut keys, mut extras) =
            (backend.zeroed(len)?, backend.zeroed(len.saturating_mul(EDGE_WORDS))?);
        let mut file = |is_sorted, filed: &mut _| {
            backend.run(
                len,
                assign_edges::Step {
                    tiers,
                    is_sorted,
                    edges,
                    filed,
                    keys: &mut keys,
                    extras: &mut extras,
                },
            )
        };
        file(0, &mut filed)?;
        filed = sorted(backend, filed, node_count - 1)?;
        file(1, &mut filed)?;
        let starts = backend.download(runs(backend, &filed, node_count)?.starts)?;
        Ok(Self {
            tiers,
            skeletons: Skeletons::new(backend, &tiers.cuts(1), starts, &keys, extras)?,
        })
    }

    pub(crate) fn bind<'a>(&'a self, tree: &'a SweepTree) -> Separators<'a> {
        Separators { tree: tree.bind(), hops: self.skeletons.bind(), tiers: self.tiers }
    }

    /// The lowest block over two regions, and the number of levels from it down.
    pub(crate) fn block_over(&self, first: u32, last: u32) -> [u32; 2] {
        let tiers = self.tiers;
        let top = tiers.tier_depth(tiers.levels - 1 - ((first ^ last) | 1).ilog2());
        let earlier: u32 = tiers.tiers().filter(|tier| tier.0 < top).map(|tier| 1 << tier.0).sum();
        [earlier + (first >> (tiers.levels - top)), tiers.levels - top]
    }

    /// Answers a chunk with a team for each point.
    pub(crate) fn locate(&self, index: &Index, team: Team, chunk: &mut Chunk) -> Result<()> {
        let (backend, len) = (&index.backend, chunk.batch.len);
        let lanes = backend.lanes(team);
        let event_point_rounds = claims(lanes, index.tree.bind().tree_layout.event_point_count);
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
                separators: self.bind(&index.tree),
                queries: chunk.bind(index),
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
