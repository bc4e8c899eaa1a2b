//! Released names that newer ones have replaced. Each module here is re-exported from the module of
//! the same name at the top of the crate.
#![allow(deprecated, missing_docs)]

pub use turncoat_experiment::sorted_by;

/// An engine for each game, from the time when each game had a worker of its own.
pub mod engines {
    use turncoat_core::Message;
    use turncoat_experiment::Plan;

    use crate::engine::Engine;

    #[deprecated = "use `Engine::new`"]
    pub fn raiders(plan: &Plan) -> Result<Engine, Message> {
        Engine::new(plan)
    }

    #[deprecated = "use `Engine::new`"]
    pub fn werewolf(plan: &Plan) -> Result<Engine, Message> {
        Engine::new(plan)
    }

    #[deprecated = "use `Engine::new`"]
    pub fn saboteur(plan: &Plan) -> Result<Engine, Message> {
        Engine::new(plan)
    }
}

/// The functions on links that gave tuples.
pub mod link {
    use turncoat_core::Message;
    use turncoat_experiment::{Experiment, Problem};

    use crate::registries::registry;

    #[doc(hidden)]
    #[deprecated = "use `Registry::open_prefixed_link`"]
    pub fn open_within(link: &str) -> Result<(Vec<String>, Experiment), Problem> {
        registry().open_prefixed_link(link).map(|opened| (opened.prefix, opened.experiment))
    }

    #[doc(hidden)]
    #[deprecated = "use `Registry::suggest_link`"]
    pub fn salvage(link: &str) -> Option<(Message, String)> {
        registry().suggest_link(link).map(|suggested| (suggested.label, suggested.link))
    }
}

/// The released types of a replay, as views that are converted from and to the present ones.
pub mod replay {
    use std::fmt;

    use serde::{Deserialize, Serialize};
    use turncoat_core::show::{Pick, Shown};
    use turncoat_core::{Message, Seat};
    use turncoat_experiment::replay::{
        Action, AnyScene, Believer, Find, GameResult, MarkAccuracy, Question, Replay,
        ReplayRequest, ReplayStep, Replayer, RoleLabel, SeatResult, Sight,
    };
    use turncoat_experiment::{Experiment, Plan, Problem};
    use turncoat_raiders::Raiders;
    use turncoat_saboteur::Saboteur;
    use turncoat_werewolf::Werewolf;

    use crate::registries::registry;

