//! What every shader must satisfy, with no GPU needed.

use std::collections::BTreeSet;

use naga::back::{hlsl, msl, spv};
use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};
use naga::{AddressSpace, Module, StorageAccess, TypeInner};

use super::catalog::signatures;
use crate::backend::gpu::link::{Paging, TILE_MEMORY_BYTES, add_entry_point, files_of, link};
use crate::backend::gpu::source::FILES;
use crate::backend::step::{Access, Entry, Signature};

/// The text of a shader in which each array is split into so many `pages`.
pub(crate) fn linked(signature: &Signature, pages: u32) -> String {
    let paging = signature.variables.iter().map(|variable| match variable.access {
        Access::Uniform => Paging::WHOLE,
        _ => Paging { pages, page_len: 1000, is_mirrored: false },
    });
    link(signature, &paging.collect::<Vec<_>>(), 0)
}

/// Parses and validates a module that may use no extension.
pub(crate) fn validated(name: &str, source: &str) -> (Module, ModuleInfo) {
    validated_with(name, source, Capabilities::empty())
}

/// Links and validates a kernel's shader. Only a form that is meant for subgroups may use them.
pub(super) fn module_of(name: &str, signature: &Signature, pages: u32) -> (Module, ModuleInfo) {
    let allowed =
        if signature.uses_subgroups { Capabilities::SUBGROUP } else { Capabilities::empty() };
    validated_with(name, &linked(signature, pages), allowed)
}

fn validated_with(name: &str, source: &str, allowed: Capabilities) -> (Module, ModuleInfo) {
    let module = naga::front::wgsl::parse_str(source)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string_with_path(source, name)));
    let info = Validator::new(ValidationFlags::all(), allowed)
        .validate(&module)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string_with_path(source, name)));
    (module, info)
}

pub(crate) fn assert_translates(name: &str, (module, info): &(Module, ModuleInfo)) {
    spv::write_vec(module, info, &Default::default(), None).expect(name);
    let options = msl::Options { lang_version: (2, 0), ..Default::default() };
    let (_, metal) = msl::write_string(module, info, &options, &Default::default()).expect(name);
    let direct = hlsl::Writer::new(&mut String::new(), &Default::default(), &Default::default())
        .write(module, info, None)
        .expect(name);
    assert!(metal.entry_point_names[0].is_ok() && direct.entry_point_names[0].is_ok());
}

/// Every kernel's name and signature, with its entry point.
pub(super) fn shaders() -> impl Iterator<Item = (&'static str, Signature)> {
    signatures().into_iter().map(|(name, mut signature)| {
        add_entry_point(&mut signature);
        (name, signature)
    })
}

#[test]
fn each_is_valid_and_translates_to_spir_v_msl_and_hlsl() {
    for (name, signature) in shaders() {
        for pages in [1, 3] {
            assert_translates(name, &module_of(name, &signature, pages));
        }
    }
}

#[test]
fn so_does_each_that_reads_from_textures() {
    let mirrored = ["grid_words", "grid_snapped", "answers", "points", "packed"];
    let mut count = 0;
    for (name, signature) in shaders().filter(|(name, _)| name.starts_with("locate/")) {
        let paging = Vec::from_iter(signature.variables.iter().map(|variable| {
            if mirrored.contains(&variable.name) { Paging::MIRRORED } else { Paging::WHOLE }
        }));
        let source = link(&signature, &paging, 0);
        count += usize::from(source.contains("textureLoad"));
        assert_translates(name, &validated(name, &source));
    }
    assert!(count >= 3);
}

#[test]
fn rust_and_wgsl_agree_on_every_layout() {
    for (name, signature) in shaders() {
        let (module, _) = module_of(name, &signature, 1);
        for variable in &signature.variables {
            let place = format!("{} in {name}", variable.name);
            let mut globals = module.global_variables.iter().map(|(_, global)| global);
            let global =
                globals.find(|it| it.name.as_deref() == Some(variable.name)).expect(&place);
            let access = match global.space {
                AddressSpace::Uniform => Access::Uniform,
                AddressSpace::Storage { access } if access == StorageAccess::LOAD => Access::Read,
                _ => Access::Write,
            };
            let (item, bytes) = match module.types[global.ty].inner {
                TypeInner::Array { base, stride, .. } => (base, stride),
                ref inner => (global.ty, inner.size(module.to_ctx())),
            };
            let members = match &module.types[item].inner {
                TypeInner::Struct { members, .. } => &members[..],
                _ => &[],
            };
            let fields = members.iter().map(|it| (it.name.as_deref().unwrap(), it.offset as usize));
            assert_eq!((access, bytes as usize), (variable.access, variable.item_bytes), "{place}");
            assert_eq!(fields.collect::<Vec<_>>(), variable.fields, "{place}");
        }
    }
}

#[test]
fn each_keeps_to_the_default_limits() {
    let limits = wgpu::Limits::default();
    for (name, signature) in shaders() {
        let uniforms = signature.variables.iter().filter(|it| it.access == Access::Uniform).count();
        let arrays = signature.variables.len() - uniforms;
        assert!(uniforms <= limits.max_uniform_buffers_per_shader_stage as usize, "{name}");
        assert!(arrays <= limits.max_storage_buffers_per_shader_stage as usize, "{name}");
    }
}

#[test]
fn each_keeps_to_the_workgroup_memory_that_the_backend_asks_for() {
    assert!(
        TILE_MEMORY_BYTES <= wgpu::Limits::downlevel_defaults().max_compute_workgroup_storage_size
    );
    let mut most = 0;
    for (name, signature) in shaders().filter(|(_, it)| it.entry == Entry::Tile) {
        let (module, _) = module_of(name, &signature, 1);
        let globals = module.global_variables.iter().map(|(_, global)| global);
        let shared = globals.filter(|global| global.space == AddressSpace::WorkGroup);
        let sizes = shared.map(|it| module.types[it.ty].inner.size(module.to_ctx()));
        most = most.max(sizes.map(|bytes| bytes.next_multiple_of(16)).sum());
    }
    assert!((1..=TILE_MEMORY_BYTES).contains(&most), "{most} bytes");
}

#[test]
fn no_shader_file_escapes_these_tests() {
    let tested: BTreeSet<_> = shaders().flat_map(|(_, it)| files_of(&it)).collect();
    // The files that go into a caller's shader are tested beside `LocateShader`.
    let present: BTreeSet<_> =
        FILES.iter().map(|&(path, _)| path).filter(|path| !path.contains("embed/")).collect();
    assert_eq!(tested, present);
}
