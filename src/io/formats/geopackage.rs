//! GeoPackage: an SQLite database in which each layer is a table with a column of geometries.

use std::path::Path;

use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, MAIN_DB, OpenFlags, OptionalExtension};

use crate::io::crs::Crs;
use crate::io::encoding::decode;
use crate::io::feature::{Feature, Layer, Property, Shape};
use crate::io::input::Source;
use crate::io::syntax::binary::ByteReader;
use crate::io::syntax::wkb;
use crate::io::value::hexadecimal;
use crate::io::{Error, ErrorKind, Result, ValueKind};

/// A layer may be a view, which is a query that the file supplies, and which might never end. So
/// SQLite's steps, and the bytes that it returns, are limited to this many for each byte of the file.
const MAX_WORK_PER_BYTE: u64 = 64;
const ALWAYS_ALLOWED_WORK: u64 = 1 << 24;
const STEPS_PER_CHECK: u16 = 1 << 12;

/// The two bytes of SQLite's header that are 2 if the database uses a write-ahead log.
const WAL_FLAGS: std::ops::Range<usize> = 18..20;

fn too_much_work() -> Error {
    Error::new(
        ErrorKind::TooLarge,
        "reading its layer takes more work than the limit for a file of its size",
    )
}

fn damaged(error: rusqlite::Error) -> Error {
    match error.sqlite_error_code() {
        Some(rusqlite::ErrorCode::OperationInterrupted) => too_much_work(),
        _ => Error::malformed(format!(
            "it is a GeoPackage that cannot be read: {}",
            error.to_string().escape_debug()
        )),
    }
}

pub(super) fn read(source: &mut Source) -> Result<Layer> {
    let (mut database, size) = open(source)?;
    let allowance = size.saturating_mul(MAX_WORK_PER_BYTE).max(ALWAYS_ALLOWED_WORK);
    restrict(&mut database, size, allowance).map_err(damaged)?;
    if !database.table_exists(None, "gpkg_contents").map_err(damaged)? {
        return Err(Error::malformed(
            "it is an SQLite database, such as SpatiaLite or MBTiles, but not a GeoPackage",
        ));
    }
    let layers = list_layers(&database).map_err(damaged)?;
    let names: Vec<_> = layers.iter().map(|(table, ..)| table).collect();
    let (table, geometry, srs_id) = &layers[source.choose_layer(&names)?];
    let mut layer =
        Layer { crs: read_crs(&database, *srs_id).map_err(damaged)?, ..Layer::default() };
    read_features(&database, table, geometry, allowance, &mut layer)?;
    Ok(layer)
}

/// Opens the database for reading only, and returns its size too.
fn open(source: &mut Source) -> Result<(Connection, u64)> {
    let size_of = |path: &Path| path.metadata().map_or(0, |file| file.len());
    if let Some(path) = source.file() {
        let mut log = path.as_os_str().to_owned();
        log.push("-wal");
        // SQLite would create a log that is missing, so such a file is read from memory.
        if source.sample.get(WAL_FLAGS) != Some(&[2, 2]) || size_of(log.as_ref()) > 0 {
            // SQLite takes a relative path that starts with `file:` for a URI.
            let path = std::path::absolute(path).map_err(Error::system)?;
            let database = Connection::open_with_flags(&path, OpenFlags::SQLITE_OPEN_READ_ONLY);
            return Ok((database.map_err(damaged)?, size_of(&path) + size_of(log.as_ref())));
        }
    }
    let mut bytes = source.bytes()?;
    bytes.get_mut(WAL_FLAGS).unwrap_or_default().fill(1);
    let mut database = Connection::open_in_memory().map_err(damaged)?;
    database.deserialize_read_exact(MAIN_DB, &bytes[..], bytes.len(), true).map_err(damaged)?;
    Ok((database, bytes.len() as u64))
}

/// Applies SQLite's advice for databases from unknown sources.
fn restrict(database: &mut Connection, size: u64, allowance: u64) -> rusqlite::Result<()> {
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    database
        .set_limit(Limit::SQLITE_LIMIT_LENGTH, size.max(1 << 16).try_into().unwrap_or(i32::MAX))?;
    let mut steps = 0;
    let is_overdue = move || {
        steps += u64::from(STEPS_PER_CHECK);
        steps > allowance
    };
    database.progress_handler(STEPS_PER_CHECK.into(), Some(is_overdue))?;
    database.execute_batch("PRAGMA cell_size_check = ON")
}

/// Each layer's table, column of geometries, and coordinate system.
fn list_layers(database: &Connection) -> rusqlite::Result<Vec<(String, String, i64)>> {
    if !database.table_exists(None, "gpkg_geometry_columns")? {
        return Ok(Vec::new());
    }
    let mut query =
        database.prepare("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns")?;
    query.query_map([], |row| row.try_into())?.collect()
}

