//! Questions about types, by which explanations are chosen.

use builder::{Coil, Metal, Type, TypeKind};
pub(crate) use pretty::facts::*;
use rune::ast::{Hoon, Limb, Rune};

use crate::code::peeled;

/// A union with more cases than this is looked at only in part.
const MOST_CASES: usize = 400;

pub(crate) fn fits(need: &Type, have: &Type) -> bool {
    builder::nests(need, have).unwrap_or(false)
}

pub(crate) fn type_of(subject: &Type, hoon: &Hoon) -> Option<Type> {
    builder::infer(subject, hoon).ok()
}

pub(crate) fn type_at(subject: &Type, wing: &[Limb]) -> Option<Type> {
    type_of(subject, &Rune::Wing(wing.to_vec()).into())
}

pub(crate) fn named(subject: &Type, name: &str) -> Option<Type> {
    type_at(subject, &[Limb::Name(name.into())])
}

/// The cases of a union and of the unions in it, each with the name that it bears.
pub(crate) fn cases(ty: &Type) -> Vec<Type> {
    let (mut found, mut opened, mut waiting) = (vec![], vec![], vec![ty.clone()]);
    while let Some(next) = waiting.pop().filter(|_| found.len() < MOST_CASES) {
        let structure = bare(&next);
        match structure.kind() {
            TypeKind::Fork(_) if opened.contains(&structure) || opened.len() > MOST_CASES => {}
            TypeKind::Fork(inner) => {
                waiting.extend(inner.iter().rev().cloned());
                opened.push(structure.clone());
            }
            TypeKind::Void => {}
            _ => found.push(next),
        }
    }
    found
}

pub(crate) fn halves(ty: &Type) -> Option<(Type, Type)> {
    match bare(ty).kind() {
        TypeKind::Cell(head, tail) => Some((head.clone(), tail.clone())),
        _ => None,
    }
}

/// The halves of the case of `need` that a cell with this head must be meant as.
pub(crate) fn case_with_head(need: &Type, head: &Type) -> Option<(Type, Type)> {
    let cells: Vec<_> = cases(need).iter().filter_map(halves).collect();
    let is_only = cells.len() == 1;
    cells
        .into_iter()
        .find(|(tag, _)| is_only || fits(tag, head))
}

pub(crate) fn tuple_of(items: &[Type]) -> Type {
    let tuple = items
        .iter()
        .cloned()
        .rev()
        .reduce(|tail, head| Type::cell(head, tail));
    tuple.unwrap_or_else(Type::void)
}

/// The name of a constant such as `%fact`.
pub(crate) fn tag(ty: &Type) -> Option<String> {
    match bare(ty).kind() {
        TypeKind::Atom(aura, Some(value)) if aura.text().starts_with("ta") => Some(value.text()),
        _ => None,
    }
}

pub(crate) fn is_constant(ty: &Type) -> bool {
    matches!(bare(ty).kind(), TypeKind::Atom(_, Some(_)))
}

pub(crate) fn is_noun(ty: &Type) -> bool {
    bare(ty) == Type::noun()
}

pub(crate) fn is_flag(ty: &Type) -> bool {
    let is_loobean = |case: &Type| aura(case).as_deref() == Some("f");
    matches!(&cases(ty)[..], [yes, no] if is_loobean(yes) && is_loobean(no))
}

pub(crate) fn is_cord(ty: &Type) -> bool {
    aura(ty).is_some_and(|aura| aura.starts_with('t'))
}

pub(crate) fn is_list(ty: &Type) -> bool {
    list_item(ty).is_some()
}

/// A list whose type rules out `~`, as it does after `?~`.
pub(crate) fn is_full_list(ty: &Type) -> bool {
    is_list(ty) && halves(ty).is_some()
}

/// The type of `~[1 2]`: a tuple that ends in `~`.
pub(crate) fn is_literal_list(ty: &Type) -> bool {
    matches!(&tuple_items(&bare(ty))[..], [_, .., last] if is_null(last))
}

pub(crate) fn unit_item(ty: &Type) -> Option<Type> {
    let (head, tail) = cell_branch(ty)?;
    (is_null(&head) && face(&tail).as_deref() == Some("u")).then(|| unfaced(&tail))
}

pub(crate) fn tree_item(ty: &Type) -> Option<Type> {
    let (head, branches) = cell_branch(ty)?;
    let is_left = |it: &builder::Name| it.name == "l".into();
    let is_node =
        face(&head).as_deref() == Some("n") && builder::names_in(&branches).iter().any(is_left);
    is_node.then(|| unfaced(&head))
}

