//! Well-known text (WKT) for one geometry. This adds the checks that the wkt crate leaves out.

use wkt::Wkt;
use wkt::types::{LineString, Point, Polygon};

use super::wkb::HAS_ARCS;
use crate::geometry::Xy;
use crate::io::error::excerpt;
use crate::io::feature::Shape;
use crate::io::{Error, Result};

/// The parser recurses, so the nesting that it is given must be bounded.
const MAX_DEPTH: i32 = 64;

pub(super) fn starts_geometry(text: &str) -> bool {
    let start = text.chars().take(32).collect::<String>().to_ascii_uppercase();
    let kinds = ["POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION"];
    let rest = kinds.iter().find_map(|kind| start.trim_start_matches("MULTI").strip_prefix(kind));
    let rest = rest.map(|rest| rest.trim_start_matches([' ', '\t', '\u{a0}', 'Z', 'M']));
    rest.is_some_and(|rest| rest.starts_with('(') || rest.starts_with("EMPTY"))
}

/// The position of each bracket, and how many brackets are open after it.
pub(in crate::io) fn depths(text: &str) -> impl Iterator<Item = (usize, i32)> {
    text.match_indices(['(', ')']).scan(0, |depth, (at, bracket)| {
        *depth += if bracket == "(" { 1 } else { -1 };
        Some((at, *depth))
    })
}

pub(super) fn parse(text: &str) -> Result<Shape> {
    if depths(text).any(|(_, depth)| depth > MAX_DEPTH) {
        return Err(Error::malformed(format!("its brackets nest more than {MAX_DEPTH} deep")));
    }
    let capitals = text.to_ascii_uppercase();
    if capitals.contains("CIRCULARSTRING") {
        return Err(Error::malformed(HAS_ARCS));
    }
    // The parser stops at the end of one geometry, and would drop the rest in silence.
    let empty = capitals.find("EMPTY").filter(|&at| !text[..at].contains('('));
    let closing = depths(text).find(|&(_, depth)| depth <= 0).map(|(at, _)| at + 1);
    let end = empty.map(|at| at + "EMPTY".len()).or(closing).unwrap_or(text.len());
    if !text[end..].trim_matches([' ', '\t', ';', ',']).is_empty() {
        return Err(Error::malformed(format!("{} follows the geometry", excerpt(&text[end..]))));
    }
    // Older writers give z values without saying so.
    let geometry = text.parse().or_else(|why| text.replacen('(', " Z (", 1).parse().or(Err(why)));
    let invalid = |why| Error::malformed(format!("{} is not WKT: {why}", excerpt(text)));
    let mut shape = Shape::default();
    add(&mut shape, &geometry.map_err(invalid)?);
    Ok(shape)
}

fn add(shape: &mut Shape, geometry: &Wkt<f64>) {
    let point = |point: &Point<f64>| point.coord().map(|at| [at.x, at.y]);
    let line = |line: &LineString<f64>| -> Vec<Xy> {
        line.coords().iter().map(|at| [at.x, at.y]).collect()
    };
    let rings = |polygon: &Polygon<f64>| polygon.rings().iter().map(line).collect();
    match geometry {
        Wkt::Point(one) => shape.points.extend(point(one)),
        Wkt::MultiPoint(many) => shape.points.extend(many.points().iter().filter_map(point)),
        Wkt::LineString(one) => shape.lines.push(line(one)),
        Wkt::MultiLineString(many) => shape.lines.extend(many.line_strings().iter().map(line)),
        Wkt::Polygon(one) => shape.parts.push(rings(one)),
        Wkt::MultiPolygon(many) => shape.parts.extend(many.polygons().iter().map(rings)),
        Wkt::GeometryCollection(all) => all.geometries().iter().for_each(|one| add(shape, one)),
    }
}
