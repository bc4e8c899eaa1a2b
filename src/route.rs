//! Which page an address means.
//!
//! The route is in the address's fragment, so that no host needs to rewrite addresses. It is parsed
//! here rather than by yew-router, which matches paths exactly: links reach us from mail and chat
//! programs in capitals, percent-encoded, or with a full stop at the end, and they must still open.

use std::rc::Rc;

use turncoat_classroom::LESSONS;
use turncoat_core::message;
use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::{Experiment, Problem, link};

use crate::registry::registry;

/// A page, with whatever its address says about it.
#[derive(Clone, PartialEq)]
pub enum Route {
    /// `#/` is the home page.
    Home,
    /// `#/experiments` is the catalogue of built-in experiments.
    Catalogue,
    /// `#/papers` lists the papers' claims, with our verdicts.
    Papers,
    /// `#/new` builds an experiment of the reader's own. The `query` follows the `?`, and holds the
    /// choices so far.
    Builder { query: String },
    /// `#/cast` shows every face, emblem and picture.
    Gallery,
    /// `#/experiment/NAME?…` runs an experiment.
    Experiment(Rc<Experiment>),
    /// `#/present/…` shows an experiment on a projector, and `#/embed/…` in another page's frame.
    Present {
        experiment: Rc<Experiment>,
        /// The keys of the settings that have a control.
        controls: Vec<String>,
        /// Whether the page is inside another page's frame.
        embedded: bool,
    },
    /// `#/play` offers a choice of games.
    Lobby,
    /// `#/play/…` and `#/watch/…` show the one game of an experiment that `request` describes.
    Game { experiment: Rc<Experiment>, request: ReplayRequest },
    /// `#/lessons` lists the lessons.
    Lessons,
    /// `#/lesson/2/5` is a lesson. With no step, it goes on from where the reader left off.
    Lesson { number: usize, step: Option<usize> },
    /// `#/glossary` explains the lessons' terms.
    Glossary,
    /// `#/teach` lists the lessons for a teacher.
    Teaching,
    /// `#/teach/2` is the teacher's guide to one lesson.
    TeachingGuide { number: usize },
    /// `#/code` is the script editor. A link may bring an experiment whose script it opens.
    Code { linked: Option<Rc<Experiment>> },
    /// `#/tournament` holds a tournament of scripts.
    Tournament,
    /// `#/logs` reads AIWolf logs.
    Logs,
    /// `#/mine` lists the saved experiments. A link may offer one more to save.
    MyExperiments { offered: Option<Rc<Experiment>> },
}

impl Route {
    /// Reads `fragment`, which is an address from its `#` on.
    ///
    /// # Errors
    /// The fragment names an experiment, a game or a lesson that can't be opened.
    pub fn parse(fragment: &str) -> Result<Self, Problem> {
        if matches!(fragment, "" | "#" | "#/") {
            return Ok(Self::Home);
        }
        let section = section(fragment);
        let arguments = arguments(fragment);
        let route = match section.as_str() {
            "play" | "watch" if arguments.is_empty() => Self::Lobby,
            "play" | "watch" => {
                let opened = registry().open_replay_link(fragment)?;
                Self::Game { experiment: Rc::new(opened.experiment), request: opened.request }
            }
            "present" | "embed" => {
                let opened = registry().open_prefixed_link(fragment)?;
                let controls =
                    opened.prefix.iter().filter_map(|option| option.strip_prefix("control="));
                Self::Present {
                    experiment: Rc::new(opened.experiment),
                    controls: controls.map(str::to_owned).collect(),
                    embedded: section == "embed",
                }
            }
            "lesson" | "lessons" => match lesson_number(&arguments)? {
                Some(number) => {
                    let step = arguments.get(1).and_then(|step| step.parse().ok());
                    Self::Lesson { number, step }
                }
                None => Self::Lessons,
            },
            "teach" => match lesson_number(&arguments)? {
                Some(number) => Self::TeachingGuide { number },
                None => Self::Teaching,
            },
            "glossary" => {
                lesson_number(&arguments)?;
                Self::Glossary
            }
            "code" => Self::Code { linked: attached_experiment(fragment)? },
            "mine" => Self::MyExperiments { offered: attached_experiment(fragment)? },
            "experiments" if arguments.is_empty() => Self::Catalogue,
            "papers" => Self::Papers,
            "new" => {
                let query = fragment.split_once('?').map_or("", |(_, query)| query);
                Self::Builder { query: query.to_owned() }
            }
            "cast" => Self::Gallery,
            "tournament" => Self::Tournament,
            "logs" => Self::Logs,
            // The lab has the best message for whatever else the address may be.
            _ => Self::Experiment(Rc::new(registry().open_link(fragment)?)),
        };
        Ok(route)
    }
}

