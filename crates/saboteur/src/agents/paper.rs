//! The miner and the saboteur of Tajima's paper.

use std::cmp::Reverse;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seats, Stream, Turn, no_move, why};

use super::common::{
    break_tool, discard_any, holds_break, holds_repair, lay_best, mend_own_tool, mend_tool,
    suspects,
};
use crate::{Dwarf, Evaluation, Move, Saboteur, View};

pub(super) const SETTINGS: &[Setting] = &[TURNING_POINT, BREAK_CHANCE, MEND_CHANCE];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("paper", "The paper's player"),
    "As a miner it digs towards the goals, and as a saboteur it does the same until they are near, \
     and then gets in the way. Its rules come from Tajima's paper.",
    SETTINGS,
);

/// The constants that, fitted together, give the paper's win rate of 75% for the saboteurs.
const DEFAULT: Paper = Paper { turning_point: 6, break_chance: 0.05, mend_chance: 0.05 };

pub(super) const TURNING_POINT: Setting = Setting::new(
    "t",
    "Turning point t",
    "A saboteur pretends to be a miner while the tunnel is at least this many steps from a goal. \
     It starts 7 steps away. The paper gives no number, so we fitted ours: 6 was chosen to match \
     its result.",
    Kind::Whole { min: 1, max: 10, default: DEFAULT.turning_point as u64 },
);

pub(super) const BREAK_CHANCE: Setting = Setting::new(
    "m_a",
    "Breaks a suspect, m_a",
    "This is how often a miner breaks a suspect's tool when it can. The paper gives no number, so \
     we fitted ours: 0.05 was chosen to match its result.",
    Kind::chance(DEFAULT.break_chance),
);

pub(super) const MEND_CHANCE: Setting = Setting::new(
    "m_s",
    "Mends a friend, m_s",
    "This is how often a miner mends the tool of someone whom it doesn't suspect, when it can. The \
     paper gives no number, so we fitted ours: 0.05 was chosen to match its result.",
    Kind::chance(DEFAULT.mend_chance),
);

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Paper::from_settings(settings))
}

/// The rule-based miner and saboteur of Tajima's section 3.3.
///
/// It takes the first of its role's rules that applies, and otherwise discards at random. It never
/// plays a map or a rockfall.
///
/// A miner's rules are:
///
/// 1. Mend its own tool.
/// 2. With the [break chance](Self::break_chance), break a suspect's tool.
/// 3. With the [mend chance](Self::mend_chance), mend the tool of a player who is no suspect.
/// 4. Lay the card that lowers f most.
///
/// A saboteur's rules are:
///
/// 1. Mend its own tool.
/// 2. While f is at least the [turning point](Self::turning_point), play as a miner.
/// 3. Lay the card that raises f most.
/// 4. Break any other player's tool.
///
/// The paper gives no values for its three constants. The defaults are fitted to its result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paper {
    /// The lowest f at which a saboteur still plays as a miner.
    turning_point: u8,
    /// A miner's chance of trying to break a suspect's tool.
    break_chance: f64,
    /// A miner's chance of trying to mend the tool of a player whom it does not suspect.
    mend_chance: f64,
}

impl Default for Paper {
    fn default() -> Self {
        DEFAULT
    }
}

impl Paper {
    /// Creates the agent with its default constants.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the paper's `t`: a saboteur plays as a miner while f is at least this. The default is
    /// 6.
    #[must_use]
    pub fn turning_point(self, turning_point: u8) -> Self {
        Self { turning_point, ..self }
    }

    /// Sets the paper's `m_a`: a miner's chance, on each turn that it can, of breaking a suspect's
    /// tool. The default is 0.05.
    #[must_use]
    pub fn break_chance(self, break_chance: f64) -> Self {
        Self { break_chance, ..self }
    }

    /// Sets the paper's `m_s`: a miner's chance, on each turn that it can, of mending the tool of a
    /// player whom it does not suspect. The default is 0.05.
    #[must_use]
    pub fn mend_chance(self, mend_chance: f64) -> Self {
        Self { mend_chance, ..self }
    }

    /// Creates the agent from the values of its [`SETTINGS`].
    pub(super) fn from_settings(settings: &Scope<'_>) -> Self {
        Self::new()
            .turning_point(settings.whole(&TURNING_POINT) as u8)
            .break_chance(settings.number(&BREAK_CHANCE))
            .mend_chance(settings.number(&MEND_CHANCE))
    }

    /// The move by the first rule that applies, or `None` if the player can only pass. It breaks no
    /// tool of the `spared` players.
    #[inline]
    pub(super) fn choose(&self, turn: &mut Turn<'_, Saboteur>, spared: Seats) -> Option<Move> {
        let view = turn.view;
        // This agent plays no maps, but a script may have played one in its place.
        if view.table.looking.is_some() {
            why!("It keeps what it saw to itself.");
            return Some(Move::Say(None));
        }
        if let Some(repair) = mend_own_tool(view, turn.stream) {
            return Some(repair);
        }
        let evaluation = Evaluation::new(&view.table.board);
        if view.own.role == Dwarf::Saboteur {
            if evaluation.f() < self.turning_point {
                return sabotage(view, &evaluation, spared, turn.stream);
            }
            why!("The goals are still far, so it plays as a miner would.");
        }
        self.mine(turn, &evaluation, spared)
    }

    /// Applies a miner's rules after the first.
    #[inline]
    fn mine(
        &self,
        turn: &mut Turn<'_, Saboteur>,
        evaluation: &Evaluation<'_>,
        spared: Seats,
    ) -> Option<Move> {
        let view = turn.view;
        // Both chances are always drawn, so that changing one leaves the luck of the other alone.
        let tries_break = turn.stream.chance(self.break_chance) && holds_break(view);
        let tries_repair = turn.stream.chance(self.mend_chance) && holds_repair(view);
        // Working out a belief is costly, so the estimator is asked only if it matters.
        let suspects = if tries_break || tries_repair { suspects(turn) } else { Seats::NONE };

        if tries_break && let Some(choice) = break_tool(view, suspects - spared, turn.stream) {
            why!("The dice say to break a suspect's tool.");
            return Some(choice);
        }
        let trusted = view.others() - suspects;
        if tries_repair && let Some(choice) = mend_tool(view, trusted, turn.stream) {
            why!("The dice say to mend a friend's tool.");
            return Some(choice);
        }
        lay_best(view, evaluation, turn.stream, |_, f| (f < evaluation.f()).then_some(Reverse(f)))
            .because("It lays the card that brings the tunnel closest to a goal.")
    }
}

/// Applies the rules of a saboteur who has stopped playing as a miner.
#[inline]
fn sabotage(
    view: View<'_>,
    evaluation: &Evaluation<'_>,
    spared: Seats,
    stream: &mut Stream,
) -> Option<Move> {
    let setback = lay_best(view, evaluation, stream, |_, f| (f > evaluation.f()).then_some(f));
    if setback.is_some() {
        why!("The tunnel is past its turning point, so it lays the card that sets it back most.");
        return setback;
    }
    break_tool(view, view.others() - spared, stream)
        .because("It can't set the tunnel back, so it breaks someone's tool.")
}

impl Agent<Saboteur> for Paper {
    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let choice = self.choose(&mut turn, Seats::NONE);
        choice.or_else(|| discard_any(turn.view, turn.stream)).ok_or_else(no_move)
    }
}
