//! The form of [`mountains`](super::mountains) that is tuned for rayon.
//!
//! One task sweeps a whole outline while it is in the cache, which gives the shadow of each vertex
//! in O(n log n) time. It then triangulates each mountain with a stack, in linear time. The
//! triangles are the same as those of the parallel steps, and come in the same order.

use super::outline::{Outline, OutlineShadows, Rule};
use crate::geometry::Xy;
use crate::geometry::orientation::turn;
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::shadow::{NO_SHADOW, Shadow, weight_of};
use crate::segments::sweep_line::{Chains, SENTINEL, SweepVisitor, Vertex, note_of, sweep};

/// The result of sweeping an outline. The fields are those of [`OutlineShadows`].
pub(super) struct SweptOutline {
    pub(super) event_points: Vec<Xy>,
    shadows: Vec<Shadow>,
    ends: Vec<[u32; 2]>,
}

impl SweptOutline {
    /// Sweeps an outline. It gives `None` if an edge is repeated, or if two edges meet anywhere but
    /// at their endpoints.
    pub(super) fn new(outline: &Outline) -> Option<Self> {
        let (mut chains, mut first) = (Chains::with_capacity(outline.len() + 1), 0);
        for chain in outline.chunk_by(|edge, next| edge[1] == next[0]) {
            let (end, next) = (chain[chain.len() - 1][1], first + chain.len() as u32);
            let starts = chain.iter().map(|edge| edge[0]).zip(first..);
            chains.push(starts.chain([(end, NONE)]), false);
            first = next;
        }
        let mut visitor = ShadowVisitor {
            outline,
            event_points: Vec::with_capacity(outline.len()),
            shadows: Vec::with_capacity(outline.len()),
            vertices: vec![[0; 2]; chains.vertex_count()],
            bundles: vec![BundleState::default()],
            edges_meet: false,
        };
        sweep(chains, &mut visitor).ok()?;
        let edges = visitor.vertices.windows(2).filter(|pair| pair[0][0] != NONE);
        let mut ends = Vec::with_capacity(outline.len());
        ends.extend(edges.map(|pair| [pair[0][1], pair[1][1]]));
        Some(Self { event_points: visitor.event_points, shadows: visitor.shadows, ends })
    }

    pub(super) fn shadows(&self) -> OutlineShadows<'_> {
        OutlineShadows {
            first_event_point: 0,
            first_edge: 0,
            event_points: &self.event_points,
            shadows: &self.shadows,
            ends: &self.ends,
        }
    }

    /// The members of all the mountains, each as its mountain's key and its event point. A key is
    /// twice the base's number, plus one if the mountain hangs from it. A counting sort puts them
    /// in order.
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

    /// Gives each member the triangle that the kernel `make_triangles` would.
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
            // The stack holds the triangles whose right corner is not yet known. Each has a higher
            // apex than the one before it.
            stack.clear();
            for &[_, event_point] in mountain {
                let is_not_lower =
                    |apex| turn(at(left), at(right), at(apex), at(event_point)) != upward;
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

/// The reason for giving up a sweep: two edges share more than an endpoint.
struct EdgesMeet;

/// What the visitor keeps for a bundle, which holds at most one edge.
#[derive(Clone, Copy)]
struct BundleState {
    /// The id of its edge's left end, or [`NONE`].
    id: u32,
    /// The total weight of the edges below it.
    below: u32,
}

impl Default for BundleState {
    fn default() -> Self {
        Self { id: NONE, below: 0 }
    }
}

/// Records the shadow of each event point. A vertex's tag is the number of the edge that leaves it,
/// or [`NONE`] at the end of a chain.
struct ShadowVisitor<'a> {
    outline: &'a Outline,
    event_points: Vec<Xy>,
    shadows: Vec<Shadow>,
    /// The tag and the event point of each vertex.
    vertices: Vec<[u32; 2]>,
    bundles: Vec<BundleState>,
    /// Set by the callbacks that cannot return an error, and checked by the next one that can.
    edges_meet: bool,
}

impl ShadowVisitor<'_> {
    /// The id of an edge's left end: twice its number, plus one if it runs from right to left.
    #[inline]
    fn id_of(&self, edge: u32) -> u32 {
        let [from, to] = self.outline[edge as usize];
        2 * edge + u32::from(to < from)
    }

    /// The total weight of the edges below a point that is just above the bundle.
    #[inline]
    fn weight_over(&self, bundle: u32) -> u32 {
        let BundleState { id, below } = self.bundles[bundle as usize];
        if bundle == SENTINEL { 0 } else { below.wrapping_add(weight_of(id)) }
    }

    #[inline]
    fn check(&self) -> Result<(), EdgesMeet> {
        if self.edges_meet { Err(EdgesMeet) } else { Ok(()) }
    }
}

impl SweepVisitor for ShadowVisitor<'_> {
    type Error = EdgesMeet;

    fn foresee(&mut self, _: &[Vertex]) -> Result<(), EdgesMeet> {
        Err(EdgesMeet)
    }

    #[inline]
    fn advance(&mut self, event_point: Xy, _: Xy) {
        self.event_points.push(event_point);
    }

    fn swap(&mut self, _: u32, _: u32, _: u32) -> Result<(), EdgesMeet> {
        Err(EdgesMeet)
    }

    #[inline]
    fn bend(&mut self, bundle: u32, edge: u32, _: u32, around: [u32; 2]) -> Result<(), EdgesMeet> {
        self.bundles[bundle as usize].id = self.id_of(edge);
        self.settle(around, false)
    }

    #[inline]
    fn vertex(&mut self, number: u32, edge: u32) {
        self.vertices[number as usize] = [edge, self.event_points.len() as u32 - 1];
    }

    fn leave(&mut self, bundle: u32, _: u32) {
        self.bundles[bundle as usize].id = NONE;
    }

    fn cut(&mut self, _: u32, goes_on: bool) {
        self.edges_meet |= goes_on;
    }

    /// The weights that a line meets among closed loops sum to zero, so the weight above follows
    /// from the weight below. Only [`Rule::Everywhere`] allows open chains, and it ignores weights.
    #[inline]
    fn settle(&mut self, around @ [under, over]: [u32; 2], _: bool) -> Result<(), EdgesMeet> {
        let nearest = around.map(|bundle| self.bundles[bundle as usize].id);
        let weights = [self.weight_over(under), self.bundles[over as usize].below.wrapping_neg()];
        self.shadows.push(Shadow { nearest, weights, ..NO_SHADOW });
        self.check()
    }

    fn join(&mut self, bundle: u32, edge: u32) {
        let id = self.id_of(edge);
        self.edges_meet |=
            std::mem::replace(&mut note_of(&mut self.bundles, bundle).id, id) != NONE;
    }

    fn open(&mut self, bundle: u32, under: u32, _: u32) -> Result<(), EdgesMeet> {
        self.bundles[bundle as usize].below = self.weight_over(under);
        self.check()
    }
}
