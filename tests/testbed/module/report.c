// SPDX-License-Identifier: MIT OR GPL-2.0
/* What reading /proc/lcd gives. */
#include <linux/leds.h>
#include "board.h"

static const char *const fault_names[FAULT_KINDS] = { "busy", "cycle", "e_high", "addr_setup", "addr_hold",
	"data_setup", "data_hold", "early_read", "contention", "bad_address", "power_on", "read", "control",
	"forbidden", "booster", "follower", "lamp_early", "lamp_register" };

static u8 shown(struct display *d, int row, int col)
{
	if (d->w.split)
		return lcd_shown(d->lcd, col / 8, col % 8);
	if (d->w.e[1] != NONE)
		return lcd_shown(&d->lcd[row / 2], row % 2, col);
	if (d->lcd->three_line)
		return lcd_shown(d->lcd, row, col);
	return lcd_shown(d->lcd, row % 2, row / 2 * d->w.cols + col);
}

static void report_glass(struct display *d, struct seq_file *s)
{
	bool legible = native_legible(d, ktime_get_ns());

	for (int row = 0; row < d->w.rows; row++) {
		u8 codes[64];

		seq_printf(s, "row%d |", row);
		for (int col = 0; col < d->w.cols; col++) {
			codes[col] = legible ? shown(d, row, col) : ' ';
			seq_putc(s, codes[col] >= ' ' && codes[col] < 0x7e ? codes[col] : '.');
		}
		seq_printf(s, "|\ncodes%d %*phN\n", row, d->w.cols, codes);
	}
	seq_printf(s, "glyph_codes %d\n", is_sitronix(&d->w) ? d->w.slots : 16);
}

static void report_controllers(struct display *d, struct seq_file *s)
{
	struct hd44780 *c = d->lcd;

	seq_printf(s, "cgram %*phN\nddram %*phN%*phN\n", 64, c->cgram, 64, c->ddram, 64, c->ddram + 64);
	seq_printf(s, "address %d\nin_cgram %d\nshift %d\n", c->ac, c->in_cgram, c->shift % lcd_line_length(c));
	seq_printf(s, "on %d\ncursor %d\nblink %d\nincrement %d\nautoshift %d\n", c->on, c->cursor, c->blink, c->increment, c->autoshift);
	seq_printf(s, "eight_bit %d\ntwo_line %d\ntall_font %d\nmid_byte %d\n", c->eight_bit, c->two_line, c->tall_font, c->mid_byte);
	if (d->w.e[1] == NONE)
		return;
	c++;
	seq_printf(s, "second_ddram %*phN%*phN\nsecond_cgram %*phN\n", 64, c->ddram, 64, c->ddram + 64, 64, c->cgram);
	seq_printf(s, "second_address %d\nsecond_cursor %d\nsecond_blink %d\n", c->ac, c->cursor, c->blink);
	seq_printf(s, "two_cursors %ld\n", d->tally.two_cursors);
}

/* A spell that has not ended is measured to the end of the last instruction. */
static s64 longest(struct tally *t, s64 ended, s64 since) { return since ? max(ended, t->last - since) : ended; }
static s64 since_mark(struct tally *t, s64 change) { return t->marked && change ? change - t->marked : -1; }

static void report_tally(struct display *d, struct seq_file *s)
{
	struct tally *t = &d->tally;
	s64 unshifted = t->unshifted, one_line = t->one_line;
	long faults = 0;

	for (struct hd44780 *c = d->lcd; c < d->lcd + 2; c++) {
		unshifted = longest(t, unshifted, c->unshifted_since);
		one_line = longest(t, one_line, c->one_line_since);
	}
	seq_printf(s, "pulses %ld\ninstructions %ld\ndata_writes %ld\n", t->pulses, t->instructions, t->data_writes);
	seq_printf(s, "reads %ld\nclears %ld\nblanks %ld\n", t->reads, t->clears, t->blanks);
	seq_printf(s, "i2c_bytes %ld\nbus_ns %lld\n", t->i2c_bytes, t->last - t->first);
	seq_printf(s, "rw_driven_high %ld\nlamp_changes %ld\n", t->rw_driven_high, t->lamp_changes);
	seq_printf(s, "cursor_writes %ld\ncursor_glyph_writes %ld\n", t->cursor_writes, t->cursor_glyph_writes);
	seq_printf(s, "unshifted_ns %lld\none_line_entries %ld\none_line_ns %lld\n", unshifted, t->one_line_entries, one_line);
	seq_printf(s, "first_change_ns %lld\nlast_change_ns %lld\n", since_mark(t, t->first_change), since_mark(t, t->last_change));
	for (int f = 0; f < FAULT_KINDS; faults += t->faults[f++])
		if (t->faults[f])
			seq_printf(s, "fault_%s %ld\n", fault_names[f], t->faults[f]);
	seq_printf(s, "faults %ld\n", faults);
}

static void report_traffic(struct seq_file *s)
{
	struct traffic *t = &traffic;

	seq_printf(s, "gpio_calls %ld\ni2c_transfers %ld\n", t->gpio_calls, t->i2c_transfers);
	seq_printf(s, "longest_transfer_ns %lld\nread_messages %ld\n", t->longest_transfer, t->read_messages);
	seq_printf(s, "write_messages %ld\nstray_writes %ld\n", t->write_messages, t->stray_writes);
	seq_printf(s, "data_messages %ld\nstray_data_messages %ld\n", t->data_messages, t->stray_data_messages);
	seq_printf(s, "longest_message %ld\nmux_writes %ld\nmux_channels %u\n", t->longest_message, t->mux_writes, mux_channels);
	seq_printf(s, "other_writes %ld\nled %u\n", t->other_writes, led.brightness);
}

int report(struct seq_file *s, void *unused)
{
	struct display *d = s->private;

	if (!d->w.cols)
		return -ENODEV;
	spin_lock_irq(&board_lock);
	report_glass(d, s);
	report_controllers(d, s);
	native_report(d, s);
	backlight_report(d, s);
	expander_report(d, s);
	seq_printf(s, "backlight_pin %d\nport %lu\noutputs %lu\n", port_lamp(d), port_levels(d), port_driven(d));
	report_traffic(s);
	report_tally(d, s);
	spin_unlock_irq(&board_lock);
	return 0;
}
