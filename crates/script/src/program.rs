//! A script, read and checked; and the wording of what goes wrong in it.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::rc::Rc;

use rhai::{AST, CallFnOptions, Dynamic, Engine, EvalAltResult, ParseError, Position, Scope};
use turncoat_classroom::starters;
use turncoat_core::{Message, Stream, message, text};
use turncoat_lab::{quoted, with_lookalike, words};

use crate::games::{self, START, SUSPECT, Scripted};
use crate::library::{self, Desk, Outcome};
use crate::{edits, limits, locate};

/// One of the functions that we call.
struct Function {
    name: &'static str,
    parameters: usize,
    place: Position,
}

pub struct Program<G> {
    engine: Engine,
    pub desk: Rc<Desk>,
    /// The error of a call that passed [`limits::ALL_OPERATIONS`]. Such a call is slow, so the script
    /// is not called again until this is cleared, for the next set or a tournament's next round.
    pub spent: RefCell<Option<Message>>,
    source: String,
    ast: AST,
    name: String,
    /// Those of our functions that it defines.
    defined: Vec<Function>,
    /// Those of our properties that it may read. No others are worked out.
    read: BTreeSet<&'static str>,
    game: PhantomData<G>,
}

impl<G: Scripted> Program<G> {
    /// With no `name`, it goes by the comment on its first line.
    pub fn compile(script: &str, name: Option<&str>) -> Result<Self, Message> {
        let source = starters::text(G::SPEC.choice.name, script).to_owned();
        let (engine, desk) = library::engine(games::properties::<G>());
        let name = name.or(starters::heading(&source)).map_or_else(
            || text!("The script"),
            |name| text!("The script {name}", name = quoted(name)),
        );
        let words: BTreeSet<&str> =
            source.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').collect();
        let read = games::properties::<G>().filter(|property| words.contains(property)).collect();
        let mut program = Self {
            engine,
            desk,
            spent: RefCell::default(),
            source: source.clone(),
            ast: AST::empty(),
            name,
            defined: Vec::new(),
            read,
            game: PhantomData,
        };
        program.ast = program.engine.compile(&source).map_err(|ParseError(why, at)| {
            let line = source.lines().nth(at.line().unwrap_or(1) - 1).unwrap_or_default();
            program.blame(at, &with_lookalike(&why.to_string(), line))
        })?;
        program.defined = program.entries()?;
        if let Some((place, cause)) = edits::first_lost(&program.ast) {
            return Err(program.blame(place, &cause));
        }
        Ok(program)
    }

    fn entries(&self) -> Result<Vec<Function>, Message> {
        let mut defined = Vec::new();
        for function in games::functions::<G>() {
            let takes = if function == SUSPECT { &["view", "seat"][..] } else { &["view"] };
            let namesakes = || self.ast.iter_fn_def().filter(|own| own.name == function);
            if let Some(own) = namesakes().find(|own| own.params.len() == takes.len()) {
                defined.push(Function {
                    name: function,
                    parameters: takes.len(),
                    place: own.body.start_position(),
                });
            } else if let Some(place) = namesakes().map(|own| own.body.start_position()).min() {
                return Err(self.blame(
                    place,
                    &text!(
                        "Write it as {form}",
                        form = format!("fn {function}({})", takes.join(", "))
                    ),
                ));
            }
        }
        if defined.iter().all(|function| function.name == START) {
            let names = games::functions::<G>()
                .filter(|name| *name != START)
                .collect::<Vec<_>>()
                .join(", ");
            return Err(self.blame(
                Position::START,
                &text!("It has no function that this game calls: {names}", names),
            ));
        }
        Ok(defined)
    }

    fn function(&self, name: &str) -> Option<&Function> {
        self.defined.iter().find(|function| function.name == name)
    }

    pub fn defines(&self, function: &str) -> bool {
        self.function(function).is_some()
    }

    /// Runs the lines outside any function, which leave their variables in `memory`.
    pub fn run_top_lines(&self, memory: &mut Scope<'static>) -> Outcome<Dynamic> {
        self.desk.count(|| self.engine.run_ast_with_scope(memory, &self.ast).map(Dynamic::from))
    }

