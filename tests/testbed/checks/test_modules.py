"""Controllers with their own port, and backlight chips."""

import time
from pathlib import Path

from board import BoardTest, report, send, tell, transfer, wire

LCD = 0x3E
HELLO = "40" + b"Hello".hex()
SITRONIX_POWER = "0038391470566c"


def start_sitronix(power: str = SITRONIX_POWER) -> None:
    send(LCD, power)
    time.sleep(0.2)
    send(LCD, "8038 800c 8001")


class Controllers(BoardTest):
    def test_a_run_loses_bytes_on_a_fast_bus(self) -> None:
        for khz, shown, lost in [(100, "Hello", 0), (400, "Hl", 3)]:
            wire(f"bus=aip31068 chip=slow khz={khz}")
            send(LCD, f"8038 800c {HELLO}")
            self.has(row0=shown, faults=lost)

    def test_pairs_are_slow_enough_for_sitronix(self) -> None:
        wire("bus=st7032 chip=slow khz=400")
        start_sitronix("8038 8039 8014 8070 8056 806c")
        send(LCD, "c048c069")
        self.has(row0="Hi", faults=0)

    def test_a_byte_just_after_power_is_lost(self) -> None:
        tell("wire bus=st7032")
        transfer(LCD, "800c")
        self.has(on=0, fault_power_on=1)

    def test_an_empty_write_finds_it_and_a_read_is_a_fault(self) -> None:
        wire("bus=aip31068")
        transfer(LCD, "")
        self.assertRaises(OSError, transfer, 0x3F, "")
        self.has(write_messages=2, stray_writes=1, data_messages=0, faults=0)
        self.assertRaises(OSError, transfer, LCD, 1)
        self.has(fault_read=1)
        wire("bus=aip31068 empty=0")
        self.assertRaises(OSError, transfer, LCD, "")

    def test_only_the_aip_ends_a_run_at_a_repeated_start(self) -> None:
        for controller, written in [("aip31068", "4142"), ("st7032", "4140")]:
            wire(f"bus={controller}")
            transfer(LCD, "4041", "4042")
            self.assertEqual(report()["ddram"][:4], written)

    def test_each_rule_has_its_fault(self) -> None:
        for keys, messages, fault in [
            ("bus=aip31068", "0138", "control"),
            ("bus=st7032", f"{SITRONIX_POWER} 000c", "follower"),
            ("bus=st7032 supply=5000", SITRONIX_POWER, "booster"),
            ("bus=st7032", "003c", "forbidden"),
            ("bus=st7036", "003b", "forbidden"),
            ("bus=st7036", "003915", "forbidden"),
        ]:
            wire(keys)
            send(LCD, messages)
            self.has("/proc/lcd", faults=1, **{f"fault_{fault}": 1})

    def test_table_1_hides_the_glyphs_and_shifts(self) -> None:
        wire("bus=st7032")
        start_sitronix()
        send(LCD, f"{HELLO} 00391840 401f 0078")
        self.has(row0="Hello", shift=0, bias=4, contrast=40, cgram="15" * 64)

    def test_three_lines(self) -> None:
        wire("bus=st7036 size=16x3")
        start_sitronix("0038391578566b")
        send(LCD, f"009e {HELLO}")
        self.has(row1=" " * 14 + "He", row2="llo", faults=0)

    def test_only_a_cut_that_the_host_saw_is_its_fault(self) -> None:
        for seen in [0, 1]:
            wire("bus=st7032")
            tell("unplug")
            if seen:
                self.assertRaises(OSError, transfer, LCD, "")
            tell("plug")
            send(LCD, f"{SITRONIX_POWER} 000c {HELLO}")
            self.has(row0="", early_ons=1, faults=seen)
            time.sleep(0.2)
            self.has(row0="Hello")

    def test_scramble_and_power_undo_the_settings(self) -> None:
        for upset in ["scramble", "power"]:
            wire("bus=st7032 lamp=dfrobot")
            start_sitronix()
            send(0x2D, "01ff")
            self.has(legible=1, red=255)
            tell(upset)
            self.has(legible=0, red=0 if upset == "power" else 0x32)

    def test_a_refused_byte_ends_the_transfer(self) -> None:
        wire("bus=aip31068")
        send(LCD, "800c")
        tell("nack 4")
        self.assertRaises(OSError, transfer, LCD, HELLO)
        self.has(row0="He")

    def test_the_clock_is_stated_only_when_asked(self) -> None:
        clock = Path("/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency")
        wire("bus=st7036 khz=400 stated=1")
        self.assertEqual(int.from_bytes(clock.read_bytes(), "big"), 400_000)
        self.has(overclocked=1)
        wire("bus=st7036")
        self.assertFalse(clock.exists())


class Backlights(BoardTest):
    def test_the_pca9633_sleeps_until_woken(self) -> None:
        wire("bus=aip31068 lamp=pca9633 khz=400")
        send(0x70, "08aa 82010203")
        self.has(red=0)
        send(0x62, "0000")
        self.has(red=3, green=2, blue=1, faults=0)
        self.assertEqual(transfer(0x62, "82", 3).hex(), "010203")
        self.assertRaises(OSError, transfer, 0x70, "")
        transfer(0x62, "0010", "0000", "04ff")
        self.has(fault_lamp_early=1)

    def test_the_sgm31323_refuses_the_end_of_its_reset(self) -> None:
        wire("bus=aip31068 lamp=sgm31323")
        send(0x30, "0415 06bf")
        self.has(red=255)
        self.assertRaises(OSError, transfer, 0x30, "0007")
        self.has(red=0, faults=0)

    def test_the_sn3193_waits_for_its_update(self) -> None:
        wire("bus=aip31068 lamp=sn3193")
        send(0x6B, "0020 1d01 0480 0580")
        self.has(blue=0, lamp_microamps=42000)
        send(0x6B, "0700")
        self.has(blue=128, green=0, faults=0)
        send(0x6B, "040102")
        self.has(fault_lamp_register=1)
