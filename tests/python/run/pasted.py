"""A driver of the kind that people paste beside their script, for a backpack or for GPIO."""

import time


class Lcd:
    def reset(self):
        for command in 0x33, 0x32, 0x06, 0x0C, 0x28, 0x01:
            self.command(command)
            time.sleep(0.005)

    def command(self, byte):
        self.send(byte, 0)

    def clear(self):
        self.command(0x01)
        time.sleep(0.003)

    def write(self, text):
        for letter in text:
            self.send(ord(letter), 1)

    def line(self, row, text):
        self.command(0x80 + (0x00, 0x40, 0x14, 0x54)[row])
        self.write(text)

    def send(self, byte, rs):
        self.nibble(byte >> 4 & 15, rs)
        self.nibble(byte & 15, rs)


class Backpack(Lcd):
    def __init__(self, address=0x27, bus=1, pause=0.0005):
        import smbus

        self.bus, self.address, self.pause, self.light = smbus.SMBus(bus), address, pause, 8
        self.reset()

    def nibble(self, bits, rs):
        for e in 0, 4, 0:
            self.bus.write_byte(self.address, bits << 4 | self.light | e | rs)
            if self.pause:
                time.sleep(self.pause)

    def backlight(self, on):
        self.light = 8 * on
        self.bus.write_byte(self.address, self.light)


class Gpio(Lcd):
    def __init__(self, mode, rs, e, *data):
        from RPi import GPIO

        self.gpio, self.rs, self.e, self.data = GPIO, rs, e, data
        GPIO.setmode(getattr(GPIO, mode))
        GPIO.setup([rs, e, *data], GPIO.OUT)
        self.reset()

    def nibble(self, bits, rs):
        self.gpio.output(self.rs, rs)
        self.gpio.output(self.data, [bits >> bit & 1 for bit in range(4)])
        for level in True, False:
            self.gpio.output(self.e, level)
            time.sleep(0.0005)
