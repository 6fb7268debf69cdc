"""The testbed's display, through /proc/lcd."""

import shutil
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

CONTROL = Path("/proc/lcd")


@dataclass(frozen=True)
class Bus:
    name: str
    wiring: str
    options: str


GPIO = Bus("GPIO", "rs=25 e=24 data=23,17,18,22", "--pins rs=25,e=24,d4=23,d5=17,d6=18,d7=22")
PCF8574 = Bus("PCF8574", "bus=pcf8574 rs=0 rw=1 e=2 bl=3 data=4,5,6,7", "--i2c 0x27 --i2c-khz 100")
AIP31068 = Bus("AIP31068", "bus=aip31068 stated=1", "--wiring grove")
ST7032 = Bus("ST7032", "bus=st7032 stated=1", "--wiring aqm1602")


class Board:
    """A display that has just been powered on, and that lcdctl has never seen."""

    def __init__(self, bus: Bus, size: str, chip: str = "slow") -> None:
        self.bus, self.size = bus, size
        self._earlier_faults: Counter[str] = Counter()
        for state in Path("/run/lock").iterdir():
            shutil.rmtree(state)
        CONTROL.write_text(f"wire {bus.wiring} size={size} chip={chip}")

    def lcdctl(self, *arguments: str) -> list[str]:
        return ["/bin/lcdctl", *self.bus.options.split(), "--size", self.size, *arguments]

    def report(self) -> dict[str, str]:
        return dict(line.split(" ", 1) for line in CONTROL.read_text().splitlines())

    def count(self, counter: str) -> int:
        return int(self.report()[counter])

    def rows(self) -> list[str]:
        return [text[1:-1].rstrip() for key, text in self.report().items() if key.startswith("row")]

    def fault_kinds(self) -> Counter[str]:
        """Since power-on."""
        kinds = {key: int(count) for key, count in self.report().items() if key.startswith("fault_")}
        return self._earlier_faults + Counter({key.removeprefix("fault_"): n for key, n in kinds.items()})

    def faults(self) -> int:
        return self.fault_kinds().total()

    def zero(self) -> None:
        self._earlier_faults = self.fault_kinds()
        CONTROL.write_text("zero")

    def scramble(self) -> None:
        CONTROL.write_text("scramble")
