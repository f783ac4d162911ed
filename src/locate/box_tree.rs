//! A bounding volume hierarchy over the runs of a map's edges, and the search of it.
//!
//! The runs are sorted along a Hilbert curve, and a balanced binary tree over that order holds their
//! boxes, in the true coordinates. Building takes a radix sort and O(log n) steps, and linear space. A
//! search is branch and bound. It usually takes O(log n) time, but visits every edge that is about as
//! near as the nearest, as all are from the centre of a circle.

use rayon::prelude::*;

use super::method::rings_of;
use super::waiting::download;
use crate::backend::{Backend, Buffer};
use crate::error::{Error, GpuFault, Result};
use crate::geometry::float::power_of_two;
use crate::geometry::{Map, Xy};
use crate::kernels::locate::method::grid::rings::Rings;
use crate::kernels::locate::nearest::bounding_box::{BoundingBox, Leaf};
use crate::kernels::locate::nearest::search::{NO_FEATURE, QueryState};
use crate::kernels::locate::nearest::{fill_leaves, join_boxes, key_runs, search};
use crate::kernels::shared::curve::Curve;
use crate::kernels::shared::lattice::{Lattice, finest_exponent};
use crate::primitives::sort::sorted;

/// The lattice has up to 2^29 units, and the curve tells apart 2^16 steps of those on each axis.
const CURVE: Curve = Curve { dropped_bits: 13, bits: 16 };

/// The curve that orders the points of a batch. A coarse order is enough.
const QUERY_CURVE: Curve = Curve { dropped_bits: 19, bits: 10 };

/// The points of one dispatch on a GPU. Each may loop for long, so they are few.
const GPU_CHUNK_LEN: usize = 1 << 15;

pub(super) struct BoxTree {
    lattice: Lattice,
    vertices: Buffer<Xy>,
    leaves: Buffer<Leaf>,
    boxes: Buffer<BoundingBox>,
}

impl BoxTree {
    pub(super) fn new(backend: &Backend, map: &Map) -> Result<Self> {
        let ((rings, count), vertices) = (rings_of(map)?, backend.upload_shared(map.vertices())?);
        let (mut runs, mut keys) =
            (backend.for_overwriting(count)?, backend.for_overwriting(count)?);
        let rings = backend.upload(rings)?;
        let lattice = square_lattice(map.bounds().unwrap_or_default());
        let step = key_runs::Step {
            lattice,
            curve: CURVE,
            rings: Rings::of(&rings),
            vertices: &vertices,
            runs: &mut runs,
            keys: &mut keys,
        };
        backend.run(count, step)?;

        let order = &sorted(backend, keys, u32::MAX)?;
        let (mut leaves, mut boxes) =
            (backend.for_overwriting(count)?, backend.for_overwriting(2 * count)?);
        let step = fill_leaves::Step {
            leaf_count: count,
            vertices: &vertices,
            runs: &runs,
            order,
            leaves: &mut leaves,
            boxes: &mut boxes,
        };
        backend.run(count, step)?;
        for first_node in (0..count.next_power_of_two().ilog2()).rev().map(|level| 1 << level) {
            let len = count.min(2 * first_node) - first_node;
            backend.run(len, join_boxes::Step { first_node, boxes: &mut boxes })?;
        }
        Ok(Self { lattice, vertices, leaves, boxes })
    }

    /// Some positions in `points`, sorted on the host so that near points follow each other. Their
    /// searches then take the same branches and read the same boxes.
    pub(super) fn in_search_order(&self, points: &[Xy], positions: Vec<usize>) -> Vec<usize> {
        let key = |i: usize| (QUERY_CURVE.index(self.lattice.snap(points[i])), i);
        let mut keyed: Vec<_> = positions.into_par_iter().map(key).collect();
        keyed.par_sort_unstable_by_key(|&(key, _)| key);
        keyed.into_iter().map(|(_, i)| i).collect()
    }

    /// The state in which the search of each of some finite points ends.
    pub(super) async fn search(
        &self,
        backend: &Backend,
        points: impl Iterator<Item = Xy>,
        reach: f64,
    ) -> Result<Vec<QueryState>> {
        let (node, a) = (self.leaves.len().min(1), NO_FEATURE);
        let mut all = Vec::from_iter(points.map(|point| QueryState {
            point,
            node,
            a,
            ..QueryState::default()
        }));
        if backend.as_gpu().is_none() {
            return backend.download(self.advanced(backend, all, reach)?);
        }
        // After each dispatch, the host sets aside the points whose search has ended.
        let mut unfinished = Vec::from_iter(0..all.len());
        while !unfinished.is_empty() {
            for chosen in unfinished.chunks(GPU_CHUNK_LEN) {
                let states = chosen.iter().map(|&i| all[i]).collect();
                let states = download(backend, self.advanced(backend, states, reach)?).await?;
                for (&i, state) in chosen.iter().zip(states) {
                    if state.node != 0 && state == all[i] {
                        return Err(Error::gpu(GpuFault::DeviceLost, "a search made no progress"));
                    }
                    all[i] = state;
                }
            }
            unfinished.retain(|&i| all[i].node != 0);
        }
        Ok(all)
    }

    fn advanced(
        &self,
        backend: &Backend,
        states: Vec<QueryState>,
        reach: f64,
    ) -> Result<Buffer<QueryState>> {
        let (Self { vertices, leaves, boxes, .. }, mut states) = (self, backend.upload(states)?);
        let (len, leaf_count, reach) = (states.len(), leaves.len(), [reach, 0.0]);
        backend.run(
            len,
            search::Step { leaf_count, reach, vertices, leaves, boxes, states: &mut states },
        )?;
        Ok(states)
    }

    /// The memory that it adds. On rayon the vertices are the map's.
    pub(super) fn bytes(&self, backend: &Backend) -> usize {
        let vertices = if backend.as_gpu().is_some() { self.vertices.bytes() } else { 0 };
        vertices + self.leaves.bytes() + self.boxes.bytes()
    }
}

/// A lattice with one scale for both axes, since that is how distances are measured.
fn square_lattice([low, high]: [Xy; 2]) -> Lattice {
    let exponent = finest_exponent(low[0], high[0]).min(finest_exponent(low[1], high[1]));
    Lattice::new(low.map(|it| (it * power_of_two(exponent)) as i64), [exponent; 2])
}
