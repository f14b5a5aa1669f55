//! `dojo test`: runs the `test-*` arms of Hoon files, as `-test` does on a ship.

mod arms;
mod watch;

use std::path::{Path, PathBuf};

use colored::Colorize;

use crate::cli::Exit;
use crate::desk::{self, Desk};
use crate::failure::Failure;
use crate::session::Session;
use crate::settings::Settings;
use crate::{console, draw, signals, text_file, walk};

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

pub(crate) fn run(args: Args, settings: Settings) -> Exit {
    let mut session = Session::new(settings);
    loop {
        let snapshot = args
            .watch
            .then(|| watch::Snapshot::take(&args.paths, &session.desk));
        let exit = run_once(&args, &mut session).unwrap_or_else(|message| {
            console::complain(message);
            Exit::Usage
        });
        match snapshot {
            _ if signals::interrupted() => return Exit::Interrupted,
            Some(snapshot) => snapshot.wait_for_change(&args.paths, &mut session.desk),
            None => return exit,
        }
    }
}

fn run_once(args: &Args, session: &mut Session) -> Result<Exit, String> {
    let mut run = Run {
        session,
        filter: args.filter.as_deref().unwrap_or_default(),
        passed: 0,
        failed: 0,
    };
    for file in test_files(&args.paths, &run.session.desk)? {
        run.file(&file, &text_file::read(&file)?);
    }
    let Run { passed, failed, .. } = run;
    if signals::interrupted() {
        return Ok(Exit::Interrupted);
    }
    let summary = format!("{passed} passed, {failed} failed");
    console::out(
        if failed == 0 {
            summary.green()
        } else {
            summary.red()
        }
        .to_string(),
    );
    match (passed, failed, &args.filter) {
        (0, 0, Some(filter)) => Err(format!("no test has {filter:?} in its name")),
        (0, 0, None) => Err("found no arm whose name starts with test-".into()),
        (_, 0, _) => Ok(Exit::Success),
        _ => Ok(Exit::Failed),
    }
}

fn test_files(paths: &[PathBuf], desk: &Desk) -> Result<Vec<PathBuf>, String> {
    let mut files = Vec::new();
    let default = [PathBuf::from("/tests")];
    for path in if paths.is_empty() { &default } else { paths } {
        // A path may also be written as on a ship: /tests/lib/queue or %/tests/lib/queue.
        let in_desk = path
            .strip_prefix("%")
            .or(path.strip_prefix("/"))
            .unwrap_or(path);
        let in_desk = desk.root().unwrap_or(Path::new("")).join(in_desk);
        let as_given = (!paths.is_empty()).then(|| path.clone());
        let mut readings = as_given
            .into_iter()
            .chain([in_desk.clone(), in_desk.with_extension("hoon")]);
        match readings.find(|it| it.exists()) {
            Some(folder) if folder.is_dir() => {
                files.extend(walk::files_under(&folder, desk::is_hoon)?)
            }
            Some(file) => files.push(file),
            None if paths.is_empty() => {
                return Err(format!("there is no folder {}", in_desk.display()));
            }
            None => {
                return Err(format!(
                    "cannot read {}: there is no such file or folder",
                    path.display()
                ));
            }
        }
    }
    let mut seen = std::collections::HashSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    Ok(files)
}

struct Run<'a> {
    session: &'a mut Session,
    filter: &'a str,
    passed: usize,
    failed: usize,
}

impl Run<'_> {
    fn file(&mut self, file: &Path, text: &str) {
        let name = self.session.desk.name_of(file);
        let built = self.guarded(|session| {
            let core = session.desk.run_source(file, text)?;
            Ok((arms::test_arms(&core.ty)?, core))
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
            match self.guarded(|_| arms::run(&core, &arm, width)) {
                Some(Ok(None)) => {
                    self.passed += 1;
                    console::out(format!("{} {}", "OK     ".green(), draw::safe(&name)));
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
        log.iter().for_each(|line| console::err(draw::safe(line)));
        (!signals::interrupted()).then_some(result)
    }

    fn fail(&mut self, label: &str, name: &str, failure: Failure) {
        let answer = self.session.conclude(|_| Err(failure));
        self.explain(label, name, &answer.output);
        if let Some(problem) = &answer.error {
            console::out(format!(
                "  {}",
                draw::problem(problem).replace('\n', "\n  ")
            ));
        }
    }

    fn explain(&mut self, label: &str, name: &str, lines: &[String]) {
        self.failed += 1;
        console::out(format!("{} {}", label.red().bold(), draw::safe(name)));
        for line in lines {
            console::out(format!("  {}", draw::safe(line)));
        }
    }
}
