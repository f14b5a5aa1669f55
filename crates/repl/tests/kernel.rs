//! `--kernel`, with the toy kernel of `crates/kernel`. Its `+plus` gives 101 when its jet is off.
#![cfg(target_os = "linux")]

mod folder;

use std::fs;
use std::path::PathBuf;
use std::process::Stdio;
use std::time::{Duration, SystemTime};

use folder::{Folder, Ran};

const HOON: &str = include_str!("../../kernel/tests/sys/hoon.hoon");
const ZUSE: &str = include_str!("../../kernel/tests/sys/zuse.hoon");

/// A home with the toy in `sys`.
fn home_with(sys: &str) -> Folder {
    let home = Folder::empty();
    for (file, text) in [
        ("hoon", HOON),
        ("arvo", include_str!("../../kernel/tests/sys/arvo.hoon")),
        ("lull", include_str!("../../kernel/tests/sys/lull.hoon")),
        ("zuse", ZUSE),
    ] {
        home.write(&format!("{sys}/{file}.hoon"), text);
    }
    home
}

/// Runs `dojo`, with an optional `DOJO_KERNEL`.
fn run(home: &Folder, variable: &str, arguments: &[&str]) -> Ran {
    let mut command = home.command(arguments);
    command.env_remove("XDG_CACHE_HOME");
    let output = command.env("DOJO_KERNEL", variable).output().unwrap();
    Ran {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Evaluates an input, and compares the output and a part of what else is said. Any text before a
/// `; ` in the flags is the variable.
#[track_caller]
fn check(home: &Folder, flags: &str, input: &str, out: &str, said: &str) -> i32 {
    let (variable, flags) = flags.split_once("; ").unwrap_or(("", flags));
    let arguments: Vec<_> = flags.split_whitespace().chain(["eval", input]).collect();
    let ran = run(home, variable, &arguments);
    assert_eq!(ran.out.trim_end(), out, "{ran:?}");
    assert!(ran.err.contains(said), "{ran:?}");
    assert_eq!(ran.err.is_empty(), said.is_empty(), "{ran:?}");
    ran.status
}

fn entries(home: &Folder) -> Vec<PathBuf> {
    let folder = fs::read_dir(home.path().join(".cache/dojo/kernels")).unwrap();
    folder.map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn a_kernel_is_named_by_its_folder_its_desk_or_its_checkout() {
    let home = home_with("urbit/pkg/arvo/sys");
    for folder in ["urbit", "urbit/pkg/arvo", "urbit/pkg/arvo/sys/"] {
        check(&home, &format!("--kernel {folder}"), "zuse", "%8", "");
    }
    check(&home, "urbit; ", "[zuse our]", "[%8 ~zod]", "");
    check(&home, "urbit; --kernel built-in", "zuse", "%409", "");
    assert_eq!(entries(&home).len(), 1);
}

#[test]
fn a_folder_that_is_no_kernel_is_refused() {
    let home = home_with("sys");
    fs::remove_file(home.path().join("sys/lull.hoon")).unwrap();
    home.write("empty/readme", "");
    for (flags, said) in [
        ("--kernel .", "the kernel in ./sys has no lull.hoon"),
        ("--kernel empty", "there is no hoon.hoon in empty"),
        ("--kernel sys/hoon.hoon", "sys/hoon.hoon is a file"),
        ("absent; ", "DOJO_KERNEL: there is no folder absent"),
        ("--no-jet add", "--no-jet is for a kernel"),
        ("--kernel . --no-jet triple", "no jet has this label"),
    ] {
        assert_eq!(check(&home, flags, "1", "", said), 2);
    }
}

#[test]
fn every_command_and_thread_uses_it() {
    let home = home_with("sys");
    for page in ["a.md", "b.md"] {
        home.write(page, "```\n> (plus zuse 1)\n9\n```\n");
    }
    home.write("gen/nine.hoon", "|=(n=@ (plus zuse n))");
    check(&home, "--kernel . --desk .", "+nine 1", "9", "");
    let ran = run(&home, ".", &["check", "a.md", "b.md"]);
    assert!(ran.status == 0 && ran.out.contains("2 match"), "{ran:?}");
}

#[test]
fn a_jet_is_turned_off_by_its_label_or_its_wing() {
    let home = home_with("sys");
    let input = "[(plus 1 2) `@ux`(~(add rs %n) .1 .1)]";
    for (flags, out) in [
        (".; ", "[3 0x4000.0000]"),
        (".; --no-jet one/add", "[101 0x4000.0000]"),
        (".; --no-jet add:rs", "[3 0x6e6f.6f68]"),
    ] {
        check(&home, flags, input, out, "");
    }
}

#[test]
fn an_arm_that_prints_does_so_each_time_that_it_runs() {
    let home = home_with("sys");
    home.write("sys/zuse.hoon", ZUSE.replace("%8", "~>(%slog.[0 'ran'] 8)"));
    let input = "[zuse zuse ?:(=(our ~nec) zuse 0)]";
    assert_eq!(run(&home, ".", &["eval", input]).err, "ran\nran\n");
}

#[test]
fn a_fault_has_its_file_and_line_and_another_version_is_used_up_to_it() {
    let home = home_with("sys");
    home.write("sys/zuse.hoon", ZUSE.replace("%8", "lul"));
    assert_eq!(check(&home, ".; ", "1", "", "sys/zuse.hoon:3:11"), 2);
    home.write("sys/hoon.hoon", HOON.replace("136", "135"));
    for said in ["Hoon 135, but the grammar", "zuse.hoon:3:11", "is only"] {
        assert_eq!(check(&home, ".; ", "lull", "%9", said), 0);
    }
    home.write("sys/hoon.hoon", HOON.replace("++  sub ", "++ sub "));
    assert_eq!(check(&home, ".; ", "1", "", "sys/hoon.hoon:17:"), 2);
}

#[test]
fn the_cache_follows_the_content_and_its_faults_cost_only_time() {
    let home = home_with("sys");
    let start = || {
        let mut command = home.command(&["--kernel", ".", "eval", "zuse"]);
        let command = command.env_remove("XDG_CACHE_HOME").stdout(Stdio::piped());
        command.spawn().unwrap()
    };
    for process in [start(), start(), start()] {
        assert_eq!(process.wait_with_output().unwrap().stdout, b"%8\n");
    }
    let [entry] = &entries(&home)[..] else {
        panic!("one entry");
    };
    let whole = fs::read(entry).unwrap();
    for damaged in [&whole[..whole.len() / 2], &[], &[0; 64]] {
        fs::write(entry, damaged).unwrap();
        check(&home, ".; ", "zuse", "%8", "");
        assert_eq!(fs::read(entry).unwrap(), whole);
    }
    home.write("sys/zuse.hoon", ZUSE.replace("%8", "%7"));
    check(&home, ".; ", "zuse", "%7", "");
    // An entry is used, and not only written.
    let newer = entries(&home).into_iter().find(|it| it != entry).unwrap();
    fs::write(newer, whole).unwrap();
    check(&home, ".; ", "zuse", "%8", "");

    fs::remove_dir_all(home.path().join(".cache")).unwrap();
    home.write(".cache", "no folder can be made here");
    check(&home, ".; ", "zuse", "%7", "");
}

#[test]
fn old_entries_are_removed() {
    let home = home_with("sys");
    let leave = |name: &str, hours: u64| {
        let path = format!(".cache/dojo/kernels/{name}");
        home.write(&path, "");
        let file = fs::File::options()
            .append(true)
            .open(home.path().join(path));
        let used = SystemTime::now() - Duration::from_secs(hours * 3600);
        file.unwrap().set_modified(used).unwrap();
    };
    let is_kept = |name: &str| entries(&home).iter().any(|it| it.ends_with(name));
    leave("unused.image", 24 * 31);
    leave(".tmp-dead", 2);
    leave(".tmp-live", 0);
    check(&home, ".; ", "zuse", "%8", "");
    let kept = ["unused.image", ".tmp-dead", ".tmp-live"].map(is_kept);
    assert_eq!(kept, [false, false, true]);

    (1..=7).for_each(|hours| leave(&format!("{hours}.image"), hours));
    home.write("sys/zuse.hoon", ZUSE.replace("%8", "%7"));
    check(&home, ".; ", "zuse", "%7", "");
    assert_eq!(["6.image", "7.image"].map(is_kept), [true, false]);
}

#[test]
fn a_session_keeps_its_kernel() {
    let home = home_with("sys");
    let work = "--session work";
    let first = "--session work --kernel . --no-jet add";
    check(&home, first, "=a [zuse (plus 1 1)]", "", "");
    check(&home, "--continue", "a", "[%8 101]", "");
    home.write("sys/zuse.hoon", ZUSE.replace("%8", "%7"));
    check(&home, work, "a", "[%7 101]", "which has changed since");

    let [here, away] = ["sys", "away"].map(|name| home.path().join(name));
    fs::rename(&here, &away).unwrap();
    check(&home, work, "=b zuse", "", "made with is gone");
    fs::rename(&away, &here).unwrap();
    check(&home, work, "[a b]", "[[%7 101] %7]", "has changed");

    check(&home, "--session plain", "=a zuse", "", "");
    check(&home, ".; --session plain", "a", "%409", "is set aside");
    let moved = "--session plain --kernel .";
    check(&home, moved, "a", "%7", "and opens on the kernel in");
}
