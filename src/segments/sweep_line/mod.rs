//! A Bentley–Ottmann sweep, by x and then by y. It runs on the host, on one thread.
//!
//! [`Locator`](crate::Locator) cleans its maps with it, and on rayon it is the tuned form of the search for pairs and
//! of triangulation. Each of those is a [`SweepVisitor`]. Its cost does not grow with the square of the edges that run
//! together or share a point of floats, and no crossing is ever rounded into a vertex.

mod chains;
mod pending;
mod status;
mod visitor;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(crate) use chains::{Chains, Vertex};
pub(crate) use visitor::{RIM, SweepVisitor, note_of};

use crate::geometry::Xy;
use crate::geometry::crossing::Crossing;
use crate::geometry::float::sweep_key;
use crate::geometry::orientation::orient;
use crate::kernels::shared::keyed::Keyed;
use pending::Meeting;
use status::{FLOOR, Slot, Status};

const FETCHED_AT_ONCE: usize = 64;

/// The edges that run along one line where the sweep line meets it.
#[derive(Debug, Clone, Copy, Default)]
struct Bundle {
    /// The last vertex that it passed, and the farthest end of its edges.
    line: [Xy; 2],
    to_vertex: u32,
    edge_count: u32,
    slot: Slot,
    /// It is new after each event that the bundle takes part in, and zero once it is empty.
    stamp: u32,
}

impl Bundle {
    /// 1 if a point in its range is above it, -1 if it is below, and 0 if it is on it.
    #[inline]
    fn side(&self, point: Xy) -> i32 {
        let [from, to] = self.line;
        match [from[1].max(to[1]) < point[1], point[1] < from[1].min(to[1])] {
            [true, _] => 1,
            [_, true] => -1,
            _ if to == point => 0,
            _ => orient(from, to, point),
        }
    }
}

/// Something that goes on to the right from the current vertex.
#[derive(Clone, Copy)]
struct Ray {
    to: Xy,
    to_vertex: u32,
    source: Source,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Bundle(u32),
    Edge(u32),
}

struct SweepLine<'a, S> {
    sweep_visitor: &'a mut S,
    vertices: Vec<Vertex>,
    status: Status,
    bundles: Vec<Bundle>,
    free_bundles: Vec<u32>,
    meetings: BinaryHeap<Reverse<Meeting>>,
    last_stamp: u32,
    /// It is kept between events only for its memory.
    rays: Vec<Ray>,
}

/// Tells the sweep visitor of every event, in order.
pub(crate) fn sweep<S: SweepVisitor>(
    chains: Chains,
    sweep_visitor: &mut S,
) -> Result<(), S::EventPoint> {
    let corners = chains.sweep_order();
    let mut line = SweepLine {
        sweep_visitor,
        vertices: chains.vertices,
        status: Status::new(RIM),
        bundles: vec![Bundle::default()],
        free_bundles: Vec::new(),
        meetings: BinaryHeap::new(),
        last_stamp: 0,
        rays: Vec::new(),
    };
    let (mut rest, mut unfetched) = (&corners[..], corners.chunks(FETCHED_AT_ONCE));
    while let [first, later @ ..] = rest {
        if rest.len() <= (unfetched.len() + 1) * FETCHED_AT_ONCE {
            line.fetch(unfetched.next().unwrap_or_default());
        }
        let at = |corner: &Keyed| line.vertices[corner.value as usize].at;
        let (point, here) =
            (at(first), later.iter().take_while(|&it| it.key == first.key && at(it) == at(first)));
        let (corners, later) = rest.split_at(1 + here.count());
        rest = later;
        while let Some(meeting) = line.meeting_before(sweep_key(point)) {
            line.sweep_visitor.foresee(&line.vertices)?;
            line.meet(&meeting)?;
        }
        match line.bend_at(point, corners) {
            Some(bend) => line.bend(point, corners, bend)?,
            None => line.visit(point, corners)?,
        }
    }
    Ok(())
}

