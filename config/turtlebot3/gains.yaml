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
  them\n  - right\n  - skew_angle  # what the gyro has turned ahead of the encoders\n  - skew_rate\n
  \ - gravity  # what this accelerometer reads at rest: 10.3 in A, 10.1 in B\ninputs: [linear_cmd, angular_cmd]\noutputs:
  [left_encoder, right_encoder, gyro, roll_rate, pitch_rate, vertical_accel]\nunits: {left: m/s, right:
  m/s, skew_angle: rad, skew_rate: rad/s, gravity: m/s²,\n        linear_cmd: m/s, angular_cmd: rad/s,
  left_encoder: m/s, right_encoder: m/s,\n        gyro: rad/s, roll_rate: rad/s, pitch_rate: rad/s, vertical_accel:
  m/s²}\n\n# Up to 0.3 s until a command acts, and 0.7 s for the ramp, whatever its shape. Meanwhile
  a wheel\n# may be anywhere between its recent commands, so no motor model is needed.\ndelays: {linear_cmd:
  [0, 1.0], angular_cmd: [0, 1.0]}\n\nnext:  # the firmware limits each command, and the supply voltage
  each wheel\n  left: sat(sat(linear_cmd, top_speed) - sat(angular_cmd, top_turn) * track / 2, top_speed)\n
  \ right: sat(sat(linear_cmd, top_speed) + sat(angular_cmd, top_turn) * track / 2, top_speed)\n  skew_angle:
  0\n  skew_rate: -skew_angle / period\n  gravity: gravity\nW:  # columns: left, right, skew, gravity\n
  \ - [1, 0, 0, 0]\n  - [0, 1, 0, 0]\n  - [0, 0, 1, 0]\n  - [0, 0, 1 / period, 0]\n  - [0, 0, 0, 1]\nmeasure:\n
  \ left_encoder: left\n  right_encoder: right\n  gyro: gyro_scale * (right - left) / track + skew_rate\n
  \ roll_rate: 0  # a level floor\n  pitch_rate: 0\n  vertical_accel: gravity\n\nnoise:\n  process:\n
  \   # Commands are cut to whole cm/s, and A runs up to 0.012 m/s slow: a margin of 2 over 3 s.\n    #
  The 15% covers a low battery.\n    left: &wheel\n      peak: 0.45\n      mean: {1.0: 0.07, 3.0: 0.025}\n
  \     scale: {linear_cmd: 0.15, angular_cmd: 0.15 * track / 2}\n    right: *wheel\n    skew: {peak:
  0, scale: {gyro: skew}}\n    gravity: 0.001  # drift per step\n  measurement:\n    left_encoder: 0.0004
  \ # half a count\n    right_encoder: 0.0004\n    # Over 1 s, Burgers stay under about 0.08 (A: 0.037),
  with single samples up to 0.37. Over 3 s,\n    # this and the rounding are half of the 0.11 rad/s slip
  that must be seen (A: 0.022). The other\n    # windows lie on the line through these two: over t seconds,
  0.105 + 0.015 t rad of heading.\n    gyro:\n      peak: 2.2\n      mean: {0.25: 0.44, 0.5: 0.225, 1.0:
  0.12, 1.5: 0.085, 2.25: 0.062, 3.0: 0.05}\n      scale: {right_encoder - left_encoder: scale_spread
  / track}\n    # A and B reach 0.20, 0.066 and 0.031: a margin of 2.5 or more.\n    roll_rate: {peak:
  0.8, mean: {0.25: 0.25, 1.0: 0.08}}\n    # They reach 0.16, 0.077 and 0.029. The margin is 5, since
  hard braking rocks the robot.\n    pitch_rate: {peak: 1.5, mean: {0.25: 0.4, 1.0: 0.15}}\n    vertical_accel:\n
  \     peak: 12  # up to the sensor's 2 g\n      mean: {0.5: 0.6}  # they reach 0.13 standing, and 1.0
  at full speed\n      scale: {left_encoder: 2, right_encoder: 2}  # the wheels shake the robot\n\nmodes:\n
  \ healthy: {nominal: true}\n  gyro: {sensors: [gyro]}\n  left_encoder: {sensors: [left_encoder]}\n
  \ right_encoder: {sensors: [right_encoder]}\n  left_motor: {disturbs: [left]}\n  right_motor: {disturbs:
  [right]}\n  both_motors: {disturbs: [left, right]}\n  wheel_slip:  # each wheel may lose all of its
  speed\n    noise:\n      measurement:\n        gyro: {scale: {left_encoder: 1 / track, right_encoder:
  1 / track}}\n  picked_up:\n    sensors: [gyro, roll_rate, pitch_rate]\n    noise:\n      measurement:
  {vertical_accel: 30}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999975687605, 1.4430655974106103e-09, -2.44328566998825e-10, 0.0, 0.0, 3.052688514155423e-31]
      - [1.4430656574490858e-09, 0.9999999975687603, 2.4432857716403573e-10, 0.0, 0.0, -3.0526886411945258e-31]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.47944010618941e-11, -7.479440106189411e-11, 1.2663602308707553e-11, 0.0, 0.0, 1.2494193992967936e-21]
      - [2.919278019447047e-23, -2.919278019447047e-23, 4.9426929478633686e-24, 0.0, 0.0, 0.999029246904791]
      P:
      - [34746.268205352666, -4.450281354205203e-05, 0.0, -0.039313341578416205, 1.4601491242516293e-24]
      - [-4.450281354205203e-05, 34746.26820535265, 0.0, 0.039313341344234184, -1.4601491249509797e-24]
      - [0.0, 0.0, 4.594516771652218e+19, 0.0, 0.0]
      - [-0.039313341578416205, 0.039313341344234184, 0.0, 67649085.22011983, -2.4743268386356807e-15]
      - [1.4601491242516293e-24, -1.4601491249509797e-24, 0.0, -2.4743268386356807e-15, 0.00686658243327]
      decay: 0.0010000000000000009
      weights: [6.249299111180484e-06, 6.249299112173007e-06, 6.243125687431257e-06, 6.3231119826764915e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559402901416793, 0.0055594029014167925, 6.253679114860788e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9877999306766586]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, sensor vertical_accel, sensor vertical_accel, '',
        '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQXDzZ8f9pOonsruJNW8gXYvrc0d7IDU8B8swMSBNPUIfwIAMkwjhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj9nk6ieVPNprX4UjAIQmEFiuqG1+tF0PwoGL/iwn0T1o+mSqmA0PFHBaHocXGCkh+9oehzcYDS8cQFGMDmafgc7gMbTaLjjAACO0bnd
      mean_weights: eJxjYCAGfLAnStkAgP9g8H7Quu/fIHffKKAOAABNZA9/
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [gyro, left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, '']
      weights: eJztms8rRFEUx2eKP0D4D9hYYkfNWlkrspIoYmHhL7CXH+GhWCiRYjVSeJOdH6VGEqOIkCjCwoZn5t6ZlNI5p3HNvfO+n6aZzaf77j3nvnvvO28iEfCXdHeluU3Gsr/+tJdhKQYfPnz7/eLm2ed6vDjBg1dMXiQS7vUBgPxQt4+3Ecv++t2V0c2elpFf7yf4bvkA/AeJtmhv6coxeV7NedS8hZeflwPrg1nGf5w/e96aFxf2Wze5PsWE0PeE/qzQl563pb60P9LxThpu37bx2hYf23xbKOuIvdS+e42Ut72W8sa25kgvh5dYrRjs/F6PuPGBBy+MHjCDbeu+6750n7bNdz2etvXftB82bN+n4MErpAfMMiPMA3z48O3xAQAAmMX0+yjTvrTuYFv/4cPPxwcAAOA2deo74Zvyy4V+tdAvEfrDQt90fEzzEWTw2ft6VH0n2H4gbD9sPjBLwwcvH8nPjHdIegMqvyekN6S8C9LbUd416d0o7470XpX3wJx/zwXyHkkvYI43YMYvYOYjYOZXe/R8cX090M99G+z9Cr6TvrAOAN8VH8jgxld7u6RXW5fhiNneKTOvl8zr0vtil+KW+f+Re9I7UND7uzpuBU9/1h63f9zxcuOnofPBzW+9aL7Q86/Y1ovRqqb0Z4e9v8F3i2z/2fMVPggj3HmgvSTpncX7UukPs70r0ltXzdH7rL4uXa8ImOeFQnncccSZceHGOSXKGz0PsL4AAMJCXPh8JPWXDbcPHwB3mZ/i1etrdL2Hfq7X9SPS69f1KNI71+/NSK9a18tIr13X30hvVNfzSG9P1wf9L921hlk=
      mean_weights: eJzt2CEOwkAQBdBFoKq4Dwkco+EKpKpH4ABcpBYsGDy+h4AEggSSLRZBk7JseE+Mm82oP5sJgfTOs9QTAPnYL0bLcXOQG5BQfVyty6Kepp4DGM4jOtm3wM+TV6TnrgUwNPseyN081uuub3+Xgxc5CH/s3v2HeufIm/fkChA2Vbut2tvH+fLqkyNAtiaxfv++/wRy7kKG
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, gyro, left_motor, left_motor, left_motor, right_motor, right_motor,
        right_motor, picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate), picked_up
          (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel]
      weights: eJztnXtwVNUdx512QoFiQkiFzhSm2lTQTm1IEx6VLRt5WCLUFhBrClK1RSri8FAodiStClgstIABssGaSZVKa4E8MIBsSUIkaQIMIRJIopEKA4lKIVptawtScna3nTl2c37H7DV7k8/nj2SY+cw55557Ht+cvXe54goAAOiOpCiqvMHfJfGKPC8+Pj4+fuf6AABuZZridInUM62HeHh4eE55IchlAP+j+mAbpd7g75Kr5pb1n1u2Iez80P0EfHx8fHx8fHyDD/BJ8vnKBQMrF7xmPKcaEPRM+TfkmcY5Hh4eHh5eNHghojWfDVWfm+/2Bn+XxKlz2rVh24mPj4+Pj4+Pj4/fnX2dKeq5iDrjuVfIM5WPh4eHh4eHh9fdvRC2uQwAQMq9bZx51xv8XeJTVIVdb9zuAwAAAIA7uKSIK5V6phzYWV4IcioAgDuJtzyXxcePZt/2c4ZYl/ufddjv7XD7r3TYt71et98vp9tvO79s/WhbT/Dx8fE7irRcPDw8PDw8PDw8mQcAAABdlVZyAAAAAAD8H8iJAG5k1Kz0tb4JC/1Sf95r73/luvTw/rnsR79646GiktC/947bNuKloXeL/Rt6te+f1XwTJzQ/78CRlpfHPuaR+skXv5f2/TXhfZ19NVO8dy16ROy7naaY4/VppcvE19sY87UJqT9bLfZf9WXdN6HhKbE/sfmYVXvizieXPjdwhdhPPzljSfqllWL/luwGq/bY8kLG/kF9M9eLy68eUdKu3xoY///dz5t2J1XGt+Mf0vzy3zz86Nfbmb+6PytpRbu+TkZZ+prYmrVif9I/N9yw6+6fiteTijFv37Rx2qqw/nuan5X08rs/+OITYn9Ea5mVf/2U9n2dd+rSKoavyxX7G+u/NbbYkykeP++NeTBlpkV7oo20xar94utd1vMhKz/1arvye3rt/Lipdv4TGXb+loUFI9c1y/e75f0yk3resTzseNinzfelPxzf+MfX7wrrH9X8/Rcn7t5q4c8vmNSuX6/5Jpz2+2aXv/nGkYOunU/dlSf3bnq/pLHYOE+enFo0bOGrxR5Tzv5rnW9/yyObPXq+1venJb8MeHquDpeL9TyteytH90gsPlrxkXbp3tILD9TMT6306/lZ9x7e99SQGVVlfmlujta8fFtln7jJrVXGebmlfODWn8+r9Zty8JTSDx7POVzvN+XfQXmBek25t3bO6NZDzx7wm/LuA1fe+PZqb43flHPv/DBO1SvNt6Zce1X+8GuzmhqN/eePSVKeKcfetuXfIzdc9vT8Wquttykx9dd4L88PPbfq3ug9zcrT86rubU+ekdpv3DGPKacmTc8cmLC01GPKp3t6pazMfPGIR8+lx/V5NGrR+RHNBz16Hj2leePnLlSenkN1r+h3C5Sn50/d27m8ZdQ9e055TLlzZnOft945vc9vypsFCd8tHXa5XmnO/KTz5eGpqn3G+jb3nqw8U35Ma/mO8ky5sTo2UK8pL9YOCXimnNiSFPBM+XDy4aaKxXmVflMuHLzxzlG9t1V7THlwuv9Y3zv6b/boObBSm0fDLz4zJOOyp+c/PS8dbMpVnp77wuUqPe9J81ekvT7kOFdg+3wrPn5HfKffj3f6/fJoK9/t3wfg9Pv3bu+faOt/p9/Xd3o9cfv3ATjdfqfHf7T1Jz5+R/xIl4uHh4eHh4eHhyfzAAAgmuG9GAAAAADoDMihAABdnSbL9+Pd7oMz1A977OoX1zwofp7d1ne6PW6lyfL9Uaf9eJ+db0u0rSesPxAJpsxLqh3cO0P8XqvTvpSPu55I2xN839DbY8fZ47c/Pce4np+2bI9t+QDtId0Pot3rrny7/Lc/PvnQLuO6FPKkOdPkSeuVlhetSPeLSHuRzqXMX/g4XDtxz4r8Sebv2wp5ppwk9UJ0NAe+EZxvpusIzcsxdXX/2jYo3xOuXn3+zvmF/x8Dqu77SLmheh9v/dvNxXn5Yduvl0euAwAAAACArgHPaQEAAAAAQNfBp6gSf97pdh8AAAAAAAAAAAAAAAAAILLwXCkAAAAAAAAAQEdZb/lceI7LfQAAAAAAAAAAAJCzRp2/7Rafv+G70hc/h+fDd5UPAADgJi4I97mKwOfDRm9CShuvGL0XVHkNRq+n+vkXo/cNVe8po3f/vW2cMXpPq/a9afQOH2zjrDAnmN/DkJa3Sdi+2cLrTRH2XwDz/fAJ72+KcLz4hOOP3AYAEGCH5TkFvrv831vud9n4rvIBAADAzK5s2f46XHie8Bnh+cQi4XnHyUttnDB61wnPY2YKz3eyhOdF1RE+z5KWly1s34+E15ss7L+LwvuRLby/ycLxki0cf+RFAIg2qi3PKXyWfo6lX2jpb7X0Vznc/vUOl2/r/9ly38nCd5UPAAAA0Uu1cF8vFJ4neCP8fFYf9dP8PNA3hecxc4XnO7nC86JXhOdPn1Y/zedZh4TlSc/b7hFeb5Kw/z4QnmdlCe/vUOF4yRKOP3IqAEDX4EO135zne8O6NPz/AQAAAADRTjCXG3PbuQh7b0XYk9Z7ppO814UeAAAAQGeTWHj939dN/7X43La7+c8Xtfm54lwXbf6Mm3NHblv2vNifNcbOz8pX7RH3Z1OhnX/C0t9bYOc/E9fYMMpXJPb3x9r5/VT5z4r781OWfl9LvybWzo8ZUFnRMOtP/F0ThpP9Vf+Ix8O0wP0S+5Ms/YkOl+8JzBfxeLD1v/y5JV/afE2O2E+09Hs4XP5s5f9B3J+2/qrFFbfubM5yzC/+ibPl31Rot3/Z+kcD7XGtX6/8ZeL+7G5+VyOYR43jI1E4DzaNl+W3QHnbjd7twvU7R9W70/ycY4Gs3kHb7ea9iWBuNo4zT7ws381X/Vdi9G5R+Xun0Rus2rfd6N0vvA4pKcL7e0HlxnKjN6+/LC+ei5XVe8Ayr5roNUCW1yLt3dpJnpSBwr8jUoXjpVE4DrxxsnE11jJHmgjmTGP/JQrzWYLw78gvqPJeMno1CXa50MQqYQ4JeM8ZvdnC/eOYKm+H0Vsd6GejV2+Zp0wcFebXhkC/GL1xhbJ1/FfCcVVvVa95XzguvF6nctl/AP/CKtM=
      mean_weights: eJzt3V1ojWEcAHDD5iPZklFsxAyJzERsZyjZDeFmc6O5kKZk5UJpN27QWJTcUBZT01iEQnHYYpHko5CPqOXCx262nBsfa0fb2dWszrs62znZ73dxbs7//ffvOe9bz/mf53nOqFEA/D861ya7AgAAAAAG9ifao0P/BgAAAGCQuvRVAABgyEXNuwEAAAAAAACAATnfDgAAAIDkeJZ/Ln10UU042XWMFN9X38+OTjuccuO9cvunpy21V0LpkzMv5H28HOr//r4NhXdvlNyMW/ey2eu/Zpx49s/1iTa7pOn4reKL4S8F4bcVT64Pejz3vzg5q+hreMjrJDkK37z5fTX3Wso9ZwAADGxhtP52TcvP5nhxM2Nxa5e31U4sX98edz7fWv00p3HVn3DN6Z/zWveklQStZ/fZ1l9b6sbeixf3pTtWd0Vuw+YjryNx55/lffV3rplRuGTMlLj5U01+d/q9qvkR36NSzP2M0Lvo0Z0+FwAAAGCY2QcFAAAAACTOoc5I6a368/aBjHDVU6qfX9r2YND3Qd911tEBADAssgPug+qLC7y+omDRugUbJ38OPB/uiw88D24K7a0an5ZVUjbIfVx1pe2VSxd3DFldAAAAAAAA3dEeHXF/vwAAAAAAAAAAAGBksK4MAAAAAOgvkuC+YTSWz/+yAgAAAAmT1fvambD+RZf+BQAAADAkEte/+KV/AQAAAKSo2Pk1eS2x/SN565JdDwAAAECqK8v88L74zMPA60oi0x8/er/rU+B1I4dObX157OC3wPk79oZyGnf8iJt/U1VvXOC8E2J1BK67eVLtinFlbYHzV/aO46vA+Y9PPTC3Yc4d5zDzX/kLKAcHag==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQUjxZ8wMFjdRW0wVP35YT+J6qnsT1LNG2j30tpccgH57jklu+AO46mze4hVn79R0uvclXYbcu2jDJDuT6j/iHYv1H9Eh8fQAqTmn8ECTBxIUz9Y/Un9cgMAiX86rw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS8wk0R/kqqe1HCktfmjYBSAwAwS0w2t1ZOajkfT/SigH/iwn0T1o+mSqmA0PFHBaHocXGCkh+9oehzcYDS88YPR9Ds0wGi44wIASLm51w==
      mean_weights: eJxjYCAGfLAnStkAgP9g8H7Quu/fIHffKKAOAABNZA9/
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, 4]
      labels: [gyro, left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, sensor vertical_accel, '']
      weights: eJztnD9oU1EUhxusIFQQFR116eDk0IiDFTI41c3FQZxEG6m4OjiJo7gkSkxqql0VZyFQeEGngq1SkfhnUFRsgoLiUJ1Sk3NfxvI7B3P77sv7fYST5ePmvvPOu/e+m5eMjZFhcmm2x7e1QvweVWt9HhXo06efnH9R6Y8q3c0+PyOth/JEj94oeQOyOj4QMgzk8qk1CvF7VDyQW5o7W9ryeqKfLp+Q7aB5Lndl55M3cL068FDd0vs/bwDHB7/cNa4/73j2K0a/ZvTvBdZ+aL71eEPLf9Z835xeKLYOTy+eRN7eC4XfU39rQ/O2QpsfevSy6BE/cJ2UbPuh+b7n9dD6k3bfF/H6aAl58bpnaB4i9HmKHr0kPeKX0MZ/+vTpc1wkhJBQuG8cl63Pi80bfWt/rL7v/ljbz5rv+/xa69O3b80Pn8ckhJBs0ZHn9qPIl//Q6B+S2FT7XWP7j41+27Pvmx0Sm+p53epvuuOlTxLhskRcr0clvoLeQYlvobdf4ifo7ZP4FXq7JLahNy7xB/RyEn9tu+fA/XPX0brS+6L0Piq9ltJ7qfTSOx7ckPu+hnq+uunZbxj9P0a/ZfRvp9yP86+uzzr9VPnExkJVl989ch6Wobc+le/xGnpunH0Hva5yHjvR/9g8nhfnZuUPGaDn6q4DvZUXffD8Hv8eHHqryvbmlf0rKo/3mDJ/bt2D13l15fk9ntfVS11Zf6M2XkxMzpQnZ56p57eK0a8a/XLK/dCI+6+uV/oki0wo6+CMeGvQe/D06ofeC3rXpL3PuD1pDs+zz+Vzv+N1lHK9kJSnPQ5tXq4r8/xeed5KyjoocXwhhGSEDeP9kW+/HVh/0u4TEjLnK7r9+iOyL7kMvbLbb4TebrcfBb1bbr8ReuNuvwx6p9z+G/Tc9xId6DXd/mD0D6IoAmM=
      mean_weights: eJzt2DEKg0AQBdC1yKGsvEeuELxZ2tiaJqfwDCGCYBVQ3O3SRYjLkveK6Qa2+vzZEMjpvWxeTe53AOW4n6vL6fqQGwDwQ4ueDhRCXpGTfy2AI43yFijWGHvj1O/dT3fPJAfhjz3T/bk7Rz5VcepXQAi3dujaYf46X7q0J0eAYtVxHt+HVh9bRN0=
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, left_encoder, right_encoder, left_motor, left_motor, left_motor, right_motor,
        right_motor, right_motor, picked_up (roll_rate), picked_up (roll_rate), picked_up (pitch_rate),
        picked_up (pitch_rate), sensor vertical_accel, sensor vertical_accel, sensor vertical_accel,
        sensor vertical_accel, sensor vertical_accel]
      weights: eJztnX9QVWUaxxXDTMlf/HLTWUtNgShckNHFu17dsMh1K1QscZzWXEGNsUxUbCx/MWOsY5oacakdQjAy2wi5pAKKLOZKQmJExMYNkWVdCZVtt8zdmtZ7zj0t9zbveZ8X74FzuN/PH9xh+Mxz3vue95zzvc89R/v0AQAA4IlESFSaHa9lwySyzUbxI7voR2rk621+4MOHb1wfAACMSpxEaxnV450P4cGDB08rT6G7c9lEKQ8eNTtey4ZI23+ZuX348OHDhw8fPnz48D3Zd2WOlPfruH0HxePVhwcPHjx48ODB83RPQTSX9TYyLXYqy16XX83L/PuWrpifzcydXfUdr+ZEjepTfQAAAAAAALrCn+P7PuX9Tiv3c4Pi8XJpOdFT6vFyNHW7CsjNAAAAAAAAsAlMKg9IKk8vc7yaH7Cubkz9eCUzPxvdH+HwHa/mGPjw4cOHDx++5j4A3cnBR0/ftuf+Qm5/W/F4+bGnvHcEPd5xCA8ePHjwPMNT0Gs+GyZ4/yp8+L3J99XZeET9AEHfX+P6fhqPR3R/ae0PN7gvut60rg/fvb7o8ymivt7eL3z43em7uy48ePDgwYMHDx48mgcAAMCT6dDd92sAAAAAAKA3gtwJAADdTVXkljuLdm01sf5+OWNzaFR1Ifn8fEVn/pca+90Nb3/BN7afUdz2xK8vbSql+jxs8nomf/8j6n/i4i+Y8IVfVOJ65vgrBOtrjU3weNfav1ny4tKuL71zJ3m9pQv6bVWF/0nxSif7wLP5SPB4F/XrBP1awfOVq/84x3dFa/+B48fyEkauJfsX44P2F09crBvfaEyr2LfsQvJp8vtzvf5T82Vv8boKdZ4Vj5ez4N2kt7z12u6xH5ioebarOZaaP129sAL/zAHlZT8ZF6ue63m/p3IpNR+623PlxbqvS8zJtdz99YLD4+XMcSd+98vArZ+XUvMlcmXvoJF4HHXVYx3nrt59Ds/1OGd5vNxF9erv/VPs9H0lXE+Bl9+GVh32WrCpkXwenZET6uVX7TnHkej9rfDhe7Jv9OdTRZ+fFn0+XvT5e1Ffb89/G309GH388NXB8/fw4eP5e3jw4MGDBw8evN7mAQCA0VhX5uWTkLiZ/P2U0X0Auk4HcgAAAACgY+Y93W+nubyOex+V4vFyZJzkfcD1FJBLPRnkRACA53B3sm/QuZrPfrzeHqhuP/LMR+8xr7/D0/54j93f57ifu/+qOSVqftKRA07+koJ4Vf+F7Nlbd5z7v99wftuKqyp+2JR5Tv7F/jtUfVuOs/9VjLof2bHg93Zf+T3VtDtOzX9+wrJ1nf3ofs89qeaH7PVJ6ezfveiSqn/fh4lO9UNOrlf1ZyxNcPKHnktR9d9qch7/zI3q4+83JMnJ9z2wQdV/7vQfEjv7mStLHlPzr89Pc/IvbShW9cfMmTP5pU5+7uLVf1Pzy966EtnZt23c0qLmK3xYuWl8RGyzZvf7T82esibo+/Oa1X9T8Hklrf2RFm2fa9wv+JzZGxr7RQ6/eaPPKK9BLzE/b0zPtX7nv+iLH//+bc2Ifzyyy8r0v71c7uS/X3OXqm9LcK4f+6Z6/dxx/x08vJOf+MreRx5W8ScXXGjvXL/tu8U2tfq/Gt/i5K+d/aSqfyTU2V8eq+4rhPv9dlSYf33pmYfybpuy5WW3f95LmtXn2YMt9OeH6gqvFtwRbSP7pryvVojU37xQbDzXnhHzRblD8Hg3ug+MgW/foIs+Xl8z1/3ZGb+Ja5rWYIq5fUKb3WPlZW95fZhLFv1C8lg5WfGGNATPPHjDY+VjxcuOmSh5rFyseGGvyR4rDyve/jPfhNg9Vg4+tMPn1v7V9Sb/1BFT7R4r/1Z8WtlnfOVnppXWHMlj5d5ZjYOkvDspUq7HyrsrauV687wDJY+Vc4POyl7A6J9JHivfLqyXvcdqR0oeK9fW1cje9Flv32v3WHm2qHz+wkHX6k1jRx2QPFaOPXZC9nyidtnsHiu/bj25PHllfLOpdvSSRrvHyq1PzQxsDu+UO1l5tXFg+1h35tPoZvfmUWo+dLfn7pxJzZXUfKh47We3xTaf+pg534oX6T36whLrdRMrR+7pkPNdS3SI5LHy4/HNEzZ8fsNrPftzyWPlxjhHvfLi9S2Lb3isvBg41/rpie220nEbij+x12PlxJhnZW9Pk+yx8mHdKtmraJU9Vi5c7fCmjRrmc+pCnYmVB/85z3bG7im/32wOvOV+Wl4K+f4KKecVJYx5mlIvPJq23Rbi+KhQ84/ePQAAAAAAAIDRwX08AAAAAAAAAACAnUyLnUry92NG9wEAAAAAAAAAAAAAAAAAAAD4KbivFAAAAAAA6Au93XeF+7oAAAAAAAAAAAAAAAAAAADAzRAqfYF0lPz9EXxj+YGyT74Pb7sFvpF8AAAAwEgk76Vd5x59Vbq/ietFhEfcoJbrHc+w12vgeg/9YKeJ67VJ223hemEJdv7O9dZI1/9LXK+4yk47MSfwn8M4Rqy3nTi+eOL7DY6gzd9V4v6Qx8ffv/J2+etFrsdff8htAAAgY7GI9SlE/UyN68NXJ1Pwepcu6Fvg96gPAAAAAD7U66uF2E8IJ/YnLMR+xw/E/kk4sR+zlNjfsRD7RWeI/Sf5fVzlelXEepnE8SUQ328Ecf5kzhPHx9+/EcT1kklcf8iLAAC9YdW4TyTqvyLo5+ps/Fk6G88bOuuDwHevDwAAAAD9YiVe1/OI/YQoYn8ii9jvuEX6ye+fTCb2YxKJ/R1qv6jazfdnUetlEMdH7d+5u59F7VdOEup/op8FAACegpf0swP/7mWvBv9/AAAAAACA3nHkcmL/ju/1J3oDiN5AD/MAAAAAAHqaew4Ff7N74U5y3zbYw/yWArufRc51Ofn68i9HZ015NzWP7P/7QTG/Rp4f8nzWaexfOyTmtw/+a8NUSyHZPzpEzJ801O7nkOczQmM/9HYx3zvwL6calh7D5xoGUfL8kNdDtbR+csj+44PF/GRBv1JwPHPl9U9eD6J+ml/KmP13ZWrmb9O4fpLkv02eT1F/3LpTDx++uJfsj9GZ/77g9VTUL1wrjcew/q2Sn0qeT0/zexuO/M1dH7LHPw6yZtLym5yD87lePPH8LW/3MNebTdzuv6xixz0PR27mrrMniHmwSTovlXG9JHleuF67VC+f6/UTzLc8gon7d5XkVXC9ygBaXswfTNuuaF7l4U3Ma+kBNC+D6J3sIY/KUeLniBeJ66WCuA7mEteVaI7k4ch13PlLI+azBOLnQrleMdfLEcyFPIqIOeRLycvles8Tz+MDpHxo5d9f7i+9X653KEUsT/HIT6bl14I10rxwvYHE83iaL23/yvmIv10fYp9kwFra+9Uql/0PPz2WhQ==
      mean_weights: eJzt3V1ozWEYAPCZRLIttNxQHIZc7ApN9hUroeRmJcpGkXxv7WKhrKbmI1GjRS5QPtKa5QLhZLZMufDRWpos2lIjZa1d+NqOnLlyc/5jdo7j97v4Xz29Pb3vzf88/+d5T0oKAMmjtyDeGQAAAADwe75FfviovgMAQFJpXj9mx7j6h/fjnQcAAAAAAPyLWtTZAQAAAAAAiDv32wEAAADA35DT3v6lYcb53Fhxc5pKl0yrvhszbrSVVL7qq009fS/eefwqv+Xitq6K26O2X0Pn2Jhw+zBc58vK17w7kHjnCQAA8ZC1oHDe6vS+e5mRC7cON30KPOf7Mz7ufRahnXWtmdtTwv2DwfL/PDi8vLNrI1V7078m3O9UAAAAAEimOajiPWNPFDy45Ds+AAAAAIygx429Z7pam/+47jaQti+zYn/df9tHtynnbVFpRX/S1C9fX67oSDkUSZjzrFp5dnl6w7Wk2V8AAEbH+yPHn2ednRiOFbcvd1la+665eY8CzhM9+TmfVNTTU1N1oy3we3NOdL7pWcz32vqtZdN3N4TC+RsXXT+5KpQXKz57yoLFExaGwpsDznGVDnM+DAAAAAAAYLQMRn746DsGAAAAAAAAAACQYHr1NQEAAAAABLQh+hy5uuqHofnTpPlfVgAAACD+Bkb4vqsB9QsAAADgrxi5/otB9QsAAAAgQaVGn3OahuoXswvjmw0AAABA4luX8bJj6ZmWwH0l5ZmPWju2dMbsG3nReW5134rsvKOn1j47erAn5vrdT6fevJIxM9y9O3f61ZK+mOtXD8UFznt+bTSPwP0uzZOOLRpf/Cbw+pOj+9gWeP2aqZWhS7PuuKeapPIdLonzEQ==
  gyro:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999990117993, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9999999990117993, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990292451688316]
      P:
      - [34745.21901638382, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 34745.21901638382, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 4.594409127052277e+19, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 57401413381462.79, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.006866584841092632]
      decay: 0.0010000000000000009
      weights: [6.249299092743257e-06, 6.249299092743257e-06, 6.243125687431256e-06, 6.323112153891747e-06,
        6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06, 6.243125687431256e-06,
        6.243125687431256e-06, 0.005559235038302207, 0.005559235038302207, 6.243125687431256e-06, 6.243125687431256e-06,
        6.243125687431256e-06, 0.9878002769561818]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMoRR8sAcAtWkF7A==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3]
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NnewA1LDf7AAEwfS1CP8CQC2EhCp
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYNZMEDhpP1LUj4JRAAIzSEw3tFY/mu5HwXAC/0FgvrgDlD4AEf0wml6JAiYHSFNPergCAOjNPeU=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2jsKwkAUQNEswirbcAEW7sXKytJF2FhFLcTOJQSE1H4asbIyEBAEC3egzFuAb544OmHuKVJdJsmQP8mydpsVzrpHT+8sItseevjwnTc6uhQ7xM1636V/bxp4/Elk+0v/3z5VvvNER5dihzAK4/zT09PH0wMAwpobr8tLY28dn56enuckAAA+kcuyrkL1iEFtfE6y9sB37J/OxfP4e9D9pON6AIQwlu8Ypff5Rd+uHojZRn58LtX3uVy6rdoNu85J7XZyHp3VriNL/X2zL+tt1G40cK5qt5Ltu6nd8eDcqxfdZocw
      mean_weights: eJxjYBgFo2AUjAJ84IP9QLuAUuB+ov5sw7tle8jV70GhfkoBxP5tNgNl/ygYBUMRMILJoV9+jYKhCf78B4H3o+lvFIyCUTAK6AJG6/tRMApGwcgD8mBS5ACMD25+/hd2GCDnjIJRMApGILg+QP1eAHQjKAc=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1rsNgEAQQ8FrgF9F1EjHSFRgZ6djXjyyNtwxuq6v5079Wfp2n+d5nud5nudn9m3pfvpnp3scx3Ecx3Grutnayrt3nud5nud5nl/IH6VPS//s9F6O4ziO47i/uhehYCFF
      mean_weights: eJztzrENgCAAAEFchTlMWMdRmIjKMBCN9BYYWcIY7oqvPwQAAADgL7bZnlrdSzzy+fEOAAAAAIu5x+tKD25PDL0=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GA/tMwlF4wUf8LAYHUXtcFQ9eeH/SSqp7I/STVvoN1La3PJBeS755TsgjuMp87uIVZ9/kZJr3NX2m3ItY8yQLo/of4j2r1Q/xEdHkMLkJp/BgswcSBN/WD1J/XLDQCBlyfS
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, 5]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBieYNZMEDhpP1LUj4JRAAIzSEw3tFY/mu5HwXAC/0FgvrgDlD4AEf0wml6JAiYHSFNPergCAOjNPeU=
      mean_weights: eJxjYKAO+PcfBN7bU8k4qoOBdh8AdOUOTw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2D0KwkAQQOHYehRbD2BvrVfwHF4j6gUUwdoqtWAnCFYGBEGw8AQqMxeYXciaWfO+YqvHBvKzyaYo0KRlKdYjenr6/PquCT0/dHRd7Lzytm7S09Pnu560zft7gI6uzQ7/pYy87vT09H56AOg6b/tqenp6vmMAAPDo/RHXKlUPD+rI77DYHmhGT8fQ++9F95OO9QBIYaL/SfbBz1dsP048Pz2Qr/5K72dzP7dbSHcwu81QnOz9oc53MbuBjrXZTfW4N7Obz8Td7Lb6nD/M7nwUz+oLYhWLUQ==
      mean_weights: eJzt18sJgDAQBcD0kIK0XMuwI1OAkhCDDQhhBWdu77aHZT8pAbxRlugKAAbziG85a3foS4Ap7H2A67438/7kOvIaVxHwN1vQ39sATxEenA==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJztzrENgDAMRcHUoYBMxIxsjCjo7SgSKLlXn+xfSl9be7pOnud5nud5nufHF73PcRz3Vn++j+M47ms3uj35t/E8z/M8z/P8RP5I+mzR+9HdHMdxHMdxq7toN5mBH9s=
      mean_weights: eJzt17ERACAIADE2c/9ppLDXYwUKbJIJvv0IAAAAAMq5Za/fHQAAAEBX+vohD6zPCE0=
  left_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.0, 0.15381836775865176, -0.026043321555056648, 0.0, 0.0, -3.6178006402796624e-26]
      - [0.0, 0.9999962870950011, 6.284463807609556e-07, 0.0, 0.0, 8.73004510554994e-31]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.00018836456752896805, 3.18924135863493e-05, 0.0, 0.0, -1.3891028654639484e-24]
      - [0.0, 7.275612144110796e-23, -1.2318496766020645e-23, 0.0, 0.0, 0.9990291959291997]
      P:
      - [0.8164234857392748, -0.16756827870964253, 0.0, -81.07130349961673, -2.5626192295778556e-24]
      - [-0.16756827870964253, 29572.055485851648, 0.0, 65.50973431235535, 2.0707815710046928e-24]
      - [0.0, 0.0, 1064596590371308.9, 0.0, 0.0]
      - [-81.07130349961673, 65.50973431235535, 0.0, 1227564.0924464134, 4.1064724518051203e-20]
      - [-2.5626192295778556e-24, 2.0707815710046928e-24, 0.0, 4.1064724518051203e-20, 0.005823288326606411]
      decay: 0.0010000000000000009
      weights: [0.13186652934427376, 6.249197071639847e-06, 6.243125687431258e-06, 6.310962369907311e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 0.0047315017751922515, 0.024611280437128888, 6.243125687431258e-06,
        6.243125687431258e-06, 0.8377156970270891]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 1, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '']
      weights: eJxjYMAHPtjjlSZZH7nm4bYHAKBzBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 2, 3, 5]
      labels: [gyro, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAv3nogFTzqQVoZe+A+Wc/ieqp7E5SzRto99LaXPIBOL/8f29/IIoxm3XNUaLDqXDjwaNs4twOxKo/SKL5QwuQmr4GCzBxIE09pf6kdfqnnvkAg6cyjA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYBgeIA0Enn3aP2smCJy0J6Q+lUz1M2hsPrHqaQX+gwH/AXRxWPiiq0N3L7q6vzjUpeIwDz18cakjZB4MDHR40guQ6s+hrn4UjAIQILY8ppf60XQ/CoYf+GAPqXff7z8QxZjNuuboaHolAAo3HjzKJs59gFj1B8kMVwCJ5b73
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9qPtwAACAYg9+
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2r0JwkAYgOGkcANtXMMBLNzBwgFU1MrSzjFiCsVOcIGAEC0s/GnEysqAIAgWbqDcYUAicnfiT0Let0j1cIaQfFyClkU69RzRqIjH45Pn05rudcLh0ujiUni+tZw9aZS7vq6va3rXcP3+m+eDx6fRp7VpxW5mxvOnORudv7O7i17PqAvXi861V053PRzuHy6MOUKPOYb7UzweHx9PRETfzTWcywNDb7o+Ho9nn0RERPROeXkMtL8Hm3qKQ4HhPsnUE32m1VW017z/LrifOOYB0TfqyO8YnvbzhU+WJ4pzE/lHIU/5PpeXbqF0rYJoq3RL+RztlC4rj+r3zZL83YPStauio9IN5fmdlG6zFp39G/8/SJE=
      mean_weights: eJxjYBgFo2AUjAJ6gA/2A+2C4Q4ORjFms645un+g3TEKRgEpgBFMjpYPo2B4gT//QeD9aLoeBaNgFIwCuoDRdsQoGAWjYOQBeTApcgDGBzc//ws7DJBzRsEoGAUjEFwfoH4vAK5HHLA=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt18sJwkAUheGsfSRagDVYQrpw5d4WrEKwCHfpwaWFiEUENyI4m8AYD8wd75D/7AIfw2GSuUmqKk+W63fO7fa2u9w3h+uYr/Ff0+DxGb16fq3Pu3Uf/H+9t3lbul8Ze+v5Y93fm/c2/709z6V7dR6G9MfutH90bWy9cP38uOH6NQ6Hw+FwONxEXP+jC1G/y1KlifTB4z342HmJZSH64X9M6j5T8+r+q35u7K37l+7V/Zw5u79qH9V720+1j7f5j8fn9Or7LnUPHA6Hw+FwuKm7se+xF1j7Ld4=
      mean_weights: eJzt2LENQEAAQNG7wlYSlSWswAIKg+gMYASJygb2MICCKG4FF/HeBL/+IQDAe5YmtsW8rbk7AAC+7rweR5W7AwAAAIB/GPeh7+qpTF/qBkYpFfA=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAP+A8C88UPQHgf7EnTbXIAv3nogFTzqQVoZe9A+YcQGKzuojYYqv78sJ9E9VT2J6nmDbR7aW0u+QBc3v1/b38gijGbdc1RosOpcOPBo2zi3A7Eqj9IovnUBaSH+ynZBXcYT521IVZ9/kZJr3NX2veQas/QAKTmn8ECTBxIUz9Y/TlYyg1au4N65gMA9s4/5w==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAPyE4Dgmef9s+aCQIn7QmpTyNRfSqdzJ9BpHp6gf9gwH8AXRzmP3R16P6ltbq/ONSloqmDgcEWvkMFEJuOh4v6UTAKQIDU8oLW6kfT/SgYfuCDPaS+f7//QBRjNuuao6PplQAo3HjwKJs49wFi1R8kM1wBKHq/AA==
      mean_weights: eJxjYEAF/8HgvT3DEAH/Brl7B9p9AFhcFXc=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJztm7FKA0EQhk+w8lFsfQD71EmdkCIWeQnfwYBekiKtIlhbXS1YGRCsDAiCEDCVWJnkNreFG5aZ0Zswuv9XHOT4mN3Z2RtyuVyWpUm3t+b1oRjmJZfHlN+r/FzJPxHOR9vXnn+n8s+YflsY39d3YKS+/cqfKPtW6qvtp8GiCM/4dfKfv5Yl71vrFvPCeoeeH5frUeNyPW4e3Pl9ROJ1IvHCPhTG+4zE60byCPvOT+uxH8m3H/HCfhF6WcTTrof36tovnlT7hTTv1PwLoX+uHN9avtbiW5uPNL7UB9/hrl9qHrcvWc8D3u888L/IhXWHDx++HR8AAFJnJOyb8OHDt+MDAAAAYHdsnq8/bz3PrssHFpgJv4dJfQDqYc8duftvAW8nHvoBABo03e8kt+zrS+o3lOPDB+DvcjB2+5m8n7txf1y8I72ro5IpfX/o4j2R3qE7zkiv5cZ9Ib3TzQsnpHftrvM30nu8L5kXKxvDjoc=
      mean_weights: eJzt17EJgDAQheHskMINnCB93MkVHERI4xAWGUiIAygKkZDaQp/g/3XXveLg7hmD961enQC4bWyiOoKad+3Sh2FW5wBQHVniruJTNvYSAB5EnwaAPf+bNpb56kW20yUC8DeTqPeewIYp5w==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [right_encoder, left_motor]
      weights: eJzt188NQDAUx3EL+DeAGYxgCyd3K5hCYgg3OzgaRAwhLiLRSyW0Qjx8f+dPXpq077V1nHNxwyVVgsfj8Xg8Ho/H46+PaX0cDofD4XA4nJmTErXeuEvrPsrbI+/hd+PjP+1t+wV/rb97v6TNE2leWj/a+gD/qJd2Ht7upc2Ht3vb+0JlLJoyG5rNu1//D0yr0+t7OBwOh8PhcD9xo6FT0d0M0ZYtTw==
      mean_weights: eJzt1zENwCAAAEE6oKs+agFrSCDphB5WEoY2mIA0vVPw64cAAAAAwNSfqZ27OwD4p3IdKeZ67+4AAPi64e+XeAEdTxH9
  right_encoder:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999962870952852, 0.0, -6.284463327088156e-07, 0.0, 0.0, 1.4715708937571304e-26]
      - [0.1538183677482267, 0.0, 0.026043321553291553, 0.0, 0.0, -6.098308157737137e-22]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.00018836457696765524, 0.0, 3.189241518443389e-05, 0.0, 0.0, 2.3415268499769227e-20]
      - [1.2264060214426215e-18, 0.0, 2.0764546418541346e-19, 0.0, 0.0, 0.9990291959306187]
      P:
      - [29572.055485820856, -0.16756827686657383, 0.0, -65.5097477854918, 4.340652591983906e-20]
      - [-0.16756827686657383, 0.8164234859934539, 0.0, 81.07130332148557, -5.3721577749313504e-20]
      - [0.0, 0.0, 1064596557109119.5, 0.0, 0.0]
      - [-65.5097477854918, 81.07130332148557, 0.0, 1227564.028185266, -8.515732881666249e-16]
      - [4.340652591983906e-20, -5.3721577749313504e-20, 0.0, -8.515732881666249e-16, 0.005823288326604541]
      decay: 0.0010000000000000009
      weights: [6.2491970709470785e-06, 0.13186652934565907, 6.243125687431258e-06, 6.310962369808033e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.004731501775187826, 6.243125687431258e-06, 0.024611280435947683, 6.243125687431258e-06,
        6.243125687431258e-06, 0.8377156970268904]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '']
      weights: eJxjYMAHPtjjlSZaH7nmELYHAKnrBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 1, 2, 3, 5]
      labels: [gyro, left_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2ppPKaCVffT2B4b9+0lUT2X3kmreQLuX1uaSDsD54/97uHsORDFms645SrT7CjcePMomzn2AWPUHSTR/aAFS09dgASYOpKmnlj9pnQ8oNx8A5u8xDA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAtiE8Dgmef7GH8WTNB4KQ9LvVpNFafSqH6GQTU0xv8BwP+A7jkYeEDU4fLv7RS95eAusEevkMFEErHw039KBgFIEBqeUFr9aPpfhQMJwCp59/vh/A+2B+IYsxmXXN0/8C6avCDwo0Hj7KJczsQq/4gmeEKADiVunQ=
      mean_weights: eJxjYEAF/8HgvT3DEAH/Brl7iXXfKdkFdxhPzbWhtv0ArZoZfg==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2j9OAkEUgPGl8AbYcA0PQOEdLKwVE6CytPMSRqAxdiRcYBPihoKCP42xsnITEhITC28gmRc3MZNM3owyMuj3FdvwCxBm9mUXyLL9rt8zDZu+/haP/1Ls/cP+JJ9894nv54tLy217ff/bfqE0u7HW7/ywNm6fXDvX0/Znirf3+QUej3d6e562FP/XezitdQ5G08L1eDWPKueaX5WbfDrX3OpbzrVeOFxMVyiOObHbeoHXvXg8Ph1PRERxGwTO5btAH/r8eDye6yQiIqLv1JBj6fxd4qeeUqgMvE4K9UTbafFhevHcf++4X3HMA6IYXcn3GLn3+YXfL0+UcmP5o06u3s81xM1U1z0yPaluLufRs+rqctTvN4/ldVequ2yZ1qq7l/f3qrrHpemt2AAHqj4w
      mean_weights: eJxjYBgFo2AUjALs4D8YvLcfaHeMAuqAfVGM2axrjo7G5ygYEeAvtPzK1Fi/cE/bFpuBds8oGFngz2j9OQpGwSgYBXQEH0bL21EwCkbBiAPyYFLkAIwPGb8Rdhgg54yCUTAKRiC4PkD9XgC/jiwv
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJzt1LsJgDAUheEs4CMDOIMjuIWVvSs4heAQdtnB0kHEKWxEJE1AjBDxSv7TBT4OF3ITpZ4l0UeGCo/H4/F4PB6Px4ePbz8Oh8PhcDgczs9JSerMW871uBTt5fz4b30Wmc9/7rWwed72sd0v7+Xb/01avzQvbT9j89L2AR/Wu9k60zerme76rbvqx+FwOBwOh8Odzp5dtwPtMQ9t
      mean_weights: eJzt2LEJwCAARFFTOFf2yApZzRFsM4+tYKEEHEGIgfcm+N3BhQAAAAD8Re2vcn7dAQCsl6/jjumx8wAAbK3Nf2oAvFURfQ==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAt+A8C88UdUEU/2JNmiskB2ppPKaCVffT2B6lgsLuPWmCo+vPDfhLVU9mfpJo30O6ltbnkAvLdc0p2wR3GU2f3EKs+f6Ok17kr7Tbk2kcqAJff/9/D/XcgijGbdc1Rov1buPHgUTZx7gPEqj9IovlDC5CafwYLMHEgTf1g9efwKTfoZT4Aphg+Zw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 5]
      labels: [right_motor, picked_up (roll_rate), picked_up (pitch_rate), '']
      weights: eJxjYKAtmDUTBE7aw/jpoox7ssIW2g9X9fQGB6MYs1nXPN2PSx7mfpg6XO4faHUw/mAL36EC0MNxuKsfBaMABGaQmG5orX403Y+C4QT+g8F7aPvig/0BcH1+FGd7YxRAQOHGg0fZxLkdiFV/kMxwBQCUyZ+L
      mean_weights: eJxjYEAFB6MYs1nXHLVnGCLg338QeD9o3TvQ7gMARxMRiw==
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJztmr1KA0EQgGPro6T1AdJbmz6SI3Y+g88giER9AUWwTnW1YKUgWBkQAgHBqwQL/24ghQvj3OhtsmG/rzg47mP2dvZ2uL3bTict9kbfzG57i/OTcc15T/P3nf6u0/feD/7v/iDwD52+FX8Y+Ecr7m8R+MeR/VWPb95UpXblZx6rUssjXjve62fNi+oNgnhaHVrEezPiDYN4Wt3x9uPdaLcIPK1eFEG7mhd33KgfueMdf/x2/bM1v5/U/NTGN3b+c6NpPvHwcvTgb4yd+cXHx0/HBwDInVNn3cTHx0/HBwAAgOXxIf/rH9X9Iv/1IQWmzvcwrw/QDhtybPr8VXhL8agHADHYke8kk8bzy+tvR46PD7C+bMrGu4m5nruSjTjXpnexVXNnrw8l3oPpdeU4Nb2+tPtkegcj2Qhuepcyz+emd39T81x+AYCDYrg=
      mean_weights: eJzt17ENgDAMBMDsQME4ZFRKxmAjGAAURBAjBAu46777wpLtlGhvHaIbwGPGPkdXAL7KPuUdtnJazCtAE+4BgL3em91853LlHNcI+Jsp6O89AHquH5M=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJzt1LEJg1AQBmAXUHGAzJARsoVVelfIFAGHSOcOlhlEHELSSCBpHohPEHzI93cHH8dxHJdl25JX37Q3nud5nud5nuf3T2x/juM4juM4Ls6lknDe67t+DZdmcf6CP7UvE/Nb79M9H+vt/9h98jzP7+VT+4ep/dsw06N73seuX+v/+bml/gXHcRzHcdzJ3RTp/nXoZj8dDxo=
      mean_weights: eJzt2DENwCAARFEYqqs+sIC1SuhaPRXAAGHAAQmQvKfgb5dcCAAAAMApSu3+e3UHADDfm2K+ns/OAwCwtfFPNfRNEYA=
  left_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.1517387140778647e-06, 1.4430655954663057e-09, 1.9500338016126805e-07, 0.0, 0.0, 9.431517538127702e-34]
      - [1.4430651307412424e-09, 0.9999999975687608, 2.4432848774446936e-10, 0.0, 0.0, -9.431514952893015e-34]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.479440113241986e-11, -7.479440105848561e-11, 1.2663602308130452e-11, 0.0, 0.0, 3.86017819251625e-24]
      - [9.01933599193076e-26, -9.019335983015149e-26, 1.5270833425486256e-26, 0.0, 0.0, 0.9990292469047963]
      P:
      - [34746.268426062255, -4.450281555413598e-05, 0.0, -0.039313341788009715, 4.511427879825015e-27]
      - [-4.450281555413598e-05, 34746.268419612374, 0.0, 0.039313343596908135, -4.5114278614616094e-27]
      - [0.0, 0.0, 4.5945168001423974e+19, 0.0, 0.0]
      - [-0.039313341788009715, 0.039313343596908135, 0.0, 67649085.63953348, -7.650974581023332e-18]
      - [4.511427879825015e-27, -4.5114278614616094e-27, 0.0, -7.650974581023332e-18, 0.006866582475666191]
      decay: 0.0010000000000000009
      weights: [6.2431256874312585e-06, 6.249299112185189e-06, 6.243125687431257e-06, 6.323111983169932e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559402941605459, 0.00555940293569835, 6.253679116155149e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9877999367756103]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [left_encoder, right_motor, sensor vertical_accel, sensor vertical_accel, '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXBBxrZSytzCdq7n0T1VHYnqeYNtHtpbe5gB6SG/2ABJg6kqae3PwcunQIAV+ojhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt278OwVAUgPE+hKmv4QE6eJcymIxeRIqI2DyCRNLZnwWTiUQikRi8AXpiv+dUcbXfN9TySzU3vVcrbRBQkTXjZ+dt9PpM+0nWNMLj/9m3lL7l6fFrfbm7pVqnGyccrkwuCKq9PuTPOm49o7fuH49/xw+NfuSZtx5/VdOeF9r1qujfGVy5nXZea5123rM+/LbEOP54PN4fT0REn21gXJfHRm/dPx6P5zqJiIgoT6Fsj8rnMeyefOhovE6yeqJiWt2zDsrz74b7imM9IPpEXfkfY6aeX/j/8kQ+N5cHhGbO+7lQ3MLp2vWsndMtZR7tna4mW/f9ZkO+9+R0nVhewHC6iRzfxek266xr+gAzdlE4
      mean_weights: eJxjYBgFAw8+2A+0C0bBKBgFo2AUjIKhBKJiOSUdeVfswSXPBCZH69dRMDDgz38QeD+a/kbBKBgFo4AuYLS+HwWjYBSMPCAPJkUOwPjg5ud/YYcBcs4oGAWjYASC6wPU7wUATR0bgA==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJzt1s0Jg0AQxXHPfkQsIEVYgV3klHtaSBWBFOFte/BoIWIXBkIge948mE0m+H8XLz/WxwjuFEXetN0r9+H9nPr5NC7Hy4DH4/F4PB6Px+PT2a7hdl7D9KlLnW/tHsbO+r2/mgsOh8PhcDi/Lkbdy6wS90M83qM/iL4WfZO5z968On/VV5l97v7/7tV5ls6+r9pH9d7mqfbx9v/H47/p1fvOugcOh8PhcDjc3l1qH3sCLucveA==
      mean_weights: eJztziERgDAAAMBN0Gp3U5SgAhRAEARHADqg1oAeBEBsRwMUmP8EHwIAfOcY4tjtJf/9AAAAAAAAAN5bz2We+i3d9XHlBrC4Dk8=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXBBxrZSytzKQWD1V3UBkPVnx/2k6ieyv4k1byBdi+tzSUXkO+eU7IL7jCeOruHWPX5GyW9zl1ptyHXPsoA6f6E+o9o90L9R3R4DC1Aav4ZLMDEgTT1g9Wfg63cIBYMXDkKAJhTOq8=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt2j8OwVAcwHEdLHaXsDpAdzMGB0C4BMfw5wJEYpZIajFIbBKJiUQikRicAOkvDBa/96Tlqe9nqOWb1qu+F22aSuGVjhj498+gnvWmjXLbp/+NvhZz79r3cW28pn0vpj7pZhWvmR7NA9NOO1900XTavLLtvnXcb40jqu4haevEff0zHk+Xnp7emR7PTNcz0/NMR5ekDsnSsfzd6enp3ekB4N/ZPoeip6d3pwcAAJ9zuYa26nsb7/Zwwc7yf5htD0TDk63p9Xem+0jHegDEoSjPSSbG88u2L8S8f3rgd2X6cj2r93NjeUFooXbDfGil3x/K/jZql5PtTu1Kcty92rWqoYPajWSeH9VuvQydghuvgEyO
      mean_weights: eJzt18ENQEAQBVB7UIGCqEMLGnNQxF7UQwFkxYoSZIn3DpPM7R8mmZmqooTYh6Ge5rZ0DgD4spDrap/yKls6LeYS4BH2PsCe780m3n26+q5cIuBvxkJ/7wGBpyCp
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_motor]
      weights: eJzt1sEJwjAUxvEOoLQZwCGcIFt48t4VnKLgEL11hxw7SHELBRHSi1D7HiT4mv6/Sy8/viaQR1JVeVO7T+4+fsN5vPTTqfV4PB6Pt+Eb/Ka8tfODx+PT++88b0N3fQxB6tb6U7vXn/5byn6lfXtz1s8BDofD4bbt5mjfZUtx8b0n9Y3Sa/vx+D37Wulzz6O2X7v+Y2ZvbT1afzDm2e/v5J5f7l883o7XRtovnXNpHw6Hw+FwOFypbi1vACowgw==
      mean_weights: eJztzrENgCAAAEEoXMQ5TNjDCUhchGGsrQxULEPlCCZOYKXNXfH1hwAA32lr3Ka9p78/AAAAAAAAgPfi0yuNuhxzLucNey0I0w==
  right_motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999975687606, 1.443065470122697e-09, -2.443285452058797e-10, 0.0, 0.0, -1.6056040188169703e-30]
      - [1.4430655955748647e-09, 1.1517387140777565e-06, -1.9500338016124973e-07, 0.0, 0.0, 1.605604271865148e-30]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.47944010771177e-11, -7.479440115105195e-11, 1.2663602311285093e-11, 0.0, 0.0, -6.571496299471231e-21]
      - [-1.5354351558941968e-22, 1.5354351574119742e-22, -2.5996785733950877e-23, 0.0, 0.0, 0.9990292469047978]
      P:
      - [34746.26841961259, -4.450281423090868e-05, 0.0, -0.039313342273358344, -7.67985810800717e-24]
      - [-4.450281423090868e-05, 34746.26842606251, 0.0, 0.03931334178780435, 7.679858117681153e-24]
      - [0.0, 0.0, 4.5945167999839396e+19, 0.0, 0.0]
      - [-0.039313342273358344, 0.03931334178780435, 0.0, 67649085.63715954, 1.3014043407159137e-14]
      - [-7.67985810800717e-24, 7.679858117681153e-24, 0.0, 1.3014043407159137e-14, 0.006866582475666193]
      decay: 0.0010000000000000009
      weights: [6.249299111192668e-06, 6.243125687431259e-06, 6.243125687431258e-06, 6.323111983169842e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.005559402935698386, 0.005559402941605497, 6.2536791165307254e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9877999367756108]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 5]
      labels: [left_encoder, left_motor, sensor vertical_accel, sensor vertical_accel, '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzibZ/P4nqqexeUs0baPfS2tzBDkgN/8ECTBxIUz9Q/qR/egUAV+ojhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt279OwlAUgPE+BC6MvAKbIWGQx4DECRmcHPUJfAQkRMLGI0BIGkfURZmYJDExMXFgclXv0YSkidxzTFsvN99vKMuXcumfm7YpSYI8nXS/vDw2fz7Tq74zadLT73PfU/a9QMev7eO2SbWdbjvR0cXUJUls88PQ+HuujX12/bXj4XtndNHIazxlj/+/x1N0P6DfqejjxzoefNNu5+z2PWjXZoetm3m2u/xlfdn5S7u/6Ogc7fzx1+MZcegb9ys9PX04PQCgWNbr35GxD+35Az19TD0AANiqynKtfB/D3iMEa+N1krUH8nH34Twpj78NXSkd8wFQhHN5jjFVn1/0+9UDIZvLi8ZT7/1cVbqFtzutO0tvdyvn0crbVWTpv988ku999nZnXfkDhrcby/hevd3DvfOWfgLC+lxA
      mean_weights: eJxjYBgFAw8+2A+0C0bBKBgFo2AUjAJ6guhYTklH3hV70MWZweRovTgKhjb48x8E3o+m41EwCkbBKKALGG03jIJRMApGHpAHkyIHYHxw8/O/sMMAOWcUjIJRMALB9QHq9wIAajwbgg==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, left_motor]
      weights: eJzt1sENglAQhGEK0CAFWIQV0AUn77RAFSYW4Y0eOFKIsQtNCAlcuLATXF1e/rlw+TLZvLDwssw3eTHmXk7P7tJXj+e5LvF4PB6Px+PxePx63k17u77azurW+r/tPsHdv84Fh0vJsW84HC41N0e9ly1TTPc8qz+JXu3H43/p1fc5F/3Rud/bq/Or/hBsHu/59+6jnb/qvfdd7ff20b4nqo/2v8Djt8Tab91zax8Oh8PhcDhcqs6aAZ1ZMGM=
      mean_weights: eJztzrEJgDAAAMGkcBHnCGQPJwi4iMOkthKtXMYqIwgOYSDcFV9/CADwn2uJ61Tv3PsDAAAAAACAscSvLT9n2ueyHZ13hvcCLKUI0w==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        sensor vertical_accel, '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzqQUGu/uoBYaqPz/sJ1E9lf1JqnkD7V5am0suIN89p2QX3GE8dXYPserzN0p6nbvSbkOufZQB0v0J9R/R7oX6j+jwGFqA1PwzWICJA2nqB6s/B1u5QSqgf3kKAJhTOq8=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, 4]
      labels: [left_encoder, left_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt27FKw0AcgPFkcHH3JVx9gOzO2qEPIKIv0T5GNNK5JeAcEEIFh0K3QqFTA4IgOPgEKnckU8X/Xcn1Lub7DenycWmuvZCUNIrwl7tUmSb1a3l9Ej/dDMYJPT39rqzuM8vxXfX/3fMwvj3KX0rTTpovut/NW+587dfXcfjqGn0/T4SiOX/Td6O/D+z9PDjuJ47Hd328rj/fvjGdTzo6n53pOm67w35Sy/mlp6cPpweAvrO9TqSnpw+nBwAAh/P1rWzF5zb27RGCyvI6zLYH2hHrren375PuIB3nA8CFC/07SWG8vmz7c8fj0wPddaz/wFCI93OP+gGghdjNzpSVfH+ox9uI3aneVmJ3qff7KnajK+VN7HK9zt/Fbr1UPsofVsFM/A==
      mean_weights: eJxjYBgFAwEORTFms645aj/Q7hgFo2AUjIJRMAoGE6jifWo65fqGPejijGDyw2i9OQqGBPjzHwTej6bXUTAKRsEooAkYbQ+MglEwCkbBX3B7U/gAjP8fwncYOBeNglEwCkYaWDFA/V4ALaglIw==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, left_motor]
      weights: eJzt1s0Jg0AQhmGPgopaQIpIBXaRU+5pwSoEi8jNHjxaSEgXCiGwuXhxJjIyK+938fLwsev+sElim7L+pm/Cd7xOt+fr8mjweDweb+MrPB6Pj8R7uz+9+HWWduju72HccnNwW/3e3XISx3yP6cPhcDgc7h/3i/Zdtk4d3nlSXym9th+P9+y1+9/axz7fUukLY59H7lOlz4zHY71e1uvrbf9Y/x/teYz9fsPj93htpP3ScyLtw+FwOBwOhzurk+YDsF0wfg==
      mean_weights: eJzt1rENQFAARVG/0BjDHBKxhgkk1pAwDK1KqMyhV6lVEjugcE7x6lu+KAKA9yxlqON+zb/uAAAAgCdsydAWZzN93QEAAH8U7j3yfc7GtOr88odd1v8Naw==
  both_motors:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [1.151883360235752e-06, -1.1518833602354361e-06, 1.9502787051605268e-07, 0.0, 0.0, -3.960946568767128e-35]
      - [-1.1518833602357516e-06, 1.1518833602354357e-06, -1.9502787051605262e-07, 0.0, 0.0, 3.9609465687668775e-35]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [6.65008998765285e-20, -6.650089987651027e-20, 1.1259411619303326e-20, 0.0, 0.0, -1.8036024998274164e-25]
      - [-2.0061740815894052e-28, 2.006174081588855e-28, -3.39669685771658e-29, 0.0, 0.0, 0.9990000010860818]
      P:
      - [34743.19354681696, -4.5065023926553965e-05, 0.0, -4.526453321132738e-06, -1.225297883156437e-37]
      - [-4.5065023926553965e-05, 34743.193546817, 0.0, 4.526453321132502e-06, 1.225297843292685e-37]
      - [0.0, 0.0, 4.594141296365699e+19, 0.0, 0.0]
      - [-4.526453321132738e-06, 4.526453321132502e-06, 0.0, 57398067171589.37, -1.7282433696517026e-22]
      - [-1.225297883156437e-37, 1.225297843292685e-37, 0.0, -1.7282433696517026e-22, 0.006866595233648538]
      decay: 0.0010000000000000009
      weights: [6.243125687519513e-06, 6.243125688703446e-06, 6.243125687431257e-06, 6.325524220008459e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005558910960836209, 0.005558910960836209, 6.252610691900279e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9878009255608525]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 5, 6]
      labels: [left_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPmXgw34S1VPZXaSaN9DupbW5gx2QGv6DBZg4kKae3v4cKemU/v4EAH2II4Y=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [right_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJzt2LEKgkAcx3GF3Fp7h+Z8AIfeoSGaI+opamyMiAxfIOgFAsEKGoK2pqaEIAoaWmqt7rL5f4Jnf+33GXT5ch6ix6lhQJImrjANorPTKpl+u9YN0KNHn37vRb2n2OfVsm52rNnaUe2o+5SXbvWj8dDx6r6yuj640fqmqx9qHh89+n/uAQBAL27rPnr0nHuP2XwAAACAL0seQ+X/qHF74CCMuW+L2wMk4/4UDorP3w1dKh3WAwAdHvK/ylz5/dLdn5nNJ+s9AGeNkXyeye+58lh0G7IbVOy3HdkV5Xu0J7v+Zz9IdgVxWftIdtWmcCK7npzfhewWW+EavACjj6do
      mean_weights: eJxjYBgFAwkORTFms645un+g3TEKRsEoGAVDHfz+DwLv7QfaHaNgFIyCUTDcwf/R8nYUjIJRMApQACuYFDkA40PKSWGHAXLOKBgFo2AEAksw+YHu7TMA3lgamA==
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, picked_up (roll_rate)]
      weights: eJzt1rEJwlAQgOFsEBzAITJBtrCyzwpOEbDSKJYphOyQ0kGCWyhIwP7lwMgrvr+55uPxuruiWLdyM3esv3OsHrt+2jY1z/M8z/M8z/PpXoeh3T+HcalLvc9xHMf9xr0z/x/Hcel7K3qXSZKkfDt1c/fFe53n/+m7lf0t6K9Bfw76S9BLkiQprz7NOfkh
      mean_weights: eJzt2DENwCAAAEE6oAsftYA1PDChBwEMkJqAktwp+PlDAIB96vvkWFo63QEAAAAA3GPMT/cVAeBHFrnoCl8=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [left_encoder, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, sensor
          vertical_accel, '', '', '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPm3Bh0HiDlqDoerPD/tJVE9lf5Jq3kC7l9bmkgvId88p2QV3GE+d3UOs+vyNkl7nrrTbkGsfZYB0f0L9R7R7of4jOjyGFiA1/wwWYOJAmvrB6s/BVm4QC0bLUVqZCwCnJzqv
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, 4]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel, '']
      weights: eJzt2j8KgmAYgHH3oHs0dwAv0BmazEN0joakra2l3cm5aKqpKSGQoqAuENX3ZtD2+pWW2vMbdHlQEf386zjIU8+/S5ZuOo+GgTFx6enpP++9tPcK6uvqcjVOUdZO2090dHXqnv51fPi1wHK/09PTl6cHABRrZDku09O/sr2ul237q94DAFBnDZnG6veGd3uUQWx532PbA/k4yHegTcbj70z3lY7xACjCVN5LhJnPL9t+XPDy6YHq2smPNKH6PNeR436mds22sVK7vixvrXbJ435Q7Vqy3q3adX35wVDtBrJ9e7WbL4xjdAN7Yhsd
      mean_weights: eJzt1sENgCAQBEAK8Cf9aOl2JAVoMEJsgUtk5nHJ/fa12ZSIdNfXuUXnAPi7S98CDFT0LTCNpd18fH+bnXXdg+IAE+o9NH5/PcSpF+M=
    - length: 62
      tracked: []
      targets: [-1]
      labels: [left_encoder]
      weights: eJxjYKAt4BcEgYn2UHq/4fGwpY9l0+1H1Y+qH1U/qn5U/aj6UfWj6kfVj6ofVU8Y/KlY0xfzdM1+YtURMn+kqfs7yN03qm5U3ai6UXWj6kbVjaqjvzoYQFcHALiln18=
      mean_weights: eJztziEBACAMALAjyPUeVKAaHVD0egUUmC3BIgDgnT3a7Ovk7wcAANwot1IDOw==
  wheel_slip:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999975687605, 1.4430655974106103e-09, -2.44328566998825e-10, 0.0, 0.0, 3.052688514155423e-31]
      - [1.4430656574490858e-09, 0.9999999975687603, 2.4432857716403573e-10, 0.0, 0.0, -3.0526886411945258e-31]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [7.47944010618941e-11, -7.479440106189411e-11, 1.2663602308707553e-11, 0.0, 0.0, 1.2494193992967936e-21]
      - [2.919278019447047e-23, -2.919278019447047e-23, 4.9426929478633686e-24, 0.0, 0.0, 0.999029246904791]
      P:
      - [34746.268205352666, -4.450281354205203e-05, 0.0, -0.039313341578416205, 1.4601491242516293e-24]
      - [-4.450281354205203e-05, 34746.26820535265, 0.0, 0.039313341344234184, -1.4601491249509797e-24]
      - [0.0, 0.0, 4.594516771652218e+19, 0.0, 0.0]
      - [-0.039313341578416205, 0.039313341344234184, 0.0, 67649085.22011983, -2.4743268386356807e-15]
      - [1.4601491242516293e-24, -1.4601491249509797e-24, 0.0, -2.4743268386356807e-15, 0.00686658243327]
      decay: 0.0010000000000000009
      weights: [6.249299111180484e-06, 6.249299112173007e-06, 6.243125687431257e-06, 6.3231119826764915e-06,
        6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.005559402901416793, 0.0055594029014167925, 6.253679114860788e-06, 6.243125687431257e-06,
        6.243125687431257e-06, 0.9877999306766586]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 3, 4]
      labels: [picked_up (roll_rate), picked_up (pitch_rate), '', '', '', '']
      weights: eJxjYMAHPtjjlSZaH7XMwQT/QWC+uAOUPkCZfZj2AwA/jBN9
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3]
      labels: [left_encoder, left_motor, right_motor, sensor vertical_accel, sensor vertical_accel, '',
        '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQXDzZ8f9pOonsruJNW8gXYvrc0d7IDU8B8swMSBNPUIfwIAMkwjhg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [gyro, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate), sensor vertical_accel,
        '']
      weights: eJzt27FqwkAYwPEMrh18iC6ufQCfwk062s3RB6mDppXq2j6AIAiZK046CYKCUBA6OLpZ7xAUh959JF844/836PLnPGJy5JREEbL00jj6mVVP78lbbHxW6enpw++LbZf4dn7HiY6uSF0U3ff6oE96fKV9R9jHyuNL5y+dD322/Yfy99tXnk9PefxrtdZDufbcGefd5cX3/KGjM3yvv9C7tOsC0tG+T6Knv9RWvo+Rjt8V9u+BHc97k/X+mo6uSF3epOsnPX2aPg5sPrfeAwDwH+m+l56ePpweAACc7Q/GKtHqEYK18D5J2gPZKNlX3/NvR5dLx3oAaBja3zFG3teXtP9SHp8euF0D+4f5yLmfq9jz/tu973sy5s6uacdbOLul537z0X7uxtnVG/YBVWf3aue3dXaTqfGb/AFFoxqR
      mean_weights: eJzt1qENgDAQheESNIIwCAoLeNZgBgRzMA6iWxAsCRosmBJK8IiGa9L/Ey85d+LaO6Ugb6+kOwB8tDR52c7dKN0HAPf6ZC2GSX9+37FN9iUA/0U2+a/g1mluG3MFAF5gzwMIz2Hv0Uy/tXnqWq4jAKFJbf5/h12D+iLJ
    - length: 62
      tracked: []
      targets: [-1, -1, -1]
      labels: [left_encoder, left_motor, right_motor]
      weights: eJzt2csNgkAUhWHWPmMBFGEFdOHKvS1YhYlFuKMHlhZi7EISYwKJKycXPXAm/mfD5gu5TGaGC1MU2qw3r5yr7tpsr7vLrTxUeDwej8fj8Xg8Pp32WJ/297pJuUfnUvefyrU4XMC5z2ccDofD5e36RPuyb9P3hXj8EL8M+pXYq+tZmHn187rNN7fxzN27jY9bPW7rxW2/io6n236Cx78nur5+XQcOh8PhcDjcvztVPzY0bv0qPi+v/n53+x/iVv/crP5oPWo/w3+Mevyj8y1av9v5hfo8SH1+5PZ+wePH9PwvxeFwOBwOh5vWpfqxJxYAv5w=
      mean_weights: eJzt2TENgDAARNEy4IqECRNYKAYYKoQNAXhgwgE+KoAB0hUBJSHvKfjzXQgAUM8+NrHdjv7rDgAAAAAAAP5lOdM8DWt33UX2RwEAAABQxXuXegCyEBlj
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, sensor vertical_accel, '', '', '', '', '']
      weights: eJxjYKAH+GD/7z8IvN9/IIoxm3XNUXtidRZuPHiUTZz7ALHqD5JoPnXABxrZRytzyQUjxZ8wMFjdRW0wVP35YT+J6qnsT1LNG2j30tpccgH57jklu+AO46mze4hVn79R0uvclXYbcu2jDJDuT6j/iHYv1H9Eh8fQAqTmn8ECTBxIUz9Y/Un9cgMAiX86rw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro, picked_up (roll_rate), picked_up (pitch_rate)]
      weights: eJxjYBjaIA0Enn2yh9L7Z80EgZP2w1U9rcF/MOA/QKw6Qu4dKHUwMNDhSS9Aqj+HuvpRMApAYAaJ6YbW6kfT/cACAMzUqaY=
      mean_weights: eJxjYCAGfLAnStkAgH//QeD9oHcfADzpD34=
    - length: 27
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 4]
      labels: [right_encoder, left_motor, right_motor, picked_up (roll_rate), picked_up (pitch_rate),
        sensor vertical_accel, '']
      weights: eJzt2rFKQlEYwHGF3Fp9h+Z8AAffoSGaK+opanSUCM1oD3qBILguDUFbU1NCIAYNLbVm56Sb9H0fns/O1f9/0OXH8Xq893DUW6lQynqx62L63DysV++Odk4KL3+wZt57PvF5+76zX9UGu9Xj2s19U+ukebI66Tovi0s9L7g83KxF14fL6Trj5XvO4185e+vxW/1FyY8f/7+e/k67nmid9vPB4crgyKeucf6t3rpPso5v3Zd4v188fhFvPZ9pftp57yd22tftJB4PhwuxfuSVdX9r9WfO4+Px6+yJiMi33NZ9PD5n7/3/NvskIiKi1akWH4fq+/CsnnJoaNy3WT1Rmj6/Qy/K8+8DtxTHekDk0Vf8XeVWfX15+3Fmx1N2T5Rze+fxfBa/z23FG44eRNfZbvz0JLrNeB09i679ux8U3UZ42car6Fr7oZHoTuPxvYlu8Bh6LyaEMA6V
      mean_weights: eJxjYBgFAwkORDFms645un+g3TEKRsFgBAckTp3Z31ZoM9DuGAWjYBRQHzCCyQ/2MH4V71PTKdcP7BkwB42CUTAKRgEBgF5uoYPwWE5JR94dNhuzrjz8X3xutDwbBTQBv/+DwHuc6XAUjIJRMApGAXXA/9HydhSMglEwClAAK5gUOQDjQ8pJYYcBcs4oGAWjYAQCSzCJe1yGVgAAT18twg==
    - length: 62
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [left_encoder, left_motor, right_motor, picked_up (roll_rate)]
      weights: eJzt2L0NgkAYh3FKvxV7h3ACtrCydwWnMLFSNJYWJuxA6SDGLTQxJNLC/SMvObnnaWx+eXMcQi5EkW3TuGiffH/z5X11fSw2CR6Px+PxeDwej6/vtc1262eWu7q6+TgcDoerdu+Gne/Xi8OF6MrUc9mvledCPD5EPxb9yNgPPVtPaF7d/4Hx/J5n61Hn943nW99f6/eJb+9DPD5kPxF90+vA4XA4HA6HC91ZncfKYnH+TPTqfDy+S57npTp1f6y9b/vz7z60+zv3bD3q/qjfi3z7v+HxbXo11/muz63rPBwOh8PhcLiuOiIiIupuh7To5nwewOPb9Kmxv4j+LPqj6E+iJyIiIiK/+gAnERqM
      mean_weights: eJzt2bENgkAAheGjYBHmILmKJZjARBegoHcFOgewpjJYsQFT2GBvodEww50h31e8+vV/CACQzr0tjuV1jrl/AAAAAAAAsC/D0nen5lK/3l+rHgUAAABAEsVvn/Ex1WN1ON8y3wEAYKMbAsD/+QChjBsL
  picked_up:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf, -.inf]
      value_high: [.inf, .inf]
    observer:
      L:
      - [0.9999999990117859, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9999999990117859, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990292451150093]
      P:
      - [34744.70586915185, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 34744.70586915185, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 4.594341272872831e+19, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 57400565628096.38, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0010986538115347034]
      decay: 0.0010000000000000009
      weights: [6.249299082403704e-06, 6.249299082403704e-06, 6.243125687431258e-06, 6.275120282664177e-06,
        6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.00555915293474508, 0.00555915293474508, 6.243125687431258e-06, 6.243125687431258e-06,
        6.243125687431258e-06, 0.9878004891551881]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1, 4]
      labels: ['', '', '']
      weights: eJxjYACBD/YMZAFy9eE2DwAGpAOO
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 6, 7]
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '',
        '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NnewA1LDf7AAEwfS1NPKnyMl3QwefwIAOHgTBw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [5]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4aMsDkAGnqSQ9XADdqD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1j0KgDAQROHcLNf0p7DOLSVdihSzxcgI79UfIkY225q3+5yNrvqr6KvPd78PHp/sq/8/7VO/o3o+ONwfHPMjo8M895+wvcq95+Hxa+xV36bOs/T7EYdzuNRedmZn1w==
      mean_weights: eJxjYBgFo2AU0BvwPzWdcj1g1R5GMO+D/QA7ZxSMglEwiMF/MHhvv2HHFGW9hfttcKkDACofEIw=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1rkRgDAMRUE3wOGKqJGOGQLHSIEcmH3xzh+Faq22vb/dF8/zPM/zPM+v4Lfi/WhHcJfjOI7jOO7vruofG/Xk/pn02X2e53me53men+mz/2226D3RO6J7HMdxHMdxq7qvHuhQIX8=
      mean_weights: eJxjYBgFo2AUjIJRMApGwSgYBaNgFIyCUTAKGBhmXqmtzHFdYPP7Pwi8tx9o94wCCHhSm/bZqC3ZZqDdMQooA+zWAuZ/pKr2DLQ7RsEoGArg+h7JXB/P3tFybxSMglEwCkbBKBgFo2AUUBF8sD/seXf68bApNgCP1hsO
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4, 6, 7]
      labels: [left_encoder, right_encoder, sensor vertical_accel, sensor vertical_accel, '', '', '',
        '', '', '', '']
      weights: eJxjYKAH+GA/tMwlFww3f37YT6J6KruTVPMG2r20NpdcQL57TskuuMN46uweYtXnb5T0Onel3YZc+ygDpPsT6j+i3Qv1H9HhMbQAqflnsAATB9LUD1Z/DrZyAx0MdvdRCwwefwIAtjwn0g==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [5]
      labels: ['']
      weights: eJxjYBgF1AT/QWC+uAOUPgAR/WA/oI4aMsDkAGnqSQ9XADdqD7U=
      mean_weights: eJxjYBgYAAAAeAAB
    - length: 27
      tracked: []
      targets: [-1, -1]
      labels: [left_encoder, right_encoder]
      weights: eJzt1EEKACAIBVFv1jmtE3TLcB/xWwSJM+uHiAvN6FT3aDY8Hp/PV029Ew5X0f3WuNwbj8fr3h/Pp33qHXG4DE79I1X+xwKPk2fk
      mean_weights: eJxjYBgFo2AUDG7wwX6gXTAKRsEoGChAfP4HACcJAl8=
    - length: 62
      tracked: []
      targets: [-1, -1]
      labels: [left_motor, right_motor]
      weights: eJzt1rsNgDAQREE3wMcVUSMdIwLH3AUnWWZePNp4W6tt72/3xfM8z/M8z/Mr+K14P9oR3OU4juM4jvu7q/pjo57cP5M+u8/zPM/zPM/zM/ts0f3oz47ucRzHcRzHreq+egDyMCGA
      mean_weights: eJztzqEVQFAYgNHfKuZ457xkF8ECgm4FzRSSYwpTKHSBwwqCcm/48hcBAAAAEcPatU01pvN67PnvHwAAAICvirdH3pY0lXU/30PFEK0=
checksum: sha256-29fb753861a0a0f410286a7af219a0f7623f334da4573396d46863d3a210439f
