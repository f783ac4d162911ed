// Makes a subtotal of each single value, and flags the last value of each run that has one key and one
// band. One invocation takes one of the sorted pairs.

#include "locate/totals/subtotal.wgsl"
#include "shared/keyed.wgsl"

var<uniform> len: u32;
// The key and the number of each value, sorted by key and then by band.
var<storage> pairs: array<Keyed>;
var<storage> values: array<F64>;
var<storage, read_write> terms: array<Subtotal>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let pair = pairs[i];
    let value = values[pair.value];
    let band = band_of(value);
    let parts = unpack(value);
    let shift = u32(parts.exponent - MIN_EXPONENT) % BAND_WIDTH;
    let units = shift_left128(U128(parts.mantissa, 0u, 0u), shift);
    let sum = select(units, negate128(units), parts.negative);
    terms[i] = Subtotal(sum, value, value, pair.key, band, 1u, 0u);

    var is_last = true;
    if i + 1u < len {
        let next = pairs[i + 1u];
        is_last = next.key != pair.key || band_of(values[next.value]) != band;
    }
    flags[i] = u32(is_last);
}
