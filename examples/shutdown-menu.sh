#!/bin/sh
# Offers to restart or shut down, and asks again before it does. Run it as root, beside `lcdctl status` or alone.
#
# Where nothing else needs the keys, any press can bring it up:
#
#   while lcdctl keys --count 1 >/dev/null; do shutdown-menu.sh; done

# Escape, Left and the time-out print nothing.
choice=$(lcdctl menu --timeout 20s Cancel Restart "Shut down")
case $choice in
  Restart) action=reboot ;;
  "Shut down") action=poweroff ;;
  *) exit 0 ;;
esac

[ "$(lcdctl menu --timeout 10s --title "$choice?" No Yes)" = Yes ] || exit 0
lcdctl show "$choice..."
systemctl "$action"
