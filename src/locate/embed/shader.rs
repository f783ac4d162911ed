//! `locate(point)` for the caller's own shaders.

use crate::backend::gpu::link::with_prefix;
use crate::backend::gpu::source::text_of;
use crate::backend::step::{Bind, Signature};
use crate::error::{Error, Result};
use crate::kernels::locate::method::grid::lookup::Grid;
use crate::kernels::prelude::Buffer;
use crate::kernels::segments::plane_sweep_tree::tree::Tree;
use crate::locate::Locator;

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
/// It takes five storage buffers of the stage's limit, and more if a table is larger than a binding.
#[derive(Debug, Clone)]
pub struct LocateShader {
    source: String,
    layout: wgpu::BindGroupLayout,
    bind_group: wgpu::BindGroup,
}

impl LocateShader {
    /// For `@group(group)` in the given stages. It searches the grid if the locator has one, and the
    /// plane-sweep tree.
    ///
    /// # Errors
    /// [`Error::NotOnGpu`] for a locator on another backend,
    /// [`Error::Unsupported`] for one that has no such tree, and
    /// [`Error::Gpu`] if the device has no such group, or too few bindings.
    pub fn new(locator: &Locator, group: u32, stages: wgpu::ShaderStages) -> Result<Self> {
        let index = &locator.index;
        let gpu = index.backend.require_gpu()?;
        if !index.front.has_tree() {
            return Err(Error::Unsupported {
                what: "a shader for a locator without a plane-sweep tree",
            });
        }
        let (grid, tree, answers) =
            (index.grid().map(|it| it.bind()), index.tree.bind(), &index.answers);
        let mut resources = Vec::new();
        grid.iter().for_each(|grid| grid.resources(&mut resources));
        tree.resources(&mut resources);
        Bind::resources(&answers, &mut resources);

        let (linked, layout, bind_group) =
            gpu.share(&signature(grid.is_some()), &resources, group, stages)?;
        Ok(Self { source: with_interface(&linked), layout, bind_group })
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

fn signature(has_grid: bool) -> Signature {
    let mut signature = Signature::default();
    match has_grid {
        true => Grid::declare("", &mut signature),
        false => signature.include("locate/embed/no_grid"),
    }
    Tree::declare("", &mut signature);
    <&Buffer<u32>>::declare("answers", &mut signature);
    signature.include("locate/embed/answer");
    signature
}

fn with_interface(linked: &str) -> String {
    with_prefix(linked, "geocascade_") + "\n" + text_of("locate/embed/interface")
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
        for (has_grid, pages) in [(true, 1), (true, 3), (false, 1)] {
            let source = with_interface(&linked(&signature(has_grid), pages)) + theirs;
            assert_translates("embedded", &validated("embedded", &source));
        }
    }
}
