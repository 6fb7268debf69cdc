//! The real binary, on the simulator.

mod errors;
mod glyph_editor;
mod glyphs;
mod harness;
mod input;
mod instructions;
mod keys;
mod languages;
mod live_text;
mod lcdproc;
mod long_running;
mod modules;
mod properties;
mod setup;
mod sharing;
mod status;
mod store;
mod text;
