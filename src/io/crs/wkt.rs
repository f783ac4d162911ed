//! Reads a coordinate system from well-known text: Esri's, GDAL's WKT 1, or ISO's WKT 2.

use super::description::{Description, in_degrees};

const MAX_DEPTH: usize = 16;

const PROJECTED: [&str; 3] = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
const GEOGRAPHIC: [&str; 7] =
    ["GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"];
const UNITS: [&str; 4] = ["UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"];

/// `KEYWORD[item, item, …]`, with its items sorted into plain values and other nodes.
#[derive(Default)]
struct Node<'a> {
    keyword: &'a str,
    values: Vec<&'a str>,
    children: Vec<Node<'a>>,
}

impl<'a> Node<'a> {
    /// Takes a value or a node from the front of `rest`. A value is a node with only a keyword.
    fn parse(rest: &mut &'a str, depth: usize) -> Option<Self> {
        *rest = rest.trim_start();
        let mut node = Self::default();
        if let Some(quoted) = rest.strip_prefix('"') {
            // A quote within a name is doubled.
            let mut end = quoted.find('"')?;
            while quoted[end + 1..].starts_with('"') {
                end += 2 + quoted[end + 2..].find('"')?;
            }
            (node.keyword, *rest) = (&quoted[..end], quoted[end + 1..].trim_start());
            return Some(node);
        }
        let (keyword, after) = rest.split_at(rest.find(['[', '(', ',', ']', ')'])?);
        (node.keyword, *rest) = (keyword.trim(), after);
        let mut separators = ['[', '('];
        while let Some(after) = rest.strip_prefix(separators) {
            (*rest, separators) = (after, [','; 2]);
            match Self::parse(rest, depth.checked_sub(1)?)? {
                item if item.values.is_empty() && item.children.is_empty() => {
                    node.values.push(item.keyword)
                }
                item => node.children.push(item),
            }
        }
        if separators[0] == ',' {
            *rest = rest.strip_prefix([']', ')'])?.trim_start();
        }
        Some(node)
    }

    fn is(&self, keywords: &[&str]) -> bool {
        keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(self.keyword))
    }

    fn all(&self, keywords: &[&str]) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(|child| child.is(keywords))
    }

    fn child(&self, keywords: &[&str]) -> Option<&Self> {
        self.all(keywords).next()
    }

    fn name(&self) -> String {
        self.values.first().copied().unwrap_or_default().to_owned()
    }

    fn number(&self, position: usize) -> Option<f64> {
        self.values.get(position)?.parse().ok().filter(|number: &f64| number.is_finite())
    }

    /// The size of its unit, which WKT 2 may give with each axis.
    fn unit(&self) -> Option<f64> {
        self.child(&UNITS).or_else(|| self.child(&["AXIS"])?.child(&UNITS))?.number(1)
    }
}

/// Returns `None` unless the text is a whole geographic or projected system.
pub(super) fn describe(mut text: &str) -> Option<Description> {
    let root = Node::parse(&mut text, MAX_DEPTH)?;
    // Heights do not matter here, and neither does a transformation that is bound to the system.
    let mut system = &root;
    while system.is(&["COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS"]) {
        system = system.children.first()?;
    }
    let is_projected = system.is(&PROJECTED);
    let base = if is_projected {
        system.child(&GEOGRAPHIC)?
    } else {
        Some(system).filter(|it| it.is(&GEOGRAPHIC))?
    };
    let is_cartesian =
        system.child(&["CS"]).is_some_and(|it| it.name().eq_ignore_ascii_case("cartesian"));
    if !is_projected && (is_cartesian || system.child(&["DERIVINGCONVERSION"]).is_some()) {
        return None;
    }
    let datum = base.child(&["DATUM", "GEODETICDATUM", "ENSEMBLE", "TRF"])?;
    let ellipsoid = datum.child(&["SPHEROID", "ELLIPSOID"])?;
    let conversion = system.child(&["CONVERSION"]).unwrap_or(system);
    let parameter = |node: &Node| Some((node.name(), node.number(1)?, node.unit()));
    let id = system.child(&["AUTHORITY", "ID"]).and_then(|id| id.values.first_chunk());
    let extension = system.all(&["EXTENSION"]).find(|node| node.name() == "PROJ4");
    let meridian = base.child(&["PRIMEM", "PRIMEMERIDIAN"]);
    let shift =
        datum.child(&["TOWGS84"]).map(|it| (0..it.values.len()).map(|i| it.number(i)).collect());
    let is_reversed = |axis: &Node| {
        axis.values.get(1).is_some_and(|it| ["west", "south"].contains(&&*it.to_lowercase()))
    };
    Some(Description {
        name: system.name(),
        code: id.map(|[authority, code]| format!("{authority}:{code}")),
        extension: extension.and_then(|node| node.values.get(1)).map(|text| (*text).to_owned()),
        method: if is_projected {
            Some(conversion.child(&["PROJECTION", "METHOD"])?.name())
        } else {
            None
        },
        parameters: conversion.all(&["PARAMETER"]).map(parameter).collect::<Option<_>>()?,
        length_unit: if is_projected { system.unit()? } else { 1.0 },
        angle_unit: base.unit().unwrap_or(1_f64.to_radians()),
        datum_names: [datum.name(), base.name()],
        semi_major_axis: ellipsoid.number(1)? * ellipsoid.unit().unwrap_or(1.0),
        inverse_flattening: ellipsoid.number(2)?,
        prime_meridian: meridian
            .map_or(Some(0.0), |it| Some(it.number(1)? * it.unit().map_or(1.0, in_degrees)))?,
        to_wgs84: shift.unwrap_or(Some(Vec::new()))?,
        has_reversed_axis: system.all(&["AXIS"]).any(is_reversed),
    })
}
