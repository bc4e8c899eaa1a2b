//! What a person may say and choose. Talk is put together from a topic, a player and a verdict.

use turncoat_core::show::Pick;
use turncoat_core::{Role as _, Seats, text, tr};

use super::words;
use crate::{Move, Prompt, Role, SPEC, Sentence, Species, Statement, View};

pub(super) fn list(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
    let (village, me) = (view.village, view.own.me);
    let Some(prompt) = view.own.prompt else { return Vec::new() };
    let humans = view.others() - view.pack();
    if !prompt.is_talk() {
        let targets = if matches!(prompt, Prompt::Attack | Prompt::AttackRevote) {
            humans
        } else {
            view.others()
        };
        return targets.map(|seat| (Move::Choose(Some(seat)), vec![Pick::seat(seat)])).collect();
    }
    let word = |label: &String| Pick::word(label.clone());
    let mut offers = vec![
        (Move::Say(Sentence::Skip), vec![word(&text!("Listen"))]),
        (Move::Say(Sentence::Over), vec![word(&text!("Done talking"))]),
    ];
    let mut offer =
        |sentence: Sentence, picks: Vec<Pick>| offers.push((Move::Say(sentence), picks));
    let dealt = || {
        Role::ALL
            .iter()
            .copied()
            .filter(|&role| village.rules.cast.count(role) > 0)
            .map(|role| (role, Pick::word(tr(SPEC.roles[role.index()].label))))
    };
    let topic =
        if prompt == Prompt::Whisper { text!("I will pose as…") } else { text!("I am…") };
    dealt().for_each(|(role, pick)| {
        offer(Sentence::State(Statement::ComingOut(me, role)), vec![word(&topic), pick])
    });
    if prompt == Prompt::Whisper {
        let prey = humans.filter(|_| village.day > 0);
        prey.for_each(|seat| {
            offer(
                Sentence::State(Statement::Attack(seat)),
                vec![word(&text!("I will attack…")), Pick::seat(seat)],
            )
        });
        return offers;
    }
    let executed = (village.seats - village.alive - village.killed)
        .such_that(|_| village.rules.cast.count(Role::Medium) > 0);
    let reports: [(Role, String, Seats); 2] = [
        (Role::Seer, text!("I divined…"), village.seats.without(me)),
        (Role::Medium, text!("The executed was…"), executed),
    ];
    for (kind, topic, about) in reports {
        for (seat, species) in
            about.flat_map(|seat| [(seat, Species::Human), (seat, Species::Werewolf)])
        {
            offer(
                Sentence::State(Statement::report(kind, seat, species)),
                vec![word(&topic), Pick::seat(seat), word(&words::species(species))],
            );
        }
    }
    for seat in view.others() {
        dealt().for_each(|(role, pick)| {
            offer(
                Sentence::State(Statement::Estimate(seat, role)),
                vec![word(&text!("I think…")), Pick::seat(seat), pick],
            )
        });
        offer(
            Sentence::State(Statement::Vote(seat)),
            vec![word(&text!("I will vote for…")), Pick::seat(seat)],
        );
        offer(
            Sentence::Request(None, Statement::Vote(seat)),
            vec![word(&text!("Everyone, vote for…")), Pick::seat(seat)],
        );
    }
    offers
}
