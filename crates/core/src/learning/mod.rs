//! Tabular Q-learning. It knows no game: a state is a number, and an action one of eight.

mod explore;
pub mod settings;
mod table;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::setting::Scope;
use crate::{Stream, text, why};
use explore::Exploration;
pub use table::{ACTIONS, State, Table, Values};

/// The reward for a win; a loss earns 0.
pub const WIN: f64 = 100.0;

/// How a value moves towards what followed it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Update {
    /// The step, α; or its floor, if it `averages`.
    pub least_step: f64,
    /// Whether the step is 1 ÷ visits, which makes a value the mean of its targets.
    pub averages: bool,
    /// If set, a decision's target is this times the next one's best value, and only the last gets
    /// the reward. Otherwise every decision does.
    pub discount: Option<f64>,
}

/// A table, and the rules by which it is explored and updated.
#[derive(Clone, Debug)]
pub struct Learner {
    table: Table,
    /// Played in place of its own, and shared with every other seat that plays it.
    adopted: Option<Arc<Table>>,
    exploration: Exploration,
    update: Update,
    frozen: bool,
    /// This game's decisions: each one's row and action.
    episode: Vec<(usize, usize)>,
    /// The states, open actions and choices of a move that is being explained.
    consulted: Vec<(State, u8, usize)>,
}

impl Learner {
    /// A learner with an empty table, by a seat's [`settings`].
    pub fn new(settings: &Scope<'_>, update: Update) -> Self {
        let table = Table::new(settings.whole(&settings::MAX_STATES) as usize);
        Self {
            table,
            adopted: None,
            exploration: Exploration::read(settings),
            update,
            frozen: false,
            episode: Vec::new(),
            consulted: Vec::new(),
        }
    }

    /// One of the actions whose bits are set in `open`. A state that the table lacks, and can't or
    /// mustn't add, gets one at random.
    pub fn choose(&mut self, state: State, open: u8, stream: &mut Stream) -> usize {
        let row =
            if self.frozen { self.table().find(state) } else { self.table.find_or_add(state) };
        let Some(row) = row else {
            why!("Its table has no such state, so it acts at random.");
            return explore::any(open, stream);
        };
        let action =
            self.exploration.choose(&self.table().rows()[row].1, open, self.frozen, stream);
        if !self.frozen {
            self.episode.push((row, action));
        }
        if why::is_asked() {
            self.consulted.push((state, open, action));
        }
        action
    }

    /// Ends a game, updating each of its decisions in order.
    pub fn reward(&mut self, won: bool) {
        let reward = if won { WIN } else { 0.0 };
        for (at, &(row, action)) in self.episode.iter().enumerate() {
            let target = match self.update.discount.zip(self.episode.get(at + 1)) {
                Some((discount, &(next, _))) => {
                    discount * self.table.rows()[next].1.q.into_iter().fold(0.0, f64::max)
                }
                None => reward,
            };
            let values = self.table.values_mut(row);
            values.visits[action] = values.visits[action].saturating_add(1);
            let mean_step =
                if self.update.averages { 1.0 / f64::from(values.visits[action]) } else { 0.0 };
            values.q[action] += mean_step.max(self.update.least_step) * (target - values.q[action]);
        }
        self.episode.clear();
    }

    /// Stops exploring and updating: from now on it plays its best.
    pub fn freeze(&mut self) {
        self.frozen = true;
    }

    /// Takes over a table that was trained before, frozen.
    pub fn adopt(&mut self, table: Arc<Table>) {
        (self.adopted, self.frozen) = (Some(table), true);
    }

    /// What it has learned.
    pub fn table(&self) -> &Table {
        self.adopted.as_deref().unwrap_or(&self.table)
    }
}

/// An agent that plays by a [`Learner`].
pub trait Trainable {
    /// Its learner.
    fn learner(&mut self) -> &mut Learner;

    /// One of its states, for people to read.
    fn sketch(&self, state: State) -> Sketch;
}

/// Gives the values that `agent` has just chosen among.
pub(crate) fn explain(agent: &mut dyn Trainable) {
    for (state, open, action) in std::mem::take(&mut agent.learner().consulted) {
        let (sketch, table) = (agent.sketch(state), agent.learner().table());
        let values = table.find(state).map(|row| table.rows()[row].1).unwrap_or_default();
        why!(
            "Of the actions open in this state, it takes “{action}”.",
            action = sketch.actions[action]
        );
        let rows = sketch.actions.iter().enumerate().filter(|(at, _)| open >> at & 1 == 1);
        let rows = rows.map(|(at, name)| {
            vec![name.clone(), values.q[at].round().to_string(), values.visits[at].to_string()]
        });
        why::figures(
            sketch.title,
            vec![text!("Action"), text!("Q-value"), text!("Times tried")],
            rows,
        );
    }
}

/// A state drawn as a small grid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    /// What is being decided.
    pub title: String,
    /// How to read the grid; may be empty.
    pub key: String,
    /// The state, row by row.
    pub grid: Vec<Vec<Cell>>,
    /// The names of its actions.
    pub actions: Vec<String>,
}

/// A cell of a [`Sketch`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    /// Names a row or a column.
    Heading(String),
    /// Neutral, or empty.
    Plain(String),
    /// Speaks for someone.
    Good(String),
    /// Speaks against someone.
    Bad(String),
}
