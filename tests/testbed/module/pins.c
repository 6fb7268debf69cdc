// SPDX-License-Identifier: MIT OR GPL-2.0
/* An HD44780's parallel interface, and its timing. */
#include "hd44780.h"

/* Bus timing: the strictest of the HD44780, the HD44780U at 2.7 V and the ST7066U. */
enum { T_CYCLE = 1200, T_E_HIGH = 480, T_ADDR_SETUP = 140, T_ADDR_HOLD = 20,
       T_DATA_SETUP = 195, T_DATA_HOLD = 10, T_DATA_DELAY = 360 };

static void e_rises(struct hd44780 *c, s64 now)
{
	u8 byte = c->pins.rs ? c->read_latch : (now < c->busy_until) << 7 | c->ac;

	c->tally->faults[F_CYCLE] += now - c->e_rose < T_CYCLE;
	c->tally->faults[F_ADDR_SETUP] += now - c->addr_changed < T_ADDR_SETUP;
	c->e_rose = now;
	c->out = c->mid_byte ? byte << 4 : byte;
}

/* A transfer that arrives while the controller is busy is counted and lost. */
static void e_falls(struct hd44780 *c, s64 now)
{
	bool status_read = c->pins.rw && !c->pins.rs;
	u8 byte = c->pins.db;
	s64 takes;

	c->tally->faults[F_E_HIGH] += now - c->e_rose < T_E_HIGH;
	c->tally->faults[F_DATA_SETUP] += !c->pins.rw && now - c->db_changed < T_DATA_SETUP;
	lcd_count_transfer(c, now);
	if (c->e_rose) /* an E that was high from power-on sets no hold time */
		c->e_fell = now;
	if (now < c->busy_until && !status_read) {
		c->tally->faults[F_BUSY]++;
		return;
	}
	if (!c->eight_bit) {
		c->mid_byte = !c->mid_byte;
		if (c->mid_byte) {
			c->high_nibble = byte & 0xf0;
			return;
		}
		byte = c->high_nibble | byte >> 4;
	}
	c->tally->reads += c->pins.rw;
	if (status_read)
		return;
	if (c->pins.rw) {
		lcd_read_data(c);
		takes = c->speed->data;
	} else {
		takes = c->pins.rs ? lcd_write_data(c, byte, now) : lcd_run_instruction(c, byte, now);
		if (c->writes_since_power < 2 && !c->pins.rs && (byte & 0xf0) == 0x30)
			takes = c->writes_since_power++ ? 100000 : 4100000;
	}
	lcd_stay_busy(c, now + takes);
}

/* Pins that change together: a falling E sees the old levels, a rising E the new ones. */
void lcd_set_pins(struct hd44780 *c, struct pins next, s64 now)
{
	bool rises = next.e && !c->pins.e;

	if (c->pins.e && !next.e)
		e_falls(c, now);
	if (next.rs != c->pins.rs || next.rw != c->pins.rw) {
		c->tally->faults[F_ADDR_HOLD] += (c->pins.e && next.e) || now - c->e_fell < T_ADDR_HOLD;
		c->addr_changed = now;
	}
	if (next.db != c->pins.db) {
		c->tally->faults[F_DATA_HOLD] += !c->pins.rw && now - c->e_fell < T_DATA_HOLD;
		c->db_changed = now;
	}
	c->pins = next;
	if (rises)
		e_rises(c, now);
}

/* D0-D7, while the controller drives them. */
u8 lcd_read_pins(struct hd44780 *c, s64 now)
{
	c->tally->faults[F_EARLY_READ] += now - c->e_rose < T_DATA_DELAY;
	return c->out;
}

/* One stray pulse on E, as from a relay nearby. Its timing is nobody's fault. */
void lcd_glitch(struct hd44780 *c, s64 now)
{
	struct tally before = *c->tally;

	c->busy_until = 0;
	e_falls(c, now);
	c->e_fell = 0;
	*c->tally = before;
}
