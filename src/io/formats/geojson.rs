//! GeoJSON: collections, features or bare geometries, one to a file or one to a line.
//!
//! The file is first cut into features without parsing them. So they can be parsed in parallel, an
//! error can name its feature, and a number among the properties keeps its digits.

use std::borrow::Cow;
use std::fmt;

use geojson::{GeometryValue, Position};
use rayon::prelude::*;
use serde::Deserialize;
use serde::de::{MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::geometry::Xy;
use crate::io::feature::Feature;
use crate::io::{Error, Result};

/// Any GeoJSON object, one level deep.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON object")]
struct Object<'a> {
    #[serde(rename = "type", borrow)]
    kind: Cow<'a, str>,
    features: Option<Vec<&'a RawValue>>,
    geometry: Option<&'a RawValue>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
}

pub(super) fn read(text: &str) -> Result<Vec<Feature>> {
    let file = File { text };
    let features = match serde_json::from_str(text) {
        // The usual file saves a pass.
        Ok(Object { kind, features: Some(members), .. }) if kind == "FeatureCollection" => members,
        _ => file.features()?,
    };
    let parsed: Vec<_> = features.par_iter().map(|value| file.feature(value).ok()).collect();
    // Finding an error's line is slow, so only the first error is made again, with its place.
    let placed = |(number, feature): (usize, Option<Feature>)| {
        feature.map_or_else(|| file.placed_feature(features[number], number), Ok)
    };
    parsed.into_iter().enumerate().map(placed).collect()
}

#[derive(Clone, Copy)]
struct File<'a> {
    text: &'a str,
}

/// A fault, and the part of the file that it is in.
struct Fault<'a> {
    part: &'a str,
    error: serde_json::Error,
}

fn parse<'a, T: Deserialize<'a>>(value: &'a RawValue) -> std::result::Result<T, Fault<'a>> {
    serde_json::from_str(value.get()).map_err(|error| Fault { part: value.get(), error })
}

impl<'a> File<'a> {
    fn features(self) -> Result<Vec<&'a RawValue>> {
        let mut features: Vec<&RawValue> = Vec::new();
        // A GeoJSON text sequence has a record separator before each object.
        for record in self.text.split('\u{1e}') {
            for value in serde_json::Deserializer::from_str(record).into_iter::<&RawValue>() {
                let value = value.map_err(|error| self.error(record, &error))?;
                if value.get().starts_with('[') {
                    features.extend(self.parse::<Vec<&RawValue>>(value)?);
                    continue;
                }
                match self.parse(value)? {
                    Object { kind, features: members, .. } if kind == "FeatureCollection" => {
                        let missing =
                            || self.fault(value.get(), "the collection has no `features`");
                        features.extend(members.ok_or_else(missing)?);
                    }
                    _ => features.push(value),
                }
            }
        }
        Ok(features)
    }

    fn parse<T: Deserialize<'a>>(self, value: &'a RawValue) -> Result<T> {
        parse(value).map_err(|fault| self.error(fault.part, &fault.error))
    }

    fn placed_feature(self, value: &'a RawValue, number: usize) -> Result<Feature> {
        self.feature(value).map_err(|fault| self.error(fault.part, &fault.error).in_feature(number))
    }

    fn feature(self, value: &'a RawValue) -> std::result::Result<Feature, Fault<'a>> {
        let object: Object = parse(value)?;
        let mut feature = Feature::default();
        let geometry = if object.kind == "Feature" { object.geometry } else { Some(value) };
        if let Some(parts) = geometry.and_then(plain_parts) {
            feature.parts = parts;
        } else if let Some(geometry) = geometry {
            let fault = |why| Fault { part: geometry.get(), error: serde::de::Error::custom(why) };
            if object.kind == "Topology" {
                return Err(fault("this is TopoJSON: convert it to GeoJSON"));
            }
            add(&mut feature, parse(geometry)?)
                .ok_or_else(|| fault("a position has fewer than two numbers"))?;
        }
        // Some writers give an empty list where they mean no properties.
        let properties = object.properties.filter(|value| value.get().starts_with('{'));
        let Members(mut members) = properties.map(parse).transpose()?.unwrap_or_default();
        members.extend(object.id.map(|id| ("id".to_owned(), id)));
        feature.properties = members.into_iter().map(|(name, value)| (name, text(value))).collect();
        Ok(feature)
    }

    /// An error at the start of `part`, which is a slice of the file.
    fn fault(self, part: &str, message: &str) -> Error {
        let offset = part.as_ptr().addr() - self.text.as_ptr().addr();
        let line = self.text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count();
        Error::malformed(message).at_line(line as u64 + 1).at_byte(offset as u64)
    }

    /// Moves serde's place, which counts from the start of `part`, to the file.
    fn error(self, part: &str, error: &serde_json::Error) -> Error {
        let lines = part.split_inclusive('\n').take(error.line().saturating_sub(1));
        let mut offset = (lines.map(str::len).sum::<usize>() + error.column()).min(part.len());
        while !part.is_char_boundary(offset) {
            offset -= 1;
        }
        let message = error.to_string();
        let message = match message.rsplit_once(" at line ") {
            _ if error.is_eof() => "the file ends in the middle of its JSON",
            Some((cause, _)) => cause,
            None => &message,
        };
        self.fault(&part[offset..], &message.chars().take(200).collect::<String>())
    }
}

