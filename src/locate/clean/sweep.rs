//! The sweep's events: vertices, and crossings of neighbours.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use super::CleanMap;
use super::forecast::Forecast;
use super::labels::{Labels, Owners};
use super::record::{GROUND, Opening, Record};
use super::rings::{Corner, Rings, Vertex};
use super::status::{FLOOR, Slot, Status};
use crate::error::Result;
use crate::geometry::Xy;
use crate::geometry::crossing::Crossing;
use crate::geometry::float::sweep_key;
use crate::geometry::orientation::orient;
use crate::locate::sets::Set;

/// The edges that run along one line where the sweep line meets it.
#[derive(Debug, Clone, Copy, Default)]
struct Bundle {
    /// The last vertex that it passed, and the farthest end of its edges.
    line: [Xy; 2],
    from_stop: u32,
    to_vertex: u32,
    owners: Owners,
    edge_count: u32,
    slot: Slot,
    /// Its open piece, which is [`GROUND`] if it has none.
    piece: u32,
    /// The parts that hold the points just above it, and their label.
    above: Set,
    above_label: u32,
    on_label: u32,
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

/// Two neighbours that will cross, unless either is cut before then.
struct Meeting {
    crossing: Crossing,
    lower: u32,
    pieces: [u32; 2],
}

impl Meeting {
    /// A crossing short of its stop comes before any vertex there, and one right on it after.
    fn time(&self) -> (u128, bool) {
        (sweep_key(self.crossing.stop()), self.crossing.is_exact())
    }
}

impl Ord for Meeting {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.time(), self.pieces).cmp(&(other.time(), other.pieces))
    }
}

impl PartialOrd for Meeting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Meeting {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Meeting {}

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

struct Sweep {
    vertices: Vec<Vertex>,
    status: Status,
    bundles: Vec<Bundle>,
    free_bundles: Vec<u32>,
    meetings: BinaryHeap<Reverse<Meeting>>,
    labels: Labels,
    record: Record,
    /// These two are kept between events only for their memory.
    rays: Vec<Ray>,
    touching: Vec<Set>,
}

pub(super) fn run(rings: Rings, wants_edges: bool) -> Result<CleanMap> {
    let corners = rings.sweep_order();
    let Rings { vertices, polygon_of_part } = rings;
    let mut sweep = Sweep {
        status: Status::new(0),
        bundles: vec![Bundle::default()],
        free_bundles: Vec::new(),
        meetings: BinaryHeap::new(),
        labels: Labels::new(polygon_of_part.len() as u32),
        record: Record::new(vertices.len(), wants_edges),
        rays: Vec::new(),
        touching: Vec::new(),
        vertices,
    };
    let mut forecast = Forecast::default();
    let mut rest = &corners[..];
    while let [first, later @ ..] = rest {
        let at = |corner: &Corner| sweep.vertices[corner.vertex as usize].at;
        let (point, here) =
            (at(first), later.iter().take_while(|&it| it.x == first.x && at(it) == at(first)));
        let (corners, later) = rest.split_at(1 + here.count());
        rest = later;
        while let Some(meeting) = sweep.meeting_before(sweep_key(point)) {
            forecast.note_meeting(&sweep.vertices)?;
            sweep.meet(&meeting)?;
        }
        match sweep.bend_at(point, corners) {
            Some(bend) => sweep.bend(point, corners, bend)?,
            None => sweep.visit(point, corners)?,
        }
    }
    let (subdivision, outline, edges) = sweep.record.finish();
    Ok(CleanMap { subdivision, outline, edges, places: sweep.labels.finish(polygon_of_part) })
}

impl Sweep {
    fn at(&self, slot: Slot) -> &Bundle {
        &self.bundles[self.status.item(slot) as usize]
    }

    fn meeting_before(&mut self, vertex_key: u128) -> Option<Meeting> {
        let is_due = self.meetings.peek()?.0.time() <= (vertex_key, false);
        if is_due { self.meetings.pop().map(|next| next.0) } else { None }
    }

