// Unsigned integers of 64, 128 and 256 bits, which WGSL lacks, with the least significant word
// first. Arithmetic wraps, so they also serve as signed integers in two's complement.

alias U64 = vec2<u32>;
alias U128 = vec4<u32>;

fn less64(a: U64, b: U64) -> bool {
    return (a.y < b.y) | ((a.y == b.y) & (a.x < b.x));
}

fn add64(a: U64, b: U64) -> U64 {
    let low = a.x + b.x;
    return U64(low, a.y + b.y + u32(low < a.x));
}

fn subtract64(a: U64, b: U64) -> U64 {
    return U64(a.x - b.x, a.y - b.y - u32(a.x < b.x));
}

// Shifts by any count. WGSL takes a shift count modulo 32, so a shift that might be by 32 is made
// in two steps.
fn shift_right64(a: U64, count: u32) -> U64 {
    let bits = count % 32u;
    let within_word = U64((a.x >> bits) | ((a.y << 1u) << (31u - bits)), a.y >> bits);
    return select(select(within_word, U64(within_word.y, 0u), count >= 32u), U64(), count >= 64u);
}

// The full product of two words, from their 16-bit halves.
fn multiply32(a: u32, b: u32) -> U64 {
    let low = (a & 0xffffu) * (b & 0xffffu);
    let inner = (a >> 16u) * (b & 0xffffu) + (low >> 16u);
    let outer = (a & 0xffffu) * (b >> 16u) + (inner & 0xffffu);
    return U64(a * b, (a >> 16u) * (b >> 16u) + (inner >> 16u) + (outer >> 16u));
}

fn less128(a: U128, b: U128) -> bool {
    return less64(a.zw, b.zw) | (all(a.zw == b.zw) & less64(a.xy, b.xy));
}

fn add128(a: U128, b: U128) -> U128 {
    let low = add64(a.xy, b.xy);
    return U128(low, add64(add64(a.zw, b.zw), U64(u32(less64(low, a.xy)), 0u)));
}

fn negate128(a: U128) -> U128 {
    return add128(~a, U128(1u, 0u, 0u, 0u));
}

// The count must be below 128.
fn shift_left128(a: U128, count: u32) -> U128 {
    let bits = count % 32u;
    var shifted = (a << U128(bits)) | ((U128(0u, a.xyz) >> U128(1u)) >> U128(31u - bits));
    shifted = select(shifted, U128(0u, shifted.xyz), (count & 32u) != 0u);
    return select(shifted, U128(0u, 0u, shifted.xy), (count & 64u) != 0u);
}

// The count must be below 128.
fn shift_right128(a: U128, count: u32) -> U128 {
    let bits = count % 32u;
    var shifted = (a >> U128(bits)) | ((U128(a.yzw, 0u) << U128(1u)) << U128(31u - bits));
    shifted = select(shifted, U128(shifted.yzw, 0u), (count & 32u) != 0u);
    return select(shifted, U128(shifted.zw, 0u, 0u), (count & 64u) != 0u);
}

// The number of bits up to and including the highest one that is set.
fn bit_length128(a: U128) -> u32 {
    let lengths = select(U128(), firstLeadingBit(a) + U128(1u, 33u, 65u, 97u), a != U128());
    return max(max(lengths.x, lengths.y), max(lengths.z, lengths.w));
}

fn multiply64(a: U64, b: U64) -> U128 {
    let middle = add128(U128(0u, multiply32(a.x, b.y), 0u), U128(0u, multiply32(a.y, b.x), 0u));
    return add128(U128(multiply32(a.x, b.x), multiply32(a.y, b.y)), middle);
}

struct U256 {
    low: U128,
    high: U128,
}

fn add256(a: U256, b: U256) -> U256 {
    let low = add128(a.low, b.low);
    return U256(low, add128(add128(a.high, b.high), U128(u32(less128(low, a.low)), 0u, 0u, 0u)));
}

// The bitwise complement of `a` if `flips`, and otherwise `a`.
fn flipped256(a: U256, flips: bool) -> U256 {
    return U256(select(a.low, ~a.low, flips), select(a.high, ~a.high, flips));
}

// The count must be below 256.
fn shift_left256(a: U256, count: u32) -> U256 {
    let bits = count % 128u;
    let low = shift_left128(a.low, bits);
    let high = shift_left128(a.high, bits) | shift_right128(shift_right128(a.low, 1u), 127u - bits);
    return U256(select(low, U128(), count >= 128u), select(high, low, count >= 128u));
}

// Both factors must be below 2^127, so that the sum of the middle products does not overflow.
fn multiply128(a: U128, b: U128) -> U256 {
    let middle = add128(multiply64(a.xy, b.zw), multiply64(a.zw, b.xy));
    let outer = U256(multiply64(a.xy, b.xy), multiply64(a.zw, b.zw));
    return add256(outer, U256(U128(0u, 0u, middle.xy), U128(middle.zw, 0u, 0u)));
}

// The sign of a number in two's complement: -1, 0 or 1.
fn sign256(a: U256) -> i32 {
    return select(i32(any((a.low | a.high) != U128())), -1, a.high.w >= 0x80000000u);
}

// The number of bits up to and including the highest one that is set.
fn bit_length256(a: U256) -> u32 {
    return select(128u + bit_length128(a.high), bit_length128(a.low), all(a.high == U128()));
}

// The largest margin with which a sum that is not yet decisive still fits in 256 bits when it is shifted.
const MAX_MARGIN = 28u;

// Whether the terms that remain cannot change the sign of `sum`. They are up to 128 products of
// four mantissas, which total less than 2^219, and their exponents are at least `gap` below the
// sum's. With a `margin`, they must also be that many bits smaller than the sum.
fn is_decisive(sum: U256, gap: u32, margin: u32) -> bool {
    let bits = bit_length256(flipped256(sum, sign256(sum) < 0));
    return sign256(sum) != 0 && bits + gap > 222u + margin;
}

// Shifts `sum` left by `gap`, into the units of `product`, and then adds or subtracts the product.
// Subtraction uses the identity x - y = ~(~x + y).
fn accumulated(sum: U256, gap: u32, product: U256, subtracts: bool) -> U256 {
    return flipped256(
        add256(flipped256(shift_left256(sum, gap % 256u), subtracts), product),
        subtracts,
    );
}
