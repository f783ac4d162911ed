//! Next-element search (Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube Multiprocessor*,
//! §4). Points and pieces go down a segment tree together, so only one level's lists exist at a time.
//!
//! The paper orders a list by the y of its left ends, which is not the order within a strip. The pieces are
//! numbered in the true order, and an m-way search keeps it.

use crate::backend::Buffer;
use crate::cascade::multiway::frontier::Frontier;
use crate::error::Result;
use crate::kernels::locate::method::batched::{search_level, start_or_finish};
use crate::kernels::shared::span::Span;
use crate::locate::batch::Chunk;
use crate::locate::index::Index;
use crate::primitives::arrange::{Selection, gathered};

/// `spans` are those of the pieces, in event points.
pub(crate) fn locate(index: &Index, spans: &Buffer<Span>, chunk: &mut Chunk) -> Result<()> {
    let (backend, len) = (&index.backend, chunk.batch.len);
    let (query_states, leaves) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
    let mut ends = |is_done, query_states: &mut _, spans: &mut _| {
        backend.run(
            len,
            start_or_finish::Step {
                tree: index.tree.bind(),
                queries: chunk.bind(index),
                is_done,
                query_states,
                spans,
            },
        )
    };
    ends(0, query_states, leaves)?;

    let (mut points, mut pieces) =
        (Frontier::at_root(backend, len)?, Frontier::at_root(backend, spans.len())?);
    let mut height = index.tree.bind().tree_layout.event_point_count.next_power_of_two().ilog2();
    while pieces.len() > 0 {
        let (next_points, _) = points.descend(backend, leaves, height, None)?;
        let (next_pieces, stays) = pieces.descend(backend, spans, height, Some(&next_points))?;
        let covering = Selection::new(backend, stays)?;
        if covering.len > 0 {
            let (lists, starts) = (
                &covering.take(backend, &pieces.members, 0, 0)?,
                &gathered(backend, &covering.slots, &pieces.starts)?,
            );
            backend.run(
                len,
                search_level::Step {
                    tree: index.tree.bind(),
                    members: &points.members,
                    lists,
                    starts,
                    query_states,
                },
            )?;
        }
        (points, pieces, height) = (next_points, next_pieces, height.saturating_sub(1));
    }
    ends(1, query_states, leaves)
}
