// SPDX-License-Identifier: MIT OR GPL-2.0
/* The PCF8574, MCP23008 and MCP23017. An MCP23017 has the Adafruit plate's buttons on A0-A4. */
#include <linux/jhash.h>
#include "board.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, PORT, OLAT, REGISTERS };
enum { IOCON_SEQOP = 0x20, IOCON_BANK = 0x80 };
#define PLATE_BUTTONS 0x1f

static u8 *mcp(struct display *d, int port, int reg) { return &d->expander.mcp[reg == IOCON ? 0 : port][reg]; }
static u16 both(struct display *d, int reg) { return *mcp(d, 0, reg) | *mcp(d, 1, reg) << 8; }
static bool is_mcp(struct display *d) { return d->w.bus == MCP23008 || d->w.bus == MCP23017; }
static bool is_banked(struct display *d) { return d->w.bus == MCP23017 && *mcp(d, 0, IOCON) & IOCON_BANK; }
static bool is_paired(struct display *d) { return d->w.bus == MCP23017 && !is_banked(d); }

void expander_power_on(struct display *d)
{
	d->expander = (struct expander){ .pcf = 0xff, .mcp = { { [IODIR] = 0xff }, { [IODIR] = 0xff } },
					 .pressed = d->expander.pressed };
}

/* The pins of A0-A4 that the display leaves free. */
static u8 buttons(struct display *d)
{
	int taken[] = { d->w.rs, d->w.rw, d->w.e[0], d->w.e[1], d->w.bl };
	unsigned long free = d->w.bus == MCP23017 ? PLATE_BUTTONS : 0;

	for (int i = 0; i < ARRAY_SIZE(taken); i++)
		free &= taken[i] == NONE ? ~0UL : ~BIT(taken[i]);
	for (int i = 0; i < d->w.width; i++)
		free &= ~BIT(d->w.d[i]);
	return free;
}

unsigned long expander_driven(struct display *d) { return is_mcp(d) ? (u16)~both(d, IODIR) : (u8)~d->expander.pcf; }

/* The display pulls its pins up, but for E. A button's pin has only the expander's own pull-up. */
unsigned long expander_levels(struct display *d)
{
	unsigned long driven = expander_driven(d), idle;

	if (!is_mcp(d))
		return d->expander.pcf;
	idle = 0xffff & ~BIT(d->w.e[0]) & ~(buttons(d) & (d->expander.pressed | ~both(d, GPPU)));
	return (both(d, OLAT) & driven) | (idle & ~driven);
}

static u8 input_levels(struct display *d, int port, unsigned long levels)
{
	return levels >> 8 * port ^ (*mcp(d, port, IPOL) & *mcp(d, port, IODIR));
}

static void count_shorts(struct display *d)
{
	d->tally.faults[F_CONTENTION] += !!(d->expander.pressed & expander_driven(d) & both(d, OLAT));
}

void expander_press(struct display *d, u8 pins, bool down)
{
	u8 before = expander_levels(d), by_default = *mcp(d, 0, INTCON), differs;

	d->expander.pressed = down ? d->expander.pressed | pins : d->expander.pressed & ~pins;
	count_shorts(d);
	differs = expander_levels(d) ^ ((*mcp(d, 0, DEFVAL) & by_default) | (before & ~by_default));
	differs &= pins & *mcp(d, 0, GPINTEN);
	if (differs && !*mcp(d, 0, INTF)) {
		*mcp(d, 0, INTF) = differs;
		*mcp(d, 0, INTCAP) = input_levels(d, 0, expander_levels(d));
	}
}

/* The register under the pointer, which then moves on. An address that has none gives NONE. */
static int next_register(struct display *d, int *port)
{
	u8 at = d->expander.pointer, last = is_banked(d) ? 0x10 + OLAT : is_paired(d) ? 2 * OLAT + 1 : OLAT;
	int reg = is_banked(d) ? at & 0x0f : is_paired(d) ? at / 2 : at;

	*port = is_banked(d) ? at >> 4 : is_paired(d) && at & 1;
	if (*mcp(d, 0, IOCON) & IOCON_SEQOP)
		d->expander.pointer = at ^ is_paired(d);
	else
		d->expander.pointer = at >= last ? 0 : is_banked(d) && at == OLAT ? 0x10 : at + 1;
	return at <= last && reg < REGISTERS ? reg : NONE;
}

void expander_write(struct display *d, u8 byte, bool first, s64 now)
{
	if (!is_mcp(d)) {
		d->expander.pcf = byte;
	} else if (first) {
		d->expander.pointer = byte;
	} else {
		int port, reg = next_register(d, &port);

		if (reg != NONE && reg != INTF && reg != INTCAP)
			*mcp(d, port, reg == PORT ? OLAT : reg) = byte;
		count_shorts(d);
	}
	port_settle(d, now);
}

u8 expander_read(struct display *d, s64 now)
{
	int port, reg;

	if (!is_mcp(d))
		return port_read(d, expander_levels(d), now);
	reg = next_register(d, &port);
	if (reg == PORT || reg == INTCAP)
		*mcp(d, port, INTF) = 0;
	if (reg == PORT)
		return input_levels(d, port, port_read(d, expander_levels(d), now));
	return reg == NONE ? 0 : *mcp(d, port, reg);
}

/* The display sees the new levels, but their timing is nobody's fault. */
static void settle_uncounted(struct display *d)
{
	struct tally before = d->tally;

	port_settle(d, ktime_get_ns());
	d->lcd[0].busy_until = d->lcd[1].busy_until = 0;
	d->tally = before;
}

/* `address` is the register's at power-on, whatever IOCON.BANK is now. */
int expander_poke(struct display *d, unsigned int address, u8 value)
{
	int ports = d->w.bus == MCP23017 ? 2 : 1, reg = address / ports;

	if (!is_mcp(d) || address >= REGISTERS * ports)
		return -EINVAL;
	*mcp(d, address % ports, reg == PORT ? OLAT : reg) = value;
	settle_uncounted(d);
	return 0;
}

int expander_junk(struct display *d, u32 seed)
{
	if (!is_mcp(d))
		return -EINVAL;
	for (int port = 0; port < (d->w.bus == MCP23017 ? 2 : 1); port++)
		for (int reg = 0; reg < REGISTERS; reg++)
			*mcp(d, port, reg) = jhash_2words(port, reg, seed);
	settle_uncounted(d);
	return 0;
}

void expander_report(struct display *d, struct seq_file *s)
{
	if (is_mcp(d))
		seq_printf(s, "iocon %u\nbank %d\npull_ups %u\n", *mcp(d, 0, IOCON), is_banked(d), both(d, GPPU));
}
