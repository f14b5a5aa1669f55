//! Ways to a name that does exist: through what holds it, or with its parts in another order.

use builder::{Type, names_in};

use super::sought::Sought;
use crate::call::Call;
use crate::code::name_of;
use crate::explanation::Mend;
use crate::source::is_name;
use crate::types::*;

/// How many of the user's own names are looked into, and how deep.
const MOST_HOLDERS: usize = 300;
const MOST_DEPTH: usize = 3;

/// The library's cores whose arms are too particular to be anyone's own name.
const NAMESPACES: [&str; 6] = ["format", "html", "userlib", "title", "si", "http"];

/// Names in its other cores that programs use often.
const WELL_KNOWN: [&str; 9] = [
    "bowl:gall",
    "agent:gall",
    "dude:gall",
    "gill:gall",
    "boat:gall",
    "bitt:gall",
    "card:agent:gall",
    "sign:agent:gall",
    "strand:rand",
];

/// The doors of the containers, with what they hold.
const DOORS: [(&str, &str); 5] = [
    ("by", "map"),
    ("in", "set"),
    ("to", "queue"),
    ("ju", "jug"),
    ("ja", "jar"),
];

/// The same names in the other order, or joined another way.
pub(super) fn rearranged(sought: &Sought) -> Vec<Mend> {
    let (source, reference) = (sought.scene.source, sought.reference.clone());
    let text = &source.text[reference.clone()];
    let mut mends = vec![];
    let mut offer = |new: String, reason: &str| {
        mends.extend((new != text).then(|| Mend::new(reference.clone(), new, reason)));
    };
    let parts: Vec<_> = text.split(['.', ':']).collect();
    if parts.iter().all(|part| is_name(part)) {
        let reversed: Vec<_> = parts.iter().rev().copied().collect();
        let (dots, colons) = (reversed.join("."), reversed.join(":"));
        let inside_out = "a wing reads from the inside out";
        match text.contains(':') {
            true => offer(colons, "`a:b` looks for `a` in `b`"),
            false if parts.len() > 1 => {
                offer(dots, inside_out);
                offer(colons, inside_out);
            }
            false => {}
        }
    }
    if let Some(holder) = source.text[sought.range.end..reference.end].strip_prefix('.') {
        let inner = &source.text[reference.start..sought.range.end];
        offer(
            format!("{inner}:{holder}"),
            "`.` looks in the core of an arm, and `:` in its product",
        );
    }
    if let Some(inner) = text
        .strip_suffix(sought.name)
        .and_then(|it| it.strip_suffix(':'))
        && source.text.contains(&format!("*{}", sought.name))
    {
        offer(
            inner.into(),
            "what is imported with `*` has no name of its own",
        );
    }
    if sought.name.contains('-') && !sought.holder.is_empty() {
        offer(
            sought.reference_with(&sought.name.replacen('-', ":", 1)),
            "it is an arm of a core now",
        );
    }
    mends
}

/// Through a face or an arm of the user's: `our.bowl`, `triple:maths`.
pub(super) fn held_by_own(sought: &Sought) -> Vec<Mend> {
    let library: std::collections::HashSet<_> = prelude::names().collect();
    let inside = |ty: &Type| -> Vec<(String, bool)> {
        match is_core(ty) && face(ty).is_none() {
            true => arm_names(ty).into_iter().map(|arm| (arm, true)).collect(),
            false => {
                let names = names_in(ty)
                    .into_iter()
                    .filter(|it| !it.is_arm || !library.contains(it.name.text().as_str()));
                names.map(|it| (it.name.text(), it.is_arm)).collect()
            }
        }
    };
    let own = sought.visible().map(|it| (it.name.text(), it.is_arm));
    let mut first: Vec<_> = own
        .filter(|(name, is_arm)| !is_arm || !library.contains(name.as_str()))
        .collect();
    if !sought.holder.is_empty() && is_core(&sought.searched) {
        first = inside(&sought.searched);
    }
    let mut level = vec![(String::new(), sought.searched.clone(), first)];
    let (mut mends, mut looked) = (vec![], 0);
    for _ in 0..MOST_DEPTH {
        let mut next = vec![];
        for (way, outer, names) in level {
            for (holder, is_arm) in names.into_iter().filter(|(name, _)| !name.is_empty()) {
                looked += 1;
                let ty = (looked <= MOST_HOLDERS)
                    .then(|| named(&outer, &holder))
                    .flatten();
                // Gates and lists hold only their samples and their `i` and `t`.
                let Some(ty) =
                    ty.filter(|it| (!is_gate(it) || face(it).is_some()) && cases(it).len() == 1)
                else {
                    continue;
                };
                let joint = if is_arm || is_core(&ty) && face(&ty).is_none() {
                    ':'
                } else {
                    '.'
                };
                let (way, names) = (format!("{joint}{holder}{way}"), inside(&ty));
                if names.iter().any(|(name, _)| name == sought.name) {
                    let kind = if is_core(&ty) && face(&ty).is_none() {
                        "an arm"
                    } else {
                        "a part"
                    };
                    let reason = format!("`{}` is {kind} of `{}`", sought.name, &way[1..]);
                    mends.push(sought.renamed(&format!("{}{way}", sought.name), &reason));
                }
                next.push((way, ty, names));
            }
        }
        level = next;
    }
    mends
}

