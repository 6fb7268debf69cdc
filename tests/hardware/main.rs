//! The release binary, on a real kernel's GPIO and I2C, wired to the testbed's strict HD44780.
//!
//! `tests/hardware/run` boots the testbed and runs these one at a time. No test asserts speed.

mod harness;

mod adapters;
mod advice;
mod backlight;
mod bus_names;
mod buses;
mod characters;
mod config;
mod datasheets;
mod differential;
mod errors;
mod geometry;
mod gpio_versions;
mod instructions;
mod joints;
mod keys;
mod languages;
mod library;
mod locking;
mod lost_keys;
mod modules;
mod outages;
mod pi5;
mod pin_names;
mod raw;
mod reading;
mod real_pis;
mod reloading;
mod repair;
mod retries;
mod sensitivity;
mod setting_up;
mod sharing;
mod split_folders;
mod status;
mod store;
mod streams;
mod text;
mod users;
mod widgets;
