//! `dojo test`: runs the `test-*` arms of Hoon files, as `-test` does on a ship.

mod find;
mod watch;

use std::path::PathBuf;

use colored::Colorize;
use desk::{SourceFile, test_arms};
use engine::{Failure, output};
use session::Session;
use session::report::safe;

use crate::exit::Exit;
use crate::machine::desks::Desks;
use crate::machine::files::{self, ReadError};
use crate::machine::setup::Setup;
use crate::terminal::{messages, signals, streams};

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

pub(crate) fn run(args: Args, setup: Setup) -> Exit {
    let (mut session, desks) = (setup.quiet_session(setup.settings.clone()), &setup.desks);
    loop {
        let snapshot = args
            .watch
            .then(|| watch::Snapshot::take(&args.paths, desks));
        let exit = run_once(&args, desks, &mut session).unwrap_or_else(|error| {
            streams::complain(error);
            Exit::Usage
        });
        match snapshot {
            _ if signals::interrupted() => return Exit::Interrupted,
            Some(snapshot) => snapshot.wait_for_change(&args.paths, desks, &session.desk),
            None => return exit,
        }
    }
}

fn run_once(args: &Args, desks: &Desks, session: &mut Session) -> Result<Exit, NotRun> {
    let mut run = Run {
        session,
        filter: args.filter.as_deref().unwrap_or_default(),
        passed: 0,
        failed: 0,
    };
    for file in find::test_files(&args.paths, desks)? {
        let mut file = desks.source_file(&file, files::read(&file)?);
        let desk = run.session.desk.clone();
        desk.serving(file.desk.take(), || run.file(&file));
    }
    let Run { passed, failed, .. } = run;
    if signals::interrupted() {
        return Ok(Exit::Interrupted);
    }
    let summary = format!("{passed} passed, {failed} failed");
    streams::out(
        if failed == 0 {
            summary.green()
        } else {
            summary.red()
        }
        .to_string(),
    );
    match (passed, failed, &args.filter) {
        (0, 0, Some(filter)) => Err(NotRun::NoMatch(filter.clone())),
        (0, 0, None) => Err(NotRun::NoTests),
        (_, 0, _) => Ok(Exit::Success),
        _ => Ok(Exit::Failed),
    }
}

struct Run<'a> {
    session: &'a mut Session,
    filter: &'a str,
    passed: usize,
    failed: usize,
}

impl Run<'_> {
    fn file(&mut self, file: &SourceFile) {
        let name = file.path.stem();
        let built = self.guarded(|session| {
            let core = session.desk.build_source(file)?;
            Ok((test_arms::names(&core.ty)?, core))
        });
        let (arms, core) = match built {
            Some(Ok(built)) => built,
            Some(Err(failure)) => return self.fail("FAILED ", &format!("{name} (build)"), failure),
            None => return,
        };
        let width = self.session.settings.width;
        for arm in arms {
            let name = format!("{name}/{arm}");
            if !name.contains(self.filter) {
                continue;
            }
            let test = |session: &mut Session| {
                let tanks = test_arms::run(&core, &arm, &session.namespace(&session.event()))?;
                let lines = output::lines(&tanks, width.saturating_sub(2))?;
                let lines = lines
                    .iter()
                    .map(|it| String::from_utf8_lossy(&it.bytes).into_owned());
                Ok((!tanks.is_empty()).then(|| lines.collect::<Vec<_>>()))
            };
            match self.guarded(test) {
                Some(Ok(None)) => {
                    self.passed += 1;
                    streams::out(format!("{} {}", "OK     ".green(), safe(&name)));
                }
                Some(Ok(Some(lines))) => self.explain("FAILED ", &name, &lines),
                Some(Err(failure)) => self.fail("CRASHED", &name, failure),
                None => return,
            }
        }
    }

    /// Does some work under the session's limits, and prints its log. None after Ctrl-C.
    fn guarded<T>(
        &mut self,
        work: impl FnOnce(&mut Session) -> Result<T, Failure>,
    ) -> Option<Result<T, Failure>> {
        if signals::interrupted() {
            return None;
        }
        let (result, log) = self.session.guarded(work);
        log.iter().for_each(|line| streams::err(safe(line)));
        (!signals::interrupted()).then_some(result)
    }

    fn fail(&mut self, label: &str, name: &str, failure: Failure) {
        let answer = self.session.conclude(|_| Err(failure));
        self.explain(
            label,
            name,
            answer.folded.as_ref().unwrap_or(&answer.output),
        );
        if let Some(diagnostic) = &answer.error {
            streams::out(format!(
                "  {}",
                messages::diagnostic(diagnostic).replace('\n', "\n  ")
            ));
        }
    }

    fn explain(&mut self, label: &str, name: &str, lines: &[String]) {
        self.failed += 1;
        streams::out(format!("{} {}", label.red().bold(), safe(name)));
        for line in lines {
            streams::out(format!("  {}", safe(line)));
        }
    }
}