    #[doc(hidden)]
    #[deprecated = "use `ReplayRequest`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Cue {
        pub point: usize,
        pub game: u64,
        pub find: Option<bool>,
        pub step: usize,
        pub sight: Option<u8>,
        pub seat: Option<u8>,
        pub turns: Vec<Turn>,
    }

    impl Cue {
        pub fn of_fault(why: &Message) -> Option<Self> {
            ReplayRequest::of_fault(why).map(Self::from)
        }

        pub fn is_meant(link: &str) -> bool {
            ReplayRequest::is_link(link)
        }

        pub fn open(link: &str) -> Result<(Self, Experiment), Problem> {
            let opened = registry().open_replay_link(link)?;
            Ok((opened.request.into(), opened.experiment))
        }

        pub fn check(&self, plan: &Plan) -> Result<(), Message> {
            ReplayRequest::from(self).check(plan)
        }

        pub fn link(&self, experiment: &Experiment) -> String {
            ReplayRequest::from(self).link(experiment)
        }

        pub fn before(&self, link: &str) -> String {
            ReplayRequest::from(self).link_from(link)
        }

        pub fn marks(&self) -> [Option<u8>; Seat::MAX] {
            ReplayRequest::from(self).marks()
        }
    }

    impl Default for Cue {
        fn default() -> Self {
            ReplayRequest::default().into()
        }
    }

    impl From<ReplayRequest> for Cue {
        fn from(request: ReplayRequest) -> Self {
            Self {
                point: request.point,
                game: request.game,
                find: request.find.map(|wanted| wanted == Find::Win),
                step: request.step,
                sight: request.sight.seat(),
                seat: request.person,
                turns: request.actions.into_iter().map(Turn::from).collect(),
            }
        }
    }

    impl From<&Cue> for ReplayRequest {
        fn from(cue: &Cue) -> Self {
            let mut request = Self::new(cue.point, cue.game);
            request.find = cue.find.map(|won| if won { Find::Win } else { Find::Loss });
            request.step = cue.step;
            request.sight = Sight::of(cue.sight);
            request.person = cue.seat;
            request.actions = cue.turns.iter().copied().map(Action::from).collect();
            request
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `Action`"]
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Turn {
        Move(u16),
        Mark(u8, Option<u8>),
        Garbled,
    }

    impl fmt::Display for Turn {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            Action::from(*self).fmt(out)
        }
    }

    impl From<Action> for Turn {
        fn from(action: Action) -> Self {
            match action {
                Action::Move { offer } => Self::Move(offer),
                Action::Mark { seat, side } => Self::Mark(seat, side),
                _ => Self::Garbled,
            }
        }
    }

    impl From<Turn> for Action {
        fn from(turn: Turn) -> Self {
            match turn {
                Turn::Move(offer) => Self::Move { offer },
                Turn::Mark(seat, side) => Self::Mark { seat, side },
                Turn::Garbled => Self::Unreadable,
            }
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `Replayer`"]
    #[derive(Default)]
    pub struct Studio(Replayer);

    impl Studio {
        pub fn film(&mut self, plan: &Plan, cue: &Cue) -> Result<Film, Message> {
            let mut plan = plan.clone();
            if plan.registry().is_empty() {
                plan = plan.with_registry(&registry());
            }
            Ok(self.0.replay(&plan, &cue.into())?.try_map_scenes(released_scene)?.into())
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `BuiltinScene`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Scene {
        Raiders(<Raiders as Shown>::Scene),
        Werewolf(<Werewolf as Shown>::Scene),
        Saboteur(<Saboteur as Shown>::Scene),
    }

    /// The same scene, if it is of one of the three games that were released.
    fn released_scene(scene: AnyScene) -> Option<Scene> {
        if scene.is::<<Raiders as Shown>::Scene>() {
            scene.downcast().map(Scene::Raiders)
        } else if scene.is::<<Werewolf as Shown>::Scene>() {
            scene.downcast().map(Scene::Werewolf)
        } else {
            scene.downcast().map(Scene::Saboteur)
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `ReplayStep`"]
    pub type Step = ReplayStep<Scene>;

    #[doc(hidden)]
    #[deprecated = "use `Replay`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Film {
        pub cue: Cue,
        pub problems: Vec<String>,
        pub game: String,
        pub games: u64,
        pub roles: Vec<(String, u8)>,
        pub steps: Vec<Step>,
        pub mind: Option<(u8, String)>,
        pub ask: Option<Ask>,
        pub ending: Option<Ending>,
    }

    impl Film {
        pub fn to_text(&self, experiment: &Experiment, reasons: bool) -> String {
            let replay = Replay::from(self.clone());
            if reasons {
                replay.to_text_with_reasons(experiment)
            } else {
                replay.to_text(experiment)
            }
        }

        pub fn to_json(&self, experiment: &Experiment) -> String {
            Replay::from(self.clone()).to_json(experiment)
        }
    }

    impl From<Replay<Scene>> for Film {
        fn from(replay: Replay<Scene>) -> Self {
            Self {
                cue: replay.request.into(),
                problems: replay.problems,
                game: replay.game,
                games: replay.games,
                roles: replay.roles.into_iter().map(|role| (role.label, role.side)).collect(),
                steps: replay.steps,
                mind: replay.believer.map(|source| (source.seat, source.description)),
                ask: replay
                    .question
                    .map(|asked| Ask { question: asked.text, offers: asked.offers }),
                ending: replay.result.map(Ending::from),
            }
        }
    }

    impl From<Film> for Replay<Scene> {
        fn from(film: Film) -> Self {
            let roles = film.roles.into_iter().map(|(label, side)| RoleLabel::new(label, side));
            let mut replay = Self::new(&film.game, roles.collect(), film.steps);
            replay.request = (&film.cue).into();
            replay.problems = film.problems;
            replay.games = film.games;
            replay.believer = film.mind.map(|(seat, words)| Believer::new(seat, words));
            replay.question = film.ask.map(|ask| Question::new(ask.question, ask.offers));
            replay.result = film.ending.map(GameResult::from);
            replay
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `Question`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Ask {
        pub question: String,
        pub offers: Vec<Vec<Pick>>,
    }

    #[doc(hidden)]
    #[deprecated = "use `GameResult`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Ending {
        pub won: bool,
        pub sitters: Vec<Sitter>,
        pub accuracy: Option<[f64; 2]>,
        pub log: Option<String>,
    }

    impl From<GameResult> for Ending {
        fn from(result: GameResult) -> Self {
            Self {
                won: result.won,
                sitters: result.seats.into_iter().map(Sitter::from).collect(),
                accuracy: result.accuracy.map(|accuracy| [accuracy.person, accuracy.estimator]),
                log: result.log,
            }
        }
    }

    impl From<Ending> for GameResult {
        fn from(ending: Ending) -> Self {
            let seats = ending.sitters.into_iter().map(SeatResult::from).collect();
            let mut result = Self::new(ending.won, seats);
            result.accuracy =
                ending.accuracy.map(|[person, estimator]| MarkAccuracy::new(person, estimator));
            result.log = ending.log;
            result
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `SeatResult`"]
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    pub struct Sitter {
        pub agent: String,
        pub label: String,
        pub role: u8,
        pub won: bool,
    }

    impl From<SeatResult> for Sitter {
        fn from(seat: SeatResult) -> Self {
            let agent = seat.agent.unwrap_or_default();
            Self { agent, label: seat.label, role: seat.role, won: seat.won }
        }
    }

    impl From<Sitter> for SeatResult {
        fn from(sitter: Sitter) -> Self {
            let agent = Some(sitter.agent).filter(|agent| !agent.is_empty());
            Self::new(agent, sitter.label, sitter.role, sitter.won)
        }
    }

    #[doc(hidden)]
    #[deprecated = "use `RoleLabel::all`"]
    pub fn roles<G: Shown>() -> Vec<(String, u8)> {
        RoleLabel::all::<G>().into_iter().map(|role| (role.label, role.side)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::replay::{Cue, Scene, Studio};
    use crate::{Plan, saved};

    fn through_serde<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) -> T {
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()
    }

    #[test]
    fn a_film_of_a_deserialised_plan_says_what_the_replay_does() {
        let link = "#/play/point=2,game=3,seat=2,view=2,moves=a3.x3.0/experiment/raiders-accuracy";
        let (cue, experiment) = Cue::open(link).unwrap();
        assert_eq!(cue.link(&experiment), link);
        let plan: Plan = through_serde(&experiment.plan());
        for cue in [Cue { game: 3, ..Cue::default() }, cue] {
            let film = Studio::default().film(&plan, &cue).unwrap();
            let replay =
                crate::replay::Replayer::new().replay(&experiment.plan(), &(&cue).into()).unwrap();
            assert!(matches!(film.steps[0].scene, Scene::Raiders(_)));
            assert_eq!(film.cue, cue);
            assert_eq!(film.to_json(&experiment), replay.to_json(&experiment));
            assert_eq!(film.to_text(&experiment, true), replay.to_text_with_reasons(&experiment));
        }
    }

    #[test]
    fn a_deserialised_table_still_gives_its_experiment() {
        let table = saved::read("turncoat-models,1\n1,5,SEER,2,1,0,0,0,team1\nend,1\n").unwrap();
        let experiment = through_serde(&table).experiment("models.csv").unwrap();
        assert_eq!(experiment.plan().missing_table().as_deref(), Some("models.csv"));
    }
}
