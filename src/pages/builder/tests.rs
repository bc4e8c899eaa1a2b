//! The form, from clicks and addresses to the roles that its experiment deals.

use turncoat_core::Stream;
use turncoat_core::setting::Scope;
use turncoat_lab::{Experiment, link};

use super::form::{Arm, Edit, Form, Mode};
use super::game::{Game, rule_values};
use super::range::Variable;
use super::setup::Who;
use crate::registry::registry;

/// The index of the seer among Werewolf's roles.
const SEER: usize = 1;
/// The index of the wolf.
const WOLF: usize = 5;

fn after(edits: impl IntoIterator<Item = Edit>) -> Form {
    edits.into_iter().fold(Form::default(), |form, edit| form.edited(edit))
}

/// The experiment that the Run button's link opens.
fn opened(form: &Form) -> Experiment {
    let experiment = form.experiment().unwrap_or_else(|why| panic!("{}: {why}", form.address()));
    registry().open_link(&link::write(&experiment)).expect("the link opens")
}

/// The role cards of each point.
fn deals(experiment: &Experiment) -> Vec<Vec<u8>> {
    let rules = experiment.points().iter().map(|point| Scope::new(&point.settings).table("rules"));
    rules.map(|rules| (experiment.game().deal)(&rules).expect("a point is dealt").cards).collect()
}

fn reopened(form: &Form) -> Form {
    Form::from_query(form.address().split_once('?').map_or("", |(_, query)| query))
}

#[test]
fn a_second_seer_takes_a_villagers_seat_whichever_is_chosen_first() {
    let nine = Edit::Seats(Arm::A, 9);
    let second_seer = Edit::Count { arm: Arm::B, role: SEER, count: 2 };
    for form in [after([nine.clone(), second_seer.clone()]), after([second_seer, nine])] {
        let experiment = opened(&form);
        assert_eq!(deals(&experiment), [[5, 1, 1, 0, 0, 2], [4, 2, 1, 0, 0, 2]]);
        assert_eq!(experiment.arms()[0].label, "1 seer");
        assert_eq!(experiment.arms()[1].label, "2 seers");
        assert_eq!(experiment.controls(), ["others.agent", "rules.players", "games"]);
        assert!(!link::write(&experiment).contains("title"));
        assert_eq!(form.address(), "#/new?seats=9&b.seer=2");
    }
}

#[test]
fn changed_roles_outlast_a_change_of_size_while_they_fit() {
    let three_wolves = after([
        Edit::Seats(Arm::A, 9),
        Edit::Count { arm: Arm::A, role: WOLF, count: 3 },
        Edit::Seats(Arm::A, 10),
    ]);
    assert_eq!(three_wolves.setup(Arm::A).counts, [5, 1, 1, 0, 0, 3]);
    assert!(three_wolves.notices.is_empty());

    let shrunk = three_wolves.edited(Edit::Seats(Arm::A, 4));
    assert_eq!(shrunk.setup(Arm::A).counts, [2, 1, 0, 0, 0, 1]);
    assert_eq!(shrunk.notices.len(), 1);
}

#[test]
fn an_agent_that_no_longer_fits_is_replaced_with_a_notice() {
    let duel = after([Edit::Seats(Arm::A, 4), Edit::Everyone(Arm::A, "solver")]);
    assert_eq!(duel.setup(Arm::A).everyone, "solver");
    let larger = duel.edited(Edit::Seats(Arm::A, 5));
    assert_eq!(larger.setup(Arm::A).everyone, "sample");
    assert!(larger.notices[0].starts_with("“Solver” can't play at table A"));
}

#[test]
fn changing_the_players_of_b_leaves_the_side_that_differs_alone() {
    let form = after([Edit::Who(Arm::A, Who::Side(1)), Edit::Everyone(Arm::B, "bayes")]);
    assert_eq!([Arm::A, Arm::B].map(|arm| form.label(arm)), ["Sample player", "Bayes player"]);
}

#[test]
fn equal_tables_and_equal_labels_do_not_run() {
    assert!(Form::default().experiment().is_err_and(|why| why.contains("still the same")));
    let form = after([Edit::Seats(Arm::B, 6), Edit::Label(Arm::A, " 6  players".to_owned())]);
    assert!(form.experiment().is_err_and(|why| why.contains("same label")));
}

#[test]
fn a_range_of_wolves_holds_the_total_and_stops_short_of_parity() {
    let form = after([
        Edit::Seats(Arm::A, 7),
        Edit::Mode(Mode::Range),
        Edit::Variable(Variable::Role(WOLF)),
    ]);
    let expected = [[5, 1, 0, 0, 0, 1], [4, 1, 0, 0, 0, 2], [3, 1, 0, 0, 0, 3]];
    assert_eq!(deals(&opened(&form)), expected);
}

