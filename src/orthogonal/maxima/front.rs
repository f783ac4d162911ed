//! Which rows are dominated (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §6.1).
//!
//! Two axes take a scan, and three take labels. Past that, the rows are halved again and again on the
//! last axis, and each better half is set against its worse half on the other axes (Theorem 6.3).
//! All the halves of one size are one subproblem.

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::orthogonal::maxima::filter_rows::{RIVALS_PER_ROUND, Round};
use crate::kernels::orthogonal::maxima::subproblem::Part;
use crate::kernels::orthogonal::maxima::{
    assign_roles, filter_rows, flag_in_plane, flag_in_space, key_blocks, mark_rows,
};
use crate::kernels::orthogonal::rows::{AxisOrder, Rows};
use crate::kernels::primitives::scan::combine::MIN;
use crate::orthogonal::Method;
use crate::orthogonal::dominance::totals::{Ranking, bits_for, labelled};
use crate::primitives::arrange::gathered;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::sorted;

/// A row's share of a subproblem in space costs about as much as trying it against so many rivals.
const RIVALS_PER_SUBPROBLEM: f64 = 32.0;

/// A flag for each row.
pub(super) fn dominated(backend: &Backend, rows: Rows, method: Method) -> Result<Buffer<u32>> {
    let len = rows.cells.len() / rows.dimensions;
    let rank = |axis| {
        let (order, mut marks) = (AxisOrder { rows, axis }, backend.zeroed(len)?);
        backend.run(len, mark_rows::Step { order, marks: &mut marks })?;
        Ok(Ranking::of(backend, order, marks, method.schedule())?.0)
    };
    let axes = (0..rows.dimensions).map(rank).collect::<Result<Vec<_>>>()?;
    let mut dominated = backend.zeroed(len)?;
    if let [Ranking { order, .. }, second] = &axes[..] {
        let places = &gathered(backend, &second.places, order)?;
        let least = &prefixes(backend, MIN, places)?;
        backend
            .run(len, flag_in_plane::Step { order, places, least, dominated: &mut dominated })?;
    } else {
        let whole = Part {
            block_bits: bits_for(len),
            block_places: &axes[0].places,
            roles: &backend.zeroed(len)?,
        };
        Front { backend, rows, method, len, axes: &axes }.solve(
            whole,
            axes.len() - 1,
            &mut dominated,
        )?;
    }
    Ok(dominated)
}

#[derive(Clone, Copy)]
struct Front<'a> {
    backend: &'a Backend,
    rows: Rows<'a>,
    method: Method,
    len: u32,
    axes: &'a [Ranking],
}

impl Front<'_> {
    /// Flags the rows that lose, within a part, on all axes up to the last one.
    fn solve(&self, part: Part, last: usize, dominated: &mut Buffer<u32>) -> Result<()> {
        if last == 2 {
            return self.solve_in_space(part, dominated);
        }
        let by_block = self.by_block(part, last)?;
        let Ranking { order, places } = by_block.as_ref().unwrap_or(&self.axes[last]);
        for block_bits in (1..=part.block_bits).rev() {
            let subproblems =
                (1..=last - 3).map(|i| f64::from(block_bits) / i as f64).map(|it| it.max(1.0));
            if f64::from(block_bits).exp2() <= RIVALS_PER_SUBPROBLEM * subproblems.product::<f64>()
            {
                return self.try_all_pairs(order, block_bits, dominated);
            }
            let (halved, mut roles) =
                (Part { block_bits, block_places: places, ..part }, self.backend.zeroed(self.len)?);
            self.backend
                .run(self.len, assign_roles::Step { part: halved, narrowed: &mut roles })?;
            self.solve(Part { roles: &roles, ..halved }, last - 1, dominated)?;
        }
        Ok(())
    }

    /// The rows by block and then on an axis, unless there is just one block.
    fn by_block(&self, part: Part, axis: usize) -> Result<Option<Ranking>> {
        let Self { backend, len, .. } = *self;
        if part.block_bits == bits_for(len) {
            return Ok(None);
        }
        let (old_order, mut pairs, mut ranking) =
            (&self.axes[axis].order, backend.zeroed(len)?, Ranking::blank(backend, len)?);
        let Ranking { order, places } = &mut ranking;
        backend.run(
            len,
            key_blocks::Step { part, is_sorted: 0, old_order, pairs: &mut pairs, order, places },
        )?;
        let pairs = &mut sorted(backend, pairs, len >> part.block_bits)?;
        backend
            .run(len, key_blocks::Step { part, is_sorted: 1, old_order, pairs, order, places })?;
        Ok(Some(ranking))
    }

    fn solve_in_space(&self, part: Part, dominated: &mut Buffer<u32>) -> Result<()> {
        let (Self { backend, len, axes, .. }, by_block) =
            (*self, [self.by_block(part, 0)?, self.by_block(part, 1)?]);
        let [first, second] = [0, 1].map(|axis| by_block[axis].as_ref().unwrap_or(&axes[axis]));
        let (order, second_places, third_places) = (&first.order, &second.places, &axes[2].places);
        let block_mask = (1 << bits_for(len)) - (1 << part.block_bits);
        let mut run = |is_labelled, items: &mut _| {
            let step = flag_in_space::Step {
                part,
                is_labelled,
                block_mask,
                order,
                second_places,
                third_places,
                items,
                dominated,
            };
            backend.run(len, step)
        };
        let mut items = backend.zeroed(len)?;
        run(0, &mut items)?;
        run(1, &mut labelled(backend, items, MIN, part.block_bits, self.method)?)
    }

    fn try_all_pairs(
        &self,
        rivals: &Buffer<u32>,
        block_bits: u32,
        dominated: &mut Buffer<u32>,
    ) -> Result<()> {
        (0..self.len.min(1 << block_bits)).step_by(RIVALS_PER_ROUND as usize).try_for_each(
            |skipped| {
                let bout = Round { is_listed: 1, block_bits, rival_count: self.len, skipped };
                self.backend
                    .run(self.len, filter_rows::Step { rows: self.rows, bout, rivals, dominated })
            },
        )
    }
}
