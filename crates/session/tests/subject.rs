//! The subject holds every binding, however many there are and however they change.

use engine::Host;
use session::{Session, Settings};

fn session() -> Session {
    Session::new(Settings::default(), Host::default(), None)
}

#[test]
fn a_gate_made_late_in_a_long_session_holds_every_binding() {
    let mut session = session();
    for n in 0..300 {
        session.answer(&format!("=b{n} {n}"));
    }
    session.answer("=c |=(a=@ a)");
    assert_eq!(session.answer("[b7.c b299.c]").output, ["[7 299]"]);
}

#[test]
fn the_subject_does_not_depend_on_how_it_came_about() {
    let (mut winding, mut direct) = (session(), session());
    for n in 0..60 {
        winding.answer(&format!("=b{n} 0"));
    }
    for n in (0..60).rev() {
        let input = match n % 3 {
            0 => format!("=b{n}"),
            _ => format!("=b{n} +({n})"),
        };
        winding.answer(&input);
        direct.answer(&input);
    }
    let bindings = winding.answer("-").output;
    assert_eq!(bindings.join("\n").matches('=').count(), 41);
    assert_eq!(bindings, direct.answer("-").output);
}
