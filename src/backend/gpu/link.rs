//! Joins a shader's files into one WGSL module.
//!
//! Files declare their variables without `@group` or `@binding`, so that they can be combined
//! freely, and the numbers are added here.
//!
//! An array too large for one binding becomes several, and each `name[index]` becomes a call that
//! picks the right one. For that to work, a shader writes to an array only with a statement of the
//! form `name[index] = item;` or `atomicAdd(&name[index], amount);`.

use super::signature::{Access, Entry, Signature};
use super::{mirror, source};

/// The invocations in a workgroup: the most that even downlevel devices promise.
const WORKGROUP_SIZE: u32 = 128;

/// The invocations in the workgroup that serves a team.
pub(crate) const TEAM_SIZE: u32 = 64;

/// The items in a tile. Each invocation of the workgroup takes eight of them.
pub(crate) const TILE_LEN: u32 = 8 * WORKGROUP_SIZE;

/// The most workgroup memory that a tiled kernel uses. A test holds every shader to it.
pub(crate) const TILE_MEMORY_BYTES: u32 = 12 << 10;

/// How an array is split over bindings.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Paging {
    pub(crate) pages: u32,
    /// The items in each page but the last.
    pub(crate) page_len: u32,
    /// Whether its one binding is a mirror, which is a texture.
    pub(crate) is_mirrored: bool,
}

impl Paging {
    pub(crate) const WHOLE: Self = Self { pages: 1, page_len: 0, is_mirrored: false };
    pub(crate) const MIRRORED: Self = Self { is_mirrored: true, ..Self::WHOLE };
}

impl Entry {
    pub(super) fn workgroup_size(self) -> u32 {
        if self == Self::Team { TEAM_SIZE } else { WORKGROUP_SIZE }
    }

    /// How many workgroups it takes to run so many invocations, teams or tiles.
    pub(super) fn workgroups(self, count: u32) -> u32 {
        if self == Self::Invocation { count.div_ceil(WORKGROUP_SIZE) } else { count }
    }
}

/// Adds the compute entry point, which calls the shader's `main`, and a last uniform, which tells it
/// how many invocations, teams or tiles there are.
pub(crate) fn add_entry_point(signature: &mut Signature) {
    signature.include(match signature.entry {
        Entry::Invocation => "shared/entry",
        Entry::Team => "shared/team_entry",
        Entry::Tile => "shared/tile_entry",
    });
    signature.declare::<u32>("invocation_count", Access::Uniform);
}

/// All the files of a shader's module.
pub(crate) fn files_of(signature: &Signature) -> Vec<&'static str> {
    let files = source::with_includes(&signature.files).into_iter();
    files.map(|it| if signature.uses_subgroups { source::for_subgroups(it) } else { it }).collect()
}

/// The module for `signature`, with its variables numbered in order within `group`.
pub(crate) fn link(signature: &Signature, paging: &[Paging], group: u32) -> String {
    let files = files_of(signature);
    let lines = files.iter().flat_map(|file| source::text_of(file).lines());
    let lines = lines.filter(|line| source::included_by(line).is_none());
    let code = lines.map(|line| line.split("//").next().unwrap_or_default());
    let is_bound = |line: &&str| line.starts_with("var<uniform") || line.starts_with("var<storage");
    let (declarations, code): (Vec<_>, Vec<_>) = code.partition(is_bound);
    let mut code = code.join("\n");

    let size = signature.entry.workgroup_size();
    let mut header = format!("const WORKGROUP_SIZE = {size}u;\n");
    let mut bindings = (0..).map(|binding| format!("@group({group}) @binding({binding})"));
    for (variable, &paging) in signature.variables.iter().zip(paging) {
        let name = variable.name;
        let (space, ty) = declarations
            .iter()
            .find_map(|line| line.trim_end().split_once(&format!(" {name}: ")))
            .unwrap_or_else(|| panic!("no file of this shader declares `{name}`"));
        let item = || &ty["array<".len()..ty.len() - ">;".len()];

        for (page, binding) in (0..paging.pages).zip(&mut bindings) {
            let suffix = if paging.pages == 1 { String::new() } else { format!("_page{page}") };
            header += &match paging.is_mirrored {
                true => mirror::declaration(&binding, name, item(), variable.item_bytes),
                false => format!("{binding} {space} {name}{suffix}: {ty}\n"),
            };
        }
        if paging.pages > 1 && signature.reads_all_pages {
            header += &branchless_load(name, paging);
        } else if paging.pages > 1 {
            header += &accessors(name, item(), variable.access, paging);
        }
        if paging.pages > 1 || paging.is_mirrored {
            code = call_accessors(&code, name);
        }
    }
    header + &code
}

