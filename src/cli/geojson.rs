//! GeoJSON output.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::Value;

use crate::output::number;

type Xy = [f64; 2];

/// A ring is given without the corner that closes it.
pub enum Geometry {
    Polygon(Vec<Xy>),
    Triangles(Vec<[Xy; 3]>),
}

/// The properties of a feature, as a JSON object. Each value is JSON already.
pub fn properties<'a>(members: impl Iterator<Item = (&'a String, String)>) -> String {
    // A name may occur only once.
    let members: BTreeMap<_, _> = members.collect();
    let members = members.iter().map(|(name, value)| format!("{}:{value}", Value::from(&name[..])));
    format!("{{{}}}", members.collect::<Vec<_>>().join(","))
}

/// Writes a collection, with a feature on each line. Each comes as its [`properties`] and geometry.
pub fn write(
    sink: &mut dyn Write,
    features: impl Iterator<Item = (String, Geometry)>,
) -> io::Result<()> {
    write!(sink, r#"{{"type":"FeatureCollection","features":["#)?;
    for (i, (properties, geometry)) in features.enumerate() {
        let geometry = match geometry {
            Geometry::Polygon(ring) if ring.is_empty() => "null".to_owned(),
            Geometry::Polygon(ring) => {
                format!(r#"{{"type":"Polygon","coordinates":{}}}"#, polygon(&ring))
            }
            Geometry::Triangles(all) => {
                let polygons: Vec<_> = all.iter().map(|triangle| polygon(triangle)).collect();
                format!(r#"{{"type":"MultiPolygon","coordinates":[{}]}}"#, polygons.join(","))
            }
        };
        let separator = if i > 0 { ",\n" } else { "\n" };
        write!(
            sink,
            r#"{separator}{{"type":"Feature","properties":{properties},"geometry":{geometry}}}"#
        )?;
    }
    writeln!(sink, "\n]}}")
}

fn polygon(ring: &[Xy]) -> String {
    let positions =
        ring.iter().chain(ring.first()).map(|&[x, y]| format!("[{},{}]", number(x), number(y)));
    format!("[[{}]]", positions.collect::<Vec<_>>().join(","))
}
