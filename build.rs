//! Lists every file under `shaders/`, so that the library can find a shader's includes by their paths.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=shaders");
    let mut names = Vec::new();
    collect(Path::new("shaders"), "", &mut names)?;
    names.sort();

    let mut table = String::from("&[\n");
    for name in names {
        let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/shaders/{name}.wgsl")"#);
        writeln!(table, "    ({name:?}, include_str!({path})),").map_err(io::Error::other)?;
    }
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(out_dir.join("shader_files.rs"), table + "]\n")
}

/// Adds the path of each shader under `folder`, with `/` between folders and no extension.
fn collect(folder: &Path, prefix: &str, names: &mut Vec<String>) -> io::Result<()> {
    for entry in folder.read_dir()? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{name}/"), names)?;
        } else if let Some(name) = name.strip_suffix(".wgsl") {
            names.push(name.to_owned());
        }
    }
    Ok(())
}
