//! kasuka in a village of fifteen (the paper's 2.2), where each role just does its duty.

use turncoat_core::{Seat, Seats};

use super::{Memory as Game, Scene};
use crate::agents::odds::settle;
use crate::{Move, Prompt, Role, Sentence, Species, Statement};

/// With so few alive, the possessed answers a wolf's call.
const POWER_PLAY_SEATS: usize = 7;

#[derive(Default)]
pub(super) struct Memory {
    /// This morning's three suspects.
    distrusted: Seats,
    /// Whom it has saved as a bodyguard, and whom it has failed to kill as a wolf.
    saved: Seats,
    /// How many had been killed when it last guarded or attacked.
    toll: Option<usize>,
    /// Whom it has made up reports on, and of those the blacks.
    reported: Seats,
    blacks: Seats,
    prey: Option<Seat>,
}

pub(super) fn decide(game: &mut Game, scene: &mut Scene<'_>, prompt: Prompt) -> Move {
    let view = scene.view;
    let dawn = matches!(prompt, Prompt::Talk | Prompt::Vote) && game.wakes(view);
    if dawn {
        count_the_dead(game, scene);
    }
    let exposed = expose(game, scene);
    match prompt {
        Prompt::Talk | Prompt::Vote | Prompt::Revote => {
            if dawn {
                open_the_day(game, scene);
            }
            let pool =
                power_play(game, scene, exposed).unwrap_or_else(|| foes(game, scene, exposed));
            let choice = settle(game.choice, pool, scene.stream);
            if std::mem::replace(&mut game.choice, choice) != choice {
                game.outbox.retain(|said| !matches!(said, Sentence::State(Statement::Vote(_))));
                game.outbox.extend(choice.map(|target| Sentence::State(Statement::Vote(target))));
            }
            match prompt {
                Prompt::Talk => Move::Say(game.outbox.pop_front().unwrap_or(Sentence::Skip)),
                _ => Move::Choose(choice),
            }
        }
        Prompt::Whisper if game.whispered.replace(view.village.day) == Some(view.village.day) => {
            Move::Say(Sentence::Over)
        }
        Prompt::Whisper if view.village.day == 0 => {
            let cover = if game.bluffs { Role::Seer } else { Role::Villager };
            Move::Say(Sentence::State(Statement::ComingOut(view.own.me, cover)))
        }
        Prompt::Whisper => Move::Say(
            prey(game, scene, exposed)
                .map_or(Sentence::Over, |prey| Sentence::State(Statement::Attack(prey))),
        ),
        Prompt::Attack | Prompt::AttackRevote => Move::Choose(prey(game, scene, exposed)),
        Prompt::Divine => {
            Move::Choose(scene.stream.pick(scene.odds.evil.highest(scene.undivined())))
        }
        Prompt::Guard => {
            game.village.toll = Some(view.village.killed.len());
            let trusted = view.others() - game.village.distrusted - exposed;
            let clear = trusted
                - scene
                    .called(Species::Werewolf, game.claimants - game.village.distrusted - exposed);
            let mediums = view.village.minutes.claimants(Role::Medium);
            let pool = (trusted & game.claimants).or(clear & mediums).or(clear).or(view.others());
            Move::Choose(scene.stream.pick(scene.odds.evil.lowest(pool)))
        }
    }
}

/// A night with no death tells the bodyguard, and the wolves, who was guarded.
fn count_the_dead(game: &mut Game, scene: &Scene<'_>) {
    let (view, memory) = (scene.view, &mut game.village);
    let spared = memory.toll.take() == Some(view.village.killed.len());
    let saved: Seats = view
        .den
        .map_or(view.own.visited, |den| den.victim)
        .filter(|_| spared)
        .into_iter()
        .collect();
    // The wolves try again after a night elsewhere; the bodyguard's knowledge keeps.
    memory.saved = if view.den.is_some() { saved } else { memory.saved | saved };
    memory.prey = None;
}

fn known_humans(game: &Game, scene: &Scene<'_>) -> Seats {
    let view = scene.view;
    match view.den {
        Some(den) => view.village.seats - den.wolves,
        None => (view.village.killed | view.own.found(Species::Human) | game.village.saved)
            .with(view.own.me),
    }
}

/// The claimants that it knows to be false. What is certain then overrules the estimator.
fn expose(game: &Game, scene: &mut Scene<'_>) -> Seats {
    let (view, minutes) = (scene.view, &scene.view.village.minutes);
    let (humans, wolves) =
        (known_humans(game, scene), view.pack() | view.own.found(Species::Werewolf));
    let liars = minutes.reporters(|report| {
        if report.species == Species::Werewolf { humans } else { wolves }.contains(report.about)
    });
    let exposed = (game.claimants
        & if view.own.role == Role::Seer { view.village.seats } else { liars })
    .without(view.own.me);
    for (seats, wolf) in [(exposed, 0.5), (wolves | minutes.claimants(Role::Werewolf), 1.0)] {
        seats.for_each(|seat| {
            (scene.odds.wolf.0[seat.index()], scene.odds.evil.0[seat.index()]) = (wolf, 1.0)
        });
    }
    exposed
}

