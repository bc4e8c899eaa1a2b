//! The estimator of kasuka, which guesses a player's role from how much it talks on five topics.

mod models;
mod neighbours;
mod prior;

use std::rc::Rc;

use turncoat_core::Cache;
use turncoat_core::setting::{Kind, Scope, Setting, Settings};
use turncoat_core::show::name;
use turncoat_core::{Belief, Estimator, Game, Role as _, Seat, Seats, Stream, text, why};

use crate::{Channel, Event, Role, Rules, View, Werewolf};
pub use models::Models;
use neighbours::{Neighbourhood, RoleShares, TopicCounts, count_topic};
pub(crate) use neighbours::{PlayerModel, count_topics_by_seat};
use prior::Mixture;
pub(crate) use prior::Prior;

pub(crate) const SWITCH: Setting = Setting::new(
    "switch",
    "Switches to the live model after",
    "For this share of a set of games, it compares each opponent with talkers that it met before. \
     After that, it goes by what that opponent has done in this set. The paper switches halfway.",
    Kind::chance(0.5),
)
.percent_of(1.0);

/// The options of the estimator [`Kasuka`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct KasukaOptions {
    /// The share of a set, from 0 to 1, after which the estimator stops using its models of known
    /// players, and goes by each opponent's own games in the set.
    pub switch: f64,
}

impl KasukaOptions {
    pub(crate) fn read(settings: &Scope<'_>) -> Self {
        Self { switch: settings.number(&SWITCH) }
    }
}

impl Default for KasukaOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Guesses each player's role from the past games in which a player talked most alike.
///
/// It counts how often a player says ESTIMATE, VOTE, AGREE, DISAGREE and REQUEST, finds the 11
/// past games with the nearest counts, and believes in the roles that were held in those. Early in
/// a set, the past games are those of known players, weighted by how much the opponent resembles
/// each. Later they are the opponent's own.
///
/// It follows section 3 of the paper that the team kasuka wrote for the 2017 AIWolf contest.
pub struct Kasuka {
    /// The options that it was made with.
    options: KasukaOptions,
    /// Where the models of known players come from.
    prior_source: PriorSource,
    /// The number of games of this set that are still to be played on those models.
    prior_games_left: u32,
    /// Those models, if they are used in the current game.
    prior: Option<Rc<Prior>>,
    /// For each seat, what has been learned about it in this set.
    opponents: [Opponent; Seat::MAX],
    /// What has been heard in the current game.
    game: CurrentGame,
    /// The latest estimate.
    belief: Belief<Role>,
}

/// Where the models of known players come from.
pub(crate) enum PriorSource {
    /// This function gives models for the rules of each game.
    Rehearsal(fn(&Rules) -> Rc<Prior>),
    /// These models were gathered from logs, and are used under any rules.
    Logs(Rc<Prior>),
}

/// What has been learned about one opponent in this set.
#[derive(Default)]
struct Opponent {
    /// How much the opponent resembles each known player.
    mixture: Mixture,
    /// The opponent's own games.
    model: PlayerModel,
}

/// What the estimator has heard in one game.
#[derive(Default)]
struct CurrentGame {
    /// The estimator's own seat.
    me: Seat,
    /// Whether that seat is dead. The original program then stops counting, and so does this one.
    is_dead: bool,
    /// For each seat, how much it has talked on each topic.
    counts: [TopicCounts; Seat::MAX],
    /// The seats whose roles are to be guessed.
    hidden: Seats,
    /// The hidden seats whose guess does not yet allow for all of their talk.
    outdated: Seats,
}

impl Kasuka {
    /// Makes an estimator that starts from `models` which were gathered from logs. It uses those
    /// for a village of this many `players`.
    pub fn with_models(options: KasukaOptions, models: &Models, players: usize) -> Self {
        Self::with_packed_models(options, models.packed(players))
    }

    /// Makes an estimator that starts from the models in a text that [`Models::packed`] wrote.
    pub(crate) fn with_packed_models(options: KasukaOptions, packed: String) -> Self {
        thread_local!(static CACHE: Cache<String, Prior> = const { Cache::new() });
        let prior =
            CACHE.with(|cache| cache.get_or_insert_with(&packed, || models::unpack(&packed)));
        Self::with_prior(options, PriorSource::Logs(prior))
    }

