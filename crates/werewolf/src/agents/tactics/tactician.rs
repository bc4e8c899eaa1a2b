//! A player for every role at the tactics' table: a wolf with one tactic, or a human who reads claims.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move};

use super::Tactic;
use super::board::Board;
use super::humans::{self, CLAIMS, shortlist};
use super::tactic::Claims;
use super::whispers::Plan;
use super::wolves::Pack;
use crate::{Marks, Move, Prompt, Role, Sentence, Statement, View, Werewolf};

const TACTICS: [Choice; 8] = {
    let [a, b, c, d, e, f] = Tactic::CHOICES;
    [
        Choice::new("hidden", "One, drawn in secret"),
        Choice::new("each", "Each draws its own"),
        a,
        b,
        c,
        d,
        e,
        f,
    ]
};
const TACTIC: Setting = Setting::new(
    "tactic",
    "Tactic as a wolf",
    "A drawn tactic is one that the humans' claims leave open. A named one is played whatever \
     they claim.",
    Kind::choice(&TACTICS),
);
const CLAIM: Setting = Setting::new(
    "claim",
    "The possessed claims",
    "What it says that it is, on day 1.",
    Kind::choice(&[
        Choice::new("random", "At random"),
        Choice::new("seer", "Seer"),
        Choice::new("medium", "Medium"),
        Choice::new("nothing", "Nothing"),
    ]),
);
const CONFIDES: Setting = Setting::new(
    "confides",
    "Whispers its tactic",
    "Tells the pack its plan on the first night, which a searcher then needs no estimate for.",
    Kind::Flag { default: false },
);
const SETTINGS: &[Setting] = &[TACTIC, CLAIM, CONFIDES];

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("tactician", "Tactician"),
    "As a wolf, follows one of six tactics. As a human, trusts the seer whose results the medium \
     confirms, and votes out liars and blacks.",
    SETTINGS,
)
.unadvised();

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Tactician {
        fixed: fixed(table),
        agrees: table.option(&TACTIC) == 0,
        claim: table.option(&CLAIM).checked_sub(1),
        confides: table.flag(&CONFIDES),
        ..Tactician::default()
    })
}

pub(super) fn fixed(table: &Scope<'_>) -> Option<Tactic> {
    table.option(&TACTIC).checked_sub(2).map(|at| Tactic::ALL[at])
}

#[derive(Default)]
pub(super) struct Tactician {
    fixed: Option<Tactic>,
    /// Whether it draws its tactic as its fellows do, and what from.
    agrees: bool,
    pact: Option<Stream>,
    /// The possessed's place in [`CLAIMS`], unless that is drawn.
    claim: Option<usize>,
    confides: bool,
    me: Seat,
    plan: Plan,
    /// A wolf's tactic, once it has one.
    pub tactic: Option<Tactic>,
    /// What a human will claim.
    cover: Option<Role>,
    /// The findings told or, for a liar, the last day that it made one up.
    told: usize,
}

pub(super) fn pack_of(view: View<'_>) -> Pack {
    let victim: Seats = view.den.and_then(|den| den.victim).into_iter().collect();
    Pack { wolves: view.pack(), guarded: victim - view.village.killed }
}

