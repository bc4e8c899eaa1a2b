//! What the teacher has entered on the tournament page, and the tournament that follows from it.

use std::rc::Rc;

use turncoat_classroom::DEFAULT_GAME;
use turncoat_classroom::tournament::{DEFAULT_ROUNDS, Entries, MOST_ROUNDS, Selection};
use turncoat_lab::words::typed_count;
use yew::Reducible;

use super::files::{self, EnteredFile};

/// The seed until the teacher types another.
const DEFAULT_SEED: u64 = 1;

/// All that the teacher has entered.
#[derive(Clone, PartialEq)]
pub struct Form {
    /// The pasted links, one on each line.
    pub links: String,
    /// The files that were dropped or chosen.
    pub files: Rc<Vec<EnteredFile>>,
    /// The game that the teacher chose. Until then, the entries decide.
    pub game: Option<String>,
    /// Whether the game's starter scripts play too.
    pub includes_starters: bool,
    /// The number of rounds, as it was typed.
    pub rounds: String,
    /// The seed, as it was typed.
    pub seed: String,
}

/// A change to one field of the [`Form`].
pub enum FormAction {
    /// The text of the links is now this.
    SetLinks(String),
    /// These files have been read.
    AddFiles(Vec<EnteredFile>),
    /// The teacher has removed all files.
    RemoveFiles,
    /// The teacher has chosen the game of this name.
    SetGame(String),
    /// The teacher has said whether the starters play.
    IncludeStarters(bool),
    /// The teacher has typed this for the number of rounds.
    SetRounds(String),
    /// The teacher has typed this for the seed.
    SetSeed(String),
}

/// The tournament that a [`Form`] describes.
pub struct Preview {
    /// The name of the game that will be played.
    pub game: String,
    /// Who plays, and who is left out.
    pub selection: Selection,
    /// The number of rounds, or `None` if that or the seed is not a valid number.
    pub rounds: Option<u32>,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            links: String::new(),
            files: Rc::default(),
            game: None,
            includes_starters: false,
            rounds: DEFAULT_ROUNDS.to_string(),
            seed: DEFAULT_SEED.to_string(),
        }
    }
}

impl Reducible for Form {
    type Action = FormAction;

    fn reduce(self: Rc<Self>, action: FormAction) -> Rc<Self> {
        let mut form = Rc::unwrap_or_clone(self);
        match action {
            FormAction::SetLinks(links) => form.links = links,
            FormAction::AddFiles(added) => files::merge(Rc::make_mut(&mut form.files), added),
            FormAction::RemoveFiles => form.files = Rc::default(),
            FormAction::SetGame(game) => form.game = Some(game),
            FormAction::IncludeStarters(included) => form.includes_starters = included,
            FormAction::SetRounds(rounds) => form.rounds = rounds,
            FormAction::SetSeed(seed) => form.seed = seed,
        }
        Rc::new(form)
    }
}

impl Form {
    /// Reads every entry, and works out who would play what.
    pub fn preview(&self) -> Preview {
        let mut entries = Entries::default();
        entries.add_links(&self.links);
        let files = self.files.iter().map(|file| (file.path.clone(), file.text.clone()));
        entries.add_files_with(files, |link| crate::registry::registry().open_link(link));
        let game = self.game.as_deref().or(entries.game()).unwrap_or(DEFAULT_GAME).to_owned();
        if self.includes_starters {
            entries.add_starters(&game);
        }

        let seed = typed_count(&self.seed);
        let selection = entries.select(&game, seed.unwrap_or(DEFAULT_SEED));
        let rounds = if seed.is_some() { self.valid_rounds() } else { None };
        Preview { game, selection, rounds }
    }

    /// The number of rounds, if what was typed is a number that is allowed.
    fn valid_rounds(&self) -> Option<u32> {
        let rounds = u32::try_from(typed_count(&self.rounds)?).ok()?;
        (1..=MOST_ROUNDS).contains(&rounds).then_some(rounds)
    }
}
