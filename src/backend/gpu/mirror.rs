//! *Mirrors*: copies of arrays in textures, which software adapters read faster.
//!
//! Mesa's drivers load from a storage buffer one lane and one word at a time, with a stall for
//! each, but from a texture for all lanes at once. The linker rewrites the loads, so a shader does
//! not know which it has.

use std::sync::Arc;

use wgpu::{Extent3d, TextureFormat, TextureUsages};

use super::Gpu;
use super::batch::transfer_work;
use super::memory::Pages;
use super::pool::{FirstWrite, Pooled};
use crate::error::Result;

/// The most memory that is kept in idle textures of each format.
pub(super) const IDLE_BYTES: u64 = 32 << 20;

/// The items in a row of the texture: the widest that even downlevel devices promise.
const ROW_LEN: u32 = 2048;

/// The most mirrored arrays that one step is given.
const MAX_MIRRORS: u32 = 3;

/// The format for items of so many bytes, and its name in WGSL.
fn format_of(item_bytes: usize) -> (TextureFormat, &'static str) {
    match item_bytes {
        4 => (TextureFormat::R32Uint, "r32uint"),
        _ => (TextureFormat::Rgba32Uint, "rgba32uint"),
    }
}

/// A mirror is bound as a storage texture. A sampled one has levels of detail, which Mesa would look
/// up for each lane.
pub(super) fn binding(item_bytes: usize) -> wgpu::BindingType {
    wgpu::BindingType::StorageTexture {
        access: wgpu::StorageTextureAccess::ReadOnly,
        format: format_of(item_bytes).0,
        view_dimension: wgpu::TextureViewDimension::D2,
    }
}

/// The declaration of a mirrored array, and the function `load_NAME`.
pub(super) fn declaration(binding: &str, name: &str, item: &str, item_bytes: usize) -> String {
    let place = format!("vec2(i % {ROW_LEN}u, i / {ROW_LEN}u)");
    let (format, part) = (format_of(item_bytes).1, if item_bytes == 4 { ".x" } else { "" });
    format!(
        "{binding} var {name}: texture_storage_2d<{format}, read>;\n\
        fn load_{name}(i: u32) -> {item} {{ return textureLoad({name}, {place}){part}; }}\n"
    )
}

impl Gpu {
    /// Gives a mirror to an array of `len` items that are `u32` or `vec4<u32>`. It gets none if it does
    /// not fit in one binding and one texture.
    pub(in crate::backend) fn mirror(
        &self,
        array: &mut Pages,
        len: u32,
        item_bytes: u32,
    ) -> Result<()> {
        let rows = len.div_ceil(ROW_LEN);
        let fits = len > 0
            && ROW_LEN.max(rows) <= self.limits.max_texture_dimension_2d
            && self.limits.max_storage_textures_per_shader_stage >= MAX_MIRRORS;
        let ([page], true) = (&array.pages[..], fits) else { return Ok(()) };
        let view = self.texture_with_rows(rows, item_bytes)?;

        let (buffer, start) = (page.buffer.clone(), page.bytes.start);
        let texture = view.item.texture().clone();
        let (whole_rows, row_bytes) = (len / ROW_LEN, ROW_LEN * item_bytes);
        let parts = [(0, extent(ROW_LEN, whole_rows)), (whole_rows, extent(len % ROW_LEN, 1))];
        self.batch_for(transfer_work(page.bytes.end - start), 0)?.transfer(move |encoder| {
            for (y, size) in parts.into_iter().filter(|(_, it)| it.width * it.height > 0) {
                let layout = wgpu::TexelCopyBufferLayout {
                    offset: start + u64::from(y * row_bytes),
                    bytes_per_row: Some(row_bytes),
                    rows_per_image: None,
                };
                let origin = wgpu::Origin3d { x: 0, y, z: 0 };
                encoder.copy_buffer_to_texture(
                    wgpu::TexelCopyBufferInfo { buffer: &buffer, layout },
                    wgpu::TexelCopyTextureInfo { origin, ..texture.as_image_copy() },
                    size,
                );
            }
        });
        array.mirror = Some(Arc::new(view));
        Ok(())
    }

    /// A texture of at least so many rows. wgpu clears a new one first, which an idle one is spared.
    fn texture_with_rows(&self, rows: u32, item_bytes: u32) -> Result<Pooled<wgpu::TextureView>> {
        let pool = &self.mirror_pools[usize::from(item_bytes != 4)];
        let bytes = u64::from(rows * ROW_LEN) * u64::from(item_bytes);
        if let Some(view) = pool.take(bytes, FirstWrite::InOrder) {
            return Ok(view);
        }
        let descriptor = wgpu::TextureDescriptor {
            label: Some("geocascade"),
            size: extent(ROW_LEN, rows),
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: format_of(item_bytes as usize).0,
            usage: TextureUsages::STORAGE_BINDING | TextureUsages::COPY_DST,
            view_formats: &[],
        };
        let create = || self.device.create_texture(&descriptor).create_view(&Default::default());
        Ok(pool.adopt(self.checked(create)?, bytes))
    }
}

fn extent(width: u32, height: u32) -> Extent3d {
    Extent3d { width, height, depth_or_array_layers: 1 }
}

#[cfg(test)]
mod tests {
    use super::ROW_LEN;
    use crate::kernels::primitives::gather;
    use crate::test_support::backends;

    #[test]
    fn a_step_reads_the_same_from_a_mirror() {
        let Some(gpu) = backends::gpu() else { return };
        for len in [1, ROW_LEN - 1, ROW_LEN, ROW_LEN + 1, 3 * ROW_LEN + 7] {
            let items = Vec::from_iter((0..len).map(|i| i.wrapping_mul(0x9e37_79b9)));
            let table = &gpu.upload(items.clone()).unwrap().mirrored(&gpu).unwrap();
            let copies = if gpu.adapter().unwrap().is_hardware() { 1 } else { 2 };
            assert_eq!(table.bytes(), copies * size_of_val(&items[..]));

            let indexes = &gpu.upload((0..len).rev().collect()).unwrap();
            let mut gathered = gpu.zeroed(len).unwrap();
            gpu.run(len, gather::Step { table, indexes, gathered: &mut gathered }).unwrap();
            assert!(gpu.download(gathered).unwrap().iter().rev().eq(&items));
        }
    }
}
