"""The model of a differential drive that a new user writes, and a TurtleBot3's topics for it."""

from smis_ros.model import parse_model

MODEL = """\
period: 0.05
switching: true
parameters: {track: 0.16, lag: 0.1, gyro_scale: 1.0}
free: [lag, gyro_scale]
states: [left, right]
inputs: [left_cmd, right_cmd]
outputs: [left_encoder, right_encoder, gyro]
derivative:
  left: (left_cmd - left) / lag
  right: (right_cmd - right) / lag
measure:
  left_encoder: left
  right_encoder: right
  gyro: gyro_scale * (right - left) / track
delays: {left_cmd: [0, 0.2], right_cmd: [0, 0.2]}
noise:
  process: {left: 0.01, right: 0.01}
  measurement: {left_encoder: 0.02, right_encoder: 0.02, gyro: 0.2}
modes:
  healthy: {nominal: true}
"""
PARAMS = """\
/**:
  ros__parameters:
    signals:
      left_encoder: {topic: joint_states, joint: wheel_left_joint, field: velocity, scale: 1.0}
      right_encoder: {topic: joint_states, joint: wheel_right_joint, field: velocity, scale: 1.0}
      gyro: {topic: imu, field: angular_velocity.z}
      left_cmd: {topic: cmd_vel, field: [linear.x, angular.z], scale: [1.0, -0.08]}
      right_cmd: {topic: cmd_vel, field: [linear.x, angular.z], scale: [1.0, 0.08]}
"""


def model(period=0.05):
    return parse_model(MODEL.replace("period: 0.05", f"period: {period}"), "plain drive")


def params(folder, changes=()):
    """The parameter file, with each ``(old, new)`` text replaced in turn."""
    text = PARAMS
    for old, new in changes:
        text = text.replace(old, new)
    (folder / "params.yaml").write_text(text, encoding="utf-8")
    return folder / "params.yaml"
