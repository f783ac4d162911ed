//! Turns a step into a pipeline, a bind group and a dispatch.

use std::num::NonZeroU64;

use wgpu::{BindingResource, BufferBinding};

use super::link::{self, Paging};
use super::memory::{Page, Pages};
use super::{Gpu, mirror};
use crate::backend::lock;
use crate::backend::step::{Access, Kernel, Resource, ShaderCall, Signature, Variable};
use crate::error::{Error, GpuFault, Result};

/// A shader's files, and how each of its variables is paged.
pub(super) type PipelineKey = (Vec<&'static str>, Vec<Paging>);

#[derive(Clone)]
pub(super) struct Pipeline {
    layout: wgpu::BindGroupLayout,
    pipeline: wgpu::ComputePipeline,
}

/// Whether a shader reads an array from its texture, where it has one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mirrors {
    Used,
    Ignored,
}

/// Every uniform record fits in this many bytes, which is also the coarsest alignment allowed.
const UNIFORM_SLOT: usize = 256;

/// A step with its pipeline and its bind group, which can be recorded any number of times.
pub(crate) struct Dispatch {
    pipeline: wgpu::ComputePipeline,
    bind_group: wgpu::BindGroup,
    workgroups: [u32; 2],
    uniforms: wgpu::Buffer,
    variables: Vec<Variable>,
}

impl Dispatch {
    pub(crate) fn record(&self, encoder: &mut wgpu::CommandEncoder) {
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.bind_group, &[]);
        pass.dispatch_workgroups(self.workgroups[0], self.workgroups[1], 1);
    }

    /// Records a copy of one word of `source` into the uniform that has this name.
    pub(crate) fn load_uniform(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        name: &str,
        source: &wgpu::Buffer,
        offset: u64,
    ) {
        if let Some(index) = self.variables.iter().position(|variable| variable.name == name) {
            let slot = (index * UNIFORM_SLOT) as u64;
            encoder.copy_buffer_to_buffer(source, offset, &self.uniforms, slot, 4);
        }
    }
}

impl Gpu {
    /// Each step is a submission of its own, so that none runs long enough to reset the driver.
    pub(in crate::backend) fn run(&self, invocations: u32, call: ShaderCall<'_>) -> Result<()> {
        let dispatch = self.prepare_call(invocations, call)?;
        self.checked(|| {
            self.submit(|encoder| dispatch.record(encoder));
            Ok(())
        })
    }

    /// For a step with at least one invocation.
    pub(crate) fn prepare<K: Kernel>(&self, invocations: u32, step: &K) -> Result<Dispatch> {
        self.prepare_call(invocations, ShaderCall::of(step))
    }

