//! Compiles each shader the first time that it is needed, and finds it again without reading a string.

use std::sync::{Arc, Mutex};

use super::link::{self, Paging};
use super::signature::{Access, Entry, ShaderCall, Signature};
use super::{Gpu, mirror};
use crate::backend::lock;
use crate::error::Result;

/// The shaders that have been used, by the address of the function that declares their signature.
///
/// The compiler may give one such function several addresses, which then share a [`Shader`]. It gives
/// two of them one address only if they do the same.
#[derive(Default)]
pub(super) struct Shaders(Mutex<foldhash::HashMap<usize, Arc<Shader>>>);

/// One kernel's shader, with its entry point.
pub(super) struct Shader {
    pub(super) name: &'static str,
    pub(super) signature: Signature,
    /// A pipeline for each way in which its arrays have been paged. Most shaders have only one.
    pipelines: Mutex<Vec<(Vec<Paging>, Pipeline)>>,
}

#[derive(Clone)]
pub(super) struct Pipeline {
    pub(super) layout: wgpu::BindGroupLayout,
    pub(super) pipeline: wgpu::ComputePipeline,
}

impl Gpu {
    pub(super) fn shader_of(&self, call: &ShaderCall<'_>) -> Arc<Shader> {
        let (mut shaders, address) = (lock(&self.shaders.0), call.declare as usize);
        if let Some(shader) = shaders.get(&address) {
            return Arc::clone(shader);
        }
        let mut signature = Signature::declared_by(call.declare, call.entry);
        link::add_entry_point(&mut signature);
        signature.uses_subgroups = self.device.features().contains(wgpu::Features::SUBGROUP);
        let known = shaders.values().find(|it| it.signature.files == signature.files).cloned();
        let shader = known.unwrap_or_else(|| {
            Arc::new(Shader { name: call.name, signature, pipelines: Mutex::default() })
        });
        shaders.insert(address, Arc::clone(&shader));
        shader
    }

    /// The pipeline of `shader` for arrays that are paged in this way. While it is compiled, only the
    /// threads that need the same shader wait.
    pub(super) fn pipeline(&self, shader: &Shader, paging: &[Paging]) -> Result<Pipeline> {
        let mut pipelines = lock(&shader.pipelines);
        if let Some((_, pipeline)) = pipelines.iter().find(|(known, _)| known == paging) {
            return Ok(pipeline.clone());
        }
        let pipeline = self.checked(|| self.compile(shader, paging))?;
        pipelines.push((paging.to_vec(), pipeline.clone()));
        Ok(pipeline)
    }

    fn compile(&self, Shader { name, signature, .. }: &Shader, paging: &[Paging]) -> Pipeline {
        let label = Some(*name);
        let source = wgpu::ShaderSource::Wgsl(link::link(signature, paging, 0).into());
        let module =
            self.device.create_shader_module(wgpu::ShaderModuleDescriptor { label, source });
        let layout = self.bind_group_layout(signature, paging, wgpu::ShaderStages::COMPUTE);
        let pipeline_layout = self.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label,
            bind_group_layouts: &[Some(&layout)],
            immediate_size: 0,
        });
        let pipeline = self.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label,
            layout: Some(&pipeline_layout),
            module: &module,
            entry_point: None,
            compilation_options: wgpu::PipelineCompilationOptions {
                // A tiled kernel writes all the workgroup memory that it reads.
                zero_initialize_workgroup_memory: signature.entry != Entry::Tile,
                ..Default::default()
            },
            cache: None,
        });
        Pipeline { layout, pipeline }
    }

    /// A layout with one binding for each uniform, each page and each mirror, in the signature's order.
    pub(super) fn bind_group_layout(
        &self,
        signature: &Signature,
        paging: &[Paging],
        visibility: wgpu::ShaderStages,
    ) -> wgpu::BindGroupLayout {
        let types = signature.variables.iter().zip(paging).flat_map(|(variable, paging)| {
            let ty = match variable.access {
                Access::Uniform => wgpu::BufferBindingType::Uniform,
                access => wgpu::BufferBindingType::Storage { read_only: access == Access::Read },
            };
            let buffer =
                wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
            let ty = if paging.is_mirrored { mirror::binding(variable.item_bytes) } else { buffer };
            std::iter::repeat_n(ty, paging.pages as usize)
        });
        let entry =
            |(binding, ty)| wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None };
        let entries: Vec<_> = (0..).zip(types).map(entry).collect();
        let descriptor = wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries };
        self.device.create_bind_group_layout(&descriptor)
    }
}
