//! A script, read and checked; and the wording of what goes wrong in it.

use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::rc::Rc;

use rhai::{AST, Engine, EvalAltResult, ParseError, Position};
use turncoat_classroom::starters;
use turncoat_core::{Message, message, text};
use turncoat_lab::{quoted, words};

use crate::games::{self, START, SUSPECT, Scripted};
use crate::library::{self, Desk};
use crate::limits;

pub struct Program<G> {
    pub engine: Engine,
    pub desk: Rc<Desk>,
    pub ast: AST,
    name: String,
    source: String,
    /// Those of our functions that it defines.
    defined: Vec<&'static str>,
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
            ast: AST::empty(),
            name,
            source,
            defined: Vec::new(),
            read,
            game: PhantomData,
        };
        program.ast = program
            .engine
            .compile(&program.source)
            .map_err(|ParseError(why, at)| program.blame(at, &why.to_string()))?;
        program.defined = program.entries()?;
        Ok(program)
    }

    fn entries(&self) -> Result<Vec<&'static str>, Message> {
        let mut defined = Vec::new();
        for function in games::functions::<G>() {
            let takes = if function == SUSPECT { &["view", "seat"][..] } else { &["view"] };
            let counts: Vec<usize> = self
                .ast
                .iter_functions()
                .filter(|own| own.name == function)
                .map(|own| own.params.len())
                .collect();
            if counts.contains(&takes.len()) {
                defined.push(function);
            } else if !counts.is_empty() {
                return Err(self.blame_function(
                    function,
                    &text!(
                        "Write it as {form}",
                        form = format!("fn {function}({})", takes.join(", "))
                    ),
                ));
            }
        }
        if defined.iter().all(|function| *function == START) {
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

    pub fn defines(&self, function: &str) -> bool {
        self.defined.contains(&function)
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

    /// Where `function` is defined. Rhai keeps no place for that.
    fn place_of(&self, function: &str) -> Position {
        let defines = |line: &str| {
            line.split("fn ")
                .skip(1)
                .any(|rest| rest.split('(').next().map(str::trim) == Some(function))
        };
        Position::new(self.source.lines().position(defines).map_or(1, |at| at as u16 + 1), 1)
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
            EvalAltResult::ErrorStackOverflow(_) => {
                text!("Its calls go more than {most} deep", most = limits::CALLS)
            }
            EvalAltResult::ErrorDataTooLarge(..) => text!(
                "A value is too large. One holds at most {items} items, {depth} deep, and {text} bytes of text",
                items = words::count(limits::ITEMS as u64),
                depth = limits::DEPTH,
                text = words::count(limits::TEXT as u64)
            ),
            EvalAltResult::ErrorVariableNotFound(name, _) => text!(
                "There is no variable {name} here. A helper or a |…| function sees only what it is passed",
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
