//! Addresses for a class to type from the screen.

/// The most characters from the `#` on that a class is asked to type.
const MOST_TYPED_CHARS: usize = 80;

/// The site's `address` without its scheme, which a browser supplies.
pub fn site_to_type(address: &str) -> &str {
    address.split_once("://").map_or(address, |(_scheme, rest)| rest)
}

/// An experiment's `link` without the check code and the version, which a typed link does not need.
/// There is none if it would still be long, or would have escapes in it.
pub fn link_to_type(link: &str) -> Option<String> {
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let is_setting = |pair: &&str| {
        pair.split_once('=').is_some_and(|(key, _value)| key != "check" && key != "v")
    };
    let settings: Vec<&str> = query.split('&').filter(is_setting).collect();
    let short = if settings.is_empty() {
        path.to_owned()
    } else {
        format!("{path}?{}", settings.join("&"))
    };
    (short.len() <= MOST_TYPED_CHARS && !short.contains('%')).then_some(short)
}

#[cfg(test)]
#[allow(clippy::unwrap_used)]
mod tests {
    use turncoat_lab::link;

    use super::{link_to_type, site_to_type};

    #[test]
    fn a_typed_link_is_short_and_opens_the_same_experiment() {
        for typed in ["#/experiment/raiders-rules", "#/experiment/raiders-rules?seed=7"] {
            let experiment = link::open(typed).unwrap();
            assert_eq!(link_to_type(&link::write(&experiment)).as_deref(), Some(typed));
        }
        assert_eq!(site_to_type("https://example.org/class/"), "example.org/class/");
    }

    #[test]
    fn a_long_or_escaped_link_is_not_for_typing() {
        assert_eq!(link_to_type("#/experiment/custom?title=Two%20seers"), None);
        assert_eq!(link_to_type(&format!("#/experiment/custom?{}", "seed=1&".repeat(20))), None);
    }
}
