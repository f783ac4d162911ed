//! The sweep's status: what the sweep line meets, from bottom to top.
//!
//! A doubly linked list gives an item's neighbours in constant time. A treap over the same nodes
//! finds a point's place in O(log n) expected time. The status never compares two items: the sweep
//! says where each one goes.

use crate::primitives::scrambled;

/// A place in the status. It stays valid until it is removed, and its item can be replaced.
pub(super) type Slot = u32;

/// A slot that is always there. It closes the list into a ring, so it is both below the lowest slot
/// and above the highest. In the treap it is the lowest.
pub(super) const SENTINEL_SLOT: Slot = 0;

/// Stands for no parent, or no child.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Node {
    item: u32,
    below: Slot,
    above: Slot,
    parent: Slot,
    /// The lower and the upper child in the treap.
    children: [Slot; 2],
}

pub(super) struct Status {
    nodes: Vec<Node>,
    root: Slot,
    /// Removed slots, which can be used again.
    free: Vec<Slot>,
}

impl Status {
    pub(super) fn new(sentinel_item: u32) -> Self {
        let sentinel = Node {
            item: sentinel_item,
            below: SENTINEL_SLOT,
            above: SENTINEL_SLOT,
            parent: NONE,
            children: [NONE; 2],
        };
        Self { nodes: vec![sentinel], root: SENTINEL_SLOT, free: Vec::new() }
    }

    pub(super) fn item(&self, slot: Slot) -> u32 {
        self.nodes[slot as usize].item
    }

    pub(super) fn set_item(&mut self, slot: Slot, item: u32) {
        self.node(slot).item = item;
    }

    pub(super) fn below(&self, slot: Slot) -> Slot {
        self.nodes[slot as usize].below
    }

    /// The next slot up. For the highest slot, that is [`SENTINEL_SLOT`].
    pub(super) fn above(&self, slot: Slot) -> Slot {
        self.nodes[slot as usize].above
    }

    /// The highest slot whose item `is_low`, or else [`SENTINEL_SLOT`]. All such items must lie
    /// below all the others.
    pub(super) fn highest(&self, is_low: impl Fn(u32) -> bool) -> Slot {
        let (mut highest, mut slot) = (SENTINEL_SLOT, self.root);
        while let Some(node) = self.nodes.get(slot as usize) {
            let go_up = slot == SENTINEL_SLOT || is_low(node.item);
            if go_up {
                highest = slot;
            }
            slot = node.children[usize::from(go_up)];
        }
        highest
    }

    /// Puts an item in a new slot, directly above the slot `below`.
    pub(super) fn insert_above(&mut self, below: Slot, item: u32) -> Slot {
        let above = self.above(below);
        // Of two neighbours in a search tree, one has no child on the side that faces the other.
        let (parent, side) =
            if self.node(below).children[1] == NONE { (below, 1) } else { (above, 0) };
        let node = Node { item, below, above, parent, children: [NONE; 2] };
        let slot = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(node);
            self.nodes.len() as Slot - 1
        });
        *self.node(slot) = node;
        self.node(parent).children[side] = slot;
        self.node(below).above = slot;
        self.node(above).below = slot;
        while slot != self.root && priority(slot) > priority(self.node(slot).parent) {
            self.rotate_up(slot);
        }
        slot
    }

    /// Rotates a slot down until it is a leaf of the treap, and then unlinks it.
    pub(super) fn remove(&mut self, slot: Slot) {
        let children = |status: &mut Self| status.node(slot).children.into_iter();
        while let Some(child) = children(self).filter(|&c| c != NONE).max_by_key(|&c| priority(c)) {
            self.rotate_up(child);
        }
        let Node { below, above, parent, .. } = *self.node(slot);
        self.replace_child(parent, slot, NONE);
        self.node(below).above = above;
        self.node(above).below = below;
        self.free.push(slot);
    }

    fn node(&mut self, slot: Slot) -> &mut Node {
        &mut self.nodes[slot as usize]
    }

    fn replace_child(&mut self, parent: Slot, old: Slot, new: Slot) {
        if new != NONE {
            self.node(new).parent = parent;
        }
        match self.nodes.get_mut(parent as usize) {
            Some(Node { children, .. }) => children[usize::from(children[1] == old)] = new,
            None => self.root = new,
        }
    }

    /// Makes a slot the parent of its parent, and keeps the order.
    fn rotate_up(&mut self, slot: Slot) {
        let parent = self.node(slot).parent;
        let inward = usize::from(self.node(parent).children[0] == slot);
        let (grandparent, inner) = (self.node(parent).parent, self.node(slot).children[inward]);
        self.replace_child(grandparent, parent, slot);
        self.replace_child(parent, slot, inner);
        self.node(slot).children[inward] = parent;
        self.node(parent).parent = slot;
    }
}

/// A slot's priority in the treap. It is a hash of the slot's number, so it has no pattern that the
/// order of a map's edges could share.
fn priority(slot: Slot) -> u64 {
    scrambled(slot.into())
}
