//! Colours polygons by a number, in classes that have about equally many polygons each.
//!
//! Totals are often very skewed. Classes of equal width would then give nearly all polygons one colour.

use crate::output::number;

/// From light to dark, so that the order can be seen without telling hues apart.
const RAMP: [&str; 7] =
    ["#fff3b0", "#c9e49a", "#86cb9b", "#45aaa6", "#2b7fa8", "#2c5297", "#252a6b"];

/// The colour of a polygon that has no number.
const NO_VALUE: &str = "#e4e4e4";

pub struct Shading {
    /// The least and the greatest number in each class, in increasing order.
    classes: Vec<[f64; 2]>,
    has_gaps: bool,
}

impl Shading {
    pub fn new(values: &[Option<f64>]) -> Self {
        let mut sorted = Vec::from_iter(values.iter().flatten().copied());
        sorted.sort_unstable_by(f64::total_cmp);
        let (mut classes, mut rest) = (Vec::new(), &sorted[..]);
        while let Some(&least) = rest.first() {
            let greatest = rest[rest.len().div_ceil(RAMP.len() - classes.len()) - 1];
            classes.push([least, greatest]);
            // Equal numbers stay in one class.
            rest = &rest[rest.partition_point(|it| it.total_cmp(&greatest).is_le())..];
        }
        Self { classes, has_gaps: sorted.len() < values.len() }
    }

    pub fn colour(&self, value: Option<f64>) -> &'static str {
        let Some(value) = value else { return NO_VALUE };
        let class = self.classes.partition_point(|&[_, greatest]| greatest < value);
        // Fewer classes than colours are spread over the whole ramp.
        RAMP[class * (RAMP.len() - 1) / (self.classes.len() - 1).max(1)]
    }

    /// Each colour with its label, from the greatest numbers down.
    pub fn legend(&self) -> Vec<(&'static str, String)> {
        let entry = |&[least, greatest]: &[f64; 2]| {
            let [from, to] = [least, greatest].map(short);
            (self.colour(Some(least)), if from == to { from } else { format!("{from} to {to}") })
        };
        let gaps = self.has_gaps.then(|| (NO_VALUE, "no values".to_owned()));
        self.classes.iter().rev().map(entry).chain(gaps).collect()
    }
}

/// A number to six significant digits, unless it is whole.
fn short(value: f64) -> String {
    let is_whole = value.fract() == 0.0 && value.abs() < 1e15;
    number(if is_whole { value } else { format!("{value:.5e}").parse().unwrap_or(value) })
}
