//! Binds a step's arguments to its pipeline, for our own batch or for a caller's command encoder.

use std::num::NonZeroU64;

use wgpu::{BindingResource, BufferBinding, BufferUsages};

use super::Gpu;
use super::batch::BoundPipeline;
use super::link::{self, Paging};
use super::memory::{Page, Pages, create_buffer};
use super::pipeline::{Pipeline, Shader};
use super::signature::{Resource, ShaderCall, Signature};
use crate::error::{Error, GpuFault, Result};

/// Whether a shader reads an array from its mirror, where it has one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mirrors {
    Used,
    Ignored,
}

/// A step with its pipeline and its bind group, which a caller can record any number of times.
pub(crate) struct Dispatch {
    bound: BoundPipeline,
    uniforms: wgpu::Buffer,
    /// The name of each uniform, and its offset in `uniforms`.
    offsets: Vec<(&'static str, u64)>,
}

impl Dispatch {
    pub(crate) fn record(&self, encoder: &mut wgpu::CommandEncoder) {
        self.bound.record(&mut encoder.begin_compute_pass(&Default::default()));
    }

    /// Records a copy of one word of `source` into the uniform that has this name, if there is one.
    pub(crate) fn load_uniform(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        name: &str,
        source: &wgpu::Buffer,
        offset: u64,
    ) {
        if let Some(&(_, place)) = self.offsets.iter().find(|(known, _)| *known == name) {
            encoder.copy_buffer_to_buffer(source, offset, &self.uniforms, place, 4);
        }
    }
}

/// The size of a uniform's binding. OpenGL pads a block of uniforms to a multiple of 16 bytes.
fn uniform_bytes(value: &[u8]) -> usize {
    value.len().next_multiple_of(16)
}

impl Gpu {
    /// Adds a step of `count` invocations, teams or tiles to the batch. Teams take so many `rounds`.
    pub(in crate::backend) fn run(&self, count: u32, rounds: u32, call: ShaderCall) -> Result<()> {
        let (shader, resources) = (self.shader_of(&call), call.resources(&count));
        let workgroups = self.folded_workgroups(&shader, count)?;
        let paging = self.paging(shader.name, &shader.signature, &resources, Mirrors::Used)?;
        let Pipeline { layout, pipeline } = self.pipeline(&shader, &paging)?;

        let factors =
            [workgroups[0], workgroups[1], shader.signature.entry.workgroup_size(), rounds];
        let work = factors.into_iter().map(u64::from).product();
        let mut batch = self.batch_for(work, self.room_for_uniforms(&resources))?;
        let offsets = self.append_uniforms(&resources, &mut batch.host_data);
        let uniforms = (&self.host_data, &offsets[..]);
        let bind_group =
            self.checked(|| self.bind_group(&layout, &resources, &paging, uniforms))?;
        batch.dispatch(BoundPipeline { pipeline, bind_group, workgroups });
        Ok(())
    }

    /// See [`Self::prepare`].
    pub(in crate::backend) fn prepare_call(
        &self,
        count: u32,
        call: ShaderCall,
    ) -> Result<Dispatch> {
        let (shader, resources) = (self.shader_of(&call), call.resources(&count));
        let workgroups = self.folded_workgroups(&shader, count)?;
        let paging = self.paging(shader.name, &shader.signature, &resources, Mirrors::Used)?;
        let Pipeline { layout, pipeline } = self.pipeline(&shader, &paging)?;
        let (bind_group, uniforms, offsets) = self.bind_for_caller(&layout, &resources, &paging)?;

        let variables = shader.signature.variables.iter().zip(&resources);
        let uniform_variables = variables.filter(|(_, it)| matches!(it, Resource::Uniform(_)));
        let offsets = uniform_variables.map(|(variable, _)| variable.name).zip(offsets).collect();
        Ok(Dispatch {
            bound: BoundPipeline { pipeline, bind_group, workgroups },
            uniforms,
            offsets,
        })
    }

    /// Links files that have no entry point for use in `group` of a caller's shader, and binds them. All
    /// earlier steps are submitted, so that they come before whatever the caller submits.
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
        let layout = self.checked(|| self.bind_group_layout(signature, &paging, visibility))?;
        let (bind_group, ..) = self.bind_for_caller(&layout, resources, &paging)?;
        Ok((link::link(signature, &paging, group), layout, bind_group))
    }

