//! Orientation by big integers. It shares no code with the library.

use num_bigint::{BigInt, Sign};

/// The floats as integers, all scaled by one power of two.
fn integers(values: [f64; 3]) -> [BigInt; 3] {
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
