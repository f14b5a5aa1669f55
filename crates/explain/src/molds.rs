//! A type in the words of the source: `card`, `vase`, `(list path)`.

use builder::{Type, TypeKind};
use rune::ast::{Note, Rune};

use crate::code::peeled;
use crate::types::*;
use crate::words::{listed, shortened};

const MOST_DEPTH: usize = 4;
const MOST_ITEMS: usize = 8;
const MOST_LAYERS: usize = 100;

/// What the library calls the products of its mold builders.
const ALIASES: [(&str, &str); 9] = [
    ("(list @tD)", "tape"),
    ("(list @ta)", "path"),
    ("(list tank)", "tang"),
    ("(cask vase)", "cage"),
    ("(pair @tas vase)", "cage"),
    ("(pair @p @tas)", "dock"),
    ("(list manx)", "marl"),
    ("(lest @tD)", "tape"),
    ("(lest @ta)", "path"),
];

/// The type as a mold on one line, by the names of the arms that made it where they are known.
pub fn mold(ty: &Type) -> String {
    within(ty, MOST_DEPTH)
}

fn within(ty: &Type, depth: usize) -> String {
    if let Some(name) = face(ty) {
        let inner = unfaced(ty);
        return match within(&inner, depth) {
            _ if given_names(&inner).contains(&name) => format!("={name}"),
            mold if mold == name => format!("={name}"),
            mold => format!("{name}={mold}"),
        };
    }
    let Some(depth) = depth.checked_sub(1) else {
        return aura(ty).map_or("...".into(), |_| structure(ty, 0));
    };
    let text = by_name(ty, depth).unwrap_or_else(|| structure(ty, depth));
    let alias = ALIASES.iter().find(|(built, _)| *built == text);
    alias.map_or(text, |(_, name)| (*name).to_owned())
}

/// The faceless wrappers around a type's structure, outermost first.
fn layers(ty: &Type) -> impl Iterator<Item = Type> {
    let inside = |ty: &Type| match ty.kind() {
        TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok(),
        _ => None,
    };
    std::iter::successors(Some(ty.clone()), inside).take(MOST_LAYERS)
}

fn given_name(layer: &Type) -> Option<String> {
    match layer.kind() {
        TypeKind::Hint(_, Note::Made(name, None), _) => Some(name.text()),
        _ => None,
    }
}

/// The names of the `+$` arms that a type came through, outermost first.
fn given_names(ty: &Type) -> Vec<String> {
    layers(ty).filter_map(|layer| given_name(&layer)).collect()
}

/// Whether the type is that of the mold with this name.
pub(crate) fn is_called(ty: &Type, name: &str) -> bool {
    given_names(&unfaced(ty)).iter().any(|it| it == name)
}

fn by_name(ty: &Type, depth: usize) -> Option<String> {
    match bare(ty).kind() {
        TypeKind::Atom(..) | TypeKind::Noun | TypeKind::Void => None,
        _ if is_flag(ty) || is_agent(ty) || is_full_list(ty) => None,
        // One case of a union keeps the union's name around its own.
        TypeKind::Cell(..) if let Some(own) = given_names(ty).pop() => Some(own),
        _ => layers(ty).find_map(|layer| given_name(&layer).or_else(|| built(&layer, depth))),
    }
}

/// `(map @t @ud)`, for the product of the mold that a builder made.
fn built(layer: &Type, depth: usize) -> Option<String> {
    let TypeKind::Hold(mold, _) = layer.kind() else {
        return None;
    };
    let builder = outer_scope(&outer_scope(mold)?)?;
    builder_parameters(&builder)?;
    let (molds, home) = halves(&outer_scope(&builder)?)?;
    let name = builder_name(&builder, &home)?;
    let argument = |mold: &Type| Some(within(&product(mold)?, depth));
    let arguments: Option<Vec<_>> = tuple_items(&molds).iter().map(argument).collect();
    Some(format!("({name} {})", arguments?.join(" ")))
}

/// The arm of `home` whose product is this mold builder.
fn builder_name(builder: &Type, home: &Type) -> Option<String> {
    let (arms, home) = (coil(builder)?.arms, coil(home).map(|coil| (coil, home))?);
    let mut builders =
        (home.0.arms.iter()).filter(|(_, body)| matches!(peeled(body).kind(), Rune::BarBuc(..)));
    let makes_it = |body| type_of(home.1, body).and_then(|made| coil(&made));
    let (name, _) = builders.find(|(_, body)| makes_it(body).is_some_and(|it| it.arms == arms))?;
    Some(name.text())
}

