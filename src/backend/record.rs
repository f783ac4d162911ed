//! The plain values that Rust and WGSL share.

use bytemuck::Pod;

/// A plain value made of whole 32-bit words, laid out alike in Rust and WGSL.
pub(crate) trait Record: Pod + Send + Sync {
    /// The name and byte offset of each field, if it is a struct. A test compares them with those of
    /// the struct in the shader.
    const FIELDS: &'static [(&'static str, usize)] = &[];
}

impl Record for u32 {}
impl Record for [u32; 2] {}
impl Record for [u32; 4] {}
impl Record for [f64; 2] {}

/// Defines a struct that shaders share with Rust, and makes it a [`Record`].
macro_rules! record {
    ($(#[$doc:meta])* struct $name:ident { $($(#[$field_doc:meta])* $field:ident: $type:ty,)+ }) => {
        $(#[$doc])*
        #[repr(C)]
        #[derive(Debug, Clone, Copy, Default, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
        pub(crate) struct $name {
            $($(#[$field_doc])* pub(crate) $field: $type,)+
        }

        impl $crate::backend::step::Record for $name {
            const FIELDS: &'static [(&'static str, usize)] =
                &[$((stringify!($field), std::mem::offset_of!($name, $field))),+];
        }
    };
}

pub(crate) use record;
