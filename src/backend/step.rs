//! What a step is: a shader, its twin, and the values and buffers that both are given.
//!
//! [`kernel!`] turns one list of fields into two structs. The host fills in a `Step`, and an
//! invocation of the twin sees the same fields as a `Twin`. A field's type says how it is bound:
//!
//! | Field of `Step` | Field of `Twin` | Declaration in WGSL |
//! |---|---|---|
//! | `T`, a [`Record`] | `T` | `var<uniform> name: T;` |
//! | `&Buffer<T>` | [`Reader`] | `var<storage> name: array<T>;` |
//! | `&mut Buffer<T>` | [`Writer`] | `var<storage, read_write> name: array<T>;` |
//! | a [`bindings!`] struct | its twin | those of its shader file |
//! | a [`Library`] | `()` | none: it only chooses files |
//!
//! What is generic here is compiled once for each of some hundreds of kernels. So it does no more
//! than to list a step's arguments, and hands them to functions that have no type parameter.

use std::marker::PhantomData;
use std::ops::Range;

use super::buffer::Buffer;
use super::gpu::signature::Arguments;
pub(crate) use super::gpu::signature::{Access, Entry, Resource, ShaderCall, Signature};
pub(crate) use super::record::{Record, record};
use super::view::{Reader, Unwatched, Watch, Writer};

/// An argument of a step, or a group of arguments.
pub(crate) trait Bind: Sized {
    /// How an invocation of the twin sees it.
    type View<W: Watch>: Sync;

    /// Adds its variables and its shader files to `signature`. `name` is that of its field.
    fn declare(name: &'static str, signature: &mut Signature);

    /// Appends one resource for each variable that [`Self::declare`] declares, in the same order.
    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>);

    /// The view for a twin, whose accesses to each buffer are reported to a watch from `source`.
    fn view<W: Watch>(self, name: &'static str, source: W::Source) -> Self::View<W>;

    /// The view for rayon, where nothing watches the accesses.
    fn unwatched(self) -> Self::View<Unwatched> {
        self.view::<Unwatched>("", ())
    }
}

/// A step with all its arguments.
pub(crate) trait Kernel: Bind {
    /// The path of its shader under `shaders/` and of its twin under `kernels/`, with no extension.
    const NAME: &'static str;

    /// Runs one invocation of the twin.
    fn invoke<W: Watch>(twin: &Self::View<W>, id: u32);
}

/// A step in which each workgroup takes one *tile* of an array through workgroup memory. It is a
/// form of some plain kernel that is tuned for hardware GPUs, so it has no twin of its own.
pub(crate) trait TiledKernel: Bind {
    /// The path of its shader under `shaders/`, with no extension.
    const NAME: &'static str;
}

/// A twin with its arguments, behind which rayon and the PRAM need not know the kernel's type.
pub(super) trait Invoke: Sync {
    /// Runs the invocations with these ids, in order.
    fn invoke_range(&self, ids: Range<u32>);
}

pub(super) struct Invoker<K: Kernel, W: Watch>(pub(super) K::View<W>);

impl<K: Kernel, W: Watch> Invoke for Invoker<K, W> {
    fn invoke_range(&self, Range { start: mut id, end }: Range<u32>) {
        // A `for` loop would give the compiler more to simplify, for each kernel.
        while id < end {
            K::invoke(&self.0, id);
            id += 1;
        }
    }
}

/// The resources of a step, behind which a GPU need not know the kernel's type.
impl<B: Bind> Arguments for B {
    fn append_to<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        self.resources(resources);
    }
}

impl Signature {
    /// The files and variables of a kernel, or of a group of arguments.
    pub(crate) fn of<B: Bind>() -> Self {
        Self::declared_by(B::declare, Entry::Invocation)
    }

    /// The same for a tiled kernel, which has an entry point of its own.
    #[cfg(test)]
    pub(crate) fn of_tiled<K: TiledKernel>() -> Self {
        Self::declared_by(K::declare, Entry::Tile)
    }
}

