# shellcheck shell=bash
# The end of `guest`: the three front panels, first with bouncing GPIO buttons and then with a keypad.
# shellcheck disable=SC2317 # Functions are called through `expect`.

units=/etc/systemd/system work=/run/recipes drivers=$2
declare -A button=([up]=5 [down]=6 [enter]=13) code=([up]=103 [down]=108 [enter]=96 [1]=79 [8]=72 [.]=83 [5]=76)

# hold KEY MILLISECONDS
hold() {
  if [ "$keys" = buttons ]; then
    echo "press ${button[$1]} $2" >/proc/lcd
  else
    echo "key ${code[$1]} 1" >&"$keypad"
    sleep "$2e-3"
    echo "key ${code[$1]} 0" >&"$keypad"
  fi
  sleep 0.1
}

tap() { for key; do hold "$key" 80; done; }
stand_in() { printf '#!/bin/sh\n%s\n' "$2" | install -Dm755 /dev/stdin "/usr/local/bin/$1"; }
relay_is() { [ $(($(sed -n 's/^port //p' /proc/lcd) >> 26 & 1)) = "$1" ]; }
has_listeners() { [ "$(find /run/lock -name '*.keys@*' | wc -l)" = "$1" ]; }

nas() {
  echo '976630464 blocks super 1.2 [2/2] [UU]' >$work/mdstat
  printf 'battery.charge: 88\nbattery.runtime: 600\nups.status: OL\n' >$work/ups
  start_with nas.toml "1i $wiring
    s|/proc/mdstat|$work/mdstat|g; s|/srv/data|/run|g; s|\"rotate\"|&\ninterval = \"1h\"|"
  systemctl restart lcdctl-power-button
  expect "the NAS shows its first page" row 0 "$HOSTNAME"
  expect "the shutdown button listens beside it" has_listeners 2
  sed -i 's/UU/U_/' $work/mdstat
  expect "a degraded RAID is an alert" row 0 'RAID DEGRADED'
  expect "which flashes" grep -x 'backlight_pin 0' /proc/lcd
  sed -i 's/OL/OB/' $work/ups
  expect "a power cut is another" row 1 '10:00 left'
  tap down
  expect "a key brings back the first" row 1 '\[U_\]'
  tap down down
  expect "and then the ordinary pages" row 1 'UPS *88%'
  tap down enter
  expect "Enter dismisses the power cut" row 0 'RAID DEGRADED'
  hold enter 2000
  expect "a short hold only dismisses the RAID" row 0 '[^R]'
  expect "and shuts nothing down" test ! -e $work/asked
  hold enter 3500
  expect "a long one shuts down" grep -x poweroff $work/asked
  rm $work/asked
}

wifi() {
  PATH=/usr/local/bin:$PATH examples/wifi.sh &
  expect "the picker lists the networks" row 1 '>Home'
  tap down enter
  expect "and asks for the password" row 0 Password
  if [ "$keys" = buttons ]; then tap up enter up enter down enter up up up enter; else tap 1 8; fi
  expect "which shows as stars" row 1 '\*\*\[OK\]'
  tap enter
  expect "it joins" row 1 Cafe
  wait $!
  expect "with that password" grep -x "$([ "$keys" = buttons ] && echo ab || echo 18)" $work/password
}

thermostat() {
  systemctl stop lcdctl-status
  echo 20400 >$work/probe
  (cd /run && RPI_LGPIO_REVISION=c03114 PYTHONPATH=$OLDPWD/python:$drivers exec python3 -B "$OLDPWD/examples/thermostat.py" $work/probe) &
  expect "the thermostat shows its target" row 1 'Target 21.0'
  expect "and heats" relay_is 1
  tap enter
  expect "Enter asks for a target" row 1 '21.0 '
  if [ "$keys" = buttons ]; then tap down down down down down enter; else tap 1 8 . 5 enter; fi
  expect "which it takes" row 1 'Target 18.5'
  expect "and stops heating" relay_is 0
  end $!
}

stand_in upsc "cat $work/ups"
stand_in systemctl "echo \$1 >$work/asked"
stand_in nmcli "if [ \$1 = --ask ]; then cat >$work/password; else echo Home; echo Cafe; fi"
install -m644 examples/lcdctl-power-button.service $units/
systemctl daemon-reload
exec {keypad}> >(/run/uinput Keypad "${code[@]/#/key:}" >$work/keypad)
expect "a keypad is plugged in" test -s $work/keypad
udevadm settle
chown lcdctl "$(cat $work/keypad)"
for keys in buttons keypad; do
  wiring='keys = "up=5,down=6,enter=13"'
  [ "$keys" = buttons ] || wiring='input = "Keypad"'
  echo "With $keys:"
  nas
  wifi
  thermostat
done
exec {keypad}>&-
