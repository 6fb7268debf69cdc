//! Names as people type them.

/// Lower case, with `-` for `_`.
pub fn normalise(name: &str) -> String {
    name.trim().to_lowercase().replace('_', "-")
}

/// The question to ask about an unknown name, if one that is known is much like it.
pub fn did_you_mean<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let name = normalise(&crate::text::printable(name));
    let scores =
        known.into_iter().map(|candidate| (strsim::jaro_winkler(&name, &normalise(candidate)), candidate));
    let (score, closest) = scores.max_by(|a, b| a.0.total_cmp(&b.0))?;
    (score > 0.8).then(|| format!("did you mean '{closest}'?"))
}

/// The remedy for an unknown name.
#[cfg(feature = "cli")]
pub fn remedy(name: &str, known: &[&str]) -> String {
    did_you_mean(name, known.iter().copied()).unwrap_or_else(|| format!("use one of {}", known.join(", ")))
}
