//! The seeded games that the estimators learn from before they are used.
//!
//! Those games are played by agents, which estimators do not import. So the constructors that
//! give an estimator its rehearsal are here, in the layer above both. Each thread plays a
//! rehearsal once for each set of rules.

use std::rc::Rc;

use turncoat_core::Cache;
use turncoat_core::evidence::Likelihoods;
use turncoat_core::rehearsal::Rehearsal;
use turncoat_core::{Agent, BeliefSource, Game, Role as _, Seat, Stream};

use crate::agents::{self, HabitTalker};
use crate::estimators::kasuka::{PlayerModel, Prior, PriorSource, count_topics_by_seat};
use crate::estimators::{Bayes, Kasuka, KasukaOptions, bayes};
use crate::{Role, Rules, Werewolf};

/// The Bayes estimator rehearses for as many games as it takes to watch this many players.
const BAYES_PLAYERS_WATCHED: usize = 5000;

impl Bayes {
    /// Makes an estimator that has rehearsed against sample players, kasukas and the known talkers.
    pub fn new() -> Self {
        Self::with_general_likelihoods(general_likelihoods)
    }
}

impl Default for Bayes {
    fn default() -> Self {
        Self::new()
    }
}

impl Kasuka {
    /// Makes an estimator that starts from models of the eight known talkers.
    pub fn new(options: KasukaOptions) -> Self {
        Self::with_prior(options, PriorSource::Rehearsal(known_talker_models))
    }
}

/// How likely each role is to do each thing under `rules`, among players in general.
fn general_likelihoods(rules: &Rules) -> Rc<Likelihoods> {
    thread_local!(static CACHE: Cache<Rules, Likelihoods> = const { Cache::new() });
    CACHE.with(|cache| cache.get_or_insert_with(rules, || rehearse_mixed_field(rules)))
}

fn rehearse_mixed_field(rules: &Rules) -> Likelihoods {
    let mut likelihoods = bayes::empty_likelihoods();
    let mut rehearsal = Rehearsal::<Werewolf>::new(rules);
    let mut seating = Stream::new(0);
    for _ in 0..BAYES_PLAYERS_WATCHED / rules.cast.seats() {
        let mut player = |_| (draw_from_mixed_field(&mut seating), BeliefSource::blank());
        if let Some((game, events)) = rehearsal.play(&mut player) {
            bayes::learn_from_game(&mut likelihoods, &game, events);
        }
    }
    likelihoods
}

/// Draws a sample player, a kasuka or a known talker, with a chance of one in three each.
fn draw_from_mixed_field(seating: &mut Stream) -> Box<dyn Agent<Werewolf>> {
    match seating.below(3) {
        0 => Box::new(agents::Sample::new(agents::SampleOptions::default())),
        1 => Box::new(agents::Kasuka::new(agents::KasukaOptions::default())),
        _ => Box::new(HabitTalker::known(seating.below(HabitTalker::KNOWN_COUNT))),
    }
}

/// A model of how each known talker talks under `rules`.
fn known_talker_models(rules: &Rules) -> Rc<Prior> {
    thread_local!(static CACHE: Cache<Rules, Prior> = const { Cache::new() });
    CACHE.with(|cache| cache.get_or_insert_with(rules, || rehearse_known_talkers(rules)))
}

/// Plays until each talker's model has the same number of games in every role that is dealt, as
/// the models of the original kasuka have.
fn rehearse_known_talkers(rules: &Rules) -> Prior {
    let games_per_role: usize = if rules.cast.seats() <= 6 { 100 } else { 30 };
    let mut quotas = [0; Role::COUNT];
    for role in rules.cast.cards() {
        quotas[role.index()] = games_per_role;
    }
    let mut games_wanted = [quotas; HabitTalker::KNOWN_COUNT];
    let mut models = vec![PlayerModel::default(); HabitTalker::KNOWN_COUNT];
    let mut rehearsal = Rehearsal::<Werewolf>::new(rules);
    let mut seating = Stream::new(0);

    while games_wanted.iter().flatten().any(|&wanted| wanted > 0) {
        let talkers: [usize; Seat::MAX] =
            std::array::from_fn(|_| seating.below(HabitTalker::KNOWN_COUNT));
        let Some((game, events)) = rehearsal.play(&mut |seat| {
            (Box::new(HabitTalker::known(talkers[seat.index()])), BeliefSource::blank())
        }) else {
            break;
        };
        let counts = count_topics_by_seat(events);
        for seat in game.seats() {
            let talker = talkers[seat.index()];
            let role = game.role(seat);
            let wanted = &mut games_wanted[talker][role.index()];
            if *wanted > 0 {
                *wanted -= 1;
                models[talker].add(counts[seat.index()], role);
            }
        }
    }
    Prior::new(models)
}
