//! What a sweep tells its user.

use super::Vertex;
use crate::geometry::Xy;

/// The bundle that lies under all others and over them too. It has no edge.
pub(crate) const RIM: u32 = 0;

/// Takes note of a sweep's events, or event points it.
///
/// A bundle is the edges that run along one line where the sweep line meets it. Its number is at most one more than
/// any before, and is used again once it is empty. An edge is known by the tag of the vertex that it leaves.
///
/// After [`Self::advance`], an event is a [`Self::swap`]; or vertices and a [`Self::bend`]; or else a visit to a point,
/// which is the calls from [`Self::vertex`] to [`Self::open`], any number of each but one [`Self::settle`].
pub(crate) trait SweepVisitor {
    type EventPoint;

    /// Two bundles are due to cross, unless they have been cut since.
    fn foresee(&mut self, vertices: &[Vertex]) -> Result<(), Self::EventPoint>;

    /// An event is at `node`, or rounds to it. `event_point` is the first pair of floats that is not before it.
    fn advance(&mut self, event_point: Xy, node: Xy);

    /// Two bundles cross where there is no pair of floats.
    fn swap(&mut self, rising: u32, sinking: u32, under: u32) -> Result<(), Self::EventPoint>;

    /// All of a bundle's edges end here, as many go on to one point, and nothing else is here. `edge` is one of those.
    fn bend(
        &mut self,
        bundle: u32,
        edge: u32,
        to_vertex: u32,
        around: [u32; 2],
    ) -> Result<(), Self::EventPoint>;

    /// A vertex is here.
    fn vertex(&mut self, number: u32, tag: u32);

    /// An edge ends here.
    fn leave(&mut self, bundle: u32, edge: u32);

    /// A bundle has reached the point. It goes on if some of its edges do not end here.
    fn cut(&mut self, bundle: u32, goes_on: bool);

    /// These bundles pass right under the point and right over it. It is alone if it has no edge of any length.
    fn settle(&mut self, around: [u32; 2], is_alone: bool) -> Result<(), Self::EventPoint>;

    /// An edge starts here.
    fn join(&mut self, bundle: u32, edge: u32);

    /// A bundle leaves the point, toward the farthest end of its edges. They come from bottom to top.
    fn open(&mut self, bundle: u32, under: u32, to_vertex: u32) -> Result<(), Self::EventPoint>;

    /// From this event on, one bundle is right under another.
    fn adjoin(&mut self, _lower: u32, _upper: u32) {}
}

/// What a sweep visitor keeps for a bundle, which may be a new one.
pub(crate) fn note_of<T: Default>(notes: &mut Vec<T>, bundle: u32) -> &mut T {
    if bundle as usize >= notes.len() {
        notes.resize_with(bundle as usize + 1, T::default);
    }
    &mut notes[bundle as usize]
}
