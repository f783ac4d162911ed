//! The text of the files under `shaders/`, and the files that each of them includes.
//!
//! WGSL has no imports. So a file names each file that it needs in a line of the form
//! `#include "folder/file.wgsl"`, and the linker joins them all into one module.

/// Every file's path without its extension, in ascending order, and its text. `build.rs` writes the list.
pub(crate) const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/shader_files.rs"));

/// The text of a file. The shader tests ask for every path that the library uses, so none is missing.
pub(crate) fn text_of(path: &str) -> &'static str {
    let position = FILES.binary_search_by_key(&path, |&(path, _)| path);
    FILES[position.unwrap_or_else(|_| panic!("there is no file shaders/{path}.wgsl"))].1
}

/// The file that takes the place of `path` on a device with subgroups: `PATH_subgroups` if there is
/// one, and otherwise `path` itself. Both must include the same files.
pub(super) fn for_subgroups(path: &'static str) -> &'static str {
    let mut paths = FILES.iter().map(|&(path, _)| path);
    paths.find(|it| it.strip_suffix("_subgroups") == Some(path)).unwrap_or(path)
}

/// The path in an `#include` line, or `None` for any other line.
pub(crate) fn included_by(line: &str) -> Option<&str> {
    line.trim_end().strip_prefix("#include \"")?.strip_suffix(".wgsl\"")
}

/// The given files and all that they include, directly or not, each once.
pub(crate) fn with_includes(roots: &[&'static str]) -> Vec<&'static str> {
    let (mut found, mut waiting) = (Vec::new(), roots.to_vec());
    while let Some(path) = waiting.pop() {
        if !found.contains(&path) {
            found.push(path);
            waiting.extend(text_of(path).lines().filter_map(included_by));
        }
    }
    found.reverse();
    found
}
