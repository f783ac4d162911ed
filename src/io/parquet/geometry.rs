//! Finds a Parquet file's column of geometries, and reads it.
//!
//! GeoParquet describes the column in the metadata `geo`. Parquet's own types `GEOMETRY` and
//! `GEOGRAPHY` mark it in the schema. Failing both, it is the column that has WKB or WKT.

use parquet::basic::LogicalType;
use serde_json::Value;

use super::batch::Batch;
use super::file::ParquetFile;
use crate::io::crs::Crs;
use crate::io::error::{excerpt, listed};
use crate::io::feature::Shape;
use crate::io::syntax::{cell, wkb};
use crate::io::{Error, ErrorKind, Result};

pub(in crate::io) struct GeometryField {
    pub(in crate::io) field: usize,
    /// The field that only repeats each geometry's bounding box.
    pub(in crate::io) covering: Option<usize>,
    pub(in crate::io) crs: Option<Crs>,
    /// Whether the metadata or the schema names the field.
    pub(in crate::io) is_declared: bool,
    /// GeoArrow's name for the type of every geometry, if they are nested lists of x and y.
    native_type: Option<String>,
}

impl GeometryField {
    pub(in crate::io) fn find(file: &mut ParquetFile) -> Result<Option<Self>> {
        let header = file.header();
        let position = |name: &Value| header.iter().position(|it| Some(&it[..]) == name.as_str());
        let pairs = file.metadata().key_value_metadata().cloned().unwrap_or_default();
        let metadata = |key: &str| pairs.iter().find(|pair| pair.key == key)?.value.as_deref();
        let geo = metadata("geo").map(str::parse::<Value>).transpose();
        let geo = geo
            .map_err(|_| Error::malformed("its GeoParquet metadata is damaged"))?
            .unwrap_or_default();
        let wgs84 = || Crs::from_file(Some("OGC:CRS84".to_owned()), None);
        let plain =
            |field| Self { field, covering: None, crs: None, is_declared: true, native_type: None };

        if let Some(field) = position(&geo["primary_column"]) {
            let column = &geo["columns"][&header[field]];
            // A missing `crs` means WGS 84, whereas null means that the system is unknown.
            let crs = column.get("crs").map_or_else(wgs84, Crs::from_projjson);
            let native_type =
                column["encoding"].as_str().map(str::to_lowercase).filter(|it| it != "wkb");
            let covering = position(&column["covering"]["bbox"]["xmin"][0]);
            return Ok(Some(Self { covering, crs, native_type, ..plain(field) }));
        }
        for (field, declared) in file.metadata().schema().get_fields().iter().enumerate() {
            let crs = match declared.get_basic_info().logical_type_ref() {
                Some(LogicalType::Geometry(it)) => it.crs.as_deref(),
                Some(LogicalType::Geography(it)) => it.crs.as_deref(),
                _ => continue,
            };
            let crs = crs.filter(|text| !text.is_empty()).map_or_else(wgs84, |text| {
                match text.split_once(':') {
                    Some(("srid", code)) => code.parse().ok().and_then(Crs::from_srid),
                    Some(("projjson", key)) => Crs::from_file(None, metadata(key).or(Some(text))),
                    _ => Crs::from_file(None, Some(text)),
                }
            });
            return Ok(Some(Self { crs, ..plain(field) }));
        }

        let Some(batch) = file.peek()? else { return Ok(None) };
        let undeclared = (0..header.len()).map(|field| Self { is_declared: false, ..plain(field) });
        let mut found: Vec<_> = undeclared.filter(|it| it.first_shape(batch).is_some()).collect();
        if found.len() > 1 {
            let names: Vec<_> = found.iter().map(|it| &header[it.field]).collect();
            found.retain(|it| header[it.field].to_lowercase().starts_with("geom"));
            if found.len() != 1 {
                let message = format!("more than one column holds geometries: {}", listed(&names));
                return Err(Error::new(ErrorKind::Ambiguous, message));
            }
        }
        Ok(found.pop())
    }

    /// The first value that is not null, if it is a geometry.
    pub(in crate::io) fn first_shape(&self, batch: &Batch) -> Option<(Shape, Option<Crs>)> {
        if self.native_type.is_some() {
            return (0..batch.len())
                .filter_map(|row| self.shape(batch, row).ok())
                .find(|(shape, _)| !shape.is_empty());
        }
        let column = batch.flat(self.field)?;
        let is_null = |bytes: &[u8]| std::str::from_utf8(bytes).is_ok_and(cell::is_null);
        let has_value = |&row: &usize| {
            column.first_value(row).is_some_and(|it| !column.bytes(it).is_some_and(is_null))
        };
        self.shape(batch, (0..batch.len()).find(has_value)?).ok()
    }

    /// A row's geometry, and the coordinate system that it states itself, as EWKB may.
    pub(in crate::io) fn shape(&self, batch: &Batch, row: usize) -> Result<(Shape, Option<Crs>)> {
        if let Some(kind) = &self.native_type {
            let unknown = || {
                Error::malformed(format!(
                    "its geometries are not in the encoding {}",
                    excerpt(kind)
                ))
            };
            return Ok((self.native_shape(kind, batch, row).ok_or_else(unknown)?, None));
        }
        let invalid = || Error::malformed("its geometries are neither WKB nor WKT");
        let column = batch.flat(self.field).ok_or_else(invalid)?;
        let Some(value) = column.first_value(row) else { return Ok(Default::default()) };
        match column.bytes(value).ok_or_else(invalid)? {
            bytes @ [0 | 1, ..] => {
                wkb::parse(bytes).map(|(shape, srid)| (shape, srid.and_then(Crs::from_srid)))
            }
            bytes => match std::str::from_utf8(bytes).map_err(|_| invalid())? {
                text if cell::is_null(text) => Ok(Default::default()),
                text => cell::parse(text),
            },
        }
    }

    /// The repetition level of a vertex tells whether it starts a part, starts a ring, or neither.
    fn native_shape(&self, kind: &str, batch: &Batch, row: usize) -> Option<Shape> {
        let [x, y, ..] = batch.leaves(self.field) else { return None };
        let (depth, mut parts) = (x.descriptor.max_rep_level(), Vec::<Vec<Vec<_>>>::new());
        for (x_entry, y_entry) in x.entries(row).zip(y.entries(row)) {
            if x_entry.repetition == 0 || x_entry.repetition + 1 < depth {
                parts.push(Vec::new());
            }
            let rings = parts.last_mut()?;
            if x_entry.repetition == 0 || x_entry.repetition < depth {
                rings.push(Vec::new());
            }
            if let (Some(i), Some(j)) = (x_entry.value, y_entry.value) {
                rings.last_mut()?.push([x.float(i)?, y.float(j)?]);
            }
        }
        let mut shape = Shape::default();
        match kind {
            "point" | "multipoint" => shape.points = parts.concat().concat(),
            "linestring" | "multilinestring" => shape.lines = parts.concat(),
            "polygon" | "multipolygon" => shape.parts = parts,
            _ => return None,
        }
        Some(shape)
    }
}
