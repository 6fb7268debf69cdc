// SPDX-License-Identifier: MIT OR GPL-2.0
/* A Raspberry Pi's GPIO chip, and a second one: outputs, and inputs with pull resistors and edge interrupts. */
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/module.h>
#include "board.h"

/* From reset, BCM 0 to 8 are pulled up and the rest down. A line with no pull at all reads low. */
#define PULLED_UP_AT_RESET 0x1ff

static unsigned long level, driven, pulled_up, pressed;
static unsigned long on_rising, on_falling, unmasked;
static bool has_second;
/* Until then, a line that has just got its pull-up still reads low. */
static s64 risen_at[SECOND_CHIP + SECOND_LINES];

/* The board's number for a chip's line. A chip's data is that of its line 0. */
static unsigned int on_board(struct gpio_chip *gc, unsigned int line) { return (unsigned long)gpiochip_get_data(gc) + line; }
static unsigned int irq_line(struct irq_data *irq) { return on_board(irq_data_get_irq_chip_data(irq), irq->hwirq); }
bool gpio_exists(unsigned int line) { return line < LINES || (has_second && line - SECOND_CHIP < SECOND_LINES); }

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

static unsigned long still_rising(void)
{
	unsigned long lines = 0;

	for (int line = 0; displays->w.rise_us && line < ARRAY_SIZE(risen_at); line++)
		if ((s64)ktime_get_ns() < risen_at[line])
			lines |= BIT(line);
	return lines & ~driven;
}

static int get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	unsigned long flags, levels;

	spin_lock_irqsave(&board_lock, flags);
	traffic.gpio_calls++;
	levels = gpio_levels() & ~still_rising();
	for_each_display(d)
		if (d->w.bus == GPIO)
			levels = port_read(d, levels, ktime_get_ns());
	spin_unlock_irqrestore(&board_lock, flags);
	*bits = levels >> on_board(gc, 0) & *mask;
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
	drive(BIT(on_board(gc, line)), high ? ~0UL : 0, driven);
}

static int to_output(struct gpio_chip *gc, unsigned int line, int high)
{
	line = on_board(gc, line);
	drive(BIT(line), high ? ~0UL : 0, driven | BIT(line));
	return 0;
}

static int to_input(struct gpio_chip *gc, unsigned int line)
{
	drive(0, 0, driven & ~BIT(on_board(gc, line)));
	return 0;
}

static int direction(struct gpio_chip *gc, unsigned int line)
{
	return driven & BIT(on_board(gc, line)) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* A pull outlasts the request that set it. There is no debounce here, as on a BCM2835: the kernel does it. */
static int set_config(struct gpio_chip *gc, unsigned int line, unsigned long config)
{
	enum pin_config_param what = pinconf_to_config_param(config);

	if (what != PIN_CONFIG_BIAS_PULL_UP && what != PIN_CONFIG_BIAS_PULL_DOWN && what != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	if (!test_bit(on_board(gc, line), &pulled_up))
		risen_at[on_board(gc, line)] = ktime_get_ns() + displays->w.rise_us * NSEC_PER_USEC;
	assign_bit(on_board(gc, line), &pulled_up, what == PIN_CONFIG_BIAS_PULL_UP);
	drive(0, 0, driven);
	return 0;
}

static void release(struct gpio_chip *gc, unsigned int line)
{
	gpiochip_generic_free(gc, line);
	if (displays->w.floats)
		to_input(gc, line);
}

static void ack_irq(struct irq_data *irq) {}
static void mask_irq(struct irq_data *irq) { clear_bit(irq_line(irq), &unmasked); }
static void unmask_irq(struct irq_data *irq) { set_bit(irq_line(irq), &unmasked); }

static int set_irq_type(struct irq_data *irq, unsigned int type)
{
	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;
	assign_bit(irq_line(irq), &on_rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irq_line(irq), &on_falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static const struct irq_chip edges = {
	.name = "testbed", .flags = IRQCHIP_IMMUTABLE, GPIOCHIP_IRQ_RESOURCE_HELPERS,
	.irq_ack = ack_irq, .irq_mask = mask_irq, .irq_unmask = unmask_irq, .irq_set_type = set_irq_type,
};

static const char *line_names[LINES], *second_names[SECOND_LINES];
static struct gpio_chip header, second;
static const struct gpio_chip either = {
	.owner = THIS_MODULE, .base = -1,
	.get = get, .get_multiple = get_multiple, .set = set, .set_config = set_config,
	.request = gpiochip_generic_request, .free = release,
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

	for_each_set_bit(line, &lines, SECOND_CHIP + SECOND_LINES)
		generic_handle_domain_irq((line < SECOND_CHIP ? header : second).irq.domain, line % SECOND_CHIP);
}

static int add_chip(struct gpio_chip *gc, const char *label, const char **names, int count, unsigned long first)
{
	*gc = either;
	gc->label = label;
	gc->names = names;
	gc->ngpio = count;
	gpio_irq_chip_set_chip(&gc->irq, &edges);
	return gpiochip_add_data(gc, (void *)first);
}

/* The second chip is there only while the first display's wiring asks for it. It sleeps. */
int gpio_rewire(void)
{
	bool wanted = displays->w.chips > 1;
	int error = 0;

	if (wanted && !has_second)
		error = add_chip(&second, "gpio-64-95", second_names, SECOND_LINES, SECOND_CHIP);
	else if (has_second && !wanted)
		gpiochip_remove(&second);
	has_second = wanted && !error;
	return error;
}

int gpio_start(bool pi5)
{
	for (int i = 0; i < LINES; i++)
		line_names[i] = kasprintf(GFP_KERNEL, "GPIO%d", i);
	for (int i = 0; i < SECOND_LINES; i++) /* as on a BeagleBone, a name does not give the line's number */
		second_names[i] = kasprintf(GFP_KERNEL, "P8_%d", i + 5);
	if (pi5)
		gpiochip_add_data(&internal, NULL);
	return add_chip(&header, pi5 ? "pinctrl-rp1" : "pinctrl-bcm2711", line_names, LINES, 0) ?: pinmux_start(&header);
}
