// The distance from a point to a vertex or to a line: bounds in f32, and the exact order of two such
// distances. Its twin is `src/geometry/distance.rs`.

#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

// The distance from `point` to the line through a and b or, if those are equal, to a.
struct Distance {
    point: Xy,
    a: Xy,
    b: Xy,
}

fn is_same_point(a: Xy, b: Xy) -> bool {
    return all(sweep_key(a) == sweep_key(b));
}

// A point turned left about the origin. A dot product is the cross product with the second vector so turned.
fn turned(point: Xy) -> Xy {
    return Xy(point.z, point.w ^ SIGN_BIT, point.x, point.y);
}

// The exponent that a zero counts as having.
const ZERO_EXPONENT = -20000;

// Two estimates as floats that share the larger exponent, which is returned with them.
struct Aligned {
    fractions: vec2<f32>,
    exponent: i32,
}

fn aligned(a: Estimate, b: Estimate) -> Aligned {
    let fractions = vec2(a.fraction, b.fraction);
    let exponents = select(vec2(a.exponent, b.exponent), vec2(ZERO_EXPONENT), fractions == vec2(0.0));
    let exponent = max(exponents.x, exponents.y);
    // One that is smaller by more than this is within the other's error.
    return Aligned(ldexp(fractions, max(exponents - exponent, vec2(-40))), exponent);
}

// Bounds on squared distances are words that sort as the numbers do: 13 bits of exponent, and 19 of
// fraction. This makes a lower and an upper one from two floats that are each good to 2^-18, times
// 2^exponent. The least and the greatest word stand for anything beyond them.
fn bounds_of(sizes: vec2<f32>, exponent: i32) -> vec2<u32> {
    let bits = bitcast<vec2<u32>>(sizes);
    let exponents = select(vec2<i32>(bits >> vec2(23u)) - 127 + exponent + 4096, vec2(0), sizes == vec2(0.0));
    let words = (vec2<u32>(clamp(exponents, vec2(1), vec2(8190))) << vec2(19u)) | ((bits >> vec2(4u)) % 0x80000u);
    return vec2(select(words.x - 16u, 0u, exponents.x <= 1), select(words.y + 16u, 0xffffffffu, exponents.y >= 8190));
}

fn squared_length(x: Estimate, y: Estimate) -> Estimate {
    let both = aligned(x, y);
    return Estimate(dot(both.fractions, both.fractions), 2 * both.exponent);
}

// Bounds on the squared distance between two points.
fn bounds_between(a: Xy, b: Xy) -> vec2<u32> {
    let square = squared_length(estimate_difference(a.xy, b.xy), estimate_difference(a.zw, b.zw));
    return bounds_of(vec2(square.fraction), square.exponent);
}

// Bounds on the square of a distance.
fn distance_bounds(it: Distance) -> vec2<u32> {
    let dx = estimate_difference(it.b.xy, it.a.xy);
    let dy = estimate_difference(it.b.zw, it.a.zw);
    let products = aligned(
        estimate_product(dx, estimate_difference(it.point.zw, it.a.zw)),
        estimate_product(dy, estimate_difference(it.point.xy, it.a.xy)),
    );
    let size = abs(products.fractions.x - products.fractions.y);
    let error = ORIENTATION_ERROR * (abs(products.fractions.x) + abs(products.fractions.y));
    let areas = vec2(max(size - error, 0.0), size + error);
    let square = squared_length(dx, dy);
    let to_line = bounds_of(areas * areas / max(square.fraction, 0.125), 2 * products.exponent - square.exponent);
    return select(to_line, bounds_between(it.point, it.a), square.fraction == 0.0);
}

// The sign of (b - a) · (point - a), or IN_DOUBT.
fn estimate_dot_sign(point: Xy, a: Xy, b: Xy) -> i32 {
    return compare_products(
        estimate_product(estimate_difference(b.xy, a.xy), estimate_difference(point.xy, a.xy)),
        estimate_product(estimate_difference(b.zw, a.zw), estimate_difference(a.zw, point.zw)),
    );
}

// Whether the nearest point of a segment to `point` is strictly between its ends.
fn is_beside(point: Xy, a: Xy, b: Xy) -> bool {
    var is_between = true;
    // A loop, so that the exact predicate is compiled once.
    for (var end = 0u; end < 2u; end++) {
        let near = select(a, b, end == 1u);
        is_between &= turn(near, select(b, a, end == 1u), turned(near), turned(point)) > 0;
    }
    return is_between;
}

// A polynomial of degree two: (b - a) × (d - c).
struct Quadratic {
    a: Xy,
    b: Xy,
    c: Xy,
    d: Xy,
}

fn dot_with_itself(a: Xy, b: Xy) -> Quadratic {
    return Quadratic(a, b, turned(a), turned(b));
}

