// SPDX-License-Identifier: MIT OR GPL-2.0
/* The I2C bus: who answers at which address, and how long the wire takes. */
#include <asm/unaligned.h>
#include <linux/delay.h>
#include <linux/module.h>
#include "board.h"

enum part { NOBODY, OTHER, MUX, EXPANDER, CONTROLLER, BACKLIGHT };
struct target { enum part part; struct display *d; };

/* The adapter whose wires the chips are on. */
static struct i2c_adapter *wired;

static struct target addressed(struct i2c_adapter *adapter, struct i2c_msg *m)
{
	bool reads = m->flags & I2C_M_RD;

	if (adapter != wired)
		return (struct target){ NOBODY };
	if (m->addr == displays->w.mux)
		return (struct target){ MUX };
	for_each_display(d) {
		bool named = d->w.bus != GPIO && d->w.addr == m->addr;

		if (d->w.channel != NONE && !(mux_channels & BIT(d->w.channel)))
			continue;
		if (d->unplugged)
			d->native.upset_unseen &= !named;
		else if (named && is_native(&d->w) && reads)
			d->tally.faults[F_READ]++;
		else if (named)
			return (struct target){ is_native(&d->w) ? CONTROLLER : EXPANDER, d };
		else if (backlight_answers(d, m->addr, reads))
			return (struct target){ BACKLIGHT, d };
	}
	return (struct target){ m->addr == displays->w.other ? OTHER : NOBODY };
}

static void count_message(struct i2c_msg *m, enum part part)
{
	bool writes = !(m->flags & I2C_M_RD), has_data = writes && m->len;

	traffic.read_messages += !writes;
	traffic.write_messages += writes;
	traffic.stray_writes += writes && part == NOBODY;
	traffic.data_messages += has_data;
	traffic.stray_data_messages += has_data && part == NOBODY;
	traffic.other_writes += has_data && part == OTHER;
	traffic.mux_writes += has_data && part == MUX;
	traffic.longest_message = max_t(long, traffic.longest_message, m->len);
}

/* Returns whether the byte was acknowledged. */
static bool carry_byte(struct target to, struct i2c_msg *m, int i, s64 now)
{
	struct display *d = to.d;
	bool reads = m->flags & I2C_M_RD, acknowledged = true;

	if (to.part == OTHER) {
		if (reads)
			m->buf[i] = 0;
		return true;
	}
	if (to.part == MUX) {
		if (reads)
			m->buf[i] = mux_channels;
		else
			mux_channels = m->buf[i];
		return true;
	}
	if (++d->tally.i2c_bytes >= d->nack_at_byte && d->nack_at_byte && !reads) {
		d->nack_at_byte = 0;
		return false;
	}
	if (reads)
		m->buf[i] = to.part == EXPANDER ? expander_read(d, now) : backlight_read(d);
	else if (to.part == EXPANDER)
		expander_write(d, m->buf[i], i == 0, now);
	else if (to.part == CONTROLLER)
		native_write(d, m->buf[i], now);
	else
		acknowledged = backlight_write(d, m->buf[i], i, now);
	display_spring_traps(d, now);
	return acknowledged;
}

/* Takes as long as the wire would: nine clocks a byte, the address too, and one each for start and stop. */
int i2c_carry(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	s64 start = ktime_get_ns(), now = start, clock = 1000000 / displays->w.khz, left_us;
	bool acknowledged = true;

	spin_lock_irq(&board_lock);
	traffic.i2c_transfers++;
	for_each_display(d)
		native_start(d, false);
	for (struct i2c_msg *m = msgs; m < msgs + count && acknowledged; m++) {
		struct target to = addressed(adapter, m);

		now += 10 * clock;
		count_message(m, to.part);
		acknowledged = to.part != NOBODY;
		if (to.part == CONTROLLER)
			native_start(to.d, true);
		for (int i = 0; i < m->len && acknowledged; i++)
			acknowledged = carry_byte(to, m, i, now += 9 * clock);
	}
	now += clock;
	traffic.longest_transfer = max(traffic.longest_transfer, now - start);
	spin_unlock_irq(&board_lock);
	left_us = max_t(s64, 0, now - (s64)ktime_get_ns()) / 1000 + 1;
	usleep_range(left_us, left_us);
	return acknowledged ? count : -EREMOTEIO;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~(displays->w.empty ? 0 : I2C_FUNC_SMBUS_QUICK));
}

/* An adapter that can do no more than SMBus's single bytes, and perhaps its empty write. */
static int smbus_transfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags, char direction, u8 command,
			  int size, union i2c_smbus_data *data)
{
	bool reads = direction == I2C_SMBUS_READ, has_register = size == I2C_SMBUS_BYTE_DATA;
	u8 out[2] = { command, has_register && !reads ? data->byte : 0 };
	struct i2c_msg msgs[] = { { addr, 0, 1 + (has_register && !reads), out }, { addr, I2C_M_RD, 1, (u8 *)data } };

	if (size == I2C_SMBUS_QUICK && displays->w.smbus == SMBUS_QUICK)
		msgs[0].len = msgs[1].len = 0;
	else if (size != I2C_SMBUS_BYTE && !has_register)
		return -EOPNOTSUPP;
	return min(0, i2c_carry(adapter, msgs + (reads && !has_register), 1 + (reads && has_register)));
}

static u32 smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA | (displays->w.smbus == SMBUS_QUICK ? I2C_FUNC_SMBUS_QUICK : 0);
}

static const struct i2c_algorithm algorithm = { .master_xfer = i2c_carry, .functionality = functionality };
static const struct i2c_algorithm smbus_algorithm = { .smbus_xfer = smbus_transfer, .functionality = smbus_functionality };
static const struct i2c_adapter_quirks no_empty_messages = { .flags = I2C_AQ_NO_ZERO_LEN };
static struct i2c_adapter i2c = { .owner = THIS_MODULE, .name = "bcm2835 (i2c@7e804000)", .algo = &algorithm, .nr = 1 };

/* The clock, where and how a Pi's device tree states it. */
static ssize_t show_clock(struct device *device, struct device_attribute *attribute, char *page)
{
	put_unaligned_be32(displays->w.khz * 1000, page);
	return sizeof(u32);
}

static umode_t clock_mode(struct kobject *object, struct attribute *attribute, int n)
{
	return displays->w.stated ? attribute->mode : 0;
}

static struct device_attribute clock_frequency = { .attr = { .name = "clock-frequency", .mode = 0444 }, .show = show_clock };
static struct attribute *properties[] = { &clock_frequency.attr, NULL };
static const struct attribute_group of_node = { .name = "of_node", .attrs = properties, .is_visible = clock_mode };

/* Follows the first display's wiring. It sleeps, so the lock must not be held. */
int i2c_rewire(void)
{
	const struct wiring *w = &displays->w;

	mux_unbind();
	usb_unplug();
	mux_channels = 0;
	i2c.algo = w->smbus ? &smbus_algorithm : &algorithm;
	i2c.quirks = w->empty ? NULL : &no_empty_messages;
	wired = w->usb ? usb_plug(w) : &i2c;
	if (IS_ERR(wired))
		return PTR_ERR(wired);
	return sysfs_update_group(&i2c.dev.kobj, &of_node) ?: w->mux != NONE && w->mux_driver ? mux_bind(wired, w->mux) : 0;
}

int i2c_start(void) { return i2c_add_numbered_adapter(&i2c) ?: sysfs_create_group(&i2c.dev.kobj, &of_node); }