impl<S: SweepVisitor> SweepLine<'_, S> {
    fn at(&self, slot: Slot) -> &Bundle {
        &self.bundles[self.status.item(slot) as usize]
    }

    /// Brings some vertices and their neighbours into the cache. In a loop of their own, the misses overlap.
    fn fetch(&self, corners: &[Keyed]) {
        let tag = |number: u32| self.vertices.get(number as usize).map_or(0, |it| it.tag);
        let both = |corner: &Keyed| tag(corner.value.wrapping_sub(1)) ^ tag(corner.value + 1);
        std::hint::black_box(corners.iter().fold(0, |sum, corner| sum ^ both(corner)));
    }

    /// Puts a bundle in a slot, which voids the meetings that were foreseen for it.
    fn place(&mut self, number: u32, slot: Slot) {
        self.status.set_item(slot, number);
        self.last_stamp += 1;
        let bundle = &mut self.bundles[number as usize];
        (bundle.slot, bundle.stamp) = (slot, self.last_stamp);
    }

    fn meeting_before(&mut self, vertex_key: u128) -> Option<Meeting> {
        let is_due = self.meetings.peek()?.0.time() <= (vertex_key, false);
        if is_due { self.meetings.pop().map(|next| next.0) } else { None }
    }

    fn meet(&mut self, meeting: &Meeting) -> Result<(), S::EventPoint> {
        let Bundle { slot: lower, stamp, .. } = self.bundles[meeting.lower as usize];
        let (under, upper) = (self.status.below(lower), self.status.above(lower));
        if [stamp, self.at(upper).stamp] != meeting.stamps {
            return Ok(());
        }
        if meeting.crossing.is_exact() {
            return self.visit(meeting.crossing.rounded, &[]);
        }
        // The crossings of one event point come in no useful order, so they are sorted out by swaps.
        self.sweep_visitor.advance(meeting.crossing.event_point(), meeting.crossing.rounded);
        let (rising, sinking) = (meeting.lower, self.status.item(upper));
        self.place(sinking, lower);
        self.place(rising, upper);
        self.sweep_visitor.swap(rising, sinking, self.status.item(under))?;
        self.watch(under);
        self.watch(upper);
        Ok(())
    }

    /// Most vertices only bend a bundle: all its edges end there, as many go on to one point, and nothing
    /// else touches it. If so, this gives the bundle, and that point's vertex.
    fn bend_at(&self, point: Xy, corners: &[Keyed]) -> Option<[u32; 2]> {
        let at = |vertex: u32| self.vertices[vertex as usize].at;
        let mut bends = corners.iter().map(|&Keyed { value: vertex, .. }| {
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
        let is_clear = |slot| slot == FLOOR || self.at(slot).side(point) != 0;
        let is_bend = edge_count as usize == corners.len()
            && bends.all(|other| {
                other.is_some_and(|other| other[0] == number && at(other[1]) == at(to))
            })
            && is_clear(self.status.below(slot))
            && is_clear(self.status.above(slot));
        is_bend.then_some(bend)
    }

    /// What [`Self::visit`] would do there.
    fn bend(
        &mut self,
        point: Xy,
        corners: &[Keyed],
        [number, to_vertex]: [u32; 2],
    ) -> Result<(), S::EventPoint> {
        self.sweep_visitor.advance(point, point);
        let mut onward = 0;
        for &Keyed { value: vertex, .. } in corners {
            let Vertex { previous, tag, .. } = self.vertices[vertex as usize];
            self.sweep_visitor.vertex(vertex, tag);
            // Of its two edges, one has this number already.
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
        self.sweep_visitor.bend(
            number,
            onward,
            to_vertex,
            around.map(|it| self.status.item(it)),
        )?;
        self.watch(under);
        self.watch(slot);
        Ok(())
    }

    /// Handles a point that is a pair of floats: some vertices, or a crossing.
    fn visit(&mut self, point: Xy, corners: &[Keyed]) -> Result<(), S::EventPoint> {
        self.sweep_visitor.advance(point, point);
        self.rays.clear();
        let ending = self.pass_vertices(point, corners);
        let under = self.highest_under(point, ending);
        let (cut, over) = self.cut_through(point, under);
        let is_alone = cut == 0 && self.rays.is_empty();
        self.sweep_visitor.settle([under, over].map(|it| self.status.item(it)), is_alone)?;
        if !is_alone {
            let top = self.fan_out(point, under, cut)?;
            self.watch(under);
            if top != under {
                self.watch(top);
            }
        }
        Ok(())
    }

    /// Lists the edges that start here as rays, and takes those that end here out of their bundles.
    /// Returns the slot of one such bundle.
    fn pass_vertices(&mut self, point: Xy, corners: &[Keyed]) -> Option<Slot> {
        let mut ending = None;
        for &Keyed { value: number, .. } in corners {
            let Vertex { previous, next, tag, .. } = self.vertices[number as usize];
            self.sweep_visitor.vertex(number, tag);
            for (edge, to_vertex) in [(previous, previous), (number, next)] {
                let to = self.vertices[to_vertex as usize].at;
                if to > point {
                    self.rays.push(Ray { to, to_vertex, source: Source::Edge(edge) });
                } else if to < point {
                    let Vertex { bundle: number, tag, .. } = self.vertices[edge as usize];
                    self.sweep_visitor.leave(number, tag);
                    let bundle = &mut self.bundles[number as usize];
                    bundle.edge_count -= 1;
                    ending = Some(bundle.slot);
                }
            }
        }
        ending
    }

    /// The highest slot that passes strictly under the point, given one `through` it if any is known.
    fn highest_under(&self, point: Xy, through: Option<Slot>) -> Slot {
        let Some(mut slot) = through.map(|slot| self.status.below(slot)) else {
            return self.status.highest(|number| self.bundles[number as usize].side(point) > 0);
        };
        while slot != FLOOR && self.at(slot).side(point) == 0 {
            slot = self.status.below(slot);
        }
        slot
    }

    /// Lists the bundles through the point that go on as rays. Returns how many slots they all held, and the next.
    fn cut_through(&mut self, point: Xy, under: Slot) -> (usize, Slot) {
        let (mut slot, mut cut) = (self.status.above(under), 0);
        while slot != FLOOR && self.at(slot).side(point) == 0 {
            let number = self.status.item(slot);
            let Bundle { line: [_, to], to_vertex, edge_count, .. } = *self.at(slot);
            self.sweep_visitor.cut(number, edge_count > 0);
            if edge_count > 0 {
                self.rays.push(Ray { to, to_vertex, source: Source::Bundle(number) });
            } else {
                self.bundles[number as usize].stamp = 0;
                self.free_bundles.push(number);
            }
            (slot, cut) = (self.status.above(slot), cut + 1);
        }
        (cut, slot)
    }

    /// Puts the rays, bundled by direction, in the `spare` slots above `under` or in new ones.
    /// Returns the highest.
    fn fan_out(&mut self, point: Xy, under: Slot, mut spare: usize) -> Result<Slot, S::EventPoint> {
        let turn = |a: &Ray, b: &Ray| if a.to == b.to { 0 } else { orient(point, a.to, b.to) };
        let mut rays = std::mem::take(&mut self.rays);
        rays.sort_unstable_by(|a, b| 0.cmp(&turn(a, b)).then(a.source.cmp(&b.source)));

        let mut top = under;
        for collinear in rays.chunk_by(|a, b| turn(a, b) == 0) {
            let (number, below) = (self.bundle_up(point, collinear), self.status.item(top));
            top = if spare > 0 {
                self.status.above(top)
            } else {
                self.status.insert_above(top, number)
            };
            spare = spare.saturating_sub(1);
            self.place(number, top);
            self.sweep_visitor.open(number, below, self.bundles[number as usize].to_vertex)?;
        }
        for _ in 0..spare {
            self.status.remove(self.status.above(top));
        }
        self.rays = rays;
        Ok(top)
    }

    /// Joins rays of one direction. At most one is a bundle already, and it comes first.
    fn bundle_up(&mut self, point: Xy, rays: &[Ray]) -> u32 {
        let number = match rays[0].source {
            Source::Bundle(number) => number,
            Source::Edge(_) => self.free_bundles.pop().unwrap_or_else(|| {
                self.bundles.push(Bundle::default());
                self.bundles.len() as u32 - 1
            }),
        };
        let bundle = &mut self.bundles[number as usize];
        bundle.line = [point, point];
        for ray in rays {
            if ray.to > bundle.line[1] {
                (bundle.line[1], bundle.to_vertex) = (ray.to, ray.to_vertex);
            }
            if let Source::Edge(edge) = ray.source {
                let vertex = &mut self.vertices[edge as usize];
                (vertex.bundle, bundle.edge_count) = (number, bundle.edge_count + 1);
                self.sweep_visitor.join(number, vertex.tag);
            }
        }
        number
    }

    /// Notes that the bundle in `slot` is now right under the one above it, and a meeting if they will
    /// cross. If they only touch, that is at a vertex, which is an event anyway.
    fn watch(&mut self, slot: Slot) {
        let above = self.status.above(slot);
        if above != FLOOR {
            self.sweep_visitor.adjoin(self.status.item(slot), self.status.item(above));
        }
        if slot == FLOOR || above == FLOOR {
            return;
        }
        let (lower, upper) = (self.at(slot), self.at(above));
        let will_cross = match lower.line[1] < upper.line[1] {
            true => upper.side(lower.line[1]) > 0,
            false => lower.side(upper.line[1]) < 0,
        };
        if will_cross {
            let (crossing, stamps) =
                (Crossing::of(lower.line, upper.line), [lower.stamp, upper.stamp]);
            self.meetings.push(Reverse(Meeting {
                crossing,
                lower: self.status.item(slot),
                stamps,
            }));
        }
    }
}
