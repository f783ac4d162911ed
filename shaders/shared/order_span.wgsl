// Defines `Item` and `precedes` for spans, which are sorted by their starts.

#include "shared/span.wgsl"

alias Item = Span;

fn precedes(a: Item, b: Item) -> bool {
    return a.start < b.start;
}
