//! The character at each code of each ROM. `∅` marks a code that is blank or not established.

use crate::text::Shape;
use crate::text::sheet::{Sheet, take_char};

pub type Table = [Option<char>; 256];

/// The A00 ROM. Its 0xE9 is really `⁻¹`, and its 0xF8 `x̄`.
pub static A00: Table = table([
    /* 10 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* 20 */ " !\"#$%&'()*+,-./",
    /* 30 */ "0123456789:;<=>?",
    /* 40 */ "@ABCDEFGHIJKLMNO",
    /* 50 */ "PQRSTUVWXYZ[¥]^_",
    /* 60 */ "`abcdefghijklmno",
    /* 70 */ "pqrstuvwxyz{|}→←",
    /* 80 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* 90 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* A0 */ "∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    /* B0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    /* C0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    /* D0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    /* E0 */ "αäβεμσρg√¹jˣ¢Ⱡñö",
    /* F0 */ "pqθ∞ΩüΣπxy千万円÷ █",
]);

pub static A02: Table = table([
    /* 10 */ "▶◀“”⇈⇊●↵↑↓→←≤≥▲▼",
    /* 20 */ " !\"#$%&'()*+,-./",
    /* 30 */ "0123456789:;<=>?",
    /* 40 */ "@ABCDEFGHIJKLMNO",
    /* 50 */ "PQRSTUVWXYZ[\\]^_",
    /* 60 */ "`abcdefghijklmno",
    /* 70 */ "pqrstuvwxyz{|}~⌂",
    /* 80 */ "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    /* 90 */ "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    /* A0 */ "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    /* B0 */ "°±²³₧µ¶·ω¹º»¼½¾¿",
    /* C0 */ "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    /* D0 */ "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    /* E0 */ "àáâãäåæçèéêëìíîï",
    /* F0 */ "ðñòóôõö÷ϕùúûüýþÿ",
]);

pub static ST0B: Table = table([
    /* 10 */ "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
    /* 20 */ " !\"#$%&'()*+,-./",
    /* 30 */ "0123456789:;<=>?",
    /* 40 */ "@ABCDEFGHIJKLMNO",
    /* 50 */ "PQRSTUVWXYZ[\\]^_",
    /* 60 */ "`abcdefghijklmno",
    /* 70 */ "pqrstuvwxyz{|}~Δ",
    /* 80 */ "ÇüéâäàåçêëèïîìÄÅ",
    /* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿",
    /* A0 */ "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    /* B0 */ "˙¨°`´½¼×÷≤≥«»≠√‾",
    /* C0 */ "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
    /* D0 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    /* E0 */ "βγδεζηθικλμνξπρσ",
    /* F0 */ "τυχψω▼▶◀∅∅∅∅∅∅∅∅",
]);

pub static CYRILLIC: Table = table([
    /* 10 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* 20 */ " !\"#$%&'()*+,-./",
    /* 30 */ "0123456789:;<=>?",
    /* 40 */ "@ABCDEFGHIJKLMNO",
    /* 50 */ "PQRSTUVWXYZ[¢]^_",
    /* 60 */ "`abcdefghijklmno",
    /* 70 */ "pqrstuvwxyz∅∅∅↵∅",
    /* 80 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* 90 */ "∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅",
    /* A0 */ "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    /* B0 */ "ЮЯбвгёжзийклмнпт",
    /* C0 */ "чшъыьэюя«»∅∅∅¿ƒ£",
    /* D0 */ "∅∅∅∅∅∅∅∅∅↑↓∅∅∅∅∅",
    /* E0 */ "ДЦЩдфцщ∅∅∅éç∅∅∅∅",
    /* F0 */ "¼⅓½¾∅∅∅∅∅∅∅∅∅§¶█",
]);

/// The ST7032-0D and ST7036-0A. 0xFF is an overline.
pub static ST7032: Table = table([
    /* 10 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    /* 20 */ " !\"#$%&'()*+,-./",
    /* 30 */ "0123456789:;<=>?",
    /* 40 */ "@ABCDEFGHIJKLMNO",
    /* 50 */ "PQRSTUVWXYZ[¥]^_",
    /* 60 */ "`abcdefghijklmno",
    /* 70 */ "pqrstuvwxyz{|}→←",
    /* 80 */ "ÇüéâäàåçêëèïîìÄÅ",
    /* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿",
    /* A0 */ "∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    /* B0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    /* C0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    /* D0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    /* E0 */ "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    /* F0 */ "˙¨°`´½¼×÷≤≥«»≠√‾",
]);

/// A00 has a style of its own from 0xA0 on, which the font does not share.
pub static A00_UPPER_SHAPES: [Shape; 0x60] = {
    let mut shapes = [Shape::new(&[]); 0x60];
    let mut sheet = Sheet::new(include_str!("../sheets/a00.txt"));
    let mut count = 0;
    while let Some((_, shape)) = sheet.next_picture() {
        shapes[count] = shape;
        count += 1;
    }
    assert!(count == shapes.len(), "every code has a picture");
    shapes
};

/// The rows start at 0x10, since the codes below that are CGRAM.
const fn table(rows: [&'static str; 15]) -> Table {
    let mut table = [None; 256];
    let mut row = 0;
    while row < rows.len() {
        let mut text = rows[row].as_bytes();
        let mut column = 0;
        while column < 16 {
            let character = take_char(&mut text);
            if character != '∅' {
                table[(row + 1) * 16 + column] = Some(character);
            }
            column += 1;
        }
        assert!(text.is_empty(), "a row has sixteen codes");
        row += 1;
    }
    table
}
