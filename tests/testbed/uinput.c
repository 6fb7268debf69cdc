/*
 * Makes an input device, and prints its path. Each line of standard input, `KIND CODE VALUE`, is then sent as
 * one event. The device goes when the input ends.
 */
#include <fcntl.h>
#include <glob.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* As many as the rotary-encoder overlay has by default. */
#define ABS_STEPS 24

static const struct kind { const char *name; int type; unsigned long offer; } kinds[] = {
	{ "key", EV_KEY, UI_SET_KEYBIT }, { "rel", EV_REL, UI_SET_RELBIT }, { "abs", EV_ABS, UI_SET_ABSBIT },
};

static void require(int holds, const char *what)
{
	if (!holds) {
		fprintf(stderr, "uinput: %s\n", what);
		exit(2);
	}
}

static const struct kind *kind_named(const char *name)
{
	for (size_t i = 0; i < sizeof(kinds) / sizeof(*kinds); i++)
		if (!strcmp(name, kinds[i].name))
			return kinds + i;
	require(0, "a kind is key, rel or abs");
	return NULL;
}

static void offer(int device, const char *event)
{
	const struct kind *kind;
	char name[4];
	int code;

	require(sscanf(event, "%3[a-z]:%d", name, &code) == 2, "an event is KIND:CODE");
	kind = kind_named(name);
	require(!ioctl(device, UI_SET_EVBIT, kind->type) && !ioctl(device, kind->offer, code), "no such code");
	if (kind->type == EV_ABS) {
		struct uinput_abs_setup axis = { .code = code, .absinfo.maximum = ABS_STEPS };

		require(!ioctl(device, UI_ABS_SETUP, &axis), "cannot set the axis up");
	}
}

static void print_path(int device)
{
	char name[32], pattern[96];
	glob_t found;

	require(ioctl(device, UI_GET_SYSNAME(sizeof(name)), name) >= 0, "the device has no name");
	snprintf(pattern, sizeof(pattern), "/sys/class/input/%s/event*", name);
	require(!glob(pattern, 0, NULL, &found), "the device has no event file");
	printf("/dev/input%s\n", strrchr(found.gl_pathv[0], '/'));
	fflush(stdout);
}

int main(int argc, char **argv)
{
	struct uinput_setup setup = { .id.bustype = BUS_HOST };
	int device = open("/dev/uinput", O_WRONLY), code, value, fields;
	char name[4];

	require(argc > 2, "usage: uinput NAME KIND:CODE...");
	require(device >= 0, "cannot open /dev/uinput");
	for (int i = 2; i < argc; i++)
		offer(device, argv[i]);
	snprintf(setup.name, sizeof(setup.name), "%s", argv[1]);
	require(!ioctl(device, UI_DEV_SETUP, &setup) && !ioctl(device, UI_DEV_CREATE), "cannot make the device");
	print_path(device);
	while ((fields = scanf("%3s %d %d", name, &code, &value)) == 3) {
		struct input_event events[] = { { .type = kind_named(name)->type, .code = code, .value = value }, { .type = EV_SYN } };

		require(write(device, events, sizeof(events)) == sizeof(events), "cannot send");
	}
	require(fields == EOF, "a line is KIND CODE VALUE");
}
