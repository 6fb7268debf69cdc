// SPDX-License-Identifier: MIT OR GPL-2.0
/* The chips that dim and colour a module's backlight. Each has a register pointer, set by a write's first byte. */
#include "board.h"

enum { PCA_MODE1, PCA_MODE2, PCA_PWM, PCA_GRPPWM = 6, PCA_GRPFREQ, PCA_LEDOUT, PCA_LAST = 0x0c };
enum { PCA_ALLCALL = 0x01, PCA_SLEEP = 0x10, PCA_INVRT = 0x10, PCA_INCREMENT = 0x80 };
enum { SGM_RESET, SGM_CHANNELS = 4, SGM_CURRENT = 6, SGM_LAST = 9, SGM_STEPS = 192 };
enum { SN_SHUTDOWN, SN_MODE = 2, SN_CURRENT, SN_PWM, SN_UPDATE = 7, SN_CHANNELS = 0x1d, SN_RESET = 0x2f };
enum { DFROBOT_RED = 1, DFROBOT_LAST = 3 };

static int pca_level(const u8 *r, int channel)
{
	int pwm = r[PCA_PWM + channel];
	int levels[] = { 0, 255, pwm, pwm * r[PCA_GRPPWM] / 255 }, level = levels[r[PCA_LEDOUT] >> 2 * channel & 3];

	return r[PCA_MODE1] & PCA_SLEEP ? 0 : r[PCA_MODE2] & PCA_INVRT ? 255 - level : level;
}

/* The values are currents, and 0 is the first step, not off. */
static int sgm_level(const u8 *r, int channel)
{
	bool steady = (r[SGM_CHANNELS] >> 2 * channel & 3) == 1;

	return steady ? min(r[SGM_CURRENT + channel] + 1, (int)SGM_STEPS) * 255 / SGM_STEPS : 0;
}

static int sn_level(const struct backlight *b, int channel)
{
	bool running = (b->registers[SN_SHUTDOWN] & 0x21) == 0x20 && !(b->registers[SN_MODE] & 0x20);

	return running && b->applied[3] >> channel & 1 ? b->applied[channel] : 0;
}

/* Red is 0, green 1 and blue 2. A backlight of one colour is on blue's channel. */
static int level(struct display *d, int colour)
{
	const u8 *r = d->backlight.registers;

	switch (d->w.lamp) {
	case PCA9633: return pca_level(r, 2 - colour);
	case SGM31323: return sgm_level(r, colour);
	case SN3193: return sn_level(&d->backlight, 2 - colour);
	default: return r[DFROBOT_RED + colour];
	}
}

static u32 colour(struct display *d) { return level(d, 0) << 16 | level(d, 1) << 8 | level(d, 2); }

static void reset(struct display *d)
{
	u8 *r = d->backlight.registers;

	d->backlight = (struct backlight){ .colour = d->backlight.colour };
	if (d->w.lamp == PCA9633) {
		r[PCA_MODE1] = PCA_SLEEP | PCA_ALLCALL;
		r[PCA_MODE2] = 0x05;
		r[PCA_GRPPWM] = 0xff;
	} else if (d->w.lamp == SGM31323) {
		memset(r + SGM_CURRENT, 0x4f, 3);
	} else if (d->w.lamp == SN3193) {
		r[SN_SHUTDOWN] = 0x01;
		r[SN_CHANNELS] = d->backlight.applied[3] = 0x07;
	}
}

void backlight_power_on(struct display *d)
{
	reset(d);
	d->backlight.colour = colour(d);
}

/* Only the PCA9633 can be read. It also takes writes at its all-call address, until told not to. */
bool backlight_answers(struct display *d, int addr, bool reads)
{
	if (d->w.lamp == PCA9633)
		return addr == d->w.lamp_addr || (addr == 0x70 && !reads && d->backlight.registers[PCA_MODE1] & PCA_ALLCALL);
	return d->w.lamp != NO_LAMP && addr == d->w.lamp_addr && !reads;
}

