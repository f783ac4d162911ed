//! The answers that a [`Locator`](super::Locator) gives.

use std::fmt;
use std::ops::{Index, Range};

use crate::kernels::locate::queries::RELATION_BITS;

/// How a point stands to a polygon. It displays as `outside`, `inside` or `boundary`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Relation {
    /// No polygon has the point.
    Outside = 1,
    /// The point is inside the polygon, and on none of its edges.
    Inside = 2,
    /// The point is on an edge of the polygon.
    Boundary = 3,
}

/// A polygon that has a point, and how it has it; or that no polygon does.
///
/// It is one `u32`: the polygon's number times four, plus the [`Relation`]'s discriminant. No answer
/// is 0, so a zeroed word is one that has not been answered, and does not equal [`Self::OUTSIDE`].
#[derive(Clone, Copy, PartialEq, Eq, Hash, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct Location(u32);

impl Location {
    /// The location of a point that no polygon has.
    pub const OUTSIDE: Self = Self(Relation::Outside as u32);

    pub(crate) fn new(polygon: u32, relation: Relation) -> Self {
        Self(polygon << RELATION_BITS | relation as u32)
    }

    /// The polygon's number, counted from 0 in the map's order.
    #[inline]
    pub fn polygon(self) -> Option<usize> {
        (self.relation() != Relation::Outside).then_some((self.0 >> RELATION_BITS) as usize)
    }

    /// Whether the point is inside that polygon or on its boundary.
    #[inline]
    pub fn relation(self) -> Relation {
        match self.0 % (1 << RELATION_BITS) {
            2 => Relation::Inside,
            3 => Relation::Boundary,
            _ => Relation::Outside,
        }
    }
}

impl Default for Location {
    fn default() -> Self {
        Self::OUTSIDE
    }
}

/// For each point of a batch, every polygon that has it, lowest first.
///
/// Index it by the point's number. A point that no polygon has gets an empty slice.
#[derive(Clone, Default)]
pub struct AllLocations {
    /// Points with equal answers share a list, so deep overlaps do not multiply the memory.
    pub(super) list_of_point: Vec<u32>,
    pub(super) lists: Vec<Range<usize>>,
    pub(super) locations: Vec<Location>,
}

impl AllLocations {
    /// The number of points.
    pub fn len(&self) -> usize {
        self.list_of_point.len()
    }

    /// Whether the batch had no points.
    pub fn is_empty(&self) -> bool {
        self.list_of_point.is_empty()
    }

    /// One point's polygons, if there is such a point. Indexing panics where this is `None`.
    pub fn get(&self, point: usize) -> Option<&[Location]> {
        (point < self.len()).then(|| &self[point])
    }

    /// Each point's polygons, in the order of the points.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Location]> {
        (0..self.len()).map(|point| &self[point])
    }
}

impl Index<usize> for AllLocations {
    type Output = [Location];

    fn index(&self, point: usize) -> &[Location] {
        &self.locations[self.lists[self.list_of_point[point] as usize].clone()]
    }
}

impl PartialEq for AllLocations {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for AllLocations {}

impl fmt::Debug for AllLocations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.polygon() {
            Some(polygon) => write!(f, "{:?}({polygon})", self.relation()),
            None => f.write_str("Outside"),
        }
    }
}

impl Relation {
    /// `outside`, `inside` or `boundary`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Outside => "outside",
            Self::Inside => "inside",
            Self::Boundary => "boundary",
        }
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
