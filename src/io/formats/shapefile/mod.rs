//! Shapefiles: shapes in a `.shp` file, and beside it their index (`.shx`), properties (`.dbf`),
//! encoding (`.cpg`) and coordinate system (`.prj`).
//!
//! The crates for these formats refuse or misread what older programs wrote, so both are read here.
//! Where the specifications are silent, this follows GDAL.

mod dbf;
mod shp;

use crate::io::Result;
use crate::io::crs::Crs;
use crate::io::encoding::{Encoding, decode};
use crate::io::error::excerpt;
use crate::io::feature::Layer;
use crate::io::input::Source;

pub(super) fn read(source: &mut Source) -> Result<Layer> {
    let index = source.sidecar("shx")?;
    let shapes =
        shp::read(&source.bytes()?, index.as_ref().map(|(name, bytes)| (&name[..], &bytes[..])))?;
    let mut layer =
        Layer { features: shapes.into_iter().map(Into::into).collect(), ..Layer::default() };
    layer.crs = Crs::from_file(None, text_beside(source, "prj")?.as_deref());

    let Some((name, table)) = source.sidecar("dbf")? else {
        layer.warnings.push("there is no .dbf file beside it, so it has no properties".to_owned());
        return Ok(layer);
    };
    let mut encoding = source.encoding.clone();
    if encoding.is_none()
        && let Some(code_page) = text_beside(source, "cpg")?.filter(|text| !text.is_empty())
    {
        encoding = Encoding::from_name(&code_page);
        let warning = format!("its .cpg file names an unknown encoding, {}", excerpt(&code_page));
        layer.warnings.extend(encoding.is_none().then_some(warning));
    }
    dbf::add_properties(&table, encoding, &mut layer).map_err(|error| error.in_file(&name))?;
    Ok(layer)
}

/// The text of a small file beside the shapes, which may have a byte-order mark.
fn text_beside(source: &Source, extension: &str) -> Result<Option<String>> {
    Ok(source.sidecar(extension)?.map(|(_, bytes)| {
        let text = match encoding_rs::Encoding::for_bom(&bytes) {
            Some((encoding, _)) => encoding.decode(&bytes).0,
            None => decode(&bytes),
        };
        text.trim_matches(|c: char| c.is_whitespace() || c.is_control()).to_owned()
    }))
}