impl<'a> ShaderCall<'a> {
    #[inline(always)]
    pub(super) fn of<K: Kernel>(step: &'a K) -> Self {
        Self { name: K::NAME, declare: K::declare, entry: Entry::Invocation, arguments: step }
    }

    pub(super) fn of_tiled<K: TiledKernel>(step: &'a K) -> Self {
        Self { name: K::NAME, declare: K::declare, entry: Entry::Tile, arguments: step }
    }
}

/// It is not inlined, so that no kernel has its own copy of the code that grows a vector.
#[inline(never)]
fn append<'r>(resources: &mut Vec<Resource<'r>>, resource: Resource<'r>) {
    resources.push(resource);
}

impl<T: Record> Bind for T {
    type View<W: Watch> = T;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Uniform);
    }

    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Uniform(bytemuck::bytes_of(self)));
    }

    fn view<W: Watch>(self, _: &'static str, _: W::Source) -> T {
        self
    }
}

// The methods for buffers are not inlined, so that all kernels share one copy for each type of item.
impl<'a, T: Record> Bind for &'a Buffer<T> {
    type View<W: Watch> = Reader<'a, T, W>;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Read);
    }

    #[inline(never)]
    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Storage(self.pages()));
    }

    #[inline(never)]
    fn view<W: Watch>(self, name: &'static str, source: W::Source) -> Self::View<W> {
        Reader::new(self.host(), W::new(source, name, self.host().as_ptr().addr(), self.len()))
    }
}

impl<'a, T: Record> Bind for &'a mut Buffer<T> {
    type View<W: Watch> = Writer<'a, T, W>;

    fn declare(name: &'static str, signature: &mut Signature) {
        signature.declare::<T>(name, Access::Write);
    }

    #[inline(never)]
    fn resources<'r>(&'r self, resources: &mut Vec<Resource<'r>>) {
        append(resources, Resource::Storage(self.pages()));
    }

    #[inline(never)]
    fn view<W: Watch>(self, name: &'static str, source: W::Source) -> Self::View<W> {
        let watch = W::new(source, name, self.host().as_ptr().addr(), self.len());
        Writer::new(self.host_mut(), watch)
    }
}

/// A type that has a counterpart in a shader file.
pub(crate) trait HasShader {
    /// The file's path under `shaders/`, without the extension.
    const SHADER: &'static str;
}

/// An argument that binds nothing, and only adds the file of `T` to the shader. WGSL has no generics,
/// so a generic shader uses names, such as `Item` and `precedes`, that this file defines.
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

    fn view<W: Watch>(self, _: &'static str, _: W::Source) {}
}

/// Defines a group of arguments that several kernels share, and the struct as which a twin sees them.
/// The shader file that is named declares the same variables.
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
            use $crate::backend::step::{Bind, Resource, Signature};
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
                    source: W::Source,
                ) -> Self::View<W> {
                    $twin { $($field: Bind::view::<W>(self.$field, stringify!($field), source),)+ }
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

/// Defines the `Step` of a [`TiledKernel`]. Each one is also listed in `kernels/tests/catalog.rs`.
macro_rules! tiled_kernel {
    (
        $shader:literal;
        struct Step<$life:lifetime $(, $generic:ident: $bound:path)*> { $($fields:tt)+ }
    ) => {
        $crate::backend::step::bindings! {
            /// The arguments as the host gives them.
            struct Step<$life $(, $generic: $bound)*> as View in $shader {
                $($fields)+
            }
        }

        impl<$life $(, $generic: $bound)*> $crate::backend::step::TiledKernel
            for Step<$life $(, $generic)*>
        {
            const NAME: &'static str = $shader;
        }
    };
}

pub(crate) use bindings;
pub(crate) use kernel;
pub(crate) use tiled_kernel;
