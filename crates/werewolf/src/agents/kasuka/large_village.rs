//! The plan for a village of fifteen (section 2.2 of kasuka's paper), in which each role simply
//! does its job.
//!
//! A claimant is called exposed here if kasuka knows for certain that it is not the seer.

use turncoat_core::{Seat, Seats};

use super::context::Context;
use super::memory::Memory;
use crate::agents::scores::keep_or_pick;
use crate::{Move, Prompt, Role, Sentence, Species, Statement, View};

/// The possessed answers a wolf's call for a power play when at most this many players are alive.
const POWER_PLAY_SEATS: usize = 7;

/// The number of suspects that it names each morning.
const DAILY_SUSPECTS: usize = 3;

/// The most blacks that it makes up as a false seer.
const MAX_FAKE_BLACKS: usize = 2;

/// Up to this day, it does not vote for a player whom a trusted seer has reported as human.
const LAST_DAY_OF_SPARING_WHITES: u8 = 3;

/// Answers `prompt` by the plan for a large village.
pub(super) fn decide(memory: &mut Memory, context: &mut Context<'_>, prompt: Prompt) -> Move {
    let view = context.view;
    let is_new_day = matches!(prompt, Prompt::Talk | Prompt::Vote) && memory.start_day_if_new(view);
    if is_new_day {
        learn_from_night(memory, view);
    }
    let exposed = exposed_claimants(memory, view);
    overrule_estimator(context, exposed);
    if is_new_day {
        announce_claim_and_result(memory, context);
        name_suspects(memory, context);
    }

    match prompt {
        Prompt::Talk => {
            review_vote(memory, context, exposed);
            Move::Say(memory.next_sentence())
        }
        Prompt::Vote | Prompt::Revote => {
            review_vote(memory, context, exposed);
            Move::Choose(memory.vote)
        }
        Prompt::Whisper => Move::Say(whisper(memory, context, exposed)),
        Prompt::Attack | Prompt::AttackRevote => {
            Move::Choose(choose_attack(memory, context, exposed))
        }
        Prompt::Divine => {
            let candidates = context.most_suspicious(context.undivined());
            Move::Choose(context.stream.pick(candidates))
        }
        Prompt::Guard => Move::Choose(choose_guard(memory, context, exposed)),
    }
}

/// A night with no death tells the bodyguard whom it saved, and tells the wolves who was guarded.
fn learn_from_night(memory: &mut Memory, view: View<'_>) {
    let memory = &mut memory.large;
    let nobody_died = memory.killed_before_night.take() == Some(view.village.killed.len());
    let target = view.den.map_or(view.own.visited, |pack| pack.victim);
    let saved = if nobody_died { Seats::from_iter(target) } else { Seats::NONE };
    // The wolves avoid that player for one night only. The bodyguard knows for good that it is
    // human.
    memory.saved = if view.den.is_some() { saved } else { memory.saved | saved };
    memory.attack_target = None;
}

fn known_humans(memory: &Memory, view: View<'_>) -> Seats {
    match view.den {
        Some(pack) => view.village.seats - pack.wolves,
        None => {
            let found = view.own.found(Species::Human);
            (view.village.killed | found | memory.large.saved).with(view.own.me)
        }
    }
}

fn known_wolves(view: View<'_>) -> Seats {
    view.pack() | view.own.found(Species::Werewolf)
}

/// The other claimants who have made a report that it knows to be false. To the true seer, every
/// other claimant is exposed.
fn exposed_claimants(memory: &Memory, view: View<'_>) -> Seats {
    let claimants = memory.seer_claimants.without(view.own.me);
    if view.own.role == Role::Seer {
        return claimants;
    }
    let humans = known_humans(memory, view);
    let wolves = known_wolves(view);
    let liars = view.village.minutes.reporters(|report| match report.species {
        Species::Werewolf => humans.contains(report.about),
        Species::Human => wolves.contains(report.about),
    });
    claimants & liars
}

