//! An input that has been unpacked: its format is known, and any text is UTF-8 or of unknown encoding.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::random_access::RandomAccess;
use super::signature::{Format, check_text};
#[cfg(feature = "archives")]
use super::{inflate, signature::refusal, zip};
use crate::io::crs::Crs;
use crate::io::encoding::{Encoding, NOT_UTF8, decode};
use crate::io::error::{excerpt, listed};
use crate::io::{Error, ErrorKind, Result};

/// How much of a file is looked at to tell its format and dialect.
const SAMPLE_BYTES: u64 = 1 << 18;

/// The most that may be inflated into memory. Rows that are streamed do not count.
const MAX_INFLATED_BYTES: u64 = 4 << 30;

/// How many archives may be nested. One that contains itself would otherwise never end.
const MAX_NESTING: usize = 3;

pub(in crate::io) struct Source {
    pub(in crate::io) name: String,
    pub(in crate::io) format: Format,
    /// The first bytes. The reader gives them again.
    pub(in crate::io) sample: Vec<u8>,
    /// Whether the sample is all there is.
    pub(in crate::io) is_whole: bool,
    /// The encoding and the coordinate system that the user stated.
    pub(in crate::io) encoding: Option<Encoding>,
    pub(in crate::io) crs: Option<Crs>,
    pub(in crate::io) warnings: Vec<String>,
    reader: Box<dyn Read + Send>,
    /// The outermost file.
    pub(super) path: Option<PathBuf>,
    /// How many archives have been opened to get here.
    nesting: usize,
    /// The innermost zip archive, and the name of the member that is being read.
    #[cfg(feature = "archives")]
    pub(super) member: Option<(zip::Archive, String)>,
    #[cfg(feature = "archives")]
    packed: inflate::PackedSize,
    /// The layer that the user asked for, and whether something of that name has been found.
    layer: Option<String>,
    has_found_layer: bool,
}

impl Source {
    pub(super) fn new(
        name: String,
        path: Option<PathBuf>,
        reader: Box<dyn Read + Send>,
        layer: Option<String>,
    ) -> Self {
        Self {
            name,
            format: Format::Text,
            sample: Vec::new(),
            is_whole: false,
            encoding: None,
            crs: None,
            warnings: Vec::new(),
            reader,
            path,
            nesting: 0,
            #[cfg(feature = "archives")]
            member: None,
            #[cfg(feature = "archives")]
            packed: inflate::PackedSize::default(),
            layer,
            has_found_layer: false,
        }
    }

    /// Opens archives until it reaches something else, and prepares that to be read.
    pub(super) fn unpack(&mut self) -> Result<()> {
        if self.path.as_deref().is_some_and(Path::is_dir) {
            let message =
                "it is a folder: name one file in it, or convert it if it is a File Geodatabase";
            return Err(Error::new(ErrorKind::System(io::ErrorKind::IsADirectory), message));
        }
        loop {
            self.take_sample(0)?;
            self.format = Format::of(&self.sample)?;
            match self.format {
                Format::Gzip | Format::Zip => self.open_archive()?,
                Format::Text => return self.prepare_text(),
                _ => return Ok(()),
            }
        }
    }

    /// Drops `skipped` bytes, and then looks at what follows without using it up.
    fn take_sample(&mut self, skipped: u64) -> Result<()> {
        let mut reader = self.take_reader();
        io::copy(&mut reader.by_ref().take(skipped), &mut io::sink()).map_err(Error::system)?;
        self.sample.clear();
        reader.by_ref().take(SAMPLE_BYTES).read_to_end(&mut self.sample).map_err(Error::system)?;
        self.is_whole = (self.sample.len() as u64) < SAMPLE_BYTES;
        self.reader = Box::new(Cursor::new(self.sample.clone()).chain(reader));
        Ok(())
    }

