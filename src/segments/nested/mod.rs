//! The nested plane-sweep tree (Reif and Sen, *Optimal Randomized Parallel Algorithms for Computational
//! Geometry I*, §3).
//!
//! A sample of √n segments cuts a region into trapezoids, and the others are cut to fit those. The
//! pieces that span their trapezoid are only sorted. They part it into the regions of the next level, to
//! which just the pieces with an end go on: at most two of each segment, at any level.
//!
//! It knows a segment only by its span of positions, and by an order among those that overlap.

pub(crate) mod of_segments;
mod sample;

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Error, Result};
use crate::kernels::primitives::scan::combine::MAX;
use crate::kernels::segments::nested::flag_roles::{ENDING, LEAF, REST, SAMPLE, SPANNING, TRIAL};
use crate::kernels::segments::nested::fragment::Fragments;
use crate::kernels::segments::nested::nest::Nest;
use crate::kernels::segments::nested::{flag_roles, list_ends, rank_fragments};
use crate::kernels::shared::order::{Natural, Order, WideKeyed};
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::{Concatenation, Selection};
use crate::primitives::salt;
use crate::primitives::scan::prefixes;
use sample::Samples;

const MAX_ENTRIES: u32 = 1 << 28;
const NESTED: &str = "entries at one level of the nested tree";

/// It bounds a shader's loops. The most segments that there may be take about eight.
const MAX_LEVELS: u32 = 24;

/// A sample that would cut a fragment into more pieces than this, on average, is drawn again; but only
/// so often, and then the best is kept.
const GOOD_PIECES: f64 = if cfg!(test) { 2.5 } else { 5.0 };
const DRAWS: u32 = 4;

pub(crate) struct NestedTree {
    start: u32,
    lists: Buffer<WideKeyed>,
    words: Buffer<u32>,
}

/// Entries sorted by list, and where each list starts.
struct Table {
    entries: Buffer<WideKeyed>,
    starts: Buffer<u32>,
}

impl Table {
    fn new(backend: &Backend, entries: Buffer<WideKeyed>, list_count: u32) -> Result<Self> {
        let (entry_count, ends) = (entries.len(), &mut backend.zeroed(list_count)?);
        backend.run(entry_count, list_ends::Step { entry_count, entries: &entries, ends })?;
        Ok(Self { entries, starts: prefixes(backend, MAX, ends)? })
    }

    fn sorted(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        entries: Buffer<WideKeyed>,
        list_count: u32,
    ) -> Result<Self> {
        Self::new(
            backend,
            merge_sorted(backend, order, entries, Schedule::LevelByLevel)?,
            list_count,
        )
    }

    fn list_count(&self) -> u32 {
        self.starts.len() - 1
    }

    /// Moves fragments from its lists to the cells between their entries.
    fn rank(
        &self,
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        ranked: &mut Buffer<WideKeyed>,
    ) -> Result<()> {
        backend.run(
            ranked.len(),
            rank_fragments::Step {
                order,
                entries: &self.entries,
                entry_starts: &self.starts,
                ranked,
            },
        )
    }
}

/// One level, and the regions of the next.
struct Level {
    leaves: Table,
    samples: Samples,
    spanning: Table,
    next: Table,
}

impl Level {
    fn new(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        regions: &Table,
        spans: &Buffer<Span>,
        salts: impl Fn(u32) -> u32,
    ) -> Result<Self> {
        let having = |role, salt, fragments: &Buffer<WideKeyed>| {
            let mut flags = backend.zeroed(fragments.len())?;
            backend.run(
                flags.len(),
                flag_roles::Step {
                    role,
                    salt,
                    fragments,
                    starts: &regions.starts,
                    flags: &mut flags,
                },
            )?;
            Selection::new(backend, flags)?.take(backend, fragments, 0, 0)
        };
        // Sample-select: each draw is judged by how it cuts a few of the fragments.
        let tried = |salt| {
            let sample = Fragments { fragments: &having(SAMPLE, salt, &regions.entries)?, spans };
            let (samples, trial) = (
                Samples::new(backend, order, sample, regions.list_count())?,
                having(TRIAL, salt, &regions.entries)?,
            );
            let pieces = f64::from(samples.cut(backend, order, &trial, spans)?.len())
                / f64::from(trial.len().max(1));
            Ok::<_, Error>((pieces, salt, samples))
        };
        let mut best = tried(salts(0))?;
        for draw in 1..DRAWS {
            if best.0 > GOOD_PIECES {
                best = std::cmp::min_by(best, tried(salts(draw))?, |a, b| a.0.total_cmp(&b.0));
            }
        }

        let (_, salt, samples) = best;
        let pieces = &samples
            .cut(backend, order, &having(REST, salt, &regions.entries)?, spans)?
            .join(backend, 0)?;
        let spanning = Table::sorted(
            backend,
            order,
            having(SPANNING, salt, pieces)?,
            samples.trapezoid_count(),
        )?;
        let mut ending = having(ENDING, salt, pieces)?;
        spanning.rank(backend, order, &mut ending)?;
        Ok(Self {
            leaves: Table::new(
                backend,
                having(LEAF, salt, &regions.entries)?,
                regions.list_count(),
            )?,
            next: Table::sorted(
                backend,
                Natural::new(),
                ending,
                spanning.entries.len() + spanning.list_count(),
            )?,
            samples,
            spanning,
        })
    }
}

