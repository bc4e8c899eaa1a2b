//! The paper's state, and its six ways to choose a target.
//!
//! The state is a matrix with a row and a column for each seat. The diagonal holds each seat's
//! claim. The rest of the learner's own row holds what it knows for a fact, and every other cell
//! holds the latest attitude of one seat towards another. The state includes neither the day nor
//! who is alive.

use std::cmp::Reverse;

use turncoat_core::learning::{Cell, Sketch, State};
use turncoat_core::setting::Choice;
use turncoat_core::{Choices, Role as _, Seat, Seats, choices, text, tr};

use crate::{Role, Sentence, Species, Statement, Utterance, View};

/// The most seats for which the matrix and the learner's role fit in a [`State`].
pub(super) const MAX_SEATS: usize = 7;

/// The number of bits that one cell takes up in a [`State`].
const CELL_BITS: usize = 2;

/// The position in a [`State`] of the learner's role, which comes after all the cells.
const ROLE_SHIFT: usize = CELL_BITS * MAX_SEATS * MAX_SEATS;

/// The code of a cell that holds no claim or no attitude.
const EMPTY: State = 0;
/// The code on the diagonal for a claim to be a villager.
const CLAIMS_VILLAGER: State = 1;
/// The code on the diagonal for a claim to be the seer.
const CLAIMS_SEER: State = 2;
/// The code on the diagonal for a claim to any other role.
const CLAIMS_OTHER: State = 3;
/// The code off the diagonal for regarding a seat as human.
const REGARDS_AS_HUMAN: State = 1;
/// The code off the diagonal for regarding a seat as a wolf.
const REGARDS_AS_WOLF: State = 2;

/// One of the Q-learning paper's six ways to choose a target. Ties are broken at random.
///
/// An accusation is a declared vote, a report of a wolf, or an estimate of the wolves' side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PaperAction {
    /// The agent chooses the player who has made the most accusations.
    Accuser,
    /// The agent chooses the player who has received the most accusations.
    Accused,
    /// The agent chooses the player who contradicts some other player about the most seats.
    Dissenter,
    /// The agent chooses a player who claims to be the seer or the medium.
    Claimant,
    /// The agent chooses the player who has said least.
    Quietest,
    /// The agent chooses any player.
    Anyone,
}

choices!(PaperAction {
    Accuser => Choice::new("accuser", "The accuser"),
    Accused => Choice::new("accused", "The accused"),
    Dissenter => Choice::new("dissenter", "A dissenter"),
    Claimant => Choice::new("claimant", "A claimed seer"),
    Quietest => Choice::new("quietest", "The quietest"),
    Anyone => Choice::new("anyone", "Anyone"),
});

/// One seat's row of the matrix, without the diagonal.
#[derive(Clone, Copy, Default)]
struct Attitudes {
    /// The seats that it regards as human.
    humans: Seats,
    /// The seats that it regards as wolves.
    wolves: Seats,
}

impl Attitudes {
    /// The number of seats that one of these two rows regards as human and the other as a wolf.
    fn disagreement_with(self, other: Self) -> usize {
        ((self.humans & other.wolves) | (self.wolves & other.humans)).len()
    }
}

/// What one seat has said, and what has been said against it, over the whole game.
#[derive(Clone, Copy, Default)]
struct Speaker {
    /// The latest attitudes that it has expressed.
    attitudes: Attitudes,
    /// The number of accusations that it has made.
    accusations_made: u16,
    /// The number of accusations that have been made against it.
    accusations_received: u16,
    /// The number of its utterances, not counting Skip and Over.
    utterances: u16,
}

/// The talk of one game, in the form that the paper's state and actions need.
#[derive(Default)]
pub(super) struct Matrix {
    /// What each seat has said.
    speakers: [Speaker; Seat::MAX],
    /// The number of utterances that have been read.
    utterances_read: usize,
    /// Whether anyone has reported or estimated that the learner is on the wolves' side.
    pub was_called_wolf: bool,
    /// Whether anyone has declared a vote for the learner.
    pub was_voted_for: bool,
}

impl Matrix {
    /// Takes in the talk since the last call.
    #[inline]
    pub fn read_new_talk(&mut self, view: View<'_>) {
        let said = &view.village.talk.said;
        for utterance in &said[self.utterances_read..] {
            if utterance.sentence.is_speech() {
                self.read_utterance(utterance, view.own.me);
            }
        }
        self.utterances_read = said.len();
    }

    #[inline]
    fn read_utterance(&mut self, utterance: &Utterance, me: Seat) {
        let speaker = &mut self.speakers[utterance.by.index()];
        speaker.utterances += 1;
        let Sentence::State(statement) = utterance.sentence else { return };
        let (about, is_accusation) = match statement {
            Statement::Vote(about) => (about, true),
            Statement::Divined(about, species) => (about, species == Species::Werewolf),
            Statement::Estimate(about, role) => (about, role.is_wolf_side()),
            _ => return,
        };
        if about == utterance.by {
            return;
        }

        let Attitudes { humans, wolves } = speaker.attitudes;
        if !is_accusation {
            speaker.attitudes =
                Attitudes { humans: humans.with(about), wolves: wolves.without(about) };
            return;
        }
        speaker.attitudes = Attitudes { humans: humans.without(about), wolves: wolves.with(about) };
        speaker.accusations_made += 1;
        self.speakers[about.index()].accusations_received += 1;
        if about == me {
            match statement {
                Statement::Vote(_) => self.was_voted_for = true,
                _ => self.was_called_wolf = true,
            }
        }
    }