    /// Turns the text into UTF-8 if its encoding is known. A byte-order mark overrules the user.
    fn prepare_text(&mut self) -> Result<()> {
        let marked = encoding_rs::Encoding::for_bom(&self.sample);
        let unmarked = match self.sample[..] {
            [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
            [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        };
        if let Some((_, len)) = marked {
            self.take_sample(len as u64)?;
        }
        let found = marked.map(|(encoding, _)| encoding).or(unmarked).map(Encoding::Standard);
        let encoding = match found {
            Some(found) if found == Encoding::UTF_8 => None,
            found => found.or(self.encoding.clone()),
        };
        if let Some(encoding) = encoding {
            self.reader = encoding.to_utf8(self.take_reader());
            self.take_sample(0)?;
        }
        if self.is_whole && self.sample.trim_ascii().is_empty() {
            return Err(Error::malformed("it is empty").at_line(1));
        }
        check_text(&self.sample)
    }

    #[cfg(not(feature = "archives"))]
    fn open_archive(&mut self) -> Result<()> {
        Err(self.format.needs_feature())
    }

    #[cfg(feature = "archives")]
    fn open_archive(&mut self) -> Result<()> {
        if self.nesting == MAX_NESTING {
            return Err(refusal(&format!(
                "archives nested more than {MAX_NESTING} deep: unpack it"
            )));
        }
        if self.format == Format::Gzip {
            let reader = self.take_reader();
            let reader = if self.nesting == 0 { self.packed.counting(reader) } else { reader };
            self.reader = inflate::gunzip(reader, &self.packed);
        } else {
            let bytes = self.random_access()?;
            self.packed.add(if self.nesting == 0 { bytes.size() } else { 0 });
            let archive = zip::Archive::open(bytes, &self.packed)?;
            let member = self.choose_member(&archive)?;
            self.name = format!("{}/{}", self.name, member.replace(char::is_control, "?"));
            self.reader = archive.member(&member)?.unwrap_or_else(|| Box::new(io::empty()));
            self.member = Some((archive, member));
        }
        self.nesting += 1;
        Ok(())
    }

    /// A member may be asked for by its path, its file name, or either without the extension.
    #[cfg(feature = "archives")]
    fn choose_member(&mut self, archive: &zip::Archive) -> Result<String> {
        let [likely, passed_over] = archive.candidates()?;
        let wanted = self.layer.as_deref().unwrap_or_default();
        let is_wanted = |name: &str| {
            [name, zip::file_name(name)].iter().any(|it| it.eq_ignore_ascii_case(wanted))
        };
        let has_stem = |name: &&str| name.rsplit_once('.').is_some_and(|(stem, _)| is_wanted(stem));
        let matches: [Vec<&str>; 4] = [
            archive.names().filter(|name| *name == wanted).collect(),
            archive.names().filter(|name| is_wanted(name)).collect(),
            likely.iter().copied().filter(has_stem).collect(),
            passed_over.iter().copied().filter(has_stem).collect(),
        ];
        let matches = matches.into_iter().find(|names| !names.is_empty() && !wanted.is_empty());
        match (matches.as_deref(), &likely[..]) {
            (Some([only]), _) => {
                self.has_found_layer = true;
                Ok((*only).to_owned())
            }
            (Some(several), _) => Err(several_layers(several)),
            // A layer that names no member may be within the only one.
            (None, [only]) => {
                let note =
                    format!("the archive also has {}, which was not read", listed(&passed_over));
                self.warnings.extend((!passed_over.is_empty()).then_some(note));
                Ok((*only).to_owned())
            }
            (None, _) => self.choose_layer(&likely).map(|chosen| likely[chosen].to_owned()),
        }
    }

    /// The position in `names` of the layer that was asked for, or else of the only one.
    pub(in crate::io) fn choose_layer(&mut self, names: &[impl AsRef<str>]) -> Result<usize> {
        let find =
            |is_match: &dyn Fn(&str) -> bool| names.iter().position(|it| is_match(it.as_ref()));
        if let Some(wanted) = &self.layer {
            let found =
                find(&|name| name == wanted).or(find(&|name| name.eq_ignore_ascii_case(wanted)));
            if let Some(found) = found {
                self.has_found_layer = true;
                return Ok(found);
            }
            if !self.has_found_layer && !names.is_empty() {
                let message =
                    format!("it has no layer {}, only {}", excerpt(wanted), listed(names));
                return Err(Error::new(ErrorKind::Layer, message));
            }
        }
        match names.len() {
            0 => Err(Error::malformed("it has no layer of shapes or rows").at_byte(0)),
            1 => Ok(0),
            _ => Err(several_layers(names)),
        }
    }

    /// Fails if a layer was asked for and never found. A file without layers counts as one layer
    /// that has the file's name.
    pub(in crate::io) fn finish_layers(&mut self) -> Result<()> {
        let stem = Path::new(self.name.trim_end_matches(".gz")).file_stem().unwrap_or_default();
        self.choose_layer(&[stem.to_string_lossy().into_owned()]).map(drop)
    }

    pub(in crate::io) fn take_reader(&mut self) -> Box<dyn Read + Send> {
        std::mem::replace(&mut self.reader, Box::new(io::empty()))
    }

    pub(in crate::io) fn bytes(&mut self) -> Result<Vec<u8>> {
        read_all(self.take_reader(), self.nesting > 0)
    }

    pub(in crate::io) fn text(&mut self) -> Result<String> {
        Ok(String::from_utf8(self.bytes()?).unwrap_or_else(|error| {
            self.warnings.push(NOT_UTF8.to_owned());
            decode(error.as_bytes()).into_owned()
        }))
    }

    /// The path of a regular file that has exactly these bytes, if there is one.
    pub(in crate::io) fn file(&self) -> Option<&Path> {
        let path = self.path.as_deref().filter(|path| self.nesting == 0 && path.is_file())?;
        // A reader that `Input::map_reader` added may have changed them.
        let mut start = Vec::new();
        File::open(path).ok()?.take(SAMPLE_BYTES).read_to_end(&mut start).ok()?;
        (start == self.sample).then_some(path)
    }

    pub(in crate::io) fn random_access(&mut self) -> Result<RandomAccess> {
        let bytes = match self.file() {
            Some(path) => File::open(path).and_then(RandomAccess::new),
            None => RandomAccess::new(Cursor::new(self.bytes()?)),
        };
        // The stream starts again, so that the source can be opened a second time.
        let bytes = bytes.map_err(Error::system)?;
        self.reader = Box::new(bytes.section(0..u64::MAX));
        Ok(bytes)
    }
}

pub(super) fn read_all(mut reader: Box<dyn Read + Send>, is_inflated: bool) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if !is_inflated {
        reader.read_to_end(&mut bytes).map_err(Error::system)?;
    } else if reader.take(MAX_INFLATED_BYTES).read_to_end(&mut bytes).map_err(Error::system)? as u64
        == MAX_INFLATED_BYTES
    {
        let message = format!(
            "it inflates past the limit of {} GiB: unpack it first",
            MAX_INFLATED_BYTES >> 30
        );
        return Err(Error::new(ErrorKind::TooLarge, message));
    }
    Ok(bytes)
}

fn several_layers(names: &[impl AsRef<str>]) -> Error {
    Error::new(ErrorKind::Layer, format!("it has {} layers: {}", names.len(), listed(names)))
}
