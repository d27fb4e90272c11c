# For stop.launch.py, which also sets use_stamped. Copy it to change the inputs.
# twist_mux wants every timeout written with a decimal point.

# A lock masks the inputs of lower priority, so the joystick still drives.
/**/twist_mux:
  ros__parameters:
    topics:
      autonomy: {topic: cmd_vel_auto, timeout: 0.5, priority: 10}
      joystick: {topic: cmd_vel_joy, timeout: 0.5, priority: 100}
    locks:
      smis: {topic: smis/lock, timeout: 0.5, priority: 100}

# A locked twist_mux sends nothing, and some bases then keep their last speed.
# This second one fills the silence with zeros.
/**/halt_mux:
  ros__parameters:
    topics:
      allowed: {topic: cmd_vel_allowed, timeout: 0.5, priority: 10}
      zero: {topic: cmd_vel_zero, timeout: 0.5, priority: 1}
