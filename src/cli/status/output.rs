//! Puts drawings on the rows that `status` has, and remembers the last so as not to repeat it.

use std::ops::Range;

use anyhow::Result;

use crate::cli::session::Session;
use crate::driver::hd44780::{Control, Instruction};
use crate::driver::screen::{Align, Backlight, Light, Screen};
use crate::linux::settings::Settings;
use crate::linux::store::{Claim, Saved, Store};
use crate::pages::{Canvas, Cursor, Drawing};
use crate::text::Symbol;

/// What a frame does to the backlight. `None` is the backlight as other commands have set it.
#[derive(Clone, Copy)]
pub enum Lighting {
    /// It lasts only while `status` runs.
    Held(Option<Light>),
    /// It stays when `status` has ended.
    Left(Option<Light>),
}

pub struct PageOutput {
    rows: Range<usize>,
    /// As many as there were at the last frame.
    slots: usize,
    /// `None` if they have to be drawn again.
    shown: Option<Vec<Vec<Symbol>>>,
    cursor: Option<Cursor>,
    /// A held light is set only when it changes, so that `backlight on` at night lasts.
    held: Option<Light>,
    claim: Option<Claim>,
    /// What an earlier run's farewell may have left, until the first frame has dealt with it.
    farewell_light: Option<Light>,
}

impl PageOutput {
    pub fn new(rows: Range<usize>, farewell_light: Option<Light>) -> Self {
        Self { rows, slots: 0, shown: None, cursor: None, held: None, claim: None, farewell_light }
    }

    pub fn move_to(&mut self, rows: Range<usize>) {
        self.rows = rows;
        self.shown = None;
    }

    pub fn canvas(&self, settings: &Settings) -> Canvas {
        Canvas { cols: settings.geometry.cols(), rows: self.rows.len(), rom: settings.rom, slots: self.slots }
    }

    /// Makes the next frame put back what other commands have written over, or what went with the folder.
    pub fn restore(&mut self, store: &Store) {
        self.shown = None;
        if self.claim.take_if(|claim| !store.is_claimed(claim.id())).is_some() {
            self.held = None;
        }
    }

    /// Makes the next frame set the light, even if someone has overruled it.
    pub fn relight(&mut self) {
        self.held = None;
    }

    /// Takes the lock only if something has changed. `redraw` is called if the slots turn out to be others.
    pub fn show(
        &mut self,
        session: &mut Session,
        mut drawing: Drawing,
        lighting: Lighting,
        mut redraw: impl FnMut(Canvas) -> Drawing,
    ) -> Result<()> {
        let (Lighting::Held(light) | Lighting::Left(light)) = lighting;
        let light = light.and_then(|light| nearest(light, &session.settings));
        let is_same = self.shown.as_ref() == Some(&drawing.rows) && self.cursor == drawing.cursor;
        if is_same && light == self.held && matches!(lighting, Lighting::Held(_)) {
            return Ok(());
        }
        let (held, left) = match lighting {
            Lighting::Held(_) => (light, None),
            Lighting::Left(_) => (None, light),
        };
        if held.is_some() && self.claim.is_none() {
            self.claim = Some(session.store()?.claim()?);
        }
        let mut canvas = self.canvas(&session.settings);
        session.edit_saved(|saved| {
            self.light(saved, held, left);
            // One-line mode can darken rows under us.
            let rows = self.rows.start..self.rows.end.min(saved.screen.rows());
            if rows.is_empty() {
                return Ok(());
            }
            saved.screen.set_rows(rows, Align::Left, |_, slots| {
                if canvas.slots != slots {
                    canvas.slots = slots;
                    drawing = redraw(canvas);
                }
                Ok(drawing.rows.clone())
            })?;
            self.place_cursor(&mut saved.screen, drawing.cursor);
            Ok(())
        })?;
        self.farewell_light = None;
        (self.slots, self.shown, self.cursor, self.held) =
            (canvas.slots, Some(drawing.rows), drawing.cursor, held);
        Ok(())
    }

    fn light(&self, saved: &mut Saved, held: Option<Light>, left: Option<Light>) {
        if let Some(light) = self.farewell_light {
            undo(light, &mut saved.screen.backlight);
        }
        if let Some(claim) = self.claim.as_ref().filter(|_| held.is_none() || held != self.held) {
            let backlight = held.map(|light| {
                let mut backlight = saved.screen.backlight;
                backlight.set(light);
                backlight
            });
            saved.hold_backlight(claim, backlight);
        }
        if let Some(light) = left {
            saved.screen.backlight.set(light);
            saved.free_backlight();
        }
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

/// Without this, a panel that the farewell left dark, dim or red would stay so when `status` is back.
fn undo(light: Light, backlight: &mut Backlight) {
    let usual = Backlight::default();
    match light {
        Light::Off => backlight.on = true,
        Light::Percent(percent) if percent == backlight.percent => backlight.percent = usual.percent,
        Light::Colour(colour) if colour == backlight.colour => backlight.colour = usual.colour,
        _ => {}
    }
}

/// A backlight that cannot take a colour or a brightness is simply lit.
fn nearest(light: Light, settings: &Settings) -> Option<Light> {
    [light, Light::On].into_iter().find(|light| settings.check_light(*light).is_ok())
}
