//! The method of K nearest neighbours on five counts of talk (section 3.1 of kasuka's paper).

use turncoat_core::{Role as _, Seat};

use crate::{Channel, Event, Role, Sentence, Statement};

/// The number of nearest games that are looked up, before ties.
const K: usize = 11;

/// The number of topics that are counted.
pub(super) const TOPICS: usize = 5;

/// A count stops at this value, so that the square of any distance fits in 32 bits.
pub(super) const MAX_COUNT: u16 = 10_000;

/// A topic of talk that is counted.
#[derive(Clone, Copy)]
enum Topic {
    /// The player estimates someone's role.
    Estimate,
    /// The player declares its vote.
    Vote,
    /// The player agrees.
    Agree,
    /// The player disagrees.
    Disagree,
    /// The player makes any request.
    Request,
}

/// For each [`Topic`], how often one player has talked on it in one game.
pub(crate) type TopicCounts = [u16; TOPICS];

/// For each role, a share or a chance.
pub(super) type RoleShares = [f64; Role::COUNT];

/// Adds `sentence` to `counts`, if it is on one of the five topics.
pub(super) fn count_topic(counts: &mut TopicCounts, sentence: Sentence) {
    let topic = match sentence {
        Sentence::State(Statement::Estimate(..)) => Topic::Estimate,
        Sentence::State(Statement::Vote(_)) => Topic::Vote,
        Sentence::State(Statement::Agree(_)) => Topic::Agree,
        Sentence::State(Statement::Disagree(_)) => Topic::Disagree,
        Sentence::Request(..) => Topic::Request,
        _ => return,
    };
    let count = &mut counts[topic as usize];
    *count = (*count + 1).min(MAX_COUNT);
}

/// Counts the public talk of each seat among the `events` of one game.
pub(crate) fn count_topics_by_seat(events: &[Event]) -> [TopicCounts; Seat::MAX] {
    let mut counts = [TopicCounts::default(); Seat::MAX];
    for event in events {
        if let Event::Said(said) = event
            && said.at.channel == Channel::Talk
        {
            count_topic(&mut counts[said.by.index()], said.sentence);
        }
    }
    counts
}

/// One finished game of one player.
#[derive(Clone, Copy, Debug)]
struct PastGame {
    /// How much the player talked on each topic.
    counts: TopicCounts,
    /// The role that the player turned out to have.
    role: Role,
}

impl PastGame {
    /// The square of the Euclidean distance between this game's counts and `counts`.
    #[inline]
    fn squared_distance(&self, counts: TopicCounts) -> u32 {
        self.counts.iter().zip(counts).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    }
}

/// A model of one player, which is simply its past games.
#[derive(Clone, Debug, Default)]
pub(crate) struct PlayerModel {
    /// The games, oldest first.
    games: Vec<PastGame>,
}

impl PlayerModel {
    /// Adds a game in which the player had `role` and talked this much.
    pub fn add(&mut self, counts: TopicCounts, role: Role) {
        self.games.push(PastGame { counts, role });
    }

    /// Finds every game that is as near to `counts` as the Kth nearest is. A model with no games
    /// has no neighbourhood.
    pub(super) fn neighbourhood(&self, counts: TopicCounts) -> Option<Neighbourhood> {
        let squared_radius = self.squared_radius(counts)?;
        let mut games_by_role = RoleShares::default();
        let mut size = 0;
        for game in &self.games {
            if game.squared_distance(counts) <= squared_radius {
                games_by_role[game.role.index()] += 1.0;
                size += 1;
            }
        }
        Some(Neighbourhood {
            shares: games_by_role.map(|games| games / size as f64),
            size,
            model_size: self.games.len(),
            squared_radius,
        })
    }

    /// The squared distance from `counts` to the Kth nearest game, or to the furthest game if
    /// there are fewer than K.
    fn squared_radius(&self, counts: TopicCounts) -> Option<u32> {
        // These are the K least distances so far, in rising order.
        let mut nearest = [u32::MAX; K];
        for game in &self.games {
            let mut distance = game.squared_distance(counts);
            if distance < nearest[K - 1] {
                // Each slot keeps the lesser distance, and passes the greater one on.
                for slot in &mut nearest {
                    let greater = distance.max(*slot);
                    *slot = distance.min(*slot);
                    distance = greater;
                }
            }
        }
        let last = self.games.len().min(K).checked_sub(1)?;
        Some(nearest[last])
    }
}

/// The past games of one player that are nearest to some counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Neighbourhood {
    /// For each role, the share of these games in which the player had it.
    pub shares: RoleShares,
    /// The number of these games, which the paper calls k.
    pub size: usize,
    /// The number of games in the whole model, which the paper calls N.
    model_size: usize,
    /// The square of the distance to the furthest of these games.
    squared_radius: u32,
}

impl Neighbourhood {
    /// The logarithm of the density k ÷ (N·V), less a constant, where V is the volume of the
    /// neighbourhood. It tells how typical the counts are of this player.
    pub fn log_density(&self) -> f64 {
        // The tiny term keeps the logarithm finite, and lets a radius of zero win outright.
        let radius = f64::from(self.squared_radius).sqrt() + 1e-19;
        libm::log(self.size as f64 / self.model_size as f64) - TOPICS as f64 * libm::log(radius)
    }
}
