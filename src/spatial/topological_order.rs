//! Numbers the cells from bottom to top. This runs on the host.

use super::Complex;
use super::vertical_order::Stacking;
use crate::error::{Error, Result};

/// Lists laid end to end.
pub(super) struct Table {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Table {
    /// From pairs of a list's number and an item. Each list keeps the order of its items.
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

/// The cells from bottom to top, and each one's region, which is one more than its place there.
pub(super) fn ordered(complex: &Complex, stacking: &Stacking) -> Result<(Vec<u32>, Vec<u32>)> {
    let pairs = stacking
        .floors
        .iter()
        .filter_map(|floor| Some([floor.over?, stacking.cell_of[floor.triangle as usize]]));
    let order = complex.order.clone().map_or_else(|| sorted(complex.len(), pairs.clone()), Ok)?;
    let mut regions = vec![0; order.len()];
    (1..).zip(&order).for_each(|(region, &cell)| regions[cell as usize] = region);
    match pairs.clone().find(|&[lower, upper]| regions[lower as usize] >= regions[upper as usize]) {
        None => Ok((order, regions)),
        Some(pair) => {
            // If there is a cycle, no order would do, and that is the thing to say.
            sorted(complex.len(), pairs)?;
            let fault = "are the wrong way round in the order: the first lies under the second";
            Err(Error::CellConflict { cells: pair.map(|cell| cell as usize), fault })
        }
    }
}

/// It goes breadth first, so the facets gather in a few large surfaces near the root.
fn sorted(len: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Result<Vec<u32>> {
    let (above, mut unplaced) = (Table::new(len, pairs.clone()), vec![0_u32; len]);
    pairs.clone().for_each(|[_, upper]| unplaced[upper as usize] += 1);
    let (mut order, mut next) =
        (Vec::from_iter((0..len as u32).filter(|&cell| unplaced[cell as usize] == 0)), 0);
    while let Some(&cell) = order.get(next) {
        for &upper in above.get(cell) {
            unplaced[upper as usize] -= 1;
            order.extend((unplaced[upper as usize] == 0).then_some(upper));
        }
        next += 1;
    }
    let Some(mut cell) = unplaced.iter().position(|&count| count > 0) else { return Ok(order) };

    // Each cell that is left has one under it that is left too, so going down must come round.
    let mut under = vec![0; len];
    pairs
        .filter(|pair| unplaced[pair[0] as usize] > 0)
        .for_each(|[lower, upper]| under[upper as usize] = lower as usize);
    (0..len).for_each(|_| cell = under[cell]);
    let mut cells = Vec::from_iter(std::iter::successors(Some(cell), |&it| {
        Some(under[it]).filter(|&next| next != cell)
    }));
    cells.reverse();
    let lowest = (0..cells.len()).min_by_key(|&i| cells[i]).unwrap_or(0);
    cells.rotate_left(lowest);
    Err(Error::CellCycle { cells })
}
