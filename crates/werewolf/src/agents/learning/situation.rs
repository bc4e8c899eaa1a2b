//! The state and the actions of the talking learner.
//!
//! It sees kinds of player rather than seats, so that its table does not grow with the village.
//!
//! Saved tables depend on the order of every enum here. The lowest eight bits of a [`State`] say
//! which kinds of player are present, and each [`Field`] then takes three bits.

use turncoat_core::learning::{Cell, Sketch, State};
use turncoat_core::{Role as _, Seats, phrase, text, tr};

use crate::{Role, Sentence, Species, Statement, View};

/// The number of bits that one field takes up in a state.
const FIELD_BITS: usize = 3;

/// All days from this one on are the same to the learner.
const MAX_DAY: usize = 3;

/// All numbers of other seers from this one up are the same to the learner.
const MAX_OTHER_SEERS: usize = 2;

/// A kind of player. These are the learner's actions when it chooses a target.
#[derive(Clone, Copy)]
pub(super) enum PlayerKind {
    /// The learner has found the player to be a wolf or, if it has found none, a liar.
    ProvenLiar,
    /// The learner's latest accusation was of this player.
    AccusedByMe,
    /// The player claims to be the seer.
    ClaimedSeer,
    /// Someone else has reported that the player is a wolf.
    ReportedWolf,
    /// The player has asked others for their votes today.
    RequestsVotes,
    /// The player has the most declared votes.
    MostVotedFor,
    /// The player has claimed nothing, and nobody else has reported that it is human.
    Unvouched,
    /// The player is anyone who is not known to be on the learner's side.
    Anyone,
}

impl PlayerKind {
    /// Every kind, in the order of the learner's actions.
    pub const ALL: [Self; 8] = [
        Self::ProvenLiar,
        Self::AccusedByMe,
        Self::ClaimedSeer,
        Self::ReportedWolf,
        Self::RequestsVotes,
        Self::MostVotedFor,
        Self::Unvouched,
        Self::Anyone,
    ];

    /// The bits of the kinds that matter when it decides what to say. Leaving out the others keeps
    /// speech quick to learn.
    const HEEDED_IN_SPEECH: u8 = Self::ProvenLiar.bit()
        | Self::AccusedByMe.bit()
        | Self::ClaimedSeer.bit()
        | Self::ReportedWolf.bit();

    const fn bit(self) -> u8 {
        1 << self as u8
    }

    fn label(self) -> &'static str {
        match self {
            Self::ProvenLiar => "A proven liar or wolf",
            Self::AccusedByMe => "The one I accused",
            Self::ClaimedSeer => "A claimed seer",
            Self::ReportedWolf => "One reported a wolf",
            Self::RequestsVotes => "One who rallies votes",
            Self::MostVotedFor => "The crowd's choice",
            Self::Unvouched => "One nobody vouches for",
            Self::Anyone => "Anyone",
        }
    }
}

/// Something to say. These are the learner's actions when it talks.
#[derive(Clone, Copy)]
pub(super) enum Speech {
    /// The learner says Skip.
    Wait,
    /// The learner claims to be the seer.
    ClaimSeer,
    /// The learner claims to be a villager.
    ClaimVillager,
    /// The learner reports its next true result.
    ReportFinding,
    /// The learner reports, truly or not, that it has divined someone as a wolf.
    CallWolf,
    /// The learner declares a vote.
    DeclareVote,
}

impl Speech {
    /// Everything that it can say, in the order of the learner's actions.
    pub const ALL: [Self; 6] = [
        Self::Wait,
        Self::ClaimSeer,
        Self::ClaimVillager,
        Self::ReportFinding,
        Self::CallWolf,
        Self::DeclareVote,
    ];

    fn label(self) -> &'static str {
        match self {
            Self::Wait => "Wait",
            Self::ClaimSeer => "Claim seer",
            Self::ClaimVillager => "Claim villager",
            Self::ReportFinding => "Report a result",
            Self::CallWolf => "Call someone a wolf",
            Self::DeclareVote => "Declare a vote",
        }
    }
}

/// What the learner is deciding.
#[derive(Clone, Copy)]
pub(super) enum Decision {
    /// It chooses a [`Speech`].
    Speak,
    /// It chooses whom to name in that speech.
    Accuse,
    /// It chooses whom to vote for.
    Vote,
    /// It chooses whom to divine, guard or attack.
    Night,
}

impl Decision {
    /// Every decision, in the order of its value in a state.
    const ALL: [Self; 4] = [Self::Speak, Self::Accuse, Self::Vote, Self::Night];

    fn question(self) -> String {
        match self {
            Self::Speak => text!("what to say"),
            Self::Accuse => text!("whom to accuse"),
            Self::Vote => text!("whom to vote for"),
            Self::Night => text!("whom to visit by night"),
        }
    }
}

