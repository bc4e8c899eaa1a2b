//! What a script sees of Werewolf. Stored scripts use these names, so none may change.

use turncoat_core::scripting::{
    Array, Fields, IntoValue, Scriptable, ValueBuilder, ViewField, role_name,
};
use turncoat_core::{Game, Role as _, Seat, Seats};

use crate::{
    Channel, Event, Finding, Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf,
};

impl Scriptable for Werewolf {
    const DECISIONS: &'static [&'static str] =
        &["talk", "whisper", "vote", "divine", "guard", "attack"];

    const RECORD_FIELDS: &'static [&'static str] = &["by", "seat", "wolf", "whispered"];

    const STARTERS: [&'static str; 3] = [
        include_str!("../starters/werewolf-1.rhai"),
        include_str!("../starters/werewolf-2.rhai"),
        include_str!("../starters/werewolf-3.rhai"),
    ];

    fn view_fields<B: ValueBuilder>() -> Vec<ViewField<Self, B>> {
        let field = ViewField::<Self, B>::new;
        vec![
            field("day", |view| B::value(view.village.day)),
            field("turn", |view| B::value(view.village.talk.turn)),
            field("alive", |view| B::value(view.village.alive)),
            field("others", |view| B::value(view.others())),
            field("killed", |view| B::value(view.village.killed)),
            field("pack", |view| B::value(view.pack())),
            field("claims", claimed_roles::<B>),
            field("plans", declared_votes::<B>),
            field("votes", cast_votes::<B>),
            field("reports", reports::<B>),
            field("findings", own_findings::<B>),
        ]
    }

    fn own_seat(view: View<'_>) -> Seat {
        view.own.me
    }

    fn own_role(view: View<'_>) -> Role {
        view.own.role
    }

    fn all_seats(view: View<'_>) -> Seats {
        view.village.seats
    }

    fn decision_name(view: View<'_>) -> &'static str {
        match view.own.prompt {
            Some(Prompt::Talk) => "talk",
            Some(Prompt::Whisper) => "whisper",
            Some(Prompt::Vote | Prompt::Revote) => "vote",
            Some(Prompt::Divine) => "divine",
            Some(Prompt::Guard) => "guard",
            Some(Prompt::Attack | Prompt::AttackRevote) => "attack",
            None => "",
        }
    }

    /// The game lists only a sample of all that can be said. This adds what a script is likely to
    /// want besides: reports on dead players, and guesses at the other roles.
    fn script_moves(view: View<'_>) -> Vec<Move> {
        let mut moves = Vec::new();
        Self::legal_moves(view, &mut moves);
        if !view.own.prompt.is_some_and(Prompt::is_talk) {
            return moves;
        }
        let mut offer = |statement| moves.push(Move::Say(Sentence::State(statement)));
        for dead in view.village.seats - view.village.alive {
            for species in [Species::Human, Species::Werewolf] {
                offer(Statement::Divined(dead, species));
                offer(Statement::Identified(dead, species));
            }
            offer(Statement::Guarded(dead));
        }
        for other in view.others() {
            for role in [Role::Seer, Role::Medium, Role::Bodyguard, Role::Possessed] {
                offer(Statement::Estimate(other, role));
            }
        }
        moves
    }

    fn move_fields<B: ValueBuilder>(view: View<'_>, choice: Move) -> Fields<B> {
        match choice {
            Move::Say(sentence) => sentence_fields(sentence),
            Move::Choose(seat) => about(Self::decision_name(view), seat),
        }
    }

    fn event_fields<B: ValueBuilder>(event: &Event) -> Option<Fields<B>> {
        let action = |kind, by: Seat| Fields::of_kind(kind).with("by", by);
        let fields = match *event {
            Event::Dawn { day, killed } => {
                Fields::of_kind("dawn").with("day", day).with("seat", killed)
            }
            Event::Said(utterance) if utterance.sentence.is_speech() => {
                sentence_fields(utterance.sentence)
                    .with("by", utterance.by)
                    .with("whispered", utterance.at.channel == Channel::Whisper)
            }
            Event::Voted { by, target } => action("vote", by).with("seat", target),
            Event::Executed(seat) => about("executed", seat),
            Event::Learned { finding, .. } => finding_fields(finding),
            Event::Guarded { by, target } => action("guard", by).with("seat", target),
            Event::AttackVoted { by, target } => action("attack", by).with("seat", target),
            Event::Attacked(seat) => about("attacked", seat),
            Event::Said(_) | Event::Ended { .. } => return None,
        };
        Some(fields)
    }
}

