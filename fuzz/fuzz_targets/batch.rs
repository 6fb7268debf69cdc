//! The lines of a batch. They are parsed, not run.

#![no_main]

use std::cell::RefCell;
use std::mem::discriminant;

use lcdctl::fuzzing::{BatchParser, Step, batch_words, decode};
use lcdctl_fuzz::check_refusal;

thread_local! {
    /// As in a batch that has run for months.
    static VETERAN: RefCell<BatchParser> = RefCell::new(BatchParser::new());
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes).text;
    let again = |line: &str| VETERAN.with_borrow_mut(|parser| outcome(parser, line));
    let mut newcomer = BatchParser::new();
    for line in text.lines().take(2) {
        let fresh = outcome(&mut newcomer, line);
        fresh.as_ref().err().into_iter().for_each(check_refusal);
        assert_eq!(again(line), fresh, "earlier lines changed the meaning of {line:?}");
        let Ok(words) = batch_words(line) else { continue };
        // Quoting refuses a NUL, and JSON drops it.
        if let Ok(requoted) = shlex::try_join(words.iter().map(AsRef::as_ref)) {
            assert_eq!(again(&format!("\t{requoted} # a comment")), fresh, "{line:?} is not {requoted:?}");
            let array = json_array(&words);
            assert_eq!(batch_words(&array), Ok(words), "{array}");
            assert_eq!(again(&array), fresh, "{line:?} is not {array}");
        }
    }
    let line = |text: &str| again(&json_array(&["line", "0", "--", text]));
    assert_eq!(line(&text), Ok(line("x").unwrap()), "{text:?} is more than text");
});

fn json_array(words: &[impl AsRef<str>]) -> String {
    let escaped = |word: &str| word.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect::<String>();
    let strings: Vec<_> = words.iter().map(|word| format!("\"{}\"", escaped(word.as_ref()))).collect();
    format!("[{}]", strings.join(","))
}

/// The kind of step, as far as commands can be compared.
fn outcome(parser: &mut BatchParser, line: &str) -> lcdctl::Result<String> {
    parser.parse(line).map(|step| match step {
        Step::Nothing => "nothing".into(),
        Step::Sleep(time) => format!("sleep {time:?}"),
        Step::Begin => "begin".into(),
        Step::End => "end".into(),
        Step::Run(command) => format!("{:?}", discriminant(&command)),
    })
}
