//! Dates and times: their formats, their language and the time zone.

pub mod clock;
pub mod locale;
pub mod zone;