/// Replaces the estimator's chances with what is certain. Anyone who claims to be a wolf is taken
/// at its word.
fn overrule_estimator(context: &mut Context<'_>, exposed: Seats) {
    let view = context.view;
    let suspicion = &mut context.suspicion;
    for seat in exposed {
        suspicion.wolf.set(seat, 0.5);
        suspicion.wolf_side.set(seat, 1.0);
    }
    for seat in known_wolves(view) | view.village.minutes.claimants(Role::Werewolf) {
        suspicion.wolf.set(seat, 1.0);
        suspicion.wolf_side.set(seat, 1.0);
    }
}

/// Whether it is a bluffing wolf or the possessed, both of whom pose as the seer.
fn is_false_seer(memory: &Memory, view: View<'_>) -> bool {
    memory.bluffs || view.own.role == Role::Possessed
}

/// The claimants whom it has neither exposed nor named as suspects.
fn trusted_claimants(memory: &Memory, exposed: Seats) -> Seats {
    memory.seer_claimants - exposed - memory.large.named_suspects
}

/// Queues its claim on day 1, and on every day the night's result, whether true or made up.
fn announce_claim_and_result(memory: &mut Memory, context: &mut Context<'_>) {
    let view = context.view;
    let own = view.own;
    let day = view.village.day;
    if is_false_seer(memory, view) {
        if day == 1 {
            memory.say(Statement::ComingOut(own.me, Role::Seer));
        }
        invent_report(memory, context);
    } else if matches!(own.role, Role::Seer | Role::Medium) {
        if day == 1 {
            memory.say(Statement::ComingOut(own.me, own.role));
        }
        if let Some(finding) = own.findings.last()
            && finding.day == day
        {
            memory.say(Statement::report(own.role, finding.about, finding.species));
        }
    }
}

/// Makes up a report on the most innocent player who is new to it, with even odds of a black.
fn invent_report(memory: &mut Memory, context: &mut Context<'_>) {
    let unreported =
        context.view.others_outside_pack() - memory.large.reported - memory.seer_claimants;
    let Some(about) = context.stream.pick(context.most_innocent(unreported)) else { return };
    memory.large.reported = memory.large.reported.with(about);
    if memory.large.blacks.len() < MAX_FAKE_BLACKS && context.stream.chance(0.5) {
        memory.large.blacks = memory.large.blacks.with(about);
        memory.say(Statement::Divined(about, Species::Werewolf));
    } else {
        memory.say(Statement::Divined(about, Species::Human));
    }
}

/// Names the three most suspicious players, living or dead. A hiding wolf names the most innocent.
fn name_suspects(memory: &mut Memory, context: &mut Context<'_>) {
    let view = context.view;
    let is_hiding_wolf = view.own.role == Role::Werewolf && !memory.bluffs;
    let mut named = Seats::NONE;
    for _ in 0..DAILY_SUSPECTS {
        let unnamed = view.village.seats.without(view.own.me) - named;
        let candidates = if is_hiding_wolf {
            context.most_innocent(unnamed)
        } else {
            context.most_suspicious(unnamed - view.pack())
        };
        if let Some(suspect) = context.stream.pick(candidates) {
            named = named.with(suspect);
            memory.say(Statement::Estimate(suspect, Role::Werewolf));
        }
    }
    memory.large.named_suspects = named;
}

/// Chooses its vote afresh. A new choice replaces any declaration that is still in the queue.
fn review_vote(memory: &mut Memory, context: &mut Context<'_>, exposed: Seats) {
    let candidates = match join_power_play(memory, context.view, exposed) {
        Some(target) => Seats::only(target),
        None => vote_candidates(memory, context, exposed),
    };
    let vote = keep_or_pick(memory.vote, candidates, context.stream);
    if memory.change_vote(vote) {
        memory.unsaid.retain(|sentence| !matches!(sentence, Sentence::State(Statement::Vote(_))));
        if let Some(target) = vote {
            memory.say(Statement::Vote(target));
        }
    }
}

/// The players whom it would be equally glad to see executed.
fn vote_candidates(memory: &Memory, context: &Context<'_>, exposed: Seats) -> Seats {
    let view = context.view;
    let others = view.others_outside_pack();
    if is_false_seer(memory, view) {
        return context.most_innocent((others & memory.large.blacks).or(others));
    }
    let trusted = trusted_claimants(memory, exposed);
    let blacks = context.divined_as(Species::Werewolf, trusted);
    if view.own.role == Role::Werewolf {
        return context.most_innocent((others & blacks).or(others));
    }

    let uncleared = others - known_humans(memory, view);
    let wolves = blacks | known_wolves(view) | view.village.minutes.claimants(Role::Werewolf);
    let spared = if view.village.day <= LAST_DAY_OF_SPARING_WHITES {
        context.divined_as(Species::Human, trusted)
    } else {
        Seats::NONE
    };
    context.most_suspicious((uncleared & wolves).or(uncleared - spared).or(uncleared).or(others))
}

