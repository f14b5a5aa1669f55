//! Runs an example again under other values of `now`, `eny` and `our`, to see what depends on them.

use std::cell::RefCell;
use std::collections::HashMap;

use builder::Vase;
use session::{Answer, Session, Settings};

/// An answer that is the same on all of these does not depend on the ship; there are enough that a
/// coin tossed with `eny` is found out.
const OTHER_SHIPS: usize = 12;

/// Starts a session with these settings, on the page's desk.
pub type Open<'a> = &'a dyn Fn(Settings) -> Session;

/// An input, with all that it needs to run on any ship.
#[derive(Clone)]
pub(crate) struct Step {
    pub(crate) input: String,
    /// What stands in the library's place, for an example in a source file.
    pub(crate) context: Option<Vase>,
}

impl Step {
    pub(crate) fn run(&self, session: &mut Session) -> Answer {
        if let Some(context) = &self.context {
            session.set_context(context.clone());
        }
        session.answer(&self.input)
    }
}

pub(crate) struct OtherShips<'a> {
    settings: Settings,
    open: Open<'a>,
    /// Each ship that has started, with the number of earlier steps that it has run.
    sessions: RefCell<HashMap<usize, (Session, usize)>>,
}

impl<'a> OtherShips<'a> {
    pub(crate) fn new(settings: Settings, open: Open<'a>) -> Self {
        let sessions = RefCell::default();
        Self {
            settings,
            open,
            sessions,
        }
    }

    /// The ship that a check runs on. It is always the same, so that two runs agree.
    pub(crate) fn first(&self) -> Session {
        (self.open)(other_ship(&self.settings, 0))
    }

    /// Each other ship's answer to a step, after the earlier steps that changed anything.
    pub(crate) fn answers(&self, earlier: &[Step], step: &Step) -> Vec<Answer> {
        let mut sessions = self.sessions.borrow_mut();
        sessions.retain(|_, (_, done)| *done <= earlier.len());
        let answer = |ship: usize| {
            let start = || ((self.open)(other_ship(&self.settings, ship)), 0);
            let (session, done) = sessions.entry(ship).or_insert_with(start);
            for step in &earlier[*done..] {
                step.run(session);
            }
            *done = earlier.len();
            let answer = step.run(session);
            session.abandon_question();
            answer
        };
        (1..=OTHER_SHIPS).map(answer).collect()
    }
}

/// The settings of the nth made-up ship, where no flag fixes them.
fn other_ship(settings: &Settings, n: usize) -> Settings {
    let ships = ["~zod", "~sampel-palnet", "~nec", "~marzod"];
    let (year, month, day) = (2000 + (25 + n * 37) % 90, 1 + n % 12, 1 + n * 5 % 28);
    let time = format!("{:02}.{:02}.{:02}", n * 7 % 24, n * 11 % 60, n * 13 % 60);
    let mut state = n as u64;
    let mut digit = |_| {
        state = state
            .wrapping_mul(0x5851_f42d_4c95_7f2d)
            .wrapping_add(0x1405_7b7e_f767_814f);
        char::from_digit((state >> 59) as u32, 32).unwrap_or('0')
    };
    let groups: Vec<String> = (0..102 / 5)
        .map(|_| (0..5).map(&mut digit).collect())
        .collect();
    let mut other = settings.clone();
    other.our.get_or_insert(ships[n % ships.len()].to_string());
    other
        .now
        .get_or_insert(format!("~{year}.{month}.{day}..{time}..{:04x}", 0x1234 + n));
    other.eny.get_or_insert(format!("0v1.{}", groups.join(".")));
    other
}
