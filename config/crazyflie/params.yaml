# The columns of a CrazyPAD log, at 100.9 Hz. Commands run from 0 to 65535, and here from 0 to 1.
/**:
  ros__parameters:
    format: 1
    rate_tolerance: 0.015  # the measured bounds include steps that stretch this much
    signals:
      m1_cmd: {column: motor.m1, scale: 1.526e-05, average: true}
      m2_cmd: {column: motor.m2, scale: 1.526e-05, average: true}
      m3_cmd: {column: motor.m3, scale: 1.526e-05, average: true}
      m4_cmd: {column: motor.m4, scale: 1.526e-05, average: true}
      shake:  # the size of the roll command; motors 3 and 4 are on the left
        column: [motor.m1, motor.m2, motor.m3, motor.m4]
        scale: [-3.815e-06, -3.815e-06, 3.815e-06, 3.815e-06]
        magnitude: true
        average: true
      climb: {column: stateEstimate.az, average: true}
      speed: {column: stateEstimate.vx, average: true}
      height: {column: stateEstimate.z, average: true}