impl Tactician {
    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let (own, village, pack) = (view.own, view.village, pack_of(view));
        let Some(role) = [Role::Seer, Role::Medium]
            .into_iter()
            .find(|&role| village.minutes.claimants(role).contains(own.me))
        else {
            let is_due = village.day == 1 && village.talk.turn == pack.turn_of(own.me);
            let claim = self
                .tactic
                .filter(|_| is_due)
                .and_then(|tactic| tactic.claim(Claims::of(&Board::of(village), pack.wolves)));
            return claim.or(self.cover).map(|role| Statement::ComingOut(own.me, role));
        };
        let (about, species) = if !own.role.is_wolf_side() {
            let finding = own.findings.get(self.told)?;
            self.told += 1;
            (finding.about, finding.species)
        } else if std::mem::replace(&mut self.told, village.day.into()) == village.day.into() {
            return None;
        } else {
            let board = &Board::of(village);
            match self.tactic {
                Some(tactic) => tactic.invent(board, pack, own.me, role, stream),
                None => humans::invent(board, own.me, role, stream),
            }?
        };
        Some(Statement::report(role, about, species))
    }

    fn choose(&self, view: View<'_>, prompt: Prompt, stream: &mut Stream) -> Option<Seat> {
        let (board, me, pack) = (&Board::of(view.village), view.own.me, pack_of(view));
        let standing = &board.standing();
        let mut suspects = || match self.tactic {
            Some(tactic) => tactic.scapegoats(board, standing, pack, me),
            None => humans::suspects(board, standing, me, view.own.role, stream),
        };
        let pool = match prompt {
            Prompt::Vote => suspects(),
            Prompt::Revote => shortlist(
                suspects(),
                view.village.ballots.leaders(board.alive),
                pack.wolves.with(me),
            ),
            Prompt::Divine => humans::undivined(board, me, board.alive).or(view.others()),
            Prompt::Guard => humans::wards(board, standing, me),
            Prompt::AttackRevote => return pack.single_out(view.den?.ballots.leaders(board.alive)),
            _ => return pack.single_out(self.tactic?.prey(board, standing, pack)),
        };
        stream.pick(pool)
    }

    pub fn act(&mut self, view: View<'_>, prompt: Prompt, stream: &mut Stream) -> Move {
        if turncoat_core::why::is_asked() {
            super::reasons::of_tactician(view, prompt, self.tactic);
        }
        let (village, turn) = (view.village, view.village.talk.turn);
        match (prompt, village.day) {
            (Prompt::Whisper, 0) if self.confides => {
                Move::Say(self.plan.whisper(self.me, view.den.map_or(0, |den| den.whispers.turn)))
            }
            (Prompt::Whisper, _) | (Prompt::Talk, 0) => Move::Say(Sentence::Over),
            (Prompt::Talk, day) => {
                // Everyone waits out the wolves' turns to claim, or waiting would give them away.
                let waits =
                    day == 1 && usize::from(turn) <= village.rules.cast.count(Role::Werewolf);
                Move::Say(
                    self.speak(view, stream).map_or(
                        if waits { Sentence::Skip } else { Sentence::Over },
                        Sentence::State,
                    ),
                )
            }
            _ => Move::Choose(self.choose(view, prompt, stream)),
        }
    }
}

/// Whether the talk of day 1 has reached `turn`, or is over.
pub(super) fn is_past(view: View<'_>, turn: u8) -> bool {
    let village = view.village;
    village.day > 1
        || village.day == 1 && (view.own.prompt != Some(Prompt::Talk) || village.talk.turn >= turn)
}

impl Agent<Werewolf> for Tactician {
    fn conspire(&mut self, pact: &dyn Fn() -> Stream) {
        self.pact = self.agrees.then(pact);
    }

    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        let (role, cast) = (view.own.role, view.village.rules.cast);
        (self.me, self.tactic, self.told) = (view.own.me, None, 0);
        self.cover = match role {
            Role::Seer | Role::Medium => Some(role),
            Role::Possessed => CLAIMS[self.claim.unwrap_or_else(|| stream.below(CLAIMS.len()))]
                .filter(|&claim| cast.count(claim) > 0),
            _ => None,
        };
        if role == Role::Werewolf {
            self.plan = self.fixed.map_or_else(
                || Plan::drawn(cast, self.pact.as_mut().unwrap_or(stream)),
                Plan::fixed,
            );
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        if self.tactic.is_none() && view.den.is_some() && is_past(view, 1) {
            self.tactic = self.plan.tactic(Claims::of(&Board::of(view.village), view.pack()));
        }
        Ok(self.act(view, view.own.prompt.ok_or_else(no_move)?, turn.stream))
    }

    fn mark(&self, marks: &mut Marks) {
        marks.tactics[self.me.index()] = self.tactic;
    }
}
