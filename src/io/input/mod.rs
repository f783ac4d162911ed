//! Where bytes come from. A public [`Input`] is unpacked into a [`Source`], which a reader reads.

#[cfg(feature = "archives")]
mod inflate;
mod random_access;
mod sidecar;
mod signature;
mod source;
#[cfg(feature = "archives")]
mod zip;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

#[cfg(feature = "parquet")]
pub(super) use random_access::RandomAccess;
pub(super) use signature::Format;
pub(super) use source::Source;

use super::crs::Crs;
use super::encoding::Encoding;
use super::{Error, Result};

/// A file or a stream to read, and what the user knows about it.
///
/// Its format is told from its contents, not from its name. With the feature `archives`, it may be
/// gzipped or in a zip archive.
///
/// ```
/// use geocascade::io::{Input, MapFile};
///
/// let bytes: &[u8] = b"name;wkt\n\xa3\xf3d\x9f;POLYGON ((0 0, 4 0, 0 4))";
/// let input = Input::from_reader("towns.csv", bytes).encoding("windows-1250").crs("EPSG:2180");
/// let towns = MapFile::read(input)?;
/// assert_eq!((towns.property(0, "name"), towns.crs()), (Some("Łódź"), Some("EPSG:2180")));
/// # Ok::<(), geocascade::io::Error>(())
/// ```
pub struct Input {
    name: String,
    path: Option<PathBuf>,
    reader: Box<dyn Read + Send>,
    layer: Option<String>,
    encoding: Option<String>,
    crs: Option<String>,
}

impl Input {
    /// Opens a file.
    ///
    /// # Errors
    /// If it cannot be opened.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let (path, name) = (path.as_ref(), path.as_ref().display().to_string());
        let file = File::open(path).map_err(|error| Error::system(error).in_file(&name))?;
        Ok(Self { path: Some(path.to_owned()), ..Self::from_reader(name, file) })
    }

    /// Reads from a stream, which messages call `name`.
    ///
    /// A bare `.shp` file then has no properties, since those are in another file. Zip archives,
    /// GeoPackage and Parquet cannot be read from front to back, so they are held in memory.
    pub fn from_reader(name: impl Into<String>, reader: impl Read + Send + 'static) -> Self {
        let (name, reader) = (name.into(), Box::new(reader));
        Self { name, path: None, reader, layer: None, encoding: None, crs: None }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Chooses a layer of a GeoPackage, an object of a TopoJSON file, or a member of a zip archive.
    /// If there are several and none is chosen, reading fails with an error that lists them.
    #[must_use]
    pub fn layer(self, name: impl Into<String>) -> Self {
        Self { layer: Some(name.into()), ..self }
    }

    /// States the encoding of its text, or of a shapefile's `.dbf` file, by a name such as
    /// `Shift_JIS`, `windows-1251` or `CP850`. Reading fails if the name is unknown.
    #[must_use]
    pub fn encoding(self, name: impl Into<String>) -> Self {
        Self { encoding: Some(name.into()), ..self }
    }

    /// States its coordinate system, in place of any that the file states: as `EPSG:N`, a PROJ
    /// string, WKT or PROJJSON. The text is checked when points are projected.
    #[must_use]
    pub fn crs(self, crs: impl Into<String>) -> Self {
        Self { crs: Some(crs.into()), ..self }
    }

    /// Passes its bytes through another reader, such as one that shows progress. Only the start of
    /// a zip archive, a GeoPackage or a Parquet file passes through it, unless it changes the bytes.
    #[must_use]
    pub fn map_reader<R: Read + Send + 'static>(
        self,
        wrap: impl FnOnce(Box<dyn Read + Send>) -> R,
    ) -> Self {
        Self { reader: Box::new(wrap(self.reader)), ..self }
    }

    /// Unpacks it and hands it to `read`. Any error gets the file's name.
    pub(super) fn read_with<T>(self, read: impl FnOnce(Source) -> Result<T>) -> Result<T> {
        let Self { name, path, reader, layer, encoding, crs } = self;
        let named = |error: Error| error.in_file(&name);
        let encoding = encoding.as_deref().map(Encoding::stated).transpose().map_err(named)?;
        let mut source = Source::new(name.clone(), path, reader, layer);
        (source.encoding, source.crs) = (encoding, crs.map(Crs::from_user));
        let unpacked = source.unpack();
        // Within an archive, the name is that of the member.
        let name = source.name.clone();
        unpacked.and_then(|()| read(source)).map_err(|error| error.in_file(&name))
    }
}

impl fmt::Debug for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Input").field(&self.name).finish()
    }
}
