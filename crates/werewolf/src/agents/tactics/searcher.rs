//! The paper's wolf, which estimates its fellows' tactic and searches for its own moves.

use turncoat_core::catalog::{Deal, Entry};
use turncoat_core::search::Search;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, why};

use super::claims::Claims;
use super::estimate::TacticEstimate;
use super::plan::Plan;
use super::playout::{Playout, SearchMove, Stage};
use super::position::Position;
use super::redeal::{HumanRoles, Redealer};
use super::searcher_options::{SETTINGS, SearchMethod, SearcherOptions};
use super::tactician::{Tactician, TacticianOptions, has_reached_turn};
use super::wolves::Pack;
use super::{reasons, requirements};
use crate::marks::Guess;
use crate::tactic::{Tactic, TacticSet};
use crate::{Marks, Move, Prompt, Sentence, Statement, View, Werewolf};

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("searcher", "Searcher"),
    "As a wolf, it guesses the other wolves' tactic, and imagines many games to choose its own \
     tactic, vote and attack. This is Monte Carlo tree search, and it supposes that everyone else \
     is a tactician. As a human, it plays as a tactician does.",
    SETTINGS,
)
.without_estimator();

pub(crate) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Searcher::new(SearcherOptions::read(settings)))
}

/// Refuses a village in which any of the six tactics cannot be played.
pub(crate) fn check_village(deal: &Deal) -> Result<(), Message> {
    for tactic in TacticSet::ALL {
        requirements::check(ENTRY.choice.name, tactic, deal)?;
    }
    Ok(())
}

/// As a wolf, guesses its fellows' [`Tactic`], and chooses its own tactic, vote and attack by Monte
/// Carlo tree search. As a human, it plays as a [`Tactician`] does.
///
/// It weighs each move in two branches. In one its fellows follow the likeliest tactic, and in the
/// other they follow the tactic that it would cost most to have missed. Each playout deals the
/// humans' roles afresh from what the wolf has seen, and imagines that everyone is a tactician. It
/// is meant for a village that has the roles for all six tactics, as every standard one of 10 or
/// more does.
///
/// The method is from Masato Naruse and Shun Shiramatsu, *A Tactics Selection Method of Werewolf
/// Agents based on Monte Carlo Tree Search*. The options cover the points that they leave open.
pub struct Searcher {
    /// The options that it was made with.
    options: SearcherOptions,
    /// The player that carries out the chosen tactic, and makes every move that is not searched
    /// for.
    tactician: Tactician,
    /// The search tree, whose memory is reused from one decision to the next.
    search: Search<SearchMove>,
    /// The last day on which it chose a tactic.
    tactic_chosen_on: u8,
    /// The players who could have made every guard that has saved a life.
    possible_savers: Seats,
    /// For each day, its guess at a fellow's tactic.
    guesses: [Option<Guess>; Guess::DAYS],
}

/// The two suppositions about the pack under which each move is weighed.
struct Branches {
    /// The tactic of each wolf's seat, if the estimate is right.
    likeliest: [Tactic; Seat::MAX],
    /// The tactic of each wolf's seat, if the estimate is wrong in the costliest way.
    costliest: [Tactic; Seat::MAX],
    /// The weight of the second branch. The first has the rest.
    costliest_weight: f64,
}

/// What a search has found.
struct SearchResult {
    /// The move that is worth most.
    best_move: SearchMove,
    /// The players whom that move would have the wolf choose.
    targets: Seats,
}

impl Searcher {
    /// Makes the agent.
    pub fn new(options: SearcherOptions) -> Self {
        Self {
            options,
            tactician: Tactician::new(TacticianOptions::default()),
            search: Search::default(),
            tactic_chosen_on: 0,
            possible_savers: Seats::NONE,
            guesses: Default::default(),
        }
    }

