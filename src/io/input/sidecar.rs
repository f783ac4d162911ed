//! Finds the other files of a shapefile, in its folder or in its zip archive.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

#[cfg(feature = "archives")]
use super::inflate;
use super::source::{Source, read_all};
use crate::io::{Error, Result};

impl Source {
    /// The name and the bytes of the file beside this one that has another extension, if there is
    /// one. Its name may be in any letter case, and it may be gzipped.
    pub(in crate::io) fn sidecar(&self, extension: &str) -> Result<Option<(String, Vec<u8>)>> {
        let renamed = |name: &str| {
            let name = name.trim_end_matches(".gz");
            format!("{}.{extension}", name.rsplit_once('.').map_or(name, |(stem, _)| stem))
        };
        #[cfg(feature = "archives")]
        if let Some((archive, member)) = &self.member {
            let name = renamed(&self.name);
            let read = |reader: Option<_>| reader.map(|it| read_all(it, true)).transpose();
            let bytes = archive.member(&renamed(member)).and_then(read);
            return Ok(bytes.map_err(|error| error.in_file(&name))?.map(|bytes| (name, bytes)));
        }
        let Some(own) = &self.path else { return Ok(None) };
        let wanted = renamed(&own.file_name().unwrap_or_default().to_string_lossy());
        let exact = [own.with_file_name(&wanted), own.with_extension(extension)];
        let Some(path) =
            exact.into_iter().find(|path| path.exists()).or_else(|| find_beside(own, &wanted))
        else {
            return Ok(None);
        };
        let name = path.display().to_string();
        let read = |file: File| {
            #[cfg(feature = "archives")]
            if name.ends_with(".gz") {
                let packed = inflate::PackedSize::default();
                return read_all(inflate::gunzip(packed.counting(Box::new(file)), &packed), true);
            }
            read_all(Box::new(file), false)
        };
        let bytes = File::open(&path).map_err(Error::system).and_then(read);
        Ok(Some((name.clone(), bytes.map_err(|error| error.in_file(&name))?)))
    }
}

/// Finds the file `name`, or `name.gz`, in any letter case, in the folder that has `neighbour`.
fn find_beside(neighbour: &Path, name: &str) -> Option<PathBuf> {
    let folder =
        neighbour.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let names = fs::read_dir(folder).ok()?.flatten().map(|entry| entry.file_name());
    let found =
        names.filter(|it| it.to_string_lossy().trim_end_matches(".gz").eq_ignore_ascii_case(name));
    Some(neighbour.with_file_name(found.min()?))
}
