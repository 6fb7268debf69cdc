// SPDX-License-Identifier: MIT OR GPL-2.0
/* Controllers with their own I2C port: the AIP31068, and Sitronix's ST7032i and ST7036. */
#include "board.h"

enum { CONTROL_CO = 0x80, CONTROL_RS = 0x40 };
enum { BIAS_QUARTER = 8, BIAS_THREE_LINE = 1 };
#define T_FOLLOWER (200 * NSEC_PER_MSEC)
#define BOOSTER_MAX_MV 3500

void native_power_on(struct display *d, s64 now)
{
	d->native = (struct native){ .contrast = 32, .gain = 2, .bias_bits = 4,
				     .ready_at = now + (is_sitronix(&d->w) ? 40 : 15) * NSEC_PER_MSEC };
	d->lcd->three_line = d->w.bus == ST7036 && d->w.rows == 3;
	memset(d->lcd->ddram, ' ', sizeof(d->lcd->ddram));
}

/* Sitronix name only STOP as the end of a run. */
void native_start(struct display *d, bool repeated)
{
	if (!repeated || !is_sitronix(&d->w))
		d->native.expects_control = true;
}

static bool has_wrong_bias(struct display *d)
{
	return d->w.bus == ST7036 && !!(d->native.bias_bits & BIAS_THREE_LINE) != d->lcd->three_line;
}

static void run_table_1(struct display *d, u8 op, s64 now)
{
	struct native *n = &d->native;

	switch (op >> 4) {
	case 1:
		n->bias_bits = op & 0x0f;
		d->tally.faults[F_FORBIDDEN] += has_wrong_bias(d) && !d->lcd->three_line;
		break;
	case 4: /* The glass has no icons, but data now goes to their RAM. */
		n->in_icons = true;
		break;
	case 5:
		n->icons = op & 8;
		n->booster = op & 4;
		n->contrast = (op & 3) << 4 | (n->contrast & 0x0f);
		d->tally.faults[F_BOOSTER] += n->booster && d->w.supply_mv > BOOSTER_MAX_MV;
		break;
	case 6:
		if (op & 8 && !n->follower)
			n->settled_at = now + T_FOLLOWER;
		n->follower = op & 8;
		n->gain = op & 7;
		break;
	case 7:
		n->contrast = (n->contrast & 0x30) | (op & 0x0f);
		break;
	}
}

static s64 run_instruction(struct display *d, u8 op, s64 now)
{
	struct native *n = &d->native;

	if (!is_sitronix(&d->w))
		return lcd_run_instruction(d->lcd, op, now);
	/* The other tables take the codes of the shifts and of the CGRAM addresses. */
	if (n->table && ((op & 0xf0) == 0x10 || (op & 0xc0) == 0x40)) {
		d->tally.instructions++;
		if (n->table == 1)
			run_table_1(d, op, now);
		return d->lcd->speed->instruction;
	}
	if (op & 0xc0 || (op && op < 4))
		n->in_icons = false;
	if ((op & 0xe0) == 0x20) {
		n->table = op & (d->w.bus == ST7036 ? 3 : 1);
		d->tally.faults[F_FORBIDDEN] += n->table == 3 || ((op & 0x0c) == 0x0c && !d->lcd->three_line);
	}
	if ((op & 0xfc) == 0x0c && now < n->settled_at) {
		d->tally.early_ons++;
		d->tally.faults[F_FOLLOWER] += !n->upset_unseen;
	}
	return lcd_run_instruction(d->lcd, op, now);
}

/* Every byte is acknowledged. One that comes too soon is then lost. */
void native_write(struct display *d, u8 byte, s64 now)
{
	struct native *n = &d->native;
	struct hd44780 *c = d->lcd;

	if (n->expects_control) {
		d->tally.faults[F_CONTROL] += !!(byte & ~(CONTROL_CO | CONTROL_RS));
		n->control = byte;
		n->expects_control = false;
		return;
	}
	n->expects_control = n->control & CONTROL_CO;
	lcd_count_transfer(c, now);
	if (now < n->ready_at)
		d->tally.faults[F_POWER_ON] += !n->upset_unseen;
	else if (now < c->busy_until)
		d->tally.faults[F_BUSY]++;
	else if (!(n->control & CONTROL_RS))
		lcd_stay_busy(c, now + run_instruction(d, byte, now));
	else
		lcd_stay_busy(c, now + (n->in_icons ? c->speed->data : lcd_write_data(c, byte, now)));
}

void native_scramble(struct display *d)
{
	struct native *n = &d->native;

	if (!is_sitronix(&d->w))
		return;
	n->table = d->w.bus == ST7036 ? 2 : 1;
	n->contrast = 3;
	n->gain = 0;
	n->bias_bits ^= BIAS_QUARTER | BIAS_THREE_LINE;
	n->booster = n->follower = false;
	n->icons = n->upset_unseen = d->lcd->tall_font = true;
}

/* V0, which the booster lets reach twice the supply. */
static int glass_mv(struct display *d)
{
	static const int gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	struct native *n = &d->native;
	int wanted = d->w.supply_mv * (n->contrast + 36) * gain_percent[n->gain] / 10000;

	return n->follower ? min(wanted, d->w.supply_mv * (n->booster ? 2 : 1)) : 0;
}

/* No datasheet says when glass is legible. A fifth either side of its voltage takes in the makers' settings. */
bool native_legible(struct display *d, s64 now)
{
	if (!is_sitronix(&d->w))
		return true;
	return now >= d->native.settled_at && !has_wrong_bias(d) && abs(glass_mv(d) - d->w.glass_mv) <= d->w.glass_mv / 5;
}

void native_report(struct display *d, struct seq_file *s)
{
	struct native *n = &d->native;
	int top_khz = d->w.bus == ST7036 && d->w.supply_mv < 4500 ? 300 : 400;

	if (!is_native(&d->w))
		return;
	seq_printf(s, "legible %d\noverclocked %d\n", native_legible(d, ktime_get_ns()), displays->w.khz > top_khz);
	if (!is_sitronix(&d->w))
		return;
	seq_printf(s, "table %d\ncontrast %d\nbooster %d\nfollower %d\n", n->table, n->contrast, n->booster, n->follower);
	seq_printf(s, "gain %d\nbias %d\nicons %d\n", n->gain, n->bias_bits & BIAS_QUARTER ? 4 : 5, n->icons);
	seq_printf(s, "glass_mv %d\nearly_ons %ld\n", glass_mv(d), d->tally.early_ons);
}
