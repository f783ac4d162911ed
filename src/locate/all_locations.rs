//! The result of `locate_all`, and how it is put together.

use std::fmt;
use std::hash::BuildHasher;
use std::ops::{Index, Range};

use foldhash::HashMap;

use crate::error::{Result, within_limit};
use crate::geometry::location::{Location, OUTSIDE, RELATION_BITS, rank_of};

/// One GiB of them.
const MAX_LISTED_LOCATIONS: u32 = 1 << 28;

/// For each point of a batch, every polygon that has it, lowest first.
///
/// Index it by the point's number. A point that no polygon has gets an empty slice.
#[derive(Clone, Default)]
pub struct AllLocations {
    /// For each point, its `Location` if it has at most one. Otherwise a word with no relation, and
    /// the number of a list. Equal lists are shared, so deep overlaps do not multiply the memory.
    words: Vec<u32>,
    lists: Vec<Range<usize>>,
    locations: Vec<Location>,
}

impl AllLocations {
    /// The number of points.
    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// Whether the batch had no points.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// One point's polygons, if there is such a point. Indexing panics where this is `None`.
    pub fn get(&self, point: usize) -> Option<&[Location]> {
        (point < self.len()).then(|| &self[point])
    }

    /// Each point's polygons, in the order of the points.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Location]> {
        (0..self.len()).map(|point| &self[point])
    }
}

impl Index<usize> for AllLocations {
    type Output = [Location];

    fn index(&self, point: usize) -> &[Location] {
        match &self.words[point] {
            &OUTSIDE => &[],
            list if list % (1 << RELATION_BITS) == 0 => {
                &self.locations[self.lists[(list >> RELATION_BITS) as usize].clone()]
            }
            only => std::slice::from_ref(bytemuck::cast_ref(only)),
        }
    }
}

impl PartialEq for AllLocations {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for AllLocations {}

impl fmt::Debug for AllLocations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// The word of a point whose polygons were not listed, because there are more than were asked for.
/// It refers to the first list, which is empty.
pub(super) const TOO_DEEP: u32 = 0;

impl AllLocations {
    /// Whether a point had too many polygons for `Locator::locate_shallow`.
    pub(crate) fn is_too_deep(&self, point: usize) -> bool {
        self.words[point] == TOO_DEEP
    }
}

/// Collects the distinct lists of one batch.
pub(super) struct Lists {
    lists: Vec<Range<usize>>,
    locations: Vec<Location>,
    /// The number of a list that has each hash. If two lists have one hash, the second is not shared.
    by_hash: HashMap<u64, u32>,
}

impl Lists {
    pub(super) fn new() -> Self {
        Self { lists: vec![Range::default()], locations: Vec::new(), by_hash: HashMap::default() }
    }

    /// The word for a point that has these `Location` words. They may come in any order, and a
    /// polygon may come once for each of its parts.
    pub(super) fn word_for(&mut self, words: &mut Vec<u32>) -> Result<u32> {
        words.sort_by_key(|&word| rank_of(word));
        words.dedup_by_key(|word| *word >> RELATION_BITS);
        if words.len() <= 1 {
            return Ok(words.first().copied().unwrap_or(OUTSIDE));
        }
        let (list, hash) = (bytemuck::cast_slice(words), self.by_hash.hasher().hash_one(&words));
        let number = *self.by_hash.entry(hash).or_insert(self.lists.len() as u32);
        if self.lists.get(number as usize).is_some_and(|it| self.locations[it.clone()] == *list) {
            return Ok(number << RELATION_BITS);
        }
        let range = self.locations.len()..self.locations.len() + list.len();
        let what = "polygons in the distinct answers of one batch";
        within_limit(range.end, MAX_LISTED_LOCATIONS, what)?;
        self.locations.extend_from_slice(list);
        self.lists.push(range);
        Ok((self.lists.len() as u32 - 1) << RELATION_BITS)
    }

    /// `words` has, for each point, its only `Location` or else a word from [`Self::word_for`].
    pub(super) fn finish(self, words: Vec<u32>) -> AllLocations {
        AllLocations { words, lists: self.lists, locations: self.locations }
    }
}
