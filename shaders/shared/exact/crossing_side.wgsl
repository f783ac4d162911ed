// The exact side of a line that a crossing is on.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

struct Segment {
    a: Xy,
    b: Xy,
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
        let gap = last / 128u - key / 128u;
        if key == 0u || is_decisive(sum, gap) {
            break;
        }
        let is_second = (key & 64u) != 0u;
        let u = term_of(s.a, s.b, s.a, select(a, b, is_second), key / 8u % 8u);
        let v = term_of(t.a, t.b, t.a, select(b, a, is_second), key % 8u);
        sum = accumulated(sum, gap, multiply128(u.size, v.size), (u.negative != v.negative) != is_second);
        last = key;
    }
    return sign256(sum);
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
