//! The plan for a village of five (section 2.1 of kasuka's paper).
//!
//! The game turns on day 2, when three players are left. A wolf and a possessed who know each
//! other can then simply outvote the third player, which is called the power play.

use turncoat_core::{Seat, Seats};

use super::context::Context;
use super::memory::Memory;
use crate::agents::scores::keep_or_pick;
use crate::{Move, Prompt, Role, Sentence, Species, Statement};

/// How many players have claimed to be the seer. The paper's plans for day 2 depend on this.
#[derive(Clone, Copy)]
struct SeerClaims {
    /// The number of all the claimants.
    made: usize,
    /// The number of those who are still alive.
    alive: usize,
}

impl SeerClaims {
    fn count(memory: &Memory, context: &Context<'_>) -> Self {
        let claimants = memory.seer_claimants;
        Self { made: claimants.len(), alive: (claimants & context.view.village.alive).len() }
    }
}

/// Answers `prompt` by the plan for a small village.
pub(super) fn decide(memory: &mut Memory, context: &mut Context<'_>, prompt: Prompt) -> Move {
    let candidates = match prompt {
        Prompt::Talk => {
            update_plans(memory, context);
            return Move::Say(memory.next_sentence());
        }
        Prompt::Vote | Prompt::Revote => {
            update_plans(memory, context);
            return Move::Choose(memory.vote);
        }
        Prompt::Whisper => return Move::Say(Sentence::Over),
        Prompt::Divine => context.likeliest_wolves(context.undivined()),
        Prompt::Guard => context.most_innocent(context.view.others()),
        Prompt::Attack | Prompt::AttackRevote => attack_candidates(memory, context),
    };
    Move::Choose(context.stream.pick(candidates))
}

/// A hiding wolf attacks a lone claimant, who would otherwise find it. Any other wolf leaves the
/// claimants alone, because one of them may be the possessed.
fn attack_candidates(memory: &Memory, context: &Context<'_>) -> Seats {
    let others = context.view.others();
    let claimants = memory.seer_claimants & others;
    if claimants.len() == 1 && !memory.bluffs {
        claimants
    } else {
        context.most_innocent((others - claimants).or(others))
    }
}

/// Reviews its vote, and queues what it has to say.
fn update_plans(memory: &mut Memory, context: &mut Context<'_>) {
    let view = context.view;
    let role = view.own.role;
    let is_new_day = memory.start_day_if_new(view);
    if view.village.day == 1 {
        let claims_seer = memory.bluffs || matches!(role, Role::Seer | Role::Possessed);
        if !claims_seer {
            plan_first_day_as_villager(memory, context);
        } else if is_new_day {
            memory.say(Statement::ComingOut(view.own.me, Role::Seer));
        } else if memory.vote.is_none() {
            report_a_wolf(memory, context);
        }
    } else if role == Role::Werewolf {
        plan_last_day_as_wolf(memory, context);
    } else if is_new_day {
        match role {
            Role::Seer => plan_last_day_as_seer(memory, context),
            Role::Possessed => plan_last_day_as_possessed(memory, context),
            _ => plan_last_day_as_villager(memory, context),
        }
    }
}

/// Accuses its top suspect, and starts afresh whenever that changes. A hiding wolf does so too.
fn plan_first_day_as_villager(memory: &mut Memory, context: &mut Context<'_>) {
    let vote = keep_or_pick(memory.vote, villager_suspects(memory, context), context.stream);
    if memory.change_vote(vote) {
        memory.unsaid.clear();
        accuse(memory);
    }
}

/// Reports a black, as every claimant does. A true seer that has found only a human reports its
/// best guess among the rest.
fn report_a_wolf(memory: &mut Memory, context: &mut Context<'_>) {
    let candidates = match context.view.own.role {
        Role::Seer => seer_suspects(context),
        _ => context.most_innocent(context.view.others()),
    };
    memory.vote = context.stream.pick(candidates);
    if let Some(target) = memory.vote {
        memory.say(Statement::Divined(target, Species::Werewolf));
    }
    accuse(memory);
}

/// If the possessed may be alive, a villager claims to be the wolf in order to confuse it.
fn plan_last_day_as_villager(memory: &mut Memory, context: &mut Context<'_>) {
    memory.vote = context.stream.pick(villager_suspects(memory, context));
    let possessed_may_be_alive = matches!(
        SeerClaims::count(memory, context),
        SeerClaims { made: 2, alive: 1.. } | SeerClaims { made: 3, alive: 2 }
    );
    if possessed_may_be_alive {
        call_for_power_play(memory, context, Role::Werewolf);
    }
}

