//! Werewolf in a script's words.

use turncoat_core::{Game, Role as _, Seat, Seats};
use turncoat_werewolf::{
    Channel, Event, Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf,
};

use super::{Field, Scripted, role_name};
use crate::data::{Datum, Parts, array, by_seat, parts};

fn statement(statement: Statement) -> Parts {
    match statement {
        Statement::ComingOut(seat, role) => {
            parts!("claim", seat: seat, role: role_name::<Werewolf>(role))
        }
        Statement::Estimate(seat, role) => {
            parts!("estimate", seat: seat, role: role_name::<Werewolf>(role))
        }
        Statement::Divined(seat, species) => {
            parts!("divined", seat: seat, wolf: species == Species::Werewolf)
        }
        Statement::Identified(seat, species) => {
            parts!("identified", seat: seat, wolf: species == Species::Werewolf)
        }
        Statement::Guarded(seat) => parts!("have_guarded", seat: seat),
        Statement::Vote(seat) => parts!("will_vote", seat: seat),
        Statement::Divination(seat) => parts!("will_divine", seat: seat),
        Statement::Guard(seat) => parts!("will_guard", seat: seat),
        Statement::Attack(seat) => parts!("will_attack", seat: seat),
        Statement::Agree(_) => parts!("agree"),
        Statement::Disagree(_) => parts!("disagree"),
    }
}

fn sentence(sentence: Sentence) -> Parts {
    match sentence {
        Sentence::Over => parts!("over"),
        Sentence::Skip => parts!("skip"),
        Sentence::State(said) => statement(said),
        Sentence::Request(_, Statement::Vote(seat)) => parts!("request_vote", seat: seat),
        Sentence::Request(..) | Sentence::Other => parts!("other"),
    }
}

impl Scripted for Werewolf {
    const DECISIONS: &'static [&'static str] =
        &["talk", "whisper", "vote", "divine", "guard", "attack"];
    const PARTS: &'static [&'static str] = &["by", "seat", "wolf", "whispered"];
    const FIELDS: &'static [Field<Self>] = &[
        ("day", |view| view.village.day.datum()),
        ("turn", |view| view.village.talk.turn.datum()),
        ("alive", |view| view.village.alive.datum()),
        ("others", |view| view.others().datum()),
        ("killed", |view| view.village.killed.datum()),
        ("pack", |view| view.pack().datum()),
        ("claims", |view| {
            by_seat(view.village.seats, |seat| {
                Role::ALL
                    .iter()
                    .copied()
                    .find(|&role| view.village.minutes.claimants(role).contains(seat))
                    .map(role_name::<Werewolf>)
            })
        }),
        ("plans", |view| {
            by_seat(view.village.seats, |seat| view.village.minutes.declared.choice_of(seat))
        }),
        ("votes", |view| by_seat(view.village.seats, |seat| view.village.ballots.choice_of(seat))),
        ("reports", |view| {
            array(view.village.minutes.reports.iter().map(|report| {
            parts!(if report.kind == Role::Seer { "divined" } else { "identified" }, by: report.by, seat: report.about, wolf: report.species == Species::Werewolf)
        }))
        }),
        ("findings", |view| {
            array(view.own.findings.iter().map(|finding| parts!("learned", seat: finding.about, wolf: finding.species == Species::Werewolf)))
        }),
    ];

    fn place(view: View<'_>) -> (Seat, Role, Seats) {
        (view.own.me, view.own.role, view.village.seats)
    }

    fn decision(view: View<'_>) -> &'static str {
        view.own.prompt.map_or("", |prompt| match prompt {
            Prompt::Talk => "talk",
            Prompt::Whisper => "whisper",
            Prompt::Vote | Prompt::Revote => "vote",
            Prompt::Divine => "divine",
            Prompt::Guard => "guard",
            Prompt::Attack | Prompt::AttackRevote => "attack",
        })
    }

    /// The game's own list leaves out reports on the dead, and most guesses.
    fn moves(view: View<'_>) -> Vec<Move> {
        let (mut moves, mut more) = (Vec::new(), Vec::new());
        Self::legal_moves(view, &mut moves);
        if view.own.prompt.is_some_and(Prompt::is_talk) {
            for seat in view.village.seats - view.village.alive {
                more.extend([Species::Human, Species::Werewolf].into_iter().flat_map(|species| {
                    [Statement::Divined(seat, species), Statement::Identified(seat, species)]
                }));
                more.push(Statement::Guarded(seat));
            }
            for seat in view.others() {
                more.extend(
                    [Role::Seer, Role::Medium, Role::Bodyguard, Role::Possessed]
                        .map(|role| Statement::Estimate(seat, role)),
                );
            }
        }
        moves.extend(more.into_iter().map(|said| Move::Say(Sentence::State(said))));
        moves
    }

    fn parts(view: View<'_>, choice: Move) -> Parts {
        match choice {
            Move::Say(said) => sentence(said),
            Move::Choose(seat) => parts!(Self::decision(view), seat: seat),
        }
    }

    fn event(event: &Event) -> Option<Parts> {
        Some(match *event {
            Event::Dawn { day, killed } => parts!("dawn", day: day, seat: killed),
            Event::Said(said) if said.sentence.is_speech() => [
                sentence(said.sentence),
                vec![
                    ("by", said.by.datum()),
                    ("whispered", (said.at.channel == Channel::Whisper).datum()),
                ],
            ]
            .concat(),
            Event::Voted { by, target } => parts!("vote", by: by, seat: target),
            Event::Executed(seat) => parts!("executed", seat: seat),
            Event::Learned { finding, .. } => {
                parts!("learned", seat: finding.about, wolf: finding.species == Species::Werewolf)
            }
            Event::Guarded { by, target } => parts!("guard", by: by, seat: target),
            Event::AttackVoted { by, target } => parts!("attack", by: by, seat: target),
            Event::Attacked(seat) => parts!("attacked", seat: seat),
            Event::Said(_) | Event::Ended { .. } => return None,
        })
    }
}
