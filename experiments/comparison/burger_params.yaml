/**:
  ros__parameters:
    format: 1
    jitter: 0.49
    rate_tolerance: 0.1
    signals:
      left_encoder: {topic: joint_states, joint: wheel_left_joint, field: velocity}
      right_encoder: {topic: joint_states, joint: wheel_right_joint, field: velocity}
      gyro: {topic: imu, field: angular_velocity.z}
      linear_cmd: {topic: cmd_vel, field: linear.x, stamp: received}
      angular_cmd: {topic: cmd_vel, field: angular.z, stamp: received}
