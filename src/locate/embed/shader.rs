//! `locate(point)` for the caller's own shaders.

use super::tables::{PackedTables, TABLES};
use crate::backend::gpu::link::{call_accessors, with_prefix};
use crate::backend::gpu::source::text_of;
use crate::backend::step::{Bind, Signature};
use crate::error::{Error, Result};
use crate::kernels::locate::embed::embedded::Embedded;
use crate::locate::locator::Locator;

/// WGSL source and a bind group, with which your own compute or fragment shader locates points.
///
/// Put [`Self::source`] in your module, [`Self::layout`] in your pipeline layout, and set
/// [`Self::bind_group`]. The source declares these names, and others that begin with `geocascade_`:
///
/// ```wgsl
/// fn locate(point: vec2<f32>) -> Location
/// fn locate_f64(point: vec4<u32>) -> Location  // x and then y, each low word first
///
/// struct Location { polygon: u32, relation: u32 }
/// const NO_POLYGON, OUTSIDE, INSIDE, BOUNDARY
/// ```
///
/// Of the stage's limits it takes four uniform buffers and one storage buffer, which is a copy of the
/// index. An index that is larger than a binding takes more. The source is otherwise the same for
/// every map, so one pipeline can be used with the bind groups of several locators in turn.
///
/// To use two maps at once, make each with [`Self::named`], in a group of its own.
#[derive(Debug, Clone)]
pub struct LocateShader {
    source: String,
    layout: wgpu::BindGroupLayout,
    bind_group: wgpu::BindGroup,
}

impl LocateShader {
    /// For `@group(group)` in the given stages. It searches the grid if the locator has one, and
    /// otherwise the plane-sweep tree.
    ///
    /// # Errors
    /// [`Error::NotOnGpu`] for a locator on another backend,
    /// [`Error::Unsupported`] for one that has neither of those, and
    /// [`Error::Gpu`] if the device has no such group, or too few bindings.
    pub fn new(locator: &Locator, group: u32, stages: wgpu::ShaderStages) -> Result<Self> {
        let backend = locator.backend();
        let gpu = backend.require_gpu()?;
        let tables = PackedTables::new(backend, locator.index.on_backend()?.shader_tables())?;
        let (arguments, mut resources) = (tables.bind(), Vec::new());
        arguments.resources(&mut resources);
        let (linked, layout, bind_group) = gpu.share(&signature(), &resources, group, stages)?;
        Ok(Self { source: with_interface(linked), layout, bind_group })
    }

    /// The same, with `name` and an underscore before every name that the source declares. For the
    /// name `states`, call `states_locate(point)`, and compare its polygon with `states_NO_POLYGON`.
    ///
    /// # Errors
    /// As for [`Self::new`], and [`Error::Unsupported`] unless the name is an ASCII letter followed
    /// by letters, digits and underscores.
    pub fn named(
        name: &str,
        locator: &Locator,
        group: u32,
        stages: wgpu::ShaderStages,
    ) -> Result<Self> {
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if !is_name {
            return Err(Error::Unsupported {
                what: "a shader whose name is not an ASCII identifier",
            });
        }
        let shader = Self::new(locator, group, stages)?;
        Ok(Self { source: with_prefix(&shader.source, &format!("{name}_")), ..shader })
    }

    /// The WGSL, to be joined with yours.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The layout of the group.
    pub fn layout(&self) -> &wgpu::BindGroupLayout {
        &self.layout
    }

    /// The group. It keeps the locator's buffers alive.
    pub fn bind_group(&self) -> &wgpu::BindGroup {
        &self.bind_group
    }
}

/// The searches load a word in about a hundred places. With a branch on the page at each, SwiftShader
/// does not finish compiling them within a minute.
fn signature() -> Signature {
    Signature { reads_all_pages: true, ..Signature::of::<Embedded>() }
}

/// Has the searches read each of their tables from the one buffer, and adds the caller's functions.
fn with_interface(linked: String) -> String {
    let packed = TABLES.iter().fold(linked, |code, name| call_accessors(&code, name));
    with_prefix(&packed, "geocascade_") + "\n" + text_of("locate/embed/interface")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernels::tests::shaders::{assert_translates, linked, validated};

    #[test]
    fn it_is_valid_beside_a_fragment_shader_that_uses_our_inner_names() {
        let theirs = "struct Piece { weight: f32 }
            const WORKGROUP_SIZE = 1;
            fn side(point: vec2<f32>) -> Piece { return Piece(f32(locate(point).polygon)); }
            @fragment fn main(@builtin(position) at: vec4<f32>) -> @location(0) vec4<f32> {
                return vec4(side(at.xy).weight);
            }";
        for pages in [1, 3] {
            let source = with_interface(linked(&signature(), pages)) + theirs;
            assert_translates("embedded", &validated("embedded", &source));
        }
    }
}
