//! Scripts that are wrong, endless or greedy.

use turncoat_core::Message;
use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::{Engine, Run};
use turncoat_script::{check, enable_scripts};

use crate::common::{ORACLE, experiment, replay, run};

/// Runs `script` in Werewolf with these `settings`, and returns its error if it has one.
fn error_of(script: &str, settings: &str) -> Option<Message> {
    run(&experiment("werewolf", script, &format!("{ORACLE} {settings}"))).err()
}

#[test]
fn an_error_names_its_script_line_game_and_cause() {
    // Each body stands on line 3, and its function starts on line 2.
    for (body, line, cause) in [
        ("loop {}", 3, "50,000 operations"),
        ("loop { try { loop {} } catch {} }", 3, "50,000 operations"),
        ("vote(view)", 3, "16 deep"),
        ("let a = []; a.pad(1000000000, 0);", 3, "too large"),
        ("let a = [1]; loop { a += a; }", 3, "too large"),
        ("let a = [1]; loop { a = [a, a]; }", 3, "too large"),
        ("let a = []; loop { a = [a]; }", 3, "too large"),
        ("let a = [[1], [1]]; loop { a[0] = a; a[1] = a; }", 3, "too large"),
        ("let m = #{}; loop { m.a = m; m.b = m; }", 3, "too large"),
        ("let m = #{}; for i in 0..9999 { m[`${i}`] = i; }", 3, "too large"),
        ("let s = \"a\"; loop { s += s; }", 3, "too large"),
        ("let s = \"a\"; s.pad(9223372036854775807, \"b\");", 3, "too large"),
        ("let a = []; a.pad(9223372036854775807, [1, 2]);", 3, "too large"),
        ("let s = \"a\"; s.pad(2000, 'a'); loop { (s + \"\").replace(\"a\", s); }", 3, "too large"),
        ("let a = []; a.pad(999, 0); a.reduce(|sum, x| [[sum]]);", 3, "too large"),
        ("loop { view.me = view; }", 3, "too large"),
        ("loop { view.others.push(view); }", 3, "too large"),
        ("loop { view.suspicion[1] = view.suspicion; }", 3, "too large"),
        ("let f = |f| f.call(f); f.call(f)", 3, "16 deep"),
        ("let f = |f, g| [f, f].sort(f); [f, f].sort(f)", 3, "16 deep"),
        ("[1].map(|x| { loop {} })", 3, "50,000 operations"),
        ("loop { try { [1].map(|x| { loop {} }) } catch {} }", 3, "1,000,000 operations"),
        ("let a = []; a.pad(999, 0); loop { a.contains(1); }", 3, "1,000,000 operations"),
        ("let a = []; a.pad(999, 0); a.dedup(|a, b| { loop {} })", 2, "1,000,000 operations"),
        ("1 / 0", 3, "zero"),
        ("9223372036854775807 + view.me", 3, "overflow"),
        ("view.suspicion[0]", 3, "from 1 to 5"),
        ("view.secrets", 3, "no secrets"),
        ("throw \"<b>mine</b>\"", 3, "<b>mine</b>"),
        ("timestamp()", 3, "timestamp"),
        ("sleep(100)", 3, "sleep"),
        ("99", 2, "illegal move"),
        ("[1, 2]", 2, "illegal move"),
    ] {
        let script = format!("// Mine\nfn vote(view) {{\n{body}\n}}");
        let error = error_of(&script, "").unwrap();
        let text = error.to_string();
        assert!(text.contains("\"Mine\"") && text.contains(cause), "{body}: {text}");
        assert_eq!(error.number("line"), Some(line), "{body}: {text}");
        assert_eq!(error.number("game"), Some(1), "{body}: {text}");
    }
}

#[test]
fn a_limit_is_located_with_the_variables_that_the_call_began_with() {
    let script = "let calls = 0; /* 狼 */ fn vote(view) {
        calls += 1;
        if calls == 3 { loop {} }
        if calls > 3 { loop {} }
    }";
    assert_eq!(error_of(script, "").unwrap().number("line"), Some(3));
}

#[test]
fn a_script_may_go_right_up_to_each_limit() {
    // The first release (commit a5c096d) allows exactly these counts.
    let recursion = "fn down(n) { if n > 0 { down(n - 1) } } fn vote(view) { down(COUNT); }";
    let iteration = "fn vote(view) { for i in 0..COUNT {} }";
    for (template, most) in [(recursion, 15), (iteration, 49_996)] {
        let error_at =
            |count: u32| error_of(&template.replace("COUNT", &count.to_string()), "games=2");
        assert_eq!(error_at(most), None, "{template}");
        assert!(error_at(most + 1).is_some(), "{template}");
    }
}

