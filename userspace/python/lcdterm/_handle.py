# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Owning what the library allocates."""
from __future__ import annotations

import ctypes
import os
import threading
import weakref
from typing import Any, TypeVar

from ._errors import failure, invalid
from ._library import call

_Self = TypeVar("_Self", bound="Closing")


class Closing:
    """A context manager that closes."""

    def close(self) -> None:
        raise NotImplementedError

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _free(owner: int, function: str, pointer: ctypes.c_void_p, _needed: object) -> None:
    # A forked child has none of the library's threads, and the panel is still its parent's.
    if os.getpid() == owner:
        call(function, pointer)


class Pointer:
    """Freed by close(), by the garbage collector or at exit, and before what it needs."""

    def __init__(self, free: str, needs: object = None) -> None:
        self._pointer = ctypes.c_void_p()
        self.out = ctypes.byref(self._pointer)
        self.free = weakref.finalize(self, _free, os.getpid(), free, self._pointer, needs)

    def get(self) -> ctypes.c_void_p:
        if not self.free.alive:
            raise invalid("this panel, window or listener for keys is closed")
        return self._pointer


class Handle:
    """A struct lcdterm, which threads take turns to use."""

    def __init__(self, name: str) -> None:
        self.lock = threading.RLock()
        self.pointer = Pointer("close")
        self.check(call("open", name, self.pointer.out))

    def check(self, result: int) -> int:
        if result < 0:
            raise failure(-result, call("error", self.pointer.get()))
        return result

    def call(self, name: str, *arguments: Any) -> Any:
        with self.lock:
            result = call(name, self.pointer.get(), *arguments)
            return self.check(result) if isinstance(result, int) else result

    def close(self) -> None:
        with self.lock:
            self.pointer.free()
