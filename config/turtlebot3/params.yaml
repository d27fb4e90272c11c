# The topics of turtlebot3_node, which publishes all sensors at 20 Hz with one stamp.
/**:
  ros__parameters:
    format: 1
    # The model has no fast dynamics, so a busy Raspberry Pi's uneven timer does no harm.
    jitter: 0.49
    rate_tolerance: 0.1
    signals:
      # turtlebot3_node gives rim speeds in m/s. Where they are in rad/s, add `scale: 0.033`.
      left_encoder: {topic: joint_states, joint: wheel_left_joint, field: velocity}
      right_encoder: {topic: joint_states, joint: wheel_right_joint, field: velocity}
      gyro: {topic: imu, field: angular_velocity.z}
      roll_rate: {topic: imu, field: angular_velocity.x}
      pitch_rate: {topic: imu, field: angular_velocity.y}
      vertical_accel: {topic: imu, field: linear_acceleration.z}
      # Twist or TwistStamped. The robot keeps its last command, but that may be one that was
      # not heard here, so after a silence the command counts as unknown.
      linear_cmd:
        {topic: cmd_vel, field: linear.x, stamp: received}
      angular_cmd:
        {topic: cmd_vel, field: angular.z, stamp: received}
