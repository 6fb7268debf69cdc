//! The `status` command's loop: it takes keys and posted values, turns the pages, and draws them.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::failing;
use super::output::PageOutput;
use super::plan::{Options, Plan};
use crate::ErrorKind;
use crate::cli::commands::notify::ALERT_TOPIC;
use crate::cli::exit;
use crate::cli::session::{Event, FirstFrame, Preview, Session, Stream, Work, unless_stopped};
use crate::driver::screen::Light;
use crate::linux::device::machine::{Machine, Sandbox};
use crate::linux::key::Key;
use crate::linux::keypad::{Listener, Stroke};
use crate::linux::store::{Rank, VALUES_TOPIC, ValueChange};
use crate::pages::lcdproc::Server;
use crate::pages::status::{Motion, StatusPages};
use crate::pages::{Drawing, KeyUse, PageSource, Rotation};
use crate::text::symbols;

/// The longest waits at exit: for the farewell page's values, and for killed programs to end. They are short because a
/// shutdown may be waiting.
const FAREWELL_TIMEOUT: Duration = Duration::from_millis(500);
const REAPING_TIMEOUT: Duration = Duration::from_millis(200);

/// Shows the pages until a signal comes, and then the farewell.
pub fn run(session: &mut Session, options: Options) -> Result<()> {
    let mut pages = Pages::new(session, &options).inspect_err(|error| {
        if exit::kind(error) == ErrorKind::Input && is_service() {
            // Report the config's error even if showing it fails too.
            let _ = show_config_error(session, &options);
        }
    })?;
    pages.server.listen(pages.plan.listen)?;
    pages.prepare_server(session)?;
    session.set_preview(Preview::Always);
    let checked = options.clone();
    let check = move |sources: &_, settings: &_| Plan::new(&checked, sources, settings).map(drop);
    session.run_long(Work::Service(Box::new(check)), FirstFrame::WaitedFor)?;
    let outcome = unless_stopped(pages.rotate(session, &options)).and_then(|()| {
        // Show the error now, because after a restart the next process may be unable to read even the wiring.
        if is_service() && session.load_config().is_err() {
            show_config_error(session, &options)
        } else {
            pages.say_farewell(session)
        }
    });
    outcome.and(pages.reap_programs(session))
}

/// Whether this runs as a systemd service. Nobody watches a service's log, so it shows config errors on the display.
fn is_service() -> bool {
    matches!(Machine::this().sandbox, Some(Sandbox::Unit(_)))
}

fn show_config_error(session: &mut Session, options: &Options) -> Result<()> {
    let rows = options.rows.clone().unwrap_or(0..session.settings().geometry.rows());
    PageOutput::new(rows, None).leave(session, Some(Light::On), |canvas| {
        let lines =
            if canvas.cols < 16 { ["Config", "is wrong"] } else { ["Config is wrong", "lcdctl doctor"] };
        let rows = lines.iter().take(canvas.rows).map(|line| symbols(line, canvas.rom)).collect();
        Drawing { rows, ..Drawing::default() }
    })
}

/// Shows the first page, once its values have been read.
pub fn run_once(session: &mut Session, options: Options) -> Result<()> {
    let mut pages = Pages::new(session, &options)?;
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    let outcome = pages.show_first(session);
    outcome.and(pages.reap_programs(session))
}

/// Prints what each field stands for, once all have been read.
pub fn explain(session: &mut Session, options: Options) -> Result<()> {
    session.set_preview(Preview::Never);
    let mut pages = Pages::new(session, &options)?;
    session.run_long(Work::Finite, FirstFrame::MustWork)?;
    let outcome = pages.print_explanation(session);
    outcome.and(pages.reap_programs(session))
}

struct Pages {
    plan: Plan,
    server: Server,
    rotation: Rotation,
    output: PageOutput,
}

impl Pages {
    fn new(session: &mut Session, options: &Options) -> Result<Self> {
        let (server, plan) = (Server::new()?, load(session, options)?);
        let output = PageOutput::new(plan.rows.clone(), plan.config.farewell_backlight);
        Ok(Self { output, plan, server, rotation: Rotation::default() })
    }

