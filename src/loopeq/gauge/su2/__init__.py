"""SU(2), with kernels tuned for its single traces."""
