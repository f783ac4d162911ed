//! What each form provides, and what its results mean.

use crate::geometry::Xy;
use crate::kernels::locate::method::grid::run::SnappedRun;

/// Adding this, 1.5 × 2^52, to a float below 2^51 rounds it to an integer, which is then in the low
/// bits of the sum. Unlike a conversion, that is one vector instruction everywhere.
pub(crate) const ROUNDER: f64 = (3_u64 << 51) as f64;

/// Work that is compiled once for each form. `run` must be `#[inline(always)]`, so that all of it gets
/// the form's instructions.
pub(crate) trait Job {
    fn run(self, operations: impl Operations);
}

pub(crate) trait Operations {
    /// The filter: tests a lattice point against the edges of a run.
    fn signs(&self, run: &SnappedRun, point: [i32; 2]) -> Signs;

    /// Takes eight points to the nearest lattice points within the top table. A NaN goes to its border.
    fn snap(&self, snapping: &Snapping, points: &[Xy; 8]) -> Snapped;

    /// A bit for each of eight words of cells that is not an answer.
    fn unanswered(&self, words: &[u32; 8]) -> u32;
}

/// What the filter finds. Bit `k` of a mask is for vertex `k`, or for the edge that starts there.
#[derive(Clone, Copy)]
pub(crate) struct Signs {
    /// The vertices that are above the point.
    pub(crate) above: u32,
    /// The edges that cross the ray that goes left from the point.
    pub(crate) crossings: u32,
    /// The point is so near an edge that `crossings` may be wrong, for the snapped edge or the true one.
    pub(crate) is_in_doubt: bool,
}

/// A grid's lattice and top table, in the form that [`Operations::snap`] takes.
pub(crate) struct Snapping {
    /// A coordinate times `scale`, plus `shift`, is [`ROUNDER`] plus its position on the lattice.
    pub(crate) scale: Xy,
    pub(crate) shift: Xy,
    /// [`ROUNDER`] plus the last position in the top table.
    pub(crate) last: Xy,
    pub(crate) top_bits: u32,
    pub(crate) columns: u32,
}

/// Eight lattice points, and the number of each one's cell in the top table.
pub(crate) struct Snapped {
    pub(crate) x: [u32; 8],
    pub(crate) y: [u32; 8],
    pub(crate) cells: [u32; 8],
}

/// The three operations as closures. A closure that is made in a function with target features has
/// those features too, and may be called without `unsafe`.
pub(super) struct Functions<F, G, H>(pub(super) F, pub(super) G, pub(super) H);

impl<F, G, H> Operations for Functions<F, G, H>
where
    F: Fn(&SnappedRun, [i32; 2]) -> Signs,
    G: Fn(&Snapping, &[Xy; 8]) -> Snapped,
    H: Fn(&[u32; 8]) -> u32,
{
    #[inline(always)]
    fn signs(&self, run: &SnappedRun, point: [i32; 2]) -> Signs {
        self.0(run, point)
    }

    #[inline(always)]
    fn snap(&self, snapping: &Snapping, points: &[Xy; 8]) -> Snapped {
        self.1(snapping, points)
    }

    #[inline(always)]
    fn unanswered(&self, words: &[u32; 8]) -> u32 {
        self.2(words)
    }
}
