//! A client's screen as cells.

mod digit;
mod grid;
mod icons;
mod motion;

use std::iter::repeat_n;
use std::ops::Range;
use std::time::Instant;

pub use icons::ProtocolIcon;

use self::digit::big_digit;
use self::grid::{Bar, GridCell};
use self::icons::{BLOCK, HEART_FILLED, HEART_OPEN};
use self::motion::{Motion, TickPace};
use super::limits;
use super::screen::{BacklightMode, ClientScreen, TICK};
use super::widget::{Area, Content, Direction, Point, TITLE_REST, TITLE_SPEED, Widget, Widgets};
use crate::driver::screen::Light;
use crate::pages::{Canvas, Drawing};
use crate::text::{self, Symbol};

/// The two blocks and the space on each side of a title.
const TITLE_MARGIN: i64 = 3;

pub fn screen(
    screen: &ClientScreen,
    client_backlight: BacklightMode,
    canvas: Canvas,
    now: Instant,
) -> Drawing {
    let (cols, rows) = (canvas.cols as i64, canvas.rows as i64);
    let mut pen = Pen {
        grid: vec![vec![GridCell::Empty; canvas.cols]; canvas.rows],
        canvas,
        motion: Motion::at(screen.clock.tick(now)),
        pieces: 0,
        text_bytes: 0,
    };
    let display = Window { origin: Point::default(), width: cols, cols: 0..cols, rows: 0..rows };
    // Scroll a tall screen so that all its rows are shown in about one turn.
    let speed = (i64::from(screen.ticks) / screen.height.max(1)).max(1) as i32;
    let scrolled = pen.motion.wrap(TickPace { start: 0, speed }, screen.height - rows);
    pen.widgets(&screen.widgets, &Window { origin: Point { x: 0, y: -scrolled }, ..display.clone() });
    if screen.heartbeat {
        let heart = if pen.motion.alternate(6, 2) { HEART_FILLED } else { HEART_OPEN };
        pen.put(&display, Point { x: cols - 1, y: 0 }, GridCell::Picture(heart.symbol(canvas.rom)));
    }
    let lit = match if screen.backlight == BacklightMode::Open { client_backlight } else { screen.backlight }
    {
        BacklightMode::Open => None,
        BacklightMode::On => Some(true),
        BacklightMode::Off => Some(false),
        BacklightMode::Blink => Some(pen.motion.alternate(14, 2)),
        BacklightMode::Flash => Some(pen.motion.alternate(4, 4)),
    };
    let moves = pen.motion.next.and_then(|tick| screen.clock.time_of(TICK * u32::try_from(tick).ok()?));
    let cursor = screen.cursor;
    let has_cursor =
        (cursor.underline || cursor.blink) && cursor.row < canvas.rows && cursor.col < canvas.cols;
    Drawing {
        rows: grid::symbols(pen.grid, canvas.rom, canvas.slots),
        cursor: has_cursor.then_some(cursor),
        backlight: lit.map(Light::switch),
        // A screen's timeout runs only while it is shown.
        next: moves.into_iter().chain(screen.expires()).min(),
    }
}

/// The visible part of a screen or a frame.
#[derive(Clone)]
struct Window {
    /// The position of its first cell, which may be off the display.
    origin: Point,
    width: i64,
    /// The part of the display that it may draw on.
    cols: Range<i64>,
    rows: Range<i64>,
}

impl Window {
    fn part(&self, area: Area) -> Self {
        let origin = self.origin.moved(area.corner.x, area.corner.y);
        let within =
            |outer: &Range<i64>, start: i64, length| start.max(outer.start)..outer.end.min(start + length);
        let (cols, rows) =
            (within(&self.cols, origin.x, area.width), within(&self.rows, origin.y, area.height));
        Self { origin, width: area.width, cols, rows }
    }

