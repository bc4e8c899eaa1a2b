//! The pages: one for each [`Route`](crate::route::Route), and one for an address that is none.

mod bad_link;
mod code;
mod experiment;
mod game;
mod home;
mod lessons;
mod lobby;
mod logs;
mod my_experiments;
mod present;
mod tournament;

pub use bad_link::BadLinkPage;
pub use code::CodePage;
pub use experiment::ExperimentPage;
pub use game::GamePage;
pub use home::HomePage;
pub use lessons::{Audience, GlossaryPage, LessonListPage, LessonPage, TeachingGuidePage};
pub use lobby::LobbyPage;
pub use logs::LogsPage;
pub use my_experiments::MyExperimentsPage;
pub use present::PresentPage;
pub use tournament::TournamentPage;
