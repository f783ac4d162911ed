//! Segment intersection by a uniform grid, which is the fastest method on ordinary input.
//!
//! Each segment is a *member* of every cell that its bounding box touches. Sorting the members by
//! cell brings each cell's together, so empty cells cost nothing. Every two members of a cell are
//! then tested. A pair may share several cells, but it passes in only one of them.
//!
//! Long or crowded segments would make this quadratic. So the members and the tests are counted
//! first, and the grid declines any input on which they would exceed O(n).

use rayon::prelude::*;

use super::candidates::Candidates;
use super::collector::PairCollector;
use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result};
use crate::geometry::float::power_of_two;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::segments::intersect::grid::boxes::{CellGrid, SnappedBox};
use crate::kernels::segments::intersect::grid::filter::CellFilter;
use crate::kernels::segments::intersect::grid::{list_members, pair_members, snap_boxes};
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::lattice::{Lattice, finest_exponent};
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::sorted;
use crate::segments::lines::Uploaded;

/// The grid declines input that needs more members or more tasks than these, on average.
const MEMBERS_PER_SEGMENT: u32 = 8;
const TASKS_PER_SEGMENT: u32 = 8;

/// There are at most two to this power of rows and of columns, so a cell's number fits in a word.
const SIDE_BITS: u32 = 15;

/// How many members one invocation lists.
const BLOCK_LEN: u32 = 16;

/// Where the grid lies, and how large its cells are.
#[derive(Clone, Copy)]
pub(super) struct GridLayout {
    lattice: Lattice,
    cells: CellGrid,
    last_cell: u32,
}

impl GridLayout {
    /// Chooses cells two to four times as wide and high as the mean bounding box. It runs on the
    /// host.
    pub(super) fn fit(segments: &[Segment]) -> Self {
        let [(x_origin, x_exponent, x_bits, columns), (y_origin, y_exponent, y_bits, rows)] =
            [0, 1].map(|axis| {
                let spans = || segments.par_iter().map(|it| (it.a[axis], it.b[axis]));
                let bounds = spans().map(|(a, b)| (a.min(b), a.max(b)));
                let (low, high) =
                    bounds.reduce_with(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
                let exponent = finest_exponent(low, high);
                let snapped = |value: f64| (value * power_of_two(exponent)) as i64;
                let total: u64 = spans().map(|(a, b)| snapped(a).abs_diff(snapped(b))).sum();
                let extent = snapped(high).abs_diff(snapped(low));
                let size =
                    (2 * total / segments.len().max(1) as u64).max((extent >> SIDE_BITS) + 1);
                let bits = size.next_power_of_two().ilog2();
                (snapped(low), exponent, bits, (extent >> bits) as u32 + 1)
            });
        Self {
            lattice: Lattice::new([x_origin, y_origin], [x_exponent, y_exponent]),
            cells: CellGrid { bits: [x_bits, y_bits], columns, rows },
            last_cell: columns * rows - 1,
        }
    }
}

/// The segments sorted into cells, and the candidate pairs that this gives.
pub(super) struct Grid {
    cells: CellGrid,
    boxes: Buffer<SnappedBox>,
    members: Buffer<Keyed>,
    candidates: Candidates,
}

impl Grid {
    /// Builds the grid, or returns `None` if the input exceeds its budget.
    pub(super) fn new(
        backend: &Backend,
        layout: GridLayout,
        lines: &Uploaded,
    ) -> Result<Option<Self>> {
        match Self::within_budget(backend, layout, lines) {
            Err(Error::TooLarge { .. }) => Ok(None),
            grid => Ok(Some(grid?)
                .filter(|it| it.candidates.task_count <= TASKS_PER_SEGMENT * lines.segments.len())),
        }
    }

    /// Fails with [`Error::TooLarge`] if the members or the tasks are too many to store.
    fn within_budget(backend: &Backend, layout: GridLayout, lines: &Uploaded) -> Result<Self> {
        let (GridLayout { lattice, cells, last_cell }, segments) = (layout, &lines.segments);
        let segment_count = segments.len();
        let (mut boxes, counts) =
            (backend.zeroed(segment_count)?, &mut backend.zeroed(segment_count)?);
        backend.run(
            segment_count,
            snap_boxes::Step { lattice, cells, segments, boxes: &mut boxes, counts },
        )?;
        let (starts, member_count) =
            offsets_from_counts(backend, counts, MEMBERS_PER_SEGMENT * segment_count, "members")?;

        let blocks =
            Blocks { len: member_count, block_len: backend.grain(BLOCK_LEN, member_count) };
        let mut members = backend.zeroed(member_count)?;
        let step = list_members::Step {
            cells,
            blocks,
            segment_count,
            boxes: &boxes,
            starts: &starts,
            members: &mut members,
        };
        backend.run(member_count.div_ceil(blocks.block_len), step)?;
        let (members, mut runs) =
            (sorted(backend, members, last_cell)?, backend.zeroed(member_count)?);
        backend.run(
            member_count,
            pair_members::Step { member_count, members: &members, runs: &mut runs },
        )?;
        Ok(Self { cells, boxes, members, candidates: Candidates::new(backend, runs)? })
    }

    pub(super) fn search(
        &self,
        lines: &Uploaded,
        max_kind: u32,
        collector: &mut PairCollector,
    ) -> Result<()> {
        let (Self { cells, boxes, members, candidates }, Uploaded { segments, tags }) =
            (self, lines);
        collector.add(
            CellFilter { cells: *cells, max_kind, segments, tags, boxes },
            candidates,
            members,
        )
    }
}
