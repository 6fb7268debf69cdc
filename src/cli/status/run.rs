//! `status`: joins the rotation of pages to the display, the keys and the news from other commands.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::output::{Lighting, PageOutput};
use super::plan::{Options, Plan};
use crate::cli::session::{Keys, Output, Preview, Session, Wake, Work, readable, unless_stopped};
use crate::linux::keypad::Listener;
use crate::linux::store::{Mailbox, VALUES_TOPIC, ValueChange};
use crate::pages::lcdproc::Server;
use crate::pages::status::StatusPages;
use crate::pages::{PageSource, Rotation};

/// How long the farewell waits for its values, and the end for killed programs. A shutdown is waiting.
const FAREWELL_PATIENCE: Duration = Duration::from_millis(500);
const REAPING_PATIENCE: Duration = Duration::from_millis(200);

/// Shows the pages until a signal comes, and then the farewell.
pub fn run(session: &mut Session, options: Options) -> Result<()> {
    let mut pages = Pages::new(session, &options)?;
    pages.server.listen(pages.plan.listen)?;
    pages.prepare_server(session)?;
    session.set_preview(Preview::Always);
    session.stay(Work::Endless)?;
    let checked = options.clone();
    session.check_reloads(move |sources, settings| Plan::new(&checked, sources, settings).map(drop));
    let outcome = unless_stopped(pages.rotate(session, &options)).and_then(|()| pages.say_farewell(session));
    outcome.and(pages.reap_programs(session))
}

/// Shows the first page, once its values have been read.
pub fn run_once(session: &mut Session, options: Options) -> Result<()> {
    let mut pages = Pages::new(session, &options)?;
    session.stay_if_it_works(Work::Finite)?;
    let outcome = pages.show_first(session);
    outcome.and(pages.reap_programs(session))
}

struct Pages {
    plan: Plan,
    server: Server,
    rotation: Rotation,
    output: PageOutput,
}

/// By which `set` and `notify` wake us.
struct News {
    values: Mailbox,
    alerts: Mailbox,
}

impl Pages {
    fn new(session: &mut Session, options: &Options) -> Result<Self> {
        let (server, plan) = (Server::new()?, load(session, options)?);
        let output = PageOutput::new(plan.rows.clone(), plan.config.farewell_backlight);
        Ok(Self { output, plan, server, rotation: Rotation::default() })
    }

    /// Gives clients the size of their part of the display, and warns if other machines can be among them.
    fn prepare_server(&mut self, session: &mut Session) -> Result<()> {
        self.server.resize(session.settings.geometry.cols(), self.plan.rows.len());
        warn(session, self.server.warnings())
    }

    fn key_listener(&self) -> Listener {
        if self.server.is_listening() { Listener::PagesWithMenu } else { Listener::Pages }
    }

    fn rotate(&mut self, session: &mut Session, options: &Options) -> Result<()> {
        let mut news = News::listen(session, &mut self.plan.status)?;
        let mut keys = Keys::open(session, self.key_listener())?;
        loop {
            for key in keys.take(session)? {
                let mut sources = sources(&mut self.plan.status, &mut self.server);
                self.rotation.press(&mut sources, key, Instant::now());
                self.output.relight();
            }
            let next = self.update(session)?;
            let mut watched = self.plan.status.descriptors();
            watched.extend([readable(&news.values), readable(&news.alerts)]);
            watched.extend(keys.descriptors());
            watched.extend(self.server.descriptors());
            let wake = session.wait(&watched, next)?;
            news.receive(&mut self.plan.status);
            match wake {
                Wake::Stopped => return Ok(()),
                Wake::Reloaded => {
                    self.reload(session, options)?;
                    keys = keys.reload(session, self.key_listener())?;
                    news = News::listen(session, &mut self.plan.status)?;
                    self.output.restore(news.values.store());
                }
                Wake::Repaired => {
                    self.plan.status.read_values(news.values.store(), Instant::now());
                    self.output.restore(news.values.store());
                }
                Wake::Ready | Wake::Elapsed => {}
            }
        }
    }

