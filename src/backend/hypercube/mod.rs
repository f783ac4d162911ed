//! A simulated hypercube, after Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube
//! Multiprocessor*.

mod movement;
mod multiway;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result, within_limit};

const MAX_PROCESSORS: u32 = 1 << 20;

/// What each processor holds under one name: nothing, or a value of fixed size.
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
    /// One that has done nothing yet. Each call gives it as many processors as that call needs.
    pub fn new() -> Self {
        Self::default()
    }

    /// The time so far: the rounds in which processors passed messages to neighbours.
    pub fn exchanges(&self) -> u64 {
        self.exchanges
    }

    /// The messages of all those rounds.
    pub fn messages(&self) -> u64 {
        self.messages
    }

    /// The 32-bit words in the largest of those.
    pub fn message_words(&self) -> u64 {
        self.widest_message.div_ceil(4) as u64
    }

    /// How many processors the last call had.
    pub fn processors(&self) -> u64 {
        1 << self.dimensions
    }

    pub(crate) fn resize(&mut self, len: usize) -> Result<()> {
        self.dimensions = within_limit(len, MAX_PROCESSORS, "processors in a hypercube")?
            .next_power_of_two()
            .ilog2();
        Ok(())
    }

    /// Gives the first processors an item each.
    pub(crate) fn load<T>(&self, items: impl IntoIterator<Item = T>) -> Register<T> {
        let items = items.into_iter().map(Some).chain(std::iter::repeat_with(|| None));
        items.take(1 << self.dimensions).collect()
    }

    /// The only way in which data moves. From its number and its own state, each processor may send one
    /// message. Returns what each receives.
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
