#!/bin/sh
# Joins a Wi-Fi network that is picked on the display. It needs NetworkManager, and the right to use it.
set -eu

networks=$(nmcli --terse --escape no --fields SSID device wifi list | awk 'NF && !seen[$0]++')
[ -n "$networks" ] || { lcdctl notify "No Wi-Fi found"; exit 1; }
network=$(printf '%s\n' "$networks" | lcdctl menu --title Wi-Fi --timeout 1m)
password=$(lcdctl ask Password --hidden --timeout 2m)

# printf is built into the shell, so the password is never in the process list. nmcli may echo it, so hide its output.
if printf '%s\n' "$password" | nmcli --ask device wifi connect "$network" >/dev/null; then
  lcdctl notify -- Joined "$network"
else
  lcdctl notify -- "Cannot join" "$network"
  exit 1
fi
