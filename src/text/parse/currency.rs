//! The currency in front of an amount, which may come between the number and its sign.

/// The common ones. Any three capitals would also take in a label, as in `-CPU 45%`.
const CODES: [&str; 26] = [
    "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "AUD", "CAD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK",
    "HUF", "BRL", "MXN", "ZAR", "RUB", "BTC", "kr", "Rs", "Rp", "RM", "Fr",
];

pub fn is_currency_code(word: &str) -> bool {
    CODES.contains(&word)
}

/// What comes before the currency that `text` ends with, such as `$`, `US$ ` or `kr. `.
pub fn without_currency(text: &str) -> Option<&str> {
    let is_symbol = |character| matches!(character, '$' | '¢'..='¥' | '฿' | '\u{20a0}'..='\u{20c0}' | '￥');
    let text = text.trim_end();
    if let Some(rest) = text.strip_suffix(is_symbol) {
        return Some(rest.trim_end_matches(|character: char| character.is_ascii_uppercase()));
    }
    let text = text.strip_suffix('.').unwrap_or(text);
    let label = text.trim_end_matches(char::is_alphabetic);
    is_currency_code(&text[label.len()..]).then_some(label)
}
