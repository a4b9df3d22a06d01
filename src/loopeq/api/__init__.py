"""The public functions, one for each command.

Every job of the workflow imports these modules, so they import what they need only when called.
"""

from importlib import import_module

# Python sets `loopeq.equations` to the subpackage when it first imports it. Doing that now lets
# the function `equations` take the name for good.
import_module("loopeq.equations")
