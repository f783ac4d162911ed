// Gives each query its span on one axis, by binary search among the items' marks.

var<uniform> has_extent: u32;
var<uniform> mark_count: u32;
var<storage> marks: array<Mark>;
var<storage> queries: array<Mark>;
var<storage, read_write> spans: array<Span>;

fn count_before(mark: Mark) -> u32 {
    var low = 0u;
    var high = mark_count;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(marks[middle], mark) { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(query: u32) {
    let start = count_before(queries[query << (1u - has_extent)]);
    if has_extent == 1u {
        spans[query] = Span(start, start + 1u);
    } else {
        spans[query] = Span(start + 1u, count_before(queries[2u * query + 1u]) + 1u);
    }
}
