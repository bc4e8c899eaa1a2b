//! The values that a script is given.
//!
//! They are all copied from one seat's view, so a script that changes one changes no game.

use std::rc::Rc;

use rhai::{Dynamic, EvalAltResult, Map};
use turncoat_core::scripting::ValueBuilder;
use turncoat_core::text;

/// The result of anything that runs inside Rhai.
pub type RhaiResult<T> = Result<T, Box<EvalAltResult>>;

/// The name and the value of one field of a [`Record`].
pub type Field = (&'static str, Dynamic);

/// A value with named fields, such as the view, a move or an event.
///
/// Rhai copies a value whenever it passes one, so the copies share their fields until one is
/// edited.
#[derive(Clone)]
pub struct Record {
    /// The fields, in the order in which they are printed.
    pub fields: Rc<Vec<Field>>,
    /// Whether the script has changed the record. Only then do its fields count towards the limits.
    pub edited: bool,
}

impl Record {
    /// The value of the field `name`, or `()` if this record has no such field.
    pub fn get(&self, name: &str) -> Dynamic {
        match self.position_of(name) {
            Some(position) => self.fields[position].1.clone(),
            None => Dynamic::UNIT,
        }
    }

    /// The position of the field `name` among the fields.
    pub fn position_of(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|(field_name, _)| *field_name == name)
    }

    /// Copies the fields into one of Rhai's own maps.
    pub fn to_map(&self) -> Map {
        self.fields.iter().map(|(name, value)| ((*name).into(), value.clone())).collect()
    }
}

/// A list that can do what Rhai's arrays can't: start at the index 1, as the seats do, or hold more
/// items than the limit, as the events of a long game do.
#[derive(Clone)]
pub struct List {
    /// The index by which a script reads the first item.
    first_index: i64,
    /// The items, which copies of the list share until one is edited.
    pub items: Rc<Vec<Dynamic>>,
    /// Whether the script has changed the list. Only then do its items count towards the limits.
    pub edited: bool,
}

impl List {
    /// A list whose first item a script reads as `list[first_index]`.
    pub fn starting_at(first_index: i64, items: Rc<Vec<Dynamic>>) -> Self {
        Self { first_index, items, edited: false }
    }

    /// The item that a script reads as `list[index]`.
    pub fn get(&self, index: i64) -> RhaiResult<Dynamic> {
        Ok(self.items[self.position_of(index)?].clone())
    }

    /// The position among the items of what a script reads as `list[index]`.
    pub fn position_of(&self, index: i64) -> RhaiResult<usize> {
        match usize::try_from(index.saturating_sub(self.first_index)) {
            Ok(position) if position < self.items.len() => Ok(position),
            _ => Err(text!(
                "There is no [{at}] here: it goes from {first} to {last}",
                at = index,
                first = self.first_index,
                last = self.first_index + self.items.len() as i64 - 1
            )
            .into()),
        }
    }
}

impl IntoIterator for List {
    type Item = Dynamic;
    type IntoIter = Box<dyn Iterator<Item = Dynamic>>;

    fn into_iter(self) -> Self::IntoIter {
        Box::new((0..self.items.len()).map(move |position| self.items[position].clone()))
    }
}

/// Builds Rhai's values on behalf of a game.
pub struct RhaiBuilder;

impl ValueBuilder for RhaiBuilder {
    type Value = Dynamic;

    fn nothing() -> Dynamic {
        Dynamic::UNIT
    }

    fn boolean(value: bool) -> Dynamic {
        Dynamic::from_bool(value)
    }

    fn integer(value: i64) -> Dynamic {
        Dynamic::from_int(value)
    }

    fn float(value: f64) -> Dynamic {
        Dynamic::from_float(value)
    }

    fn text(value: &str) -> Dynamic {
        value.into()
    }

    fn array(items: Vec<Dynamic>) -> Dynamic {
        Dynamic::from_array(items)
    }

    fn seat_list(items: Vec<Dynamic>) -> Dynamic {
        Dynamic::from(List::starting_at(1, Rc::new(items)))
    }

    fn record(fields: Vec<Field>) -> Dynamic {
        Dynamic::from(Record { fields: Rc::new(fields), edited: false })
    }
}
