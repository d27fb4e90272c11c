"""A model of an arm, from its URDF and a healthy recording. This needs the `arm` extra.

urdf ─► identify ─► equations ─► model_text ─► proposal
"""
