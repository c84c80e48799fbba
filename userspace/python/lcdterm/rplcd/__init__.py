# SPDX-License-Identifier: GPL-2.0 OR MIT
"""For programs that were written for RPLCD: from lcdterm.rplcd import CharLCD."""
from ._charlcd import CharLCD, cleared, cursor

__all__ = ["CharLCD", "cleared", "cursor"]
