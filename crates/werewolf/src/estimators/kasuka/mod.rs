//! kasuka's estimator (its paper's section 3): a role is guessed from how much a seat talks of what.

pub(super) mod logged;
mod models;
mod neighbours;
mod prior;

use std::rc::Rc;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::show::name;
use turncoat_core::{Belief, Estimator, Game, Insight, Role as _, Seat, Seats, Stream, text, why};

use crate::{Channel, Event, Role, View, Werewolf};
pub use models::Models;
use neighbours::{Counts, Samples, count};
use prior::{Mixture, Prior};

const SWITCH: Setting = Setting::new(
    "switch",
    "Switches to the live model after",
    "For this share of a set it goes by its models of known talkers, and then by what each \
     opponent has done in the set. The paper has half.",
    Kind::chance(0.5),
)
.percent_of(1.0);

const SETTINGS: &[Setting] = &[SWITCH];

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    ..Entry::new(
        Choice::new("kasuka", "kasuka's neighbours"),
        "Counts five topics of each seat's talk, and looks up the roles in the 11 most alike of \
         past games. It has rehearsed only against the known talkers.",
        SETTINGS,
    )
};

pub(super) fn build(table: &Scope<'_>) -> Insight<Werewolf> {
    Insight::earned(Kasuka::new(table))
}

#[derive(Default)]
struct Kasuka {
    switch: f64,
    /// The games of this set that are still to be played on the prior.
    prior_games: u32,
    prior: Option<Rc<Prior>>,
    /// Models from logs, to go by in place of the known talkers'.
    logged: Option<Rc<Prior>>,
    /// What it has learned of each seat in this set.
    opponents: [(Mixture, Samples); Seat::MAX],

    me: Seat,
    /// The original stops counting once it is dead.
    deaf: bool,
    counts: [Counts; Seat::MAX],
    /// The seats to be guessed, and those of them whose guess is out of date.
    hidden: Seats,
    stale: Seats,
    belief: Belief<Role>,
}

impl Kasuka {
    fn new(table: &Scope<'_>) -> Self {
        Self { switch: table.number(&SWITCH), prior_games: 1, ..Self::default() }
    }
}

impl Estimator<Werewolf> for Kasuka {
    fn meet(&mut self, games: u32) {
        self.prior_games = (self.switch * f64::from(games)).round() as u32;
        self.opponents = Default::default();
    }

    fn begin(&mut self, view: View<'_>, _: Stream) {
        self.prior = (self.prior_games > 0)
            .then(|| self.logged.clone().unwrap_or_else(|| Prior::of(&view.village.rules)));
        self.belief = Werewolf::blank_belief(view);
        self.hidden = view.village.seats.without(view.own.me) - view.pack();
        (self.me, self.deaf, self.counts, self.stale) =
            (view.own.me, false, Default::default(), self.hidden);
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        match *event {
            Event::Said(said)
                if said.at.channel == Channel::Talk && said.sentence.is_speech() && !self.deaf =>
            {
                count(&mut self.counts[said.by.index()], said.sentence);
                self.stale = self.stale.with(said.by) & self.hidden;
            }
            Event::Executed(dead) | Event::Dawn { killed: dead, .. } => {
                self.deaf |= dead == Some(self.me)
            }
            _ => {}
        }
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Role> {
        if view.village.day > 0 {
            for seat in std::mem::take(&mut self.stale) {
                let ((mixture, live), counts) =
                    (&self.opponents[seat.index()], self.counts[seat.index()]);
                let shares = match &self.prior {
                    Some(prior) => Some(mixture.shares(prior, counts)),
                    None => live.around(counts).map(|near| near.shares),
                };
                shares
                    .into_iter()
                    .for_each(|shares| self.belief.weigh(seat, |role| shares[role.index()] as f32));
            }
        }
        &self.belief
    }

    fn explain(&mut self, view: View<'_>) {
        let row = |seat: Seat| {
            let ((mixture, live), counts) =
                (&self.opponents[seat.index()], self.counts[seat.index()]);
            let near = self
                .prior
                .as_ref()
                .map_or_else(|| live.around(counts), |prior| mixture.likeliest(prior, counts));
            let [found, wolves] = near.map_or([0.0; 2], |near| {
                [1.0, near.shares[Role::Werewolf.index()]].map(|share| share * near.found as f64)
            });
            vec![
                name(seat),
                counts.map(|count| count.to_string()).join(" "),
                found.to_string(),
                wolves.round().to_string(),
            ]
        };
        let title = match self.prior {
            Some(_) => text!("Nearest past games, of the known talker that each is most like"),
            None => text!("Nearest past games, from each player's own in this set"),
        };
        let headings = vec![
            text!("Who"),
            text!("Estimates, votes, agrees, disagrees, requests"),
            text!("Neighbours"),
            text!("Wolves among them"),
        ];
        why::figures(title, headings, (self.hidden & view.village.alive).map(row));
    }

    fn reveal(&mut self, roles: &[Role]) {
        for (((mixture, live), counts), &role) in
            self.opponents.iter_mut().zip(self.counts).zip(roles)
        {
            live.0.push((counts, role));
            self.prior.iter().for_each(|prior| mixture.update(prior, counts));
        }
        self.prior_games = self.prior_games.saturating_sub(1);
    }
}
