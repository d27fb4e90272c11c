"""The code on which the guarantees rest. `mode_filter` is its main step.

Its constants allow for rounding, or choose among bounds that are all sound. None can break a
guarantee. Tuned code belongs in `smis_ros.diagnosis`.
"""
