//! Sequences in YAML, as ESPHome has them: a dash and a number on each line.

use super::list::{Item, List};

/// Each run of such lines, named by the key above it.
pub fn lists(source: &str) -> Vec<List<'_>> {
    let mut lists: Vec<List> = Vec::new();
    let (mut key, mut is_open) = (None, false);
    for (number, line) in (1..).zip(source.lines()) {
        let line = line.split('#').next().unwrap_or(line).trim();
        match line.strip_prefix("- ").filter(|value| !value.contains(':')) {
            Some(value) => {
                if !std::mem::replace(&mut is_open, true) {
                    lists.push(List::new(key, Vec::new()));
                }
                if let Some(list) = lists.last_mut() {
                    list.items.push(Item::number(value.trim(), number));
                }
            }
            None if line.is_empty() => {}
            None => (key, is_open) = (line.trim_start_matches(['-', ' ']).strip_suffix(':'), false),
        }
    }
    lists.retain(|list| list.mostly(Item::is_number));
    lists
}
