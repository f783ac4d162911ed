//! What a step is: a shader, its twin, and the values and buffers that both are given.
//!
//! [`kernel!`] turns one list of fields into a `Step`, which the host fills in, and a `Twin`, which
//! has the same fields as an invocation sees them. A field's type says how it is bound:
//!
//! | Field of `Step` | Field of `Twin` | Declaration in WGSL |
//! |---|---|---|
//! | `T`, a [`Record`] | `T` | `var<uniform> name: T;` |
//! | `&Buffer<T>` | [`Reader`] | `var<storage> name: array<T>;` |
//! | `&mut Buffer<T>` | [`Writer`] | `var<storage, read_write> name: array<T>;` |
//! | a [`bindings!`] struct | its twin | those of its shader file |
//! | a [`Library`] | `()` | none: it only chooses files |

use std::marker::PhantomData;

use bytemuck::Pod;

use super::Buffer;
use super::gpu::Pages;
use super::view::{Reader, Unwatched, Watch, Writer};

/// A plain value made of whole words, laid out alike in Rust and WGSL.
pub(crate) trait Record: Pod + Send + Sync {
    /// The name and byte offset of each field, if it is a struct.
    const FIELDS: Fields = &[];
}

/// The name and byte offset of each field of a struct.
type Fields = &'static [(&'static str, usize)];

impl Record for u32 {}
impl Record for [u32; 2] {}
impl Record for [f64; 2] {}

/// How a shader reaches a variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Uniform,
    Read,
    Write,
}

/// A variable that a shader declares and a step supplies.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Variable {
    pub(crate) name: &'static str,
    pub(crate) access: Access,
    pub(crate) item_bytes: usize,
    #[cfg_attr(not(test), expect(dead_code, reason = "only the layout test reads it"))]
    pub(crate) fields: Fields,
}

/// The files and the variables of a shader.
#[derive(Debug, Default)]
pub(crate) struct Signature {
    /// Paths under `shaders/`, without the extension. The linker adds the files that they include.
    pub(crate) files: Vec<&'static str>,
    pub(crate) variables: Vec<Variable>,
}

impl Signature {
    pub(crate) fn of<B: Bind>() -> Self {
        let mut signature = Self::default();
        B::declare("", &mut signature);
        signature
    }

    #[inline(never)]
    pub(crate) fn include(&mut self, file: &'static str) {
        if !self.files.contains(&file) {
            self.files.push(file);
        }
    }

    pub(crate) fn declare<T: Record>(&mut self, name: &'static str, access: Access) {
        self.add(name, access, size_of::<T>(), T::FIELDS);
    }

    #[inline(never)]
    fn add(&mut self, name: &'static str, access: Access, item_bytes: usize, fields: Fields) {
        self.variables.push(Variable { name, access, item_bytes, fields });
    }
}

/// What a GPU binds to one [`Variable`].
pub(crate) enum Resource<'a> {
    Uniform(&'a [u8]),
    Storage(&'a Pages),
}

/// Out of line, so that no kernel has a copy of the code that grows a vector.
#[inline(never)]
fn append<'r>(resources: &mut Vec<Resource<'r>>, resource: Resource<'r>) {
    resources.push(resource);
}

/// A step as a GPU needs it. It has no type parameter, so that the code that runs steps on a GPU is
/// compiled once, and not once for each kernel.
pub(crate) struct ShaderCall<'a> {
    pub(crate) name: &'static str,
    pub(crate) signature: fn() -> Signature,
    pub(crate) resources: Vec<Resource<'a>>,
}

impl<'a> ShaderCall<'a> {
    pub(crate) fn of<K: Kernel>(step: &'a K) -> Self {
        let mut resources = Vec::new();
        step.resources(&mut resources);
        Self { name: K::NAME, signature: Signature::of::<K>, resources }
    }
}

/// Supplies the watch for a buffer, given its name, its address and its length.
pub(crate) type Watcher<'w, W> = dyn FnMut(&'static str, usize, u32) -> W + 'w;

/// Something that a step can be given.
pub(crate) trait Bind: Sized {
    /// How an invocation of the twin sees it.
    type View<W: Watch>: Sync;

    fn declare(name: &'static str, signature: &mut Signature);

    /// Appends one resource for each variable that [`Self::declare`] declares.
    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>);

    fn view<W: Watch>(self, name: &'static str, watcher: &mut Watcher<'_, W>) -> Self::View<W>;

    /// The view for rayon.
    fn unwatched(self) -> Self::View<Unwatched> {
        self.view("", &mut |_, _, _| Unwatched)
    }
}

/// A step with all its arguments.
pub(crate) trait Kernel: Bind {
    /// The name of its shader and of its twin's file.
    const NAME: &'static str;

    fn invoke<W: Watch>(twin: &Self::View<W>, id: u32);
}

