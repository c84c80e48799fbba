# SPDX-License-Identifier: GPL-2.0
"""What lcdctl attach must make of the overlays' own cases."""

from cases import (ACTIVE_LOW, BACKLIGHT, FIVE_VOLTS, IGNORE_NAK, RESET, SEGMENTS, SINGLE_BYTE,
                   SPI_CLOCK, Panel)
from tree import Properties

NEED_A_TREE = ("pin_pwm", "via_gpio", "no_backlight", "i2c-path")
FLAGS = (ACTIVE_LOW, SINGLE_BYTE, "sitronix,split-row", "sitronix,read-enable", FIVE_VOLTS,
         IGNORE_NAK, SEGMENTS)


def as_node(output: str) -> Properties:
    """The output of describe-line, as a device tree would say it."""
    node = dict(line.partition("=")[::2] for line in output.split("\0"))
    node = {name: "" if name in FLAGS else value for name, value in node.items()
            if value and name != "i2c-bus" and not (name in FLAGS and value == "0")}
    if BACKLIGHT in node and node.pop(ACTIVE_LOW, None) is not None:
        node[BACKLIGHT] += "n"
    if RESET in node:
        node[RESET] += "n"
    if "spi-device" in node:
        node |= {"reg": node.pop("spi-device").removeprefix("spi0."), **SPI_CLOCK}
    return node


def attach_faults(panel: Panel, node: Properties, output: str) -> list[str]:
    """It must give the overlay's node, or name the first parameter that it cannot have."""
    names = [parameter.split("=")[0] for parameter in panel.parameters.split(",")]
    refused = [name for name in names if name in NEED_A_TREE]
    if refused:
        right = output.startswith(f"{refused[0]} needs a device tree")
    else:
        right = as_node(output) == node
    return [] if right else [f"{panel} gives: {output}"]
