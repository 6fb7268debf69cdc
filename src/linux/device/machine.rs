//! The kind of machine and the sandbox that this process runs in, so that advice can fit both.

use std::fs;
use std::path::Path;

use crate::linux::store::numbers_in;
use crate::text::printable;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Computer {
    RaspberryPi,
    /// Another board, with its model if it states one.
    OtherBoard(Option<String>),
    Pc,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sandbox {
    Container,
    /// A systemd service, by its name.
    Unit(String),
}

impl Sandbox {
    fn remedy(&self, container_option: &str, unit_setting: &str) -> String {
        match self {
            Self::Container => format!("this is a container, so start it with `{container_option}`"),
            Self::Unit(unit) => format!(
                "this is the service {unit}, so run `sudo systemctl edit {unit}`, and give it `{unit_setting}`"
            ),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub computer: Computer,
    pub sandbox: Option<Sandbox>,
}

impl Machine {
    pub fn this() -> Self {
        Self::read(Path::new("/"), |name| std::env::var_os(name).is_some())
    }

    fn read(root: &Path, is_set: impl Fn(&str) -> bool) -> Self {
        let text =
            |path| String::from_utf8_lossy(&fs::read(root.join(path)).unwrap_or_default()).into_owned();
        let exists = |path| root.join(path).exists();
        let model = text("sys/firmware/devicetree/base/model");
        let computer = match model.trim_end_matches('\0').trim() {
            model if model.starts_with("Raspberry Pi") => Computer::RaspberryPi,
            // Docker hides the device tree, so recognise a Pi by its processor or its buses.
            "" if text("proc/cpuinfo").contains("Raspberry Pi")
                || text("sys/bus/i2c/devices/i2c-1/name").starts_with("bcm2835") =>
            {
                Computer::RaspberryPi
            }
            "" if exists("sys/class/dmi/id") || text("proc/cpuinfo").contains("vendor_id") => Computer::Pc,
            "" => Computer::OtherBoard(None),
            model => Computer::OtherBoard(Some(printable(model))),
        };
        let is_container =
            [".dockerenv", "run/.containerenv", "run/systemd/container"].into_iter().any(exists)
                || is_set("container")
                || is_set("KUBERNETES_SERVICE_HOST");
        // A service's cgroup alone is no proof, since a login from sshd or a desktop's terminal may be in one too.
        let cgroups = text("proc/self/cgroup");
        let unit = cgroups
            .lines()
            .filter(|line| line.contains(":/system.slice/"))
            .find_map(|line| line.rsplit('/').find(|name| name.ends_with(".service")));
        let sandbox = match unit {
            _ if is_container => Some(Sandbox::Container),
            Some(unit) if is_set("INVOCATION_ID") => Some(Sandbox::Unit(printable(unit))),
            _ => None,
        };
        Self { computer, sandbox }
    }

    /// The advice for a file that is visible, but that the sandbox does not allow.
    pub fn how_to_allow(&self, path: &str) -> Option<String> {
        let sandbox = self.sandbox.as_ref()?;
        Some(if path.starts_with("/dev/") {
            sandbox.remedy(&format!("--device {path}"), &format!("DeviceAllow={path} rw"))
        } else {
            sandbox.remedy("-v /sys/devices:/sys/devices", "ReadWritePaths=/sys/devices")
        })
    }

    /// The advice for a device that the kernel has, but that the sandbox hides.
    pub fn how_to_reveal(&self, path: &str) -> Option<String> {
        Some(self.sandbox.as_ref()?.remedy(&format!("--device {path}"), "PrivateDevices=no"))
    }

    /// The advice for an empty /dev, if the kernel has a GPIO chip that the sandbox hides.
    pub fn how_to_reveal_gpio(&self) -> Option<String> {
        let chip = *numbers_in("/sys/bus/gpio/devices".as_ref(), "gpiochip").first()?;
        self.how_to_reveal(&format!("/dev/gpiochip{chip}"))
    }

    /// The advice for an I2C bus that the kernel does not have.
    pub fn how_to_enable_i2c(&self, bus: u32) -> &'static str {
        match self.computer {
            Computer::RaspberryPi if bus == 1 => {
                "enable I2C with `sudo raspi-config nonint do_i2c 0`, or with dtparam=i2c_arm=on in config.txt and \
                 `sudo modprobe i2c-dev`"
            }
            Computer::RaspberryPi => {
                "header pins 3 and 5 are bus 1, which `sudo raspi-config nonint do_i2c 0` enables; any other bus \
                 needs its overlay in config.txt, or its USB adapter plugged in"
            }
            Computer::OtherBoard(_) => {
                "on this board, enable the I2C overlay for your pins (with armbian-config, orangepi-config, rsetup \
                 or the maker's own tool), reboot, and run `sudo modprobe i2c-dev`; the bus may not be number 1"
            }
            Computer::Pc => {
                "a PC needs a USB adapter for I2C: plug it in, run `sudo modprobe i2c-dev`, and name it, as in --i2c \
                 CP2112:0x27"
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MODEL: &str = "sys/firmware/devicetree/base/model";

    fn machine(files: &[(&str, &str)], variable: &str) -> Machine {
        let root = tempfile::tempdir().unwrap();
        for (path, text) in files {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        Machine::read(root.path(), |name| name == variable)
    }

    #[test]
    fn only_a_raspberry_pi_is_sent_to_raspi_config() {
        for (file, tool) in [
            ((MODEL, "Raspberry Pi 5 Model B Rev 1.0\0"), "raspi-config"),
            (("proc/cpuinfo", "Model\t\t: Raspberry Pi Zero W Rev 1.1\n"), "raspi-config"),
            ((MODEL, "Xunlong Orange Pi Zero\0"), "overlay for your pins"),
            (("sys/class/dmi/id/sys_vendor", "LENOVO\n"), "USB adapter"),
            (("proc/cpuinfo", ""), "overlay for your pins"),
        ] {
            let advice = machine(&[file], "").how_to_enable_i2c(1);
            assert!(advice.contains(tool), "{file:?}: {advice}");
            assert_eq!(advice.contains("raspi-config"), tool == "raspi-config");
        }
    }

    #[test]
    fn a_service_is_given_the_setting_that_keeps_it_out() {
        let service = machine(&[("proc/self/cgroup", "0::/system.slice/clock.service\n")], "INVOCATION_ID");
        assert!(service.how_to_allow("/dev/i2c-1").unwrap().ends_with("`DeviceAllow=/dev/i2c-1 rw`"));
        assert!(service.how_to_reveal("/dev/i2c-1").unwrap().ends_with("`PrivateDevices=no`"));
        assert_eq!(machine(&[], "").how_to_allow("/dev/i2c-1"), None);
    }

    #[test]
    fn a_service_is_told_from_a_login_and_a_container() {
        let sandbox = |cgroup, variable| machine(&[("proc/self/cgroup", cgroup)], variable).sandbox;
        let unit = Some(Sandbox::Unit("clock.service".into()));
        assert_eq!(sandbox("0::/system.slice/clock.service\n", "INVOCATION_ID"), unit);
        assert_eq!(sandbox("0::/system.slice/ssh.service\n", ""), None);
        assert_eq!(
            sandbox("0::/user.slice/user@1000.service/app.slice/foot.service\n", "INVOCATION_ID"),
            None
        );
        assert_eq!(sandbox("0::/\n", "container"), Some(Sandbox::Container));
        assert_eq!(machine(&[(".dockerenv", "")], "").sandbox, Some(Sandbox::Container));
    }
}
