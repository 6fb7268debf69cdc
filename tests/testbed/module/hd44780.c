// SPDX-License-Identifier: MIT OR GPL-2.0
/* What an HD44780 does with a whole byte, however it arrived. */
#include "hd44780.h"

/* Power-on without a clean internal reset: RAM holds junk and the long init waits are needed. */
void lcd_power_on(struct hd44780 *c, struct pins pins, const struct speed *speed, struct tally *tally)
{
	*c = (struct hd44780){ .eight_bit = true, .increment = true, .pins = pins, .speed = speed, .tally = tally };
	memset(c->ddram, '#', sizeof(c->ddram));
	memset(c->cgram, 0x15, sizeof(c->cgram));
}

void tally_change(struct tally *tally, s64 now)
{
	tally->first_change = tally->first_change ?: now;
	tally->last_change = now;
}

void lcd_count_transfer(struct hd44780 *c, s64 now)
{
	if (!c->tally->pulses++)
		c->tally->first = now;
	c->tally->last = max(c->tally->last, now);
}

void lcd_stay_busy(struct hd44780 *c, s64 until)
{
	c->busy_until = until;
	c->tally->last = max(c->tally->last, until);
}

int lcd_line_length(const struct hd44780 *c) { return !c->two_line ? 80 : c->three_line ? 16 : 40; }
static u8 last_address(const struct hd44780 *c) { return !c->two_line ? 0x4f : c->three_line ? 0x2f : 0x67; }
static bool has_gap(const struct hd44780 *c) { return c->two_line && !c->three_line; }
static u8 *cell(struct hd44780 *c) { return c->in_cgram ? &c->cgram[c->ac & 0x3f] : &c->ddram[c->ac]; }

static void step_address(struct hd44780 *c, bool up)
{
	if (c->in_cgram)
		c->ac = (c->ac + (up ? 1 : -1)) & 0x3f;
	else if (up)
		c->ac = c->ac == last_address(c) ? 0 : has_gap(c) && c->ac == 0x27 ? 0x40 : (c->ac + 1) & 0x7f;
	else
		c->ac = c->ac == 0 ? last_address(c) : has_gap(c) && c->ac == 0x40 ? 0x27 : c->ac - 1;
}

static void end_spell(s64 *since, s64 *longest, s64 now)
{
	if (*since)
		*longest = max(*longest, now - *since);
	*since = 0;
}

static void shift_display(struct hd44780 *c, bool left, s64 now)
{
	c->shift = (c->shift + (left ? 1 : 79)) % 80;
	tally_change(c->tally, now);
	if ((c->shift - c->lost_shift) % lcd_line_length(c) == 0)
		end_spell(&c->unshifted_since, &c->tally->unshifted, now);
}

static void go_home(struct hd44780 *c, s64 now)
{
	if (c->shift % lcd_line_length(c)) {
		tally_change(c->tally, now);
		if (!c->unshifted_since) {
			c->unshifted_since = now;
			c->lost_shift = c->shift;
		}
	}
	c->ac = c->shift = 0;
	c->in_cgram = false;
}

static void set_lines(struct hd44780 *c, bool two_line, s64 now)
{
	if (two_line) {
		end_spell(&c->one_line_since, &c->tally->one_line, now);
	} else if (c->two_line) {
		c->tally->one_line_entries++;
		c->one_line_since = now;
	}
	c->two_line = two_line;
}

s64 lcd_write_data(struct hd44780 *c, u8 byte, s64 now)
{
	c->tally->data_writes++;
	*(c->in_cgram ? &c->tally->cursor_glyph_writes : &c->tally->cursor_writes) += lcd_shows_cursor(c);
	if (!c->in_cgram && (has_gap(c) ? (c->ac & 0x3f) >= 40 : c->ac > last_address(c)))
		c->tally->faults[F_BAD_ADDRESS]++;
	if (*cell(c) != byte)
		tally_change(c->tally, now);
	*cell(c) = c->read_latch = byte;
	step_address(c, c->increment);
	if (c->autoshift && !c->in_cgram)
		shift_display(c, c->increment, now);
	return c->speed->data;
}

void lcd_read_data(struct hd44780 *c)
{
	step_address(c, c->increment);
	c->read_latch = *cell(c);
}

s64 lcd_run_instruction(struct hd44780 *c, u8 op, s64 now)
{
	c->tally->instructions++;
	if (op & 0xc0) {
		c->in_cgram = !(op & 0x80);
		c->ac = op & (c->in_cgram ? 0x3f : 0x7f);
		c->read_latch = *cell(c);
	} else if (op & 0x20) {
		c->eight_bit = op & 0x10;
		set_lines(c, op & 8, now);
		c->tall_font = op & 4;
	} else if (op & 0x10) {
		if (op & 8) {
			shift_display(c, !(op & 4), now);
		} else {
			step_address(c, op & 4);
			c->read_latch = *cell(c);
		}
	} else if (op & 8) {
		c->tally->blanks += c->on && !(op & 4);
		if (c->on != !!(op & 4))
			tally_change(c->tally, now);
		c->on = op & 4;
		c->cursor = op & 2;
		c->blink = op & 1;
	} else if (op & 4) {
		c->increment = op & 2;
		c->autoshift = op & 1;
	} else if (op) {
		if (op == 1) {
			memset(c->ddram, ' ', sizeof(c->ddram));
			c->increment = true;
			c->tally->clears++;
			tally_change(c->tally, now);
		}
		go_home(c, now);
		return c->speed->clear;
	}
	return c->speed->instruction;
}

/* What a long run of misread bytes leaves behind. */
void lcd_scramble(struct hd44780 *c)
{
	memset(c->ddram, '#', sizeof(c->ddram));
	memset(c->cgram, 0x15, sizeof(c->cgram));
	c->cursor = c->blink = c->autoshift = c->in_cgram = true;
	c->increment = c->two_line = false;
	c->shift = c->ac = 7;
}

/* The code shown `offset` cells into a display line, after the display shift. */
u8 lcd_shown(const struct hd44780 *c, int line, int offset)
{
	if (!c->on || (line && !c->two_line))
		return ' ';
	return c->ddram[line * (c->three_line ? 0x10 : 0x40) + (offset + c->shift) % lcd_line_length(c)];
}
