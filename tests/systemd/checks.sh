# shellcheck shell=bash
# What the guests of tests/systemd and tests/debian share.

[ -e /proc/lcd ] || { echo "This changes the system that it runs on; start it with ${0%/*}/run." >&2; exit 2; }
passed=0 failed=0
export PATH=/usr/sbin:/usr/bin:/sbin:/bin SYSTEMD_PAGER=
# The guest's clock races while it waits for a file of a busy host.
export SYSTEMD_BUS_TIMEOUT=10min

check() {
  if "${@:2}" >/run/check.log 2>&1; then
    passed=$((passed + 1))
    echo "ok    $1"
  else
    failed=$((failed + 1))
    echo "FAIL  $1"
    { tail -n 20 /run/check.log; grep -E '^(row|fault)' /proc/lcd; journalctl -qn 8 -o cat; } | sed 's/^/        /'
  fi
}

finish() {
  echo "$passed passed, $failed failed"
  exit $((failed > 0))
}

# A check without which the rest would mean nothing.
must() {
  local before=$failed
  check "$@"
  [ "$failed" = "$before" ] || finish
}

soon() {
  local give_up=$((SECONDS + 30))
  until "$@" >/dev/null 2>&1; do
    [ "$SECONDS" -lt "$give_up" ] || { "$@"; return; }
    sleep 0.2
  done
}

is() { [ "$1" = "$2" ] || { echo "found '$1', not '$2'"; false; }; }
prints() { is "$("${@:2}" 2>&1)" "$1"; }
property() { systemctl show --value -p "$2" "$1"; }
has() { prints "$3" property "$1" "$2"; }
logged() { journalctl -q -o cat -u "$1" | grep -F -- "$2"; }
lcd() { echo "$*" >/proc/lcd; }
no_faults() { grep -x 'faults 0' /proc/lcd; }
shows() { prints "$(printf 'row0 |%-16s|\nrow1 |%-16s|' "$1" "$2")" grep '^row' /proc/lcd; }

quietly() {
  local output
  output=$("$@" 2>&1) || { echo "$output"; return 1; }
  ! grep -iE 'warning|error|fail' <<<"$output"
}

# leaves_udev_alone COMMAND...
# An event runs other people's rules too, and the one for /dev/gpiochip4 then deletes that link.
leaves_udev_alone() {
  local before
  before=$(cat /sys/kernel/uevent_seqnum)
  "$@" && udevadm settle && prints gpiochip0 readlink /dev/gpiochip4 && prints "$before" cat /sys/kernel/uevent_seqnum
}
