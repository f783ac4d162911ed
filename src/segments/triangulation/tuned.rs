//! The form of [`mountains`](super::mountains) that is tuned for rayon. A task sweeps one outline while it is in the
//! cache, and cuts each mountain with a stack. The triangles are the same, and in the same order.

use super::mountains::Group;
use super::{Outline, Rule};
use crate::geometry::Xy;
use crate::geometry::orientation::turn;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::{NO_SHADOW, Shadow, weight_of};
use crate::segments::sweep_line::{Chains, RIM, SweepVisitor, Vertex, note_of, sweep};

/// An outline whose edges meet only at their endpoints, and are all distinct.
pub(super) struct Swept {
    pub(super) event_points: Vec<Xy>,
    shadows: Vec<Shadow>,
    ends: Vec<[u32; 2]>,
}

impl Swept {
    /// There is none for any other outline.
    pub(super) fn new(outline: &Outline) -> Option<Self> {
        let (mut chains, mut first) = (Chains::with_capacity(outline.len() + 1), 0);
        for chain in outline.chunk_by(|edge, next| edge[1] == next[0]) {
            let (end, next) = (chain[chain.len() - 1][1], first + chain.len() as u32);
            let starts = chain.iter().map(|edge| edge[0]).zip(first..);
            chains.push(starts.chain([(end, NONE)]), false);
            first = next;
        }
        let mut caster = Caster {
            outline,
            event_points: Vec::with_capacity(outline.len()),
            shadows: Vec::with_capacity(outline.len()),
            places: vec![[0; 2]; chains.vertex_count()],
            notes: vec![Note::default()],
            is_tangled: false,
        };
        sweep(chains, &mut caster).ok()?;
        let edges = caster.places.windows(2).filter(|pair| pair[0][0] != NONE);
        let mut ends = Vec::with_capacity(outline.len());
        ends.extend(edges.map(|pair| [pair[0][1], pair[1][1]]));
        Some(Self { event_points: caster.event_points, shadows: caster.shadows, ends })
    }

    pub(super) fn group(&self) -> Group<'_> {
        Group {
            first_event_point: 0,
            first_edge: 0,
            event_points: &self.event_points,
            shadows: &self.shadows,
            ends: &self.ends,
        }
    }

    /// The mountain and the event point of each member, sorted.
    fn members(&self, rule: Rule) -> Vec<[u32; 2]> {
        let each = |take: &mut dyn FnMut(u32, u32)| {
            for (event_point, Shadow { nearest, weights, .. }) in (0..).zip(&self.shadows) {
                for hangs in
                    (0..2).filter(|&it| nearest[it] != NONE && rule.has_inside(weights[it]))
                {
                    take(nearest[hangs] & !1 | hangs as u32, event_point);
                }
            }
        };
        let mut slots = vec![0_u32; 2 * self.ends.len() + 1];
        each(&mut |key, _| slots[key as usize + 1] += 1);
        (1..slots.len()).for_each(|key| slots[key] += slots[key - 1]);
        let mut members = vec![[0; 2]; slots[slots.len() - 1] as usize];
        each(&mut |key, event_point| {
            members[slots[key as usize] as usize] = [key, event_point];
            slots[key as usize] += 1;
        });
        members
    }

    pub(super) fn triangles(&self, rule: Rule) -> Vec<[u32; 3]> {
        let (members, at) =
            (self.members(rule), |event_point: u32| self.event_points[event_point as usize]);
        let (mut triangles, mut stack) =
            (Vec::<[u32; 3]>::with_capacity(members.len()), Vec::<usize>::new());
        for mountain in members.chunk_by(|a, b| a[0] == b[0]) {
            let ([from, to], hangs) =
                (self.ends[mountain[0][0] as usize / 2], mountain[0][0] as usize % 2);
            let (left, right, upward) =
                (from.min(to), from.max(to), if hangs == 1 { -1 } else { 1 });
            // The stack has the triangles whose right foot is not yet known, and their peaks rise.
            stack.clear();
            for &[_, event_point] in mountain {
                let is_not_lower =
                    |peak| turn(at(left), at(right), at(peak), at(event_point)) != upward;
                while let Some(&last) =
                    stack.last().filter(|&&last| is_not_lower(triangles[last][2]))
                {
                    triangles[last][1 - hangs] = event_point;
                    stack.pop();
                }
                let mut triangle = [right, right, event_point];
                triangle[hangs] = stack.last().map_or(left, |&last| triangles[last][2]);
                stack.push(triangles.len());
                triangles.push(triangle);
            }
        }
        triangles
    }
}

