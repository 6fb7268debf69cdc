"""Show text on an HD44780 character display, through the lcdctl command.

>>> with lcdctl.Display(size="20x4") as lcd:
...     lcd.line(1, "21°C", align="right")
"""

from ._display import Display, View
from ._error import Error

__all__ = ["Display", "Error", "View"]
__version__ = "0.4.0"
