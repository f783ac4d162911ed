//! FlatGeobuf: a header, an optional spatial index, and then the features, each a FlatBuffer.
//!
//! The flatgeobuf crate trusts the sizes in a file, so the few tables are read here. The field
//! numbers are those of the format's `header.fbs` and `feature.fbs`.

use crate::io::crs::Crs;
use crate::io::encoding::decode;
use crate::io::feature::{Feature, Layer, Property, Shape};
use crate::io::input::Source;
use crate::io::syntax::binary::{ByteReader, split_points};
use crate::io::syntax::flatbuffer::FlatTable;
use crate::io::syntax::wkb::{add_members, code};
use crate::io::value::hexadecimal;
use crate::io::{Error, Result, ValueKind};

const HEADER_NAME: usize = 0;
const HEADER_GEOMETRY_TYPE: usize = 2;
const HEADER_COLUMNS: usize = 7;
const HEADER_FEATURE_COUNT: usize = 8;
const HEADER_NODE_SIZE: usize = 9;
const HEADER_CRS: usize = 10;
const CRS_AUTHORITY: usize = 0;
const CRS_CODE: usize = 1;
const CRS_WKT: usize = 4;
const COLUMN_NAME: usize = 0;
const COLUMN_TYPE: usize = 1;
const FEATURE_GEOMETRY: usize = 0;
const FEATURE_PROPERTIES: usize = 1;
const FEATURE_COLUMNS: usize = 2;
const GEOMETRY_ENDS: usize = 0;
const GEOMETRY_XY: usize = 1;
const GEOMETRY_TYPE: usize = 6;
const GEOMETRY_PARTS: usize = 7;

/// The number of a column's name, and the code of its type.
type Column = (usize, u8);

pub(super) fn read(source: &mut Source) -> Result<Layer> {
    let (bytes, mut layer) = (source.bytes()?, Layer::default());
    let mut reader = ByteReader::little_endian(&bytes);
    let header = Header::read(&mut reader, &mut layer);
    let header = header.map_err(|error| error.at_byte(0))?;
    // The one layer may be asked for by its own name, or else by that of the file.
    source.choose_layer(&[&header.name]).ok();
    while !reader.rest.is_empty() || (layer.features.len() as u64) < header.feature_count {
        let (offset, number) = (bytes.len() - reader.rest.len(), layer.features.len());
        let feature = header.read_feature(&mut reader, &mut layer);
        layer
            .features
            .push(feature.map_err(|error| error.at_byte(offset as u64).in_feature(number))?);
    }
    Ok(layer)
}

struct Header {
    name: String,
    /// The type of every geometry, or 0 if each gives its own.
    geometry_type: u8,
    columns: Vec<Column>,
    /// It is 0 if the writer did not know it.
    feature_count: u64,
}

impl Header {
    /// Leaves the reader at the first feature.
    fn read(reader: &mut ByteReader, layer: &mut Layer) -> Result<Self> {
        reader.take(8)?;
        let buffer = reader.count().and_then(|len| reader.take(len))?;
        let table = FlatTable::root(buffer)?;
        if let Some(crs) = table.table(HEADER_CRS)? {
            let authority = decode(crs.vector(CRS_AUTHORITY, 1)?);
            let authority = if authority.is_empty() { "EPSG" } else { &authority };
            let code = crs.scalar(CRS_CODE)?.map(i32::from_le_bytes).filter(|&code| code > 0);
            let wkt = decode(crs.vector(CRS_WKT, 1)?);
            layer.crs = Crs::from_file(code.map(|code| format!("{authority}:{code}")), Some(&wkt));
        }
        let feature_count = table.scalar(HEADER_FEATURE_COUNT)?.map_or(0, u64::from_le_bytes);
        let node_size = table.scalar(HEADER_NODE_SIZE)?.map_or(16, u16::from_le_bytes);
        reader.take(index_len(feature_count, node_size.into()).try_into().unwrap_or(usize::MAX))?;
        Ok(Self {
            name: decode(table.vector(HEADER_NAME, 1)?).into_owned(),
            geometry_type: table.scalar(HEADER_GEOMETRY_TYPE)?.map_or(0, |[code]| code),
            columns: read_columns(
                &table.tables(HEADER_COLUMNS)?,
                layer,
                &mut Budget(buffer.len()),
            )?,
            feature_count,
        })
    }

    fn read_feature(&self, reader: &mut ByteReader, layer: &mut Layer) -> Result<Feature> {
        let buffer = reader.count().and_then(|len| reader.take(len))?;
        let (table, mut feature, mut budget) =
            (FlatTable::root(buffer)?, Feature::default(), Budget(buffer.len()));
        if let Some(geometry) = table.table(FEATURE_GEOMETRY)? {
            add_geometry(geometry, self.geometry_type.into(), &mut feature.shape, &mut budget, 0)?;
        }
        let own_columns = read_columns(&table.tables(FEATURE_COLUMNS)?, layer, &mut budget)?;
        let columns = if own_columns.is_empty() { &self.columns } else { &own_columns };
        let mut values = ByteReader::little_endian(table.vector(FEATURE_PROPERTIES, 1)?);
        // GDAL too ignores a single byte of padding.
        while values.rest.len() > 1 {
            let column = columns.get(usize::from(u16::from_le_bytes(values.array()?)));
            let &(name, code) =
                column.ok_or_else(|| Error::malformed("a property has no column"))?;
            let (kind, text) = read_value(&mut values, code)?;
            feature.properties.push(Property::new(name, kind, text));
        }
        Ok(feature)
    }
}