fn read_crs(database: &Connection, srs_id: i64) -> rusqlite::Result<Option<Crs>> {
    let query = "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?1";
    let read = |row: &rusqlite::Row| {
        let text = |name| {
            row.get::<_, String>(name)
                .ok()
                .filter(|it| !["NONE", "UNDEFINED"].contains(&&*it.to_uppercase()))
        };
        let code = text("organization").zip(row.get::<_, i64>("organization_coordsys_id").ok());
        let code = code.map(|(authority, code)| format!("{authority}:{code}"));
        // GDAL marks a layer of unknown system with an entry of its own.
        let is_undefined = text("srs_name").is_some_and(|name| name.starts_with("Undefined"));
        let definition = text("definition").or_else(|| text("definition_12_063"));
        Ok(Crs::from_file(code, definition.as_deref()).filter(|_| !is_undefined))
    };
    Ok(database.query_row(query, [srs_id], read).optional()?.flatten())
}

/// Quotes a name for SQL, so that it stays a name whatever it contains.
fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

fn read_features(
    database: &Connection,
    table: &str,
    geometry: &str,
    mut allowance: u64,
    layer: &mut Layer,
) -> Result<()> {
    let describe = || -> rusqlite::Result<Vec<(String, String, bool)>> {
        let mut query =
            database.prepare("SELECT name, upper(type), pk > 0 FROM pragma_table_info(?1)")?;
        query.query_map([table], |row| row.try_into())?.collect()
    };
    let mut columns = describe().map_err(damaged)?;
    let key = columns
        .iter()
        .find(|(.., is_key)| *is_key)
        .map(|(name, ..)| format!(" ORDER BY {}", quoted(name)));
    if !columns.iter().any(|(name, ..)| name.eq_ignore_ascii_case(geometry)) {
        return Err(Error::malformed(
            "the table of its layer is missing, or has no column of geometries",
        ));
    }
    // The key `fid` only numbers the rows. GDAL does not count it as a property either.
    columns.retain(|(name, _, is_key)| {
        !(name.eq_ignore_ascii_case(geometry) || (*is_key && name == "fid"))
    });
    let names: Vec<usize> = columns.iter().map(|(name, ..)| layer.names.add_column(name)).collect();
    let selected: Vec<_> =
        columns.iter().map(|(name, ..)| &name[..]).chain([geometry]).map(quoted).collect();
    let query =
        format!("SELECT {} FROM {}{}", selected.join(", "), quoted(table), key.unwrap_or_default());

    let mut query = database.prepare(&query).map_err(damaged)?;
    let mut rows = query.query([]).map_err(damaged)?;
    while let Some(row) = rows.next().map_err(damaged)? {
        let mut get = |column: usize| {
            let value = row.get_ref(column).map_err(damaged)?;
            let size = 64 + value.as_bytes().map_or(0, <[u8]>::len);
            allowance = allowance.checked_sub(size as u64).ok_or_else(too_much_work)?;
            Ok(value)
        };
        let shape = parse_geometry(get(columns.len())?)
            .map_err(|error| error.in_feature(layer.features.len()));
        let mut feature = Feature::from(shape?);
        for (i, (_, declared, _)) in columns.iter().enumerate() {
            let (kind, text) = match get(i)? {
                ValueRef::Null => (ValueKind::Null, String::new()),
                ValueRef::Integer(value) if declared == "BOOLEAN" => {
                    (ValueKind::Boolean, (value != 0).to_string())
                }
                ValueRef::Integer(value) => (ValueKind::Integer, value.to_string()),
                ValueRef::Real(value) => (ValueKind::Float, format!("{value:?}")),
                ValueRef::Text(bytes) => (ValueKind::Text, decode(bytes).into_owned()),
                ValueRef::Blob(bytes) => (ValueKind::Text, hexadecimal(bytes)),
            };
            feature.properties.push(Property::new(names[i], kind, text));
        }
        layer.features.push(feature);
    }
    Ok(())
}

/// A geometry is a short header, a bounding box whose size the header gives, and then WKB.
fn parse_geometry(value: ValueRef) -> Result<Shape> {
    let invalid = || Error::malformed("its geometry is not in the form that GeoPackage prescribes");
    let Some(bytes) = value.as_blob_or_null().map_err(|_| invalid())? else {
        return Ok(Shape::default());
    };
    let mut reader = ByteReader::little_endian(bytes);
    let [b'G', b'P', _, flags, ..] = reader.array::<8>()? else { return Err(invalid()) };
    reader.take(*[0, 32, 48, 48, 64].get(usize::from(flags >> 1 & 7)).ok_or_else(invalid)?)?;
    Ok(wkb::parse(reader.rest)?.0)
}
