//! Builds one level of the nested tree, for all its regions at once.
//!
//! A poor sample would cut the fragments into too many pieces, so each draw is first tried on an
//! eighth of them. This is the paper's Sample-select (§3.3), except that the samples of all the
//! regions are judged together, and that at most four draws are made, one after another.

use super::sample::Samples;
use super::table::ListTable;
use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result};
use crate::kernels::segments::nested::flag_roles::{LEAF, REST, SAMPLE, TRIAL};
use crate::kernels::segments::nested::fragment::Fragments;
use crate::kernels::segments::nested::{flag_roles, flag_spanning};
use crate::kernels::shared::order::{Natural, Order, WideKeyed};
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::Selection;

/// A draw is accepted if it cuts a fragment into at most this many pieces, on average. Unit tests
/// use a lower bound, so that they reach the code that draws again.
const GOOD_PIECES: f64 = if cfg!(test) { 2.5 } else { 5.0 };
/// The most draws for one level. If none is accepted, the best is kept.
pub(super) const DRAWS: u32 = 4;

/// One level of the tree, and the regions of the next.
pub(super) struct NestedLevel {
    /// For each region, its fragments if it is a leaf, and otherwise none.
    pub(super) leaves: ListTable,
    /// The trapezoids of the regions that are not leaves.
    pub(super) samples: Samples,
    /// For each trapezoid, the pieces that span it, from bottom to top.
    pub(super) spanning: ListTable,
    /// The fragments of each region of the next level. Those regions are the cells of `spanning`.
    pub(super) next: ListTable,
}

impl NestedLevel {
    /// `regions` lists the fragments of each region, and `salts` gives the random salt of each
    /// draw.
    pub(super) fn new(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        regions: &ListTable,
        spans: &Buffer<Span>,
        salts: impl Fn(u32) -> u32,
    ) -> Result<Self> {
        let with_role = |role, salt| {
            let ListTable { entries: fragments, starts } = regions;
            let mut flags = backend.zeroed(fragments.len())?;
            backend.run(
                flags.len(),
                flag_roles::Step { role, salt, fragments, starts, flags: &mut flags },
            )?;
            Selection::new(backend, flags)?.take(backend, fragments, 0, 0)
        };
        // Makes one draw, and scores it by the number of pieces for each trial fragment.
        let tried = |salt| {
            let sample = Fragments { fragments: &with_role(SAMPLE, salt)?, spans };
            let (samples, trial) = (
                Samples::new(backend, order, sample, regions.list_count())?,
                with_role(TRIAL, salt)?,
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
        let pieces =
            &samples.cut(backend, order, &with_role(REST, salt)?, spans)?.join(backend, 0)?;
        let select_pieces = |is_spanning: bool| {
            let mut flags = backend.zeroed(pieces.len())?;
            let step = flag_spanning::Step {
                wants_spanning: is_spanning.into(),
                pieces,
                flags: &mut flags,
            };
            backend.run(pieces.len(), step)?;
            Selection::new(backend, flags)?.take(backend, pieces, 0, 0)
        };
        let spanning =
            ListTable::sorted(backend, order, select_pieces(true)?, samples.trapezoid_count())?;
        let mut ending = select_pieces(false)?;
        spanning.rank(backend, order, &mut ending)?;
        Ok(Self {
            leaves: ListTable::new(backend, with_role(LEAF, salt)?, regions.list_count())?,
            next: ListTable::sorted(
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
