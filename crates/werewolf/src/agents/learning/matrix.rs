//! The paper's state, and its six ways to choose a target.
//!
//! The state is a matrix by seat. The diagonal holds claims, the learner's own row facts, and every
//! other cell one seat's attitude to another. It holds neither the day nor who is alive.

use turncoat_core::learning::{Cell, Sketch, State};
use turncoat_core::setting::Choice;
use turncoat_core::{Role as _, Seat, Seats};
use turncoat_core::{phrase, text, tr};

use crate::{Role, SPEC, Sentence, Species, Statement, View};

/// Two bits a cell and three for the role must fit in a [`State`].
pub(super) const MOST_SEATS: usize = 7;
const ROLE_SHIFT: usize = 2 * MOST_SEATS * MOST_SEATS;

/// The six actions, in the paper's order.
pub(super) const ACTIONS: &[Choice] = &[
    Choice::new("accuser", "The accuser"),
    Choice::new("accused", "The accused"),
    Choice::new("dissenter", "A dissenter"),
    Choice::new("claimant", "A claimed seer"),
    Choice::new("quietest", "The quietest"),
    Choice::new("anyone", "Anyone"),
];

/// One seat's row, and its counts over the whole game.
#[derive(Clone, Copy, Default)]
struct Row {
    humans: Seats,
    wolves: Seats,
    accusations_made: u16,
    accusations_received: u16,
    utterances: u16,
}

#[derive(Default)]
pub(super) struct Matrix {
    rows: [Row; Seat::MAX],
    read: usize,
    /// Whether anyone has called the learner a wolf, and whether anyone has said VOTE of it.
    pub called_wolf: bool,
    pub named_in_vote: bool,
}

impl Matrix {
    /// Takes in the talk since the last call.
    #[inline]
    pub fn catch_up(&mut self, view: View<'_>) {
        let (me, said) = (view.own.me, &view.village.talk.said);
        for utterance in said[self.read..].iter().filter(|utterance| utterance.sentence.is_speech())
        {
            let row = &mut self.rows[utterance.by.index()];
            row.utterances += 1;
            let (about, hostile, is_vote) = match utterance.sentence {
                Sentence::State(Statement::Vote(about)) => (about, true, true),
                Sentence::State(Statement::Divined(about, species)) => {
                    (about, species == Species::Werewolf, false)
                }
                Sentence::State(Statement::Estimate(about, role)) => {
                    (about, role.is_wolf_side(), false)
                }
                _ => continue,
            };
            if about == utterance.by {
                continue;
            }
            if hostile {
                (row.humans, row.wolves) = (row.humans.without(about), row.wolves.with(about));
                row.accusations_made += 1;
                self.rows[about.index()].accusations_received += 1;
                *if is_vote { &mut self.named_in_vote } else { &mut self.called_wolf } |=
                    about == me;
            } else {
                (row.humans, row.wolves) = (row.humans.with(about), row.wolves.without(about));
            }
        }
        self.read = said.len();
    }

    /// Whom the row of `seat` calls human, and whom wolf. The learner's own row holds only facts.
    fn row(&self, seat: Seat, view: View<'_>) -> (Seats, Seats) {
        let (own, row) = (view.own, self.rows[seat.index()]);
        if seat != own.me {
            return (row.humans, row.wolves);
        }
        (
            own.found(Species::Human).without(seat),
            (own.found(Species::Werewolf) | view.pack()).without(seat),
        )
    }

    /// Seats are counted from the learner's own, so that a table serves in any seat.
    pub fn state(&self, view: View<'_>) -> State {
        let (seats, minutes) = (view.village.seats, &view.village.minutes);
        let place = |seat: Seat| (seat.index() + seats.len() - view.own.me.index()) % seats.len();
        let claims = [
            minutes.claimants(Role::Villager),
            minutes.claimants(Role::Seer),
            minutes.all_claimants(),
        ];
        let mut state = (view.own.role.index() as State) << ROLE_SHIFT;
        for seat in seats {
            let mut write = |about: Seat, value: usize| {
                state |= (value as State) << (2 * (place(seat) * MOST_SEATS + place(about)))
            };
            write(
                seat,
                claims.iter().position(|claimants| claimants.contains(seat)).map_or(0, |at| at + 1),
            );
            let (humans, wolves) = self.row(seat, view);
            humans.for_each(|about| write(about, 1));
            wolves.for_each(|about| write(about, 2));
        }
        state
    }

    /// The living seats with the top score under `action`.
    pub fn targets(&self, action: usize, view: View<'_>, self_too: bool) -> Seats {
        let candidates = if self_too { view.village.alive } else { view.others() };
        let (minutes, row) = (&view.village.minutes, |seat: Seat| &self.rows[seat.index()]);
        match action {
            0 => candidates.best_by(|seat| row(seat).accusations_made),
            1 => candidates.best_by(|seat| row(seat).accusations_received),
            2 => view.others().best_by(|seat| {
                view.village.seats.map(|other| self.disagreement(seat, other, view)).max()
            }),
            3 => (candidates & (minutes.claimants(Role::Seer) | minutes.claimants(Role::Medium)))
                .or(candidates),
            4 => candidates.best_by(|seat| std::cmp::Reverse(row(seat).utterances)),
            _ => candidates,
        }
    }

    /// How many third seats one calls human and the other wolf.
    fn disagreement(&self, one: Seat, other: Seat, view: View<'_>) -> usize {
        let ((humans, wolves), (their_humans, their_wolves)) =
            (self.row(one, view), self.row(other, view));
        (humans & their_wolves | wolves & their_humans).len()
    }
}

#[cold]
pub(super) fn sketch(state: State, seats: usize) -> Sketch {
    let name = |place: usize| if place == 0 { text!("Me") } else { (place + 1).to_string() };
    let cell = |row: usize, column: usize| match (
        state >> (2 * (row * MOST_SEATS + column)) & 3,
        row == column,
    ) {
        (0, _) => Cell::Plain(String::new()),
        (claim, true) => Cell::Plain(tr(
            [phrase("villager"), phrase("seer"), phrase("other")][claim as usize - 1]
        )),
        (1, false) => Cell::Good(text!("human")),
        (_, false) => Cell::Bad(text!("wolf")),
    };
    let header =
        [String::new()].into_iter().chain((0..seats).map(name)).map(Cell::Heading).collect();
    let rows = (0..seats).map(|row| {
        [Cell::Heading(name(row))]
            .into_iter()
            .chain((0..seats).map(|column| cell(row, column)))
            .collect()
    });
    let role = SPEC.roles.get((state >> ROLE_SHIFT) as usize).map_or("", |role| role.label);
    Sketch {
        title: text!("As {role}", role = tr(role).to_ascii_lowercase()),
        key: text!(
            "A cell is what its row has said of its column, where a declared vote counts as \
             “wolf”. Claims are on the diagonal."
        ),
        grid: [header].into_iter().chain(rows).collect(),
        actions: ACTIONS.iter().map(|action| tr(action.label)).collect(),
    }
}