    /// The row of `seat`. The learner's own row holds what it knows, and not what it has said.
    fn attitudes(&self, seat: Seat, view: View<'_>) -> Attitudes {
        if seat != view.own.me {
            return self.speakers[seat.index()].attitudes;
        }
        Attitudes {
            humans: view.own.found(Species::Human).without(seat),
            wolves: (view.own.found(Species::Werewolf) | view.pack()).without(seat),
        }
    }

    /// Encodes the matrix and the learner's role. Saved tables depend on this encoding.
    ///
    /// Seats are counted from the learner's own, so that one table serves in any seat.
    pub fn state(&self, view: View<'_>) -> State {
        let seats = view.village.seats;
        let relative =
            |seat: Seat| (seat.index() + seats.len() - view.own.me.index()) % seats.len();
        let cell = |row: Seat, column: Seat, code: State| {
            code << cell_shift(relative(row), relative(column))
        };

        let summary = &view.village.minutes;
        let all_claimants = summary.all_claimants();
        let mut state = (view.own.role.index() as State) << ROLE_SHIFT;
        for seat in seats {
            let claim = if summary.claimants(Role::Villager).contains(seat) {
                CLAIMS_VILLAGER
            } else if summary.claimants(Role::Seer).contains(seat) {
                CLAIMS_SEER
            } else if all_claimants.contains(seat) {
                CLAIMS_OTHER
            } else {
                EMPTY
            };
            state |= cell(seat, seat, claim);

            let attitudes = self.attitudes(seat, view);
            for human in attitudes.humans {
                state |= cell(seat, human, REGARDS_AS_HUMAN);
            }
            for wolf in attitudes.wolves {
                state |= cell(seat, wolf, REGARDS_AS_WOLF);
            }
        }
        state
    }

    /// The `candidates` who score highest under `action`.
    ///
    /// The dissenter is always one of the other living players, because the paper says so.
    pub fn targets(&self, action: PaperAction, candidates: Seats, view: View<'_>) -> Seats {
        let speaker = |seat: Seat| &self.speakers[seat.index()];
        match action {
            PaperAction::Accuser => candidates.best_by(|seat| speaker(seat).accusations_made),
            PaperAction::Accused => candidates.best_by(|seat| speaker(seat).accusations_received),
            PaperAction::Dissenter => view.others().best_by(|seat| self.dissent(seat, view)),
            PaperAction::Claimant => {
                let summary = &view.village.minutes;
                let claimants = summary.claimants(Role::Seer) | summary.claimants(Role::Medium);
                (candidates & claimants).or(candidates)
            }
            PaperAction::Quietest => candidates.best_by(|seat| Reverse(speaker(seat).utterances)),
            PaperAction::Anyone => candidates,
        }
    }

    /// The most seats about which `seat` contradicts any one player.
    fn dissent(&self, seat: Seat, view: View<'_>) -> usize {
        let attitudes = self.attitudes(seat, view);
        let disagreement = |other: Seat| attitudes.disagreement_with(self.attitudes(other, view));
        view.village.seats.map(disagreement).max().unwrap_or(0)
    }
}

/// The position in a [`State`] of one cell. Row and column 0 are the learner's.
#[inline]
fn cell_shift(row: usize, column: usize) -> usize {
    CELL_BITS * (row * MAX_SEATS + column)
}

/// Draws `state` as a grid for people to read, for a village of this many `seats`.
#[cold]
pub(super) fn sketch(state: State, seats: usize) -> Sketch {
    let heading = |index: usize| {
        Cell::Heading(if index == 0 { text!("Me") } else { (index + 1).to_string() })
    };
    let mut header = vec![Cell::Heading(String::new())];
    header.extend((0..seats).map(heading));
    let mut grid = vec![header];
    for row in 0..seats {
        let mut cells = vec![heading(row)];
        cells.extend((0..seats).map(|column| sketch_cell(state, row, column)));
        grid.push(cells);
    }

    let role = Role::ALL.get((state >> ROLE_SHIFT) as usize).map_or("", |role| role.label());
    Sketch {
        title: text!("As {role}", role = tr(role).to_ascii_lowercase()),
        key: text!(
            "A cell is what its row has said of its column, where a declared vote counts as \
             “wolf”. Claims are on the diagonal."
        ),
        grid,
        actions: PaperAction::CHOICES.iter().map(|action| tr(action.label)).collect(),
    }
}

fn sketch_cell(state: State, row: usize, column: usize) -> Cell {
    let code = (state >> cell_shift(row, column)) & ((1 << CELL_BITS) - 1);
    if code == EMPTY {
        Cell::Plain(String::new())
    } else if row == column {
        Cell::Plain(match code {
            CLAIMS_VILLAGER => text!("villager"),
            CLAIMS_SEER => text!("seer"),
            _ => text!("other"),
        })
    } else if code == REGARDS_AS_HUMAN {
        Cell::Good(text!("human"))
    } else {
        Cell::Bad(text!("wolf"))
    }
}