    fn scrolled(self, x: i64, y: i64) -> Self {
        Self { origin: self.origin.moved(-x, -y), ..self }
    }

    fn row(&self, at: Point, width: i64) -> Self {
        self.part(Area { corner: at, width, height: 1 })
    }

    fn is_hidden(&self) -> bool {
        self.cols.is_empty() || self.rows.is_empty()
    }

    /// The visible cells, relative to the window. A widget may be far larger than the display.
    fn points(&self) -> impl Iterator<Item = Point> {
        let on_display = self.rows.clone().flat_map(|y| self.cols.clone().map(move |x| Point { x, y }));
        on_display.map(|point| point.moved(-self.origin.x, -self.origin.y))
    }
}

struct Pen {
    grid: Vec<Vec<GridCell>>,
    canvas: Canvas,
    motion: Motion,
    /// How many pieces of text it has drawn.
    pieces: usize,
    text_bytes: usize,
}

impl Pen {
    fn widgets(&mut self, widgets: &Widgets, window: &Window) {
        if !window.is_hidden() {
            for widget in &widgets.0 {
                self.widget(widget, window);
            }
        }
    }

    fn widget(&mut self, widget: &Widget, window: &Window) {
        let Some(content) = &widget.content else { return };
        let pace = |speed| TickPace { start: widget.start, speed };
        match *content {
            // Clients hide a widget by putting it in column 0.
            Content::String { at: Point { x: ..0, .. }, .. }
            | Content::Hbar { at: Point { x: ..0, .. }, .. }
            | Content::Pbar { at: Point { x: ..0, .. }, .. }
            | Content::Num { x: ..0, .. } => {}
            Content::String { at, ref text } => {
                let row = window.row(at, i32::MAX.into());
                if !row.is_hidden() {
                    let text = self.symbols(text);
                    self.text(&row, &text, |point| point.x);
                }
            }
            Content::Title { ref text } => self.title(window, text, pace(TITLE_SPEED)),
            Content::Hbar { at, dots } => self.bar(window, at, Bar::Horizontal, dots),
            Content::Vbar { at, dots } => self.bar(window, at, Bar::Vertical, dots),
            Content::Pbar { at, width, promille, ref labels } => {
                self.pbar(&window.row(at, width), promille, labels);
            }
            Content::Icon { at, icon } => {
                self.put(window, at, GridCell::Picture(icon.symbol(self.canvas.rom)))
            }
            Content::Scroller { area, direction, speed, ref text } => {
                self.scroller(window, area, direction, pace(speed), text);
            }
            Content::Frame { area, direction, speed, length } => {
                let frame = window.part(area);
                if frame.is_hidden() {
                    return;
                }
                let frame = if direction == Direction::Vertical {
                    frame.scrolled(0, self.motion.wrap(pace(speed), length - area.height))
                } else {
                    frame.scrolled(self.motion.wrap(pace(speed), length - area.width), 0)
                };
                self.widgets(&widget.children, &frame);
            }
            Content::Num { x, digit } => self.num(window, x, digit),
        }
    }

    fn title(&mut self, window: &Window, text: &str, pace: TickPace) {
        let row = window.row(Point::default(), window.width);
        if row.is_hidden() {
            return;
        }
        let text = self.symbols(text);
        // On the narrowest displays a title has no margin.
        let margin = if row.width < 2 * TITLE_MARGIN + 2 { 0 } else { TITLE_MARGIN };
        let shown = (text.len() as i64).min(row.width - 2 * margin);
        for point in row.points().filter(|point| point.x < margin - 1 || point.x > margin + shown) {
            self.put(&row, point, GridCell::Picture(BLOCK.symbol(self.canvas.rom)));
        }
        let offset = self.motion.bounce(pace, text.len() as i64 - shown, TITLE_REST);
        self.text(&row.row(Point { x: margin, y: 0 }, shown), &text, |point| offset + point.x);
    }