/// The link that opens the script of `experiment` in the editor.
pub fn editor_link(experiment: &Experiment) -> String {
    format!("#/code{}", link::write(experiment).trim_start_matches('#'))
}

/// The first word of `fragment` in small letters, such as `play` for `#/Play/…` or `#%2Fplay`.
pub fn section(fragment: &str) -> String {
    let lowercase = fragment.strip_prefix('#').unwrap_or(fragment).to_ascii_lowercase();
    let path = lowercase.strip_prefix('/').or(lowercase.strip_prefix("%2f")).unwrap_or(&lowercase);
    path.chars().take_while(char::is_ascii_lowercase).collect()
}

/// The parts of the path after the section, without the full stop of a sentence that it ended.
fn arguments(fragment: &str) -> Vec<&str> {
    let parts = fragment.trim_end_matches(['.', '。']).split('/');
    parts.skip(2).filter(|part| !part.is_empty()).collect()
}

/// The experiment whose link follows the section, if anything follows it.
fn attached_experiment(fragment: &str) -> Result<Option<Rc<Experiment>>, Problem> {
    if arguments(fragment).is_empty() {
        return Ok(None);
    }
    let opened = registry().open_prefixed_link(fragment)?;
    Ok(Some(Rc::new(opened.experiment)))
}

/// The lesson that the first argument names, if there is an argument.
fn lesson_number(arguments: &[&str]) -> Result<Option<usize>, Problem> {
    let Some(argument) = arguments.first() else { return Ok(None) };
    let all = LESSONS.len();
    match argument.parse() {
        Ok(number) if (1..=all).contains(&number) => Ok(Some(number)),
        _ => Err(message!(
            "no-lesson",
            "There is no such lesson: they are numbered from 1 to {all}.",
            all
        )
        .into()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(fragment: &str) -> Route {
        Route::parse(fragment).unwrap_or_else(|problem| panic!("{fragment}: {problem}"))
    }

    #[test]
    fn each_page_has_its_address() {
        let pages = [
            ("", Route::Home),
            ("#", Route::Home),
            ("#/", Route::Home),
            ("#/experiments", Route::Catalogue),
            ("#/papers", Route::Papers),
            ("#/new", Route::Builder { query: String::new() }),
            ("#/new?seats=9", Route::Builder { query: "seats=9".to_owned() }),
            ("#/cast", Route::Gallery),
            ("#/play", Route::Lobby),
            ("#/watch/", Route::Lobby),
            ("#/lessons", Route::Lessons),
            ("#/lesson/2", Route::Lesson { number: 2, step: None }),
            ("#/lesson/2/5", Route::Lesson { number: 2, step: Some(5) }),
            ("#/glossary", Route::Glossary),
            ("#/teach", Route::Teaching),
            ("#/teach/3", Route::TeachingGuide { number: 3 }),
            ("#/code", Route::Code { linked: None }),
            ("#/tournament", Route::Tournament),
            ("#/logs", Route::Logs),
            ("#/mine", Route::MyExperiments { offered: None }),
        ];
        for (fragment, route) in pages {
            assert!(parse(fragment) == route, "{fragment}");
        }
    }

    #[test]
    fn a_mangled_address_opens_the_same_page() {
        let pairs = [
            ("#/LESSONS", "#/lessons"),
            ("#lessons", "#/lessons"),
            ("#%2Flogs", "#/logs"),
            ("#/play.", "#/play"),
            ("#/Lesson/2/5。", "#/lesson/2/5"),
            ("#%2Fexperiment%2Fraiders-accuracy", "#/experiment/raiders-accuracy"),
            ("#/experiment/raiders-accuracy?seed=7.", "#/experiment/raiders-accuracy?seed=7"),
            ("#/WATCH/game%3D3/experiment/knowledge", "#/watch/game=3/experiment/knowledge"),
        ];
        for (mangled, clean) in pairs {
            assert!(parse(mangled) == parse(clean), "{mangled}");
        }
    }

    #[test]
    fn other_pages_can_carry_an_experiment() {
        let Route::Experiment(experiment) = parse("#/experiment/raiders-accuracy?seed=7") else {
            panic!("the address is an experiment's");
        };
        let embedded = Route::Present {
            experiment: experiment.clone(),
            controls: vec!["games".to_owned(), "seed".to_owned()],
            embedded: true,
        };
        let link = "#/embed/control=games,control=seed/experiment/raiders-accuracy?seed=7";
        assert!(parse(link) == embedded);
        assert!(parse(&editor_link(&experiment)) == Route::Code { linked: Some(experiment) });
    }

    #[test]
    fn an_address_that_means_nothing_is_refused() {
        for fragment in ["#/playground", "#/lesson/0", "#/teach/99", "#/mine/experiment/unknown"] {
            assert!(Route::parse(fragment).is_err(), "{fragment}");
        }
    }
}
