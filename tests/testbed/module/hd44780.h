// SPDX-License-Identifier: MIT OR GPL-2.0
/* A strict HD44780U. Times are nanoseconds. */
#pragma once
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

enum fault { F_BUSY, F_CYCLE, F_E_HIGH, F_ADDR_SETUP, F_ADDR_HOLD, F_DATA_SETUP, F_DATA_HOLD, F_EARLY_READ,
	     F_CONTENTION, F_BAD_ADDRESS, F_POWER_ON, F_READ, F_CONTROL, F_FORBIDDEN, F_BOOSTER, F_FOLLOWER,
	     F_LAMP_EARLY, F_LAMP_REGISTER, FAULT_KINDS };

struct speed { s64 instruction, data, clear; };
struct pins { bool rs, rw, e; u8 db; };

/* All that `zero` forgets about one display. */
struct tally {
	long pulses, instructions, data_writes, reads, clears, blanks, faults[FAULT_KINDS];
	long cursor_writes, cursor_glyph_writes, one_line_entries, early_ons;
	long i2c_bytes, rw_driven_high, lamp_changes, two_cursors;
	s64 first, last;
	s64 unshifted, one_line; /* the longest spell of each that has ended */
	s64 marked, first_change, last_change;
};

struct hd44780 {
	u8 ddram[128], cgram[64], ac, read_latch, high_nibble, out;
	bool in_cgram, eight_bit, two_line, tall_font, on, cursor, blink, increment, autoshift;
	bool three_line; /* an ST7036 strapped so: with N=1 it has three lines of 16 cells */
	bool mid_byte;
	int shift, lost_shift, writes_since_power;
	struct pins pins;
	s64 busy_until, e_rose, e_fell, addr_changed, db_changed;
	s64 unshifted_since, one_line_since;
	const struct speed *speed;
	struct tally *tally;
};

/* hd44780.c. The two that take a byte return how long it keeps the controller busy. */
void lcd_power_on(struct hd44780 *c, struct pins pins, const struct speed *speed, struct tally *tally);
s64 lcd_write_data(struct hd44780 *c, u8 byte, s64 now);
s64 lcd_run_instruction(struct hd44780 *c, u8 op, s64 now);
void lcd_read_data(struct hd44780 *c);
void lcd_count_transfer(struct hd44780 *c, s64 now);
void lcd_stay_busy(struct hd44780 *c, s64 until);
void lcd_scramble(struct hd44780 *c);
int lcd_line_length(const struct hd44780 *c);
u8 lcd_shown(const struct hd44780 *c, int line, int offset);
void tally_change(struct tally *tally, s64 now);

/* pins.c */
void lcd_set_pins(struct hd44780 *c, struct pins next, s64 now);
u8 lcd_read_pins(struct hd44780 *c, s64 now);
void lcd_glitch(struct hd44780 *c, s64 now);

static inline bool lcd_drives_bus(const struct hd44780 *c) { return c->pins.rw && c->pins.e; }
static inline bool lcd_shows_cursor(const struct hd44780 *c) { return c->on && (c->cursor || c->blink); }
