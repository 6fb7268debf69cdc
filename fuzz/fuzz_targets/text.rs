//! Piped text with its escapes, from bytes in pieces to cells.
//!
//! The first byte chooses the ROM, panel and flags, and the next two the lengths of the pieces.

#![no_main]

use lcdctl::fuzzing::{Decoder, Rom, Saved, Screen, Token, Tokenizer, tokens};
use lcdctl_fuzz::{accepted, check_panel, check_round_trip, check_widths, geometries};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, first, second, bytes @ ..] = input else { return };
    let (rom, escapes, wrap) = (Rom::ALL[usize::from(choice & 3)], choice & 4 != 0, choice & 8 != 0);
    let geometry = geometries()[usize::from(choice >> 4) % geometries().len()];

    let pieces = decode(split(bytes, [first, second].map(|length| usize::from(length % 32) + 1)));
    let text = pieces.concat();
    check_decoding(bytes, &text);

    // A capital that is spelled out looks at the next letter, if that has arrived.
    let splits_at_capital =
        pieces.iter().any(|piece| piece.ends_with(|last: char| !last.is_ascii() && last.is_uppercase()));
    let (whole, pieces) = (tokens(&text, rom, escapes), tokenize(&pieces, rom, escapes));
    assert_eq!(whole.as_ref().err(), pieces.as_ref().err());
    assert!(escapes || whole.is_ok(), "literal text is never wrong");
    let (Some(whole), Ok(pieces)) = (accepted(whole), pieces) else { return };
    // Pieces may differ from the whole only by going back over a grapheme that grew.
    let backspaces = |tokens: &[Token]| tokens.iter().filter(|token| **token == Token::Backspace).count();
    let joined = pieces.concat();
    // A kanji is also read differently if the kana after it have not yet arrived.
    let has_kana = text.contains(|character| matches!(character, 'ぁ'..='ヺ' | 'ｦ'..='ﾝ'));
    assert!(
        has_kana || splits_at_capital || joined == whole || backspaces(&joined) > backspaces(&whole),
        "{joined:?} is not {whole:?}"
    );

    let mut saved = Saved::new(Screen::new(geometry, rom));
    for tokens in &pieces {
        saved.screen.edit(|screen| screen.print(tokens, wrap)).unwrap();
    }
    check_panel(&saved.screen);
    check_widths(&saved.screen);
    check_round_trip(&saved);
});

fn split(mut bytes: &[u8], lengths: [usize; 2]) -> impl Iterator<Item = &[u8]> {
    lengths.into_iter().cycle().map_while(move |length| {
        let piece;
        (piece, bytes) = bytes.split_at(length.min(bytes.len()));
        (!piece.is_empty()).then_some(piece)
    })
}

fn decode<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Vec<String> {
    let (mut decoder, mut texts, mut text) = (Decoder::default(), Vec::new(), String::new());
    for piece in pieces {
        decoder.feed(piece, &mut text);
        texts.push(std::mem::take(&mut text));
    }
    decoder.finish(&mut text);
    texts.push(text);
    texts
}

fn check_decoding(bytes: &[u8], text: &str) {
    assert_eq!(text, decode([bytes]).concat());
    if let Ok(valid) = std::str::from_utf8(bytes) {
        assert_eq!(text, valid.strip_prefix('\u{feff}').unwrap_or(valid));
    }
}

fn tokenize(pieces: &[String], rom: Rom, escapes: bool) -> lcdctl::Result<Vec<Vec<Token>>> {
    let (mut tokenizer, mut all, mut out) = (Tokenizer::new(rom, escapes), Vec::new(), Vec::new());
    for piece in pieces {
        tokenizer.feed(piece, &mut out)?;
        all.push(std::mem::take(&mut out));
    }
    tokenizer.finish(&mut out)?;
    all.push(out);
    Ok(all)
}