fn open_the_day(game: &mut Game, scene: &mut Scene<'_>) {
    let (view, own) = (scene.view, scene.view.own);
    let fakes = game.bluffs || own.role == Role::Possessed;
    let claim = if fakes {
        Some(Role::Seer)
    } else {
        Some(own.role).filter(|role| matches!(role, Role::Seer | Role::Medium))
    };
    if let Some(role) = claim.filter(|_| view.village.day == 1) {
        game.say(Statement::ComingOut(own.me, role));
    }
    if let Some(finding) = own.findings.last().filter(|finding| finding.day == view.village.day) {
        game.say(Statement::report(own.role, finding.about, finding.species));
    }
    let fresh = view.others() - view.pack() - game.village.reported - game.claimants;
    if fakes && let Some(about) = scene.stream.pick(scene.odds.evil.lowest(fresh)) {
        let black = game.village.blacks.len() < 2 && scene.stream.chance(0.5);
        game.village.reported = game.village.reported.with(about);
        game.village.blacks =
            if black { game.village.blacks.with(about) } else { game.village.blacks };
        game.say(Statement::Divined(about, if black { Species::Werewolf } else { Species::Human }));
    }

    game.village.distrusted = Seats::NONE;
    for _ in 0..3 {
        let rest = view.village.seats.without(own.me) - game.village.distrusted;
        let hides = own.role == Role::Werewolf && !game.bluffs;
        let pool = if hides {
            scene.odds.evil.lowest(rest)
        } else {
            scene.odds.evil.highest(rest - view.pack())
        };
        if let Some(suspect) = scene.stream.pick(pool) {
            game.village.distrusted = game.village.distrusted.with(suspect);
            game.say(Statement::Estimate(suspect, Role::Werewolf));
        }
    }
}

/// Those that it would be equally glad to execute.
fn foes(game: &Game, scene: &Scene<'_>, exposed: Seats) -> Seats {
    let (view, evil) = (scene.view, &scene.odds.evil);
    let (others, heeded) =
        (view.others() - view.pack(), game.claimants - exposed - game.village.distrusted);
    let blacks = scene.called(Species::Werewolf, heeded);
    if game.bluffs || view.own.role == Role::Possessed {
        return evil.lowest((others & game.village.blacks).or(others));
    }
    if view.own.role == Role::Werewolf {
        return evil.lowest((others & blacks).or(others));
    }

    let open = others - known_humans(game, scene);
    let wolves =
        blacks | view.own.found(Species::Werewolf) | view.village.minutes.claimants(Role::Werewolf);
    let whites =
        if view.village.day <= 3 { scene.called(Species::Human, heeded) } else { Seats::NONE };
    evil.highest((open & wolves).or(open - whites).or(open).or(others))
}

/// The vote of a self-declared wolf, once the wolves' side may have the votes to carry it.
fn power_play(game: &mut Game, scene: &Scene<'_>, exposed: Seats) -> Option<Seats> {
    let (view, village) = (scene.view, scene.view.village);
    let callers = village.minutes.claimants(Role::Werewolf) & view.others();
    let callers = match view.own.role {
        Role::Possessed if village.alive.len() <= POWER_PLAY_SEATS => callers,
        Role::Werewolf => {
            let possessed = ((exposed & village.alive) - view.pack()).len().min(1);
            Some(callers & view.pack()).filter(|_| {
                2 * ((view.pack() & village.alive).len() + possessed) > village.alive.len()
            })?
        }
        _ => return None,
    };
    let caller = callers.first()?;
    if view.own.role == Role::Possessed && !std::mem::replace(&mut game.turned, true) {
        game.outbox.push_front(Sentence::State(Statement::ComingOut(view.own.me, Role::Possessed)));
    }
    village
        .minutes
        .declared
        .choice_of(caller)
        .filter(|&target| view.others().contains(target))
        .map(Seats::only)
}

fn prey(game: &mut Game, scene: &mut Scene<'_>, exposed: Seats) -> Option<Seat> {
    let (village, humans) = (scene.view.village, scene.view.others() - scene.view.pack());
    let open = humans - exposed - game.village.saved;
    let claiming = |role: Role| open & village.minutes.claimants(role);
    let pool = claiming(Role::Bodyguard)
        .or(open & game.claimants)
        .or(claiming(Role::Medium))
        .or(open)
        .or(humans);
    game.village.toll = Some(village.killed.len());
    game.village.prey = settle(game.village.prey, scene.odds.evil.lowest(pool), scene.stream);
    game.village.prey
}
