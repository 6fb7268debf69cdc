"""What pip has installed."""

import importlib.metadata
import sys
from pathlib import Path

import lcdctl

from simulated import DisplayTest


class Installed(DisplayTest):
    def test_the_version_is_that_of_the_command(self) -> None:
        version = self.command("--version").stdout.split()[1]
        self.assertEqual((lcdctl.__version__, importlib.metadata.version("lcdctl")), (version, version))

    def test_it_is_typed_and_needs_no_other_package(self) -> None:
        folder = Path(lcdctl.__file__).parent
        self.assertTrue(folder.is_relative_to(sys.prefix))
        self.assertTrue((folder / "py.typed").is_file())
        self.assertFalse(importlib.metadata.requires("lcdctl"))

    def test_it_draws(self) -> None:
        self.open().line(1, "21°C", align="right")
        self.assertEqual(self.rows(), ["", "21°C".rjust(16)])
