//! Points with rational coordinates.

use num_rational::BigRational;

pub type Exact = [BigRational; 2];

pub fn exact(point: [f64; 2]) -> Exact {
    point.map(|value| BigRational::from_float(value).unwrap())
}

pub fn zero() -> BigRational {
    BigRational::default()
}

pub fn minus(a: &Exact, b: &Exact) -> Exact {
    [&a[0] - &b[0], &a[1] - &b[1]]
}

pub fn cross(a: &Exact, b: &Exact) -> BigRational {
    &a[0] * &b[1] - &a[1] * &b[0]
}

/// Twice the signed area.
pub fn area(a: &Exact, b: &Exact, c: &Exact) -> BigRational {
    cross(&minus(b, a), &minus(c, a))
}

/// How many times `step` it is from `start` to a line, and how far along the line that is, unless
/// they are parallel.
pub fn hit(start: &Exact, step: &Exact, [a, b]: &[Exact; 2]) -> Option<[BigRational; 2]> {
    let (along, offset) = (minus(b, a), minus(a, start));
    let whole = Some(cross(step, &along)).filter(|it| *it != zero())?;
    Some([cross(&offset, &along) / &whole, cross(&offset, step) / whole])
}

pub fn stepped(start: &Exact, step: &Exact, times: &BigRational) -> Exact {
    [0, 1].map(|i| &start[i] + &step[i] * times)
}

/// Whether a float is as near to the value as any.
pub fn rounds_to(value: &BigRational, float: f64) -> bool {
    let error = |float| BigRational::from_float(float).map(|it| (&it - value).max(value - it));
    [float.next_down(), float.next_up()]
        .into_iter()
        .filter_map(error)
        .all(|other| error(float).unwrap() <= other)
}
