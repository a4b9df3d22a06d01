"""What depends on the gauge group."""
