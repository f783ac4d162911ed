//! Readers of maps and tables, as people download and save them. This module needs the feature `io`.
//!
//! ```
//! use geocascade::io::{Columns, Input, MapFile, Table};
//! use geocascade::{Backend, Locator};
//!
//! let zones = "name,wkt\nharbour,\"POLYGON ((0 0, 4 0, 0 4))\"\n";
//! let zones = MapFile::read(Input::from_reader("zones.csv", zones.as_bytes()))?;
//! let locator = Locator::new(&Backend::cpu(), zones.map())?;
//!
//! let visits = Input::from_reader("visits.csv", "Lat;Lon\n0,5;1,5\n".as_bytes());
//! let mut table = Table::open(visits, &Columns::points())?;
//! while let Some(rows) = table.next_rows()? {
//!     let (points, _) = rows.numbers().as_chunks::<2>();
//!     assert_eq!(points, [[1.5, 0.5]]);
//!     let polygon = locator.locate(points)?[0].polygon().unwrap();
//!     assert_eq!(zones.property(polygon, "name"), Some("harbour"));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`Input`] is a file or a stream. [`MapFile`], [`SegmentFile`] and [`Table`] each read one.
//!
//! | Feature | Adds |
//! |---|---|
//! | `io` | GeoJSON, TopoJSON, Esri JSON, shapefiles, FlatGeobuf, WKT, WKB, OBJ and CSV |
//! | `archives` | Any of those gzipped, or in a zip archive |
//! | `geopackage` | GeoPackage |
//! | `parquet` | Parquet and GeoParquet, and `ParquetWriter` |
//! | `projections` | `Table::project_into` |

// Some helpers serve only the optional formats.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

// From the bottom up: `error`, `value`, `encoding`, `crs` and `feature` are shared types. `input`
// unpacks a file and tells its format. `syntax`, `csv` and `parquet` decode bytes. `formats` turns
// those into features, and `table`, `map_file` and `segment_file` are the public readers.
mod calendar;
mod crs;
mod csv;
mod encoding;
mod error;
mod feature;
mod formats;
mod input;
mod map_file;
#[cfg(feature = "parquet")]
mod parquet;
mod rings;
mod segment_file;
mod syntax;
mod table;
mod value;

pub use error::{Error, ErrorKind};
pub use input::Input;
pub use map_file::MapFile;
pub use segment_file::SegmentFile;
#[cfg(feature = "parquet")]
pub use table::ParquetWriter;
pub use table::{Columns, DecimalMark, Rows, Table};
pub use value::{Value, ValueKind};

/// The result of reading a file.
pub type Result<T, E = Error> = std::result::Result<T, E>;
