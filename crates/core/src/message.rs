//! Sentences for people, kept as a wording and its arguments so that they can be translated.

use std::error::Error;
use std::fmt;

use crate::tr;

/// An error or a finding, which is displayed in the reader's language.
///
/// Build one with [`message!`](crate::message!).
#[derive(Clone, PartialEq, Eq)]
pub struct Message {
    /// A short name by which a program can recognise the message.
    pub key: &'static str,
    /// The English wording, with `{name}` where an argument goes.
    pub english: &'static str,
    /// The name and the text of each argument.
    pub args: Vec<(&'static str, String)>,
}

impl Message {
    /// Creates a message. Prefer [`message!`](crate::message!), which checks at compile time that
    /// the arguments match the wording.
    // Hot loops build messages on their error paths, where inlining this would only slow the rest.
    #[inline(never)]
    pub fn new(
        key: &'static str,
        english: &'static str,
        args: &[(&'static str, &dyn fmt::Display)],
    ) -> Self {
        let args = args.iter().map(|&(name, value)| (name, value.to_string())).collect();
        Self { key, english, args }
    }

    /// Adds an argument for programs to read, such as the line on which an error lies. The wording
    /// does not have to show it.
    #[must_use]
    pub fn noting(mut self, name: &'static str, value: impl ToString) -> Self {
        self.args.push((name, value.to_string()));
        self
    }

    /// Returns the argument `name`, if there is one and it is a whole number.
    pub fn number(&self, name: &str) -> Option<u64> {
        self.argument(name)?.parse().ok()
    }

    /// Returns the text of the first argument that has this name.
    fn argument(&self, name: &str) -> Option<&str> {
        let (_, text) = self.args.iter().find(|(argument, _)| *argument == name)?;
        Some(text)
    }
}

impl fmt::Display for Message {
    /// Translates the wording and fills in its arguments. It makes a single pass, so braces inside
    /// an argument are never taken for another argument.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wording = tr(self.english);
        let mut rest = wording.as_str();
        while let Some((before, from_name)) = rest.split_once('{')
            && let Some((name, after)) = from_name.split_once('}')
            && let Some(text) = self.argument(name)
        {
            formatter.write_str(before)?;
            formatter.write_str(text)?;
            rest = after;
        }
        formatter.write_str(rest)
    }
}

/// Shows the same sentence as `Display` does, because this is what a `main` that fails prints.
impl fmt::Debug for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl Error for Message {}

/// Builds a [`Message`] from a key, an English wording and its arguments.
///
/// An argument is written `name = value`, or just `name` for a variable of that name.
///
/// ```
/// use turncoat_core::message;
///
/// let seats = 5;
/// let error = message!("too-many", "{game} has only {seats} seats.", game = "Duel", seats);
/// assert_eq!(error.to_string(), "Duel has only 5 seats.");
/// assert_eq!(error.number("seats"), Some(5));
///
/// // Braces in an argument stay as they are.
/// let error = message!("too-many", "{game} has only {seats} seats.", game = "{seats}", seats);
/// assert_eq!(error.to_string(), "{seats} has only 5 seats.");
/// ```
#[macro_export]
macro_rules! message {
    ($key:literal, $english:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // This closure never runs. It makes the compiler match the wording with the arguments.
        let _ = || { let _ = format_args!($english $(, $name = "")*); };
        $crate::Message::new(
            $key,
            $english,
            &[$((stringify!($name), &$crate::message!(@arg $name $($value)?))),*],
        )
    }};
    (@arg $name:ident) => { $name };
    (@arg $name:ident $value:expr) => { $value };
}

/// Builds a `String` in the reader's language. It is [`message!`](crate::message!) without a key.
///
/// ```
/// assert_eq!(turncoat_core::text!("Day {day}", day = 2), "Day 2");
/// ```
#[macro_export]
macro_rules! text {
    ($english:literal $(,)?) => { $crate::tr($english) };
    ($english:literal $($args:tt)*) => {
        $crate::message!("", $english $($args)*).to_string()
    };
}