    fn meet(&mut self, meeting: &Meeting) -> Result<()> {
        let Bundle { slot: lower, piece, .. } = self.bundles[meeting.lower as usize];
        let upper = self.status.above(lower);
        if [piece, self.at(upper).piece] != meeting.pieces {
            return Ok(());
        }
        if meeting.crossing.is_exact() {
            return self.visit(meeting.crossing.rounded, &[]);
        }
        // The crossings of one stop come in no useful order, so they are sorted out by swaps.
        self.record.advance(meeting.crossing.stop(), meeting.crossing.rounded);
        let sinking = self.status.item(upper);
        for (slot, number) in [(lower, sinking), (upper, meeting.lower)] {
            self.record.close(self.bundles[number as usize].piece);
            self.status.set_item(slot, number);
            self.open_piece(slot)?;
        }
        self.watch(self.status.below(lower));
        self.watch(upper);
        Ok(())
    }

    /// Most vertices only bend a bundle: all its edges end there, as many go on to one point, and nothing
    /// else touches it. If so, this gives the bundle, and that point's vertex.
    fn bend_at(&self, point: Xy, corners: &[Corner]) -> Option<[u32; 2]> {
        let at = |vertex: u32| self.vertices[vertex as usize].at;
        let mut bends = corners.iter().map(|&Corner { vertex, .. }| {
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

    /// What [`Self::visit`] would do there. The owners and the labels stay as they are.
    fn bend(&mut self, point: Xy, corners: &[Corner], [number, to_vertex]: [u32; 2]) -> Result<()> {
        self.record.advance(point, point);
        for &Corner { vertex, .. } in corners {
            self.record.place_vertex(vertex);
            // Of its two edges, one has this number already.
            for edge in [vertex, self.vertices[vertex as usize].previous] {
                self.vertices[edge as usize].bundle = number;
            }
        }
        let Bundle { slot, piece, on_label: on, above_label: above, .. } =
            self.bundles[number as usize];
        let (under, from_stop) = (self.status.below(slot), self.record.stop());
        let Bundle { above_label: below, piece: neighbour, .. } = *self.at(under);
        self.record.label_stop(on);
        self.record.close(piece);
        let bundle = &mut self.bundles[number as usize];
        bundle.piece =
            self.record.open(neighbour, Opening { from_stop, to_vertex, below, on, above })?;
        (bundle.line, bundle.from_stop, bundle.to_vertex) =
            ([point, self.vertices[to_vertex as usize].at], from_stop, to_vertex);
        self.watch(under);
        self.watch(slot);
        Ok(())
    }

    /// Handles a point that queries can hit: some vertices, or a crossing that is a pair of floats.
    fn visit(&mut self, point: Xy, corners: &[Corner]) -> Result<()> {
        self.record.advance(point, point);
        self.rays.clear();
        self.touching.clear();

        let ending = self.pass_vertices(point, corners);
        let under = self.highest_under(point, ending);
        let cut = self.cut_through(point, under);
        let boundary = self.labels.sets.union_all(&self.touching);
        let label = self.labels.label(self.at(under).above, boundary);
        self.record.label_stop(label);

        if cut == 0 && self.rays.is_empty() {
            // A ring of one point has no edge of any length, but the grid must still know of it.
            let opening = Opening { from_stop: 0, to_vertex: 0, below: 0, on: 0, above: 0 };
            return self.record.open(GROUND, opening).map(drop);
        }
        let top = self.fan_out(point, under, cut)?;
        self.watch(under);
        if top != under {
            self.watch(top);
        }
        Ok(())
    }

    /// Lists the edges that start here as rays, and takes those that end here out of their bundles.
    /// Returns the slot of one such bundle.
    fn pass_vertices(&mut self, point: Xy, corners: &[Corner]) -> Option<Slot> {
        let mut ending = None;
        for &Corner { vertex: number, .. } in corners {
            let Vertex { previous, next, part, .. } = self.vertices[number as usize];
            self.record.place_vertex(number);
            self.touching.push(Set::of(part));
            for (edge, to_vertex) in [(previous, previous), (number, next)] {
                let to = self.vertices[to_vertex as usize].at;
                if to > point {
                    self.rays.push(Ray { to, to_vertex, source: Source::Edge(edge) });
                } else if to < point {
                    let number = self.vertices[edge as usize].bundle;
                    let bundle = &mut self.bundles[number as usize];
                    bundle.owners = self.labels.without_edge(bundle.owners, number, part);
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

    /// Closes the pieces of the bundles through the point, lists those that go on as rays, and
    /// returns how many slots they all held.
    fn cut_through(&mut self, point: Xy, under: Slot) -> usize {
        let (mut slot, mut cut) = (self.status.above(under), 0);
        while slot != FLOOR && self.at(slot).side(point) == 0 {
            let number = self.status.item(slot);
            let bundle = &mut self.bundles[number as usize];
            self.record.close(std::mem::replace(&mut bundle.piece, GROUND));
            if bundle.owners.all == Set::EMPTY {
                self.free_bundles.push(number);
            } else {
                let Bundle { line: [_, to], to_vertex, .. } = *bundle;
                self.rays.push(Ray { to, to_vertex, source: Source::Bundle(number) });
                self.touching.push(bundle.owners.all);
            }
            (slot, cut) = (self.status.above(slot), cut + 1);
        }
        cut
    }

    /// Puts the rays, bundled by direction, in the `spare` slots above `under` or in new ones.
    /// Returns the highest.
    fn fan_out(&mut self, point: Xy, under: Slot, mut spare: usize) -> Result<Slot> {
        let turn = |a: &Ray, b: &Ray| if a.to == b.to { 0 } else { orient(point, a.to, b.to) };
        let mut rays = std::mem::take(&mut self.rays);
        rays.sort_unstable_by(|a, b| 0.cmp(&turn(a, b)).then(a.source.cmp(&b.source)));

        let mut top = under;
        for collinear in rays.chunk_by(|a, b| turn(a, b) == 0) {
            let number = self.bundle_up(point, collinear);
            if spare > 0 {
                (top, spare) = (self.status.above(top), spare - 1);
                self.status.set_item(top, number);
            } else {
                top = self.status.insert_above(top, number);
            }
            self.open_piece(top)?;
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
        (bundle.line, bundle.from_stop) = ([point, point], self.record.stop());
        for ray in rays {
            if ray.to > bundle.line[1] {
                (bundle.line[1], bundle.to_vertex) = (ray.to, ray.to_vertex);
            }
            if let Source::Edge(edge) = ray.source {
                let vertex = &mut self.vertices[edge as usize];
                (vertex.bundle, bundle.edge_count) = (number, bundle.edge_count + 1);
                bundle.owners = self.labels.with_edge(bundle.owners, number, vertex.part);
            }
        }
        number
    }

    /// Starts a piece for the bundle in `slot`, whose labels follow from the bundle below it.
    fn open_piece(&mut self, slot: Slot) -> Result<()> {
        let Bundle { above: inside, above_label: below, piece: neighbour, .. } =
            *self.at(self.status.below(slot));
        let bundle = &mut self.bundles[self.status.item(slot) as usize];
        bundle.slot = slot;
        bundle.above = self.labels.sets.toggle(inside, bundle.owners.odd);
        bundle.above_label = self.labels.label(bundle.above, Set::EMPTY);
        bundle.on_label = self.labels.label(inside, bundle.owners.all);
        let opening = Opening {
            from_stop: bundle.from_stop,
            to_vertex: bundle.to_vertex,
            below,
            on: bundle.on_label,
            above: bundle.above_label,
        };
        bundle.piece = self.record.open(neighbour, opening)?;
        self.labels.check_limits()
    }

    /// Notes that the bundle in `slot` is now right under the one above it, and a meeting if they will
    /// cross. If they only touch, that is at a vertex, which is an event anyway.
    fn watch(&mut self, slot: Slot) {
        let above = self.status.above(slot);
        if above != FLOOR {
            self.record.set_floor(self.at(above).piece, self.at(slot).piece);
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
            let crossing = Crossing::of(lower.line, upper.line);
            let pieces = [lower.piece, upper.piece];
            self.meetings.push(Reverse(Meeting {
                crossing,
                lower: self.status.item(slot),
                pieces,
            }));
        }
    }
}
