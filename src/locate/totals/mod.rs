//! The sum, mean, least and greatest of a value for each polygon. `docs/totals.md` gives the method.
//!
//! `calls` has the calls that make totals, and `adding` the steps that they take on a backend. The host
//! keeps a `total` for each polygon, whose `exact_sum` is rounded only when it is read.

mod adding;
mod bytes;
mod calls;
mod exact_sum;
mod total;

use std::fmt;

use foldhash::HashMap;
pub use total::Total;

/// The [`Total`] of a value in each polygon, from [`Locator::totals`](crate::Locator::totals) or
/// [`Totals::of`]. The default has no values.
///
/// Sums are kept exactly, and rounded once when they are read. So no result depends on the backend, the
/// threads, the order of the points, or how they were split into batches and [merged](Self::merge).
/// A value that is NaN counts as missing, and is skipped.
///
/// Only the polygons that have a value take any memory, so a small batch is cheap on a large map.
///
/// ```
/// use geocascade::{Backend, Locator, Map};
///
/// let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
/// let locator = Locator::new(&Backend::auto(), &map)?;
///
/// let mut totals = locator.totals(&[[1.0, 1.0], [2.0, 1.0]], &[1e100, 3.0])?;
/// totals.merge(&locator.totals(&[[1.0, 2.0], [9.0, 9.0]], &[-1e100, 5.0])?);
/// let total = totals.get(0);
/// assert_eq!((total.count(), total.sum(), total.mean()), (3, 3.0, Some(1.0)));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Totals {
    /// Where each polygon's total is. The totals are not in the table itself, which has many empty
    /// slots.
    places: HashMap<u32, u32>,
    totals: Vec<Total>,
}

impl Totals {
    /// The total of one polygon. Its count is zero if the polygon has no values, or does not exist.
    pub fn get(&self, polygon: usize) -> &Total {
        static EMPTY: Total = Total::EMPTY;
        let place = u32::try_from(polygon).ok().and_then(|polygon| self.places.get(&polygon));
        place.map_or(&EMPTY, |&place| &self.totals[place as usize])
    }

    /// The polygons that have any values, lowest first, each with its total.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (usize, &Total)> {
        let mut places = Vec::from_iter(self.places.iter().map(|(&polygon, &at)| (polygon, at)));
        places.sort_unstable();
        places.into_iter().map(|(polygon, at)| (polygon as usize, &self.totals[at as usize]))
    }

    /// Adds the values of `other`, in time proportional to the number of polygons that it has.
    pub fn merge(&mut self, other: &Self) {
        for (&polygon, &place) in &other.places {
            self.entry(polygon).merge(&other.totals[place as usize]);
        }
    }

    /// The total of a polygon, to which the caller must add a value.
    #[inline]
    fn entry(&mut self, polygon: u32) -> &mut Total {
        let place = *self.places.entry(polygon).or_insert_with(|| {
            self.totals.push(Total::EMPTY);
            (self.totals.len() - 1) as u32
        });
        &mut self.totals[place as usize]
    }
}

impl PartialEq for Totals {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl fmt::Debug for Totals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

#[test]
fn a_total_is_as_small_as_the_docs_say() {
    assert!(size_of::<Total>() <= 64);
}
