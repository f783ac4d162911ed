// Spans, by their starts.

#include "lib/span.wgsl"

alias Item = Span;

fn precedes(a: Item, b: Item) -> bool {
    return a.start < b.start;
}