/* The pointer's top three bits choose the registers that it steps through. */
static int pca_next_register(struct backlight *b)
{
	static const u8 rounds[][2] = { { 0, PCA_LAST }, { PCA_PWM, 5 }, { PCA_GRPPWM, PCA_GRPFREQ }, { PCA_PWM, PCA_GRPFREQ } };
	const u8 *round = rounds[b->pointer >> 5 & 3];
	int reg = b->pointer & 0x0f;

	if (b->pointer & PCA_INCREMENT)
		b->pointer = (b->pointer & 0xe0) | (reg == round[1] ? round[0] : (reg + 1) % (PCA_LAST + 1));
	return reg;
}

static void pca_write(struct display *d, u8 byte, s64 now)
{
	struct backlight *b = &d->backlight;
	int reg = pca_next_register(b);

	d->tally.faults[F_LAMP_REGISTER] += reg > PCA_LAST;
	d->tally.faults[F_LAMP_EARLY] += reg >= PCA_PWM && reg <= PCA_GRPFREQ && now < b->ready_at;
	if (reg == PCA_MODE1 && b->registers[reg] & ~byte & PCA_SLEEP)
		b->ready_at = now + 500 * NSEC_PER_USEC;
	b->registers[reg] = byte;
}

/* Nothing says that these step their pointer, so a message is good for one register. */
static bool plain_write(struct display *d, u8 byte, int index, s64 now)
{
	struct backlight *b = &d->backlight;
	int reg = b->pointer, last = d->w.lamp == SGM31323 ? SGM_LAST : d->w.lamp == SN3193 ? SN_RESET : DFROBOT_LAST;

	if (index > 1 || reg > last) {
		d->tally.faults[F_LAMP_REGISTER]++;
	} else if (now < b->ready_at) {
		d->tally.faults[F_LAMP_EARLY]++;
	} else if (d->w.lamp == SGM31323 && reg == SGM_RESET && (byte & 7) == 7) {
		reset(d);
		b->ready_at = now + 200 * NSEC_PER_USEC;
		return false;
	} else if (d->w.lamp == SN3193 && reg == SN_RESET) {
		reset(d);
	} else if (d->w.lamp == SN3193 && reg == SN_UPDATE) {
		memcpy(b->applied, b->registers + SN_PWM, 3);
		b->applied[3] = b->registers[SN_CHANNELS];
	} else {
		b->registers[reg] = byte;
	}
	return true;
}

/* Returns whether the byte, the message's `index`th, is acknowledged. */
bool backlight_write(struct display *d, u8 byte, int index, s64 now)
{
	bool acknowledged = true;

	if (index == 0)
		d->backlight.pointer = byte;
	else if (d->w.lamp == PCA9633)
		pca_write(d, byte, now);
	else
		acknowledged = plain_write(d, byte, index, now);
	if (d->backlight.colour != colour(d)) {
		d->backlight.colour = colour(d);
		d->tally.lamp_changes++;
		tally_change(&d->tally, now);
	}
	return acknowledged;
}

u8 backlight_read(struct display *d) { return d->backlight.registers[pca_next_register(&d->backlight)]; }

/* Junk in the registers that the makers' own drivers set. */
void backlight_scramble(struct display *d)
{
	static const u64 junked[] = { [PCA9633] = 0x11f, [SGM31323] = 0x1d0, [SN3193] = 0x7d | BIT_ULL(SN_CHANNELS), [DFROBOT_2D] = 0x0e };

	for (int reg = 0; reg < sizeof(d->backlight.registers); reg++)
		if (junked[d->w.lamp] >> reg & 1)
			d->backlight.registers[reg] = 0x32;
	memset(d->backlight.applied, 0x32, sizeof(d->backlight.applied));
	d->backlight.colour = colour(d);
}

void backlight_report(struct display *d, struct seq_file *s)
{
	static const int sn_microamps[] = { 42000, 10000, 5000, 30000, 17500 };
	const u8 *r = d->backlight.registers;

	if (d->w.lamp == NO_LAMP)
		return;
	seq_printf(s, "red %d\ngreen %d\nblue %d\n", level(d, 0), level(d, 1), level(d, 2));
	seq_printf(s, "lamp_registers %*phN\n", (int)sizeof(d->backlight.registers), r);
	if (d->w.lamp == SN3193)
		seq_printf(s, "lamp_microamps %d\n", sn_microamps[min(r[SN_CURRENT] >> 2 & 7, 4)]);
}
