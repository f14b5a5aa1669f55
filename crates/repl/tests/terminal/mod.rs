//! A `dojo` on a pseudo-terminal, and the screen as a person would see it.

use std::io::{Read, Write};
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use nix::sys::termios::{self, LocalFlags};
use pty_process::blocking::{Command, Pty};

use crate::folder::Folder;

const ROWS: u16 = 40;
const COLUMNS: u16 = 80;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub const PROMPT: &str = "~zod:dojo>";

pub struct Terminal {
    pty: Arc<Pty>,
    pub child: Child,
    chunks: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// All that has been written to the terminal, also what is no longer on the screen.
    pub written: Vec<u8>,
}

impl Terminal {
    /// Starts the prompt with the folder as its home, and waits until it is ready.
    pub fn open(home: &Folder, arguments: &[&str]) -> Terminal {
        Terminal::with(home, arguments, &[])
    }

    pub fn with(home: &Folder, arguments: &[&str], variables: &[(&str, &str)]) -> Terminal {
        let (pty, other_end) = pty_process::blocking::open().unwrap();
        pty.resize(pty_process::Size::new(ROWS, COLUMNS)).unwrap();
        let command = Command::new(env!("CARGO_BIN_EXE_dojo"))
            .args(arguments)
            .current_dir(home.path());
        let command = command
            .env("HOME", home.path())
            .env("XDG_DATA_HOME", home.path());
        let child = command
            .env("TERM", "xterm")
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR")
            .env_remove("CLICOLOR_FORCE")
            .envs(variables.iter().copied())
            .spawn(other_end)
            .unwrap();
        let (pty, (sender, chunks)) = (Arc::new(pty), mpsc::channel());
        let reader = Arc::clone(&pty);
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = (&*reader).read(&mut buffer)
                && sender.send(buffer[..length].to_vec()).is_ok()
            {}
        });
        let mut terminal = Terminal {
            pty,
            child,
            chunks,
            written: Vec::new(),
            parser: vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0),
        };
        terminal.ends_with(PROMPT);
        terminal
    }

    /// Whether the terminal itself gathers lines and shows what is typed, as a shell leaves it.
    pub fn is_cooked(&self) -> bool {
        let flags = termios::tcgetattr(&*self.pty).unwrap().local_flags;
        flags.contains(LocalFlags::ECHO | LocalFlags::ICANON)
    }

    pub fn press(&mut self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    /// Types a line, and waits for these last lines of its answer and the next prompt.
    pub fn ask(&mut self, line: &str, answer: &str) {
        self.press(&format!("{line}\r"));
        self.ends_with(&format!("{answer}\n{PROMPT}"));
    }

    /// Types a line that prints nothing.
    pub fn tell(&mut self, line: &str) {
        self.ask(line, line);
    }

    pub fn ends_with(&mut self, text: &str) {
        self.wait(text, |screen| screen.ends_with(text));
    }

    pub fn shows(&mut self, text: &str) {
        self.wait(text, |screen| screen.contains(text));
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub fn text(&self) -> String {
        let rows: Vec<String> = self
            .screen()
            .rows(0, COLUMNS)
            .map(|row| row.trim_end().to_owned())
            .collect();
        rows.join("\n").trim_end().to_owned()
    }

    fn wait(&mut self, wanted: &str, is_there: impl Fn(&str) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while !is_there(&self.text()) {
            match self
                .chunks
                .recv_timeout(deadline.saturating_duration_since(Instant::now()))
            {
                Ok(chunk) => {
                    self.parser.process(&chunk);
                    self.written.extend(chunk);
                }
                Err(_) => panic!(
                    "waited for:\n{wanted}\nbut the screen shows:\n{}",
                    self.text()
                ),
            }
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
