"""Runs as Python starts, so that i2cdetect is answered even before the program imports a stand-in."""

import sys

# Any Python may be started under `lcdctl run`, but the stand-ins need 3.7.
if sys.hexversion >= 0x03070000:
    import _lcdctl_link

    # This hides the system's own sitecustomize, so run that too.
    _lcdctl_link.real("sitecustomize")
