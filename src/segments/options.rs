//! The choices of the calls on segments.

/// The choices of [`intersections`](super::intersections), [`Arrangement`](super::Arrangement),
/// [`Trapezoids`](super::Trapezoids), [`visible_from`](super::visible_from) and
/// [`lower_envelope`](super::lower_envelope). No answer depends on them.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Method, Options, lower_envelope};
///
/// let (segments, nested) = ([[[0.0, 1.0], [4.0, 3.0]]], Options::new().method(Method::Nested).seed(7));
/// assert_eq!(lower_envelope(&Backend::cpu(), &segments, nested), lower_envelope(&Backend::cpu(), &segments, Options::new()));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(super) method: Method,
    pub(super) seed: u64,
}

/// What finds the segment that a ray meets, or the pairs that meet. A call takes a method that is for the other
/// job as [`Self::Auto`].
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Contact, Method, Options, intersections};
///
/// let plus = [[[0.0, 1.0], [2.0, 1.0]], [[1.0, 0.0], [1.0, 2.0]]];
/// for method in [Method::Hammock, Method::ArrayOfTrees] {
///     let pairs = intersections(&Backend::pram(), &plus, Contact::Any, Options::new().method(method))?;
///     assert_eq!(pairs[0].segments(), [0, 1]);
/// }
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest. For rays it is the tree that was built to check for crossings, and for visibility a cascading
    /// merge. For pairs it is a grid, and behind it a tree that needs no memory for them.
    #[default]
    Auto,
    /// For rays: the nested plane-sweep tree of Reif and Sen, §4.
    Nested,
    /// The same tree, but made a level at a time for each batch, in linear space (Dehne and
    /// Rau-Chaplin, §5). Visibility then merges as usual.
    Batched,
    /// For pairs: the arrangement of each Cover list, a truncated walk through it, and a second tree for segments
    /// with many crossings (Goodrich, §3–5). It takes O(log² n) time, and much more memory, so its limits are lower.
    Hammock,
    /// For pairs among segments that all run along the axes: every version of a sweep's tree (Goodrich, §6). It
    /// finds k pairs in O(log n) time and O(n log n + k) work, and then sorts them.
    ArrayOfTrees,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the method.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets the seed of a method that draws samples.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}
