//! The paper's wolf: it estimates its fellows' tactic, and searches for its own tactic, vote and attack.

use turncoat_core::catalog::Entry;
use turncoat_core::search::Search;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, why};

use super::board::Board;
use super::dealing::{Dealer, Gifts};
use super::estimate::{CHANCES, Estimate, MASKS, Reader, WEIGHT};
use super::playout::{Playout, Stage, Step};
use super::tactic::Claims;
use super::tactician::{Tactician, is_past, pack_of};
use super::whispers::Plan;
use super::{Tactic, Tactics, costliest, reasons};
use crate::marks::Guess;
use crate::{Marks, Move, Prompt, Sentence, Statement, View, Werewolf};

const METHOD: Setting = Setting::new(
    "method",
    "Method",
    "The full method weighs each move both if its estimate is right and if that is wrong in the \
     costliest way.",
    Kind::choice(&[
        Choice::new("full", "Search, two branches"),
        Choice::new("one-branch", "Search, one branch"),
        Choice::new("estimate", "Follow the estimate"),
        Choice::new("random", "A random tactic"),
    ]),
);
const SEARCHING: &[&str] = &["full", "one-branch"];
const PLAYOUTS: Setting = Setting::new(
    "playouts",
    "Playouts",
    "Games imagined for each decision. The paper's 0.1 s is some tens of thousands.",
    Kind::Whole { min: 1, max: 100_000, default: 200 },
)
.only_if("method", SEARCHING);
const DECISIONS: Setting = Setting::new(
    "decisions",
    "Searches for",
    "Whatever it doesn't search for is left to its tactic.",
    Kind::choice(&[
        Choice::new("all", "Tactic, vote and attack"),
        Choice::new("opening", "Day 1's tactic only"),
    ]),
)
.only_if("method", SEARCHING);
const POLICY: Setting = Setting::new(
    "policy",
    "Imagined players",
    "The paper's playouts are all random, but in those no claim can matter.",
    Kind::choice(&[
        Choice::new("tactical", "Read claims and results"),
        Choice::new("random", "Play at random"),
    ]),
)
.only_if("method", SEARCHING);
const COSTLIEST: Setting = Setting::new(
    "costliest",
    "Costliest mistakes",
    "Which tactic the second branch supposes: by the paper's hand-picked table, or by one \
     measured in seeded playouts.",
    Kind::choice(&[Choice::new("paper", "The paper's table"), Choice::new("measured", "Measured")]),
)
.only_if("method", &["full"]);
const APART: Setting = Setting::new(
    "apart",
    "An estimate for each fellow",
    "A fellow's claim then counts for that fellow alone. The paper has one estimate for the pack.",
    Kind::Flag { default: false },
);
const SETTINGS: &[Setting] =
    &[METHOD, PLAYOUTS, DECISIONS, POLICY, COSTLIEST, WEIGHT, CHANCES, MASKS, APART];

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("searcher", "Searcher"),
    "As a wolf, guesses its fellows' tactic and chooses its own tactic, vote and attack by Monte \
     Carlo tree search, imagining that everyone else is a tactician. As a human, it is one itself.",
    SETTINGS,
)
.unadvised();

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Full,
    OneBranch,
    Estimate,
    Random,
}

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Searcher {
        method: [Method::Full, Method::OneBranch, Method::Estimate, Method::Random]
            [table.option(&METHOD)],
        playouts: table.whole(&PLAYOUTS) as u32,
        at_random: table.option(&POLICY) == 1,
        opening_only: table.option(&DECISIONS) == 1,
        measures: table.option(&COSTLIEST) == 1,
        apart: table.flag(&APART),
        reader: Reader::new(table),
        hands: Tactician::default(),
        search: Search::default(),
        planned: 0,
        guards: Seats::NONE,
        guesses: Default::default(),
    })
}

struct Searcher {
    method: Method,
    playouts: u32,
    at_random: bool,
    opening_only: bool,
    measures: bool,
    apart: bool,
    reader: Reader,
    /// Carries out the tactic chosen.
    hands: Tactician,
    search: Search<Step>,
    /// The last day on which it chose a tactic.
    planned: u8,
    /// Who may be the bodyguard, going by the attacks that failed.
    guards: Seats,
    guesses: [Option<Guess>; Guess::DAYS],
}

/// Who has given a result today.
fn reporters_today(view: View<'_>) -> Seats {
    let today =
        view.village.talk.said.iter().rev().take_while(|said| said.at.day == view.village.day);
    today
        .filter(|said| {
            matches!(
                said.sentence,
                Sentence::State(Statement::Divined(..) | Statement::Identified(..))
            )
        })
        .map(|said| said.by)
        .collect()
}

impl Searcher {
    fn searches(&self, opening: bool) -> bool {
        matches!(self.method, Method::Full | Method::OneBranch) && (opening || !self.opening_only)
    }

    /// What `fellow` has whispered that it plays, or else the estimate.
    fn estimate(&self, view: View<'_>, board: &Board, fellow: Seat) -> Estimate {
        let told = view
            .den
            .and_then(|den| Plan::overheard(den, fellow).tactic(Claims::of(board, view.pack())));
        let watched =
            if self.apart { Seats::only(fellow) } else { view.pack().without(view.own.me) };
        told.map_or_else(|| self.reader.estimate(board, view.pack(), watched), Estimate::sure)
    }

