# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Keys, and the menu and the slider that follow them."""
from __future__ import annotations

import ctypes
import errno
import os
import threading
import time
import warnings
from typing import Any, Callable, Iterable, Sequence, TypeVar

from ._handle import Closing, Handle, Pointer
from ._library import OnChange, call, encode, milliseconds, shown, strings

Item = TypeVar("Item")


class Keys(Closing):
    """Each key's name, for "for" and "async for". Closing ends the loop, from any thread."""

    def __init__(self, name: str, devices: str | Iterable[str], depth: int) -> None:
        names = [devices] if isinstance(devices, str) else devices
        # A handle of its own, so that others can draw while this one waits.
        self._handle = Handle(name)
        self._keys = Pointer("keys_close", needs=self._handle)
        self._closing = threading.RLock()
        self._is_closed = False
        self._wakers: set[Callable[[], object]] = set()
        self._handle.call("keys_open", strings([encode(device) for device in names]), depth,
                          self._keys.out)
        warning = call("keys_warning", self._keys.get())
        if warning:
            warnings.warn(warning, RuntimeWarning, stacklevel=3)

    def close(self) -> None:
        with self._closing:
            if not self._is_closed and self._keys.free.alive:
                self._is_closed = True
                call("keys_interrupt", self._keys.get())
        for wake in list(self._wakers):
            wake()
        with self._handle.lock:
            self._keys.free()
            self._handle.close()

    def _wait(self, attempt: Callable[[Any], int]) -> int | None:
        """None if the user or close() ended it. Python's signal handlers run between attempts."""
        with self._handle.lock:
            while not self._is_closed:
                result = attempt(self._keys.get())
                if result in (-errno.ECANCELED, -errno.ETIMEDOUT):
                    break
                if result != -errno.EINTR:
                    return self._handle.check(result)
        return None

    def read(self, timeout: float | None = None) -> str | None:
        """The next key, or None after that many seconds."""
        end = time.monotonic() + milliseconds(timeout) / 1000

        def attempt(keys: Any) -> int:
            left = None if timeout is None else max(end - time.monotonic(), 0)
            return int(call("keys_read", keys, milliseconds(left)))

        code = self._wait(attempt)
        return call("key_name", code) or str(code) if code else None

    def __iter__(self) -> Keys:
        return self

    def __next__(self) -> str:
        key = self.read()
        if key is None:
            raise StopIteration
        return key

    def __aiter__(self) -> Keys:
        return self

    async def __anext__(self) -> str:
        while (key := self.read(0)) is None:
            if self._is_closed:
                raise StopAsyncIteration
            await self._readable()
        return key

    async def _readable(self) -> None:
        # Only here, as it takes a small computer longer to import than all the rest.
        import asyncio

        loop, ready = asyncio.get_running_loop(), asyncio.Event()

        def wake() -> None:
            loop.call_soon_threadsafe(ready.set)

        with self._closing:
            if self._is_closed:
                return
            # A copy, as close() may free the number for another file while the loop watches it.
            descriptor = os.dup(call("keys_fd", self._keys.get()))
            self._wakers.add(wake)
        try:
            loop.add_reader(descriptor, ready.set)
            await ready.wait()
        finally:
            self._wakers.remove(wake)
            loop.remove_reader(descriptor)
            os.close(descriptor)


def run_menu(keys: Keys, items: Sequence[Item], title: str | None, selected: int,
             timeout: float | None) -> Item | None:
    texts, index = strings([shown(str(item)) for item in items]), ctypes.c_int(selected)
    arguments = (shown(title) if title else None, texts, len(items), ctypes.byref(index),
                 milliseconds(timeout))
    result = keys._wait(lambda pointer: int(call("menu", pointer, *arguments)))
    return None if result is None else items[index.value]


def run_slider(keys: Keys, label: str, start: float, scale: tuple[float, float, float],
               changed: Callable[[float], object] | None, timeout: float | None) -> float | None:
    value = ctypes.c_double(start)
    raised: list[BaseException] = []

    # An exception cannot pass through C, so it waits here.
    def on_change(new: float, _data: object) -> int:
        try:
            if changed:
                changed(new)
        except BaseException as error:
            raised.append(error)
        return -errno.ECANCELED if raised else 0

    arguments = (shown(label), *scale, ctypes.byref(value), milliseconds(timeout),
                 OnChange(on_change), None)
    result = keys._wait(lambda pointer: int(call("slider", pointer, *arguments)))
    if raised:
        raise raised[0]
    return None if result is None else value.value
