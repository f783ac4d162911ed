//! Indexes for orthogonal search, which are built once and then queried in batches.
//!
//! The three public types check their input, and describe it to one [`MultilevelTree`] as bounds on
//! each axis. `structure` explains how that works.

mod axis;
mod catalog;
mod cooperative;
mod layers;
mod lists;
mod probes;
mod structure;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

pub use lists::Lists;

use super::input::{boxed, check_boxes, check_points, ordinal_of};
use crate::backend::{Backend, Team};
use crate::error::Result;
use crate::geometry::{Coordinate, Point};
use structure::{Bounds, MultilevelTree};

/// An index over points of `D` dimensions, for finding those that lie in closed boxes. A box is
/// given as its least and its greatest corner. Coordinates may be infinite.
///
/// It is a layered range tree. In the plane it takes O(n log n) space and O(log n) time for a
/// query, and each further dimension multiplies both by log n.
///
/// ```
/// use geocascade::{Backend, orthogonal::RangeIndex};
///
/// let index = RangeIndex::new(&Backend::cpu(), &[[0.0, 0.0], [1.0, 2.0], [3.0, 1.0]])?;
/// let boxes = [[[0.0, 0.0], [3.0, 1.0]], [[1.0, 2.0], [1.0, 2.0]]];
/// assert_eq!(index.count(&boxes)?, [2, 1]);
/// assert_eq!(index.retrieve(&boxes)?.get(1), Some(&[1][..]));
///
/// let (catalog, ranges) = (index.catalog()?, index.ranges(&boxes[1..])?);
/// assert_eq!(catalog[ranges.items()[0].clone()], [1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct RangeIndex<const D: usize>(Arc<MultilevelTree>);

/// An index over closed boxes of `D` dimensions, for finding those that contain a point. A box is
/// given as its least and its greatest corner. Coordinates may be infinite.
///
/// In the plane it takes O(n log n) space and O(log² n) time for a query, and each further
/// dimension multiplies both by log n.
///
/// ```
/// use geocascade::{Backend, orthogonal::EnclosureIndex};
///
/// let index = EnclosureIndex::new(&Backend::cpu(), &[[[0.0, 0.0], [2.0, 2.0]], [[2.0, 1.0], [5.0, 5.0]]])?;
/// assert_eq!(index.count(&[[2.0, 2.0], [9.0, 0.0]])?, [2, 0]);
/// assert_eq!(index.retrieve(&[[3.0, 3.0]])?.items(), [1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct EnclosureIndex<const D: usize>(Arc<MultilevelTree>);

/// An index over vertical segments, for finding those that share a point with a horizontal one. For
/// the other way round, swap x and y. Coordinates may be infinite.
///
/// It takes O(n log n) space, and O(log n) time a query.
///
/// ```
/// use geocascade::{Backend, orthogonal::SegmentIndex};
///
/// let index = SegmentIndex::new(&Backend::cpu(), &[[[1.0, 0.0], [1.0, 2.0]], [[3.0, 5.0], [3.0, 2.0]]])?;
/// assert_eq!(index.count(&[[[0.0, 2.0], [3.0, 2.0]]])?, [2]);
/// assert_eq!(index.retrieve(&[[[9.0, 4.0], [0.0, 4.0]]])?.items(), [1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Clone)]
pub struct SegmentIndex(Arc<MultilevelTree>);

/// Checks points, and gives their bounds. The structure needs two axes, so a single one is used
/// twice, which changes no answer.
fn of_points<C: Coordinate, const D: usize>(points: &[[C; D]]) -> Result<impl Bounds> {
    const { assert!(D > 0, "a point needs a coordinate") };
    check_points(points, "point")?;
    Ok(move |i: usize, axis: usize, _| ordinal_of(points[i][axis % D]))
}

fn of_boxes<C: Coordinate, const D: usize>(boxes: &[[[C; D]; 2]]) -> Result<impl Bounds> {
    const { assert!(D > 0, "a box needs an axis") };
    check_boxes(boxes)?;
    Ok(move |i: usize, axis: usize, side: usize| ordinal_of(boxes[i][side][axis % D]))
}

