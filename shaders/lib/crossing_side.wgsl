// The exact side of a line that a crossing is on.

struct U256 {
    low: U128,
    high: U128,
}

fn add256(a: U256, b: U256) -> U256 {
    let low = add128(a.low, b.low);
    return U256(low, add128(add128(a.high, b.high), U128(u32(less128(low, a.low)), 0u, 0u, 0u)));
}

fn flipped256(a: U256, flips: bool) -> U256 {
    return U256(select(a.low, ~a.low, flips), select(a.high, ~a.high, flips));
}

// For a count below 256.
fn shift_left256(a: U256, count: u32) -> U256 {
    let bits = count % 128u;
    let low = shift_left128(a.low, bits);
    let high = shift_left128(a.high, bits) | shift_right128(shift_right128(a.low, 1u), 127u - bits);
    return U256(select(low, U128(), count >= 128u), select(high, low, count >= 128u));
}

// For factors below 2^127.
fn multiply128(a: U128, b: U128) -> U256 {
    let middle = add128(multiply64(a.xy, b.zw), multiply64(a.zw, b.xy));
    let outer = U256(multiply64(a.xy, b.xy), multiply64(a.zw, b.zw));
    return add256(outer, U256(U128(0u, 0u, middle.xy), U128(middle.zw, 0u, 0u)));
}

// The keys of the products of a term of S with a term of T. A key is the sum of their exponents, then
// a bit that is given, and then the numbers of the two terms.
fn spread_keys(keys: vec4<u32>, place: u32) -> vec4<u32> {
    return keys / 8u * 128u + keys % 8u * place;
}

fn highest_sum_below(rows: vec4<u32>, columns: Terms, limit: u32) -> u32 {
    // A row at or past the limit leaves no room, and 0 comes back.
    let room = max(vec4(limit), rows) - rows;
    let found = vec4(
        highest_below(columns, room.x),
        highest_below(columns, room.y),
        highest_below(columns, room.z),
        highest_below(columns, room.w),
    );
    let sums = select(vec4(0u), rows + found, found != vec4(0u));
    return max(max(sums.x, sums.y), max(sums.z, sums.w));
}

fn highest_product_below(s: Terms, t: Terms, bit: u32, limit: u32) -> u32 {
    let columns = Terms(spread_keys(t.added, 1u), spread_keys(t.subtracted, 1u));
    return max(
        highest_sum_below(spread_keys(s.added, 8u) + 64u * bit, columns, limit),
        highest_sum_below(spread_keys(s.subtracted, 8u) + 64u * bit, columns, limit),
    );
}

// The 72 products are below 2^219 between them, so they cannot cancel a sum that is past this size.
const DECISIVE_BITS = 222u;

// Multiplies it all out, and sums from the largest exponent down until the sign is settled.
fn crossing_side_exactly(s: Segment, t: Segment, a: Xy, b: Xy) -> i32 {
    let s_at_a = terms_of(s.a, s.b, s.a, a);
    let s_at_b = terms_of(s.a, s.b, s.a, b);
    let t_at_a = terms_of(t.a, t.b, t.a, a);
    let t_at_b = terms_of(t.a, t.b, t.a, b);
    var sum = U256();
    var last = NO_TERM;
    loop {
        let key = max(highest_product_below(s_at_a, t_at_b, 0u, last), highest_product_below(s_at_b, t_at_a, 1u, last));
        let sum_sign = select(i32(any((sum.low | sum.high) != U128())), -1, sum.high.w >= SIGN_BIT);
        let gap = select(0u, last / 128u - key / 128u, sum_sign != 0);
        let size = flipped256(sum, sum_sign < 0);
        let bits = select(128u + bit_length128(size.high), bit_length128(size.low), all(size.high == U128()));
        if key == 0u || bits + gap > DECISIVE_BITS {
            return sum_sign;
        }
        let is_second = (key & 64u) != 0u;
        let u = term_of(s.a, s.b, s.a, select(a, b, is_second), key / 8u % 8u);
        let v = term_of(t.a, t.b, t.a, select(b, a, is_second), key % 8u);
        // x - y is the complement of the complement of x, plus y.
        let subtracts = (u.negative != v.negative) != is_second;
        sum = flipped256(add256(flipped256(shift_left256(sum, gap), subtracts), multiply128(u.size, v.size)), subtracts);
        last = key;
    }
    return 0;
}

// To a relative error below 2^-22.
fn estimate_area(line: Segment, point: Xy) -> Estimate {
    let area = determinant_of(line.a, line.b, point);
    let size = magnitude128(area.sum);
    let bits = max(bit_length128(size), 1u);
    let fraction = f32(shift_left128(size, 128u - bits).w) / 4294967296.0;
    return Estimate(select(fraction, -fraction, area.sum.w >= SIGN_BIT), area.exponent + i32(bits));
}

// 1 if the lines s and t cross left of the line from a to b, -1 if right of it, and 0 if on it. That
// holds if t goes from the right of s to its left, and otherwise the sign is reversed.
//
// With S and T for twice the area that a point makes with each, it is the sign of S(a) T(b) - S(b) T(a).
fn crossing_side(s: Segment, t: Segment, a: Xy, b: Xy) -> i32 {
    // A loop keeps the code small, since compilers inline every call.
    var areas: array<Estimate, 4>;
    for (var i = 0u; i < 4u; i++) {
        areas[i] = estimate_area(either(s, t, i % 2u == 1u), select(a, b, i == 1u || i == 2u));
    }
    let estimate = compare_products(estimate_product(areas[0], areas[1]), estimate_product(areas[2], areas[3]));
    if estimate != IN_DOUBT {
        return estimate;
    }
    return crossing_side_exactly(s, t, a, b);
}
