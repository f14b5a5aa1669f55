//! `:sessions`: the saved sessions, the latest first.

use std::time::Duration;

use engine::{Failure, Kind};
use session::journal;

use crate::machine::store::{self, Listed};

/// How many of a session's names are shown.
const MAX_NAMES: usize = 6;

pub(super) fn list(current: Option<&str>) -> Result<Vec<String>, Failure> {
    let sessions = store::list().map_err(|it| Failure::new(Kind::Request, it.to_string()))?;
    let Some(column) = sessions.iter().map(|it| it.name.chars().count()).max() else {
        let advice = "No session is saved. `dojo --session NAME` starts one.";
        return Ok(vec![advice.to_owned()]);
    };
    let row = |session: &Listed| {
        let mark = if current == Some(&session.name) {
            '*'
        } else {
            ' '
        };
        let (name, age) = (&session.name, age(session.age));
        format!("{mark} {name:column$}  {age:14}  {}", content(session))
    };
    let advice = "`dojo --session NAME` opens one, and `dojo --continue` the one last used.";
    Ok(sessions.iter().map(row).chain([advice.into()]).collect())
}

fn content(session: &Listed) -> String {
    let Some(contents) = &session.contents else {
        return "(cannot be opened)".to_owned();
    };
    let agents = contents
        .agent_names()
        .into_iter()
        .map(|name| format!("%{name}"));
    let bound = journal::bound_names(&contents.entries)
        .into_iter()
        .map(String::from);
    let names: Vec<String> = agents.chain(bound).collect();
    match names.len() {
        0 => "(empty)".to_owned(),
        1..=MAX_NAMES => names.join(" "),
        all => format!(
            "{} and {} more",
            names[..MAX_NAMES].join(" "),
            all - MAX_NAMES
        ),
    }
}

fn age(age: Duration) -> String {
    let units = [("day", 86_400), ("hour", 3_600), ("minute", 60)];
    let mut counts = units
        .iter()
        .map(|(unit, size)| (unit, age.as_secs() / size));
    match counts.find(|&(_, count)| count > 0) {
        Some((unit, 1)) => format!("1 {unit} ago"),
        Some((unit, count)) => format!("{count} {unit}s ago"),
        None => "just now".to_owned(),
    }
}
