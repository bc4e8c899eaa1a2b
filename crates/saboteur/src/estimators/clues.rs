//! Turns each player's turn into the clues that the [`Bayes`](super::Bayes) estimator weighs.

use turncoat_core::evidence::{Clue, Shape};
use turncoat_core::{Role, Seat, Seats};

use crate::{Act, Dwarf, SEATS, TurnRecord};

/// The number of values that each part of a clue can have.
pub(crate) const SHAPE: Shape = Shape {
    roles: Dwarf::ALL.len(),
    contexts: Context::COUNT,
    acts: Behaviour::COUNT,
    // Each interaction is counted apart for targets who are obstructors and those who are not.
    kinds: 2 * Interaction::COUNT,
    targets: Dwarf::ALL.len(),
};

/// The value of f before any card is laid.
const OPENING_F: u8 = 7;

/// The situation in which a player takes a turn.
#[derive(Clone, Copy)]
struct Context {
    /// The value of f before the turn.
    f: u8,
    /// Whether the player has a broken tool.
    is_stopped: bool,
}

impl Context {
    /// There are four ranges of f, each with and without a broken tool.
    const COUNT: usize = 4 * 2;

    fn index(self) -> usize {
        let range = match self.f {
            0..=2 => 0,
            3..=5 => 1,
            6..=9 => 2,
            10.. => 3,
        };
        2 * range + usize::from(self.is_stopped)
    }
}

/// What a player did with their turn. An obstructor is a player who has raised f.
#[derive(Clone, Copy)]
enum Behaviour {
    /// The player laid or removed a card, and that lowered f.
    LoweredF,
    /// The player laid or removed a card, and that raised f.
    RaisedF,
    /// The player laid or removed a card without changing f.
    KeptF,
    /// The player broke the tool of someone who is no obstructor.
    StoppedNonObstructor,
    /// The player broke the tool of an obstructor.
    StoppedObstructor,
    /// The player mended another player's tool.
    MendedOther,
    /// The player mended their own tool.
    MendedSelf,
    /// The player looked at a goal.
    UsedMap,
    /// The player discarded a card.
    Passed,
}

impl Behaviour {
    const COUNT: usize = Self::Passed as usize + 1;
}

/// What a player did to another player's tool.
#[derive(Clone, Copy)]
enum Interaction {
    /// The player broke the tool.
    Break,
    /// The player mended the tool.
    Mend,
}

impl Interaction {
    const COUNT: usize = Self::Mend as usize + 1;
}

/// Finds the clues in a game's turns, and remembers what it needs to read the later ones.
pub struct ClueReader {
    /// The seats of all players.
    seats: Seats,
    /// The value of f after the last turn that showed it.
    f: u8,
    /// The number of broken tools of each seat.
    broken_tools: [u8; SEATS],
    /// The players who have raised f.
    obstructors: Seats,
}

impl ClueReader {
    /// Creates a reader for a game among `seats` that has just been dealt.
    pub(crate) fn new(seats: Seats) -> Self {
        Self { seats, f: OPENING_F, broken_tools: [0; SEATS], obstructors: Seats::NONE }
    }

    /// Calls `found` with each clue in `record`, which must be the next turn of the game.
    pub(crate) fn read(&mut self, record: TurnRecord, found: &mut dyn FnMut(Clue)) {
        let by = record.seat;
        let f_before = match record.act {
            Act::Laid(_, effect) => effect.before,
            Act::Removed { before, .. } | Act::Passed(before) => before,
            Act::Broke(..) | Act::Repaired(..) | Act::Mapped(..) => self.f,
        };
        let context = Context { f: f_before, is_stopped: self.broken_tools[by.index()] > 0 };
        self.f = f_before;
        let behaviour = match record.act {
            Act::Laid(_, effect) => self.read_new_f(by, effect.after),
            Act::Removed { after, .. } => self.read_new_f(by, after),
            Act::Broke(target, _) => self.read_break(by, target, found),
            Act::Repaired(target, ..) => self.read_repair(by, target, found),
            Act::Mapped(..) => Behaviour::UsedMap,
            Act::Passed(_) => Behaviour::Passed,
        };
        found(Clue::Act { by, context: context.index(), act: behaviour as usize });
    }

    /// Reads a turn in which `by` laid or removed a card, and left f at `after`.
    fn read_new_f(&mut self, by: Seat, after: u8) -> Behaviour {
        let before = std::mem::replace(&mut self.f, after);
        if after < before {
            Behaviour::LoweredF
        } else if after > before {
            self.obstructors = self.obstructors.with(by);
            Behaviour::RaisedF
        } else {
            Behaviour::KeptF
        }
    }

    /// Reads a turn in which `by` broke a tool of `target`.
    fn read_break(&mut self, by: Seat, target: Seat, found: &mut dyn FnMut(Clue)) -> Behaviour {
        self.broken_tools[target.index()] += 1;
        found(self.choice_of_target(Interaction::Break, by, target));
        if self.obstructors.contains(target) {
            Behaviour::StoppedObstructor
        } else {
            Behaviour::StoppedNonObstructor
        }
    }

    /// Reads a turn in which `by` mended a tool of `target`.
    fn read_repair(&mut self, by: Seat, target: Seat, found: &mut dyn FnMut(Clue)) -> Behaviour {
        self.broken_tools[target.index()] -= 1;
        if target == by {
            return Behaviour::MendedSelf;
        }
        found(self.choice_of_target(Interaction::Mend, by, target));
        Behaviour::MendedOther
    }

    /// The clue that `by` chose `at` as a target.
    ///
    /// An obstructor is compared only with other obstructors, and anyone else only with the rest.
    /// The clue then does not count again what the target has visibly done.
    fn choice_of_target(&self, interaction: Interaction, by: Seat, at: Seat) -> Clue {
        let others = self.seats.without(by);
        let is_obstructor = self.obstructors.contains(at);
        let among =
            if is_obstructor { others & self.obstructors } else { others - self.obstructors };
        let kind = 2 * interaction as usize + usize::from(is_obstructor);
        Clue::Aim { by, kind, at, among }
    }
}
