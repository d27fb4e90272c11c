"""Put a running monitor back as it was, so that many trials can start from one moment.

A copy would not do: the estimator's arrays are views of each other, and it keeps bound methods of
them. So the same objects get their old contents back. That costs about as much as five steps,
where a forked process costs a hundred.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Generator, Iterable
from functools import partial
from types import BuiltinMethodType, FunctionType, MemberDescriptorType, MethodType, ModuleType
from typing import Any

import numpy as np

_UNCHANGING = (str, bytes, int, float, type, ModuleType, type(None))


class Checkpoint:
    """The contents of every array, container and object that can be reached from `root`.

    `constants`, and whatever only they lead to, are left out. A generator cannot be put back, so
    it is closed, and its owner must begin that work again.
    """

    def __init__(self, root: object, constants: Iterable[object] = ()) -> None:
        self._arrays: list[tuple[Any, Any]] = []
        self._sequences: list[tuple[Any, list[Any]]] = []
        self._collections: list[tuple[Any, Any]] = []
        self._slots: list[tuple[MemberDescriptorType, object, Any]] = []
        visited = {id(constant): constant for constant in constants}
        waiting = [root]
        while waiting:
            item = waiting.pop()
            if not isinstance(item, _UNCHANGING) and id(item) not in visited:
                visited[id(item)] = item
                waiting += self._save(item)

    def restore(self) -> None:
        """Undo all that has changed since. It may be called any number of times."""
        for array, saved in self._arrays:
            array[...] = saved
        for sequence, items in self._sequences:
            sequence.clear()
            sequence.extend(items)
        for collection, saved in self._collections:
            collection.clear()
            collection.update(saved)
        for slot, owner, value in self._slots:
            slot.__set__(owner, value)

    def _save(self, item: Any) -> list[Any]:
        """Keep one object's contents, and return the objects that it leads to."""
        if isinstance(item, np.ndarray):
            if isinstance(item.base, np.ndarray):
                return [item.base]
            if item.flags.writeable:
                self._arrays.append((item, item.copy()))
            return []
        if isinstance(item, list | deque):
            self._sequences.append((item, list(item)))
            return list(item)
        if isinstance(item, dict | set):
            self._collections.append((item, item.copy()))
            return list(item.values() if isinstance(item, dict) else item)
        if isinstance(item, tuple | frozenset):
            return list(item)
        if isinstance(item, MethodType | BuiltinMethodType):
            return [item.__self__]
        if isinstance(item, FunctionType):
            return [cell.cell_contents for cell in item.__closure__ or ()]
        if isinstance(item, Generator):
            item.close()
            return []
        if isinstance(item, partial):
            return [item.func, item.args, item.keywords]
        return [getattr(item, "__dict__", None), *self._save_slots(item)]

    def _save_slots(self, owner: object) -> list[Any]:
        slots = [
            (slot, owner, getattr(owner, name))
            for kind in type(owner).__mro__
            if "__slots__" in vars(kind)
            for name, slot in vars(kind).items()
            if isinstance(slot, MemberDescriptorType) and hasattr(owner, name)
        ]
        self._slots += slots
        return [value for _, _, value in slots]
