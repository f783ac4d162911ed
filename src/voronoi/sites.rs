//! Drops repeated sites, and sorts the others along a Hilbert curve.
//!
//! The curve runs through the sites' ranks in x and y, so this takes three sorts: by x, by y, and
//! by index on the curve. All three orders are kept, since a query finds its own index on the curve
//! by searching them.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Error, Result, within_limit};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::curve::Curve;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Natural;
use crate::kernels::voronoi::{gather_sites, key_by_curve, key_by_y};
use crate::primitives::arrange::distinct;
use crate::primitives::sort::sorted;

const MAX_SITES: u32 = 1 << 26;

/// The distinct sites. A *vertex* is a site's index in the order along the curve.
pub(super) struct Sites {
    pub(super) curve: Curve,
    /// Sorted by x and then by y. Each id is the site's number in the input.
    pub(super) by_x: Buffer<Endpoint>,
    /// Sorted by y. Each tag is an index into `by_x`.
    pub(super) by_y: Buffer<Mark>,
    /// Sorted by index on the curve, which is the key. Each value is an index into `by_x`.
    pub(super) by_curve: Buffer<Keyed>,
    /// Each vertex's point.
    pub(super) vertices: Buffer<Xy>,
    /// Each vertex's number in the input. For a repeated site, it is the lowest.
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
        Self::of_numbered(backend, numbered.collect())
    }

    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn of_numbered(backend: &Backend, numbered: Vec<Endpoint>) -> Result<Self> {
        let by_x = merge_sorted(
            backend,
            Natural::new(),
            backend.upload(numbered)?,
            Schedule::LevelByLevel,
        )?;
        let (by_x, _) = distinct(backend, Natural::new(), &by_x)?;

        // The curve's grid has about 16 cells for each site, so few sites share a cell.
        let (len, rank_bits) = (by_x.len(), by_x.len().next_power_of_two().ilog2());
        let bits = (rank_bits / 2 + 2).min(rank_bits);
        let curve = Curve { dropped_bits: rank_bits - bits, bits };

        let mut by_y = backend.zeroed(len)?;
        backend.run(len, key_by_y::Step { by_x: &by_x, by_y: &mut by_y })?;
        let by_y = merge_sorted(backend, Natural::new(), by_y, Schedule::LevelByLevel)?;

        let mut by_curve = backend.zeroed(len)?;
        backend.run(len, key_by_curve::Step { curve, by_y: &by_y, by_curve: &mut by_curve })?;
        let by_curve = sorted(backend, by_curve, (1 << (2 * bits)) - 1)?;

        let (mut vertices, mut numbers) = (backend.zeroed(len)?, backend.zeroed(len)?);
        let step = gather_sites::Step {
            by_x: &by_x,
            by_curve: &by_curve,
            vertices: &mut vertices,
            numbers: &mut numbers,
        };
        backend.run(len, step)?;
        Ok(Self { curve, by_x, by_y, by_curve, vertices, numbers })
    }

    pub(super) fn len(&self) -> u32 {
        self.vertices.len()
    }

    pub(super) fn bytes(&self) -> usize {
        self.by_x.bytes()
            + self.by_y.bytes()
            + self.by_curve.bytes()
            + self.vertices.bytes()
            + self.numbers.bytes()
    }
}