impl<T: Record> Bind for T {
    type View<W: Watch> = T;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Uniform);
    }

    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Uniform(bytemuck::bytes_of(self)));
    }

    fn view<W: Watch>(self, _: &'static str, _: &mut Watcher<'_, W>) -> T {
        self
    }
}

impl<'a, T: Record> Bind for &'a Buffer<T> {
    type View<W: Watch> = Reader<'a, T, W>;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Read);
    }

    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Storage(self.pages()));
    }

    fn view<W: Watch>(self, name: &'static str, watcher: &mut Watcher<'_, W>) -> Self::View<W> {
        Reader::new(self.host(), watcher(name, self.host().as_ptr().addr(), self.len()))
    }
}

impl<'a, T: Record> Bind for &'a mut Buffer<T> {
    type View<W: Watch> = Writer<'a, T, W>;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Write);
    }

    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Storage(self.pages()));
    }

    fn view<W: Watch>(self, name: &'static str, watcher: &mut Watcher<'_, W>) -> Self::View<W> {
        let watch = watcher(name, self.host().as_ptr().addr(), self.len());
        Writer::new(self.host_mut(), watch)
    }
}

/// A type that has a counterpart in a shader file.
pub(crate) trait HasShader {
    /// The file's path under `shaders/`, without the extension.
    const SHADER: &'static str;
}

/// An argument that only adds the file of `T` to a shader. It is how a kernel is made generic.
#[derive(Clone, Copy)]
pub(crate) struct Library<T>(PhantomData<T>);

impl<T> Library<T> {
    pub(crate) const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<T: HasShader> Bind for Library<T> {
    type View<W: Watch> = ();

    fn declare(_: &'static str, signature: &mut Signature) {
        signature.include(T::SHADER);
    }

    fn resources<'r>(&'r self, _: &mut Vec<Resource<'r>>) {}

    fn view<W: Watch>(self, _: &'static str, _: &mut Watcher<'_, W>) {}
}

/// Defines a struct that shaders share with Rust.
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

/// Defines arguments that several kernels share, their twin, and the shader file that declares them.
macro_rules! bindings {
    (
        $(#[$doc:meta])*
        struct $name:ident<$life:lifetime $(, $generic:ident: $bound:path)*> as $twin:ident
        in $file:literal {
            $($(#[$field_doc:meta])* $field:ident: $type:ty,)+
        }
    ) => {
        $(#[$doc])*
        pub(crate) struct $name<$life $(, $generic: $bound)*> {
            $($(#[$field_doc])* pub(crate) $field: $type,)+
        }

        /// The arguments as an invocation sees them.
        pub(crate) struct $twin<$life, $($generic: $bound,)* W: $crate::backend::view::Watch> {
            $(#[allow(dead_code, reason = "a library's view is empty")]
            pub(crate) $field: <$type as $crate::backend::step::Bind>::View<W>,)+
        }

        const _: () = {
            use $crate::backend::step::{Bind, Resource, Signature, Watcher};
            use $crate::backend::view::Watch;

            impl<$life $(, $generic: $bound)*> Bind for $name<$life $(, $generic)*> {
                type View<W: Watch> = $twin<$life, $($generic,)* W>;

                fn declare(_: &'static str, signature: &mut Signature) {
                    $(<$type>::declare(stringify!($field), signature);)+
                    signature.include($file);
                }

                fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
                    $(Bind::resources(&self.$field, resources);)+
                }

                fn view<W: Watch>(
                    self,
                    _: &'static str,
                    watcher: &mut Watcher<'_, W>,
                ) -> Self::View<W> {
                    $twin { $($field: Bind::view(self.$field, stringify!($field), watcher),)+ }
                }
            }
        };
    };
}

/// Defines the `Step` and the `Twin` of a shader. The caller writes `Twin::main(&self, id: u32)`.
macro_rules! kernel {
    (
        $shader:literal;
        struct Step<$life:lifetime $(, $generic:ident: $bound:path)*> { $($fields:tt)+ }
    ) => {
        $crate::backend::step::bindings! {
            /// The arguments as the host gives them.
            struct Step<$life $(, $generic: $bound)*> as Twin in $shader {
                $($fields)+
            }
        }

        impl<$life $(, $generic: $bound)*> $crate::backend::step::Kernel
            for Step<$life $(, $generic)*>
        {
            const NAME: &'static str = $shader;

            #[inline(always)]
            fn invoke<W: $crate::backend::view::Watch>(twin: &Self::View<W>, id: u32) {
                twin.main(id);
            }
        }

        #[cfg(test)]
        $crate::kernels::tests::catalog::register!($shader $(, $generic)*);
    };
}

pub(crate) use bindings;
pub(crate) use kernel;
pub(crate) use record;
