/**:
  ros__parameters:
    format: 1
    jitter: 0.005
    lock: {statuses: [fault, unexplained], latch: false}
    signals:
      encoder: {joint: encoder, field: position, valid: [-4.0, 4.0]}
      gyro: {joint: gyro, field: position, slope: 50.0, magnitude: false}
      torque: {joint: torque, field: position, timeout: 0.5, timeout_value: unknown}
