# shellcheck shell=bash
# Boots Debian's kernels on QEMU's Raspberry Pi boards. Sourced from the project's root.

# shellcheck source=packaging/common.sh
. packaging/common.sh
need qemu-system-arm cpio
# That is for the tests on this machine's own architecture.
unset LCDCTL_BINARY

cache=$(realpath -m "${XDG_CACHE_HOME:-$HOME/.cache}/lcd-testbed/pi")
work=$(mktemp -d)
emulator=
trap '[ -z "$emulator" ] || kill "$emulator"; rm -rf "$work"' EXIT

# foreign_apt ARCH COMMAND...
# It keeps lists of its own and sees nothing as installed, so this machine's packages stay as they are.
foreign_apt() {
  local state=$cache/apt-$1
  mkdir -p "$state"/{lists,archives}/partial
  "$2" -o APT::Architecture="$1" -o APT::Architectures="$1" -o APT::Sandbox::User="$(id -un)" \
    -o Dir::State::Lists="$state/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$state" "${@:3}"
}

# cached NAME FUNCTION [ARG...]: runs the function in a new folder, $cache/NAME, unless that exists.
cached() {
  mkdir -p "$cache"
  {
    flock 9
    if [ ! -d "$cache/$1" ]; then
      rm -rf "$cache/new" && mkdir "$cache/new"
      (cd "$cache/new" || exit; "${@:2}") >&2
      mv "$cache/new" "$cache/$1"
    fi
  } 9>"$cache/lock"
}

# fetch_board ARCH KERNEL_PACKAGE DEVICE_TREE: leaves `kernel`, `dtb` and `busybox`.
fetch_board() {
  local image
  foreign_apt "$1" apt-get -qq update
  image=$(foreign_apt "$1" apt-cache depends "$2" | awk '$1 == "Depends:" && !found++ { print $2 }')
  foreign_apt "$1" apt-get -qq download "$image" busybox-static
  dpkg-deb --fsys-tarfile linux-image-*.deb | tar -x --wildcards './boot/vmlinuz-*' "*/$3"
  dpkg-deb --fsys-tarfile busybox-static_*.deb | tar -x ./bin/busybox
  mv boot/vmlinuz-* kernel
  find usr -name "$3" -exec mv {} dtb ';'
  mv bin/busybox .
  rm -r bin boot usr ./*.deb
}

# Sets $system to the emulator's command, and fetches $cache/BOARD.
prepare_board() {
  case $1 in
    raspi0)
      # Its timer is lost if it is set for a time that has passed, as on a busy host. So time is counted in instructions.
      system=(qemu-system-arm -icount "shift=2,sleep=off")
      cached "$1" fetch_board armel linux-image-rpi bcm2835-rpi-zero.dtb
      ;;
    raspi3b)
      system=(qemu-system-aarch64)
      cached "$1" fetch_board arm64 linux-image-arm64 bcm2837-rpi-3-b.dtb
      ;;
  esac
}

# boot BOARD ROOT SCRIPT [QEMU_ARG...]
# Runs the script under busybox's sh, with the folder ROOT as its files. The console is left in $work/console.
boot() {
  local board=$1 root=$2 console=$work/console
  prepare_board "$board"
  mkdir -p "$root"/{busybox,dev,proc,sys,run/lock,tmp}
  cp "$cache/$board/busybox" "$root/busybox/"
  cp "$3" "$root/script"
  install tests/pi/init "$root/init"
  (cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initrd"

  : >"$console"
  timeout 600 "${system[@]}" -M "$board" -display none -monitor none -nic none -no-reboot -serial "file:$console" \
    -kernel "$cache/$board/kernel" -dtb "$cache/$board/dtb" -initrd "$work/initrd" "${@:4}" \
    -append "console=ttyAMA0 quiet panic=-1 cryptomgr.notests initcall_blacklist=bcm2835_pm_driver_init" \
    2>"$work/errors" &
  emulator=$!
  # With no power manager, the board halts instead of switching off.
  while kill -0 "$emulator" 2>/dev/null && ! grep -qaE '^script ended with [0-9]+|Kernel panic' "$console"; do sleep 0.2; done
  kill "$emulator" 2>/dev/null || true
  wait "$emulator" || true
  emulator=
  grep -qa '^script ended with 0' "$console" || { tail -n 40 "$console" "$work/errors" >&2; die "the script failed on $board"; }
}