#[test]
fn empty_padding_and_a_comparison_that_contradicts_itself_do_no_harm() {
    let script = r#"fn vote(view) {
        let s = "a"; s.pad(9, ""); s.pad(4, "bc");
        let a = []; a.pad(300, 0); a.sort(|a, b| roll(3) - 2);
        if s != "abcb" || a.len() != 300 { throw s; }
    }"#;
    assert_eq!(error_of(script, "games=2"), None);
}

#[test]
fn the_earliest_error_is_reported_whatever_the_batches_and_their_order() {
    // In every set, the first point fails in game 9, and the second in game 7.
    let script = "fn vote(view) { if view.game == 14 - view.seats.len() { throw 1 } }";
    let settings = format!("{ORACLE} games=60 sets.games=10 sweep.rules.players=5,7");
    let plan = enable_scripts(experiment("werewolf", script, &settings).plan());
    for batch_size in [1, 40, 500] {
        let mut engine = Engine::new(&plan).unwrap();
        let mut run = Run::new(&plan);
        let jobs: Vec<_> = std::iter::from_fn(|| run.take(batch_size)).collect();
        for job in jobs.into_iter().rev() {
            assert!(run.take_failure().is_none());
            let error = engine.play(&job, &mut drop).err().unwrap();
            run.fail(job, error);
        }
        let earliest = run.take_failure().unwrap();
        assert_eq!(earliest.number("game"), Some(7));
        assert_eq!(earliest.number("point"), Some(2));
        assert!(run.take(batch_size).is_some(), "the run can be tried again");
    }
}

#[test]
fn suspect_must_answer_with_a_chance() {
    for answer in ["2", "-0.1", "0.0 / 0.0", "\"wolf\""] {
        let script = format!("fn suspect(view, seat) {{ {answer} }}");
        let error = run(&experiment("raiders", &script, "")).unwrap_err();
        assert!(error.to_string().contains("not a chance"), "{answer}: {error}");
    }
}

#[test]
fn a_variable_that_grows_from_call_to_call_is_stopped() {
    let script = "let all = [[]]; fn decide(view) { all[0].push(1); }";
    let error = error_of(script, "games=1000 sets.games=1000").unwrap();
    assert!(error.to_string().contains("too large"), "{error}");
}

#[test]
fn the_game_of_an_error_can_be_watched_up_to_it() {
    let script = r#"fn vote(view) { print("so far"); if view.game == 7 { throw "seven"; } }"#;
    let experiment = experiment("werewolf", script, "");
    let request = ReplayRequest::of_fault(&run(&experiment).unwrap_err()).unwrap();
    assert_eq!(request.game, 7);

    let replay = replay(&experiment, request);
    assert!(replay.result.is_none());
    assert!(replay.steps.len() > 1);
    let [problem] = &replay.problems[..] else { panic!("{:?}", replay.problems) };
    assert!(problem.contains("seven") && problem.contains("so far"), "{problem}");
}

#[test]
fn a_script_that_does_not_compile_is_refused_at_its_line_and_column() {
    for (script, line, column) in [
        ("fn vote(view) {\n  let = 1;\n}", 2, 7),
        ("\nfn vote() {}", 2, 11),
        ("fn play(view) {}", 1, 1),
        ("fn vote(view) { eval(\"1\") }", 1, 17),
        ("import \"file\" as f; fn vote(view) {}", 1, 1),
    ] {
        let error = check("werewolf", script).unwrap_err();
        assert_eq!(error.number("line"), Some(line), "{error}");
        assert_eq!(error.number("column"), Some(column), "{error}");
    }
}

#[test]
fn a_very_deep_expression_is_refused_before_it_overflows_the_stack() {
    for body in ["(".repeat(9000), format!("1{}", "+1".repeat(9000))] {
        let error = check("werewolf", &format!("fn vote(view) {{ {body} }}")).unwrap_err();
        assert_eq!(error.number("line"), Some(1), "{error}");
    }
}

#[test]
fn a_character_that_only_looks_plain_is_named() {
    let error_text = |script: &str| check("werewolf", script).unwrap_err().to_string();
    for (body, code_point) in
        [("let\u{a0}a = 1;", "U+00A0"), ("print(“a”);", "U+201C"), ("print(1)；", "U+FF1B")]
    {
        let text = error_text(&format!("fn vote(view) {{\n{body}\n}}"));
        assert!(text.contains("line 2") && text.contains(code_point), "{text}");
    }
    // Such a character on another line is not to blame.
    assert!(!error_text("// “a”\nlet = 1;").contains("U+"));
}
