//! Builds the tables of cooperative search: each block's guide, and a row of ranks for each key of
//! a guide. [`hops`](crate::kernels::cascade::cooperative::hops) defines them and reads them.
//!
//! A guide samples the guides under it, so the guides are built from the bottom up, with one sort
//! for each *tier*, the blocks at one depth. One kernel then fills all the rows. The tables take
//! space linear in the total length of the catalogs.

use std::ops::Range;

use crate::backend::{Backend, Buffer, Team, buffer_len};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::cascade::cooperative::hops::{BLOCK_WORDS, Hops, HopsLayout};
use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::cascade::cooperative::{fill_rows, sample_guides};
use crate::kernels::primitives::extract_values;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::primitives::arrange::{Concatenation, copied, copy};

/// A guide has at most a quarter of its members' keys. All the guides together thus have at most a
/// third as many keys as the catalogs.
const MIN_STRIDE: u32 = 4;

/// How many levels of a binary tree a team crosses in one hop: about as many as give each processor
/// one catalog. `docs/algorithms.md` has the measurements.
pub(crate) fn hop_height(team: Team) -> u32 {
    team.processors().ilog2().clamp(2, 12)
}

/// How many catalogs a block has, and how many blocks lie directly under it.
#[derive(Clone, Copy)]
pub(crate) struct BlockSize {
    pub(crate) catalog_count: u32,
    pub(crate) child_count: u32,
}

impl Tiers {
    /// For each tier from the top down, the depth of its blocks' roots and the number of its
    /// levels.
    pub(crate) fn tiers(self) -> impl Iterator<Item = (u32, u32)> {
        let tops = (0..self.levels).filter(move |&depth| self.tier_depth(depth) == depth);
        tops.map(move |top| (top, (self.levels - top - 1) % self.hop_height + 1))
    }

    /// Cuts the tree into blocks, and returns their sizes in breadth-first order. Each node has
    /// `catalogs_each` catalogs.
    pub(crate) fn cuts(self, catalogs_each: u32) -> Vec<BlockSize> {
        let of_tier = |(top, height): (u32, u32)| {
            let child_count = if top + height < self.levels { 1 << height } else { 0 };
            std::iter::repeat_n(
                BlockSize { catalog_count: catalogs_each * ((1 << height) - 1), child_count },
                1 << top,
            )
        };
        self.tiers().flat_map(of_tier).collect()
    }
}

/// The tables of cooperative search, joined into one buffer so that they take one binding.
pub(crate) struct Skeletons {
    layout: HopsLayout,
    words: Buffer<u32>,
    /// The length of the top block's guide.
    pub(crate) root_guide_len: u32,
    /// This field and the next two are the largest values over all the blocks.
    pub(crate) max_catalogs: u32,
    pub(crate) max_guide_len: u32,
    pub(crate) max_stride: u32,
    /// The most blocks on any path from the root.
    pub(crate) tier_count: u32,
}

/// The layout of the tables, which follows from the lengths of the catalogs alone.
struct SkeletonPlan {
    /// Each block's first catalog, first child, start of rows and stride. One more entry marks the
    /// ends.
    blocks: Vec<[u32; BLOCK_WORDS as usize]>,
    catalog_count: u32,
    /// Where each list starts among the keys. The catalogs come first, and then the guides.
    starts: Vec<u32>,
}

impl SkeletonPlan {
    fn new(sizes: &[BlockSize], mut starts: Vec<u32>) -> Result<Self> {
        let (mut blocks, mut catalogs, mut children) = (Vec::with_capacity(sizes.len() + 1), 0, 1);
        for size in sizes {
            // A row has one word for each member, so a stride of twice their number keeps the total
            // size of the rows linear.
            let stride = MIN_STRIDE.max(2 * (size.catalog_count + size.child_count));
            blocks.push([catalogs, children, 0, stride]);
            (catalogs, children) = (catalogs + size.catalog_count, children + size.child_count);
        }
        blocks.push([catalogs, children, 0, 0]);

        let mut guide_lens = vec![0; sizes.len()];
        for number in (0..sizes.len()).rev() {
            let ([catalogs, children, _, stride], next) = (blocks[number], blocks[number + 1]);
            let own =
                starts[catalogs as usize..=next[0] as usize].windows(2).map(|it| it[1] - it[0]);
            let under = guide_lens[children as usize..next[1] as usize].iter().copied();
            guide_lens[number] = own.chain(under).map(|len| len / stride).sum();
        }
        for (number, (size, len)) in sizes.iter().zip(guide_lens).enumerate() {
            starts.push(buffer_len(starts[starts.len() - 1] as usize + len as usize)?);
            let row_words = len as usize * (size.catalog_count + size.child_count) as usize;
            blocks[number + 1][2] = buffer_len(blocks[number][2] as usize + row_words)?;
        }
        Ok(Self { blocks, catalog_count: catalogs, starts })
    }

