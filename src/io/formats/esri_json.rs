//! What Esri JSON, which ArcGIS servers return, has in place of GeoJSON's members.

use crate::io::Result;
use crate::io::crs::Crs;
use crate::io::feature::{Layer, Shape};
use crate::io::syntax::json::{Json, Members};
use crate::io::syntax::wkb::HAS_ARCS;

/// Reads the members that stand beside `features`.
pub(super) fn read_header(members: &Members, layer: &mut Layer) -> Result<()> {
    if let Some(json) = members.get("transform").filter(|_| members.get("geometryType").is_some()) {
        return Err(json.error("it is quantized Esri JSON: download it without quantization"));
    }
    if members.get("exceededTransferLimit").is_some_and(|mut json| json.peek() == Some(b't')) {
        layer.warnings.push("the ArcGIS server sent only some of the features".to_owned());
    }
    read_crs(members, layer)
}

pub(super) fn read_geometry(
    start: Json,
    members: &Members,
    layer: &mut Layer,
    shape: &mut Shape,
) -> Result<()> {
    layer.defaults_to_wgs84 = false;
    let coordinate =
        |mut json: Json| json.value().map(|(_, text)| text.parse().unwrap_or(f64::NAN));
    if let Some(json) = members.get("curveRings").or(members.get("curvePaths")) {
        return Err(json.error(format!("this is Esri JSON, and {HAS_ARCS}")));
    } else if let Some(mut json) = members.get("rings") {
        shape.ungrouped_rings = json.list(Json::line)?;
    } else if let Some(mut json) = members.get("paths") {
        shape.lines = json.list(Json::line)?;
    } else if let Some(mut json) = members.get("points") {
        shape.points = json.line()?;
    } else if let Some(x) = members.get("x") {
        shape.points.push([coordinate(x)?, members.get("y").map_or(Ok(f64::NAN), coordinate)?]);
    } else {
        return Err(start
            .error("it is JSON, but not GeoJSON, TopoJSON or Esri JSON: an object has no `type`"));
    }
    read_crs(members, layer)
}

fn read_crs(members: &Members, layer: &mut Layer) -> Result<()> {
    let Some(json) = members.get("spatialReference") else { return Ok(()) };
    let reference = json.tree()?;
    let code = reference["latestWkid"].as_u64().or(reference["wkid"].as_u64());
    let authority = |code| if code < 32768 { "EPSG" } else { "ESRI" };
    let code = code.map(|code| format!("{}:{code}", authority(code)));
    layer
        .state_crs(Crs::from_file(code, reference["wkt"].as_str()))
        .map_err(|error| json.place(error))
}