    fn prepare_call(&self, invocations: u32, call: ShaderCall<'_>) -> Result<Dispatch> {
        let (name, mut signature, mut resources) = (call.name, (call.signature)(), call.resources);
        link::add_entry_point(&mut signature);
        resources.push(Resource::Uniform(bytemuck::bytes_of(&invocations)));

        let total = link::workgroups(&signature, invocations);
        let limit = self.limits.max_compute_workgroups_per_dimension.max(1);
        let rows = total.div_ceil(limit);
        if rows > limit {
            let detail = format!("{name} needs {total} workgroups, of {limit} squared");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        let paging = self.paging(name, &signature, &resources, Mirrors::Used)?;
        let Pipeline { layout, pipeline } = self.pipeline(name, &signature, &paging)?;
        let (bind_group, uniforms) =
            self.checked(|| Ok(self.bind_group(&layout, &resources, &paging)))?;
        let (workgroups, variables) = ([total.div_ceil(rows), rows], signature.variables);
        Ok(Dispatch { pipeline, bind_group, workgroups, uniforms, variables })
    }

    /// Links files that have no entry point for use in `group` of a caller's shader, and binds them.
    pub(crate) fn share(
        &self,
        signature: &Signature,
        resources: &[Resource<'_>],
        group: u32,
        visibility: wgpu::ShaderStages,
    ) -> Result<(String, wgpu::BindGroupLayout, wgpu::BindGroup)> {
        let limit = self.limits.max_bind_groups;
        if group >= limit {
            let detail = format!("there is no group {group} among its {limit}");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        // The caller's shader gets the same kinds of binding on every adapter.
        let paging = self.paging("locate", signature, resources, Mirrors::Ignored)?;
        self.checked(|| {
            let layout = self.bind_group_layout(signature, &paging, visibility);
            let (bind_group, _) = self.bind_group(&layout, resources, &paging);
            Ok((link::link(signature, &paging, group), layout, bind_group))
        })
    }

    /// Compiles a shader the first time that it is needed with this paging.
    fn pipeline(&self, name: &str, signature: &Signature, paging: &[Paging]) -> Result<Pipeline> {
        let key = (signature.files.clone(), paging.to_vec());
        let mut pipelines = lock(&self.pipelines);
        if let Some(pipeline) = pipelines.get(&key) {
            return Ok(pipeline.clone());
        }
        let pipeline = self.checked(|| Ok(self.compile(name, signature, paging)))?;
        pipelines.insert(key, pipeline.clone());
        Ok(pipeline)
    }

    fn paging(
        &self,
        name: &str,
        signature: &Signature,
        resources: &[Resource<'_>],
        mirrors: Mirrors,
    ) -> Result<Vec<Paging>> {
        let mut needed = 0;
        let paging = signature.variables.iter().zip(resources).map(|(variable, resource)| {
            let Resource::Storage(array) = resource else { return Paging::WHOLE };
            if array.mirror.is_some() && mirrors == Mirrors::Used {
                return Paging::MIRRORED;
            }
            let pages = array.pages.len() as u32;
            needed += pages;
            Paging { pages, page_len: self.page_len(variable.item_bytes), is_mirrored: false }
        });
        let paging = paging.collect();
        let limit = self.limits.max_storage_buffers_per_shader_stage;
        if needed > limit {
            let detail = format!("{name} needs {needed} storage bindings, of {limit}");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        Ok(paging)
    }

    fn compile(&self, name: &str, signature: &Signature, paging: &[Paging]) -> Pipeline {
        let label = Some(name);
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
            compilation_options: Default::default(),
            cache: None,
        });
        Pipeline { layout, pipeline }
    }

    fn bind_group_layout(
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

    /// Also returns the buffer of the uniforms, which has a slot for each variable.
    fn bind_group(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: &[Resource<'_>],
        paging: &[Paging],
    ) -> (wgpu::BindGroup, wgpu::Buffer) {
        let mut values = vec![0; resources.len() * UNIFORM_SLOT];
        let usage = wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST;
        let uniforms = self.create_buffer(values.len(), usage);

        let mut bindings = Vec::new();
        for ((resource, paging), offset) in
            resources.iter().zip(paging).zip((0..).step_by(UNIFORM_SLOT))
        {
            match resource {
                Resource::Storage(Pages { mirror: Some(view), .. }) if paging.is_mirrored => {
                    bindings.push(BindingResource::TextureView(view));
                }
                Resource::Storage(Pages { pages, .. }) => {
                    bindings.extend(pages.iter().map(|Page { buffer, bytes }| {
                        let size = NonZeroU64::new(bytes.end - bytes.start);
                        BindingResource::Buffer(BufferBinding { buffer, offset: bytes.start, size })
                    }));
                }
                Resource::Uniform(value) => {
                    values[offset..][..value.len()].copy_from_slice(value);
                    let (offset, size) = (offset as u64, NonZeroU64::new(UNIFORM_SLOT as u64));
                    let slot = BufferBinding { buffer: &uniforms, offset, size };
                    bindings.push(BindingResource::Buffer(slot));
                }
            }
        }
        self.queue.write_buffer(&uniforms, 0, &values);

        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        let entries: Vec<_> = (0..).zip(bindings).map(entry).collect();
        let descriptor = wgpu::BindGroupDescriptor { label: None, layout, entries: &entries };
        (self.device.create_bind_group(&descriptor), uniforms.clone())
    }
}
