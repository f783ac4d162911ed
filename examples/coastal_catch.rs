//! Credits each catch of fish to the district that it is in, or else to the nearest within reach, and adds up the weights.
//! The picture shades each district and its waters by that sum.
//!
//! `cargo run --release --example coastal_catch [MAP]`

mod support;

use geocascade::{Backend, Locator, Totals};
use rand::prelude::*;
use support::{Result, View};

fn main() -> Result {
    let (map, backend) = (support::map()?, Backend::auto());
    let (locator, View { size: size @ [width, height], corner, pixel }) =
        (Locator::new(&backend, &map)?, View::of(&map)?);
    let centre = |i: u32| {
        let [column, row] = [i % width, i / width].map(|it| it as f32 + 0.5);
        [corner[0] + column * pixel, corner[1] - row * pixel]
    };
    let reach = 40.0 * f64::from(pixel);

    // The catches are made up. Each lies at a random pixel.
    let mut rng = StdRng::seed_from_u64(1);
    let spots = Vec::from_iter((0..1500).map(|_| rng.random_range(0..width * height)));
    let catches = Vec::from_iter(spots.iter().copied().map(centre));
    let weights = Vec::from_iter(spots.iter().map(|_| rng.random_range(1.0..50.0)));

    let districts = Vec::from_iter(locator.nearest(&catches, reach)?.iter().map(|it| it.polygon()));
    let totals = Totals::of(&backend, &districts, &weights)?;
    for (district, total) in totals.iter() {
        println!("district {district:2}: {:3} catches, {:6.1} kg", total.count(), total.sum());
    }

    let sums = Vec::from_iter((0..map.len()).map(|district| totals.get(district).sum()));
    let most = sums.iter().copied().fold(1.0, f64::max);
    let everywhere = locator.nearest(&Vec::from_iter((0..width * height).map(centre)), reach)?;
    let mut pixels = Vec::from_iter(everywhere.iter().map(|found| {
        let Some(district) = found.polygon() else { return [255; 4] };
        let share = 0.1 + 0.9 * sums[district] / most;
        let darkest =
            if found.location().polygon().is_some() { [10, 100, 40] } else { [40, 110, 200] };
        let [red, green, blue] = darkest.map(|it| (255.0 - share * f64::from(255 - it)) as u8);
        [red, green, blue, 255]
    }));
    for (&spot, district) in spots.iter().zip(districts) {
        let colour = if district.is_some() { [0, 0, 0, 255] } else { [220, 60, 40, 255] };
        for i in [0, 1, width, width + 1].map(|step| (spot + step).min(width * height - 1)) {
            pixels[i as usize] = colour;
        }
    }
    support::save_png("coastal_catch", size, &pixels)
}
