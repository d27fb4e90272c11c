format: 1
name: pendulum
period: 0.05
window: 6
switching: true
states: [angle, speed]
inputs: [torque]
outputs: [encoder, gyro]
define: {friction: 2 * speed + 0.05 * sign(speed)}
derivative:
  angle: speed
  speed: torque - 4 * sin(angle) - friction
measure: {encoder: angle, gyro: speed}
ranges: {speed: 6, torque: 2}
angles: {encoder: 6}
delays: {torque: [0, 0.02]}
when: torque > -5
units: {encoder: rad, gyro: rad/s}
calibrated: {gyro: [-6, 6]}
noise:
  process: {angle: 1e-4, speed: 4e-3}
  measurement:
    encoder: 1e-3
    gyro: {peak: 0.02, mean: {0.2: 0.015}, scale: {gyro: 0.01}}
modes:
  healthy: {nominal: true}
  motor: {actuators: [torque]}
  gyro: {sensors: [gyro]}