/// The role that the learner has claimed.
#[derive(Clone, Copy)]
enum OwnClaim {
    /// It has made no claim.
    Nothing,
    /// It claims to be a villager.
    Villager,
    /// It claims to be the seer.
    Seer,
}

/// The worst that stands against the learner.
#[derive(Clone, Copy)]
enum Threat {
    /// Nothing stands against it.
    Nothing,
    /// Nobody has more declared votes than it has.
    Votes,
    /// Someone has reported that it is a wolf.
    Report,
}

/// A small number that is part of a state.
#[derive(Clone, Copy)]
enum Field {
    /// This field holds the day, up to [`MAX_DAY`].
    Day,
    /// This field holds the turn of talk, counted from 1, or 0 if the decision is not what to say.
    Turn,
    /// This field holds the [`OwnClaim`].
    OwnClaim,
    /// This field holds the number of other claimed seers, up to [`MAX_OTHER_SEERS`].
    OtherSeers,
    /// This field holds the [`Threat`].
    Threat,
    /// This field holds the learner's role.
    Role,
    /// This field holds the [`Decision`].
    Decision,
}

impl Field {
    fn shift(self) -> usize {
        PlayerKind::ALL.len() + FIELD_BITS * self as usize
    }

    /// The bits of a state in which this field has `value`.
    fn encode(self, value: usize) -> State {
        (value as State) << self.shift()
    }

    /// The value of this field in `state`.
    fn decode(self, state: State) -> usize {
        ((state >> self.shift()) & ((1 << FIELD_BITS) - 1)) as usize
    }
}

/// What the learner makes of the game at one moment.
pub(super) struct Situation {
    /// For each kind, the other living players who are of it and not known to be on its side.
    players: [Seats; PlayerKind::ALL.len()],
    /// The fields of a state that are the same for every decision at this moment.
    shared_fields: State,
}

impl Situation {
    /// Reads the situation from `view`. The learner's latest accusation was of `accused`.
    pub fn of(view: View<'_>, accused: Seats) -> Self {
        let View { own, village, .. } = view;
        let summary = &village.minutes;
        let reports = OthersReports::of(view);
        let other_seers = summary.claimants(Role::Seer).without(own.me);
        let is_only_seer = own.role == Role::Seer && village.rules.cast.count(Role::Seer) == 1;
        let liars = if is_only_seer { reports.liars | other_seers } else { reports.liars };

        let targets = (view.others_outside_pack() - own.found(Species::Human)).or(view.others());
        let mut players = [Seats::NONE; PlayerKind::ALL.len()];
        let mut set = |kind: PlayerKind, seats: Seats| players[kind as usize] = seats & targets;
        set(PlayerKind::ProvenLiar, (own.found(Species::Werewolf) & targets).or(liars));
        set(PlayerKind::AccusedByMe, accused);
        set(PlayerKind::ClaimedSeer, other_seers);
        set(PlayerKind::ReportedWolf, reports.blacks);
        set(PlayerKind::RequestsVotes, vote_requesters(view));
        set(PlayerKind::MostVotedFor, summary.declared.leaders(targets));
        set(PlayerKind::Unvouched, targets - summary.all_claimants() - reports.whites);
        set(PlayerKind::Anyone, targets);

        let own_claim = if view.has_claimed(Role::Villager) {
            OwnClaim::Villager
        } else if view.has_claimed(Role::Seer) {
            OwnClaim::Seer
        } else {
            OwnClaim::Nothing
        };
        let threat = if reports.blacks.contains(own.me) {
            Threat::Report
        } else if summary.declared.leaders(village.alive).contains(own.me) {
            Threat::Votes
        } else {
            Threat::Nothing
        };
        Self {
            players,
            shared_fields: Field::Day.encode(usize::from(village.day).min(MAX_DAY))
                | Field::OwnClaim.encode(own_claim as usize)
                | Field::OtherSeers.encode(other_seers.len().min(MAX_OTHER_SEERS))
                | Field::Threat.encode(threat as usize)
                | Field::Role.encode(own.role.index()),
        }
    }

    /// The players of `kind` whom the learner may choose.
    pub fn players(&self, kind: PlayerKind) -> Seats {
        self.players[kind as usize]
    }

    /// One bit for each kind that has at least one player.
    pub fn present_kinds(&self) -> u8 {
        action_bits(&self.players, |players| !players.is_empty())
    }

    /// The state in which it decides what to say in this `turn` of talk, counted from 0.
    pub fn speech_state(&self, turn: u8) -> State {
        self.shared_fields
            | Field::Turn.encode(usize::from(turn) + 1)
            | Field::Decision.encode(Decision::Speak as usize)
            | State::from(self.present_kinds() & PlayerKind::HEEDED_IN_SPEECH)
    }

