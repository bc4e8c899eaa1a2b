//! The estimator that applies Bayes' rule to whole assignments of roles.
//!
//! Events become clues in `clues`, and clues become factors of a likelihood in `evidence`. The
//! assignments are then summed in `exact`, or sampled in `metropolis`.

mod class;
mod clues;
mod evidence;
mod exact;
mod metropolis;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use turncoat_core::evidence::{Clue, Likelihoods};
use turncoat_core::{Belief, Estimator, Game, Seat, Stream};

use crate::{Event, Role, Rules, Species, View, Werewolf};
use class::Class;
use clues::{ClueReader, SHAPE};
use evidence::{Evidence, Facts, Posterior};

/// Weighs every assignment of roles to seats by how well it explains the game so far.
///
/// Each turn of talk, each report, each vote and each night's victim is a clue. How likely each
/// role is to give each clue is first learned from a rehearsal, which is a series of seeded games
/// among built-in agents. During a set, the estimator also learns each opponent's own manner.
/// Every standard village is weighed exactly, and unusual ones are sampled.
///
/// Two entries to the 2017 AIWolf contest gave the ideas: m_cre weighed whole assignments, and
/// cndl learned each opponent's manner. The model itself is Turncoat's own.
pub struct Bayes {
    /// Gives the likelihoods of the clues under some rules, among players in general.
    general_likelihoods: fn(&Rules) -> Rc<Likelihoods>,
    /// For each seat, the clues that it has given in each role during this set.
    opponents: Vec<Likelihoods>,
    /// The number of games of this set that have not ended yet.
    games_left: u32,
    /// What has been seen of the current game.
    game: Option<Box<CurrentGame>>,
    /// The latest estimate.
    belief: Belief<Role>,
}

/// What the estimator has seen of one game.
struct CurrentGame {
    /// The estimator's own seat.
    me: Seat,
    /// The likelihoods of the clues under this game's rules, among players in general.
    general: Rc<Likelihoods>,
    /// Turns events into clues.
    reader: ClueReader,
    /// The clues that the other players have given.
    clues: Vec<Clue>,
    /// How many of `clues` have been added to `evidence`.
    clues_weighed: usize,
    /// What the clues suggest.
    evidence: Evidence,
    /// What is certain.
    facts: Facts,
    /// Whether `facts` has changed since the belief was last worked out.
    has_new_facts: bool,
    /// Whether the wolves attack every night, so that a night with no death means a saved life.
    wolves_always_attack: bool,
    /// The player whom this seat guards tonight, and who is proven human if nobody dies.
    guarded: Option<Seat>,
    /// The randomness for sampling.
    stream: Stream,
}

impl Bayes {
    /// Makes an estimator that starts each set from what `general_likelihoods` gives.
    pub(crate) fn with_general_likelihoods(
        general_likelihoods: fn(&Rules) -> Rc<Likelihoods>,
    ) -> Self {
        Self {
            general_likelihoods,
            opponents: Vec::new(),
            games_left: 0,
            game: None,
            belief: Belief::default(),
        }
    }
}

impl Estimator<Werewolf> for Bayes {
    fn meet(&mut self, games: u32) {
        self.opponents = Vec::new();
        self.games_left = games;
    }

    fn begin(&mut self, view: View<'_>, stream: Stream) {
        let general = (self.general_likelihoods)(&view.village.rules);
        self.belief = Werewolf::blank_belief(view);
        self.game = Some(Box::new(CurrentGame::new(view, general, stream)));
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        if let Some(game) = &mut self.game {
            game.observe(event);
        }
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Role> {
        if let Some(game) = &mut self.game
            && game.has_news()
        {
            game.weigh_new_clues(&self.opponents);
            game.has_new_facts = false;
            let posterior = game.posterior();
            // Rounding can leave no weight at all, and so can sampling that never finds an
            // assignment which fits. The previous belief then stands.
            if posterior.total.is_normal() {
                update_belief(&mut self.belief, &posterior, &game.facts, view);
            }
        }
        &self.belief
    }

    fn reveal(&mut self, roles: &[Role]) {
        self.games_left = self.games_left.saturating_sub(1);
        match self.game.take() {
            Some(game) if self.games_left > 0 => {
                self.opponents.resize_with(roles.len(), empty_likelihoods);
                for clue in game.clues {
                    let opponent = &mut self.opponents[clue.by().index()];
                    learn_clue(opponent, clue, |seat| roles[seat.index()]);
                }
            }
            // The set is over, and its opponents will not be met again.
            _ => self.meet(0),
        }
    }
}

impl CurrentGame {
    fn new(view: View<'_>, general: Rc<Likelihoods>, stream: Stream) -> Self {
        let rules = &view.village.rules;
        let count = |role: Role| match role {
            Role::Werewolf => rules.cast.count(role),
            _ => count_among_others(view, role),
        };
        let facts = Facts {
            hidden: view.village.seats.without(view.own.me) - view.pack(),
            wolves: view.pack(),
            counts: Class::SPECIAL_ROLES.map(count),
            ..Facts::default()
        };
        Self {
            me: view.own.me,
            general,
            reader: ClueReader::new(view.village.seats),
            clues: Vec::new(),
            clues_weighed: 0,
            evidence: Evidence::default(),
            facts,
            has_new_facts: false,
            wolves_always_attack: !rules.no_attack,
            guarded: None,
            stream,
        }
    }

