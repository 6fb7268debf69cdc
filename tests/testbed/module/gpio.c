// SPDX-License-Identifier: MIT OR GPL-2.0
/* A Raspberry Pi's GPIO chip: outputs, and inputs with pull resistors and edge interrupts. */
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/module.h>
#include "board.h"

/* From reset, BCM 0 to 8 are pulled up and the rest down. A line with no pull at all reads low. */
#define PULLED_UP_AT_RESET 0x1ff

static unsigned long level, driven, pulled_up, pressed;
static unsigned long on_rising, on_falling, unmasked;

void gpio_reset(void)
{
	level = driven = pressed = 0;
	pulled_up = PULLED_UP_AT_RESET;
}

unsigned long gpio_driven(void) { return driven; }
unsigned long gpio_levels(void) { return (level & driven) | (pulled_up & ~pressed & ~driven); }

/* A button joins its line to ground, which shorts an output that is high. */
static void count_shorts(void) { displays->tally.faults[F_CONTENTION] += !!(pressed & driven & level); }

static void drive(unsigned long mask, unsigned long bits, unsigned long outputs)
{
	unsigned long flags;

	spin_lock_irqsave(&board_lock, flags);
	traffic.gpio_calls++;
	level = (level & ~mask) | (bits & mask);
	driven = outputs;
	count_shorts();
	for_each_display(d)
		if (d->w.bus == GPIO)
			port_settle(d, ktime_get_ns());
	spin_unlock_irqrestore(&board_lock, flags);
}

static int get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	unsigned long flags, levels;

	spin_lock_irqsave(&board_lock, flags);
	traffic.gpio_calls++;
	levels = gpio_levels();
	for_each_display(d)
		if (d->w.bus == GPIO)
			levels = port_read(d, levels, ktime_get_ns());
	spin_unlock_irqrestore(&board_lock, flags);
	*bits = levels & *mask;
	return 0;
}

static int get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	get_multiple(gc, &mask, &bits);
	return !!bits;
}

/* No set_multiple, as on a Pi: the kernel changes the lines of one request one at a time, lowest first. */
static void set(struct gpio_chip *gc, unsigned int line, int high)
{
	drive(BIT(line), high ? ~0UL : 0, driven);
}

static int to_output(struct gpio_chip *gc, unsigned int line, int high)
{
	drive(BIT(line), high ? ~0UL : 0, driven | BIT(line));
	return 0;
}

static int to_input(struct gpio_chip *gc, unsigned int line)
{
	drive(0, 0, driven & ~BIT(line));
	return 0;
}

static int direction(struct gpio_chip *gc, unsigned int line)
{
	return driven & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* A pull outlasts the request that set it. There is no debounce here, as on a BCM2835: the kernel does it. */
static int set_config(struct gpio_chip *gc, unsigned int line, unsigned long config)
{
	enum pin_config_param what = pinconf_to_config_param(config);

	if (what != PIN_CONFIG_BIAS_PULL_UP && what != PIN_CONFIG_BIAS_PULL_DOWN && what != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	assign_bit(line, &pulled_up, what == PIN_CONFIG_BIAS_PULL_UP);
	drive(0, 0, driven);
	return 0;
}

static void release(struct gpio_chip *gc, unsigned int line)
{
	if (displays->w.floats)
		to_input(gc, line);
}

static void ack_irq(struct irq_data *irq) {}
static void mask_irq(struct irq_data *irq) { clear_bit(irq->hwirq, &unmasked); }
static void unmask_irq(struct irq_data *irq) { set_bit(irq->hwirq, &unmasked); }

static int set_irq_type(struct irq_data *irq, unsigned int type)
{
	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;
	assign_bit(irq->hwirq, &on_rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irq->hwirq, &on_falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static const struct irq_chip edges = {
	.name = "testbed", .flags = IRQCHIP_IMMUTABLE, GPIOCHIP_IRQ_RESOURCE_HELPERS,
	.irq_ack = ack_irq, .irq_mask = mask_irq, .irq_unmask = unmask_irq, .irq_set_type = set_irq_type,
};

static const char *line_names[LINES];
static struct gpio_chip header = {
	.label = "pinctrl-bcm2711", .owner = THIS_MODULE, .base = -1, .ngpio = LINES, .names = line_names,
	.get = get, .get_multiple = get_multiple, .set = set, .set_config = set_config, .free = release,
	.direction_input = to_input, .direction_output = to_output, .get_direction = direction,
	.irq = { .handler = handle_edge_irq, .default_type = IRQ_TYPE_NONE },
};

/* A Pi 5 has internal chips that may come first, and that no display is on. */
static struct gpio_chip internal = { .label = "gpio-brcmstb@107d508500", .owner = THIS_MODULE, .base = -1, .ngpio = 32 };

/* Returns the lines that are due an interrupt, for gpio_interrupt once the lock is dropped. */
unsigned long gpio_press(unsigned long lines, bool down)
{
	unsigned long before = gpio_levels();

	pressed = down ? pressed | lines : pressed & ~lines;
	count_shorts();
	return (before ^ gpio_levels()) & (down ? on_falling : on_rising) & unmasked;
}

void gpio_interrupt(unsigned long lines)
{
	unsigned int line;

	for_each_set_bit(line, &lines, LINES)
		generic_handle_domain_irq(header.irq.domain, line);
}

int gpio_start(bool pi5)
{
	for (int i = 0; i < LINES; i++)
		line_names[i] = kasprintf(GFP_KERNEL, "GPIO%d", i);
	if (pi5) {
		gpiochip_add_data(&internal, NULL);
		header.label = "pinctrl-rp1";
	}
	gpio_irq_chip_set_chip(&header.irq, &edges);
	return gpiochip_add_data(&header, NULL);
}
