// SPDX-License-Identifier: MIT OR GPL-2.0
/* USB adapters: the limits and error numbers of their drivers, in front of the same wires. */
#include <linux/module.h>
#include "board.h"

static struct i2c_adapter usb;
static enum usb plugged;

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	bool writes = !(msgs->flags & I2C_M_RD), is_cp2112 = plugged == CP2112;
	struct i2c_msg sent[2];

	if (count > 2 || (count == 2 && !(writes && msgs[1].flags & I2C_M_RD)))
		return -EOPNOTSUPP;
	memcpy(sent, msgs, count * sizeof(*msgs));
	if (writes && is_cp2112)
		sent->len = (u8)sent->len;
	if (writes && sent->len > (is_cp2112 ? 61 : 60))
		return -EINVAL;
	if (!sent->len)
		return is_cp2112 ? -ETIMEDOUT : -EINVAL;
	return i2c_carry(adapter, sent, count) == count ? count : is_cp2112 ? -ETIMEDOUT : -EIO;
}

static u32 functionality(struct i2c_adapter *adapter) { return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_QUICK); }
static const struct i2c_algorithm algorithm = { .master_xfer = transfer, .functionality = functionality };

struct i2c_adapter *usb_plug(const struct wiring *w)
{
	int error;

	usb = (struct i2c_adapter){ .owner = THIS_MODULE, .algo = &algorithm, .nr = w->usb_bus };
	strscpy(usb.name, w->usb == CP2112 ? "CP2112 SMBus Bridge on hidraw0" : "FT260 usb-i2c bridge", sizeof(usb.name));
	error = i2c_add_numbered_adapter(&usb);
	plugged = error ? NO_USB : w->usb;
	return error ? ERR_PTR(error) : &usb;
}

void usb_unplug(void)
{
	if (plugged)
		i2c_del_adapter(&usb);
	plugged = NO_USB;
}
