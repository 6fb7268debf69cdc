"""Real clients, unchanged."""

import re
import unittest
from contextlib import closing
from functools import partial

from pylcddc import client, screen, widgets  # type: ignore[import-not-found, import-untyped, unused-ignore]

from servers import DEBIAN, HOST, SIZES, Client, Lcdctl, Tap, lcdctl, lcdd, running, wait_for

# What each of lcdproc's screens shows once it has its figures, on either size.
SCREENS = {
    "C": r"CPU.*\d%",
    "P": r"CPU0?\[|0\[",
    "G": r"(?m)[▁▂▃▄▅▆▇█]\Z|CPU:",
    "L": r"LOAD \d|\d\.\d\d",
    "M": r"(?s)\d[kMGT].*\n.*\d",
    "S": r"(?s)MEM.*\n\d \d.*[kMG] ",
    "D": r"DISKS",
    "I": r"(?s)Load.*\n.*\d",
    "B": r"AC|Batt",
    "T": r"\d\d[: ]\d\d",
    "O": r"\d\d[: ]\d\d",
    "U": r"\d+(d| days?) +\d\d[: ]\d\d",
    "K": r"[▐▌].*\n.*[▐▌]",
    "N": r"^\s+\d\d[: ]\d\d\s+$",
    "A": r"(?i)lcdproc",
}

# Naming a screen adds it to those that are on by default.
LCDPROC_CONFIG = "[lcdproc]\nReportToSyslog=false\n[Iface]\nInterface0=lo\n" + "".join(
    f"[{name}]\nActive=false\n" for name in ["CPU", "Memory", "Load", "TimeDate", "About"]
)

LCDEXEC_MENU = """
[lcdexec]
Shell=/bin/sh
[MainMenu]
Entry=Touch
Entry=Ask
[Touch]
DisplayName="Say hello"
Exec="echo hello >{folder}/hello"
Feedback=yes
[Ask]
DisplayName="Set up"
Exec=true
Parameter=LEVEL
Parameter=LOUD
Parameter=MODE
[LEVEL]
DisplayName="Level"
Type=Slider
Value=5
MinValue=0
MaxValue=10
[LOUD]
DisplayName="Loud"
Type=Checkbox
Value=off
[MODE]
DisplayName="Mode"
Type=Ring
String=one
String=two
"""
# What LCDd 0.5.9 sends for the same keys, from its curses driver.
LCDD_EVENTS = (
    "enter _client_menu_, leave _client_menu_, enter 2, leave 2, enter 3, plus 3 6, plus 3 7, leave 3, "
    "enter 2, update 4 on, update 5 1, select 6, leave 2"
)


def shows(server: Lcdctl, pattern: str, picture: str) -> None:
    wait_for(server.screen, partial(re.search, pattern))
    server.save_picture(picture)


