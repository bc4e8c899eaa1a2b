//! A fixed role stays secret, and a row's gauges are its own player's.

use crate::common::{amended, custom, gauge, run};
use turncoat_lab::Entry;

/// The subject's win rate when it is given `role` is what it wins in that role when roles are dealt.
#[track_caller]
fn fixed_agrees_with_dealt(keys: &str, role: &str, label: &str) {
    let free =
        custom(&format!("game=werewolf seed=31 games=3000 sets.games=30 chart=roles {keys}"));
    let readings = run(&free).profile().lines.remove(0).readings;
    let dealt = readings.iter().find(|reading| reading.tick.label == label).unwrap().value;
    let changes = [Entry::new("subject.role", role), Entry::new("games", 900)];
    let gap = run(&free.amended(&changes).unwrap()).rows[0].win_rate.minus(&dealt);
    // One and a half margins are about three standard errors.
    assert!(gap.value.abs() < 1.5 * gap.margin(), "{keys}: {gap:?} from {dealt:?}");
}

#[test]
fn opponents_who_remember_do_not_learn_a_fixed_role() {
    for opponents in [
        "others.agent=bayes",
        "others.agent=kasuka others.estimator.switch=0",
        "field.bayes=3 field.sample=1",
        "seats.village.agent=bayes",
        "others.agent=bayes others.estimator.kind=oracle others.estimator.known=0 others.estimator.learns=true",
    ] {
        fixed_agrees_with_dealt(&format!("subject.agent=kasuka {opponents}"), "werewolf", "Wolf");
    }
    fixed_agrees_with_dealt("others.agent=bayes", "seer", "Seer");
    fixed_agrees_with_dealt(
        "script=starter-1 others.agent=kasuka others.estimator.switch=0",
        "werewolf",
        "Wolf",
    );
}

#[test]
fn a_script_for_one_role_is_not_blamed_for_the_uncounted_games() {
    let script = r#"fn vote(view) { if view.role != "werewolf" { throw "not a wolf"; } }"#;
    let wolf =
        custom("game=werewolf games=60 sets.games=20 subject.role=werewolf others.agent=bayes");
    assert_eq!(run(&wolf.amended(&[Entry::new("script", script)]).unwrap()).rows[0].rate.games, 60);
}

#[test]
fn a_player_who_remembers_but_has_no_seat_changes_no_game() {
    let wins = |keys: &str| {
        let shared = "game=werewolf games=400 subject.agent=kasuka subject.role=werewolf";
        run(&custom(&format!("{shared} {keys}"))).rows[0].rate.wins
    };
    assert_eq!(wins("field.sample=4 others.agent=bayes"), wins("field.sample=4"));
    assert_eq!(wins("seats.werewolf.agent=bayes seats.medium.agent=kasuka"), wins(""));
}

#[test]
fn only_a_kasuka_has_a_bluff_rate() {
    let report = run(&amended("werewolf-tournament", "games=100"));
    for (at, row) in report.rows.iter().enumerate() {
        for name in ["bluff_rate", "wolf_wins"] {
            assert_eq!(gauge(&report, at, name).is_some(), row.label == "kasuka", "{}", row.label);
        }
    }
}

/// Only miners signal, so all the miners together send what the whole table does.
#[test]
fn a_subjects_signals_are_its_own_share_of_the_tables() {
    let play = |subject: &str| {
        run(&custom(&format!(
            "game=saboteur games=500 others.agent=colluder subject.role=miner {subject}"
        )))
    };
    let table = play("subject.agent=colluder subject.partners=true");
    let alone = play("subject.agent=colluder");
    let outsider = play("subject.agent=paper");
    for name in ["signals_sent", "signals_understood"] {
        let share = gauge(&alone, 0, name).unwrap() / gauge(&table, 0, name).unwrap();
        // It is one miner of four, and the first to move.
        assert!((0.15..0.5).contains(&share), "{name}: {share}");
        assert_eq!(gauge(&outsider, 0, name), None);
    }
}

#[test]
fn paired_means_the_same_deals() {
    for (sweep, paired) in [
        ("seed=1,2", false),
        ("rules.players=5,6", false),
        ("subject.role=seer,werewolf", false),
        ("subject.agent=sample,random", true),
        ("rules.max_talk=0,5", true),
    ] {
        for players in ["", "sets.games=5", "subject.agent=q-learning training.games=10"] {
            let shared = custom(&format!("game=werewolf games=40 {players}"));
            let report =
                run(&shared.amended(&[Entry::parse(&format!("sweep.{sweep}")).unwrap()]).unwrap());
            assert_eq!(report.rows[1].comparison.unwrap().paired, paired, "{sweep} {players}");
        }
    }
}
