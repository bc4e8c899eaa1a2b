//! The moves that the paper's rules call for.
//!
//! Expected moves come from Kijima and Yokoyama's section 4 and, where that gives no rule, from
//! the first author's program (`karen-new/ShadowRaiders`).

use turncoat_core::{Agent, Belief, BeliefSource, Estimator, Game, Seat, Stream, Turn};

use super::{Basis, Heuristic};
use crate::Character::{Alice, Daniel};
use crate::Equipment::{Compass, Excalibur, HolyGrail, Masamune, Rosary, Sabre};
use crate::game::fixture::{CITIZEN, EMI, FELIX, ULRICH, VAMPIRE, game_with, modified_game};
use crate::{
    Area, Card, Condition, Deck, Effect, Faction, Move, Prompt, Question, Raiders, Reach, Rules,
    Variant, View,
};

/// The number of times that a test repeats each decision, with different randomness.
const SAMPLES: u32 = 2000;

/// An estimator whose belief never changes.
struct FixedBelief(Belief<Faction>);

impl Estimator<Raiders> for FixedBelief {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, _: View<'_>) -> &Belief<Faction> {
        &self.0
    }
}

/// The player whose decisions a test looks at.
#[derive(Clone, Copy)]
enum Decider<'a> {
    /// The player in this seat goes by its own notes.
    Ordinary(Seat),
    /// Emi plays as the paper's subject, and is told the factions of these seats.
    SubjectKnowing(&'a [Seat]),
}

use Decider::{Ordinary, SubjectKnowing};

/// The answers that `decider` gives to `prompt` in [`SAMPLES`] tries.
fn sample_moves(game: &mut Raiders, decider: Decider<'_>, prompt: Prompt) -> Vec<Move> {
    let mut belief = Belief::default();
    let mut agent = match decider {
        Ordinary(seat) => {
            game.force_prompt(seat, prompt);
            Heuristic::new(Basis::Notes)
        }
        SubjectKnowing(known) => {
            game.force_prompt(EMI, prompt);
            for &seat in known {
                belief.settle(seat, game.role(seat));
            }
            Heuristic::new(Basis::Estimator)
        }
    };
    let view = game.view(game.decider().unwrap());
    let mut insight = BeliefSource::from_estimator(FixedBelief(belief));
    let mut moves = Vec::new();
    for key in 0..SAMPLES {
        let mut stream = Stream::new(key.into());
        moves.push(agent.decide(Turn::new(view, &mut stream, &mut insight)).unwrap());
    }
    moves
}

/// Asserts that `decider` answers `prompt` with each `expected` move, and with no other.
#[track_caller]
fn assert_plays(game: &mut Raiders, decider: Decider<'_>, prompt: Prompt, expected: &[Move]) {
    let moves = sample_moves(game, decider, prompt);
    assert_eq!(moves.iter().find(|choice| !expected.contains(choice)), None, "unexpected");
    assert_eq!(expected.iter().find(|choice| !moves.contains(choice)), None, "never played");
}

#[test]
fn the_subject_hits_known_enemies_then_strangers_by_seat_then_the_citizen() {
    let game = &mut modified_game();
    assert_plays(game, SubjectKnowing(&[]), Prompt::Attack, &[Move::Attack(FELIX)]);
    assert_plays(game, SubjectKnowing(&[VAMPIRE]), Prompt::Attack, &[Move::Attack(VAMPIRE)]);
    assert_plays(game, SubjectKnowing(&[FELIX]), Prompt::Attack, &[Move::Attack(ULRICH)]);
    game.public_mut().guarded = [ULRICH, VAMPIRE].into_iter().collect();
    let everyone = [FELIX, ULRICH, VAMPIRE, CITIZEN];
    assert_plays(game, SubjectKnowing(&everyone), Prompt::Attack, &[Move::Attack(CITIZEN)]);
}

