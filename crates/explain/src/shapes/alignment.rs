//! Lays what was given beside what is needed, part by part, to find where they differ.

use builder::Type;

use crate::molds::fields;
use crate::types::*;

/// A difference deeper than this is told from the part that holds it.
const MOST_STEPS: usize = 64;

/// How the items of a tuple fail to be of a type.
pub(super) enum Flaw {
    /// The item at this index is not of this type.
    Item(usize, Type),
    /// With this field in front of the item at this index, all would fit.
    Skipped(usize, Type),
    /// The items fit, but these fields should follow them.
    Short(Vec<Type>),
    /// The items from this index on have no place.
    Long(usize),
}

/// None if the items fit, or if the type has no parts to lay them beside.
pub(super) fn align(need: &Type, items: &[Type]) -> Option<Flaw> {
    let mut rest = need.clone();
    for (index, item) in items.iter().enumerate() {
        let is_last = index + 1 == items.len();
        let given = tuple_of(&items[index..(index + MOST_STEPS).min(items.len())]);
        let is_sealed = is_vase(&rest) || is_last && (is_list(&rest) || unit_item(&rest).is_some());
        // `[%noun 1]` happens to nest in `vase`, since `%noun` is a type.
        let is_telling = |tail: &Type| !is_noun(tail) && (!is_vase(tail) || is_vase(&given));
        let follows = |tail: &Type| is_telling(tail) && !is_list(&rest) && fits(tail, &given);
        let mut cells: Vec<_> = cases(&rest).iter().filter_map(halves).collect();
        // A case that takes any tag is hardly the one that was meant.
        if !fits(&rest, &given) && cells.iter().filter(|(tag, _)| is_constant(tag)).count() > 1 {
            cells.retain(|(tag, _)| is_constant(tag));
        }
        let case = cells
            .iter()
            .find(|(tag, _)| cells.len() == 1 || fits(tag, item));
        match case.filter(|_| !is_sealed).cloned() {
            _ if is_last && fits(&rest, item) => return None,
            Some((head, tail)) if !is_last && fits(&head, item) => rest = tail,
            Some((head, tail)) if is_last && !is_noun(&head) && fits(&head, item) => {
                let is_one = face(&tail).is_some() || halves(&tail).is_none() || is_vase(&tail);
                return Some(Flaw::Short(if is_one { vec![tail] } else { fields(&tail) }));
            }
            Some((head, tail)) if follows(&tail) => return Some(Flaw::Skipped(index, head)),
            _ if is_last => return Some(Flaw::Item(index, rest)),
            Some((head, _)) => return Some(Flaw::Item(index, head)),
            None if is_sealed || cells.is_empty() => {
                return (index > 0).then(|| match fits(&rest, item) {
                    true => Flaw::Long(index + 1),
                    false => Flaw::Item(index, rest),
                });
            }
            None => {
                let fitting: Vec<_> = cells.iter().filter(|(_, tail)| follows(tail)).collect();
                return Some(match fitting[..] {
                    [(tag, _)] => Flaw::Skipped(index, tag.clone()),
                    _ => Flaw::Item(index, Type::fork(cells.into_iter().map(|(tag, _)| tag))),
                });
            }
        }
    }
    None
}

/// The innermost tagged case of a type that these first items have chosen, or else the type.
pub(super) fn chosen_case(need: &Type, items: &[Type]) -> Type {
    let (mut rest, mut chosen) = (need.clone(), need.clone());
    for item in items {
        let Some((head, tail)) = case_with_head(&rest, item) else {
            break;
        };
        if tag(&head).is_some() {
            chosen = Type::cell(head, tail.clone());
        }
        rest = tail;
    }
    chosen
}

/// The innermost parts of two types that do not nest.
pub(super) struct Difference {
    /// The way there, outermost first.
    pub way: Vec<Turn>,
    pub need: Type,
    pub have: Type,
}

#[derive(PartialEq)]
pub(super) enum Turn {
    Face(String),
    Item,
    Part,
    Product,
}

pub(super) fn difference(need: &Type, have: &Type) -> Difference {
    let mut found = Difference {
        way: vec![],
        need: need.clone(),
        have: have.clone(),
    };
    for _ in 0..MOST_STEPS {
        let Some((turn, need, have)) = deeper(&found.need, &found.have) else {
            break;
        };
        found.way.extend(turn);
        (found.need, found.have) = (need, have);
    }
    found
}

fn deeper(need: &Type, have: &Type) -> Option<(Option<Turn>, Type, Type)> {
    if is_vase(need) || is_vase(have) || is_tape(need) != is_tape(have) && !is_list(need) {
        return None;
    }
    let inside = |item: fn(&Type) -> Option<Type>| Some((item(need)?, item(have)?));
    let written_item = |list: &Type| Some(unfaced(&cell_branch(list).filter(|_| is_list(list))?.0));
    if let Some((need, have)) = inside(written_item)
        .or(inside(tree_item))
        .or(inside(unit_item))
    {
        return (!fits(&need, &have)).then_some((Some(Turn::Item), need, have));
    }
    if let (Some(need), Some(have)) = (product(need), product(have)) {
        return (!fits(&need, &have)).then_some((Some(Turn::Product), need, have));
    }
    if is_list(have) || unit_item(have).is_some() || tree_item(have).is_some() || is_flag(have) {
        return None;
    }
    let options = cases(have);
    if options.len() > 1 {
        let odd = options.into_iter().find(|case| !fits(need, case))?;
        return Some((None, need.clone(), odd));
    }
    let (head, tail) = halves(have)?;
    let (need_head, need_tail) = case_with_head(need, &head)?;
    let (part, have) = match fits(&need_head, &head) {
        true => (need_tail, tail),
        false => (need_head, head),
    };
    let turn = match face(&part) {
        Some(name) if name == "i" => Some(Turn::Item),
        Some(name) if name == "t" => Some(Turn::Part),
        Some(name) => Some(Turn::Face(name)),
        None => Some(Turn::Part),
    };
    Some((turn, part, have))
}
