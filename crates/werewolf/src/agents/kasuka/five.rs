//! kasuka in a village of five (the paper's 2.1). It all turns on day 2, when three are left and a
//! wolf and a possessed who know each other can simply outvote the third: the power play.

use turncoat_core::{Seat, Seats};

use super::{Memory, Scene};
use crate::agents::odds::settle;
use crate::{Move, Prompt, Role, Sentence, Species, Statement};

pub(super) fn decide(game: &mut Memory, scene: &mut Scene<'_>, prompt: Prompt) -> Move {
    match prompt {
        Prompt::Talk => {
            think(game, scene);
            Move::Say(game.outbox.pop_front().unwrap_or(Sentence::Skip))
        }
        Prompt::Whisper => Move::Say(Sentence::Over),
        Prompt::Vote | Prompt::Revote => {
            think(game, scene);
            Move::Choose(game.choice)
        }
        Prompt::Divine => {
            Move::Choose(scene.stream.pick(scene.odds.wolf.highest(scene.undivined())))
        }
        Prompt::Guard => {
            Move::Choose(scene.stream.pick(scene.odds.evil.lowest(scene.view.others())))
        }
        Prompt::Attack | Prompt::AttackRevote => {
            let others = scene.view.others();
            // Left alone, a true seer would find it; but a rival claimant may be the possessed.
            let lone =
                Some(game.claimants & others).filter(|seers| seers.len() == 1 && !game.bluffs);
            let prey = lone
                .unwrap_or_else(|| scene.odds.evil.lowest((others - game.claimants).or(others)));
            Move::Choose(scene.stream.pick(prey))
        }
    }
}

fn think(game: &mut Memory, scene: &mut Scene<'_>) {
    let (dawn, role) = (game.wakes(scene.view), scene.view.own.role);
    match (scene.view.village.day, role) {
        (1, _) if game.bluffs || matches!(role, Role::Seer | Role::Possessed) => {
            if dawn {
                game.say(Statement::ComingOut(scene.view.own.me, Role::Seer));
            } else if game.choice.is_none() {
                name_a_wolf(game, scene);
            }
        }
        (1, _) => {
            let choice = settle(game.choice, suspects(game, scene), scene.stream);
            if std::mem::replace(&mut game.choice, choice) != choice {
                game.outbox.clear();
                push(game);
            }
        }
        (_, Role::Werewolf) => last_day_as_wolf(game, scene),
        _ if !dawn => {}
        (_, Role::Seer) => last_day_as_seer(game, scene),
        (_, Role::Possessed) => last_day_as_possessed(game, scene),
        _ => {
            game.choice = scene.stream.pick(suspects(game, scene));
            // Claiming to be the wolf confuses a possessed who may be alive.
            if matches!(standing(game, scene), (2, 1..) | (3, 2)) {
                declare(game, scene, Role::Werewolf);
            }
        }
    }
}

/// How many have claimed seer, and how many of those live.
fn standing(game: &Memory, scene: &Scene<'_>) -> (usize, usize) {
    (game.claimants.len(), (game.claimants & scene.view.village.alive).len())
}

/// A villager's: with three claimants the wolf is one of them, and with fewer it is hiding.
fn suspects(game: &Memory, scene: &Scene<'_>) -> Seats {
    let others = scene.view.others();
    let pool =
        if game.claimants.len() >= 3 { others & game.claimants } else { others - game.claimants };
    let [blacks, whites] =
        [Species::Werewolf, Species::Human].map(|species| scene.called(species, game.claimants));
    scene.odds.wolf.highest((pool & blacks).or(pool - whites).or(others))
}

fn push(game: &mut Memory) {
    let Some(target) = game.choice else { return };
    game.say(Statement::Vote(target));
    game.say(Statement::Estimate(target, Role::Werewolf));
    game.outbox.push_back(Sentence::Request(None, Statement::Vote(target)));
}

fn declare(game: &mut Memory, scene: &Scene<'_>, role: Role) {
    game.say(Statement::ComingOut(scene.view.own.me, role));
    rally(game, game.choice, None);
}

fn rally(game: &mut Memory, target: Option<Seat>, ally: Option<Seat>) {
    let Some(target) = target else { return };
    game.say(Statement::Vote(target));
    game.outbox.push_back(Sentence::Request(ally, Statement::Vote(target)));
}

/// Every claimant reports a black, the true seer too: after a white it guesses among the rest.
fn name_a_wolf(game: &mut Memory, scene: &mut Scene<'_>) {
    let (own, others) = (scene.view.own, scene.view.others());
    let pool = match own.role {
        Role::Seer => {
            (own.found(Species::Werewolf) & others).or(scene.odds.wolf.highest(scene.undivined()))
        }
        _ => scene.odds.evil.lowest(others),
    };
    game.choice = scene.stream.pick(pool);
    game.outbox.extend(
        game.choice.map(|black| Sentence::State(Statement::Divined(black, Species::Werewolf))),
    );
    push(game);
}

/// The paper's Table 1: it poses as one of the wolves' side, to turn their power play against them.
fn last_day_as_seer(game: &mut Memory, scene: &mut Scene<'_>) {
    let (own, others) = (scene.view.own, scene.view.others());
    let wolves =
        (own.found(Species::Werewolf) & others).or(scene.odds.wolf.highest(scene.undivined()));
    game.choice = scene.stream.pick(wolves);
    match standing(game, scene) {
        (1, 1) | (2, 1) | (3, 2) => {
            game.say(Statement::ComingOut(own.me, Role::Possessed));
            let third = scene.stream.pick(others.such_that(|seat| Some(seat) != game.choice));
            rally(game, third, game.choice);
        }
        (2, 2) | (3, 3) => declare(game, scene, Role::Werewolf),
        _ => push(game),
    }
}

fn last_day_as_possessed(game: &mut Memory, scene: &mut Scene<'_>) {
    let others = scene.view.others();
    let pool = match standing(game, scene) {
        (2, 2) => others & game.claimants,
        (3, 2) => others - game.claimants,
        _ => Seats::NONE,
    };
    game.choice = scene.stream.pick(pool.or(scene.odds.evil.lowest(others)));
    declare(game, scene, Role::Possessed);
}

fn last_day_as_wolf(game: &mut Memory, scene: &mut Scene<'_>) {
    let (me, others, minutes) =
        (scene.view.own.me, scene.view.others(), &scene.view.village.minutes);
    let (confessed, rivals) =
        (minutes.claimants(Role::Possessed) & others, game.claimants & others);
    let liars =
        minutes.reporters(|report| (report.about == me) != (report.species == Species::Werewolf));
    let friends = confessed.or(liars & rivals);
    // Anyone's execution but its own wins, so it joins votes that all go one way.
    let named = scene
        .view
        .village
        .alive
        .such_that(|seat| !minutes.declared.backers(seat).without(me).is_empty());
    let pool = if named.len() == 1 && !named.contains(me) {
        named
    } else if !friends.is_empty() {
        others - friends
    } else if game.bluffs && rivals.len() == 1 {
        others - rivals
    } else {
        others
    };
    let choice = settle(game.choice, pool.or(others), scene.stream);
    let changed = std::mem::replace(&mut game.choice, choice) != choice;
    if !game.turned && !(rivals | confessed).is_empty() {
        game.turned = true;
        declare(game, scene, Role::Werewolf);
    } else if game.turned && changed {
        game.outbox.clear();
        rally(game, choice, None);
    }
}
