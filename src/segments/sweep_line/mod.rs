//! The Bentley–Ottmann sweep. It runs on the host, on one thread.
//!
//! The input is [`Chains`] of edges, which may cross, touch, overlap and repeat. A line sweeps over
//! them by x and then by y, and reports each vertex and each crossing to a [`SweepVisitor`].
//! [`Locator`](crate::Locator) cuts its maps into pieces with it. On rayon it is also the tuned
//! form of triangulation, and of the search for pairs that meet.
//!
//! Between events, the status holds the edges that the sweep line meets, from bottom to top. Every
//! two neighbours there that will cross have that crossing in a queue. With n vertices and k
//! crossings, the sweep takes O((n + k) log n) time.
//!
//! It differs from the textbook in three ways:
//!
//! - Collinear edges that overlap form one bundle, which has one place in the status. All that
//!   meets at one pair of floats is one event. So the cost does not grow with the square of the
//!   number of edges that run together, or that share such a point.
//! - A crossing is never rounded into a vertex, and edges keep their exact lines. A crossing that
//!   is not a pair of floats takes effect just before the next pair in sweep order, so no query can
//!   tell the difference.
//! - A vertex at which a bundle only changes direction needs no search of the status.

mod chains;
mod events;
mod line;
mod pending;
mod status;
mod visitor;

pub(crate) use chains::{Chains, Vertex};
pub(crate) use visitor::{SENTINEL, SweepVisitor, note_of};

use crate::geometry::float::sweep_key;
use crate::kernels::shared::keyed::Keyed;
use line::SweepLine;

/// The number of vertices that are brought into the cache together, ahead of the sweep.
const PREFETCH_LEN: usize = 64;

/// Sweeps the chains, and tells the visitor of every event in order. It stops at the first error
/// that the visitor returns.
pub(crate) fn sweep<S: SweepVisitor>(chains: Chains, visitor: &mut S) -> Result<(), S::Error> {
    let order = chains.sweep_order();
    let mut line = SweepLine::new(chains.vertices, visitor);
    let (mut rest, mut unfetched) = (&order[..], order.chunks(PREFETCH_LEN));
    while let [first, later @ ..] = rest {
        if rest.len() <= (unfetched.len() + 1) * PREFETCH_LEN {
            line.prefetch(unfetched.next().unwrap_or_default());
        }
        // All the vertices at one point make one event.
        let at = |vertex: &Keyed| line.vertices[vertex.value as usize].at;
        let point = at(first);
        let others = later.iter().take_while(|&it| it.key == first.key && at(it) == point);
        let (here, later) = rest.split_at(1 + others.count());
        rest = later;

        while let Some(pending) = line.crossing_before(sweep_key(point)) {
            line.visitor.foresee(&line.vertices)?;
            line.cross(&pending)?;
        }
        match line.bend_at(point, here) {
            Some(bend) => line.bend(point, here, bend)?,
            None => line.visit(point, here)?,
        }
    }
    Ok(())
}
