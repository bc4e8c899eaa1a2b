//! One game of a registry, with its type erased.

use std::any::{Any, TypeId};
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use turncoat_core::Message;
use turncoat_core::catalog::{Caption, Deal, GameSpec, Measurement, Playable};
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::setup::SetupGuide;
use turncoat_core::{Introduced, Role};

use crate::input::Entry;
use crate::schema::{Schema, ScriptDefaults};

/// Stands for the game of an experiment whose parts each have their own.
pub(crate) const ALL_GAMES: Choice = Choice::new("all", "All games");

/// The description of [`ALL_GAMES`], which has no roles, rules or players.
const ALL_GAMES_SPEC: &GameSpec = &GameSpec {
    choice: ALL_GAMES,
    summary: "",
    sides: &[],
    roles: &[],
    rules: &[],
    agents: &[],
    estimators: &[],
    formulas: &[],
    gauges: &[],
    guessers: &[],
    admit: |_, _, _| Ok(()),
    deal: |_| Ok(Deal::default()),
};

/// All that a [`Registry`](super::Registry) knows of one game. It lets a program that has only a
/// game's name ask about that game.
#[derive(Clone)]
pub struct RegisteredGame {
    /// The type that implements the game.
    type_id: TypeId,
    /// Its description, with the agents and estimators that have been added.
    spec: &'static GameSpec,
    /// The fields of `spec`, worked out when they are first needed.
    schema: OnceLock<Schema>,
    /// The facts of each role, in the order of [`GameSpec::roles`].
    role_facts: Vec<RoleFacts>,
    /// The game's [`Playable::wording`].
    wording: fn(Caption) -> Option<&'static str>,
    /// The game's [`Playable::produces`].
    produces: fn(Measurement, &Scope<'_>) -> bool,
    /// Who plays behind a script.
    script_defaults: ScriptDefaults,
    /// The game's [`Playable::script_rivals`].
    script_rivals: &'static [&'static str],
    /// The names of the gauges that lie between 0 and 1.
    share_gauges: &'static [&'static str],
    /// What a newcomer is told, if that has been added.
    introduction: Option<Introduction>,
    /// The constructors of its players, simulators and replays, and its format for models. Each
    /// module finds its own by type, so the registry depends on none of them, and a program links
    /// only what it adds.
    extensions: Vec<Arc<dyn Any + Send + Sync>>,
}

// An extension is never changed once it has been added, so a panic can't leave one half done.
impl UnwindSafe for RegisteredGame {}
impl RefUnwindSafe for RegisteredGame {}

/// What a [`GameSpec`] does not say of a role.
#[derive(Clone, Copy)]
pub(crate) struct RoleFacts {
    /// The place of the role's side among the game's sides.
    pub side: usize,
    /// Whether a subject whose role is not fixed can be dealt the role.
    pub dealt_to_subject: bool,
}

/// The methods of a game's [`Introduced`]. They are called when they are asked for, because their
/// words are in the reader's language.
#[derive(Clone, Copy)]
struct Introduction {
    paragraphs: fn() -> Vec<String>,
    goal: fn(usize) -> Option<String>,
    player_counts: fn() -> Vec<u8>,
    rules_for_players: fn(u8) -> Vec<Entry>,
    setup_guide: fn() -> Option<&'static SetupGuide>,
}

impl RegisteredGame {
    /// The description of `G`, with no extensions.
    pub(super) fn of<G: Playable>() -> Self {
        let facts = |&role: &G::Role| RoleFacts {
            side: role.side(),
            dealt_to_subject: G::deals_to_subject(role),
        };
        Self {
            type_id: TypeId::of::<G>(),
            spec: G::SPEC,
            role_facts: G::Role::ALL.iter().map(facts).collect(),
            produces: G::produces,
            wording: G::wording,
            script_defaults: ScriptDefaults {
                agent: G::script_agent(),
                estimator: G::reference_estimator(),
            },
            script_rivals: G::script_rivals(),
            share_gauges: G::share_gauges(),
            ..Self::all_games()
        }
    }

    /// The entry for [`ALL_GAMES`].
    pub(super) fn all_games() -> Self {
        Self {
            type_id: TypeId::of::<()>(),
            spec: ALL_GAMES_SPEC,
            schema: OnceLock::new(),
            role_facts: Vec::new(),
            produces: |_, _| false,
            wording: |_| None,
            script_defaults: ScriptDefaults { agent: "", estimator: None },
            script_rivals: &[],
            share_gauges: &[],
            introduction: None,
            extensions: Vec::new(),
        }
    }

