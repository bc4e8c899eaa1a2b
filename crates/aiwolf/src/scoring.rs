//! Our estimators on recorded games. Half of the games train kasuka's models, and the other half are scored.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::stats::{Estimate, Ratio};
use turncoat_core::{
    Game, GameId, Message, Player, Scorecard, Seat, Stream, Uniform, message, text, tr,
};
use turncoat_lab::{Column, words};
use turncoat_werewolf::{Channel, Chronicle, Event, Models, Record, Role, Rules, SPEC, Werewolf};

#[expect(deprecated, reason = "programs written against version 0.1 look for it here")]
pub use crate::compat::Scores;
use crate::log::cast_of;
use crate::talk;

const KINDS: [&str; 3] = ["bayes", "kasuka", "logged"];
/// A day that fewer games reached says nothing.
const FEWEST_GAMES: u64 = 5;

/// A number from what happened in the game alone, so that neither its file nor its place decides anything.
pub(crate) fn fingerprint(record: &Record) -> Stream {
    let marks = record.events.iter().filter_map(|event| match *event {
        Event::Said(said) => Some(said.by.0 + 32 * u8::from(said.sentence.is_speech())),
        Event::Voted { target, .. } => Some(target.0),
        _ => None,
    });
    let bytes = record.roles.iter().map(|&role| role as u8).chain(marks);
    Stream::new(bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    }))
}

/// Whether the game is for training. If not, it is for scoring; a copy of it always goes the same way.
pub fn trains(record: &Record) -> bool {
    fingerprint(record).chance(0.5)
}

/// The contest's rules for the cast of `record`, whose log holds no settings.
pub(crate) fn rules_of(record: &Record) -> Option<Rules> {
    cast_of(&record.roles).ok().map(Rules::contest)
}

/// Whether most of what is said in public is in no version's grammar.
fn is_free_text(record: &Record) -> bool {
    let mut speeches = 0;
    let mut free = 0;
    for (at, event) in record.events.iter().enumerate() {
        if let Event::Said(said) = event
            && said.at.channel == Channel::Talk
            && said.sentence.is_speech()
        {
            let is_free = |text: &String| talk::read(text, said.by, record.roles.len()).is_none();
            speeches += 1;
            free += usize::from(record.texts.get(&at).is_some_and(is_free));
        }
    }
    2 * free > speeches
}

/// A measured share, somewhere along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "as in an experiment's results")]
pub struct Reading {
    pub at: f64,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Reading {
    /// `possible` holds the values that the measure can take.
    fn of(at: f64, ratio: &Ratio, possible: RangeInclusive<f64>) -> Option<Self> {
        let Estimate { value, low, high } =
            ratio.estimate()?.within(*possible.start(), *possible.end());
        Some(Self { at, value, low, high })
    }

    /// The share and its interval.
    pub fn estimate(&self) -> Estimate {
        Estimate { value: self.value, low: self.low, high: self.high }
    }
}

/// How well one estimator did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EstimatorScores {
    /// Its name.
    pub name: String,
    /// The games that it was scored on.
    pub games: u64,
    /// Those of them whose talk is free text, which it can't read.
    #[serde(default)]
    pub free_text_games: u64,
    /// Its accuracy and its Brier score, over all days.
    pub accuracy: Reading,
    /// See `accuracy`.
    pub brier: Reading,
    /// The Brier score, in the same games, of a belief that has no evidence.
    pub brier_blank: Option<f64>,
    /// Whether its Brier score is worse than that by more than chance.
    pub worse_than_blank: bool,
    /// Its accuracy at each day's vote.
    pub by_day: Vec<Reading>,
    /// At each chance that it gave, how often that came true.
    pub calibration: Vec<Reading>,
}

impl EstimatorScores {
    /// Its name for people.
    pub fn label(&self) -> String {
        SPEC.estimators
            .iter()
            .find(|entry| entry.choice.name == self.name)
            .map(|entry| tr(entry.choice.label))
            .unwrap_or_default()
    }

    /// Names those of `all` that do clearly worse than having no evidence.
    pub fn brier_warning(all: &[Self]) -> Option<Message> {
        let describe = |scores: &Self| {
            Some(text!(
                "“{label}” ({brier} against {blank})",
                label = scores.label(),
                brier = format!("{:.2}", scores.brier.value),
                blank = format!("{:.2}", scores.brier_blank?)
            ))
        };
        let worse: Vec<String> =
            all.iter().filter(|scores| scores.worse_than_blank).filter_map(describe).collect();
        (!worse.is_empty()).then(|| words::worse_than_no_evidence(&worse))
    }

