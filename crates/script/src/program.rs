//! A script that has been compiled and checked.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{AST, CallFnOptions, Dynamic, Engine, EvalAltResult, ParseError, Position, Scope};
use turncoat_classroom::starters;
use turncoat_core::scripting::Scriptable;
use turncoat_core::{Message, Stream, text};
use turncoat_lab::with_lookalike;

use crate::data::RhaiResult;
use crate::engine::{self, CallState, edits};
use crate::errors::ErrorReporter;
use crate::locate;
use crate::view::ViewBuilder;
use crate::vocabulary::{self, START, SUSPECT};

/// A function that a script defines for us to call.
struct EntryPoint {
    /// The function's name.
    name: &'static str,
    /// Where the function's body starts.
    position: Position,
}

/// A compiled script for the game `G`. All the seats that run the script share it.
pub struct Program<G: Scriptable> {
    /// The engine that compiled the script, and runs it.
    engine: Engine,
    /// The state of the call that the engine is running.
    pub call_state: Rc<CallState>,
    /// The text of the script.
    source: String,
    /// The script's syntax tree.
    ast: AST,
    /// The entry points that the script defines.
    entry_points: Vec<EntryPoint>,
    /// Builds as much of a view as the script can read.
    pub view_builder: ViewBuilder<G>,
    /// Words the script's errors.
    reporter: ErrorReporter,
    /// The error that has suspended the script, if one has.
    ///
    /// A call that passes the limit on total operations is slow. The script is therefore not called
    /// again until the next set, or until a tournament's next round.
    suspension: RefCell<Option<Message>>,
}

impl<G: Scriptable> Program<G> {
    /// Compiles `script`, which is either a text or the name of a starter.
    ///
    /// Errors call the script by `name`, or else by the comment on its first line.
    pub fn compile(script: &str, name: Option<&str>) -> Result<Self, Message> {
        let source = starters::position(script).map_or(script, |position| G::STARTERS[position]);
        let reporter = ErrorReporter::new(name.or(starters::heading(source)));
        let properties = vocabulary::properties::<G>();
        let call_state = Rc::new(CallState::new());
        let engine = engine::build(&properties, &call_state);

        let ast = parse(&engine, source, &reporter)?;
        let entry_points = find_entry_points::<G>(&ast, &reporter)?;
        refuse_lost_edits(&ast, &reporter)?;
        Ok(Self {
            engine,
            call_state,
            source: source.to_owned(),
            ast,
            entry_points,
            view_builder: ViewBuilder::new(source, &properties),
            reporter,
            suspension: RefCell::default(),
        })
    }

    /// Whether the script defines the entry point `function`.
    pub fn defines(&self, function: &str) -> bool {
        self.entry_points.iter().any(|entry_point| entry_point.name == function)
    }

    /// Runs the statements outside any function, which leave their variables in `globals`.
    pub fn run_top_level(&self, globals: &mut Scope<'static>) -> RhaiResult<()> {
        self.call_state.run(|| self.engine.run_ast_with_scope(globals, &self.ast))
    }

    /// Calls `function`, which can use the variables in `globals` but adds none to them.
    pub fn call(
        &self,
        function: &str,
        globals: &mut Scope<'static>,
        arguments: Vec<Dynamic>,
    ) -> RhaiResult<Dynamic> {
        let options = CallFnOptions::new().eval_ast(false).rewind_scope(true);
        self.call_state.run(|| {
            self.engine.call_fn_with_options(options, globals, &self.ast, function, arguments)
        })
    }

    /// Repeats a call that has passed a limit, to find where it did so. The `globals` and the
    /// `stream` must be as they were when that call began.
    pub fn locate_limit(
        &self,
        function: &str,
        mut globals: Scope<'static>,
        stream: Stream,
        arguments: Vec<Dynamic>,
    ) -> Option<Position> {
        let definition = self.ast.iter_fn_def().find(|definition| {
            definition.name == function && definition.params.len() == arguments.len()
        })?;
        let body = self.engine.compile(locate::body_text(&self.source, definition)?).ok()?;
        let body_with_helpers = self.ast.clone_functions_only().merge(&body);
        for (parameter, argument) in definition.params.iter().zip(arguments) {
            globals.push_dynamic(parameter.clone(), argument);
        }
        self.call_state.stream.replace(stream);
        let result = self
            .call_state
            .run(|| self.engine.run_ast_with_scope(&mut globals, &body_with_helpers));
        // The first call has already printed the same lines.
        self.call_state.printed.borrow_mut().clear();
        result.err().map(|error| error.position())
    }

