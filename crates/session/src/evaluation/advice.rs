//! What the session knows about a name that was not found: a binding, or a file of the desk.

use desk::Desk;
use engine::Failure;

use crate::subject::Subject;

pub(crate) fn add(failure: &mut Failure, subject: &Subject, desk: &Desk) {
    let Some(name) = failure.unknown_name() else {
        return;
    };
    let file = failure
        .diagnostic
        .place
        .as_ref()
        .and_then(|it| it.file.as_deref());
    if !file.is_some_and(|file| file.ends_with(".hoon")) {
        return desk.advise(failure);
    }
    if subject.get(name).is_some() {
        let hint = format!(
            "`{name}` is bound at the prompt, and a file cannot see those bindings; pass it as an argument"
        );
        failure.explain_unknown(hint);
    }
}
