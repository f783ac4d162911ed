//! One Voronoi cell within a box, in big integers. This runs on the host.
//!
//! Only its corners are rounded, so cells that share a corner give it the same floats.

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
    fn turn_to(&self, other: &Self) -> BigInt {
        &self.a * &other.b - &self.b * &other.a
    }

    /// By the angle of the normal.
    fn order(&self, other: &Self) -> Ordering {
        let is_lower = |plane: &Self| (signum(&plane.b), signum(&plane.a)) < (0, 0);
        is_lower(self).cmp(&is_lower(other)).then_with(|| 0.cmp(&signum(&self.turn_to(other))))
    }

    /// Of two that face the same way, whether this one leaves out more.
    fn is_tighter_than(&self, other: &Self) -> bool {
        let size = |plane: &Self| BigInt::from(plane.a.magnitude() + plane.b.magnitude());
        &self.c * size(other) < &other.c * size(self)
    }

    /// Where its edge meets that of one that turns left from it: x and y, over a positive whole.
    fn corner_with(&self, next: &Self) -> [BigInt; 3] {
        [
            &self.c * &next.b - &self.b * &next.c,
            &self.a * &next.c - &self.c * &next.a,
            self.turn_to(next),
        ]
    }

    /// Whether the corner of two others is on its edge or beyond it.
    fn cuts_off(&self, first: &Self, second: &Self) -> bool {
        let [x, y, whole] = first.corner_with(second);
        &self.a * x + &self.b * y >= &self.c * whole
    }
}

/// Its corners, counterclockwise. The box has an area and has the site, so the cell has an area too.
pub(super) fn cell(
    site: Xy,
    neighbours: impl Iterator<Item = Xy>,
    [low, high]: [Xy; 2],
) -> Vec<Xy> {
    let (values, exponent) = integers([site, low, high].into_iter().chain(neighbours).flatten());
    let [[x, y], [left, bottom], [right, top], others @ ..] = values.as_chunks().0 else {
        return Vec::new();
    };
    let sides = [(1, 0, right.clone()), (0, 1, top.clone()), (-1, 0, -left), (0, -1, -bottom)];
    let bisector = |[u, v]: &[BigInt; 2]| HalfPlane {
        a: (u - x) * 2,
        b: (v - y) * 2,
        c: u * u + v * v - x * x - y * y,
    };
    let sides = sides.map(|(a, b, c)| HalfPlane { a: a.into(), b: b.into(), c });
    let mut planes: Vec<_> = others.iter().map(bisector).chain(sides).collect();
    planes.sort_by(|p, q| p.order(q).then_with(|| q.is_tighter_than(p).cmp(&p.is_tighter_than(q))));
    planes.dedup_by(|p, q| p.order(q).is_eq());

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
    let corner = |i: usize| {
        let [x, y, whole] = ring[i].corner_with(ring[(i + 1) % ring.len()]);
        [x, y].map(|value| nearest(&value, &whole, exponent))
    };
    (0..ring.len()).map(corner).collect()
}
