//! The shapes of a `.shp` file, after the "ESRI Shapefile Technical Description" of 1998.

use crate::io::feature::Shape;
use crate::io::syntax::binary::{ByteReader, split_points};
use crate::io::{Error, Result};

const HEADER_LEN: usize = 100;
const BOX_LEN: usize = 32;

/// Reads the shapes in the order of the index, which is the name and the bytes of the `.shx` file.
/// An edited file may have gaps and stale records, which only the index tells from real ones.
pub(super) fn read(shp: &[u8], index: Option<(&str, &[u8])>) -> Result<Vec<Shape>> {
    if index.is_some_and(|(_, index)| index == shp && shp.len() > HEADER_LEN) {
        return Err(
            Error::malformed("it is the .shx file of a shapefile: name the .shp file").at_byte(0)
        );
    }
    let end = stated_len(shp)?;
    let mut shapes = Vec::new();
    let Some((name, index)) = index else {
        let mut offset = HEADER_LEN;
        while offset < end {
            offset += add_record(shp, offset, &mut shapes)?;
        }
        return Ok(shapes);
    };
    let entries = stated_len(index).and_then(|len| {
        let entries = index.get(HEADER_LEN..len).filter(|entries| entries.len() % 8 == 0);
        entries
            .ok_or_else(|| Error::malformed("the index is cut short").at_byte(index.len() as u64))
    });
    let mut total = 0;
    for entry in entries.map_err(|error| error.in_file(name))?.chunks(8) {
        // Some writers give a missing shape the offset 0.
        match words_at(entry, 0)? {
            0 => shapes.push(Shape::default()),
            offset => total += add_record(shp, offset, &mut shapes)?,
        }
        if total / 2 > shp.len() {
            return Err(Error::malformed("the index lists shapes many times over")
                .in_file(name)
                .in_feature(shapes.len()));
        }
    }
    Ok(shapes)
}

/// Reads an offset or a length, which the format gives in 16-bit words, and returns it in bytes.
fn words_at(bytes: &[u8], at: usize) -> Result<usize> {
    let mut reader = ByteReader { rest: bytes.get(at..).unwrap_or_default(), is_big_endian: true };
    Ok(reader.count()?.saturating_mul(2))
}

/// The length that the header of a `.shp` or `.shx` file gives.
fn stated_len(file: &[u8]) -> Result<usize> {
    match file.len() >= HEADER_LEN && file.starts_with(&9994_u32.to_be_bytes()) {
        true => words_at(file, 24),
        false => Err(Error::malformed("its header is damaged").at_byte(0)),
    }
}

/// Reads the record at `offset`, and returns its length. That may be more than the shape needs.
fn add_record(shp: &[u8], offset: usize, shapes: &mut Vec<Shape>) -> Result<usize> {
    let place = |error: Error| error.at_byte(offset as u64).in_feature(shapes.len());
    let content = || shp.get(offset.checked_add(8)?..)?.get(..words_at(shp, offset + 4).ok()?);
    let content =
        content().ok_or_else(|| place(Error::malformed("the file ends within this shape")))?;
    let shape =
        if content.is_empty() { Shape::default() } else { parse(content).map_err(place)? };
    shapes.push(shape);
    Ok(8 + content.len())
}

/// The types with z or m, from 11 and from 21, start just as the plain ones do.
fn parse(content: &[u8]) -> Result<Shape> {
    let (mut reader, mut shape) = (ByteReader::little_endian(content), Shape::default());
    match reader.u32()? {
        0 => {}
        1 | 11 | 21 => shape.points = reader.points(1, 2)?,
        8 | 18 | 28 => {
            reader.take(BOX_LEN)?;
            shape.points = reader.count().and_then(|count| reader.points(count, 2))?;
        }
        3 | 13 | 23 => shape.lines = parts(&mut reader)?,
        5 | 15 | 25 => shape.ungrouped_rings = parts(&mut reader)?,
        31 => {
            return Err(Error::malformed("a multipatch is a 3-D surface: convert it to polygons"));
        }
        other => return Err(Error::malformed(format!("{other} is not a type of shape"))),
    }
    Ok(shape)
}

fn parts(reader: &mut ByteReader) -> Result<Vec<Vec<[f64; 2]>>> {
    reader.take(BOX_LEN)?;
    let (part_count, point_count) = (reader.count()?, reader.count()?);
    let (starts, _) = reader.take(part_count.saturating_mul(4))?.as_chunks();
    let starts = starts.iter().skip(1).map(|&start| u32::from_le_bytes(start) as usize);
    split_points(&reader.points(point_count, 2)?, starts)
}
