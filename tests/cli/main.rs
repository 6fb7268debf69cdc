//! The real binary, on the simulator.

mod backlight_timer;
mod config;
mod dark_panel;
mod deleted_folder;
mod errors;
mod glyph_editor;
mod glyphs;
mod harness;
mod input;
mod instructions;
mod keys;
mod languages;
mod lcdproc;
mod lcdproc_client;
mod live_text;
mod long_running;
mod modules;
mod properties;
mod setup;
mod sharing;
mod status;
mod store;
mod text;
mod unseen_keys;
