//! The front panels of docs/guide/front-panel.md. tests/recipes has the same with real keys.

use crate::guide::Recipe;
use crate::{Lcd, PROJECT};

#[test]
fn a_nas() {
    let lcd = Lcd::new();
    lcd.stand_in("upsc", "printf 'battery.charge: 88\\nups.status: OL\\n'");
    lcd.run(&format!(
        "printf 'md0 : active raid1 sda1[0]\\n  976630464 blocks super 1.2 [2/1] [U_]\\n' >mdstat
        sed \"s|/proc/mdstat|$PWD/mdstat|g; s|/srv/data|/|g; s|> 90|> 100|\" {PROJECT}/examples/nas.toml >nas.toml"
    ));
    let _status = lcd.start("lcdctl --config nas.toml status");
    lcd.wait_for("lcdctl view --json", |shown| shown.contains("RAID") && shown.contains(r#""on":false"#));
    // A key stops the flashing, so that the picture is always lit.
    lcd.run("lcdctl press escape");
    lcd.wait_for("lcdctl view --json", |shown| !shown.contains(r#""on":false"#));
    Recipe::named("A NAS").assert_picture(&lcd, "", &["RAID DEGRADED   ", "[U_]            "]);
    lcd.run("lcdctl press enter");
    lcd.wait_for("lcdctl view --plain", |shown| !shown.contains("RAID"));
}

#[test]
fn a_wifi_picker() {
    let lcd = Lcd::new();
    lcd.stand_in(
        "nmcli",
        r#"case $1 in --ask) echo "$*" >joined; cat >>joined;; *) printf 'Home\n\nHome\n--$(x) 5G\n';; esac"#,
    );
    let _picker = lcd.start("wifi.sh");
    lcd.wait_for("lcdctl view --plain", |shown| shown.contains(">Home"));
    lcd.run("lcdctl press down enter");
    lcd.wait_for_rows(["Password        ", "[OK]            "]);
    lcd.run("lcdctl press -- - % s '\\' up up");
    Recipe::named("A Wi-Fi picker").assert_picture(&lcd, "", &["Password        ", "****[b]         "]);
    lcd.run("lcdctl press enter enter");
    lcd.wait_for_rows(["Joined          ", "--$(x) 5G       "]);
    assert_eq!(lcd.run("cat joined"), "--ask device wifi connect --$(x) 5G\n-%s\\b\n");
}

#[test]
fn a_thermostat() {
    let lcd = Lcd::new();
    assert!(include_str!("../../examples/thermostat.py").lines().count() < 40);
    lcd.run(
        "mkdir RPi; echo 19500 >probe; echo 'BCM = OUT = 0; setmode = setup = output = slice' >RPi/GPIO.py",
    );
    let _thermostat =
        lcd.start(&format!("PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=.:{PROJECT}/python thermostat.py probe"));
    Recipe::named("A thermostat").assert_picture(&lcd, "", &["Room   19.5°C ⓪ ", "Target 21.0°C   "]);
    lcd.run("lcdctl press enter");
    lcd.wait_for_rows(["Target °C       ", "21.0            "]);
    lcd.run("lcdctl press 1 8 . 5 enter");
    lcd.wait_for_rows(["Room   19.5°C   ", "Target 18.5°C   "]);
}