/// Answers a player who has claimed to be a wolf, once the wolves' side may have enough votes.
///
/// It returns that player's declared vote, if there is one to copy. The possessed also declares
/// itself, ahead of anything else that it has to say.
fn join_power_play(memory: &mut Memory, view: View<'_>, exposed: Seats) -> Option<Seat> {
    let village = view.village;
    let callers = village.minutes.claimants(Role::Werewolf) & view.others();
    let caller = match view.own.role {
        Role::Possessed if village.alive.len() <= POWER_PLAY_SEATS => callers.first()?,
        Role::Werewolf if wolves_have_majority(view, exposed) => (callers & view.pack()).first()?,
        _ => return None,
    };
    if view.own.role == Role::Possessed && !memory.has_declared_itself {
        memory.has_declared_itself = true;
        let claim = Statement::ComingOut(view.own.me, Role::Possessed);
        memory.unsaid.push_front(Sentence::State(claim));
    }
    let target = village.minutes.declared.choice_of(caller)?;
    view.others().contains(target).then_some(target)
}

/// Whether a wolf can count on most of the votes. It takes an exposed human for the possessed.
fn wolves_have_majority(view: View<'_>, exposed: Seats) -> bool {
    let alive = view.village.alive;
    let wolves = (alive & view.pack()).len();
    let possessed = ((alive & exposed) - view.pack()).len().min(1);
    2 * (wolves + possessed) > alive.len()
}

/// Whispers once a night: its pose on the first night, and later its target.
fn whisper(memory: &mut Memory, context: &mut Context<'_>, exposed: Seats) -> Sentence {
    let day = context.view.village.day;
    if memory.large.whispered_on == Some(day) {
        return Sentence::Over;
    }
    memory.large.whispered_on = Some(day);
    if day == 0 {
        let pose = if memory.bluffs { Role::Seer } else { Role::Villager };
        return Sentence::State(Statement::ComingOut(context.view.own.me, pose));
    }
    match choose_attack(memory, context, exposed) {
        Some(target) => Sentence::State(Statement::Attack(target)),
        None => Sentence::Over,
    }
}

/// Prefers a claimed bodyguard, then a claimed seer, and then a claimed medium. It spares an
/// exposed claimant, who must be the possessed, and whoever was guarded last night.
fn choose_attack(memory: &mut Memory, context: &mut Context<'_>, exposed: Seats) -> Option<Seat> {
    let village = context.view.village;
    let humans = context.view.others_outside_pack();
    let targets = humans - exposed - memory.large.saved;
    let preferred = (targets & village.minutes.claimants(Role::Bodyguard))
        .or(targets & memory.seer_claimants)
        .or(targets & village.minutes.claimants(Role::Medium))
        .or(targets)
        .or(humans);
    let target =
        keep_or_pick(memory.large.attack_target, context.most_innocent(preferred), context.stream);
    memory.large.attack_target = target;
    memory.large.killed_before_night = Some(village.killed.len());
    target
}

/// Prefers a trusted seer, then a medium, and then anyone whom no trusted seer has called a wolf.
fn choose_guard(memory: &mut Memory, context: &mut Context<'_>, exposed: Seats) -> Option<Seat> {
    let view = context.view;
    memory.large.killed_before_night = Some(view.village.killed.len());
    let trusted_seers = trusted_claimants(memory, exposed);
    let unsuspected = view.others() - memory.large.named_suspects - exposed;
    let unaccused = unsuspected - context.divined_as(Species::Werewolf, trusted_seers);
    let preferred = (unsuspected & trusted_seers)
        .or(unaccused & view.village.minutes.claimants(Role::Medium))
        .or(unaccused)
        .or(view.others());
    context.stream.pick(context.most_innocent(preferred))
}
