"""Starts a program in the testbed, and steps it along through its standard input."""

import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from board import BoardTest, report, wire

BACKPACK = "bus=pcf8574 rs=0 rw=1 e=2 bl=3 data=4,5,6,7", "--i2c 0x27"
GPIO = "rs=25 e=24 data=23,17,18,22", "--pins rs=25,e=24,d4=23,d5=17,d6=18,d7=22"


def power_on(board):
    for folder in Path("/run/lock").glob("lcdctl*"):
        shutil.rmtree(folder)
    wire(board)


class ProgramTest(BoardTest):
    @contextmanager
    def program(self, options, *arguments):
        """Gives a function that sends a line and returns the answer. With no options, it runs directly."""
        under = ["/run/lcdctl", *options.split(), "run", "--"] if options else []
        command = [*under, sys.executable, "-B", "-u", *map(str, arguments)]
        pipe = subprocess.PIPE
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, bufsize=1, cwd="/run") as process:

            def step(line=""):
                print(line, file=process.stdin)
                answer = process.stdout.readline()
                self.assertTrue(answer, "the program has ended")
                return answer.strip()

            yield step
        self.assertEqual(process.returncode, 0)

    def soon(self, look, expected):
        """The limit only ends a test that has failed."""
        for _ in range(300):
            if look() == expected:
                return
            time.sleep(0.1)
        self.assertEqual(look(), expected)

    def soon_has(self, **expected):
        self.soon(lambda: {key: report()[key] for key in expected}, expected)
