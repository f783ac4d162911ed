// The *arena*: sorted lists side by side in one array, whose indexes are called slots. Each list is
// the merge of two sources, and two more arrays record where its items came from. The host adds a
// file that defines `Item`.

var<storage, read_write> items: array<Item>;
// How many items of the slot's list, up to and including this one, came from the first source.
var<storage, read_write> ranks: array<u32>;
// Twice the number of the slot's list, plus one if the item came from the second source.
var<storage, read_write> origins: array<u32>;
