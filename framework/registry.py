"""What the installed plugins offer. A broken plugin spoils only the cases that need it."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.metadata import entry_points
from typing import Any

import pluggy

from drivecoe import hooks
from drivecoe.errors import InputError, suggest

_failures: list[str] = []
_packages: dict[str, str] = {}


class Catalogue(Mapping[str, Any]):
    """The merged answers to one hook."""

    def __init__(self, kind: str) -> None:
        self._things: dict[str, Any] = {}
        self.packages: dict[str, list[str]] = {}
        for implementation in getattr(_manager().hook, f"drivecoe_{kind}").get_hookimpls():
            package = _packages.get(implementation.plugin_name, implementation.plugin_name)
            try:
                offered = dict(implementation.function())
            except Exception as error:
                _failures.append(f"Plugin '{package}' failed to give its {kind}: {error!r}.")
                continue
            for name, thing in offered.items():
                self._things.setdefault(name.lower(), thing)
                self.packages.setdefault(name.lower(), []).append(package)

    def __getitem__(self, name: str) -> Any:
        return self._things[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._things)

    def __len__(self) -> int:
        return len(self._things)

    def find(self, name: str, where: str, prefix: str = "", also: Iterable[str] = ()) -> Any:
        """The thing called `prefix + name`, or an error that begins with `where`.

        `also` are further names that the error may suggest.
        """
        key = prefix + name.strip().lower()
        if key not in self:
            names = [each.removeprefix(prefix) for each in self if each.startswith(prefix)]
            hint = suggest(key.removeprefix(prefix), [*names, *also])
            raise InputError(" ".join([f"{where}: '{name}' is unknown.{hint}", *_failures]))
        if len(self.packages[key]) > 1:
            rivals = " and by ".join(f"'{package}'" for package in self.packages[key])
            raise InputError(f"{where}: '{name}' is registered by {rivals}. Remove or rename one.")
        return self[key]


@cache
def catalogue(kind: str) -> Catalogue:
    """All that is registered through the hook ``drivecoe_<kind>``."""
    return Catalogue(kind)


def failures() -> list[str]:
    """A sentence for each plugin that could not be loaded so far."""
    return list(_failures)


def register(plugin: object) -> None:
    """Add a plugin, a module or object with hook functions, without installing it."""
    if not _manager().is_registered(plugin):
        _add(_manager(), plugin, getattr(plugin, "__name__", type(plugin).__name__))
        catalogue.cache_clear()


def unregister(plugin: object) -> None:
    """Undo `register`."""
    _manager().unregister(plugin)
    catalogue.cache_clear()


def uninstalled() -> dict[str, object]:
    """The plugins that `register` added, by name."""
    return {name: each for name, each in _manager().list_name_plugin() if name not in _packages}


@cache
def _manager() -> pluggy.PluginManager:
    manager = pluggy.PluginManager("drivecoe")
    manager.add_hookspecs(hooks)
    for point in entry_points(group="drivecoe"):
        package = point.dist.name if point.dist else point.module
        _packages[point.value] = package
        try:
            _add(manager, point.load(), point.value)
        except Exception as error:
            _failures.append(f"Plugin '{package}' failed to load: {error!r}.")
    return manager


def _add(manager: pluggy.PluginManager, plugin: object, name: str) -> None:
    try:
        manager.register(plugin, name)
        manager.check_pending()  # a misspelt hook would otherwise never be called
    except pluggy.PluginValidationError:
        manager.unregister(plugin)
        raise
