"""The equations of a set: bases, enlargement, derivations and master loops."""
