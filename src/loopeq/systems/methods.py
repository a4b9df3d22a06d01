"""The methods of finding indirect equations, and their names."""

import re
from typing import Literal, cast

from loopeq.errors import InputError, quoted

Method = Literal["none", "patterns", "families", "filter", "enlarge", "complete"] | int
"""How indirect equations are sought; a number k stands for "from S[L+k]"."""

DESCRIPTIONS = {
    "none": "direct equations only",
    "patterns": "indirect equations from the 2D rule and the dumbbell",
    "families": "indirect equations from the families of the manual",
    "filter": "indirect equations from the enlarged set, after the vertex filter",
    "enlarge": "indirect equations from the enlarged set",
    "complete": "indirect equations until their number meets an upper bound",
}


def method_named(name: str | int) -> Method:
    """Read the name of a method, or an even number k."""
    text = str(name).strip()
    if text in DESCRIPTIONS:
        return cast(Method, text)
    if not re.fullmatch("[0-9]{0,8}[02468]", text):
        raise InputError(
            f"The indirect method must be {', '.join(DESCRIPTIONS)} or an even number k for "
            f'"from S[L+k]", not {quoted(text)}.'
        )
    return int(text)
