//! Takes a batch of points through the grid and the tree.

use rayon::prelude::*;

use super::{Locator, tuned};
use crate::backend::{BackendKind, Buffer};
use crate::error::{Error, GpuFault, Result};
use crate::geometry::Point;
use crate::kernels::lib::queries::{PointFormat, Queries};
use crate::kernels::{locate_grid, locate_tree};

/// The points in one dispatch: few enough that it ends long before a driver would reset.
const CHUNK_LEN: u32 = 1 << 19;

/// The points that one invocation takes to the tree. A search loops at most 1,200 times, so this
/// many stay under the 32,000 after which Mesa's software drivers end all loops in silence.
const TURNS: u32 = 24;

/// What to find for each point. Neither is ever zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    FirstLocation,
    /// One more than its label.
    Label,
}

impl Locator {
    /// Labels depend only on the map, so a spare's mean the same as this one's.
    pub(super) fn search(&self, points: &[impl Point], wanted: Wanted) -> Result<Vec<u32>> {
        let Some(spare) = &self.spare else { return self.search_here(points, wanted) };
        let rebuilt = match spare.locator.get() {
            Some(rebuilt) => rebuilt,
            None => match self.search_here(points, wanted) {
                Ok(found) => return Ok(found),
                Err(error) => {
                    // Building inside `get_or_init` could deadlock with rayon's work stealing.
                    let rebuilt = spare.builder.build(&self.backend.fall_back(error)?, &spare.map);
                    spare.locator.get_or_init(|| rebuilt)
                }
            },
        };
        rebuilt.as_ref().map_err(Clone::clone)?.search_here(points, wanted)
    }

    fn search_here<P: Point>(&self, points: &[P], wanted: Wanted) -> Result<Vec<u32>> {
        if self.backend.kind() == BackendKind::Cpu {
            return Ok(tuned::search(self, points, wanted));
        }
        let point_bytes = size_of::<[P::Coordinate; 2]>();
        let point_format = PointFormat {
            len: 0,
            offset: 0,
            stride: point_bytes as u32 / 4,
            is_wide: (point_bytes > 8).into(),
        };
        let chunk_len = match self.backend.as_gpu() {
            Some(gpu) => gpu.page_len(point_bytes).clamp(1, CHUNK_LEN) as usize,
            None => crate::backend::MAX_LEN as usize / point_bytes,
        };

        let mut all_found = Vec::with_capacity(points.len());
        for chunk in points.chunks(chunk_len) {
            let points = self.backend.upload(words_of(chunk))?;
            let mut found = self.backend.zeroed(chunk.len() as u32)?;
            self.dispatch(point_format, &points, wanted, &mut found)?;
            all_found.extend(self.backend.download(found)?);
        }
        // After a reset, some drivers hand back zeros and report nothing.
        if all_found.contains(&0) {
            return Err(Error::gpu(GpuFault::DeviceLost, "it left some points unanswered"));
        }
        Ok(all_found)
    }

    fn dispatch(
        &self,
        point_format: PointFormat,
        points: &Buffer<u32>,
        wanted: Wanted,
        found: &mut Buffer<u32>,
    ) -> Result<()> {
        let (len, answers) = (found.len(), &self.answers);
        let point_format = PointFormat { len, ..point_format };
        let keep_labels = (wanted == Wanted::Label).into();
        if let Some(grid) = &self.grid {
            let queries = Queries { point_format, points, answers, keep_labels, found };
            self.backend.run(len, locate_grid::Step { grid: grid.bind(), queries })?;
        }
        let queries = Queries { point_format, points, answers, keep_labels, found };
        let is_sparse = self.grid.is_some() && self.backend.kind() == BackendKind::Gpu;
        let turn_len = len.div_ceil(if is_sparse { TURNS } else { 1 });
        self.backend.run(turn_len, locate_tree::Step { tree: self.tree.bind(), queries, turn_len })
    }
}

/// The points' coordinates, packed.
fn words_of<P: Point>(points: &[P]) -> Vec<u32> {
    let stride = size_of::<[P::Coordinate; 2]>() / 4;
    let mut words = vec![0; points.len() * stride];
    words.par_chunks_exact_mut(stride).zip(points).for_each(|(words, point)| {
        words.copy_from_slice(bytemuck::cast_slice(&point.xy()));
    });
    words
}
