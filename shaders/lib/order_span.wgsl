// Spans, by their starts.

alias Item = Span;

fn precedes(a: Item, b: Item) -> bool {
    return a.start < b.start;
}
