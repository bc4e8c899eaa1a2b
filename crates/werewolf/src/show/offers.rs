//! The moves that are offered to a person.
//!
//! A person puts a sentence together in up to three picks: a topic, a player, and a role or a
//! species.

use turncoat_core::show::Pick;
use turncoat_core::{Role as _, Seats, text, tr};

use super::words;
use crate::{Move, Prompt, Role, Sentence, Species, Statement, View};

/// Every move that is offered to the seat, each with the picks that lead to it.
pub(super) fn list(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
    let mut menu = Menu { view, offers: Vec::new() };
    match view.own.prompt {
        None => {}
        Some(Prompt::Talk) => menu.offer_talk(),
        Some(Prompt::Whisper) => menu.offer_whispers(),
        Some(prompt) => menu.offer_targets(prompt),
    }
    menu.offers
}

/// A list of offers that is being built.
struct Menu<'a> {
    /// What the person knows.
    view: View<'a>,
    /// The offers so far, in the order in which they are shown.
    offers: Vec<(Move, Vec<Pick>)>,
}

impl Menu<'_> {
    fn offer_targets(&mut self, prompt: Prompt) {
        for seat in self.view.useful_targets(prompt) {
            self.offers.push((Move::Choose(Some(seat)), vec![Pick::seat(seat)]));
        }
    }

    fn offer_whispers(&mut self) {
        self.offer_silence();
        self.offer_claims(&text!("I will pose as…"));
        // There is no attack on the first night.
        if self.view.village.day > 0 {
            for seat in self.view.others_outside_pack() {
                let picks = vec![Pick::word(text!("I will attack…")), Pick::seat(seat)];
                self.offer_statement(Statement::Attack(seat), picks);
            }
        }
    }

    fn offer_talk(&mut self) {
        let village = self.view.village;
        self.offer_silence();
        self.offer_claims(&text!("I am…"));

        let everyone_else = village.seats.without(self.view.own.me);
        self.offer_reports(Role::Seer, &text!("I divined…"), everyone_else);
        if village.rules.cast.includes(Role::Medium) {
            let executed = village.seats - village.alive - village.killed;
            self.offer_reports(Role::Medium, &text!("The executed was…"), executed);
        }

        for seat in self.view.others() {
            for role in self.dealt_roles() {
                let picks = vec![Pick::word(text!("I think…")), Pick::seat(seat), role_pick(role)];
                self.offer_statement(Statement::Estimate(seat, role), picks);
            }
            let vote = Statement::Vote(seat);
            let vote_picks = vec![Pick::word(text!("I will vote for…")), Pick::seat(seat)];
            self.offer_statement(vote, vote_picks);
            let request_picks = vec![Pick::word(text!("Everyone, vote for…")), Pick::seat(seat)];
            self.offer_sentence(Sentence::Request(None, vote), request_picks);
        }
    }

    fn offer_silence(&mut self) {
        self.offer_sentence(Sentence::Skip, vec![Pick::word(text!("Listen"))]);
        self.offer_sentence(Sentence::Over, vec![Pick::word(text!("Done talking"))]);
    }

    /// Offers a claim to each role that is dealt, under the heading `topic`.
    fn offer_claims(&mut self, topic: &str) {
        for role in self.dealt_roles() {
            let picks = vec![Pick::word(topic.to_owned()), role_pick(role)];
            self.offer_statement(Statement::ComingOut(self.view.own.me, role), picks);
        }
    }

    /// Offers both reports that `role` could make on each of `seats`, under the heading `topic`.
    fn offer_reports(&mut self, role: Role, topic: &str, seats: Seats) {
        for seat in seats {
            for species in [Species::Human, Species::Werewolf] {
                let picks = vec![
                    Pick::word(topic.to_owned()),
                    Pick::seat(seat),
                    Pick::word(words::species_text(species)),
                ];
                self.offer_statement(Statement::report(role, seat, species), picks);
            }
        }
    }

    fn offer_statement(&mut self, statement: Statement, picks: Vec<Pick>) {
        self.offer_sentence(Sentence::State(statement), picks);
    }

    fn offer_sentence(&mut self, sentence: Sentence, picks: Vec<Pick>) {
        self.offers.push((Move::Say(sentence), picks));
    }

    fn dealt_roles(&self) -> Vec<Role> {
        let counts = self.view.village.rules.cast;
        Role::ALL.iter().copied().filter(|&role| counts.includes(role)).collect()
    }
}

fn role_pick(role: Role) -> Pick {
    Pick::word(tr(role.label()))
}
