//! What a shader is made of and what it binds, in a form that has no type parameter.

use super::memory::Pages;
use crate::backend::record::Record;

/// How a shader reaches a variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Uniform,
    Read,
    Write,
}

/// The name and byte offset of each field of a struct.
type Fields = &'static [(&'static str, usize)];

/// A variable that a shader declares and a step supplies.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Variable {
    pub(crate) name: &'static str,
    pub(crate) access: Access,
    /// The size of the uniform, or of one item of the array.
    pub(crate) item_bytes: usize,
    #[cfg_attr(not(test), expect(dead_code, reason = "only the layout test reads it"))]
    pub(crate) fields: Fields,
}

/// What one call of a shader's `main` stands for. Each kind has an entry point in `shaders/shared`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Entry {
    /// One invocation, which has nothing to do with the others of its workgroup.
    #[default]
    Invocation,
    /// One lane of a team, in one round. A workgroup serves a team.
    Team,
    /// One invocation of the workgroup that takes a tile.
    Tile,
}

/// The files and the variables of a shader.
#[derive(Debug, Default)]
pub(crate) struct Signature {
    /// Paths under `shaders/`, without the extension. The linker adds the files that they include.
    pub(crate) files: Vec<&'static str>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) entry: Entry,
    /// Whether to link the form of each file that uses subgroups, where it has one.
    pub(crate) uses_subgroups: bool,
    /// Whether a load from a paged array reads a word of every page, and has no branch. That is for a
    /// shader with very many loads, whose arrays are all of `u32` and only read.
    pub(crate) reads_all_pages: bool,
}

// The methods that are not inlined are called for every argument of every kernel.
impl Signature {
    /// The signature of a kernel. One that is run by teams gets their entry point in place of `entry`.
    pub(crate) fn declared_by(declare: Declare, entry: Entry) -> Self {
        let mut signature = Self { entry, ..Self::default() };
        declare("", &mut signature);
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
        // `shared/team.wgsl` declares this uniform, so a kernel that has it is run by teams.
        if name == "roster" {
            self.entry = Entry::Team;
        }
        self.variables.push(Variable { name, access, item_bytes, fields });
    }
}

/// What a GPU binds to one [`Variable`].
pub(crate) enum Resource<'a> {
    Uniform(&'a [u8]),
    Storage(&'a Pages),
}

/// A step as a GPU needs it. It has no type parameter, so that the code that runs steps on a GPU is
/// compiled once, and not once for each kernel.
pub(crate) struct ShaderCall<'a> {
    pub(crate) name: &'static str,
    /// It is called only the first time that the shader is needed.
    pub(crate) declare: Declare,
    pub(crate) entry: Entry,
    pub(crate) arguments: &'a dyn Arguments,
}

/// Adds a kernel's files and variables to a signature.
type Declare = fn(&'static str, &mut Signature);

/// The arguments of a step.
pub(crate) trait Arguments {
    /// Appends one resource for each variable of the kernel's signature, in the same order.
    fn append_to<'r>(&'r self, resources: &mut Vec<Resource<'r>>);
}

impl<'a> ShaderCall<'a> {
    /// The resources for all variables. The last is the entry point's, and has the value `count`.
    pub(super) fn resources(&self, count: &'a u32) -> Vec<Resource<'a>> {
        let mut resources = Vec::new();
        self.arguments.append_to(&mut resources);
        resources.push(Resource::Uniform(bytemuck::bytes_of(count)));
        resources
    }
}
