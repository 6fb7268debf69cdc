//! Draws a page. `field_values` applies each field's filters, and `render` lays the results out in cells.

pub mod field_values;
pub mod fitting;
pub mod render;
pub mod scrolling;
