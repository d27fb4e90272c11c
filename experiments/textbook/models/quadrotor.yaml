# The body rates of a quadrotor, whose thrusts grow with the squares of the commands.
format: 1
name: quadrotor
period: 0.004
parameters: {mass: 1.2, arm: 0.16, thrust: 8, twist: 0.016, jx: 0.012, jy: 0.013, jz: 0.022}
states: [p, q, r]
inputs: [u1, u2, u3, u4]
outputs: [gyro_x, gyro_y, gyro_z, accel_z]
derivative:
  p: ((jy - jz) * q * r + arm * thrust * (-u1^2 + u2^2 + u3^2 - u4^2)) / jx
  q: ((jz - jx) * p * r + arm * thrust * (-u1^2 + u2^2 - u3^2 + u4^2)) / jy
  r: ((jx - jy) * p * q + twist * thrust * (u1^2 + u2^2 - u3^2 - u4^2)) / jz
measure:
  gyro_x: p
  gyro_y: q
  gyro_z: r
  accel_z: thrust * (u1^2 + u2^2 + u3^2 + u4^2) / mass
ranges: {p: 4, q: 4, r: 3, u1: [0, 1], u2: [0, 1], u3: [0, 1], u4: [0, 1]}
noise:
  process: {p: 2 * period, q: 2 * period, r: 0.5 * period}
  measurement: {gyro_x: 0.02, gyro_y: 0.02, gyro_z: 0.02, accel_z: 0.5}
modes:
  healthy: {nominal: true}
generate: {actuators: all, sensors: [gyro_x]}
