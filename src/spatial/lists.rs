//! Many short lists in one array, in compressed sparse row form.

/// Lists of numbers, stored one after another.
pub(super) struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    /// Builds `len` lists by a counting sort, from pairs of a list's number and an item. Each list
    /// keeps the order of its items.
    pub(super) fn new(len: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let mut starts = vec![0; len + 2];
        pairs.clone().for_each(|[list, _]| starts[list as usize + 2] += 1);
        (1..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        let mut items = vec![0; starts[len + 1] as usize];
        for [list, item] in pairs {
            items[starts[list as usize + 1] as usize] = item;
            starts[list as usize + 1] += 1;
        }
        Self { starts, items }
    }

    pub(super) fn get(&self, list: u32) -> &[u32] {
        &self.items[self.starts[list as usize] as usize..self.starts[list as usize + 1] as usize]
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.starts[..]) + size_of_val(&self.items[..])
    }
}
