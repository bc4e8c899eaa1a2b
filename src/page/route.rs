//! Which page an address means. Routes live in the fragment, so no host needs rewrites.

use std::rc::Rc;

use turncoat_lab::replay::Cue;
use turncoat_lab::{Experiment, Problem, link};

#[derive(Clone, PartialEq)]
pub enum Route {
    Home,
    /// An address that the stage shows.
    Stage,
    Experiment(Rc<Experiment>),
    Refused {
        fragment: String,
        problem: Problem,
    },
}

impl Route {
    pub fn of(fragment: &str) -> Self {
        if matches!(fragment, "" | "#" | "#/") {
            return Self::Home;
        }
        if Cue::is_meant(fragment) {
            return Self::Stage;
        }
        match link::open(fragment) {
            Ok(experiment) => Self::Experiment(Rc::new(experiment)),
            Err(problem) => Self::Refused { fragment: fragment.to_owned(), problem },
        }
    }

    /// Equal for two addresses that are the same page with different settings.
    pub fn page(&self) -> String {
        match self {
            Self::Home => "What is it worth to know who is who?".to_owned(),
            Self::Stage => "Watch and play".to_owned(),
            Self::Experiment(experiment) => experiment.title().to_owned(),
            Self::Refused { .. } => "This link can't be opened".to_owned(),
        }
    }
}