// A squared distance is f * g / h. This is f, g or h, for 0, 1 or 2.
fn factor_of(it: Distance, number: u32) -> Quadratic {
    let is_vertex = is_same_point(it.a, it.b);
    if is_vertex & (number != 0u) {
        return dot_with_itself(Xy(0u, 0u, 0u, 0u), Xy(0u, 0x3ff00000u, 0u, 0u));
    }
    if is_vertex | (number == 2u) {
        return dot_with_itself(it.a, select(it.b, it.point, is_vertex));
    }
    return Quadratic(it.a, it.b, it.a, it.point);
}

// One of the eight products of a quadratic, and its exponent plus TERM_BIAS. One that is zero, or
// cancels another, has the exponent 0.
struct Product {
    term: Term,
    exponent: u32,
}

fn product_of(it: Quadratic, number: u32) -> Product {
    let terms = terms_of(it.a, it.b, it.c, it.d);
    let four = select(terms.added, terms.subtracted, number >= 4u);
    let two = select(four.xy, four.zw, (number & 2u) != 0u);
    let key = select(two.x, two.y, (number & 1u) != 0u);
    let term = term_of(it.a, it.b, it.c, it.d, number);
    return Product(term, select(key / 8u, 0u, (key >= NO_TERM) | all(term.size == U128())));
}

// The sum is kept in digits of 16 bits, with room for every product of six floats. Each digit is a
// signed word, so that the carries can wait until the end.
const DIGIT_COUNT = 824u;
const LOWEST_EXPONENT = 3u * u32(TERM_BIAS + 2 * MIN_EXPONENT);

// -1 if the first distance is less than the second, 1 if it is greater, and otherwise 0.
//
// It is the sign of f1 g1 h2 - f2 g2 h1. That has at most 576 products of six floats, and the loops
// take at most 5,500 iterations.
fn compare_distances_exactly(first: Distance, second: Distance) -> i32 {
    // For each of the two terms and each of their three factors, the products that are not zero.
    var products: array<Product, 48>;
    var counts: array<u32, 6>;
    for (var i = 0u; i < 48u; i++) {
        let factor = i / 8u;
        let is_first = (factor < 2u) | (factor == 5u);
        let it = Distance(
            select(second.point, first.point, is_first),
            select(second.a, first.a, is_first),
            select(second.b, first.b, is_first),
        );
        let product = product_of(factor_of(it, factor % 3u), i % 8u);
        products[8u * factor + counts[factor]] = product;
        counts[factor] += u32(product.exponent != 0u);
    }

    var digits: array<i32, DIGIT_COUNT>;
    var lowest = DIGIT_COUNT;
    var end = 0u;
    let first_count = counts[0] * counts[1] * counts[2];
    let total_count = first_count + counts[3] * counts[4] * counts[5];
    for (var i = 0u; i < 2u * total_count; i++) {
        let is_second = i / 2u >= first_count;
        let base = select(0u, 3u, is_second);
        let n = i / 2u - select(0u, first_count, is_second);
        let f = products[8u * base + n % counts[base]];
        let g = products[8u * base + 8u + n / counts[base] % counts[base + 1u]];
        let h = products[8u * base + 16u + n / counts[base] / counts[base + 1u]];

        // f * g has 212 bits. Each half of 106 is multiplied by h in an iteration of its own.
        let both = multiply128(f.term.size, g.term.size);
        let low_half = U128(both.low.xyz, both.low.w % 1024u);
        let high_half = shift_right128(both.low, 106u) | shift_left128(both.high, 22u);
        let offset = f.exponent + g.exponent + h.exponent - LOWEST_EXPONENT + i % 2u * 106u;
        let size = shift_left256(multiply128(select(low_half, high_half, i % 2u == 1u), h.term.size), offset % 16u);
        let direction = select(1, -1, ((f.term.negative != g.term.negative) != h.term.negative) != is_second);
        for (var half = 0u; half < 2u; half++) {
            let words = select(size.low, size.high, half == 1u);
            let even = direction * vec4<i32>(words % 0x10000u);
            let odd = direction * vec4<i32>(words / 0x10000u);
            let at = offset / 16u + 8u * half;
            digits[at] += even.x;
            digits[at + 1u] += odd.x;
            digits[at + 2u] += even.y;
            digits[at + 3u] += odd.y;
            digits[at + 4u] += even.z;
            digits[at + 5u] += odd.z;
            digits[at + 6u] += even.w;
            digits[at + 7u] += odd.w;
        }
        lowest = min(lowest, offset / 16u);
        end = max(end, offset / 16u + 16u);
    }

    var carry = 0;
    var is_zero = true;
    for (var i = lowest; i < end; i++) {
        let total = digits[i] + carry;
        is_zero &= (total & 0xffff) == 0;
        carry = total >> 16u;
    }
    return select(select(1, 0, is_zero & (carry == 0)), -1, carry < 0);
}
