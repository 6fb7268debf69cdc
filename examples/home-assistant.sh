#!/bin/bash
# Makes the display a device in Home Assistant, by MQTT discovery: a notification, a text and the backlight.
#
#   home-assistant.sh [NAME]
#
# NAME is the device's, by default the host's. It needs Debian's mosquitto-clients, which take the broker and the
# password from the files mosquitto_sub and mosquitto_pub in ~/.config. lcdctl-home-assistant.service runs it for good.
set -u -o pipefail

name=${1:-$HOSTNAME}
name=${name//[^A-Za-z0-9_-]/_}
id=lcdctl_$name topic=lcdctl/$name
announced='' reported=''

publish() { mosquitto_pub -q 1 --retain -t "$1" -m "$2"; }

announce() {
  publish "homeassistant/device/$id/config" "$(discovery)" && publish "$topic/availability" online
}

discovery() {
  cat <<END
{
  "device": {"identifiers": ["$id"], "name": "$name LCD"},
  "origin": {"name": "lcdctl"},
  "availability_topic": "$topic/availability",
  "components": {
    "notification": {
      "platform": "notify", "name": "Notification", "unique_id": "${id}_notification",
      "command_topic": "$topic/notify"
    },
    "text": {
      "platform": "text", "name": "Text", "unique_id": "${id}_text",
      "command_topic": "$topic/text", "state_topic": "$topic/text", "retain": true
    },
    "backlight": {
      "platform": "light", "name": "Backlight", "unique_id": "${id}_backlight",
      "command_topic": "$topic/backlight/set", "state_topic": "$topic/backlight"
    }
  }
}
END
}

report() { [ "$1" = "$reported" ] || { publish "$topic/backlight" "$1" && reported=$1; }; }

report_backlight() {
  local view
  # A notification only borrows the light.
  [ -z "$(jobs -r)" ] || return
  view=$(lcdctl view --json) || return
  if [[ $view =~ \"backlight\":\{[^}]*\"on\":true ]]; then report ON; else report OFF; fi
}

# A new notification replaces the last, so that a flood leaves no crowd of processes.
notify() {
  kill %% 2>/dev/null
  wait
  [ -n "$1" ] || return
  lcdctl notify --light --wrap --for="${NOTIFY_FOR:-10s}" -- "$1" &
}

# take TOPIC RETAINED HEX
take() {
  local message
  message=$(basenc --base16 --decode <<<"$3" | tr -d '\0')
  case $1 in
    # A retained notification would come again at every connection.
    "$topic/notify") [ "$2" = 1 ] || notify "$message" ;;
    "$topic/text") lcdctl set -- home "${message//$'\n'/ }" ;;
    "$topic/backlight/set")
      case $message in
        ON) lcdctl backlight on && report ON ;;
        OFF) lcdctl backlight off && report OFF ;;
      esac
      ;;
    homeassistant/status) [ "$message" != online ] || announced='' ;;
  esac
}

# A wrong config ends the script here, before the display is announced.
lcdctl view >/dev/null || exit

# Messages come as hex, so that none can pass for a line of its own. Only --debug tells of each new connection.
stdbuf -oL mosquitto_sub --debug -V 5 --id "$id" -D connect maximum-packet-size 4096 \
  --will-topic "$topic/availability" --will-payload offline --will-retain \
  -t "$topic/notify" -t "$topic/text" -t "$topic/backlight/set" -t homeassistant/status -F 'Message %t %r %X' |
  while read -r -a words; do
    case ${words[*]} in
      Message*) take "${words[1]}" "${words[2]}" "${words[3]:-}" ;;
      # A broker that has restarted may have forgotten the display.
      Subscribed*) announced='' ;;
      # The ping, once a minute, is when to notice that something else has switched the backlight.
      *PINGRESP) ;;
      *) continue ;;
    esac
    [ -n "$announced" ] || { reported='' && announce && announced=yes; }
    report_backlight
  done