    /// The error that has suspended the script, if one has.
    pub fn suspension(&self) -> Option<Message> {
        self.suspension.borrow().clone()
    }

    /// Lets a suspended script be called again.
    pub fn resume(&self) {
        self.suspension.replace(None);
    }

    /// Words the `error` of the latest call, which was to `function` or else to the top level. If
    /// that call passed the limit on total operations, this also suspends the script.
    pub fn report_failed_call(&self, function: Option<&str>, error: EvalAltResult) -> Message {
        let fallback = function.map_or(Position::START, |function| self.position_of(function));
        let message = self.reporter.runtime_error(error, fallback);
        if self.call_state.has_passed_total_operations() {
            self.suspension.replace(Some(message.clone()));
        }
        message
    }

    /// Words the error of an answer from `function` that can't be used.
    pub fn report_bad_answer(&self, function: &str, cause: &str) -> Message {
        self.reporter.at(self.position_of(function), cause)
    }

    /// Where the body of the entry point `function` starts.
    fn position_of(&self, function: &str) -> Position {
        let found = self.entry_points.iter().find(|entry_point| entry_point.name == function);
        found.map_or(Position::START, |entry_point| entry_point.position)
    }
}

/// Parses `source`. An error points out any character on its line that only looks like a plain one.
fn parse(engine: &Engine, source: &str, reporter: &ErrorReporter) -> Result<AST, Message> {
    engine.compile(source).map_err(|ParseError(cause, position)| {
        let line = source.lines().nth(position.line().unwrap_or(1) - 1).unwrap_or_default();
        reporter.at(position, &with_lookalike(&cause.to_string(), line))
    })
}

/// Lists the entry points that a script defines, and fails if none of them could affect a game.
fn find_entry_points<G: Scriptable>(
    ast: &AST,
    reporter: &ErrorReporter,
) -> Result<Vec<EntryPoint>, Message> {
    let mut defined = Vec::new();
    for name in vocabulary::entry_points::<G>() {
        if let Some(entry_point) = find_entry_point(ast, name, reporter)? {
            defined.push(entry_point);
        }
    }
    if defined.iter().all(|entry_point| entry_point.name == START) {
        let names: Vec<&str> =
            vocabulary::entry_points::<G>().filter(|name| *name != START).collect();
        let cause =
            text!("It has no function that this game calls: {names}", names = names.join(", "));
        return Err(reporter.at(Position::START, &cause));
    }
    Ok(defined)
}

/// Finds the entry point `name`, and fails if the script defines it only with the wrong parameters.
fn find_entry_point(
    ast: &AST,
    name: &'static str,
    reporter: &ErrorReporter,
) -> Result<Option<EntryPoint>, Message> {
    let parameters: &[&str] = if name == SUSPECT { &["view", "seat"] } else { &["view"] };
    let overloads = || ast.iter_fn_def().filter(|function| function.name == name);
    if let Some(function) = overloads().find(|function| function.params.len() == parameters.len()) {
        return Ok(Some(EntryPoint { name, position: function.body.start_position() }));
    }
    if let Some(position) = overloads().map(|function| function.body.start_position()).min() {
        let form = format!("fn {name}({})", parameters.join(", "));
        return Err(reporter.at(position, &text!("Write it as {form}", form)));
    }
    Ok(None)
}

/// Fails if the script has a call that looks as if it edits the view, but would not.
fn refuse_lost_edits(ast: &AST, reporter: &ErrorReporter) -> Result<(), Message> {
    let Some(edit) = edits::first_lost_edit(ast) else {
        return Ok(());
    };
    let cause = text!(
        "{name}(view.…) changes nothing. Copy the list first, as in let list = view.others, and \
         then use list.{name}(…)",
        name = edit.function
    );
    Err(reporter.at(edit.position, &cause))
}
