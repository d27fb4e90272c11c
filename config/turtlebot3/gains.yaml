# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A TurtleBot3 Burger with its stock firmware. docs/robots.md names the recordings A and B.\nformat:
  1\nname: turtlebot3\nperiod: 0.05\nswitching: true\nwindow: 62  # the 3 s means, and two samples to
  fix the skew states\n\nparameters:\n  track: 0.16\n  top_speed: 0.211  # the firmware's 61 rpm on wheels
  of radius 0.033 m; B turns no faster\n  top_turn: top_speed / (track / 2)\n  obeyed: 0.96  # wheels
  run at 0.92 to 1.0 times their command; A has 0.92\n  gyro_scale: 0.945  # Burgers turn 0.89 to 1.0
  times as fast as their wheels say; A has 0.89\n  scale_spread: 0.055\n  # Seconds by which the gyro
  may lead or trail the encoders, as at the stop in A. That shifts the\n  # heading without adding up,
  so as a state it needs no wider mean bound.\n  skew: 0.03\nfree: {obeyed: [0.8, 1.1], gyro_scale: [0.8,
  1.1]}  # for smis calibrate\n\nstates:\n  - left  # rim speeds, smoothed as the servos report them\n
  \ - right\n  - skew_angle  # what the gyro has turned ahead of the encoders\n  - earlier_skew  # that
  angle a step ago\ninputs: [linear_cmd, angular_cmd]\noutputs: [left_encoder, right_encoder, gyro, roll_rate,
  pitch_rate, vertical_accel]\nunits: {left: m/s, right: m/s, skew_angle: rad, earlier_skew: rad,\n        linear_cmd:
  m/s, angular_cmd: rad/s, left_encoder: m/s, right_encoder: m/s,\n        gyro: rad/s, roll_rate: rad/s,
  pitch_rate: rad/s, vertical_accel: m/s²}\n\n# Up to 0.3 s until a command acts, and 0.15 s for the
  servo. Meanwhile a wheel may be anywhere\n# between its recent commands, so no motor model is needed.
  A longer ramp counts as process noise.\ndelays: {linear_cmd: [0, 0.45], angular_cmd: [0, 0.45]}\n\ndefine:
  \ # the firmware limits each command, and the supply voltage each wheel\n  forward: sat(linear_cmd,
  top_speed)\n  around: sat(angular_cmd, top_turn) * track / 2\nnext:\n  left: obeyed * sat(forward -
  around, top_speed)\n  right: obeyed * sat(forward + around, top_speed)\n  skew_angle: 0\n  earlier_skew:
  skew_angle\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro: gyro_scale * (right - left)
  / track + (skew_angle - earlier_skew) / period\n  roll_rate: 0  # a level floor\n  pitch_rate: 0\n
  \ vertical_accel: 9.81\n\nW: [[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 0], [0, 0, 0, 0]]  # a column for
  each process channel\nnoise:\n  process:\n    # The forward command is cut to whole cm/s, which `both_wheels`
  and each wheel's own mean cover\n    # between them. The scale parts cover the spread of `obeyed`,
  a low battery and a ramp of up to\n    # 0.7 s. They follow the wheel and not the command, so that
  a wheel which stands gets none.\n    left_wheel:\n      peak: 0.45\n      mean: {1.0: 0.1, 3.0: 0.004}\n
  \     scale:\n        left_encoder: 0.04\n        above(left_encoder, 0.15): 0.5\n        change(left_encoder,
  0.3): 0.7\n    right_wheel:\n      peak: 0.45\n      mean: {1.0: 0.1, 3.0: 0.004}\n      scale:\n        right_encoder:
  0.04\n        above(right_encoder, 0.15): 0.5\n        change(right_encoder, 0.3): 0.7\n    timing:
  {peak: 0, scale: {gyro: skew}}\n    both_wheels:\n      peak: 0.03\n      mean: {1.0: 0.01, 3.0: 0.0035}\n
  \     scale:\n        below(linear_cmd, 0.1): 0.12  # where `obeyed` takes up too little of the cut\n
  \       left_encoder + right_encoder: 0.04  # a heavy load slows both\n  measurement:\n    left_encoder:
  0.0004  # half a count\n    right_encoder: 0.0004\n    # Over 1 s, Burgers stay under about 0.08 (A:
  0.037), with single samples up to 0.37. Over 3 s,\n    # this and the rounding are half of the 0.11
  rad/s slip that must be seen (A: 0.022). The other\n    # windows lie on the line through these two:
  over t seconds, 0.105 + 0.015 t rad of heading.\n    # The peak is for a sudden turn, which one sensor
  may show a sample before the other.\n    gyro:\n      peak: 2.2\n      mean: {0.25: 0.44, 0.5: 0.225,
  1.0: 0.12, 1.5: 0.085, 2.25: 0.062, 3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread
  / track}\n    # A and B reach 0.20, 0.066 and 0.031: a margin of 2.5 or more.\n    roll_rate: {peak:
  0.8, mean: {0.25: 0.25, 1.0: 0.08}}\n    # They reach 0.16, 0.077 and 0.029. The margin is 5, since
  hard braking rocks the robot.\n    pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}\n    vertical_accel:\n
  \     peak: 12  # up to the sensor's 2 g\n      offset: 1.0  # at rest, A reads 10.3 and B 10.1\n      mean:
  {0.5: 0.6}  # they reach 0.13 standing, and 1.0 at full speed\n      scale: {left_encoder: 2, right_encoder:
  2}  # the wheels shake the robot\n\nmodes:\n  healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n
  \ # A wrong reading says nothing of its wheel's speed, so the command stands in. That speed is then\n
  \ # known as well as the gyro's peak allows, which need be large only in a brisk turn.\n  left_encoder:\n
  \   sensors: [left_encoder]\n    blames: [left_encoder]\n    noise:\n      process:\n        left_wheel:
  &commanded\n          mean: {1.0: 0.1, 3.0: 0.0215}\n          scale: {linear_cmd: 0.12, angular_cmd:
  0.2 * track / 2}\n      measurement:\n        gyro: &gentle\n          peak: 0.55\n          scale:\n
  \           right_encoder - left_encoder: scale_spread / track\n            above(gyro, 0.5): 1\n  right_encoder:\n
  \   sensors: [right_encoder]\n    blames: [right_encoder]\n    noise: {process: {right_wheel: *commanded},
  measurement: {gyro: *gentle}}\n  left_motor: {disturbs: [left]}\n  right_motor: {disturbs: [right]}\n
  \ both_motors: {disturbs: [left, right]}\n  wheel_slip:  # each wheel may lose all of its speed\n    noise:\n
  \     measurement:\n        gyro: {scale: {left_encoder: 1 / track, right_encoder: 1 / track}}\n  picked_up:\n
  \   sensors: [gyro, roll_rate, pitch_rate]\n    noise:\n      measurement: {vertical_accel: 30}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999997277782, 1.6278083186000694e-10, -2.7477684099320157e-11, 0.0, 0.0, 0.0]
      - [1.6278110184164763e-10, 0.9999999997277779, 2.7477729847163696e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [-3.780709000993296e-12, 3.780709000993296e-12, -6.40120042566903e-13, 0.0, 0.0, 0.0]
      P:
      - [3121601.11744505, 0.004608519174093197, 0.0, -294.617542103045]
      - [0.004608519174093197, 3121601.117444838, 0.0, 294.6187629719542]
      - [0.0, 0.0, 4.127631795782529e+21, 0.0]
      - [-294.617542103045, 294.6187629719542, 0.0, 17556777331928.666]
      decay: 0.0010000000000000009
      weights: [6.3048949037631515e-06, 6.304894823707185e-06, 6.243125687431258e-06, 6.248923233990611e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.49945618007434006, 0.4994561800743074, 6.349881516751374e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 6.243125687431258e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3]
      labels: [gyro, left_motor, right_motor, both_motors (opposed), '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGi78eQO19sJ9a5oHT7//7VDJvsIEPQ8xfxLr3w34AKLglLA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9bYDAAeqoo5W8gANx+ocuIDXeh7r6UTA8wGBLV6PpljIAAPXJddQ=
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (alike), both_motors (alike), both_motors (opposed)]
      weights: eJzt2s8JwjAUgPH24AjOky08eJYedAqnqFEcQHCBglAvLuLBJQT/Nh4liSb6Hv1+l4LvE9KiEWqLAkCoSXV3Ohp3bBf2oTH0afr6z+tBv1yuT+23nfb5+cP3u9dN6HVEnG6/2hh3bKthuZuO5m/3r7711vVWyHro6TVrx+VssD1493FfJ32+F76+vs7d6yb0c4g0XvsaPT29vh4ApFlG7mN961fC1kNPDyCt7nvXBN/PoNfVIy13/SN/1+i19ACANGKfa8vd+57j+/V6tPcAABnWkfdR6enp5fTa+c6XOfOcc6RRR15nenp6Ob12vvNlzjznHGl1/8Na447e5xfo6enl9Nr5zpc585zzG6NSRE4=
      mean_weights: eJzt2EkNgEAQBEAgQRc+sIA1POwLHzgAAVwBFLDcSdVjf5PMq9OzScIZ07zqirf3ALhbKNMqrxt5B/BRg14K8AO9nAZ+pg9vb7CTn8Dz3NkA18i293ifSyPnAJ7ucaPeCJzSRuZHG/1vtwAfGTAj
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, gyro, left_motor, left_motor, right_motor, right_motor, picked_up (roll_rate),
        picked_up (roll_rate), picked_up (pitch_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel, both_motors (opposed), both_motors (opposed)]
      weights: eJzt3T9u01AAx/H2BBCGqpX4s3ACOIC5QlHDxooYuvQIXACJpagVC8fI5HaoqkoIiYENCRaYCweg4PhJSCDLfthunvM+nwGr/X0ThaHFiROxsQFAjh4uXRThWN6aVd4Wer1er19tD6yPJ/PK17JvZ7fbr38P3y+6/hwDf3x4VzkpwrG8s3+6tX962Hj+q9dfZ/8+9OFYbkf2OyPfv16v1+fax/4+Jy/3zw9unx98an1e1tbZ097vtuz3et7ebrcPv4ef66Lr7+m+6utsi3C9bRGut71qPF94EPpwLGd6vV6v1+v1en1G/d/q694fW8/b27o9u91ut9vtnffw/aLt9gCxnj/77duPIhzLN0eVi8bnB09DH47ly5Y+9v7H7gEAcre5/PPmSd/u+1XlRuPedvumPXz/UdfHCbAqsdfX9Hq9Xq/X6/X6nPu+92e32+12u334HQCAMVw6/wIABub8Yt1tR76Op9fr9Xq9Xq/X59z3vT+73W632+3D7wAA/+eyXPUjAACI4/wFAABgGnwOBwAAAMZ0XP8/sZ2vn069BwAAAAAgR96HBgAAAJCqo8j3AU69BwCYqvrzG4vIz3vop9IDkKb6dYdF5/e9jN0fJ/Z4pt4DAAAA6Xkd+fx+7D729YbUHn9qfWpSu16kH7YHAAAAWHeP55Wzzq/Pjd3vJvZ4pm5e/307vx6WWw8A0NXWrPKiCMfW8w29Xq/X6/V6vT7nvu/92e12u91uH34HAP7186ryudhcfvXFv58AQPacH5GzX5IM8VI=
      mean_weights: eJzt3bErhGEcB3BEUq6UZLIZpDhdyeKYjbL4BywSs+1kkGSxYBUD480ng1AyGHSSxXRdFlcmErr3zkIi7t7j7fMZfsP7Pk/P09O7vN9+b29dHQBR0BDUwmiNtwEAAAAANdUYVDkZAAAAAH+JvAoAAPi/6oPqvQYAAAAAAAAAIFz6NfjPPL8AAAAAYeubWT/umG7bf399ayHeOxm7ynw1fyCfX0ql25Mf5o/kbyfmr7+cXynl9YbDWg8AAAAg6pqDqp+nWpwvAAAAQGXMNeU2znuyw/1BH9O9/iEAAAAAAACogueXoruDWu8DAAAAAAAAAAAAiD59iwAAAABASUFO+EPlnNX/sQAAAAD4lqeQ8iT9gQAAAACEYWev6PHbedduabzcCgAAAAAirCmoN767rJLy+cpZAQAAAIi0zcH47GIslxk/ac12rTXsv10/vGxJTJ3GkpVeb+ysezO1fJH57H5i5Wh7aDWf6Xwo7if96bjfegWkjXLS
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        both_motors (opposed), '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGq79gYLC5h1pg1F8DCx5A3flgP7XMA5eX/+9TyTxSwVAJd1LBcPUXtcGHAUp35AJi3fthPwDWJSsX
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9bYDAAeqoo5W8gANx+ocuIDXeh7r6UTA8wGBLV6PpljIAAPXJddQ=
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, both_motors (alike), both_motors (opposed)]
      weights: eJztmcENwiAUhu3BEZyHLTw4QE10CkfwVmwcwMQFTEzw4gjuYyqv8aS0CvEh33d5Cf93ANICLZMJxKSxHQcj1dWz6ryabwy+x4pvlfQHHz9n3KJaT49X962nPb8o71+pubSboc8hADzx56CTk2qWj/1p+/I9wn/vN+JLNfWP+wNl4c8pt+D5MuSVmku7GzqP8Bn9dxE+Pn5+fu6ExktOnjKHtGhbL/Hx8VkPASBfdiPXsdL8Vll/8PEBIC79PSf+f/oQF+vnf/A+hZ+XDwAA0NEq25/w4/oAALmzH/n/FB8fX4+fO6HxkpOnzCEu/j7WGqnB+wZ8fHw9fu6ExktOnjK/AyqgDoo=
      mean_weights: eJzt2LENgzAQBVCClLmyR1ZgNXaAJnt4g6QHQZQwARaysXmvcGfdFdbXnZuGnIbnrbv3r0fuPoD6jVveDLn7AACOM60/7937ROw9OMLs/QEU4COngWIs23x5kn9P+Qmcz2oPBy6m/Z/p5rLU9YDahMj8CNF78Bdh3jKw
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, right_encoder, left_motor, right_motor, right_motor, picked_up (roll_rate),
        picked_up (roll_rate), picked_up (pitch_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (alike), both_motors (opposed), both_motors (opposed)]
      weights: eJzt3T9r1HAAx+HTxUnaUygKVqHq7L8XEDcHV+2ik4MgdOmkuDk4CYJLpVcQOrj5BgqVtNMhiCCok6AgOglqcRJrNelvEo4kTXJNmucZGrjvpyFLS9qctdcD8nr9MrEWhWM8Pbc+Nbe+EOn1TehfhT4c4yMF+6M1n1+v1+u72hf9fk63nBrOHxvOv4/LdvZm78cz9hMlP99ut1e/h6/rKO/36bIupFaicIwP9ROPRt4vnA99OMZ9vV6v1+v1er2+Q/3/Zq8m3mbet2d1V+x2u91ut+few+tR1ucDwDjduvnPl40oHOMni4kXI3++LNpfC304xg8qPn/RHgCgrP3px8m1sl3W/nUrMVH488PrF/NeJwBA00yk739YjsMxOjecffpp+vbI5ypd7U837Hq6dv0nC/YH9fo90AN7x+adZw+vf17NfJ6W1dnt9vHv4fU479dxWeltQoH3p+v1er1er9fr9V3uy57Pbrfb7XZ79fu4FL0OvV6v1+v1er2+y33Z89ntdrvdbq9+hy5bnVk++3Pj8PO6zn935sz9yXf1nf/Sjze/Lv8+UNv5AUa58Sf5eyjf4t2+DoC2KXv/Wfb+0v0jXeb+BQAAoE2+e74NAAD0BgX/H8K29wAAAAAAAFTJ+9AAgPZY3H6fSe5/B71UsG/a+QEAAABgJx6nv4dayf17KH27egCaafs50Eru9+HU3Q8adj1t7wEAAIBeb6Hgz9NN65cadj1N69ldg4LPi/Tt6gEAYOf8PRAAAJrE/SkA1ZrqJ+5F4Zj5/E2v1+v1er1er+9yX/Z8drvdbrfbq98B6KZ96ceP8eZW4oPn6AAANXP/Be31FxpyLx8=
      mean_weights: eJzt278rhHEYAHBezmY1yYJMBkkZ7mJQstiUlNhlsYvNwKKu3H9AUcrCcOcy+AsQWVjkx+DHYCLk3ECOwuveu+vzGZ7l7fu+T9/vd3mfnqeqCgDCV5uLtz0RpwEAAAAA76hXAQAAfCXIRf9NAAAAAADwne2R6onY2m426jwAAKASzAy1pxobdtJR51EuEs8rk2fTV/Go8wAAAACKxZwP5cz9BQAAAChM3eS/VOei/QUAAAAomv2grf9kOPPTZXfnF3OzG3vx0aOOqWTvYGJ+bCGRHOjK1Cx3L9ePX/56fi54W/9pXvG6rvlwtbXvyzzzzxO//S4AAAAAAADl4en51Y1+YwAAAAAAAAAAAIhAvo8vG3UeAAAAAAB89Kh++yfm2AEAAAAo5KHE6kb6OAEAAAAAAAAAAAhTLBdPS6ZPrtLk91ffHwAAAEBesHicXO/cTEedB+FKL221xDP3oZ1rU+r1fQclf09eABvwbc8=
  gyro:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.0000000000000004, -1.5308571730237836e-15, 0.0, 2.3797423812837133e-28, 0.0, 0.0]
      - [6.178291541125079e-16, 1.0000000000000009, 0.0, 6.4412305693962835e-28, 0.0, 0.0]
      - [5.960483018740571e-23, 1.0454240974202236e-22, 0.0, 1.8706875891173165e-26, 0.0, 0.0]
      - [-6.099891410352244e-22, 1.8271847247716726e-21, 0.0, 1.8866418932689668e-23, 0.0, 0.0]
      P:
      - [3101578.8284263136, 9.828404140593023e-09, 6.172449690825551e-09, 3.4557145119821596e-10]
      - [9.828404140593023e-09, 3101578.8284300095, 2.059436244140553e-10, 1.5789513446665512e-10]
      - [6.172449690825551e-09, 2.059436244140553e-10, 71771917118581.48, 0.002981706912125795]
      - [3.4557145119821596e-10, 1.5789513446665512e-10, 0.002981706912125795, 26952400510.12546]
      decay: 0.007494774345271127
      weights: [9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 0.49625261269176113, 0.49625261269297477, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 9.92505225654729e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3]
      labels: [left_encoder, right_encoder, both_motors (opposed), '', '']
      weights: eJxjYKAH+GA/uM0jFwwXfz2wZ4TQ+6llHgNVzRts4MMQ8xex7v2wHwCRMw9H
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYCYYnLQfKepHwfAAs0iM96GufhSMAlLAfxCYL+4ApQ9ARD+M8PRmcoCAvANx6hgYAHt2Ph8=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (opposed)]
      weights: eJztl0EOgjAQRbkZh9QQC/EAHMGVVzOmsPUz0bFT5r0Ni/9K2h/ahmEAD67lzTp6+ZPRvwSbj3c/0XxrP9H8aH16+72j9rvK1fehxqu+1fvV+Na5mr933nr92fZTK+7GnvHx8Y/7i7PfO6pPcvJPudov2fbTzmxcNz4+fhwfACAaxXiO4ePjx/EBAKzUc+bxxD+nn42tH+M9i9+LDwDnIdr5gv9bHwAA4J/Ue6qMt/qU/8ve/oKPj3/Yz0YR/Xybq/7Jc+fevAC68B9l
      mean_weights: eJxLUHi4+s6JZhsGKAhJ6vo19daRPTB+Apr8QAO/gDP6HPMODxr3oANfsPseE+0+qPo9hFWOglEw9MGv/yDw3p5Ufb/J1DcKRsEoGAVMYPID3coPets3CkYyGE1no2AUjIJRMFjB39H+yygYBaNgWIMP+wfI3tFydRSMglFAMvg/2i4bBaNgFIwCssA/cPl5H0f5uQLnPPgfiD6qtxcBKKVLFA==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, both_motors (opposed)]
      weights: eJztlrENg0AMAGkBKYJskEloGScrMEI2SYuElLnSRSJKQYEcZPw2/LmhuMNvjP+hKGyjnePR4ePj4+Pj48f1383S75/X29jfJ6968PFz9rX54HA4HA6H789TxWVjHbn5VbB68PHx8fHx8fHxfX1tvuhc+v/1rg8Oh8Ph8JRRzusOXf29vvB1fm3s/+opg/lR+hltHs7iR5uff/Nb7y/mEx8fX/Jz+V4f3d96nmvXPzqX+iVxaX734lbP593/VNy6/2v3a+eH9wc/A496PnpzaX9/ALgZbo4=
      mean_weights: eJzt2DEOQEAQBVBOpnI2B3ALZ5BQu4ROS6JQiBDrBhLZrLxXTP3zM81MlgEAAABpWorYCeCNPEz7CwAAAClqpqoc+rqNneOvjvM2+5t8ZNcvAAAAJGsNd/3orv/I9vTbxc7xdxfZESR7
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        both_motors (opposed), '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf8HAYHMPLjBU3EkqGH7+YgSTD+yh9H7qmPoAGk7UMo9UMPziCQKGq7+oDT4MULojFxDr3g/7AUnZFTM=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYCYYnLQfKepHwfAAs0iM96GufhSMAlLAfxCYL+4ApQ9ARD+M8PRmcoCAvANx6hgYAHt2Ph8=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (opposed)]
      weights: eJztmcENgkAQRSlEjZ1QE80YV2MBlmBC4pG2jNmz/h2SkZn1vQuH/0KGYReYMAzwjWt5cx+z+udg9eDn8q3r5+LsW+vvDXX93rlaD1vX13uu+q/2k8r/fX+t5WbsGz4+fhy/d1Q/yMk9c/gtxXg/8PHx/XzmKoD4RHtu4OPj894EAIB1HJZpt0zzM6t/DFaPt29lX8/f/J2Av60PAHGpc9fDOKfhZ/EBAACgnfoft4z1UOQ8i4+Pb/dPTn52VD/JyVvyT/tF5S8sKwZy
      mean_weights: eJzt2UEKwjAQBdCo18hdPJM9kQcpdJlj6A1s9xULKe5HaYPge4shq5lN+CRMSgAxh1rHc6t5x8bzgP91qvXzvJFT/IJX9XAPARp5yl2AkC6XSy7TsFEfuQuE+ScD7GPdE96D+Xrt36e55vLt63fhAj1gLH4=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, both_motors (opposed)]
      weights: eJzt1TEKwkAQheF0IkjYaO8NvMFCTiB4HrGxEOzE9DbW2moTsBOsvY+Ixspms8a4M+4/TYr3kR2SGTZJ/Mpkj1rnsfhMWD94PJ59x+M1evYL/0svbd58y/X+0Lnr+4bujzzunPkkZ37+N2/7/0ipvmefeDwej8fj8Vr9Ylwst8OjPZjKjy776XmysqH6wcvwA0/f9HxycnJyct15udn1ZsW1dOT23UnpX2v+7fu6bnWf587ztHqetPlUWD94PJ59x+M1evYLH7PvvPzN1PNNz287d+1z6P7I486ZT3Lmh/zT3HVf3wGM8YUD
      mean_weights: eJzt2jEKggAUBmDpAA7eoAPkCQQhaG31Rt6jvVxFEDxEjZHdQE+QkW2NkYjxfdvbfh5veY8XBAAAAMBSPIaXLp07B3yvN78AAAAAH87VZR/fD/VqrNxPpqK/AAAAsDzVervJo1PSjX9Trb3+x8JjVha7W31997eZO8+/ewI7giVu
  left_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.0, 0.9999999989585319, -0.1693121690758575, 3.910722396060957e-24, 0.0, 0.0]
      - [0.0, 1.0000000096975359, -1.6711599122160134e-09, -2.868018101959139e-22, 0.0, 0.0]
      - [0.0, -1.012242062664892e-18, -7.240104411939396e-24, 6.668800020957097e-26, 0.0, 0.0]
      - [0.0, -1.7585484395816707e-11, -2.057679010165109e-12, -1.8782210307207985e-22, 0.0, 0.0]
      P:
      - [111.56964078583626, -68.9594872631897, 1.8863472329232347e-10, 4.5067181953443995]
      - [-68.9594872631897, 16312.56409534844, -4.61589529291082e-08, -787.9380948106852]
      - [1.8863472329232347e-10, -4.61589529291082e-08, 469453370276.7858, -8.892064842602582e-07]
      - [4.5067181953443995, -787.9380948106852, -8.892064842602582e-07, 2637850.170800823]
      decay: 0.026726847735441872
      weights: [1.3687480462874555e-09, 9.732731522645582e-10, 9.732731522645582e-10, 1.4581035320959269e-08,
        9.732731522645582e-10, 9.732731522645582e-10, 9.732731522645582e-10, 9.732731522645582e-10, 9.732731522645582e-10,
        9.732731522645582e-10, 9.732731522645582e-10, 0.004192932043598694, 0.9690802629289103, 5.210372281912238e-09,
        3.400196281157483e-09, 3.400196281157483e-09]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJxjYMAHPtjjlaa5PsLmAACgcwS9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 0, 2, 3, 4]
      labels: [gyro, right_encoder, '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnS99/4AHZz4PIO6OroA4j3x8CYR7r9B6MYs1nXHN1PrI7CjQePsolzOxCQP0BI3dACH4gOn8EBiHUvuf6idbol33wAK7k6vQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [left_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBicYNZMEDhpny7KuCcrbOF+aqufBlWfQqT6GVD1aUSqXwBVn0OkelqBg1GM2axrntrD+DOh7sKlbhYB+Wk45PdC5WfgkN8HlV+AJn8MIr7/GJo7RxrAFS/DVf0oGB4AV3kxXNWPglFAOvgATV8f9kPq0aMjNr0Vbjx4lE2c+wABeQdC6mAAAOy9lXY=
      mean_weights: eJxjYMAODkQxZrOuObq/J5m9qeD0VBscygYc/PsPAu/tB9oduMBAuw8AJoQVjg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2M0Jg0AQQGE9pATrsYsc0kFMFVYhRiwgYAOC4CHYl6CbHAR/BhVm1vcdnXdadlcxCHCGfPCJ6enpj++zk3vr1taTOfOl+dp5kZ5X7FO69X5GYZPc05aeXlNf0Hvh+whft6r73+u/fTDXMdc9L4zN3fN2ug998xZ+P9HT0+vpAUCbXHiP0dPT6+kBQGq8Z+rN/yHpbfVX49ZH+J6lt9ID8Ie2+4X+2B4AYEsPg4kx6A==
      mean_weights: eJxjYBgF1AT/XbtElixcsmeg3TEKRgE54ErR5opTf6/Z0Mr8v/9B4L09jD+/nCvdm/UqQfvQ9Y2CgQGHoxizWdcc3T/Q7hgFo4AUwAQmP9Ct/GCks32jYCSD0XQ2CkbBKBgFgxWM9l9GwSgYBcMbfBigcYHR9u8oGAWjgHTwf7RdhhcAAIqcM4A=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, both_motors (alike)]
      weights: eJzt1TEKwjAYgNFMbhYEHb2HW27Ryd0z9BIFD+GWO2TsQcR7FKEuQigltEvfvyXfI8mWELaZy+k7z3gb2tf7+sg8z/M8z/M8z8/PoUv9/ZPib32ezik5Xdd1Xdfr+7Sf///htacpvJPneZ7neZ7n9+CPC33t/bqu67quL++l/3oEm90Mfg==
      mean_weights: eJzt2LEJgDAUBNCIZi73cAVXcwerzKO1ForBylKIQXivuPo4fvVDAIDvpKEZ45Tm2j0AAP6uzbn2lWvAK11O9wsAAADwtB+Xxd+kkO3e9wQ9jRRt
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnS99/4AHZz4PIO6OroA4j3x8CYRykYbO7BBYaKO0kFw9VfMPDB/mAUYzbrmqP7idVRuPHgUTZxbgcC8gcIqaMNGO7xRS3wgej4HhyAWPeS6y9apxvyzQcAgrQ/eQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [left_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBicYNpMEDhpnyLKuCcrbOF+QupnQdWn00j9XKj6LCLVz4SqTyNSPa3A3ijGbNY1T+1hfFi44lI3C4f8Qaj8TALyc3HIH4HKz0CT3w8R378fzZ0jDeAK1+GqfhQMD4CrvBiu6kfBKCAdfICmrw/7IfXk0RGb3go3HjzKJs59gIC8AyF1MAAAR3WVYw==
      mean_weights: eJxjYMAO9kcxZrOuObofh/SgAf/+g8B7+4F2By4w0O4DAAoyEgk=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (opposed)]
      weights: eJztmr9OwkAcx2HQwZ1NDG/St3BgFdFIHBpeRQLF4CIL0dXBBNPgwu5DuOLowv+7Gi2pvaM5+JV8PsM17ffT692lbe7SFgpgwmV9yedH2AlWDLx9+zXtt4W0x3X7b7X/KKQ90sbTtX+h/TtH9Te1/+So/rwym6+YhNF+1O8kz1U+dVx/1usfr8uv3PYva/6d8fyTdbk5fvo8L34fwl96lu8hfHx8c//BsX/opI03Ofl/edrztOvnrWt5PXx8fDk+AIA0Asv3GD4+vhwfAADgN2dj/3TsD42/X0nzK8La49q3pazqN54n4O/XBwC5qHXXq+U6DT8vPgAAAGxPrVQc3pz7xutafPxD8q+F+VeWvnTeqsXG0fPLz7y+pSb6nvrfLgjjHnk+8taW+X1C/h7L+yl5LyHvxvKROh5tvQXZMsRD
      mean_weights: eJxjYBgFAwH+/geB9/YD7Y5RMApIAf9AyXa++AF62feHzvaNglEwCkYOYAaTG/ag8j+QXC+Tq28UjALCYDRdjYJRMApGwWAFo/35UTAKRsEoIA4UyRwvlDn+cT+VzBktd0fBKBgFRIP/o+21UTAEwMEoxmzWNVspridHwSigJjg7eXeoq/e+PbjkGcHkA3uTHSYHzs87jqGOz8/O4V7pJZsXj90PvPE5ugdNH9npHQBglUgD
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJxjYKAP4BEEgYn2xKr/IUCaelLNH1U/qn5U/dBVL00j9VL+va9/163f4w1V/0z+guHSkNY9hPQNtvAhVb0cVH3g0gw2kZ60AfNv4z02jy7HDXt8oeqLDJ36TrO04XTPWbFTks4Ptu/JgaoPmFNR06o9YdjH10hT/w3aHoicte913vkcG0LqR9sPo+oHs3peEtVTav+o/Kj8SJC/r+5Sd27lKYz6AU1+D7o6erlv6TkmDkn9NRju40WV34Oujljzz+29VPiv9TRO/3+YuLVr3tmdNujqYPLJh6fdTjO7sgdK0z18Brt8uUJ48FLGTRjtSzR5G3R1g8X9o/LkyVO7viYViEDttzgetvSxbPr+UfWj6kfVj6ofVT+qflT9qPpR9aPqR5J6Mah6ayLVwwBb5Zq+mKdr4O14mL241I3Kj8qPyo/Kj8qPyo/KUy7PCRHfD6XtAZOFZ6g=
      mean_weights: eJzjneUspLdxog3DIAPxJ69Vu7BtJNtdDuVXdzwP7CVaP6nqRwFpABKfB/cQqc4miqH9Z1v1LLj65Ze8LZfn7t4Diae5BM0ZBaNgFDAw+PP2XAl+fngPGn+0nBsFo2AUjIJRMApGwSgYBaOACPDjPwi8tx9odwxX8HM0fEfBKBgFo2AUDAA4FsWYzbrm6P6BdscoGAWjYBSMglEwCkbBUAfMYPLDaL9+FAxJAEu/AERBQUM=
  right_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.0000000004435974, 0.0, 7.969893915634194e-11, -1.709461450329431e-23, 0.0, 0.0]
      - [0.9999999986896724, 0.0, 0.16931216909039892, -2.86900541494397e-24, 0.0, 0.0]
      - [-1.113393745358776e-19, 0.0, -9.143660403370863e-22, 1.2677778714968733e-26, 0.0, 0.0]
      - [3.4474361165503948e-12, 0.0, 5.579825160097278e-13, -2.059046310941693e-24, 0.0, 0.0]
      P:
      - [15919.650203029973, -67.16457919789518, 1.6579778536583478e-07, -149.6306696817191]
      - [-67.16457919789518, 114.13099545807027, -7.100516083135499e-10, -0.3178834835218306]
      - [1.6579778536583478e-07, -7.100516083135499e-10, 821676892167.2008, 8.295208343307674e-07]
      - [-149.6306696817191, -0.3178834835218306, 8.295208343307674e-07, 3723846.3615672262]
      decay: 0.004252682439428224
      weights: [3.918736556283571e-09, 4.9549223355025485e-09, 9.957473175605718e-10, 1.5942642900631317e-08,
        9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 0.004293569041831159, 9.957473175605718e-10, 0.9914537468842667, 8.118355088536638e-09,
        6.567148862911844e-09, 6.567148862911744e-09]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJxjYMAHPtjjlaaZPuL1AwCp6wS9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 1, 2, 3, 4]
      labels: [gyro, left_encoder, '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JOk/7/xAVzmQuUdcKmjDSDe/QNjHvHgLzjc3sPt3x/FmM265ijR7snbePAomzj3AQLyDoTUDS3wYf9Au4A0QKx7KfUXrdMx6eYDAMeyP6k=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaIA0Enn2yh/FnzQSBk/a41KeiqZ9JZfWkuodU9bQBAgfQRTLQ3IWuDj1c/oMBP9Hy6QTMRw0XAQdc7hwugFC6Gm7qR8HwAKSWV0Nd/SgYBaSDD/uhtP3BKMZs1jVH9w+sewYOFG48eJRNnNuBgPwBQupgAABKDI+I
      mean_weights: eJxjYMAPGMHkB3sCygYM/PsPAu9H3YcDAACCIg9/
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2LEJg1AQgGEtMoLzuEWKbKBO4RgGTB/IAoJgIe4lotU1ehDxzvu/MvcXLyc8Q5IklrZZfHN6enp//d3t7YM58zPnOJfcf5GlffmsDz8vb/1H9KWz80froz0v7ff1bnyl1eM3DfJzuTfZWZtPxs939dzqfrZz5fJ80byVv8Po6ent9ABgTaO8x+jp6e30AKC13jPd4f9T6H310Wz7Ub5n6b30AO7D2v1C/98eAODLDFbeMrQ=
      mean_weights: eJzt1sENQEAQBVBL1KUPLWhNDy7UQwOyQgGb2MMS3jvsbfIPO/mZqgJIa65360rl1YXzSJv7MLTj4j/4hdy+C5lzkM++AbzVHk+rngY+apseytWrwG3RXZZ0ABW4GmA=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJztljEKwkAQRQOKpaDR0msoguAtrOw9g5cQPIRd7pDSg4j3EME0A9nJspnNH/OnSfF/Zt+f3SUpCttaLr51P3b1z537mXdYHuYNVyw//eE6gPHQTz/99NP/H/7UftSpU2/Xtf+3ofmoU6eOq1tXKdbfPk+P1+bSyrMW/n3P/lgea791XrR5ovGP7fx450HLuxL+nbPzg3Z/x5bX+zy950Xj5/5ynqGaXKvb+V3VGof0ye/UTOjyfU2X/VP1vvms86HzWc8/df3Y/tZ8sv808/y9319tfY0/VUfnT91f9Pnl5st9/pvv9q9v86w/o+gNrA==
      mean_weights: eJzt2LEJgEAMBVCPwyGcxhlsXcFVnMPqRrC9XSwdQThwAUGi8F7x608IBNJ1QJS8TWU41j26BwAA8D+p5TkG14BH7C8AEeqclr5U9wcAgE/LLf1N3nLP9wIb5wv0
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JOk/7/xAVzmQuUdcKmjDSDe/QNjHrXAYHUXOhgq7iQVjPprsANIufMe7p8DUYzZrGuOEu2//I0Hj7KJcx8gIO9ASN3QAh/2D7QLSAPEupdSf9E6X5BuPgAPykRr
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [right_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaYPJMEDhpD+MnizLuyQpbaI9L/Vw09ZlUVk+qe+ajqc8moJ7aYHcUYzbrmqf70cWnoLkLXR16uBwmUZ6Q+bBwOQYRh9EY7hwuYCZaeAx39aNgeIBZJMb7UFc/CkYB6eADtN76YH8QXI8dHbb1GCFQuPHgUTZxbgcC8gcIqYMBAPXNlWs=
      mean_weights: eJxjYEAFk2R2asya0b8Hxt8TxZjNuuaoPcMgBf/+g8D7UffhAABQ2BWS
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (opposed)]
      weights: eJztmsFqAjEQhvXQR/Bmi2+ybyFYKPRaPS0+gRcFQehFcQst7bHQQ0EEBWEPsvhaIokiAZmM2cHJ+n8XIf9nTGbDkkhqtbiZZwd+k1j9PtP/Fh7PTLj/T2X1l66n9Hi4Prf+0v69Qa0H6Zx631Drieqfen9Q36fWT+j8Q+cX2j+VU/MPzUG5uPV+a9Q33fbA+/lU3f9y/G5k4783n/u8pH3p+VaN7XO99/BX5G67WxfXiy0vlI/v1jlVn9D80u/b9uTSOiyLD+Y+Bz58+Hp8AADQRsZ8j8GHD1+PDwAAAJzztEubu3Tj/X+UNr+lbDzSPpdH07/3PgH+bX0AgF7MuWvNPKfBj8UHAAAAwPWY+2Wp97kWPvwq+a/CfofpvzB97Zh7dMvTvv7HbPQTc98uy10Pue58WlL+7uQrm08886GT/9t8ZPOxzRem/fiZ7AEW4ljh
      mean_weights: eJxjYBgFo2AUjHQgc2Hmhm9bDu9BF2cGkx/s6eUOets3CvCDI1GM2axrjo7GxygYEYDc8oeRTH2jYBQQBqPpahSMglEwCgYr+PsfBN6PltOjYBSMglFAABTJHC+UOf5xP5XMGS13R8EoGAVEg/+j7TWqgjNr98scFynHmD8YBcQB5XKm97fvLIKH38G3DxQ+Wu23uQ0ef99KcT05CkYBJeCljMDpdXznbNDF9/+4+Mng+hG4+NZtvNqvI/bavACXr/cxylcWMHkBns5ZjddOXc9xCs5/DtFHcnq/NuXRK82JB2wAKHxcaQ==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, both_motors (opposed)]
      weights: eJztlsENwjAMADsAILEGQvBggGwAfBis4/BiCvZBkeBjCUWW7caB86+6i2snjtppio3Dqca9fJ432xpz8fL3wl93zh9dDz77n9nPdh+j8x/Z/5+ez2z9ZqsHf6x5iJ6fnfBXg+2ntv7o/ZRxvdV4Plp1SE++V3K5/uK8Xstb+a399eZL92/l2fq3zmdvbr0f3vOzdP3e9VnPf7T56c215yu/q+fG+hbX1q99/7f+3nmL5FGh/T/Ax8fHx8fHx8fH/2ffmg8Oh8PhcLg/fwGSM7RD
      mean_weights: eJzt2bEJgDAUBNCAQziOjucWLmLjBC5gaW+tUZSAtaUh8t4Ex+eKgx8CAHxnu5K1yZ0DAADe7Gm29nWbO8dfuS8AAACU6/Dvo0Dj1J3VvAzx6e8NFKgm2A==
  left_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.1530194888643444e-06, 1.6229081039909423e-10, 1.9522023091876717e-07, 0.0, 0.0, 0.0]
      - [1.6229046451260098e-10, 0.99999999972778, 2.7477750605299144e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [-3.780714844351337e-12, 3.7807148439344925e-12, -6.401210318476367e-13, 0.0, 0.0, 0.0]
      P:
      - [3121601.3191021043, 0.004594650421869301, 0.0, -294.6219339371853]
      - [0.004594650421869301, 3121601.3154658168, 0.0, 294.62036907458673]
      - [0.0, 0.0, 4.1276320616858287e+21, 0.0]
      - [-294.6219339371853, 294.62036907458673, 0.0, 17556778127702.818]
      decay: 0.0010000000000000009
      weights: [6.243125687431435e-06, 6.30489298232049e-06, 6.243125687431258e-06, 6.24724350490409e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.49945621184142963, 0.4994562117576581, 6.349881863354343e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 6.243125687431258e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 2, 3, 4]
      labels: [gyro, right_motor, '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA6agNGMEm8P4gD1DZvsIAP+wfaBaQBYt1LL3/RL50BAPT4K6M=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnNwPpe3TRRn3ZIUt3D9c1VMbHIhizGZd89SeUnW0koeK7yfWnUMVwOJ/pKgfBcMDzCIx3oe6+uEOAK0ph5g=
      mean_weights: eJxjYMAPDkQxZrOuObqfgLIBA//+g8B7+4F2By4Acx8AeOsSCg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [right_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2b0JwkAYgOGkcITMky0sHMAiTuEWRnCAgAsIwlXuJeLVeucP3CXP0wTyvU2O8KVI0/DKYXyYQrz22669Dut90Ov15fe1C5t2tzrf+m87c/NP5vF+SH0PSXOK+0uv19fXz8275zc3/+d8aY6Z56HX68vpAUozZu4xvV5fTg+Q67lnLsn/QfV19UsTzyfzO6uvpQfmo7T9ov9tD0Bd7rFQO0o=
      mean_weights: eJzt2LEJgDAQBdAEcS73cAVXc4dUzmMWkIg2dkLSROS94rqDK47jcyHQQ5rjMq5b6j0HAPAY7pqn2r7Y2Aft7BvAVx3lsrvTwE/lTv9M+ReoV+SyVyd1xxh4
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_motor]
      weights: eJzt1rENgCAARUF6K9awdQAmsHQwx7FiCvcxJPRgwMr7DYnvQishfLt1K7tSPfMSy87E8zzP8zzP83x7+1F251Gn67qu63p/r99T73941uLLdwLP8zzP8zzP/9mP3qfruq7r+rz+AHSD0RM=
      mean_weights: eJzt2akRACAQBEGI7PKPhhN4KMiBR3SL0eu3FAC4p4+lxesdAAAAAAAAAH9Kf+ohdTdjAkOOCX0=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA6agNGMEm8P4gD1DaPUjDY3IMLDBV3kgpG/TW0wHD1F7XBh/0D7QLSALHupZe/6FfvAACV9TGO
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB+u6qkNDkQxZrOuebqfUnW0koeK2xPrzqEKYOlgpKgfBcMDzCIx3oe6+uEOANz8h5g=
      mean_weights: eJxjYMAPDkQxZrOuOWpPQNmAgX//QeD9oHcfANhcEYo=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel, both_motors (opposed)]
      weights: eJzt2k8KgkAUgHFddIR2Fd1kbtGiA0R/Vh6hW2ThAYIuEAgTRHitCJ/LGqep5g19v82A79OVmYpZhld25cPRyGoXw7xez7aGnl5DX0ovq11+uK+kl9WuEutTZ+f5ZnC62dCOue75JXB+/dJcthvX/gjTXZfp6enj9wfPHsDvabtu0NPT878JAHjPtClGTVH3ft80oY/a+xq3x+99n0AftwegV/vcdfZ8TqNPpQcAAP667+no6TX21Z/1e88+da7zgbnuuev8jj1/9nu6Az/INPM=
      mean_weights: eJzt1zEKQHAUx3GUhSu4hk05hRKZDSaOouwOYLErRbK4Cw4g6r9KvQHT9zO85d97venX+2savuDWi5WGZff0PkZ6ZjaT/+dOAAC5U1nJaQD4yUHuAoBI4cy5M+/9S3PIXQBi/JMB4Bu5usvaLvaqwF4HT9pnqLrd7sJENGfrL8e0Mwg=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_encoder]
      weights: eJzt1rEJgDAARUF7G7OGrQNkAksHcxyrTOE+EkhvJAZE7jeC71C7OAx9Ny95RyzXNIa8PfI8z/M8z/M8f791yztTq9N1Xdd1vb6X+7H2HH5r4eF/As/zPM/zPM+3+Olj3/PUtz5P13Vd1//Y7873Xu+/AGuz0RE=
      mean_weights: eJzt2akRACAQBEGI7PKPhhN4KMiBR3SL0eu3FAC4p4+lxesdAAAAAAAAAH9Kf+ohdTdjAkOOCX0=
  right_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999997277801, 1.6229051187161304e-10, -2.7477758623756217e-11, 0.0, 0.0, 0.0]
      - [1.6229080880225538e-10, 1.1530194888659379e-06, -1.9522023091903698e-07, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [-3.780714809286876e-12, 3.78071480970372e-12, -6.401210259813735e-13, 0.0, 0.0, 0.0]
      P:
      - [3121601.315466294, 0.004594651915496497, 0.0, -294.6205839278424]
      - [0.004594651915496497, 3121601.3191020554, 0.0, 294.6219271619095]
      - [0.0, 0.0, 4.1276320576237653e+21, 0.0]
      - [-294.6205839278424, 294.6219271619095, 0.0, 17556778110449.967]
      decay: 0.0010000000000000009
      weights: [6.304892982298378e-06, 6.243125687431434e-06, 6.243125687431257e-06, 6.24724349943649e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.4994562117577335, 0.49945621184142197, 6.349881800952736e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 6.243125687431257e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 2, 3, 4]
      labels: [gyro, left_motor, '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA66gLi3T8w5g028GH/QLuANECse+ntL9qnOwDyICui
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnNwPpe3TRRn3ZIUt3D9c1VMbHIhizGZd89SeUnW0koeK7yfWnUMVwOJ/pKgfBcMDzCIx3oe6+uEOAK0ph5g=
      mean_weights: eJxjYMAPDkQxZrOuObqfgLIBA//+g8B7+4F2By4Acx8AeOsSCg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel, both_motors (opposed)]
      weights: eJzt2LENgkAUgGEoHMF52MLCASxwCrcQdQETFyAxucq9jPFq4USTO/i+hoT3Vxd4JFQVnxy7l2uI12a3ru/t5hD0en3+fenCtt6vbo9mamdu/s083g9jn8O5OsV9o9fry+sBctMl7jG9Xp9PD5DqvWf60f8t9WX1SxPPJ/E7qy+lB+Yjt/2i/20PAEt2Tvyfq9fr/9dfEvvSDZ2PufmU+dD79ASt9Dr8
      mean_weights: eJzt2LEJgDAQheFYuEV2cQ9XsAqZyN4RhFQh4yQLJBHBwsLmCjkI/9cfvOrxOGOgIazTNh8xaOcAALyVRTsBAOBb7bdMTwMYVFH6D7B/Ach1dhkA/EC+y7xNzqb9lN61p8cvFicicw==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, both_motors (opposed)]
      weights: eJzt1qENgDAURdF6FIYhsAzQCZAMxjioTsE+5Cf1lBQU55km3JNamtK3m5fYketZhjG2Z57neZ7neZ7n77dusbP0Ol3XdV3X23v9nlv/w72bHr4PeJ7neZ7nef7Pvvc+Xdd1Xdff7xcbWtNr
      mean_weights: eJzt2bEJgEAMBVAbQXAlQbBxHQe0FRe4PbSwVzy8AQ7kRHiv+JAmSZEuVQUA5Rznbeu/3gMAAAAAAADIV8fc/ft+qo0Z5lQ30zisS+je6lfKMzd773S/F16dEXQ=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA66gLi3T8w5lELDFZ3oYOh4k5Swai/hhYYrv6iNviwf6BdQBog1r309hft6yEAjw0xjQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB+u6qkNDkQxZrOuebqfUnW0koeK2xPrzqEKYOlgpKgfBcMDzCIx3oe6+uEOANz8h5g=
      mean_weights: eJxjYMAPDkQxZrOuOWpPQNmAgX//QeD9oHcfANhcEYo=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2U8KgkAUgHFddIR2Fd1kbtGiA0R/Vh7BWzRE7YMuEAgTRHitCN/acbTBN/L9NgO9r8jAMTHL0OZsf+5GVreb59VxUxp6eg29lV5Wt/9zf5VeVndIrE+d2+an2ePjhnbMdc9fA+fvSHN53fjejzgust/R00+hv0XutR1v6nzHyzztue/88s1jfz/0YwN/V3p6+ng9+xygn7Z9g56enusmAKCfdV0s6qLq/PxqRT9qH2rZfH7n/wn04/YA9Gruu56B92n0qfQAgGn7Am81IUE=
      mean_weights: eJxjYBgFtACmC85wpUdM2oNL/nAUYzbrmqP29HTTKBgFo2AUjIJRMFwAz6OpO90ld8DrWbaPp+4s5jlgg66OCUx+oFt9y0xn+0bBKACB/2DwfjTdjYJRMApGAZ3A39FydxSMglEwCogCRTLHC2WOf9xPJXNGy91RMApGAdFgtJ9MHAAAJq0vWg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, both_motors (opposed)]
      weights: eJzt1rEJgDAQQNHYauUANu5gnS2s7J3BJQSHsMsOKR1E3EOQVDYJxOBp/jWC/0FCCo1Saae+ZrHuqbutX/dmtPg8fStsP3g8Ho/H4/HS/H2KyczDYXSso9PpdDqdHt7dexv6H46dyt0T8M/4Uth+cts/Ho/H4/F4fOr7T+z6X+++8/r7+nQ6nU5/p/u+/yesziWV
      mean_weights: eJzt0rENQEAAQNFT2MMcIjGGxArGutYOohDb0OhPFNeLwjXvTfCLHwIA/Gcdq6met6V0BwAAAAAAAPDekYa22WN3pcfZl+6BL/K/N54OFjs=
  both_motors:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.1531804495594245e-06, -1.1531804495591082e-06, 1.9524748352323526e-07, 0.0, 0.0, 5.930800872273067e-32]
      - [-1.1531804494693117e-06, 1.1531804494689955e-06, -1.9524748350797808e-07, 0.0, 0.0, 2.1170488886568047e-30]
      - [-4.283293733501249e-25, 4.2832937335000745e-25, -7.252137538201184e-26, 0.0, 0.0, -9.930241057552109e-29]
      - [-1.0446999973296873e-15, 1.0446999973294007e-15, -1.7688042282825833e-16, 0.0, 0.0, 6.510402414604704e-28]
      P:
      - [3081414.6116219177, -2.7514043876878214e-08, 2.976615601436889e-11, 0.0022474723255296123]
      - [-2.7514043876878214e-08, 3081414.611836327, 1.8907279800323322e-10, -7.966535131909388e-06]
      - [2.976615601436889e-11, 1.8907279800323322e-10, 1765937477046367.8, 0.002740933431536448]
      - [0.0022474723255296123, -7.966535131909388e-06, 0.002740933431536448, 924642253099.2322]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 0.49302633792911715, 0.4930263379276421, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 2, 3, 4, 5]
      labels: [gyro, '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHVDBXzYP9AuIA0Q6156+YvU9EVv88gFtPcXAHN0Gbc=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYMZMEDhpD6X3p4ky7skKW2g/UOpnQtVD6f3pVFZPbXAgijGbdc3T/ZSqo5U8VNyeWHcOVQBLByNF/SgYHmAWifE+1NUPdwAAnSSHjw==
      mean_weights: eJxjYMAPDkYxZrOuOWpPQNmAgX//QeD9oHcfANmkEYs=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel]
      weights: eJzt2LsNgCAUQFGcjG2MGxkICzgCFTs4hLUj+IGa8DRGCPcUmvhuYUEgqhRypvG0rTrdgzOXRdPT09fft264r3t42zFn/mSenuvSdYjICvclenr6enoA6I0R7pP09PTl/fxxDwDxe8cX/6+hz3OVvU9t4jnohecmfSs9gH5Z4X5B31YPAPjXAUEuaOU=
      mean_weights: eJzt1LENgDAMRUEzWUZnJLxAFJSUUTokItBd4da/ehHscIybZfMMAJb0GeArausu3QZ+Js+X/ugn8JCOzG6nLQ2T
    - length: 62
      tracked: []
      targets: [-1]
      labels: [gyro]
      weights: eJxjYKAt0DIGgZ32UHo/tyAITLQfVT+qflT9qPpR9aPqR9WPqselXpvG6gebf0fVDw71GiSq16aRe9CBbygIXN1PqbpR+VH5UflR+VH5UflReeLloeL2MHkAbT4/xA==
      mean_weights: eJztzjENADAIADCc4V/NHn7ITMDTKmgEAOyp/l5ePwAAgHsDQP4HHg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '',
        '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHW0BqT6a6iAUX8NLBgq7iQVDFd/URt82D/QLiANEOteevmL2ulssKRb2vsLAACPH6I=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB+u6qkNDkQxZrOuebqfUnW0koeK2xPrzqEKZkHTwUhRPwqGBxhs6Wo03VIGAPHEh50=
      mean_weights: eJxjYMAPDkYxZrOuOWpPQNmAgX//QeD9oHcfANmkEYs=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel]
      weights: eJzt2KERgCAUgGE3YxaLLmRRJ3AEEzs4hFWiTeWgWeBEj4f/Vwj8eqSHZ1XJ1jaXdVF+1UNvTYreqX3vV90JOz992f0/GJ2my3d/P6wt2/P9e9+osOchRR85V+np6cP78eUewHO5zQ16enruQQAolZvzc/D/JHpZfSz//sjvBHopPQAAX8jt/qNP2wO4OwHh6m49
      mean_weights: eJzt11sJACAQRUGbGd1IWkAUDCD44QtmAlz268CGwDkl3r4AgDVtyPoNsFnVW4CJkjbt6i7wvN/+8g7M2RmE
    - length: 62
      tracked: []
      targets: [-1]
      labels: [gyro]
      weights: eJxjYKAt0DIGgZ32UHo/tyAITLQfVT+qflT9qPpR9aPqR9WPqh9VP6p+VD1h4BsKAlf3U6puVH5UflR+VH5UflR+VJ54eai4PUweAGCGP8M=
      mean_weights: eJztzjENADAIADCc4V/NHn7ITMDTKmgEAOyp/l5ePwAAgHsDQP4HHg==
  wheel_slip:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999997277782, 1.6278083186000694e-10, -2.7477684099320157e-11, 0.0, 0.0, 0.0]
      - [1.6278110184164763e-10, 0.9999999997277779, 2.7477729847163696e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [-3.780709000993296e-12, 3.780709000993296e-12, -6.40120042566903e-13, 0.0, 0.0, 0.0]
      P:
      - [3121601.11744505, 0.004608519174093197, 0.0, -294.617542103045]
      - [0.004608519174093197, 3121601.117444838, 0.0, 294.6187629719542]
      - [0.0, 0.0, 4.127631795782529e+21, 0.0]
      - [-294.617542103045, 294.6187629719542, 0.0, 17556777331928.666]
      decay: 0.0010000000000000009
      weights: [6.3048949037631515e-06, 6.304894823707185e-06, 6.243125687431258e-06, 6.248923233990611e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.49945618007434006, 0.4994561800743074, 6.349881516751374e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 6.243125687431258e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '']
      weights: eJxjYMAHPtjjlaaZPtrZCwC1aQXs
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3]
      labels: [gyro, left_motor, right_motor, both_motors (opposed), '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA66gLi3T8w5pELhou/HkDtfbCfWuZB0td9Kpk32MCHIeYvYt37YT8AeQU3Fw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9bYDAAeqoo5W8gANx+ocumElivA919aNgeABSy6uhrn64AwDhAXXP
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, both_motors (alike), both_motors (opposed)]
      weights: eJztmt0JwjAURtsHR3CebOGDA4g/UziFptUBBBcQhAjiXiKNr6axDb03Oecl0O8UcmmTliRVVRZH++FifOtW8/q+XewNPr5G33rft249sn/2vm/dZmI/N9yy3s2uLzfUI9edPwbmzz9zf92E7odx+M53+Pj4+vzcCNVPTp4yz4Umsk58fHw5PgAA/EbavI2PX7J/4D8HABLTzUu33vtD2v2TsP6k9qVhu/73/q7h6/IBIB9ix38rbD7CBwAAKI82ch0VH1+yL+3cJOcy4wg9b3Ld+dTnLksfX1Lo9hms8W1wvR4fX7LfKPdj69VOqF5y3Xno/U+dh/r3BkL/Zxw=
      mean_weights: eJzt2T0KgzAAhmGjuPQ+boKTU+eC9AIOvY1ewAMU6V6hQ+lW6BW8gZ7AFJMtxUEhker7DBkSSDKEL3+eBxui6n3Is6Ix659ncQmvr2SNOQEAsBeBKntn+63veDzsGesMAP7NIEcd+Q1go/qHo3HIUQCzSc5hAGCFUOXt5x/ctPTdnPd2AFN0/lTxVPunvJ/SY93oHGln54juv118z/0CRKUnjw==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, left_encoder, right_encoder, both_motors (opposed)]
      weights: eJztlr0NwjAQRsNPh4QUQUuPoGQAT0DJQIzAOFSZgn1QSCokOBv78Dl+XxMp78k5nx0nTaObw6nP3Y3XbtX2uTn8aflHY/Xg4+Pj4w/+Xtm3Nl9rPv3E/8V/z/nS59HFenA4HA6Hw/35eN/5fodj0wb+H+Dj4+Pj4+Pj4+PX7MeOB4fD4XA4PD3/V7aBdeB/z6Zw39p8rdWDn9a39v7il+WH7rc1Pj5+sb618yd2vNK5dP5qc+36rM/fOs+9P2vn0vpI5y8crsm1979vlq9xrm4xXDvJ343+HD+pP1P2teux1k9rvvb61uZbW1/8snzOz7T119ZPa/VY82vpT2ik/23p+VPhn/aHL48dP/f8c/fPOs/d39p56e9f6edL7v5NtX4pTypcsLo=
      mean_weights: eJzt3LENgkAUBmCUURyChoRxGIDKCQxxDrcwgSUoqCgJlRb2Gs8BNBReuHxf8aor/vy56l5yWQYA//N4vt2q2DkAAAAAAACAte72fWyY+wsAAACkbx9mf/31fB6md5O1vvWtXwAAANieJfyLMFWHc30cm7mMnSc186ffLnaO1O0up3YolvIFPwwlQg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        both_motors (opposed), '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe5L0/zc+QEDegZA66gLi3T8w5pELhpq/Bku4URsMV3+RCoZKODyAuvPBfmqZBynP7lPJPFLBUAl3UsFw9Re1wYcBSnfkAmLd+2E/AGcYPQI=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYMZMEDhpD6X3p4ky7skKW2g/UOpnQtVD6f3pVFZPbXAgijGbdc3T/ZSqo5U8VNyeWHcOVTALmg5GivpRMDzAYEtXo+mWMgAAseyHlA==
      mean_weights: eJxjYMAPDkYxZrOuOWpPQNmAgX//QeD9oHcfANmkEYs=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, both_motors (opposed)]
      weights: eJztmUEOgjAQRWHhETwPt3DhAVzoKTwFVtSwNfECJiZdeS9j2nWnQKoz8N6mCf+FQNuZhlBVkOLkvtx9HJvdun7tN0ePj4+v37eO39aH1ePdTPXIycfk8brP3YeQpo19Cx9/iX5v3J8b0vqRzzuX9n/pXAvXgc+Jj49fzu+M9A2tSPNNTj4lpz7Lch44v/j4+Hp8AABIo61v4+Mv2R/6PwcAIPSZp8f/j38pfH/ruPC+2ecavi0fAH5H6XpulfWXpfkAAACQTzhnXRNH8fsaH1+zfxvp90b9uSGtN7ntXKpPaf+XziU+qhpl8Q==
      mean_weights: eJxjYBgFAwH2RzFms645un+g3TEKRsEoGAWjYBQMRdCcaXD6q9ClPbjkmcHkB3tq2ddCZ/tGwSgYBaOACUySXq6Qq28UjALqg9F0OApGwSgYBUMN/PsPAu9Hy+9RMApGwTADH+g8DzPaDh4Fo2AUEAZ/Rttdo2AUjIJRQAbYgXOeDgYg83UPMMrXC1MevdKceMAGlz4WiD6K240Ai6gs8g==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, right_encoder, both_motors (alike), both_motors (opposed)]
      weights: eJzt170NwjAQQOH0ICBdYApQamRmAKVkGEZgHKqbgn1Q4Koo6MgftuN3jSXeJ2OZIiHLpp19Wc/D6SrrvJ67w+Nj9KV6XSWPzB/V6yqF4Q/qdZVNZL8XHp+y36rXVbKZ+9DuHz9v33w+jr1/c85VPU8Z6uhx98pzvxr9Evj90dPup8C77/uht3f93P36HP421v9oPB6Px+PxeDwe33+s/el0Op1Op4/ffc2q47nweDwej8fj8fiU/dD96HQ6nU6nj9+7zu69380tP6tYvsDj8Xg8Hp+8XwR2Hjz+n77rWO/b1vfT6XQ6vV+33ld8n48+bbfmBTiFtOY=
      mean_weights: eJzt2rEJg0AUBmBLd4rgDO6RBcQFrCSNe2QAIUUG0Q2SUlBU4gYpLnrh+4rrHvwHV73/kgQAfmdeP1750TkAAAAAAAAAzuWtRw1k0VMDAABA9PxDJ2aT9wsAAADRSfdzyJ/LpSqae3dwnL8z7vuS/vHt3LWtb2XZZSEynUGo+21/7zNF
  picked_up:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.999999999999907, -3.9307444874223864e-14, 0.0, 0.0, 0.0, -4.733787972227306e-30]
      - [-5.171232426788393e-14, 0.9999999999999635, 0.0, 0.0, 0.0, 1.951950492989292e-27]
      - [2.359614170037371e-24, 7.220827253086014e-23, 0.0, 0.0, 0.0, -1.712583049715161e-26]
      - [-7.256346028894287e-24, 1.1417248046971499e-21, 0.0, 0.0, 0.0, -7.156443359740866e-24]
      P:
      - [3101578.647363295, -6.692179255530314e-07, -7.96905220908266e-09, -2.411232932250468e-10]
      - [-6.692179255530314e-07, 3101578.647924433, -2.240610021292038e-11, 9.037288801753629e-13]
      - [-7.96905220908266e-09, -2.240610021292038e-11, 59527203526627.56, -0.0009866411613141826]
      - [-2.411232932250468e-10, 9.037288801753629e-13, -0.0009866411613141826, 21596892343.887383]
      decay: 0.007494774345271127
      weights: [7.042487166111466e-09, 7.042487639305321e-09, 9.92505225654729e-10, 1.8656907981662633e-08,
        9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 0.4962526000573558, 0.4962525990798587, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 1.8686620010018555e-08]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [sensor vertical_accel, '', '']
      weights: eJxjYCAFfLBHpUkFhPUBAAakA44=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 5, 6]
      labels: [right_encoder, left_motor, both_motors (opposed), '', '', '', '']
      weights: eJxjYKAn+GA/uM0bKHsHyh8w8ABq/4P91DLvPxjcp5J5gw18GGL+Ita91PbXQKdrWoGB8xcAbU8XnQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygIC8A3HqGBgAs08P7g==
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1, -1]
      labels: [right_motor, both_motors (alike), both_motors (opposed)]
      weights: eJztlEEOwBAQAP3My/qNJiLt3St8TXC3FZFiZy4OMwdWMAa+8LhMsPT09P/3vrM/DWleePyI1/q+7s5z09PTr9NrQ5oPHj/Tr8ZV9uvsW9e4W+/p6RX30Eb6T2Z76T7xZ/vdSdYS3is=
      mean_weights: eJxjYBgFo2AUDDfABCY/2JOqj5FMfaNgFIwC2oM//0HgPd3yJ73tGwWjYBQQBnfA+fI+znwZbzM1lPv9Ixt0cWYw+WA/ufbOeGG9QOrAwz1xOMxHBwAWjSVO
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, both_motors (opposed)]
      weights: eJzt1csRQDAUQFEN+FWkNiWoSGuGsTURhOC8jcU9ImZ8iiLtNO08Q8fz/Pd9+/L1eZ7n+Xv8377nsfd79vq6/mQPPe+pz9d1Pd+e+/sd2t9dU0fug+d5nud5nuf/7M+up+u6ruv69X3vVMs6fbceR57neZ7neZ4/4svM9pPKx05ofV3XdV1/c9/6/z+9v9BM6YRuLQ==
      mean_weights: eJzt2LsJgEAQBNBL7cPMFgRrsBMLsScbESxBC/DHiYGxcF7gexUMwyazIRD1RVWObVfnzgEAAJDbfkRzkzsHvLe4XwAAAPiQf1Jam34BAAB4WK+dONmJidz9Drlz/MUJyt4oCw==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 5, 6]
      labels: [left_encoder, right_encoder, sensor vertical_accel, both_motors (opposed), '', '', '',
        '', '', '']
      weights: eJxjYKAH+GA/uM0jFwx1fw2WcKQ2eGDPCKH3U8s8BqqaRyoYrvE0XP1FbfBhgNIduYBY91LbX8M1PQ2cvwDavhUy
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygIC8A3HqGBgAs08P7g==
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_motor, both_motors (opposed)]
      weights: eJztlMsNgCAQBemMIr2wqAVYha0Z9c7TANlP3lxngpgFUiItqtwcmb2PfjO2H/a6fTTQ/9PH9kX5+0SH/edc2LOP1K/Oe++gedHH9ui8z/ZfWZ51JL/ryTm6r8b6Mrm3th/2sXvSBr1XyKP73OvRvOl9e+9czlLeuQ==
      mean_weights: eJxjYBgFo2AUDG7wwZ5eNv0Hg/d0s28UjIJRMHCACUySXr4wkqlvFIyCUUA5+Amup+/D859isyVDONdBG3R1JyfvDnX1XrcHxofk2wf76eJIIAAAitwaDA==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, both_motors (opposed)]
      weights: eJzt1sERgjAQQFEK8GC4aTPURglWRGuOeiUCk2BWeHv9b8wK6NB1+841veYx8DzP8zzP83V8CrYP/3223q/S83Vd13V9blLw/Vr3pevzq9m6B8/zPM/zPM+f2Zd+nq7ruq7r9ftec3+fOw6f88eJ5/nj+1swfwn2ff/9+kd73nj+jL4Ptg+/zq/9vy09X9cj9NzzXqvn3u9q7df6+7e+f/ox+9L7Q+v9ovTc7/MJie92eQ==
      mean_weights: eJzt17sJgEAQBcAz1DosQzC2FNuxBBuxBju4DrQCFS8RU/EDMhM82OyxbLIhAAAAwGFZd1P9dQ+4bna/AAAA8Dr/+FOylPYLAADAWZEy+hdv1pdNV7ZjlacpDh/X+b0NXSoQwg==
checksum: sha256-9d3ace15d40d105d701ab5f94a964ebfd71fbcebcd6f84191423308bd8999ec7
