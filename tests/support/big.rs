//! Orientation by big integers. It shares no code with the library.

use num_bigint::{BigInt, Sign};

/// The floats as integers, all scaled by one power of two.
pub fn integers<const N: usize>(values: [f64; N]) -> [BigInt; N] {
    let parts = values.map(|value| {
        let (field, fraction) = (value.abs().to_bits() >> 52, value.to_bits() % (1 << 52));
        let mantissa = if field == 0 { 2 * fraction } else { fraction + (1 << 52) };
        (BigInt::from(mantissa) * value.signum() as i32, field)
    });
    let least = parts.iter().map(|part| part.1).min().unwrap();
    parts.map(|(mantissa, field)| mantissa << (field - least))
}

/// 1 if `c` is left of the line from `a` to `b`, -1 if it is right of it, and 0 if it is on it.
pub fn orientation(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> i32 {
    let [[ax, bx, cx], [ay, by, cy]] = [0, 1].map(|i| integers([a[i], b[i], c[i]]));
    match ((bx - &ax) * (cy - &ay) - (by - ay) * (cx - ax)).sign() {
        Sign::Plus => 1,
        Sign::NoSign => 0,
        Sign::Minus => -1,
    }
}

/// The height of `point` over a line, as a share of the height of `top`. It is from 0 to 1.
pub fn height_share([a, b]: [[f64; 2]; 2], point: [f64; 2], top: [f64; 2]) -> f64 {
    let [[ax, bx, px, tx], [ay, by, py, ty]] =
        [0, 1].map(|i| integers([a[i], b[i], point[i], top[i]]));
    let height = |x: BigInt, y: BigInt| (&bx - &ax) * (y - &ay) - (&by - &ay) * (x - &ax);
    u64::try_from((height(px, py) << 52) / height(tx, ty)).unwrap() as f64 / 2_f64.powi(52)
}

/// The sign of the volume of a tetrahedron.
pub fn volume(corners: [[f64; 3]; 4]) -> i32 {
    let [x, y, z] = [0, 1, 2]
        .map(|i| integers(corners.map(|it| it[i])))
        .map(|[a, b, c, d]| [b - &a, c - &a, d - a]);
    let volume: BigInt = (0..3)
        .map(|i| &x[i] * (&y[(i + 1) % 3] * &z[(i + 2) % 3] - &y[(i + 2) % 3] * &z[(i + 1) % 3]))
        .sum();
    volume.cmp(&BigInt::ZERO) as i32
}
