//! Multilocation among segments that may turn out to cross, and the check of whether they do
//! (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §4.1 and §5.6).
//!
//! The paper bridges the Cover lists, and marks the comparisons that a crossing spoils. Here each
//! list is searched on its own, by a processor of its own where there are enough. That keeps the
//! O(log n) time, and takes log n times the work.

use super::lines::Uploaded;
use super::sweep::{Columns, Sweep};
use crate::backend::{Backend, BackendKind, Buffer, buffer_len};
use crate::cascade::Schedule;
use crate::error::{Error, Result};
use crate::kernels::lib::combine::SUM;
use crate::kernels::lib::order::WideKeyed;
use crate::kernels::lib::segment::CROSS;
use crate::kernels::lib::shadow::Shadow;
use crate::kernels::lib::tip::Stop;
use crate::kernels::slab_conflicts;
use crate::kernels::slab_covers::Nodes;
use crate::kernels::slab_shadows::{self, ALONE, GATHER, SPREAD};
use crate::primitives::arrange::Selection;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::{Runs, runs};

/// All the Cover lists of a [`Sweep`].
pub(super) struct Covers {
    pub(super) sweep: Sweep,
    lists: Runs,
    weight_sums: Buffer<u32>,
}

impl Covers {
    pub(super) fn new(sweep: Sweep) -> Result<Self> {
        let (backend, node_count) = (&sweep.backend, 2 * sweep.slabs().width);
        let entries = sweep.covers(Nodes { heights: u32::MAX, start: 0, end: node_count }, 0)?;
        let Columns { members, weights, .. } = &sweep.sorted(entries, false)?;
        let (lists, weight_sums) =
            (runs(backend, members, node_count)?, prefixes(backend, SUM, weights)?);
        Ok(Self { sweep, lists, weight_sums })
    }

    /// Builds them, and finds the shadow of each of their own stops.
    pub(super) fn with_shadows(
        backend: &Backend,
        lines: Uploaded,
    ) -> Result<(Self, Buffer<Shadow>)> {
        let covers = Self::new(Sweep::new(backend, lines, Schedule::Auto)?)?;
        let shadows = covers.shadows(&covers.sweep.stops)?;
        Ok((covers, shadows))
    }

    /// The same, for segments that must not cross.
    pub(super) fn uncrossed(backend: &Backend, lines: Uploaded) -> Result<(Self, Buffer<Shadow>)> {
        let (covers, shadows) = Self::with_shadows(backend, lines)?;
        match covers.first_witness(&shadows, CROSS)? {
            Some(pair) => {
                Err(Error::SegmentsCross { segments: [pair.high as usize, pair.low as usize] })
            }
            None => Ok((covers, shadows)),
        }
    }

    /// A buffer that starts with the shadow of each of `stops`.
    pub(super) fn shadows(&self, stops: &Buffer<Stop>) -> Result<Buffer<Shadow>> {
        let (backend, slabs, stop_count) = (&self.sweep.backend, self.sweep.slabs(), stops.len());
        let Self { lists: Runs { items: covers, starts }, weight_sums, .. } = self;
        // Only a PRAM has a processor to spare for each list of each point.
        let spread = if backend.kind() == BackendKind::Pram { slabs.width.ilog2() } else { 0 };
        let mut found = backend.zeroed(buffer_len(stop_count as usize * (1 + spread as usize))?)?;
        for (stage, invocations) in
            [(SPREAD, spread * stop_count), (if spread > 0 { GATHER } else { ALONE }, stop_count)]
        {
            let shadows = &mut found;
            let step = slab_shadows::Step {
                slabs,
                stage,
                stop_count,
                stops,
                covers,
                starts,
                weight_sums,
                shadows,
            };
            backend.run(invocations, step)?;
        }
        Ok(found)
    }

    /// Pairs that meet in a way up to `widest`: at least one in each group that has any.
    pub(super) fn witnesses(
        &self,
        shadows: &Buffer<Shadow>,
        widest: u32,
    ) -> Result<Buffer<WideKeyed>> {
        let (Sweep { backend, stops, stop_of, .. }, slabs) = (&self.sweep, self.sweep.slabs());
        let (mut flags, witnesses) =
            (backend.zeroed(slabs.tip_count)?, &mut backend.zeroed(slabs.tip_count)?);
        let step = slab_conflicts::Step {
            slabs,
            widest,
            stop_of,
            stops,
            shadows,
            flags: &mut flags,
            witnesses,
        };
        backend.run(slabs.tip_count, step)?;
        Selection::new(backend, flags)?.take(backend, witnesses, 0, 0)
    }

    pub(super) fn first_witness(
        &self,
        shadows: &Buffer<Shadow>,
        widest: u32,
    ) -> Result<Option<WideKeyed>> {
        let witnesses = self.witnesses(shadows, widest)?;
        Ok(self.sweep.backend.read(&witnesses, 0..witnesses.len().min(1))?.pop())
    }

    pub(super) fn bytes(&self) -> usize {
        self.sweep.bytes()
            + self.lists.items.bytes()
            + self.lists.starts.bytes()
            + self.weight_sums.bytes()
    }
}
