//! Completing what the desk's files name: imports, paths, marks, generators, agents and threads.

use desk::{ClayPath, Desk};

use super::offer::{Offer, matching, word_start};

/// None where the text before the cursor names no file. `here` is the working directory.
pub(super) fn complete(before: &str, desk: &Desk, here: &ClayPath) -> Option<Offer> {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let import = ["/+", "/-", "/=", "/*", "/~", "/%", "/$"]
        .into_iter()
        .find(|rune| {
            line.strip_prefix(rune)
                .is_some_and(|rest| rest.starts_with(' '))
        });
    if let Some((start, is_relative)) = path_start(before, import.is_some()) {
        let from = if is_relative { here.parts() } else { &[] };
        return Some(paths(
            before,
            start,
            from,
            desk,
            matches!(import, Some("/=" | "/~")),
        ));
    }
    let (lead, word) = before.split_at(word_start(before, "/"));
    // A hyphen is part of a name, but none starts with one.
    let (lead, word) = before.split_at(lead.len() + usize::from(word.starts_with('-')));
    let (rest, sign) = lead.split_at(lead.floor_char_boundary(lead.len().saturating_sub(1)));
    // Alone, each of these signs is Hoon too.
    let is_source = rest.is_empty() || rest.ends_with([' ', '[']) && !word.is_empty();
    let agent = rest
        .strip_prefix(':')
        .filter(|name| word_start(name, "") == 0);
    let names = match (import, sign) {
        (Some("/+"), _) => importable(desk, "lib"),
        (Some("/-"), _) => importable(desk, "sur"),
        (Some(_), "%") => hyphenated(desk, "mar"),
        (_, "&") if is_source || before.starts_with(':') && rest.ends_with(' ') => {
            hyphenated(desk, "mar")
        }
        (_, "+") if is_source || rest == ":help " => desk.hoon_under("gen"),
        (_, "-") if is_source && rest != ":help " => hyphenated(desk, "ted"),
        (_, "|") if let Some(agent) = agent => desk.hoon_under(&format!("gen/{agent}")),
        _ => return None,
    };
    Some(matching(before, lead.len(), names))
}

/// Unlike a file's import, one at the prompt reaches into no folder.
fn importable(desk: &Desk, shelf: &str) -> Vec<String> {
    let names = desk.hoon_under(shelf).into_iter();
    names.filter(|name| !name.contains('/')).collect()
}

/// The Hoon files in a folder, by names in which a hyphen stands for a folder.
pub(super) fn hyphenated(desk: &Desk, folder: &str) -> Vec<String> {
    desk.hoon_under(folder)
        .iter()
        .map(|name| name.replace('/', "-"))
        .collect()
}

/// Where the part of a path that is inside the desk begins, and whether it goes on from `%`. The
/// others start with `/===/` or `/=base=/`, or in an import with a slash.
fn path_start(before: &str, is_import: bool) -> Option<(usize, bool)> {
    let word = &before[word_start(before, "/=%._~")..];
    let relative = word.rsplit_once("%/").map(|(_, inside)| inside);
    let absolute = || Some(word.split_once("/=")?.1.split_once("=/")?.1);
    let imported = || word.strip_prefix('/').filter(|_| is_import);
    let inside = relative.or_else(absolute).or_else(imported)?;
    Some((before.len() - inside.len(), relative.is_some()))
}

/// The next part of each path that goes on with what is typed. A `bare` path has no mark at its end.
fn paths(before: &str, start: usize, from: &[String], desk: &Desk, bare: bool) -> Offer {
    let mut typed: Vec<&str> = before[start..].split('/').collect();
    let last = typed.pop().unwrap_or_default();
    let folder = ClayPath::new(from.iter().map(String::as_str).chain(typed));
    let next = |path: ClayPath| {
        let rest = &path.parts()[folder.parts().len()..];
        match (rest, bare) {
            ([name, mark], true) => (mark == "hoon").then(|| name.clone()),
            ([_, _] | [_], false) => Some(rest.join("/")),
            ([name, _, ..], _) => Some(format!("{name}/")),
            _ => None,
        }
    };
    let paths = desk.paths_under(&folder).unwrap_or_default();
    matching(
        before,
        before.len() - last.len(),
        paths.into_iter().filter_map(next),
    )
}
