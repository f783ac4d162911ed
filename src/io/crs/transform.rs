//! Projects points from one coordinate system into another, with proj4rs.

use proj4rs::Proj;

use super::definition::Definition;
use super::{Crs, fits_degrees};
use crate::geometry::Xy;
use crate::io::error::excerpt;
use crate::io::{Error, ErrorKind, Result};

/// Two systems count as the same if they put points this close together, in metres.
const SAME_WITHIN: f64 = 1e-3;
const METRES_A_DEGREE: f64 = 111_000.0;

pub(in crate::io) struct Transform {
    source: Proj,
    target: Proj,
    /// Says what it does, for the user.
    pub(in crate::io) summary: String,
}

fn unusable(crs: &Crs, reason: &str) -> Error {
    Error::new(ErrorKind::Crs, format!("the coordinate system {crs} cannot be used: {reason}"))
}

fn open(crs: &Crs) -> Result<(Definition, Proj)> {
    let definition = Definition::of(crs).map_err(|reason| unusable(crs, &reason))?;
    let proj = Proj::from_proj_string(&definition.proj_string);
    Ok((definition, proj.map_err(|error| unusable(crs, &error.to_string()))?))
}

impl Transform {
    /// Fails unless the system can be used.
    pub(in crate::io) fn check(crs: &Crs) -> Result<()> {
        open(crs).map(drop)
    }

    /// Whether the system is known to be projected, so that its x is not a longitude.
    pub(in crate::io) fn is_projected(crs: &Crs) -> bool {
        open(crs).is_ok_and(|(_, proj)| !proj.is_latlong())
    }

    /// Returns `None` if the two are one system, however they are written. The points are then left
    /// exactly as they are, so that one on a boundary stays on it.
    pub(in crate::io) fn between(from: &Crs, to: &Crs) -> Result<Option<Self>> {
        if from.text == to.text {
            return Ok(None);
        }
        let ((first, mut source), (second, mut target)) = (open(from)?, open(to)?);
        let shares_datum = first.shares_datum(&second);
        for (crs, definition, proj) in [(from, &first, &mut source), (to, &second, &mut target)] {
            if shares_datum {
                // The first of two equal parameters counts, and equal shifts cancel.
                let unshifted = format!("+towgs84=0,0,0 {}", definition.proj_string);
                *proj = Proj::from_proj_string(&unshifted)
                    .map_err(|error| unusable(crs, &error.to_string()))?;
            } else if definition.lacks_shift {
                let datum = excerpt(&definition.datum);
                return Err(unusable(
                    crs,
                    &format!("the shift from its datum, {datum}, to WGS 84 is not known"),
                ));
            }
        }
        let mut summary = format!(
            "the points were projected from {} into the map's system, {}",
            first.name, second.name
        );
        if !shares_datum && shift_of(&first) != shift_of(&second) {
            summary += "; the change of datum is approximate, and may be off by metres or more";
        }
        let transform = Self { source, target, summary };
        Ok((!transform.is_identity()).then_some(transform))
    }

    /// Tries a few points around the origin of the source system.
    fn is_identity(&self) -> bool {
        let (source, unit) = (&self.source, self.source.to_meter());
        let keeps = |[dx, dy]: Xy| {
            let (point, metres) = match source.is_latlong() {
                true => ([dx, dy], METRES_A_DEGREE),
                false => (
                    [
                        (source.false_easting() + dx * 1e4) / unit,
                        (source.false_northing() + dy * 1e4) / unit,
                    ],
                    unit,
                ),
            };
            let image = self.apply(point);
            (image[0] - point[0]).hypot(image[1] - point[1]) * metres < SAME_WITHIN
        };
        source.is_latlong() == self.target.is_latlong()
            && [[11.0, -23.0], [-29.0, -7.0], [3.0, -37.0]].into_iter().all(keeps)
    }

    /// The result is NaN for a point that cannot be in the source system. It is infinite for one
    /// that the target system cannot show, such as a pole in Mercator.
    pub(in crate::io) fn apply(&self, point: Xy) -> Xy {
        let [x, y] = match self.source.is_latlong() {
            true if !fits_degrees(point) => return [f64::NAN; 2],
            true => [point[0], point[1].clamp(-90.0, 90.0)].map(f64::to_radians),
            false if point[0].is_nan() => return point,
            false => point,
        };
        let mut point = (x, y, 0.0);
        match proj4rs::transform::transform(&self.source, &self.target, &mut point) {
            Ok(()) if !(point.0.is_finite() && point.1.is_finite()) => [f64::INFINITY; 2],
            Ok(()) if self.target.is_latlong() => [point.0, point.1].map(f64::to_degrees),
            Ok(()) => [point.0, point.1],
            Err(_) => [f64::INFINITY; 2],
        }
    }
}

/// The word of the PROJ string that shifts the datum, unless the shift is nothing.
fn shift_of(definition: &Definition) -> Option<&str> {
    definition.proj_string.split(' ').find(|word| match word.split_once('=') {
        Some(("+towgs84", shift)) => shift.contains(|c| ('1'..='9').contains(&c)),
        Some(("+datum", name)) => !["WGS84", "NAD83"].contains(&name),
        _ => false,
    })
}
