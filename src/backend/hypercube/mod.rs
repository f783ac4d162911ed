//! A simulated hypercube, after Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube
//! Multiprocessor*.
//!
//! The machine has 2^d processors and no shared memory. Data moves only in an *exchange*, in which each
//! processor may send one message to a neighbour, and every such move is checked and counted.
//! `movement` builds the paper's routing and sorting operations from exchanges, and `multiway` builds
//! its m-way search from those.

mod movement;
mod multiway;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result, within_limit};

const MAX_PROCESSORS: u32 = 1 << 20;

/// One variable of every processor. Item `i` is what processor `i` holds, if it holds anything.
pub(crate) type Register<T> = Vec<Option<T>>;

/// A machine whose processors have a few registers each, and can only pass them to the neighbours whose
/// numbers differ from theirs in one bit. Like the PRAM it is a slow reference, and counts what it does.
///
/// ```
/// let (floor, shelf) = ([[0.0, 0.0], [9.0, 0.0]], [[2.0, 3.0], [9.0, 4.0]]);
/// let mut cube = geocascade::Hypercube::new();
/// assert_eq!(cube.next_elements(&[floor, shelf], &[[2.0, 0.0], [1.0, 1.0]])?, [Some(1), None]);
/// assert!(cube.exchanges() > 0);
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Hypercube {
    dimensions: u32,
    exchanges: u64,
    messages: u64,
    widest_message: usize,
}

impl Hypercube {
    /// A hypercube with all counts at zero. Each call gives it as many processors as that call needs.
    pub fn new() -> Self {
        Self::default()
    }

    /// The time so far: the rounds in which processors passed messages to neighbours.
    pub fn exchanges(&self) -> u64 {
        self.exchanges
    }

    /// How many messages have been sent in all exchanges.
    pub fn messages(&self) -> u64 {
        self.messages
    }

    /// The size of the largest message so far, in 32-bit words.
    pub fn message_words(&self) -> u64 {
        self.widest_message.div_ceil(4) as u64
    }

    /// How many processors the last call had.
    pub fn processors(&self) -> u64 {
        1 << self.dimensions
    }

    /// Gives the machine the fewest processors that are a power of two and at least `len`.
    pub(crate) fn resize(&mut self, len: usize) -> Result<()> {
        self.dimensions = within_limit(len, MAX_PROCESSORS, "processors in a hypercube")?
            .next_power_of_two()
            .ilog2();
        Ok(())
    }

    /// A register in which the first processors hold one of `items` each, and the rest hold nothing.
    pub(crate) fn load<T>(&self, items: impl IntoIterator<Item = T>) -> Register<T> {
        let items = items.into_iter().map(Some).chain(std::iter::repeat_with(|| None));
        items.take(1 << self.dimensions).collect()
    }

    /// Runs one exchange, which is the only way in which data moves. `send` is given a processor's
    /// number and its own state, and may return a receiver and a message. The result is what each
    /// processor has received.
    fn exchange<S, T: Copy>(
        &mut self,
        states: &mut [S],
        send: impl Fn(u32, &mut S) -> Option<(u32, T)>,
    ) -> Result<Register<T>> {
        let mut received = vec![None; states.len()];
        for (from, state) in (0..).zip(states) {
            let Some((to, message)) = send(from, state) else { continue };
            match received.get_mut(to as usize) {
                Some(slot @ None) if (from ^ to).is_power_of_two() => *slot = Some(message),
                Some(Some(_)) => return Err(self.illegal([from, to], "meets another there")),
                _ => return Err(self.illegal([from, to], "is not between neighbours")),
            }
            self.messages += 1;
        }
        (self.exchanges, self.widest_message) =
            (self.exchanges + 1, self.widest_message.max(size_of::<T>()));
        Ok(received)
    }

    fn illegal(&self, processors: [u32; 2], fault: &'static str) -> Error {
        Error::IllegalMove { exchange: self.exchanges, processors, fault }
    }
}
