//! As much of the shell's grammar as finds the commands in an example.

/// Stands in a word for what the shell would put there.
pub const EXPANSION: char = '\u{fffc}';

/// A word such as `ROW`, `N%` or `A-B`, for the reader to replace.
pub fn is_placeholder(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_uppercase())
        && word.chars().all(|c| c.is_ascii_uppercase() || "-_,:%.".contains(c))
}

/// The words of each simple command, without its redirections.
pub fn commands(script: &str) -> Vec<Vec<String>> {
    let mut commands = vec![Vec::new()];
    let (mut word, mut quote, mut is_redirected) = (None::<String>, None, false);
    let mut chars = script.chars().chain(['\n']).peekable();
    while let Some(c) = chars.next() {
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (None | Some('"'), '$') => word.get_or_insert_default().push(EXPANSION),
            (None, '\\') => {
                if let Some(escaped) = chars.next().filter(|&next| next != '\n') {
                    word.get_or_insert_default().push(escaped);
                }
            }
            (Some('"'), '\\') => word.get_or_insert_default().extend(chars.next()),
            (None, '\'' | '"') => (quote, word) = (Some(c), word.or(Some(String::new()))),
            (None, '#') if word.is_none() => while chars.next_if(|&next| next != '\n').is_some() {},
            (None, '<' | '>') => {
                word.take_if(|descriptor| descriptor == "2");
                commands.last_mut().unwrap().extend(word.take());
                chars.next_if_eq(&'&');
                is_redirected = true;
            }
            (None, ' ' | '\t' | '\n' | ';' | '|' | '&' | '(' | ')') => {
                commands
                    .last_mut()
                    .unwrap()
                    .extend(word.take().filter(|_| !std::mem::take(&mut is_redirected)));
                if !matches!(c, ' ' | '\t') {
                    commands.push(Vec::new());
                }
            }
            _ => word.get_or_insert_default().push(c),
        }
    }
    commands.retain(|words| !words.is_empty());
    commands
}

#[test]
fn commands_are_found_in_pipes_loops_and_substitutions() {
    let found = commands("a 'b |' 2>&1 >f | c \\\n \"$d\" # it's\nfor i in $(e); do f '' <g; done");
    let expected = ["a,b |", "c,\u{fffc}d", "for,i,in,\u{fffc}", "e", "do,f,", "done"];
    assert_eq!(found.iter().map(|words| words.join(",")).collect::<Vec<_>>(), expected);
}
