// Gives each item its span on one axis, from the places of its marks.

var<uniform> has_extent: u32;
var<storage> places: array<u32>;
var<storage, read_write> spans: array<Span>;

fn main(item: u32) {
    let first = item << has_extent;
    spans[item] = Span(places[first] + 1u, places[first + has_extent] + 2u - has_extent);
}
