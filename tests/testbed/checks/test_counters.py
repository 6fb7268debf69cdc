"""The counters by which a repair is judged, and the MCP23017's two register maps."""

from board import BoardTest, report, send, tell, transfer, wire

LCD = 0x3E
PLATE = "bus=mcp23017 addr=0x20 rs=15 rw=14 e=13 data=12,11,10,9"


class Counters(BoardTest):
    def setUp(self) -> None:
        wire("bus=aip31068 khz=1")
        send(LCD, "00380c1818")

    def test_unshifted_time_runs_from_home_until_the_shift_is_back(self) -> None:
        send(LCD, "0002061818")
        self.has(unshifted_ns=27_000_000, longest_transfer_ns=56_000_000)

    def test_a_shift_that_never_comes_back_counts_to_the_end(self) -> None:
        send(LCD, "000218")
        self.has(unshifted_ns=9_039_000)

    def test_one_line_mode(self) -> None:
        send(LCD, "0030303838")
        self.has(one_line_entries=1, one_line_ns=18_000_000)

    def test_writes_under_a_cursor(self) -> None:
        send(LCD, "4041 000e 404243 0040 401f")
        self.has(cursor_writes=2, cursor_glyph_writes=1)

    def test_changes_are_timed_from_the_mark(self) -> None:
        tell("mark")
        send(LCD, "4020")
        self.has(first_change_ns=-1)
        send(LCD, "404142")
        times = report()
        self.assertEqual(int(times["last_change_ns"]) - int(times["first_change_ns"]), 9_000_000)


class Mcp23017(BoardTest):
    def test_bank_1_moves_the_registers(self) -> None:
        wire(PLATE)
        send(0x20, "0a80 10fe 1a01 0100")
        self.has(bank=1, outputs=0x100)
        self.assertEqual(transfer(0x20, "05", 1), b"\x80")
        send(0x20, "0500 0100")
        self.has(bank=0, outputs=0xFF00)

    def test_poke_ignores_the_bank(self) -> None:
        wire(PLATE)
        tell("poke 0x0a 0x80")
        tell("poke 0x0d 0x01")
        self.has(bank=1, pull_ups=0x100)