    /// Its belief about the tactic of `fellow`. It is certain if that wolf has whispered its plan.
    fn estimate(&self, view: View<'_>, position: &Position, fellow: Seat) -> TacticEstimate {
        let wolves = view.pack();
        if let Some(pack) = view.den
            && let Some(tactic) =
                Plan::whispered_by(fellow, pack).tactic(Claims::of(position, wolves))
        {
            return TacticEstimate::certain(tactic);
        }
        let observed =
            if self.options.apart { Seats::only(fellow) } else { wolves.without(view.own.me) };
        self.options.estimator().estimate(position, wolves, observed)
    }

    fn branches(&self, view: View<'_>, position: &Position) -> Branches {
        let mistakes = self.options.costliest.table(&view.village.rules);
        let own_tactic = self.tactician.tactic.unwrap_or_default();
        let mut branches = Branches {
            likeliest: [own_tactic; Seat::MAX],
            costliest: [own_tactic; Seat::MAX],
            costliest_weight: 0.0,
        };
        let fellows = view.pack() & view.others();
        for fellow in fellows {
            let estimate = self.estimate(view, position, fellow);
            let likeliest = estimate.likeliest(TacticSet::ALL);
            let costliest = mistakes[likeliest as usize];
            branches.likeliest[fellow.index()] = likeliest;
            branches.costliest[fellow.index()] = costliest;
            if self.options.method == SearchMethod::TwoBranches {
                branches.costliest_weight += estimate.chance(costliest) / fellows.len() as f64;
            }
        }
        branches
    }

    /// Searches for the best move at `stage`.
    fn search(
        &mut self,
        view: View<'_>,
        stage: Stage,
        stream: &mut Stream,
    ) -> Option<SearchResult> {
        let me = view.own.me;
        let pack = Pack::of(view);
        let position = Position::of(view.village);
        let branches = self.branches(view, &position);
        // The wolves claim from the last seat to the first, and it is now this wolf's turn.
        let wolves_are_claiming = stage == Stage::Talk && position.day == 1;
        let present = Playout {
            rules: &view.village.rules,
            policy: self.options.policy,
            position,
            pack,
            roles: HumanRoles::default(),
            tactics: branches.likeliest,
            searcher: me,
            stage,
            reported_today: reporters_today(view),
            yet_to_claim: pack.wolves.such_that(|wolf| wolves_are_claiming && wolf <= me),
            alive_last_night: position.alive,
        };

        let tactics_by_branch = [branches.likeliest, branches.costliest];
        let both_weights = [1.0 - branches.costliest_weight, branches.costliest_weight];
        let branch_count = if branches.costliest_weight > 0.0 { 2 } else { 1 };
        let weights = &both_weights[..branch_count];

        let redealer = Redealer::new(present.rules.cast, &position, pack, self.possible_savers);
        let deal = |branch: usize, stream: &mut Stream| Playout {
            roles: redealer.deal(stream),
            tactics: tactics_by_branch[branch],
            ..present
        };
        let best_move = self.search.run(weights, self.options.playouts, stream, deal)?;
        if why::is_asked() {
            let fellow = (pack.wolves & view.others()).last().unwrap_or(me);
            let fellow_tactics = tactics_by_branch.map(|tactics| tactics[fellow.index()]);
            reasons::explain_search(&self.search, &fellow_tactics, weights);
        }
        let targets = present.targets(me, best_move, &position.reputations());
        Some(SearchResult { best_move, targets })
    }

    /// Learns from last night's attack, and chooses today's tactic.
    fn start_day(&mut self, view: View<'_>, stream: &mut Stream) {
        self.tactic_chosen_on = view.village.day;
        // A failed attack shows that the bodyguard is alive, and is not the player who was saved.
        let guarded = Pack::of(view).guarded;
        if !guarded.is_empty() {
            self.possible_savers = (self.possible_savers & view.village.alive) - guarded;
        }

        let is_opening = self.tactician.tactic.is_none();
        self.tactician.tactic = self.tactic_without_search(view, stream);
        let searches = if is_opening {
            self.options.searches_opening()
        } else {
            self.options.searches_everything()
        };
        if searches
            && view.own.prompt == Some(Prompt::Talk)
            && let Some(result) = self.search(view, Stage::Talk, stream)
            && let SearchMove::Adopt(tactic) = result.best_move
        {
            self.tactician.tactic = Some(tactic);
        }
    }

