//! List ranking by pointer jumping (Wyllie's algorithm).
//!
//! Each node keeps a pointer, and the total of the links that the pointer skips. In each round,
//! every node takes over the pointer of the node that it points to, which doubles its reach. After
//! log n rounds every pointer has reached the end of its list, so the cost is O(log n) time and
//! O(n log n) work.

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Error, Result, in_range, within_limit};
use crate::kernels::primitives::list_link::{END, Jump};
use crate::kernels::primitives::pointer_jump;
use crate::kernels::primitives::scan::combine::SUM;

/// For each node of some linked lists, how many links lead from it to the end of its list.
///
/// Lists may share a tail, so with parents for successors this gives the depths in a forest. It
/// takes O(log n) time and O(n log n) work.
///
/// ```
/// use geocascade::{Backend, primitives::list_ranks};
///
/// assert_eq!(list_ranks(&Backend::cpu(), &[Some(2), None, Some(1)])?, [2, 0, 1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::OutOfRange`] for a link to no node, and [`Error::MalformedTree`] for a cycle.
pub fn list_ranks(backend: &Backend, successors: &[Option<usize>]) -> Result<Vec<u32>> {
    within_limit(successors.len(), MAX_LEN, "nodes")?;
    let first_jump = |(node, successor): (usize, &Option<usize>)| match *successor {
        Some(next) => in_range(next, successors.len(), || format!("node {node}"))
            .map(|successor| Jump { successor, distance: 1 }),
        None => Ok(Jump { successor: END, distance: 0 }),
    };
    let first_jumps = successors.iter().enumerate().map(first_jump).collect::<Result<Vec<_>>>()?;
    let jumps = backend.attempt(|backend| {
        backend.download(jumped(backend, SUM, backend.upload(first_jumps.clone())?)?)
    })?;
    // A pointer that has not reached an end after this many links points into a cycle.
    match jumps.iter().find(|jump| jump.successor != END) {
        Some(jump) => {
            Err(Error::MalformedTree { node: jump.successor as usize, fault: "is on a cycle" })
        }
        None => Ok(jumps.iter().map(|jump| jump.distance).collect()),
    }
}

/// Doubles every jump until it reaches the end of its list or, on a cycle, until it has passed at
/// least as many links as there are nodes. `operation` combines the distances.
pub(crate) fn jumped(
    backend: &Backend,
    operation: u32,
    mut jumps: Buffer<Jump>,
) -> Result<Buffer<Jump>> {
    let mut longer = backend.zeroed(jumps.len())?;
    for _ in 0..jumps.len().next_power_of_two().ilog2() {
        backend.run(
            jumps.len(),
            pointer_jump::Step { operation, jumps: &jumps, longer: &mut longer },
        )?;
        std::mem::swap(&mut jumps, &mut longer);
    }
    Ok(jumps)
}
