// SPDX-License-Identifier: MIT OR GPL-2.0
/* What the parts of the board share. `board_lock` guards all of it. */
#pragma once
#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include "hd44780.h"

/* The board numbers the header's lines from 0, and the second chip's from SECOND_CHIP. */
#define LINES 28
#define SECOND_CHIP 32
#define SECOND_LINES 16
#define NONE -1

enum bus { GPIO, PCF8574, MCP23008, MCP23017, AIP31068, ST7032, ST7036 };
enum chip { TYPICAL, SLOW, SPLC780D, SLUGGISH };
enum peripheral { NO_PERIPHERAL, I2S, SPI, UART, PWM };
enum lamp { NO_LAMP, PCA9633, SGM31323, SN3193, DFROBOT_2D };
enum adapter { PLAIN, SMBUS_BYTES, SMBUS_QUICK };
enum usb { NO_USB, CP2112, FT260 };

struct wiring {
	int bus, chip, cols, rows, split, rs, rw, e[2], d[8], width, bl, addr, floats, grounded, rise_us;
	int supply_mv, glass_mv, slots, lamp, lamp_addr;
	int channel;
	int chips, khz, smbus, stated, empty, other, usb, usb_bus, mux, mux_driver, dtparam; /* only the first display's count */
};

struct expander {
	u8 pcf, mcp[2][11], pointer, pressed;
};

/* What a controller with its own I2C port has beyond an HD44780. */
struct native {
	u8 control, table, contrast, gain, bias_bits;
	bool expects_control, booster, follower, icons, in_icons;
	bool upset_unseen; /* it lost power or its settings, and nothing on the bus said so */
	s64 ready_at, settled_at;
};

struct backlight {
	u8 registers[0x30], applied[4], pointer;
	s64 ready_at;
	u32 colour;
};

/* A panel, its controllers, and the chips that it is reached through. */
struct display {
	struct wiring w;
	struct hd44780 lcd[2];
	struct expander expander;
	struct native native;
	struct backlight backlight;
	struct tally tally;
	long glitch_at, signal_at, signal_at_byte, nack_at_byte;
	int signal, lamp;
	bool unplugged;
};

/* Counters of the host's side, which both displays report. */
struct traffic {
	long gpio_calls, i2c_transfers, write_messages, stray_writes, data_messages, stray_data_messages;
	long read_messages, other_writes, mux_writes, longest_message;
	s64 longest_transfer;
};

static inline bool is_native(const struct wiring *w) { return w->bus >= AIP31068; }
static inline bool is_sitronix(const struct wiring *w) { return w->bus >= ST7032; }

/* board.c */
extern spinlock_t board_lock;
extern struct display displays[2];
extern struct traffic traffic;
extern struct led_classdev led;
#define for_each_display(d) for (struct display *d = displays; d < displays + 2 && d->w.cols; d++)
void display_power_on(struct display *d);
void display_spring_traps(struct display *d, s64 now);

/* port.c: the pins that an HD44780 hangs on, be they GPIO lines or an expander's */
unsigned long port_driven(struct display *d);
unsigned long port_levels(struct display *d);
unsigned long port_read(struct display *d, unsigned long levels, s64 now);
struct pins port_pins(struct display *d, int controller);
int port_lamp(struct display *d);
void port_settle(struct display *d, s64 now);

/* gpio.c */
int gpio_start(bool pi5);
void gpio_reset(void);
int gpio_rewire(void);
bool gpio_exists(unsigned int line);
unsigned long gpio_driven(void);
unsigned long gpio_levels(void);
unsigned long gpio_press(unsigned long lines, bool down);
void gpio_interrupt(unsigned long lines);

/* pinmux.c */
struct gpio_chip;
int pinmux_start(struct gpio_chip *header);
int pinmux_rewire(void);

/* i2c.c */
int i2c_start(void);
int i2c_rewire(void);
int i2c_carry(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count);

/* usb.c */
struct i2c_adapter *usb_plug(const struct wiring *w);
void usb_unplug(void);

/* mux.c */
#define CHANNELS 8
extern u8 mux_channels;
int mux_bind(struct i2c_adapter *parent, int addr);
void mux_unbind(void);

/* expander.c */
void expander_power_on(struct display *d);
unsigned long expander_driven(struct display *d);
unsigned long expander_levels(struct display *d);
void expander_write(struct display *d, u8 byte, bool first, s64 now);
u8 expander_read(struct display *d, s64 now);
void expander_press(struct display *d, u8 buttons, bool down);
int expander_poke(struct display *d, unsigned int address, u8 value);
int expander_junk(struct display *d, u32 seed);
void expander_report(struct display *d, struct seq_file *s);

/* native.c */
void native_power_on(struct display *d, s64 now);
void native_start(struct display *d, bool repeated);
void native_write(struct display *d, u8 byte, s64 now);
void native_scramble(struct display *d);
bool native_legible(struct display *d, s64 now);
void native_report(struct display *d, struct seq_file *s);

/* backlight.c */
void backlight_power_on(struct display *d);
bool backlight_answers(struct display *d, int addr, bool reads);
bool backlight_write(struct display *d, u8 byte, int index, s64 now);
u8 backlight_read(struct display *d);
void backlight_scramble(struct display *d);
void backlight_report(struct display *d, struct seq_file *s);

/* buttons.c, commands.c and report.c. These take the lock themselves. */
int buttons_obey(struct display *d, const char *line);
int obey(struct display *d, char *line);
int report(struct seq_file *s, void *unused);
