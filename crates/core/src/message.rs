//! Sentences for people, kept as wording and arguments so that they can be translated.

use std::fmt;

use crate::tr;

/// An error or a finding. Build one with [`message!`](crate::message!).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// Names the sentence, for programs.
    pub key: &'static str,
    /// The English wording, with `{name}` where an argument goes.
    pub english: &'static str,
    /// Each argument's name and text.
    pub args: Vec<(&'static str, String)>,
}

impl Message {
    /// What [`message!`](crate::message!) calls. Out of line, since there are hundreds of them.
    #[inline(never)]
    pub fn new(
        key: &'static str,
        english: &'static str,
        args: &[(&'static str, &dyn fmt::Display)],
    ) -> Self {
        Self {
            key,
            english,
            args: args.iter().map(|&(name, value)| (name, value.to_string())).collect(),
        }
    }
}

impl Message {
    /// With a note for programs, such as where a fault lies. The wording need not show it.
    #[must_use]
    pub fn noting(mut self, name: &'static str, value: impl ToString) -> Self {
        self.args.push((name, value.to_string()));
        self
    }

    /// The argument or note `name`, if it is a whole number.
    pub fn number(&self, name: &str) -> Option<u64> {
        self.args.iter().find(|(arg, _)| *arg == name)?.1.parse().ok()
    }
}

impl fmt::Display for Message {
    /// One pass over the wording, so that braces in a user's text stay text.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wording = tr(self.english);
        let mut rest = wording.as_str();
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, tail)) = after.split_once('}')
            && let Some((_, text)) = self.args.iter().find(|(arg, _)| *arg == name)
        {
            out.write_str(before)?;
            out.write_str(text)?;
            rest = tail;
        }
        out.write_str(rest)
    }
}

impl std::error::Error for Message {}

/// Builds a [`Message`] from a key, its English wording and its arguments.
///
/// ```
/// let seats = 5;
/// let message = turncoat_core::message!("full", "{who}: {seats} seats.", who = "{seats}", seats);
/// assert_eq!(message.to_string(), "{seats}: 5 seats.");
/// ```
#[macro_export]
macro_rules! message {
    ($key:literal, $english:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // Never run: it has the compiler match the wording's names with the arguments.
        let _ = || { let _ = format_args!($english $(, $name = "")*); };
        $crate::Message::new($key, $english, &[$((stringify!($name), &$crate::message!(@arg $name $($value)?))),*])
    }};
    (@arg $name:ident) => { $name };
    (@arg $name:ident $value:expr) => { $value };
}

/// Words for people, as a `String`: a [`message!`](crate::message!) that nothing needs a key for.
#[macro_export]
macro_rules! text {
    ($english:literal $(,)?) => { $crate::tr($english) };
    ($english:literal $($args:tt)*) => {
        $crate::message!("", $english $($args)*).to_string()
    };
}
