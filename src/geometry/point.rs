//! What counts as a point.

/// A point in the form that all exact arithmetic uses. Every `f32` is exactly an `f64`.
pub(crate) type Xy = [f64; 2];

mod sealed {
    pub trait Sealed: bytemuck::Pod {}
    impl Sealed for f32 {}
    impl Sealed for f64 {}
}

/// `f32` or `f64`.
pub trait Coordinate: sealed::Sealed + Into<f64> + Send + Sync {}

impl Coordinate for f32 {}
impl Coordinate for f64 {}

/// A point in the plane: `[x, y]`, `(x, y)`, or any type that you implement this for.
///
/// The features `mint` and `geo-traits` add the 2-D points of mint and of geo-types.
///
/// ```
/// struct Particle { position: [f32; 3] }
///
/// impl geocascade::Point for Particle {
///     type Coordinate = f32;
///
///     fn xy(&self) -> [f32; 2] {
///         [self.position[0], self.position[2]]
///     }
/// }
/// ```
pub trait Point: Sync {
    /// The precision of its coordinates.
    type Coordinate: Coordinate;

    /// Its coordinates.
    fn xy(&self) -> [Self::Coordinate; 2];
}

impl<T: Coordinate> Point for [T; 2] {
    type Coordinate = T;

    #[inline]
    fn xy(&self) -> [T; 2] {
        *self
    }
}

impl<T: Coordinate> Point for (T, T) {
    type Coordinate = T;

    #[inline]
    fn xy(&self) -> [T; 2] {
        [self.0, self.1]
    }
}

impl<P: Point> Point for &P {
    type Coordinate = P::Coordinate;

    #[inline]
    fn xy(&self) -> [P::Coordinate; 2] {
        P::xy(self)
    }
}

/// Makes points of another crate's types that have the fields `x` and `y`.
#[cfg(any(feature = "mint", feature = "geo-traits"))]
macro_rules! points_with_fields {
    ($($type:ty $(: $bound:path)?),+) => {$(
        impl<T: Coordinate $(+ $bound)?> Point for $type {
            type Coordinate = T;

            #[inline]
            fn xy(&self) -> [T; 2] {
                [self.x, self.y]
            }
        }
    )+};
}

#[cfg(feature = "mint")]
points_with_fields!(mint::Point2<T>, mint::Vector2<T>);
#[cfg(feature = "geo-traits")]
points_with_fields!(geo_types::Coord<T>: geo_types::CoordNum);

#[cfg(feature = "geo-traits")]
impl<T: Coordinate + geo_types::CoordNum> Point for geo_types::Point<T> {
    type Coordinate = T;

    #[inline]
    fn xy(&self) -> [T; 2] {
        self.0.xy()
    }
}

#[inline]
pub(crate) fn widen(point: &impl Point) -> Xy {
    point.xy().map(Into::into)
}

/// Adding zero turns a negative zero into the other, so that equal points have equal bits.
#[inline]
pub(crate) fn plain(point: &impl Point) -> Xy {
    widen(point).map(|coordinate| coordinate + 0.0)
}

#[inline]
pub(crate) fn is_finite(point: Xy) -> bool {
    point[0].is_finite() && point[1].is_finite()
}
