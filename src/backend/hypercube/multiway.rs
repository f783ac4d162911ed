//! The m-way search of Dehne and Rau-Chaplin (§3.3), which takes many queries down a levelled graph.
//!
//! For each level, it copies each node to the queries that are at it, lets each query choose its next
//! node, and sorts the queries by that node again. For a fixed m, a level takes O(log n) exchanges.

use super::{Hypercube, Register};
use crate::error::Result;

impl Hypercube {
    /// Takes queries through `levels` levels of an ordered graph. Each query is paired with the number of
    /// the processor that holds its next node, and the queries come sorted by that number. `turn` gives
    /// the node after that one, and which of the node's `ways` outgoing edges leads there.
    pub(crate) fn multiway<N: Copy, Q: Copy>(
        &mut self,
        nodes: &Register<N>,
        mut queries: Register<(u32, Q)>,
        [levels, ways]: [u32; 2],
        mut turn: impl FnMut(&N, &mut Q) -> (u32, u32),
    ) -> Result<Register<(u32, Q)>> {
        for _ in 0..levels {
            let matched = self.move_nodes_to_queries(nodes, &queries)?;
            let turned = queries.into_iter().zip(matched).map(|(query, node)| {
                let mut query = query?.1;
                let (next, way) = turn(&node?, &mut query);
                Some((way, (next, query)))
            });
            queries = self.order_by_next_node(&Vec::from_iter(turned), ways)?;
        }
        Ok(queries)
    }

    /// Gives each query a copy of its node. The queries of one node are consecutive. The last of them sends
    /// its position to the node, which is then copied to them all.
    fn move_nodes_to_queries<N: Copy, Q: Copy>(
        &mut self,
        nodes: &Register<N>,
        queries: &Register<(u32, Q)>,
    ) -> Result<Register<N>> {
        let wanted = || queries.iter().map(|query| query.map(|(node, _)| node));
        let beside = (0..).zip(wanted()).zip(self.shift(wanted(), -1)?);
        let lasts = self.route(
            beside.map(|((me, node), next)| Some((node.filter(|_| node != next)?, me))).collect(),
        )?;
        self.route_and_copy(
            lasts.into_iter().zip(nodes).map(|(last, &node)| last.zip(node)).collect(),
        )
    }

    /// Sorts the queries by their next node. Those that leave by the same way are in order already, since
    /// the graph is ordered. So one bitonic merge for each way is enough.
    fn order_by_next_node<Q: Copy>(
        &mut self,
        turned: &Register<(u32, (u32, Q))>,
        ways: u32,
    ) -> Result<Register<(u32, Q)>> {
        let taking = |way| turned.iter().map(|it| Some(it.filter(|it| it.0 == way)?.1)).collect();
        let mut ordered = self.concentrate(taking(0))?;
        for way in 1..ways {
            let rising = self.concentrate(taking(way))?;
            ordered
                .iter_mut()
                .zip(self.reverse(rising)?)
                .for_each(|(held, falling)| *held = held.or(falling));
            self.bitonic_merge(&mut ordered, |a, b| a.0 < b.0)?;
        }
        Ok(ordered)
    }
}
