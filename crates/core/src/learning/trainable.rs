//! How an agent opens its learner to training and to inspection.

use serde::{Deserialize, Serialize};

use super::learner::{Learner, UnexplainedDecision};
use super::q_table::State;
use crate::{text, why};

/// An agent that plays by a [`Learner`]. It returns itself from
/// [`Agent::trainable`](crate::Agent::trainable).
pub trait Trainable {
    /// Returns the agent's learner.
    fn learner(&mut self) -> &mut Learner;

    /// Unpacks one of the agent's states into a picture that people can read.
    fn sketch(&self, state: State) -> Sketch;
}

/// A state of a Q-table, drawn as a small grid. Its text is in the reader's language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    /// What is decided in the state.
    pub title: String,
    /// A legend that says how to read the grid. It may be empty.
    pub key: String,
    /// The cells of the grid, row by row.
    pub grid: Vec<Vec<Cell>>,
    /// The name of each of the state's actions.
    pub actions: Vec<String>,
}

/// A cell of a [`Sketch`], with its text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    /// The cell names a row or a column.
    Heading(String),
    /// The cell is neutral or empty.
    Plain(String),
    /// The cell holds evidence in a player's favour.
    Good(String),
    /// The cell holds evidence against a player.
    Bad(String),
}

/// Adds the values that `agent` has just chosen among to the reasons for its move.
pub(crate) fn explain(agent: &mut dyn Trainable) {
    let decisions = std::mem::take(&mut agent.learner().unexplained);
    for UnexplainedDecision { state, legal, action } in decisions {
        let sketch = agent.sketch(state);
        let table = agent.learner().table();
        let values = table.find(state).map(|row| *table.values(row)).unwrap_or_default();
        why!(
            "Of the actions open in this state, it takes “{action}”.",
            action = sketch.actions[action]
        );

        let headings = vec![text!("Action"), text!("Q-value"), text!("Times tried")];
        let mut rows = Vec::new();
        for (index, name) in sketch.actions.into_iter().enumerate() {
            if legal.contains(index) {
                let value = values.q[index].round();
                rows.push(vec![name, value.to_string(), values.visits[index].to_string()]);
            }
        }
        why::figures(sketch.title, headings, rows);
    }
}
