//! Well-known text: one geometry to a line, or a column of a CSV file.

use wkt::Wkt;
use wkt::types::{LineString, Point, Polygon};

use crate::geometry::Xy;
use crate::io::error::excerpt;
use crate::io::feature::Feature;
use crate::io::input::{Peeked, numbered_lines};
use crate::io::table::records::{Dialect, Records, Sample};
use crate::io::{Error, ErrorKind, Result};

/// The parser recurses, so the nesting that it is given must be bounded.
const MAX_DEPTH: i32 = 64;

/// PostGIS puts `SRID=4326;` in front.
fn without_srid(text: &str) -> &str {
    let text = text.trim();
    let has_srid = text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID="));
    text.split_once(';').filter(|_| has_srid).map_or(text, |(_, geometry)| geometry.trim_start())
}

pub(super) fn starts_geometry(text: &str) -> bool {
    let start: String = without_srid(text).chars().take(32).collect();
    let start = start.to_ascii_uppercase();
    let kinds = ["POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION"];
    let rest = kinds.iter().find_map(|kind| start.trim_start_matches("MULTI").strip_prefix(kind));
    let rest = rest.map(|rest| rest.trim_start_matches([' ', '\t', 'Z', 'M']));
    rest.is_some_and(|rest| rest.starts_with('(') || rest.starts_with("EMPTY"))
}

/// A geometry may go on over several lines, until its brackets close.
pub(super) fn read_lines(text: &str) -> Result<Vec<Feature>> {
    let mut lines = numbered_lines(text)
        .filter(|(_, line)| !line.trim().is_empty() && !line.trim_start().starts_with('#'));
    let mut features = Vec::new();
    while let Some((number, line)) = lines.next() {
        let mut geometry = line.to_owned();
        let mut open = depths(line).last().map_or(0, |(_, depth)| depth);
        while open > 0
            && let Some((_, line)) = lines.next()
        {
            open += depths(line).last().map_or(0, |(_, depth)| depth);
            geometry.extend([" ", line]);
        }
        let feature = parse(&geometry).map_err(|e| e.at_line(number).in_feature(features.len()))?;
        features.push(feature);
    }
    Ok(features)
}

/// The other columns become properties.
pub(super) fn read_column(input: Peeked, warnings: &mut Vec<String>) -> Result<Vec<Feature>> {
    let (dialect, column, header) = find_column(&input)?;
    let mut records = Records::new(input, dialect)?;
    let mut features = Vec::new();
    while let Some((line, fields)) = records.next()? {
        let place = |error: Error| error.at_line(line).in_feature(features.len());
        if fields.iter().skip(header.len()).any(|field| !field.is_empty()) {
            let message = "the row has more fields than the header: WKT with commas needs quotes";
            return Err(place(Error::malformed(message)));
        }
        let mut feature = parse(fields.get(column).unwrap_or_default()).map_err(place)?;
        let named = header.iter().zip(fields).enumerate().filter(|&(i, _)| i != column);
        feature.properties = named.map(|(_, (name, text))| (name.clone(), text.into())).collect();
        features.push(feature);
    }
    warnings.extend(records.warning());
    Ok(features)
}

pub(in crate::io) fn has_wkt_column(input: &Peeked) -> bool {
    find_column(input).is_ok()
}

