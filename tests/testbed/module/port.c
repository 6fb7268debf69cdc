// SPDX-License-Identifier: MIT OR GPL-2.0
/* The wires between an HD44780 and the GPIO lines or expander pins that it hangs on. */
#include "board.h"

/* Which pins are driven, and what each would read with the display silent. */
unsigned long port_driven(struct display *d) { return d->w.bus == GPIO ? gpio_driven() : expander_driven(d); }
unsigned long port_levels(struct display *d) { return d->w.bus == GPIO ? gpio_levels() : expander_levels(d); }
int port_lamp(struct display *d) { return d->w.bl == NONE ? NONE : port_levels(d) >> d->w.bl & 1; }

struct pins port_pins(struct display *d, int controller)
{
	unsigned long port = port_levels(d);
	int e = d->w.e[controller];
	struct pins p = { .rs = port >> d->w.rs & 1, .rw = d->w.rw != NONE && port >> d->w.rw & 1,
			  .e = e != NONE && port >> e & 1, .db = d->w.width == 4 && !d->w.grounded ? 0x0f : 0 };

	for (int i = 0; i < d->w.width; i++)
		p.db |= (port >> d->w.d[i] & 1) << (8 - d->w.width + i);
	return p;
}

/* Passes a change of the pins on to the controllers. */
void port_settle(struct display *d, s64 now)
{
	int lamp = port_lamp(d);

	for (int n = 0; n < 2; n++) {
		lcd_set_pins(&d->lcd[n], port_pins(d, n), now);
		for (int i = 0; i < d->w.width && d->w.bus != PCF8574 && lcd_drives_bus(&d->lcd[n]); i++)
			d->tally.faults[F_CONTENTION] += port_driven(d) >> d->w.d[i] & 1;
	}
	d->tally.rw_driven_high += d->w.rw != NONE && (port_driven(d) & port_levels(d)) >> d->w.rw & 1;
	d->tally.two_cursors += lcd_shows_cursor(&d->lcd[0]) && lcd_shows_cursor(&d->lcd[1]);
	if (d->lamp != lamp) {
		d->lamp = lamp;
		d->tally.lamp_changes++;
		tally_change(&d->tally, now);
	}
	display_spring_traps(d, now);
}

/* Lays whatever the controllers drive over `levels`. */
unsigned long port_read(struct display *d, unsigned long levels, s64 now)
{
	for (struct hd44780 *c = d->lcd; c < d->lcd + 2; c++) {
		u8 out;

		if (!lcd_drives_bus(c))
			continue;
		out = lcd_read_pins(c, now);
		for (int i = 0; i < d->w.width; i++)
			if (!(port_driven(d) >> d->w.d[i] & 1))
				__assign_bit(d->w.d[i], &levels, out >> (8 - d->w.width + i) & 1);
	}
	return levels;
}