/// The functions by which a shader reaches a paged array: `add_NAME` for an array of atomics, and
/// otherwise `load_NAME` and, if it is writable, `store_NAME`.
fn accessors(name: &str, item: &str, access: Access, paging: Paging) -> String {
    let Paging { pages, page_len, .. } = paging;
    let switch = |statement: &dyn Fn(String) -> String| {
        let cases = (0..pages).map(|page| {
            let label = if page == 0 { "default".to_owned() } else { format!("case {page}u") };
            format!("{label} {{ {} }}", statement(format!("{name}_page{page}[i % {page_len}u]")))
        });
        format!("switch i / {page_len}u {{ {} }}", cases.collect::<String>())
    };
    if item.starts_with("atomic") {
        let add = switch(&|place| format!("atomicAdd(&{place}, amount);"));
        return format!("fn add_{name}(i: u32, amount: u32) {{ {add} }}\n");
    }
    let load = switch(&|place| format!("item = {place};"));
    let mut text =
        format!("fn load_{name}(i: u32) -> {item} {{ var item: {item}; {load} return item; }}\n");
    if access == Access::Write {
        let store = switch(&|place| format!("{place} = item;"));
        text += &format!("fn store_{name}(i: u32, item: {item}) {{ {store} }}\n");
    }
    text
}

/// A `load_NAME` with no branch, for an array of `u32`. From each page but the right one it reads the
/// first word, which stays in the cache. It multiplies by 0 or 1, because the same function written with
/// `select` crashes the lavapipe of Mesa 22.3.
fn branchless_load(name: &str, Paging { pages, page_len, .. }: Paging) -> String {
    let term = |page| {
        let is_there = format!("u32(i / {page_len}u == {page}u)");
        format!("({name}_page{page}[(i % {page_len}u) * {is_there}] * {is_there})")
    };
    let word = Vec::from_iter((0..pages).map(term)).join(" | ");
    format!("fn load_{name}(i: u32) -> u32 {{ return {word}; }}\n")
}

/// Rewrites `name[i] = item;` to `store_name(i, item);`, `atomicAdd(&name[i], n)` to `add_name(i, n)`,
/// and any other `name[i]` to `load_name(i)`.
pub(crate) fn call_accessors(code: &str, name: &str) -> String {
    let mut code = code.to_owned();
    let opening = format!("{name}[");
    // The search goes backwards, so that a use inside another's index or value is rewritten first.
    let mut searched = code.len();
    while let Some(start) = code[..searched].rfind(&opening) {
        searched = start;
        if code[..start].ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == '.') {
            continue;
        }
        let (index, rest) = split_at_closing_bracket(&code[start + opening.len()..]);
        if let Some(call) = code[..start].strip_suffix("atomicAdd(&").map(str::len) {
            let tail = format!("add_{name}({index}{rest}");
            code.replace_range(call.., &tail);
            searched = call;
            continue;
        }
        let assignment = rest.strip_prefix(" =").filter(|value| !value.starts_with('='));
        let tail = match assignment.and_then(|value| value.split_once(';')) {
            Some((item, rest)) => format!("store_{name}({index},{item});{rest}"),
            None => format!("load_{name}({index}){rest}"),
        };
        code.replace_range(start.., &tail);
    }
    code
}

/// The text before and after the `]` that closes a bracket which was opened just before `text`.
fn split_at_closing_bracket(text: &str) -> (&str, &str) {
    let mut depth = 1;
    let closing = text.find(|c| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        depth == 0
    });
    let closing = closing.expect("brackets in a shader are balanced");
    (&text[..closing], &text[closing + 1..])
}

/// Puts `prefix` before every name that a linked module declares, so that it can share a module
/// with code that is not ours.
pub(crate) fn with_prefix(module: &str, prefix: &str) -> String {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let declared = module.lines().filter_map(|line| {
        let rest = match line.split_once(' ')? {
            ("fn" | "const" | "struct" | "alias", rest) => rest,
            (first, rest) if first.starts_with("@group") => rest.split_once("> ")?.1,
            _ => return None,
        };
        rest.split(|c| !is_name(c)).next()
    });
    let declared: foldhash::HashSet<&str> = declared.collect();
    // A field or a local that shares such a name is renamed too, which does no harm.
    let words = module.split_inclusive(|c| !is_name(c));
    let is_declared = |word: &str| declared.contains(word.trim_end_matches(|c| !is_name(c)));
    words.flat_map(|word| [if is_declared(word) { prefix } else { "" }, word]).collect()
}

#[cfg(test)]
mod tests {
    use super::call_accessors;

    #[test]
    fn rewrites_loads_and_stores_of_one_array_only() {
        assert_eq!(
            call_accessors("a[b[a[0]]] = a[i].x + ba[1] + s.a[2]; if a[j] == 1 {}", "a"),
            "store_a(b[load_a(0)], load_a(i).x + ba[1] + s.a[2]); if load_a(j) == 1 {}"
        );
    }
}
