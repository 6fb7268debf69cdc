//! A user who may open the device, but is outside its group, is told that root's screen is not theirs.

use std::os::unix::fs::chown;

use rustix::fs::{XattrFlags, removexattr, setxattr};

use crate::harness::User::{Member, Stranger};
use crate::harness::*;

const DEVICE: &str = "/dev/i2c-1";
const ACL: &str = "system.posix_acl_access";
const WORDS: &str = "do not share";

/// As `setfacl -m u:STRANGER:rw` on the device, until this is dropped.
struct StrangersAcl;

impl StrangersAcl {
    fn new() -> Self {
        // Version 2, then a tag, permissions and id for the owner, the stranger, the group, the mask and others.
        let mut acl = 2_u32.to_le_bytes().to_vec();
        for (tag, permissions, id) in [(1, 6, 0), (2, 6, STRANGER_ID), (4, 6, 0), (0x10, 6, 0), (0x20, 0, 0)]
        {
            acl.extend([tag, 0, permissions, 0]);
            acl.extend(id.to_le_bytes());
        }
        setxattr(DEVICE, ACL, &acl, XattrFlags::empty()).unwrap();
        Self
    }
}

impl Drop for StrangersAcl {
    fn drop(&mut self) {
        removexattr(DEVICE, ACL).unwrap();
    }
}

fn backpack_with_group() -> Lcd {
    let lcd = Lcd::new(PCF8574);
    open_devices_to_group();
    lcd
}

fn start_status(lcd: &Lcd) -> Running {
    let status = lcd.start("--refresh off status {value:x}");
    lcd.wait_to_show(["--", ""]).run_as(Member, "set x shared").wait_to_show(["shared", ""]).wait_for_quiet();
    status
}

fn assert_stranger_is_warned(lcd: &Lcd) {
    let _status = start_status(lcd);
    lcd.attempt_as(Stranger, "set x apart").exited(0, &["warning", WORDS]);
    let report = lcd.attempt_as(Stranger, "doctor").stdout;
    assert!(report.lines().any(|line| line.starts_with("warning") && line.contains(WORDS)), "{report}");
    assert!(!lcd.attempt_as(Member, "doctor").stdout.contains(WORDS));
}

#[test]
fn the_devices_owner_is_warned() {
    let lcd = backpack_with_group();
    chown(DEVICE, Some(STRANGER_ID), None).unwrap();
    assert_stranger_is_warned(&lcd);
}

#[test]
fn a_user_with_an_acl_is_warned() {
    let lcd = backpack_with_group();
    let _acl = StrangersAcl::new();
    assert_stranger_is_warned(&lcd);
}