struct Tangled;

/// The id of a bundle's one edge, and the weight of all that are under it.
#[derive(Clone, Copy)]
struct Note {
    id: u32,
    below: u32,
}

impl Default for Note {
    fn default() -> Self {
        Self { id: NONE, below: 0 }
    }
}

/// Finds the shadow of each event point. A tag is an edge's number, or [`NONE`] at the end of a chain.
struct Caster<'a> {
    outline: &'a Outline,
    event_points: Vec<Xy>,
    shadows: Vec<Shadow>,
    /// Each vertex's tag and event point.
    places: Vec<[u32; 2]>,
    notes: Vec<Note>,
    is_tangled: bool,
}

impl Caster<'_> {
    #[inline]
    fn id_of(&self, edge: u32) -> u32 {
        let [from, to] = self.outline[edge as usize];
        2 * edge + u32::from(to < from)
    }

    #[inline]
    fn weight_over(&self, bundle: u32) -> u32 {
        let Note { id, below } = self.notes[bundle as usize];
        if bundle == RIM { 0 } else { below.wrapping_add(weight_of(id)) }
    }

    #[inline]
    fn check(&self) -> Result<(), Tangled> {
        if self.is_tangled { Err(Tangled) } else { Ok(()) }
    }
}

impl SweepVisitor for Caster<'_> {
    type EventPoint = Tangled;

    fn foresee(&mut self, _: &[Vertex]) -> Result<(), Tangled> {
        Err(Tangled)
    }

    #[inline]
    fn advance(&mut self, event_point: Xy, _: Xy) {
        self.event_points.push(event_point);
    }

    fn swap(&mut self, _: u32, _: u32, _: u32) -> Result<(), Tangled> {
        Err(Tangled)
    }

    #[inline]
    fn bend(&mut self, bundle: u32, edge: u32, _: u32, around: [u32; 2]) -> Result<(), Tangled> {
        self.notes[bundle as usize].id = self.id_of(edge);
        self.settle(around, false)
    }

    #[inline]
    fn vertex(&mut self, number: u32, edge: u32) {
        self.places[number as usize] = [edge, self.event_points.len() as u32 - 1];
    }

    fn leave(&mut self, bundle: u32, _: u32) {
        self.notes[bundle as usize].id = NONE;
    }

    fn cut(&mut self, _: u32, goes_on: bool) {
        self.is_tangled |= goes_on;
    }

    /// The weights that a line meets in closed loops sum to nothing. No rule reads those of other outlines.
    #[inline]
    fn settle(&mut self, around @ [under, over]: [u32; 2], _: bool) -> Result<(), Tangled> {
        let nearest = around.map(|bundle| self.notes[bundle as usize].id);
        let weights = [self.weight_over(under), self.notes[over as usize].below.wrapping_neg()];
        self.shadows.push(Shadow { nearest, weights, ..NO_SHADOW });
        self.check()
    }

    fn join(&mut self, bundle: u32, edge: u32) {
        let id = self.id_of(edge);
        self.is_tangled |= std::mem::replace(&mut note_of(&mut self.notes, bundle).id, id) != NONE;
    }

    fn open(&mut self, bundle: u32, under: u32, _: u32) -> Result<(), Tangled> {
        self.notes[bundle as usize].below = self.weight_over(under);
        self.check()
    }
}
