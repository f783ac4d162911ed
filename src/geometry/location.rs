//! Where a point is in a map. The twin of `shaders/locate/location.wgsl`.

use std::fmt;

/// A [`Location`] is one word: a polygon's number, and then this many bits for the relation.
pub(crate) const RELATION_BITS: u32 = 2;

/// The word of [`Location::OUTSIDE`].
pub(crate) const OUTSIDE: u32 = Relation::Outside as u32;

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
    pub const OUTSIDE: Self = Self(OUTSIDE);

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

/// A `Location` word as a number that sorts by polygon, with the boundary before the inside, and
/// with [`OUTSIDE`] last.
#[inline(always)]
pub(crate) fn rank_of(word: u32) -> u32 {
    (word ^ 1).wrapping_sub(1)
}

/// The inverse of [`rank_of`].
#[inline(always)]
pub(crate) fn word_of_rank(rank: u32) -> u32 {
    rank.wrapping_add(1) ^ 1
}

/// Of two `Location` words, the one with the lower polygon. Within one polygon, the boundary wins.
#[inline(always)]
pub(crate) fn lower_of(a: u32, b: u32) -> u32 {
    word_of_rank(rank_of(a).min(rank_of(b)))
}
