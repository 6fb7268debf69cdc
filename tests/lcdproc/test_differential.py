"""The same scripts go to LCDd and to lcdctl."""

import os
import unittest
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from scripts import Script
from servers import SIZES, Client, Lcdctl, Lcdd, Size, lcdctl, lcdd, wait_for

RANDOM_SCRIPTS = int(os.environ.get("LCDPROC_SCRIPTS", "15"))
# Each server has its own characters for a cell of a bar.
BLOCKS = str.maketrans(dict.fromkeys("#-|▎▍▋▊▁▂▃▄▅▆▇", "█"))


def kinds(replies: list[str]) -> list[str]:
    """A refusal is one kind, however many lines it takes."""
    if any(reply.startswith("huh?") for reply in replies):
        return ["huh?"]
    return [reply if reply in ("success", "noop complete") else "text" for reply in replies]


@contextmanager
def greeted(server: Lcdctl | Lcdd) -> Iterator[Client]:
    with closing(Client(server.port)) as client:
        client.send("hello")
        client.line()
        yield client


def answers(client: Client, script: Sequence[str]) -> list[tuple[str, list[str]]]:
    return list(zip(script, map(kinds, client.replies(script)), strict=True))


def outcome(server: Lcdctl | Lcdd, script: list[str], mark: str) -> tuple[object, list[str]]:
    """The mark is drawn last, so a screen that shows it is finished."""
    script = [*script, "widget_add s mark string", f"widget_set s mark {17 - len(mark)} 2 {mark}"]
    with greeted(server) as client:
        answered = answers(client, script)
        return answered, wait_for(server.screen, lambda screen: mark in screen).translate(BLOCKS).split("\n")


class Differential(unittest.TestCase):
    maxDiff = None

    def test_the_greeting(self) -> None:
        def greeting(server: Lcdctl | Lcdd) -> list[str]:
            with closing(Client(server.port)) as client:
                client.send("screen_add early", "hello")
                return [client.line().split()[0], client.line()]

        for size in SIZES:
            with lcdd(size) as theirs, lcdctl(size) as ours:
                self.assertEqual(greeting(theirs), greeting(ours))

    def test_replies_to_right_and_wrong_commands(self) -> None:
        script = Path(__file__).with_name("replies.txt").read_text().splitlines()
        with lcdd(SIZES[1]) as theirs, lcdctl(SIZES[1]) as ours, greeted(theirs) as a, greeted(ours) as b:
            self.assertEqual(answers(a, script), answers(b, script))

    def test_listen_and_ignore(self) -> None:
        def events(server: Lcdctl | Lcdd) -> list[str]:
            heard: list[str] = []
            with greeted(server) as client:
                for commands, last in [
                    ("screen_add a\nscreen_set a -duration 9999", "listen a"),
                    ("screen_add b\nscreen_set b -priority foreground", "listen b"),
                    ("screen_set b -priority hidden", "listen a"),
                    ("screen_set b -priority alert -timeout 3", "listen a"),
                    ("screen_add c\nscreen_set c -priority input", "listen c"),
                    ("screen_del c", "listen a"),
                ]:
                    client.send(commands)
                    while (line := client.line()) != last:
                        heard.append(line)
                    heard.append(last)
            return [line for line in heard if line != "success"]

        with lcdd(SIZES[0]) as theirs, lcdctl(SIZES[0]) as ours:
            self.assertEqual(events(theirs), events(ours))

    def test_moving_text_passes_through_the_same_places(self) -> None:
        def places(server: Lcdctl | Lcdd, widget: list[str], count: int) -> set[str]:
            seen: set[str] = set()

            def look() -> str:
                if "@" in (screen := server.screen()):
                    seen.add(screen.translate(BLOCKS))
                return "\n\n".join(seen)

            with greeted(server) as client:
                client.replies(["screen_add s", *widget, "widget_add s m string", "widget_set s m 8 2 @"])
                wait_for(look, lambda _: len(seen) >= count)
            wait_for(server.screen, lambda screen: "@" not in screen)
            return seen

        def scroller(values: str) -> list[str]:
            return ["widget_add s w scroller", f"widget_set s w {values}"]

        frame = ["widget_add s f frame", "widget_set s f 2 1 5 2 4 4 v 2"]
        frame += ["widget_add s w string -in f", "widget_set s w 2 2 ab"]
        with lcdd(Size(8, 2)) as theirs, lcdctl(Size(8, 2)) as ours:
            for widget, count in [
                (scroller("2 1 6 1 h 2 abcdefgh"), 4),
                (scroller("2 1 6 1 m 2 abcdef"), 8),
                (scroller("2 1 4 2 v 2 abcdefghijk"), 3),
                (["widget_add s w title", "widget_set s w abc"], 2),
                (frame, 3),
            ]:
                self.assertEqual(places(theirs, widget, count), places(ours, widget, count))

    def test_random_scripts(self) -> None:
        for size in SIZES:
            with lcdctl(size) as ours:
                for seed in range(RANDOM_SCRIPTS):
                    # A new LCDd each time, so that no script depends on what another left in it.
                    with self.subTest(size=str(size), seed=seed), lcdd(size) as theirs:
                        script, mark = Script(seed, size).lines, f"@{seed}"
                        their_answers, their_rows = outcome(theirs, script, mark)
                        our_answers, our_rows = outcome(ours, script, mark)
                        self.assertEqual(their_answers, our_answers)
                        self.assertEqual(their_rows, our_rows, "\n".join(["", *script]))
