//! The models of known players, and the mixture of them that stands for a stranger (the paper's 3.2).

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use turncoat_core::rehearsal::{Lessons, Rehearsal};
use turncoat_core::{Game, Insight, Role as _, Seat, Stream};

use super::neighbours::{Counts, Neighbourhood, Samples, Shares, count};
use crate::agents::habit;
use crate::{Role, Rules, Werewolf};

/// The same few counts come up again and again; past this many, the answers are worked out afresh.
const MOST_REMEMBERED: usize = 20_000;

/// A model for each known player.
pub(super) struct Prior {
    models: Vec<Samples>,
    answers: RefCell<BTreeMap<Counts, Rc<[Neighbourhood]>>>,
}

impl Prior {
    pub fn new(models: Vec<Samples>) -> Self {
        Self { models, answers: RefCell::default() }
    }

    /// The known talkers' models under `rules`.
    pub fn of(rules: &Rules) -> Rc<Self> {
        thread_local!(static LESSONS: Lessons<Rules, Prior> = const { Lessons::none() });
        LESSONS.with(|lessons| lessons.get(rules, || Self::rehearse(rules)))
    }

    /// As in the original, each model has the same number of samples of every role.
    fn rehearse(rules: &Rules) -> Self {
        let quota = if rules.cast.seats() <= 6 { 100 } else { 30 };
        let mut wanted =
            [std::array::from_fn::<_, 6, _>(|at| quota * rules.cast.count(Role::ALL[at]).min(1));
                habit::KNOWN];
        let (mut models, mut rehearsal) =
            (vec![Samples::default(); habit::KNOWN], Rehearsal::<Werewolf>::new(rules));
        let mut seating = Stream::new(0);
        while wanted.iter().flatten().any(|&left| left > 0) {
            let talkers: [usize; Seat::MAX] = std::array::from_fn(|_| seating.below(habit::KNOWN));
            let Some((game, _)) =
                rehearsal.play(&mut |seat| (habit::known(talkers[seat.index()]), Insight::blank()))
            else {
                break;
            };
            let mut counts = [Counts::default(); Seat::MAX];
            for said in &game.view(Seat::SUBJECT).village.talk.said {
                count(&mut counts[said.by.index()], said.sentence);
            }
            for seat in game.seats() {
                let (talker, role) = (talkers[seat.index()], game.role(seat));
                if let Some(left) = wanted[talker][role.index()].checked_sub(1) {
                    wanted[talker][role.index()] = left;
                    models[talker].0.push((counts[seat.index()], role));
                }
            }
        }
        Self::new(models)
    }

    fn around(&self, counts: Counts) -> Rc<[Neighbourhood]> {
        let mut answers = self.answers.borrow_mut();
        if answers.len() == MOST_REMEMBERED {
            answers.clear();
        }
        answers
            .entry(counts)
            .or_insert_with(|| {
                self.models.iter().filter_map(|model| model.around(counts)).collect()
            })
            .clone()
    }
}

/// Which known player one seat is, going by its games so far; at first, any.
#[derive(Clone, Debug, Default)]
pub(super) struct Mixture {
    /// Each model's weight as a logarithm, which can't round to nothing, and then as a share.
    weights: Vec<(f64, f64)>,
}

impl Mixture {
    pub fn shares(&self, prior: &Prior, counts: Counts) -> Shares {
        let mut shares = Shares::default();
        for (at, near) in prior.around(counts).iter().enumerate() {
            let weight =
                self.weights.get(at).map_or(1.0 / prior.models.len() as f64, |weight| weight.1);
            shares.iter_mut().zip(near.shares).for_each(|(sum, share)| *sum += weight * share);
        }
        shares
    }

    /// The neighbours of `counts` in the model with the most weight.
    pub fn likeliest(&self, prior: &Prior, counts: Counts) -> Option<Neighbourhood> {
        let heaviest = self.weights.iter().enumerate().max_by(|a, b| a.1.1.total_cmp(&b.1.1));
        prior.around(counts).get(heaviest.map_or(0, |(at, _)| at)).copied()
    }

    /// Takes in the seat's counts at the end of a game.
    pub fn update(&mut self, prior: &Prior, counts: Counts) {
        self.weights.resize(prior.models.len(), (0.0, 0.0));
        self.weights
            .iter_mut()
            .zip(prior.around(counts).iter())
            .for_each(|(weight, near)| weight.0 += near.log_density());
        let top = self.weights.iter().map(|weight| weight.0).fold(f64::MIN, f64::max);
        self.weights
            .iter_mut()
            .for_each(|weight| *weight = (weight.0 - top, libm::exp(weight.0 - top)));
        let total: f64 = self.weights.iter().map(|weight| weight.1).sum();
        self.weights.iter_mut().for_each(|weight| weight.1 /= total);
    }
}

/// The figures were checked against the original's source.
#[test]
fn the_worked_example() {
    use Role::*;
    let model = |groups: &[(Counts, Role, usize)]| {
        Samples(
            groups.iter().flat_map(|&(counts, role, times)| vec![(counts, role); times]).collect(),
        )
    };
    let (x, near, far) = ([1, 2, 0, 0, 0], [1, 1, 0, 0, 0], [1, 4, 0, 0, 0]);
    let a = model(&[
        (x, Villager, 4),
        (x, Werewolf, 1),
        (near, Villager, 3),
        (near, Seer, 2),
        ([0, 2, 0, 0, 0], Werewolf, 2),
        ([0; 5], Possessed, 12),
    ]);
    let b = model(&[
        ([1, 2, 0, 0, 1], Werewolf, 6),
        (far, Villager, 3),
        (far, Possessed, 3),
        ([4, 2, 0, 0, 0], Seer, 4),
    ]);
    let close =
        |ours: f64, theirs: f64| assert!((ours - theirs).abs() < 1e-6, "{ours} is not {theirs}");

    let [of_a, of_b, silent] = [a.around(x), b.around(x), a.around([0; 5])].map(Option::unwrap);
    assert_eq!(of_a.shares, [7.0 / 12.0, 1.0 / 6.0, 0.0, 0.0, 0.0, 0.25]);
    assert_eq!(of_b.shares, [0.25, 0.0, 0.0, 0.0, 0.25, 0.5]);
    close(of_a.log_density().exp(), 0.5);
    close(of_b.log_density().exp(), 3.0 / 128.0);
    close(silent.shares[Possessed as usize], 1.0);
    close(silent.log_density(), 218.052_437);

    let (prior, mut seat) = (Prior::new(vec![a, b]), Mixture::default());
    close(seat.shares(&prior, x)[Werewolf as usize], 3.0 / 8.0);
    seat.update(&prior, x);
    close(seat.weights[0].1, 64.0 / 67.0);
    close(seat.shares(&prior, x)[Werewolf as usize], 35.0 / 134.0);
}
