//! The distinct sites, in order along a Hilbert curve.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Error, Result, within_limit};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::kernels::voronoi::curve::Curve;
use crate::kernels::voronoi::gather_sites;
use crate::kernels::voronoi::gather_sites::{GATHER, MARK, PLACE};
use crate::primitives::arrange::distinct;
use crate::primitives::sort::sorted;

const MAX_SITES: u32 = 1 << 26;

/// [`sites_arrange`] explains the three orders.
pub(super) struct Sites {
    pub(super) curve: Curve,
    pub(super) by_x: Buffer<Endpoint>,
    pub(super) by_y: Buffer<Mark>,
    pub(super) by_place: Buffer<Keyed>,
    /// Along the curve, each one's point and the lowest number that it was given under.
    pub(super) vertices: Buffer<Xy>,
    pub(super) numbers: Buffer<u32>,
}

impl Sites {
    pub(super) fn new(backend: &Backend, sites: &[impl Point]) -> Result<Self> {
        within_limit(sites.len(), MAX_SITES, "sites")?;
        if let Some(number) = sites.iter().position(|site| !is_finite(plain(site))) {
            return Err(Error::NonFinite { what: "site", number });
        }
        let numbered = sites.iter().zip(0..).map(|(site, id)| Endpoint {
            at: plain(site),
            id,
            ..Endpoint::default()
        });
        let by_x = merge_sorted(
            backend,
            Natural::new(),
            backend.upload(numbered.collect())?,
            Schedule::LevelByLevel,
        )?;
        let (by_x, _) = distinct(backend, Natural::new(), &by_x)?;

        // About 16 cells to a site.
        let (len, rank_bits) = (by_x.len(), by_x.len().next_power_of_two().ilog2());
        let bits = (rank_bits / 2 + 2).min(rank_bits);
        let curve = Curve { dropped_bits: rank_bits - bits, bits };
        let (mut by_y, mut by_place) = (backend.zeroed(len)?, backend.zeroed(len)?);
        let (mut vertices, mut numbers) = (backend.zeroed(len)?, backend.zeroed(len)?);
        let mut run = |stage, by_y: &mut _, by_place: &mut _| {
            let step = gather_sites::Step {
                stage,
                curve,
                by_x: &by_x,
                by_y,
                by_place,
                vertices: &mut vertices,
                numbers: &mut numbers,
            };
            backend.run(len, step)
        };
        run(MARK, &mut by_y, &mut by_place)?;
        by_y = merge_sorted(backend, Natural::new(), by_y, Schedule::LevelByLevel)?;
        run(PLACE, &mut by_y, &mut by_place)?;
        by_place = sorted(backend, by_place, (1 << (2 * bits)) - 1)?;
        run(GATHER, &mut by_y, &mut by_place)?;
        Ok(Self { curve, by_x, by_y, by_place, vertices, numbers })
    }

    pub(super) fn len(&self) -> u32 {
        self.vertices.len()
    }

    pub(super) fn bytes(&self) -> usize {
        self.by_x.bytes()
            + self.by_y.bytes()
            + self.by_place.bytes()
            + self.vertices.bytes()
            + self.numbers.bytes()
    }
}
