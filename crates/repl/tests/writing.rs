//! What Hoon's writes do to the disk, and that nothing leads them or a read out of the desk.

mod folder;

use std::collections::BTreeMap;

use folder::{Folder, Ran};

const CHANGES: &str =
    "*%/data/new/txt ~['a' 'b']\n|mv %/data/old/json %/kept/old/json\n|rm %/lib\n";

fn desk() -> Folder {
    Folder::with(&[
        ("desk/sys.kelvin", "[%zuse 409]\n"),
        ("desk/data/old.json", "{ \"a\": 1 }\r\n"),
        ("desk/lib/deep/a.hoon", "1"),
        ("secret.txt", "outside"),
    ])
}

fn run(folder: &Folder, flags: &[&str], script: &str) -> Ran {
    folder.piped(&[&["--desk", "desk"], flags].concat(), script)
}

/// Each file with its text, and each folder.
fn on_disk(folder: &Folder) -> BTreeMap<String, Option<String>> {
    let entries = walkdir::WalkDir::new(folder.path())
        .min_depth(1)
        .into_iter();
    let row = |entry: walkdir::DirEntry| {
        let name = entry.path().strip_prefix(folder.path()).unwrap();
        let text = std::fs::read_to_string(entry.path()).ok();
        (name.to_str().unwrap().replace('\\', "/"), text)
    };
    entries.map(Result::unwrap).map(row).collect()
}

#[test]
fn writes_stay_in_memory_with_one_note() {
    let folder = desk();
    let before = on_disk(&folder);
    let ran = run(&folder, &[], &format!("{CHANGES}+tree %"));
    assert_eq!(
        ran.out,
        ">=\n>=\n/data/new/txt\n/kept/old/json\n/sys/kelvin\n"
    );
    assert_eq!(ran.err.matches("--write").count(), 1, "{ran:#?}");
    assert_eq!(on_disk(&folder), before);
}

#[test]
fn the_flag_carries_them_out_and_a_move_keeps_the_bytes() {
    let folder = desk();
    let ran = run(
        &folder,
        &["--write"],
        &format!("{CHANGES}*%/data/n/noun [1 2]"),
    );
    assert_eq!(ran.status, 0, "{ran:#?}");
    let files = on_disk(&folder);
    assert_eq!(files["desk/data/new.txt"].as_deref(), Some("a\nb"));
    assert_eq!(
        files["desk/kept/old.json"].as_deref(),
        Some("{ \"a\": 1 }\r\n")
    );
    assert!(!files.contains_key("desk/data/old.json") && !files.contains_key("desk/lib"));
    assert_eq!(run(&folder, &[], ".^(* %cx %/data/n/noun)").out, "[1 2]\n");
}

