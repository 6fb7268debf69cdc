# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_lcdctl_global_optspecs
    string join \n pins= wiring= gpiochip= i2c= expander= i2c-khz= backlight-invert backlight-led= contrast= keys= input= sim no-sim size= row-offsets= rom= plain-letters timing= controller= allow-read refresh= repair-after= config= lcd= state-dir= quiet trace h/help V/version
end

function __fish_lcdctl_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_lcdctl_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_lcdctl_using_subcommand
    set -l cmd (__fish_lcdctl_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c lcdctl -n "__fish_lcdctl_needs_command" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s V -l version -d 'Print version'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "print" -d 'Write at the cursor, wrapping and scrolling like a terminal'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "line" -d 'Replace one row; the cursor stays'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "show" -d 'Replace the screen, one line to a row; the cursor stays'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "clear" -d 'Clear display'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "bar" -d 'Fill a row with a bar, exact to one dot column'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "spark" -d 'Fill a row with a small column chart of the latest values'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "big" -d 'Show numbers as tall as the panel, with any other text beside them'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "view" -d 'Print what the display shows now'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "status" -d 'Show the system\'s status, on rotating pages'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "set" -d 'Set a value for the status pages, {value:NAME}'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "scroll" -d 'Run a marquee on one row'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "progress" -d 'Show a bar fed by percentages on standard input, as from `pv -n`'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "notify" -d 'Cover the screen for a while, then put back what is under it'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "run" -d 'Run a Python program unchanged, and paint what it sends to its display'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "batch" -d 'Run one command per line, each as it arrives'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "menu" -d 'Lay a list over the screen, and print the item that is chosen with the keys'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "ask" -d 'Ask for a number, a PIN or text with the keys, and print the answer'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "keys" -d 'Print the name of each key that is pressed'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "press" -d 'Send keys to whatever is on top, as buttons would'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "backlight" -d 'Switch, dim or colour the backlight'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "contrast" -d 'Set the contrast of an ST7032 or ST7036'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "setup" -d 'Find or ask for the wiring, show a test picture, and write the config'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "doctor" -d 'Check chips, buses, permissions, busy lines and config; drives nothing'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "selftest" -d 'Show patterns and every ROM code; with reads, also test the RAM and wiring'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "completions" -d 'Print a completion script for a shell'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "init" -d 'Run the datasheet\'s initialisation, resetting text, modes and glyph slots; never required'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "home" -d 'Return home: the cursor to the top left, and no shift'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "entry" -d 'Entry mode set; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "display" -d 'Display control; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "shift" -d 'Cursor or display shift'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "function" -d 'Function set; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "cursor" -d 'Move the cursor'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "address" -d 'Set DDRAM or CGRAM address'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "raw" -d 'Send exactly these bytes; later commands know their effect'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "read" -d 'Read the status or RAM from the controller itself'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "glyph" -d 'Set, list and preview custom characters'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l at -d 'Move the cursor here first' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l clear -d 'Empty the screen first, without a flicker'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l no-wrap -d 'Let long text run off the right edge'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s e -l escapes -d 'Understand \\n, \\\\, \\0-\\7 (a slot), \\xNN (a ROM code) and \\{heart} (an icon)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l align -d 'Where short text goes' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -s e -l escapes -d 'Understand \\n, \\\\, \\0-\\7 (a slot), \\xNN (a ROM code) and \\{heart} (an icon)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand line" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l align -d 'Where short lines go' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l page -d 'Show long text a word-wrapped page at a time, each for this long, and stop at the last' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l wrap -d 'Break long lines at words instead of cutting them'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s e -l escapes -d 'Understand \\n, \\\\, \\0-\\7 (a slot), \\xNN (a ROM code) and \\{heart} (an icon)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l label -d 'Text in front of it' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l min -d 'The value of the lowest column [default: the least shown]' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l max -d 'The value of a full column; --min is then 0 unless given [default: the greatest shown]' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l label -d 'Text in front of it' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand spark" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l align -d 'Where the digits go' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l png -d 'Write a picture of the module; - is standard output' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l plain -d 'The bare rows'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l json -d 'One line of JSON'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l dots -d 'Dot by dot'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -l follow -d 'Again at every change, until stopped; on a terminal, the arrow keys, Enter and Escape go to the display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand view" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l rows -d 'Use only these rows, and leave the rest to other commands' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l interval -d 'How long each page stays' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l listen -d 'Also show the screens of LCDproc clients, which connect here [default: 127.0.0.1:13666]' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l once -d 'Show the first page and exit'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -l explain -d 'Draw nothing; print each field\'s value after each filter, or why it has none'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand status" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l for -d 'Clear it after this long, unless it is set again' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l speed -d 'The time between steps' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l pause -d 'How long the text rests at its start, each time round' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l once -d 'Go round once and stop at the start'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s e -l escapes -d 'Understand \\n, \\\\, \\0-\\7 (a slot), \\xNN (a ROM code) and \\{heart} (an icon)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l row -d 'The row, from 0' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l label -d 'Text in front of it' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -l percent -d 'Show the percentage too'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand progress" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l for -d 'How long it stays' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l align -d 'Where short lines go' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l light -d 'Light a dark panel meanwhile'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l flash -d 'Flash the backlight meanwhile'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -l wrap -d 'Break long lines at words instead of cutting them'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -s e -l escapes -d 'Understand \\n, \\\\, \\0-\\7 (a slot), \\xNN (a ROM code) and \\{heart} (an icon)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand notify" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l as -d 'The wiring that the program is written for: an address, a preset or a pin list, joined by commas [default: the configured wiring, and the common backpack at 0x27 and 0x3f]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -l json -d 'Answer each line with a line of JSON, once it has taken effect'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand batch" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l title -d 'A row above the items' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l default -d 'The item to start at' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l timeout -d 'Give up when no key has been pressed for this long' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l index -d 'Print the item\'s position, from 0, instead of its text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l number -d 'Ask for a number in this range, such as 5..30' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l step -d 'How far Up and Down move the number; the answer has as many decimals [default: 1]' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l default -d 'The answer to start with' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l timeout -d 'Give up when no key has been pressed for this long' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l digits -d 'Ask for digits only, such as a PIN'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -l hidden -d 'Show the answer as *'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand ask" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l count -d 'Exit after this many' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l timeout -d 'Exit with status 3 when no key has come for this long' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l only -d 'Take only these keys, such as enter,escape; the others go on to `status`' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l hold -d 'Take a key only once it has been held for this long; a shorter press goes on to `status`' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand keys" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand press" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l for -d 'Return at once, and go dark after this long (or after `off`, light up again)' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand contrast" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s y -l yes -d 'Ask nothing; the wiring comes from the options'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l report -d 'Add versions and the options in force, for a bug report; nothing of [status] is quoted'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l pause -d 'How long each pattern stays' -r
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand selftest" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand completions" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l direction -d 'Which way the cursor moves after a character' -r -f -a "left\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l shift -d 'Whether the display shifts instead' -r -f -a "on\t''
off\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l cursor -d 'The underline cursor' -r -f -a "on\t''
off\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l blink -d 'The blinking block' -r -f -a "on\t''
off\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l lines -d 'The controller\'s line count; one line leaves half of a two-line panel dark' -r -f -a "1\t''
2\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l font -d '5x10 needs one line, and has four glyph slots' -r -f -a "5x8\t''
5x10\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand function" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand address" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "print" -d 'Write at the cursor, wrapping and scrolling like a terminal'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "line" -d 'Replace one row; the cursor stays'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "show" -d 'Replace the screen, one line to a row; the cursor stays'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "clear" -d 'Clear display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "bar" -d 'Fill a row with a bar, exact to one dot column'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "spark" -d 'Fill a row with a small column chart of the latest values'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "big" -d 'Show numbers as tall as the panel, with any other text beside them'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "glyph" -d 'Set, list and preview custom characters'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "view" -d 'Print what the display shows now'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "status" -d 'Show the system\'s status, on rotating pages'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "set" -d 'Set a value for the status pages, {value:NAME}'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "scroll" -d 'Run a marquee on one row'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "progress" -d 'Show a bar fed by percentages on standard input, as from `pv -n`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "notify" -d 'Cover the screen for a while, then put back what is under it'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "run" -d 'Run a Python program unchanged, and paint what it sends to its display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "batch" -d 'Run one command per line, each as it arrives'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "menu" -d 'Lay a list over the screen, and print the item that is chosen with the keys'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "ask" -d 'Ask for a number, a PIN or text with the keys, and print the answer'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "keys" -d 'Print the name of each key that is pressed'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "press" -d 'Send keys to whatever is on top, as buttons would'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "backlight" -d 'Switch, dim or colour the backlight'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "contrast" -d 'Set the contrast of an ST7032 or ST7036'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "setup" -d 'Find or ask for the wiring, show a test picture, and write the config'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "doctor" -d 'Check chips, buses, permissions, busy lines and config; drives nothing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "selftest" -d 'Show patterns and every ROM code; with reads, also test the RAM and wiring'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "completions" -d 'Print a completion script for a shell'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "init" -d 'Run the datasheet\'s initialisation, resetting text, modes and glyph slots; never required'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "home" -d 'Return home: the cursor to the top left, and no shift'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "entry" -d 'Entry mode set; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "display" -d 'Display control; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "shift" -d 'Cursor or display shift'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "function" -d 'Function set; what is not named stays'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "cursor" -d 'Move the cursor'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "address" -d 'Set DDRAM or CGRAM address'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "raw" -d 'Send exactly these bytes; later commands know their effect'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "read" -d 'Read the status or RAM from the controller itself'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print line show clear bar spark big glyph view status set scroll progress notify run batch menu ask keys press backlight contrast setup doctor selftest completions init home entry display shift function cursor address raw read help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from glyph" -f -a "set" -d 'Define a slot, which is then yours until it is freed; `print -e \'\\0\'` shows slot 0'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from glyph" -f -a "edit" -d 'Draw a slot\'s glyph with the keys or the mouse, and see each change on the display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from glyph" -f -a "list" -d 'List the slots and the built-in icons'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from glyph" -f -a "show" -d 'Preview an icon, a slot, rows or a file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from glyph" -f -a "free" -d 'Give a slot back, so that text can borrow it'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "set" -d 'Define a slot, which is then yours until it is freed; `print -e \'\\0\'` shows slot 0'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "edit" -d 'Draw a slot\'s glyph with the keys or the mouse, and see each change on the display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "show" -d 'Preview an icon, a slot, rows or a file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "list" -d 'List the slots and the built-in icons'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and not __fish_seen_subcommand_from help set edit show list free" -f -a "free" -d 'Give a slot back, so that text can borrow it'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "set" -d 'Define a slot, which is then yours until it is freed; `print -e \'\\0\'` shows slot 0'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "edit" -d 'Draw a slot\'s glyph with the keys or the mouse, and see each change on the display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the slots and the built-in icons'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "show" -d 'Preview an icon, a slot, rows or a file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "free" -d 'Give a slot back, so that text can borrow it'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l file -d 'Arduino, C, Python, assembler or BASCOM source, or a picture in text; - is standard input' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from edit" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l file -d 'A file, as for `glyph set`' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l as -d 'The form to print it in; `glyph set --file` reads each of them back' -r -f -a "c\t''
python\t''
hex\t''
picture\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l pins -d 'BCM numbers, or expander pins with --i2c: rs=25,e=24,d4=23,d5=17,d6=27,d7=22; optional rw, e2, bl (or red, green, blue), and d0-d3 for 8-bit mode. A GPIO pin may also be a header position (pin22), a line\'s name (P8_8) or CHIP:LINE' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l wiring -d 'A preset. On GPIO: spy adafruit overlay. With --i2c: pcf8574 lcm1602 mjkdz lcdxio mcp23008 adafruit-plate plate-clone. Modules: grove grove-rgb grove-rgb5 waveshare waveshare-rgb dfrobot dfrobot11 dfrobot-rgb dfrobot-rgb11 dfrobot-rgb2 aqm0802 aqm1602 st7032-5v nhd-c0216ciz nhd-c0220biz' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l gpiochip -d 'Path, name or label of the GPIO chip that plain pin numbers are on [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l i2c -d 'A backpack or module, such as 0x27, 3:0x27 on bus 3, or CP2112:0x27 on the adapter of that name; bus 1 and wiring pcf8574 unless told' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l expander -d 'The chip of a custom pin map: pcf8574, mcp23008 or mcp23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l i2c-khz -d 'The bus clock [default: from sysfs, else 400]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l backlight-led -d 'A backlight in /sys/class/leds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l contrast -d 'The contrast of an ST7032 or ST7036 until `lcdctl contrast` sets one [default: the module\'s own]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l keys -d 'Buttons from GPIO pins to ground: up=5,down=6,enter=13; also left, right and escape. a0-b7 are pins of the display\'s MCP23017' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l input -d 'An input device to take keys from, such as a rotary encoder or a remote; may be given several times' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l size -d 'The panel; 16x1 is the split kind, 16x1-linear the other [default: 16x2]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l row-offsets -d 'The DDRAM address of each row, such as 0x00,0x40,0x14,0x54' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l rom -d 'The character ROM: a00, a02, 0b, cyrillic, st7032, or a table of your own [default: a00]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l timing -d 'safe, fast, slow, or EXEC,CLEAR such as 100us,4.1ms [default: safe]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l controller -d 'hd44780, ws0010 for an OLED, or one with its own I2C port: aip31068, st7032, st7036 [default: hd44780]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l refresh -d 'How often a long-running command repairs the display [default: 5s]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l repair-after -d 'Send only what changed if the display was repaired less than this long ago [default: every run repairs]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l config -d 'Read this config file instead of the usual two' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l lcd -d 'One of several displays, [lcd.NAME] in the config' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l state-dir -d 'Where the saved screen is kept; in a config, a full path [default: under /run/lock]' -r -f -a "(__fish_complete_directories)"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l backlight-invert -d 'The backlight pin is active low'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l sim -d 'Use the simulator, whatever is configured'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l no-sim -d 'Fail rather than use the simulator'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l plain-letters -d 'Never draw a letter that the ROM lacks; spell it with those that it has'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l allow-read -d 'Let R/W go high on GPIO or an MCP expander; only for a 3.3 V module or a level shifter'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l quiet -d 'No warnings, progress bars or simulator drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -l trace -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand glyph; and __fish_seen_subcommand_from free" -s h -l help -d 'Print help'