    /// Each wolf's tactic if the estimate is right and if it is wrong, and the weight of the second.
    fn branches(&self, view: View<'_>, board: &Board) -> ([[Tactic; Seat::MAX]; 2], f64) {
        let costliest = if self.measures {
            *costliest::measured(&view.village.rules)
        } else {
            costliest::PAPER
        };
        let (mut tactics, mut doubt) =
            ([[self.hands.tactic.unwrap_or_default(); Seat::MAX]; 2], 0.0);
        let fellows = view.pack() & view.others();
        for fellow in fellows {
            let estimate = self.estimate(view, board, fellow);
            let likeliest = estimate.likeliest(Tactics::ALL);
            let missed = costliest[likeliest as usize];
            (tactics[0][fellow.index()], tactics[1][fellow.index()]) = (likeliest, missed);
            doubt += estimate.chance(missed) / fellows.len() as f64;
        }
        (tactics, if self.method == Method::Full { doubt } else { 0.0 })
    }

    /// The best step at `stage`, and whom it would have the wolf choose.
    fn think(
        &mut self,
        view: View<'_>,
        stage: Stage,
        stream: &mut Stream,
    ) -> Option<(Step, Seats)> {
        let (board, pack, me) = (Board::of(view.village), pack_of(view), view.own.me);
        let (tactics, doubt) = self.branches(view, &board);
        let first_talk = stage == Stage::Talk && board.day == 1;
        let now = Playout {
            rules: &view.village.rules,
            at_random: self.at_random,
            board,
            pack,
            gifts: Gifts::default(),
            tactics: tactics[0],
            me,
            stage,
            spoken: reporters_today(view),
            to_claim: pack.wolves.such_that(|wolf| first_talk && wolf <= me),
            overnight: board.alive,
        };
        let dealer = Dealer::new(now.rules.cast, &board, pack, self.guards);
        let deal = |branch: usize, stream: &mut Stream| Playout {
            gifts: dealer.deal(stream),
            tactics: tactics[branch],
            ..now
        };
        let weights = &[1.0 - doubt, doubt][..1 + usize::from(doubt > 0.0)];
        let step = self.search.run(weights, self.playouts, stream, deal)?;
        if why::is_asked() {
            let fellow = (pack.wolves & view.others()).last().unwrap_or(me);
            reasons::of_search(
                &self.search,
                tactics.iter().map(|branch| branch[fellow.index()]).zip(weights.iter().copied()),
            );
        }
        Some((step, now.pool(me, step, &board.standing())))
    }

    /// Takes up a tactic that the claims table leaves open.
    fn plan(&mut self, view: View<'_>, fellow: Seat, stream: &mut Stream) {
        let (board, talking) = (&Board::of(view.village), view.own.prompt == Some(Prompt::Talk));
        let (claims, first) = (Claims::of(board, view.pack()), self.hands.tactic.is_none());
        let open = if first && talking { claims.open() } else { claims.fitting() };
        self.hands.tactic = match self.hands.tactic {
            None if self.method == Method::Random => stream.pick(open),
            Some(held) if self.method != Method::Estimate && open.contains(held) => Some(held),
            Some(_) if self.method == Method::Random => stream.pick(open),
            _ => Some(self.estimate(view, board, fellow).likeliest(open)),
        };
        if self.searches(first)
            && talking
            && let Some((Step::Adopt(tactic), _)) = self.think(view, Stage::Talk, stream)
        {
            self.hands.tactic = Some(tactic);
        }
    }
}

impl Agent<Werewolf> for Searcher {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.hands.begin(view, stream);
        (self.planned, self.guards, self.guesses) = (0, view.village.seats, Default::default());
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, stream, pack) = (turn.view, turn.stream, pack_of(turn.view));
        let (prompt, me, day) =
            (view.own.prompt.ok_or_else(no_move)?, view.own.me, view.village.day);
        if view.den.is_none() || !is_past(view, pack.turn_of(me)) {
            return Ok(self.hands.act(view, prompt, stream));
        }
        let fellow = pack.wolves.without(me).last().unwrap_or(me);
        if std::mem::replace(&mut self.planned, day) != day {
            if !pack.guarded.is_empty() {
                self.guards = (self.guards & view.village.alive) - pack.guarded;
            }
            self.plan(view, fellow, stream);
        }
        if why::is_asked() {
            reasons::of_estimate(&self.estimate(view, &Board::of(view.village), fellow));
        }
        if prompt == Prompt::Vote && usize::from(day) < Guess::DAYS {
            let board = &Board::of(view.village);
            let named = self.estimate(view, board, fellow).likeliest(Tactics::ALL);
            self.guesses[usize::from(day)] = Some(Guess {
                fellow,
                named,
                open: Claims::of(board, pack.wolves).before_wolves().open(),
            });
        }
        let chosen = match prompt {
            Prompt::Vote if self.searches(false) => {
                self.think(view, Stage::Vote, stream).and_then(|(_, pool)| stream.pick(pool))
            }
            Prompt::Attack if self.searches(false) => {
                self.think(view, Stage::Attack, stream).and_then(|(_, pool)| pack.single_out(pool))
            }
            _ => None,
        };
        Ok(chosen
            .map_or_else(|| self.hands.act(view, prompt, stream), |seat| Move::Choose(Some(seat))))
    }

    fn mark(&self, marks: &mut Marks) {
        if marks.guesses.iter().all(Option::is_none) {
            marks.guesses = self.guesses;
        }
    }
}
