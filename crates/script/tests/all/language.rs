//! Closures, statements and edits of the view mean what they mean in plain Rhai.

use turncoat_script::check;

use crate::common::{ORACLE, experiment, printed, run};

#[test]
fn a_closure_or_an_edit_of_the_view_gives_the_wins_of_the_same_logic_without_one() {
    // The first release (commit a5c096d) gives these wins for the same scripts with the closure
    // moved into a helper, or with the list copied before it is edited.
    for (script, expected_wins) in [
        (
            "fn suspect(view, seat) { let late = view.others.filter(|s| s > 3); view.suspicion[seat] }",
            735,
        ),
        ("fn vote(view) { let l = view.others; l.sort(|a, b| b - a); l[0] }", 543),
        ("fn vote(view) { let choices = view.moves.map(|m| m.seat); pick(choices) }", 566),
        ("fn vote(view) { view.others.reverse(); view.others[0] }", 543),
        ("fn vote(view) { view.others.pop() }", 543),
    ] {
        let report = run(&experiment("werewolf", script, "games=1000 sets.games=1")).unwrap();
        assert_eq!(report.rows[0].rate.wins, expected_wins, "{script}");
    }
}

#[test]
fn an_edit_of_the_view_lasts_to_the_end_of_the_call() {
    for (game, edit, expression, before, after) in [
        ("werewolf", "view.seats[0] = 9", "view.seats", "[1, 2, 3, 4, 5]", "[9, 2, 3, 4, 5]"),
        ("werewolf", "view.seats += [6]", "view.seats.len()", "5", "6"),
        ("werewolf", "view.seats.retain(|s| s > 3)", "view.seats[0]", "1", "4"),
        ("werewolf", "view.me += 2", "view.me", "1", "3"),
        ("werewolf", "view.claims[1] = 7", "view.claims[1] == 7", "false", "true"),
        ("werewolf", "view.moves[0].seat = 9", "view.moves[0].seat == 9", "false", "true"),
        ("werewolf", "view.belief[2].seer = 2", "view.belief[2].seer > 1", "false", "true"),
        ("raiders", "view.gear[2].push(7)", "7 in view.gear[2]", "false", "true"),
    ] {
        // The edit in `start` must be gone by the time of `decide`.
        let script = format!(
            "fn start(view) {{ {edit}; }}
             fn decide(view) {{ print({expression}); {edit}; print({expression}); }}"
        );
        let lines = printed(&experiment(game, &script, ORACLE), 1);
        assert_eq!(lines[..2], [before, after], "{edit}");
    }
}

#[test]
fn a_constant_copy_of_the_view_can_be_read() {
    let script = "fn vote(view) { const v = view; v.others.len(); v.suspicion[1].abs(); () }";
    let result = run(&experiment("werewolf", script, &format!("{ORACLE} games=2")));
    assert_eq!(result.err(), None);
}

#[test]
fn an_edit_that_would_be_lost_is_refused() {
    let error = check("werewolf", "fn vote(view) {\nreverse(view.others); }").unwrap_err();
    assert_eq!(error.number("line"), Some(2));
    assert!(error.to_string().contains("Copy the list first"), "{error}");

    let own_sort = "fn sort(list) { list } fn vote(view) { sort(view.others)[0] }";
    assert_eq!(check("werewolf", own_sort), Ok(()));
}

#[test]
fn every_kind_of_statement_in_a_function_is_run_once_and_in_order() {
    let script = r#"
        let s = "";
        fn helper(x) { print("never"); }
        fn start(view) {
            let n = 0;
            const C = "a";
            s += C;
            { s += "b"; }
            if n == 0 { s += "c" }
            while n < 1 { n += 1; s += "d"; }
            for x in ["e"] { s += x; }
            do { s += "f"; } until true;
            loop { s += "g"; break; }
            switch n { 1 => s += "h" }
            try { throw "i"; } catch (e) { s += e; }
            s.append("j");
            ;
            `${s.append("k")}`;
            [s.append("l")];
            -s.len;
            (print(s));
            return;
            print("late");
        }
        fn talk(view) {}"#;
    assert_eq!(printed(&experiment("werewolf", script, ORACLE), 1), ["abcdefghijkl"]);
}