    /// A bind group that stays valid for as long as a caller keeps it. Its uniforms have a buffer of
    /// their own, which is returned too, with the offset of each.
    fn bind_for_caller(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: &[Resource<'_>],
        paging: &[Paging],
    ) -> Result<(wgpu::BindGroup, wgpu::Buffer, Vec<u64>)> {
        self.flush()?;
        for resource in resources {
            if let Resource::Storage(array) = resource {
                array.keep_from_pools();
            }
        }
        let mut values = Vec::new();
        let offsets = self.append_uniforms(resources, &mut values);
        self.checked(|| {
            let usage = BufferUsages::UNIFORM | BufferUsages::COPY_DST;
            let uniforms = create_buffer(&self.device, values.len().max(4) as u64, usage);
            self.queue.write_buffer(&uniforms, 0, &values);
            (self.bind_group(layout, resources, paging, (&uniforms, &offsets)), uniforms, offsets)
        })
    }

    /// The workgroups for `count` invocations, teams or tiles. Too many for one dimension are folded
    /// into rows, and the entry point skips those that the last row has too many.
    fn folded_workgroups(&self, shader: &Shader, count: u32) -> Result<[u32; 2]> {
        let total = shader.signature.entry.workgroups(count);
        let limit = self.limits.max_compute_workgroups_per_dimension.max(1);
        let rows = total.div_ceil(limit).max(1);
        if rows > limit {
            let detail = format!("{} needs {total} workgroups, of {limit} squared", shader.name);
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        Ok([total.div_ceil(rows), rows])
    }

    /// How each variable is bound. It fails if the pages of all arrays are more than a shader may bind.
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
            if array.is_mirrored() && mirrors == Mirrors::Used {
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

    /// The most bytes that [`Self::append_uniforms`] appends, with the padding before each uniform.
    fn room_for_uniforms(&self, resources: &[Resource<'_>]) -> usize {
        let alignment = self.limits.min_uniform_buffer_offset_alignment as usize;
        let room = |resource: &Resource<'_>| match resource {
            Resource::Uniform(value) => alignment + uniform_bytes(value),
            Resource::Storage(_) => 0,
        };
        resources.iter().map(room).sum()
    }

    /// Appends the value of each uniform to `data` at an aligned offset, and returns the offsets.
    fn append_uniforms(&self, resources: &[Resource<'_>], data: &mut Vec<u8>) -> Vec<u64> {
        let alignment = self.limits.min_uniform_buffer_offset_alignment as usize;
        let mut offsets = Vec::new();
        for resource in resources {
            let Resource::Uniform(value) = resource else { continue };
            let offset = data.len().next_multiple_of(alignment);
            data.resize(offset + uniform_bytes(value), 0);
            data[offset..][..value.len()].copy_from_slice(value);
            offsets.push(offset as u64);
        }
        offsets
    }

    /// The last argument is the buffer that holds the uniforms, and the offset of each.
    fn bind_group(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: &[Resource<'_>],
        paging: &[Paging],
        (uniforms, offsets): (&wgpu::Buffer, &[u64]),
    ) -> wgpu::BindGroup {
        let (mut entries, mut offsets) = (Vec::with_capacity(resources.len()), offsets.iter());
        let mut bind = |resource| {
            entries.push(wgpu::BindGroupEntry { binding: entries.len() as u32, resource });
        };
        let slice = |buffer, offset, bytes| {
            BindingResource::Buffer(BufferBinding { buffer, offset, size: NonZeroU64::new(bytes) })
        };
        for (resource, paging) in resources.iter().zip(paging) {
            match resource {
                Resource::Storage(Pages { mirror: Some(view), .. }) if paging.is_mirrored => {
                    bind(BindingResource::TextureView(&view.item));
                }
                Resource::Storage(Pages { pages, .. }) => {
                    for Page { buffer, bytes, .. } in pages {
                        bind(slice(buffer, bytes.start, bytes.end - bytes.start));
                    }
                }
                Resource::Uniform(value) => {
                    let offset = *offsets.next().expect("each uniform has an offset");
                    bind(slice(uniforms, offset, uniform_bytes(value) as u64));
                }
            }
        }
        let descriptor = wgpu::BindGroupDescriptor { label: None, layout, entries: &entries };
        self.device.create_bind_group(&descriptor)
    }
}
