//! Segment intersection by a Bentley–Ottmann sweep on one thread, in O((n + k) log n) time for k
//! pairs.
//!
//! On rayon this is tried when the grid declines the input. If pairs are few, it does a small part
//! of the work that the stairs would. It gives up as soon as the pairs exceed a budget. The sweep
//! itself is in [`sweep_line`](crate::segments::sweep_line), and this module turns its events into
//! pairs.

use crate::geometry::Xy;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::segment::{JOINT, SAME, Segment, TOUCH, meeting, touches_first};
use crate::kernels::shared::order::WideKeyed;
use crate::segments::sweep_line::{Chains, SweepVisitor, Vertex, note_of, sweep};

/// Lists, in no order, the pairs whose kind of meeting is at most `max_kind`. Returns `None` once
/// it has spent `budget`. Each pair costs at least one, and each crossing [`CROSSING_COST`] more.
pub(super) fn few_pairs(
    segments: &[Segment],
    max_kind: u32,
    budget: usize,
) -> Option<Vec<WideKeyed>> {
    let mut chains = Chains::with_capacity(2 * segments.len());
    for (number, &Segment { a, b }) in (0..).zip(segments) {
        chains.push([(a, number), (b, number)].into_iter().take(if a == b { 1 } else { 2 }), false);
    }
    let mut visitor = PairLister {
        segments,
        max_kind,
        members: Vec::new(),
        member_indexes: vec![0; segments.len()],
        point: [0.0; 2],
        endpoints: Vec::new(),
        through: Vec::new(),
        found: BudgetedPairs { pairs: Vec::new(), budget },
    };
    sweep(chains, &mut visitor).ok().map(|()| visitor.found.pairs)
}

/// A crossing takes the sweep as long as this many pairs of any other kind.
const CROSSING_COST: usize = 8;

struct OverBudget;

/// The pairs found so far, and what remains of the budget.
struct BudgetedPairs {
    pairs: Vec<WideKeyed>,
    budget: usize,
}

impl BudgetedPairs {
    fn spend(&mut self, cost: usize) -> Result<(), OverBudget> {
        self.budget = self.budget.checked_sub(cost).ok_or(OverBudget)?;
        Ok(())
    }

    /// Pairs segment `number` with each of `others`.
    fn add<'a>(
        &mut self,
        number: u32,
        others: impl IntoIterator<Item = &'a u32>,
    ) -> Result<(), OverBudget> {
        let len = self.pairs.len();
        self.pairs.extend(others.into_iter().map(|other| pair_of(2 * number, 2 * other)));
        self.spend(self.pairs.len() - len)
    }
}

/// Follows the sweep and lists the pairs. Each edge's tag is its segment's number.
struct PairLister<'a> {
    segments: &'a [Segment],
    max_kind: u32,
    /// The segments of each bundle. A bundle is the edges that overlap along one line.
    members: Vec<Vec<u32>>,
    /// Each segment's index among its bundle's members, so that it can be removed in O(1).
    member_indexes: Vec<u32>,
    /// The point of the current event.
    point: Xy,
    /// The segments that have an endpoint there.
    endpoints: Vec<u32>,
    /// The bundles that pass through it.
    through: Vec<u32>,
    found: BudgetedPairs,
}

impl PairLister<'_> {
    /// Pairs every segment of one bundle with every segment of another.
    fn cross(&mut self, first: u32, second: u32) -> Result<(), OverBudget> {
        let [first, second] = [first, second].map(|bundle| &self.members[bundle as usize]);
        first.iter().try_for_each(|&number| self.found.add(number, second))
    }
}

impl SweepVisitor for PairLister<'_> {
    type Error = OverBudget;

    fn foresee(&mut self, _: &[Vertex]) -> Result<(), OverBudget> {
        self.found.spend(CROSSING_COST)
    }

    fn advance(&mut self, event_point: Xy, _: Xy) {
        self.point = event_point;
        self.endpoints.clear();
        self.through.clear();
    }

    fn swap(&mut self, rising: u32, sinking: u32, _: u32) -> Result<(), OverBudget> {
        self.cross(rising, sinking)
    }

    fn bend(&mut self, _: u32, _: u32, _: u32, _: [u32; 2]) -> Result<(), OverBudget> {
        unreachable!("no chain has two edges")
    }

    fn vertex(&mut self, _: u32, number: u32) {
        self.endpoints.push(number);
    }

    fn leave(&mut self, bundle: u32, number: u32) {
        let (members, index) =
            (&mut self.members[bundle as usize], self.member_indexes[number as usize]);
        members.swap_remove(index as usize);
        members.get(index as usize).inspect(|&&moved| self.member_indexes[moved as usize] = index);
    }

    fn cut(&mut self, bundle: u32, goes_on: bool) {
        self.through.extend(goes_on.then_some(bundle));
    }

    fn settle(&mut self, _: [u32; 2], _: bool) -> Result<(), OverBudget> {
        for later in 0..self.through.len() {
            (0..later)
                .try_for_each(|earlier| self.cross(self.through[earlier], self.through[later]))?;
        }
        let segment = |number: &u32| self.segments[*number as usize];
        for (i, endpoint) in self.endpoints.iter().enumerate() {
            if self.max_kind >= TOUCH {
                let passing =
                    self.through.iter().flat_map(|&bundle| &self.members[bundle as usize]);
                self.found.add(
                    *endpoint,
                    passing.filter(|it| touches_first(segment(endpoint), segment(it), self.point)),
                )?;
            }
            if self.max_kind >= JOINT {
                // Overlapping segments are listed only when the shorter one ends, so these tests
                // may find nothing. Charge for them all the same.
                self.found.spend(i)?;
                // Identical segments share both endpoints, and are paired only where they start.
                let is_joined = |other: &&u32| match meeting(segment(endpoint), segment(other)) {
                    SAME => segment(endpoint).a == self.point,
                    kind => kind == JOINT,
                };
                self.found.add(*endpoint, self.endpoints[..i].iter().filter(is_joined))?;
            }
        }
        Ok(())
    }

    fn join(&mut self, bundle: u32, number: u32) {
        let members = note_of(&mut self.members, bundle);
        self.member_indexes[number as usize] = members.len() as u32;
        members.push(number);
    }

    fn open(&mut self, _: u32, _: u32, _: u32) -> Result<(), OverBudget> {
        Ok(())
    }
}
