//! The commands of `%hood` that work on files: `|cp`, `|mv`, `|rm`, `|commit` and `|mount`.

use desk::{Beam, ClayPath, Desk};
use engine::{Failure, Kind, library, vase};
use noun::Noun;
use pretty::Tank;

use super::{Evaluation, NoValue};
use crate::input::grammar::{Goal, Source};

/// Each command, with the ordered and the named arguments that it takes on a ship.
const COMMANDS: [(&str, &str); 6] = [
    ("cp", "[input=path output=path ~] r=_|"),
    ("mv", "[input=path output=path ~] ~"),
    ("rm", "[input=path ~] ~"),
    ("commit", "[mon=term ~] auto=_|"),
    (
        "mount",
        "[bath=$@(desk (lest knot)) pot=$@(~ [v=@tas ~])] ~",
    ),
    ("unmount", "[mon=$@(term [knot path]) ~] ~"),
];

impl Evaluation<'_> {
    /// Carries out a poke if it is one of these commands, and says whether it was.
    pub fn file_command(&mut self, goal: &Goal, source: &Source) -> Result<bool, NoValue> {
        let (Source::Generator(call), None, "hood") = (source, &goal.ship, goal.agent.as_str())
        else {
            return Ok(false);
        };
        let is_called = |(name, _): &&(&str, &str)| call.address.path == ["hood", name];
        let Some(&(name, sample)) = COMMANDS.iter().find(is_called) else {
            return Ok(false);
        };
        // As a generator, it refuses the wrong arguments in Dojo's words.
        let generator =
            vase::evaluate(&library(), &format!("[%say |=([^ {sample}] [%noun +<+])]"))?;
        let arguments = self.call(&generator, call)?.vase.value;
        match name {
            "cp" | "mv" | "rm" => self.print(&Tank::leaf(self.change_files(name, &arguments)?)),
            _ => self.desk().note(format!(
                "there is no need to {name} here: save a file, and the next input uses it"
            )),
        }
        self.said.push(Tank::leaf(">="));
        Ok(true)
    }

    /// Gives the line with which a ship reports the change.
    fn change_files(&self, command: &str, arguments: &Noun) -> Result<String, Failure> {
        let desk = self.desk();
        let path_at = |axis| {
            let beam = arguments
                .at(axis)
                .and_then(Beam::from_noun)
                .ok_or_else(|| {
                    Failure::new(
                        Kind::Desk,
                        "the path does not start with a ship, a desk and a revision",
                    )
                    .hint("`%` stands for those, as in %/lib/name/hoon")
                    .line("dojo: failed to process input")
                })?;
            Ok::<_, Failure>((beam.whole().printed(), self.inside(beam)?))
        };
        let (printed, from) = path_at(4)?;
        if command == "rm" {
            for file in desk.paths_under(&from)? {
                desk.write(&file, None)?;
            }
            return Ok(format!("removed: {printed}"));
        }
        let (_, to) = path_at(10)?;
        if command == "cp" && arguments.at(3).is_some_and(Noun::is_null) {
            return copy_folder(desk, &from, &to).map(String::from);
        }
        if from.extension() != to.extension() {
            return Ok("Can't move to a different mark".to_owned());
        }
        if !desk.has(&from)? {
            self.print(&Tank::leaf("\"No such file:\""));
            return Ok(printed);
        }
        desk.copy(&[(from.clone(), to.clone())])?;
        if command == "mv" && from != to {
            desk.write(&from, None)?;
        }
        Ok(if command == "mv" { "moved" } else { "copied" }.to_owned())
    }
}

/// `|cp` with `=r &`. A file whose name is the folder's own is not in it.
fn copy_folder(desk: &Desk, from: &ClayPath, to: &ClayPath) -> Result<&'static str, Failure> {
    let mut report = "input path isn't a directory";
    let files = desk.paths_under(from)?;
    let mut copies = Vec::new();
    for file in &files {
        match &file.parts()[from.parts().len()..] {
            [] => {}
            [_] => report = "nothing to copy",
            rest => copies.push((file.clone(), ClayPath::new(to.parts().iter().chain(rest)))),
        }
    }
    desk.copy(&copies)?;
    Ok(if copies.is_empty() { report } else { "copied" })
}
