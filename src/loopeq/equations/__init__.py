"""The loop equations of SU(2): the only package that knows the gauge group."""