    /// Makes an estimator that starts from the models that `prior_source` gives.
    pub(crate) fn with_prior(options: KasukaOptions, prior_source: PriorSource) -> Self {
        Self {
            options,
            prior_source,
            prior_games_left: 1,
            prior: None,
            opponents: Default::default(),
            game: CurrentGame::default(),
            belief: Belief::default(),
        }
    }

    /// The chance that `seat` has each role, or `None` if there is no past game to go by.
    fn role_chances(&self, seat: Seat) -> Option<RoleShares> {
        let opponent = &self.opponents[seat.index()];
        let counts = self.game.counts[seat.index()];
        match &self.prior {
            Some(prior) => Some(opponent.mixture.role_chances(prior, counts)),
            None => Some(opponent.model.neighbourhood(counts)?.shares),
        }
    }

    /// The past games that count for most in the guess about `seat`.
    fn main_neighbourhood(&self, seat: Seat) -> Option<Neighbourhood> {
        let opponent = &self.opponents[seat.index()];
        let counts = self.game.counts[seat.index()];
        match &self.prior {
            Some(prior) => opponent.mixture.main_neighbourhood(prior, counts),
            None => opponent.model.neighbourhood(counts),
        }
    }

    /// The row for `seat` in the table that explains the belief.
    fn explanation_row(&self, seat: Seat) -> Vec<String> {
        let counts = self.game.counts[seat.index()].map(|count| count.to_string());
        let nearest = self.main_neighbourhood(seat);
        let size = nearest.map_or(0, |nearest| nearest.size);
        let wolf_share = nearest.map_or(0.0, |nearest| nearest.shares[Role::Werewolf.index()]);
        let wolves = (wolf_share * size as f64).round();
        vec![name(seat), counts.join(" "), size.to_string(), wolves.to_string()]
    }
}

impl Estimator<Werewolf> for Kasuka {
    fn meet(&mut self, games: u32) {
        self.prior_games_left = (self.options.switch * f64::from(games)).round() as u32;
        self.opponents = Default::default();
    }

    fn begin(&mut self, view: View<'_>, _: Stream) {
        self.prior = match &self.prior_source {
            _ if self.prior_games_left == 0 => None,
            PriorSource::Rehearsal(models_for) => Some(models_for(&view.village.rules)),
            PriorSource::Logs(prior) => Some(Rc::clone(prior)),
        };
        self.belief = Werewolf::blank_belief(view);
        let me = view.own.me;
        let hidden = view.village.seats.without(me) - view.pack();
        self.game = CurrentGame { me, hidden, outdated: hidden, ..CurrentGame::default() };
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        let game = &mut self.game;
        match *event {
            Event::Said(said)
                if said.at.channel == Channel::Talk
                    && said.sentence.is_speech()
                    && !game.is_dead =>
            {
                count_topic(&mut game.counts[said.by.index()], said.sentence);
                game.outdated = game.outdated.with(said.by) & game.hidden;
            }
            Event::Executed(Some(dead)) | Event::Dawn { killed: Some(dead), .. }
                if dead == game.me =>
            {
                game.is_dead = true;
            }
            _ => {}
        }
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Role> {
        if view.village.day > 0 {
            for seat in std::mem::take(&mut self.game.outdated) {
                if let Some(chances) = self.role_chances(seat) {
                    self.belief.weigh(seat, |role| chances[role.index()] as f32);
                }
            }
        }
        &self.belief
    }

    fn explain(&mut self, view: View<'_>) {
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
        let seats = self.game.hidden & view.village.alive;
        why::figures(title, headings, seats.map(|seat| self.explanation_row(seat)));
    }

    fn reveal(&mut self, roles: &[Role]) {
        let players = self.opponents.iter_mut().zip(self.game.counts);
        for ((opponent, counts), &role) in players.zip(roles) {
            opponent.model.add(counts, role);
            if let Some(prior) = &self.prior {
                opponent.mixture.update(prior, counts);
            }
        }
        self.prior_games_left = self.prior_games_left.saturating_sub(1);
    }
}
