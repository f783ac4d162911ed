//! Wavefront OBJ: each face is a polygon, on x and y.
//!
//! The crates for OBJ read `f32`, or triangulate, or switch to `f64` by a feature that would change
//! their types for every other user in the same build. So the few statements needed are read here.

use crate::geometry::Xy;
use crate::io::encoding::numbered_lines;
use crate::io::error::excerpt;
use crate::io::feature::{Feature, Layer, Property, Shape};
use crate::io::{Error, Result, ValueKind};

/// The statements that do not affect the outlines of faces.
const IGNORED: [&str; 12] =
    ["vt", "vn", "vp", "p", "l", "s", "mg", "mtllib", "usemtl", "usemap", "maplib", "lod"];

pub(super) fn looks_like(text: &str) -> bool {
    numbered_lines(text).any(|(_, line)| {
        let mut words = line.split_whitespace();
        words.next() == Some("v") && words.next().is_some_and(|x| x.parse::<f64>().is_ok())
    })
}

#[derive(Default)]
struct Mesh {
    vertices: Vec<Xy>,
    object: Option<String>,
    group: Option<String>,
    faces: Layer,
}

/// The names of a face's object and group are its properties.
pub(super) fn read(text: &str) -> Result<Layer> {
    let mut mesh = Mesh::default();
    let mut statement = String::new();
    for (number, line) in numbered_lines(text).chain([(0, "")]) {
        let line = line.split('#').next().unwrap_or_default().trim_end();
        statement.extend([line.trim_end_matches('\\'), " "]);
        if !line.ends_with('\\') {
            mesh.apply(&statement).map_err(|why| Error::malformed(why).at_line(number))?;
            statement.clear();
        }
    }
    Ok(mesh.faces)
}

impl Mesh {
    fn apply(&mut self, statement: &str) -> std::result::Result<(), String> {
        let mut words = statement.split_whitespace();
        match words.next() {
            Some("v") => {
                let mut number = || words.next()?.parse::<f64>().ok().filter(|n| n.is_finite());
                let (x, y) = number().zip(number()).ok_or("a vertex needs two finite numbers")?;
                self.vertices.push([x, y]);
            }
            Some("f") => {
                let ring = words.map(|word| self.vertex(word)).collect::<Option<Vec<_>>>();
                let count = self.vertices.len();
                let ring = ring.filter(|ring| ring.len() >= 3).ok_or_else(|| {
                    format!("a face needs three or more of the {count} vertices before it")
                })?;
                let names = [("object", &self.object), ("group", &self.group)].into_iter();
                let properties = names.filter_map(|(key, name)| {
                    let name = name.as_deref()?;
                    Some(Property::new(self.faces.names.find_or_add(key), ValueKind::Text, name))
                });
                let shape = Shape { parts: vec![vec![ring]], ..Shape::default() };
                let face = Feature { shape, properties: properties.collect() };
                self.faces.features.push(face);
            }
            Some("o") => self.object = Some(words.collect::<Vec<_>>().join(" ")),
            Some("g") => self.group = Some(words.collect::<Vec<_>>().join(" ")),
            Some(other) if !IGNORED.contains(&other) => {
                return Err(format!("{} is not a statement of a polygon mesh", excerpt(other)));
            }
            _ => {}
        }
        Ok(())
    }

    /// Looks up a vertex of a face. Its index counts from 1, or back from the end if it is negative.
    fn vertex(&self, reference: &str) -> Option<Xy> {
        let index = match reference.split('/').next()?.parse::<isize>().ok()? {
            back @ ..0 => self.vertices.len().checked_add_signed(back)?,
            number => number.unsigned_abs().checked_sub(1)?,
        };
        self.vertices.get(index).copied()
    }
}
