"""However a program ends, no process is left."""

import fcntl
import os
import signal

import lcdctl

from simulated import BINARY, DisplayTest


class Processes(DisplayTest):
    def test_with(self) -> None:
        with self.open() as lcd:
            lcd.print("stays")
            self.assertEqual(len(self.processes()), 1)
        self.assertEqual((self.processes(), self.rows()[0]), ([], "stays"))
        self.assertRaisesRegex(lcdctl.Error, "closed", lcd.clear)

    def test_a_display_that_is_dropped(self) -> None:
        descriptors = os.listdir("/proc/self/fd")
        lcdctl.Display(program=BINARY, **self.options).print("x")
        self.assertEqual((self.processes(), os.listdir("/proc/self/fd")), ([], descriptors))

    def test_the_end_of_the_program(self) -> None:
        program = self.script(
            "import atexit; atexit.register(lcd.print, 'bye'); keys = lcd.keys(); next(keys); input()"
        )
        self.await_listener()
        self.command("press", "up")
        self.assertEqual((program.communicate("\n", 30)[1], program.returncode), ("", 0))
        self.assertEqual((self.processes(), self.rows()[0]), ([], "bye"))

    def test_a_program_that_is_killed_while_it_waits(self) -> None:
        self.command("print", "under")
        for call in ["lcd.notify('x', duration='1h')", "lcd.menu(['x'])", "next(lcd.keys())"]:
            with self.subTest(call):
                program = self.script(call)
                if "keys" in call:
                    self.await_listener()
                else:
                    self.await_true(lambda: "x" in self.rows()[0])
                program.kill()
                self.await_true(lambda: not self.processes())
                self.assertEqual(self.rows()[0], "under")

    def test_a_program_can_draw_after_ctrl_c(self) -> None:
        # A shell's background job, as in CI, starts with Ctrl-C ignored.
        program = self.script(
            "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
            "try: lcd.menu(['x'])\nexcept KeyboardInterrupt: lcd.print('bye')"
        )
        self.await_true(lambda: "x" in self.rows()[0])
        os.killpg(program.pid, signal.SIGINT)
        self.assertEqual(program.communicate(timeout=30)[1], "")
        self.assertEqual((self.processes(), self.rows()[0]), ([], "bye"))

    def test_an_interrupted_call_leaves_no_answer_for_the_next(self) -> None:
        lcd = self.open()
        lcd.print("a")

        def interrupt(*_: object) -> None:
            self.assertEqual(lcd.view()["lines"][0].rstrip(), "a")
            raise TimeoutError

        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, interrupt))
        with (self.state / "sim.lock").open() as lock, self.assertRaises(TimeoutError):
            fcntl.flock(lock, fcntl.LOCK_EX)
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            lcd.print("lost")
        lcd.print("b")
        self.assertEqual((lcd.view()["lines"][0].rstrip(), len(self.processes())), ("ab", 1))

    def test_a_batch_that_has_died_is_started_again(self) -> None:
        lcd = self.open()
        (batch,) = self.processes()
        os.kill(batch, signal.SIGKILL)
        os.waitid(os.P_PID, batch, os.WEXITED | os.WNOWAIT)
        lcd.print("again")
        self.assertEqual(self.rows()[0], "again")

    def test_a_fork_has_processes_of_its_own(self) -> None:
        program = self.script("import os\nif not os.fork(): lcd.print('fork'); lcd.close()\nos.read(0, 1)")
        self.await_true(lambda: self.rows()[0] == "fork" and len(self.processes()) == 1)
        program.kill()
        self.await_true(lambda: not self.processes())

    def test_a_fork_does_not_keep_its_parents_processes_alive(self) -> None:
        program = self.script("import os\nif os.fork(): lcd.print('forked')\nos.read(0, 1)")
        self.await_true(lambda: self.rows()[0] == "forked")
        program.kill()
        self.await_true(lambda: not self.processes())
