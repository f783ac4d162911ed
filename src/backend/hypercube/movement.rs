//! The operations that move data, from §2.3 of Dehne and Rau-Chaplin: ranking, concentration, routing,
//! and bitonic merging and sorting. The sort takes O(log² n) exchanges, and each of the others O(log n).

use super::{Hypercube, Register};
use crate::error::Result;

/// A value in transit, with the first and the last of the consecutive processors that must get it.
type Packet<T> = ([u32; 2], T);

impl Hypercube {
    /// The paper's Rank and Number. It tells each processor how many processors before it hold a value,
    /// and how many hold one in all.
    pub(crate) fn rank<T>(&mut self, values: &[Option<T>]) -> Result<Vec<[u32; 2]>> {
        let mut counts = Vec::from_iter(values.iter().map(|value| [0, u32::from(value.is_some())]));
        for bit in self.bits() {
            let received = self.exchange(&mut counts, |me, count| Some((me ^ bit, count[1])))?;
            for ((me, [before, total]), other) in
                (0..).zip(&mut counts).zip(received.into_iter().flatten())
            {
                *before += if me & bit == 0 { 0 } else { other };
                *total += other;
            }
        }
        Ok(counts)
    }

    /// Moves the values to the first processors, in order.
    pub(crate) fn concentrate<T: Copy>(&mut self, values: Register<T>) -> Result<Register<T>> {
        let ranks = self.rank(&values)?;
        let packets =
            values.into_iter().zip(ranks).map(|(value, [rank, _])| Some(([rank; 2], value?)));
        self.deliver(packets.collect(), self.bits())
    }

    /// Moves each value to the processor whose number is paired with it. Those numbers must ascend.
    pub(crate) fn route<T: Copy>(&mut self, values: Register<(u32, T)>) -> Result<Register<T>> {
        let packets =
            self.concentrate(values)?.into_iter().map(|it| it.map(|(to, value)| ([to; 2], value)));
        self.deliver(packets.collect(), self.bits().rev())
    }

    /// Like [`Self::route`], but also copies each value to all processors between the previous value's
    /// destination and its own.
    pub(crate) fn route_and_copy<T: Copy>(
        &mut self,
        values: Register<(u32, T)>,
    ) -> Result<Register<T>> {
        let values = self.concentrate(values)?;
        let firsts = self.shift(values.iter().map(|it| it.map(|(last, _)| last + 1)), 1)?;
        let packet = |(it, first): (Option<(u32, T)>, Option<u32>)| {
            it.map(|(last, value)| ([first.unwrap_or(0), last], value))
        };
        self.deliver(values.into_iter().zip(firsts).map(packet).collect(), self.bits().rev())
    }

    /// Moves the value of each processor `i` to processor `i + by`, or drops it if there is none.
    pub(crate) fn shift<T: Copy>(
        &mut self,
        values: impl Iterator<Item = Option<T>>,
        by: i32,
    ) -> Result<Register<T>> {
        let len = 1 << self.dimensions;
        let packet = |(me, value): (u32, Option<T>)| {
            Some(([me.checked_add_signed(by).filter(|&to| to < len)?; 2], value?))
        };
        self.deliver((0..).zip(values).map(packet).collect(), self.bits())
    }

    /// Reverses the order of the values over all processors.
    pub(crate) fn reverse<T: Copy>(&mut self, mut values: Register<T>) -> Result<Register<T>> {
        for bit in self.bits() {
            values = self.exchange(&mut values, |me, value| Some((me ^ bit, (*value)?)))?;
        }
        Ok(values)
    }

    /// Sorts values that rise and then fall. An empty register comes after all values.
    pub(crate) fn bitonic_merge<T: Copy>(
        &mut self,
        values: &mut Register<T>,
        precedes: impl Fn(&T, &T) -> bool,
    ) -> Result<()> {
        self.bits().rev().try_for_each(|bit| self.compare(values, [bit, 0], &precedes))
    }

    /// A bitonic sort, in O(log² n) exchanges.
    pub(crate) fn sort<T: Copy>(
        &mut self,
        values: &mut Register<T>,
        precedes: impl Fn(&T, &T) -> bool,
    ) -> Result<()> {
        for top in self.bits() {
            for bit in self.bits().rev().filter(|&bit| bit <= top) {
                self.compare(values, [bit, 2 * top], &precedes)?;
            }
        }
        Ok(())
    }

    /// One compare-exchange. Each two processors whose numbers differ in `bit` put their values in
    /// ascending order, or in descending order if their numbers have the bit `falling`.
    pub(crate) fn compare<T: Copy>(
        &mut self,
        values: &mut Register<T>,
        [bit, falling]: [u32; 2],
        precedes: impl Fn(&T, &T) -> bool,
    ) -> Result<()> {
        let received = self.exchange(values, |me, value| Some((me ^ bit, (*value)?)))?;
        for ((me, mine), theirs) in (0..).zip(values).zip(received) {
            let [early, late] = if (me & bit == 0) == (me & falling == 0) {
                [&*mine, &theirs]
            } else {
                [&theirs, &*mine]
            };
            if late.is_some_and(|late| early.is_none_or(|early| precedes(&late, &early))) {
                *mine = theirs;
            }
        }
        Ok(())
    }

    /// The bit of a processor's number for each dimension, from the lowest up.
    pub(crate) fn bits(&self) -> impl DoubleEndedIterator<Item = u32> + use<> {
        (0..self.dimensions).map(|dimension| 1 << dimension)
    }

    /// Routes packets by correcting one bit of their position in each exchange, in the order of `bits`. A
    /// packet with several destinations is split on the way, which works only from the highest bit down.
    fn deliver<T: Copy>(
        &mut self,
        mut packets: Register<Packet<T>>,
        bits: impl Iterator<Item = u32>,
    ) -> Result<Register<T>> {
        for bit in bits {
            let received = self.exchange(&mut packets, |me, held| {
                let ([first, last], value) = held.take()?;
                let mut sides = [None; 2];
                if (first ^ last) & bit == 0 {
                    sides[usize::from(first & bit != 0)] = Some([first, last]);
                } else {
                    sides = [Some([first, first | (bit - 1)]), Some([last & !(bit - 1), last])];
                }
                *held = sides[usize::from(me & bit != 0)].map(|range| (range, value));
                Some((me ^ bit, (sides[usize::from(me & bit == 0)]?, value)))
            })?;
            for ((me, held), packet) in (0..).zip(&mut packets).zip(received) {
                if packet.is_some_and(|packet| held.replace(packet).is_some()) {
                    return Err(self.illegal([me ^ bit, me], "meets another there"));
                }
            }
        }
        Ok(packets.into_iter().map(|packet| Some(packet?.1)).collect())
    }
}
