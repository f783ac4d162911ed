//! Reads a field that is known at the vertices of a tetrahedral mesh, along a line that passes through it.
//!
//! `cargo run --release --example probe_field`

use geocascade::Backend;
use geocascade::spatial::{Complex, SpatialLocator};

type Xyz = [f64; 3];

/// Cubes along each side of the block, which is 2 wide and has a round hole in its middle.
const SIDE: u32 = 20;
const HOLE_RADIUS: f64 = 0.35;

fn radius(point: Xyz) -> f64 {
    point.iter().map(|it| it * it).sum::<f64>().sqrt()
}

fn temperature(point: Xyz) -> f64 {
    20.0 + 25.0 / radius(point)
}

fn main() -> geocascade::Result<()> {
    let (vertices, mut tetrahedra) = block();
    tetrahedra.retain(|corners| {
        corners.iter().all(|&corner| radius(vertices[corner as usize]) > HOLE_RADIUS)
    });
    let locator =
        SpatialLocator::new(&Backend::auto(), &Complex::from_tetrahedra(&vertices, &tetrahedra)?)?;

    let probes =
        Vec::from_iter((-11..=11).map(|step| [0.1, 0.04, 0.07].map(|it| it * f64::from(step))));
    println!("{} tetrahedra\n    x   cell  read   true", tetrahedra.len());
    for (&probe, found) in probes.iter().zip(locator.barycentric(&probes)?) {
        let Some((cell, weights)) = found.location().cell().zip(found.weights()) else {
            println!("{:5.1}   {}", probe[0], found.location().relation());
            continue;
        };
        let at_corners = tetrahedra[cell].map(|corner| temperature(vertices[corner as usize]));
        let read: f64 = (0..4).map(|i| f64::from(weights[i]) * at_corners[i]).sum();
        println!("{:5.1} {cell:6} {read:5.1}  {:5.1}", probe[0], temperature(probe));
        assert!((read - temperature(probe)).abs() < 2.0);
    }
    Ok(())
}

/// Six tetrahedra around the diagonal of each cube.
fn block() -> (Vec<Xyz>, Vec<[u32; 4]>) {
    let (strides, all) = ([1, SIDE + 1, (SIDE + 1).pow(2)], 0..(SIDE + 1).pow(3));
    let place = |vertex: u32| strides.map(|stride| vertex / stride % (SIDE + 1));
    let mut tetrahedra = Vec::new();
    for near in all.clone().filter(|&vertex| !place(vertex).contains(&SIDE)) {
        let far = near + strides.iter().sum::<u32>();
        for (first, last) in strides.into_iter().flat_map(|first| strides.map(|last| (first, last)))
        {
            tetrahedra.extend((first != last).then_some([near, near + first, far - last, far]));
        }
    }
    (
        all.map(|vertex| place(vertex).map(|it| f64::from(2 * it) / f64::from(SIDE) - 1.0))
            .collect(),
        tetrahedra,
    )
}
