//! The pages: one for each [`Route`](crate::route::Route), and one for an address that is none.

mod bad_link;
mod builder;
mod catalogue;
mod code;
mod experiment;
mod gallery;
mod game;
mod home;
mod lessons;
mod lobby;
mod logs;
mod my_experiments;
mod papers;
mod present;
mod tournament;

pub use bad_link::BadLinkPage;
pub use builder::BuilderPage;
pub use catalogue::CataloguePage;
pub use code::CodePage;
pub use experiment::ExperimentPage;
pub use gallery::GalleryPage;
pub use game::GamePage;
pub use home::HomePage;
pub use lessons::{Audience, GlossaryPage, LessonListPage, LessonPage, TeachingGuidePage};
pub use lobby::LobbyPage;
pub use logs::LogsPage;
pub use my_experiments::MyExperimentsPage;
pub use papers::PapersPage;
pub use present::PresentPage;
pub use tournament::TournamentPage;
