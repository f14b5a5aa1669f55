//! The threads that only ask Clay: `-build-file` and its kin, and `-test`.

use builder::Vase;
use engine::vase::library_type;
use engine::{Cage, Diagnostic, Failure, Kind};
use noun::Noun;
use pretty::Tank;

use crate::cares::typed;
use crate::desk::Desk;
use crate::namespace::Namespace;
use crate::path::{Beam, ClayPath};
use crate::refusal::{attempt, refusal};
use crate::test_arms;

/// Each with a path that it could be given.
const THREADS: [(&str, &str); 6] = [
    ("build-file", "%/lib/name/hoon"),
    ("build-mark", "%/txt"),
    ("build-nave", "%/txt"),
    ("build-cast", "%/txt/mime"),
    ("build-tube", "%/txt/mime"),
    ("test", "%/tests"),
];

/// Whether `run` knows a thread.
pub fn has(name: &str) -> bool {
    THREADS.iter().any(|(known, _)| *known == name)
}

/// Runs one of these threads. `log` takes what it prints on the way.
pub fn run(
    name: &str,
    arguments: &[Vase],
    namespace: &Namespace,
    log: &dyn Fn(&Tank),
) -> Result<Cage, Failure> {
    let wrong = |message: String| {
        let example = THREADS
            .iter()
            .find(|it| it.0 == name)
            .map_or("%", |it| it.1);
        Failure::new(Kind::Desk, message)
            .hint(format!("write it as in `-{name} {example}`"))
            .line("thread failed: %path-not-beam")
    };
    let mut paths = Vec::new();
    for value in
        path_nouns(name, arguments)?.ok_or_else(|| wrong(format!("-{name} takes a path")))?
    {
        let Some(beam) = Beam::from_noun(&value) else {
            let failure =
                wrong("the path does not start with a ship, a desk and a revision".into());
            return Err(failure.tank(pretty::value(&library_type("path")?, &value)?));
        };
        paths.push(beam.path);
    }
    let desk = &namespace.desk;
    let vase = match (name, paths.first().map_or(&[][..], ClayPath::parts)) {
        ("test", _) => test(paths, namespace, log),
        ("build-file", parts) => desk.build(&ClayPath::new(parts)),
        ("build-mark", [.., mark]) => desk.dais(mark),
        ("build-nave", [.., mark]) => desk.nave(mark),
        ("build-cast", [from, to]) => desk.cast(from, to),
        ("build-tube", [from, to]) => desk.tube(from, to),
        _ => {
            return Err(wrong(format!(
                "this path does not name what -{name} builds"
            )));
        }
    };
    let vase = vase.map_err(|failure| failure.line(format!("thread failed: %{name}")))?;
    let is_tang = builder::nests(&library_type("tang")?, &vase.ty)?;
    let mark = if is_tang { "tang" } else { "noun" }.into();
    Ok(Cage { mark, vase })
}

/// The paths among a thread's arguments: one, or for `-test` a list of them.
fn path_nouns(name: &str, arguments: &[Vase]) -> Result<Option<Vec<Noun>>, Failure> {
    let Some(all) =
        (arguments.iter().cloned().rev()).reduce(|rest, it| engine::vase::slop(it, rest))
    else {
        return Ok((name == "test").then(Vec::new));
    };
    let fits = |mold| Ok::<_, Failure>(builder::nests(&library_type(mold)?, &all.ty)?);
    Ok(if name == "test" && fits("(list path)")? {
        Some(all.value.items().cloned().collect())
    } else {
        fits("path")?.then(|| vec![all.value.clone()])
    })
}

/// `-test`: whether every file built and every test passed.
fn test(
    mut paths: Vec<ClayPath>,
    namespace: &Namespace,
    log: &dyn Fn(&Tank),
) -> Result<Vase, Failure> {
    let desk = &namespace.desk;
    let say = |line: String| log(&Tank::leaf(line));
    if paths.is_empty() {
        paths.push(ClayPath::new(["tests"]));
    }
    let mut files = Vec::new();
    for path in &paths {
        files.extend(test_files(desk, path)?);
    }
    files.sort_by(|a, b| (a.0.parts(), &a.1).cmp(&(b.0.parts(), &b.1)));
    files.dedup();
    let (mut tests, mut all_pass) = (Vec::new(), true);
    for (file, prefix) in files {
        let built = desk.build(&file);
        if let Err(failure) = &built {
            failure.tanks.iter().for_each(log);
            let Diagnostic { message, place, .. } = &*failure.diagnostic;
            let place = place
                .as_ref()
                .and_then(|it| Some((it.source_name()?, it.line())));
            desk.note(place.map_or(message.clone(), |(file, line)| {
                format!("{file}:{line}: {message}")
            }));
        }
        let Some(core) = attempt(built)? else {
            say(format!("FAILED  {} (build)", file.printed()));
            all_pass = false;
            continue;
        };
        say(format!("built   {}", file.printed()));
        let arms = test_arms::names(&core.ty)?.into_iter();
        let arms = arms.filter(|arm| arm.starts_with(&prefix));
        tests.extend(arms.map(|arm| (file.stem(), arm, core.clone())));
    }
    // A ship runs them last first.
    for (file, arm, core) in tests.iter().rev() {
        let (verdict, tanks) = match test_arms::run(core, arm, namespace) {
            Ok(tanks) if tanks.is_empty() => ("OK     ", tanks),
            Ok(tanks) => ("FAILED ", tanks),
            Err(failure) if failure.diagnostic.kind == Kind::Crash => ("CRASHED", failure.tanks),
            Err(failure) => return Err(failure),
        };
        all_pass &= verdict.starts_with("OK");
        say(format!("{verdict} {file}/{arm}"));
        tanks.iter().for_each(log);
    }
    typed("ok=?", all_pass.into())
}

/// The files that a path names, each with the start of the names of the tests that it asks for.
fn test_files(desk: &Desk, path: &ClayPath) -> Result<Vec<(ClayPath, String)>, Failure> {
    let file = |parts: &[String]| ClayPath::hoon(parts.iter().map(String::as_str));
    if desk.has(&file(path.parts()))? {
        return Ok(vec![(file(path.parts()), String::new())]);
    }
    let below = desk.paths_under(path)?;
    match path.parts().split_last() {
        _ if !below.is_empty() => {
            let files = below.into_iter().filter(|it| it.extension() == "hoon");
            Ok(files.map(|file| (file, String::new())).collect())
        }
        Some((arm, rest)) if desk.has(&file(rest))? => Ok(vec![(file(rest), arm.clone())]),
        _ => Err(refusal(format!("there are no tests at {}", path.printed()))),
    }
}