    /// Collects the clues and the facts in `event`. They are weighed when a belief is asked for.
    #[inline]
    fn observe(&mut self, event: &Event) {
        self.reader.read(event, &mut |clue| {
            if clue.by() != self.me {
                self.clues.push(clue);
            }
        });
        let facts = &mut self.facts;
        match *event {
            Event::Guarded { target, .. } if self.wolves_always_attack => {
                self.guarded = Some(target);
            }
            Event::Dawn { day: 1.., killed } => {
                let guarded = self.guarded.take();
                if let Some(attacked) = killed.or(guarded) {
                    facts.humans = facts.humans.with(attacked);
                }
                if facts.alive_at_dawns.last() != Some(&self.reader.alive) {
                    facts.alive_at_dawns.push(self.reader.alive);
                }
                self.has_new_facts = true;
            }
            Event::Learned { finding, .. } => match finding.species {
                Species::Werewolf => facts.wolves = facts.wolves.with(finding.about),
                Species::Human => facts.humans = facts.humans.with(finding.about),
            },
            _ => {}
        }
    }

    /// Whether anything has been seen that the belief does not yet allow for.
    fn has_news(&self) -> bool {
        self.has_new_facts || self.clues_weighed < self.clues.len()
    }

    /// Adds the new clues to the evidence. The likelihood of a clue starts from that among players
    /// in general, and moves towards what the same opponent has done earlier in the set.
    fn weigh_new_clues(&mut self, opponents: &[Likelihoods]) {
        let general = &self.general;
        for &clue in &self.clues[self.clues_weighed..] {
            let opponent = opponents.get(clue.by().index());
            match clue {
                Clue::Act { by, context, act } => self.evidence.add_act(by, |class| {
                    let prior = general.act(context, act, class.index(), None);
                    match opponent {
                        Some(own) => own.act(context, act, class.index(), Some(prior)),
                        None => prior,
                    }
                }),
                Clue::Aim { by, kind, at, .. } => {
                    self.evidence.add_choice(by, at, |class, target| {
                        let prior = general.aim(kind, class.index(), target as usize, None);
                        match opponent {
                            Some(own) => own.aim(kind, class.index(), target as usize, Some(prior)),
                            None => prior,
                        }
                    })
                }
            }
        }
        self.clues_weighed = self.clues.len();
    }

    fn posterior(&mut self) -> Posterior {
        if exact::is_feasible(&self.facts) {
            exact::posterior(&self.evidence, &self.facts)
        } else {
            metropolis::posterior(&self.evidence, &self.facts, metropolis::STEPS, &mut self.stream)
        }
    }
}

/// The number of players other than the view's own seat who have `role`.
fn count_among_others(view: View<'_>, role: Role) -> usize {
    view.village.rules.cast.count(role) - usize::from(role == view.own.role)
}

/// Sets each hidden seat's chances from `posterior`. Whatever the special classes leave is shared
/// between villager and bodyguard, in proportion to their numbers.
fn update_belief(belief: &mut Belief<Role>, posterior: &Posterior, facts: &Facts, view: View<'_>) {
    let count = |role: Role| count_among_others(view, role) as f64;
    let villager_class_count = (count(Role::Villager) + count(Role::Bodyguard)).max(1.0);
    for seat in facts.hidden {
        let special = posterior.weights.map(|row| (row[seat.index()] / posterior.total).max(0.0));
        let remainder = 1.0 - special.iter().sum::<f64>();
        belief.weigh(seat, |role| {
            let chance = match Class::of(role) {
                Class::Villager => remainder * count(role) / villager_class_count,
                class => special[class.index()],
            };
            chance as f32
        });
    }
}

/// Makes a table of likelihoods that has seen no clue.
pub(crate) fn empty_likelihoods() -> Likelihoods {
    Likelihoods::new(SHAPE)
}

/// Adds to `likelihoods` every clue among the `events` of a finished `game`.
pub(crate) fn learn_from_game(likelihoods: &mut Likelihoods, game: &Werewolf, events: &[Event]) {
    let mut reader = ClueReader::new(game.seats());
    // Clues come only from public events, so it does not matter which seat is the witness.
    for event in events.iter().filter_map(|event| game.witness(event, Seat::SUBJECT)) {
        reader.read(&event, &mut |clue| learn_clue(likelihoods, clue, |seat| game.role(seat)));
    }
}

/// Counts one clue, now that `role_of` tells every player's true role.
fn learn_clue(likelihoods: &mut Likelihoods, clue: Clue, role_of: impl Fn(Seat) -> Role) {
    let class = Class::of(role_of(clue.by()));
    likelihoods.learn(clue, class.index(), |target| role_of(target).species() as usize);
}
