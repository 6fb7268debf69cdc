// SPDX-License-Identifier: MIT OR GPL-2.0
/* What may be written to /proc/lcd. */
#include <linux/delay.h>
#include <linux/leds.h>
#include "board.h"

static const char *const bus_names[] = { "gpio", "pcf8574", "mcp23008", "mcp23017", "aip31068", "st7032", "st7036", NULL };
static const char *const chip_names[] = { "typical", "slow", "splc780d", "sluggish", NULL };
static const char *const peripheral_names[] = { "none", "i2s", "spi", "uart", "pwm", NULL };
static const char *const lamp_names[] = { "none", "pca9633", "sgm31323", "sn3193", "dfrobot", NULL };
static const char *const usb_names[] = { "none", "cp2112", "ft260", NULL };
static const int lamp_addresses[] = { NONE, 0x62, 0x30, 0x6b, 0x2d };

static void zero_counters(struct display *d)
{
	d->tally = (struct tally){};
	d->glitch_at = d->signal_at = d->signal_at_byte = d->nack_at_byte = 0;
	for (struct hd44780 *c = d->lcd; c < d->lcd + 2; c++)
		c->unshifted_since = c->one_line_since = 0;
	traffic = (struct traffic){};
}

static bool set_key(struct wiring *w, const char *key, const char *value)
{
	const struct { const char *key; int *into; const char *const *names; } keys[] = {
		{ "bus", &w->bus, bus_names }, { "chip", &w->chip, chip_names }, { "lamp", &w->lamp, lamp_names },
		{ "rs", &w->rs }, { "rw", &w->rw }, { "e", w->e }, { "e2", w->e + 1 }, { "bl", &w->bl },
		{ "split", &w->split }, { "floats", &w->floats }, { "grounded", &w->grounded }, { "addr", &w->addr },
		{ "supply", &w->supply_mv }, { "glass", &w->glass_mv }, { "slots", &w->slots }, { "lamp_addr", &w->lamp_addr },
		{ "khz", &w->khz }, { "smbus", &w->smbus }, { "stated", &w->stated }, { "empty", &w->empty }, { "other", &w->other },
		{ "chips", &w->chips }, { "rise", &w->rise_us }, { "usb", &w->usb, usb_names }, { "usb_bus", &w->usb_bus },
		{ "mux", &w->mux }, { "mux_driver", &w->mux_driver }, { "channel", &w->channel },
		{ "dtparam", &w->dtparam, peripheral_names },
	};
	int *p = w->d;

	if (!strcmp(key, "data"))
		return (w->width = sscanf(value, "%d,%d,%d,%d,%d,%d,%d,%d", p, p + 1, p + 2, p + 3, p + 4, p + 5, p + 6, p + 7));
	if (!strcmp(key, "size"))
		return sscanf(value, "%dx%d", &w->cols, &w->rows) == 2;
	for (int i = 0; i < ARRAY_SIZE(keys); i++) {
		if (strcmp(key, keys[i].key))
			continue;
		if (!keys[i].names)
			return !kstrtoint(value, 0, keys[i].into);
		*keys[i].into = match_string(keys[i].names, -1, value);
		return *keys[i].into >= 0;
	}
	return false;
}

static bool parse_wiring(struct wiring *w, char *words)
{
	char *word;

	*w = (struct wiring){ .cols = 16, .rows = 2, .rw = NONE, .e[1] = NONE, .bl = NONE, .supply_mv = 3300,
			      .glass_mv = 4500, .slots = 8, .khz = 100, .empty = 1, .other = NONE,
			      .chips = 1, .usb_bus = 11, .mux = NONE, .mux_driver = 1, .channel = NONE };
	while ((word = strsep(&words, " "))) {
		char *key = strsep(&word, "=");

		if (*key && !(word && set_key(w, key, word)))
			return false;
	}
	w->addr = w->addr ?: is_native(w) ? 0x3e : 0x27;
	w->lamp_addr = w->lamp_addr ?: lamp_addresses[w->lamp];
	return (is_native(w) ? !w->width : w->width == 4 || w->width == 8) && w->cols >= 1 && w->cols <= 64 &&
	       w->rows <= 4 && w->khz >= 1 && w->channel >= NONE && w->channel < CHANNELS;
}

static int rewire(struct display *d, char *words)
{
	struct wiring w;

	if (!parse_wiring(&w, words))
		return -EINVAL;
	spin_lock_irq(&board_lock);
	*d = (struct display){ .w = w };
	if (d == displays) {
		gpio_reset();
		led.brightness = 0;
		displays[1] = (struct display){};
	}
	zero_counters(d);
	display_power_on(d);
	spin_unlock_irq(&board_lock);
	return d == displays ? gpio_rewire() ?: pinmux_rewire() ?: i2c_rewire() : 0;
}

/* Returns once the controller takes bytes again. A host that was refused meanwhile knows of the cut. */
static int restore_power(struct display *d)
{
	bool unseen;

	spin_lock_irq(&board_lock);
	unseen = !d->unplugged || d->native.upset_unseen;
	display_power_on(d);
	d->native.upset_unseen = unseen;
	spin_unlock_irq(&board_lock);
	if (is_native(&d->w))
		fsleep(max_t(s64, 0, d->native.ready_at - (s64)ktime_get_ns()) / NSEC_PER_USEC + 1);
	return 0;
}

static int upset(struct display *d, const char *line)
{
	bool has_pins = !is_native(&d->w);
	int address, value;
	long count;

	if (has_pins && sscanf(line, "glitch %ld", &count) == 1) {
		d->glitch_at = d->tally.pulses + count;
	} else if (has_pins && !strcmp(line, "glitch")) {
		lcd_glitch(d->lcd, ktime_get_ns());
	} else if (sscanf(line, "signal-byte %d %ld", &d->signal, &count) == 2) {
		d->signal_at_byte = d->tally.i2c_bytes + count;
	} else if (sscanf(line, "signal %d %ld", &d->signal, &count) == 2) {
		d->signal_at = d->tally.pulses + count;
	} else if (sscanf(line, "nack %ld", &count) == 1) {
		d->nack_at_byte = d->tally.i2c_bytes + count;
	} else if (sscanf(line, "poke %i %i", &address, &value) == 2) {
		return expander_poke(d, address, value);
	} else if (sscanf(line, "junk %i", &value) == 1) {
		return expander_junk(d, value);
	} else if (!strcmp(line, "scramble")) {
		lcd_scramble(d->lcd);
		native_scramble(d);
		backlight_scramble(d);
	} else if (!strcmp(line, "unplug")) {
		d->unplugged = d->native.upset_unseen = true;
	} else if (!strcmp(line, "zero")) {
		zero_counters(d);
	} else {
		return -ENOENT;
	}
	return 0;
}

int obey(struct display *d, char *line)
{
	int result;

	if (str_has_prefix(line, "wire "))
		return rewire(d, line + strlen("wire "));
	if (!d->w.cols)
		return -ENODEV;
	if (!strcmp(line, "power") || !strcmp(line, "plug"))
		return restore_power(d);
	spin_lock_irq(&board_lock);
	result = upset(d, line);
	spin_unlock_irq(&board_lock);
	return result == -ENOENT ? buttons_obey(d, line) : result;
}
