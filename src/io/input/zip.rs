//! Zip archives. A member is inflated as it is read, and nothing is written to disk.

use std::io::{self, Read};

use flate2::CrcReader;
use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder, ZipLocator};

use super::inflate::{PackedSize, as_damage};
use super::random_access::RandomAccess;
use super::signature::{CONVERT, refusal};
use crate::io::encoding::decode;
use crate::io::{Error, Result};

/// The extensions of members that may be the input. A download often has tables and notes beside
/// its map, so a later list counts only if no member is in an earlier one.
const EXTENSIONS: [&[&str]; 3] = [
    &[
        "shp",
        "gpkg",
        "geojson",
        "topojson",
        "json",
        "geojsonl",
        "geojsons",
        "ndjson",
        "fgb",
        "parquet",
        "geoparquet",
        "wkt",
        "obj",
        "zip",
    ],
    &["csv", "tsv"],
    &["txt", "dat", "xyz"],
];

pub(super) struct Archive {
    index: ZipArchive<RandomAccess>,
    members: Vec<Member>,
    packed: PackedSize,
}

struct Member {
    /// Its path in the archive, with slashes.
    name: String,
    location: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    crc: u32,
    is_encrypted: bool,
}

impl rawzip::ReaderAt for RandomAccess {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        self.section(offset..u64::MAX).read(buffer)
    }
}

fn damaged(error: rawzip::Error) -> Error {
    refusal(&format!("a zip archive or a spreadsheet that is damaged or cut short: {error}"))
}

impl Archive {
    pub(super) fn open(bytes: RandomAccess, packed: &PackedSize) -> Result<Self> {
        let (mut buffer, len) = (vec![0; rawzip::RECOMMENDED_BUFFER_SIZE], bytes.size());
        let index = ZipLocator::new().locate_in_reader(bytes, &mut buffer, len);
        let index = index.map_err(|(_, error)| damaged(error))?;
        let (mut entries, mut members) = (index.entries(&mut buffer), Vec::new());
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            let name = decode(entry.file_path().as_bytes()).replace('\\', "/");
            // macOS adds a hidden file of attributes for each real one.
            let is_hidden = name.contains("__MACOSX/") || file_name(&name).starts_with('.');
            if !is_hidden && !name.ends_with('/') {
                members.push(Member {
                    name,
                    location: entry.wayfinder(),
                    method: entry.compression_method(),
                    crc: entry.crc32(),
                    is_encrypted: entry.flags().is_encrypted(),
                });
            }
        }
        Ok(Self { index, members, packed: packed.clone() })
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.members.iter().map(|member| member.name.as_str())
    }

    /// The members that are likeliest to be the input, and the tables that were ranked below them.
    pub(super) fn candidates(&self) -> Result<[Vec<&str>; 2]> {
        let has =
            |ending: &str| self.names().any(|name| name.to_ascii_lowercase().ends_with(ending));
        if has("[content_types].xml") || (has("mimetype") && has("content.xml")) {
            return Err(refusal("a spreadsheet or another office document: save it as CSV"));
        }
        let [maps, tables, texts] = EXTENSIONS.map(|extensions| {
            let is_data = |name: &&str| {
                let name = file_name(name).to_ascii_lowercase();
                let extension = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
                let notes = ["readme", "licen", "metadata", "datapackage", "version"];
                extensions.contains(&extension) && !notes.iter().any(|note| name.starts_with(note))
            };
            self.names().filter(is_data).collect::<Vec<_>>()
        });
        let others =
            [(".gdbtable", "a File Geodatabase"), (".kml", "KMZ"), (".tab", "a MapInfo file")];
        match others.iter().find(|(ending, _)| has(ending)) {
            _ if !maps.is_empty() => Ok([maps, tables]),
            _ if !tables.is_empty() => Ok([tables, Vec::new()]),
            Some((_, what)) if self.members.len() > 1 || has(".kml") => {
                Err(refusal(&format!("{what}: {CONVERT}")))
            }
            _ if !texts.is_empty() => Ok([texts, Vec::new()]),
            _ => Ok([self.names().collect(), Vec::new()]),
        }
    }

    /// Opens the member of this name, in any letter case, if there is one.
    pub(super) fn member(&self, name: &str) -> Result<Option<Box<dyn Read + Send>>> {
        let exact = self.members.iter().find(|member| member.name == name);
        let loose = || self.members.iter().find(|member| member.name.eq_ignore_ascii_case(name));
        let Some(member) = exact.or_else(loose) else { return Ok(None) };
        if member.is_encrypted {
            return Err(refusal("protected by a password: unpack it"));
        }
        let size = member.location.uncompressed_size_hint();
        self.packed.check(size)?;
        let (start, end) =
            self.index.get_entry(member.location).map_err(damaged)?.compressed_data_range();
        let stored = self.index.get_ref().section(start..end);
        let inflated: Box<dyn Read + Send> = match member.method {
            CompressionMethod::STORE => Box::new(stored),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(stored)),
            method => {
                return Err(refusal(&format!("compressed by the method {method}: unpack it")));
            }
        };
        Ok(Some(Box::new(Verified {
            reader: CrcReader::new(inflated),
            crc: member.crc,
            size,
            read: 0,
        })))
    }
}

pub(super) fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// Holds a member to the size and the checksum that the archive's index gives.
struct Verified {
    reader: CrcReader<Box<dyn Read + Send>>,
    crc: u32,
    size: u64,
    read: u64,
}

impl Read for Verified {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.reader.read(buffer).map_err(|error| as_damage(error, self.read))?;
        self.read += len as u64;
        let is_end = len == 0 && !buffer.is_empty();
        if self.read > self.size
            || (is_end && (self.read, self.reader.crc().sum()) != (self.size, self.crc))
        {
            let cause = io::Error::new(io::ErrorKind::InvalidData, "its size or checksum is wrong");
            return Err(as_damage(cause, self.read));
        }
        Ok(len)
    }
}
