//! The interface through which a sweep reports its events.

use super::chains::Vertex;
use crate::geometry::Xy;

/// The number of a bundle with no edges, which counts as both below and above all the others.
pub(crate) const SENTINEL: u32 = 0;

/// Receives the events of a sweep. It can end the sweep by returning an error.
///
/// A bundle is the set of edges that lie along one line at the place where the sweep line meets it.
/// A new bundle's number is at most one more than any before it, and the number of an empty bundle
/// is used again. An edge is named by the tag of the vertex that it leaves in its chain.
///
/// Each event starts with [`Self::advance`], and goes on in one of three ways:
///
/// - Two bundles cross: one call of [`Self::swap`].
/// - A bundle bends: [`Self::vertex`] for each vertex there, and then one [`Self::bend`].
/// - Anything else: any number of [`Self::vertex`] and [`Self::leave`], any number of
///   [`Self::cut`], one [`Self::settle`], and then any number of [`Self::join`] and [`Self::open`].
pub(crate) trait SweepVisitor {
    /// The error with which the visitor ends the sweep early.
    type Error;

    /// A crossing has been taken from the queue, though it may prove to be out of date. A visitor
    /// that expects too many crossings can give up here. `vertices` are all those of the input.
    fn foresee(&mut self, vertices: &[Vertex]) -> Result<(), Self::Error>;

    /// The sweep has reached an event. `event_point` is the first pair of floats that is not before
    /// it, in sweep order. `node` is the event's own point, with each coordinate rounded up.
    fn advance(&mut self, event_point: Xy, node: Xy);

    /// Two bundles cross at a point that is not a pair of floats. Afterwards `sinking` is directly
    /// above `under`, and `rising` is directly above `sinking`.
    fn swap(&mut self, rising: u32, sinking: u32, under: u32) -> Result<(), Self::Error>;

    /// All the edges of a bundle end here, as many go on to the point of `to_vertex`, and nothing
    /// else is here. `edge` is one of the new edges, and `around` holds the bundles directly below
    /// and above.
    fn bend(
        &mut self,
        bundle: u32,
        edge: u32,
        to_vertex: u32,
        around: [u32; 2],
    ) -> Result<(), Self::Error>;

    /// The vertex with this number and tag is here.
    fn vertex(&mut self, number: u32, tag: u32);

    /// An edge ends here, and leaves its bundle.
    fn leave(&mut self, bundle: u32, edge: u32);

    /// A bundle has reached this point. It `goes_on` if some of its edges do not end here.
    fn cut(&mut self, bundle: u32, goes_on: bool);

    /// All that reaches this point has been reported. `around` holds the bundles that pass directly
    /// below and above it. The point `is_alone` if no edge of positive length touches it.
    fn settle(&mut self, around: [u32; 2], is_alone: bool) -> Result<(), Self::Error>;

    /// An edge starts here, and joins a bundle, which may be a new one.
    fn join(&mut self, bundle: u32, edge: u32);

    /// A bundle leaves this point, directly above the bundle `under`. `to_vertex` is at the
    /// farthest end of its edges. The bundles of one point are opened from bottom to top.
    fn open(&mut self, bundle: u32, under: u32, to_vertex: u32) -> Result<(), Self::Error>;

    /// From this event on, the bundle `lower` is directly below the bundle `upper`.
    fn adjoin(&mut self, _lower: u32, _upper: u32) {}
}

/// A visitor's own record for a bundle. The list of records grows if the bundle is new.
pub(crate) fn note_of<T: Default>(notes: &mut Vec<T>, bundle: u32) -> &mut T {
    if bundle as usize >= notes.len() {
        notes.resize_with(bundle as usize + 1, T::default);
    }
    &mut notes[bundle as usize]
}
