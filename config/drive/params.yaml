# Which topic feeds each signal. These are the topics of `smis simulate` and of the demo plant.
/**:
  ros__parameters:
    format: 1
    signals:
      left_encoder: {topic: measurements, joint: left_encoder, field: position}
      right_encoder: {topic: measurements, joint: right_encoder, field: position}
      gyro: {topic: measurements, joint: gyro, field: position}
      lidar_speed: {topic: measurements, joint: lidar_speed, field: position}
      left_cmd: {topic: commands, joint: left_cmd, field: position}
      right_cmd: {topic: commands, joint: right_cmd, field: position}
