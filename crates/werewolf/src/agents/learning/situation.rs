//! What the talking learner sees: kinds of player rather than seats, so that its table doesn't grow
//! with the village.

use turncoat_core::learning::{Cell, Sketch, State};
use turncoat_core::{Role as _, Seats};
use turncoat_core::{phrase, text, tr};

use crate::{Role, SPEC, Sentence, Species, Statement, View};

/// The kinds of player that it can aim at.
const KINDS: [&str; 8] = [
    "A proven liar or wolf",
    "The one I accused",
    "A claimed seer",
    "One reported a wolf",
    "One who rallies votes",
    "The crowd's choice",
    "One nobody vouches for",
    "Anyone",
];

/// What it can say.
const SPEECHES: [&str; 6] = [
    "Wait",
    "Claim seer",
    "Claim villager",
    "Report a result",
    "Call someone a wolf",
    "Declare a vote",
];

/// What is being decided.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Decision {
    Speak,
    Accuse,
    Vote,
    Night,
}

/// A state's small numbers: each one's name, and the words for its values. Three bits each.
const FIELDS: [(&str, &[&str]); 5] = [
    ("Day", &["0", "1", "2", phrase("3 or later")]),
    ("Turn", &["", "1", "2", "3", "4"]),
    ("My claim", &[phrase("none"), phrase("villager"), phrase("seer")]),
    ("Other seers", &["0", "1", phrase("2 or more")]),
    ("Against me", &[phrase("nothing"), phrase("votes"), phrase("a report")]),
];

pub(super) struct Situation {
    /// The living players of each of [`KINDS`], less those known to be on its side.
    pub kinds: [Seats; 8],
    fields: [usize; 5],
    role: Role,
}

impl Situation {
    pub fn of(view: View<'_>, accused: Seats) -> Self {
        let (own, village, minutes) = (view.own, view.village, &view.village.minutes);
        let (mut blacks, mut whites, mut liars) = (Seats::NONE, Seats::NONE, Seats::NONE);
        let humans = if view.den.is_some() {
            village.seats - view.pack()
        } else {
            village.killed.with(own.me)
        };
        for report in minutes.reports.iter().filter(|report| report.by != own.me) {
            let black = report.species == Species::Werewolf;
            let named = if black { &mut blacks } else { &mut whites };
            *named = named.with(report.about);
            if own.contradicts(report)
                || if black { humans } else { view.pack() }.contains(report.about)
            {
                liars = liars.with(report.by);
            }
        }
        let seers = minutes.claimants(Role::Seer).without(own.me);
        if own.role == Role::Seer && village.rules.cast.count(Role::Seer) == 1 {
            liars = liars | seers;
        }
        let today =
            village.talk.said.iter().rev().take_while(|utterance| utterance.at.day == village.day);
        let ralliers = today.filter(|utterance| {
            matches!(utterance.sentence, Sentence::Request(_, Statement::Vote(_)))
        });

        let open = (view.others() - view.pack() - own.found(Species::Human)).or(view.others());
        let kinds = [
            (own.found(Species::Werewolf) & open).or(liars),
            accused,
            seers,
            blacks,
            ralliers.map(|utterance| utterance.by).collect(),
            minutes.declared.leaders(open),
            open - minutes.all_claimants() - whites,
            open,
        ];
        let claim = [Role::Villager, Role::Seer]
            .iter()
            .position(|&role| minutes.claimants(role).contains(own.me));
        let threat = if blacks.contains(own.me) {
            2
        } else {
            minutes.declared.leaders(village.alive).contains(own.me).into()
        };
        let fields = [
            usize::from(village.day).min(3),
            0,
            claim.map_or(0, |at| at + 1),
            seers.len().min(2),
            threat,
        ];
        Self { kinds: kinds.map(|kind| kind & open), fields, role: own.role }
    }

    /// A bit for each kind that someone is of.
    pub fn present(&self) -> u8 {
        (0..8).map(|kind| u8::from(!self.kinds[kind].is_empty()) << kind).sum()
    }

    /// `turn` counts from 1 for speech, and is 0 otherwise.
    pub fn state(&self, decision: Decision, turn: usize) -> State {
        let mut fields = self.fields;
        fields[1] = turn;
        let numbers = fields.into_iter().chain([self.role.index(), decision as usize]);
        // Speech heeds only the first four kinds, which keeps it quick to learn.
        let present = self.present() & if decision == Decision::Speak { 0b1111 } else { 0xff };
        numbers.rev().fold(0, |state, number| state << 3 | number as State) << 8
            | State::from(present)
    }
}

#[cold]
pub(super) fn sketch(state: State) -> Sketch {
    let number = |at: usize| (state >> (8 + 3 * at) & 7) as usize;
    let facts = FIELDS.iter().enumerate().filter_map(|(at, (name, words))| {
        let word = words.get(number(at)).filter(|word| !word.is_empty())?;
        Some(vec![Cell::Heading(tr(name)), Cell::Plain(tr(word))])
    });
    let seen = ["Proven liar", "I accused", "", "Reported wolf"].into_iter().enumerate();
    let seen = seen.filter(|&(kind, name)| state >> kind & 1 == 1 && !name.is_empty());
    let seen = seen.map(|(_, name)| vec![Cell::Heading(tr(name)), Cell::Bad(text!("someone"))]);
    let role = tr(SPEC.roles.get(number(5)).map_or("", |role| role.label)).to_ascii_lowercase();
    let question = tr([
        phrase("what to say"),
        phrase("whom to accuse"),
        phrase("whom to vote for"),
        phrase("whom to visit by night"),
    ][number(6) % 4]);
    Sketch {
        title: text!("As {role}: {question}", role, question),
        key: String::new(),
        grid: facts.chain(seen).collect(),
        actions: if number(6) == 0 { &SPEECHES[..] } else { &KINDS }
            .iter()
            .map(|name| tr(name))
            .collect(),
    }
}
