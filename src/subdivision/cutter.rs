//! Follows the sweep, and cuts the edges into labelled pieces.
//!
//! A *bundle* is the collinear, overlapping edges that share one place on the sweep line. Whenever a
//! bundle takes part in an event, its piece ends and a new one starts. The new piece's labels follow
//! from the bundle under it: crossing a bundle enters or leaves each part that has an odd number of
//! edges in it.

use super::crossing_estimate::CrossingEstimate;
use super::labels::{Labels, Owners};
use super::record::{GROUND, Opening, Record};
use super::sets::Set;
use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::segments::sweep_line::{SweepVisitor, Vertex, note_of};

/// What is known of a bundle: the line of its edges, their parts, and its labels.
#[derive(Clone, Copy, Default)]
struct BundleState {
    from_event_point: u32,
    to_vertex: u32,
    owners: Owners,
    /// Its open piece.
    piece: u32,
    /// The parts that hold the points just above it, and their label.
    above: Set,
    above_label: u32,
    on_label: u32,
}

/// The tag of a vertex or an edge is its part.
pub(super) struct Cutter {
    pub(super) labels: Labels,
    pub(super) record: Record,
    notes: Vec<BundleState>,
    estimate: CrossingEstimate,
    /// The parts that have the current point on their boundary.
    touching: Vec<Set>,
}

impl Cutter {
    pub(super) fn new(record: Record, part_count: u32) -> Self {
        Self {
            labels: Labels::new(part_count),
            record,
            notes: vec![BundleState::default()],
            estimate: CrossingEstimate::default(),
            touching: Vec::new(),
        }
    }

    /// Gives a bundle the labels that follow from the one under it, and then a piece.
    fn relabel(&mut self, bundle: u32, under: u32) -> Result<()> {
        let (inside, note) = (self.notes[under as usize].above, &mut self.notes[bundle as usize]);
        note.above = self.labels.sets.toggle(inside, note.owners.odd);
        note.above_label = self.labels.label(note.above, Set::EMPTY);
        note.on_label = self.labels.label(inside, note.owners.all);
        self.labels.check_limits()?;
        self.open_piece(bundle, under)
    }

    #[inline]
    fn open_piece(&mut self, bundle: u32, under: u32) -> Result<()> {
        let neighbour = self.notes[under as usize].piece;
        let note = &mut self.notes[bundle as usize];
        let BundleState { from_event_point, to_vertex, on_label: on, above_label: above, .. } =
            *note;
        note.piece =
            self.record.open(neighbour, Opening { from_event_point, to_vertex, on, above })?;
        Ok(())
    }

    /// From here on, a bundle's line runs from the current event point to a vertex.
    #[inline]
    fn aim(&mut self, bundle: u32, to_vertex: u32) {
        let note = &mut self.notes[bundle as usize];
        (note.from_event_point, note.to_vertex) = (self.record.event_point(), to_vertex);
    }
}

impl SweepVisitor for Cutter {
    type Error = Error;

    fn foresee(&mut self, vertices: &[Vertex]) -> Result<()> {
        self.estimate.note_meeting(vertices)
    }

    #[inline]
    fn advance(&mut self, event_point: Xy, node: Xy) {
        self.record.advance(event_point, node);
        self.touching.clear();
    }

    fn swap(&mut self, rising: u32, sinking: u32, under: u32) -> Result<()> {
        [(sinking, under), (rising, sinking)].into_iter().try_for_each(|(bundle, under)| {
            self.record.close(self.notes[bundle as usize].piece);
            self.relabel(bundle, under)
        })
    }

    /// The owners and the labels stay as they are.
    #[inline]
    fn bend(&mut self, bundle: u32, _: u32, to_vertex: u32, [under, _]: [u32; 2]) -> Result<()> {
        let BundleState { piece, on_label, .. } = self.notes[bundle as usize];
        self.record.label_event_point(on_label);
        self.record.close(piece);
        self.aim(bundle, to_vertex);
        self.open_piece(bundle, under)
    }

    #[inline]
    fn vertex(&mut self, number: u32, part: u32) {
        self.record.place_vertex(number);
        self.touching.push(Set::of(part));
    }

    fn leave(&mut self, bundle: u32, part: u32) {
        let owners = &mut self.notes[bundle as usize].owners;
        *owners = self.labels.without_edge(*owners, bundle, part);
    }

    fn cut(&mut self, bundle: u32, goes_on: bool) {
        let BundleState { piece, owners, .. } = self.notes[bundle as usize];
        self.record.close(piece);
        self.touching.extend(goes_on.then_some(owners.all));
    }

    fn settle(&mut self, [under, _]: [u32; 2], is_alone: bool) -> Result<()> {
        let boundary = self.labels.sets.union_all(&self.touching);
        self.record
            .label_event_point(self.labels.label(self.notes[under as usize].above, boundary));
        if is_alone {
            // A ring of one point has no edge of any length, but the outline must still have it.
            self.record
                .open(GROUND, Opening { from_event_point: 0, to_vertex: 0, on: 0, above: 0 })?;
        }
        Ok(())
    }

    fn join(&mut self, bundle: u32, part: u32) {
        let owners = &mut note_of(&mut self.notes, bundle).owners;
        *owners = self.labels.with_edge(*owners, bundle, part);
    }

    fn open(&mut self, bundle: u32, under: u32, to_vertex: u32) -> Result<()> {
        self.aim(bundle, to_vertex);
        self.relabel(bundle, under)
    }

    #[inline]
    fn adjoin(&mut self, lower: u32, upper: u32) {
        self.record
            .set_piece_below(self.notes[upper as usize].piece, self.notes[lower as usize].piece);
    }
}
