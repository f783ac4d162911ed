//! Patterns that FXC refuses, which is the compiler that wgpu uses on DirectX 12 unless an app ships DXC.
//!
//! FXC runs only on Windows, so these tests look for each pattern in naga's IR. They are stricter than
//! FXC, which accepts some harmless cases. Each is also given a bad sample, to show that it can fail.

use naga::valid::{FunctionInfo, ModuleInfo};
use naga::{Block, Expression, Function, Handle, LocalVariable, Module, Statement, TypeInner};

use super::shaders::{module_of, shaders, validated};

#[derive(Debug, Clone, Copy, PartialEq)]
enum Pattern {
    /// X3500: a component of a vector is written at an index that is not a constant.
    VectorWrite,
    /// X3511: the same in a loop, which FXC must then unroll, and often cannot.
    VectorWriteInLoop,
    /// X3663: a barrier that FXC takes to be in varying flow. That is one in a branch, or in a loop whose
    /// counter is used for anything but counting.
    BarrierInVaryingFlow,
    /// X3003: zero values of two aliases of one type, for which naga defines one function twice.
    ZeroValueDefinedTwice,
}

/// The statements that enclose another, the outermost first.
type Enclosing<'a> = [&'a Statement];

/// Calls `visit` for each statement of a block, at any depth.
fn walk<'a>(
    block: &'a Block,
    enclosing: &mut Vec<&'a Statement>,
    visit: &mut dyn FnMut(&'a Statement, &Enclosing<'a>),
) {
    for statement in block {
        visit(statement, enclosing);
        let inner = match statement {
            Statement::Block(inner) => vec![inner],
            Statement::If { accept, reject, .. } => vec![accept, reject],
            Statement::Switch { cases, .. } => cases.iter().map(|case| &case.body).collect(),
            Statement::Loop { body, continuing, .. } => vec![body, continuing],
            _ => continue,
        };
        enclosing.push(statement);
        inner.into_iter().for_each(|inner| walk(inner, enclosing, visit));
        enclosing.pop();
    }
}

fn is_loop(statement: &Statement) -> bool {
    matches!(statement, Statement::Loop { .. })
}

/// Whether a pointer goes through a vector or a matrix at an index that is not a constant.
fn indexes_vector(
    (module, function, info): (&Module, &Function, &FunctionInfo),
    mut pointer: Handle<Expression>,
) -> bool {
    while let Expression::Access { base, .. } | Expression::AccessIndex { base, .. } =
        function.expressions[pointer]
    {
        let is_vector = match *info[base].ty.inner_with(&module.types) {
            TypeInner::Pointer { base, .. } => {
                matches!(
                    module.types[base].inner,
                    TypeInner::Vector { .. } | TypeInner::Matrix { .. }
                )
            }
            _ => true,
        };
        if is_vector && matches!(function.expressions[pointer], Expression::Access { .. }) {
            return true;
        }
        pointer = base;
    }
    false
}

/// Whether a statement is a barrier, or calls a function that has one.
fn is_barrier(module: &Module, statement: &Statement) -> bool {
    let Statement::Call { function, .. } = statement else {
        return matches!(statement, Statement::ControlBarrier(_));
    };
    let mut found = false;
    let body = &module.functions[*function].body;
    walk(body, &mut Vec::new(), &mut |inner, _| found |= is_barrier(module, inner));
    found
}

/// The local variable that an expression loads, if that is what it does.
fn loaded_local(function: &Function, expression: &Expression) -> Option<Handle<LocalVariable>> {
    let Expression::Load { pointer } = *expression else { return None };
    let Expression::LocalVariable(local) = function.expressions[pointer] else { return None };
    Some(local)
}

/// Whether a loop starts with a test of a counter that is loaded only there and where it is advanced.
fn has_own_counter(function: &Function, the_loop: &Statement) -> bool {
    let Statement::Loop { body, .. } = the_loop else { return false };
    let first = body.iter().find(|statement| !matches!(statement, Statement::Emit(_)));
    let Some(&Statement::If { condition, .. }) = first else { return false };
    let Expression::Binary { left, .. } = function.expressions[condition] else { return false };
    let Some(counter) = loaded_local(function, &function.expressions[left]) else { return false };
    let loads = function.expressions.iter().filter_map(|(_, it)| loaded_local(function, it));
    loads.filter(|&local| local == counter).count() == 2
}

