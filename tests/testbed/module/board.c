// SPDX-License-Identifier: MIT OR GPL-2.0
/* A Raspberry Pi's GPIO chip and I2C bus with character displays on them, steered by /proc/lcd. */
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/proc_fs.h>
#include <linux/sched/signal.h>
#include "board.h"

DEFINE_SPINLOCK(board_lock);
struct display displays[2];
struct traffic traffic;

static bool pi5;
module_param(pi5, bool, 0444);

/* A dimmable backlight, as pwm-leds makes. The kernel keeps its level. */
static void dim(struct led_classdev *led, enum led_brightness brightness) {}
struct led_classdev led = { .name = "lcd-backlight", .max_brightness = 255, .brightness_set = dim };

static const struct speed *speed_of(const struct wiring *w)
{
	static const struct speed hd44780 = { 37000, 37000, 1520000 };    /* at 270 kHz */
	static const struct speed aip31068 = { 39000, 43000, 1530000 };   /* at 270 kHz */
	static const struct speed slow = { 55500, 61200, 2175000 };       /* 39 us / 43 us / 1.53 ms parts at 190 kHz */
	static const struct speed sitronix = { 26300, 26300, 1080000 };   /* at 380 kHz */
	static const struct speed slow_sitronix = { 29000, 29000, 1200000 }; /* at 350 kHz */
	static const struct speed splc780d = { 100000, 100000, 4100000 }; /* its maximum from -20 to 75 degrees */
	static const struct speed sluggish = { 160000, 160000, 4100000 }; /* the worst modules reported */

	if (w->chip == SLUGGISH)
		return &sluggish;
	if (w->chip == SPLC780D && !is_native(w))
		return &splc780d;
	if (w->chip != TYPICAL)
		return is_sitronix(w) ? &slow_sitronix : &slow;
	return is_sitronix(w) ? &sitronix : is_native(w) ? &aip31068 : &hd44780;
}

void display_power_on(struct display *d)
{
	d->unplugged = false;
	expander_power_on(d);
	backlight_power_on(d);
	d->lamp = port_lamp(d);
	for (int n = 0; n < 2; n++)
		lcd_power_on(&d->lcd[n], port_pins(d, n), speed_of(&d->w), &d->tally);
	if (is_native(&d->w))
		native_power_on(d, ktime_get_ns());
}

/* Sets off a `signal` or a `glitch` whose count has come. */
void display_spring_traps(struct display *d, s64 now)
{
	if ((d->signal_at && d->tally.pulses >= d->signal_at) ||
	    (d->signal_at_byte && d->tally.i2c_bytes >= d->signal_at_byte)) {
		d->signal_at = d->signal_at_byte = 0;
		send_sig(d->signal, current, 1);
	}
	if (d->glitch_at && d->tally.pulses >= d->glitch_at) {
		d->glitch_at = 0;
		lcd_glitch(d->lcd, now);
	}
}

static ssize_t command(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	char line[256] = "";

	if (size >= sizeof(line) || copy_from_user(line, text, size))
		return -EINVAL;
	return obey(pde_data(file_inode(file)), strim(line)) ?: (ssize_t)size;
}

static int open_report(struct inode *inode, struct file *file) { return single_open(file, report, pde_data(inode)); }
static const struct proc_ops proc = { .proc_open = open_report, .proc_read = seq_read, .proc_lseek = seq_lseek,
				      .proc_release = single_release, .proc_write = command };

static int __init start(void)
{
	char wiring[] = "wire rs=25 e=24 data=23,17,18,22";

	proc_create_data("lcd", 0666, NULL, &proc, displays);
	proc_create_data("lcd2", 0666, NULL, &proc, displays + 1);
	return gpio_start(pi5) ?: i2c_start() ?: led_classdev_register(NULL, &led) ?: obey(displays, wiring);
}
module_init(start);
MODULE_LICENSE("Dual MIT/GPL");
