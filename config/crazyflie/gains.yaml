# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on E9_log00.csv, E9_log01.csv, E9_log03.csv, with a margin of 50%.\n# Measured bounds
  hold only for motion like the recorded one.\n# A Crazyflie 2.1 in gentle flight, as the CrazyPAD data
  set records it: no gyro, and no pitch.\n# So this model watches what the autopilot has to do. A damaged
  propeller lifts less, so its motor\n# is asked for more. It is also out of balance, which shakes the
  gyro and with it the roll command.\nformat: 1\nname: crazyflie\nperiod: 0.04\nswitching: true\nwhen:
  height > 0.3 and m1_cmd + m2_cmd + m3_cmd + m4_cmd > 1  # in flight, clear of the ground\n\nparameters:\n
  \ hover_1: 0.646666 # each motor's command in hover\n  hover_2: 0.61124\n  hover_3: 0.700926\n  hover_4:
  0.564562\n  lift: 0.46272 # command per g\n  drag: 0.022746 # command per m/s; motors 1 and 4 are in
  front\nfree: [hover_1, hover_2, hover_3, hover_4, lift, drag]\n\ninputs: [climb, speed, height]\noutputs:
  [m1_cmd, m2_cmd, m3_cmd, m4_cmd, shake]\nunits: {climb: g, speed: m/s, height: m}\nmeasure:\n  m1_cmd:
  hover_1 + lift * climb - drag * speed\n  m2_cmd: hover_2 + lift * climb + drag * speed\n  m3_cmd: hover_3
  + lift * climb + drag * speed\n  m4_cmd: hover_4 + lift * climb - drag * speed\n  shake: 0  # all of
  it counts as noise, so a smoother flight is no fault\n\n# The motors' bounds leave room for another
  day's balance, such as a battery that sits further back.\nnoise:\n  measurement:\n    m1_cmd: {peak:
  0.3, mean: {3: 0.05}}\n    m2_cmd: {peak: 0.3, mean: {3: 0.05}}\n    m3_cmd: {peak: 0.3, mean: {3:
  0.05}}\n    m4_cmd: {peak: 0.3, mean: {3: 0.05}}\n    shake: {peak: 0.2, mean: {3: 0.0307, 6: 0.0231}}\n\nmodes:\n
  \ healthy: {nominal: true}\n  m1: {sensors: [m1_cmd, shake]}\n  m2: {sensors: [m2_cmd, shake]}\n  m3:
  {sensors: [m3_cmd, shake]}\n  m4: {sensors: [m4_cmd, shake]}\n  several: {sensors: [m1_cmd, m2_cmd,
  m3_cmd, m4_cmd, shake]}\ncalibrated:\n  m1_cmd: [0.4578, 0.8048]\n  m2_cmd: [0.3963, 0.76]\n  m3_cmd:
  [0.5062, 0.8429]\n  m4_cmd: [0.3992, 0.669]\n  climb: [-0.2593, 0.1223]\n  speed: [-0.8222, 0.8217]\n
  \ height: [0.2783, 0.5782]\n"
