//! The distance from a point to a vertex or to a line, and the exact order of two such distances. The
//! twin of `shaders/shared/exact/feature_distance.wgsl`.
//!
//! A squared distance is a fraction of polynomials in the coordinates, so two are compared by the sign
//! of a polynomial of degree six. Bounds in `f64` settle nearly all comparisons. Double-doubles settle
//! most others, and big integers the rest.

use num_bigint::BigInt;

use super::Xy;
use super::big::{common_scale, nearest, signum};
use super::double_double::DoubleDouble;
use super::orientation::{estimate, turn};

/// The distance from `point` to the line through `a` and `b` or, if those are equal, to `a`.
#[derive(Clone, Copy)]
pub(crate) struct Distance {
    pub(crate) point: Xy,
    pub(crate) a: Xy,
    pub(crate) b: Xy,
}

/// `SLACK` covers the roundings of a bound, and `TINY` what underflow loses.
const SLACK: f64 = 16.0 * f64::EPSILON;
const TINY: f64 = f64::MIN_POSITIVE;

/// Whether the nearest point of a segment to `point` is strictly between its ends.
#[inline]
pub(crate) fn is_beside(point: Xy, a: Xy, b: Xy) -> bool {
    // A dot product is the cross product with the second vector turned left.
    let turned = |[x, y]: Xy| [-y, x];
    turn(a, b, turned(a), turned(point)) > 0 && turn(b, a, turned(b), turned(point)) > 0
}

/// Bounds on the squared length of a vector whose coordinates have each been rounded once.
#[inline(always)]
pub(crate) fn squared_length_bounds([x, y]: Xy) -> [f64; 2] {
    let square = x * x + y * y;
    [square * (1.0 - SLACK) - TINY, square * (1.0 + SLACK) + TINY]
}

/// The parts of a squared distance in double-doubles.
struct Refined {
    numerator: DoubleDouble,
    denominator: DoubleDouble,
    /// What the error of the numerator is relative to.
    size: f64,
}

impl Distance {
    /// A distance of this length.
    pub(crate) fn of_length(length: f64) -> Self {
        Self { point: [length, 0.0], a: [0.0; 2], b: [0.0; 2] }
    }

    /// A lower and an upper bound on its square.
    #[inline(always)]
    pub(crate) fn bounds(self) -> [f64; 2] {
        let Self { point, a, b } = self;
        if a == b {
            return squared_length_bounds([point[0] - a[0], point[1] - a[1]]);
        }
        let ((cross, size), [dx, dy]) = (estimate(a, b, a, point), [b[0] - a[0], b[1] - a[1]]);
        let length = dx * dx + dy * dy;
        if !(size < 1e80 && (1e-140..1e140).contains(&length)) {
            return [0.0, f64::INFINITY];
        }
        let (low, high) = ((cross.abs() - SLACK * size).max(0.0), cross.abs() + SLACK * size);
        [
            (low * low - TINY) / length * (1.0 - SLACK) - TINY,
            (high * high + TINY) / length * (1.0 + SLACK) + TINY,
        ]
    }

    /// -1 if it is less than `other`, 1 if it is greater, and otherwise 0. Both must be finite. It is
    /// exact, and slow beside [`Self::bounds`].
    pub(crate) fn compare(self, other: Self) -> i32 {
        let is_same =
            [self.a, self.b] == [other.a, other.b] || [self.a, self.b] == [other.b, other.a];
        if is_same && self.point == other.point {
            return 0;
        }
        if let Some((s, t)) = self.refined().zip(other.refined()) {
            let difference = (s.numerator * t.denominator - t.numerator * s.denominator).high;
            if difference.abs()
                > 1e-27 * (s.size * t.denominator.high + t.size * s.denominator.high)
            {
                return if difference < 0.0 { -1 } else { 1 };
            }
        }
        let coordinates = [self, other].map(|it| [it.point, it.a, it.b]);
        let (integers, _) = common_scale::<12>(bytemuck::cast(coordinates));
        let [s, t] = [&integers[..6], &integers[6..]].map(Exact::of);
        signum(&(s.numerator() * t.denominator() - t.numerator() * s.denominator()))
    }