/// Each pattern in a module, with the name of the function that has it.
fn patterns_in((module, info): &(Module, ModuleInfo)) -> Vec<(Pattern, String)> {
    let plain = module.functions.iter().map(|(handle, function)| (function, &info[handle]));
    let entries = module.entry_points.iter().enumerate();
    let functions =
        plain.chain(entries.map(|(i, entry)| (&entry.function, info.get_entry_point(i))));

    let (mut found, mut zero_types) = (Vec::new(), Vec::new());
    for (function, info) in functions {
        let mut note = |pattern| found.push((pattern, function.name.clone().unwrap_or_default()));
        walk(&function.body, &mut Vec::new(), &mut |statement, enclosing| match *statement {
            Statement::Store { pointer, .. }
                if indexes_vector((module, function, info), pointer) =>
            {
                let is_in_loop = enclosing.iter().any(|it| is_loop(it));
                note(if is_in_loop { Pattern::VectorWriteInLoop } else { Pattern::VectorWrite });
            }
            _ if is_barrier(module, statement) => {
                let is_uniform = |it: &&Statement| {
                    matches!(it, Statement::Block(_)) || has_own_counter(function, it)
                };
                if !enclosing.iter().all(is_uniform) {
                    note(Pattern::BarrierInVaryingFlow);
                }
            }
            _ => {}
        });
        for (_, expression) in function.expressions.iter().chain(module.global_expressions.iter()) {
            let Expression::ZeroValue(ty) = *expression else { continue };
            let inner = &module.types[ty].inner;
            if zero_types.contains(&ty) || matches!(inner, TypeInner::Struct { .. }) {
                continue;
            }
            if zero_types.iter().any(|&known| module.types[known].inner == *inner) {
                note(Pattern::ZeroValueDefinedTwice);
            }
            zero_types.push(ty);
        }
    }
    found
}

/// The patterns in a sample, which has the given declarations and the given body of an entry point.
fn patterns_in_sample(declarations: &str, body: &str) -> Vec<Pattern> {
    let source = format!(
        "@group(0) @binding(0) var<uniform> count: u32; {declarations} @compute @workgroup_size(8)
        fn entry(@builtin(local_invocation_index) lane: u32) {{ {body} }}"
    );
    patterns_in(&validated("sample", &source)).into_iter().map(|(pattern, _)| pattern).collect()
}

#[test]
fn no_shader_has_any_of_them() {
    let mut found = Vec::new();
    for (name, signature) in shaders() {
        found.extend(patterns_in(&module_of(name, &signature, 1)).into_iter().map(|it| (name, it)));
    }
    assert!(found.is_empty(), "{found:?}");
}

#[test]
fn a_vector_written_at_a_varying_index_is_found() {
    let found = |body| patterns_in_sample("", body);
    assert_eq!(found("var v = vec3(0u); v[lane] += 1u;"), [Pattern::VectorWrite]);
    assert_eq!(found("var a: array<vec2<u32>, 2>; a[0][lane] = 1u;"), [Pattern::VectorWrite]);
    assert_eq!(found("var v = vec3(0u); var a: array<vec2<u32>, 2>; a[lane].x = v[lane];"), []);
}

#[test]
fn a_loop_with_such_a_write_is_found() {
    let found = |write| {
        patterns_in_sample(
            "",
            &format!("var v = vec2(0u); for (var k = 0u; k < count; k++) {{ {write} }}"),
        )
    };
    assert_eq!(found("v[k] = 1u;"), [Pattern::VectorWriteInLoop]);
    assert_eq!(found("v = select(v, vec2(1u), vec2(0u, 1u) == vec2(k));"), []);
}

#[test]
fn a_barrier_in_varying_flow_is_found() {
    let found = |body: &str| {
        patterns_in_sample("fn work(round: u32) {} fn meet() { workgroupBarrier(); }", body)
    };
    let rounds = |rest| format!("var round = 0u; for (var k = 0u; k < count; k++) {{ {rest} }}");
    let bad = [Pattern::BarrierInVaryingFlow];
    assert_eq!(found(&rounds("if lane == 0u { work(k); } storageBarrier();")), bad);
    assert_eq!(found(&rounds("work(k); meet();")), bad);
    assert_eq!(found("if count > 0u { meet(); }"), bad);
    assert_eq!(found(&rounds("if lane == 0u { work(round); } round++; storageBarrier();")), []);
}

#[test]
fn zero_values_of_two_aliases_of_one_type_are_found() {
    let found = |body| {
        patterns_in_sample("alias A = vec4<u32>; alias B = vec4<u32>; fn take(a: A) {}", body)
    };
    assert_eq!(found("take(A()); take(B());"), [Pattern::ZeroValueDefinedTwice]);
    assert_eq!(found("take(A()); take(A()); take(B(0u));"), []);
}
