"""Start Snakemake on the installed workflow."""

import argparse
from collections.abc import Sequence
from contextlib import nullcontext
from itertools import pairwise
from pathlib import Path

from snakemake.cli import args_to_api, get_profile_dir, parse_args
from snakemake.exceptions import print_exception

from loopeq.errors import InputError
from loopeq.pipeline.locking import sole_run

_PACKAGE = Path(__file__).parents[1]


def workflow_folder() -> Path:
    """Return the folder of the Snakefile: inside an installed package, or else the checkout."""
    for folder in (_PACKAGE / "share", _PACKAGE.parents[1]):
        if (folder / "Snakefile").is_file():
            return folder
    raise InputError(f"The workflow is missing from {_PACKAGE}. Install loopeq again.")


def launch(arguments: Sequence[str]) -> int:
    """Run Snakemake in this process, so that the run and its lock end together."""
    snakefile = str(workflow_folder() / "Snakefile")
    try:
        parser, options = parse_args(
            ["--snakefile", snakefile, "--rerun-incomplete", *_with_shipped_profiles(arguments)]
        )
        _recover_targets(options)
        with nullcontext() if options.dryrun else sole_run(Path(options.directory or ".")):
            return 0 if args_to_api(options, parser) else 1
    except (InputError, OSError):
        raise
    except Exception as error:
        print_exception(error)
        return 1


def _with_shipped_profiles(arguments: Sequence[str]) -> list[str]:
    result = []
    for before, argument in pairwise(["", *arguments]):
        if before == "--profile":
            argument = _profile(argument)
        elif argument.startswith("--profile="):
            argument = f"--profile={_profile(argument.partition('=')[2])}"
        result.append(argument)
    return result


def _profile(name: str) -> str:
    """Return the shipped profile of this name, unless the user has their own."""
    shipped = workflow_folder() / "workflow/profiles" / name.removeprefix("workflow/profiles/")
    return str(shipped) if shipped.is_dir() and not get_profile_dir(name) else name


def _recover_targets(options: argparse.Namespace) -> None:
    """Move a target that follows `--config key=value` or `--configfile FILE` to the targets."""
    settings, files = options.config or [], options.configfile
    options.config = [setting for setting in settings if "=" in setting] or None
    options.configfile = [
        f for f in files if f.suffix == ".yaml" or not f.is_relative_to("results")
    ]
    options.targets = [
        *options.targets,
        *(setting for setting in settings if "=" not in setting),
        *(str(file) for file in files if file not in options.configfile),
    ]
