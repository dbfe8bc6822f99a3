"""The typed model of spec/ and platforms/."""

from ttyspec.model.source import SpecError
from ttyspec.model.spec import Spec, load

__all__ = ["Spec", "SpecError", "load"]
