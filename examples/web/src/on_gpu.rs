//! A frame on WebGPU: one pass moves the points, a `LocatePass` locates them, and a third draws them.
//! Nothing leaves the GPU.

use geocascade::embed::{LocatePass, PointBuffer};
use geocascade::wgpu::util::{BufferInitDescriptor, DeviceExt};
use geocascade::wgpu::{self, BufferUsages, CurrentSurfaceTexture};
use geocascade::{Backend, Locator, Map};
use wasm_bindgen::JsError;
use web_sys::HtmlCanvasElement;

use crate::Result;
use crate::scene::{SIZE, scattered};

pub const POINTS: u32 = 1_000_000;
const POINT_BYTES: u64 = 16;

pub struct OnGpu {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    pub points: wgpu::Buffer,
    pub answers: wgpu::Buffer,
    backend: Backend,
    surface: wgpu::Surface<'static>,
    advance: wgpu::ComputePipeline,
    bindings: wgpu::BindGroup,
    locate: Option<LocatePass>,
    draw: wgpu::RenderPipeline,
}

impl OnGpu {
    pub async fn new(canvas: HtmlCanvasElement) -> Result<Self> {
        let instance = wgpu::Instance::default();
        let adapter = instance.request_adapter(&Default::default()).await?;
        let (device, queue) = adapter.request_device(&Default::default()).await?;
        let [width, height] = SIZE;
        let surface = instance.create_surface(wgpu::SurfaceTarget::Canvas(canvas))?;
        let config = surface.get_default_config(&adapter, width, height);
        let config = config.ok_or(JsError::new("the adapter cannot draw to the canvas"))?;
        surface.configure(&device, &config);

        let buffer = |contents: &[u8]| {
            let usage = BufferUsages::STORAGE | BufferUsages::VERTEX | BufferUsages::COPY_SRC;
            device.create_buffer_init(&BufferInitDescriptor { label: None, contents, usage })
        };
        let points = buffer(bytemuck::cast_slice(&scattered(POINTS)));
        let answers = buffer(&vec![0; 4 * POINTS as usize]);

        let size = format!("const SIZE = vec2({width}f, {height}f);\n");
        let source = wgpu::ShaderSource::Wgsl((size + include_str!("points.wgsl")).into());
        let module =
            device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
        let advance = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: None,
            module: &module,
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
        let bindings = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &advance.get_bind_group_layout(0),
            entries: &[wgpu::BindGroupEntry { binding: 0, resource: points.as_entire_binding() }],
        });
        let draw = draw_pipeline(&device, &module, config.format);
        let backend = Backend::from_device(device.clone(), queue.clone());
        Ok(Self {
            device,
            queue,
            points,
            answers,
            backend,
            surface,
            advance,
            bindings,
            locate: None,
            draw,
        })
    }

    pub fn is_hardware(&self) -> bool {
        self.backend.adapter().is_some_and(|adapter| adapter.is_hardware())
    }

    pub fn set_map(&mut self, map: &Map) -> Result {
        let locator = Locator::new(&self.backend, map)?;
        let points = PointBuffer::f32(self.points.slice(..), POINTS).stride(POINT_BYTES);
        self.locate = Some(LocatePass::new(&locator, &points, self.answers.slice(..))?);
        Ok(())
    }

    pub async fn frame(&self) -> Result {
        let (CurrentSurfaceTexture::Success(frame) | CurrentSurfaceTexture::Suboptimal(frame)) =
            self.surface.get_current_texture()
        else {
            return Err(JsError::new("the canvas was lost"));
        };
        let mut encoder = self.device.create_command_encoder(&Default::default());

        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&self.advance);
        pass.set_bind_group(0, &self.bindings, &[]);
        pass.dispatch_workgroups(POINTS.div_ceil(256), 1, 1);
        drop(pass);

        self.locate.as_ref().ok_or(JsError::new("there is no map"))?.record(&mut encoder);

        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &frame.texture.create_view(&Default::default()),
                depth_slice: None,
                resolve_target: None,
                ops: Default::default(),
            })],
            ..Default::default()
        });
        pass.set_pipeline(&self.draw);
        pass.set_vertex_buffer(0, self.points.slice(..));
        pass.set_vertex_buffer(1, self.answers.slice(..));
        pass.draw(0..POINTS, 0..1);
        drop(pass);

        self.queue.submit([encoder.finish()]);
        self.queue.present(frame);
        // The rate on the page counts only frames that the GPU has finished.
        let (sender, done) = futures::channel::oneshot::channel();
        self.queue.on_submitted_work_done(move || _ = sender.send(()));
        Ok(done.await?)
    }
}

/// Draws each point as a pixel, whose light adds to that of any others there.
fn draw_pipeline(
    device: &wgpu::Device,
    module: &wgpu::ShaderModule,
    format: wgpu::TextureFormat,
) -> wgpu::RenderPipeline {
    let [position, answer] =
        [wgpu::vertex_attr_array![0 => Float32x2], wgpu::vertex_attr_array![1 => Uint32]];
    let buffers = [(POINT_BYTES, &position), (4, &answer)].map(|(array_stride, attributes)| {
        Some(wgpu::VertexBufferLayout { array_stride, step_mode: Default::default(), attributes })
    });
    let dst_factor = wgpu::BlendFactor::OneMinusSrc;
    let lighten = wgpu::BlendComponent { dst_factor, ..wgpu::BlendComponent::REPLACE };
    let blend = Some(wgpu::BlendState { color: lighten, alpha: lighten });
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &buffers,
        },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(wgpu::ColorTargetState { blend, ..format.into() })],
        }),
        primitive: wgpu::PrimitiveState {
            topology: wgpu::PrimitiveTopology::PointList,
            ..Default::default()
        },
        depth_stencil: None,
        multisample: Default::default(),
        multiview_mask: None,
        cache: None,
    })
}
