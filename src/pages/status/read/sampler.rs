//! Keeps the latest reading of each source, and knows when the next is due. Never waits.

use std::os::fd::BorrowedFd;
use std::sync::Arc;
use std::sync::mpsc::TryRecvError;
use std::time::{Duration, Instant, SystemTime};

use super::no_value::NoValue;
use super::reading::Outcome;
use super::source::{Machine, Schedule, Source};
use super::values::kind::OFTEN;
use super::workers;
use super::workers::{Follower, PROMPT, PendingReading, Workers};
use crate::Result;

/// The span of a rate's first reading.
const FIRST_SPAN: Duration = Duration::from_millis(250);

/// Dropping it kills the programs that it is running.
pub struct Sampler {
    machine: Arc<dyn Machine>,
    workers: Workers,
    feeds: Vec<Feed>,
    /// All intervals count from here, so that their wake-ups coincide.
    origin: Option<Instant>,
    last_followed_line: Option<Instant>,
}

struct Feed {
    source: Source,
    reading: Outcome,
    count: u64,
    changed: Option<LastChange>,
    /// When it last answered.
    answered: Option<Instant>,
    /// Whether it has answered or run out of time.
    is_settled: bool,
    /// When to read it, or to start its program. `None` is now, and for the first time.
    due: Option<Instant>,
    /// When its reading is dropped, unless another has come.
    deadline: Option<(Instant, NoValue)>,
    work: Option<Task>,
}

/// When a value was set or changed. That may be before the boot, which an `Instant` cannot say.
#[derive(Clone, Copy)]
pub struct LastChange {
    seen: Instant,
    age_then: Duration,
}

impl LastChange {
    pub fn age(self, now: Instant) -> Duration {
        self.age_then + now.saturating_duration_since(self.seen)
    }
}

/// What `lcdctl set` gave.
pub struct Pushed {
    pub reading: Outcome,
    pub age: Duration,
    pub time_left: Option<Duration>,
}

enum Task {
    Read { answer: PendingReading, asked: Instant },
    Follow(Follower),
}

impl Sampler {
    pub fn new(machine: Arc<dyn Machine>, sources: Vec<Source>) -> Result<Self> {
        let workers = Workers::new(Arc::clone(&machine))?;
        let feeds = sources.into_iter().map(Feed::new).collect();
        Ok(Self { machine, workers, feeds, origin: None, last_followed_line: None })
    }

    /// Readable when [`Self::update`] has answers to take.
    pub fn descriptor(&self) -> BorrowedFd<'_> {
        self.workers.descriptor()
    }

    pub fn reading(&self, source: &Source) -> Outcome {
        self.feed(source).map_or(Err(NoValue::NOT_READ), |feed| feed.reading.clone())
    }

    pub fn changed(&self, source: &Source) -> Option<LastChange> {
        self.feed(source)?.changed
    }

    /// How many readings it has given.
    pub fn count(&self, source: &Source) -> u64 {
        self.feed(source).map_or(0, |feed| feed.count)
    }

    pub fn is_settled(&self, source: &Source) -> bool {
        self.feed(source).is_none_or(|feed| feed.is_settled)
    }

    pub fn last_followed_line(&self) -> Option<Instant> {
        self.last_followed_line
    }

    pub fn runs_programs(&self) -> bool {
        self.feeds.iter().any(|feed| feed.source.runs_program())
    }

    fn feed(&self, source: &Source) -> Option<&Feed> {
        self.feeds.iter().find(|feed| feed.source == *source)
    }

    fn feed_or_new(&mut self, source: &Source) -> &mut Feed {
        let index = self.feeds.iter().position(|feed| feed.source == *source).unwrap_or_else(|| {
            self.feeds.push(Feed::new(source.clone()));
            self.feeds.len() - 1
        });
        &mut self.feeds[index]
    }

    pub fn push(&mut self, source: &Source, value: Pushed, now: Instant) {
        let feed = self.feed_or_new(source);
        feed.record(value.reading, now);
        feed.changed = Some(LastChange { seen: now, age_then: value.age });
        feed.deadline = value.time_left.and_then(|left| Some((now.checked_add(left)?, NoValue::NOT_SET)));
    }

    /// Has the source read at the next update, whenever it was due.
    pub fn refresh(&mut self, source: &Source) {
        let feed = self.feed_or_new(source);
        // A rate needs time between its looks.
        if matches!(source.schedule(), Schedule::Every(_)) && !source.is_rate() {
            (feed.due, feed.is_settled) = (None, false);
        }
    }

    /// Takes the answers that have come and starts the reads that are due. Returns when to call again.
    pub fn update(&mut self, now: Instant) -> Option<Instant> {
        let origin = *self.origin.get_or_insert(now);
        self.collect(now);
        if self.feeds.iter().filter_map(Feed::slow_from).any(|time| time <= now) {
            self.workers.overtake();
        }
        let mut any_queued = false;
        for feed in self.feeds.iter_mut().filter(|feed| feed.is_due(now)) {
            feed.start(&*self.machine, &self.workers, origin, now);
            any_queued |= matches!(feed.work, Some(Task::Read { .. }));
        }
        if any_queued {
            self.workers.start();
        }
        self.feeds.iter().filter_map(|feed| feed.next_event(now)).min()
    }

    /// Takes what has been read, and starts nothing.
    pub fn collect(&mut self, now: Instant) {
        self.workers.acknowledge();
        for feed in &mut self.feeds {
            let count = feed.count;
            feed.collect(now);
            if feed.count != count && feed.reading.is_ok() && feed.source.schedule() == Schedule::Followed {
                self.last_followed_line = Some(now);
            }
        }
    }

    /// Kills the programs, and starts no more.
    pub fn stop(&self) {
        self.workers.cancel_queued();
        self.machine.programs().stop();
    }

    /// Whether a thread is still starting, running or reaping a program.
    pub fn has_programs(&mut self, now: Instant) -> bool {
        self.collect(now);
        self.feeds.iter().any(|feed| match &feed.work {
            Some(Task::Read { .. }) => feed.source.runs_program(),
            Some(Task::Follow(follower)) => follower.is_running(),
            None => false,
        })
    }
}

