//! The searcher's options, and the settings from which they are read.

use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Choices, choices};

use super::costliest::CostliestMistakes;
use super::estimate::{Normalisation, TacticEstimator};
use super::playout::PlayoutPolicy;

/// How much of the paper's method a [`Searcher`](super::Searcher) uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchMethod {
    /// It searches two branches: one in which its estimate is right, and one in which that is wrong
    /// in the costliest way.
    TwoBranches,
    /// It searches only the branch in which its estimate is right.
    OneBranch,
    /// It does not search, and plays the tactic that its fellows are likeliest to follow.
    FollowEstimate,
    /// It does not search, and plays a random tactic that fits the claims.
    RandomTactic,
}

choices!(SearchMethod {
    TwoBranches => Choice::new("full", "Search, two branches"),
    OneBranch => Choice::new("one-branch", "Search, one branch"),
    FollowEstimate => Choice::new("estimate", "Follow the estimate"),
    RandomTactic => Choice::new("random", "A random tactic"),
});

/// The decisions for which a [`Searcher`](super::Searcher) searches. Its tactic makes the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchedDecisions {
    /// It searches for each day's tactic, vote and attack.
    All,
    /// It searches only for its tactic on day 1.
    OpeningTactic,
}

choices!(SearchedDecisions {
    All => Choice::new("all", "Tactic, vote and attack"),
    OpeningTactic => Choice::new("opening", "Day 1's tactic only"),
});

/// The names of the methods that search.
const SEARCHING_METHODS: &[&str] = &["full", "one-branch"];

const METHOD: Setting = Setting::new(
    "method",
    "Method",
    "This is how the wolf chooses. With two branches, the paper's full method, it tries each move \
     both as if it had guessed the other wolves' tactic rightly, and as if it had made the \
     costliest mistake.",
    Kind::choice(SearchMethod::CHOICES),
);

const PLAYOUTS: Setting = Setting::new(
    "playouts",
    "Playouts",
    "The wolf imagines this many games before each decision. The paper allows 0.1 seconds, which \
     is enough for some tens of thousands.",
    Kind::Whole { min: 1, max: 100_000, default: 200 },
)
.only_if("method", SEARCHING_METHODS);

const DECISIONS: Setting = Setting::new(
    "decisions",
    "Searches for",
    "The wolf imagines games before these decisions. For any others, it simply follows its tactic.",
    Kind::choice(SearchedDecisions::CHOICES),
)
.only_if("method", SEARCHING_METHODS);

const POLICY: Setting = Setting::new(
    "policy",
    "Imagined players",
    "This is how everyone plays in the games that the wolf imagines. In the paper they play at \
     random, but then it can't matter who has claimed which role.",
    Kind::choice(PlayoutPolicy::CHOICES),
)
.only_if("method", SEARCHING_METHODS);

const COSTLIEST: Setting = Setting::new(
    "costliest",
    "Costliest mistakes",
    "The wolf allows for the worst way in which it could misread the other wolves. It looks that \
     up either in the paper's hand-picked table, or in one that we measured in simulated games.",
    Kind::choice(CostliestMistakes::CHOICES),
)
.only_if("method", &["full"]);

const WEIGHT: Setting = Setting::new(
    "weight",
    "Weight of an event, w",
    "The wolf keeps a score, called a logit, for each tactic that the other wolves might follow. \
     Each claim or reported result moves a score by this much. The paper gives no number.",
    Kind::Number { min: 0.0, max: 5.0, step: 0.1, default: 1.0 },
);

const CHANCES: Setting = Setting::new(
    "chances",
    "From logits to chances",
    "This is how the six tactics' scores are turned into chances. The paper puts each through an \
     S-shaped curve, a sigmoid, and says that the six results add up to 1, but they don't.",
    Kind::choice(Normalisation::CHOICES),
);

const MASKS: Setting = Setting::new(
    "masks",
    "Claims table masks the estimate",
    "The wolf rules out any tactic that doesn't fit the roles that have been claimed. It then \
     seldom allows for a wrong guess, which is the second branch of its search.",
    Kind::Flag { default: false },
);

const APART: Setting = Setting::new(
    "apart",
    "An estimate for each fellow",
    "The wolf guesses each other wolf's tactic separately, so one wolf's claim says nothing about \
     the rest. The paper makes one guess for them all.",
    Kind::Flag { default: false },
);

pub(super) const SETTINGS: &[Setting] =
    &[METHOD, PLAYOUTS, DECISIONS, POLICY, COSTLIEST, WEIGHT, CHANCES, MASKS, APART];

/// The options of a [`Searcher`](super::Searcher).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SearcherOptions {
    /// How much of the paper's method the agent uses.
    pub method: SearchMethod,
    /// The number of games that the agent imagines for each decision.
    pub playouts: u32,
    /// The decisions for which the agent searches.
    pub decisions: SearchedDecisions,
    /// How the players behave in the imagined games.
    pub policy: PlayoutPolicy,
    /// Which tactic the second branch supposes that the fellows follow.
    pub costliest: CostliestMistakes,
    /// How far one claim or report moves the logit of a tactic. The paper calls this w, and gives
    /// no value.
    pub weight: f64,
    /// How the logits of the six tactics become chances.
    pub chances: Normalisation,
    /// Whether the estimate gives no chance to a tactic that does not fit the claims.
    pub masks: bool,
    /// Whether the agent keeps an estimate for each fellow. The paper has one for the whole pack.
    pub apart: bool,
}

impl SearcherOptions {
    pub(super) fn read(settings: &Scope<'_>) -> Self {
        Self {
            method: settings.choice(&METHOD),
            playouts: settings.whole(&PLAYOUTS) as u32,
            decisions: settings.choice(&DECISIONS),
            policy: settings.choice(&POLICY),
            costliest: settings.choice(&COSTLIEST),
            weight: settings.number(&WEIGHT),
            chances: settings.choice(&CHANCES),
            masks: settings.flag(&MASKS),
            apart: settings.flag(&APART),
        }
    }

    /// The estimator of the fellows' tactic that these options describe.
    pub(super) fn estimator(&self) -> TacticEstimator {
        TacticEstimator { weight: self.weight, normalisation: self.chances, masks: self.masks }
    }

    /// Whether the agent searches for its first tactic.
    pub(super) fn searches_opening(&self) -> bool {
        matches!(self.method, SearchMethod::TwoBranches | SearchMethod::OneBranch)
    }

    /// Whether the agent searches for its votes, its attacks and its later tactics too.
    pub(super) fn searches_everything(&self) -> bool {
        self.searches_opening() && self.decisions == SearchedDecisions::All
    }
}

impl Default for SearcherOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}
