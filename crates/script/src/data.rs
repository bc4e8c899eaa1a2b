//! What a script is handed. It is all copied from one seat's view, so changing it changes no game.

use std::fmt::{self, Debug};
use std::rc::Rc;

use rhai::{Dynamic, EvalAltResult, Map};
use turncoat_core::{Seat, Seats, text};

/// Named values: the view, a move, an event.
#[derive(Clone)]
pub struct Record {
    pub parts: Rc<Parts>,
    /// Whether the script has changed it, after which its parts count towards the limits.
    pub edited: bool,
}

pub type Parts = Vec<(&'static str, Dynamic)>;

/// The [`Parts`] of a move or an event.
macro_rules! parts {
    ($kind:expr $(, $name:ident: $value:expr)*) => {
        vec![("kind", rhai::Dynamic::from($kind)) $(, (stringify!($name), $crate::data::Datum::datum($value)))*]
    };
}
pub(crate) use parts;

impl Record {
    /// `()` if this one has no such part.
    pub fn get(&self, name: &str) -> Dynamic {
        self.parts
            .iter()
            .find(|(known, _)| *known == name)
            .map_or(Dynamic::UNIT, |(_, value)| value.clone())
    }

    pub fn to_map(&self) -> Map {
        self.parts.iter().map(|(name, value)| ((*name).into(), value.clone())).collect()
    }
}

/// A value for each seat, from 1; or the events, from 0, which may be more than an array holds.
#[derive(Clone)]
pub struct List {
    pub first: i64,
    pub items: Rc<Vec<Dynamic>>,
    /// Whether the script has changed it, after which its items count towards the limits.
    pub edited: bool,
}

impl List {
    pub fn new(first: i64, items: Rc<Vec<Dynamic>>) -> Self {
        Self { first, items, edited: false }
    }

    pub fn get(&self, at: i64) -> Result<Dynamic, Box<EvalAltResult>> {
        Ok(self.items[self.place(at)?].clone())
    }

    /// The index in `items` of what a script calls `[at]`.
    pub fn place(&self, at: i64) -> Result<usize, Box<EvalAltResult>> {
        let place = usize::try_from(at.saturating_sub(self.first)).ok();
        place.filter(|&place| place < self.items.len()).ok_or_else(|| {
            text!(
                "There is no [{at}] here: it goes from {first} to {last}",
                at,
                first = self.first,
                last = self.first + self.items.len() as i64 - 1
            )
            .into()
        })
    }
}

impl IntoIterator for List {
    type Item = Dynamic;
    type IntoIter = Box<dyn Iterator<Item = Dynamic>>;

    fn into_iter(self) -> Self::IntoIter {
        Box::new((0..self.items.len()).map(move |at| self.items[at].clone()))
    }
}

/// A value as a script would write it, cut short where it is long.
pub struct Written<'a>(pub &'a Dynamic);

impl fmt::Display for Written<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST: usize = 18;
        let listed = |items: &[Dynamic]| {
            let shown = items.iter().take(MOST).map(|item| Written(item).to_string());
            shown.chain((items.len() > MOST).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ")
        };
        let named = |(name, value): (&str, &Dynamic)| format!("{name}: {}", Written(value));
        if let Some(record) = self.0.read_lock::<Record>() {
            write!(
                out,
                "#{{{}}}",
                record
                    .parts
                    .iter()
                    .map(|(name, value)| named((name, value)))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        } else if let Some(map) = self.0.read_lock::<Map>() {
            write!(
                out,
                "#{{{}}}",
                map.iter()
                    .take(MOST)
                    .map(|(name, value)| named((name, value)))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        } else if let Some(list) = self.0.read_lock::<List>() {
            write!(out, "[{}]", listed(&list.items))
        } else if let Some(array) = self.0.read_lock::<rhai::Array>() {
            write!(out, "[{}]", listed(&array))
        } else {
            Debug::fmt(self.0, out)
        }
    }
}

/// Something that a script can be given.
pub trait Datum {
    fn datum(self) -> Dynamic;
}

macro_rules! data {
    ($($kind:ty: $make:expr;)+) => {
        $(impl Datum for $kind {
            fn datum(self) -> Dynamic {
                let make: fn($kind) -> Dynamic = $make;
                make(self)
            }
        })+
    };
}

data! {
    bool: Dynamic::from;
    &'static str: Dynamic::from;
    String: Dynamic::from;
    i8: |number| i64::from(number).into();
    u8: |number| i64::from(number).into();
    u32: |number| i64::from(number).into();
    f32: |number| f64::from(number).into();
    Seat: |seat| (seat.0 + 1).datum();
    Seats: array;
    Parts: |parts| Dynamic::from(Record { parts: Rc::new(parts), edited: false });
    Dynamic: |value| value;
}

impl<T: Datum> Datum for Option<T> {
    fn datum(self) -> Dynamic {
        self.map_or(Dynamic::UNIT, Datum::datum)
    }
}

pub fn array<T: Datum>(items: impl IntoIterator<Item = T>) -> Dynamic {
    Dynamic::from_array(items.into_iter().map(Datum::datum).collect())
}

pub fn by_seat<T: Datum>(seats: Seats, each: impl Fn(Seat) -> T) -> Dynamic {
    Dynamic::from(List::new(1, Rc::new(seats.map(|seat| each(seat).datum()).collect())))
}

/// A plain variant's name as scripts write it: `HolyGrail` is `holy_grail`.
pub fn word(variant: impl Debug) -> String {
    let mut word = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        word.extend((letter.is_ascii_uppercase() && !word.is_empty()).then_some('_'));
        word.push(letter.to_ascii_lowercase());
    }
    word
}
