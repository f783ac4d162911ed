//! The form of the search that is tuned for rayon, for input that the grid declines and that has few pairs. One
//! thread's sweep then takes a small part of the work of the tree of slabs.

use crate::geometry::Xy;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::segment::{JOINT, SAME, Segment, TOUCH, meeting, touches_first};
use crate::kernels::shared::order::WideKeyed;
use crate::segments::sweep_line::{Chains, SweepVisitor, Vertex, note_of, sweep};

/// The pairs that meet in a way up to `widest`, unless there are more than `budget`.
pub(super) fn few_pairs(
    segments: &[Segment],
    widest: u32,
    budget: usize,
) -> Option<Vec<WideKeyed>> {
    let mut chains = Chains::with_capacity(2 * segments.len());
    for (number, &Segment { a, b }) in (0..).zip(segments) {
        chains.push([(a, number), (b, number)].into_iter().take(if a == b { 1 } else { 2 }), false);
    }
    let mut lister = Lister {
        segments,
        widest,
        members: Vec::new(),
        places: vec![0; segments.len()],
        point: [0.0; 2],
        endpoints: Vec::new(),
        through: Vec::new(),
        found: Found { pairs: Vec::new(), budget },
    };
    sweep(chains, &mut lister).ok().map(|()| lister.found.pairs)
}

/// A crossing takes the sweep as long as so many pairs of any other kind.
const CROSSING_COST: usize = 8;

struct OverBudget;

struct Found {
    pairs: Vec<WideKeyed>,
    budget: usize,
}

impl Found {
    fn spend(&mut self, cost: usize) -> Result<(), OverBudget> {
        self.budget = self.budget.checked_sub(cost).ok_or(OverBudget)?;
        Ok(())
    }

    /// Pairs a segment with each of some others.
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

/// A tag is a segment's number.
struct Lister<'a> {
    segments: &'a [Segment],
    widest: u32,
    /// The segments of each bundle, and each one's place among those.
    members: Vec<Vec<u32>>,
    places: Vec<u32>,
    /// The current point, the segments that end there, and the bundles that pass through it.
    point: Xy,
    endpoints: Vec<u32>,
    through: Vec<u32>,
    found: Found,
}

impl Lister<'_> {
    fn cross(&mut self, first: u32, second: u32) -> Result<(), OverBudget> {
        let [first, second] = [first, second].map(|bundle| &self.members[bundle as usize]);
        first.iter().try_for_each(|&number| self.found.add(number, second))
    }
}

impl SweepVisitor for Lister<'_> {
    type EventPoint = OverBudget;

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
        let (members, place) = (&mut self.members[bundle as usize], self.places[number as usize]);
        members.swap_remove(place as usize);
        members.get(place as usize).inspect(|&&moved| self.places[moved as usize] = place);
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
            if self.widest >= TOUCH {
                let passing =
                    self.through.iter().flat_map(|&bundle| &self.members[bundle as usize]);
                self.found.add(
                    *endpoint,
                    passing.filter(|it| touches_first(segment(endpoint), segment(it), self.point)),
                )?;
            }
            if self.widest >= JOINT {
                // Those that overlap are pairs too, but only once the shorter ends.
                self.found.spend(i)?;
                // Two that are the same are paired where they start.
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
        self.places[number as usize] = members.len() as u32;
        members.push(number);
    }

    fn open(&mut self, _: u32, _: u32, _: u32) -> Result<(), OverBudget> {
        Ok(())
    }
}