    /// Says what `all` had to go by, if some of their games are in free text.
    pub fn free_text_note(all: &[Self]) -> Option<Message> {
        let scores = all.iter().find(|scores| scores.free_text_games > 0)?;
        Some(message!(
            "free-text",
            "Talk is free text in {free} of the {games} games scored. There the estimators saw \
             only votes and deaths, and who spoke, but nothing of what was said.",
            free = words::count(scores.free_text_games),
            games = words::count(scores.games)
        ))
    }

    /// A row for each of `all`.
    pub fn table(all: &[Self]) -> Vec<Column> {
        let column = |heading, numeric: bool, cell: &dyn Fn(&Self) -> String| Column {
            heading,
            numeric,
            cells: all.iter().map(cell).collect(),
        };
        let days = all
            .iter()
            .flat_map(|scores| &scores.by_day)
            .map(|reading| reading.at as u32)
            .max()
            .unwrap_or(0);
        let on = |scores: &Self, day: u32| {
            scores
                .by_day
                .iter()
                .find(|reading| reading.at as u32 == day)
                .map(|reading| words::with_margin(reading.estimate()))
        };
        [
            column(message!("estimator", "Estimator"), false, &Self::label),
            column(message!("games", "Games"), true, &|scores| words::count(scores.games)),
            column(message!("accuracy", "Accuracy"), true, &|scores| {
                words::with_margin(scores.accuracy.estimate())
            }),
            column(message!("brier", "Brier"), true, &|scores| {
                format!("{:.2}", scores.brier.value)
            }),
            column(message!("brier-blank", "Brier with no evidence"), true, &|scores| {
                scores.brier_blank.map(|blank| format!("{blank:.2}")).unwrap_or_default()
            }),
        ]
        .into_iter()
        .chain((1..=days).map(|day| {
            column(message!("on-day", "Day {day}", day), true, &|scores| {
                on(scores, day).unwrap_or_default()
            })
        }))
        .collect()
    }
}

#[derive(Default)]
struct Sums {
    free_text_games: u64,
    accuracy: Ratio,
    brier: Ratio,
    brier_blank: Ratio,
    /// The Brier score less that of having no evidence, game by game.
    brier_excess: Ratio,
    /// The lowest accuracy that any of the games allowed.
    least_accuracy: f64,
    days: [Ratio; Scorecard::ROUNDS + 1],
    /// By tenths: how often it came true, and the chance given.
    bins: [[Ratio; 2]; 10],
}

impl Sums {
    fn add(&mut self, card: &Scorecard, is_free_text: bool) -> Option<()> {
        self.accuracy.add(card.score.accuracy()?, 1.0);
        self.free_text_games += u64::from(is_free_text);
        self.brier.add(card.score.brier()?, 1.0);
        self.brier_blank.add(card.score.brier_blank()?, 1.0);
        self.brier_excess.add(card.score.brier()? - card.score.brier_blank()?, 1.0);
        self.least_accuracy = self.least_accuracy.min(card.score.least_accuracy()?);
        self.days
            .iter_mut()
            .zip(card.rounds)
            .filter(|(_, day)| day.1 > 1e-6)
            .for_each(|(ratio, (gain, room))| ratio.add(gain, room));
        for ([hits, stated], bin) in
            self.bins.iter_mut().zip(card.bins).filter(|(_, bin)| bin.guesses > 0)
        {
            hits.add(bin.hits.into(), bin.guesses.into());
            stated.add(bin.stated.into(), bin.guesses.into());
        }
        Some(())
    }
}

/// Scores games as they come.
pub struct Examiner {
    /// By size of village, a player with each estimator that can be had for it.
    players: Vec<[Option<Player<Werewolf>>; 3]>,
    pooled: [Sums; 3],
    by_size: BTreeMap<usize, [Sums; 3]>,
}

