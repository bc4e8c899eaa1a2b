//! Building a script's values without knowing its language.

use std::fmt::Debug;

use crate::{Seat, Seats};

/// Makes the values of one scripting language.
///
/// An interpreter implements the required methods. A game needs only [`ValueBuilder::value`] and
/// [`ValueBuilder::per_seat`].
pub trait ValueBuilder: Sized + 'static {
    /// The language's own type for a value of any kind.
    type Value;

    /// The value that stands for nothing.
    fn nothing() -> Self::Value;

    /// The value `true` or `false`.
    fn boolean(value: bool) -> Self::Value;

    /// A whole number.
    fn integer(value: i64) -> Self::Value;

    /// A floating-point number.
    fn float(value: f64) -> Self::Value;

    /// A string.
    fn text(value: &str) -> Self::Value;

    /// An array, which a script indexes from 0.
    fn array(items: Vec<Self::Value>) -> Self::Value;

    /// A list with an item for each seat, which a script indexes by the seat's number, from 1.
    fn seat_list(items: Vec<Self::Value>) -> Self::Value;

    /// A record with these names and values, in this order.
    fn record(fields: Vec<(&'static str, Self::Value)>) -> Self::Value;

    /// Converts a Rust value for a script.
    #[inline]
    fn value(value: impl IntoValue<Self>) -> Self::Value {
        value.into_value()
    }

    /// A list that holds `item(seat)` for each of `seats`, which must be all the seats at the
    /// table.
    fn per_seat<T: IntoValue<Self>>(seats: Seats, item: impl Fn(Seat) -> T) -> Self::Value {
        Self::seat_list(seats.map(|seat| item(seat).into_value()).collect())
    }
}

/// A Rust value that can be given to a script.
pub trait IntoValue<B: ValueBuilder> {
    /// Converts this value with the builder `B`.
    fn into_value(self) -> B::Value;
}

/// The items of an iterator, which a script sees as an array.
pub struct Array<I>(pub I);

/// The named fields of a record that is being built, such as a move or an event.
pub struct Fields<B: ValueBuilder>(Vec<(&'static str, B::Value)>);

impl<B: ValueBuilder> Fields<B> {
    /// Moves and events seldom have more fields than this, so building one allocates only once.
    const USUAL_CAPACITY: usize = 7;

    /// Starts a record whose first field, `kind`, says what kind of move or event it is.
    #[inline]
    pub fn of_kind(kind: &'static str) -> Self {
        Self(Vec::with_capacity(Self::USUAL_CAPACITY)).with("kind", kind)
    }

    /// Adds a field after the others.
    #[inline]
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl IntoValue<B>) -> Self {
        self.0.push((name, value.into_value()));
        self
    }

    /// The name and value of each field, in the order in which they were added.
    pub fn as_slice(&self) -> &[(&'static str, B::Value)] {
        &self.0
    }
}

impl<B: ValueBuilder> IntoValue<B> for Fields<B> {
    fn into_value(self) -> B::Value {
        B::record(self.0)
    }
}

impl<B: ValueBuilder, I: IntoIterator<Item: IntoValue<B>>> IntoValue<B> for Array<I> {
    fn into_value(self) -> B::Value {
        B::array(self.0.into_iter().map(IntoValue::into_value).collect())
    }
}

impl<B: ValueBuilder, T: IntoValue<B>> IntoValue<B> for Option<T> {
    fn into_value(self) -> B::Value {
        self.map_or_else(B::nothing, IntoValue::into_value)
    }
}

/// Scripts number the seats from 1, as people do.
impl<B: ValueBuilder> IntoValue<B> for Seat {
    fn into_value(self) -> B::Value {
        B::integer(i64::from(self.0) + 1)
    }
}

impl<B: ValueBuilder> IntoValue<B> for Seats {
    fn into_value(self) -> B::Value {
        B::value(Array(self))
    }
}

impl<B: ValueBuilder> IntoValue<B> for &str {
    fn into_value(self) -> B::Value {
        B::text(self)
    }
}

impl<B: ValueBuilder> IntoValue<B> for String {
    fn into_value(self) -> B::Value {
        B::text(&self)
    }
}

/// Implements [`IntoValue`] for primitive types, with the method of the builder that takes them.
macro_rules! convert_with {
    ($method:ident: $($primitive:ty),+) => {
        $(impl<B: ValueBuilder> IntoValue<B> for $primitive {
            fn into_value(self) -> B::Value {
                B::$method(self.into())
            }
        })+
    };
}

convert_with!(boolean: bool);
convert_with!(integer: i8, i16, i32, i64, u8, u16, u32);
convert_with!(float: f32, f64);

/// The name of an enum's variant as scripts write it, without any data that the variant holds.
///
/// It is derived from the variant's `Debug` form, so renaming the variant breaks stored scripts.
///
/// ```
/// use turncoat_core::scripting::variant_name;
///
/// #[derive(Debug)]
/// enum Area {
///     CityHall,
/// }
///
/// assert_eq!(variant_name(Area::CityHall), "city_hall");
/// assert_eq!(variant_name(Some(3)), "some");
/// ```
pub fn variant_name(variant: impl Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        if letter.is_ascii_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
