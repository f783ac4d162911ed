//! The point where two lines cross. Its coordinates are fractions that floats usually cannot
//! represent, so it is computed in big integers and then rounded.

use super::Xy;
use super::big::{Rounding, common_scale};

/// A crossing point, rounded to floats.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crossing {
    /// The point with each coordinate rounded up.
    pub(crate) rounded: Xy,
    /// The point with each coordinate rounded to the nearest float, and a tie to the even one.
    pub(crate) nearest: Xy,
    /// Whether each coordinate needed no rounding.
    exact: [bool; 2],
}

impl Crossing {
    /// The crossing of two lines, each given by two points. The lines must not be parallel, and
    /// must cross within the range of floats.
    pub(crate) fn of([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Self {
        // A vertical and a horizontal line cross at coordinates that are already floats.
        for [[a, b], [c, d]] in [[[a, b], [c, d]], [[c, d], [a, b]]] {
            if a[0] == b[0] && c[1] == d[1] {
                return Self { rounded: [a[0], c[1]], nearest: [a[0], c[1]], exact: [true; 2] };
            }
        }
        let ([ax, bx, cx, dx], x_exponent) = common_scale([a[0], b[0], c[0], d[0]]);
        let ([ay, by, cy, dy], y_exponent) = common_scale([a[1], b[1], c[1], d[1]]);
        let (run, rise) = (bx - &ax, by - &ay);
        let (other_run, other_rise) = (dx - &cx, dy - &cy);

        // The crossing is `along / whole` of the way from a to b.
        let along = (cx - &ax) * &other_rise - (cy - &ay) * &other_run;
        let whole = &run * other_rise - &rise * other_run;
        let x = Rounding::of(&(ax * &whole + run * &along), &whole, x_exponent);
        let y = Rounding::of(&(ay * &whole + rise * along), &whole, y_exponent);
        Self { rounded: [x.up, y.up], nearest: [x.nearest, y.nearest], exact: [x.exact, y.exact] }
    }

    /// Whether both coordinates are floats, so that a query point can lie exactly on the crossing.
    pub(crate) fn is_exact(&self) -> bool {
        self.exact == [true, true]
    }

    /// The first pair of floats, in order of x and then y, that is not before the crossing. If x
    /// had to be rounded up, every point with the rounded x is after the crossing, so y is minus
    /// infinity.
    pub(crate) fn event_point(&self) -> Xy {
        let [x, y] = self.rounded;
        if self.exact[0] { [x, y] } else { [x, f64::NEG_INFINITY] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_float_crossing_is_exact_at_every_scale() {
        for unit in [1.0, 5e-324, 2f64.powi(-700), 2f64.powi(1020)] {
            let at = |x: f64, y: f64| [x * unit, y * unit];
            let crossing = Crossing::of([at(-4., 0.), at(2., 6.)], [at(-4., 6.), at(2., 0.)]);
            assert!(crossing.is_exact());
            assert_eq!(crossing.event_point(), at(-1., 3.));
        }
    }

    #[test]
    fn other_crossings_round_up_on_both_sides_of_zero() {
        // The nearest float to a third is below it.
        let third = 1.0_f64 / 3.0;
        let crossing = Crossing::of([[0., 0.], [1., -1.]], [[0., -1.], [1., 1.]]);
        assert_eq!(crossing.rounded, [third.next_up(), -third]);
        assert_eq!(crossing.nearest, [third, -third]);
        assert_eq!(crossing.event_point(), [third.next_up(), f64::NEG_INFINITY]);

        let tenth = Crossing::of([[0., 0.], [1., -1.]], [[0., -1.], [1., 8.]]);
        assert_eq!((tenth.nearest, tenth.rounded), ([0.1, -0.1], [0.1, (-0.1_f64).next_up()]));

        let vertical = Crossing::of([[1., -1.], [1., 1.]], [[0., 0.], [3., 1.]]);
        assert!(!vertical.is_exact());
        assert_eq!(vertical.event_point(), [1.0, third.next_up()]);
    }
}
