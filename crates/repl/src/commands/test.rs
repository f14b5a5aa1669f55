//! `dojo test`: runs the `test-*` arms of Hoon files, as `-test` does on a ship.

use std::path::PathBuf;

use colored::Colorize;
use desk::{SourceFile, test_arms};
use engine::{Diagnostic, Failure, Kind, output};
use session::Session;
use session::report::safe;

use super::batch::verdict::{Verdict, write_indented, write_summary};
use super::batch::{find, watch};
use crate::exit::Exit;
use crate::machine::files::{self, ReadError};
use crate::machine::setup::Setup;
use crate::terminal::{json, signals, streams};

#[derive(clap::Args, Debug)]
pub(crate) struct Args {
    /// Test files, or folders of them [default: the desk's tests folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only the tests whose name, such as /tests/lib/queue/test-pop, holds this text
    #[arg(long, short, value_name = "TEXT")]
    filter: Option<String>,
    /// Run again whenever a file is saved
    #[arg(long, short)]
    watch: bool,
}

/// Why there is no verdict on the tests.
#[derive(Debug, thiserror::Error)]
enum NotRun {
    #[error(transparent)]
    NotFound(#[from] find::NotFound),
    #[error(transparent)]
    Unreadable(#[from] ReadError),
    #[error("no test has {0:?} in its name")]
    NoMatch(String),
    #[error("found no arm whose name starts with test-")]
    NoTests,
}

pub(crate) fn run(args: Args, setup: Setup, json: bool) -> Exit {
    let find = || find::tests(&args.paths, &setup.desks);
    watch::run(args.watch, &setup, find, |files, setup, session| {
        let mut run = Run {
            session,
            filter: args.filter.as_deref().unwrap_or_default(),
            json,
            passed: 0,
            failed: 0,
        };
        for file in files {
            let mut file = setup.desks.source_file(file, files::read(file)?);
            let desk = run.session.desk.clone();
            desk.serving(file.desk.take(), || run.file(&file));
            if !args.watch {
                desk.release(&file);
            }
        }
        let Run { passed, failed, .. } = run;
        if signals::interrupted() {
            return Ok(Exit::Interrupted);
        }
        if !json {
            write_summary(passed, "passed", failed);
        }
        match (passed, failed, &args.filter) {
            (0, 0, Some(filter)) => Err(NotRun::NoMatch(filter.clone())),
            (0, 0, None) => Err(NotRun::NoTests),
            (_, 0, _) => Ok(Exit::Success),
            _ => Ok(Exit::Failed),
        }
    })
}

struct Run<'a> {
    session: &'a mut Session,
    filter: &'a str,
    json: bool,
    passed: usize,
    failed: usize,
}

impl Run<'_> {
    /// None after Ctrl-C.
    fn file(&mut self, file: &SourceFile) -> Option<()> {
        let stem = file.path.stem();
        let (built, verdict) = self.guarded(file, |session| {
            let core = session.desk.build_source(file)?;
            Ok((test_arms::names(&core.ty)?, core))
        })?;
        let Some((arms, core)) = built else {
            self.report("FAILED ", &format!("{stem} (build)"), &verdict);
            return Some(());
        };
        verdict.write_asides();
        for arm in arms {
            let name = format!("{stem}/{arm}");
            if !name.contains(self.filter) {
                continue;
            }
            let (said, mut verdict) = self.guarded(file, |session| {
                let tanks = test_arms::run(&core, &arm, &session.namespace(&session.event()))?;
                let lines = output::lines(&tanks, session.settings.width.saturating_sub(2))?;
                let text = lines
                    .iter()
                    .map(|it| String::from_utf8_lossy(&it.bytes).into_owned());
                Ok((!tanks.is_empty()).then(|| text.collect::<Vec<_>>()))
            })?;
            verdict.test = Some(name.clone());
            let label = match said {
                None => "CRASHED",
                Some(None) => "OK     ",
                Some(Some(lines)) => {
                    let error = json::error(&Diagnostic::new(Kind::Crash, lines.join("\n")));
                    (verdict.ok, verdict.error, verdict.output) = (false, Some(error), lines);
                    "FAILED "
                }
            };
            self.report(label, &name, &verdict);
        }
        Some(())
    }

    /// Does some work under the session's limits. None after Ctrl-C.
    fn guarded<T>(
        &mut self,
        file: &SourceFile,
        work: impl FnOnce(&mut Session) -> Result<T, Failure>,
    ) -> Option<(Option<T>, Verdict)> {
        if signals::interrupted() {
            return None;
        }
        let (result, log) = self.session.guarded(work);
        let mut verdict = Verdict::new(&file.path.file(), log, self.session);
        let product = result.map_err(|it| verdict.fail(it, self.session)).ok();
        (!signals::interrupted()).then_some((product, verdict))
    }

    fn report(&mut self, label: &str, name: &str, verdict: &Verdict) {
        self.passed += usize::from(verdict.ok);
        self.failed += usize::from(!verdict.ok);
        if self.json {
            return json::write_line(verdict);
        }
        verdict.write_asides();
        let label = if verdict.ok {
            label.green()
        } else {
            label.red().bold()
        };
        streams::out(format!("{label} {}", safe(name)));
        let lines = verdict.folded.as_ref().unwrap_or(&verdict.output);
        lines.iter().for_each(|line| write_indented(&safe(line)));
        verdict.drawn.iter().for_each(|error| write_indented(error));
    }
}
