//! The choices of the calls on segments that do not cross.

/// The choices of [`Trapezoids`](super::Trapezoids), [`visible_from`](super::visible_from) and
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

/// What finds the segment that a ray meets.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: the tree that was built to check for crossings, or for visibility a cascading merge.
    #[default]
    Auto,
    /// The nested plane-sweep tree of Reif and Sen, §4.
    Nested,
    /// The same tree, but made a level at a time for each batch, in linear space (Dehne and
    /// Rau-Chaplin, §5). Visibility then merges as usual.
    Batched,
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
