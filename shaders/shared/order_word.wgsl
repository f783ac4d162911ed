// Defines `Item` and `precedes` for plain words, which are their own keys.

alias Item = u32;

fn precedes(a: Item, b: Item) -> bool {
    return a < b;
}
