//! The calls on segments, on every backend, against brute force in big integers.

mod arrangement;
mod intersection;
mod snap_round;
mod trapezoids;
pub mod triangulation;
mod visibility;

use std::fmt::Debug;

use geocascade::Backend;
use geocascade::segments::{Method, Options};

use crate::support::meetings::{self, Meeting, Segment};
use crate::support::{backends, strokes};

/// What a job gives, which must be the same on every backend.
pub fn agreed<T: PartialEq + Debug>(name: &str, job: impl Fn(&Backend) -> T) -> T {
    let reference = job(&Backend::cpu());
    for backend in &backends::all()[1..] {
        assert!(job(backend) == reference, "{name}: {backend} differs from cpu");
    }
    reference
}

/// The same, whose result must also be the same by every method.
fn by_each_method<T: PartialEq + Debug>(name: &str, job: impl Fn(&Backend, Options) -> T) -> T {
    let [plain, nested, batched] = [Method::Auto, Method::Nested, Method::Batched]
        .map(|method| agreed(name, |backend| job(backend, Options::new().method(method))));
    assert!(plain == nested && plain == batched, "{name}: the methods differ");
    plain
}

/// Sets that have every kind of tie but a crossing.
fn uncrossed() -> Vec<(&'static str, Vec<Segment>)> {
    let mut sets = strokes::tangled();
    sets.push(("many short ones", strokes::on_lattice(8, 1_500, 40, 2)));
    sets.push((
        "slanted",
        strokes::moved(&strokes::on_lattice(9, 500, 40, 2), |[x, y]| [x + 30.0 * y, y]),
    ));
    sets.push(("diagonals", strokes::diagonals(300)));
    sets.into_iter()
        .map(|(name, segments)| (name, meetings::thinned(&segments, Meeting::Cross)))
        .collect()
}
