//! Work under way: a copy of the state, which counts only if the work ends well.

use std::rc::Rc;

use engine::{Failure, Kind};
use noun::{Atom, Noun};

use crate::card::Sign;
use crate::duct::{Duct, Move};
use crate::namespace::View;
use crate::state::State;
use crate::words;
use crate::world::World;

/// How many of the latest crashes can be traced back from a refusal.
const REMEMBERED_FAULTS: usize = 8;

pub(crate) struct Event {
    pub world: Rc<World>,
    pub state: Rc<State>,
    pub now: Atom,
    /// What the move being served has caused, in order.
    pub caused: Vec<Move>,
    /// What has come back to the prompt.
    pub replies: Vec<Sign>,
    /// The last request of each sender that no one will answer, in words.
    pub unanswered: Vec<(Duct, String)>,
    /// Hoon hands on only the trace of a failure, by which its place is found again.
    faults: Vec<(Noun, Failure)>,
}

impl Event {
    pub fn new(View { world, state, now }: View) -> Event {
        Event {
            world,
            state,
            now,
            caused: Vec::new(),
            replies: Vec::new(),
            unanswered: Vec::new(),
            faults: Vec::new(),
        }
    }

    pub fn view(&self) -> View {
        View {
            world: self.world.clone(),
            state: self.state.clone(),
            now: self.now.clone(),
        }
    }

    pub fn change(&mut self) -> &mut State {
        Rc::make_mut(&mut self.state)
    }

    pub fn entropy(&mut self) -> Atom {
        let number = self.change().count();
        self.world.entropy(number)
    }

    /// A vane's response.
    pub fn give(&mut self, duct: &Duct, vane: &str, gift: Noun) {
        let sign = Noun::cell(vane, gift);
        self.caused.push(Move::Gift(duct.clone(), sign));
    }

    /// Leaves a request as a ship that is offline does.
    pub fn leave_unanswered(&mut self, duct: &Duct, request: String) {
        let owner = duct.owner();
        self.world.note(format!(
            "{request} from {owner} gets no answer, as on a ship that is offline"
        ));
        self.unanswered.retain(|(other, _)| other != duct);
        self.unanswered.push((duct.clone(), request));
    }

    /// The trace of a failure, for Hoon to see.
    pub fn trace_of(&mut self, failure: Failure) -> Result<Noun, Failure> {
        let tang = words::tang(&failure)?;
        self.blame(tang.clone(), failure);
        Ok(tang)
    }

    /// Says which failure a trace stands for, or the term of a thread's failure that has no trace.
    pub fn blame(&mut self, tang: Noun, failure: Failure) {
        if self.faults.len() == REMEMBERED_FAULTS {
            self.faults.remove(0);
        }
        self.faults.push((tang, failure));
    }

    /// The failure behind a trace, which may have gained lines since. It has no lines of its own.
    pub fn cause_of(&self, tang: &Noun) -> Option<Failure> {
        let is_end = |end: &Noun| {
            let mut tails = std::iter::successors(Some(tang), |rest| rest.tail());
            end == tang || end.is_cell() && tails.any(|rest| rest == end)
        };
        let (_, failure) = self.faults.iter().rfind(|(end, _)| is_end(end))?;
        let mut failure = failure.clone();
        failure.tanks.clear();
        Some(failure)
    }

    /// What went wrong, then why if the trace can be followed back.
    pub fn explain(&self, what: String, tang: &Noun) -> Failure {
        match self.cause_of(tang) {
            Some(cause) => within(&what, cause),
            None => Failure::new(Kind::Crash, what),
        }
    }
}

/// Says in what a failure happened.
pub(crate) fn within(what: &str, mut failure: Failure) -> Failure {
    let diagnostic = &mut failure.diagnostic;
    if diagnostic.kind != Kind::Limit {
        diagnostic.message = format!("{what}: {}", diagnostic.message);
    }
    failure
}
