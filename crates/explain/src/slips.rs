//! Habits from other languages that happen to parse as Hoon, and then fail far from their cause.

use builder::Place;
use rune::ast::{Limb, Rune};

use crate::call::Call;
use crate::code::{name_of, peeled, wing_text};
use crate::explanation::{Explanation, Mend};
use crate::source::is_name;
use crate::syntax::habits::{self, OPERATORS};
use crate::trial::Scene;
use crate::types::*;

/// How far above the fault a misread line is sought.
const MOST_LINES: usize = 60;

const PARSER_GLUES: [&str; 6] = ["plug", "pose", "pfix", "sfix", "less", "simu"];

pub(crate) fn explain(scene: &Scene) -> Option<Explanation> {
    let place = scene.places().next()?;
    operator(scene, place)
        .or_else(|| call_as_changes(scene, place))
        .or_else(|| other_call(scene))
        .or_else(|| swapped_children(scene))
        .or_else(|| named_argument(scene))
        .or_else(|| unglued(scene))
        .or_else(|| swapped_pattern(scene))
        .or_else(|| misread_line(scene))
}

fn found(scene: &Scene, message: String, mends: Vec<Mend>) -> Option<Explanation> {
    let mend = scene.first_that_works(mends)?;
    let range = mend.edit.range.clone();
    Some(Explanation::new(message).mended(mend).at(range))
}

/// `(+ 1 2)` and `(1 + 2)`
fn operator(scene: &Scene, place: &Place) -> Option<Explanation> {
    let (range, inside) = Call::at(place)?.in_parentheses(scene.source)?;
    let (sign, rest) = inside.split_once(' ')?;
    let (sign, rest) = match rest.split_once(' ') {
        Some((infix @ ("+" | "-" | "*" | "/"), right)) => (infix, format!("{sign} {right}")),
        _ => (sign, rest.to_owned()),
    };
    let (_, gate) = OPERATORS.iter().find(|(known, _)| *known == sign)?;
    let mend = Mend::new(
        range,
        format!("({gate} {rest})"),
        "Hoon has no operators, and arithmetic is done by gates",
    );
    found(scene, format!("`{sign}` is not a gate"), vec![mend])
}

/// `add(a b)` and `$(dec n)`, which change the legs `a` and `dec`.
fn call_as_changes(scene: &Scene, place: &Place) -> Option<Explanation> {
    let Rune::CenTis(target, changes) = peeled(&place.hoon).kind() else {
        return None;
    };
    let [(leg, value)] = &changes[..] else {
        return None;
    };
    let (range, text) = (
        scene.source.range_of(&place.hoon)?,
        scene.source.text_of(value)?,
    );
    let is_a_gate = |wing: &[Limb]| type_at(&place.subject, wing).is_some_and(|ty| is_gate(&ty));
    let (whole, part) = (wing_text(target), wing_text(leg));
    let mend = if is_a_gate(leg) {
        let changed = name_of(value)?;
        let reason = "give the name of the leg to change, and then its new value";
        Mend::new(range, format!("{whole}({changed} ({part} {text}))"), reason)
    } else if is_a_gate(target) && whole != "$" {
        Mend::new(
            range,
            format!("({whole} {part} {text})"),
            "a call has the gate inside the parentheses",
        )
    } else {
        return None;
    };
    found(
        scene,
        format!("this changes `{part}` in `{whole}`, and is not a call"),
        vec![mend],
    )
}

/// `?=(a %b)`, where `%b` is read as a value of its own to test.
fn swapped_pattern(scene: &Scene) -> Option<Explanation> {
    let fault = scene.range()?;
    let line = scene.source.line_at(fault.start);
    let start = line.start + scene.source.text[line.start..fault.end.min(line.end)].rfind("?=(")?;
    let (inside, _) = scene.source.text[start + 3..line.end].split_once(')')?;
    let (wing, pattern) = inside.split_once(' ')?;
    let range = start..start + inside.len() + 4;
    if wing.starts_with(|it: char| it.is_ascii_digit() || it == '\'') {
        let mend = Mend::new(
            range,
            format!("?=(%{inside})"),
            "`%` makes a constant a pattern",
        );
        return found(
            scene,
            format!("`{wing}` is a value, and `?=` takes a pattern"),
            vec![mend],
        );
    }
    wing.starts_with(|it: char| it.is_ascii_lowercase())
        .then_some(())?;
    let mend = Mend::new(
        range,
        format!("?=({pattern} {wing})"),
        "the pattern comes first",
    );
    found(
        scene,
        format!("`{wing}` stands where `?=` takes its pattern"),
        vec![mend],
    )
}

