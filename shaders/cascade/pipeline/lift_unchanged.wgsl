// Items keep their identity on the way up.

fn lifted(item: Item, tag: u32) -> Item {
    return item;
}
