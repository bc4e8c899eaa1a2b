//! The built-in agents. Each of them can play every role.
//!
//! | Type | Name in experiments | Acts on a belief | How it plays |
//! |---|---|---|---|
//! | [`Sample`] | `sample` | No | It is the AIWolf platform's own player. |
//! | [`Random`] | `random` | No | It says nothing, and chooses at random. |
//! | [`QLearner`] | `q-learning` | No | It learns which of six kinds of target to choose. |
//! | [`FixedAction`] | `fixed` | No | It always chooses the same one of those six kinds. |
//! | [`TalkingQLearner`] | `q-talker` | No | It also learns what to say. |
//! | [`Kasuka`] | `kasuka` | Yes | It follows the plans of an entry to the 2017 contest. |
//! | [`Bayes`] | `bayes` | Yes | It acts on its belief, and counts the declared votes. |
//! | [`HabitTalker`] | `habit` | No | It is a sample player whose talk gives its role away. |
//! | [`Tactician`] | `tactician` | No | As a wolf, it follows one of six tactics. |
//! | [`Searcher`] | `searcher` | No | As a wolf, it chooses by Monte Carlo tree search. |
//! | [`Solver`] | `solver` | No | It plays the solved [bluffing duel](crate::duel). |
//!
//! An agent that acts on a belief should be seated with one of the
//! [`estimators`](crate::estimators). The others can be seated with
//! [`BeliefSource::blank`](turncoat_core::BeliefSource::blank).
//!
//! An agent that has settings takes a struct of options, whose default is what an experiment uses
//! when it names the agent and nothing more:
//!
//! ```
//! use turncoat_core::{BeliefSource, Player};
//! use turncoat_werewolf::agents::{Tactic, TacticChoice, Tactician, TacticianOptions};
//!
//! let mut options = TacticianOptions::default();
//! options.tactic = TacticChoice::Fixed(Tactic::Shield);
//! let player = Player::new(Box::new(Tactician::new(options)), BeliefSource::blank());
//! ```

mod bayes;
mod habit;
mod kasuka;
mod learning;
mod random;
mod sample;
mod scores;
mod solver;
mod tactics;

use turncoat_core::catalog::Deal;
use turncoat_core::setting::Scope;
use turncoat_core::{Agent, Message};

use crate::Werewolf;
pub use crate::tactic::Tactic;
pub use bayes::Bayes;
pub use habit::{HabitTalker, HabitTalkerOptions, Talkers};
pub use kasuka::{Kasuka, KasukaOptions};
pub use learning::{
    ClaimTrigger, ExplorationRule, FixedAction, FixedActionOptions, LearnerOptions, PaperAction,
    PaperPlayOptions, QLearner, QLearnerOptions, TalkingQLearner, TalkingQLearnerOptions,
};
use learning::{fixed_action, q_learner, talking_q_learner};
pub use random::Random;
pub use sample::{Sample, SampleOptions};
pub use solver::{Matchup, Solver, SolverOptions};
pub use tactics::{
    CostliestMistakes, Normalisation, PlayoutPolicy, PossessedClaim, SearchMethod,
    SearchedDecisions, Searcher, SearcherOptions, TacticChoice, Tactician, TacticianOptions,
};
use tactics::{searcher, tactician};

// Each of these modules has an `ENTRY` that describes its agent, and a function `build` that makes
// the agent from settings. The first is the default agent.
turncoat_core::roster!(Box<dyn Agent<Werewolf>>:
    sample,
    random,
    q_learner,
    fixed_action,
    talking_q_learner,
    kasuka,
    bayes,
    habit,
    tactician,
    searcher,
    solver,
);

/// Refuses the agent called `name` if the village lacks the roles that it needs.
pub(crate) fn check_village(name: &str, settings: &Scope<'_>, deal: &Deal) -> Result<(), Message> {
    if name == solver::ENTRY.choice.name {
        solver::check_village(deal)
    } else if name == searcher::ENTRY.choice.name {
        searcher::check_village(deal)
    } else if name == tactician::ENTRY.choice.name {
        tactician::check_village(settings, deal)
    } else {
        Ok(())
    }
}
