// Sorted lists side by side, and where each of their items came from.

var<storage, read_write> items: array<Item>;
var<storage, read_write> ranks: array<u32>;
var<storage, read_write> origins: array<u32>;
