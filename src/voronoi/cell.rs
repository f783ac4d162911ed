//! Computes one Voronoi cell within a box, by half-plane intersection. This runs on the host.
//!
//! The half-planes are the box's four sides, and one for the bisector with each Delaunay neighbour.
//! They are sorted by direction and scanned with a deque, in O(d log d) operations for d
//! neighbours. That scan needs a result that has an area. So if the site is outside the box, it runs in a
//! larger box that has the site, and its result is then clipped by the four sides.
//!
//! The arithmetic is in big integers, and only the corners are rounded. So cells that share a
//! corner give it the same floats.

use std::cmp::Ordering;
use std::collections::VecDeque;

use num_bigint::BigInt;

use crate::geometry::Xy;
use crate::geometry::big::{integers, nearest, signum};

/// The points with `a x + b y <= c`.
struct HalfPlane {
    a: BigInt,
    b: BigInt,
    c: BigInt,
}

impl HalfPlane {
    /// The cross product of the two normals, which is positive for a left turn.
    fn turn_to(&self, other: &Self) -> BigInt {
        &self.a * &other.b - &self.b * &other.a
    }

    /// Compares by the angle of the outward normal, counterclockwise from the x axis.
    fn order(&self, other: &Self) -> Ordering {
        let is_lower = |plane: &Self| (signum(&plane.b), signum(&plane.a)) < (0, 0);
        is_lower(self).cmp(&is_lower(other)).then_with(|| 0.cmp(&signum(&self.turn_to(other))))
    }

    /// For two half-planes that face the same way, whether this one is the smaller.
    fn is_tighter_than(&self, other: &Self) -> bool {
        let size = |plane: &Self| BigInt::from(plane.a.magnitude() + plane.b.magnitude());
        &self.c * size(other) < &other.c * size(self)
    }

    /// Where its edge meets the edge of `next`, which must turn left from it. Returns the
    /// numerators of x and y, and their positive denominator.
    fn corner_with(&self, next: &Self) -> [BigInt; 3] {
        [
            &self.c * &next.b - &self.b * &next.c,
            &self.a * &next.c - &self.c * &next.a,
            self.turn_to(next),
        ]
    }

    /// Whether the corner of two other half-planes is on this one's edge or outside it.
    fn cuts_off(&self, first: &Self, second: &Self) -> bool {
        let [x, y, denominator] = first.corner_with(second);
        &self.a * x + &self.b * y >= &self.c * denominator
    }
}

/// Returns the corners of what the box leaves of the cell, counterclockwise, or none if that has no
/// area. The box must have an area.
pub(super) fn cell(
    site: Xy,
    neighbours: impl Iterator<Item = Xy>,
    [low, high]: [Xy; 2],
) -> Vec<Xy> {
    let (values, exponent) = integers([site, low, high].into_iter().chain(neighbours).flatten());
    let [[x, y], [left, bottom], [right, top], others @ ..] = values.as_chunks().0 else {
        return Vec::new();
    };
    let sides_of = |[left, bottom, right, top]: [&BigInt; 4]| {
        [(1, 0, right.clone()), (0, 1, top.clone()), (-1, 0, -left), (0, -1, -bottom)]
            .map(|(a, b, c)| HalfPlane { a: a.into(), b: b.into(), c })
    };
    let bisector = |[u, v]: &[BigInt; 2]| HalfPlane {
        a: (u - x) * 2,
        b: (v - y) * 2,
        c: u * u + v * v - x * x - y * y,
    };
    let sides = sides_of([left.min(x), bottom.min(y), right.max(x), top.max(y)]);
    let mut planes: Vec<_> = others.iter().map(bisector).chain(sides).collect();
    // Of the half-planes that face the same way, only the tightest is kept.
    planes.sort_by(|p, q| p.order(q).then_with(|| q.is_tighter_than(p).cmp(&p.is_tighter_than(q))));
    planes.dedup_by(|p, q| p.order(q).is_eq());

    // Each new half-plane removes those at either end of the deque that it makes redundant.
    let mut ring = VecDeque::<&HalfPlane>::new();
    for plane in &planes {
        while ring.len() > 1 && plane.cuts_off(ring[ring.len() - 2], ring[ring.len() - 1]) {
            ring.pop_back();
        }
        while ring.len() > 1 && plane.cuts_off(ring[0], ring[1]) {
            ring.pop_front();
        }
        ring.push_back(plane);
    }
    while ring.len() > 3 && ring[0].cuts_off(ring[ring.len() - 2], ring[ring.len() - 1]) {
        ring.pop_back();
    }
    let (mut ring, viewport) = (Vec::from(ring), sides_of([left, bottom, right, top]));
    for side in viewport.iter().filter(|side| &side.a * x + &side.b * y > side.c) {
        ring = clipped(&ring, side);
    }

    let corner = |i: usize| {
        let [x, y, denominator] = ring[i].corner_with(ring[(i + 1) % ring.len()]);
        [x, y].map(|value| nearest(&value, &denominator, exponent))
    };
    // Rounding can make neighbouring corners equal.
    let mut corners = Vec::from_iter((0..ring.len()).map(corner));
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    corners
}

/// Clips a convex polygon, given by the half-planes of its edges in order. An edge stays if one of its
/// ends is strictly inside `side`, so nothing stays of a polygon that only touches it.
fn clipped<'a>(ring: &[&'a HalfPlane], side: &'a HalfPlane) -> Vec<&'a HalfPlane> {
    let len = ring.len();
    let starts_inside =
        Vec::from_iter((0..len).map(|i| !side.cuts_off(ring[(i + len - 1) % len], ring[i])));
    let mut kept = Vec::new();
    for (i, &edge) in ring.iter().enumerate() {
        match (starts_inside[i], starts_inside[(i + 1) % len]) {
            (false, false) => {}
            (true, false) => kept.extend([edge, side]),
            (_, true) => kept.push(edge),
        }
    }
    kept
}
