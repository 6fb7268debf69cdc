#!/bin/sh
# Scrolls each title that arrives on standard input, until the next one does.
#
#   while mpc current --wait; do :; done | now-playing.sh

lcdctl show -e '\{play} Now playing' || exit
exec lcdctl scroll 1
