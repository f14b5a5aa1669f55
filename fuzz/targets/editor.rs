//! Any text in an editor gets its errors, and answers at any place, which all lie in the text.
#![no_main]

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use editor::Workspace;
use session::Session;

thread_local! {
    /// One for all runs, as in an editor, so that the imports are built once.
    static WORKSPACE: ManuallyDrop<RefCell<Workspace>> = {
        let saved = dojo_fuzz::example_desk();
        let open = |settings, files| Session::new(settings, Default::default(), Some(files));
        ManuallyDrop::new(Workspace::new(dojo_fuzz::settings(), Some(saved), None, open).into())
    };
}

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    // The front end makes every line end plain. A zero byte marks the place.
    let marked = String::from_utf8_lossy(bytes).replace('\r', "\n");
    let text = marked.replacen('\0', "", 1);
    let offset = marked.find('\0').unwrap_or(text.len());
    dojo_fuzz::start_input();
    WORKSPACE.with(|workspace| ask(&mut workspace.borrow_mut(), &text, offset));
});

fn ask(workspace: &mut Workspace, text: &str, offset: usize) {
    let name = "app/open.hoon";
    workspace.edit(name, text);
    for problem in workspace.problems(name).unwrap_or_default() {
        assert!(problem.range.start <= problem.range.end && problem.range.end <= text.len());
        assert!(
            problem
                .fix
                .is_none_or(|(range, _)| text.get(range).is_some())
        );
    }
    if let Ok(Some(hover)) = workspace.hover(name, offset) {
        assert!(hover.range.end <= text.len());
    }
    drop(workspace.definition(name, offset));
    drop(workspace.complete(name, offset));
    drop(workspace.signature(name, offset));
    drop(editor::outline(text));
}
