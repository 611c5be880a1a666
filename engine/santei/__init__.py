"""A declarative engine for greenhouse-gas methodologies."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from santei.problems import Problem, SanteiError
from santei.version import __version__ as __version__

if TYPE_CHECKING:
    from santei.api.analysis import Solution, Uncertainty, solve, uncertainty
    from santei.api.batch import Batch, evaluate_many
    from santei.api.methodology import Methodology, load
    from santei.api.result import Result, evaluate

__all__ = [
    "Batch",
    "Methodology",
    "Problem",
    "Result",
    "SanteiError",
    "Solution",
    "Uncertainty",
    "evaluate",
    "evaluate_many",
    "load",
    "solve",
    "uncertainty",
]

# Imported on first use, so that `santei --help` loads nothing heavy.
_MODULES = {
    "Methodology": "methodology",
    "load": "methodology",
    "Result": "result",
    "evaluate": "result",
    "Batch": "batch",
    "evaluate_many": "batch",
    "Uncertainty": "analysis",
    "uncertainty": "analysis",
    "Solution": "analysis",
    "solve": "analysis",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'santei' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"santei.api.{_MODULES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
