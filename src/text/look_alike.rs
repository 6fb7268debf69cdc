//! Characters that five by eight dots cannot tell apart.

/// Each word is a group whose members stand in for one another, the best first.
const GROUPS: &str = "\
    AАΑ BВΒ CСϹ EЕΕ HНΗ IІΙӀ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥҮ ZΖ \
    aа cсϲ eе hһ iі jјϳ oоο pр sѕ vν xх yу \
    ÈЀ ËЁ ÏЇΪ ŸΫ ÐĐ èѐ ëё ïї óό ħћ ΓГ ΠП ΦФ Σ∑ Δ∆ ΘӨ κк μµ φϕ βß £Ⱡ₤ \
    -‐‑‒–—―−─━־ '’ʼ′׳ \"″״ ,‚ /⁄∕ |∣ *∗ <‹ >› ~∼〜 ¯‾ °ﾟ˚ ·･∙⋅ ↵↲⏎ \
    ←⬅ ↑⬆ →➡➔➜ ↓⬇ ▲▴🔼 ▼▾🔽 ◀◂◄ ⇈⏫ ⇊⏬ ●⚫⬤ ○◯⚪ ■◼⬛ □◻☐⬜ ◆♦ ♢◇ ♠♤ ♣♧ ♬♫ █▮";

/// The full-width forms of `｡` to `ﾟ`, in the same order.
const FULL_WIDTH_KANA: &str = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト\
                               ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

/// The characters that can stand in for `character`, the best first.
pub fn of(character: char) -> impl Iterator<Item = char> {
    // Lazily, since the caller has often found what it wants before asking.
    let group = std::iter::once(character).filter(|&character| character != ' ').flat_map(|character| {
        let (before, after) = GROUPS.split_once(character).unwrap_or_default();
        let before = before.rsplit(' ').next().unwrap_or_default();
        before.chars().chain(after.chars().take_while(|&member| member != ' '))
    });
    group.chain(half_width_kana(character))
}

fn half_width_kana(character: char) -> Option<char> {
    let katakana = match character {
        'ぁ'..='ゖ' => char::from_u32(character as u32 + ('ァ' as u32 - 'ぁ' as u32))?,
        '\u{3099}' => '゛',
        '\u{309a}' => '゜',
        '、'..='ー' => character,
        _ => return None,
    };
    FULL_WIDTH_KANA.chars().zip('｡'..).find(|&(full, _)| full == katakana).map(|(_, half)| half)
}