#[test]
fn a_mangled_address_gives_a_form_and_a_notice() {
    let queries = [
        "seats=99",
        "seats",
        "game=chess",
        "game=all",
        "game=raiders&seats=9",
        "seer=255&werewolf=255",
        "b.werewolf=0",
        "villager=3",
        "everyone=solver",
        "title=%E3%8",
        "title=%あ",
        "b.rules.max_talk=-1",
        "compare=range&vary=games",
    ];
    for query in queries {
        let form = Form::from_query(query);
        assert!(!form.notices.is_empty(), "{query}");
        assert!(form.setups().iter().all(|setup| setup.can_run()), "{query}");
    }
}

/// One of the things that the page lets a reader do to `form`.
fn random_edit(form: &Form, chance: &mut Stream) -> Option<Edit> {
    let game = form.game;
    let arm = if chance.chance(0.5) { Arm::A } else { Arm::B };
    let agent = chance.pick(game.guide.agents.iter())?.name;
    let texts = ["", " ", "a&b=c#d%", "二人の占い師？", "<b>\u{7}\u{ffff}.", &"é".repeat(200)];
    let text = chance.pick(texts.into_iter())?.to_owned();
    Some(match chance.below(40) {
        0 => Edit::Game(chance.pick(Game::all().into_iter())?),
        1..=5 => Edit::Seats(arm, chance.pick(game.sizes().into_iter())?),
        6..=18 => {
            let role = chance.pick(game.counted_roles().collect::<Vec<_>>().into_iter())?;
            let now = form.setup(arm).counts[role];
            let count = if chance.chance(0.6) { now + 1 } else { now.saturating_sub(1) };
            Edit::Count { arm, role, count }
        }
        19 => Edit::StandardRoles,
        20..=21 => Edit::Everyone(arm, agent),
        22..=23 => Edit::Who(arm, chance.pick(Who::all(game).into_iter())?),
        24..=25 => Edit::Exception(arm, agent),
        26..=27 => {
            let rule = chance.pick(game.main_rules().collect::<Vec<_>>().into_iter())?;
            Edit::Rule(rule, chance.pick(rule_values(rule).into_iter())?)
        }
        28 => Edit::CopyA,
        29..=30 => Edit::Mode(chance.pick([Mode::Pair, Mode::Range].into_iter())?),
        31..=34 => Edit::Variable(chance.pick(Variable::all(game).into_iter())?),
        35..=36 => Edit::Toggle(chance.pick(form.range().values().into_iter())?),
        37 => Edit::Measure(chance.pick(form.measures().into_iter())?),
        38 => Edit::Label(arm, text),
        _ => Edit::Title(text),
    })
}

/// Checks that each point of a range deals table A's roles, apart from what is varied.
fn check_range(form: &Form, dealt: &[Vec<u8>]) {
    let table = form.setup(Arm::A);
    let values = form.range_values();
    assert_eq!(dealt.len(), values.len(), "{}", form.address());
    for (cards, value) in dealt.iter().zip(values) {
        let seats: u8 = cards.iter().sum();
        match form.range().variable {
            Variable::Seats => assert_eq!(seats.to_string(), value.to_string()),
            Variable::Role(varied) => {
                assert_eq!(seats, table.seats);
                assert_eq!(cards[varied].to_string(), value.to_string());
                let mut held = form.game.counted_roles().filter(|&role| role != varied);
                assert!(held.all(|role| cards[role] == table.counts[role]));
            }
            Variable::Told | Variable::Rule(_) => assert_eq!(*cards, table.counts),
        }
    }
}

#[test]
fn any_clicks_give_an_experiment_that_deals_the_roles_shown() {
    const EDITS: usize = 1500;
    let mut chance = Stream::new(18);
    let mut form = Form::default();
    let mut experiments = 0;
    for _ in 0..EDITS {
        let Some(edit) = random_edit(&form, &mut chance) else { continue };
        form = form.edited(edit);
        let address = form.address();
        assert_eq!(reopened(&form), Form { notices: Vec::new(), ..form.clone() }, "{address}");

        // Only the form's own requests may stand in the way, and each of those points to step 4.
        if form.experiment().is_err_and(|why| why.contains("In step 4")) {
            continue;
        }
        let experiment = opened(&form);
        assert_eq!(experiment.warnings(), [], "{address}");
        let dealt = deals(&experiment);
        match form.mode {
            Mode::Pair => {
                assert_eq!(dealt, [Arm::A, Arm::B].map(|arm| form.setup(arm).counts), "{address}");
            }
            Mode::Range => check_range(&form, &dealt),
        }
        experiments += 1;
    }
    assert!(experiments > EDITS / 2, "only {experiments} forms could run");
}
