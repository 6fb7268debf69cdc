// SPDX-License-Identifier: MIT OR GPL-2.0
/* The header's pin controller. It is strict, as on a new Pi kernel: a pin that a peripheral has is no GPIO line. */
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/consumer.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/platform_device.h>
#include "board.h"

#define CONTROLLER "fe200000.gpio"

/* In the order of `enum peripheral`, after NO_PERIPHERAL. Each is one group of pins, named like its device. */
static const struct { const char *device; unsigned int count, pins[4]; } peripherals[] = {
	{ "fe203000.i2s", 4, { 18, 19, 20, 21 } },
	{ "fe204000.spi", 3, { 9, 10, 11 } },
	{ "fe201000.serial", 2, { 14, 15 } },
	{ "fe20c000.pwm", 1, { 12 } },
};
#define PERIPHERALS ARRAY_SIZE(peripherals)

static const char *group_names[PERIPHERALS];
static struct platform_device *devices[PERIPHERALS];
static struct pinctrl *claim;

static int count_groups(struct pinctrl_dev *dev) { return PERIPHERALS; }
static const char *group_name(struct pinctrl_dev *dev, unsigned int group) { return group_names[group]; }
static int count_functions(struct pinctrl_dev *dev) { return 1; }
static const char *function_name(struct pinctrl_dev *dev, unsigned int function) { return "alt0"; }
static int set_mux(struct pinctrl_dev *dev, unsigned int function, unsigned int group) { return 0; }

static int group_pins(struct pinctrl_dev *dev, unsigned int group, const unsigned int **pins, unsigned int *count)
{
	*pins = peripherals[group].pins;
	*count = peripherals[group].count;
	return 0;
}

static int function_groups(struct pinctrl_dev *dev, unsigned int function, const char *const **groups, unsigned int *count)
{
	*groups = group_names;
	*count = PERIPHERALS;
	return 0;
}

static const struct pinctrl_ops groups = { .get_groups_count = count_groups, .get_group_name = group_name,
					   .get_group_pins = group_pins };
static const struct pinmux_ops functions = { .get_functions_count = count_functions, .get_function_name = function_name,
					     .get_function_groups = function_groups, .set_mux = set_mux, .strict = true };
static struct pinctrl_pin_desc pins[LINES];
static struct pinctrl_desc controller = { .owner = THIS_MODULE, .pins = pins, .npins = LINES, .pctlops = &groups,
					  .pmxops = &functions };
static struct pinctrl_map maps[PERIPHERALS];

/* Gives the first display's `dtparam` its pins, and frees those of the one before. It sleeps. */
int pinmux_rewire(void)
{
	int wanted = displays->w.dtparam;

	if (!IS_ERR_OR_NULL(claim))
		pinctrl_put(claim);
	claim = wanted == NO_PERIPHERAL ? NULL : pinctrl_get_select_default(&devices[wanted - 1]->dev);
	return PTR_ERR_OR_ZERO(claim);
}

int pinmux_start(struct gpio_chip *header)
{
	struct platform_device *own = platform_device_register_simple(CONTROLLER, PLATFORM_DEVID_NONE, NULL, 0);

	for (int i = 0; i < LINES; i++)
		pins[i] = (struct pinctrl_pin_desc){ i, kasprintf(GFP_KERNEL, "gpio%d", i) };
	for (int i = 0; i < PERIPHERALS; i++) {
		const char *name = group_names[i] = peripherals[i].device;

		devices[i] = platform_device_register_simple(name, PLATFORM_DEVID_NONE, NULL, 0);
		maps[i] = (struct pinctrl_map)PIN_MAP_MUX_GROUP_DEFAULT(name, CONTROLLER, name, "alt0");
	}
	controller.name = header->label;
	return PTR_ERR_OR_ZERO(own) ?: PTR_ERR_OR_ZERO(pinctrl_register(&controller, &own->dev, NULL)) ?:
	       pinctrl_register_mappings(maps, PERIPHERALS) ?: gpiochip_add_pin_range(header, CONTROLLER, 0, 0, LINES);
}