    /// Tells the LCDproc server the size of its area, and warns if other machines can connect.
    fn prepare_server(&mut self, session: &mut Session) -> Result<()> {
        self.server.configure(self.plan.cols, self.plan.rows.len(), self.plan.config.charset);
        self.server.warnings().iter().try_for_each(|warning| session.warn(warning))
    }

    fn listen(&self, session: &mut Session) -> Result<()> {
        session.listen(&[VALUES_TOPIC, ALERT_TOPIC, &self.plan.rows_topic()])
    }

    fn listen_for_keys(&self, session: &mut Session) -> Result<()> {
        session.listen_for_keys(if self.server.is_listening() {
            Listener::PagesWithMenu
        } else {
            Listener::Pages
        })
    }

    /// Has the helper process kill our programs if we are killed.
    fn guard_programs(&self, session: &mut Session) {
        if self.plan.status.runs_programs() {
            self.plan.status.report_programs_to(session.helper_pipe());
        }
    }

    fn read_values(&mut self, session: &mut Session) -> Result<()> {
        session.with_store(|store| {
            self.plan.status.read_values(store, Instant::now());
            Ok(())
        })
    }

    fn rotate(&mut self, session: &mut Session, options: &Options) -> Result<()> {
        // Listen before reading the values, so that no update is missed in between.
        self.listen(session)?;
        self.listen_for_keys(session)?;
        self.read_values(session)?;
        self.guard_programs(session);
        loop {
            self.take_messages(session)?;
            let next = self.update(session)?;
            for reason in self.plan.status.take_new_failures() {
                session.note(&failing::with_advice(reason))?;
            }
            let mut watched = self.plan.status.descriptors();
            watched.extend(self.server.descriptors());
            let event = session.wait(&watched, next)?;
            if event == Event::Reloaded {
                self.reload(session, options)?;
            }
            if event >= Event::Repaired {
                self.read_values(session)?;
                self.output.forget();
            }
        }
    }

    fn take_messages(&mut self, session: &mut Session) -> Result<()> {
        let (changes, alerts) = (session.take_messages(VALUES_TOPIC), session.take_messages(ALERT_TOPIC));
        if !changes.is_empty() {
            self.read_values(session)?;
        }
        if changes.contains(&(ValueChange::Set as u8)) || !alerts.is_empty() {
            self.plan.status.note_activity(Instant::now());
        }
        if !session.take_messages(&self.plan.rows_topic()).is_empty() {
            session.with_store(|store| {
                failing::answer(store, self.plan.status.failing_fields(Instant::now()));
                Ok(())
            })?;
        }
        Ok(())
    }

    /// Handles the keys that were pressed, and returns whether there were any.
    fn take_keys(&mut self, session: &mut Session) -> Result<bool> {
        let keys: Vec<_> = session.take_keys().into_iter().filter_map(Stroke::key).collect();
        let is_flashing = self.plan.status.is_flashing();
        let mut sources = sources(&mut self.plan.status, &mut self.server);
        for (index, &key) in keys.iter().enumerate() {
            let now = Instant::now();
            if sources.iter_mut().any(|source| source.press(key, now) == KeyUse::Taken) {
                continue;
            }
            // Enter must not hold a page or dismiss an alert that nobody can see. On a dark panel it only lights it.
            if key == Key::Enter {
                let saved = session.peek()?;
                if saved.leases.top_overlay().is_some()
                    || (index == 0 && !is_flashing && !saved.shown().backlight.on)
                {
                    continue;
                }
            }
            self.rotation.press(&mut sources, key, now);
        }
        Ok(!keys.is_empty())
    }

    /// Reads the fields and draws the page. Returns when to call it again.
    fn update(&mut self, session: &mut Session) -> Result<Option<Instant>> {
        if self.take_keys(session)? {
            self.output.renew();
        }
        let (now, canvas) = (Instant::now(), self.output.canvas(session.settings()));
        let view = self.rotation.update(&mut sources(&mut self.plan.status, &mut self.server), canvas, now);
        let wish = self.plan.status.light(&view, now);
        let next = view.drawing.next.into_iter().chain(wish.next).min();
        let rank = if wish.is_for_key { Rank::Key } else { Rank::Status };
        let mut sources = sources(&mut self.plan.status, &mut self.server);
        let redraw = |canvas| self.rotation.draw(&mut sources, canvas, now).drawing;
        self.output.show(session, view.drawing, wish.light.map(|light| (rank, light)), redraw)?;
        Ok(next)
    }