    /// The range of blocks at each depth.
    fn tiers(&self) -> Vec<Range<u32>> {
        let under = |tier: &Range<u32>| Some(tier.end..self.blocks[tier.end as usize][1]);
        std::iter::successors(Some(0..1), under).take_while(|tier| !tier.is_empty()).collect()
    }

    /// The keys that go into the guides of one tier. Each is given as its block and its position
    /// among the keys.
    fn samples(&self, tier: Range<u32>) -> Vec<Keyed> {
        let mut samples = Vec::new();
        for key in tier {
            let ([catalogs, children, _, stride], next) =
                (self.blocks[key as usize], self.blocks[key as usize + 1]);
            for list in (catalogs..next[0])
                .chain(self.catalog_count + children..self.catalog_count + next[1])
            {
                let positions =
                    self.starts[list as usize] + stride - 1..self.starts[list as usize + 1];
                samples
                    .extend(positions.step_by(stride as usize).map(|value| Keyed { key, value }));
            }
        }
        samples
    }
}

impl Skeletons {
    /// Builds the tables. `sizes` lists at least one block, breadth first. The catalogs lie block
    /// by block in `keys`, and `starts` has the start of each and then the end of the last.
    /// `extras` is stored with the tables, for the caller's own kernels to read.
    pub(crate) fn new(
        backend: &Backend,
        sizes: &[BlockSize],
        starts: Vec<u32>,
        keys: &Buffer<u32>,
        extras: Buffer<u32>,
    ) -> Result<Self> {
        let plan = SkeletonPlan::new(sizes, starts)?;
        let (guide_starts, tiers) = (&plan.starts[plan.catalog_count as usize..], plan.tiers());
        let mut keys =
            copied(backend, Natural::new(), keys, 0..keys.len(), guide_starts[sizes.len()])?;
        for tier in tiers.iter().rev() {
            let samples = plan.samples(tier.clone());
            if !samples.is_empty() {
                let guides = guides(backend, &backend.upload(samples)?, &keys)?;
                copy(
                    backend,
                    Natural::new(),
                    (&guides, 0..guides.len()),
                    (&mut keys, guide_starts[tier.start as usize]),
                )?;
            }
        }

        let max_guide_len = guide_starts.windows(2).map(|it| it[1] - it[0]).max().unwrap_or(0);
        let root_guide_len = guide_starts[1] - guide_starts[0];
        let mut words = Concatenation::default();
        words.append(backend.upload(plan.blocks.concat())?)?;
        let (starts, keys) = (words.append(backend.upload(plan.starts)?)?, words.append(keys)?);
        let (extras, row_words) = (words.append(extras)?, plan.blocks[sizes.len()][2]);
        let layout = HopsLayout {
            catalog_count: plan.catalog_count,
            starts,
            keys,
            extras,
            rows: words.len(),
        };
        let (mut words, mut rows) = (words.join(backend, row_words)?, backend.zeroed(row_words)?);
        let hops = Hops { hops_layout: layout, hops_words: &words };
        backend.run(row_words, fill_rows::Step { hops, rows: &mut rows })?;
        copy(backend, Natural::new(), (&rows, 0..row_words), (&mut words, layout.rows))?;
        Ok(Self {
            layout,
            words,
            max_catalogs: sizes.iter().map(|size| size.catalog_count).max().unwrap_or(0),
            root_guide_len,
            max_guide_len,
            max_stride: plan.blocks.iter().map(|block| block[3]).max().unwrap_or(0),
            tier_count: tiers.len() as u32,
        })
    }

    pub(crate) fn bind(&self) -> Hops<'_> {
        Hops { hops_layout: self.layout, hops_words: &self.words }
    }

    /// A copy on `backend` of skeletons that are on rayon.
    pub(crate) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        Ok(Self { words: backend.copy_of(&self.words)?, ..*self })
    }

    pub(crate) fn bytes(&self) -> usize {
        self.words.bytes()
    }
}

/// Fetches and sorts the samples of one tier, and returns its guides end to end.
fn guides(backend: &Backend, samples: &Buffer<Keyed>, keys: &Buffer<u32>) -> Result<Buffer<u32>> {
    let (mut fetched, mut guides) =
        (backend.zeroed(samples.len())?, backend.zeroed(samples.len())?);
    backend.run(samples.len(), sample_guides::Step { samples, keys, fetched: &mut fetched })?;
    let keyed = &merge_sorted(backend, Natural::new(), fetched, Schedule::Auto)?;
    backend.run(keyed.len(), extract_values::Step { keyed, values: &mut guides })?;
    Ok(guides)
}
