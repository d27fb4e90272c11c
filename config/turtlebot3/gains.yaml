# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A TurtleBot3 Burger with its stock firmware. docs/turtlebot3.md names the recordings A and
  B.\nformat: 1\nname: turtlebot3\nperiod: 0.05\nswitching: true\nwindow: 62  # the 3 s means, and two
  samples to fix the skew states\n\nparameters:\n  track: 0.16\n  top_speed: 0.211  # the firmware's
  61 rpm on wheels of radius 0.033 m; B turns no faster\n  top_turn: top_speed / (track / 2)\n  gyro_scale:
  0.945  # Burgers turn 0.89 to 1.0 times as fast as their wheels say; A has 0.89\n  scale_spread: 0.055\n
  \ # Seconds by which the gyro may lead or trail the encoders, as at the stop in A. That shifts the\n
  \ # heading without adding up, so as a state it needs no wider mean bound.\n  skew: 0.03\nfree: {gyro_scale:
  [0.8, 1.1]}  # for smis calibrate\n\nstates:\n  - left  # rim speeds, smoothed as the servos report
  them\n  - right\n  - skew_angle  # what the gyro has turned ahead of the encoders\n  - skew_rate\ninputs:
  [linear_cmd, angular_cmd]\noutputs: [left_encoder, right_encoder, gyro, roll_rate, pitch_rate, vertical_accel]\nunits:
  {left: m/s, right: m/s, skew_angle: rad, skew_rate: rad/s,\n        linear_cmd: m/s, angular_cmd: rad/s,
  left_encoder: m/s, right_encoder: m/s,\n        gyro: rad/s, roll_rate: rad/s, pitch_rate: rad/s, vertical_accel:
  m/s²}\n\n# Up to 0.3 s until a command acts, and 0.15 s for the servo. Meanwhile a wheel may be anywhere\n#
  between its recent commands, so no motor model is needed. A longer ramp counts as process noise.\ndelays:
  {linear_cmd: [0, 0.45], angular_cmd: [0, 0.45]}\n\nnext:  # the firmware limits each command, and the
  supply voltage each wheel\n  left: sat(sat(linear_cmd, top_speed) - sat(angular_cmd, top_turn) * track
  / 2, top_speed)\n  right: sat(sat(linear_cmd, top_speed) + sat(angular_cmd, top_turn) * track / 2,
  top_speed)\n  skew_angle: 0\n  skew_rate: -skew_angle / period\nW:  # columns: left, right, skew\n
  \ - [1, 0, 0]\n  - [0, 1, 0]\n  - [0, 0, 1]\n  - [0, 0, 1 / period]\nmeasure:\n  left_encoder: left\n
  \ right_encoder: right\n  gyro: gyro_scale * (right - left) / track + skew_rate\n  roll_rate: 0  #
  a level floor\n  pitch_rate: 0\n  vertical_accel: 9.81\n\nnoise:\n  process:\n    # Commands are cut
  to whole cm/s, and A runs up to 0.012 m/s slow: a margin of 2 over 3 s.\n    # The scale covers a low
  battery, and a ramp of up to 0.7 s. It follows the wheel and not the\n    # command, so that a wheel
  which stands gets none of it.\n    left: {peak: 0.45, mean: {1.0: 0.11, 3.0: 0.025}, scale: {left_encoder:
  0.2}}\n    right: {peak: 0.45, mean: {1.0: 0.11, 3.0: 0.025}, scale: {right_encoder: 0.2}}\n    skew:
  {peak: 0, scale: {gyro: skew}}\n  measurement:\n    left_encoder: 0.0004  # half a count\n    right_encoder:
  0.0004\n    # Over 1 s, Burgers stay under about 0.08 (A: 0.037), with single samples up to 0.37. Over
  3 s,\n    # this and the rounding are half of the 0.11 rad/s slip that must be seen (A: 0.022). The
  other\n    # windows lie on the line through these two: over t seconds, 0.105 + 0.015 t rad of heading.\n
  \   gyro:\n      peak: 2.2\n      mean: {0.25: 0.44, 0.5: 0.225, 1.0: 0.12, 1.5: 0.085, 2.25: 0.062,
  3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread / track}\n    # A and B reach
  0.20, 0.066 and 0.031: a margin of 2.5 or more.\n    roll_rate: {peak: 0.8, mean: {0.25: 0.25, 1.0:
  0.08}}\n    # They reach 0.16, 0.077 and 0.029. The margin is 5, since hard braking rocks the robot.\n
  \   pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}\n    vertical_accel:\n      peak: 12  # up
  to the sensor's 2 g\n      offset: 1.0  # at rest, A reads 10.3 and B 10.1\n      mean: {0.5: 0.6}
  \ # they reach 0.13 standing, and 1.0 at full speed\n      scale: {left_encoder: 2, right_encoder:
  2}  # the wheels shake the robot\n\nmodes:\n  healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n
  \ left_encoder:  # a wrong reading says nothing of its wheel's speed, so the command stands in\n    sensors:
  [left_encoder]\n    noise: {process: {left: &commanded {scale: {linear_cmd: 0.2, angular_cmd: 0.2 *
  track / 2}}}}\n  right_encoder:\n    sensors: [right_encoder]\n    noise: {process: {right: *commanded}}\n
  \ left_motor: {disturbs: [left]}\n  right_motor: {disturbs: [right]}\n  both_motors: {disturbs: [left,
  right]}\n  wheel_slip:  # each wheel may lose all of its speed\n    noise:\n      measurement:\n        gyro:
  {scale: {left_encoder: 1 / track, right_encoder: 1 / track}}\n  picked_up:\n    sensors: [gyro, roll_rate,
  pitch_rate]\n    noise:\n      measurement: {vertical_accel: 30}\n"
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
      - [0.9999999997268438, 1.6252307402573137e-10, -2.751713423024345e-11, 0.0, 0.0, 0.0]
      - [1.6252291734842357e-10, 0.9999999997268437, 2.75171077022483e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [5.3946463779407836e-12, -5.394646377940784e-12, 9.13379281022241e-13, 0.0, 0.0, 0.0]
      P:
      - [3081146.8615007442, 0.004207958127455884, 0.0, -16.33657994910275]
      - [0.004207958127455884, 3081146.8615007345, 0.0, 16.33658231068383]
      - [0.0, 0.0, 4.074139528952635e+21, 0.0]
      - [-16.33657994910275, 16.33658231068383, 0.0, 43648705670.148476]
      decay: 0.013947324372428072
      weights: [6.6343843145513405e-06, 6.6343842280263575e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        0.4929834990210764, 0.4929834990210764, 6.678544861548545e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1, 3]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '']
      weights: eJxjYMAHPtjjlaaZPtrZ+x8E5os7QOkDhPQBAOz/E30=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qm0cuGK7+ojb4sH+gXUAaMHEgTt2H/QA0gBV1
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaID0NCJ59sofS+2fNBIGT9sNVPW2AwAFC8vjdRWt5BoaBCRf6AVL9N9TVj4LhAWaSGO9DXf1wBwCpHovU
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel]
      weights: eJztmLsNwjAURUnBCMyTLSioUQqYgimIwwRILBAJyTQsQsESSPyCXSHHiZTPc3xO4+KeWC+f9yxlNgOApqyzD/dbaladqy9lit+Nvx+5HoiL56tC+3LXdyM9fzS83tV3vv0t9FU//J7rMTWrzhbJebPced5DPL4yvhJSDz5+yOhVsp2frs7z0Oau+x47vwivj7w+t0ytr6Rg5xc+Pn73/qHn/UPHd7/k5HW5r79i6ycpSJvD+Pj48czBsc8l8rhz6Bdp8xIfH595CADhUrScY7H5bf9nS6sff9o+AAxP1aaq1FL8XFg9oftQj3mejc8p/LB8AACAIShank/4YfkA8M8brgYa9A==
      mean_weights: eJzt1sEJgDAMQNF6cC73cAVXc4eenMcOICpdQAQhQXhvgeT0k1L44ry6fcreA+CtOg/LuG66BQAP/PnAvzS9IsXhXgIEcu+BbK0mz9dBIFh8d27j5R8Z
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, left_encoder, left_motor, left_motor, right_motor, right_motor, picked_up
          (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up (pitch_rate), sensor
          vertical_accel, sensor vertical_accel]
      weights: eJzt3T9KHFEAx3E9QdQiWmjuINqPh1Ara21srGIuIdgImsrCzgsIwmghi6B2dnYhqSUHSOKubxrDc2bcf/N2Pp9mit931xFC9rG74NQUUNXDXddVFq75wu71593ro0yvb0J/H/pwzecTu3+9Xq/X00ZfOnuLnb2nvGyP/buxj3dfqvj42Lls3Pdvt9vje2FUr9vLK10XWbjmsz2H0Z+r1+v1er1er9e3uX9rfaPrMfr+SrHHntdut9vtdnv9vVC2A//b2X7x63certnJcddt9Dw77H479OGaHQ/4+QEAGIWZtbL9/XNbfP/b86n08WXnSOdGAAAmwevnIqdZuOarnc2zH0tfSz5H0eub2c+EPlzz5cTuX68H2mH62/nB1s/L6PuKxR77f8Le7P3PfrXHx84p475/+/t7oSmv46/niurfc9Pr9Xq9Xq/X69vc9/t8drvdbrfbB78DAHzMcz7uOwAAqMf5hWar+z6eXq/X6/V6vV4/Sf1czb7fn2+32+12u73+PujXawAmic/hAABGy/kLAAAAyj37fBsASEbZ32t+q+7fb27a8wMAAAAAAACkwffQAAAAAJqq7vfYU+8BAIble+9cclH5XDLs/qRh95N6DwApCueByt/b0afVAwDQn42em8rvD7WtT134fSufrzdb1gMAAACj8w9NWqC6
      mean_weights: eJzt3bENgkAUBmAonMiWhD1cwWUo3AGDJo5gLFjCJaSxsRCCoo0NGOMB+b7iqiv++r93eVEEAL8XP84qDRwDAAAAYGL0KQAAMET3LnkMHAMAAAAAgJk4reL1Yl+a3wAAAAAAAIA3/58BAAAAAAAAAGA8zPMAAAAAvFyz8+awzJPQOQAAAAAAgO/d69bFnnoAAAAAAAAAAABmwVwcAAAAAONV6a3+pOsJ7RcBAACACdsWrVvvPmX3vK8PAD40uNYxbw==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qm0cuGK7+goHB5h5qgVF/DSwYKu4kFQxXf1EbfNg/0C4gDZg4EKfuw34AEt4bYA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QEGW7oaTbeUAQC/Mqms
      mean_weights: eJxjYCAGfLAnStmAgcHrvv9g8N4eAGDgCYc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor
          vertical_accel, sensor vertical_accel]
      weights: eJztlcsRgyAURe2MZpK0ZNQKUoIrekgJWbi1gMzkp7hkgBHG98I5Gxf36CD6Lk0DALGcLl+mh3FXe+1+jAY/j98evB6oi9d7wYZy338jPX9G3u+bu9DzN5irMpyX3robd3Xf4ebdZ3x8fDm+Nta+nwPn4ex9b3LyPfnGv82VFFL3FR8fP95vC/va2dv75HXnoXmpbZ6kIK2H8fHx6+nBo88l8rpzKIu0vsTHx6cPAUAvfWKP1eYPwtaDjw8AeVl7frRS/F7YerT7kBf3fyaea/hafAAArXSJfVfaH4StR7sPAKCdD/QYmuE=
      mean_weights: eJzt2dEJwCAUA0A3c/SOpANYFSdQKPQh3E2Qr+QjKfFFH0vJ0TkATuktANh77SVwlaqvCNHsJcCP7D0QpT7RCfwawKlxeV9M7Ygu9g==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_encoder, right_encoder, left_motor, left_motor, right_motor, right_motor,
        picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel]
      weights: eJzt3TFr1GAAx+FzdOs5FCz4Jap7BhdxEup1ctWpuDiou7NQCuJ169BNXXQ5EGIH0a6Cm5voXPwCau7egAivSbzmkvfyPEuG/69thNJLL3d2NGrX1blZFo75pXFhP4v126EPx3ys1+v1er1er9cPqP/b7qTwOY/tt8Meu84u99jXtdvtdrvdHn9crtoBmrp777fvP7JwzA+nhdPoz5nUewAAChvvqvZ/X1e1vY9GrusAAPgfi/soR1k45tc+7B5/vfKw4r6LXr+afiP04ZhvJ3b+ev0yPbA+Ljx+8fTOt7fR14+We+zngr3b/eejeh8fu07p+vzty+0lj9vQ3OW9k829k2d5OGY33jz48uTT/ejjoV6/yn4r9OGY3Uzs/PV6vV7PEL289fHiwfXX0d/Lyj32fWPvdn9V8+Nj12Vdn7/dbo/vpVU9bm/O77PVf5+oXq/X6/V6vV4/5H7Zz2e32+12u/38dwCG7Kz1+ygAAPzJ9RcQN274PJ5er9fr9Xq9Xr9OfdXfoW+q6uvb7Xa73W5vvp/34zXQN+5jAQDQhOtHAAAAoO/O3N8GAAAAOjOdO639/MRhw75vnx8AAAAAYD15HRoAAABAX4XXudX+f5BS7wEAUvV8ft0zq33do0+rB4AULd5vOWv4/sz2+mnPzif1HgAAgHbsTArvaz9/PLQ+dZPFv7f2799D6wEAYIh+Aez+IcA=
      mean_weights: eJzt3TsKg0AUBVAtZl3Zh1vIwoLBPUgIWY+pA37QaYOk0SfxnGKqKW45XB5vigIA9va+RCcAAIB/Ni46724AAAAAAFY9qvKampc+GQAAAODgnrnHaaNzAAAAAAAAcC5pOe2NAwAAAAAAAACA4zDPAwAAAAAAAAAAAMB3wzjrzJsCAAAAAAAAAAAE6fMcVxudAwAAAADWDHqsAP4bAQAAAPZzu88+P/c/db6vv4ANTPQsND4=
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
      - [1.0000000000000002, -1.0016364304341376e-23, 0.0, 0.0, 0.0, -1.497851080906134e-29]
      - [-5.584458302011078e-27, 0.9999999999999991, 0.0, 0.0, 0.0, -9.895219881066037e-32]
      - [-2.7091623627427303e-28, 3.0446662480047103e-19, 0.0, 0.0, 0.0, -2.9134806397238743e-32]
      - [-3.788028754361395e-41, -4.537694249304202e-22, 0.0, 0.0, 0.0, 5.444197011956789e-24]
      P:
      - [3121874.9998878012, -1.5626824006588688e-17, -2.744940781812116e-09, -2.9647355392631986e-25]
      - [-1.5626824006588688e-17, 3121874.999887803, -4.6233210099593987e-10, 4.972995983316698e-13]
      - [-2.744940781812116e-09, -4.6233210099593987e-10, 149754780794079.5, 7.511186416995392e-08]
      - [-2.9647355392631986e-25, 4.972995983316698e-13, 7.511186416995392e-08, 189703647.68730527]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.49949999986735455, 0.499500000016362, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10]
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
      weights: eJxjYKAH+GA/uM0jFwxXf1EbfNg/0C4gDZg4EKfuw34ASg4Ijw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYNZMEDhpP1LUj4LhAWaSGO9DXf0oGAWkgP8gMF/cAUofgIh+GOHpzeQAceoIhxMAfp095g==
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt18EJwkAQRuGc7cdbQLAKO0gZEaswUSHXlBAQvIkHbcUaRHLPMMrqP9n3XeehIeDsWhRa2uatX6n0e7HnoadX7nNnva9v59Y+Sv39zLXnuVl290W12ZWpehVqe56efk69955/+nAPr2/1Y/u8nq25tad+vcf+fa4xjz23fl+H4PcatX1GT08fd58AgFfj3Hv09PQ6PQBg2vj/brik6o+JP59+2nhuDs5zlj5KDwC5aJ37kT5WDwBqXjn8wHU=
      mean_weights: eJzt1EEKQFAQBuDnXkpxME7jFMrWxlVwARFL2bzSK3zfYmpmMbOZ/hAA7ixFqkvlUI/N1OaXvqsuc4BY2VnT5Rl/5L8AUlm3wyx3gY9Y+of3yUcg0vtyYwfssx01
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJztzMENABAQRNFtQUVq1LHEXQTr5M31v0zE25WxVnme53me53mev9/qT9d1Xdf1/H663V+e53me53me/9nvbvWv67qu63p+n60DE6gisA==
      mean_weights: eJzt2DENAAAIwDCc4d8NEjiRQAitgt2LAAAAAG6q3C4AAAAA4JP5UQ0zWAJf
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf8HAYHMPtcCovwYWDBV3kgqGq7+oDT7sH2gXkAZMHIhT92E/AL7xDno=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYNZMEDhpP1LUj4LhAQZbuhpNt6NgMIH/IDBf3AFKH4CIfhjh6c3kAHHqCIcTAJM9Pes=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt1cERQDAURVGdqdIiVKAEK60ZowBihB85Z/vuKma+rotpSru51+v19fWtO3svu73kzj1D5rvq9fo4fWvO3sduL7nzjjHzO+j1+jg9QMq8G3q9Pk4PwLeOu72s+l/3mf9xfS09wFWl79EU7D621gPwrA2ZYaiZ
      mean_weights: eJzt1rENwCAMBECYLKMzEvQRAkGRCSxFoLvCpeXq/SkBxMh7tufnM4CDvWOpcoSD+YMAUbpeAFytleB98hL4jEt71AT+/Rqw
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, right_encoder, picked_up (roll_rate)]
      weights: eJzt1rENgCAURVFaSyZiRkvdgC0JEwjxJxI8t30nP5SkNNeRe2fheZ7neZ7neT6+p/t2u91ut9vj91XKk+/keZ7neZ7n+T/7t/fsdrvdbrfH75Ikaf/uq1eH/wM8z6/jJUnSdzUacHjc
      mean_weights: eJzt2UERACAMA8E6w78awAB0UEEZdhXcO4kAAAAAXjH30dvtDgAAAAB+NuxTAADFLD8iAJSRkrYPcQ==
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
      - [0.0, 0.9999999932283885, -0.16931216838477484, 0.0, 0.0, -1.487922522832065e-24]
      - [0.0, 1.000000032134055, -5.4572539747126134e-09, 0.0, 0.0, 1.1239027904626564e-23]
      - [0.0, -4.437634596252494e-18, -3.0182382093212526e-21, 0.0, 0.0, 7.610973067492527e-28]
      - [0.0, -5.290443569611774e-10, 8.991797905016717e-11, 0.0, 0.0, -1.7661276366511188e-23]
      P:
      - [7.096165817981741, -5.138866969226931, -1.465855992873565e-10, 0.004346978684269706]
      - [-5.138866969226931, 5640.36454685529, 1.3548569922017813e-07, -9.251051182134944]
      - [-1.465855992873565e-10, 1.3548569922017813e-07, 246029369027.25693, 5.605389816750168e-08]
      - [0.004346978684269706, -9.251051182134944, 5.605389816750168e-08, 10135.81628334317]
      decay: 0.013947324372428072
      weights: [1.020850349433634e-08, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 0.0011932434878437934, 0.984859423975545, 9.86052675627572e-10, 9.86052675627572e-10,
        2.178330658425189e-09]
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
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAuznogFRzKQXUto/e7se0/2AUYzbrmqP7idVRuPHgUTZxbgdC6kg1d3CDD0PMHyYOxKkj11+0Trfkmw8AgDAkeg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBgeIDENCJ592r9gJgictKe2+mwyzZ9MpPp4qPoJRKqnFmABkwIHYHyYP9HlYf4mVf77fxDgh8snosl/g8rDwikeTR4G6B0u9AazSPTfUFc/CoYHmElivA919aNgFJAOPkDT14f9B6MYs1nXHB2x6a1w48GjbOLcBwipIzacAClepxE=
      mean_weights: eJxjYMAPWMDkB3sCygYM/PsPAu9H3YcDAACHYg+C
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJxjYBjcYEpUU8a90z17Bov6ou358gJ/ugmqXzcTBFbavy39XZv1YhFB9Sug6vlevhX492jhoFHPTyPzS6Dqr58wPiLFOWnA/Tsfqv54mkJLd9kCgupzoOrFdst1b9XpH3D3Dzb1tVD1l5bMesuTMHXA1ZdD1Wc3mC1z+lBJdH4nBOZUBDJm/79oQ0geVzlDSH75paXCXbW45TOCq2RbFz23gZVLcl7/VbQzT9nYQf0bmKw5dW/0MxtYOYRLHhavpMoHE6mfH4c8726H0sTuawT1w8oJUt1X2aCRqjflCVz+wHVxRi7/E3D5tyafyz5WX7ZBz/fo5sPyObXDj1J5Nj9GTYEdt2zQ8yW6PHo+IVbeSeDRck2zAxjyqVB5GJ/a+YpY0Huoy6ny9Fqq2/sR6r/Foox7ssIa9xNSPw+qPotI9Uuh6vMHifpXMyDqP4gMDveMNPWvoOrnEqleDqpeZJC4n9bq46HqHYhUDwPKfzg3L1o9E2f9TG8wY+e0k9rzPxF0D65yjTuaMZt1zVF4uQsrp2D8w1EQeVi5NQdN/jRUHlZOLcUhn0+mvA6aPKxcQdcPK2eobf9Ay7NEo/kfTT4Sqh+Wz+VwmC8yQO6fgCYfjyY/1fbZelfuB3sI5cPBlu9oDWahhdOo+lH1o+qHjvpRMApGwSgY6mAmieXeqPpR9aPqB4/6UTAKRsEoGAX4AaR/t5PocWBS1c+hsfmj6vEDSL25k8R6dlT9UFE/CkbBKBgFIwXMIrF8HFU/tNSPglEwCkbBYAMAsPvtsw==
      mean_weights: eJxjYKAveHb8yEYb9gU2uOS7N+5d9Gvttj2E1OEC07mFtkrqHNvTlf+Fd4f+OQz9qlf81BuOn90TwsjfWpEzhWTz41kOqfLIHdojcOpwq9baozZOAo+Wa5pt2INL/d7HG1rtdm2y6QS75x5OdaNgFAwmIOrz6b/y5F8488fMb67vHu9ktiXV3L7/IPDeHpf8rtmVDx7IXyQ5X/40jXyQ1r54T8Whlj1nJ1y2+SJ47Lnz/z17JObxMBbe2LNHR0lVIbHvDNzcS0aec3X3XcJpj1I3e1/EgT1Eu2Pi7PoHaouP7xE+9/rulgk7bVjFHjefMd5lc/dL4XPmkFlE53uIu8/YpK1NvtHXfxmuL6hBvW/axlkE3dN6ZUfxi7Of4Pr2RjFms645up9Y+0fBKBhIIGik8SbmPqstD5j3wV799teDS+W49h5XvP+QreAyyeXCKBgF9AMfcNZro2AUjIJRMAqoC/4S6E+MglEwCkbB0AIfqNxfH22XjoJRMApIBUOv3AAAcY2ipw==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_motor]
      weights: eJztldEJgCAURZsgibboo4IGaAUhGqxx+mqK9glBf4SKFyla5/7FOZbcJ1YUcdIOJutWVibLeOd31lf4+A986XkbEts//nW4T/LypfNivnn5oefbcD9cps/cT63P1O4rFz2b7Jv/Xfc8We720Z1wBQ/CtceZD/3F7Ed7/dBf3P44v9+er4v0v+2nFq7Hx8fHx8fHx8fH/7Mvzd374XA4HA6Hv8/PcgBDTDYb
      mean_weights: eJzt2bEJwDAQA8CHDOFxMmpW8Ub2AAEbf5ERYkLuCtUqBYoAgPfcY2nn7h4AAF+Xu+oqdXcPAAAAAP7hyOzPzzcBq2EOxg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAuznogFRzKQXUto/e7icEBpt7qAVG/TU4wAf7g1GM2axrju4nVkfhxoNH2cS5HQipI9Vc6oChFv4DBT7QOV4oBSYOxKkj11+0Tjfkmw8AE7gpNg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [left_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBicYO5MEDhpnyXKuCcrbOF+QurnQdVnE6l+GlR9CpHqZ0DVpxGpfiaJ6mkFjkQxZrOueWoP48PCFcY/CpWHhfM8NPm9UHlYuE5Dk98HlYeF4ww0+f1Q+TQc8jAw0OE00GAWjnAZrupHwfAAgy1djabbUTD4wAdo+vqw/yC4Pjw6YtNb4caDR9nEuQ8QUkdsOAEAB2ybmg==
      mean_weights: eJzbsffC0TSBrXsYoIBxmdjbyLxNNkeiGLNZ1xzdzzDIwb//IPDefqDdgQsMtPsAVyIaXg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJxjYBgFxICMNCB4dmn/jJkgsNKekPp0qPpZNFJPqnsyaOyekeZfWqcHWpufSqL5pKofbO4ZquDffxB4vx/Gh/kbVdUHeDik45CHxQO6fpj5uOTRzcclT0g/ufLUdh96+FBqPq31w+QJ+Y+25jMwDNZ8JsKzjvdaWPMeQup6oe6/cN9P6NOmyTaE1C+Dqt+rk8R6e0obQfXroOr7WgrF9y1rJKh+DlS9aNdi61d+vUNO/VSoeiXJU1Oa5SYSVF8JVa8rv3D2u5OziFa/m1NR33I+YfWDLXxorR6WnwWuMt64s6N/wN1Da/X0AvzcKR4RAeU0c49Uv+TEbp0TOM0/PP3RtHXzb+xBL9eOQ8Pr9fZdxwStzuxBL8dg8huf+s7NFTi2B73cgsn7mrmlBgVe2oNeTqHLo8cLteSz5/+pVEm7ilO+ZrOLoum+B3vQyxWYvOiykr3Nix/sgZUjeimnzXuXH96Dbj96uUEv/xGS11RlZO+6fJmgfvR8TS/3wfjk5stLvLVReSp7CdbHtM5nww0Q248aVT+qflT94FM/CkbBKBgFM0ksN0bVj6ofVT941I+CUTAKRsEoGFgA6X/txJinGq7q5wwy99BaPaRe3kliPT6qfqioHwWjYBSMAmIBrcuj2YOsfBxp6kfBKBgFo2AUUBcAAMsPpiE=
      mean_weights: eJxjYBgFAwc+2A+0C0bBKCAF/PsPBPPFD1BqzjuPzUsnLOuwkeqXnNits2IPTHxOs0D5gcDVNujqTQ8ffnBHZCVcPCixbZd+2DoMddQGqivfWWxZsINiew69XSddpdyxB10cEg4zbNTB9pwg2R6I/hUY5jbJPlcW4b1uM6ucK92b9ShcfmOq/6IZ4Rcx1I+CUTAYwAMb0xmc5//vmVmiGnaR8z08PxgHn6t42vwUZ7qVBZOj9ekoGExgND2OglEwCkYBtcBfUP/j//vRcnUUjIJRMEzBh/1UNm+0vBwFo2AUwMH/YdqOAgAGDVzh
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_encoder, picked_up (roll_rate)]
      weights: eJztlrENwjAQRTNBUBYxSAzACkgRg1HCBhmBKlOwD3JxTZr4ZHy+2O910X+ynX+WkmGw4XKNfNbTFHne9vyz0g+F17fyx0J+MPK9zEt7/tLzteofv47PfTiWz7za9plv235v8xXmR+S7yrP0sM2lF2/5PTEfC+VzYl7q/XL3r93f0fO9/nvvt7V+gnGu7c/6fN5y7/dve35B+93OZVLuh4+Pj4+Pj4+Pj9+zn7seOTk5OTk5+f9zAAAAaJ/3K7Ik/w/g4+P78QEAAKAeP5Tcjj8=
      mean_weights: eJzt2sENgCAQBEC6oBxLpRU7wreJSK4JOeJMBfvcZLcUAPjO/YZ+rM4BALC7J2pVq+fqHAAAAAD80WXvAwBIZvhlAUAaE+TJFek=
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
      - [1.0000000286222563, 0.0, 4.866586877980229e-09, 0.0, 0.0, -5.0289021104262547e-23]
      - [0.9999999942717414, 0.0, 0.1693121684074432, 0.0, 0.0, 6.991588345090569e-24]
      - [-1.1970549557623494e-19, 0.0, 2.265127527426891e-20, 0.0, 0.0, 3.1142332820663205e-27]
      - [5.891967794100669e-09, 0.0, 9.990721691795813e-10, 0.0, 0.0, -1.1745257911458329e-23]
      P:
      - [5750.483112500544, -5.251622170868319, 1.352909712534575e-09, 23.27802062411971]
      - [-5.251622170868319, 7.142687112960291, -2.6636476467645615e-12, -0.018065015803632206]
      - [1.352909712534575e-09, -2.6636476467645615e-12, 258061751088.03134, 6.045682886250694e-07]
      - [23.27802062411971, -0.018065015803632206, 6.045682886250694e-07, 10348.223284239866]
      decay: 0.007494774345271127
      weights: [1.1807331472427968e-09, 1.7591851082772068e-08, 9.92505225654729e-10, 9.92505225654729e-10,
        9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10, 9.92505225654729e-10,
        0.0012009240343126204, 9.92505225654729e-10, 0.991304283117499, 1.5200830052183809e-09, 1.5200830052183464e-09,
        3.66421275164971e-09]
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
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2phLLqC2PfRyN2H7D0YxZrOuOUq0ewo3HjzKJs59gJA6Us0d3ODD/oF2AWnAxIE4dZT6i9bpmHTzAevOIvo=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaID0NCJ59sofxZ80EgZP2uNSnkqg+jULzZ1LZfNoAgQPoIqjuEjiA7i5i5f/+BwF+DPlUNP3o4TQ4woV+gFT/DXX1o2B4AELl23BTPwpGAengw34obX8wijGbdc3R/QPrnoEDhRsPHmUT53YgpI7YcAIA5recow==
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9qPtwAACAYg9+
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJztmUELAUEUx5VyovgQlLMjtQdnX0CKA+Ls7gP4ALISFykHpZyUcnRRykegHFw4KoW2bZUnu/Oya3fW/3fbfb+ZeTPbvNltAwFgRlXjsFWM666qMVbg65SJ35Ysf6f9CvE7LudTJ35fsvXk+v7gvKR3ai/rcF7SdbCKV7+Mi45/vWucLNvTuuH0/ETb3wTzp/tadPygYH50n/72+f/LPnOeAXMduX6W+Ov0rhkrDBZu5cP1R8RPhRvJfKSUcSsf+PD9jNX8abxYyZ1a6j5D4/HQ5HhJrJ51xqg73P6t4spmM5tGh4tPcQOjbtg9PuL2xv0C9/0IPnz43vEBAEB2VGbdgw8fvnd8AAAA5ujfd/O3/6J2+T2H+4dvjn5uzpnnLHxZfAAA+Be6zPoIXy4fAAC8xgPmj484
      mean_weights: eJzt1bEJgDAQheGgC9i5jBDdzREcwBEEWyEjZBSzgCjRBQzoXZT/K646kleEF2OgJ1jtBICEIo6xbqXu67yfp6pv7u7bxP23XXmGRTsHkIPynPyXyBnvEwCkbHu00rsAfiK4h8+jHwEk+l5vHCNfHH8=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, left_motor]
      weights: eJztlj0KhDAQRm0XbdZLiGAhLNYeIOBWezCPY+UpvM8SMM1A8CdGE33T6XuM5JsBkyR+q/7oGlrznL119e1RfoN/qV8F5pfCTxf8QvivyM77NJ95xeVvnRfzvbfvex/YH3wXP7R9k/X96ZpG+d7cewyXfV15BV/Fu4V81czlvbQQ/eUe+Z5vKFxZOPmsy0dZ8iG/c/Il/7jnZ5uP6397b+Ubv4OPj4+Pj4+Pj4//ZN+1HxwOh8Ph8OP5H2JV9TU=
      mean_weights: eJzt2bENgDAQA8BniowDmzJiUtEmyg+ARBHS3BWuXVpyBAD85+lTPXf3AACAN7lb73Lt7gEAAAB8d2Q2f9RiA7+yDjg=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2phLLqC2PfRyN6lgsLqLUjDqr4EFQ8WdxAKEfw5GMWazrjlKtP8KNx48yibOfYCQOlLNHdzgw/6BdgFpwMSBOHWU+ovW+YJ08wG5mie2
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 4]
      labels: [right_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBjaYNZMEDhpD+OnizLuyQpbaE8t9XPR1GcRUD8NTX0Klc2nNjgYxZjNuubpfnTxmVB3weTRwwkWjkdwyMP8tRcqj+6vaWj60cNpoMOF3gA9XQ539aNgeIDBlq5G0+0oGHzgA7R+/QCtT49i1LcjBRRuPHiUTZzbgZA6YsMJAOUSmaQ=
      mean_weights: eJxjYICAKTI7NWbNmL+HAQ0cjWLMZl1z1B5dfLCAf/9B4P2o+3AAAKHIFa0=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJztmbEOwUAYx8to9y42q0Ei3oGGxWzyBGZUazR4BBExiYTNQ1gZRVRVLjf0k3Mu7uLa/n9b/X/35bvL3TVSx0k3+7bruqdjlT/vJl7MoiryK62kPx/p9U33Y9t8152kvw0++yHpv+TprT9wk/5KUl91PVX7UfWb3aQ/nOn1Vfs5kP3QG+vdP1nn+ohizhv6O993jTvL6b6jOV1HnvP6olxW/9fxsv5uhdfTRZjXIzae7kM6nt4TPC87LBeN5/Oj9wCtL5ofz0X1+8XvcnouaX1RXgs/rw9ff3ou6b2W93NoCl/yfoEPH769ftaRrQdy5CZzoIep4jrDhw/fHh8AADzFewM+fPj2+AAAAP4L+/+1fPuumlU/sKwf0z57Ly8V3+Pw0+IDAMC3mL6PfMvux7z5AAAA9PIEO8i+Sg==
      mean_weights: eJxjYBgF2ABrzqHAiXPsbKllnu+f/0Dw3p5a5o2CUTCYgQ0ouc8Xdxhod4yCUTAKhjr4QHK9uf6q5PXG5jU2tHDNKBgFxAHS0+0oGAWjYBSMAuzg7//RfvQoGAWjYDiDD/upbN5oeTkKRsEogIP/w7QdBQALTia4
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_encoder, picked_up (roll_rate)]
      weights: eJzt1s0NgjAAQGEm8GcRMToAK5Cog3nUDRzBk1O4j+mhlyYVNCBVv3dr3qM0JSmtqnFZbQPXJo5ny8Cx0ev1er1er8/1ddLPJ+5L2x/9836d9IuR5x96/SntIXC/5eaNPp23dF+P7Etf37f70vfP9/9t/6nza9exvujTe0Rf32b81OdzKX6f8Zvk+fQ/P9T74/jV//a7dN1H9Xq9Xq/X6/V6fX+65uN5nud5fngPAAD+h/MpcOl9L9Dr9eX0AABgOh6xrlEI
      mean_weights: eJzt2cENgCAUREG6oBzp1BK5G0DyGzDxAibOVPCOm2xKALDOdYd67O4AAIAnLWbrmcvuDgAAAOC97o8CAOCHhh0MAJ8xAWBfG18=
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
      - [1.153019256753293e-06, 1.6252292144992928e-10, 1.9522019161954153e-07, 0.0, 0.0, 0.0]
      - [1.6252307985634697e-10, 0.9999999997268437, 2.7517135213764065e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [5.394646469882676e-12, -5.3946464692840905e-12, 9.133792964877744e-13, 0.0, 0.0, 0.0]
      P:
      - [3081147.0564108454, 0.004207958914259822, 0.0, -16.336583032151466]
      - [0.004207958914259822, 3081147.0529367444, 0.0, 16.336580595330354]
      - [0.0, 0.0, 4.074139785969293e+21, 0.0]
      - [-16.336583032151466, 16.336580595330354, 0.0, 43648708417.11314]
      decay: 0.013947324372428072
      weights: [6.573027201463841e-06, 6.6343842315245985e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        0.492983529748308, 0.492983529650838, 6.678544978169445e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1, 3]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '']
      weights: eJxjYMAHPtjjlaaZPtrZ+x8E5os7QOkDhPQBAOz/E30=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 2, 3, 4]
      labels: [left_encoder, right_motor, '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSChjB5Acq20dt8wYL+LB/oF1AGjBxIE4dvfxFv3QGAHkpFXY=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QFmkhjvQ139cAcAuAKppw==
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2cENgjAUgOFuxjS4kQeICzgCJ3ZwCM+OYBDOrU+DaeX7LhzeH0Ka0IaQEjmnxf3Wbdd5eLl2er3+932/9f2b/X94zKV5fh3Mzb+Zp9T6e3YOPr9er6+nP7rSepmb7zknbwyun16vr6cHaN0Q3Pf0en09PQB56/fdVPgv+nl/2fn++rz13JyC56y+lR7gKMbg/qhvqweozRNKzXJe
      mean_weights: eJzt1dEJgDAMBNBu5ugdyfxLa+kIghgi7w0Q8nHctUaGeW/nkf0HAFR22VPShfwBfGTYfeBXor98Tz8CD9XrjQWt6Rqu
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, right_motor]
      weights: eJzt1j0KwjAAhuFOLrr4A07iKLi6CsUDuChO3klw8xaCmyD0FILHkUC6BELIIDg831LK+yRr2zS/3XoT9mzjsxuOw64tz/M8z/M8z/Pl7U9h767Uc/fquq7rul7f+9V+t9PNKs8Por8f5p/H7rgt+VHl/TzP8zzP8zz/z75203j/ebW4LCe3V6737+l/dtpL53Vd13Vdz+8LE0Easg==
      mean_weights: eJzt2aENgDAARNEmaDYiYbmuQLoDsvswA4j6NiBQaFrxnjj9/YUAAP8p9XauvTsAAAAARhOPbU9zXnp3AADAl+nZ6/35GiZlDII=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSChjB5Acq20dt8ygFg8091AKj/hpYMFTcSSoYrv6iNviwf6BdQBowcSBOHb38Rb96BwCMXBth
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QEGW7oaTbeUAQC/Mqms
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2c0NgjAYgOFuxjSwkQeUBRyBEzs4hGdHMApnSgPVVp/nwuF7SfgJJYQQOFL3cr81y3bq366NXq//fN8ufbuxr9Njis3Xz9vcfM88hL3P1Slxf71eX07Putj1NDfPOadu58T7q9fry+kB+sR1Q6/Xl9MD8F3z99cY+e/5O/1Q2PHk7uf38pj4HtfX0gNslXs9uhS2Pv5bD8CxnmEDclY=
      mean_weights: eJzt1rENwCAMBEBvxugZKfQoENFkAiQTdDeA5eLldwSZ+pjukr0HAPxB05tsr8onwCKP3geOVq/F89xL4DMO/aNeZ8ggpw==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, right_motor, picked_up (roll_rate)]
      weights: eJzt1iEKwlAcgPE1gyAY7DbFJJgEYRdwSTyQzWCxqc3oEQRhpxCP4QUMMtjKA51DxDF+Xxns+/begxf2j6LfMppknOP8mba7GdtYr9fr9Xp9/fqh/m0/qNl96ZvZhyTLjGta5l+ty/M8z/N8dV9Q9b/9La18v/Ftutoki1lZ36l4Pr1er9fr9Xq9vkl9wWO+Pt77u0v4vhesF87ZoS/7nud5nuf5cg8AAJrPYZ9x+nge0Ov19ekBAMD/eAJoincG
      mean_weights: eJzt2qENgDAUBNAmXYIJugMJCTtThWElEGggMEAl/eI9cfr8XUoA8J/zfu1z7x4AAAAA0WxjWeuwTL17AABAS/7ysPcBAARz+WUBQBgP9aQTBg==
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
      - [0.999999999726844, 1.6252285018839943e-10, -2.7517096328185643e-11, 0.0, 0.0, 0.0]
      - [1.625229215954517e-10, 1.1530192567531444e-06, -1.9522019161951638e-07, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [5.394646470965029e-12, -5.394646471563614e-12, 9.133792967723775e-13, 0.0, 0.0, 0.0]
      P:
      - [3081147.0529357838, 0.00420795219816242, 0.0, -16.336584089866385]
      - [0.00420795219816242, 3081147.056410738, 0.0, 16.336583062477576]
      - [0.0, 0.0, 4.0741397820848666e+21, 0.0]
      - [-16.336584089866385, 16.336583062477576, 0.0, 43648708373.74455]
      decay: 0.013947324372428072
      weights: [6.63438431804956e-06, 6.573027201463838e-06, 6.5730272014636645e-06, 6.5730272014636645e-06,
        6.5730272014636645e-06, 6.5730272014636645e-06, 6.5730272014636645e-06, 6.5730272014636645e-06,
        6.5730272014636645e-06, 0.49298352965068387, 0.4929835297482907, 6.678545062930085e-06, 6.5730272014636645e-06,
        6.5730272014636645e-06, 6.5730272014636645e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1, 3]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '']
      weights: eJxjYMAHPtjjlaaZPtrZ+x8E5os7QOkDhPQBAOz/E30=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 2, 3, 4]
      labels: [left_encoder, left_motor, '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qmzfYwIf9A+0C0oCJA3Hq6O0v2qc7AHZRFXU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QFmkhjvQ139cAcAuAKppw==
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2cENgjAUgOFuxjS4kQeICzgCJ3ZwCM+OYBQuXlqfimn1+y4c3h9CmtCGkBI5u5vzqVuv83B37PR6/ff7fu37J/vfcJlL8/w6mJu/M0+plvdsH3wOvV5fT8+j0vqZm2855zPG4Drr9fp6eoDWDcF9T6/X19MDkLd8302F/6Kv94eN76/PW87NKXjO6lvpAf7FGNwf9W31ALW5At+8cl4=
      mean_weights: eJzt1tEJgDAMBcBu5ugdyfxLa+kIghgidwOEfDxe0hoZ5r2dR/YeAJDpcg8pL+QX4CPD3wD8SvSX5+lH4KF6vbEAdwcarg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJzt1r0NQEAAhmEriNoSFrCFSm8FU0gMobOD0iBiDhI5pVz8dc/XXPE+ufYuSf5deqyfwlkWczUseTPxPM/zPM/zPB/f1o5dvY5lrF/dq+u6ruv6/X7u7rv9dFn4J/A8z/M8z/M8/36x+3Rd13Vd/77vl+9RyQ==
      mean_weights: eJztzkENABAAQFFmcumhgmo6OOkjgk0INnvv8M8/BAC4Z9TYcp/j9QcAAAAAAAB/SqerPN743gb62gTt
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '', '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qm0ctMFjdRSkY9dfAgqHiTlLBcPUXtcGH/QPtAtKAiQNx6ujtL9rXQwCFdBtg
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QEGW7oaTbeUAQC/Mqms
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt2b0RgjAYgOFsxjSwkQXqAoxAxQ4OYe0InEJNiBIN+DwNxfdyx88RjiMEttQ83W/VvB3al67S6/Xf7+u5r1f2+/QYYvPl8zY3/2QewrvP1SlxP71eX07Pstj1NDfPOecYzon3Wa/Xl9MDtInrhl6vL6cH4Lem768+8t/zOP21sOPJ3U/v5T7xPa7fSw+wVu716FLY+vhvPQDbGgH5znJW
      mean_weights: eJzt1sEJACEMBEA7s3RLOv/iKX6sQBTCTAEhjyXZlHjpH8uXX+8BADc1/4+wqlwDHNL1BSC0Wg7Pcy+BbQTtURP3tyCn
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_motor, picked_up (roll_rate)]
      weights: eJzt1rENgzAURVF6KpQtaDOAJ0iZwShhg4yQiinYB30pKSNjSBQkn9tQvCO7NE3z2/pr9Eyv79x20ZB4nud5nud5ns93u0fLnNs/nWu32+12u718f1f6bu/tUngPz/M8z/M8z9fsj55nt9vtdrv9+7skSaqnaYwem/8LeJ4/j5ckSf9rBVtRbKo=
      mean_weights: eJzt2jEOABAAA0CJh/n/axjMCI9AuBs6d29DAIB9ap9yOt0DAAAAAACAN8WVxR4FAMBXml8WAFxjABjxD3c=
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
      - [1.1531804488514503e-06, -1.153180448851134e-06, 1.952474834033666e-07, -9.076983196118112e-27,
        0.0, 0.0]
      - [-1.153180448851509e-06, 1.1531804488511926e-06, -1.9524748340337655e-07, -4.245685157977064e-27,
        0.0, 0.0]
      - [-6.59992846859323e-26, 6.59992846859142e-26, -1.117448206322357e-26, 5.124634641510184e-27,
        0.0, 0.0]
      - [9.349848027836734e-16, -9.34984802783417e-16, 1.5830430523317113e-16, 7.980809260266288e-26,
        0.0, 0.0]
      P:
      - [3121875.0035266476, -1.5202833728501242e-07, 9.261149670595483e-10, 0.000247585382370477]
      - [-1.5202833728501242e-07, 3121875.0035266476, -2.1956486545866445e-09, -0.00024758547154842957]
      - [9.261149670595483e-10, -2.1956486545866445e-09, 3852914257107547.0, 0.003432678984772335]
      - [0.000247585382370477, -0.00024758547154842957, 0.003432678984772335, 5228282754.611645]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.4995000001693948, 0.4995000001695981, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1, 3]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '']
      weights: eJxjYMAHPtjjlaaZPtrZ+x8E5os7QOkDhPQBAOz/E30=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 2, 3, 4, 5]
      labels: [left_encoder, '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeYObvBh/0C7gDRg4kCcOnr56wOV0wG1zSMX0N5fALgiFXU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QEGW7oaTbeUAQC/Mqms
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel]
      weights: eJzt2LsNgzAUQFFvxjSwE9mAEahYATFE6owQ8antWIHoBZ3TuHi3sSUkm5TI6VbPpTnWqd8MjV6v/33fHn37YX8Pr6k0z5+Dufk385Tu9p09Kvej1+vj9ABXq7336PX6OD0AxDcX/vNG78mbK+8t0XqAsv2dNla+6/T/0gNwrjfnZWmJ
      mean_weights: eJzt1rENgCAUBFAK98LR2QgWwE/s7KyUQN5rr7nqcikxwxW3mmf3ANhLs6sAH+n+K8DDUV7y848WwBpi0x81AB5QF60=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [gyro]
      weights: eJxjYKAt0DIGgZ32UHo/tyAITLQfVT+qnhbq1WmsXo3G6jWGeHgqDTL3j6ofVT+qnnbqB1t5Nap+VP1wUo8OfENB4Op+QvK4zB2VH5UflR+VH5UflR+VJ10eBmDyAI+GgFI=
      mean_weights: eJztzjENADAIADCczb8aHn4WHHBtT6ugEQDwTvXI8/sBAAAbF3coBx4=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '',
        '', '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqebSBnwYYPtpBUb9NbBgqLiTVDBc/UVt8GH/QLuANGDiQJw6evmL2ulssKRb2vsLAPgKG2A=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XegNS/TfU1Y+C4QEGW7oaTbeUAQC/Mqms
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel]
      weights: eJzt2E0KQEAYgGEWjuAG7mHtAhYuoDiFK2DDDZQLKEXKvZSfkpoQ6hu9z8biexdjYaZhGHhTMavc9dmFttlGfuLS09PL73XTB2Zs1WN3Nle9N3PmT+abv31XR+W6j9DT0+vXA8DXipv7Ej09vZweAPBvmeOljjco/5tK73Nh65EmXdZ/+dynByDFcm9pbt5z6HXpAQDYmwAZH4Qd
      mean_weights: eJzt1rEJwCAQRmFTOFf2cIXgZtZaWmUKh4iVnShZQZCD8339D1c9zhhIyu56bHhv6TsAQJdKVwFgkz5+H50FoF7yJfrS8uKOTgIHGYf+RxNxXh2c
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [gyro, sensor vertical_accel]
      weights: eJzt1bEJhDAAhlF7K6cQxM4BMoGlg9npKFZO4T4S8JoD0SDKebzXWPwfkiKQLLtX1URT2L5zXkR90Ov1z/d1Yl/+2Pn1+iu9+6zX69/Sf2u7aJmP9r3/2u12u91uT98/Ut9tAOC6YYym0++v/l09AAD/aQX5X63t
      mean_weights: eJzt2aERACAMALFuxv7TYLBcuVoUippkgvcfAQD/rCxzdHcAAAAAAADcto8Bzw6/Ew5E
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
      - [0.9999999997268438, 1.6252307402573137e-10, -2.751713423024345e-11, 0.0, 0.0, 0.0]
      - [1.6252291734842357e-10, 0.9999999997268437, 2.75171077022483e-11, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [5.3946463779407836e-12, -5.394646377940784e-12, 9.13379281022241e-13, 0.0, 0.0, 0.0]
      P:
      - [3081146.8615007442, 0.004207958127455884, 0.0, -16.33657994910275]
      - [0.004207958127455884, 3081146.8615007345, 0.0, 16.33658231068383]
      - [0.0, 0.0, 4.074139528952635e+21, 0.0]
      - [-16.33657994910275, 16.33658231068383, 0.0, 43648705670.148476]
      decay: 0.013947324372428072
      weights: [6.6343843145513405e-06, 6.6343842280263575e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        0.4929834990210764, 0.4929834990210764, 6.678544861548545e-06, 6.573027201463666e-06, 6.573027201463666e-06,
        6.573027201463666e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1, 3]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '', '', '']
      weights: eJxjYMAHPtjjlaaZPtrZ+x8E5os7QOkDhPQBAOz/E30=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qm0cuGK7+ojb4sH+gXUAaMHEgTt2H/QA0gBV1
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XeoOZJPpvqKsfBcMDkJovh7r64Q4Aqmqppw==
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel]
      weights: eJzt18EJwkAQQNHkYAl2YB8520AO3vWgVdiCIEnsQLABQRwQ7EvF8WjWkU0yYf8jkMP8w7KQDZtliKluXo6FvmU1zS/rclvQ09P331fa61uWgX5sZJFvJqe7hObf9ok587b5NTD/+Pe72uv3SU9PP74e7UL7yZx5l/NUeTsn6enpOadiGfq/wjztObp1MO4/PT29nx4AUtMYz0l6eno/PQBgWLvZ/PnchD5O742u/+f/Mj0AoA/ve+PZeM9Mp6+crcfaA4DVAwa/6dk=
      mean_weights: eJzt1rERQEAQBVACdelDC0ZnYsKLVHFFEEkwjBYu4Jj38p3ZYOfvLwreFJqyrfqpfnsPAHjSdt5m/w/InrwiP4t7BHjYoQ8APzV2cejiGhLn5CKQbP9Iv7oAbugr4Q==
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_motor, right_motor]
      weights: eJzt1z0OQDAAhmG7SdzC6gBOYHQwxzH1FO4jTRgbqZ9o4vkWw/ukRlVV767r45Zhf4a6iZsHnud5nud5nufPN05xazjrqXN1Xdd1Xc/vx3K/21fXZr6H53me53me5//s756n67qu6/rz/epKu2fwPM/zPM/zfMk+d1//J+i6ruv6H3tqG02opP4=
      mean_weights: eJzt2bEJACAQA8AHB3P/abSwV7R0gBfkrkidOokAgDxjbq2+7gEAAAAAAMCfysnujwIAAAAgxb1HLeebCYI=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAH+GAPpfcfjGLMZl1z1J5YnYUbDx5lE+c+QEgdqeZSBj5Q2R5qm0cuGK7+goHB5h5qgVF/DSwYKu4kFQxXf1EbfNg/0C4gDZg4EKfuw34AEt4bYA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9tcF/MOA/QEgel7toLQ8D9A4XeoOZJPpvqKsfBcMDkJovh7r64Q4Aqmqppw==
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel]
      weights: eJzt18ENgkAURdHpjGqwI2M0NGAJrOjBIlxbglFYAxMd8gfO2bh4N1EmAWJKzDl9PB/N9Dlcv+6NXq/fvm+nvl3Z78NrWNrnz8Fu/2VP6Rj3WTznzHPX6/Vx+totXa/dXnJnnS7zHPV6fZx+b5au324vuZd2y/x+vV4fpwegLtfM57xer1/fXwr3wPbG/0f9EKXvgv2e2nvmje/BPvO9qa+lB4gi2vNR/98e4Gjev6Emhw==
      mean_weights: eJzt1zsOgCAMAFDCxTw6R4LdKER3R9Nq3hu6tkPTTylEOOelb9F1AMAX7PYmkFy94zCneIG+Asjm8J8AKYwWnN8cBB7Nn9xLCwCSIdg=
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, left_motor, right_motor]
      weights: eJzt1rEJg1AYhVF7K4lZQcHWAZzAMoNlnFRO4T7yIDaCPn6IIPHcxuI7PgsLLYpz1/Vpn+F7ncoq7T3wPH993/KHvrnY++J5nuf/w283vtLmKdf3ztV1Xdd1Pd7XRb/b6+rgfU+e53me53mev7GPLve/nXu+ruu6ruvxftYewefyPM/zPM/z/J19dLnzdV3XdV3/fd/bApZ8pdY=
      mean_weights: eJzt2bEJACAQA8AHB3P/abSwV7R0gBfkrkidOokAgDxjbq2+7gEAAAAAAMBfysnuhwIAAAAg1b1LLfErCYI=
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
      - [0.999999999999991, 3.2792740165657204e-21, 0.0, 0.0, 0.0, -2.7049271436746425e-30]
      - [7.05223618101141e-23, 0.999999999999996, 0.0, 0.0, 0.0, 2.4767459911418146e-31]
      - [-8.439260164069531e-33, -1.6278251415360524e-21, 0.0, 0.0, 0.0, -2.8836039218679376e-30]
      - [-5.75147979866212e-40, -1.7625349467431124e-24, 0.0, 0.0, 0.0, -1.425726253411967e-26]
      P:
      - [3081414.6011206643, 5.006912207989371e-15, -5.146271068380928e-16, -5.454389399526971e-25]
      - [5.006912207989371e-15, 3081414.601120747, -6.1601913845416925e-15, -6.28593576198705e-15]
      - [-5.146271068380928e-16, -6.1601913845416925e-15, 76422271455430.39, -4.5717384653261186e-06]
      - [-5.454389399526971e-25, -6.28593576198705e-15, -4.5717384653261186e-06, 926835227.1185882]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.49302633707513827, 0.493026337066903, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10]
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
      weights: eJxjYKAH+GA/uM0jFwxXf1EbfNg/0C4gDZg4EKeO2v4atvE/YP4CAFNUCu0=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygDh1hMMJAKjeD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJztlMEJACAMxLqZUwoqLuCW4gJWH8Vik2/yKAcqAjt6XYx02hd6esd9c3aPdf8b2n+k7YP37bX3+fq+KOTLHejp6f300dD2weMtvRUTezJmtA==
      mean_weights: eJxjYBgFo2AUDFbACCY/2A+wM0bBKBgFgwD8/g8C73GWBwDH/ghV
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1jENACAMRUEsEAShEccEBQwtpMP99V06t7W3G/1sTZ7neZ7neZ7n47vd03Vd13U9v/9atb+E53me53me5yv76D1d13Vd1/P6BnnNJJA=
      mean_weights: eJzt2LEJADAIRFEhg7n/No4gBMQFAmneK3599UUAAADAOreVn2cAAAAAPDN/RwNjmgJl
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2, 3, 5, 6]
      labels: [left_encoder, right_encoder, sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GA/uM0jFwxXf+ECg919MDBU3EkqGK7+ojb4sH+gXUAaMHEgTh21/TVc09PA+QsAjT4Oeg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [4]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4acGBygDh1hMMJAKjeD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJxjYBgeYN5MEFhpTyv1VVD1c68K7LxX2mEzWNwzh0j3kKqe1u4fVT+qfiQDQuEDk2flDk0Pm3xuDyH96OUSseYzEzAfJo9ebqCbT0ieXP+PytNGfhRQB0wlMZxH1Y+qH1U/eNQPd0AoPEblR+VpKU8pAACgdorN
      mean_weights: eJxjYCANsHGHpodNXmcD49udqD/b8G6ZDT49pKijFxAF+2Mexe5hBpuzj2xzIPrP7aHUHaNgZAMmMPnBfoCdMQpGwSggAfz+DwLvqZZvAfTyHMM=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJztzsEJwCAQRUHPhqCpyBrTcUgFsuhhwfnXN+iWEtv9/HsHz/M8z/N5/ZXsHp4/2Uc3e1/XdV3X9f09y1rwTp7neZ7n131Ndg/Pn+x70K/+r+u6ruv6vv4BJiUf2g==
      mean_weights: eJzt2LEJACAQBMHrzP6rMf5AFMESHkxmKth4EwAAAEhqX3P87gAAAADott73OHTfDkk=
checksum: sha256-395b3829a5c3e4bf7f4cb9cb15734627442eeaa319a1a80a8901178cd4e77cd6
