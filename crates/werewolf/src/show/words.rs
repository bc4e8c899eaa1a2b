//! Talk and events in plain sentences, in the reader's language.

use turncoat_core::show::{Line, name, names};
use turncoat_core::{Seat, Seats, text};

use crate::{Ballots, Channel, Event, Role, Sentence, Species, Statement, Utterance};

/// The word for `role`, with its article.
fn role_text(role: Role) -> String {
    match role {
        Role::Villager => text!("a villager"),
        Role::Seer => text!("the seer"),
        Role::Medium => text!("the medium"),
        Role::Bodyguard => text!("the bodyguard"),
        Role::Possessed => text!("the possessed"),
        Role::Werewolf => text!("a wolf"),
    }
}

/// The words for `species` that can follow "is".
pub(super) fn species_text(species: Species) -> String {
    match species {
        Species::Human => text!("human"),
        Species::Werewolf => role_text(Role::Werewolf),
    }
}

/// What `speaker` says with `sentence`. Skip and Over say nothing.
pub(super) fn sentence_text(speaker: Seat, sentence: Sentence) -> Option<String> {
    match sentence {
        Sentence::Over | Sentence::Skip => None,
        Sentence::Other => Some("…".to_owned()),
        Sentence::State(statement) => Some(statement_text(speaker, statement)),
        Sentence::Request(addressee, statement) => {
            Some(request_text(speaker, addressee, statement))
        }
    }
}

fn statement_text(speaker: Seat, statement: Statement) -> String {
    let who = statement.subject().map(name).unwrap_or_default();
    match statement {
        Statement::ComingOut(seat, role) if seat == speaker => {
            text!("I am {role}.", role = role_text(role))
        }
        Statement::ComingOut(_, role) => text!("{who} is {role}.", who, role = role_text(role)),
        Statement::Estimate(_, role) => {
            text!("I think {who} is {role}.", who, role = role_text(role))
        }
        Statement::Divined(_, species) => {
            text!("I divined {who}: {species}.", who, species = species_text(species))
        }
        Statement::Identified(_, species) => {
            text!("The executed {who} was {species}.", who, species = species_text(species))
        }
        Statement::Guarded(_) => text!("I guarded {who}.", who),
        Statement::Vote(_) => text!("I will vote for {who}.", who),
        Statement::Divination(_) => text!("I will divine {who}.", who),
        Statement::Guard(_) => text!("I will guard {who}.", who),
        Statement::Attack(_) => text!("I will attack {who}.", who),
        Statement::Agree(_) => text!("I agree."),
        Statement::Disagree(_) => text!("I disagree."),
    }
}

fn request_text(speaker: Seat, addressee: Option<Seat>, requested: Statement) -> String {
    let to = match addressee {
        // A name that is spoken to its bearer is a phrase of its own, as Japanese adds a title.
        Some(seat) => text!("{addressee}", addressee = name(seat)),
        None => text!("Everyone"),
    };
    match requested {
        Statement::Vote(target) => text!("{to}, vote for {whom}!", to, whom = name(target)),
        Statement::Divination(target) => text!("{to}, divine {whom}!", to, whom = name(target)),
        Statement::Attack(target) => text!("{to}, attack {whom}!", to, whom = name(target)),
        _ => text!("{to}, say: {words}", to, words = statement_text(speaker, requested)),
    }
}

/// Describes events that happened together. Votes come first, gathered by their target.
pub(super) fn narrate(events: &[Event]) -> Vec<Line> {
    let mut votes = Ballots::default();
    let mut attack_votes = Ballots::default();
    let mut is_vote_decided = false;
    let mut is_attack_decided = false;
    for event in events {
        match *event {
            Event::Voted { by, target } => votes.cast(by, target),
            Event::AttackVoted { by, target } => attack_votes.cast(by, target),
            Event::Executed(_) => is_vote_decided = true,
            Event::Attacked(_) => is_attack_decided = true,
            _ => {}
        }
    }

    let mut lines = Vec::new();
    for target in targets_by_votes(&votes) {
        let whom = name(target);
        let voters = names(votes.backers(target));
        lines.push(Line::open(text!("Voting for {whom}: {voters}.", whom, voters)));
    }
    if !lines.is_empty() && !is_vote_decided {
        lines.push(Line::open(text!("It is a tie, so they vote again.")));
    }
    if !is_attack_decided {
        for target in targets_by_votes(&attack_votes) {
            let whom = name(target);
            let voters = names(attack_votes.backers(target));
            lines.push(Line::secret(text!("For attacking {whom}: {voters}.", whom, voters)));
        }
    }
    lines.extend(events.iter().copied().filter_map(event_line));
    lines
}

/// The seats that got a vote, with the most voted for first, and equals in seat order.
fn targets_by_votes(ballots: &Ballots) -> Vec<Seat> {
    let votes = |seat: Seat| ballots.backers(seat).len();
    let mut targets: Vec<Seat> = Seats::all(Seat::MAX).filter(|&seat| votes(seat) > 0).collect();
    targets.sort_by_key(|&seat| std::cmp::Reverse(votes(seat)));
    targets
}

/// The line in which the speaker of `utterance` says these `words`. A whisper's line is secret.
pub fn quote(utterance: &Utterance, words: &str) -> Line {
    let who = name(utterance.by);
    match utterance.at.channel {
        Channel::Talk => Line::open(text!("{who}: “{words}”", who, words)),
        Channel::Whisper => Line::secret(text!("{who} whispers: “{words}”", who, words)),
    }
}

/// The line for `event`, if it has one of its own.
fn event_line(event: Event) -> Option<Line> {
    let line = match event {
        Event::Dawn { day: 0, .. } => {
            Line::open(text!("The roles are dealt, and the first night falls."))
        }
        Event::Dawn { day, killed: Some(victim) } => {
            Line::open(text!("Day {day} dawns. {who} is found dead.", day, who = name(victim)))
        }
        Event::Dawn { day, killed: None } => {
            Line::open(text!("Day {day} dawns. Nobody has died.", day))
        }
        Event::Said(utterance) => {
            quote(&utterance, &sentence_text(utterance.by, utterance.sentence)?)
        }
        Event::Executed(Some(seat)) => Line::open(text!("{who} is executed.", who = name(seat))),
        Event::Executed(None) => Line::open(text!("Nobody is executed.")),
        Event::Learned { seat, finding } => Line::secret(text!(
            "{who} learns that {whom} is {species}.",
            who = name(seat),
            whom = name(finding.about),
            species = species_text(finding.species)
        )),
        Event::Guarded { by, target } => {
            Line::secret(text!("{who} guards {whom}.", who = name(by), whom = name(target)))
        }
        Event::Attacked(victim) => {
            Line::secret(text!("The wolves attack {whom}.", whom = names(Seats::from_iter(victim))))
        }
        Event::Voted { .. } | Event::AttackVoted { .. } | Event::Ended { .. } => return None,
    };
    Some(line)
}