impl Drop for Sampler {
    fn drop(&mut self) {
        self.stop();
        for feed in self.feeds.drain(..) {
            if let Some(Task::Read { answer, .. }) = feed.work {
                workers::abandon(feed.source, answer);
            }
        }
    }
}

impl Feed {
    fn new(source: Source) -> Self {
        let is_settled = source.schedule() == Schedule::Pushed;
        let reading = Err(if is_settled { NoValue::NOT_SET } else { NoValue::NOT_READ });
        Self {
            source,
            reading,
            count: 0,
            changed: None,
            answered: None,
            is_settled,
            due: None,
            deadline: None,
            work: None,
        }
    }

    /// A read that falls due while the last is under way starts as soon as that has ended.
    fn is_due(&self, now: Instant) -> bool {
        self.work.is_none()
            && self.source.schedule() != Schedule::Pushed
            && self.due.is_none_or(|due| due <= now)
    }

    fn start(&mut self, machine: &dyn Machine, workers: &Workers, origin: Instant, now: Instant) {
        let is_first = self.due.is_none();
        let limit = machine.time_limit(&self.source);
        match (&self.source, self.source.schedule(), limit) {
            (_, Schedule::Every(interval), None) => {
                self.due = Some(next_multiple(origin, interval, now));
                self.record(machine.read(&self.source, now), now);
                if is_first && self.source.is_rate() {
                    (self.due, self.is_settled) =
                        (Some(now + FIRST_SPAN), self.reading != Err(NoValue::NOT_READ));
                }
                return;
            }
            (source, Schedule::Every(interval), Some(_)) => {
                self.due = Some(next_multiple(origin, interval, now));
                self.work = workers.ask(source, now).map(|answer| Task::Read { answer, asked: now });
            }
            (Source::Command(command), ..) => self.work = workers.follow(command).map(Task::Follow),
            _ => {}
        }
        if self.work.is_some() {
            let reason = match self.work {
                Some(Task::Follow(_)) => "it has printed no whole line yet",
                _ => "it gave no answer in time",
            };
            self.deadline = limit.map(|limit| (now + limit, reason.into()));
        } else {
            // After a reload, the program that was killed needs only a moment to be out of the way.
            self.due = Some(if is_first { now + PROMPT } else { next_multiple(origin, OFTEN, now) });
            if !is_first {
                self.record(
                    Err("an earlier read of it is still blocked, or no thread can be started".into()),
                    now,
                );
            }
        }
    }

    fn collect(&mut self, now: Instant) {
        match &self.work {
            Some(Task::Read { answer, .. }) => match answer.try_recv() {
                Err(TryRecvError::Empty) => {}
                answer => {
                    self.work = None;
                    self.record(answer.unwrap_or(Err(NoValue::NOT_READ)), now);
                }
            },
            Some(Task::Follow(follower)) => {
                if let Some(line) = follower.take() {
                    self.record(line, now);
                }
            }
            None => {}
        }
        if let Some((_, reason)) = self.deadline.take_if(|(deadline, _)| *deadline <= now) {
            self.record(Err(reason), now);
        }
    }

    fn record(&mut self, reading: Outcome, now: Instant) {
        // A program that prints a line has set the value, even if to the same text.
        if reading != self.reading || self.source.schedule() == Schedule::Followed {
            let modified = reading.as_ref().ok().and_then(|reading| reading.modified);
            let age =
                modified.and_then(|time| SystemTime::now().duration_since(time).ok()).unwrap_or_default();
            // A file has changed since the last look, whatever its date says after the clock was set.
            let longest = self.answered.map_or(age, |answered| now.saturating_duration_since(answered));
            self.changed = Some(LastChange { seen: now, age_then: age.min(longest) });
        }
        self.answered = Some(now);
        (self.reading, self.deadline, self.is_settled) = (reading, None, true);
        self.count += 1;
    }

    /// From when its read counts as slow, so that others should not queue behind it.
    fn slow_from(&self) -> Option<Instant> {
        match self.work {
            Some(Task::Read { asked, .. }) => Some(asked + PROMPT),
            _ => None,
        }
    }

    fn next_event(&self, now: Instant) -> Option<Instant> {
        let due = if self.work.is_none() { self.due } else { None };
        [
            due,
            self.deadline.as_ref().map(|(deadline, _)| *deadline),
            self.slow_from().filter(|time| *time > now),
        ]
        .into_iter()
        .flatten()
        .min()
    }
}

/// The first instant after `now` that is a whole number of periods from `origin`.
pub fn next_multiple(origin: Instant, period: Duration, now: Instant) -> Instant {
    let into_period = now.saturating_duration_since(origin).as_nanos() % period.as_nanos().max(1);
    now + period - Duration::from_nanos(into_period as u64)
}
