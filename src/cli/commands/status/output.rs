//! Draws pages on the rows that `status` uses, and skips a page that has not changed.

use std::ops::Range;

use anyhow::Result;

use crate::cli::session::{Session, WantedLight};
use crate::driver::hd44780::{Control, Instruction};
use crate::driver::screen::{Align, Backlight, Light, Screen};
use crate::linux::settings::Settings;
use crate::linux::store::Rank;
use crate::pages::{Canvas, Cursor, Drawing};
use crate::text::Symbol;

pub struct PageOutput {
    rows: Range<usize>,
    /// The number of glyph slots that were free at the last frame.
    slots: usize,
    /// The page on the display, or `None` if the rows must be drawn again.
    shown: Option<LastPage>,
    cursor: Option<Cursor>,
    /// The light that an earlier run's farewell may have left on. The first frame undoes it.
    farewell_light: Option<Light>,
    renews_light: bool,
}

struct LastPage {
    rows: Vec<Vec<Symbol>>,
    light: Option<(Rank, Light)>,
}

impl PageOutput {
    pub fn new(rows: Range<usize>, farewell_light: Option<Light>) -> Self {
        Self { rows, slots: 0, shown: None, cursor: None, farewell_light, renews_light: false }
    }

    pub fn move_to(&mut self, rows: Range<usize>) {
        self.rows = rows;
    }

    pub fn canvas(&self, settings: &Settings) -> Canvas {
        Canvas { cols: settings.geometry.cols(), rows: self.rows.len(), rom: settings.rom, slots: self.slots }
    }

    /// Makes the next frame redraw the rows, in case another command wrote over them.
    pub fn forget(&mut self) {
        self.shown = None;
    }

    /// As [`Self::forget`], and the next frame also sets the light, even if a user has changed it.
    pub fn renew(&mut self) {
        self.forget();
        self.renews_light = true;
    }

    /// Shows a page, if it has changed and the lock is free. `light` lasts while `status` runs. `redraw` is called if
    /// the number of free glyph slots has changed.
    pub fn show(
        &mut self,
        session: &mut Session,
        mut drawing: Drawing,
        light: Option<(Rank, Light)>,
        mut redraw: impl FnMut(Canvas) -> Drawing,
    ) -> Result<()> {
        let light = light.and_then(|(rank, light)| Some((rank, session.settings().nearest_light(light)?)));
        let is_shown =
            self.shown.as_ref().is_some_and(|shown| shown.rows == drawing.rows && shown.light == light);
        if is_shown && self.cursor == drawing.cursor {
            return Ok(());
        }
        self.forget();
        let is_renewed = std::mem::take(&mut self.renews_light);
        session.want_light(light.map(|(rank, light)| WantedLight { rank, light, is_renewed }));
        let mut canvas = self.canvas(session.settings());
        if session.try_edit(|saved| self.draw(&mut saved.screen, &mut canvas, &mut drawing, &mut redraw))? {
            self.farewell_light = None;
            self.slots = canvas.slots;
            self.cursor = drawing.cursor;
            self.shown = Some(LastPage { rows: drawing.rows, light });
        }
        Ok(())
    }

    /// Shows the last page of a run. `light` is saved with the screen, so it stays after `status` exits.
    pub fn leave(
        &mut self,
        session: &mut Session,
        light: Option<Light>,
        mut draw: impl FnMut(Canvas) -> Drawing,
    ) -> Result<()> {
        let light = light.and_then(|light| session.settings().nearest_light(light));
        let mut canvas = self.canvas(session.settings());
        let mut drawing = draw(canvas);
        session.want_light(None);
        session.edit(|saved| {
            self.draw(&mut saved.screen, &mut canvas, &mut drawing, &mut draw)?;
            if let Some(light) = light {
                saved.screen.backlight.set(light);
            }
            Ok(())
        })
    }

    fn draw(
        &self,
        screen: &mut Screen,
        canvas: &mut Canvas,
        drawing: &mut Drawing,
        redraw: impl FnOnce(Canvas) -> Drawing,
    ) -> crate::Result<()> {
        if let Some(light) = self.farewell_light {
            undo(light, &mut screen.backlight);
        }
        // Skip the rows that one-line mode has turned off.
        let rows = self.rows.start..self.rows.end.min(screen.rows());
        if rows.is_empty() {
            return Ok(());
        }
        screen.set_rows(rows, Align::Left, |_, slots| {
            if canvas.slots != slots {
                canvas.slots = slots;
                *drawing = redraw(*canvas);
            }
            Ok(drawing.rows.clone())
        })?;
        self.place_cursor(screen, drawing.cursor);
        Ok(())
    }

    /// Leaves the cursor to other commands unless a page has asked for it.
    fn place_cursor(&self, screen: &mut Screen, cursor: Option<Cursor>) {
        if cursor.is_none() && self.cursor.is_none() {
            return;
        }
        let placed =
            cursor.filter(|cursor| screen.set_cursor(self.rows.start + cursor.row, cursor.col).is_ok());
        let (cursor, blink) = placed.map_or((false, false), |cursor| (cursor.underline, cursor.blink));
        screen.execute(Instruction::DisplayControl(Control { cursor, blink, ..screen.registers().control }));
    }
}

/// Undoes the farewell's light. Otherwise the panel would stay dark, dim or red when `status` starts again.
fn undo(light: Light, backlight: &mut Backlight) {
    let usual = Backlight::default();
    match light {
        Light::Off => backlight.on = true,
        Light::Percent(percent) if percent == backlight.percent => backlight.percent = usual.percent,
        Light::Colour(colour) if colour == backlight.colour => backlight.colour = usual.colour,
        _ => {}
    }
}
