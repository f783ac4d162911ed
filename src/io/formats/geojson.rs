//! GeoJSON: collections, features or bare geometries, one to a file or one to a line.
//!
//! The file is read in one pass. Members may come in any order, so a member whose meaning depends
//! on `type` is skipped and read later if `type` has not come yet. Esri JSON has the same outline
//! as GeoJSON, and TopoJSON is recognized at its top level, so both start out here.

use std::borrow::Cow;

use super::json_properties::{read_id, read_properties};
use super::{esri_json, topojson};
use crate::io::Result;
use crate::io::crs::Crs;
use crate::io::error::excerpt;
use crate::io::feature::{Feature, Layer, Shape};
use crate::io::input::Source;
use crate::io::syntax::json::{Json, Members};

pub(super) fn read(source: &mut Source) -> Result<Layer> {
    let text = source.text()?;
    let (mut json, mut layer) = (Json::new(&text), Layer::default());
    layer.defaults_to_wgs84 = true;
    while let Some(first) = json.peek() {
        match first {
            b'[' => json.array(|json| read_top_level(json, &mut layer, source))?,
            _ => read_top_level(&mut json, &mut layer, source)?,
        }
    }
    Ok(layer)
}

/// An object that has been passed over once.
#[derive(Default)]
struct Object<'a> {
    kind: Option<Cow<'a, str>>,
    /// What its geometry and properties gave.
    feature: Feature,
    has_features: bool,
    has_geometry: bool,
    has_coordinates: bool,
    deferred: Members<'a>,
}

fn read_top_level(json: &mut Json, layer: &mut Layer, source: &mut Source) -> Result<()> {
    let (start, number) = (*json, layer.features.len());
    let object = Object::read(json, layer, true)?;
    match object.kind.as_deref() {
        Some("Topology") => topojson::read(start, &object.deferred, layer, source),
        _ if object.has_features => esri_json::read_header(&object.deferred, layer),
        Some("FeatureCollection") => Err(start.error("the collection has no `features`")),
        _ => object.push(start, layer).map_err(|error| error.in_feature(number)),
    }
}

fn read_feature(json: &mut Json, layer: &mut Layer) -> Result<()> {
    let (start, number) = (*json, layer.features.len());
    if json.accept_null() {
        layer.features.push(Feature::default());
        return Ok(());
    }
    let outcome = Object::read(json, layer, false).and_then(|object| object.push(start, layer));
    // That a file was cut short is no fault of the feature in which it ends.
    outcome.map_err(|error| if json.peek().is_some() { error.in_feature(number) } else { error })
}

impl<'a> Object<'a> {
    fn read(json: &mut Json<'a>, layer: &mut Layer, is_top_level: bool) -> Result<Self> {
        let mut object = Self::default();
        json.object(|json, name| match (&*name, object.kind.as_deref()) {
            ("type", _) => json.value().map(|(_, kind)| object.kind = Some(kind)),
            ("features", None | Some("FeatureCollection")) if is_top_level => {
                object.has_features = true;
                json.array(|json| read_feature(json, layer))
            }
            ("geometry", None | Some("Feature")) => {
                object.has_geometry = true;
                read_geometry(json, layer).map(|shape| object.feature.shape = shape)
            }
            ("properties", None | Some("Feature")) | ("attributes", None) => {
                read_properties(json, layer, &mut object.feature)
            }
            ("coordinates", Some(kind)) if GEOMETRY_TYPES.contains(&kind) => {
                object.has_coordinates = true;
                read_coordinates(json, kind, &mut object.feature.shape)
            }
            ("crs", _) => {
                let crs = Crs::from_geojson(&json.tree()?);
                layer.state_crs(crs).map_err(|error| json.place(error))?;
                json.skip()
            }
            _ => object.deferred.defer(json, name),
        })?;
        Ok(object)
    }

    /// Adds it to the layer as a feature. `start` is where it starts.
    fn push(mut self, start: Json, layer: &mut Layer) -> Result<()> {
        let is_feature = match self.kind.as_deref() {
            Some(kind) => kind == "Feature",
            None => self.has_geometry || !self.feature.properties.is_empty(),
        };
        if !is_feature {
            self.finish_geometry(start, layer)?;
        }
        read_id(&self.deferred, layer, &mut self.feature)?;
        layer.features.push(self.feature);
        Ok(())
    }

    /// Reads the members of a geometry that had to wait for its type.
    fn finish_geometry(&mut self, start: Json, layer: &mut Layer) -> Result<()> {
        let shape = &mut self.feature.shape;
        match (self.kind.as_deref(), self.deferred.get("geometries")) {
            (Some("GeometryCollection"), Some(mut json)) => {
                for member in json.list(|json| read_geometry(json, layer))? {
                    shape.parts.extend(member.parts);
                    shape.lines.extend(member.lines);
                    shape.points.extend(member.points);
                }
                Ok(())
            }
            (Some(kind), _) if GEOMETRY_TYPES.contains(&kind) => {
                match self.deferred.get("coordinates") {
                    Some(mut json) => read_coordinates(&mut json, kind, shape),
                    None if self.has_coordinates => Ok(()),
                    None => Err(start.error("the geometry has no `coordinates`")),
                }
            }
            (Some(kind), _) => {
                Err(start.error(format!("{} is not a type of GeoJSON", excerpt(kind))))
            }
            (None, _) => esri_json::read_geometry(start, &self.deferred, layer, shape),
        }
    }
}

const GEOMETRY_TYPES: [&str; 6] =
    ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"];

fn read_geometry(json: &mut Json, layer: &mut Layer) -> Result<Shape> {
    let start = *json;
    if json.accept_null() {
        return Ok(Shape::default());
    }
    let mut object = Object::read(json, layer, false)?;
    // Some writers give an empty object where they mean null.
    if object.kind.is_some() || !object.deferred.0.is_empty() {
        object.finish_geometry(start, layer)?;
    }
    Ok(object.feature.shape)
}

fn read_coordinates(json: &mut Json, kind: &str, shape: &mut Shape) -> Result<()> {
    match kind {
        "Point" => shape.points.extend(json.point()?),
        "MultiPoint" => shape.points = json.line()?,
        "LineString" => shape.lines.push(json.line()?),
        "MultiLineString" => shape.lines = json.list(Json::line)?,
        "Polygon" => shape.parts.push(json.list(Json::line)?),
        _ => shape.parts = json.list(|json| json.list(Json::line))?,
    }
    Ok(())
}