    /// Calls `function`, which sees the variables in `memory` and adds none to them.
    pub fn call(
        &self,
        function: &str,
        memory: &mut Scope<'static>,
        arguments: Vec<Dynamic>,
    ) -> Outcome<Dynamic> {
        let options = CallFnOptions::new().eval_ast(false).rewind_scope(true);
        self.desk.count(|| {
            self.engine.call_fn_with_options(options, memory, &self.ast, function, arguments)
        })
    }

    /// Where a call to `function` passes a limit, given the `memory` and the `stream` that it
    /// began with.
    pub fn place_of_limit(
        &self,
        function: &str,
        memory: Scope<'static>,
        stream: Stream,
        arguments: Vec<Dynamic>,
    ) -> Option<Position> {
        let parameters = self.function(function)?.parameters;
        let definition = self
            .ast
            .iter_fn_def()
            .find(|own| own.name == function && own.params.len() == parameters)?;
        let body = self.engine.compile(locate::body_text(&self.source, definition)?).ok()?;
        let body = self.ast.clone_functions_only().merge(&body);
        let mut scope = memory;
        for (name, value) in definition.params.iter().zip(arguments) {
            scope.push_dynamic(name.clone(), value);
        }
        self.desk.stream.replace(stream);
        let outcome = self.desk.count(|| self.engine.run_ast_with_scope(&mut scope, &body));
        self.desk.printed.take();
        outcome.err().map(|error| error.position())
    }

    pub fn reads(&self, property: &str) -> bool {
        self.read.contains(property)
    }

    fn blame(&self, at: Position, cause: &str) -> Message {
        let cause: String = cause
            .trim_end_matches('.')
            .chars()
            .take(400)
            .map(|letter| if letter.is_control() { ' ' } else { letter })
            .collect();
        message!(
            "script-fault",
            "{script}, line {line}, column {column}: {cause}.",
            script = self.name,
            line = at.line().unwrap_or(1),
            column = at.position().unwrap_or(1),
            cause
        )
    }

    fn place_of(&self, function: &str) -> Position {
        self.function(function).map_or(Position::START, |function| function.place)
    }

    /// For what is wrong with a function's answer.
    pub fn blame_function(&self, function: &str, cause: &str) -> Message {
        self.blame(self.place_of(function), cause)
    }

    /// For an error in a call to `function`.
    pub fn explain(&self, function: &str, mut error: EvalAltResult) -> Message {
        let mut at = self.place_of(function);
        loop {
            at = error.take_position().or_else(at);
            match error {
                EvalAltResult::ErrorInFunctionCall(_, _, inner, _) => error = *inner,
                _ => break,
            }
        }
        let cause = match error {
            EvalAltResult::ErrorTooManyOperations(_) => text!(
                "It passed {most} operations in one call. A loop may have no end",
                most = words::count(limits::OPERATIONS)
            ),
            EvalAltResult::ErrorTerminated(..) => text!(
                "It passed {most} operations in one call, counting those inside functions such as \
                 map and sort",
                most = words::count(limits::ALL_OPERATIONS)
            ),
            EvalAltResult::ErrorStackOverflow(_) => {
                text!("Its calls go more than {most} deep", most = limits::CALLS)
            }
            EvalAltResult::ErrorDataTooLarge(..) => text!(
                "A value is too large. One holds at most {items} items, {depth} deep, and {text} \
                 bytes of text",
                items = words::count(limits::ITEMS as u64),
                depth = limits::DEPTH,
                text = words::count(limits::TEXT as u64)
            ),
            EvalAltResult::ErrorVariableNotFound(name, _) => text!(
                "There is no variable {name} here. A helper or a |…| function sees only what it \
                 is passed",
                name
            ),
            EvalAltResult::ErrorDotExpr(why, _) if why.starts_with("Unknown property") => text!(
                "There is no {name} there. The reference lists what there is",
                name = why.split('\'').nth(1).unwrap_or_default()
            ),
            EvalAltResult::ErrorRuntime(thrown, _) => thrown.to_string(),
            other => other.to_string(),
        };
        self.blame(at, &cause)
    }
}
