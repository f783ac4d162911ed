//! The operations of §2.3. Each takes O(log n) exchanges, but for the sort.

use super::{Hypercube, Register};
use crate::error::Result;

/// A value on its way to all the processors from one to another.
type Parcel<T> = ([u32; 2], T);

impl Hypercube {
    /// Rank and Number: for each processor, how many before it hold a value, and how many in all.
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
        let parcels =
            values.into_iter().zip(ranks).map(|(value, [rank, _])| Some(([rank; 2], value?)));
        self.deliver(parcels.collect(), self.bits())
    }

    /// Moves each value to the processor beside it. Those must rise.
    pub(crate) fn route<T: Copy>(&mut self, values: Register<(u32, T)>) -> Result<Register<T>> {
        let parcels =
            self.concentrate(values)?.into_iter().map(|it| it.map(|(to, value)| ([to; 2], value)));
        self.deliver(parcels.collect(), self.bits().rev())
    }

    /// The same, but a value also goes to all processors after the one that the value before it goes to.
    pub(crate) fn route_and_copy<T: Copy>(
        &mut self,
        values: Register<(u32, T)>,
    ) -> Result<Register<T>> {
        let values = self.concentrate(values)?;
        let firsts = self.shift(values.iter().map(|it| it.map(|(last, _)| last + 1)), 1)?;
        let parcel = |(it, first): (Option<(u32, T)>, Option<u32>)| {
            it.map(|(last, value)| ([first.unwrap_or(0), last], value))
        };
        self.deliver(values.into_iter().zip(firsts).map(parcel).collect(), self.bits().rev())
    }

    /// Moves every value so many processors on. What would pass an end is dropped.
    pub(crate) fn shift<T: Copy>(
        &mut self,
        values: impl Iterator<Item = Option<T>>,
        by: i32,
    ) -> Result<Register<T>> {
        let len = 1 << self.dimensions;
        let parcel = |(me, value): (u32, Option<T>)| {
            Some(([me.checked_add_signed(by).filter(|&to| to < len)?; 2], value?))
        };
        self.deliver((0..).zip(values).map(parcel).collect(), self.bits())
    }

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

    /// Neighbours across `bit` put their values in order, or in reverse order if they have the bit `falling`.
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

    /// One for each dimension, from the lowest up.
    pub(crate) fn bits(&self) -> impl DoubleEndedIterator<Item = u32> + use<> {
        (0..self.dimensions).map(|dimension| 1 << dimension)
    }

    /// Sets each parcel right in one dimension after another. Only from the highest down can it be copied.
    fn deliver<T: Copy>(
        &mut self,
        mut parcels: Register<Parcel<T>>,
        bits: impl Iterator<Item = u32>,
    ) -> Result<Register<T>> {
        for bit in bits {
            let received = self.exchange(&mut parcels, |me, held| {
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
            for ((me, held), parcel) in (0..).zip(&mut parcels).zip(received) {
                if parcel.is_some_and(|parcel| held.replace(parcel).is_some()) {
                    return Err(self.illegal([me ^ bit, me], "meets another there"));
                }
            }
        }
        Ok(parcels.into_iter().map(|parcel| Some(parcel?.1)).collect())
    }
}
