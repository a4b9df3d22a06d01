"""Merge the layers of the config and check them, before any job runs."""

import difflib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from loopeq.algebra.modular.field import check_prime
from loopeq.errors import InputError
from loopeq.pipeline.bound_entries import check_bounds

Config = dict[str, Any]

SOURCES = ("max_length", "loops", "paths", "level")
_NAMED = ("sets", "bounds")
_TEXT = ("loops", "paths", "set", "observable", "label", "beside")
_CONFIG = Path("config/config.yaml")
# JSON Schema counts 14.0 as an integer; `range` does not.
_Validator = jsonschema.validators.extend(
    jsonschema.Draft7Validator,
    type_checker=jsonschema.Draft7Validator.TYPE_CHECKER.redefine(
        "integer", lambda _, value: type(value) is int
    ),
)


def load_config(root: Path, overrides: Mapping[str, Any]) -> Config:
    """Return the defaults under `root`, overridden by ./config/config.yaml, then by `overrides`."""
    schema = _read(root / "workflow/schemas/config.schema.yaml")
    defaults = {key: about["default"] for key, about in schema["properties"].items()}
    config = shipped = _merged(defaults, _read(root / _CONFIG))
    if _CONFIG.exists():
        config = _merged(config, _typed(_read(_CONFIG)))
    config = _merged(config, _typed(overrides))
    if all(isinstance(config[key], dict) for key in _NAMED):
        config["bounds"] = {
            name: entry
            for name, entry in config["bounds"].items()
            if entry != shipped["bounds"].get(name) or not _lost_its_set(entry, shipped, config)
        }
    if error := jsonschema.exceptions.best_match(_Validator(schema).iter_errors(config)):
        raise InputError(_described(error))
    _check_meaning(config, root)
    return config


def set_file(entry: Mapping[str, Any], root: Path) -> Path | None:
    """Return a set's file, if it has one: in the current folder, or else among those shipped."""
    if (name := entry.get("loops", entry.get("paths"))) is None:
        return None
    path = Path(name).expanduser()
    return root / path if not path.exists() and (root / path).is_file() else path


def _lost_its_set(entry: Any, shipped: Config, config: Config) -> bool:
    name = entry.get("set") if isinstance(entry, dict) else None
    return name in shipped["sets"] and name not in config["sets"]


def _read(path: Path) -> Config:
    try:
        content = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.reader.ReaderError:
        raise InputError(f"{path} is not text in UTF-8 or UTF-16. Save it as UTF-8.") from None
    except yaml.YAMLError as error:
        cause = " ".join(str(error).replace('in "<byte string>", ', "at ").split())
        raise InputError(f"{path} is not YAML: {cause}") from None
    if not isinstance(content, dict | None):
        raise InputError(f"{path} must hold keys and values, such as `max_length_2d: 14`.")
    return content or {}


def _typed(value: Any, key: str = "") -> Any:
    """Restore the numbers, flags and nulls that were quoted, or that `--config` made text."""
    if isinstance(value, Mapping):
        return {name: _typed(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_typed(item, key) for item in value]
    if isinstance(value, str) and key not in _TEXT and value.replace(".", "").lstrip("-").isalnum():
        return yaml.safe_load(value)
    return value


def _merged(config: Config, layer: Mapping[str, Any]) -> Config:
    merged = {**config, **layer}
    for key in _NAMED:
        if key in layer and isinstance(config[key], dict) and isinstance(layer[key], dict | None):
            named = {} if layer[key] is None else dict(config[key])
            for name, entry in (layer[key] or {}).items():
                named[str(name)] = _merged_entry(named.get(name), entry)
            merged[key] = {name: entry for name, entry in named.items() if entry is not None}
    return merged


def _merged_entry(old: Any, new: Any) -> Any:
    """Change an entry key by key; but a new source of loops replaces the old one."""
    if not isinstance(new, dict):
        return new
    old = old if isinstance(old, dict) else {}
    if any(new.get(source) is not None for source in SOURCES):
        old = {key: value for key, value in old.items() if key == "dimension"}
    return {key: value for key, value in {**old, **new}.items() if value is not None}


def _described(error: Any) -> str:
    key = ".".join(map(str, error.absolute_path))
    if error.validator == "additionalProperties":
        known = list(error.schema["properties"])
        unknown = str(next(name for name in error.instance if name not in known))
        close = difflib.get_close_matches(unknown, known, 1)
        advice = f"Did you mean {close[0]}?" if close else f"The keys are {', '.join(known)}."
        return f"config: unknown key {f'{key}.' if key else ''}{unknown}. {advice}"
    if wanted := error.schema.get("expected"):
        return f"config: {key}: {error.instance!r} is not {wanted}."
    return f"config: {key}: {error.message}."


def _check_meaning(config: Config, root: Path) -> None:
    try:
        check_prime(config["prime"])
    except InputError as error:
        raise InputError(f"config: prime: {error}") from None
    for name, entry in config["sets"].items():
        if sum(source in entry for source in SOURCES) != 1:
            raise InputError(f"config: sets.{name} needs exactly one of {', '.join(SOURCES)}.")
        if entry.get("symmetrize") and "paths" not in entry:
            raise InputError(f"config: sets.{name}.symmetrize applies to paths only.")
        if (file := set_file(entry, root)) and not file.is_file():
            raise InputError(f"config: sets.{name}: there is no file {file}.")
    for name, entry in config["bounds"].items():
        if not {"paths", "level"} & set(config["sets"].get(entry["set"], ())):
            raise InputError(f"config: bounds.{name}.set: {entry['set']} is not a set with paths.")
    check_bounds(config)
