//! The properties of a feature, which all three kinds of JSON write alike.

use crate::io::Result;
use crate::io::feature::{Feature, Layer, Property};
use crate::io::syntax::json::{Json, Members};

pub(super) fn read_properties(
    json: &mut Json,
    layer: &mut Layer,
    feature: &mut Feature,
) -> Result<()> {
    // Some writers give an empty list where they mean no properties.
    if json.peek() != Some(b'{') {
        return json.skip();
    }
    json.object(|json, name| {
        let (kind, text) = json.value()?;
        feature.properties.push(Property::new(layer.names.find_or_add(&name), kind, text));
        Ok(())
    })
}

/// Adds the member `id` as the last property, so that a real property of that name comes first.
pub(super) fn read_id(members: &Members, layer: &mut Layer, feature: &mut Feature) -> Result<()> {
    if let Some(mut json) = members.get("id")
        && !json.accept_null()
    {
        let (kind, text) = json.value()?;
        feature.properties.push(Property::new(layer.names.find_or_add("id"), kind, text));
    }
    Ok(())
}
