//! Shapefiles: the shapes of the `.shp` file, and the properties of the `.dbf` file beside it.

use std::io::Cursor;
use std::path::Path;

use shapefile::dbase::encoding::DynEncoding;
use shapefile::dbase::{self, Encoding};
use shapefile::record::traits::HasXY;
use shapefile::{PolygonRing, Shape, ShapeReader};

use crate::geometry::Xy;
use crate::io::feature::Feature;
use crate::io::input::{NOT_UTF8, Peeked, decode};
use crate::io::{Error, Result};

pub(super) const FILE_CODE: [u8; 4] = 9994_u32.to_be_bytes();

pub(super) fn read(input: Peeked, warnings: &mut Vec<String>) -> Result<Vec<Feature>> {
    let path = input.path.clone();
    let beside = |extension| path.as_deref().map_or(Ok(None), |path| sibling(path, extension));
    let mut features = shapes(input.bytes()?, beside("shx")?.map(|(_, bytes)| bytes))?;
    if let Some((name, table)) = beside("dbf")? {
        let code_page = beside("cpg")?.map(|(_, bytes)| decode(&bytes).trim().to_owned());
        add_properties(&mut features, &table, code_page, warnings)
            .map_err(|error| error.in_file(&name))?;
    }
    Ok(features)
}

/// The name and bytes of the file with another extension, if there is one.
fn sibling(path: &Path, extension: &str) -> Result<Option<(String, Vec<u8>)>> {
    let paths = [extension.to_owned(), extension.to_uppercase()].map(|it| path.with_extension(it));
    let Some(path) = paths.iter().find(|path| path.exists()) else { return Ok(None) };
    let name = path.display().to_string();
    let bytes = std::fs::read(path).map_err(|error| Error::system(error).in_file(&name))?;
    Ok(Some((name, bytes)))
}

fn shapes(shp: Vec<u8>, index: Option<Vec<u8>>) -> Result<Vec<Feature>> {
    let mut source = Cursor::new(shp);
    // An edited file may have gaps between its shapes, which only the index knows of.
    let reader = match index {
        Some(index) => ShapeReader::with_shx(&mut source, Cursor::new(index)),
        None => ShapeReader::new(&mut source),
    };
    let in_header = |why| Error::malformed(format!("its header or index is damaged: {why}"));
    let mut reader = reader.map_err(|why| in_header(why).at_byte(0))?;
    let listed = reader.shape_count().ok();
    let mut features = Vec::new();
    for shape in reader.iter_shapes() {
        let feature = shape.map_err(|error| match error {
            shapefile::Error::IoError(_) => Error::malformed("the file ends within this shape"),
            other => Error::malformed(other),
        });
        features.push(feature.and_then(convert).map_err(|e| e.in_feature(features.len()))?);
    }
    match listed {
        Some(listed) if listed != features.len() => {
            let message = format!("the shapes end here, but the index lists {listed}");
            Err(Error::malformed(message).in_feature(features.len()))
        }
        _ => Ok(features),
    }
}

fn convert(shape: Shape) -> Result<Feature> {
    fn flat(points: &[impl HasXY]) -> Vec<Xy> {
        points.iter().map(|point| [point.x(), point.y()]).collect()
    }
    // All rings make one part, so that holes work whatever their order and winding.
    fn area(rings: &[PolygonRing<impl HasXY>]) -> Feature {
        let rings = rings.iter().map(|ring| flat(ring.points())).collect();
        Feature { parts: vec![rings], ..Feature::default() }
    }
    fn lines(lines: &[Vec<impl HasXY>]) -> Feature {
        Feature { lines: lines.iter().map(|line| flat(line)).collect(), ..Feature::default() }
    }
    fn points(points: &[impl HasXY]) -> Feature {
        Feature { points: flat(points), ..Feature::default() }
    }
    Ok(match shape {
        Shape::NullShape => Feature::default(),
        Shape::Polygon(shape) => area(shape.rings()),
        Shape::PolygonM(shape) => area(shape.rings()),
        Shape::PolygonZ(shape) => area(shape.rings()),
        Shape::Polyline(shape) => lines(shape.parts()),
        Shape::PolylineM(shape) => lines(shape.parts()),
        Shape::PolylineZ(shape) => lines(shape.parts()),
        Shape::Multipoint(shape) => points(shape.points()),
        Shape::MultipointM(shape) => points(shape.points()),
        Shape::MultipointZ(shape) => points(shape.points()),
        Shape::Point(point) => points(&[point]),
        Shape::PointM(point) => points(&[point]),
        Shape::PointZ(point) => points(&[point]),
        Shape::Multipatch(_) => return Err(Error::malformed("a multipatch is a 3-D surface")),
    })
}

/// Fields are taken as the text that they are stored as, so no number loses digits, and a bad date
/// in one column does not spoil the rest.
fn add_properties(
    features: &mut [Feature],
    table: &[u8],
    code_page: Option<String>,
    warnings: &mut Vec<String>,
) -> Result<()> {
    let declared = code_page.as_deref().and_then(DynEncoding::from_name);
    let builder = dbase::ReaderBuilder::new();
    let builder = builder.with_encoding(declared.clone().unwrap_or(dbase::UnicodeLossy.into()));
    let reader = builder.build(Cursor::new(table)).map_err(|e| Error::malformed(e).at_byte(0))?;
    let (header, fields) = (reader.header(), reader.fields());
    if header.num_records as usize != features.len() {
        let (records, shapes) = (header.num_records, features.len());
        return Err(
            Error::malformed(format!("it has {records} records for {shapes} shapes")).at_byte(4)
        );
    }

    let body = table.get(header.offset_to_first_record.into()..).unwrap_or_default();
    let is_legacy = std::str::from_utf8(body).is_err();
    let marked = header.code_page_mark.to_encoding();
    let marked = marked.filter(|_| is_legacy && table.get(CODE_PAGE_BYTE).is_some_and(|&m| m != 0));
    let encoding = declared.or(marked);
    if is_legacy && encoding.is_none() {
        warnings.push(format!("its .dbf file names no known code page: {NOT_UTF8}"));
    }
    let text =
        |bytes| encoding.as_ref().and_then(|e| e.decode(bytes).ok()).unwrap_or(decode(bytes));

    let record_len = 1 + fields.iter().map(|field| usize::from(field.length())).sum::<usize>();
    let mut records = body.chunks_exact(record_len);
    for (number, feature) in features.iter_mut().enumerate() {
        let ended = || Error::malformed("the file ends within this record").in_feature(number);
        let (flag, mut rest) = records.next().ok_or_else(ended)?.split_at(1);
        if flag == DELETED {
            *feature = Feature::default();
        }
        for field in fields {
            let bytes;
            (bytes, rest) = rest.split_at(field.length().into());
            let value = text(bytes).trim_matches([' ', '\0']).to_owned();
            feature.properties.push((field.name().to_owned(), value));
        }
    }
    Ok(())
}

/// Where the header of a `.dbf` file names its code page.
const CODE_PAGE_BYTE: usize = 29;

/// The first byte of a record that was deleted. Its shape keeps its number, and loses its area.
const DELETED: &[u8] = b"*";
