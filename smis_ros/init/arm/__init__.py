"""A model of an arm, from its URDF and a healthy recording. This needs the `arm` extra.

description ─► urdf ─► fields ─┬─► joint_motion ─► rows ─► identify ─► efforts ────┬─► proposal
                               └─► servos ─────────────────────────────────────────┘
"""
