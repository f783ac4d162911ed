//! Numbers the cells from bottom to top, by a topological sort of the pairs in which one cell lies
//! directly under another. This runs on the host, in linear time.
//!
//! A cell's rank in that order, counted from 1, is called its *region*. Region 0 lies under all the
//! cells.

use super::complex::Complex;
use super::lists::Lists;
use super::vertical_order::VerticalOrder;
use crate::error::{Error, Result};

/// Returns the cells from bottom to top, and each cell's region. If the complex came with an order,
/// it checks and uses that one.
pub(super) fn ordered(
    complex: &Complex,
    vertical_order: &VerticalOrder,
) -> Result<(Vec<u32>, Vec<u32>)> {
    let pairs = vertical_order.floors.iter().filter_map(|floor| {
        Some([floor.cell_below?, vertical_order.cell_of[floor.triangle as usize]])
    });
    let order = complex.order.clone().map_or_else(|| sorted(complex.len(), pairs.clone()), Ok)?;
    let mut regions = vec![0; order.len()];
    (1..).zip(&order).for_each(|(region, &cell)| regions[cell as usize] = region);
    match pairs.clone().find(|&[lower, upper]| regions[lower as usize] >= regions[upper as usize]) {
        None => Ok((order, regions)),
        Some(pair) => {
            // If there is a cycle, no order could be right, so that is the error to report.
            sorted(complex.len(), pairs)?;
            let fault = "are the wrong way round in the order: the first lies under the second";
            Err(Error::CellConflict { cells: pair.map(|cell| cell as usize), fault })
        }
    }
}

/// Kahn's algorithm, over pairs of a lower and an upper cell. It goes breadth first, which gathers
/// the facets in a few large surfaces near the root of the tree. An error lists one cycle.
fn sorted(len: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Result<Vec<u32>> {
    let (above, mut waiting_on) = (Lists::new(len, pairs.clone()), vec![0_u32; len]);
    pairs.clone().for_each(|[_, upper]| waiting_on[upper as usize] += 1);
    let (mut order, mut next) =
        (Vec::from_iter((0..len as u32).filter(|&cell| waiting_on[cell as usize] == 0)), 0);
    while let Some(&cell) = order.get(next) {
        for &upper in above.get(cell) {
            waiting_on[upper as usize] -= 1;
            order.extend((waiting_on[upper as usize] == 0).then_some(upper));
        }
        next += 1;
    }
    let Some(mut cell) = waiting_on.iter().position(|&count| count > 0) else { return Ok(order) };

    // Every cell that remains has another remaining cell under it, so going down must end up in a
    // cycle.
    let mut under = vec![0; len];
    pairs
        .filter(|pair| waiting_on[pair[0] as usize] > 0)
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