#[test]
fn an_ordinary_player_hits_strangers_at_random_until_it_knows_an_enemy() {
    let game = &mut modified_game();
    game.reveal_all(&[FELIX, CITIZEN]);
    assert_plays(game, Ordinary(EMI), Prompt::Attack, &[ULRICH, VAMPIRE].map(Move::Attack));
    game.reveal_all(&[VAMPIRE]);
    assert_plays(game, Ordinary(EMI), Prompt::Attack, &[Move::Attack(VAMPIRE)]);
    game.equip(VAMPIRE, &[HolyGrail]);
    assert_plays(game, Ordinary(EMI), Prompt::Target(Card::VampireBat), &[Move::Aim(ULRICH)]);
}

#[test]
fn under_the_original_rules_it_spares_an_ally_alone_in_range() {
    let game = &mut game_with(Rules { variant: Variant::Original, ..Rules::default() }, Alice);
    game.public_mut().areas[EMI.index()] = Some(Area::Cathedral);
    game.public_mut().areas[FELIX.index()] = Some(Area::Cathedral);
    assert_plays(game, SubjectKnowing(&[FELIX]), Prompt::Attack, &[Move::Decline]);
    game.equip(EMI, &[Masamune]);
    assert_plays(game, SubjectKnowing(&[FELIX]), Prompt::Attack, &[Move::Attack(FELIX)]);
}

#[test]
fn it_seeks_reasoning_cards_until_it_knows_something_and_then_city_hall() {
    use Area::{BlackMist, Cathedral, CityHall, DetectiveOffice, Underground};

    let game = &mut modified_game();
    let ten = Prompt::Destination(Reach([None, Some(CityHall)]));
    assert_plays(game, Ordinary(EMI), ten, &[Move::Go(DetectiveOffice)]);
    game.reveal_all(&[CITIZEN]);
    assert_plays(game, Ordinary(EMI), ten, &[Move::Go(CityHall)]);
    game.public_mut().areas[EMI.index()] = Some(CityHall);
    assert_plays(game, Ordinary(EMI), ten, &[Move::Go(BlackMist)]);
    let decks = Prompt::Destination(Reach([Some(Cathedral), Some(Underground)]));
    assert_plays(game, Ordinary(EMI), decks, &[Move::Go(Cathedral)]);
    assert_plays(game, Ordinary(ULRICH), decks, &[Move::Go(Underground)]);
    assert_plays(game, Ordinary(CITIZEN), decks, &[Cathedral, Underground].map(Move::Go));
}

/// The chances of the reasoning, white and black decks are those of the paper's section 4.3.
#[test]
fn black_mist_follows_the_papers_odds() {
    for (seat, revealed, chances) in [
        (EMI, &[ULRICH, VAMPIRE][..], [0.9_f64, 0.1, 0.0]),
        (ULRICH, &[], [0.9, 0.0, 0.1]),
        (EMI, &[ULRICH, VAMPIRE, CITIZEN], [0.0, 0.3, 0.7]),
        (CITIZEN, &[], [0.0, 0.5, 0.5]),
    ] {
        let game = &mut modified_game();
        game.reveal_all(revealed);
        let moves = sample_moves(game, Ordinary(seat), Prompt::Deck);
        for (deck, chance) in Deck::ALL.into_iter().zip(chances) {
            let draws = moves.iter().filter(|&&choice| choice == Move::Draw(deck)).count();
            let share = draws as f64 / f64::from(SAMPLES);
            let standard_error = (chance * (1.0 - chance) / f64::from(SAMPLES)).sqrt();
            assert!((share - chance).abs() <= 4.0 * standard_error, "{deck:?}: {share}");
        }
    }
}

