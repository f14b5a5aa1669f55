//! Dojo on no particular machine: inputs go in, answers come out, and the subject stays.

mod answer;
mod attempt;
mod commands;
mod complete;
mod context;
mod evaluation;
mod help;
pub mod input;
pub mod journal;
mod log;
pub mod report;
pub mod saved;
mod session;
mod settings;
mod subject;
mod views;

pub use answer::{Answer, Question, Styles};
pub use commands::{Reply, Request};
pub use complete::Candidate;
pub use session::Session;
pub use settings::Settings;
