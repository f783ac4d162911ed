//! The options that the calls on segments share.

/// Options for [`intersections`](super::intersections), [`Arrangement`](super::Arrangement),
/// [`Trapezoids`](super::Trapezoids), [`visible_from`](super::visible_from) and
/// [`lower_envelope`](super::lower_envelope). They affect time and memory, but never an answer.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Method, Options, lower_envelope};
///
/// let (backend, segments) = (Backend::cpu(), [[[0.0, 1.0], [4.0, 3.0]]]);
/// let nested = Options::new().method(Method::Nested).seed(7);
/// assert_eq!(
///     lower_envelope(&backend, &segments, nested),
///     lower_envelope(&backend, &segments, Options::new()),
/// );
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) method: Method,
    pub(super) seed: u64,
}

/// The algorithm that a call uses.
///
/// Some methods shoot rays, which is to find the first segment in a given direction from a point.
/// Trapezoids and visibility use those. The others find the pairs of segments that meet. A call
/// that is given a method of the wrong kind uses [`Self::Auto`].
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Contact, Method, Options, intersections};
///
/// let plus = [[[0.0, 1.0], [2.0, 1.0]], [[1.0, 0.0], [1.0, 2.0]]];
/// for method in [Method::Hammock, Method::ArrayOfTrees] {
///     let options = Options::new().method(method);
///     let pairs = intersections(&Backend::pram(), &plus, Contact::Any, options)?;
///     assert_eq!(pairs[0].segments(), [0, 1]);
/// }
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest method. Trapezoids are found in the segment tree that was built to check for
    /// crossings, and visibility by a cascading merge. Pairs are found with a grid or, where a grid
    /// would be slow, with a segment tree whose memory does not grow with the number of pairs.
    #[default]
    Auto,
    /// For rays: the nested plane-sweep tree (Reif and Sen, *Optimal Randomized Parallel Algorithms
    /// for Computational Geometry I*, §4).
    Nested,
    /// For rays: the segment tree, of which only one level exists at a time. It takes linear space,
    /// but is built again for each batch of points (Dehne and Rau-Chaplin, *Implementing Data
    /// Structures on a Hypercube Multiprocessor*, §5). Visibility uses it only to check for
    /// crossings.
    Batched,
    /// For pairs: builds the arrangement of the segments that span each node of a segment tree, and
    /// walks the other segments through it. A second tree serves those with many crossings
    /// (Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive Number of
    /// Processors*, §3–5). It takes O(log² n) time and much more memory than the default, so its
    /// size limits are lower.
    Hammock,
    /// For pairs among segments that are all horizontal or vertical: builds every version of the
    /// search tree that a sweep would keep (§6 of the same paper by Goodrich). It finds k pairs in
    /// O(log n) time and O(n log n + k) work, and then sorts them.
    ArrayOfTrees,
}

impl Options {
    /// The default options: [`Method::Auto`], and a seed of 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the method.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets the seed of a randomized method, such as [`Method::Nested`].
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}
