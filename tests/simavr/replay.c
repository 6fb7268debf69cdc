/*
 * Drives simavr's HD44780 from lines of "NANOSECONDS PORT", and prints its state as a last line of JSON.
 * PORT has a common backpack's bits: RS, R/W, E, the light, and D4 to D7.
 */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sim_avr.h>
#include <parts/hd44780.h>

enum { RS = 1, RW = 2, E = 4 };

static hd44780_t lcd;

static int flag(int which) { return hd44780_get_flag(&lcd, which); }
static void set_pin(int pin, int level) { avr_raise_irq(lcd.irq + pin, !!level); }

static void run_until(uint64_t ns)
{
	lcd.avr->cycle = ns;
	avr_cycle_timer_process(lcd.avr);
}

int main(void)
{
	/* The processor runs no program: it is only the part's clock, at a cycle to the nanosecond. */
	avr_t *avr = avr_make_mcu_by_name("atmega48");
	unsigned int port, before = 0, while_busy = 0;
	uint64_t ns;

	if (!avr || avr_init(avr))
		return 2;
	avr->frequency = 1000000000;
	hd44780_init(avr, &lcd, 16, 2);
	/* A real controller starts in 8-bit mode, and junk shows up any cell that is left unpainted. */
	hd44780_set_flag(&lcd, HD44780_FLAG_D_L, 1);
	memset(lcd.vram, '?', sizeof lcd.vram);

	while (scanf("%" SCNu64 " %u", &ns, &port) == 2) {
		if (ns < avr->cycle) {
			fprintf(stderr, "replay: time goes back at %" PRIu64 "\n", ns);
			return 2;
		}
		run_until(ns);
		/* Every pulse counts, since simavr complains only at a byte's second half, and any read ends its wait. */
		while_busy += (port & ~before & E) && flag(HD44780_FLAG_BUSY);
		for (int i = 0; i < 4; i++)
			set_pin(IRQ_HD44780_D4 + i, port & 0x10 << i);
		set_pin(IRQ_HD44780_RS, port & RS);
		set_pin(IRQ_HD44780_RW, port & RW);
		set_pin(IRQ_HD44780_E, port & E);
		/* The part acts one cycle after E rises. */
		run_until(ns + 1);
		before = port;
	}

	printf("{\"while_busy\": %u, \"ram\": \"", while_busy);
	for (size_t i = 0; i < sizeof lcd.vram; i++)
		printf("%02x", lcd.vram[i]);
	printf("\", \"modes\": {\"eight_bit\": %d, \"half_byte\": %d, \"two_lines\": %d, \"tall_font\": %d, \"on\": %d, "
	       "\"cursor\": %d, \"blink\": %d, \"increment\": %d, \"autoscroll\": %d}}\n",
	       flag(HD44780_FLAG_D_L), flag(HD44780_FLAG_LOWNIBBLE), flag(HD44780_FLAG_N), flag(HD44780_FLAG_F),
	       flag(HD44780_FLAG_D), flag(HD44780_FLAG_C), flag(HD44780_FLAG_B), flag(HD44780_FLAG_I_D),
	       flag(HD44780_FLAG_S));
	return !feof(stdin);
}