/// The halves of `[p=* q=*]`.
pub(crate) fn pair(ty: &Type) -> Option<(Type, Type)> {
    let (head, tail) = halves(ty)?;
    let is_pair = face(&head).as_deref() == Some("p") && face(&tail).as_deref() == Some("q");
    is_pair.then(|| (unfaced(&head), unfaced(&tail)))
}

pub(crate) fn is_map(ty: &Type) -> bool {
    tree_item(ty).as_ref().and_then(pair).is_some()
}

pub(crate) fn is_vase(ty: &Type) -> bool {
    let is_type = |ty: &Type| {
        cases(ty)
            .iter()
            .any(|it| tag(it).as_deref() == Some("void"))
    };
    halves(ty).is_some_and(|(head, tail)| is_noun(&tail) && is_type(&head))
}

pub(crate) fn is_cage(ty: &Type) -> bool {
    pair(ty).is_some_and(|(mark, vase)| is_cord(&mark) && is_vase(&vase))
}

pub(crate) fn coil(ty: &Type) -> Option<Coil> {
    match bare(ty).kind() {
        TypeKind::Core(_, coil) => Some(Coil::clone(coil)),
        _ => None,
    }
}

pub(crate) fn is_core(ty: &Type) -> bool {
    coil(ty).is_some()
}

pub(crate) fn arm_names(ty: &Type) -> Vec<String> {
    let names = |coil: Coil| coil.arms.iter().map(|(name, _)| name.text()).collect();
    coil(ty).map(names).unwrap_or_default()
}

pub(crate) fn is_agent(ty: &Type) -> bool {
    let all = cases(ty);
    !all.is_empty() && all.iter().all(has_handlers)
}

fn has_handlers(ty: &Type) -> bool {
    let handlers = arm_names(ty)
        .into_iter()
        .filter(|arm| arm.starts_with("on-"));
    handlers.count() > 6
}

/// What an agent's arms give: effects, and the agent.
pub(crate) fn is_step(ty: &Type) -> bool {
    halves(ty).is_some_and(|(cards, agent)| is_list(&cards) && is_agent(&agent))
}

/// A core whose one arm is `$`, and whose payload is not for callers to touch.
pub(crate) fn is_trap(ty: &Type) -> bool {
    is_gate(ty) && coil(ty).is_some_and(|coil| coil.metal == Metal::Lead)
}

/// The sample that a gate or a door declares.
pub(crate) fn sample(core: &Type) -> Option<Type> {
    head_of(&coil(core)?.context)
}

pub(crate) fn product(gate: &Type) -> Option<Type> {
    is_gate(gate).then(|| named(&bare(gate), ""))?
}

/// A gate with the body that a structure expands to.
pub(crate) fn is_mold(ty: &Type) -> bool {
    let normalises = |body: &Hoon| match body.kind() {
        Rune::TisLus(_, rest) => {
            matches!(rest.kind(), Rune::TisLus(test, _) if matches!(test.kind(), Rune::DotTis(..)))
        }
        _ => false,
    };
    is_gate(ty) && coil(ty).is_some_and(|coil| coil.arms.iter().all(|(_, body)| normalises(body)))
}

/// The type of the result of a thread, which is a gate that may end with `[%done result]`.
pub(crate) fn thread_result(thread: &Type) -> Option<Type> {
    let (_, next) = halves(&product(thread)?)?;
    let is_done = |(head, _): &(Type, Type)| tag(head).as_deref() == Some("done");
    Some(cases(&next).iter().filter_map(halves).find(is_done)?.1)
}

/// What is left of a core or a cell without its code or its head.
pub(crate) fn outer_scope(ty: &Type) -> Option<Type> {
    match bare(ty).kind() {
        TypeKind::Core(outer, _) | TypeKind::Cell(_, outer) => Some(outer.clone()),
        _ => None,
    }
}

/// The names that a mold builder, such as `list`, gives to the molds that it takes.
pub(crate) fn builder_parameters(ty: &Type) -> Option<Vec<String>> {
    let is_mold = |body: &Hoon| matches!(peeled(body).kind(), Rune::KetCol(_));
    coil(ty).filter(|coil| coil.wet && coil.arms.iter().all(|(_, body)| is_mold(body)))?;
    let name = |item: &Type| face(item).filter(|_| is_gate(item));
    tuple_items(&sample(ty)?).iter().map(name).collect()
}

/// The type of a mold of the library, which is what a subject ends in.
pub(crate) fn library_mold(subject: &Type, name: &str) -> Option<Type> {
    const MOST_SCOPES: usize = 1000;
    let scopes = std::iter::successors(Some(subject.clone()), outer_scope).take(MOST_SCOPES);
    let home = scopes
        .filter(|scope| arm_names(scope).iter().any(|arm| arm == name))
        .last()?;
    product(&named(&bare(&home), name)?)
}
