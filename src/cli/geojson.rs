//! GeoJSON output.

use std::io::{self, Write};

use serde_json::Value;

use crate::output::number;

type Xy = [f64; 2];

/// A ring is given without the corner that closes it.
pub enum Geometry {
    Polygon(Vec<Xy>),
    Triangles(Vec<[Xy; 3]>),
}

/// Writes a collection, with a feature on each line.
pub fn write(
    sink: &mut dyn Write,
    features: impl Iterator<Item = (Value, Geometry)>,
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