/// Checks that segments do not extend along `flat_axis`, and gives their bounds.
fn of_segments<P: Point>(
    segments: &[[P; 2]],
    flat_axis: usize,
    fault: &'static str,
) -> Result<impl Bounds> {
    let boxes = boxed(segments, "segment", |spans| spans[flat_axis].then_some(fault))?;
    Ok(move |i: usize, axis: usize, side: usize| ordinal_of(boxes[i][side][axis]))
}

fn of_horizontals<P: Point>(segments: &[[P; 2]]) -> Result<impl Bounds> {
    of_segments(segments, 1, "is not horizontal")
}

fn of_verticals<P: Point>(segments: &[[P; 2]]) -> Result<impl Bounds> {
    of_segments(segments, 0, "is not vertical")
}

/// Defines the methods that the three indexes share, each for its own types of item and query.
///
/// `extents` says on which axes an item is an interval rather than a point, and `made_of` is the
/// trait that bounds `C`. The function after each type checks a list of that type and gives its
/// bounds.
macro_rules! calls {
    ($index:ident $(<$dimensions:ident>)?, $extents:expr, $made_of:ident, $item:ty: $item_bounds:ident, $query:ty: $bounds:ident) => {
        impl$(<const $dimensions: usize>)? $index$(<$dimensions>)? {
            /// Builds the index. An item's number is its position in `items`.
            ///
            /// # Errors
            /// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN,
            /// [`Error::Misshapen`](crate::Error::Misshapen) for an inverted box or a slanted
            /// segment, and [`Error::TooLarge`](crate::Error::TooLarge) if it would have more than
            /// 2²⁹ entries.
            pub fn new<C: $made_of>(backend: &Backend, items: &[$item]) -> Result<Self> {
                Self::with_team(backend, items, Team::of(1))
            }

            /// Builds an index in which a team of processors searches the tree of the last axis,
            /// several levels at a time. One query then takes less time on a PRAM, but the index
            /// needs more work and space.
            ///
            /// # Errors
            /// As for [`Self::new`].
            pub fn with_team<C: $made_of>(backend: &Backend, items: &[$item], team: Team) -> Result<Self> {
                MultilevelTree::new(backend, items.len(), &$extents, team, &$item_bounds(items)?).map(Arc::new).map(Self)
            }

            /// How many items each query finds. The time does not depend on the counts.
            ///
            /// # Errors
            /// [`Error::NonFinite`](crate::Error::NonFinite) or
            /// [`Error::Misshapen`](crate::Error::Misshapen), which name the query.
            pub fn count<C: $made_of>(&self, queries: &[$query]) -> Result<Vec<u32>> {
                self.0.count(queries.len(), &$bounds(queries)?)
            }

            /// The numbers of the items that each query finds, in an order that is the same on
            /// every backend.
            ///
            /// # Errors
            /// As for [`Self::count`], and [`Error::TooLarge`](crate::Error::TooLarge) for more
            /// than 2²⁸ in all, which is found before any memory is allocated for them.
            pub fn retrieve<C: $made_of>(&self, queries: &[$query]) -> Result<Lists<u32>> {
                self.0.retrieve(queries.len(), &$bounds(queries)?)
            }

            /// The items that each query finds, as a few ranges of [`Self::catalog`]. The time does
            /// not depend on how many items the ranges hold.
            ///
            /// # Errors
            /// As for [`Self::retrieve`].
            pub fn ranges<C: $made_of>(&self, queries: &[$query]) -> Result<Lists<Range<usize>>> {
                self.0.ranges(queries.len(), &$bounds(queries)?)
            }

            /// A copy of the list of item numbers that [`Self::ranges`] refers to.
            ///
            /// # Errors
            /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
            pub fn catalog(&self) -> Result<Vec<u32>> {
                self.0.catalog()
            }

            /// The memory that the index holds, in bytes.
            pub fn index_bytes(&self) -> usize {
                self.0.bytes()
            }
        }

        impl$(<const $dimensions: usize>)? fmt::Debug for $index$(<$dimensions>)? {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($index)).field("items", &self.0.len()).finish_non_exhaustive()
            }
        }
    };
}

calls!(RangeIndex<D>, vec![false; D.max(2)], Coordinate, [C; D]: of_points, [[C; D]; 2]: of_boxes);
calls!(EnclosureIndex<D>, vec![true; D.max(2)], Coordinate, [[C; D]; 2]: of_boxes, [C; D]: of_points);
calls!(SegmentIndex, [false, true], Point, [C; 2]: of_verticals, [C; 2]: of_horizontals);
