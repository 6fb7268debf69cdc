// SPDX-License-Identifier: MIT OR GPL-2.0
/* A PCA9548, and a driver that hands its channels to the kernel's i2c-mux. */
#include <linux/i2c-mux.h>
#include <linux/module.h>
#include "board.h"

#define FIRST_BUS 30

/* The chip's one register: a bit for each channel that is connected. */
u8 mux_channels;

static struct i2c_client *chip;
static u8 last_written;

/* As pca954x, it trusts that nobody else has written to the chip. */
static int select_channel(struct i2c_mux_core *mux, u32 channel)
{
	int error = 0;

	if (last_written != BIT(channel))
		error = __i2c_smbus_xfer(mux->parent, chip->addr, 0, I2C_SMBUS_WRITE, BIT(channel), I2C_SMBUS_BYTE, NULL);
	last_written = error ? 0 : BIT(channel);
	return error;
}

static int probe(struct i2c_client *client)
{
	struct i2c_mux_core *mux = i2c_mux_alloc(client->adapter, &client->dev, CHANNELS, 0, 0, select_channel, NULL);
	int error = mux ? 0 : -ENOMEM;

	i2c_set_clientdata(client, mux);
	last_written = 0;
	for (int channel = 0; channel < CHANNELS && !error; channel++)
		error = i2c_mux_add_adapter(mux, FIRST_BUS + channel, channel, 0);
	return error;
}

static void remove(struct i2c_client *client) { i2c_mux_del_adapters(i2c_get_clientdata(client)); }

static const struct i2c_device_id ids[] = { { "pca9548" }, {} };
static struct i2c_driver driver = { .driver.name = "pca954x", .id_table = ids, .probe_new = probe, .remove = remove };

int mux_bind(struct i2c_adapter *parent, int addr)
{
	struct i2c_client *added = i2c_new_client_device(parent, &(struct i2c_board_info){ I2C_BOARD_INFO("pca9548", addr) });

	if (IS_ERR(added))
		return PTR_ERR(added);
	chip = added;
	return i2c_add_driver(&driver);
}

void mux_unbind(void)
{
	if (!chip)
		return;
	i2c_del_driver(&driver);
	i2c_unregister_device(chip);
	chip = NULL;
}