    fn scroller(&mut self, window: &Window, area: Area, direction: Direction, pace: TickPace, text: &str) {
        let height = if direction == Direction::Vertical { area.height } else { 1 };
        let window = window.part(Area { height, ..area });
        if window.is_hidden() {
            return;
        }
        let mut text = self.symbols(text);
        let (length, width) = (text.len() as i64, area.width);
        match direction {
            Direction::Marquee if length > width => {
                text.extend(repeat_n(Symbol::SPACE, width as usize / 2));
                let lap = text.len() as i64;
                let offset = self.motion.circle(pace, lap);
                self.text(&window, &text, |point| (offset + point.x) % lap);
            }
            Direction::Marquee | Direction::Horizontal => {
                let offset = self.motion.bounce(pace, length - width, 1);
                self.text(&window, &text, |point| offset + point.x);
            }
            Direction::Vertical => {
                let top = self.motion.bounce(pace, (length + width - 1) / width - height, 1);
                self.text(&window, &text, |point| (top + point.y) * width + point.x);
            }
        }
    }

    /// Draws a bar to the right or upwards. The cells beyond its end are not changed.
    fn bar(&mut self, window: &Window, at: Point, bar: Bar, dots: i64) {
        let per_cell = bar.dots_per_cell();
        let cells = (dots + per_cell - 1) / per_cell;
        let window = match bar {
            Bar::Horizontal => window.row(at, cells),
            Bar::Vertical => window.part(Area { corner: at.moved(0, 1 - cells), width: 1, height: cells }),
        };
        for point in window.points() {
            let before = if bar == Bar::Horizontal { point.x } else { cells - 1 - point.y };
            let left = dots - before * per_cell;
            let cell = if left < per_cell {
                GridCell::BarEnd(bar, left)
            } else {
                GridCell::Picture(BLOCK.symbol(self.canvas.rom))
            };
            self.put(&window, point, cell);
        }
    }

    fn pbar(&mut self, row: &Window, promille: i64, labels: &[String; 2]) {
        if row.is_hidden() {
            return;
        }
        let [begin, end] = labels.each_ref().map(|label| self.symbols(label));
        let start = begin.len() as i64;
        let cells = (row.width - start - end.len() as i64).max(0);
        row.points().for_each(|point| self.put(row, point, GridCell::Empty));
        self.text(row, &begin, |point| point.x);
        self.text(row, &end, |point| point.x - start - cells);
        let dots = (cells * Bar::Horizontal.dots_per_cell() * promille + 500) / 1000;
        self.bar(row, Point { x: start, y: 0 }, Bar::Horizontal, dots);
    }

    fn num(&mut self, window: &Window, x: i64, digit: i32) {
        for (y, row) in (0..).zip(big_digit(digit, self.canvas)) {
            for (x, symbol) in (x..).zip(row) {
                self.put(window, Point { x, y }, GridCell::Digit(symbol));
            }
        }
    }

    fn symbols(&mut self, text: &str) -> Vec<Symbol> {
        self.text_bytes += text.len();
        if self.text_bytes > limits::DRAWN_TEXT_BYTES {
            return Vec::new();
        }
        text::symbols(text, self.canvas.rom)
    }

    /// Fills the window with text. `index` gives the position in the text for each cell.
    fn text(&mut self, window: &Window, text: &[Symbol], index: impl Fn(Point) -> i64) {
        self.pieces += 1;
        for point in window.points() {
            if let Some(symbol) = usize::try_from(index(point)).ok().and_then(|index| text.get(index)) {
                self.put(window, point, GridCell::Text(symbol.clone(), self.pieces));
            }
        }
    }

    fn put(&mut self, window: &Window, at: Point, cell: GridCell) {
        let Point { x, y } = window.origin.moved(at.x, at.y);
        if window.cols.contains(&x) && window.rows.contains(&y) {
            self.grid[y as usize][x as usize] = cell;
        }
    }
}
