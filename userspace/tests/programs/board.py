# SPDX-License-Identifier: GPL-2.0
"""Drives a board through /dev/i2c-N, as the programs that people have do. For lcdctl legacy.

Usage: board.py BUS ADDRESS BOARD CALL STEP...
BOARD is a key of WIRINGS, or aip31068. CALL is how bytes are sent: see Chip.send().
A STEP is a Python statement, run with the methods of Display as its functions.
"""
import fcntl
import os
import sys
import time
from typing import Any, NamedTuple, Sequence

import smbus  # type: ignore
import smbus2

I2C_SLAVE = 0x0703


class Wiring(NamedTuple):
    rs: int
    rw: int
    enable: int
    data: Sequence[int]
    lit: int = 0
    dark: int = 0
    port: Sequence[int] = ()
    set_up: Sequence[Sequence[int]] = ()


WIRINGS = {
    'common': Wiring(0x01, 0x02, 0x04, (4, 5, 6, 7), lit=0x08),
    'mjkdz': Wiring(0x40, 0x20, 0x10, (0, 1, 2, 3), dark=0x80),
    'mcp23008': Wiring(0x02, 0, 0x04, (3, 4, 5, 6), lit=0x80, port=[0x09],
                       set_up=[(0x05, 0x20), (0x00, 0x00)]),
    # In banks, so that port B can take a stream.
    'plate': Wiring(0x80, 0x40, 0x20, (4, 3, 2, 1), dark=0x01, port=[0x19],
                    set_up=[(0x00, 0x3f, 0x00), (0x0c, 0x1f), (0x0a, 0xa0)]),
}


class Chip:
    def __init__(self, bus: int, address: int, call: str) -> None:
        self.address = address
        self.call = call
        self.bus: Any = (smbus if call == 'smbus' else smbus2).SMBus(bus)
        self.fd = os.open(f'/dev/i2c-{bus}', os.O_RDWR)
        fcntl.ioctl(self.fd, I2C_SLAVE, address)

    def send(self, *data: int) -> None:
        if self.call == 'write':
            os.write(self.fd, bytes(data))
        elif self.call == 'rdwr':
            self.bus.i2c_rdwr(smbus2.i2c_msg.write(self.address, data))
        elif len(data) == 1:
            self.bus.write_byte(self.address, *data)
        elif len(data) == 2:
            self.bus.write_byte_data(self.address, *data)
        elif len(data) == 3:
            self.bus.write_word_data(self.address, data[0], data[1] | data[2] << 8)
        else:
            self.bus.write_i2c_block_data(self.address, data[0], list(data[1:]))

    def receive(self) -> int:
        if self.call == 'write':
            return os.read(self.fd, 1)[0]
        if self.call == 'rdwr':
            message = smbus2.i2c_msg.read(self.address, 1)
            self.bus.i2c_rdwr(message)
            return bytes(message)[0]
        return int(self.bus.read_byte(self.address))


class Display:
    def __init__(self, chip: Chip, board: str) -> None:
        self.chip = chip
        self.is_serial = board == 'aip31068'
        self.wiring = WIRINGS['common' if self.is_serial else board]
        self.lamp = self.wiring.lit
        self.enable = self.wiring.enable

    def pins(self, *levels: int) -> None:
        self.chip.send(*self.wiring.port, *(level | self.lamp for level in levels))

    def nibble(self, value: int, rs: int = 0) -> None:
        levels = rs | sum(1 << pin for bit, pin in enumerate(self.wiring.data) if value >> bit & 1)
        self.pins(levels)
        self.pins(levels | self.enable, levels)

    def put(self, is_data: bool, byte: int) -> None:
        if self.is_serial:
            self.chip.send(0x40 if is_data else 0x80, byte)
        else:
            for half in divmod(byte, 16):
                self.nibble(half, self.wiring.rs * is_data)

    def get(self, is_data: bool) -> int:
        """Only for the common pin order."""
        levels, byte = 0xf0 | self.wiring.rw | self.wiring.rs * is_data, 0
        for _ in range(2):
            self.pins(levels, levels | self.enable)
            byte = byte << 4 | self.chip.receive() >> 4
            self.pins(levels)
        return byte

    def do(self, *instructions: int) -> None:
        for byte in instructions:
            self.put(False, byte)
            if byte < 4:
                time.sleep(0.003)

    def text(self, codes: Any) -> None:
        for code in codes.encode('latin-1') if isinstance(codes, str) else codes:
            self.put(True, code)

    def start(self) -> None:
        for message in self.wiring.set_up:
            self.chip.send(*message)
        for value in (3, 3, 3, 2):
            if self.is_serial:
                self.do(0x38)
            else:
                self.nibble(value)
            time.sleep(0.005)
        self.do(0x38 if self.is_serial else 0x28, 0x08, 0x01, 0x06, 0x0c)

    def light(self, is_on: bool) -> None:
        self.lamp = self.wiring.lit if is_on else self.wiring.dark
        self.pins(0)

    def pause(self) -> None:
        """Say so, and wait for a line."""
        print('paused', flush=True)
        sys.stdin.readline()


def main(bus: str, address: str, board: str, call: str, *steps: str) -> None:
    display = Display(Chip(int(bus), int(address, 0), call), board)
    names = {name: getattr(display, name) for name in dir(display) if name[0] != '_'}
    for step in steps:
        exec(step, {'display': display, 'os': os, 'time': time, 'smbus2': smbus2}, names)


if __name__ == '__main__':
    main(*sys.argv[1:])