#[test]
fn check_and_json_never_write() {
    let folder = desk();
    let script = format!("{CHANGES}.out/jam 1\n");
    let page: String = script.lines().map(|line| format!("> {line}\n")).collect();
    folder.write("page.md", format!("```\n{page}```\n"));
    let before = on_disk(&folder);
    run(&folder, &["--write", "check", "page.md"], "");
    let ran = run(&folder, &["--write", "--json", "run", "-"], &script);
    assert_eq!(ran.out.matches(r#""ok":true"#).count(), 4, "{ran:#?}");
    assert_eq!(on_disk(&folder), before);
}

#[test]
fn exports_go_to_the_piers_folder() {
    let folder = desk();
    assert_eq!(run(&folder, &[], "@a/b/txt 'text'\n.c/jam 1").status, 0);
    let files = on_disk(&folder);
    assert_eq!(files["desk/.urb/put/a/b.txt"].as_deref(), Some("text"));
    assert_eq!(files["desk/.urb/put/c.jam"].as_deref(), Some("\x0c"));
    assert!(
        run(&folder, &[], "@a/txt [1 2]")
            .err
            .contains("not an atom")
    );
}

#[test]
fn no_path_or_mark_leads_out_of_the_desk() {
    let folder = desk();
    folder.write(
        "desk/gen/up.hoon",
        "/*  up  %txt  /'..'/secret/txt\n|=(* up)",
    );
    folder.write(
        "desk/mar/up.hoon",
        "|_  *\n++  grad  `@tas`'../../outer'\n--",
    );
    folder.write("outer.hoon", "~&(%outside !!)");
    let before = on_disk(&folder);
    let absolute = format!("'{}'", folder.path().join("secret").display());
    let mut inputs = Vec::new();
    for way in [
        "'..'/secret",
        "'../secret'",
        "data/'..'/'..'/secret",
        &absolute,
        "'..\\\\secret'",
    ] {
        inputs.push(format!(".^(* %cx %/{way}/txt)"));
        inputs.push(format!("|cp %/{way}/txt %/in/txt"));
        inputs.push(format!("|mv %/data/old/json %/{way}/json"));
        inputs.push(format!("|cp %/data %/{way}, =r &"));
        inputs.push(format!(".^(* %cb %/{way})"));
    }
    inputs.extend([".^(* %cb %/'../../outer')", "*&up", "+up ~"].map(String::from));
    for input in inputs {
        let ran = run(&folder, &["--write"], &input);
        assert!(
            ran.status == 1 && !ran.err.contains("outside"),
            "{input}: {ran:#?}"
        );
    }
    assert_eq!(
        run(&folder, &["--write"], "|rm %/'..'\n+tree %/'..'").out,
        ">=\n"
    );
    assert_eq!(on_disk(&folder), before);
}

#[cfg(unix)]
#[test]
fn no_link_leads_out_of_the_desk() {
    let folder = desk();
    let link = |target, name| std::os::unix::fs::symlink(target, folder.path().join(name)).unwrap();
    link("../secret.txt", "desk/link.txt");
    link("../absent.txt", "desk/dangling.txt");
    link("..", "desk/up");
    link("..", "desk/.urb");
    let before = on_disk(&folder);
    for input in [
        ".^(* %cx %/link/txt)",
        ".^(* %cx %/up/secret/txt)",
        "+tree %/up",
        "*%/link/txt ~['x']",
        "*%/dangling/txt ~['x']",
        "*%/up/new/txt ~['x']",
        "|rm %/up/secret/txt",
        "|mv %/data/old/json %/up/old/json",
        ".new/jam 1",
    ] {
        let ran = run(&folder, &["--write"], input);
        assert!(ran.status == 1 && ran.out.is_empty(), "{input}: {ran:#?}");
    }
    assert_eq!(on_disk(&folder), before);
}

/// A limit on the size of files stands in for a full disk: both make a write fail part of the way.
#[cfg(unix)]
#[test]
fn a_full_disk_leaves_each_file_whole() {
    let folder = desk();
    folder.write("desk/data/z.txt", "z".repeat(100_000));
    let script = "*%/data/old/json s+(fil 3 100.000 'a')\n|cp %/data %/copy/of, =r &\n\
        |mv %/data/z/txt %/data/y/txt\n+tree %/data\n.^(? %cu %/copy/of/old/json)";
    folder.write("script.dojo", script);
    let before = on_disk(&folder);
    let limited =
        "trap '' XFSZ; ulimit -f 8; exec \"$0\" --desk desk --write run --keep-going script.dojo";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", limited, env!("CARGO_BIN_EXE_dojo")]);
    let output = shell.current_dir(folder.path()).output().unwrap();
    let (out, err) = (
        String::from_utf8(output.stdout),
        String::from_utf8(output.stderr),
    );
    assert_eq!(err.unwrap().matches("error: cannot write").count(), 3);
    assert_eq!(out.unwrap(), "/data/old/json\n/data/z/txt\n%.n\n");
    assert_eq!(on_disk(&folder), before);
}
