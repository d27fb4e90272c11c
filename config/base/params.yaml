# Where each signal of model.yaml comes from. Its value is offset + scale × field.
# The node and smis replay both read this file; docs/parameters.md has the keys.
/**:
  ros__parameters:
    format: 1
    jitter: 0.4  # of a period; the measured bounds include this timing error
    signals:
      odom_speed: {topic: odom, field: twist.twist.linear.x, derivative: 0}
      odom_turn:
        topic: odom
        field: twist.twist.angular.z
        valid: [-25.0, 25.0]
        derivative: 0
      gyro: {topic: imu, field: angular_velocity.z, derivative: 0}
      pose_speed: {topic: tf, frame: base_link, parent: map, field: transform.forward, derivative: 1}
      pose_sideways: {topic: tf, frame: base_link, parent: map, field: transform.sideways, derivative: 1}
      pose_turn: {topic: tf, frame: base_link, parent: map, field: transform.rotation.yaw, derivative: 1, wraps: 6.283185307179586}
      roll_rate: {topic: imu, field: angular_velocity.x, derivative: 0}
      pitch_rate: {topic: imu, field: angular_velocity.y, offset: 0.001259, derivative: 0}
      vertical_accel: {topic: imu, field: linear_acceleration.z, derivative: 0}
      linear_cmd: {topic: cmd_vel, field: linear.x, timeout: 0.25, timeout_value: unknown}
      angular_cmd: {topic: cmd_vel, field: angular.z, timeout: 0.25, timeout_value: unknown}
