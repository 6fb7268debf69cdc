//! What a display can do.

use crate::driver::controller::Model;
use crate::driver::screen::Light;
use crate::error::Result;

/// Each refusal says what the display would need.
pub trait Checks: Send + Sync {
    fn model(&self) -> Model;

    fn check_light(&self, light: Light) -> Result<()>;

    fn check_contrast(&self) -> Result<()>;

    fn check_readable(&self) -> Result<()>;
}
