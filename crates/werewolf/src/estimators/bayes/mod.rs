//! Bayes' rule over whole assignments of roles. Weighing assignments follows m_cre, and learning each
//! opponent's manner follows cndl, both of the 2017 contest; the model is ours.

mod census;
mod clues;
mod evidence;
mod walk;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use turncoat_core::catalog::Entry;
use turncoat_core::evidence::{Clue, Likelihoods};
use turncoat_core::rehearsal::{Lessons, Rehearsal};
use turncoat_core::setting::{Choice, Scope, Settings};
use turncoat_core::{Belief, Estimator, Game, Insight, Seat, Stream};

use crate::agents::{habit, kasuka, sample};
use crate::{Event, Role, Rules, Species, View, Werewolf};
use clues::{SHAPE, Trail};
use evidence::{Evidence, Facts};

pub(super) const ENTRY: Entry = Entry {
    remembers: true,
    ..Entry::new(
        Choice::new("bayes", "Bayes"),
        "Weighs every assignment of roles by claims, results, talk, votes and attacks, and learns \
         each opponent's manner through a set. It has rehearsed against sample players, kasukas \
         and the known talkers.",
        &[],
    )
};

pub(super) fn build(_: &Scope<'_>) -> Insight<Werewolf> {
    Insight::earned(Bayes::default())
}

/// The roles that can be told apart, by their place. A bodyguard acts in secret, and passes for a villager.
struct Class;

impl Class {
    const ROLES: [Role; Self::ODD] = [Role::Seer, Role::Medium, Role::Possessed, Role::Werewolf];
    const WOLF: usize = 3;
    const VILLAGER: usize = 4;
    /// How many there are besides the villager's, and in all.
    const ODD: usize = Self::VILLAGER;
    const COUNT: usize = Self::ODD + 1;

    fn of(role: Role) -> usize {
        Self::ROLES.iter().position(|&odd| odd == role).unwrap_or(Self::VILLAGER)
    }
}

fn learn(seen: &mut Likelihoods, clue: Clue, role: impl Fn(Seat) -> Role) {
    seen.learn(clue, Class::of(role(clue.by())), |target| {
        usize::from(role(target) == Role::Werewolf)
    });
}

/// What players do in general: a mixed field of sample players, kasukas and the known talkers.
fn rehearse(rules: &Rules) -> Likelihoods {
    let (mut seen, mut rehearsal, mut seating) =
        (Likelihoods::new(SHAPE), Rehearsal::<Werewolf>::new(rules), Stream::new(0));
    let usual = Settings::new();
    for _ in 0..5000 / rules.cast.seats() {
        let mut player = |_| match seating.below(3) {
            0 => sample::build(&Scope::new(&usual)),
            1 => kasuka::build(&Scope::new(&usual)),
            _ => habit::known(seating.below(habit::KNOWN)),
        };
        let Some((game, events)) = rehearsal.play(&mut |seat| (player(seat), Insight::blank()))
        else {
            continue;
        };
        let mut trail = Trail::new(game.seats());
        for event in events.iter().filter_map(|event| game.witness(event, Seat::SUBJECT)) {
            trail.read(&event, &mut |clue| learn(&mut seen, clue, |seat| game.role(seat)));
        }
    }
    seen
}

#[derive(Default)]
pub(super) struct Bayes {
    /// What each seat has done in this set, and the games left in it.
    opponents: Vec<Likelihoods>,
    games_left: u32,
    game: Option<Box<Inquiry>>,
    belief: Belief<Role>,
}

/// One game's case.
struct Inquiry {
    me: Seat,
    general: Rc<Likelihoods>,
    trail: Trail,
    /// The game's clues, and how many of them are in the evidence.
    clues: Vec<Clue>,
    weighed: usize,
    evidence: Evidence,
    facts: Facts,
    guarded: Option<Seat>,
    /// Whether a night with no death proves that the one guarded is human.
    always_attacks: bool,
    /// Whether the belief allows for every fact.
    fresh: bool,
    stream: Stream,
}

