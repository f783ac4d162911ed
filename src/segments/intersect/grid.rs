//! The filter for ordinary input: segments are paired within the cells that their boxes touch. It
//! declines, after O(n) work, any input on which it would take more than that.

use rayon::prelude::*;

use super::collector::{Candidates, Tally};
use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result};
use crate::geometry::float::power_of_two;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::segments::intersect::grid::boxes::{Cells, Extent};
use crate::kernels::segments::intersect::grid::filter::CellFilter;
use crate::kernels::segments::intersect::grid::{list_members, pair_members, snap_boxes};
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::lattice::{Lattice, finest_exponent};
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::sorted;
use crate::segments::lines::Uploaded;

const MEMBERS_PER_SEGMENT: u32 = 8;
const TASKS_PER_SEGMENT: u32 = 8;

/// Rows and columns are fewer than two to this power, so that a cell's number fits in a word.
const SIDE_BITS: u32 = 15;

const BLOCK_LEN: u32 = 16;

#[derive(Clone, Copy)]
pub(super) struct Frame {
    lattice: Lattice,
    cells: Cells,
    last_cell: u32,
}

impl Frame {
    /// Cells two to four times the size of the mean box. This runs on the host.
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
            cells: Cells { bits: [x_bits, y_bits], columns, rows },
            last_cell: columns * rows - 1,
        }
    }
}

pub(super) struct Binned {
    cells: Cells,
    extents: Buffer<Extent>,
    members: Buffer<Keyed>,
    candidates: Candidates,
}

impl Binned {
    pub(super) fn new(backend: &Backend, frame: Frame, lines: &Uploaded) -> Result<Option<Self>> {
        match Self::within_budget(backend, frame, lines) {
            Err(Error::TooLarge { .. }) => Ok(None),
            binned => Ok(Some(binned?)
                .filter(|it| it.candidates.task_count <= TASKS_PER_SEGMENT * lines.segments.len())),
        }
    }

    fn within_budget(backend: &Backend, frame: Frame, lines: &Uploaded) -> Result<Self> {
        let (Frame { lattice, cells, last_cell }, segments) = (frame, &lines.segments);
        let segment_count = segments.len();
        let (mut extents, counts) =
            (backend.zeroed(segment_count)?, &mut backend.zeroed(segment_count)?);
        backend.run(
            segment_count,
            snap_boxes::Step { lattice, cells, segments, extents: &mut extents, counts },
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
            extents: &extents,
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
        Ok(Self { cells, extents, members, candidates: Candidates::new(backend, runs)? })
    }

    pub(super) fn search(&self, lines: &Uploaded, widest: u32, tally: &mut Tally) -> Result<()> {
        let (Self { cells, extents, members, candidates }, Uploaded { segments, tags }) =
            (self, lines);
        tally.add(
            CellFilter { cells: *cells, widest, segments, tags, extents },
            candidates,
            members,
        )
    }
}
