//! The result of a retrieval: one list for each query of a batch.

use std::ops::Index;

/// A list for each query, laid end to end. Index it by the query's number.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lists<T> {
    pub(super) offsets: Vec<usize>,
    pub(super) items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { offsets: vec![0], items: Vec::new() }
    }
}

impl<T> Lists<T> {
    /// The number of lists.
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Whether there are no lists.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// One query's list, if there is such a query. Indexing panics where this is `None`.
    pub fn get(&self, query: usize) -> Option<&[T]> {
        (query < self.len()).then(|| &self[query])
    }

    /// Each query's list in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[T]> {
        self.offsets.windows(2).map(|ends| &self.items[ends[0]..ends[1]])
    }

    /// Where each list starts in [`Self::items`], and then where the last one ends.
    pub fn offsets(&self) -> &[usize] {
        &self.offsets
    }

    /// The items of all the lists.
    pub fn items(&self) -> &[T] {
        &self.items
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, query: usize) -> &[T] {
        &self.items[self.offsets[query]..self.offsets[query + 1]]
    }
}
