//! Well-known binary (WKB), in the ISO form and in PostGIS's extended form, EWKB.
//!
//! The format is small, and it is read here so that no count in a damaged file is trusted.

use super::binary::ByteReader;
use crate::io::feature::Shape;
use crate::io::{Error, Result};

/// How deep collections may nest. The parser recurses.
const MAX_DEPTH: usize = 64;

/// The flags that EWKB adds to a type code.
const HAS_Z: u32 = 1 << 31;
const HAS_M: u32 = 1 << 30;
const HAS_SRID: u32 = 1 << 29;

/// The type codes. FlatGeobuf uses the same.
pub(in crate::io) mod code {
    pub(in crate::io) const POINT: u32 = 1;
    pub(in crate::io) const LINE_STRING: u32 = 2;
    pub(in crate::io) const POLYGON: u32 = 3;
    pub(in crate::io) const MULTI_POINT: u32 = 4;
    pub(in crate::io) const MULTI_LINE_STRING: u32 = 5;
    pub(in crate::io) const MULTI_POLYGON: u32 = 6;
    pub(in crate::io) const COLLECTION: u32 = 7;
    pub(in crate::io) const CIRCULAR_STRING: u32 = 8;
    pub(in crate::io) const COMPOUND_CURVE: u32 = 9;
    pub(in crate::io) const CURVE_POLYGON: u32 = 10;
    pub(in crate::io) const MULTI_CURVE: u32 = 11;
    pub(in crate::io) const MULTI_SURFACE: u32 = 12;
    pub(in crate::io) const POLYHEDRAL_SURFACE: u32 = 15;
    pub(in crate::io) const TIN: u32 = 16;
    pub(in crate::io) const TRIANGLE: u32 = 17;
}

/// Reads one geometry, and the SRID that EWKB may give.
pub(in crate::io) fn parse(bytes: &[u8]) -> Result<(Shape, Option<u32>)> {
    let (mut reader, mut shape) = (ByteReader::little_endian(bytes), Shape::default());
    let srid = add(&mut reader, &mut shape, 0)?;
    match reader.rest.len() {
        0 => Ok((shape, srid)),
        len => Err(Error::malformed(format!("{len} bytes follow the WKB geometry"))),
    }
}

fn add(reader: &mut ByteReader, shape: &mut Shape, depth: usize) -> Result<Option<u32>> {
    reader.is_big_endian = match reader.array()? {
        [order @ (0 | 1)] if depth < MAX_DEPTH => order == 0,
        _ => return Err(Error::malformed("the geometry is not WKB, or nests too deep")),
    };
    let flagged = reader.u32()?;
    let srid = (flagged & HAS_SRID != 0).then(|| reader.u32()).transpose()?;
    // ISO WKB adds 1000 to the code for z, 2000 for m and 3000 for both.
    let iso = flagged & !(HAS_Z | HAS_M | HAS_SRID);
    let kind = if iso < 4000 { iso % 1000 } else { iso };
    let has_z = flagged & HAS_Z != 0 || iso / 1000 % 2 == 1;
    let dimensions = 2 + usize::from(has_z) + usize::from(flagged & HAS_M != 0 || iso >= 2000);
    let line =
        |reader: &mut ByteReader| reader.count().and_then(|len| reader.points(len, dimensions));
    match kind {
        // An empty point is written as two NaNs.
        code::POINT => {
            shape.points.extend(reader.points(1, dimensions)?.iter().filter(|it| !it[0].is_nan()))
        }
        code::LINE_STRING => shape.lines.push(line(reader)?),
        code::POLYGON | code::TRIANGLE => {
            shape.parts.push((0..reader.count()?).map(|_| line(reader)).collect::<Result<_>>()?);
        }
        _ => add_members(shape, kind, |members| {
            (0..reader.count()?).try_for_each(|_| add(reader, members, depth + 1).map(drop))
        })?,
    }
    Ok(srid)
}

/// Adds a geometry that consists of other geometries, which `read` adds to the shape it is given.
/// Databases often store straight edges under the types for curves, so those types are read too.
pub(in crate::io) fn add_members(
    shape: &mut Shape,
    kind: u32,
    read: impl FnOnce(&mut Shape) -> Result<()>,
) -> Result<()> {
    use code::*;
    let mut members = Shape::default();
    match kind {
        MULTI_POINT..=COLLECTION | MULTI_CURVE | MULTI_SURFACE | POLYHEDRAL_SURFACE | TIN => {
            read(shape)
        }
        COMPOUND_CURVE => read(&mut members).map(|()| {
            let mut line = members.lines.concat();
            line.dedup();
            shape.lines.push(line);
        }),
        CURVE_POLYGON => read(&mut members).map(|()| shape.parts.push(members.lines)),
        CIRCULAR_STRING => Err(Error::malformed(HAS_ARCS)),
        _ => Err(Error::malformed(format!("{kind} is not a type of geometry"))),
    }
}

pub(in crate::io) const HAS_ARCS: &str =
    "it has circular arcs: make them straight, with `ogr2ogr -nlt CONVERT_TO_LINEAR` for example";
