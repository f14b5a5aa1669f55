//! The layout that docs/architecture.md describes is the one that the source has.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use regex_lite::Regex;

/// Their walks over syntax and types are mutually recursive by nature.
const STAGES: [&str; 6] = ["noun", "nock", "rune", "builder", "pretty", "prelude"];

type Module = Vec<String>;

fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The crates in the order of the page's table.
fn crates() -> Vec<String> {
    let page = fs::read_to_string(project().join("docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|row| !row.starts_with("| Crate |"));
    let names = rows
        .skip(2)
        .map_while(|row| row.strip_prefix("| `")?.split('`').next());
    names.map(String::from).collect()
}

#[test]
fn a_crate_depends_only_on_those_above_it() {
    let (listed, folder) = (crates(), project().join("crates"));
    assert_eq!(listed.len(), fs::read_dir(&folder).unwrap().count());
    for (at, name) in listed.iter().enumerate() {
        let manifest = fs::read_to_string(folder.join(name).join("Cargo.toml")).unwrap();
        for below in &listed[at..] {
            let line = format!("\n{below}.workspace");
            assert!(!manifest.contains(&line), "{name} depends on {below}");
        }
    }
}

#[test]
fn the_modules_of_a_crate_form_no_circle() {
    for name in crates().iter().filter(|it| !STAGES.contains(&it.as_str())) {
        let sources = sources(&project().join("crates").join(name).join("src"));
        assert_eq!(in_circles(&sources), [""; 0], "in {name}");
    }
}

#[test]
fn a_circle_is_found() {
    let sources = [
        ("", "mod a;\npub use a::A;"),
        ("a", "use crate::{b::{self, inner::C}, c};"),
        ("b", ""),
        ("b/inner", "fn f() { super::super::a::A }"),
        ("c", "#[cfg(test)]\nmod tests { use crate::a; }"),
    ];
    let sources = sources.map(|(path, text)| (module(Path::new(path)), text.to_owned()));
    assert_eq!(in_circles(&sources.into()), ["a", "b::inner"]);
}

fn module(file: &Path) -> Module {
    let stem = file.with_extension("");
    let parts = stem.iter().map(|part| part.to_string_lossy().into_owned());
    parts
        .filter(|part| part != "mod" && part != "lib")
        .collect()
}

fn sources(folder: &Path) -> BTreeMap<Module, String> {
    let files = walkdir::WalkDir::new(folder).into_iter().flatten();
    let files = files.map(|entry| entry.into_path());
    let read = |file: PathBuf| {
        let text = fs::read_to_string(&file).unwrap();
        (module(file.strip_prefix(folder).unwrap()), text)
    };
    files
        .filter(|file| file.extension().is_some_and(|it| it == "rs"))
        .map(read)
        .collect()
}

/// The modules that are left once those that use none, or that none uses, have been taken away.
fn in_circles(sources: &BTreeMap<Module, String>) -> Vec<String> {
    let mut uses: BTreeMap<&Module, BTreeSet<&Module>> = BTreeMap::new();
    for (module, text) in sources {
        let holder = |path: Module| sources.keys().rfind(|it| path.starts_with(it));
        let used = paths_in(module, text).into_iter().filter_map(holder);
        uses.insert(module, used.filter(|it| *it != module).collect());
    }
    loop {
        let before = uses.clone();
        uses.retain(|module, used| {
            used.iter().any(|it| before.contains_key(it))
                && before.values().any(|others| others.contains(module))
        });
        if uses.len() == before.len() {
            return uses.keys().map(|module| module.join("::")).collect();
        }
    }
}

/// Every path in a module's text outside its tests, as from the top of the crate.
fn paths_in(module: &Module, text: &str) -> Vec<Module> {
    let code = text.split("#[cfg(test)]\nmod tests").next().unwrap();
    let code = Regex::new(r"(?m)^\s*//.*").unwrap().replace_all(code, "");
    let pieces = Regex::new(r"((?:\w+::)*)(\{|\w+)|\}").unwrap();
    let (mut groups, mut found) = (Vec::<Module>::new(), Vec::new());
    for piece in pieces.captures_iter(&code) {
        let (Some(steps), Some(last)) = (piece.get(1), piece.get(2)) else {
            groups.pop();
            continue;
        };
        if steps.is_empty() && groups.is_empty() {
            continue;
        }
        let mut path = groups.last().unwrap_or(module).clone();
        for step in piece[0].split("::") {
            match step {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" | "{" => {}
                name => path.push(name.to_owned()),
            }
        }
        match last.as_str() {
            "{" => groups.push(path),
            _ => found.push(path),
        }
    }
    found
}
