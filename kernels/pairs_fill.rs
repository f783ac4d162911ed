//! Lists the pairs that have passed.

use super::lib::keyed::Keyed;
use super::lib::order::WideKeyed;
use super::lib::pair::pair_of;
use super::pairs_sift::Sifted;
use super::prelude::*;

kernel! {
    "pairs_fill";
    struct Step<'a> {
        list: &'a Buffer<Keyed>,
        sifted: &'a Buffer<Sifted>,
        slots: &'a Buffer<u32>,
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Sifted { owner, start, mut passed }, mut slot) =
            (self.sifted.get(i), self.slots.get(i));
        while passed != 0 {
            let other = self.list.get(start + passed.trailing_zeros()).value;
            self.pairs.set(slot, pair_of(owner, other));
            (passed, slot) = (passed & (passed - 1), slot + 1);
        }
    }
}
