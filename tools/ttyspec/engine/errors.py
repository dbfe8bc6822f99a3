"""Failures as the host would spell them, so that `except BlockingIOError` works anywhere."""

import errno
import os


def os_error(name: str) -> OSError:
    """The OSError for an errno name such as "EINVAL", with the host's number for it."""
    number: int = getattr(errno, name)
    return OSError(number, os.strerror(number))
