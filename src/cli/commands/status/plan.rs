//! What `status` is to show: its options and the config, checked against the display.

use std::ops::Range;
use std::time::Duration;

use crate::Result;
use crate::driver::lcd::Checks;
use crate::driver::screen::Screen;
use crate::linux::settings::{Settings, Sources};
use crate::linux::store::Store;
use crate::pages::lcdproc::ListenAddress;
use crate::pages::status::{StatusConfig, StatusPages};

/// A running `status` listens to a topic that names its rows, such as `rows-0-1`. Other commands list these topics to
/// see which rows are in use, and post to one to ask which fields fail.
const ROWS_TOPIC: &str = "rows-";

pub fn rows_topic(first: usize, last: usize) -> String {
    format!("{ROWS_TOPIC}{first}-{last}")
}

/// The first and last row of each `status` that is running on a display.
pub fn rows_in_use(store: &Store) -> Vec<(usize, usize)> {
    let parse = |rows: &String| {
        let (first, last) = rows.split_once('-')?;
        Some((first.parse().ok()?, last.parse().ok()?))
    };
    store.topics_after(ROWS_TOPIC).iter().filter_map(parse).collect()
}

/// The command line's options, which a reload does not change.
#[derive(Clone, Default)]
pub struct Options {
    /// Templates in place of the config's pages, if there are any.
    pub lines: Vec<String>,
    pub rows: Option<Range<usize>>,
    pub interval: Option<Duration>,
    pub listen: Option<ListenAddress>,
}

pub struct Plan {
    pub config: StatusConfig,
    pub(super) status: StatusPages,
    pub(super) cols: usize,
    pub(super) rows: Range<usize>,
    pub(super) listen: Option<ListenAddress>,
}

impl Plan {
    /// Reads and checks the config, without starting any reading or program.
    pub fn new(options: &Options, sources: &Sources, settings: &Settings) -> Result<Self> {
        let config = match &sources.status {
            Some((item, file)) => StatusConfig::from_toml(item).map_err(|error| error.at(file.display()))?,
            None => StatusConfig::default(),
        };
        let mut config = config.with_lines(&options.lines)?;
        if let Some(interval) = options.interval {
            config = config.with_interval(interval);
        }
        let rows = options.rows.clone().unwrap_or(0..settings.geometry.rows());
        Screen::new(settings.geometry, settings.rom).check_row(rows.end - 1)?;
        let listen = options.listen.or(config.listen);
        let cols = settings.geometry.cols();
        Ok(Self { status: StatusPages::new(&config, cols, rows.len())?, config, cols, rows, listen })
    }

    pub(super) fn rows_topic(&self) -> String {
        rows_topic(self.rows.start, self.rows.end - 1)
    }

    pub fn has_same_pages(&self, other: &Self) -> bool {
        self.config == other.config && self.cols == other.cols && self.rows == other.rows
    }

    /// Lists what will not work on this machine. These are only warnings, since one config may serve several machines.
    pub fn warnings(&self, settings: &Settings) -> Vec<String> {
        let unlit = self.config.lights().into_iter().filter_map(|(key, light)| {
            settings.check_light(light).err().map(|error| format!("status: {key}: {error}"))
        });
        self.config.missing_programs().into_iter().chain(unlit).collect()
    }
}
