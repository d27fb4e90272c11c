# A two-link arm in a vertical plane, solved for its accelerations.
format: 1
name: two_link_arm
period: 0.004
parameters:
  m1: 3
  m2: 2
  l1: 0.4
  r1: 0.2
  r2: 0.18
  i1: 0.14
  i2: 0.08
  friction: 0.3
  a: i1 + i2 + m1 * r1^2 + m2 * (l1^2 + r2^2)
  b: m2 * l1 * r2
  c: i2 + m2 * r2^2
  g1: (m1 * r1 + m2 * l1) * 9.81
  g2: m2 * r2 * 9.81
states: [q1, q2, v1, v2]
inputs: [tau1, tau2]
outputs: [enc1, enc2, vel1, vel2]
derivative:
  q1: v1
  q2: v2
  v1: >-
    (c * (tau1 - friction * v1 + b * sin(q2) * (2 * v1 * v2 + v2^2) - g1 * cos(q1) - g2 * cos(q1 + q2))
    - (c + b * cos(q2)) * (tau2 - friction * v2 - b * sin(q2) * v1^2 - g2 * cos(q1 + q2)))
    / ((a + 2 * b * cos(q2)) * c - (c + b * cos(q2))^2)
  v2: >-
    ((a + 2 * b * cos(q2)) * (tau2 - friction * v2 - b * sin(q2) * v1^2 - g2 * cos(q1 + q2))
    - (c + b * cos(q2)) * (tau1 - friction * v1 + b * sin(q2) * (2 * v1 * v2 + v2^2) - g1 * cos(q1) - g2 * cos(q1 + q2)))
    / ((a + 2 * b * cos(q2)) * c - (c + b * cos(q2))^2)
measure: {enc1: q1, enc2: q2, vel1: v1, vel2: v2}
ranges: {q1: [-3.2, 3.2], q2: [-2.6, 2.6], v1: [-3, 3], v2: [-3, 3], tau1: [-40, 40], tau2: [-15, 15]}
noise:
  process: {q1: 4e-6, q2: 8e-6, v1: 0.002, v2: 0.004}
  measurement: {enc1: 1e-4, enc2: 1e-4, vel1: 0.01, vel2: 0.01}
modes:
  healthy: {nominal: true}
  collision1: {actuators: [tau1]}
  collision2: {actuators: [tau2]}
  enc1: {sensors: [enc1]}
  vel2: {sensors: [vel2]}