#[test]
fn city_hall_goes_by_the_first_rule_that_applies() {
    let game = &mut modified_game();
    assert_plays(
        game,
        Ordinary(EMI),
        Prompt::CityHall,
        &[FELIX, ULRICH, VAMPIRE, CITIZEN].map(Move::Hurt),
    );
    game.reveal_all(&[FELIX]);
    assert_plays(game, Ordinary(EMI), Prompt::CityHall, &[Move::Heal(EMI)]);
    game.public_mut().damage = [5, 6, 0, 0, 0];
    assert_plays(game, Ordinary(EMI), Prompt::CityHall, &[Move::Heal(FELIX)]);
    game.reveal_all(&[ULRICH]);
    assert_plays(game, Ordinary(EMI), Prompt::CityHall, &[Move::Hurt(ULRICH)]);
    game.put_damage(EMI, 6);
    assert_plays(game, Ordinary(EMI), Prompt::CityHall, &[Move::Heal(EMI)]);
}

#[test]
fn first_aid_helps_self_then_an_ally_then_hurts_an_enemy() {
    let game = &mut modified_game();
    let prompt = Prompt::Target(Card::FirstAid);
    game.reveal_all(&[FELIX, ULRICH]);
    for (damage, target) in
        [([8, 9, 0, 0, 0], EMI), ([7, 9, 0, 0, 0], FELIX), ([7, 7, 6, 0, 0], ULRICH)]
    {
        game.public_mut().damage = damage;
        assert_plays(game, Ordinary(EMI), prompt, &[Move::Aim(target)]);
    }
}

#[test]
fn it_takes_the_best_card_and_parts_with_the_worst() {
    let game = &mut modified_game();
    game.reveal_all(&[FELIX]);
    game.equip(EMI, &[Compass, Excalibur]);
    game.equip(FELIX, &[HolyGrail]);
    assert_plays(game, Ordinary(EMI), Prompt::Steal, &[Move::Take(FELIX, HolyGrail)]);
    game.equip(ULRICH, &[Rosary, Sabre]);
    assert_plays(game, Ordinary(EMI), Prompt::Steal, &[Move::Take(ULRICH, Sabre)]);
    assert_plays(game, Ordinary(EMI), Prompt::Gift, &[Move::Give(FELIX, Excalibur)]);
}

#[test]
fn it_reveals_only_when_it_has_lost_half_its_hp_or_to_eliminate_its_target() {
    let game = &mut modified_game();
    let excalibur = Prompt::Excalibur { target: ULRICH, force: 1 };
    for (damage, choice) in [(5, Move::Decline), (6, Move::Reveal)] {
        game.put_damage(EMI, damage);
        assert_plays(game, Ordinary(EMI), Prompt::Restore(Card::Advent), &[choice]);
    }
    for (damage, choice) in [(7, Move::Decline), (8, Move::Reveal), (10, Move::Decline)] {
        game.put_damage(ULRICH, damage);
        assert_plays(game, Ordinary(EMI), excalibur, &[choice]);
    }
}

#[test]
fn it_questions_those_it_knows_least() {
    let game = &mut modified_game();
    game.reveal_all(&[FELIX, ULRICH]);
    let question = Question { condition: Condition::Anyone, effect: Effect::Show };
    assert_plays(game, Ordinary(EMI), Prompt::Ask(question), &[VAMPIRE, CITIZEN].map(Move::Aim));
}

#[test]
fn alice_hastens_the_end_and_daniel_delays_it() {
    for (citizen, target, at_city_hall) in
        [(Alice, ULRICH, Move::Hurt(ULRICH)), (Daniel, EMI, Move::Heal(ULRICH))]
    {
        let game = &mut game_with(Rules::default(), citizen);
        game.reveal_all(&[EMI, ULRICH]);
        game.public_mut().damage = [2, 0, 6, 0, 0];
        assert_plays(game, Ordinary(CITIZEN), Prompt::Attack, &[Move::Attack(target)]);
        assert_plays(game, Ordinary(CITIZEN), Prompt::CityHall, &[at_city_hall]);
    }

    // While Daniel knows nobody, he hurts himself.
    let game = &mut game_with(Rules::default(), Daniel);
    assert_plays(game, Ordinary(CITIZEN), Prompt::CityHall, &[Move::Hurt(CITIZEN)]);
}
