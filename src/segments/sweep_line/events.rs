//! The three kinds of event in a sweep: two bundles swap places, a bundle bends, or any number of
//! edges meet at a point.

use super::chains::Vertex;
use super::line::{Bundle, Outgoing, Source, SweepLine};
use super::pending::PendingCrossing;
use super::status::{SENTINEL_SLOT, Slot};
use super::visitor::SweepVisitor;
use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::shared::keyed::Keyed;

impl<S: SweepVisitor> SweepLine<'_, S> {
    /// Handles a crossing from the queue, unless either bundle has changed since it was queued.
    pub(super) fn cross(&mut self, pending: &PendingCrossing) -> Result<(), S::Error> {
        let Bundle { slot: lower, stamp, .. } = self.bundles[pending.lower as usize];
        let (under, upper) = (self.status.below(lower), self.status.above(lower));
        if [stamp, self.at(upper).stamp] != pending.stamps {
            return Ok(());
        }
        if pending.crossing.is_exact() {
            return self.visit(pending.crossing.rounded, &[]);
        }
        // Many crossings may be due before one pair of floats, and the queue gives them in no
        // useful order. Swapping neighbours until none are due sorts the bundles all the same.
        self.visitor.advance(pending.crossing.event_point(), pending.crossing.rounded);
        let (rising, sinking) = (pending.lower, self.status.item(upper));
        self.place(sinking, lower);
        self.place(rising, upper);
        self.visitor.swap(rising, sinking, self.status.item(under))?;
        self.check_neighbours(under);
        self.check_neighbours(upper);
        Ok(())
    }

    /// Checks whether the vertices `here` only bend a bundle, as most do: all its edges end at this
    /// point, as many go on to one other point, and nothing else touches it. If so, it gives the
    /// bundle's number, and that of a vertex at the other point.
    pub(super) fn bend_at(&self, point: Xy, here: &[Keyed]) -> Option<[u32; 2]> {
        let at = |vertex: u32| self.vertices[vertex as usize].at;
        let mut bends = here.iter().map(|&Keyed { value: vertex, .. }| {
            let Vertex { previous, next, .. } = self.vertices[vertex as usize];
            let [edge, from, to] = if at(previous) < point {
                [previous, previous, next]
            } else {
                [vertex, next, previous]
            };
            (at(from) < point && point < at(to)).then(|| [self.vertices[edge as usize].bundle, to])
        });
        let bend @ [number, to] = bends.next()??;
        let Bundle { slot, edge_count, .. } = self.bundles[number as usize];
        let is_clear = |slot| slot == SENTINEL_SLOT || self.at(slot).side(point) != 0;
        let is_bend = edge_count as usize == here.len()
            && bends.all(|other| {
                other.is_some_and(|other| other[0] == number && at(other[1]) == at(to))
            })
            && is_clear(self.status.below(slot))
            && is_clear(self.status.above(slot));
        is_bend.then_some(bend)
    }

    /// Handles a bend. It has the same effect as [`Self::visit`], but the bundle keeps its number
    /// and its slot.
    pub(super) fn bend(
        &mut self,
        point: Xy,
        here: &[Keyed],
        [number, to_vertex]: [u32; 2],
    ) -> Result<(), S::Error> {
        self.visitor.advance(point, point);
        let mut onward = 0;
        for &Keyed { value: vertex, .. } in here {
            let Vertex { previous, tag, .. } = self.vertices[vertex as usize];
            self.visitor.vertex(vertex, tag);
            // One of the vertex's two edges is in the bundle already. Setting both saves finding
            // out which.
            for edge in [vertex, previous] {
                self.vertices[edge as usize].bundle = number;
            }
            let before = &self.vertices[previous as usize];
            onward = if before.at < point { tag } else { before.tag };
        }
        let bundle = &mut self.bundles[number as usize];
        (bundle.line, bundle.to_vertex) =
            ([point, self.vertices[to_vertex as usize].at], to_vertex);
        let slot = bundle.slot;
        self.place(number, slot);
        let around @ [under, _] = [self.status.below(slot), self.status.above(slot)];
        self.visitor.bend(number, onward, to_vertex, around.map(|it| self.status.item(it)))?;
        self.check_neighbours(under);
        self.check_neighbours(slot);
        Ok(())
    }

    /// Handles any event at a pair of floats: the vertices `here`, or a crossing if there are none.
    /// It takes out the bundles that reach the point, and puts in those that leave it.
    pub(super) fn visit(&mut self, point: Xy, here: &[Keyed]) -> Result<(), S::Error> {
        self.visitor.advance(point, point);
        self.outgoing.clear();
        let ending = self.pass_vertices(point, here);
        let under = self.highest_under(point, ending);
        let (cut, over) = self.cut_through(point, under);
        let is_alone = cut == 0 && self.outgoing.is_empty();
        self.visitor.settle([under, over].map(|it| self.status.item(it)), is_alone)?;
        if !is_alone {
            let top = self.insert_outgoing(point, under, cut)?;
            self.check_neighbours(under);
            if top != under {
                self.check_neighbours(top);
            }
        }
        Ok(())
    }

    /// Lists the edges that start at the point as outgoing, and takes those that end there out of
    /// their bundles. It returns the slot of one such bundle, if there is any.
    fn pass_vertices(&mut self, point: Xy, here: &[Keyed]) -> Option<Slot> {
        let mut ending = None;
        for &Keyed { value: number, .. } in here {
            let Vertex { previous, next, tag, .. } = self.vertices[number as usize];
            self.visitor.vertex(number, tag);
            for (edge, to_vertex) in [(previous, previous), (number, next)] {
                let to = self.vertices[to_vertex as usize].at;
                if to > point {
                    self.outgoing.push(Outgoing { to, to_vertex, source: Source::Edge(edge) });
                } else if to < point {
                    let Vertex { bundle: number, tag, .. } = self.vertices[edge as usize];
                    self.visitor.leave(number, tag);
                    let bundle = &mut self.bundles[number as usize];
                    bundle.edge_count -= 1;
                    ending = Some(bundle.slot);
                }
            }
        }
        ending
    }

    /// The highest slot whose bundle passes strictly under the point. If `through` is a slot whose
    /// bundle reaches the point, a walk down from it saves a search.
    fn highest_under(&self, point: Xy, through: Option<Slot>) -> Slot {
        let Some(mut slot) = through.map(|slot| self.status.below(slot)) else {
            return self.status.highest(|number| self.bundles[number as usize].side(point) > 0);
        };
        while slot != SENTINEL_SLOT && self.at(slot).side(point) == 0 {
            slot = self.status.below(slot);
        }
        slot
    }

    /// Cuts the bundles that reach the point. Those that still have edges are listed as outgoing,
    /// and the others are freed. It returns how many slots they held, and the slot above those.
    fn cut_through(&mut self, point: Xy, under: Slot) -> (usize, Slot) {
        let (mut slot, mut cut) = (self.status.above(under), 0);
        while slot != SENTINEL_SLOT && self.at(slot).side(point) == 0 {
            let number = self.status.item(slot);
            let Bundle { line: [_, to], to_vertex, edge_count, .. } = *self.at(slot);
            self.visitor.cut(number, edge_count > 0);
            if edge_count > 0 {
                self.outgoing.push(Outgoing { to, to_vertex, source: Source::Bundle(number) });
            } else {
                self.bundles[number as usize].stamp = 0;
                self.free_bundles.push(number);
            }
            (slot, cut) = (self.status.above(slot), cut + 1);
        }
        (cut, slot)
    }

    /// Sorts what is outgoing by direction, and makes a bundle for each direction. Those go above
    /// `under`, first in the `spare` slots that the cut bundles held, and then in new ones. It
    /// returns the highest slot, or `under` if nothing is outgoing.
    fn insert_outgoing(
        &mut self,
        point: Xy,
        under: Slot,
        mut spare: usize,
    ) -> Result<Slot, S::Error> {
        let turn =
            |a: &Outgoing, b: &Outgoing| if a.to == b.to { 0 } else { orient(point, a.to, b.to) };
        let mut outgoing = std::mem::take(&mut self.outgoing);
        outgoing.sort_unstable_by(|a, b| 0.cmp(&turn(a, b)).then(a.source.cmp(&b.source)));

        let mut top = under;
        for collinear in outgoing.chunk_by(|a, b| turn(a, b) == 0) {
            let (number, below) = (self.merge_collinear(point, collinear), self.status.item(top));
            top = if spare > 0 {
                self.status.above(top)
            } else {
                self.status.insert_above(top, number)
            };
            spare = spare.saturating_sub(1);
            self.place(number, top);
            self.visitor.open(number, below, self.bundles[number as usize].to_vertex)?;
        }
        for _ in 0..spare {
            self.status.remove(self.status.above(top));
        }
        self.outgoing = outgoing;
        Ok(top)
    }

    /// Makes one bundle of all that is outgoing in one direction, and returns its number. At most
    /// one of those is a bundle already, and it comes first.
    fn merge_collinear(&mut self, point: Xy, outgoing: &[Outgoing]) -> u32 {
        let number = match outgoing[0].source {
            Source::Bundle(number) => number,
            Source::Edge(_) => self.free_bundles.pop().unwrap_or_else(|| {
                self.bundles.push(Bundle::default());
                self.bundles.len() as u32 - 1
            }),
        };
        let bundle = &mut self.bundles[number as usize];
        bundle.line = [point, point];
        for it in outgoing {
            if it.to > bundle.line[1] {
                (bundle.line[1], bundle.to_vertex) = (it.to, it.to_vertex);
            }
            if let Source::Edge(edge) = it.source {
                let vertex = &mut self.vertices[edge as usize];
                (vertex.bundle, bundle.edge_count) = (number, bundle.edge_count + 1);
                self.visitor.join(number, vertex.tag);
            }
        }
        number
    }
}