/// The size of a packed R-tree, whose nodes take 40 bytes each.
fn index_len(feature_count: u64, node_size: u64) -> u64 {
    if node_size == 0 || feature_count == 0 {
        return 0;
    }
    let (mut level, mut nodes) = (feature_count, feature_count);
    loop {
        level = level.div_ceil(node_size.max(2));
        nodes = nodes.saturating_add(level);
        if level == 1 {
            return nodes.saturating_mul(40);
        }
    }
}

/// The bytes of a buffer that have not been copied out yet. Offsets may point to the same data
/// again and again, which would let a small buffer stand for a huge one.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.0 = self.0.checked_sub(bytes).ok_or_else(|| Error::malformed("its parts overlap"))?;
        Ok(())
    }
}

fn read_columns(
    tables: &[FlatTable],
    layer: &mut Layer,
    budget: &mut Budget,
) -> Result<Vec<Column>> {
    let column = |table: &FlatTable| {
        let name = table.vector(COLUMN_NAME, 1)?;
        budget.spend(name.len())?;
        Ok((
            layer.names.find_or_add(&decode(name)),
            table.scalar(COLUMN_TYPE)?.map_or(0, |[code]| code),
        ))
    };
    tables.iter().map(column).collect()
}

/// `kind` is the type that the geometry has if it gives none itself.
fn add_geometry(
    table: FlatTable,
    kind: u32,
    shape: &mut Shape,
    budget: &mut Budget,
    depth: usize,
) -> Result<()> {
    let kind =
        table.scalar(GEOMETRY_TYPE)?.filter(|&[code]| code != 0).map_or(kind, |[code]| code.into());
    let (xy, ends) = (table.vector(GEOMETRY_XY, 8)?, table.vector(GEOMETRY_ENDS, 4)?);
    budget.spend(4 + xy.len() + ends.len())?;
    let points = ByteReader::little_endian(xy).points(xy.len() / 16, 2)?;
    let ends = ends.as_chunks().0.split_last().map_or(&[][..], |(_, ends)| ends);
    let lines = || split_points(&points, ends.iter().map(|&end| u32::from_le_bytes(end) as usize));
    match kind {
        code::POINT | code::MULTI_POINT => shape.points.extend(&points),
        code::LINE_STRING | code::MULTI_LINE_STRING => shape.lines.extend(lines()?),
        code::POLYGON | code::TRIANGLE => shape.parts.push(lines()?),
        code::TIN => shape.parts.extend(lines()?.into_iter().map(|ring| vec![ring])),
        _ if depth > 64 => return Err(Error::malformed("its geometry nests too deep")),
        _ => add_members(shape, kind, |members| {
            let kind = if kind == code::MULTI_POLYGON { code::POLYGON } else { 0 };
            let parts = table.tables(GEOMETRY_PARTS)?;
            parts
                .into_iter()
                .try_for_each(|part| add_geometry(part, kind, members, budget, depth + 1))
        })?,
    }
    Ok(())
}

fn read_value(reader: &mut ByteReader, code: u8) -> Result<(ValueKind, String)> {
    let integer = |value: i128| (ValueKind::Integer, value.to_string());
    Ok(match code {
        0 => integer(i8::from_le_bytes(reader.array()?).into()),
        1 => integer(u8::from_le_bytes(reader.array()?).into()),
        2 => (ValueKind::Boolean, (reader.array()? != [0]).to_string()),
        3 => integer(i16::from_le_bytes(reader.array()?).into()),
        4 => integer(u16::from_le_bytes(reader.array()?).into()),
        5 => integer(i32::from_le_bytes(reader.array()?).into()),
        6 => integer(reader.u32()?.into()),
        7 => integer(i64::from_le_bytes(reader.array()?).into()),
        8 => integer(u64::from_le_bytes(reader.array()?).into()),
        9 => (ValueKind::Float, format!("{:?}", f32::from_le_bytes(reader.array()?))),
        10 => (ValueKind::Float, format!("{:?}", f64::from_le_bytes(reader.array()?))),
        // A string, JSON, a date and time, or binary data.
        11..=14 => {
            let bytes = reader.count().and_then(|len| reader.take(len))?;
            let text = if code == 14 { hexadecimal(bytes) } else { decode(bytes).into_owned() };
            (if code == 12 { ValueKind::of_json(&text) } else { ValueKind::Text }, text)
        }
        _ => return Err(Error::malformed(format!("{code} is not a type of column"))),
    })
}