    /// `point - a` and `b - a`, exactly, unless they are so large or small that products of six could
    /// overflow or underflow.
    #[inline(always)]
    fn offsets(self) -> Option<[[DoubleDouble; 2]; 2]> {
        let from_a =
            |to: Xy| [DoubleDouble::sum(to[0], -self.a[0]), DoubleDouble::sum(to[1], -self.a[1])];
        let offsets = [from_a(self.point), from_a(self.b)];
        let is_safe = |it: &DoubleDouble| it.high == 0.0 || (1e-30..1e30).contains(&it.high.abs());
        offsets.as_flattened().iter().all(is_safe).then_some(offsets)
    }

    fn refined(self) -> Option<Refined> {
        let [[x, y], [dx, dy]] = self.offsets()?;
        if self.a == self.b {
            let numerator = x * x + y * y;
            return Some(Refined {
                numerator,
                denominator: DoubleDouble::ONE,
                size: numerator.high,
            });
        }
        let (left, right) = (dx * y, dy * x);
        let (cross, size) = (left - right, left.high.abs() + right.high.abs());
        Some(Refined {
            numerator: cross * cross,
            denominator: dx * dx + dy * dy,
            size: size * size,
        })
    }

    /// The distance, the nearest point, and how far that is along the way from `a` to `b`. All are
    /// within a few units in the last place: the point, in those of the coordinates of `a` and `b`.
    pub(crate) fn measure(self) -> (f64, Xy, f64) {
        let Self { point, a, b } = self;
        if a == b {
            return ((point[0] - a[0]).hypot(point[1] - a[1]), a, 0.0);
        }
        self.measure_quickly().unwrap_or_else(|| self.measure_exactly())
    }

    /// It gives up where cancellation has left too few good bits.
    fn measure_quickly(self) -> Option<(f64, Xy, f64)> {
        let [[x, y], [dx, dy]] = self.offsets()?;
        let (cross, dot, length) =
            ((dx * y - dy * x).high, (dx * x + dy * y).high, (dx * dx + dy * dy).high);
        let size = (dx.high.abs() + dy.high.abs()) * (x.high.abs() + y.high.abs());
        (cross.abs().min(length) > 1e-12 * size).then(|| {
            let share = dot / length;
            let foot = [self.a[0] + share * dx.high, self.a[1] + share * dy.high];
            (cross.abs() / length.sqrt(), foot, share)
        })
    }

    fn measure_exactly(self) -> (f64, Xy, f64) {
        let (integers, exponent) = common_scale::<6>(bytemuck::cast([self.point, self.a, self.b]));
        let Exact { offset: [x, y], along: [dx, dy] } = &Exact::of(&integers);
        let (cross, dot, length) = (dx * y - dy * x, dx * x + dy * y, dx * dx + dy * dy);
        let foot = [(2, dx), (3, dy)]
            .map(|(i, d)| nearest(&(&integers[i] * &length + &dot * d), &length, exponent));

        // The root gets 64 more bits than it needs. A distance may be past the largest float, so a
        // large one is rounded at a quarter of its size.
        let (cross, root) = (BigInt::from(cross.magnitude() << 64_u8), (&length << 128_u8).sqrt());
        let quarter = nearest(&cross, &root, exponent - 2);
        let distance = if quarter > 1.0 { 4.0 * quarter } else { nearest(&cross, &root, exponent) };
        (distance, foot, nearest(&dot, &length, 0))
    }
}

/// `point - a` and `b - a` as integers.
struct Exact {
    offset: [BigInt; 2],
    along: [BigInt; 2],
}

impl Exact {
    /// From the six coordinates of `point`, `a` and `b`.
    fn of(coordinates: &[BigInt]) -> Self {
        let from_a = |start: usize| [0, 1].map(|i| &coordinates[start + i] - &coordinates[2 + i]);
        Self { offset: from_a(0), along: from_a(4) }
    }

    fn is_vertex(&self) -> bool {
        self.along.iter().all(|it| signum(it) == 0)
    }

    fn numerator(&self) -> BigInt {
        let Self { offset: [x, y], along: [dx, dy] } = self;
        if self.is_vertex() { x * x + y * y } else { (dx * y - dy * x).pow(2) }
    }

    fn denominator(&self) -> BigInt {
        let [dx, dy] = &self.along;
        if self.is_vertex() { BigInt::from(1) } else { dx * dx + dy * dy }
    }
}
