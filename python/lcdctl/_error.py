"""The package's one exception."""


class Error(Exception):
    """A failure of the input, the display or the lcdctl command. The message names the cause."""

    __module__ = "lcdctl"
