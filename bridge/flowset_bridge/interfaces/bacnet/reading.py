"""ReadProperty and ReadPropertyMultiple, over plain tables of properties."""

import asyncio
from collections.abc import Callable, Iterator
from typing import Any

from bacpypes3 import apdu as ap
from bacpypes3 import basetypes as bt
from bacpypes3.errors import ExecutionError, ObjectError, PropertyError
from bacpypes3.primitivedata import ObjectIdentifier, TagList, Unsigned

from .properties import OPTIONAL, Properties

Find = Callable[[ObjectIdentifier], Properties | None]

_UNLISTED = ("object-identifier", "object-name", "object-type")


class _Several:
    """Values one after another, as an array or a list stands on the wire."""

    def __init__(self, items: list[Any] | tuple[Any, ...]) -> None:
        self._items = items

    def encode(self) -> TagList:
        return TagList([tag for item in self._items for tag in item.encode()])


def read_one(request: ap.ReadPropertyRequest, find: Find) -> ap.ReadPropertyACK:
    """Raises `ExecutionError`."""
    found, index = find(request.objectIdentifier), request.propertyArrayIndex
    value = _value(found, str(request.propertyIdentifier), index)
    return ap.ReadPropertyACK(
        objectIdentifier=(found or {})["object-identifier"],
        propertyIdentifier=request.propertyIdentifier,
        propertyArrayIndex=index,
        propertyValue=value,
        context=request,
    )


async def read_several(
    request: ap.ReadPropertyMultipleRequest, find: Find
) -> ap.ReadPropertyMultipleACK:
    results = []
    for wanted in request.listOfReadAccessSpecs:
        found = find(wanted.objectIdentifier)
        elements: list[bt.ReadAccessResultElement] = []
        for reference in wanted.listOfPropertyReferences:
            elements += _elements(found, reference)
            await asyncio.sleep(0)  # a long request must not hold up control
        own = found["object-identifier"] if found else wanted.objectIdentifier
        results.append(bt.ReadAccessResult(objectIdentifier=own, listOfResults=elements))
    return ap.ReadPropertyMultipleACK(listOfReadAccessResults=results, context=request)


def _elements(
    found: Properties | None, reference: bt.PropertyReference
) -> Iterator[bt.ReadAccessResultElement]:
    asked, index = reference.propertyIdentifier, reference.propertyArrayIndex
    names = [asked]
    if found and (group := str(asked)) in ("all", "required", "optional"):
        names = [n for n in found if group in ("all", "optional" if n in OPTIONAL else "required")]
    for name in names:
        try:
            result = bt.ReadAccessResultElementChoice(propertyValue=_value(found, str(name), index))
        except ExecutionError as error:
            why = bt.ErrorType(errorClass=error.errorClass, errorCode=error.errorCode)
            result = bt.ReadAccessResultElementChoice(propertyAccessError=why)
        yield bt.ReadAccessResultElement(
            propertyIdentifier=name, propertyArrayIndex=index, readResult=result
        )


def _value(found: Properties | None, name: str, index: int | None) -> Any:
    if found is None:
        raise ObjectError("unknown-object")
    if name == "property-list":
        value: Any = [bt.PropertyIdentifier(each) for each in found if each not in _UNLISTED]
    elif (value := found.get(name)) is None:
        raise PropertyError("unknown-property")
    value = value() if callable(value) else value
    if index is None:
        return _Several(value) if type(value) in (list, tuple) else value
    if type(value) is not list:
        raise PropertyError("property-is-not-an-array")
    if index > len(value):
        raise PropertyError("invalid-array-index")
    return value[index - 1] if index else Unsigned(len(value))
