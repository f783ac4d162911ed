//! One level of a batched search. An invocation takes one point, and searches the list of the pieces
//! that cover the point's node, by binary search. If it finds a piece under the point that is higher than
//! any found so far, the point takes its label from that piece.

use super::query_state::QueryState;
use crate::kernels::prelude::*;
use crate::kernels::segments::plane_sweep_tree::tree::{Bracket, Tree};
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/method/batched/search_level";
    struct Step<'a> {
        tree: Tree<'a>,
        /// Each point, keyed by its node.
        members: &'a Buffer<Keyed>,
        /// The pieces that cover each node, keyed by node and from bottom to top; and where each node's
        /// list starts.
        lists: &'a Buffer<Keyed>,
        starts: &'a Buffer<u32>,
        query_states: &'a mut Buffer<QueryState>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Keyed { key: node, value } = self.members.get(i);
        let list = self.starts.get(node)..self.starts.get(node + 1);
        if !list.is_empty() {
            let query_state = self.query_states.get(value);
            let mut bracket =
                Bracket { low: query_state.region, high: u32::MAX, label: query_state.label };
            partition_point(list, |place| {
                self.tree.is_over(query_state.point, self.lists.get(place).value, &mut bracket)
            });
            self.query_states.set(
                value,
                QueryState { region: bracket.low, label: bracket.label, ..query_state },
            );
        }
    }
}