    fn reload(&mut self, session: &mut Session, options: &Options) -> Result<()> {
        let plan = load(session, options)?;
        if plan.has_same_pages(&self.plan) {
            self.plan.status.restart_followed_programs();
        } else {
            self.rotation.restart(&mut sources(&mut self.plan.status, &mut self.server), Instant::now());
            self.output.move_to(plan.rows.clone());
            self.plan = plan;
        }
        self.listen(session)?;
        self.guard_programs(session);
        if let Err(error) = self.server.listen(self.plan.listen) {
            session.warn(&format!("{error}; `listen` stays as it was"))?;
        }
        self.prepare_server(session)?;
        self.listen_for_keys(session)
    }

    fn print_explanation(&mut self, session: &mut Session) -> Result<()> {
        // Open the display's folder only if a page uses pushed values, since no other field needs it.
        if self.plan.status.uses_pushed_values() {
            self.read_values(session)?;
        }
        self.guard_programs(session);
        let status = &mut self.plan.status;
        status.prepare_farewell();
        loop {
            let next = status.update(Instant::now());
            if status.is_all_settled() {
                return session.print_line(status.explain(Instant::now()).join("\n"));
            }
            session.wait(&status.descriptors(), next)?;
        }
    }

    fn show_first(&mut self, session: &mut Session) -> Result<()> {
        self.plan.status.set_motion(Motion::Still);
        self.read_values(session)?;
        self.guard_programs(session);
        let (status, canvas) = (&mut self.plan.status, self.output.canvas(session.settings()));
        loop {
            // Use a copy of the rotation, so that the page does not turn while a slow value is awaited.
            let (now, mut rotation) = (Instant::now(), Rotation::default());
            let view = rotation.update(&mut [status], canvas, now);
            if status.is_settled() {
                let light = status.light(&view, now).light;
                return self
                    .output
                    .leave(session, light, |canvas| rotation.draw(&mut [status], canvas, now).drawing);
            }
            session.wait(&status.descriptors(), view.drawing.next)?;
        }
    }

    fn say_farewell(&mut self, session: &mut Session) -> Result<()> {
        let (status, give_up) = (&mut self.plan.status, Instant::now() + FAREWELL_TIMEOUT);
        status.prepare_farewell();
        loop {
            let next = status.update(Instant::now()).map_or(give_up, |next| next.min(give_up));
            if status.is_farewell_settled() || Instant::now() >= give_up {
                break;
            }
            session.pause(&status.descriptors(), next)?;
        }
        let light = self.plan.config.farewell_backlight;
        self.output.leave(session, light, |canvas| status.farewell(canvas, Instant::now()))
    }

    /// Waits for killed programs to end. Exiting at once could leave one that a thread is just starting.
    fn reap_programs(&mut self, session: &mut Session) -> Result<()> {
        let give_up = Instant::now() + REAPING_TIMEOUT;
        self.plan.status.stop_programs();
        while self.plan.status.has_programs(Instant::now()) && Instant::now() < give_up {
            session.pause(&self.plan.status.descriptors(), give_up)?;
        }
        Ok(())
    }
}

/// The sources of pages. The status pages come first, because they must see every key.
fn sources<'a>(status: &'a mut StatusPages, server: &'a mut Server) -> [&'a mut dyn PageSource; 2] {
    [status, server]
}

fn load(session: &mut Session, options: &Options) -> Result<Plan> {
    let settings = session.settings().clone();
    let plan = Plan::new(options, session.sources(), &settings)?;
    // Looking for the programs may be slow, so it is done where a signal can interrupt it.
    for warning in session.io(Stream::Slow, || plan.warnings(&settings))? {
        session.warn(&warning)?;
    }
    Ok(plan)
}
