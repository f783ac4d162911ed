// Decides exactly which side of a line the crossing of two other lines is on, without constructing
// the crossing. `crossing_side`, at the end, is the entry point, and defines S and T.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

struct Segment {
    a: Xy,
    b: Xy,
}

// Selects `t` or `s`. WGSL's `select` does not take structs.
fn either(s: Segment, t: Segment, takes_t: bool) -> Segment {
    return Segment(select(s.a, t.a, takes_t), select(s.b, t.b, takes_t));
}

// Rescales the keys of one determinant's terms, so that adding a key of S to a key of T gives the
// key of their product. From the top down, that key has the sum of the exponents, one bit for which
// of the two products of determinants it belongs to, and three bits for the number of each term.
// `place` is 8 for S and 1 for T.
fn spread_keys(keys: vec4<u32>, place: u32) -> vec4<u32> {
    return keys / 8u * 128u + keys % 8u * place;
}

// The highest sum of one of `rows` and one of `columns` that is below the limit, or 0 if there is
// none.
fn highest_sum_below(rows: vec4<u32>, columns: Terms, limit: u32) -> u32 {
    // A row at or above the limit leaves no room for a column, so `highest_below` returns 0 for it.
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

// The highest key below the limit among the products of a term of s and a term of t, or 0 if there
// is none.
fn highest_product_below(s: Terms, t: Terms, bit: u32, limit: u32) -> u32 {
    let columns = Terms(spread_keys(t.added, 1u), spread_keys(t.subtracted, 1u));
    return max(
        highest_sum_below(spread_keys(s.added, 8u) + 64u * bit, columns, limit),
        highest_sum_below(spread_keys(s.subtracted, 8u) + 64u * bit, columns, limit),
    );
}

// Expands S(a) T(b) - S(b) T(a) into products of four coordinates, and adds them from the largest
// exponent down, until the rest cannot change the sign.
fn crossing_side_exactly(s: Segment, t: Segment, a: Xy, b: Xy) -> i32 {
    let s_at_a = terms_of(s.a, s.b, s.a, a);
    let s_at_b = terms_of(s.a, s.b, s.a, b);
    let t_at_a = terms_of(t.a, t.b, t.a, a);
    let t_at_b = terms_of(t.a, t.b, t.a, b);
    var sum = U256();
    var last = NO_TERM;
    loop {
        let key = max(
            highest_product_below(s_at_a, t_at_b, 0u, last),
            highest_product_below(s_at_b, t_at_a, 1u, last),
        );
        let gap = last / 128u - key / 128u;
        if key == 0u || is_decisive(sum, gap, 0u) {
            break;
        }
        let is_second = (key & 64u) != 0u;
        let u = term_of(s.a, s.b, s.a, select(a, b, is_second), key / 8u % 8u);
        let v = term_of(t.a, t.b, t.a, select(b, a, is_second), key % 8u);
        sum = accumulated(
            sum,
            gap,
            multiply128(u.size, v.size),
            (u.negative != v.negative) != is_second,
        );
        last = key;
    }
    return sign256(sum);
}

// Twice the signed area of the triangle that a point makes with a line, with a relative error below
// 2^-22.
fn estimate_area(line: Segment, point: Xy) -> Estimate {
    let area = determinant_of(line.a, line.b, point);
    let size = magnitude128(area.sum);
    let bits = max(bit_length128(size), 1u);
    let fraction = f32(shift_left128(size, 128u - bits).w) / 4294967296.0;
    return Estimate(select(fraction, -fraction, area.sum.w >= SIGN_BIT), area.exponent + i32(bits));
}

// 1 if the lines s and t cross to the left of the line from a to b, -1 if they cross to its right,
// and 0 if they cross on it. This assumes that t runs from the right of s to its left. Otherwise
// the sign is reversed.
//
// Let S(p) and T(p) be twice the signed area of the triangle that a point p makes with s and with
// t. The result is the sign of S(a) T(b) - S(b) T(a).
fn crossing_side(s: Segment, t: Segment, a: Xy, b: Xy) -> i32 {
    // A loop keeps the code small, since compilers inline every call.
    var areas: array<Estimate, 4>;
    for (var i = 0u; i < 4u; i++) {
        areas[i] = estimate_area(either(s, t, i % 2u == 1u), select(a, b, i == 1u || i == 2u));
    }
    let estimate = compare_products(
        estimate_product(areas[0], areas[1]),
        estimate_product(areas[2], areas[3]),
    );
    if estimate != IN_DOUBT {
        return estimate;
    }
    return crossing_side_exactly(s, t, a, b);
}
