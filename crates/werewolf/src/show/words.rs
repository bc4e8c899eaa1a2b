//! Talk and events in plain sentences.

use turncoat_core::show::{Line, name, names};
use turncoat_core::{Seat, Seats, text};

use crate::{Ballots, Channel, Event, Role, Sentence, Species, Statement, Utterance};

/// With its article.
pub(super) fn role(role: Role) -> String {
    match role {
        Role::Villager => text!("a villager"),
        Role::Seer => text!("the seer"),
        Role::Medium => text!("the medium"),
        Role::Bodyguard => text!("the bodyguard"),
        Role::Possessed => text!("the possessed"),
        Role::Werewolf => text!("a wolf"),
    }
}

pub(super) fn species(species: Species) -> String {
    if species == Species::Human { text!("human") } else { role(Role::Werewolf) }
}

fn statement(by: Seat, statement: Statement) -> String {
    let who = statement.subject().map(name).unwrap_or_default();
    match statement {
        Statement::ComingOut(seat, claim) if seat == by => {
            text!("I am {role}.", role = role(claim))
        }
        Statement::ComingOut(_, claim) => text!("{who} is {role}.", who, role = role(claim)),
        Statement::Estimate(_, guess) => text!("I think {who} is {role}.", who, role = role(guess)),
        Statement::Divined(_, found) => {
            text!("I divined {who}: {species}.", who, species = species(found))
        }
        Statement::Identified(_, found) => {
            text!("The executed {who} was {species}.", who, species = species(found))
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

/// `None` for Skip and Over.
pub(super) fn sentence(by: Seat, sentence: Sentence) -> Option<String> {
    let (to, asked) = match sentence {
        Sentence::Over | Sentence::Skip => return None,
        Sentence::Other => return Some("…".to_owned()),
        Sentence::State(said) => return Some(statement(by, said)),
        Sentence::Request(to, asked) => (to.map_or_else(|| text!("Everyone"), name), asked),
    };
    Some(match asked {
        Statement::Vote(whom) => text!("{to}, vote for {whom}!", to, whom = name(whom)),
        Statement::Divination(whom) => text!("{to}, divine {whom}!", to, whom = name(whom)),
        Statement::Attack(whom) => text!("{to}, attack {whom}!", to, whom = name(whom)),
        other => text!("{to}, say: {words}", to, words = statement(by, other)),
    })
}

/// A round of votes, by target, from the most voted for.
fn count(ballots: Ballots, mut line: impl FnMut(String, String) -> Line) -> Vec<Line> {
    let (mut left, mut lines) = (Seats::all(Seat::MAX), Vec::new());
    while let Some(target) = ballots.leaders(left).first() {
        left = left.without(target);
        lines.push(line(name(target), names(ballots.backers(target))));
    }
    lines
}

pub(super) fn tell(events: &[Event]) -> Vec<Line> {
    let (mut votes, mut attacks) = (Ballots::default(), Ballots::default());
    for event in events {
        match *event {
            Event::Voted { by, target } => votes.cast(by, target),
            Event::AttackVoted { by, target } => attacks.cast(by, target),
            _ => {}
        }
    }
    let mut lines = count(votes, |whom, voters| {
        Line::open(text!("Voting for {whom}: {voters}.", whom, voters))
    });
    if !lines.is_empty() && !events.iter().any(|event| matches!(event, Event::Executed(_))) {
        lines.push(Line::open(text!("It is a tie, so they vote again.")));
    }
    if !events.iter().any(|event| matches!(event, Event::Attacked(_))) {
        lines.extend(count(attacks, |whom, voters| {
            Line::secret(text!("For attacking {whom}: {voters}.", whom, voters))
        }));
    }
    lines.extend(events.iter().filter_map(|&event| line(event)));
    lines
}

/// The line for an utterance, in these words.
pub fn quote(said: &Utterance, words: &str) -> Line {
    let who = name(said.by);
    match said.at.channel {
        Channel::Talk => Line::open(text!("{who}: “{words}”", who, words)),
        Channel::Whisper => Line::secret(text!("{who} whispers: “{words}”", who, words)),
    }
}

fn line(event: Event) -> Option<Line> {
    Some(match event {
        Event::Dawn { day: 0, .. } => {
            Line::open(text!("The roles are dealt, and the first night falls."))
        }
        Event::Dawn { day, killed: Some(victim) } => {
            Line::open(text!("Day {day} dawns. {who} is found dead.", day, who = name(victim)))
        }
        Event::Dawn { day, killed: None } => {
            Line::open(text!("Day {day} dawns. Nobody has died.", day))
        }
        Event::Said(said) => quote(&said, &sentence(said.by, said.sentence)?),
        Event::Executed(Some(seat)) => Line::open(text!("{who} is executed.", who = name(seat))),
        Event::Executed(None) => Line::open(text!("Nobody is executed.")),
        Event::Learned { seat, finding } => Line::secret(text!(
            "{who} learns that {whom} is {species}.",
            who = name(seat),
            whom = name(finding.about),
            species = species(finding.species)
        )),
        Event::Guarded { by, target } => {
            Line::secret(text!("{who} guards {whom}.", who = name(by), whom = name(target)))
        }
        Event::Attacked(victim) => Line::secret(text!(
            "The wolves attack {whom}.",
            whom = names(victim.into_iter().collect())
        )),
        Event::Voted { .. } | Event::AttackVoted { .. } | Event::Ended { .. } => return None,
    })
}