/// The dialect, the column of WKT, and the names of all columns.
fn find_column(input: &Peeked) -> Result<(Dialect, usize, Vec<String>)> {
    let first_geometry = |sample: &Sample| {
        let columns = |row: &Vec<String>| -> Vec<usize> {
            (0..row.len()).filter(|&i| starts_geometry(&row[i])).collect()
        };
        let found = sample.rows.iter().map(columns).enumerate().find(|(_, at)| !at.is_empty())?;
        // The right delimiter leaves the geometry whole, unless the sample cut it short.
        let text = &sample.rows[found.0][found.1[0]];
        let is_cut = !input.is_whole && found.0 + 1 == sample.rows.len();
        let is_whole = is_cut || parse(text).is_ok();
        Some(((is_whole, sample.rows[found.0].len()), found))
    };
    let samples = Sample::in_each_dialect(input);
    let found = samples.iter().rev().filter_map(|sample| Some((sample, first_geometry(sample)?)));
    let Some((sample, (_, (row, mut columns)))) = found.max_by_key(|(_, (fit, _))| *fit) else {
        let message = "it is not GeoJSON, a shapefile, WKT, OBJ, or CSV with a column of WKT";
        return Err(Error::malformed(message).at_line(1));
    };

    let width = sample.rows[row].len();
    let is_header =
        |i: &usize| sample.rows[*i].get(columns[0]).is_some_and(|name| !name.is_empty());
    let header_row = (0..row).rev().find(is_header);
    let header = match header_row {
        Some(i) => sample.rows[i].iter().map(|name| name.trim().to_owned()).collect(),
        None => (1..=width).map(|i| format!("column{i}")).collect::<Vec<_>>(),
    };
    if columns.len() > 1 {
        columns.retain(|&i| sample.rows[row][i].to_ascii_uppercase().contains("POLYGON"));
    }
    let [column] = columns[..] else {
        let message = "more than one column holds WKT: keep only the one that is the map";
        return Err(Error::new(ErrorKind::Ambiguous, message).at_line(row as u64 + 1));
    };
    Ok((sample.dialect(header_row.map_or(0, |i| i + 1)), column, header))
}

/// The position of each bracket, and how many are open after it.
fn depths(text: &str) -> impl Iterator<Item = (usize, i32)> {
    text.match_indices(['(', ')']).scan(0, |depth, (at, bracket)| {
        *depth += if bracket == "(" { 1 } else { -1 };
        Some((at, *depth))
    })
}

fn parse(text: &str) -> Result<Feature> {
    let (text, mut feature) = (without_srid(text), Feature::default());
    if text.is_empty() {
        return Ok(feature);
    }
    if depths(text).any(|(_, depth)| depth > MAX_DEPTH) {
        return Err(Error::malformed(format!("its brackets nest more than {MAX_DEPTH} deep")));
    }
    // The parser stops at the end of one geometry, and would drop the rest in silence.
    let empty = text.to_ascii_uppercase().find("EMPTY").filter(|&at| !text[..at].contains('('));
    let closing = depths(text).find(|&(_, depth)| depth <= 0).map(|(at, _)| at + 1);
    let end = empty.map(|at| at + "EMPTY".len()).or(closing).unwrap_or(text.len());
    if !text[end..].trim_matches([' ', '\t', ';', ',']).is_empty() {
        return Err(Error::malformed(format!("{} follows the geometry", excerpt(&text[end..]))));
    }
    // Older writers give z values without saying so.
    let geometry = text.parse().or_else(|why| text.replacen('(', " Z (", 1).parse().or(Err(why)));
    let invalid = |why| Error::malformed(format!("{} is not WKT: {why}", excerpt(text)));
    add(&mut feature, &geometry.map_err(invalid)?);
    Ok(feature)
}

fn add(feature: &mut Feature, geometry: &Wkt<f64>) {
    let point = |point: &Point<f64>| point.coord().map(|at| [at.x, at.y]);
    let line = |line: &LineString<f64>| -> Vec<Xy> {
        line.coords().iter().map(|at| [at.x, at.y]).collect()
    };
    let rings = |polygon: &Polygon<f64>| polygon.rings().iter().map(line).collect();
    match geometry {
        Wkt::Point(one) => feature.points.extend(point(one)),
        Wkt::MultiPoint(many) => feature.points.extend(many.points().iter().filter_map(point)),
        Wkt::LineString(one) => feature.lines.push(line(one)),
        Wkt::MultiLineString(many) => feature.lines.extend(many.line_strings().iter().map(line)),
        Wkt::Polygon(one) => feature.parts.push(rings(one)),
        Wkt::MultiPolygon(many) => feature.parts.extend(many.polygons().iter().map(rings)),
        Wkt::GeometryCollection(all) => all.geometries().iter().for_each(|one| add(feature, one)),
    }
}