class Clients(unittest.TestCase):
    def assert_no_refusal_of_our_own(self, server: Lcdctl, tap: Tap) -> None:
        if "huh?" not in tap.heard():
            return
        commands = [command for command in tap.commands() if command not in ("hello", "bye")]
        with lcdd(server.size) as peer, closing(Client(peer.port)) as a, closing(Client(server.port)) as b:
            replies = [each.replies(["", *commands])[1:] for each in (a, b)]
        for command, theirs, ours in zip(commands, *replies, strict=True):
            self.assertTrue("huh?" in str(theirs) or "huh?" not in str(ours), f"{command}: {ours}")

    def test_each_screen_of_lcdproc(self) -> None:
        for size in SIZES:
            for letter, pattern in SCREENS.items():
                with self.subTest(size=str(size), screen=letter), lcdctl(size) as server:
                    config, tap = server.folder / "lcdproc.conf", Tap(server.port)
                    config.write_text(LCDPROC_CONFIG)
                    options = ["-f", "-c", str(config), "-s", HOST, "-p", str(tap.port), letter]
                    with running(DEBIAN / "usr/bin/lcdproc", *options):
                        wait_for(tap.heard, partial(re.search, f"listen {letter}\n"))
                        shows(server, pattern, f"lcdproc-{letter}")
                    self.assert_no_refusal_of_our_own(server, tap)

    def test_lcdexec_runs_a_command_from_its_menu(self) -> None:
        for size in SIZES:
            with self.subTest(size=str(size)), lcdctl(size) as server:
                config, tap = server.folder / "lcdexec.conf", Tap(server.port)
                config.write_text(LCDEXEC_MENU.format(folder=server.folder))
                options = ["-f", "-c", str(config), "-a", HOST, "-p", str(tap.port)]
                with running(DEBIAN / "usr/bin/lcdexec", *options):
                    self.work_lcdexec(server, tap)
                self.assert_no_refusal_of_our_own(server, tap)

    def work_lcdexec(self, server: Lcdctl, tap: Tap) -> None:
        def press(keys: str) -> None:
            for key in keys.split():
                server.run("press", key)

        wait_for(tap.heard, lambda heard: heard.count("success") == 9)
        press("escape enter")
        shows(server, "Say hello", "lcdexec-menu")
        press("down enter enter up up")
        shows(server, "Level", "lcdexec-slider")
        press("enter down enter down enter")
        shows(server, "two", "lcdexec-options")
        press("down enter")
        heard = wait_for(tap.heard, partial(re.search, "select 6\n.*\n"))
        self.assertEqual(", ".join(re.findall("menuevent (.*)", heard)), LCDD_EVENTS)

        press("escape enter enter")
        shows(server, "(?i)succe", "lcdexec-feedback")
        self.assertEqual((server.folder / "hello").read_text(), "hello\n")

    def test_each_widget_of_pylcddc(self) -> None:
        icons = list(widgets.Icon.IconType)
        inside = [widgets.String("one", 1, 1, "first"), widgets.String("two", 1, 2, "second")]
        cases = {
            "text": (
                [widgets.Title("t", "Title"), widgets.String("s", 3, 2, "text")],
                "^██ Title █+\n  text ",
            ),
            "mixed": (
                [
                    widgets.Num("digit", 1, 8),
                    widgets.Num("colon", 4, widgets.Num.SpecialDigit.COLON),
                    widgets.HorizontalBar("across", 7, 1, 17),
                    widgets.VerticalBar("up", 14, 2, 11),
                    widgets.Icon("icon", 7, 2, widgets.Icon.IconType.PLAY),
                ],
                "^▐.▌.  ███▍   ▃ *\n▐.▌•  ▶      █",
            ),
            "frame": (
                [widgets.Frame("f", inside, 3, 2, 8, 1, 8, 2, widgets.Frame.Direction.VERTICAL, 4)],
                "^ +\n  second ",
            ),
        }
        for direction in widgets.Scroller.Direction:
            scroller = widgets.Scroller("s", 2, 1, 4, 1, direction, 3, "one two")
            cases[f"scroller-{direction.name.lower()}"] = ([scroller], r"^  ?two\s+$")
        for start, reads in [(0, "█♡♥↑↓←→☐"), (8, "☒⊡▸◂…■⏸▶"), (16, "◀»«⏭⏮●")]:
            some = [widgets.Icon(f"i{n}", 2 * n + 1, 1, icon) for n, icon in enumerate(icons[start:][:8])]
            cases[f"icons-{start}"] = (some, " ".join(reads))

        for size in SIZES:
            with lcdctl(size) as server:
                tap = Tap(server.port)
                with closing(client.Client(HOST, tap.port, timeout=30)) as connection:
                    for name, (contents, pattern) in cases.items():
                        page = screen.Screen(name, contents)
                        connection.add_screen(page)
                        shows(server, pattern, f"pylcddc-{name}")
                        connection.delete_screen(page)
                self.assertNotIn("huh?", tap.heard())
