"""A set of loops from the options that a user gives."""

from loopeq.parsing.set_choice import set_recipe


def load_set(dimension, **options):
    return set_recipe(dimension, **options).build()
