//! Reads a coordinate system from PROJJSON, the form that GeoParquet uses.

use serde_json::Value;

use super::description::{Description, in_degrees};

/// Returns `None` unless the text is a whole geographic or projected system.
pub(super) fn describe(text: &str) -> Option<Description> {
    let root: Value = text.parse().ok()?;
    let mut system = &root;
    while let Some(inner) = system.get("source_crs").or(system["components"].get(0)) {
        system = inner;
    }
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let id = system.get("id").or(system["ids"].get(0));
    let code = id.map(|id| {
        format!("{}:{}", text(&id["authority"]), id["code"].to_string().trim_matches('"'))
    });
    let by_code_alone =
        code.clone().map(|code| Description { code: Some(code), ..Description::default() });
    describe_system(system).map(|description| Description { code, ..description }).or(by_code_alone)
}

fn describe_system(system: &Value) -> Option<Description> {
    let name = |value: &Value| value["name"].as_str().unwrap_or_default().to_owned();
    let (base, method) = match system["type"].as_str()? {
        "ProjectedCRS" => (&system["base_crs"], Some(name(&system["conversion"]["method"]))),
        "GeographicCRS" => (system, None),
        _ => return None,
    };
    let datum = base.get("datum").or(base.get("datum_ensemble"))?;
    let length = |key: &str| measure(&datum["ellipsoid"][key], 1.0);
    let a = length("semi_major_axis").or(length("radius"))?;
    let from_minor_axis = length("semi_minor_axis").filter(|&b| b != a).map(|b| a / (a - b));
    let axes = system["coordinate_system"]["axis"].as_array()?;
    let parameter = |it: &Value| Some((name(it), it["value"].as_f64()?, unit(&it["unit"])));
    let meridian = measure(&datum["prime_meridian"]["longitude"], 1_f64.to_radians());
    let own_unit = unit(&axes.first()?["unit"])?;
    Some(Description {
        name: name(system),
        parameters: system["conversion"]["parameters"]
            .as_array()
            .into_iter()
            .flatten()
            .map(parameter)
            .collect::<Option<_>>()?,
        length_unit: if method.is_some() { own_unit } else { 1.0 },
        angle_unit: if method.is_some() { 1_f64.to_radians() } else { own_unit },
        method,
        datum_names: [name(datum), name(base)],
        semi_major_axis: a,
        inverse_flattening: datum["ellipsoid"]["inverse_flattening"]
            .as_f64()
            .or(from_minor_axis)
            .unwrap_or(0.0),
        prime_meridian: meridian.map_or(0.0, in_degrees),
        has_reversed_axis: axes
            .iter()
            .any(|axis| axis["direction"] == "west" || axis["direction"] == "south"),
        ..Description::default()
    })
}

/// The size of a unit, in metres or radians.
fn unit(value: &Value) -> Option<f64> {
    match value.as_str() {
        Some("degree") => Some(1_f64.to_radians()),
        Some("metre" | "unity") => Some(1.0),
        _ => value["conversion_factor"].as_f64(),
    }
}

/// A number in metres or radians. It either comes with its unit, or is in `usual_unit`.
fn measure(value: &Value, usual_unit: f64) -> Option<f64> {
    value
        .as_f64()
        .map(|it| it * usual_unit)
        .or_else(|| Some(value["value"].as_f64()? * unit(&value["unit"])?))
}
