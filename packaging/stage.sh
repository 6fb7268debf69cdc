# shellcheck shell=bash disable=SC2034,SC2154 # Variables are shared with common.sh and the caller.
# What the tarball and the Debian package share.

umask 022
dist=$target_dir/dist
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/; p; q}' Cargo.toml)
# A fixed date makes the same source give the same files.
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || stat -c %Y Cargo.toml)}
export SOURCE_DATE_EPOCH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$dist"

# Sets $binary, to LCDCTL_BINARY if there is one.
find_binary() {
  local -A machines=([amd64]=X86-64 [arm64]=AArch64 [armhf]=ARM)
  name_architecture "$1"
  binary=${LCDCTL_BINARY:-$(packaging/build "$1")}
  need binutils
  [[ $(LC_ALL=C readelf -h "$binary" | grep Machine:) == *" ${machines[$1]}" ]] || die "$binary is not for $1"
}

# These are linked in, so their notices must travel with the binary.
linked_licences() {
  local name release licence folders file
  cat packaging/linked-libraries.txt /usr/share/common-licenses/LGPL-2.1
  cargo tree --locked --target "$triple" --edges normal,no-proc-macro --prefix none --format '{p} {l}' |
    sed '1d; s/ (\*)$//' | LC_ALL=C sort -u | while read -r name release licence; do
    printf '\n======== %s %s: %s\n' "$name" "$release" "$licence"
    folders=("${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$name-${release#v}")
    find "${folders[0]}" -maxdepth 2 -type f -iregex '.*/\(licen[cs]e\|copying\|copyright\|notice\)[^/]*\(/[^/]*\)?' |
      LC_ALL=C sort | while read -r file; do
      printf '\n---- %s\n' "${file##*/}"
      cat "$file"
    done
  done
}

# stage DESTDIR PREFIX
stage() {
  local docs=$1$2/share/doc/lcdctl
  DESTDIR=$1 PREFIX=$2 packaging/install "$binary"
  install -Dm755 -t "$docs/examples" examples/*.{sh,py}
  install -m644 -t "$docs/examples" examples/*.{toml,conf,service,rs}
  install -Dm644 -t "$docs/examples/thermometer" examples/thermometer/{Cargo.toml,thermometer.rs}
  cp -r --no-preserve=mode README.md docs "$docs"
  linked_licences | gzip -9n >"$docs/linked-licences.gz"
}
