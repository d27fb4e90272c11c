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
  \ vertical_accel: 9.81\n\nnoise:\n  process:\n    # Commands are cut to whole cm/s. The scale parts
  cover the spread of `obeyed`, a low battery\n    # and a ramp of up to 0.7 s. They follow the wheel
  and not the command, so that a wheel which\n    # stands gets none of them.\n    left:\n      peak:
  0.45\n      mean: {1.0: 0.11, 3.0: 0.014}\n      scale:\n        left_encoder: 0.04\n        above(left_encoder,
  0.15): 0.5\n        change(left_encoder, 0.3): 0.7\n    right:\n      peak: 0.45\n      mean: {1.0:
  0.11, 3.0: 0.014}\n      scale:\n        right_encoder: 0.04\n        above(right_encoder, 0.15): 0.5\n
  \       change(right_encoder, 0.3): 0.7\n    skew_angle: {peak: 0, scale: {gyro: skew, change(gyro):
  skew}}\n  measurement:\n    left_encoder: 0.0004  # half a count\n    right_encoder: 0.0004\n    #
  Over 1 s, Burgers stay under about 0.08 (A: 0.037), with single samples up to 0.37. Over 3 s,\n    #
  this and the rounding are half of the 0.11 rad/s slip that must be seen (A: 0.022). The other\n    #
  windows lie on the line through these two: over t seconds, 0.105 + 0.015 t rad of heading.\n    # The
  peak sets how well a wheel's speed is known once its encoder is wrong.\n    gyro:\n      peak: 0.55\n
  \     mean: {0.25: 0.44, 0.5: 0.225, 1.0: 0.12, 1.5: 0.085, 2.25: 0.062, 3.0: 0.05}\n      scale: {right_encoder
  - left_encoder: scale_spread / track}\n    # A and B reach 0.20, 0.066 and 0.031: a margin of 2.5 or
  more.\n    roll_rate: {peak: 0.8, mean: {0.25: 0.25, 1.0: 0.08}}\n    # They reach 0.16, 0.077 and
  0.029. The margin is 5, since hard braking rocks the robot.\n    pitch_rate: {peak: 1.5, mean: {0.25:
  0.4, 1.0: 0.15}}\n    vertical_accel:\n      peak: 12  # up to the sensor's 2 g\n      offset: 1.0
  \ # at rest, A reads 10.3 and B 10.1\n      mean: {0.5: 0.6}  # they reach 0.13 standing, and 1.0 at
  full speed\n      scale: {left_encoder: 2, right_encoder: 2}  # the wheels shake the robot\n\nmodes:\n
  \ healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n  left_encoder:  # a wrong reading says nothing
  of its wheel's speed, so the command stands in\n    sensors: [left_encoder]\n    noise:\n      process:\n
  \       left: &commanded\n          mean: {1.0: 0.11, 3.0: 0.025}\n          scale: {linear_cmd: 0.2,
  angular_cmd: 0.2 * track / 2}\n  right_encoder:\n    sensors: [right_encoder]\n    noise: {process:
  {right: *commanded}}\n  left_motor: {disturbs: [left]}\n  right_motor: {disturbs: [right]}\n  both_motors:
  {disturbs: [left, right]}\n  wheel_slip:  # each wheel may lose all of its speed\n    noise:\n      measurement:\n
  \       gyro: {scale: {left_encoder: 1 / track, right_encoder: 1 / track}}\n  picked_up:\n    sensors:
  [gyro, roll_rate, pitch_rate]\n    noise:\n      measurement: {vertical_accel: 30}\n"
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
      - [0.9999999999999748, 3.044768773461032e-13, -4.9141124566254834e-15, 1.9313051130767972e-24,
        0.0, 0.0]
      - [3.306957519141611e-14, 0.9999999999999731, 4.9139846466466716e-15, 1.930896594117538e-24, 0.0,
        0.0]
      - [2.2410014535731092e-20, 5.825042878409933e-20, -6.984367949038585e-31, -1.7599836758827144e-28,
        0.0, 0.0]
      - [4.0583478469774623e-13, -4.043273509850398e-13, 6.770942749128537e-14, -2.740573066632089e-24,
        0.0, 0.0]
      P:
      - [3111601.8027642425, -108.58468738651682, -2.719548014650517e-05, 1210.4561749974057]
      - [-108.58468738651682, 3111601.802764245, -2.951954195167573e-05, -1210.4561093440768]
      - [-2.719548014650517e-05, -2.951954195167573e-05, 2.9228704722723354e+17, 0.2639177016762418]
      - [1210.4561749974057, -1210.4561093440768, 0.2639177016762418, 2006190089.0228744]
      decay: 0.004252682439428224
      weights: [9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 0.4978736627181849, 0.49787366272055045, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10]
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
      labels: [gyro, left_motor, right_motor, '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGq7+oDT7sH2gXkAaIde+H/QDvxRm3
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9bYDAAeqoo5W8gANx+ocuIDXeh7r6UTA8wGBLV6PpljIAAPXJddQ=
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor
          vertical_accel, sensor vertical_accel]
      weights: eJztm70NwjAQRgOLeRqC2IgEMQAjUJkZGIGCFibgR84VNCF2kOU7/F6Rk/I9pANFn5vQNAAQy6p9c704mb4LHB3+PH8tvkzfF94H6uLxDPhfPev5Yhin1M/LfRf7O0Iabeits5Ppt6G/DqP9hY//yUZ8mX5vbH/rvjWGHr9FnofjHnnefBmud7X7zc3lvot9DiGN1L7Cx8fX41tn6vuSk+fMIQ/aehIfH7+eHix9rpDXnUNetPUlPj4+fQgAdukTe6w2f6dsH3x8ACiLvKcd/X4Gvi0fvjP1PwV82z4AANhA2/nRKdvHug8A/8cLSSskyA==
      mean_weights: eJzt2tEJgDAMBcBu1tE7khlAWqETBBSjcLdA8vUegbTGHWs7evUeAFlTbgFAUuhL4CfkFTVO9yXAi/Q9UC1G8Xw5CDzmq38eF7tTIwg=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_encoder, left_encoder, left_motor, left_motor, right_motor, right_motor,
        picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, sensor vertical_accel]
      weights: eJzt27FOU1EAx+Ey6MJiGYQBeAeB/foQwkB4AxhkUl/ChIUEcHFwY3EkMbntQBoSYHNzM+59AkJaDotI7rm0Nedwvm+5Sf8/mhsI0EsvnQ4Q6/pypFeFY72013+91z+s9PoU+qvQh2O9mNn56/V6vZ4SrQ72lwf7v+pJO3va+0ri52e32x/u4fEq9uf0pNbHzqpwrBe6IwePvl5YC3041l29Xq/X6/V6vb6g/m9bmyM/G1+3N3Xv7Ha73W63R+/h8arp4wHIy9312NcqHOuNwda33ysfHr0+0+tT7l+FPhzrN5mdv14PlGHu0+nnnT8/Gq+rmzp73vvNx7TPz/7vPTxexX4fMwvD8HkfVr3tud0Xp+e+DgAAPEvvv/fPXy7Ov23Ye00dAJRsafy+XPz96Xq9Xq/X6/V6fcn9pM9nt9vtdrt9+jsAwNPc328NAJALr19IW2rv6+n1er1er9fr9Sn3kz6f3W632+326e8AAPD/uQ8AAMrj9z8AABBr6P1tAACABkdjF9Hvv+TeAwAAAAAAtOM+NAAAytD2PpyTGd/nM+vnBwAAANJ1PL7OP4u+ztfn1QMAD4Xfp9H3Kenz6gGA/J20/PvHrPu2f49J7fxT64FypHa9qJ9uDwAAcO9Ly/8zy70vzd314kXL68t8ewAAACBdtxglhJ8=
      mean_weights: eJzt3bsNgzAQBmBcoIyVPbICq7FDSJF5YAEw4tEiJBRiHt9XnBsXJ5e/7uQsA4DfC2NtnonbAAAAADgZeQoAAACwv88rFHn5lUMAAAAAAAAAAAAAAIseY7X/DAAAAAAAAAAAR2CeBwAAAAAAAAAAAOBY2jio36n7AAAAAAAAAAAA+JfO3BQAAAAAXIa8L635/f1DAgAAAMk1t8tHolwCAAAA2ChMR7V2b5qLiPIHYFEPQWg28g==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGq79gYLC5h1pg1F8DC4aKO0kFw9Vf1AYf9g+0C0gDxLr3w34AG1Yfog==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaID0NCJ59sofS+2fNBIGT9sNVPW2AwAHqqKOVvIADcfqHLiA13oe6+lEwPMBgS1ej6ZYyAAA7EHXe
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor
          vertical_accel, sensor vertical_accel]
      weights: eJztm00OgjAQRtGL9TRivJFAdO8RWNUzeAQXbvUE/qTMwg2hBRqm9L2Fk/A9kwnRry6kKADAl13543E3Mm3laA3+OH8vvkxbL7wP5MX747BTvdTzTTeuoe+X68b3PkIYpeutm5Fpj66/Lr39hY//z0F8mfaU2P6p+6nR9fjT8zzs98jj5lv3+lK739hcrhvfzyGEEdpX+Pj48fzzyn4/DDF0f8jJp+S5fZ+0oK1X8fHx8+nBpc8d8rxziIu2vsTHx6cPASBd6sAey81vlO2Djw8A89L1fOv9f4vYfq1sn9R9mJeh5xTw0/YBAGCdVIHnQWy/UbZP6j4A6OcLrggk1g==
      mean_weights: eJzt2tEJwCAMBFA3c/SO1AxQasEFFIqNhfcmuK87CCmFN1p31uwcALNuvQUAQ/YS+JfQV6S47CXAh+w9kCWO7ATuNMAqu/17PM8RLvg=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, left_encoder, right_encoder, left_motor, left_motor, right_motor,
        right_motor, picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (pitch_rate), sensor vertical_accel, sensor vertical_accel]
      weights: eJzt3DFLG2EAx2EdFEoXdbCt4JdoPsAJXcTJwTpIv0GlFDqou3NBCoUKHRzcVBC7BIQzg9SuhW7dxD3foGJ86yCEe9Mk5X3vnmc5yP+XkEHkzpyZmBivVk+7CMdybvbOXtGvfxn6cCxn9Xq9Xq/X6/X6BvWPrb++86sctluz2+12u90evYfHi6rnA1Bv99dvB0U4lq3v64fXi1t9r+f0+v/Zz4R+Rq9vYA/UyM7Rxzc359XX3VWdPen9z7a9jnt4vKh6PgAAxOuG88pucbEx+Xbq6NJ5JgDU2PvTzuX0s6dLFftFVQfUz4vNzvxm53MZjsXytw+/d3++63t9oNen3C886lcye/96vV5f155mOV69evLp1Vnl/YhVnT3v/STx92e3N3EPj5exv6eH9bx3n3r89zvo9Xq9Xq/X6/VN7od9Pbvdbrfb7aPfIX1dP78AACTE+SkA45Ha53p6vV6v1+v1en3K/bCvZ7fb7Xa7ffQ7AMC/+fu98QAAuXD+AgAAkAf/BwgAAACQqi89P6I/f98fsE/t9QEAAACAXLkPDQAAACBVg97HlXsPAMBofO2dh7Wjz8Ny7/cTez/j7pvm/rqiHf25tj6vHgAAAHj4+1b09bQ+rx4AYgz6eZc+rx4ASNctTWmqhQ==
      mean_weights: eJzt3csNQFAQBVAkoix9aEFreiAR9VAB4lPCy+NxzmLWs765mckyAIhtqZ/eAAAAAPiPocnbspvkEQAAAAAAAAAAJGm8+i/903sAAAAAAADwL9U53Y0DAAAAAAAAAIA30OcBAAAAAAAAAAAAIKR1O8z+IgEAAAAAAAAAAASilwUAAABAyopzLtHzrTtX848DAAAASJQ/o6HpYfElO2MiK5E=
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
      - [0.9999999999999993, 4.159024914244858e-20, 0.0, 0.0, 0.0, 0.0]
      - [-1.607188955276794e-21, 0.9999999999999992, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 4.146948747770135e-27]
      P:
      - [3111710.364387631, 6.796937809592744e-14, 0.0, 0.0]
      - [6.796937809592744e-14, 3111710.364387635, 0.0, 0.0]
      - [0.0, 0.0, 1115680650620068.8, 0.0]
      - [0.0, 0.0, 0.0, 344846524373.86096]
      decay: 0.004252682439428224
      weights: [9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 0.4978736585794521, 0.4978736585371331, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10]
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
      targets: [-1, -1, 2, 3]
      labels: [left_encoder, right_encoder, '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf1EbfNg/0C4gDRDr3g/7AX09Cco=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYCYYnLQfKepHwfAAs0iM96GufhSMAlLAfxCYL+4ApQ9ARD+M8PRmcoCAvANx6hgYAHt2Ph8=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt17ENgzAQQFFvlinCboQJGIEqU2QfZCUlYCzF0hnea+8XPld2ShyZxmx+6PX6/vqrKe1vbt5y3quxci+9Xh+nv7vSfZmbt5z37lW5n16vj9MD9K72naXX6+P0AHAlwzP7vKP0/Nfv/k+/c1r3AGz7/kuXyn+sfs8U7DwAra0Nj10T
      mean_weights: eJzt1jEKgDAMBdC6eik9r17CG9ULSKXSSSg4RQrvDRky/SF8khLAN9Mzz+XnGAAveolI7g0gylWqrHcBmn2r5qOzX+MTAaMrg/1bN+ZFGus=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJztzMENABAQRNFtQUVq1LHEXQTr5M31v0zE25WxVnme53me53mev9/qT9d1Xdf1/H663V+e53me53me/9nvbvWv67qu63p+n60DE6gisA==
      mean_weights: eJzt2DENAAAIwDCc4d8NEjiRQAitgt2LAAAAAG6q3C4AAAAA4JP5UQ0zWAJf
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf8HAYHMPtcCovwYWDBV3kgqGq7+oDT7sH2gXkAaIde+H/QDyIA+1
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYCYYnLQfKepHwfAAs0iM96GufhSMAlLAfxCYL+4ApQ9ARD+M8PRmcoCAvANx6hgYAHt2Ph8=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt17kNg0AQQFE6owpoDXE0QAlErsL9WFhOkBCH8MqD9710fgAbDEtRpDW0s7HU6/X361naOz9z85Rz/kO0Pa/X6/Pdu7/+rpnnPb+77uT76fX6OD0A26Ltbb0+575xzwHggrqaPR9Rer7rc/6H7wmpewDWvX/r2unwPtVv64M9D0BqL/y/XcQ=
      mean_weights: eJzt1rENgCAQBVBi6VI4ry7hRjiBGLC2MoEQ3iuuuOoXl58LAeC11HnFzjEAftNntOPOAHq5c5H0MDCNYy/W82O/tU8EjC4P9k89PM0a7w==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJxjYKAt4BUEgYn2tFIvS2PzSVXPiqZ+3/OlTszrw/fgUv9NAFX9yTSOo3nH83Gqp7X7R9VTVz07mnrFruMqIWuCRuMXCngGmXuYB5l7aK1eHk19+eyD+h7W6TbUMp9/kPl3VP2oekrUo9fvC9mOPqx6GzlantNJvRCJ6kXR1KecDb51VTWIauUbrd1Pqf2j8qPyg1meUPtvoN032OUJta8G2n2j8qPylMgTqi8H2n56AQES3aFBonr0cQpqu4dU9ZokqpccZO6ntXpS0+Vgcz+p6gdb+hxVP6oeGZBa3g4294+qH1U/qn5U/XBVT6l5o/Kj8qPyo/Kj8qPyo/LUkwcA6eQ5yg==
      mean_weights: eJxjYBgZ4FtWGv9Etwobapl3q/5MC2N07R5y9U/l3XLZ8X4Phn5+Pf851+JbiXbnngMvArzXl+2B0kTrWz8tVeQhxyyc7tetCHYWdu2lOLyUxV82+5X179kQU81S1DWDoHkquScE0yKmkB2uwx1MvXzy8KWE2USHD6+ui771tJXwcLep4vcWiV5KcfgmVwib7S1ZihGf08Hpeg3cfHUV6bM5Jgsw1E2BqMMQb27pLxXqWY3TfZB0Po1q+XgUjIJRMApGwSgYBaNgFIyCoQjqb135Vt1xfg8TmPfBfoCdMwpGwSgYBaNgFIyCUTAKRsEoGAWjYBSMglEwCkYY+PcfBN7bAwB/HFmQ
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
      - [0.0, 0.9999999993355184, -0.1693121691888506, 0.0, 0.0, 3.913801686121814e-24]
      - [0.0, 0.9999999999979142, -9.42975262225887e-14, 0.0, 0.0, -3.9392873699839236e-22]
      - [0.0, 1.5270784130364598e-18, 6.956962151305873e-24, 0.0, 0.0, -4.932001255555923e-28]
      - [0.0, 6.84889801205998e-12, -1.1544959751550789e-12, 0.0, 0.0, -8.913638427692786e-25]
      P:
      - [114.50574345402464, -67.84588613414314, 1.457539168397092e-09, 18.422386474548674]
      - [-67.84588613414314, 16081.918214492065, -3.4186108936101343e-07, -4055.0614764419556]
      - [1.457539168397092e-09, -3.4186108936101343e-07, 3458249283272.584, -3.238570175867521e-06]
      - [18.422386474548674, -4055.0614764419556, -3.238570175867521e-06, 8372342.460555135]
      decay: 0.0010000000000000009
      weights: [1.42977008459421e-08, 1.2955298324999431e-08, 3.9289263445803594e-09, 3.9289263445803594e-09,
        3.9289263445803594e-09, 3.9289263445803594e-09, 3.9289263445803594e-09, 3.9289263445803594e-09,
        3.9289263445803594e-09, 3.9289263445803594e-09, 3.9289263445803594e-09, 0.0043077945960592855,
        0.9946920939405746, 1.2833945283189923e-08, 1.2833945283189877e-08, 1.9253209837785102e-08]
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
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAuzlweQd0dfQBpPqD3uaRbv/BKMZs1jVH9xOro3DjwaNs4twOBOQPEFI3tMAHosNncABi3Uuuv2idbsk3HwDbXSjS
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [left_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBicYMZMEDhpnybKuCcrbOF+QurnQtVnEal+KlR9MpHqZ0PVZxCpfhZUfTqR6mkFDkQxZrOueWoP40+HuguXurk45A9D5afikN8NlZ+NQ/4QVH4WmvxBiPj+g2juHGlgJo5wG67qR8HwAOj5ebirHwWjgHTwAZq+PkDruaMjNr0Vbjx4lE2c+wABeQdC6mAAAGQVlWY=
      mean_weights: eJxjYMAODkUxZrOuObofh/SgAf/+g8B7+4F2By4w0O4DAA+KEgw=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJztmT8OgjAUh3H3TpxC42oM6u5VHES9gIMHcOIOJl7BVUcm/1TLYmxeX7CxwPcNJOT3lb6W0EJIEvBhPn1yPhbb3LBLJT+z/ioSX1t/aL9r9cfmj62/9PQX1t8Huv5E6WvH21R6r+O1qM5ndtwuL3Pkt7vhUjuX+q+bx97/v+a3FPK+MD6pfemoz9aVVvV9tmsKa+U6ofV99w18fHy933Wk9UjKpfkmJ2/z8xh6/8fHxw/nAwA0nVy57uHj48fjAwAAtInhwHDy/r+n9UdKH36LvV/e7zmhfQAA+M77u/Sg/I7Fd7GJrB4AgNA8AH5zJ/A=
      mean_weights: eJzt17ENgCAQBVBsXcBxdFN7XYKNdAGDgWhpYQMhea+4guoXl+MuBFoYSj3nxjHgl5StU2ydA+DlP6U+/QZQy1UOkMPcBXjsWzbGj/elfiKgd6mzfesG5U0hXQ==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJztlbENwkAMRdPSECJSgRiAEhaIxBCp6FkBlkBiCLrskJJBEBNQE0VIR3OS5ZjgO5/4LvNezt9OomRZmJoW77pUm1t9va8OLedPnL8e6EvP1/ZzZR/zIo/lPNbeZ8wb1/82/zbRfVrLI91n6r50nwvn74w8X+381ubVzm9tXun3+6nXsTnvH03l96W8nOBPx7n7x3Kq/1Ceer5/P1/7+cbub31/M4J3geaLtb/OCOfmKwk+P4V5P5dMf47H7q+dz+fueuv/h6VVEH3hw4cPHz58+PDhw4c/vrjzwcHBwcHBwX/PqeoB0u5AdA==
      mean_weights: eJzt2LERQ2AAgFEKK2SHNAqFKncuC2QAK1hNodJwVAawhSpMEDlNVvgvvDfBV39RBMCZ3dO5ybr2EbojX27P92voxzKuknoaQ/cAAPy7z35Yi9AdAAAAAFzJ9vtRXya3E/M=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAuzlweQd0dfQBpPqD3uZRCgabe6gFRv01OMAH+4NRjNmsa47uJ1ZH4caDR9nEuR0IyB8gpI42YKiF/0CBD0TH9+AAxLqXXH/ROt2Qbz4AgZItjg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [left_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBicYCYYnLRPF2XckxW2cD8h9XOg6jOJVD8dqj6VRuaT6n5agYNRjNmsa57aw/gzoO7CpW4ODvnDUPnpOOT3Eqkf3X6ovfvR3TnSwEwc4TZc1Y+C4QFmkRjvQ139KBgFpIMP0PT1AVrPHR2x6a1w48GjbOLcBwjIOxBSBwMAyTWVcQ==
      mean_weights: eJxjYEAF2/ZeOJomMNXmQBRjNuuao/snyezUmDWjfw/DIAX//oPAe/uBdgcuMNDuAwDVYhpl
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2bENgkAUgGESEwdwIabQht5KncAR7A3SmFg5gbFiBxNXsMUNlMOjQvAQXvIO/q/QmPcfAhqCMQjGab3MPW7pKTbOoW99ZPudkp7973f72r4/W9tfhLa/sv3RsR+KafH4TMvX5edY10nPNzXz7GVknee+v7/W8z/7c/3ksy60z5V1kJG0vM7R09Pr6Yfm1/EzZy45992h5fHR09Pr6QEAzbRdt+npx9zvuc8BAHSwmBt35///pHv0y55/5/sE6R4A8F3xsy6+Ol9P6ZslyvYHAKS9ASl1EEs=
      mean_weights: eJzt17ENgDAMBEBEBwswDoxKDUtkIQQTEBR6JGgSRdwVLlx9Ycl205DTFpN9LJ0DvuhSmYdQOAbAa+1dD/uWDMwZQCmn/xr4mXVJ+vDQn/InAmoXK7unLt9eIlQ=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_encoder]
      weights: eJxjYKAP0DcGgZ37+QVBYKI9IfVWUPViRKon1fxR9aPqR9WPqh9VDwHmg8x860EWPkNdPa3jd1T9qPpR9bRTDwPBoSBwdT+6ObjU4ZKPISBPSP+o/Kj8qPyo/Kj8qPxIkoeK26PXw7QGfCS2E5Sg6tn8n2qvPJK5h9rqSXXPqPpR9aPqR9UPlPrfAijlm81Au4fW6od6+T/U3T/Y1I+G56j6kayeWPOSA/N3v5TagFE/oNuHrg4mnwoR34NLnlz/jMqPyg8HeWi+wKhP0PMfujo6u4/s/J9MYf4faPtpLT/c/TcqT5o8ANoLYqk=
      mean_weights: eJzt2T0ORjAAxnGnIDEYxR1IbHYXsDiAqzCaOIaEQdzDAUxv8o4+QkQna0WD/2/p1OZpn6RpUk0DAOA+87r7+apzAAAAPN2yP6sKo1Wd4+3iMKkHM21U57iL2K8nO/98brLr4lpHH2UjRnr5GH2088ip6P0kc/t/YHWfue8BAAAAGZP479sAXLA32g==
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
      - [0.9999999999986868, 0.0, 1.686309737654761e-13, 0.0, 0.0, 3.8089054324382244e-22]
      - [0.9999999992698687, 0.0, 0.169312169188713, 0.0, 0.0, -3.781152678502163e-24]
      - [-2.154376799952655e-20, 0.0, -7.533108798898073e-21, 0.0, 0.0, -2.1748747563686494e-27]
      - [-6.788186409254136e-12, 0.0, -1.1438017950327276e-12, 0.0, 0.0, -1.1400932227889881e-24]
      P:
      - [16137.402488344043, -68.08317130340541, 3.184922143469601e-07, 3805.9611759646896]
      - [-68.08317130340541, 114.50675932627115, -1.3611057603706299e-09, -17.358242400529413]
      - [3.184922143469601e-07, -1.3611057603706299e-09, 3490165777192.2246, -3.878609727112373e-05]
      - [3805.9611759646896, -17.358242400529413, -3.878609727112373e-05, 8449620.765076054]
      decay: 0.0010000000000000009
      weights: [1.3438450392218774e-08, 1.4854184965791517e-08, 4.039537513195938e-09, 4.039537513195938e-09,
        4.039537513195938e-09, 4.039537513195938e-09, 4.039537513195938e-09, 4.039537513195938e-09, 4.039537513195938e-09,
        4.039537513195938e-09, 0.00430786013352202, 4.039537513195938e-09, 0.9946920245419808, 1.3114386971880271e-08,
        1.3114386971880271e-08, 2.0407717326471074e-08]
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
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB/OaaOOBSRxtAqvvpbR759h+MYsxmXXOUaPcUbjx4lE2c+wABeQdC6oYW+LB/oF1AGiDWvZT6i9bpmHTzAXuZJ9I=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaICMNCJ59sofx584EgZP2uNSnoqmfMcTUUxswgkmBA+ji6OGKrg7d3X//gwA/1eWh4g7o8sMNzCQx3oe6+lEwPMAsEuN9qKsfBaOAdPBhP5S2PxjFmM265uj+gXXPwIHCjQePsolzOxCQP0BIHQwAAKeKoWU=
      mean_weights: eJxjYMAP/oPBe3sCygYM/Bt1H14AAOXNFXc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2MEJgzAUgGE9OELncYpK6QKCnaJjqHSAQhcoCCLoCN2ntPX0MDaBBJP4f8e8/6ARRU2SsNVf95yenj68fm/+7Q9z5i7nsKsR+10e0q4qrsr9p6en1+9voq8s97EZzukle0y9XJf7LjvmzNfm8r4aFfN5PZfzrcnzo6enD6cHgNDVhs89enp6f3oAAGJSHD9e2v/rTPuTYQ+75uul/Z7jugcALPt9lz4Nv2PpVVrPjgcAXHsDd3blJA==
      mean_weights: eJxjYBgFo2AUjAJ84IP9QLtgFFAGDkUxZrOuOToaj6NgWILOjCST7w927oHxmcDkaLk1CmgJRtPXKBgFo2AU0Av8/Q8C70fL3VEwCkbBKICC1atAgOsADnEH+rtoFIyCUTDUwf8h1t4CAI2oIvw=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, left_motor]
      weights: eJztls0Jg0AQhS0hAYvI0ZCDx+0glxDBsiwnJ6uwn8ASQeaQcXEWZ+B7N3mf6/w8ZJumrh5Zn7Q+X7OmdBZ/F/zFmI/er7f6mc9//kaeQ9XfFdZfynvrtxd8a9zv82B+rPM2kH/4jdgX/FaleZB6Zy2zdq7krP3XQf/s+mp/P3r97DfW/OQ9a1Tel778j3nv39v+tfnV9r3XF91f5/vLXZL5qyXtPgEPDw8PDw8PDw8Pv1/aefj4+Pj4+Pj2/hcTSbpI
      mean_weights: eJzt2cENABAQAEFdKIdSdUgHJBqQSLjPTAX735QA4J+59RLdAQAARy3X6AQAAADg1vCjHluBxwlP
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB/OaaOOBSRxtAqvvpbR61wGB1F6Vg1F8DC4aKO4kFCP8cjGLMZl1zlGj/FW48eJRNnPsAAXkHQuqGFviwf6BdQBog1r2U+ovW+YJ08wECtCyO
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [right_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaYNZMEDhpD+OnizLuyQpbaD9Q6uegqc+gsvnUBgejGLNZ1zzdT8hd6OpmEpAnpB89nA7j0A/VZ4/LncMFoIfncFc/CoYHQM/nw139KBgFpIMP0HrrA7QeOzps6zFCoHDjwaNs4twOBOQPEFIHAwB8pJV5
      mean_weights: eJxjYMAPDkQxZrOuOWpPQNmAgX//QeD9qPtwAAARkxGK
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2U0OATEYgOGJlVv1FCQOYGLrFm4gQ+w5gpU7SFzBwoYL+Ctj4YvRltZ06n0WEtOX6ZRMJmmWwad+frVdq8f7caEtlK8+F31Rc8/8/X5/6L4n+pGhH4p+7nl9BqKf1bw+TXM8a/uVPC6vW3amcfk7njyPN/38366v6/l3hvH27fXw8fq0xOdt518eV1X/Qzwz3Q/p6enj7VNjun7GGQ85noqJ43XS09PH0wMA3ovtvk1P/899avsZAIDf6na0jfX+XegefpXrb/2cELoHALx23zdbOu5j01eZRjYfAAjtAjgXPQY=
      mean_weights: eJzt17ENgDAMBMDULMA4ZFN6WIKNYAKCkp42JuKudPXFS7ZTItJdqnOJzgE9tLqvc47OAYzmsif5MP0EiOKfBv5m36rpeJnn/omA0ZXB7qkHLpAm1A==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, left_encoder]
      weights: eJztljEOwjAMRbshFqRcApjo0ANkp0uXHozjMHEK7oMilcWLE5HUCXl/a9+T5ThV0mEom9sU8vTf55MLeXh8fHx8/P/2x8r6uQr/mLn/VP8i/ENj+4uPj1/Ol1nWkPdLqys9jctzqzf+6/xq563Px/r7sObW85P/KXPm/s6C33een/X+9V7fev6x69vee8lj4xLve3x8fHx8fHx8fPye/dRo9eFwOBwOh+fnWj6c2LZU
      mean_weights: eJzt2bENABAARFFbGIdNjUgrkRALSDQ0703wy0suBAB4p8+tpt8dAABwMvZsLTH/7gAAAABuNT/UIwuDOQ5A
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
      - [1.8450589277883303e-05, 1.8996640091628584e-13, 3.1239092957265135e-06, 1.1208865034253223e-25,
        0.0, 0.0]
      - [4.521169124749664e-14, 0.9999999999999889, 7.654889523386262e-15, 9.123223445011377e-26, 0.0,
        0.0]
      - [-7.787324948151371e-26, 3.6437863337392835e-20, -1.3184888801103863e-26, -2.576072998082413e-28,
        0.0, 0.0]
      - [-1.1287198488485178e-13, 1.1203858862659832e-13, -1.9110600615426108e-14, -8.850882318235698e-25,
        0.0, 0.0]
      P:
      - [3101475.7937949114, -103.06443642811959, -5.011498655403964e-06, 588.2375108374749]
      - [-103.06443642811959, 3101475.793929108, -5.175194976082533e-06, -579.8106121595023]
      - [-5.011498655403964e-06, -5.175194976082533e-06, 3.618863829953533e+17, -0.46194974188538007]
      - [588.2375108374749, -579.8106121595023, -0.46194974188538007, 1969387972.9994135]
      decay: 0.007494774345271127
      weights: [9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 0.49625261896279454, 0.49625261920590985, 9.92505225654729e-10, 9.92505225654729e-10,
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
      targets: [-1, -1, 2, 3, 4]
      labels: [gyro, right_motor, '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUA4xgklR/EALUNm+wgA/7B9oFpAFi3Usvf9EvnQEANHwZuA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB+u6qkNDkYxZrOuebqfUnW0koeK2xPrzqEKYOlgpKgfBcMDzCIx3oe6+uEOAATTh58=
      mean_weights: eJxjYMAPDkUxZrOuOWpPQNmAgX//QeD9oHcfANrsEYw=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2cENgjAYgFE26xQaJ9CZUBdwBE/sYMIKnhlBiZyMQmto0tT3Lhz+j4SEtKGhaZhz2D/db2G6dsd2dAl6vb78vg5Dt05nbv7LfAhx95crdZ/Q6/Xx/Tlz/++W3oe5+dx8ab3Vvh5L2y/1en29+w3AuzZx39Pr9eX0AFCT7WbUR//fS+13iT3rmt5X9HdO7h6Az17n0mviOVb/zamw5wHI7QHQRtAr
      mean_weights: eJzt1jEKgDAMAMC6+il9ry4+wMEf6Qek0uLi4JpSuBsCyZQhJEmJdq6pdQcA0JOhxm3/5u4pkcwbQJQ7F6e9C/Bal2I8fupzfEdA73Jn/9YD3hwcWA==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJzt1rEJwkAAhtGUWqS4AVxBSSkIN4GVYJXeFWztRXAIu+yQ0hEcQBzCToSrhJALKgi+vwnc97j2UhTfXRmeO8b0bafn9ek62cRcP+N5nud5nuf5P/Kvu2+bQ31r2nedruu6ruv5PZ3H3He4ayH9B+T6UfLVZb7bL1eLPj8eeD/P8zzP8zzP/7IfutBzv67ruq7rn+9dewDbr2I0
      mean_weights: eJzt2TENgDAAAMEy4AEFeGhCgg8s1BoTTE0atvpBAhsbK+1wp+D3DwEA/lO2IY17XVt3AAAAAPTminM+p2Np3QEAAN/u9/M9SecH9g==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUA4xgklR/EALUNo9SMNjcQy0w6q+BBUPFnaSC4eovaoMP+wfaBaQBYt1LL3/Rr94BAJTTH6M=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2A6U+CaoeSu+fQmXzaQMEDlBHHfnyP/+DAD8OeQEH4swfumAmifE+1NWPguEBSC2vhrr64Q4AXh17tA==
      mean_weights: eJxjYMAPGMHkB3sCygYM/PsPAu8HvfsAPjEPfw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2cENgjAYgFE26xQ4go5EUBdwBE/sYMIKnhlBMRwNFm2TCu9dOPwfCXBo2lBV23LYP91vYbp2x3Z0CXq9vvx+nYYuTWdu/s18CHH3k8p54Tqn1+vL6dfm0/ubm+ec/7ul5xa9Xl9OD8C80tZtvX7LfWOfA8APdvWoj/7/l7snren7R+8TcvcAvPc61rXX6PVUP+9U2PMA5PYAGG7Qgg==
      mean_weights: eJzt1rERgCAMBVDO0qVwXl3CjWQC8bCnDYe+V6RI9YtckpSIV/LoBADwZctb3VsimDOAUe7aXPYw8BvH3qxnp7/FJwJmVyf7px4q2hrt
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_motor]
      weights: eJzt1TEKwjAAhtGOilNuIW7SSRBygk7igdxdPE6nnkK8jgQyCaUJVszw/iXQ75GpkK777Q592hjzOe1C2iPyPM/zPM+v7feN3c//17f2f5b6zw3XtOf0rdN1Xdd1vbzn77H0HZ5bqHz3N9kfX6fbfbicl/y28n6e53me53meb9nXLizcr+u6ruv6+n1ub6DR0lA=
      mean_weights: eJzt2aENgDAUQMGOwQTdgYSkO7cK05WKwJdgcFg+4m6C519KAPCdc95Gie4AAAAA+Ju+5r0tdYvuAACAd8fz+S5OOgvc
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
      - [0.9999999999999905, 4.41180758781435e-14, -7.469727132807552e-15, -1.3134774470639061e-24, 0.0,
        0.0]
      - [7.953980259122284e-14, 1.8450589277185006e-05, -3.123909295608121e-06, -1.2851127612199462e-24,
        0.0, 0.0]
      - [7.453514768671973e-22, 4.197679313122524e-25, -7.107181905816092e-26, 1.5712108835339326e-28,
        0.0, 0.0]
      - [-1.3078497116179852e-13, 1.298549581238e-13, -2.198602465588203e-14, 2.879749525578155e-24,
        0.0, 0.0]
      P:
      - [3111607.0291066454, -103.36635387684527, -2.0733829505582825e-06, 582.3824772839266]
      - [-103.36635387684527, 3111607.0292103435, -2.2295923090451373e-06, -590.1338617106394]
      - [-2.0733829505582825e-06, -2.2295923090451373e-06, 3.6836732278404006e+17, -0.7908896341496168]
      - [582.3824772839266, -590.1338617106394, -0.7908896341496168, 1964165452.377612]
      decay: 0.004252682439428224
      weights: [9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 0.4978736650135763, 0.49787366507535313, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10]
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
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mDTbwYf9Au4A0QKx76e0v2qc7ADGkGbc=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB+u6qkNDkYxZrOuebqfUnW0koeK2xPrzqEKYOlgpKgfBcMDzCIx3oe6+uEOAATTh58=
      mean_weights: eJxjYMAPDkUxZrOuOWpPQNmAgX//QeD9oHcfANrsEYw=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2c0NgjAYgGE2YwqNE+hMqAs4gid2MGEFz4ygRI7+tIYmn/V5Lhy+l4TQpKGhaXhnt727Xtr52u+7yanV6/Xx+zqM/TKdufk387FNuz+eY+b+oNfr4/T/7tP7MjcvOa9F7jlBr9fH6QF+XZe57+n1+jg9ANRkvZoMyf/3cvtNZs+y5vVK/s4p3QPw3ONces48x+pfOQR7HoDSbu2W0HM=
      mean_weights: eJzt1rENgDAMBMCIkqXCvLAEG4UFUFBQWtoES3eFC1dfWLZTYp4rz04AAH+wvNVdJAJzCjDKXZti7wJ0x96s50d/G58IiK4G+7cebnEa7A==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJzt1sENQDAAhlErGMASFrCFk7sVTCExhFt36NEgYg4SqbMm5fb+SxPfS69aVf+uvrfEdHbt1q97M0ae53me53me5993TmEejtCVOl3XdV3X83v6HnP/w6V73gk8z/M8z/M8z5fv7T5d13Vd17/vF6FdZOw=
      mean_weights: eJztzkERABAQAMDzkEsPFVTTwUsfEbRg5mY3wUYAwDurl1HnXr8fAAAAAAAAZHba70F2F/aiBOo=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mUQsMVndRCkb9NbBgqLiTVDBc/UVt8GH/QLuANECse+ntL9rXQwCN6x+i
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2A6U+CaoeSu+fQmXzaQMEDlBHHfnyP/+DAD8OeQEH4swfumAmifE+1NWPguEBSC2vhrr64Q4AXh17tA==
      mean_weights: eJxjYMAPGMHkB3sCygYM/PsPAu8HvfsAPjEPfw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2cENgjAYgFE26xQ6gk5kDDiBI3hiBxNW8MwIgnI0WJQmDX3vwuH/SEgPTRuqqizHw+BxD9OzberRNej1+vz7berbdTpz81/mfYh7f/tOC/cfvV6fT1+ab+tjbp5yztvSe4ter8+nB2Bebvu2Xl9yf3bOAeAP+92oi/7/l7pnXdP6R58TUvcAfPa61tW36P1UP++S2fcApPYEk8nPag==
      mean_weights: eJzt1rERgCAQRUFimtJ6pQk70twZYSjAFLhxN7zoZ/dSYrx7m70AAFb01O7yJwlE1wHM8uoG4GfK0eXz476PXwREV4P1VAPbMyDg
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, left_motor]
      weights: eJzt1bENgCAARUF6K9awdQAmsHQwx7FiCvcxJFQ2QNTK+w0J70JLCN9uXsqOVM88xbI98TzP8zzP8zzf3rqVnfmp03Vd13W9v9f71PsP3xcH/3ue53me53me/7MfXet9Xdd1Xdff761dtRjREw==
      mean_weights: eJzt2bENACAIAEE2c/9ppLDXsAQk5m6C7z8CAPqcW/aa7gAAAAAAAOBH6UM1ebczCE0=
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
      - [1.845024890015357e-05, -1.8450248900151718e-05, 3.1238516656341547e-06, -3.203847468184104e-29,
        0.0, 0.0]
      - [-1.845024890015678e-05, 1.8450248900154926e-05, -3.123851665634698e-06, 4.113271596527954e-30,
        0.0, 0.0]
      - [-3.0651083892344265e-25, 3.0651083892341184e-25, -5.189601505581578e-26, -2.2354191004998126e-27,
        0.0, 0.0]
      - [-1.3080403718432479e-14, 1.3080403718431165e-14, -2.2146715290465475e-15, 2.120906664520816e-25,
        0.0, 0.0]
      P:
      - [3101578.8306063693, 9.24628832924965e-07, 3.952014781062146e-09, -0.03232232404429256]
      - [9.24628832924965e-07, 3101578.8306063693, -4.6839606498449025e-07, 0.032322322851716045]
      - [3.952014781062146e-09, -4.6839606498449025e-07, 3.3389418416898884e+16, 0.11268611101466204]
      - [-0.03232232404429256, 0.032322322851716045, 0.11268611101466204, 14731394830446.514]
      decay: 0.007494774345271127
      weights: [9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 0.49625261289340444, 0.49625261289233424, 9.92505225654729e-10, 9.92505225654729e-10,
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
      targets: [-1, 2, 3, 4, 5]
      labels: [gyro, '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHVDBXzYP9AuIA0Q6156+YvU9EVv88gFtPcXAHN0Gbc=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB8q6mdD1UPp/RkE1FMbHIxizGZd83Q/pepoJX8IIm5/iEh3DlUASzcjRf0oGB5gFonxPtTVD3cAADBbh6Y=
      mean_weights: eJxjYMAPDkYxZrOuOWpPQNmAgX//QeD9oHcfANmkEYs=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel]
      weights: eJzt2MEJgzAUgGFz6AjOkynqwQEU2im6RUsmEFxAKDwvHcF9pDW9FczTxFr6f5eA+Q8iIRqzDDHdXhrrR6lzcz8VF0tPT799f/W9H6Wa6X9NX5rzoX3I2o555pfMy3TdSuA6xGfvfY2env77vVP2ALa3t32Dnp6e9yYAACkUx6ch+H9b6h5x+ecf/B2VugcAxDGdkzvlufp/erez+9H2AKA1AkN9OwI=
      mean_weights: eJzt17ENQEAABdC7QmMp5rCCzbADjXlMIISeRHMXl/fKX/3qJz8Ecpq72FfT2uTuAVCq47bZWYCPdvsJ8GocLvXykLfpGwGl+MuPPQEl8CG/
    - length: 62
      tracked: []
      targets: [-1]
      labels: [gyro]
      weights: eJxjYKAt0DIGgZ32UHo/tyAITLQfVU+eeu1B5p5R9aPqR9WPqh9VP6p+VP2o+qGuXofG6kl1DzrwDQWBq/spVTcqPyo/Kj8qPyo/Kj8qT7w8VNweJg8AknY/yA==
      mean_weights: eJztzjENADAIADCczb8aHn4WHHBtT6ugEQDwTvXI8/sBAAAbF3coBx4=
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
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYKAtmAkGJ/dDaft0UcY9WWEL9w9X9fQGB6MYs1nXPLWnVB2t5KHi+4l150gFs6Dpa6SoHwXDAwy2dDWabikDAHPqh6Q=
      mean_weights: eJxjYEAFB6MYs1nXHN3PMETAv/8g8N5+oN2BC8DcBwC18xIL
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel]
      weights: eJzt2L0NgzAQQGFLDOZpoMhE4UfpM4Ir75Ah0sICCARcFSWyLQyyyfuaK/wUUaAzilKIqVq8X1qmrVdPTU9Pv7+/SS/TPhx9Kb1Me3f0eRpsnI5zzr8rfpyP06LXMj3fQ3xy7T16evrz+vaS3wnAf0ttz9DT03PPAsBVNeueN97/D3WBfejv08ftt3vcBN779Ln0ANKV2r44um8Tex72LwBgjxkI93Qo
      mean_weights: eJzt11EJACAMRVGbGd1IroAoGEEEwZ0T4LGvCyuF96K+vgDgV3PrOgtwaOgokEK0y3u6CQll+z8X6sUZhA==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, sensor vertical_accel]
      weights: eJzt17EJgDAURVF7K9ewdYBMYOlgdjpKqkzhPvIhdoIBsRDOaQJ5tw/pum+NU8ipnqUfwpr0er1er9fr9Xr9s3kJR3nb2e12u91ub9/rfWp9hwEALtsecvO/X/+vHgCAeyczf21F
      mean_weights: eJzt2aERACAMALFuxv7TYLBcuRo8hppkgvcfAQD/rCxzdHcAAAAAAAC82j4HXAfaRA5E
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
      - [0.9999999999999748, 3.044768773461032e-13, -4.9141124566254834e-15, 1.9313051130767972e-24,
        0.0, 0.0]
      - [3.306957519141611e-14, 0.9999999999999731, 4.9139846466466716e-15, 1.930896594117538e-24, 0.0,
        0.0]
      - [2.2410014535731092e-20, 5.825042878409933e-20, -6.984367949038585e-31, -1.7599836758827144e-28,
        0.0, 0.0]
      - [4.0583478469774623e-13, -4.043273509850398e-13, 6.770942749128537e-14, -2.740573066632089e-24,
        0.0, 0.0]
      P:
      - [3111601.8027642425, -108.58468738651682, -2.719548014650517e-05, 1210.4561749974057]
      - [-108.58468738651682, 3111601.802764245, -2.951954195167573e-05, -1210.4561093440768]
      - [-2.719548014650517e-05, -2.951954195167573e-05, 2.9228704722723354e+17, 0.2639177016762418]
      - [1210.4561749974057, -1210.4561093440768, 0.2639177016762418, 2006190089.0228744]
      decay: 0.004252682439428224
      weights: [9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 0.4978736627181849, 0.49787366272055045, 9.957473175605718e-10, 9.957473175605718e-10,
        9.957473175605718e-10, 9.957473175605718e-10]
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
      labels: [gyro, left_motor, right_motor, '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGq7+oDT7sH2gXkAaIde+H/QDvxRm3
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIDUNCJ59sofS+2fMBIGT9gOlPheqHkrvX0Rl86kN/v4HAf4DhNT9IqCOkDmE5FnBpACGPFSfA7HuHKpgJonxPtTVj4LhAWaRGO9DXf1wBwAN2pmh
      mean_weights: eJxjYMAP/oPBe3sCygYM/Bsi7gMA1W8Vdw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2rERgjAYgFE2YwodQUfyUBdwBCsqF2AIa0ZQTqwsTDyDiXmvofg/Co67hAOapi7bzd11aOdjv+8mp1av1+ff/6ex/05nbv7JfGzDzmdpx8j1UK/X59OX7t31mpunnNcqt3VMr9dbp55+vS+Y1z0nb13k/dPr9eH9IXEPkFrs9169Xp+u33lOACjKejW5BP+/U1tfuvl6g/fl2noAWMLjffo58v2+vpQeeHUD+ViX2w==
      mean_weights: eJzt17sNgDAMBcCIxdgXhshIpKZIENmAIj90V7hy4cJ6lkOgv7SPngAAVrLV6n4C85FPzKRUl30EaCTLWeCnzuN1x4/98hDoZtS/+wB5YCP1
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_motor, right_motor]
      weights: eJzt1qENgDAURVE8qmtgGaATIBmMcVBMwT6kSS1pS0FxniHhnnwLw/Dtpjltj/l5jCFtizzP8zzP8zzPl7esaefR63Rd13Vdr+/5faz9DvcuNP4f8DzP8zzP8/yffe89Xdd1Xdff70/XepfneZ7neZ7n/+xbV7qv67qu6/r7/W4XsQdicg==
      mean_weights: eJzt2bENACAMA8Fsxv7TkIIeRMUGiYTuJvjajgCAOmtfc3R3AAAAAAAA8LP0RwEAAABQ6O1RB6+LCXw=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '']
      weights: eJxjYKAt+A8C88UdoPQBiOgHe9JMMTlAQN6BOHXUAqS6n97mkQuGq79gYLC5h1pg1F8DC4aKO0kFw9Vf1AYf9g+0C0gDxLr3w34AG1Yfog==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaYCYYnLSH0vvTRRn3ZIUttB8q6mdD1UPp/RkE1FMbHIxizGZd83Q/pepoJX8IIm5/iEh3DlUwC5oORor6UTA8wGBLV6PpljIAAEUjh6s=
      mean_weights: eJxjYMAPDkYxZrOuOWpPQNmAgX//QeD9oHcfANmkEYs=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel]
      weights: eJzt2sEJwkAQQNHkYAneVOxku/BgAQp6Sgl2YcQGBBsQAuNF0pbg7jnZ0dWdxf8uC84nIAkjBKsKKbUvFxdO2U7rbrc6OHp6+t/3x9CHUzYjfWnu63o/uT7k044583fm4j93EvkcQucc9hc9PX15fenGvi9z5t+cW2Vtz9DT05e3R3LJvdeZ//cceZ2U94eent5ODwDWtMo9Rk9Pb6cHAAxb9M2sb7ro/7sslb32+vRpzf31o3836fP2ABDLv2+9Kd/P0pfSAwDSegID6dWc
      mean_weights: eJzt17ENQFAQBmAktrCLPaygYi47qOSNgwGEUKrJe+T7iisvV1z+y2UZMY1N3pbDVMeeAwBSVlx1cS+B6OQR6bGPAG/b9tMsb4HP66vQVWEdH+ojF4Gb//2nBwFRF1M=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_motor, right_motor]
      weights: eJzt1qENgDAURVE8qmtgGaATIBmMcVBMwT6kSS1pS0FxniHhnnwLw/Dtpjltj/l5jCFtizzP8zzP8zzPl7esaefR63Rd13Vdr+/5faz9DvcuNP4f8DzP8zzP8/yffe89Xdd1Xdff70/XepfneZ7neZ7n/+xbV7qv67qu6/r7/W4XsQdicg==
      mean_weights: eJzt2bENACAMA8Fsxv7TkIIeRMUGiYTuJvjajgCAOmtfc3R3AAAAAAAA8LP0RwEAAABQ6O1RB6+LCXw=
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
      - [0.9999999999999988, 1.9075361628698752e-19, 0.0, 0.0, 0.0, 0.0]
      - [-1.5753689663653716e-22, 0.999999999999993, 0.0, 0.0, 0.0, 0.0]
      - [3.525369880407282e-30, 4.375494255257078e-22, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, -8.955505820746614e-29]
      P:
      - [3121874.993486633, 2.97486908942563e-13, 2.5860501872289253e-11, 0.0]
      - [2.97486908942563e-13, 3121874.9934866386, 2.535061973380296e-12, 0.0]
      - [2.5860501872289253e-11, 2.535061973380296e-12, 1152201758134148.0, 0.0]
      - [0.0, 0.0, 0.0, 223059090016.01627]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 0.49949999936262096, 0.49949999936540856, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10]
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
      targets: [-1, -1, 2, 3, 5, 6]
      labels: [left_encoder, right_encoder, '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf1EbfNg/0C4gDRDrXmr7a9jG/4D5CwCGgQwo
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygIC8A3HqGBgAs08P7g==
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJztlMEJACAIAN2sOSUaoC2jBZKwUOHue/cSVQRe0nUzGz09fXyvl311rPng8R7/656y/Y1s/aCnT9zDmei/7fXWPuBz+6osyaFoRA==
      mean_weights: eJxjYBgFo2AUDA3wwX6gXTAKRsEooD1gApOk53cAJ3kCYQ==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJztzsEJACAMBMG0YEXWaMeCDYgk+nHuu0NIxN21tdF5nud5nud5ns9vd0/XdV3X9fr+aqd/8DzP8zzP8/zPPntP13Vd1/W6PgFdzyKw
      mean_weights: eJztzjENAAAIAzCczb8bJPBzk/C0CloFAAAAW+d7AAAAAHCrMzCaAl8=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2, 3, 5, 6]
      labels: [left_encoder, right_encoder, sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf+ECg919MDBU3EkqGK7+ojb4sH+gXUAaINa91PbXcE1PA+cvAMBrD7U=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygIC8A3HqGBgAs08P7g==
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJxjYBhZYNZMEFhpP6p+VP2o+qGnfrgDQuExKj8qT0v5UUAfMIfEeBhVP6p+VP3gUT/cACH/j8qPytNSHhcAAGmXaBA=
      mean_weights: eJxjYBgFo2AUDDbACCY/2A+wM0bBKBgFgxgwgUlEOQEADvkCYg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt1sENgDAIQFE2sE7kjG7cOAEHayXkcf0vhCMR3844n7kvnuf53f4odg/P8zzPr5hsn6537tl/9/d9uq737bum2l/C8zzP8zzP85X92326ruu6rq/rExZwIb4=
      mean_weights: eJzt2DENACAMAME6q381OKCEoakBEpY7BT9/BAAAAIxd18rfHQAAAACv9O84kK8OTw==
checksum: sha256-c653960b195dcc5c0af1583f595658179330fac477f24b9a3e4ad41ba98b3de8
