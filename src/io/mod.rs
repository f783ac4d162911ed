//! Readers of maps and tables, as people save them. This module needs the feature `io`.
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

mod error;
mod feature;
mod formats;
mod input;
mod map_file;
mod segment_file;
mod table;

pub use error::{Error, ErrorKind};
pub use input::Input;
pub use map_file::MapFile;
pub use segment_file::SegmentFile;
pub use table::{Columns, DecimalMark, Rows, Table};

/// The result of reading a file.
pub type Result<T, E = Error> = std::result::Result<T, E>;
