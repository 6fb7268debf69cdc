// SPDX-License-Identifier: MIT OR GPL-2.0
/* Tells the kernel's driver where the display is, as the hd44780-lcd overlay does on a Pi. */
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define PIN(line, name, index) GPIO_LOOKUP_IDX("pinctrl-bcm2711", line, name, index, GPIO_ACTIVE_HIGH)

static unsigned int cols, rows;
module_param(cols, uint, 0);
module_param(rows, uint, 0);

static struct gpiod_lookup_table pins = {
	.dev_id = "hd44780",
	.table = { PIN(25, "rs", 0), PIN(24, "enable", 0),
		   PIN(23, "data", 0), PIN(17, "data", 1), PIN(18, "data", 2), PIN(22, "data", 3), {} },
};
static struct platform_device *display;

static int __init attach(void)
{
	const struct property_entry size[] = { PROPERTY_ENTRY_U32("display-width-chars", cols),
					       PROPERTY_ENTRY_U32("display-height-chars", rows), {} };
	const struct platform_device_info info = { .name = "hd44780", .id = PLATFORM_DEVID_NONE, .properties = size };

	gpiod_add_lookup_table(&pins);
	display = platform_device_register_full(&info);
	if (IS_ERR(display))
		gpiod_remove_lookup_table(&pins);
	return PTR_ERR_OR_ZERO(display);
}

static void __exit detach(void)
{
	platform_device_unregister(display);
	gpiod_remove_lookup_table(&pins);
}

module_init(attach);
module_exit(detach);
MODULE_LICENSE("Dual MIT/GPL");
