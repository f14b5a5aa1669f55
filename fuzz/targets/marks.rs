//! Any file of a desk is read through its mark, or refused. The first byte picks the file's name.
#![no_main]

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::rc::Rc;

use desk::MemoryFiles;
use session::Session;

thread_local! {
    static FILES: Rc<RefCell<MemoryFiles>> = Rc::default();
    /// One for all runs, so that the marks are built once.
    static SESSION: ManuallyDrop<RefCell<Session>> =
        ManuallyDrop::new(dojo_fuzz::session(FILES.with(Rc::clone)).into());
}

const NAMES: [&str; 12] = [
    "a.txt",
    "a.json",
    "a.udon",
    "a.umd",
    "a.xml",
    "a.html",
    "a.noun",
    "a.jam",
    "a.mime",
    "a.hoon",
    "desk.bill",
    "sys.kelvin",
];

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    let Some((&choice, bytes)) = bytes.split_first() else { return };
    let name = NAMES[usize::from(choice) % NAMES.len()];
    dojo_fuzz::start_input();
    let mut files = MemoryFiles::default();
    files.insert(name, bytes);
    // A name that is missing makes the desk read its sys.kelvin, for the hint.
    files.insert("lib/later.hoon", "missing");
    FILES.with(|saved| saved.replace(files));
    let path = name.replace('.', "/");
    for input in [
        format!(".^(vase %cr %/{path})"),
        format!("/*  read  %mime  /{path}"),
        format!("+cat /{path}"),
        "/+  later".to_owned(),
        "|install our %base".to_owned(),
    ] {
        SESSION.with(|session| drop(session.borrow_mut().answer(&input)));
    }
});