/// Follows the game from the seat `me`, as a stranger to everyone.
fn follow(player: &mut Player<Werewolf>, record: &Record, rules: &Rules, me: Seat) -> Scorecard {
    let (id, role, wolves) = (
        GameId { seed: 0, number: 0 },
        |seat: Seat| record.roles[seat.index()],
        record.seats(|role| role == Role::Werewolf),
    );
    let (mut chronicle, mut card, mut scored) =
        (Chronicle::new(rules, role), Scorecard::default(), 0);
    let blank = Werewolf::blank_belief(chronicle.view(me));
    player.meet(id, me, 1);
    player.begin(chronicle.view(me), id, me, id.estimator(me));
    for event in record.events.iter().filter(|event| event.is_seen(me, wolves, rules)) {
        let view = chronicle.view(me);
        if matches!(event, Event::Voted { .. })
            && view.village.alive.contains(me)
            && std::mem::replace(&mut scored, view.village.day) != view.village.day
        {
            card.add(
                scored.into(),
                player.belief(view),
                &blank,
                blank.in_doubt(view.village.seats),
                role,
            );
        }
        chronicle.note(event);
        player.observe(event);
    }
    card
}

impl Examiner {
    /// `models` are those of the training games.
    pub fn new(models: &Models) -> Self {
        let players = |seats: usize| {
            let packed = models.packed(seats);
            let (has_models, settings) =
                (!packed.is_empty(), Settings::from([("models".to_owned(), Value::Name(packed))]));
            KINDS.map(|kind| {
                Some(Player::new(
                    Box::new(Uniform::default()),
                    Werewolf::estimator(kind, &Scope::new(&settings))
                        .filter(|_| has_models || kind != "logged")?,
                ))
            })
        };
        Self {
            players: (0..=Seat::MAX).map(players).collect(),
            pooled: Default::default(),
            by_size: BTreeMap::new(),
        }
    }

    /// Scores `record`, unless it is for training, from the seat of one plain villager.
    pub fn score(&mut self, record: &Record) {
        let seats = record
            .seats(|role| role == Role::Villager)
            .or(record.seats(|role| !role.is_wolf_side()));
        let Some((me, rules)) = fingerprint(record)
            .fork()
            .pick(seats)
            .zip(rules_of(record))
            .filter(|_| !trains(record))
        else {
            return;
        };
        let size = record.roles.len();
        let is_free_text = is_free_text(record);
        let of_size = self.by_size.entry(size).or_default();
        for (kind, player) in self.players[size].iter_mut().enumerate() {
            let Some(player) = player else { continue };
            let card = follow(player, record, &rules, me);
            self.pooled[kind].add(&card, is_free_text);
            of_size[kind].add(&card, is_free_text);
        }
    }

    /// The scores of each estimator that has had at least two games.
    pub fn results(&self) -> Vec<EstimatorScores> {
        Self::scores_of(&self.pooled)
    }

    /// The same, over the villages of so many `players` alone.
    pub fn results_for(&self, players: usize) -> Vec<EstimatorScores> {
        self.by_size.get(&players).map(Self::scores_of).unwrap_or_default()
    }

    fn scores_of(all: &[Sums; 3]) -> Vec<EstimatorScores> {
        let scores = |(name, sums): (&&str, &Sums)| {
            let share = |[hits, stated]: &[Ratio; 2]| {
                let Estimate { value, low, high } =
                    hits.estimate()?.widened(Some(hits.rate().estimate())).within(0.0, 1.0);
                Some(Reading { at: stated.value()?, value, low, high })
            };
            let accuracies = sums.least_accuracy..=1.0;
            let excess = sums.brier_excess.estimate()?;
            let p_value = excess.p_value_across(sums.brier_excess.units());
            Some(EstimatorScores {
                name: (*name).to_owned(),
                games: sums.accuracy.units(),
                free_text_games: sums.free_text_games,
                accuracy: Reading::of(0.0, &sums.accuracy, accuracies.clone())?,
                brier: Reading::of(0.0, &sums.brier, 0.0..=2.0)?,
                brier_blank: sums.brier_blank.value(),
                worse_than_blank: excess.value > 1e-3 && p_value * (KINDS.len() as f64) < 0.05,
                by_day: (0..)
                    .zip(&sums.days)
                    .filter(|(_, ratio)| ratio.units() >= FEWEST_GAMES)
                    .filter_map(|(day, ratio)| {
                        Reading::of(f64::from(day), ratio, accuracies.clone())
                    })
                    .collect(),
                calibration: sums.bins.iter().filter_map(share).collect(),
            })
        };
        KINDS.iter().zip(all).filter_map(scores).collect()
    }
}
