"""The public functions, one for each command.

Every job of the workflow imports these modules, so they import what they need only when called.
"""