    /// Returns when to call again.
    fn update(&mut self, session: &mut Session) -> Result<Option<Instant>> {
        let (now, canvas) = (Instant::now(), self.output.canvas(&session.settings));
        let view = self.rotation.update(&mut sources(&mut self.plan.status, &mut self.server), canvas, now);
        let lit = self.plan.status.light(&view, now);
        let next = view.drawing.next.into_iter().chain(lit.next).min();
        let mut sources = sources(&mut self.plan.status, &mut self.server);
        let redraw = |canvas| self.rotation.draw(&mut sources, canvas, now).drawing;
        self.output.show(session, view.drawing, Lighting::Held(lit.light), redraw)?;
        Ok(next)
    }

    fn reload(&mut self, session: &mut Session, options: &Options) -> Result<()> {
        let plan = load(session, options)?;
        self.rotation.restart(&mut sources(&mut self.plan.status, &mut self.server), Instant::now());
        self.output.move_to(plan.rows.clone());
        self.plan = plan;
        if let Err(error) = self.server.listen(self.plan.listen) {
            warn(session, [format!("{error}; `listen` stays as it was")])?;
        }
        self.prepare_server(session)
    }

    fn show_first(&mut self, session: &mut Session) -> Result<()> {
        let (status, canvas) = (&mut self.plan.status, self.output.canvas(&session.settings));
        status.read_values(&session.store()?, Instant::now());
        loop {
            // A slow value must not let the page turn.
            let (now, mut rotation) = (Instant::now(), Rotation::default());
            let view = rotation.update(&mut [status], canvas, now);
            if status.is_settled() {
                let lighting = Lighting::Left(status.light(&view, now).light);
                let redraw = |canvas| rotation.draw(&mut [status], canvas, now).drawing;
                return self.output.show(session, view.drawing, lighting, redraw);
            }
            if session.wait(&status.descriptors(), view.drawing.next)? == Wake::Stopped {
                return Ok(());
            }
        }
    }

    fn say_farewell(&mut self, session: &mut Session) -> Result<()> {
        let (status, give_up) = (&mut self.plan.status, Instant::now() + FAREWELL_PATIENCE);
        status.prepare_farewell();
        loop {
            let next = status.update(Instant::now()).map_or(give_up, |next| next.min(give_up));
            if status.is_farewell_settled() || Instant::now() >= give_up {
                break;
            }
            session.pause_for(&status.descriptors(), Some(next))?;
        }
        let draw = |canvas| status.farewell(canvas, Instant::now());
        let drawing = draw(self.output.canvas(&session.settings));
        self.output.show(session, drawing, Lighting::Left(self.plan.config.farewell_backlight), draw)
    }

    /// Exiting at once could leave behind a program that a thread is just starting.
    fn reap_programs(&mut self, session: &mut Session) -> Result<()> {
        let give_up = Instant::now() + REAPING_PATIENCE;
        self.plan.status.stop_programs();
        while self.plan.status.has_programs(Instant::now()) && Instant::now() < give_up {
            session.pause_for(&self.plan.status.descriptors(), Some(give_up))?;
        }
        Ok(())
    }
}

impl News {
    /// Listening comes before reading the values, so that none falls between the two.
    fn listen(session: &mut Session, status: &mut StatusPages) -> Result<Self> {
        let store = session.store()?;
        let news = Self { values: store.listen(VALUES_TOPIC, 0)?, alerts: store.listen("alert", 0)? };
        status.read_values(&store, Instant::now());
        Ok(news)
    }

    fn receive(&mut self, status: &mut StatusPages) {
        let (changes, alerts, now) = (self.values.receive(), self.alerts.receive(), Instant::now());
        if !changes.is_empty() {
            status.read_values(self.values.store(), now);
        }
        if changes.contains(&(ValueChange::Set as u8)) || !alerts.is_empty() {
            status.note_activity(now);
        }
    }
}

/// The status pages come first, since they have to see every key.
fn sources<'a>(status: &'a mut StatusPages, server: &'a mut Server) -> [&'a mut dyn PageSource; 2] {
    [status, server]
}

fn load(session: &mut Session, options: &Options) -> Result<Plan> {
    let plan = Plan::new(options, &session.sources, &session.settings)?;
    // The search for programs may be slow.
    session.unlock();
    warn(session, plan.warnings(&session.settings))?;
    Ok(plan)
}

fn warn(session: &mut Session, warnings: impl IntoIterator<Item = String>) -> Result<()> {
    for warning in warnings {
        session.before_output(Output::Stderr)?;
        session.reporter.warn(&warning);
    }
    Ok(())
}
