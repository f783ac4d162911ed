// The part of a segment that lies in one region of the nested tree.

#include "shared/order_wide.wgsl"
#include "shared/span.wgsl"

const HAS_START = 1u;
const HAS_END = 2u;
const END_BITS = 2u;

var<storage> fragments: array<WideKeyed>;
var<storage> spans: array<Span>;

// An end that is not within the region is as far off as can be.
fn span_of(fragment: WideKeyed) -> Span {
    let span = spans[fragment.value >> END_BITS];
    return Span(select(0u, span.start, (fragment.value & HAS_START) != 0u), select(~0u, span.end, (fragment.value & HAS_END) != 0u));
}