fn structure(ty: &Type, depth: usize) -> String {
    let each = |types: Vec<Type>, write: &dyn Fn(&Type) -> String| {
        let mut texts: Vec<_> = types.iter().take(MOST_ITEMS).map(write).collect();
        texts.extend((types.len() > MOST_ITEMS).then(|| "...".to_owned()));
        texts.join(" ")
    };
    let part = |ty: &Type| within(ty, depth);
    let (whole, own) = (ty, given_names(ty));
    // In `[mark vase]`, the name of the atom says more than its aura.
    let item = |ty: &Type| {
        let names = aura(ty)
            .filter(|_| face(ty).is_none())
            .map(|_| given_names(ty));
        let name = names.into_iter().flatten().find(|name| !own.contains(name));
        name.unwrap_or_else(|| part(ty))
    };
    let ty = bare(ty);
    match ty.kind() {
        _ if is_null(&ty) => "~".into(),
        _ if is_flag(&ty) => "?".into(),
        _ if is_vase(&ty) => "vase".into(),
        _ if is_cage(&ty) => "cage".into(),
        _ if is_agent(&ty) => "_this".into(),
        _ if let Some((item, _)) = cell_branch(&ty).filter(|_| is_list(&ty)) => {
            let builder = if is_full_list(&ty) { "lest" } else { "list" };
            format!("({builder} {})", part(&unfaced(&item)))
        }
        TypeKind::Fork(_) if let Some(item) = unit_item(&ty) => format!("(unit {})", part(&item)),
        _ if let Some(item) = tree_item(&ty) => match pair(&item) {
            Some((key, value)) => format!("(map {} {})", part(&key), part(&value)),
            None => format!("(set {})", part(&item)),
        },
        TypeKind::Fork(_) => {
            let mut cases = cases(&ty);
            cases.sort_by_cached_key(|case| tag(&head_of(case).unwrap_or_else(|| case.clone())));
            format!("?({})", each(cases, &part))
        }
        TypeKind::Cell(..) => format!("[{}]", each(fields(whole), &item)),
        TypeKind::Core(..) if is_mold(&ty) => "mold".into(),
        TypeKind::Core(..) if is_trap(&ty) => "trap".into(),
        TypeKind::Core(..) if is_gate(&ty) => "gate".into(),
        TypeKind::Core(..) => "core".into(),
        TypeKind::Void => "!!".into(),
        _ => pretty::sketch(&ty),
    }
}

/// The items of a tuple, of which the last may be a tuple that is known by a name.
pub(crate) fn fields(tuple: &Type) -> Vec<Type> {
    let (mut items, mut rest) = (vec![], bare(tuple));
    let own = given_names(tuple);
    let is_one_thing = |ty: &Type| face(ty).is_some() || is_vase(ty) || is_cage(ty) || is_list(ty);
    while let Some((head, tail)) = halves(&rest).filter(|_| items.len() < MOST_LAYERS) {
        items.push(head);
        rest = tail;
        let is_named = given_names(&rest).iter().any(|name| !own.contains(name));
        if is_one_thing(&rest) || is_named && face(&items[0]).is_none() && !is_constant(&items[0]) {
            break;
        }
    }
    items.push(rest);
    items
}

/// The type's mold without its name, for when a name does not tell two types apart.
pub(crate) fn spelled_out(ty: &Type) -> String {
    shortened(&structure(ty, MOST_DEPTH - 1))
}

/// A value of the type, as a sentence would call it: "a tape", "a `(list path)`".
pub fn described(ty: &Type) -> String {
    let mut ty = ty.clone();
    while face(&ty).is_some() {
        ty = unfaced(&ty);
    }
    let text = shortened(&mold(&ty));
    let all = cases(&ty);
    match text.as_str() {
        "tape" => "a tape".into(),
        _ if let Some(result) = thread_result(&ty) => {
            format!(
                "a thread that gives `{}`",
                shortened(&mold(&unfaced(&result)))
            )
        }
        "gate" | "mold" | "trap" | "core" => format!("a {text}"),
        "_this" => "the agent".into(),
        "*" => "any noun (`*`)".into(),
        "?" => "a flag (`?`)".into(),
        "(list *)" | "(list !!)" => "a list".into(),
        "(tree *)" | "(set *)" => "a set".into(),
        "(tree (pair * *))" | "(map * *)" => "a map".into(),
        _ if is_step(&ty) => "a list of cards and the agent".into(),
        _ if text.starts_with("(lest ") => {
            format!("a `{}` that is not empty", text.replacen("lest", "list", 1))
        }
        _ if is_constant(&ty) => format!("`{text}`"),
        _ if let Some(kind) = aura(&ty).as_deref().and_then(aura_in_words) => {
            format!("{kind} (`{text}`)")
        }
        _ if text.starts_with("?(") && all.iter().all(is_constant) => {
            let mut constants: Vec<_> = all.iter().map(|case| mold(&bare(case))).collect();
            constants.sort();
            listed(constants, "or")
        }
        _ if text.starts_with(['[', '?', '@']) => format!("`{text}`"),
        _ if text.starts_with(['a', 'e', 'i', 'o', 'u']) => format!("an `{text}`"),
        _ => format!("a `{text}`"),
    }
}

fn aura_in_words(aura: &str) -> Option<&'static str> {
    Some(match aura {
        "" => "an atom",
        "t" => "a cord",
        "ta" => "a knot",
        "tas" => "a term",
        "tD" => "a byte of text",
        "p" => "a ship",
        "da" => "a date",
        "dr" => "a span of time",
        _ if aura.starts_with('u') => "a number",
        _ if aura.starts_with('s') => "a signed number",
        _ if aura.starts_with('r') => "a float",
        _ => return None,
    })
}

/// Two types described so that they differ.
pub(crate) fn contrasted(need: &Type, have: &Type) -> (String, String) {
    let both = (described(need), described(have));
    if both.0 != both.1 {
        return both;
    }
    match (spelled_out(need), spelled_out(have)) {
        (need, have) if need != have => (format!("`{need}`"), format!("`{have}`")),
        _ => (both.0, "another, of a different type".into()),
    }
}