modes:
  healthy:
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m2 (m2_cmd), m3 (m3_cmd), actuator climb]
      weights: eJxjYACBD/YMVAHo5pBqLvHqtzJ4ARGjA4wPAFYPBvw=
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [m1 (shake), m2 (m2_cmd), m3 (m3_cmd), actuator climb, actuator speed]
      weights: eJzt17ENwjAQQFEXmQKUrEFJjRQYCcl1ZmAL5BaJUagyBm26FBSc7ffrV5zuqktJ2+bj+sy35cxxHMdxHMdxXFzXatH3znEcx3Fc/e4afD6Oq8H1WvS7cBzHcRxXv/OvcNzvrtemkseSH7v74TiO4ziO4zjuf67VDpf7aXh/XhzHcRzHcRzHxXVfP4w6lg==
      mean_weights: eJxjYBgFyODvfxB4bz9c7RvuYDQ8qQu2MngBEaMDvexb9Zf9Y8xv1wP0sm+gAAAUCByt
    - length: 150
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m1 (shake), m2 (m2_cmd), m3 (m3_cmd), m4 (m4_cmd)]
      weights: eJzt3KENwCAURVH2YBhsMV0IxU4dCskIVU1dQZA0IefoG/L1E4QAAAAAAAB86+nvCwAAAAAAYH/jPT7HdtWzDLtjspt9T6fT6XQ6nU6n0+l0Op1Op9PpdLqdOgAAAAAA4OFfGQAAAAAAWMfuDgAAAAAA67y7+w2DURhP
      mean_weights: eJztzjENADAIADCczb8aXj4WTLBjrYJGAAAAAAAAAAAAW6pHntcPAAAAAAAAAAD40QUb3Qci
  m1:
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m2 (m2_cmd), m3 (m3_cmd), actuator climb]
      weights: eJxjYEAGH+wZSALEq9/K4AVEjA4wPgDgGwSe
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYCAFfLAnSTndAPHuAgAX1QJf
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1]
      labels: [m2 (m2_cmd), m4 (m4_cmd), actuator climb]
      weights: eJzt0sEJgDAMQNHuoc7iXdCdenYGtxBncgx7FkoVxCq8T44PAiEh3Gts9jVOc/+2Gyrt5TiO4ziO47g/OtXp63/BcRzHcRzHcZzOdVtMsxTvxnEcx3Ecx3Hc86696HIdYAcl1A==
      mean_weights: eJxjYKAM/PsPAu/tKTRmFNAIjJT42crgBUSMDgNlPwCvRRCO
  m2:
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m3 (m3_cmd), actuator climb]
      weights: eJxjYACBD/YMZAHi9W1l8AIiRgcYHwDpkwSe
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYCAHfLAnSxvNAPHuAQAOXQJf
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m4 (m4_cmd), actuator climb]
      weights: eJzt0rENgCAURVH2QGZxAt2JmhnYgjCTY2htYqQwkeLc/PJULz+EsbZ4tLyXleM4juM4juO4eZ3+bfb/4DiO4ziO4zhO91LP19XX3TiO4ziO4ziO+94tg+6pE0h2Jdc=
      mean_weights: eJxjYICAf/9B4L09wygYVmCkxOtWBi8gYnQYKPsBP+sQjg==
  m3:
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m2 (m2_cmd), actuator climb]
      weights: eJxjYACBD/YMJAFS1TMwbGXwAiJGBxgfAPMLBJ4=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYKAEfLCnSDvVAPHuAAAE5QJf
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m4 (m4_cmd), actuator climb]
      weights: eJzt0rENgCAURVH2UGZxAt2JmhnYwjgTY2hDDQWJFOfml6d6+SGMdW71Tlc+OI7jOI7jOI5b1+nfVv8PjuM4juM4juPUik/6rnT34jiO4ziO4zhuvtsHXa8XhkYl1w==
      mean_weights: eJxjYICAf/9B4L09wygYVmCoxetWBi8gYnQYaHeQCgC9sxCO
  m4:
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m2 (m2_cmd), m3 (m3_cmd)]
      weights: eJxjYACBD/YMJAHK1QMA6hUDjg==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYKAG+GBPFWPoYD8A+14CXw==
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1]
      labels: [m2 (m2_cmd), actuator climb, actuator speed]
      weights: eJzt0bENQFAARVGFHRSYQ6lWMJLk12awhWglRlEZgw2Q/OJLzs0rT/ey7Ft9eS5hmFqO4ziO4ziO49J1SrN6Dffmx/84juM4juM4jovvqpfurxXd2OT7sXEcx3Ecx3Ecl66L3QXsERws
      mean_weights: eJxjYKAM/PsPAu/tKTRmFBAJtjJ4ARGjw0C7AxdY/pf9Y8xv1wMD7Q56AwDqmQ5f
  several:
    windows:
    - length: 3
      tracked: []
      targets: [0, 1, 2, 3, 4]
      labels: ['', '', '', '', '']
      weights: eJxjYCAFfLAnSTnVwaj9Q8V+AOUFBew=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-3117869c39255af2dc7133434086f88306cf90f31cc36bb72ad6adcfb19843dc
