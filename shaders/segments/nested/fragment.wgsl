// A fragment: the part of a segment that lies in one region of the nested tree.
//
// It is stored as a `WideKeyed`, so that the generic kernels can sort and move it:
//
// - `low` is its item, by which an order compares it with other fragments.
// - `high` is the list that it is in: a region, a slab, a cell or a trapezoid.
// - `value` is the index of its segment's span, shifted left by `END_BITS`, with `HAS_START` and
//   `HAS_END` in the low bits.

#include "shared/span.wgsl"
#include "shared/wide_keyed.wgsl"

// Set if the segment starts within the region, and does not come in through its left wall.
const HAS_START = 1u;
// Set if the segment ends within the region, and does not go out through its right wall.
const HAS_END = 2u;
const END_BITS = 2u;

var<storage> fragments: array<WideKeyed>;
// The range of positions at which each whole segment is present.
var<storage> spans: array<Span>;

// A fragment's range of positions. An end that is outside the region is moved as far out as it can
// be: to 0, or to the greatest `u32`.
fn span_of(fragment: WideKeyed) -> Span {
    let span = spans[fragment.value >> END_BITS];
    return Span(select(0u, span.start, (fragment.value & HAS_START) != 0u), select(~0u, span.end, (fragment.value & HAS_END) != 0u));
}