    /// The state in which it chooses a target for `decision`.
    pub fn target_state(&self, decision: Decision) -> State {
        self.shared_fields
            | Field::Decision.encode(decision as usize)
            | State::from(self.present_kinds())
    }
}

/// One bit for each of the `actions` that `is_open` accepts, with the first in the lowest bit.
#[inline]
pub(super) fn action_bits<T: Copy>(actions: &[T], is_open: impl Fn(T) -> bool) -> u8 {
    let mut bits = 0;
    for (index, &action) in actions.iter().enumerate() {
        bits |= u8::from(is_open(action)) << index;
    }
    bits
}

/// What the other players' reports come to.
#[derive(Default)]
struct OthersReports {
    /// The players who have been reported as wolves.
    blacks: Seats,
    /// The players who have been reported as human.
    whites: Seats,
    /// The players who have made a report that the learner knows to be false.
    liars: Seats,
}

impl OthersReports {
    fn of(view: View<'_>) -> Self {
        let View { own, village, den } = view;
        let known_humans = match den {
            Some(pack) => village.seats - pack.wolves,
            None => village.killed.with(own.me),
        };
        let mut reports = Self::default();
        for report in village.minutes.reports.iter().filter(|report| report.by != own.me) {
            let is_known_to_be_false = match report.species {
                Species::Werewolf => {
                    reports.blacks = reports.blacks.with(report.about);
                    known_humans.contains(report.about)
                }
                Species::Human => {
                    reports.whites = reports.whites.with(report.about);
                    view.pack().contains(report.about)
                }
            };
            if is_known_to_be_false || own.contradicts(report) {
                reports.liars = reports.liars.with(report.by);
            }
        }
        reports
    }
}

/// The players who have requested a vote today.
fn vote_requesters(view: View<'_>) -> Seats {
    let today = view.village.talk.today(view.village.day);
    today
        .filter(|utterance| matches!(utterance.sentence, Sentence::Request(_, Statement::Vote(_))))
        .map(|utterance| utterance.by)
        .collect()
}

/// How a sketch shows one field.
struct FieldRow {
    /// The field.
    field: Field,
    /// The heading of its row.
    heading: &'static str,
    /// The word for each of its values. A value with an empty word, or with none, gets no row.
    words: &'static [&'static str],
}

const FIELD_ROWS: [FieldRow; 5] = [
    FieldRow { field: Field::Day, heading: "Day", words: &["0", "1", "2", phrase("3 or later")] },
    FieldRow { field: Field::Turn, heading: "Turn", words: &["", "1", "2", "3", "4"] },
    FieldRow {
        field: Field::OwnClaim,
        heading: "My claim",
        words: &[phrase("none"), phrase("villager"), phrase("seer")],
    },
    FieldRow {
        field: Field::OtherSeers,
        heading: "Other seers",
        words: &["0", "1", phrase("2 or more")],
    },
    FieldRow {
        field: Field::Threat,
        heading: "Against me",
        words: &[phrase("nothing"), phrase("votes"), phrase("a report")],
    },
];

/// The kinds of player that get a row in a sketch when they are present, and their headings.
const KIND_ROWS: [(PlayerKind, &str); 3] = [
    (PlayerKind::ProvenLiar, "Proven liar"),
    (PlayerKind::AccusedByMe, "I accused"),
    (PlayerKind::ReportedWolf, "Reported wolf"),
];

/// Draws `state` for people to read. The state may come from a user's file, so it may be any
/// number.
#[cold]
pub(super) fn sketch(state: State) -> Sketch {
    let mut grid = Vec::new();
    for FieldRow { field, heading, words } in FIELD_ROWS {
        if let Some(word) = words.get(field.decode(state))
            && !word.is_empty()
        {
            grid.push(vec![Cell::Heading(tr(heading)), Cell::Plain(tr(word))]);
        }
    }
    for (kind, heading) in KIND_ROWS {
        if state & State::from(kind.bit()) != 0 {
            grid.push(vec![Cell::Heading(tr(heading)), Cell::Bad(text!("someone"))]);
        }
    }

    let role = Role::ALL.get(Field::Role.decode(state)).map_or("", |role| role.label());
    let decision = Field::Decision.decode(state);
    let title = text!(
        "As {role}: {question}",
        role = tr(role).to_ascii_lowercase(),
        question = Decision::ALL[decision % Decision::ALL.len()].question()
    );
    let actions = if decision == Decision::Speak as usize {
        Speech::ALL.iter().map(|speech| tr(speech.label())).collect()
    } else {
        PlayerKind::ALL.iter().map(|kind| tr(kind.label())).collect()
    };
    Sketch { title, key: String::new(), grid, actions }
}
