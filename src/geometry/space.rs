//! The exact orientation of four points in space. It tries `f64` with an error bound first, and
//! then big integers. It is the twin of `shaders/shared/exact/space.wgsl`.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::Coordinate;
use super::big::{integers, signum};
use super::float::UNDERFLOW;

pub(crate) type Xyz = [f64; 3];

/// Decides exactly which side of a triangle's plane a point is on. The result is `Greater` if the
/// corners run counterclockwise as seen from the point, `Less` if they run clockwise, and `Equal`
/// if the point is in the plane. It is `None` if a coordinate is not finite.
///
/// ```
/// use std::cmp::Ordering;
/// use geocascade::geometry::side_of_plane;
///
/// let slope = [[0.0, 0.0, 0.0], [1e300, 0.0, 1e300], [0.0, 1e300, 0.0]];
/// assert_eq!(side_of_plane(slope, [0.1, 7.0, 0.1]), Some(Ordering::Equal));
/// assert_eq!(side_of_plane(slope, [0.0, 0.0, 5e-324]), Some(Ordering::Greater));
/// ```
pub fn side_of_plane<C: Coordinate>(triangle: [[C; 3]; 3], point: [C; 3]) -> Option<Ordering> {
    let (triangle, point) = (triangle.map(|corner| corner.map(Into::into)), point.map(Into::into));
    let is_finite = triangle.as_flattened().iter().chain(&point).all(|value| value.is_finite());
    is_finite.then(|| orient_in_space(triangle, point).cmp(&0))
}

/// 1 if the corners run counterclockwise as seen from the point, -1 if they run clockwise, and 0 if
/// the point is in their plane.
#[inline(always)]
pub(crate) fn orient_in_space(triangle: [Xyz; 3], point: Xyz) -> i32 {
    volume_sign(&[triangle], point)
}

/// The exact sign of the total signed volume of the tetrahedra that the triangles make with a
/// point.
#[inline(always)]
pub(crate) fn volume_sign(triangles: &[[Xyz; 3]], point: Xyz) -> i32 {
    let (mut value, mut size) = (0.0, UNDERFLOW);
    let from = |[x, y, z]: Xyz| [point[0] - x, point[1] - y, point[2] - z];
    for &[a, b, c] in triangles {
        let [p, q, r] = [from(a), from(b), from(c)];
        for [x, y, z] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
            let (left, right) = (q[y] * r[z], q[z] * r[y]);
            value += p[x] * (left - right);
            size += p[x].abs() * (left.abs() + right.abs() + UNDERFLOW);
        }
    }
    // A term goes through six roundings of half an epsilon, and one more for each term that is
    // added after it.
    match value.abs() > (4 + 2 * triangles.len()) as f64 * f64::EPSILON * size {
        true => value.signum() as i32,
        false => volume_sign_exactly(triangles, point),
    }
}

#[cold]
fn volume_sign_exactly(triangles: &[[Xyz; 3]], point: Xyz) -> i32 {
    // This shortcut covers shared corners and axis-parallel planes, which are most of the ties in
    // real meshes.
    let is_level = |triangle: &[Xyz; 3], axis: usize| {
        triangle.iter().all(|corner| corner[axis] == point[axis])
    };
    if triangles.iter().all(|it| it.contains(&point) || (0..3).any(|axis| is_level(it, axis))) {
        return 0;
    }
    let (values, _) =
        integers(point.into_iter().chain(triangles.as_flattened().as_flattened().iter().copied()));
    let volumes = values[3..].chunks(9).map(|corners| {
        let [p, q, r] =
            [0, 3, 6].map(|corner| [0, 1, 2].map(|axis| &values[axis] - &corners[corner + axis]));
        [[0, 1, 2], [1, 2, 0], [2, 0, 1]]
            .map(|[x, y, z]| &p[x] * (&q[y] * &r[z] - &q[z] * &r[y]))
            .into_iter()
            .sum::<BigInt>()
    });
    signum(&volumes.sum())
}