impl NestedTree {
    /// `fragments` are whole segments, none of whose spans is empty.
    pub(crate) fn new(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        fragments: Buffer<WideKeyed>,
        spans: &Buffer<Span>,
        seed: u64,
    ) -> Result<Self> {
        let (mut lists, mut words, mut offsets) =
            (Concatenation::default(), Concatenation::default(), Vec::new());
        let mut regions = Table::new(backend, fragments, 1)?;
        for depth in 0..MAX_LEVELS {
            let Level { leaves, samples, spanning, next } =
                Level::new(backend, order, &regions, spans, |draw| {
                    salt(seed, depth * DRAWS + draw)
                })?;
            let trapezoids = Table { entries: backend.zeroed(0)?, starts: samples.trapezoid_of };
            for Table { entries, starts } in
                [leaves, samples.walls, samples.entries, trapezoids, spanning]
            {
                offsets.extend([lists.append(entries)?, words.append(starts)?]);
            }
            if next.list_count() == 0 {
                let start = words.append(backend.upload(offsets)?)?;
                return Ok(Self {
                    start,
                    lists: lists.join(backend, 0)?,
                    words: words.join(backend, 0)?,
                });
            }
            regions = next;
        }
        Err(Error::TooLarge { what: "levels in the nested tree", limit: MAX_LEVELS as usize })
    }

    pub(crate) fn bind(&self) -> Nest<'_> {
        Nest { nest_start: self.start, nest_lists: &self.lists, nest_words: &self.words }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.lists.bytes() + self.words.bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernels::segments::nested::fragment::whole_fragment;
    use crate::primitives::scrambled;
    use crate::test_support::backends;

    /// Level segments, one above another, of up to `reach` in length.
    fn stack(backend: &Backend, len: u32, reach: u64) -> (Buffer<WideKeyed>, Buffer<Span>) {
        let span = |i: u32| {
            let (start, length) = (
                (scrambled(i.into()) % 1_000_000) as u32,
                (scrambled((len + i).into()) % reach) as u32,
            );
            Span { start, end: start + 1 + length }
        };
        let fragment = |i| whole_fragment(i, i);
        (
            backend.upload((0..len).map(fragment).collect()).unwrap(),
            backend.upload((0..len).map(span).collect()).unwrap(),
        )
    }

    /// Lemmas 3 and 4, for a sample of 64 from 4,096.
    #[test]
    fn every_seed_gives_few_trapezoids_and_small_subproblems() {
        let (backend, len, root) = (&Backend::cpu(), 4_096, 64);
        for reach in [300, 1_000_000] {
            let (fragments, spans) = stack(backend, len, reach);
            let regions = Table::new(backend, fragments, 1).unwrap();
            for seed in 0..200 {
                let level =
                    Level::new(backend, Natural::new(), &regions, &spans, |draw| salt(seed, draw))
                        .unwrap();
                assert!(level.samples.trapezoid_count() <= 3 * root + 1);
                assert!(
                    level.next.entries.len() <= 2 * len && level.spanning.entries.len() <= 4 * len
                );
                let starts = backend.download(level.next.starts).unwrap();
                assert!(
                    starts.windows(2).all(|ends| ends[1] - ends[0] <= root * len.ilog2()),
                    "seed {seed}"
                );
            }
        }
    }

    #[test]
    fn one_seed_gives_one_tree_on_every_backend() {
        let contents = |backend: &Backend, seed| {
            let (fragments, spans) = stack(backend, 1_500, 400_000);
            let tree = NestedTree::new(backend, Natural::new(), fragments, &spans, seed).unwrap();
            (backend.download(tree.lists).unwrap(), backend.download(tree.words).unwrap())
        };
        let reference = contents(&Backend::cpu(), 5);
        assert!(backends::all().iter().all(|backend| contents(backend, 5) == reference));
        assert!(contents(&Backend::cpu(), 6) != reference);
    }
}
