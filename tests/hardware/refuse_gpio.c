/*
 * refuse_gpio VERSION ERRNO PROGRAM [ARG...]
 * Runs a program on a kernel that seems to lack version 1 or 2 of the GPIO uAPI. Seccomp reaches a static binary too.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/gpio.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define SKIP_IF(value, count) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, count, 0)

int main(int argc, char **argv)
{
	int refusal = argc > 3 ? atoi(argv[2]) : 0, v1 = refusal && atoi(argv[1]) == 1;
	unsigned int request = v1 ? GPIO_GET_LINEHANDLE_IOCTL : GPIO_V2_GET_LINE_IOCTL;
	struct sock_filter rules[] = {
		LOAD(nr),
		SKIP_IF(SYS_ioctl, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
		LOAD(args[1]),
		SKIP_IF(v1 ? GPIO_GET_LINEINFO_IOCTL : GPIO_V2_GET_LINEINFO_IOCTL, 4),
		SKIP_IF(request, 3),
		SKIP_IF(v1 ? GPIO_GET_LINEEVENT_IOCTL : request, 2),
		SKIP_IF(v1 ? GPIO_GET_LINEINFO_WATCH_IOCTL : GPIO_V2_GET_LINEINFO_WATCH_IOCTL, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | refusal),
	};
	struct sock_fprog filter = { sizeof rules / sizeof *rules, rules };
	struct gpiohandle_request sound_v1 = { .lineoffsets = { 4 }, .lines = 1 };
	struct gpio_v2_line_request sound_v2 = { .offsets = { 4 }, .num_lines = 1 };
	int chip = open("/dev/gpiochip0", O_RDWR | O_CLOEXEC);

	if (!refusal || chip < 0 || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter)) {
		perror("refuse_gpio");
		return 125;
	}
	/* Without this, a test would pass through that version if the filter were wrong. */
	if (!ioctl(chip, request, v1 ? (void *)&sound_v1 : &sound_v2) || errno != refusal) {
		fputs("refuse_gpio: that version still works\n", stderr);
		return 125;
	}
	execvp(argv[3], argv + 3);
	perror(argv[3]);
	return 125;
}