/// The role that each seat claims, if it claims one.
fn claimed_roles<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(view.village.seats, |seat| {
        let is_claimed = |role: &Role| view.village.minutes.claimants(*role).contains(seat);
        Role::ALL.iter().copied().find(is_claimed).map(role_name::<Werewolf>)
    })
}

/// The seat that each seat has said it will vote for.
fn declared_votes<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(view.village.seats, |seat| view.village.minutes.declared.choice_of(seat))
}

/// The seat that each seat voted for in the latest vote.
fn cast_votes<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::per_seat(view.village.seats, |seat| view.village.ballots.choice_of(seat))
}

/// A record for each result that anyone has reported as a seer or a medium.
fn reports<B: ValueBuilder>(view: View<'_>) -> B::Value {
    let records = view.village.minutes.reports.iter().map(|report| {
        let kind = if report.kind == Role::Seer { "divined" } else { "identified" };
        Fields::<B>::of_kind(kind)
            .with("by", report.by)
            .with("seat", report.about)
            .with("wolf", report.species == Species::Werewolf)
    });
    B::value(Array(records))
}

/// A record for each result that the viewer has learned as a seer or a medium.
fn own_findings<B: ValueBuilder>(view: View<'_>) -> B::Value {
    B::value(Array(view.own.findings.iter().copied().map(finding_fields::<B>)))
}

/// Starts a record of this `kind` that is about `seat`, which is a `Seat` or an `Option<Seat>`.
fn about<B: ValueBuilder>(kind: &'static str, seat: impl IntoValue<B>) -> Fields<B> {
    Fields::of_kind(kind).with("seat", seat)
}

/// What a seer or a medium has learned, as a script sees it.
fn finding_fields<B: ValueBuilder>(finding: Finding) -> Fields<B> {
    about("learned", finding.about).with("wolf", finding.species == Species::Werewolf)
}

/// A sentence as a script sees it. Of all requests, only the request for a vote is spelled out.
fn sentence_fields<B: ValueBuilder>(sentence: Sentence) -> Fields<B> {
    match sentence {
        Sentence::Over => Fields::of_kind("over"),
        Sentence::Skip => Fields::of_kind("skip"),
        Sentence::State(statement) => statement_fields(statement),
        Sentence::Request(_, Statement::Vote(seat)) => about("request_vote", seat),
        Sentence::Request(..) | Sentence::Other => Fields::of_kind("other"),
    }
}

/// A statement as a script sees it.
fn statement_fields<B: ValueBuilder>(statement: Statement) -> Fields<B> {
    match statement {
        Statement::ComingOut(seat, role) => {
            about("claim", seat).with("role", role_name::<Werewolf>(role))
        }
        Statement::Estimate(seat, role) => {
            about("estimate", seat).with("role", role_name::<Werewolf>(role))
        }
        Statement::Divined(seat, species) => {
            about("divined", seat).with("wolf", species == Species::Werewolf)
        }
        Statement::Identified(seat, species) => {
            about("identified", seat).with("wolf", species == Species::Werewolf)
        }
        Statement::Guarded(seat) => about("have_guarded", seat),
        Statement::Vote(seat) => about("will_vote", seat),
        Statement::Divination(seat) => about("will_divine", seat),
        Statement::Guard(seat) => about("will_guard", seat),
        Statement::Attack(seat) => about("will_attack", seat),
        Statement::Agree(_) => Fields::of_kind("agree"),
        Statement::Disagree(_) => Fields::of_kind("disagree"),
    }
}
