//! Has each estimator follow recorded games, and scores its beliefs against the true roles.

use std::collections::BTreeMap;

use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Game, GameId, Player, Scorecard, Seat, Uniform};
use turncoat_werewolf::{Channel, Event, Models, ObservedGame, Record, Role, Rules, Werewolf};

use super::scores::EstimatorScores;
use super::totals::{TalkStyle, Totals};
use crate::fingerprint::fingerprint;
use crate::talk;
use crate::village::assumed_rules;

/// The estimator that uses the models from the training games.
const TRAINED_ESTIMATOR: &str = "logged";
/// The estimators that are scored, in the order of the results.
const ESTIMATORS: [&str; 3] = ["bayes", "kasuka", TRAINED_ESTIMATOR];

/// One value for each of the [`ESTIMATORS`], in their order.
type ByEstimator<T> = [T; ESTIMATORS.len()];

/// Returns whether `record` is in the half of all games that trains the models. The other half is
/// scored.
///
/// Only what happened in the game decides, so a copy of a training game is never scored.
pub fn is_training_game(record: &Record) -> bool {
    fingerprint(record).chance(0.5)
}

/// Scores the estimators on one recorded game after another. It keeps only totals.
pub struct EstimatorScorer {
    /// For each number of seats, a player with each estimator that is available at that size.
    players: Vec<ByEstimator<Option<Player<Werewolf>>>>,
    /// The totals over all games.
    overall: ByEstimator<Totals>,
    /// The totals for each number of seats.
    by_size: BTreeMap<usize, ByEstimator<Totals>>,
}

impl EstimatorScorer {
    /// Starts with no game scored. `models` should have learned from the training games alone.
    pub fn new(models: &Models) -> Self {
        Self {
            players: (0..=Seat::MAX).map(|seats| players_for(seats, models)).collect(),
            overall: Default::default(),
            by_size: BTreeMap::new(),
        }
    }

    /// Scores `record` from the seat of one villager. A training game is passed over.
    pub fn score(&mut self, record: &Record) {
        if is_training_game(record) {
            return;
        }
        let Some(seat) = scored_seat(record) else { return };
        let Some(rules) = assumed_rules(record) else { return };
        let size = record.roles.len();
        let talk = talk_style(record);
        let totals_of_size = self.by_size.entry(size).or_default();
        for (estimator, player) in self.players[size].iter_mut().enumerate() {
            if let Some(player) = player {
                let card = follow_game(player, record, &rules, seat);
                self.overall[estimator].add(&card, talk);
                totals_of_size[estimator].add(&card, talk);
            }
        }
    }

    /// Returns the scores of each estimator that has had at least two games.
    pub fn results(&self) -> Vec<EstimatorScores> {
        scores_of(&self.overall)
    }

    /// Returns the scores over only those games that had this number of `players`.
    pub fn results_for(&self, players: usize) -> Vec<EstimatorScores> {
        self.by_size.get(&players).map(scores_of).unwrap_or_default()
    }
}

fn scores_of(totals: &ByEstimator<Totals>) -> Vec<EstimatorScores> {
    let named_totals = ESTIMATORS.iter().zip(totals);
    named_totals.filter_map(|(name, totals)| totals.scores(name, ESTIMATORS.len())).collect()
}

/// Returns a player with each estimator, for villages of this many `seats`. The trained estimator
/// is left out if no training game had that size.
fn players_for(seats: usize, models: &Models) -> ByEstimator<Option<Player<Werewolf>>> {
    let packed_models = models.packed(seats);
    let has_models = !packed_models.is_empty();
    let settings = Settings::from([("models".to_owned(), Value::Name(packed_models))]);
    ESTIMATORS.map(|name| {
        if name == TRAINED_ESTIMATOR && !has_models {
            return None;
        }
        let estimator = Werewolf::estimator(name, &Scope::new(&settings))?;
        // The player only watches, so any agent will do.
        Some(Player::new(Box::new(Uniform::default()), estimator))
    })
}

/// Draws the seat from which a game is scored. It is a plain villager's if the game has one, and
/// otherwise any seat on the village's side.
fn scored_seat(record: &Record) -> Option<Seat> {
    let villagers = record.seats(|role| role == Role::Villager);
    let village_side = record.seats(|role| !role.is_wolf_side());
    fingerprint(record).fork().pick(villagers.or(village_side))
}

/// Returns whether most of what is said in public is in the protocol's grammar or is free text.
fn talk_style(record: &Record) -> TalkStyle {
    let mut speeches = 0;
    let mut in_free_text = 0;
    for (index, event) in record.events.iter().enumerate() {
        if let Event::Said(said) = event
            && said.at.channel == Channel::Talk
            && said.sentence.is_speech()
        {
            speeches += 1;
            if let Some(text) = record.texts.get(&index)
                && talk::read(text, said.by, record.roles.len()).is_none()
            {
                in_free_text += 1;
            }
        }
    }
    if 2 * in_free_text > speeches { TalkStyle::FreeText } else { TalkStyle::Protocol }
}

/// Has `player` follow the game from `seat`, as a stranger to everyone. Its belief is scored just
/// before the first vote of each day, for as long as it lives.
fn follow_game(
    player: &mut Player<Werewolf>,
    record: &Record,
    rules: &Rules,
    seat: Seat,
) -> Scorecard {
    let true_role = |seat: Seat| record.roles[seat.index()];
    let wolves = record.seats(|role| role == Role::Werewolf);
    let mut chronicle = ObservedGame::new(rules, true_role);
    let blank = Werewolf::blank_belief(chronicle.view(seat));

    // A set of one game leaves the estimator no memory of earlier games.
    let id = GameId { seed: 0, number: 0 };
    player.meet(id, seat, 1);
    player.begin(chronicle.view(seat), id, seat, id.estimator(seat));

    let mut card = Scorecard::default();
    let mut last_scored_day = 0;
    for event in record.events.iter().filter(|event| event.is_seen(seat, wolves, rules)) {
        let view = chronicle.view(seat);
        let day = view.village.day;
        let is_first_vote = matches!(event, Event::Voted { .. }) && day != last_scored_day;
        if is_first_vote && view.village.alive.contains(seat) {
            last_scored_day = day;
            let hidden = blank.in_doubt(view.village.seats);
            card.add(day.into(), player.belief(view), &blank, hidden, true_role);
        }
        chronicle.note(event);
        player.observe(event);
    }
    card
}
