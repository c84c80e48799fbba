# SPDX-License-Identifier: GPL-2.0 OR MIT
"""The library's errors as exceptions."""
import errno


class Error(OSError):
    """The base of them all. Its text gives the cause and the remedy, and errno the number."""

    def __str__(self) -> str:
        return self.strerror or super().__str__()


class NoPanelError(Error):
    """There is no such panel, or it has gone, or there are several and none was named."""


class AccessError(Error, PermissionError):
    """This user may not do that, or the attribute can only be read or only be set."""


class NoAnswerError(Error):
    """The panel does not answer. The driver keeps the text, and shows it when it can."""


class PlaceError(Error, IndexError):
    """The panel has no such row, column or glyph slot."""


class ArgumentError(Error, ValueError):
    """A value is wrong."""


class NoRoomError(Error):
    """Large digits are too wide, or all windows or glyph slots are taken."""


class UnsupportedError(Error):
    """This panel cannot do that, or cannot in its present mode."""


_KINDS = {
    errno.ENODEV: NoPanelError, errno.ENOTUNIQ: NoPanelError,
    errno.EACCES: AccessError, errno.EPERM: AccessError,
    errno.EIO: NoAnswerError,
    errno.ERANGE: PlaceError,
    errno.EINVAL: ArgumentError,
    errno.ENOSPC: NoRoomError, errno.EMSGSIZE: NoRoomError,
    errno.ENOTSUP: UnsupportedError, errno.EILSEQ: UnsupportedError,
}


def failure(number: int, message: str) -> Error:
    return _KINDS.get(number, Error)(number, message)


def invalid(message: str) -> Error:
    return failure(errno.EINVAL, message)