impl Inquiry {
    fn weigh(&mut self, opponents: &[Likelihoods]) {
        for &clue in &self.clues[std::mem::replace(&mut self.weighed, self.clues.len())..] {
            let (general, own) = (&self.general, opponents.get(clue.by().index()));
            match clue {
                Clue::Act { by, context, act } => self.evidence.act(by, |class| {
                    let prior = general.act(context, act, class, None);
                    own.map_or(prior, |own| own.act(context, act, class, Some(prior)))
                }),
                Clue::Aim { by, kind, at, .. } => self.evidence.aim(by, at, |class, wolf| {
                    let prior = general.aim(kind, class, wolf.into(), None);
                    own.map_or(prior, |own| own.aim(kind, class, wolf.into(), Some(prior)))
                }),
            }
        }
    }
}

impl Estimator<Werewolf> for Bayes {
    fn meet(&mut self, games: u32) {
        (self.opponents, self.games_left) = (Vec::new(), games);
    }

    fn begin(&mut self, view: View<'_>, stream: Stream) {
        thread_local!(static LESSONS: Lessons<Rules, Likelihoods> = const { Lessons::none() });
        let (rules, own) = (&view.village.rules, view.own);
        let unseen = |role: Role| {
            rules.cast.count(role) - usize::from(role == own.role && role != Role::Werewolf)
        };
        let facts = Facts {
            open: view.village.seats.without(own.me) - view.pack(),
            wolves: view.pack(),
            cards: Class::ROLES.map(unseen),
            ..Facts::default()
        };
        self.belief = Werewolf::blank_belief(view);
        self.game = Some(Box::new(Inquiry {
            me: own.me,
            general: LESSONS.with(|lessons| lessons.get(rules, || rehearse(rules))),
            trail: Trail::new(view.village.seats),
            clues: Vec::new(),
            weighed: 0,
            evidence: Evidence::default(),
            facts,
            guarded: None,
            always_attacks: !rules.no_attack,
            fresh: true,
            stream,
        }));
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &Event) {
        let Some(game) = &mut self.game else { return };
        game.trail
            .read(event, &mut |clue| game.clues.extend((clue.by() != game.me).then_some(clue)));
        let facts = &mut game.facts;
        match *event {
            Event::Guarded { target, .. } => {
                game.guarded = Some(target).filter(|_| game.always_attacks)
            }
            Event::Dawn { day: 1.., killed } => {
                facts.humans = facts.humans | killed.or(game.guarded.take()).into_iter().collect();
                game.guarded = None;
                facts.dawns.push(game.trail.alive);
                facts.dawns.dedup();
                game.fresh = false;
            }
            Event::Learned { finding, .. } => {
                let known = if finding.species == Species::Werewolf {
                    &mut facts.wolves
                } else {
                    &mut facts.humans
                };
                *known = known.with(finding.about);
            }
            _ => {}
        }
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Role> {
        let Some(game) =
            self.game.as_mut().filter(|game| !game.fresh || game.weighed < game.clues.len())
        else {
            return &self.belief;
        };
        game.weigh(&self.opponents);
        game.fresh = true;
        let (total, found) = match census::fits(&game.facts) {
            true => census::take(&game.evidence, &game.facts),
            false => walk::take(&game.evidence, &game.facts, walk::STEPS, &mut game.stream),
        };
        // Only rounding, or a walk that never finds its way, leaves nothing. The last belief then stands.
        if total.is_normal() {
            let unseen = |role: Role| {
                (view.village.rules.cast.count(role) - usize::from(role == view.own.role)) as f64
            };
            let plain = (unseen(Role::Villager) + unseen(Role::Bodyguard)).max(1.0);
            for seat in game.facts.open {
                let odd = found.map(|row| (row[seat.index()] / total).max(0.0));
                let rest = 1.0 - odd.iter().sum::<f64>();
                self.belief.weigh(seat, |role| {
                    odd.get(Class::of(role)).copied().unwrap_or_else(|| rest * unseen(role) / plain)
                        as f32
                });
            }
        }
        &self.belief
    }

    fn reveal(&mut self, roles: &[Role]) {
        self.games_left = self.games_left.saturating_sub(1);
        let Some(game) = self.game.take().filter(|_| self.games_left > 0) else {
            return self.meet(0);
        };
        self.opponents.resize_with(roles.len(), || Likelihoods::new(SHAPE));
        for clue in game.clues {
            learn(&mut self.opponents[clue.by().index()], clue, |seat| roles[seat.index()]);
        }
    }
}
