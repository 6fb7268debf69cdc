"""The package's page in the manual."""

import inspect
import os
import re
import subprocess
import sys
from pathlib import Path

import lcdctl

from simulated import BINARY, DisplayTest

PAGE = (Path(__file__).parents[3] / "docs/reference/python.md").read_text()


class Manual(DisplayTest):
    def test_the_examples_run(self) -> None:
        env = {"PATH": str(Path(BINARY).parent), "LCDCTL_CONFIG": os.devnull, "LCDCTL_SIM": "1"}
        env["LCDCTL_STATE_DIR"] = str(self.state)
        screens = []
        for example in re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL):
            subprocess.run([sys.executable, "-c", example], env=env, check=True, timeout=30)
            screens.append(self.rows())
        self.assertEqual(screens, [["Kitchen", "21°C".rjust(16)], ["Tank", "75% " + "█" * 9]])

    def test_each_method_is_listed_with_its_arguments(self) -> None:
        listed = {
            name: re.findall(r"(?:^|, )\*?(\w+)", arguments)
            for name, arguments in re.findall(r"^\| `(\w+)\((.*?)\)` \|", PAGE, re.MULTILINE)
        }
        methods = {
            name: list(inspect.signature(method).parameters)[1:]
            for name, method in vars(lcdctl.Display).items()
            if not name.startswith("_")
        }
        self.assertEqual(listed, methods)
