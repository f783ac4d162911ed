//! TopoJSON, in which lines and rings are lists of arcs that neighbours share.

use super::json_properties::{read_id, read_properties};
use crate::geometry::Xy;
use crate::io::error::excerpt;
use crate::io::feature::{Feature, Layer, Shape};
use crate::io::input::Source;
use crate::io::syntax::json::{Json, Members};
use crate::io::{Error, ErrorKind, Result};

/// An arc is normally used once or twice. A limit keeps a small file from repeating a long arc
/// until the memory is full.
const MAX_USES: usize = 64;
const ALWAYS_ALLOWED_VERTICES: usize = 1 << 22;

struct Topology {
    arcs: Vec<Vec<Xy>>,
    /// The scale and the translation of quantized coordinates.
    transform: Option<[Xy; 2]>,
    vertices_left: usize,
}

/// Reads one object of the topology that starts at `start` and has these members.
pub(super) fn read(
    start: Json,
    members: &Members,
    layer: &mut Layer,
    source: &mut Source,
) -> Result<()> {
    let required = |name| {
        members.get(name).ok_or_else(|| start.error(format!("it is TopoJSON without `{name}`")))
    };
    let objects = required("objects").map_err(|error| error.in_feature(0))?.members()?;
    let names: Vec<_> = objects.0.iter().map(|(name, _)| name).collect();
    let chosen = source.choose_layer(&names).map_err(|error| start.place(error))?;

    let mut topology =
        Topology { arcs: required("arcs")?.list(Json::line)?, transform: None, vertices_left: 0 };
    if let Some(mut json) = members.get("transform")
        && !json.accept_null()
    {
        let transform = json.members()?;
        let pair = |name| {
            transform
                .get(name)
                .ok_or_else(|| json.error(format!("the transform has no `{name}`")))?
                .position()
        };
        topology.transform = Some([pair("scale")?, pair("translate")?]);
        topology.decode_arcs();
    }
    let vertices: usize = topology.arcs.iter().map(Vec::len).sum();
    topology.vertices_left = vertices.saturating_mul(MAX_USES).max(ALWAYS_ALLOWED_VERTICES);

    let mut add_feature = |json: &mut Json| {
        let (start, number) = (*json, layer.features.len());
        let (members, mut feature) = (json.members()?, Feature::default());
        topology
            .add(start, &members, &mut feature.shape)
            .map_err(|error| error.in_feature(number))?;
        if let Some(mut json) = members.get("properties") {
            read_properties(&mut json, layer, &mut feature)?;
        }
        read_id(&members, layer, &mut feature)?;
        layer.features.push(feature);
        Ok(())
    };
    let mut object = objects.0[chosen].1;
    match { object }.members()?.get("geometries") {
        Some(mut geometries) => geometries.array(add_feature),
        None => add_feature(&mut object),
    }
}

impl Topology {
    /// In a quantized topology, each position of an arc is relative to the one before.
    fn decode_arcs(&mut self) {
        for arc in &mut self.arcs {
            let mut sum = [0.0; 2];
            for position in arc {
                sum = [sum[0] + position[0], sum[1] + position[1]];
                *position = transformed(sum, self.transform);
            }
        }
    }

    fn add(&mut self, start: Json, members: &Members, shape: &mut Shape) -> Result<()> {
        let required = |name| {
            members.get(name).ok_or_else(|| start.error(format!("the geometry has no `{name}`")))
        };
        let transform = self.transform;
        let place = |point| transformed(point, transform);
        match &*required("type")?.value()?.1 {
            "" => {}
            "Point" => shape.points.extend(required("coordinates")?.point()?.map(place)),
            "MultiPoint" => {
                shape.points.extend(required("coordinates")?.line()?.into_iter().map(place))
            }
            "LineString" => shape.lines.push(self.line(&mut required("arcs")?)?),
            "MultiLineString" => shape.lines.extend(self.lines(&mut required("arcs")?)?),
            "Polygon" => shape.parts.push(self.lines(&mut required("arcs")?)?),
            "MultiPolygon" => shape.parts.extend(required("arcs")?.list(|json| self.lines(json))?),
            "GeometryCollection" => {
                required("geometries")?.array(|json| self.add(*json, &json.members()?, shape))?
            }
            other => {
                return Err(start.error(format!("{} is not a type of TopoJSON", excerpt(other))));
            }
        }
        Ok(())
    }

    fn lines(&mut self, json: &mut Json) -> Result<Vec<Vec<Xy>>> {
        json.list(|json| self.line(json))
    }

    /// Joins a list of arcs. A negative index `i` stands for arc `-1 - i`, reversed.
    fn line(&mut self, json: &mut Json) -> Result<Vec<Xy>> {
        let mut line = Vec::new();
        json.array(|json| {
            let index = json.number()?;
            let arc =
                self.arcs.get(index.max(-1.0 - index) as usize).filter(|_| index.fract() == 0.0);
            let arc = arc.ok_or_else(|| json.error(format!("there is no arc {index}")))?;
            self.vertices_left = self.vertices_left.checked_sub(arc.len()).ok_or_else(|| {
                let message =
                    format!("its arcs are used past the limit, over {MAX_USES} times each");
                json.place(Error::new(ErrorKind::TooLarge, message))
            })?;
            // Each arc starts where the last one ended.
            line.pop();
            match index < 0.0 {
                true => line.extend(arc.iter().rev()),
                false => line.extend(arc),
            }
            Ok(())
        })?;
        Ok(line)
    }
}

fn transformed(point: Xy, transform: Option<[Xy; 2]>) -> Xy {
    transform
        .map_or(point, |[scale, shift]| [0, 1].map(|axis| point[axis] * scale[axis] + shift[axis]))
}
