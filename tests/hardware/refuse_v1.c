/*
 * refuse_v1 ERRNO PROGRAM [ARG...]
 * Runs a program on a kernel that seems to be built without GPIO uAPI v1. Seccomp reaches a static binary too.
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
	int refusal = argc > 2 ? atoi(argv[1]) : 0;
	struct sock_filter rules[] = {
		LOAD(nr),
		SKIP_IF(SYS_ioctl, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
		LOAD(args[1]),
		SKIP_IF(GPIO_GET_LINEINFO_IOCTL, 4),
		SKIP_IF(GPIO_GET_LINEHANDLE_IOCTL, 3),
		SKIP_IF(GPIO_GET_LINEEVENT_IOCTL, 2),
		SKIP_IF(GPIO_GET_LINEINFO_WATCH_IOCTL, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | refusal),
	};
	struct sock_fprog filter = { sizeof rules / sizeof *rules, rules };
	struct gpiohandle_request sound = { .lineoffsets = { 4 }, .lines = 1 };
	int chip = open("/dev/gpiochip0", O_RDWR | O_CLOEXEC);

	if (!refusal || chip < 0 || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter)) {
		perror("refuse_v1");
		return 125;
	}
	/* Without this, a test would pass through v1 if the filter were wrong. */
	if (!ioctl(chip, GPIO_GET_LINEHANDLE_IOCTL, &sound) || errno != refusal) {
		fputs("refuse_v1: v1 still works\n", stderr);
		return 125;
	}
	execvp(argv[2], argv + 2);
	perror(argv[2]);
	return 125;
}
