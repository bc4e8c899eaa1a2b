//! Builds the `view` that a script is given.

use std::collections::BTreeSet;
use std::rc::Rc;

use rhai::Dynamic;
use turncoat_core::scripting::{Array, Scriptable, ValueBuilder, ViewField, role_name};
use turncoat_core::{Belief, Role, Seat, Seats};

use crate::data::{Field, List, RhaiBuilder};

/// What a seat has seen in the present set, apart from what the game's own view holds.
#[derive(Default)]
pub struct History {
    /// The number of the present game in its set, from 1.
    pub game_number: u32,
    /// The events of the present game. They are kept only for a script that reads them.
    pub events: Rc<Vec<Dynamic>>,
    /// Whether the seat won the last game, if there was one.
    pub last_won: Option<bool>,
    /// A list of each seat's role in the last game, or `()` if none was shown.
    pub last_roles: Dynamic,
}

/// Builds the views for one script. It works out only the fields that the script's text mentions.
pub struct ViewBuilder<G: Scriptable> {
    /// The properties whose names appear in the script.
    mentioned: BTreeSet<&'static str>,
    /// Those of the game's own fields that the script mentions.
    game_fields: Vec<ViewField<G, RhaiBuilder>>,
}

impl<G: Scriptable> ViewBuilder<G> {
    /// A builder for the script with this `source`, in a game that has these `properties`.
    pub fn new(source: &str, properties: &[&'static str]) -> Self {
        let is_separator = |letter: char| !letter.is_ascii_alphanumeric() && letter != '_';
        let words: BTreeSet<&str> = source.split(is_separator).collect();
        let mentioned = properties.iter().copied().filter(|name| words.contains(name)).collect();
        let mut game_fields = G::view_fields();
        game_fields.retain(|field| words.contains(field.name));
        Self { mentioned, game_fields }
    }

    /// Whether the script may read the property `name`.
    pub fn reads(&self, name: &str) -> bool {
        self.mentioned.contains(name)
    }

    /// Whether the script may read its estimator's belief, which can be slow to work out.
    pub fn reads_belief(&self) -> bool {
        self.reads("suspicion") || self.reads("belief")
    }

    /// Builds the script's copy of `view`. The `advice` is the move that the built-in agent would
    /// make.
    pub fn build(
        &self,
        view: G::View<'_>,
        history: &History,
        belief: Option<&Belief<G::Role>>,
        advice: Option<G::Move>,
    ) -> Dynamic {
        let role = G::own_role(view);
        let seats = G::all_seats(view);
        let move_fields = |choice| G::move_fields::<RhaiBuilder>(view, choice);
        let moves = || G::script_moves(view).into_iter().map(move_fields);

        let mut fields: Vec<Field> = Vec::new();
        let mut add = |name: &'static str, value: &dyn Fn() -> Dynamic| {
            if self.reads(name) {
                fields.push((name, value()));
            }
        };
        add("me", &|| RhaiBuilder::value(G::own_seat(view)));
        add("role", &|| RhaiBuilder::value(role_name::<G>(role)));
        add("side", &|| RhaiBuilder::value(G::SPEC.sides[role.side()].name));
        add("seats", &|| RhaiBuilder::value(seats));
        add("decision", &|| RhaiBuilder::value(G::decision_name(view)));
        add("moves", &|| RhaiBuilder::value(Array(moves())));
        add("advice", &|| RhaiBuilder::value(advice.map(move_fields)));
        add("events", &|| Dynamic::from(List::starting_at(0, Rc::clone(&history.events))));
        add("game", &|| RhaiBuilder::value(history.game_number));
        add("last_won", &|| RhaiBuilder::value(history.last_won));
        add("last_roles", &|| history.last_roles.clone());
        if let Some(belief) = belief {
            add("suspicion", &|| suspicion(belief, seats, role.side()));
            add("belief", &|| role_chances::<G>(belief, seats));
        }
        for field in &self.game_fields {
            fields.push((field.name, (field.read)(view)));
        }
        RhaiBuilder::record(fields)
    }
}

/// For each seat, the chance that it is not on `own_side`.
fn suspicion<R: Role>(belief: &Belief<R>, seats: Seats, own_side: usize) -> Dynamic {
    RhaiBuilder::per_seat(seats, |seat| (1.0 - belief.side_chance(seat, own_side)).clamp(0.0, 1.0))
}

/// For each seat, a record with its chance of each role.
fn role_chances<G: Scriptable>(belief: &Belief<G::Role>, seats: Seats) -> Dynamic {
    let record = |seat: Seat| {
        let field = |&role| (role_name::<G>(role), RhaiBuilder::value(belief.chance(seat, role)));
        RhaiBuilder::record(G::Role::ALL.iter().map(field).collect())
    };
    RhaiBuilder::seat_list(seats.map(record).collect())
}
