mod words;

use fastrand::Rng;

use super::*;
use crate::text::widgets::{bar, big, spark};
use crate::text::{Shape, Symbol, symbols, tokens};

/// No drawn letters, which are spelled afresh after every command.
const CHARACTERS: &str = "abcXYZ019 €±×≠…\\~♥✓▁▃▅";

fn words(rng: &mut Rng, most: usize) -> String {
    let letters: Vec<char> = CHARACTERS.chars().collect();
    (0..rng.usize(..=most)).map(|_| letters[rng.usize(..letters.len())]).collect()
}

fn dots(screen: &Screen) -> Vec<Vec<Shape>> {
    screen.panel().rows.iter().map(|row| row.iter().map(|cell| cell.dots).collect()).collect()
}

/// Whether a command was aimed at a row and column.
type Addressed = Box<dyn Fn(usize, usize) -> bool>;

fn random_command(rng: &mut Rng, screen: &mut Screen) -> Addressed {
    let (rom, rows, cols) = (screen.rom(), screen.rows(), screen.cols());
    let (row, slot) = (rng.usize(..rows), rng.u8(..8));
    let whole_row: Addressed = Box::new(move |at, _| at == row);
    let mut chart = |draw: &dyn Fn(usize) -> Vec<Symbol>| {
        screen.set_rows(row..row + 1, Align::Left, |_, slots| Ok(vec![draw(slots)])).unwrap();
    };
    let values: Vec<f64> = (0..cols).map(|_| rng.f64() * 100.0).collect();
    match rng.u8(..12) {
        0 => chart(&|slots| bar(values[0], cols, rom, slots)),
        1 => chart(&|slots| spark(&values, None, cols, rom, slots)),
        2 => {
            screen.set_rows(0..rows, Align::Center, |_, slots| big("12:34", cols, rows, rom, slots)).unwrap();
            return Box::new(|_, _| true);
        }
        3..6 => screen.set_row(row, &symbols(&words(rng, 24), rom), Align::Right).unwrap(),
        6..10 => {
            let (col, named) =
                (rng.usize(..cols), if rng.bool() { format!("\\{slot}") } else { String::new() });
            screen.set_cursor(row, col).unwrap();
            screen
                .print(&tokens(&(words(rng, 4).replace('\\', "\\\\") + &named), rom, true).unwrap(), false)
                .unwrap();
            let end = screen.cursor.overhang.or(screen.position(screen.cursor.place)).unwrap().1;
            return Box::new(move |at_row, at_col| at_row == row && (col..end).contains(&at_col));
        }
        10 => {
            let on_show = screen.panel();
            screen.set_glyph(slot, &Shape::new(&[0; 8].map(|_| rng.u8(..32)))).unwrap();
            return Box::new(move |row, col| on_show.rows[row][col].code == slot);
        }
        _ => {
            screen.free_glyph(slot).unwrap();
            return Box::new(|_, _| false);
        }
    }
    whole_row
}

#[test]
fn no_command_alters_a_cell_that_it_did_not_address() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let geometry =
            ["8x1", "16x1", "16x2", "16x4", "20x4", "40x2", "40x4"][rng.usize(..7)].parse().unwrap();
        let mut screen = Screen::new(geometry, Rom::ALL[rng.usize(..4)]);
        for step in 0..60 {
            let before = dots(&screen);
            let addressed = screen.edit(|screen| random_command(&mut rng, screen));
            for (row, cells) in dots(&screen).iter().enumerate() {
                for (col, cell) in cells.iter().enumerate() {
                    assert!(
                        addressed(row, col) || *cell == before[row][col],
                        "seed {seed}, step {step}, at {row},{col}"
                    );
                }
            }
            // The next command is another process.
            assert_eq!(Screen::from_record(&screen.record(), geometry, screen.rom()).as_ref(), Some(&screen));
        }
    }
}

fn showing(lines: &[&str]) -> Screen {
    let mut screen = Screen::new(Geometry::default(), Rom::A00);
    screen
        .show(&lines.iter().map(|line| symbols(line, Rom::A00)).collect::<Vec<_>>(), Align::Left, false)
        .unwrap();
    screen
}

#[test]
fn text_moves_out_of_a_slot_that_the_user_takes() {
    let mut screen = showing(&["Ж"]);
    let before = screen.panel().rows[0][0];
    screen.set_glyph(before.code, &Shape::new(&[1; 8])).unwrap();
    let after = screen.panel().rows[0][0];
    assert_eq!((after.dots, after.reads), (before.dots, 'Ж'));
    assert_eq!(screen.slot_use(before.code), SlotUse::User);
}

#[test]
fn drawn_text_keeps_its_shape_in_the_tall_font() {
    let mut screen = showing(&["БГДЖ З"]);
    let before = dots(&screen);
    screen.set_function(Function::OneTallLine);
    assert_eq!(screen.panel().text()[0].trim_end(), "БГДЖ Z");
    assert_eq!(dots(&screen)[0][..4], before[0][..4]);
}
