//! Point location inside a graphics app: on its device, between its buffers, and in its shaders.
//!
//! Build a [`Locator`](crate::Locator) on [`Backend::from_device`](crate::Backend::from_device).
//! Then either record a [`LocatePass`] each frame, or call `locate(point)` from your own WGSL through
//! a [`LocateShader`].

mod buffers;
mod pass;
mod shader;
mod tables;

pub use buffers::PointBuffer;
pub use pass::LocatePass;
pub use shader::LocateShader;
