//! Paints a map with no triangulation: a fragment shader calls `locate` for each pixel.
//!
//! `cargo run --release --example paint_map [MAP]` writes `paint_map.png`.

mod support;

use geocascade::embed::LocateShader;
use geocascade::{Locator, wgpu};
use support::headless::App;
use support::{Result, View};

const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;

fn main() -> Result {
    let (app, map) = (App::open(wgpu::Limits::default())?, support::map()?);
    let view = View::of(&map)?;

    let locator = Locator::new(&app.backend(), &map)?;
    let locate = LocateShader::new(&locator, 0, wgpu::ShaderStages::FRAGMENT)?;
    let source = [locate.source(), &view.wgsl(), include_str!("paint_map.wgsl")].concat();
    let pipeline = pipeline(&app, &app.shader(&source), locate.layout());

    let pixels = render(&app, view.size, |pass| {
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, locate.bind_group(), &[]);
        pass.draw(0..3, 0..1);
    })?;
    support::save_png("paint_map", view.size, &pixels)?;

    // Away from the dark borders, a pixel is white just where the host finds no polygon.
    let centre = |i: u32| [i % view.size[0], i / view.size[0]].map(|it| it as f32 + 0.5);
    let point =
        |[x, y]: [f32; 2]| [view.corner[0] + view.pixel * x, view.corner[1] - view.pixel * y];
    let points: Vec<_> = (0..pixels.len() as u32).map(centre).map(point).collect();
    let found = Locator::new(&geocascade::Backend::cpu(), &map)?.locate(&points)?;
    let is_right = |pixel: [u8; 4], is_outside| pixel[0] < 60 || (pixel == [255; 4]) == is_outside;
    let wrong = pixels.iter().zip(found).filter(|(it, at)| !is_right(**it, at.polygon().is_none()));
    // A shader may round a pixel's coordinates otherwise than the host does.
    assert!(wrong.count() < pixels.len() / 10_000 + 1 && pixels.iter().any(|it| it[0] > 60));
    Ok(())
}

fn pipeline(
    app: &App,
    module: &wgpu::ShaderModule,
    locate: &wgpu::BindGroupLayout,
) -> wgpu::RenderPipeline {
    let layout = app.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
        bind_group_layouts: &[Some(locate)],
        ..Default::default()
    });
    app.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: Some(&layout),
        vertex: wgpu::VertexState {
            module,
            entry_point: Some("cover"),
            compilation_options: Default::default(),
            buffers: &[],
        },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: Some("paint"),
            compilation_options: Default::default(),
            targets: &[Some(FORMAT.into())],
        }),
        primitive: Default::default(),
        depth_stencil: None,
        multisample: Default::default(),
        multiview_mask: None,
        cache: None,
    })
}

/// Draws to a texture in place of a window, and returns its pixels.
fn render(
    app: &App,
    [width, height]: [u32; 2],
    draw: impl FnOnce(&mut wgpu::RenderPass),
) -> Result<Vec<[u8; 4]>> {
    let texture = app.device.create_texture(&wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format: FORMAT,
        usage: wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC,
        view_formats: &[],
    });
    let buffer = &app.buffer(&vec![0_u32; (width * height) as usize]);
    app.submit(|encoder| {
        draw(&mut encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &texture.create_view(&Default::default()),
                depth_slice: None,
                resolve_target: None,
                ops: Default::default(),
            })],
            ..Default::default()
        }));
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(4 * width), ..Default::default() };
        let target = wgpu::TexelCopyBufferInfo { buffer, layout };
        encoder.copy_texture_to_buffer(texture.as_image_copy(), target, texture.size());
    });
    app.read(buffer)
}