/// Calls that other languages have: `(map items gate)`, `(list 1 2)`, `(not flag)`, `($ value)`.
fn other_call(scene: &Scene) -> Option<Explanation> {
    let call = scene.surroundings().take(4).find_map(Call::at)?;
    let (range, inside) = call.in_parentheses(scene.source)?;
    let (gate, rest) = inside.split_once(' ')?;
    let types = call.argument_types()?;
    let are_values = !is_core(types.first()?);
    let (what, text, reason) = match gate {
        "map" if are_values => (
            BUILDER,
            format!("(turn {rest})"),
            "`turn` calls a gate on each item of a list",
        ),
        "list" if are_values => (BUILDER, format!("~[{rest}]"), "a list is made with `~[`"),
        "set" if are_values => (
            BUILDER,
            format!("(silt ~[{rest}])"),
            "`silt` makes a set of a list",
        ),
        "unit" if are_values => (BUILDER, format!("(some {rest})"), "`some` makes a unit"),
        "pair" if are_values => (BUILDER, format!("[{rest}]"), "brackets make a cell"),
        "not" if is_flag(&types[0]) => ("works on bits", format!("!{rest}"), "`!` negates a flag"),
        "$" => {
            let text = format!("$({} {rest})", habits::last_name(rest)?);
            (
                "is not called as a gate is",
                text,
                "give the leg to change, and then its new value",
            )
        }
        _ => return None,
    };
    found(
        scene,
        format!("`{gate}` {what}"),
        vec![Mend::new(range, text, reason)],
    )
}

const BUILDER: &str = "builds a mold from molds, and takes no values";

/// `~(has map by)` and `!<(vase mold)`.
fn swapped_children(scene: &Scene) -> Option<Explanation> {
    scene.surroundings().take(4).find_map(|place| {
        let (range, text) = (
            scene.source.range_of(&place.hoon)?,
            scene.source.text_of(&place.hoon)?,
        );
        let (rune, inside) = text.strip_suffix(')')?.split_once('(')?;
        let (orders, rule) = match (rune, &inside.split(' ').collect::<Vec<_>>()[..]) {
            ("~", &[a, b, c]) => (
                vec![[a, c, b].join(" "), [b, a, c].join(" ")],
                "it takes an arm, a door and a sample",
            ),
            ("!<" | ";;" | "^-", &[a, b]) => (vec![[b, a].join(" ")], "the mold comes first"),
            _ => return None,
        };
        let mend = |order: String| Mend::new(range.clone(), format!("{rune}({order})"), rule);
        found(
            scene,
            format!("the parts of this `{rune}( )` are in the wrong order"),
            orders.into_iter().map(mend).collect(),
        )
    })
}

/// `+name 1 =by 2`, where `=by` is read as Hoon.
fn named_argument(scene: &Scene) -> Option<Explanation> {
    let (fault, text) = (
        scene.range().filter(|_| !scene.source.is_file)?,
        scene.source.text,
    );
    let start = text[..fault.end]
        .rfind(" =")
        .filter(|at| at + 2 >= fault.start)?;
    let name = Some(&text[start + 2..fault.end])
        .filter(|it| is_name(it) && text[..start].contains(['+', '|']))?;
    let hint = format!("a comma goes before each named argument: write `, ={name}`");
    Some(
        Explanation::new(format!(
            "`={name}` is read as Hoon here, and not as a named argument"
        ))
        .hint(hint),
    )
}

/// `(plug a b)`, which compiles to nonsense that fails where it is used.
fn unglued(scene: &Scene) -> Option<Explanation> {
    let fault = scene.range()?;
    let text = &scene.source.text[fault.clone()];
    let (at, glue) = PARSER_GLUES
        .iter()
        .find_map(|glue| Some((text.find(&format!("({glue} "))?, glue)))?;
    let start =
        Some(fault.start + at).filter(|start| !scene.source.text[..*start].ends_with(";~"))?;
    let mend = Mend::showing(
        start..start + 1,
        ";~(".into(),
        "it joins parsers through `;~`",
        &format!(";~({glue} ...)"),
    );
    found(
        scene,
        format!("`{glue}` is not called on parsers directly"),
        vec![mend],
    )
}

fn misread_line(scene: &Scene) -> Option<Explanation> {
    let lines = habits::lines_up_from(scene.source, scene.range()?.start).take(MOST_LINES);
    let mut slips = lines.flat_map(|line| habits::misread(&line));
    let (message, mend) = slips.find(|(_, mend)| scene.works(&mend.edit))?;
    let range = mend.edit.range.clone();
    Some(Explanation::new(message).mended(mend).at(range))
}
