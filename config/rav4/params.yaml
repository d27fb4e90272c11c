# The columns of a comma2k19 segment: wheels.csv from the CAN bus at 83 Hz, and
# gyro.csv and accel.csv at 104 Hz, whose z axis points down.
/**:
  ros__parameters:
    format: 1
    rate_tolerance: 0.015  # the measured bounds include steps that stretch this much
    signals:
      front_left: {column: fl, average: true}
      front_right: {column: fr, average: true}
      rear_left: {column: rl, average: true}
      rear_right: {column: rr, average: true}
      gyro: {column: wz, scale: -1.0, average: true}
      jolt: {column: az, offset: 9.7, average: true}
