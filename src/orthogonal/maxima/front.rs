//! Flags the rows that are dominated (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*,
//! §6.1).
//!
//! The rows are first ranked on every axis, so that one dominates another exactly if it comes first
//! on all of them. With two axes, a scan for the minimum decides that. With three, the labels of
//! `dominance::totals` do. Both take O(n log n) work, with the ranking.
//!
//! With more axes, the rows are halved repeatedly on the last one, and each better half is compared
//! with its worse half on the remaining axes (Theorem 6.3). Each axis adds a factor of log n. All
//! the halves of one size are solved together as one subproblem. Unlike the paper, this compares
//! all pairs directly once the halves are small enough for that to be cheaper.

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::orthogonal::maxima::filter_rows::{CANDIDATES_PER_ROUND, Round};
use crate::kernels::orthogonal::maxima::{
    assign_roles, filter_rows, flag_in_plane, flag_in_space, key_blocks, make_items, mark_rows,
    rank_rows,
};
use crate::kernels::orthogonal::rows::{AxisOrder, Rows};
use crate::kernels::primitives::scan::combine::MIN;
use crate::orthogonal::Method;
use crate::orthogonal::dominance::totals::labelled;
use crate::orthogonal::ranking::{Ranking, bits_for};
use crate::primitives::arrange::gathered;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::sorted;

/// For each row, solving a three-dimensional subproblem costs about as much as this many direct
/// comparisons.
const COMPARISONS_PER_SUBPROBLEM: f64 = 32.0;

/// A flag for each row, which is 1 if another row dominates it.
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
        let positions = &gathered(backend, &second.positions, order)?;
        let least = &prefixes(backend, MIN, positions)?;
        backend
            .run(len, flag_in_plane::Step { order, positions, least, dominated: &mut dominated })?;
    } else {
        let whole = Subproblem {
            block_bits: bits_for(len),
            block_positions: &axes[0].positions,
            roles: &backend.zeroed(len)?,
        };
        Solver { backend, rows, method, len, axes: &axes }.solve(
            whole,
            axes.len() - 1,
            &mut dominated,
        )?;
    }
    Ok(dominated)
}

/// A set of comparisons that remain to be made: rows are compared only within their blocks, and
/// only as their roles allow.
#[derive(Clone, Copy)]
struct Subproblem<'a> {
    /// A row's block is its entry of `block_positions`, shifted right by this many bits.
    block_bits: u32,
    block_positions: &'a Buffer<u32>,
    /// For each row, the flags that [`roles`](crate::kernels::orthogonal::maxima::roles) defines.
    roles: &'a Buffer<u32>,
}

/// What all the levels of the recursion share.
#[derive(Clone, Copy)]
struct Solver<'a> {
    backend: &'a Backend,
    rows: Rows<'a>,
    method: Method,
    /// The number of rows.
    len: u32,
    /// The ranking of the rows on each axis.
    axes: &'a [Ranking],
}

impl Solver<'_> {
    /// Flags the rows that another row of the subproblem beats on all the axes `0..=last`.
    fn solve(
        &self,
        subproblem: Subproblem,
        last: usize,
        dominated: &mut Buffer<u32>,
    ) -> Result<()> {
        if last == 2 {
            return self.solve_in_space(subproblem, dominated);
        }
        let by_block = self.by_block(subproblem, last)?;
        let Ranking { order, positions } = by_block.as_ref().unwrap_or(&self.axes[last]);
        for block_bits in (1..=subproblem.block_bits).rev() {
            // This estimates how many three-dimensional subproblems one more halving leads to.
            let subproblems =
                (1..=last - 3).map(|i| f64::from(block_bits) / i as f64).map(|it| it.max(1.0));
            if f64::from(block_bits).exp2()
                <= COMPARISONS_PER_SUBPROBLEM * subproblems.product::<f64>()
            {
                return self.try_all_pairs(order, block_bits, dominated);
            }
            let (block_positions, narrowed) = (positions, &mut self.backend.zeroed(self.len)?);
            let step = assign_roles::Step {
                block_bits,
                block_positions,
                roles: subproblem.roles,
                narrowed,
            };
            self.backend.run(self.len, step)?;
            self.solve(
                Subproblem { block_bits, block_positions, roles: narrowed },
                last - 1,
                dominated,
            )?;
        }
        Ok(())
    }

    /// Ranks the rows by block, and within a block on `axis`. Returns `None` if there is only one
    /// block, since the axis's own ranking then serves.
    fn by_block(&self, subproblem: Subproblem, axis: usize) -> Result<Option<Ranking>> {
        let Self { backend, len, .. } = *self;
        if subproblem.block_bits == bits_for(len) {
            return Ok(None);
        }
        let Subproblem { block_bits, block_positions, .. } = subproblem;
        let (order, mut pairs) = (&self.axes[axis].order, backend.zeroed(len)?);
        backend
            .run(len, key_blocks::Step { block_bits, block_positions, order, pairs: &mut pairs })?;
        let pairs = &sorted(backend, pairs, len >> block_bits)?;

        let mut ranking = Ranking::blank(backend, len)?;
        let Ranking { order, positions } = &mut ranking;
        backend.run(len, rank_rows::Step { pairs, order, positions })?;
        Ok(Some(ranking))
    }

    /// Solves a subproblem on the first three axes.
    fn solve_in_space(&self, subproblem: Subproblem, dominated: &mut Buffer<u32>) -> Result<()> {
        let (Self { backend, len, axes, .. }, by_block) =
            (*self, [self.by_block(subproblem, 0)?, self.by_block(subproblem, 1)?]);
        let [first, second] = [0, 1].map(|axis| by_block[axis].as_ref().unwrap_or(&axes[axis]));
        let (order, second_positions, third_positions) =
            (&first.order, &second.positions, &axes[2].positions);
        let block_mask = (1 << bits_for(len)) - (1 << subproblem.block_bits);
        let (roles, mut items) = (subproblem.roles, backend.zeroed(len)?);
        let step = make_items::Step {
            block_mask,
            roles,
            order,
            second_positions,
            third_positions,
            items: &mut items,
        };
        backend.run(len, step)?;
        let items = &labelled(backend, items, MIN, subproblem.block_bits, self.method)?;
        backend.run(len, flag_in_space::Step { roles, third_positions, items, dominated })
    }

    /// Compares all the pairs of rows within each block of `candidates`. It takes several rounds if
    /// the blocks are large, to keep a shader's loop short.
    fn try_all_pairs(
        &self,
        candidates: &Buffer<u32>,
        block_bits: u32,
        dominated: &mut Buffer<u32>,
    ) -> Result<()> {
        (0..self.len.min(1 << block_bits)).step_by(CANDIDATES_PER_ROUND as usize).try_for_each(
            |skipped| {
                let this_round =
                    Round { is_all_pairs: 1, block_bits, candidate_count: self.len, skipped };
                self.backend.run(
                    self.len,
                    filter_rows::Step { rows: self.rows, this_round, candidates, dominated },
                )
            },
        )
    }
}
