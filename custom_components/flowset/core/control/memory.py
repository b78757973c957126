"""What the parts of the controller remember, as plain data.

A part is a dataclass. Whatever one step leaves for the next must be annotated `Kept`; its other
fields are configuration, or are worked out afresh in each step. The names of kept fields are the
state format: add freely, but rename or remove only with a migration.
"""

import dataclasses
import math
import zlib
from collections.abc import Mapping
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin, get_type_hints

import numpy as np
from numpy.typing import NDArray

from ..errors import StateError

T = TypeVar("T")
Kept = Annotated[T, "kept"]
# A kept array has the shape that its part gives it at first.
Array = NDArray[np.float64]


@cache
def _kept(part: Any) -> dict[str, Any]:
    return {
        name: get_args(hint)[0]
        for name, hint in get_type_hints(part, include_extras=True).items()
        if "kept" in getattr(hint, "__metadata__", ())
    }


def remember(value: Any) -> Any:
    """A JSON-ready copy of what a part keeps."""
    if dataclasses.is_dataclass(value):
        return {name: remember(getattr(value, name)) for name in _kept(value.__class__)}
    if isinstance(value, np.ndarray):
        return value.ravel().tolist()
    if isinstance(value, dict):
        return {key: remember(item) for key, item in value.items()}
    if isinstance(value, list):
        return [remember(item) for item in value]
    return value.value if isinstance(value, Enum) else value


def recall(part: Any, saved: Any, where: str = "state") -> None:
    """Put saved values into a new part. What is missing on either side keeps its default."""
    if not isinstance(saved, Mapping):
        raise damaged(where)
    for name, hint in _kept(part.__class__).items():
        if name in saved:
            setattr(part, name, _value(hint, getattr(part, name), saved[name], f"{where}.{name}"))


def fingerprint(*values: object) -> int:
    """Small enough to keep, so that a change is noticed across a restart too."""
    return zlib.crc32(repr(values).encode())


def damaged(where: str) -> StateError:
    return StateError(f"the saved state is damaged at {where}; start without it")


def _value(hint: Any, present: Any, saved: Any, where: str) -> Any:
    if isinstance(present, np.ndarray):
        if not isinstance(saved, list) or len(saved) != present.size:
            raise damaged(where)
        return np.array([_scalar(float, item, where) for item in saved]).reshape(present.shape)
    if get_origin(hint) in (Union, UnionType):
        hint = next(option for option in get_args(hint) if option is not NoneType)
        if saved is None:
            return present if dataclasses.is_dataclass(hint) else None
    if dataclasses.is_dataclass(hint):
        if present is not None:  # a part that the site no longer has is forgotten
            recall(present, saved, where)
        return present
    if get_origin(hint) is dict and isinstance(saved, Mapping):
        item = get_args(hint)[1]
        if dataclasses.is_dataclass(item):
            return {
                k: _value(item, v, saved.get(k, {}), f"{where}.{k}") for k, v in present.items()
            }
        return {key: _value(item, None, value, where) for key, value in saved.items()}
    if get_origin(hint) is list and isinstance(saved, list):
        return [_value(get_args(hint)[0], None, item, where) for item in saved]
    return _scalar(hint, saved, where)


def _scalar(hint: Any, saved: Any, where: str) -> Any:
    if hint is float and type(saved) in (int, float) and abs(saved) < 1e11 and math.isfinite(saved):
        return float(saved)
    if isinstance(hint, type) and issubclass(hint, Enum) and saved in list(hint):
        return hint(saved)
    if hint is not float and type(saved) is hint:
        return saved
    raise damaged(where)
