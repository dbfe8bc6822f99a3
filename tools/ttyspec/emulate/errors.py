"""The error for what an emulation cannot do."""

from ttyspec.errors import UserError


class EmulationError(UserError):
    """Something is out of reach. Not an OSError, so that no fallback mistakes it for a result."""
