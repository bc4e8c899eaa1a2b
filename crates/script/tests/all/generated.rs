//! Generated scripts behave the same in Turncoat as in a plain Rhai engine.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{CallFnOptions, Dynamic, Engine, Map, Scope};
use turncoat_core::Stream;
use turncoat_lab::replay::ReplayRequest;

use crate::common::{ORACLE, experiment, replay};

/// The most lines that Turncoat keeps of what a script prints for one move.
const PRINTED_LINES: usize = 20;

/// Writes random scripts that compute with whole numbers.
struct Generator {
    stream: Stream,
}

impl Generator {
    /// A script whose `vote` answers with a number that is too large to be a seat.
    fn script(&mut self) -> String {
        let start_body = self.statements(1);
        let vote_body = self.statements(2);
        let last_term = self.expression(2);
        format!(
            "let kept = 1;
             fn helper(x) {{ if x > 5 {{ return x - 5; }} [x].map(|y| y * 2)[0] }}
             fn start(view) {{ let x = 2; {start_body} }}
             fn vote(view) {{ let x = 3; {vote_body} x + kept + {last_term} + 1000 }}"
        )
    }

    /// One to three statements, with blocks up to `depth` deep.
    fn statements(&mut self, depth: u32) -> String {
        let count = 1 + self.stream.below(3);
        (0..count).map(|_| self.statement(depth) + "\n").collect()
    }

    /// A statement that uses `x`, `view` and the top-level variable `kept`.
    fn statement(&mut self, depth: u32) -> String {
        let number = self.expression(2);
        let mut options = vec![
            format!("let x = {number};"),
            format!("kept = (kept + {number}) % 1000;"),
            format!("print({number} + kept + view.seats[0]);"),
            format!("if {number} % 4 == 0 {{ return x + kept + 1000; }}"),
            format!("let unused = view.seats.filter(|x| {number} > 2);"),
            "view.seats.sort(|a, b| b - a); x += view.seats[1];".to_owned(),
            format!("view.seats[0] = {number}; view.seats.reverse();"),
        ];
        if depth > 0 {
            let body = self.statements(depth - 1);
            options.push(format!("for x in 0..3 {{ {body} }}"));
            options.push(format!("loop {{ {body} break; }}"));
            options.push(format!("if {number} > 2 {{ {body} }}"));
        }
        self.stream.pick(options.into_iter()).unwrap()
    }

    /// An expression of the variable `x` that gives a whole number, nested `depth` deep.
    fn expression(&mut self, depth: u32) -> String {
        if depth == 0 {
            return self.stream.pick(["x", "1", "2", "(x + 3)"].into_iter()).unwrap().to_owned();
        }
        let left = self.expression(depth - 1);
        let right = self.expression(depth - 1);
        let options = [
            format!("(({left} * 7 + {right}) % 101)"),
            format!("(if {left} % 2 == 0 {{ {right} }} else {{ x }})"),
            format!("helper({left})"),
            format!("[{left}, 4].map(|x| {right})[0]"),
            format!("[{left}, 5, 6].filter(|x| {right} % 3 > 0).len()"),
            format!(
                "[{left}, 2].reduce(|sum, x| {{ if x == 2 {{ return sum; }} sum + {right} }}, 1)"
            ),
            format!("call(|x| {{ let y = {right}; y - 1 }}, {left})"),
            left,
        ];
        self.stream.pick(options.into_iter()).unwrap()
    }
}

/// What a script does when `start(view)` and then `vote(view)` are called.
struct Behaviour {
    /// The lines that both calls print.
    printed: Vec<String>,
    /// The answer of `vote`.
    answer: i64,
}

/// A Rhai engine with none of Turncoat's changes.
struct PlainRhai {
    engine: Engine,
    /// The lines that the running script has printed.
    printed: Rc<RefCell<Vec<String>>>,
}

impl PlainRhai {
    fn new() -> Self {
        let printed = Rc::new(RefCell::new(Vec::new()));
        let mut engine = Engine::new();
        engine.set_max_expr_depths(0, 0).on_print({
            let printed = Rc::clone(&printed);
            move |line| printed.borrow_mut().push(line.to_owned())
        });
        Self { engine, printed }
    }

    /// Runs `script` with a map in the place of the view.
    fn run(&self, script: &str) -> Behaviour {
        let ast = self.engine.compile(script).unwrap();
        let mut scope = Scope::new();
        self.engine.run_ast_with_scope(&mut scope, &ast).unwrap();
        let view: Map = self.engine.eval("#{ seats: [1, 2, 3, 4, 5] }").unwrap();
        let mut call = |function: &str| -> Dynamic {
            let options = CallFnOptions::new().eval_ast(false);
            let arguments = (view.clone(),);
            self.engine
                .call_fn_with_options(options, &mut scope, &ast, function, arguments)
                .unwrap()
        };
        drop(call("start"));
        let answer = call("vote").as_int().unwrap();
        Behaviour { printed: self.printed.take(), answer }
    }
}

#[test]
fn generated_scripts_print_and_answer_what_they_do_in_plain_rhai() {
    let plain_rhai = PlainRhai::new();
    for seed in 0..300 {
        let script = Generator { stream: Stream::new(seed) }.script();
        let Behaviour { mut printed, answer } = plain_rhai.run(&script);
        printed.truncate(PRINTED_LINES);

        // The answer is no seat, so the game stops with an error that quotes it and the printed
        // lines.
        let replay = replay(&experiment("werewolf", &script, ORACLE), ReplayRequest::default());
        let error = replay.problems.join(" ");
        let expected_cause = format!(": {answer} is an illegal move");
        assert!(error.contains(&expected_cause), "{answer}: {error}\n{script}");
        assert!(error.contains(&printed.join(" / ")), "{printed:?}: {error}\n{script}");
    }
}