    /// Chooses a tactic that the claims allow. A search starts from this tactic.
    fn tactic_without_search(&self, view: View<'_>, stream: &mut Stream) -> Option<Tactic> {
        let current = self.tactician.tactic;
        let position = &Position::of(view.village);
        let claims = Claims::of(position, view.pack());
        let may_claim = current.is_none() && view.own.prompt == Some(Prompt::Talk);
        let allowed = if may_claim { claims.open_tactics() } else { claims.fitting_tactics() };

        let method = self.options.method;
        let current_is_allowed = current.is_some_and(|tactic| allowed.contains(tactic));
        if current_is_allowed && method != SearchMethod::FollowEstimate {
            current
        } else if method == SearchMethod::RandomTactic {
            stream.pick(allowed)
        } else {
            Some(self.estimate(view, position, leading_fellow(view)).likeliest(allowed))
        }
    }

    /// Records which tactic it would name for its leading fellow today, to be scored afterwards.
    fn record_guess(&mut self, view: View<'_>) {
        let day = usize::from(view.village.day);
        if day >= Guess::DAYS {
            return;
        }
        let fellow = leading_fellow(view);
        let position = &Position::of(view.village);
        self.guesses[day] = Some(Guess {
            fellow,
            named: self.estimate(view, position, fellow).likeliest(TacticSet::ALL),
            open: Claims::of(position, view.pack()).before_wolves().open_tactics(),
        });
    }

    /// Searches for the target of a vote or an attack. It finds none for any other prompt.
    fn search_target(
        &mut self,
        view: View<'_>,
        prompt: Prompt,
        stream: &mut Stream,
    ) -> Option<Seat> {
        match prompt {
            Prompt::Vote => {
                let result = self.search(view, Stage::Vote, stream)?;
                stream.pick(result.targets)
            }
            Prompt::Attack => {
                let result = self.search(view, Stage::Attack, stream)?;
                Pack::of(view).agreed_target(result.targets)
            }
            _ => None,
        }
    }
}

/// The fellow wolf, living or dead, who claims first. A wolf with no fellows gives itself.
fn leading_fellow(view: View<'_>) -> Seat {
    view.pack().without(view.own.me).last().unwrap_or(view.own.me)
}

/// The players who have made a report today.
fn reporters_today(view: View<'_>) -> Seats {
    let is_report = |sentence| {
        matches!(sentence, Sentence::State(Statement::Divined(..) | Statement::Identified(..)))
    };
    let today = view.village.talk.today(view.village.day);
    today.filter(|said| is_report(said.sentence)).map(|said| said.by).collect()
}

impl Agent<Werewolf> for Searcher {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.tactician.begin(view, stream);
        self.tactic_chosen_on = 0;
        self.possible_savers = view.village.seats;
        self.guesses = Default::default();
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let Turn { view, stream, .. } = turn;
        let prompt = view.own.prompt.ok_or_else(no_move)?;
        // A human has nothing to search for, and neither has a wolf before its turn to claim.
        if view.den.is_none() || !has_reached_turn(view, Pack::of(view).claim_turn(view.own.me)) {
            return Ok(self.tactician.answer(view, prompt, stream));
        }

        if self.tactic_chosen_on != view.village.day {
            self.start_day(view, stream);
        }
        if why::is_asked() {
            let position = &Position::of(view.village);
            reasons::explain_estimate(&self.estimate(view, position, leading_fellow(view)));
        }
        if prompt == Prompt::Vote {
            self.record_guess(view);
        }
        if self.options.searches_everything()
            && let Some(target) = self.search_target(view, prompt, stream)
        {
            return Ok(Move::Choose(Some(target)));
        }
        Ok(self.tactician.answer(view, prompt, stream))
    }

    fn mark(&self, marks: &mut Marks) {
        if marks.guesses.iter().all(Option::is_none) {
            marks.guesses = self.guesses;
        }
    }
}
