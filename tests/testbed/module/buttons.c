// SPDX-License-Identifier: MIT OR GPL-2.0
/* Buttons that bounce, on GPIO lines or on an MCP23017. A timer moves them, so a busy guest cannot slow them. */
#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include "board.h"

#define HOLD_MS 80

/* Between one edge and the next: seven edges in 3 ms. */
static const int bounce_us[] = { 100, 200, 300, 500, 700, 1200 };
static const char *const plate_buttons[] = { "select", "right", "down", "up", "left" };

struct button {
	struct display *plate; /* NULL on a GPIO line */
	unsigned int pin;
};

struct movement {
	struct hrtimer timer;
	struct completion done;
	struct button button;
	bool down;
	int edges;
};

static enum hrtimer_restart next_edge(struct hrtimer *timer)
{
	struct movement *m = container_of(timer, struct movement, timer);
	bool closed = m->down ^ (m->edges & 1);
	unsigned long interrupts = 0;

	spin_lock(&board_lock);
	if (m->button.plate)
		expander_press(m->button.plate, BIT(m->button.pin), closed);
	else
		interrupts = gpio_press(BIT(m->button.pin), closed);
	spin_unlock(&board_lock);
	gpio_interrupt(interrupts);
	if (m->edges == ARRAY_SIZE(bounce_us)) {
		complete(&m->done);
		return HRTIMER_NORESTART;
	}
	hrtimer_add_expires_ns(timer, bounce_us[m->edges++] * NSEC_PER_USEC);
	return HRTIMER_RESTART;
}

/* Returns when the button has come to rest. */
static void move(struct button button, bool down)
{
	struct movement m = { .button = button, .down = down };

	init_completion(&m.done);
	hrtimer_init(&m.timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	m.timer.function = next_edge;
	hrtimer_start(&m.timer, 0, HRTIMER_MODE_REL);
	wait_for_completion(&m.done);
	hrtimer_cancel(&m.timer);
}

static void mark(void)
{
	spin_lock_irq(&board_lock);
	for_each_display(d) {
		d->tally.marked = ktime_get_ns();
		d->tally.first_change = d->tally.last_change = 0;
	}
	spin_unlock_irq(&board_lock);
}

static bool find(struct display *d, const char *name, struct button *button)
{
	int on_plate = match_string(plate_buttons, ARRAY_SIZE(plate_buttons), name);

	if (on_plate < 0)
		return !kstrtouint(name, 10, &button->pin) && gpio_exists(button->pin);
	*button = (struct button){ d, on_plate };
	return d->w.bus == MCP23017;
}

int buttons_obey(struct display *d, const char *line)
{
	struct button button = {};
	unsigned int hold_ms = HOLD_MS;
	char verb[16], name[16];
	bool presses, holds, releases;

	if (!strcmp(line, "mark")) {
		mark();
		return 0;
	}
	if (sscanf(line, "%15s %15s %u", verb, name, &hold_ms) < 2 || !find(d, name, &button))
		return -EINVAL;
	presses = !strcmp(verb, "press");
	holds = !strcmp(verb, "hold");
	releases = !strcmp(verb, "release");
	if (presses || holds) {
		mark();
		move(button, true);
	}
	if (presses)
		fsleep(hold_ms * USEC_PER_MSEC);
	if (presses || releases)
		move(button, false);
	return presses || holds || releases ? 0 : -EINVAL;
}
