# shellcheck shell=bash
# Shared by the scripts here, in tests/ and in .ci/, which source it from the project's root.

target_dir=${CARGO_TARGET_DIR:-target}

die() {
  echo "${0##*/}: $*" >&2
  exit 2
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  local apt=(as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  "${apt[@]}" update >&2
  "${apt[@]}" install --no-install-recommends --no-remove "$@" >&2
}

# Installs those of the Debian packages that are missing.
need() {
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  for package in "${missing[@]}"; do
    [[ $package != *:* ]] || as_root dpkg --add-architecture "${package#*:}"
  done
  apt_install "${missing[@]}"
}

# Prints the path of a venv that holds other people's drivers, and the real modules under them.
python_drivers() {
  local venv
  venv=$(realpath -m "$target_dir/python-drivers")
  need python3-venv python3-smbus
  [ -x "$venv/bin/pip" ] || /usr/bin/python3 -m venv --system-site-packages "$venv"
  "$venv/bin/pip" install --quiet --no-deps --requirement tests/python/run/requirements.txt >&2 && echo "$venv"
}

# Sets what Rust, GCC, QEMU and Debian's C library each call this architecture.
# README.md says why armhf is built as armel.
name_architecture() {
  case $1 in
    amd64) triple=x86_64-unknown-linux-gnu gnu=x86_64-linux-gnu qemu=qemu-x86_64 libc=amd64 ;;
    arm64) triple=aarch64-unknown-linux-gnu gnu=aarch64-linux-gnu qemu=qemu-aarch64 libc=arm64 ;;
    armhf) triple=armv5te-unknown-linux-gnueabi gnu=arm-linux-gnueabi qemu=qemu-arm libc=armel ;;
    *) die "unknown architecture '$1'; choose from amd64, arm64 and armhf" ;;
  esac
}

# libc_sources ARCH
# The Debian source packages of the C library that is linked in, as NAME=VERSION, one to a line.
libc_sources() {
  local triple gnu qemu libc package=libc6-dev
  name_architecture "$1"
  [ "$libc" = "$(dpkg --print-architecture)" ] && package+=:$libc || package+=-$libc-cross
  # A cross library is glibc as another source package builds it, and Built-Using names that glibc.
  dpkg-query -W -f '${source:Package} (= ${source:Version}), ${Built-Using}\n' "$package" | tr , '\n' |
    sed -nE 's/^ *(glibc|cross-toolchain-base) \(= (.*)\)$/\1=\2/p'
}

# relinking_notice ARCH...
relinking_notice() {
  local arch
  # shellcheck disable=SC2154 # stage.sh sets the version.
  sed "s/@VERSION@/$version/" packaging/relinking.txt
  for arch; do
    echo "  $arch: $(libc_sources "$arch" | xargs)"
  done
}

need_cross_tools() {
  local arch triple gnu qemu libc packages=(cargo-web rustc-web rust-web-src ca-certificates gcc libc6-dev binutils)
  for arch; do
    name_architecture "$arch"
    [ "$libc" = "$(dpkg --print-architecture)" ] || packages+=("gcc-${gnu//_/-}" "libc6-dev-$libc-cross")
  done
  need "${packages[@]}"
}

# static_cargo ARCH COMMAND [ARG...]
# Debian's compiler builds the standard library too, so that no foreign package is needed. Each architecture gets a
# target folder of its own, since they and the rustc on PATH would keep rebuilding each other's work.
static_cargo() {
  name_architecture "$1"
  local key=${triple^^}
  key=CARGO_TARGET_${key//-/_}
  # A fixed address leaves nothing to relocate at start-up. A Pi 5's kernel has 16 KB pages. A panic aborts, so
  # nothing reads unwind tables.
  local flags=(-Ctarget-feature=+crt-static -Crelocation-model=static -Clink-arg=-zmax-page-size=65536
    -Cforce-unwind-tables=no "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo")
  # Cargo does not watch the C library, and a binary must hold the one that its notice names.
  flags+=("-Cmetadata=$(libc_sources "$1" | xargs)")
  if [ -n "${LCDCTL_LIBC:-}" ]; then
    [ -f "$LCDCTL_LIBC/libc.a" ] || die "LCDCTL_LIBC: there is no libc.a in $LCDCTL_LIBC"
    flags+=("-Clink-arg=-B$(realpath "$LCDCTL_LIBC")/" "-Cmetadata=$(cat "$LCDCTL_LIBC"/*.[ao] 2>/dev/null | cksum)")
  fi
  env RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc CARGO_TARGET_DIR="$target_dir/static/$1" \
    CARGO_ENCODED_RUSTFLAGS="$(IFS=$'\x1f' && echo "${flags[*]}")" \
    "${key}_LINKER=$gnu-gcc" "${key}_RUNNER=$qemu" LCDCTL_TEST_RUNNER="$qemu" \
    /usr/bin/cargo "$2" --locked -Zbuild-std=std,panic_abort --target "$triple" "${@:3}"
}
