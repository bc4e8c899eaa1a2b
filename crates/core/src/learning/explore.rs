//! The four rules for choosing an action while learning.

use super::settings::{CONFIDENCE, EPSILON, EXPLORATION, TEMPERATURE};
use super::{ACTIONS, Values};
use crate::Stream;
use crate::setting::Scope;

#[derive(Clone, Copy, Debug)]
pub(super) enum Exploration {
    EpsilonGreedy {
        epsilon: f64,
    },
    Softmax {
        temperature: f64,
    },
    /// It needs ε too, because it ranks only the actions already tried.
    Ucb {
        epsilon: f64,
        confidence: f64,
    },
    Uniform,
}

fn members(bits: u8) -> impl Iterator<Item = usize> + Clone {
    (0..ACTIONS).filter(move |action| bits >> action & 1 == 1)
}

/// One of the `open` actions, uniformly.
pub(super) fn any(open: u8, stream: &mut Stream) -> usize {
    members(open).nth(stream.below(open.count_ones() as usize)).unwrap_or(0)
}

/// The `open` action with the highest score; ties are random.
fn best(open: u8, score: impl Fn(usize) -> f64, stream: &mut Stream) -> usize {
    let (_, leaders) =
        members(open).fold((f64::NEG_INFINITY, 0), |(top, leaders), action| match score(action) {
            score if score > top => (score, 1 << action),
            score if score == top => (top, leaders | 1 << action),
            _ => (top, leaders),
        });
    any(leaders, stream)
}

impl Exploration {
    pub fn read(settings: &Scope<'_>) -> Self {
        let epsilon = settings.number(&EPSILON);
        match settings.option(&EXPLORATION) {
            0 => Self::EpsilonGreedy { epsilon },
            1 => Self::Softmax { temperature: settings.number(&TEMPERATURE) },
            2 => Self::Ucb { epsilon, confidence: settings.number(&CONFIDENCE) },
            _ => Self::Uniform,
        }
    }

    /// Once `frozen`, every rule takes the highest value; UCB, as in the paper, its highest bound.
    pub fn choose(self, values: &Values, open: u8, frozen: bool, stream: &mut Stream) -> usize {
        match self {
            Self::EpsilonGreedy { epsilon } | Self::Ucb { epsilon, .. }
                if !frozen && stream.chance(epsilon) =>
            {
                any(open, stream)
            }
            Self::Uniform if !frozen => any(open, stream),
            Self::Softmax { temperature } if !frozen => softmax(values, open, temperature, stream),
            Self::Ucb { confidence, .. } => {
                let log_visits = libm::log(values.total_visits() as f64);
                let bound = |action: usize| match values.visits[action] {
                    0 => f64::NEG_INFINITY,
                    visits => {
                        values.q[action] + confidence * (log_visits / f64::from(visits)).sqrt()
                    }
                };
                best(open, bound, stream)
            }
            _ => best(open, |action| values.q[action], stream),
        }
    }
}

fn softmax(values: &Values, open: u8, temperature: f64, stream: &mut Stream) -> usize {
    // Measured from the top, so that a low temperature can't overflow.
    let top = members(open).map(|action| values.q[action]).fold(f64::MIN, f64::max);
    let mut weights = [0.0; ACTIONS];
    members(open)
        .for_each(|action| weights[action] = libm::exp((values.q[action] - top) / temperature));
    let mut left = stream.fraction() * weights.iter().sum::<f64>();
    let drawn = members(open).find(|&action| {
        left -= weights[action];
        left < 0.0
    });
    drawn.or(members(open).last()).unwrap_or(0)
}
