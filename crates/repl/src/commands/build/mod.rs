//! `dojo build`: builds every Hoon file of a desk, and says what is wrong with each.

mod report;

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use desk::{ClayPath, Schedule};
use engine::{Failure, Kind};
use session::Session;

use super::batch::verdict::Verdict;
use super::batch::{find, watch};
use crate::exit::Exit;
use crate::machine::setup::Setup;
use crate::machine::{files, parallel};
use crate::terminal::signals;
use report::{Built, Report};

#[derive(clap::Args, Debug)]
pub(crate) struct Args {
    /// Hoon files, or folders of them [default: the whole desk]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Build again whenever a file is saved
    #[arg(long, short)]
    watch: bool,
}

#[derive(Debug, thiserror::Error)]
enum NotRun {
    #[error(transparent)]
    NotFound(#[from] find::NotFound),
    #[error("found no Hoon file to build")]
    NoFiles,
}

thread_local! {
    /// Keeps what a thread has built. The process ends soon after it, so nothing is freed.
    static WORKER: RefCell<Option<ManuallyDrop<(Session, Schedule)>>> = const { RefCell::new(None) };
}

pub(crate) fn run(args: Args, setup: Setup, json: bool) -> Exit {
    let find = || find::sources(&args.paths, &setup.desks);
    watch::run(args.watch, &setup, find, |files, setup, session| {
        if files.is_empty() {
            return Err(NotRun::NoFiles);
        }
        let mut report = Report::new(files.len(), json);
        let paths: Vec<_> = (files.iter().map(|file| setup.desks.path_in_desk(file))).collect();
        if args.watch {
            // One session remembers every build, so that a save costs only what it touches.
            for (file, inside) in files
                .iter()
                .zip(&paths)
                .take_while(|_| !signals::interrupted())
            {
                report.add(build(file, inside.as_ref(), setup, session, true));
            }
        } else {
            let start = || {
                let session = setup.quiet_session(setup.settings.clone());
                let schedule = session.desk.schedule(&paths);
                ManuallyDrop::new((session, schedule))
            };
            let work = |&(turn, file): &(usize, &PathBuf)| {
                WORKER.with_borrow_mut(|worker| {
                    let (session, schedule) = &mut **worker.get_or_insert_with(start);
                    session.desk.advance(schedule, turn);
                    // The schedule lets go of the desk's own files.
                    let inside = paths[turn].as_ref();
                    build(file, inside, setup, session, inside.is_some())
                })
            };
            let turns: Vec<_> = files.iter().enumerate().collect();
            parallel::map_in_order(&turns, work, |_, built| report.add(built));
        }
        Ok(report.finish())
    })
}

fn build(
    file: &Path,
    inside: Option<&ClayPath>,
    setup: &Setup,
    session: &mut Session,
    keep: bool,
) -> Built {
    let name = inside.map_or_else(|| file.display().to_string(), |path| path.file());
    let (inspected, log) = session.guarded(|session| {
        let source = match inside {
            Some(path) => session.desk.source(path)?,
            None => {
                let text = files::read(file).map_err(|it| Failure::new(Kind::Desk, it.to_string()));
                setup.desks.source_file(file, text?)
            }
        };
        let outcome = {
            let inspection = session.desk.inspect(&source);
            (inspection.culprit(&source), inspection.failures)
        };
        if !keep {
            session.desk.release(&source);
        }
        Ok(outcome)
    });
    let (culprit, failures) = inspected.unwrap_or_else(|failure| (None, vec![failure]));
    let mut verdict = Verdict::new(&name, log, session);
    failures
        .into_iter()
        .for_each(|it| verdict.fail(it, session));
    Built { verdict, culprit }
}