/// The usual geometry of a map, read without the copy that a geometry of any type needs.
fn plain_parts(geometry: &RawValue) -> Option<Vec<Vec<Vec<Xy>>>> {
    #[derive(Deserialize)]
    struct Plain<'a, T> {
        #[serde(rename = "type")]
        kind: &'a str,
        coordinates: T,
    }
    fn coordinates<'a, T: Deserialize<'a>>(geometry: &'a RawValue, kind: &str) -> Option<T> {
        let plain: Plain<T> = serde_json::from_str(geometry.get()).ok()?;
        (plain.kind == kind).then_some(plain.coordinates)
    }
    coordinates(geometry, "MultiPolygon").or_else(|| Some(vec![coordinates(geometry, "Polygon")?]))
}

fn add(feature: &mut Feature, geometry: GeometryValue) -> Option<()> {
    let xy = |position: &Position| position.as_slice().first_chunk().copied();
    let line = |line: &Vec<Position>| line.iter().map(xy).collect::<Option<Vec<Xy>>>();
    let lines = |lines: &Vec<Vec<Position>>| lines.iter().map(line).collect::<Option<Vec<_>>>();
    match geometry {
        GeometryValue::Point { coordinates } => feature.points.extend(xy(&coordinates)),
        GeometryValue::MultiPoint { coordinates } => feature.points.extend(line(&coordinates)?),
        GeometryValue::LineString { coordinates } => feature.lines.push(line(&coordinates)?),
        GeometryValue::MultiLineString { coordinates } => {
            feature.lines.extend(lines(&coordinates)?)
        }
        GeometryValue::Polygon { coordinates } => feature.parts.push(lines(&coordinates)?),
        GeometryValue::MultiPolygon { coordinates } => {
            feature.parts.extend(coordinates.iter().map(lines).collect::<Option<Vec<_>>>()?);
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.into_iter().try_for_each(|member| add(feature, member.value))?;
        }
    }
    Some(())
}

/// A string's text, nothing for null, and any other value as it was written.
fn text(value: &RawValue) -> String {
    match serde_json::from_str::<Option<String>>(value.get()) {
        Ok(text) => text.unwrap_or_default(),
        Err(_) => value.get().to_owned(),
    }
}

/// The members of an object, in the file's order.
#[derive(Default)]
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: serde::Deserializer<'a>>(source: D) -> std::result::Result<Self, D::Error> {
        source.deserialize_map(Self::default())
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
