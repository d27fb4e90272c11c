# The MAVROS topics of an ALFA flight, each in a CSV file of its own.
/**:
  ros__parameters:
    format: 1
    jitter: 0.4
    signals:
      roll_command: {topic: mavros/nav_info/roll, field: commanded, average: true}
      roll: {topic: mavros/nav_info/roll, field: measured, average: true}
      pitch_command: {topic: mavros/nav_info/pitch, field: commanded, average: true}
      pitch: {topic: mavros/nav_info/pitch, field: measured, average: true}
      speed_error: {topic: mavros/nav_info/errors, field: aspd_error, scale: 0.01, average: true}
      roll_rate: {topic: mavros/imu/data_raw, field: angular_velocity.x, scale: 57.3, average: true}
      pitch_rate: {topic: mavros/imu/data_raw, field: angular_velocity.y, scale: -57.3, average: true}
      surge: {topic: mavros/imu/data_raw, field: linear_acceleration.x, average: true}
      sway: {topic: mavros/imu/data_raw, field: linear_acceleration.y, average: true}
