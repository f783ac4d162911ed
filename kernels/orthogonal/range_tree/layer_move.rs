//! Sends 32 entries their ways, and keeps their gangways.

use super::layer::{GANG_LEN, Gangway, LEFT, Layer, Lodger, RIGHT, WAYS};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/range_tree/layer_move";
    struct Step<'a> {
        layer: Layer,
        lodgers: &'a Buffer<Lodger>,
        masks: &'a Buffer<u32>,
        slots: &'a Buffer<u32>,
        gangways: &'a mut Buffer<Gangway>,
        below: &'a mut Buffer<Lodger>,
        catalog: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, gang: u32) {
        let (layer, half) = (self.layer, (1 << self.layer.height) / 2);
        for way in 0..WAYS {
            let place = way * layer.gang_count + gang;
            let (mut going, mut slot) = (self.masks.get(place), self.slots.get(place));
            self.gangways.set(layer.gangway(way, gang * GANG_LEN), Gangway { going, before: slot });
            while going != 0 {
                let lodger @ Lodger { item, first, last } =
                    self.lodgers.get(gang * GANG_LEN + going.trailing_zeros());
                match way {
                    LEFT => self.below.set(slot, Lodger { last: last.min(half - 1), ..lodger }),
                    RIGHT => self.below.set(
                        slot,
                        Lodger { item, first: first.max(half) - half, last: last - half },
                    ),
                    _ => self.catalog.set(slot.wrapping_add(layer.catalog_shift), item),
                }
                (going, slot) = (going & (going - 1), slot + 1);
            }
        }
    }
}
