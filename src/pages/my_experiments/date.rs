//! The dates on which experiments are saved, which are kept in seconds since 1970.

use js_sys::Intl::DateTimeFormat;
use js_sys::{Array, Date, Object, Reflect};

use crate::browser::root_attribute;

/// The present time.
pub fn now() -> u64 {
    (Date::now() / 1000.0) as u64
}

/// The day of `time` as the reader writes it, or `None` if no calendar reaches so far.
pub fn in_words(time: u64) -> Option<String> {
    let date = Date::new(&(time as f64 * 1000.0).into());
    if date.get_time().is_nan() {
        return None;
    }
    let options = Object::new();
    Reflect::set(&options, &"dateStyle".into(), &"long".into()).ok()?;
    Some(date.to_locale_date_string(&locale(), &options).into())
}

/// The browser's own locale if it is of the page's language, as `en-GB` is, and else that language.
fn locale() -> String {
    let language = root_attribute("lang");
    let defaults = DateTimeFormat::new(&Array::new(), &Object::new()).resolved_options();
    let own = Reflect::get(&defaults, &"locale".into()).ok().and_then(|own| own.as_string());
    own.filter(|own| own.starts_with(&language)).unwrap_or(language)
}