/// The seer poses as one of the wolves' side, to turn their power play against them. The cases are
/// those of the paper's Table 1.
fn plan_last_day_as_seer(memory: &mut Memory, context: &mut Context<'_>) {
    memory.vote = context.stream.pick(seer_suspects(context));
    match SeerClaims::count(memory, context) {
        // The possessed is probably dead. The seer takes its place, and invites the wolf to vote
        // for the third player, while its own vote goes to the wolf.
        SeerClaims { made: 1 | 2, alive: 1 } | SeerClaims { made: 3, alive: 2 } => {
            memory.say(Statement::ComingOut(context.view.own.me, Role::Possessed));
            let wolf = memory.vote;
            let third_player = context.stream.pick(context.view.others() - Seats::from_iter(wolf));
            propose_vote(memory, wolf, third_player);
        }
        // The possessed is alive, so the seer poses as the wolf to win its vote.
        SeerClaims { made: 2, alive: 2 } | SeerClaims { made: 3, alive: 3 } => {
            call_for_power_play(memory, context, Role::Werewolf);
        }
        _ => accuse(memory),
    }
}

/// The possessed declares itself, and proposes a vote for whoever is least likely to be the wolf.
fn plan_last_day_as_possessed(memory: &mut Memory, context: &mut Context<'_>) {
    let others = context.view.others();
    let known_humans = match SeerClaims::count(memory, context) {
        // The other claimant is the true seer.
        SeerClaims { made: 2, alive: 2 } => others & memory.seer_claimants,
        // The other living claimant is the wolf.
        SeerClaims { made: 3, alive: 2 } => others - memory.seer_claimants,
        _ => Seats::NONE,
    };
    memory.vote = context.stream.pick(known_humans.or(context.most_innocent(others)));
    call_for_power_play(memory, context, Role::Possessed);
}

/// The wolf declares itself if the possessed may be alive, and keeps reviewing its vote.
fn plan_last_day_as_wolf(memory: &mut Memory, context: &mut Context<'_>) {
    let candidates = last_day_wolf_targets(memory, context).or(context.view.others());
    let vote = keep_or_pick(memory.vote, candidates, context.stream);
    let has_changed = memory.change_vote(vote);

    if memory.has_declared_itself {
        if has_changed {
            memory.unsaid.clear();
            propose_vote(memory, None, vote);
        }
        return;
    }
    let confessed = context.view.village.minutes.claimants(Role::Possessed);
    let possible_allies = (memory.seer_claimants | confessed) & context.view.others();
    if !possible_allies.is_empty() {
        memory.has_declared_itself = true;
        call_for_power_play(memory, context, Role::Werewolf);
    }
}

/// The players whom the wolf would vote for on the last day.
fn last_day_wolf_targets(memory: &Memory, context: &Context<'_>) -> Seats {
    let view = context.view;
    let me = view.own.me;
    let others = view.others();
    let summary = &view.village.minutes;

    // Any execution but its own wins the game, so it joins declared votes that all go one way.
    let voted_for =
        view.village.alive.such_that(|seat| !summary.declared.backers(seat).without(me).is_empty());
    if voted_for.len() == 1 && !voted_for.contains(me) {
        return voted_for;
    }

    let rivals = memory.seer_claimants & others;
    let liars = summary.reporters(|report| report.is_false(Seats::only(me)));
    let allies = (summary.claimants(Role::Possessed) & others).or(rivals & liars);
    if !allies.is_empty() {
        others - allies
    } else if memory.bluffs && rivals.len() == 1 {
        others - rivals
    } else {
        others
    }
}

/// The players whom a villager suspects most. With three claimants the wolf is one of them, and
/// with fewer it is hiding.
fn villager_suspects(memory: &Memory, context: &Context<'_>) -> Seats {
    let others = context.view.others();
    let claimants = memory.seer_claimants;
    let candidates = if claimants.len() >= 3 { others & claimants } else { others - claimants };
    let blacks = context.divined_as(Species::Werewolf, claimants);
    let whites = context.divined_as(Species::Human, claimants);
    context.likeliest_wolves((candidates & blacks).or(candidates - whites).or(others))
}

/// The wolf if the seer has found it, and otherwise the seer's best guesses.
fn seer_suspects(context: &Context<'_>) -> Seats {
    let found = context.view.own.found(Species::Werewolf) & context.view.others();
    found.or(context.likeliest_wolves(context.undivined()))
}

/// Queues a declaration of its vote, an estimate that the target is a wolf, and a request to join.
fn accuse(memory: &mut Memory) {
    let Some(target) = memory.vote else { return };
    memory.say(Statement::Vote(target));
    memory.say(Statement::Estimate(target, Role::Werewolf));
    memory.request_vote(None, target);
}

/// Queues a claim to have `role`, and a proposal that everyone vote as it will.
fn call_for_power_play(memory: &mut Memory, context: &Context<'_>, role: Role) {
    memory.say(Statement::ComingOut(context.view.own.me, role));
    propose_vote(memory, None, memory.vote);
}

/// Queues a declaration of a vote for `target`, and a request to `addressee`, or everyone, to join.
fn propose_vote(memory: &mut Memory, addressee: Option<Seat>, target: Option<Seat>) {
    let Some(target) = target else { return };
    memory.say(Statement::Vote(target));
    memory.request_vote(addressee, target);
}
