//! A triangle of Kirkpatrick's hierarchy, and the records that it links to.
//!
//! A link is twice the offset of a record, plus one for a fan. A fan is a vertex that was removed: its
//! degree, itself, and for each triangle around it, counterclockwise, the next corner and the link. The
//! other records are the finest triangles: three corners and a label.

use crate::backend::step::record;

record! {
    /// Its corners are counterclockwise.
    struct Facet {
        a: u32,
        b: u32,
        c: u32,
        link: u32,
    }
}

/// At least half the vertices of a planar graph have no higher degree.
pub(crate) const MAX_FAN: u32 = 8;

impl Facet {
    #[inline(always)]
    pub(crate) fn corner(self, number: u32) -> u32 {
        [self.a, self.b, self.c][number as usize % 3]
    }
}
