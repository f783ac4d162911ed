// Keys the number of each value by its band of exponents.

#include "locate/totals/subtotal.wgsl"
#include "shared/keyed.wgsl"

var<storage> values: array<F64>;
var<storage, read_write> pairs: array<Keyed>;

fn main(i: u32) {
    pairs[i] = Keyed(band_of(values[i]), i);
}