    /// The name of the game in files and links.
    pub fn name(&self) -> &'static str {
        self.spec.choice.name
    }

    /// The description of the game, with the agents and estimators that have been added.
    pub fn spec(&self) -> &'static GameSpec {
        self.spec
    }

    /// Every setting of an experiment on the game.
    pub fn schema(&self) -> &Schema {
        self.schema.get_or_init(|| Schema::of(self.spec))
    }

    /// The place among [`GameSpec::sides`] of the side of a `role`, which is a place among
    /// [`GameSpec::roles`].
    pub fn side_of(&self, role: usize) -> Option<usize> {
        self.role_facts.get(role).map(|facts| facts.side)
    }

    /// The game's [`Playable::reference_estimator`].
    pub fn reference_estimator(&self) -> Option<&'static str> {
        self.script_defaults.estimator
    }

    /// The game's [`Playable::script_agent`].
    pub fn script_agent(&self) -> &'static str {
        self.script_defaults.agent
    }

    /// The game's [`Playable::script_rivals`].
    pub fn script_rivals(&self) -> &'static [&'static str] {
        self.script_rivals
    }

    /// The game's [`Introduced::introduction`]. It is empty if no introduction has been added.
    pub fn introduction(&self) -> Vec<String> {
        self.introduction.map_or_else(Vec::new, |introduction| (introduction.paragraphs)())
    }

    /// The game's [`Introduced::goal`] for a `role`, which is a place among [`GameSpec::roles`].
    pub fn goal(&self, role: usize) -> Option<String> {
        (self.introduction?.goal)(role)
    }

    /// The game's [`Introduced::player_counts`]. It is empty if no introduction has been added.
    pub fn player_counts(&self) -> Vec<u8> {
        self.introduction.map_or_else(Vec::new, |introduction| (introduction.player_counts)())
    }

    /// The game's [`Introduced::rules_for_players`], as entries with full keys such as
    /// `rules.players`. It is empty if no introduction has been added.
    pub fn rules_for_players(&self, players: u8) -> Vec<Entry> {
        match self.introduction {
            Some(introduction) => (introduction.rules_for_players)(players),
            None => Vec::new(),
        }
    }

    /// The game's [`Introduced::setup_guide`]. It is `None` if no introduction has been added.
    pub fn setup_guide(&self) -> Option<&'static SetupGuide> {
        (self.introduction?.setup_guide)()
    }

    /// Whether `G` is the type that implements the game.
    pub fn is<G: Playable>(&self) -> bool {
        self.type_id == TypeId::of::<G>()
    }

    pub(super) fn introduce<G: Introduced>(&mut self) {
        self.introduction = Some(Introduction {
            paragraphs: G::introduction,
            goal: |role| G::Role::ALL.get(role).copied().map(G::goal),
            player_counts: G::player_counts,
            setup_guide: G::setup_guide,
            rules_for_players: |players| {
                let rules = G::rules_for_players(players).into_iter();
                rules.map(|(key, value)| Entry::new(&format!("rules.{key}"), value)).collect()
            },
        });
    }

    /// Replaces the description. It is leaked, because experiments hand it out as `'static`.
    pub(super) fn set_spec(&mut self, spec: GameSpec) {
        self.spec = Box::leak(Box::new(spec));
        self.schema = OnceLock::new();
    }

    /// Adds an extension, for [`RegisteredGame::extensions`] to find by its type.
    pub(crate) fn extend<T: Any + Send + Sync>(&mut self, extension: T) {
        self.extensions.push(Arc::new(extension));
    }

    /// The extensions of type `T`, in the order in which they were added.
    pub(crate) fn extensions<T: Any>(&self) -> impl Iterator<Item = &T> {
        self.extensions.iter().filter_map(|extension| extension.downcast_ref())
    }

    /// A value for exactly those fields that apply: the one `given`, or else the default.
    pub(crate) fn resolve(&self, given: &Settings) -> Settings {
        self.schema().resolve(given, self.script_defaults)
    }

    pub(crate) fn role_facts(&self) -> &[RoleFacts] {
        &self.role_facts
    }

    /// Whether the players of `point` produce `measurement`.
    pub(crate) fn produces(&self, measurement: Measurement, point: &Settings) -> bool {
        (self.produces)(measurement, &Scope::new(point))
    }

    /// Returns the `general` message for `caption`, in the game's own words if it has any.
    pub(crate) fn reword(&self, caption: Caption, general: Message) -> Message {
        let english = (self.wording)(caption).unwrap_or(general.english);
        Message { english, ..general }
    }

    /// Whether the gauge called `name` lies between 0 and 1.
    pub(crate) fn is_share_gauge(&self, name: &str) -> bool {
        self.share_gauges.contains(&name)
    }
}

impl fmt::Debug for RegisteredGame {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(out)
    }
}
