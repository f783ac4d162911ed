// The lift that leaves every item as it is when it enters a list of a cascade. The host adds a file
// that defines `Item`.

fn lifted(item: Item, tag: u32) -> Item {
    return item;
}