/// Through one of the library's cores: `enjs:format`, `~(put by a)`.
pub(super) fn held_by_library(sought: &Sought) -> Vec<Mend> {
    let is_it = |wing: &&str| {
        wing.split_once(':')
            .is_some_and(|(arm, _)| arm == sought.name)
    };
    let is_telling = |wing: &&str| {
        let top = wing.rsplit(':').next().unwrap_or_default();
        NAMESPACES.contains(&top) && (sought.name.len() > 2 || sought.is_called())
            || sought.name.contains('-')
    };
    let wings = prelude::names().filter(is_it).filter(is_telling);
    let mut wings: Vec<_> = WELL_KNOWN.into_iter().filter(is_it).chain(wings).collect();
    wings.sort_by_key(|wing| wing.contains("-soft"));
    let suffix = format!(":{}", sought.holder);
    let qualified = wings.into_iter().filter_map(|wing| {
        let reason = format!(
            "`{}` is an arm of `{}`",
            sought.name,
            &wing[sought.name.len() + 1..]
        );
        let way = if sought.holder.is_empty() {
            wing
        } else {
            wing.strip_suffix(&suffix)?
        };
        Some(sought.renamed(way, &reason))
    });
    qualified
        .chain(through_door(sought).unwrap_or_default())
        .collect()
}

/// `(put map key value)` and `(put by map key value)`, as calls of the door's arm.
fn through_door(sought: &Sought) -> Option<Vec<Mend>> {
    let source = sought.scene.source;
    let call = sought
        .scene
        .surroundings()
        .find_map(Call::at)
        .filter(|_| sought.is_called())?;
    let (range, _) = call.in_parentheses(source)?;
    let is_door = |it: &rune::ast::Hoon| {
        name_of(it).is_some_and(|name| DOORS.iter().any(|door| door.0 == name))
    };
    let container = call.arguments.iter().find(|it| !is_door(it))?;
    let (ty, container) = (call.type_of(container)?, source.range_of(container)?);
    tree_item(&ty)?;
    let (door, kind) = DOORS[usize::from(!is_map(&ty))];
    let pulled = format!(
        "~({} {door} {})",
        sought.name,
        &source.text[container.clone()]
    );
    let text = match &source.text[container.end..range.end] {
        ")" => pulled,
        rest => format!("({pulled}{rest}"),
    };
    let reason = format!(
        "a {kind}'s `{}` is an arm of the door `{door}`",
        sought.name
    );
    Some(vec![Mend::new(range, text, &reason)])
}

/// For `(put by ...)` on what is no container, and for the arm of another container's door.
pub(super) fn arm_of_door(sought: &Sought) -> Option<String> {
    let after = sought.scene.source.text[sought.range.end..]
        .split([' ', ')'])
        .nth(1)?;
    let has_arm =
        |(door, _): &&(&str, &str)| prelude::help(&format!("{}:{door}", sought.name)).is_some();
    let name = sought.name;
    if DOORS.iter().any(|(door, _)| *door == sought.holder) {
        let (door, kind) = DOORS[..2].iter().find(has_arm)?;
        return Some(format!(
            "`{name}` is an arm of `{door}`, the door of a {kind}"
        ));
    }
    let (door, _) = DOORS
        .iter()
        .filter(has_arm)
        .find(|(door, _)| *door == after)?;
    Some(format!("an arm of a door is written `~({name} {door} a)`"))
}
