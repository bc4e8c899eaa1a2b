//! A script means what it would mean to Rhai itself.
#![allow(clippy::unwrap_used)]

mod common;

use std::cell::RefCell;
use std::rc::Rc;

use common::{experiment, film, printed, run};
use rhai::{CallFnOptions, Dynamic, Engine, Map, Scope};
use turncoat_core::Stream;
use turncoat_lab::replay::Cue;
use turncoat_script::check;

fn wins(script: &str) -> u64 {
    run(&experiment("werewolf", script, "games=1000 sets.games=1")).unwrap().rows[0].rate.wins
}

#[test]
fn a_closure_or_an_edit_of_the_view_gives_the_wins_of_the_same_logic_without_one() {
    // The first release gives these wins where the closure is in a helper, or the list is copied.
    for (script, expected) in [
        (
            "fn suspect(view, seat) { let late = view.others.filter(|s| s > 3); view.suspicion[seat] }",
            735,
        ),
        ("fn vote(view) { let l = view.others; l.sort(|a, b| b - a); l[0] }", 543),
        ("fn vote(view) { let choices = view.moves.map(|m| m.seat); pick(choices) }", 566),
        ("fn vote(view) { view.others.reverse(); view.others[0] }", 543),
        ("fn vote(view) { view.others.pop() }", 543),
    ] {
        assert_eq!(wins(script), expected, "{script}");
    }
}

#[test]
fn an_edit_of_the_view_lasts_to_the_end_of_the_call() {
    for (game, edit, read, expected) in [
        ("werewolf", "view.seats[0] = 9", "view.seats", ["[1, 2, 3, 4, 5]", "[9, 2, 3, 4, 5]"]),
        ("werewolf", "view.seats += [6]", "view.seats.len()", ["5", "6"]),
        ("werewolf", "view.seats.retain(|s| s > 3)", "view.seats[0]", ["1", "4"]),
        ("werewolf", "view.me += 2", "view.me", ["1", "3"]),
        ("werewolf", "view.claims[1] = 7", "view.claims[1] == 7", ["false", "true"]),
        ("werewolf", "view.moves[0].seat = 9", "view.moves[0].seat == 9", ["false", "true"]),
        ("werewolf", "view.belief[2].seer = 2", "view.belief[2].seer > 1", ["false", "true"]),
        ("raiders", "view.gear[2].push(7)", "7 in view.gear[2]", ["false", "true"]),
    ] {
        let script = format!(
            "fn start(view) {{ {edit}; }} fn decide(view) {{ print({read}); {edit}; print({read}); }}"
        );
        assert_eq!(printed(&experiment(game, &script, ""), 1)[..2], expected, "{edit}");
    }
}

#[test]
fn a_constant_view_can_be_read_and_an_edit_that_would_be_lost_is_refused() {
    let script = "fn vote(view) { const v = view; v.others.len(); v.suspicion[1].abs(); () }";
    run(&experiment("werewolf", script, "games=2")).unwrap();
    let why =
        check("werewolf", "fn vote(view) {\nreverse(view.others); }").unwrap_err().to_string();
    assert!(why.contains("line 2") && why.contains("Copy the list first"), "{why}");
    check("werewolf", "fn sort(list) { list } fn vote(view) { sort(view.others)[0] }").unwrap();
}

/// Writes random scripts that compute with whole numbers.
struct Author(Stream);

impl Author {
    /// A number, computed from the variable `x`.
    fn number(&mut self, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else {
            return ["x", "1", "2", "(x + 3)"][self.0.below(4)].to_owned();
        };
        let a = self.number(depth);
        let b = self.number(depth);
        match self.0.below(8) {
            0 => format!("(({a} * 7 + {b}) % 101)"),
            1 => format!("(if {a} % 2 == 0 {{ {b} }} else {{ x }})"),
            2 => format!("helper({a})"),
            3 => format!("[{a}, 4].map(|x| {b})[0]"),
            4 => format!("[{a}, 5, 6].filter(|x| {b} % 3 > 0).len()"),
            5 => {
                format!("[{a}, 2].reduce(|sum, x| {{ if x == 2 {{ return sum; }} sum + {b} }}, 1)")
            }
            6 => format!("call(|x| {{ let y = {b}; y - 1 }}, {a})"),
            _ => a,
        }
    }

    /// Statements that use `x`, `view` and the variable `kept` from the top of the script.
    fn statements(&mut self, depth: u32) -> String {
        (0..=self.0.below(3)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn statement(&mut self, depth: u32) -> String {
        let number = self.number(2);
        match self.0.below(if depth == 0 { 7 } else { 10 }) {
            0 => format!("let x = {number};"),
            1 => format!("kept = (kept + {number}) % 1000;"),
            2 => format!("print({number} + kept + view.seats[0]);"),
            3 => format!("if {number} % 4 == 0 {{ return x + kept + 1000; }}"),
            4 => format!("let unused = view.seats.filter(|x| {number} > 2);"),
            5 => "view.seats.sort(|a, b| b - a); x += view.seats[1];".to_owned(),
            6 => format!("view.seats[0] = {number}; view.seats.reverse();"),
            7 => format!("for x in 0..3 {{ {} }}", self.statements(depth - 1)),
            8 => format!("loop {{ {} break; }}", self.statements(depth - 1)),
            _ => format!("if {number} > 2 {{ {} }}", self.statements(depth - 1)),
        }
    }
}

/// What plain Rhai prints for `start(view)` and then `vote(view)`, and what the second answers.
fn by_rhai(script: &str) -> (Vec<String>, i64) {
    let lines = Rc::new(RefCell::new(Vec::new()));
    let printer = Rc::clone(&lines);
    let mut engine = Engine::new();
    engine.set_max_expr_depths(0, 0).on_print(move |line| printer.borrow_mut().push(line.into()));
    let ast = engine.compile(script).unwrap();
    let mut scope = Scope::new();
    engine.run_ast_with_scope(&mut scope, &ast).unwrap();
    let view: Map = engine.eval("#{ seats: [1, 2, 3, 4, 5] }").unwrap();
    let mut call = |name: &str| -> Dynamic {
        let options = CallFnOptions::new().eval_ast(false);
        engine.call_fn_with_options(options, &mut scope, &ast, name, (view.clone(),)).unwrap()
    };
    drop(call("start"));
    let answer = call("vote").as_int().unwrap();
    (lines.take(), answer)
}

#[test]
fn generated_scripts_print_and_answer_what_plain_rhai_does() {
    for seed in 0..300 {
        let mut author = Author(Stream::new(seed));
        let script = format!(
            "let kept = 1;
             fn helper(x) {{ if x > 5 {{ return x - 5; }} [x].map(|y| y * 2)[0] }}
             fn start(view) {{ let x = 2; {} }}
             fn vote(view) {{ let x = 3; {} x + kept + {} + 1000 }}",
            author.statements(1),
            author.statements(2),
            author.number(2),
        );
        let (lines, answer) = by_rhai(&script);
        // No answer is a seat, so the game stops there with an error that has the answer in it.
        let told = film(&experiment("werewolf", &script, ""), Cue::default()).problems.join(" ");
        let has_answer = told.contains(&format!(": {answer} is an illegal move"));
        let lines = lines[..lines.len().min(20)].join(" / ");
        assert!(has_answer && told.contains(&lines), "{answer}, {lines}: {told}\n{script}");
    }
}
