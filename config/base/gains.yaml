# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on healthy.mcap, for a risk of 5% per hour, with a margin of at least 25%.\n# Measured
  bounds hold only for motion like the recorded one.\n# A differential or skid drive, as smis init found
  it. After a change, run smis design.\nformat: 1\nname: base\nperiod: 0.1\nwindow: 40  # samples; more
  see smaller faults, and take longer to design\nswitching: true  # faults may come and go\n\nparameters:\n
  \ motor_lag: 0.075  # s\n  motor_pull: 1 - exp(-period / motor_lag)  # the share of the way to a command
  that one step goes\n  turn_lag: 0.075  # s\n  turn_pull: 1 - exp(-period / turn_lag)  # the share of
  the way to a command that one step goes\n\nstates: [speed, turn]\ninputs: [linear_cmd, angular_cmd]\noutputs:
  [odom_speed, odom_turn, gyro, pose_speed, pose_sideways, pose_turn, roll_rate, pitch_rate, vertical_accel]\nunits:\n
  \ speed: m/s\n  turn: rad/s\n  odom_speed: m/s\n  odom_turn: rad/s\n  gyro: rad/s\n  pose_speed: m/s\n
  \ pose_sideways: m/s\n  pose_turn: rad/s\n  roll_rate: rad/s\n  pitch_rate: rad/s\n  vertical_accel:
  m/s²\n  linear_cmd: m/s\n  angular_cmd: rad/s\n\ndelays:  # seconds until a command acts\n  linear_cmd:
  [0, 0.1]\n  angular_cmd: [0.025, 0.125]\ndefine:\n  asked_speed: 1.003 * linear_cmd\n  asked_turn:
  0.8657 * angular_cmd\nnext:\n  speed: speed + motor_pull * (asked_speed - speed)\n  turn: turn + turn_pull
  * (asked_turn - turn)\nmeasure:\n  odom_speed: speed\n  odom_turn: turn\n  gyro: 0.9953 * turn + 0.01464
  * speed\n  pose_speed: 0.9969 * speed + 0.005224 * turn\n  pose_sideways: 0.0005364 * speed - 0.0004393
  * turn\n  pose_turn: 0.9976 * turn + 0.01325 * speed\n  roll_rate: 0\n  pitch_rate: 0\n  vertical_accel:
  9.78\n\nnoise:  # smis calibrate measures peak and mean, and may raise offset and scale\n  process:
  \ # per step\n    speed:\n      peak: 0.104\n      mean: {0.4: 0.016, 1.3: 0.00492, 3.9: 0.00164}\n
  \     scale:\n        linear_cmd: 0.1 * motor_pull\n        \"change(linear_cmd, 0.25)\": 0.3 * motor_pull\n
  \       \"below(linear_cmd, 0.15)\": motor_pull\n        \"above(linear_cmd, 0.499)\": motor_pull\n
  \       \"above(linear_cmd - 0.4115 * angular_cmd, 0.72)\": motor_pull\n        \"above(linear_cmd
  + 0.4115 * angular_cmd, 0.72)\": motor_pull\n    turn:\n      peak: 0.279\n      mean: {0.4: 0.043,
  1.3: 0.0133, 3.9: 0.00441}\n      scale:\n        angular_cmd: 0.186\n        \"change(angular_cmd,
  0.25)\": 0.3 * turn_pull\n        \"below(angular_cmd, 0.025)\": turn_pull\n        \"above(angular_cmd,
  1.21)\": turn_pull\n        \"above(linear_cmd - 0.4115 * angular_cmd, 0.72)\": 2.43 * turn_pull\n
  \       \"above(linear_cmd + 0.4115 * angular_cmd, 0.72)\": 2.43 * turn_pull\n  measurement:\n    odom_speed:
  {peak: 0.00164, mean: {0.4: 0.00108, 1.3: 0.000595, 3.9: 0.000344}}\n    odom_turn: {peak: 0.00113,
  mean: {1.3: 0.000512, 3.9: 0.000296}}\n    gyro:\n      peak: 0.0408\n      offset: 0.005\n      mean:
  {0.4: 0.0101, 1.3: 0.00356, 3.9: 0.00152}\n      scale: {\"above(gyro, 0.1)\": 0.05, \"change(gyro,
  0.3)\": 0.05714, odom_speed: 0}\n    pose_speed:\n      peak: 0.941\n      scale: {pose_speed: 0.03}\n
  \     mean: {0.4: 0.173, 1.3: 0.0547, 3.9: 0.0149}\n    pose_sideways:\n      peak: 1.06\n      scale:
  {pose_speed: 0.03}\n      mean: {0.4: 0.195, 1.3: 0.0709, 3.9: 0.0206}\n    pose_turn:\n      peak:
  0.484\n      scale: {pose_turn: 0.05}\n      mean: {0.4: 0.0842, 1.3: 0.0279, 3.9: 0.00937}\n    roll_rate:
  {peak: 1.0, mean: {0.5: 0.2, 1: 0.1}, offset: 0.005}\n    pitch_rate: {peak: 1.0, mean: {0.5: 0.2,
  1: 0.1}, offset: 0.005}\n    vertical_accel: {peak: 4.72, mean: {0.5: 1.55, 1: 1.13}, offset: 0.2}\n\nmodes:
  \ # of those that fit, the least rare is the likely one\n  healthy: {nominal: true}\n  gyro: {sensors:
  [gyro], rarity: 1.05}\n  all_motors: {disturbs: {speed: motor_pull, turn: turn_pull}, rarity: 1}\n
  \ slip:  # the body does not follow the wheels, but it cannot jump\n    sensors: [gyro]\n    noise:\n
  \     process:\n        speed:\n          extra:\n            peak: 1.09 * motor_pull\n            mean:
  {0.4: 0.347 * motor_pull, 1.3: 0.176 * motor_pull, 3.9: 0.125 * motor_pull}\n        turn:\n          extra:\n
  \           peak: 2.76 * turn_pull\n            mean: {0.4: 0.879 * turn_pull, 1.3: 0.444 * turn_pull,
  3.9: 0.315 * turn_pull}\n      measurement:\n        pose_speed: {extra: {peak: 3.43, mean: {0.4: 1.23,
  1.3: 0.722, 3.9: 0.5715}}}\n        pose_sideways: {extra: {peak: 1.715, mean: {0.4: 0.6149, 1.3: 0.361,
  3.9: 0.2858}}}\n        pose_turn: {extra: {peak: 3.68, mean: {0.4: 1.861, 1.3: 1.442, 3.9: 1.317}}}\n
  \       vertical_accel: {extra: 20}\n    blames: [odom_speed, odom_turn]\n    rarity: 3\n  localization:
  {sensors: [pose_speed, pose_sideways, pose_turn], rarity: 4}\n  odometry:  # in a speed loop the reading
  follows the command, and the wheel does not\n    sensors: [odom_speed, odom_turn]\n    disturbs: {speed:
  motor_pull, turn: turn_pull}\n    noise:\n      measurement:\n        pose_speed: {extra: {peak: 3.43,
  mean: {0.4: 1.23, 1.3: 0.722, 3.9: 0.5715}}}\n        pose_sideways: {extra: {peak: 1.715, mean: {0.4:
  0.6149, 1.3: 0.361, 3.9: 0.2858}}}\n        pose_turn: {extra: {peak: 3.68, mean: {0.4: 1.861, 1.3:
  1.442, 3.9: 1.317}}}\n    blames: [odom_speed, odom_turn]\n    rarity: 5\n  lifted:  # picked up or
  tipped\n    sensors: [roll_rate, pitch_rate, vertical_accel, gyro, pose_speed, pose_sideways, pose_turn]\n
  \   blames: [odom_speed, odom_turn]\n    rarity: 6\n  # all of its axes are wrong\n  imu: {sensors:
  [roll_rate, pitch_rate, vertical_accel, gyro], rarity: 7}\ncalibrated:\n  odom_speed: [-0.06845, 0.5487]\n
  \ odom_turn: [-1.507, 1.148]\n  gyro: [-1.497, 1.153]\n  pose_speed: [-0.3435, 0.9089]\n  pose_turn:
  [-1.579, 1.158]\n  linear_cmd: [-0.04939, 0.5433]\n  angular_cmd: [-1.423, 1.253]\n"
modes:
  healthy:
    observer:
      L:
      - [0.9999999962430083, -2.842967890330926e-10, 2.8318863137544795e-10, 4.405281931072807e-11, 1.862435810930776e-14,
        2.214334970204246e-12, 0.0, 0.0, 0.0]
      - [-1.7041463927723233e-10, 0.9999999881118167, 1.1540475141375292e-08, 1.3837586051856417e-13,
        -9.14300850863743e-15, 9.993523392364764e-11, 0.0, 0.0, 0.0]
      P:
      - [219867.9528296844, 2.348661906502153e-05]
      - [2.348661906502153e-05, 319173.66427684034]
      decay: 0.0010000000000000009
      weights: [5.135678652461504e-06, 5.0249150047940635e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 0.591356845362055, 0.40755284950629944,
        5.194625753944059e-06, 5.009447788248814e-06, 4.994508480256887e-06, 5.011949366414044e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybZ6NzZdaz9/sr2SsuHUot3c+AAj7YMxAJ3M5MtFo22XH/3r8iStanbHDoI2xeh2PC0wtK3fvPrDp/NezN+/34VeM2z0v8Vdol+T57mLofDklTwoU/EDCPWoD4cBtY8waPOwHExC1l
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed)]
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBbvcAAMjxHRE=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, all_motors (speed), all_motors (turn), localization (pose_speed), localization (pose_sideways),
        localization (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_speed),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ACcCls7J//O3V+7bltS/c3z+yGiF+xHzRkFQwFM9znzd8OLbfspNec/GJynUvqgVjqj3Bw14WJ7nV1XBzzdo7uDVP4oIA7MoFJ++Eel/DDYzBks6Wo0PwxusMBG58qsZ+f3V7JXXDqUGoqWn4gvl+cNU3NGwcgAbmcmWi2brLh/718RJetTMjjSB+F0M1zNGQUjA3Q4Jjy9oJS9/8yq81fD3pwn0L7CnW4GmzldVDJnFNAGeJ/8O/0X21aK2/OX3RjWKsSfpTj+rg8yc/ZNrf/j9/HykE2Xe9Hcj+4fQnxaAR8qpburVIpnaplzhUrmHBzi6Y7egFA63o/GpzR8qVVuXqNSeqFW+XtjtNwcUmCwlu+jgDwwayYInKQ4fkbNGQXDAQy2dDNczRkFQwPMoFJ8U8scaqW/weYvSgEAl/ylSg==
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcqh4IM9aepHAbXBfzB4PxoPNAJqwsX2Oru+jobvMAWkxu88G50rs569J7GcJBWMlqvUBm5nJlotm+xI43gjFYzGMyHQ5Zjw9IJS9yCLN1LByInni24MaxXi344Y/9Ib7J1a/8fv42f7UBZ3rXCTgzbkmnNrNJ5oCvZB44la5t0djS+aAli+OiZ/uv/51yVk56tRgA+MnHpwZILR+B2u4B+NxpkArf9OiQ==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, gyro, all_motors (speed), all_motors (speed), all_motors (speed), all_motors
          (turn), all_motors (turn), all_motors (turn), localization (pose_speed), localization (pose_speed),
        localization (pose_speed), localization (pose_sideways), localization (pose_sideways), localization
          (pose_sideways), localization (pose_turn), localization (pose_turn), localization (pose_turn),
        odometry (odom_speed), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), lifted
          (roll_rate), lifted (roll_rate), lifted (pitch_rate), lifted (pitch_rate), lifted (vertical_accel),
        lifted (vertical_accel), lifted (vertical_accel)]
      weights: eJztnQtczecfx1MN0XVyrXRxW8RIZIlTmghr6CK3MWZYMzUsGlNNxkyum8olWRO5rBCx8jPJtZQsubbcyv1ORvKfzvFr53n9j+Oc5ylPx+f96tXr9X2d83v3fb7nuXV+z6naWrG1U9c6SbxsTTfN/3iFxPxA4L9fKwQtFakNT7Xy6HDmQbuqJh9NbRdv+bwtHjPO8nnT/Qf98M141O2HvL3u3HkaBawf3nKC0NHA86F2yVHh4AuNebbkTXlqyTz2Ms9+NT3vmPf4ObpbgPC+x1SfYJdjgq/PC46p7AGgKtmQaDX9q0kDJdcKc4PmRm2VTHZKqtc1aavK45o3T91tUk/IJanHqLtmeGrJ6tNVVp+MD9TzfMnYs0XmceqqnmeCzDPuotTTUc3X/WU+mwvlPfG/Xo7/LrxOtzPO/qFtTFLSXtczljKfl+1aQul5W/gxVMdizC3DbprmAUAVipPK5w0hTjqPCe2k84bK+0nWnhBOPR3U9IxPZJPPSw9tnTXVI1tPhXhGrxcv7QKgOuJ1I+S3K1FdhOH56TH6NtFCozjXJnGu0Sr3f9483jLPCJmnsYa0i5UnQEPz4a1dvHk+knn8ZJ53NaRd8MADT+V5MK/Co0keAAAAoDKwmLFi3/r5o4RjB98//3lyupARGWrnlJWu8jqlqR4AwNvDYOm8ITE+VD5vSHSjyucNlc8/aKoHAMAPhfHGdw0yw6jHcRNG70/AAw888MDD1mPOWT7wwAMPPG/K807pZ3Pzjscy9yBWLa7JWT68x6zY+euG9SNy6L3WxfFb619Iof798fez3ffZXN5D7dH+dJzW0nsnU2k9bozqE1HEpj6jGdWHFdfj2NTnMKP6rGJUn+VBLU4XfHbemdbTrCzyqqn9Cur6FOr/cOWLqFTqdjllZn7o7ULfrukG5flwcx8siFF9WKHHWX1GGfBVH1tDvupjGdzQc0/aLm7qM3fz6ZlfpC+lrk+7plOK92htom7XCs4+v7t3E5v6TGJUn+Oc1cf+dzb12W/Jpj7Ran4+nuSvT09vjwoqpN7XuRu1nDHEvcKzh9g3kLHW+rnLfe785+cS8VDi+WSsjHDi+WQsSPwcD60qdlYUT5wmP399QOw73KXzmxgfeVL+uPh8O+L6OqXy12+eJn+97jP56/WI+fMscX0x8fPDnspfb6bi/LuWGG9krIwTxPPJWBmpRH8mY1b9FABQdawJTshf3yqSm3VcSg6jfTK9JyE+eGVwGKu/78WqXQAAAED1ILJf5rPEK9vF9a9VvUkSu115rx1LwfpZ2ZxldC7SlNH9anheTQPkAw88b42Ht/GFfKrG0xAeeOCpNI82o/NmpAcx4sqMB+sXXxh7MEwS7ZSREHu/kPqcEy1JjM61fcPZuT/PtWzO/bW9yqY+DgV81Sc7a5pfpusa6vr0zXK3Cg/ZSd2uU6dc1yb3/5Ob+rSa1OJxYdZi6vo0YXSuhBVX9fk612ZlzNe5vzXGbOrTevlZN+u69Ocrblvfkljn8lMfE92+zu3aCNT1qd3vnF7f1aep17/seNdpC/OSuKnPY0bn/mwZnfvrz2j+mTV7tEWsfhn163UghU194hjV5y5n5yIv9/K1f6/bMur6fDNvqk6ZUyL9vo5R/3GRfk5FkO171Z4X+0k/zyHmM5nYd5KxMpoR+zIytlpqHNpuSoGzovgcsW8hY2XkEfNXwlP5c4khxLnGHOJc47rp8ucStxPnKjvMkL++e5n89QHEuca6xYn/bIiIEZ9vPyjY8P7NNDE+Gli+LxKff1zF+TeOGG9knLZse6L5WN1uiuIS4vlkrIw5FobGvetsFxTFnkT/esnoA4Y+i7L2qd1v446wObeVfdLLo8/jR9Tz8OftXnynvz8b25aNZ94pNue2TjHKhzcOehTmaY3So/5/V/M+d/R3nNRO6f9ZU0bP0NpLwxrYU3syBiZEjlrdlNrDGxP6Xjng+sCHul3fzols3S/Gl9pzuLBZWq/Fg6g96zyMfTb+RJ9Pk9LGdg103qP2dDYLGeNYw5p6XPgvCPrJXLsRtWeC/tLvCvZrUbcra9D1Fqf6d6bO59LoCddTNj544+8zsmaCyRaXVp28qes8w3iO4RFvek9u0rbuY93px3u/vi4ffmVE72mRs/nEZ9ua0M/zR0PPDYoypfaMEM4NHVLfgNqT4NXpfnaJCTfrxcX+A4NGZtWmzic9fpJl6aVH1O8X/aYT1DY2+wG1JyBfp3PKYd209yQ3cuvl7lN7/mjcoMuRVjN1xPq0XSh/rvDCAPlzg+ZEbEHEZ1Tc3z3PDMvv4agt/vymDXq32bfRQWF8Z8Ho2L2rm4nxtachWy08rMS4eeje41EPuoux26yYk9ueDBfj+D3hLYoCPxHjiGaSqQ6bKh6vmbbwN0fbinU4zGbmVJ0FNmLs7mt+1DmxuTjv/7xofKTufTMxbmlnGni1yECM3bb46SbaKF4nHlqWZZs8sxD9B6PbtDIOdBbjf6IKQy8FDBVjvc5+bhf+Ew/uOeDgscdDxLjrHV9LYUXF/HTbITU7f09FfSb2bdz/QlZjMT41bPZqR6GewtgifLl2TNkTsb8u0bk/Y0iRvvi4jUGy3Z0Gz1MVxWT/oqVfl6tHs+yiBdd6uTsXR1iLv6+p+v/K4IEHHnjggQceeOCBh2cPAFXJR7J+24Pot2Yq9ltPzjxjZR5vwuNQzdsFDzzwwAMPPPDAA496HgAAAAAAUL2Icbb7K7ooWwiuNTV37xgfQf7R1z+XpKkeAAAAmkHO7l1d6py8sfte8tmgT2KKu5OPv+7/OYQHHnjggQceeOCBBx6ePQBUJcek/ba7rN/uJh83l/Zb4f9dy7MnV+Z5oMDTtJq2Cx544IEHHnjggQce9TwAAAAAAO6Zi5zWLrGWpD4ztel62FzB/iFH6b5CUz0AAAAAqHpubhi1/L5bZ2HH4rleYR0Uv7+h7HOht2WeFCUecyUeTc0HHnjQn+GBB56q9GDegAceADSDefYutzo1HCXpmf33xQ96Zyjs3/7Dff4lQ+H4GNBa6lmW8WpPiterPQBoEgW20nFhrGRctK+icaHfpjwf4ev95fko/HlLvMvzwXoHuKaObN1xUzK+RlfR+JopzUfIynj1+LrphfEF3h5ay8bFOCXjYo6SccHKA8DbjOA68nKOjb9gsCE7z/dGtsJxZFX+XfHft7riIvUYJrza0+P5C7IVenbL8tFXko+lknxYtQsAAAAAAAAAAAAAAPD69DiemrouYDn1/bfkPn82a956K/X7dvC8mq2c5aOpni2MPEmMPOEz7wz0rLkL74trOOTrXN3jEdPnjq/dZwN1vy350aHE1iidep0yuPaLycbzh3DOEajFjk4tVvu2D6fuP/VWXxtTFLmSelzsWFl2ek6jbdSedT3yT889s4+bcVFTOk6x3gG1OC8dp9z0n28KOn/6/ih+xtcj6XrKTX0AoMFbup5Sjy97y4nFeRvo19OuB66GGL2bSu0xIvarZPym+aN8/xEnURSXEvt2L+L3gVqcrfObpPmL+RrOk89/EtG+kmo2j5L9klU/JVlpOztt5F9PnWk9T5K3rL34tWk3Ws+JVUdc1v/RNI3WsyijQf3wd2yoPY0ssyJ0M42oPR+3P3HLM0CL2hMWoGfzZCN9u57vWBfaexu9R2e9w62FkfSe4IlTYmKH2lF7WkYeuP90sAl1Pxxdapfo5taE2jPno4yC/Nl3qcfXZT8Pr+/DrKnrM2543VX+CR2oPf5xf6+JuGlG7WGF9aD4OhdStalfr77rrudvbdWS2sMbZyenfznG9iZ1P2RGuuneFX3upr7pNF5SupdNPt9mdnGJztGjHhfDtswYHvY9fX8OHOBV43idMurX3Tnr2bInNZOp9x/aPbU2WY3Iot4XD+/FxjOSkcfyl5mlnnePc7PfB6/GpKBwfO/LFeOLjIvuuQ9+cK55mqK407X92YW/1Bfj9kT8w2DHo77DbMV4HhEv6JPuFONSES8h4pLzbdK0FjYU83lCxKn7AgbkTdcVn3/j0tI7pWltxHj2ybMRyeM6VuRr8NDLY3ITMT7k33HNw2GPxHnB5Zr7yF5u9UV/ryXjasxfwG4d3P6sxDvvzD2F8+vFmUuaO497Kj6+q1PgrPrtdcR8LTx6Nq7VXE/Mx4yIrxbkbC/pUE+Mby6VH49mxPhsSsSVPX47bLS2nNK4i7Aoqhxhh8NKq59SolSeT+GpWs+PMk8SJ/nAAw888MADT1V4jDjLB57q5Tmvdzet5oj5EruOL7gt+TBSOHDN7zZ+TwYAAAAAAEAFpNvyndT34+CpXp7lnOXDygMAAJWNV9aqT0xb/kn9/hM8AIDqzmDpeKfev2mqx4+RBwAAAAAAAAAA3/B2nwSeqvHgPhsAAKjHIEb3keABAFR3vBndR4IHAAAAAAAAAEB1JprR/Q14qpcnkrN8WHkAAJpHjfLvhdzct3lezt+YrwAAAAAAAAAAAAAAl7D6+xrwVA28/Z0pTfUAANjxP16VBaQ=
      mean_weights: eJzt3X9Q1HUex3EhTMwczt8/KjF+RiqKEp24K0u3iorSEIKIFiqaelTWlNRtKqR5N5LbhBQBGeF5/iIxnMa0Ys+N02NOlCxNTrPUEYwcEDBBHFn3chc+HMsoi67wXb7Pxx84bz+f/ez3s8Aw+9rPvrdbN9yO08NPfZCpfG9/Z1/HveZo3mdQZ19HR/Gd+kakRlUjm/3erUiTrv94Ne6zy/++AwAAAAAA2DvPh/asS72u7XJ51Scepn3tP5ZZVNh3Yq2i6f937/hiQeLJKsnut+AZo1vpGoWuvber32na136PmOPxH8+OUt6La+vKDDeMv6tqlWcOdMwclvxSSKvvh0Po+dF/vRAqHue//7O6+Frp2HZ/3+619eZ9SfbnHQAAAAAA2E7Wpivp/uop5EKwCz7DzfltZ19HR9HsMue3nX0dkJYGI/ktAAAAAACQh0dWbjywQ7taMvlYjPl6yGXQoQ6mvzUy8Mh5yfzcOWWYrkcyv5cAAAAAAAAAmlRLJkcEAAAAAACQC69+rwaN/KqWXAbt4heTVXQ6tkH0OY085fOR9rU6xe1u0x7heXMLfFbX5TfV/3529WNf976af7vb3InxsbNH5Csr2lx3afzADT7jzop5Ja/sS907wlty/TfvlLsqQ6F3GyD2s9UlctQ32nH07wAAAAAAAJIX5nVhVfRr18X7RUPNtcg7t3m2HA+2GF9rcfvLFuNqc34qxl+w6J/X09jyc14iLcaTLcaTTF+bz8m5mmsxHuh9Kupfffy7TO4Ee8Q5TgAAAAAAgM6SPv2wIa/8RGM+I52cZk5Y2uhNoXqbn98DAEjbNT5XCgAAAAAAAJ3osfKjkxdvzla40w8DNjTE3600P7k2P8s5zGu01qVVP4VraenhX4Y7tDrPr/8+1Kkgo1eH9V+Yvfb1P8dtqRavzz2Rm3GuX9Ig+j/AJD52uHPldn9l47+8/wQAAAAAAAlbEV+/afeTV0Q/iRCLfhZOPi37XTzr03J8ieMIX2/3BjF+1cFUi/GP8x44+MD1CjE+xuLc3z6Hm1+b+1k0mGsxnmPRD+Pi6720MeU1YnyFZsK8xbPKxLhqzH/Sruxp7r8BAHLncF+O67qYIbr6Chcf53lDyPEBAAAAAJ0q4D1zv4oTo25Wbfer+Nz5eU1JsVr3aHb/Zd66oW2eQ1q1dOmRnORo3ZoIT8WXm5e3OT/+ly8qgwwRyh6LFsxNf2F8m8+bNTN/3Tzt5UjdweWfq+vKXm1z/XMr4z7aUjxMqXL0Ss1L7dvm+mOSyi86TQkS89bdONZvxgC1uJ8E3X/fzz2hFuPHPCbs7p0SK+ppG94du7bsRTE/2fB4vV9B87m+wWNV+Y9oAkR9+vwSQ3TcH8X8gBHP7Rh/oPlzoJ5PC3ww97m+Yvzhp7d4vu06SdRvRv32Wcmip0Rt8MgeVPdZc/5QE7Mzsb5gFufH0MInipHHMy9UySbH/0uPN74vWLRcNvsFcOeM9E8BAAAAAAAdJEtmOa2GnBaAlUxvZ5HQ5y4AAAAAAGAP9sksbwSA9iFvBAAAAAAAsDchh1MCt6YGyyb31hv6u004pCDHAgDcBV4PAQAAAADY1mRzTiub55uNOa1scmkAgG019sng7wgAAAAA2ZBbfggAwN0jPwQAAAAAoCtJDp5XdtTtHdk83z+a8+0PURX0PQYAALbD5xQCAAAAAAAAsBdOMyN/56BvqhPNtcpW6/exWH+qjdevi2i5/k8Rtl0fAAAA+H8pMjtfCQAAYGuupq+crwQAAAAAtM/CIUO/0nhU8XwSAAAAAACgk2xcHLfZ1bOWfAaSpMpWDC2cVKnoqPubWvNpXlhwSf6txt/X1vod8L31eEerUI1JX7Xqms0eH32K1wT13+5XNtUTV66PG7VhsM5W6wMAAAAAANiab9a04jk9uuubak9zrWqqdQuN3yYqXES+cTW6arL7FqPIU/I0vQduL+oj8pArZy75VUWcFXnp1SVRZTNS7hPrF83f4/eP+hu3zFOfXvDTkYj1l63Oay7W6NJ3FteJ97f/bK6D3N9c+PKuKec6LBeDtAXP2BH5XXcvq3O6gB9Dpw96SG31/JOLvtnuXz5JzN+VcCO2dI2n8na3aY+Ggv4FG6f1Eetri39OWP9pD92HDYO1Ib4jW92PLqRb7vDYSvo+AAAAAAAAyQlYoX9reVmw1bnLnGEpf5hYFG71/NJly5bqZ/3J6vmG8O7TI+r62SzHseSaltgQVvOb1TmNc99Lvo7zF4jrSXim18RfDy0U+zkW6Dsg5cWpot67rXDbuv7zxfwBj08v9l57QeSihdWHhh4pchPjsy7PVffaO1rUOUVzeqYamx/f7PJK7aWkJ0S9oeT64Zlfh4n5hc6nsl0yK26Zu57LVfsZzjyqtKg5PwdAON2zRnd/rFY2+XX0uJuqZLNfWEeVvr/wYjT9QQAAAAAAAAAAAACgqzKa8LowAAAAAAAAYE+2J01OyFhWJpn3AeWZr4ecEQAAAAAAAAAAdFmcuwYAAAAAAADsT67Ezl3ncO4aAAAAAAAAAADIQjWvhwAAAAAAAAAAAAAAAAAAANi5Xe3sk7FVYn0+AEAq/gdekfbc
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJxjYBhcgFNha+fk3737a9dtS6q/+X4/RPSD/cC6ivZgno3OlVnP3u+vZK+4dCi1dD+q7PD1v9uZiVbLJjvu3/tXRMn6lA0Ofw4//3c4Jjy9oNS9/8yq81fD3rzfj1/18PM/aWDU/wPtgoEFQ9X/Q9Xd1AK08z8AvzgvOQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ACcCls7J//O3V+7bltS/c3z+yGiF+xHzRkFIwm4nZlotWyy4v69f0WUrE/J4EgnhNPPcDVnFIwM0OGY8PSCUvb+M6vOXw17Ays3cQHc6WawmdNFJXNGwUgCF+x97E7Vni4LhacHuSUzN+7huUAg/YwUc0bBcAGzZoLASYrLvVFzRsFwAIMt3QxXc0bB0AAzqBTf1DKHWulvsPmLUgAASgrg8A==
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcqh4IM9aepHAbWB25mJVssmO5IYb7QGo+mCEOhyTHh6Qal7kMUbqWCkxjPt/C23ZObGPTwfhni6GAUDC0ZqvhwpYDR+hyv49x8E3lM9fgGhKh9o
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, localization (pose_speed), localization (pose_speed), localization (pose_sideways),
        localization (pose_sideways), localization (pose_sideways), localization (pose_turn), localization
          (pose_turn), localization (pose_turn), odometry (odom_speed), odometry (odom_turn), odometry
          (odom_turn), odometry (odom_turn), lifted (roll_rate), lifted (roll_rate), lifted (pitch_rate),
        lifted (pitch_rate), lifted (vertical_accel), lifted (vertical_accel), lifted (vertical_accel)]
      weights: eJzt3X9oVVUAwHEL0xlJhKs5t2pvwbAcbWnFesvupmQ/kCTXGxZltbL+iMCIyKJA+6uJW7TKtuurIfijmQo6Vimbh1q2LdreNor6I5hRaT+WMy38o8Tae4eKR5f77u7xvnPP+34Q/xG+nvvePede7j1sedO25nXviFp1V+fvaVoRt4r7nvr7T1xM8yiPTig7d2s2Hr+dGZqNx9SOqs9Zt46qeaHreajLcanuqDou1Z0iTb4vXY4rvVOQ5eNSfR007XqaN3dtxwNlT4pFs+/6/fzTQ6J/MlOcsLLVmSk7C2Xnkyl2Lihe8oa9eK2ouGNd7PmaEVEfmzTiuQOE0arx9dt/aKsSj3zZ235RqS0u31Y7b1ut7fn8161zr+w8KjtXGHJcdOjo1HlYs/HQoWNCZ43sPK3JeOjQMakDAMB/RV+Mf9zR1CBO9Fd881hXr/iudUN5dLDX8/XF1A6A3CHXDUuuG5ZcNzy/PzK1AwBOllf9ODRYbovaOaMHWpoj/6wvhR6fW9ChQ4cOHTp06NCho3MHAACg/ebyz+2jCeu5metGP1oTS7uPGM74ubupHQAAkLnhQwerLvxq/NDJrq+fXd1+7Jb0f5+X4XMLOnTo0KFDhw4dOnR07gBBGpTn7YTDeZvp+2E6dOjQoUMnlzsDsvOLQ+eykB4XHTomdQAAAJZ99mp0x2sRq+dMfmn1p8UO+/vc9/2Z2gEAAMH7+d2GLaeW3ig6WxrrXrrOdrxez3V5/kGHDh06dOhk0hmTnf0unYKQHRcdOnT07wBhJBbUHL+hoMG6tW/s25tuP+x4fj+e/L2Ehx3nh6oOYJKtcl6UuMyLJQHNi5HUeMR9qfE4/n8vpMbD9Q5ai8v5VeQyvxYHNL/2yvlV6TK/VjK/kEPekfNivsu8uNNlXqjqAEBYbKx96Pvh0iesoV2JL+rHEy7rmvM+KVWdiGbjAQAAAPyQPwdHJJb90bUp/u/vobBGL/5zY33m74GLHDo1dOjQoUOHDh06dOho0AHC6KrdkSufKawSG9qSRMf1b5Vs+qDN83lfITuvyM57PjvNmnSuVTyeN312KtM+5/ez/PlUavZ9md7ZrMn5rFvH1PXH9I4u39dAd0my05jW2Rm5refl6ce7M+30O3Ss/Wdm7w1xZ6Hh54/fjq7rIZ3/d2TWrz0zHmyyyhdNmrCWtoq+n1ZNsE8GgDInjxY2dzeuFJdW75tTva9TvD7/mntmDXR6Xq/oBNOZfizVKZOdnXRyogP4IdcfS64/llx/PN9P0qGjQ+dUWmdzlsczJjtno6nO+il2APh3Wt5vF8r7LnuK91106NA5dx2Eywl5n3OJvF9qmeJ9jjx/LHn+WHaWO6qOS1XnN9kpkJ3WLHd0+3zoAAAAAEB2pba9HfD9HIgOHR06QBjFBt9enV/2oe/zn04w6lLj8f2cjw4AAAAAAAAQfrq9J6ETTGeLZuPhPRsAAEC46LafwtSOKvWK9kGY2lnBPhEAAAAg59iK3kvQoaNDBwDC4mzSGOsejHBe8u8jPFcGAAAAELj7Fe1LMrVTo9m+LQDnTkzRvj86AILyFwRK3xs=
      mean_weights: eJzt3UtoVFcYB/D4VqpuFANFrEpxU6mKukknJhE01VLURdSCUqvVlaBQlPiK1ZWlpFqS1BgEKYrP4iPWrgyRogipohUfKAgtNSJimygtLlRinRkR04cT7zxu5v5+iwuXCV/OGWYGzv+c+aaggP/Te/jUuobibc25HkemJedZkutxZMu7Myor1pbej8x8g6qIy//nKznPvH+/AwAAANA9vDHyxBc1j6ojk1fVHv5h8cbrbZGZL6npGb+2530+DQAAAERX0Yadpw9Ubw5NLlacGI88hqy6Vb9pbNH530LzukuOJzTvSwAAAADghV2xsZcbbkfnvOmafpWXfly6KjLzBV5fR1xbaPZbAAAAIBfqE/mh9TFAJ8n80H4DAAAAQJ56/9zXRXtryiKT/5x6MnT0ey0x+wEABKDfNQAAAOk1LWI5bZOcFoAA9McAAACiZnoiP7QOAoAU9Ihf2yOz7wYAAABRUFm2qPXi6C8js95vOXjhytx7+n8CAOnz2PlrAAAAAKCbWFLxTI9Tz+8/TdyXpqt+eaf6FWmuP7tT/Q/SXB8AAIIYlTiP6fwAAEAg+lkAAACQ0DN+fbFOXNNrUc3Viw9OHhkcKxz/84NY0Poztzd+cu3vekHrpMusKS0bflq9yroYeKURe3YcOzmwvaS149fdjbsaA38eAgAAQCpWjpv6sGrJX/+5Dr1Wt39hWVVB8es+nmknCr9dN+H3QRn7/3OP9ln3/bk3mzJVP9duDrjf1Pfj6sjkl2MmPqNvLS8bV9989u78tpLjsxr+WP7OL3mTy+0bVd60pffgvP38AgAAAHiV2sK7yy699VXo88APE+MM3M9iSPz6z+9xblpatbO8rj00uVfy99P178iSAWWLa+cNSf35nnjzz/4rt7Zl/fVypzQ+zuYzj5dNXj6pv1wTAAAAoJuaE9JcdmGactjnhn32zY23P7oV6xO/y3x/vQXrG65W3buccm7X4XeYc+pJaddy2Wx5mMxhcz0OAAAAAAAAAMIkfPvbAAAAABAlhz6fvnrHitaUc7oDib/3/RAAAAAAAIAs0dcNAAAAAAiqq+fGv3NuHAAAAAAA6Fb0uQYAAAAAAAAAAADIluNd7GORaYf0yQD4V08Bs1wvCQ==
  gyro:
    observer:
      L:
      - [0.9999999962471543, -2.4391451784714745e-12, 0.0, 4.40530540750712e-11, 1.8624354883418392e-14,
        2.2143346190400382e-12, 0.0, 0.0, 0.0]
      - [-1.4620836174981692e-12, 0.9999999995980517, 0.0, 1.383757783848925e-13, -9.14300000212492e-15,
        9.993522411181325e-11, 0.0, 0.0, 0.0]
      P:
      - [219867.99579723406, 2.015049600402519e-07]
      - [2.015049600402519e-07, 319173.7286453598]
      decay: 0.0010000000000000009
      weights: [5.1356786607904925e-06, 5.0249150076707974e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 0.5913569609282695, 0.407552934065195, 4.994500549945006e-06,
        5.009447857851528e-06, 4.9945084802558205e-06, 5.011949379751108e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybZ6NzZdaz9/sNf5ReOpRaup8BBXywZyASuJ2ZaLVssuP+vX9FlKxP2eDQR9i8IovNnu3G3faE1K+ay7D4FueH/bjkyQPE+3dgzRs87gQALj0ieA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn),
        '']
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBYfeMdP+TCzgVtnZO/t27v3bdtqT6m+/309o+SgEA9rowYA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (speed), all_motors (turn), localization (pose_speed), localization (pose_sideways),
        localization (pose_turn), odometry (odom_speed), odometry (odom_turn), lifted (roll_rate), lifted
          (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF+MAMnzN/N7zYtp9Sc/7+B4Hz9sPNHDXhYnudXVcpNofa7iCVPwqIA9TKD/+olP4GmzkqgyRdjeaHwQ3m2ehcmfXs/P5K9opLh1JD0fLTBaLjgVrmLBhk7hkFIwO4nZlotWyy4v69f0WUrE/J4EgfhNPNcDVnFIwM0OWY8PSCUvb+M6vOXw17c55A+wp3uumgkjmDzT2jgDbA9+Tf6b/YtlLcnr/mxrBWIf4sxfE32MzZP7X+j9/Hy0M2XaK7n1T+SAPUyg/XqZT+Bps5e4d4+tiH5n5C/KHu36ECZoLBSYrDebCZM2uQmTMKhgYYbOl4ND+MgoEEgy0dD1dzKAUAo6lfJw==
      mean_weights: eJxjYCAO/P0PAu/tiVQ+CkgEasLF9jq7vo648HWU9b7Xe3zrnoF2B60BqfG7wEbnyqxn7/fT0k0MDB9GXHqjNXA7M9Fq2WRHGscbqWA0ngmBLseEpxeUugdZvJEKRk48X3ZjWKsQ/3bE+JfeYP/U+j9+Hz+Phu8wBaPxSwwYOeXpyASj8TtcAa3GKwCaETnr
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_speed), odometry (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJztmDtLw1AYhquIg6uDF1zcXSxSOilSXRx0qDo6+Cfcs7k4dGsKXsBJF0EU6tD8AFsFJwd3KVYEnb0OXUJDQ89neZM+D11OG55+t9OeJJOxYT3fvGvM+UFh/KFaOpgN2u9Pny7/vvwlPDaejQjPTI+eFSOPazxpr7Nav1w9qv1SmWfVvqvEk/b5UamP2jyr9V2tzmp54QHQ4b52kx97bNXerp72do6eF8OfT8Wc30ZKPVb1UauzdV7vEZ64v3/tvF6N6uPq6ZZXUudZ1WPVL7V4rObZap9GxRN3n6rV2dqjti/wdEbt/1TNo3ZuUesXwCDzcr5b+SjkgsvSftGb94Oo6ya67Ke0eloxPZN98qQ1LzVPWudQLR489F0hLzUP9cGjMD9pnUOAflKvr2bXjr3IeY3L19bFpjfiPtdWnuFtrXjw4MGDBw8ePHjw9MaQ0blu4bB5XTw7cfZkQ57wOvw93a5nPdjr8LxEzemt0X3bt9G+xIMHz+B4PsXiIS88Ch6r+Rk1Oueq1UfNQ7+S5Qmfl608rLXXuYT7k4pf/qPqnAcePAoeAAAAAAAA+B/U7v/w4AEAAAAAAAAA6ETF6PkBHjwulHmOBQnmB52ue+0=
      mean_weights: eJzt3bFKw0AAgOF00RfoE3R27mADkqWP0NnFRxCkQ9cMnYrg4NTJoXtBXATHEqwUxSewdAjUxU1RyNJVQtOG3vcNN99Nx/13cFEEG+P45PV2uX7c9zx2pX98tXi6uAxmvUB5jWL8PNvzNAAAAIAAdLPR6d11Eky3fPhptjqzWHcBoJTfwto+AgAAQKXS5PzjpTUMpttmk/lbLw/nPTEAUL1vPR8AANiS+ar9Ppg6XwAAAADs2vN9fnSTfukyQLAyfRoAAACAGtDrAQCAevGvIwAAAAAAHD73AQAAAAAAwH+5VwCi6A87KkHq
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '']
      weights: eJxjYBhcYJ6NzpVZz97vN/xReulQaul+VNkP9gPjKtoDtzMTrZZNdty/96+IkvUpGxz+HH7+L7LY7Nlu3A31F27/rZrLsPgW54f9uORHBhh+8U8aGPX/QLuAPDBU3U0tMPj9z6mwtXPy7979teu2JdXffA8tZwevuwFH9S0x
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ADzbHSuzHp2fn8le8WlQ6mh+1FlL9iTak4FlcyhlnsoNWcUjAzgdmai1bLJivv3/hVRsj4lgyN9EE437lQyZ7C5ZxSMDNDlmPD0glL2/jOrzl8Ne3N+P37VuNNNxzA1ZxQMLzATDE5SHN+DzZxZg8ycUTA0wGBLx6P5YRQMJBhs6Xi4mkMpAADcwLsa
      mean_weights: eJxjYCAOzLPRuTLr2fv9RConE3ywp635Iw94nJlotWyyI43jjVQwGs+EQLdjwtMLSt2DLN5IBaPxPLzBaPwObzAav8MV/P0PAu+pHr8AEb8afw==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJztmDFLQmEUhp1b3EqtxZ/QIk2KBP6BoNGhP+Hepji1eRVa3NwSBx30D4RCU0O7UA6K6FJDBNoQXkzu8frez+dZrzyc7z3n3I9rLGbDsN+7Onmd9Kedt1LxcZz9+zzZzKeaeS+HR8uz9PGkD+TZ97kO5YlK38lHMx81j1q/1Pq+EKsnaD4j0X6peJ5F70HXPOs5nPl4UiHXAxBFPlp39fl1ZvD0UL65v/QGfr8727IHeP7naYvVo+axykct57DOte2+mjjqUZ0fNY/Kvqv2XSUfq3O9i/ZLLWc8m1F7z1t5AKLI+WquR4XPTrWR/p3v3Ev8q3Lrvw/78iRF6xkG9FwY1XMq5rGen6A5W3msc1apR3XfVfruuse197NVPmrnstqLhOi51OpxdX5U6lHzAAAAAOyKV/uhG/j/YDx4FDwAAKCB2v2ABw8AAAAAABwHNaPvADx4FDwAAAAAEC7fLvYNDw==
      mean_weights: eJzt3D2OQVEYBmALmFInmcIymJiQ6NRqmzCdViNTiEopEYVOIRqJSoOExhJ0kns34CcqlUbCxXmeFbxfdXLe8+WkUnBVXrVzg05xlnSOZ5kf0tn84uc36RwAvKfD6SJyjgAAAPAQzWJtt8m2gulrV8P1trqPgpkXAHi8ox4fAABezriU+Z/0BtOkc9wnDuZ+USksGsu/ejDzAvf77ndH06/Y+w4AAAAAAAA8XTh7DAAAAAAAcJu+HAAAAAAA3ol/w4FPcwZprzeD
  all_motors:
    observer:
      L:
      - [3.2952652423975227e-06, 1.8839117906000725e-05, -1.8759811144072342e-05, -3.0279933658881615e-06,
        -1.2839934751302416e-09, -1.5202506116734499e-07, 0.0, 0.0, 0.0]
      - [8.94392311587279e-06, 0.0006080700669970666, -0.0006054944768304418, -7.501466669346943e-09,
        4.989383257519975e-10, -5.434417402648138e-06, 0.0, 0.0, 0.0]
      P:
      - [219868.00851494705, 3.5904979501176695e-05]
      - [3.5904979501176695e-05, 319173.7462244377]
      decay: 0.0010000000000000009
      weights: [4.994500549980856e-06, 4.994500550248739e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 0.5913569957444353, 0.40755295347774767, 5.123908904576005e-06,
        5.0031933150037644e-06, 4.994505309304721e-06, 5.006162588647552e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybZ6NzZdaz9/sr2SsuHUot3c+AAj7YMxAJ3M5MtFo22XH/3r8iStanbHDoI2xeh2PC0wtK3fvPrDp/NezN+/34VeM2z0v8Vdol+T57mLofDklTwoU/EDCPWoD4cBtY8waPOwHExC1l
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYKAOmOFz5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBmVTyvzqN3AkzFwCnrxfM
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AAcCls7J//O3V+9bltS/c3z+yGiF+yHujnsaOb8+w8C50k2ZxSMDLDARufKrGfn91eyV1w6lBq6H1WW+PQ3b5CZQy1/jYKRAdzOTLRaNllx/96/IkrWp2RwpA/C6Wa4mjMKRgbockx4ekEpe/+ZVeevhr05vx+/atzppmOYmjMKhheYCQYnKY7vwWbOrEFmzigYGmCwpePR/DAKBhIMtnQ8XM2hFAAAGGvqbA==
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcqh4IM9aepHAbXBAhudK7OevScx3kgFo/FMbeB2ZqLVssmONI43UsFoPBMCXY4JTy8odQ+yeCMVjMbz8Aaj8Tu8wWj8Dlfw9z8IvKd6/AIAUucf7g==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), localization (pose_turn), odometry (odom_speed), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt2k0og3EcwHF5yUtJSdp4HFyUkySSYl5KKXHQlhLFnciBHN287KIczEpKSnKRl0h7TpqLiZPk7uClJDmQl9U4rPbMtj/7PXu+33Zbffo/v+f5P3u2lpG2mnO03uDorizacnd7HTb/mOYf8+ppMZaBY0nnHccw6XO2C1sPjrWcTmHr6RK2Ho7LHI60z2VVTq5tdKO/Ylivze96Tn8J6CdBRjtzJMvJDjk1Iccfp5OltS56Gkf1qo5J51Tzue5yBjuP2SEyY2e+w/q8yzvf4+71xMDKTVP4+yVrLV8vT9T9gGNO5wPH0JF2vjjvxo60OUtzIs1ZS5JjlvmwHhycxJ0nRfeNRB2i/+x2c2j5qa1O31mY6Zmu9kT8/cUe5frFsbaznaLrkXZcODjJdO6FrQcHB8c6zvf9Zy+K89vvf0RWzBbaH4H21915b/nPPmm6KHibdUXeV+HZFTnS1iPNUTUf5mwcczZO2nxKFTkFwo5LlaNx/ZjKkbbfU9WRdr6krUeao2o+RGbstua0cH2/3vG9n0bm3MeDg7Ff9zj/65QpcjIVObmKnF5FTrGw84WDg4ODg2NF5yHsuWU8Tucq7LmlL06HiIgokTxLwQ4S/j8IDo4Eh4iIiIiIKN6kfb/BwSEiIiKiv29J0fMXDo4Eh4iIiGLvE4KtUoE=
      mean_weights: eJzt3T1LwkEAB2CXtraElihw7wuolbpEtKat0eA3KCKIpoYIoqiGHKIhHNrajXYTi6CP0NALaHtvlLtD6d/0nucL3P0OjuN+N1wsRjvxsdxRaWrvqtfz6LZSK+dMr+cRlcm5tfx65jWYvH9VyH8b/PVaaOUc+P0OAAAAQH+Yre0nywfZYPqq+ns8kaqmB76HBKA7Pn80nCMAAAB01HZ26eE2sRNMT1s9v7kvvDSCyQsAdN+H/h4AAAZWPbVZPDktp6MeN7R7xvx0deN6dSWYvMDvjZ8dX1SGm955AAAAgMhkR5+KdxO7wfSXb4H107R3mdyqDeUeK8+Z5cPFEb0cAAAAAAAAQGc1vc8DAAAAAEDf0/cDAAAAAEAUQvvHBfj/vgC/fmCf
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJxjYBhcgFNha+fk3737a9dtS6q/+X4/RPSD/cC6ivZgno3OlVnP3u+vZK+4dCi1dD+q7PD1v9uZiVbLJjvu3/tXRMn6lA0Ofw4//3c4Jjy9oNS9/8yq81fD3rzfj1/18PM/aWDU/wPtgoEFQ9X/Q9Xd1AK08z8AvzgvOQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AAcCls7J//O3V+9bltS/c3z+yGiF+yHujnsaOb8+w8C50k2ZxSMDOB2ZqLVssmK+/f+FVGyPiWDI50QTofD1ZxRMDJAh2PC0wtK2fvPrDp/NewNrPzFBXCnm8FmTheVzBkFIwlcsPexO1V7uiwUnh7kl8zcuIfnAoH0M1LMGQXDBcyaCQInKS73Rs0ZBcMBzKRSfA82c0bzwyggBwy2dDxczaEUAAA9z+bf
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcqh4IM9aepHAbWB25mJVssmO5IYb7QGo+mCEOhyTHh6Qal7kMUbqWCkxjPt/C2/ZObGPTwfhni6GAUDC0ZqvhwpYDR+hyv4+x8E3lM9fgGnKh9o
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), localization (pose_turn), odometry (odom_speed), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt211IU2Ecx3FZ9OJqdVFQrUEZkXShIEWtcB5MqKSriopIuqguUhBaBeJF6IKCXuhCtNhxYM1ZggWRudHbDpZsF9Wc0ttaFwPpbXMYrYuiLkJ3VjTYztnO4+l/1u97O/nwPM95nnM2p0VFbHoXa+35aDcL0ZePu+at5AVXd7XRVc1zcGg7vQqdjRtsWcdzeOtgu2WVzSLXSbxQ5lBdZ6VOczTpfHuTdDzX2Thfe9k4rOal1FG6zqz24Qqh5a95hdKc5otjdU3Lrz6Ucia8LVnXR67TeTy7szOy8NGZIz2Sju5WdmftoY5LhlnOvJ0KfVupZXugMtfxXMswno6Zzm1W/opqTrA/+/rIdUpEJ5bmfF/83ODx3Xmg1Em9Lned1XKMsaHw/ifS+5mVc3Mied+Ii05fnvdVe5zW86JQHd140pnzKukM5uncEK97TOF1R0iLBbz3zPrX497PA2+bDnR9qEp/falL3nkIis6XDM4ymQ618bCe13Svj1znKSOH6vro3DTGw3p9lM5rTMIpz3FeSsdDdf9QuV7Urju1c6HWc+df3TdYnS9WDqv1ofJ8ZzUeavOidl+VGo9J5fEgpMVifQc7EzXrhdttZ3edquCFTD+3ROIcwNGWEyU2HjjacuLEHGrrAwcOhXOB8wUHDkKFkVHc14EtPwYuOEp+729udMHPc3synwc4cODAgQMHzp/KGDmj3bTmBQcOBSf1PeWzNKcqRwchNWtt7P+U8G0SSv1Wk9/qEEx798XWtDty/n3C6aB7ylktOnrRCReHjkVmzJb8f49UJ96zcViNp9CdMkbOXGLzgqOOg/0DB870OeVEzpfRhnP6PzonFzn8fG0j55tkTMOc2VMfMmweFrTu3K+pd1buOMrtnmqEm29tOF/bMCJE1rkv14WLZTsIIYQQQlqPt092V/HfE8GBQ8FBCCGEEEpF7X0KHDgIIYQQQgghhBCikZ3R53U4cCg4CGm5XwYqxmg=
      mean_weights: eJzt3U1IFGEYB3Ap7FSkYJegIgmpTLpardkWKKKXDla3oqTI6lBQh8AMgsxEKLYOeynaPg4e+qI81C4iBMImGUGhElHQZlChEV2sLNZuiWXquov7+92GgXeedw7zwn/mfSYnh4m4ta47/3XJwli66xhPbDjcWzS0tmyq4zxacr859K21o+nM6a7i7aunPF6me3W3fXdj32BHuusgM3TGTlZdj2yJrZmTPBoqT3c9ZIe6ys4LZSuujLu+/Ov8//pa35WoLb2a8c/3uQUP8t/2P5z2OjcX3W74VPcmY9fzmTKvJlyy6uz7aLrrAAAA4O8qu8+vvxEKZk1++exHQeGGeEAuB8Ck/Bw1aB0BAAAgJZqDuxJPC1uyJq+Nt/U83/bR97UAwPT5LscHAGAK2qI3i6srXgbSXQeZJHv2gddsjDc8PnY0a+YLTN7Sa+E70flD3u8AAABACgw0lp540f9l3L5tl2vDwYqekWju8f2RwNZzY/K8DwOtFU+W56W8/91MXac890Bynh2bIhfjTe0rZ31fv+rapM9ylwlacLi+pap+9t+vRb/nWb64b++yS6GEvo6MOrTn4L7he8WxI3nvenec2pnxfV8BAAAAAABg9suefWgAAAAAAJB6cncAAAAAAGCsEf+pBP7wC0jMnyQ=
  slip:
    observer:
      L:
      - [0.9999999984302693, -1.1819634905343612e-12, 0.0, 6.000471282569434e-11, 7.861844067561717e-14,
        8.706229005244208e-13, 0.0, 0.0, 0.0]
      - [-5.662350984958254e-13, 0.9999999998656929, 0.0, 1.5063696248112183e-13, -3.084532516619389e-14,
        3.1402389113147754e-11, 0.0, 0.0, 0.0]
      P:
      - [219867.8648756265, -8.538747378142344e-06]
      - [-8.538747378142344e-06, 319173.5607599166]
      decay: 0.0010000000000000009
      weights: [5.490536228847073e-06, 5.08034996365581e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 0.5913566537113085, 0.4075527215575226,
        4.9945005499450046e-06, 5.089074310991199e-06, 4.994585056919468e-06, 5.041678458976163e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybb6NzZdaz9/tv3im9dCi1dD8DCvhgz0AkcDsz0WrZZMf9e/+KKFmfssGhj7B5nY4JTy8ode8/u+r81bA37/fjV028+4gDQ8W8weNOAEObJbU=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn),
        '']
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBYfeMdP+TCzgVtnZO/t27v3bdtqT6m+/309o+SgEA9rowYA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (turn), localization (pose_speed), localization (pose_sideways), localization
          (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgFxICpPmf+bnixbT8ueUdZ73u9x1v3EDLn338QOG9PqXsGmzlqwsX2OruuUmwOtd1BKn8U0BbMt9G5MuvZ+f1V7BWXDqWGouWnC0THw3A1ZxSMDOB2ZqLVssmK+/f9FVGyPiWDI30QTjfD1ZxRMDJAh2PC0wtK2fvPrDp/NezNeZztKwjAnW46qWTOYHPPKBjcwPfk3+m/2LYSiF/C4Lobw1qF+LMUp4PBZs6+qfV//D5eHvD0je4OUvnDFXhTKf1eplJ6uTbIzBnq6WDvaLonCYyW5/jB/iGePtDdTyp/FNAGzASDkxSH82AzZ9YgM2cUDA0w2NLxaH4YBQMJZlMpvgebOTMGmXsoBQD67WLA
      mean_weights: eJxjYBgFQwmoCRfb6+z6ak+s+vk2OldmPXu/n5ZuYmD4QLR7RgFxwO3MRKtlkx1pHG+kgtF4JgQ6HBOeXlDqHmTxRioYefF8041hrUL82xHnb3qBfVPr//h9/Ey18L08Gl80BXupHF+jYHCB/aPxSwQYefXgyAKj8Tu8AfXjFwD1Pi4u
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_speed), odometry (odom_turn), lifted (roll_rate), lifted (pitch_rate)]
      weights: eJzt17FLAlEcwHGJptZAqi1aQ6ohbhDDwkXarMaG/oSW9ttaGty8oBKadCgKCyO83bqCpob2OGooWgIdVA6XC/Xg3p2/u75fXJ7Kh/fu7ikvkVDTpmY/WYuGuT79Ui8ezZv99+fOs92XsYaDg4ODg4ODg4MTB4cozKzGnTb1+tn4qr0d7J6+Z9yfz3p8fnHCcZ5j7nwzn1AcaevyOx/2lzdH2n1nXdFypFxnS9h8pDlx/T1UtS6i/5xd3Tv+2Vg1r4uHBX3ZMAd9b2bEfvrAGeqous44ODh/Y5/i4ATn8H+KI+m+X41wkpz/SFDNx9xK/kwf+Lx6rb19uaVP+n+ucXBwcHBwcHBwcIJwlk7sm0KlrNxhzDjIcb+c5ZzbmhML+7eVi7T7c6/9KtpPOOE42o7jPDj3/X7c88HBwcHBwcGR47Ri6qg6t6VcDmPGw8aqzm1Ryyj1qvteBw6OBIeIiIiIiIiCSdr5DweHiIiIol0H6xhV9A==
      mean_weights: eJzt2iFLQ1EUB/AhosWiLBlnNRv0gSws+AXMgthMA2EoWBwYTCIYDEbD+lDkoaDJt8FEFD+BojCYxaSiIBs2w3i+Pbffrxy44XBuPP97Mxn4cRhM3x48ts57PUdSSqOlm4uVtYG5L9C9z2+t+V7PAQAAAPS/Qn139mgvPzC55dlHNjcXBXIXALryLr8HAAAgAeX80sN1bmdgcturSuNusTk4/4kBgL/3Js8HAABiUn+aud+s2i8AAAAAklY7aY7sb7/KZYC+N74wcbm6HgXtGnbOq+18OhqaKh5XGkG7hr/1SkItJXPEpVAMx6qnz2G7BjH3DTr94+oLAAAApM/w1sbyZLYcW66QNpG8HgAASJUX+wkAAAAAAPQ97wEA/A9fSiJtRA==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '']
      weights: eJxjYBhcYL6NzpVZz97vv3mn9NKh1NL9qLIf7AfGVbQHbmcmWi2b7Lh/718RJetTNjj8Ofz83+mY8PSCUvf+s6vOXw17834/ftXDz/+kgVH/D7QLBhYMVf8PVXdTCwx+/3MqbO2c/Lt3f+26bUn1N2Hl8OB1NwDMfDBu
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ABuZyZaLZusuH/fXxEl61My9thVXcAhPvzNGQUjA3Q6Jjy9oJS9/8yq81fD3pzfj1817nTTMcjMoZa/RsHIAIxg8oK9j92p2tNlofD0IL9k5sY9PBcIpB/qm/PvPwicHzTuGQXDC8wEg5MUl3uDzZxZg8ycUTA0wGBLx6P5YRQMJJhNpfgebObMGGTuoRQAACBTvZM=
      mean_weights: eJxjYCAOuJ2ZaLVssuN+IpXTCXywH2gXDHbQ4Zjw9IJS9yCLN1LByItnRjBJO3/LL5m5cQ/PhyGeLkbBwIKRly9HFhiN3+ENqB+/AFp3FAA=
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate)]
      weights: eJztmL1LQlEchoWmaoiGwKSvSx+DTi3VVEjRHARO0dA/0e6WNLl1Cxp0ayscKlH6A8RyKShwDFKoECqoIaJbwwW9yXmx18P7rF4e3vP7OAcMhTCUCmcLfTf1wlPubnvz8H7R//twNh7Jxt0lecw8t2R5yp7nkcTD1q8fzzNZHlTfUXlM+34Bnp9XUH1M+x7kifzTHNo2z6h7Fb0XLPcPap7ReVjqjMqjc7WG7d4QohupHW3tN5bnisfpnfXkrFts9l04YA9QngeyPLZ6Gp4nH+BxOuRhq4+tHvR+BfW90/UxzYOqj+4xeRg8bHNoax6dq7v2QggGqmuXG8n58/xfv5/y5rqy+p7bPXB+53ulMvCRSjTfBz/TIM8YWR6UpxfkiYE8L5lvT8nQMwHK44A8PWR1fstgPGFQnnHLPabzzHYu1P3cT3auUbL6RC2tzwxZfVDvxQjIMwnyDIE8g2Tzw7YXJ957mvJ5rq/a8wghhBBCtIu798Wp8f/B8sjD4BFCCMEB2/sgjzxCCCGEEEKw8AmODOhk
      mean_weights: eJzt2V1IFFEUwHHfAlEQNCR6UR9EEAMxEXTUVoWNTESoyBVFn8SvkGKXCkR6WCRW/CClFNYgYyG/tgUVhfELfdBVaTVy5mGppA0CLQ0UhFyNiEZQFjdwZ5H5/16GmXvnnnOYh+GeGxICHClYak+3PdNNBTsPtYjeqLgMp5Ad7DwAAOfT/uEfW/xHAAAAAAAB0aQr/+qKs2imXyv1vftwZ3NLM/UCAIDAo48PAAAANQjdRff7Y1xisPPwV/VYuvRIkoV/9wtpvWvOmBnh5VDarUq9pDyXm9evdLydUuq6nWh4ODy+LMzaUnO+GN2ita420loyKV6sXrFfaNkRjscJlNKOVcfjUP/jZX5vPjB7Pp/4Pnt5G0Zzm8vvdWwa21/cyHI2LJqMmqkXwP+7/rOl/n1nxMSn3i6HGLbN+Q4AAABUkdLzavSH/EKQB6+2pnyznrqvj7881BBVMirctRi8vz7OicV/ryfeW9JnV9nDB5T+Qc/uA8tu7IwyL6Ex7+Ceya6MZzx/qs+NHvE5ftbqKsrlS/t94pOkZL1d9/rUONeWDZ43N8d8zms0hxsGkuZ9jrvdhfnxNQ7V+117O1JVmXFatT4TAAAAAADn3zbn+gAAAAAAAAAA0C8HAGjUbyAIr40=
  localization:
    observer:
      L:
      - [0.9999999962869538, -2.818576517865487e-10, 2.831886384415568e-10, 0.0, 0.0, 0.0, 0.0, 0.0,
        0.0]
      - [-1.6895256011475976e-10, 0.9999999882115128, 1.1540475459213809e-08, 0.0, 0.0, 0.0, 0.0, 0.0,
        0.0]
      P:
      - [219867.95995429036, 2.3285113909689486e-05]
      - [2.3285113909689486e-05, 319173.67462498083]
      decay: 0.0010000000000000009
      weights: [5.135678643815682e-06, 5.024915005285615e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06, 4.994500549945007e-06, 0.5913568645317389, 0.40755286274038227, 5.194625980704325e-06,
        4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1]
      labels: [gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJwTLt3aOfl37/7adduS6m++388ABh/sGegCqG0PrcwbPO4EAFikEQQ=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 4]
      labels: [all_motors (speed), all_motors (turn), odometry (odom_speed), '', '', '']
      weights: eJxjYKAOmOFz5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBoeL/D2sfth+7d4Fid0LAB5qFJ3mA9u6Zb6NzZdaz9/ur2CsuHUothYcjI53sHyjgdmai1bLJjvv3/hVRsj5lg8Ofw8//XY4JTy8ode8/t+r81bA373Hmm8ES/wDiNj77
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, all_motors (speed), all_motors (turn), odometry (odom_speed), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ACcCls7J//O3V+7bltS/c3z+yGiF+xHzRkFQwHM8Dnzd8OLbfupYxq10gfl5vwHg/MUm6MmXGyvs+vqgKd7dHeQyh8FxAFq5Yd/VEp/g82cwZKuRvMDKvA9+Xf6L7atFKfba24MaxXiz1IcToPNnP1T6//4fbw8ZOMf3f2k8kcBbcFMMDhJcXgPNnNmDTJzRsHQAIMtHY/mh1EwkGCwpePhag6lAADBJt4G
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcqh4IM9aepHAbXBfzB4PxoPNAJqwsX2Oru+jobvMAXExu8VN4a1CvFvR9MBjcD+qfV//D5+Hg1fqoDRenl4g9H4Ha7gL43acwBZRSTZ
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, all_motors (speed), odometry (odom_turn), odometry (odom_turn), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt2U8og2EcwPEdUGRxkrGTm6OdtOht5DA3seTuYqWslDhpN7m6bC1/J+WE1ZaD3oMySWmJcnFQGO9pKBIS22lc5n28/d7t+709l0+/932fvW97X4cjnz7d2j1y09Dd+5Danqxp3HOU2KMxu56NdOrP5/tL9W1RfWfN1xL3RTW7O1f3shxpx8U81syj+rhyiuYx60g7z09Fx5Uok+su9Xehah9KOT/SHGnPL6lOud3HytV5LjjvBSf5R+flNe8YN3lnN/E3h8jKLjcac87jsG7WccXV7HdVTjPzMA/Oj1SdZ64XDg4ODo6VTpMip+5tdO7sdMW0U13ksGatcl28T69XE3ePB169KR1yp0MxvXZ4xGhfiJW8j7MFx1Vw6nFwcHBwcH7pVtg80hxD2Dxc98p0PDOxdNQ/rh1+Me4TzZsau3D2nJT8fl+a458aW+0amNAC32U0Zyg47w9mTH+3ILKio+M+T/+y+e9sb4GtoXCV+fcfONY4H8LmwbGXo2r/sA/t5Ui7XtLmKVeH84wjwVG1Dz2Ld8nBTfPf2TqKHNas/3NNRET2Lhr5atf0fR0HR4JDREQykvZ8wMEhIiIiIqLKKKLofwAOjgSHiIiIiKztE+8xBTk=
      mean_weights: eJzt3TFLglEUBmAhECRocW90CtqioBDCIccG/0BOfps4BA01hUQIghDN/YUwJIjoB+QaLc0Ogjk4CRXm0BIRhH52v+fZ7nbeC2c5HO5NpeBLYbV91ho37uOuY9aut6Kl/lF5p/pwc3DyPAg+L7+zu365+VIv351mJqfXfNz1AAAAAJBs758G5lQAAAAAc5bL1vJrtyNzGfjB3mHlanu/GXyfFKc5E7NnGpUmhonJ+1cr1ei8GIV/X8vTnMH3OwAAAAAsom5v4+m4bZ8YAAAAgHg9dvrpi7r9agAAgO95zx4AAAAAAMzLAQAAAADgf3nzbzYQmA80uEIG
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '', '',
        '']
      weights: eJxjYBhc4HH41s7Jv3v3167bllR/8/1+iOgH+4F11WAFIz1cRv0/0C4gDwxVd1MLDH7/z7fRuTLr2fv9VewVlw6llu6HiTOCycHvfnKB25mJVssmO+7f+1dEyfqUDQ5/Dj//dzkmPL2g1L3/3KrzV8PevN+PS91giX8AJbowUg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [odometry (odom_speed), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AMX7Jvzrp/i/G/g8I/t7rqpwoYHRs0ZBcMRzASDk/bDzZxZg8ycUTA0wGBLx6P5YRQMJBhs6Xi4mkMpAABVqGpL
      mean_weights: eJxjYCAFfLAnVuU/trvrpgoHHiDJ+FEwCigCxKfPUTAUwWj8Dlfw9z8IvKd6/AIAp1kO/A==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt188rg3EcwPFlDlPclKUnSlLKbg5Smrk52C6G0lLkqLYbTv4ADg4Oz9OEbMrBwVGp78FhN1qKv0AprpJStO1Z6Tmo53k+9Bnv1x/w7vl+vj/aopGj2OXJeDI93H22kykmeyoFq1IomohPUaFO5f2w3sko+Z4R4XWF7ex2yHxPsxN2zlKd5n6F7bR7OvGAnY03mf2S6njnHHRdUufnYVCmcy50vxIfMnOWejekOzN/7J5Kv2Pa9itsx/uOaelomY/UOdS271IdqXsRi+dPc0NrZrQr/dL2em3qGesm2eqdfWtqz5nIm8T0enZzsmpmszVV3x2gFVWftsqP9pi5vbs66BxwzPZxqreUcnyf/8XnRmf1vtHpL9H5ak64s6Sk05xPTtl86Hzfkdp3bR0t913bu6Hte7StS3o+Yd9DqXuhdc7c9//VmXc7y27HCthZcDsrbqcvYAcAAAANjl1zEfr3FB06GjoAAAAAfp62/wF06AAA/LOF3lE6dDR0AAAA8Ls+Ae7o5r0=
      mean_weights: eJzt2TEOAVEUBdBJVPagYAGWIESnltmAVQiFWiGRiEZiCzpaq1DMKoZaghi9SITJ/H9O8ep3f/Ka+5OEd7aN/nrTWR7L3uPXTq0iZ7fsPf6lPRink94lmrzfSgvhv9fwlTP4ewcAAACgGurN/Xx1XUTTV013h9Esy6PJy2dqxTwH308DAAAAAAAAVJt/XQAAAAAAqA69PgAAAAAAcbndn3L9OBCMB8BEJXA=
  odometry:
    observer:
      L:
      - [0.0, 0.0, -0.0015836252191059638, 2.994080582621304e-06, -0.0013554555129503243, 0.0015793615556258848,
        0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.00014533625479814987, -2.1802478101579716e-07, 2.005884920204703e-05, -0.00014499120247262416,
        0.0, 0.0, 0.0]
      P:
      - [0.052504168518806724, 0.07564883716609247]
      - [0.07564883716609247, 5.124675549742794]
      decay: 0.0010000000000000009
      weights: [4.994500549945005e-06, 4.994500550225652e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 0.010851485103381667,
        0.9880585532619014, 4.998789457807902e-06, 5.050836459959941e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel), '', '']
      weights: eJxjYEAFx/xlOo+/bT0A4X2wh4krtVmVn37Q6sBAJDCcp9b+V8bWXvaNzL/YG4770c2jLqC2ubQ3T7G18Z/WxNL9ItVpx3h5ybdP2Kr31ArhD/Y56c6GaRZ9+4nVBwBEvCOp
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4, 5]
      labels: ['', '', '', '']
      weights: eJxjYKAm+GAPYym2Nv7TmlhqL1KddoyX98N+qlozaMEHe2Gr3lMrhD/sz0l3Nkyz6LMnrGd4gEVmAQucHsbZb5m151ji72tkx/epSVOXVXvW7j+4UNTi2emvZIefmnCxvc4u8vUTCyI5HP5eY7m+f1LaEp+2RaVk26dpc7fz3pWv9tFnT62+0jKF4vyiDvU/AF8QOoE=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgFAwcu2FeZVx9XjzTfDxOpWX7fm/ft+f34dGEzJ99ykJlDFX+NguEOdOertf+VkbWXfSPzL/aGIjR9XLAf6uboUMmcUTC0wUwwOElxvA82c2YNMnNGwdAAgy3dDFdzRsHQAIOtXB+u5lAKAEUDizQ=
      mean_weights: eJxjYKAl+GBPrMp8y+rj6pHh+2nlkprl9715376nmfnDBejOV2v/K2NLdLzJvJH5F3vDkcRwJT5djIKRAEbTw/AGo/E7XMHf/yDwnurxCwBsBhu9
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel)]
      weights: eJzt1rEJwkAUh/GAO4i4g5VVGjUIYusOTuIENhJzdTawslFcwMYBLCwUQVJkARHUUtBc5H+P7zfAx7vHHUkU1SObDTqj07m3nB92+/Ft08qTdp64Ph06IXdSsXk41+eOr3Op7cfqPGrnUuuo7UdtHjr/6ai89/TZWXiap2oHCNGwLKbxxG3LND6uuo33vf/2Hbw6haeO2jxqHbX9qM1jteNrz3TC6qjdH7V3YXU/Vu+h2n6sznOtaZ7mj52Lp07VcwEAEDKXPawrf/fo0FHoAAAAWKf2/0WHDgAAAGBF5uk/lw4dhQ4AAICqO3q4ETo=
      mean_weights: eJzt3CEOgnAYxmE2E8VGI9N0sxF0zlOYzN7CYPEYHMVrcAg2qYwJjiYJC+Pv9jwneNMXfuGLIgC+bYvs8U4Px6V3EJakSrtLeXouvYOwtP3g5V4AAAAAzGSf35tbXOtyjGx263x1PetywCQdHwAAAAAAflXr6QAAAAAAMDs9HgAAAAAAQtL5TwP8qQ/HAST2
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [localization (pose_speed), localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel), '', '', '', '']
      weights: eJxjYBjcYJ+/TOfxt60HILwP9jBxyTar8tMPWh0GxlW0Bzrz1dr/ytjay76R+Rd7w3E/RBTh/5ENRno4jPp/oF1AKVBsbfynNbF0v0h12jFe3qHvH2KBsFXvqRXCH+xz0p0N0yz69g+0e7ADRHxA48keGk+D1L3UBh/sofG0HxpPgy59AgCmajPK
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgFAwcu2JeYVx9XjzTfDxOpWX7fm/ft+f34dI0cc0bBcAe689Xa/8rI2su+kfkXe0MRmj4u2A91c3SoZM4oGNpgJhicpDjeB5s5swaZOaNgaIDBlm6GqzmjYGiAwVauD1dzKAUAgo+LOQ==
      mean_weights: eJxjYKAl+GBPrMoS8+rj6pHh+2nlkprl9715376nmfnDBejOV2v/K2NLdLzJvJH5F3vDkcRwJT5djIKRAEbTw/AGo/E7XMHf/yDwnurxCwCEOBvA
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_turn), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel)]
      weights: eJzt17EKQWEYh3FlcgOK3IXJQkqZlUswmckgN6B0JnSOxeAOTAZxEXarQVEy2KSO0aDzyt/r+Y2Gp/d85/s6n1TqM4LyrHBtjzfdRTW/qEaVbGbXnA/r23c7o7jTSdgJ6Px1J+k+fHZ6Yh2r51J7X1advtN1VpvHaj+r7R+VziDurCca86jtH6t7gvV9w+qcej3vat/BpB3gF9Uup1apEW1u09J+WUxXnr/n4vPwrc5ZbB6vHat19tpRW2e1edSey2tH7X2pvXev83jtqJ0vr52jWOcgMg/gURQ+rBKfAzp0FDoAAAAAAPwytf/ZdOgAAADgtdDo3kSHjkIHAADA2h1kqeBo
      mean_weights: eJzt3KENwmAQBtAmKEwTLDsgUK1pWAFHgsRUsAOic3SIagwswgIYmqAQLYQmJKBQ5G/Je+L0p07c5S6KAHi3TE779fR8CJ2Dfkm6Wi8Cx6BnJttNfq3KY+gcAAAAAP8qS4vbblyb1/JhNo/TUb4yrwW+au5PF/0CAAAAAIABcr8AAAAAAAC82BsAAAAAAMAvtf7UAAPzAJ+YIFs=
  lifted:
    observer:
      L:
      - [0.9999999962911003, -2.3904051703260266e-25, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [-1.4328723744598797e-25, 0.9999999996977476, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      P:
      - [219868.00292190054, -5.879615652662625e-20]
      - [-5.879615652662625e-20, 319173.7389935924]
      decay: 0.0010000000000000009
      weights: [5.135678663073453e-06, 5.024915026304763e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 0.5913569800981162, 0.4075529472993955, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMVAXkmwcA6A4CXw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 4, 5, 6, 7, 8]
      labels: [all_motors (speed), all_motors (turn), odometry (odom_speed), odometry (odom_turn), '',
        '', '', '', '', '', '']
      weights: eJxjYKAOmOlz5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBGUPE/x/WPmw/du8Cxe6EgA80C0/yAGH3jHT/0xcMNvfQG4z6f6BdQCrgVNjaOfl37/76dduS6m++h5YTQ88fpIL5NjpXZj17v7+CveLSodRSePnICCaHr//dzky0WjbZcf/uvyJK1qdscPhz+Pm/yzHh6QWl7v3nVp2/GvbmPc76cLDEPwB4m1XW
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [all_motors (speed), all_motors (turn), odometry (odom_speed), odometry (odom_turn)]
      weights: eJxjYBgF+MAMnzN/N7zYtp9Sc/6DwXl7ariJgeECxeZQyz1qwsX2OruuUslf1HMHqfxRQBygVn74R6X0N9jMGSzpajQ/oALfk3+n/2LbSnG6vebGsFYh/izF4TTYzNk/tf6P38fLQzb+0d1PKn+kAWrlh+tUSn+DzZy9Qzx97ENzPyE+Lv8CALtongs=
      mean_weights: eJxjYCAO/AeD9/ZEKh8FJAI14WJ7nV1fR8N3mAJi4/eKG8Nahfi3o+mARmD/1Po/fh8/j4bvMAXo8QsARgEbJQ==
    - length: 40
      tracked: []
      targets: [-1, -1]
      labels: [odometry (odom_speed), odometry (odom_turn)]
      weights: eJw7ecbVyGtB034GCsGf0A0hTSyz7AeLOX8HmXsGmzmDLXwGm3uGqznUCmdqmSMfht2cnjdFjHqzFu4h1pzhGs6DzT3XcZgTuXTWXIfDi2yINYda/vo9yMJ5sMXXYAufweaeweav4Ro+gy1f6M97uS141UKKzTFAM2eUP8qnJh9XOj1GpX7bdyrlp1FzRs2hBORD+wExBVkmPpb7iG7308o9o+aMmjNqzqg5o+aMmjNqzuAxR5dK/TZ0c0b5o3xa8AFIZ4Ht
      mean_weights: eJzt2LEJgDAAAMFUjmTrZrbZwE0EJwgK9lkhhZDK3kZwBAO5m+DrDwE+RxnzvNbp7w4AAACA3pzbNSzx9mWAbiV/GgAAAIAG7O+vfwCGihPG
    - length: 3
      tracked: []
      targets: [0, 1, 2, 3, 4, 5, 6, 7, 8]
      labels: ['', '', '', '', '', '', '', '', '']
      weights: eJxjYBiM4IP9QLtgYMFw9f9w9RexYNT/A+0CUgGnwtbOyb9799eu25ZUf/P9fojo0PMHqWC+jc6VWc/e769kr7h0KLV0P6rs8PW/25mJVssmO+7f91dEyfqUDQ5/Dj//dzomPL2g1L3/3KrzV8PevN+PX/XA+x8AOtQvPg==
      mean_weights: eJwDAAAAAAE=
  imu:
    observer:
      L:
      - [0.9999999962471547, -2.4391442792531528e-12, 0.0, 4.405281115665228e-11, 1.862435427697528e-14,
        2.214334729015394e-12, 0.0, 0.0, 0.0]
      - [-1.4620846867047566e-12, 0.9999999995980515, 0.0, 1.3837578707967462e-13, -9.143003574344219e-15,
        9.993529238704515e-11, 0.0, 0.0, 0.0]
      P:
      - [219867.9957972498, 2.0150481189674757e-07]
      - [2.0150481189674757e-07, 319173.72864538257]
      decay: 0.0010000000000000009
      weights: [5.1356786607905036e-06, 5.0249150076708e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06, 4.994500549945007e-06, 0.5913569609283116, 0.40755293406522375, 4.994500549945007e-06,
        5.009447786977025e-06, 4.994508480256622e-06, 5.011949379750558e-06, 4.994500549945007e-06, 4.994500549945007e-06,
        4.994500549945007e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn), '', '']
      weights: eJybZ6NzZdaz9/sNf5ReOpRaup8BBXywZyASuJ2ZaLVssuP+vX9FlKxP2eDQR9i8IovNnu3G3faE1K+ay7D4FueH/bjkibWPNEC+eQDz5B7r
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 4, 5]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn),
        '', '', '', '']
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBYfeMdP/TFww299AbjPp/oF1AKuBU2No5+Xfv/vp125Lqb76HlhOD1x8A4Ykz7w==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (speed), all_motors (turn), localization (pose_speed), localization (pose_sideways),
        localization (pose_turn), odometry (odom_speed), odometry (odom_turn)]
      weights: eJxjYBgF+MAMnzN/N7zYtp9Sc/6DwXn74WaOmnCxvc6uqxSbQ213kMofBcQBauWHf1RKf4PNnMGSrkbzw+AGC2x0rsx6dn5/JXvFpUOpoWj56QLR8TBvmJozCkYGcDsz0WrZZMX9e/+KKFmfksGRPginm+FqzigYGaDDMeHpBaXs/WdWnb8a9uY8gfYV7nQz2MzpopI5o4A2wPfk3+m/2LZS3J6/5sawViH+LMXxN9jM2T+1/o/fx8tDNl2iu59U/kgD1MoP16mU/gabOXuHePrYh+Z+Qnxc/gUArMUZ5w==
      mean_weights: eJxjYCAO/AeD9/ZEKh8FJAI14WJ7nV1fR8N3mAJS43eejc6VWc/e76elmxgYPoymNyoDtzMTrZZNdqRxvJEKRuOZEOhyTHh6Qal7kMUbqWDkxPMVN4a1CvFvR4x/6Q32T63/4/fx82j4DlOAHr8AVTEsHA==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_speed), odometry (odom_turn)]
      weights: eJzt2DtLA0EUhuEIgmBroQYLUyppjCCplFVsAtpELS38E/bb2VikXMELpNLGQgUtsn8gUbEQC3sJireopdgkIANjNuzJZmZ8v+5kw8OZ4cyGSSolk+V8/bKWDcL5oZvz0nYmbH0+WvbSZS+YwzHT8RRnxJF14STjxJ2fgsYZ7lE/S5r9sf1c2LKuXvdj2vvQtH5YVzKOa/tjy/unU4cQG3NVucgP3j1V3k7vN9f3HmbV5+mI5+C66bxrnLGIjlQ/Us5t0/l0bH9M66e1z18aJ2Ppulx12OdknHbvn/F/3o+rjvT5ivv7Jb0/pvWD011Hap6lHEJszOPRxk5jYSY8KW0V/akg1H2v3f8XODg4ODg4ODg4OCY7hCSZWnUxV9j3tfMaNX1rxyt+v8BcCzlS/eDg4ODg4ETJgJDzuorzV16EnIZh63LVeRZyPoSc7G79rHh4ENuZVhxqs+oJ4Xqyy746l7o5rQrd26TuWzg4ODg4ODg4ODi/8y10b8sJ3dtUp9NavWfE9ajdrH8Arsi4bg==
      mean_weights: eJzt2rFKQmEYgOEz6Q10Bc7NDiaIc7tzi7tLYItDIBFOETi0tDk4ClJDIAQtISiHxCsoHA6clsZMEKI9O8fgf54r+P7p43/5ogh+3FYPX27e0sm+58jLWbEdPzZPg3kv8HtfW2lt33MAAAAA4TieXlUG1/Vg+uXT50Hp6LmqvwCwg3d7BAAAgExc1k9e56VeML12NJwtGkk498QAQPbW7vEBAIA/Eq/Ky87Y/wIAAAAgL3et5Ly7jB9m90mhf/GhywDBmurTAAAAAPwD371+A6HgQ9g=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn), '', '',
        '', '', '', '']
      weights: eJxjYBhcYJ6NzpVZz97vN/xReulQaul+VNkP9gPjKtoDtzMTrZZNdty/96+IkvUpGxz+HH7+L7LY7Nlu3A31F27/rZrLsPgW54f9uOSHJhh+8UkaGK7+H67+IhaM+n+gXUAqYFPY2jn5d+/+mnXbkupvvoeWs4PXHwBE9C0t
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), odometry (odom_speed)]
      weights: eJxjYBgF9ABuZyZaLZusuH/vXxEl61My9thVXcAhTn1zrkHN2TNI3DMKRgbocEx4ekEpe/+ZVeevhr05vx+/atzphlrmdA0yc0bBSAIX7H3sTtWeLguFpwf5JTM37uG5QCD9jBRzBg4AAJrActg=
      mean_weights: eJxjYCAOXDsz0WrZZMf9RCqnE/hgP9AuGOygyzHh6QWl7kEWb6SCkRrPtPO3/JKZG/fwfBji6YJ+AACObBEE
    - length: 40
      tracked: []
      targets: [-1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn)]
      weights: eJxjYKAOcLd4ee6szqz9F7ku7ZzUp7gfJi65xFFqieMse1LNcRSmzByfYWoOLHzqBQeHe3yo7J4dg8w9gy3eB4t7Bpu/YObsFhsc7hls+Z3a4TxY/AUL57eSgyO+qF3+ZEgNLvcMtvAZbOYMlnKD2vVpwyALn8ES76NgFAxFcHrfLguuG2/2vdt6pzxu/nM7dHlxIvPBWSqZQy33UNtf73GYI0Fn99yHmvMPhzmaJLoHlzmkhvNgMWewxRe10+FgC2dK0yG9zBmo+Bps8U6t9DxY0uFw99dwNWewxddwcw+1yp+jg7QepLR+HwWjgJ5gfaiY6KpAM3sRAunTlTPrwvnAWftxyY+aM7TM2UCkOW4EzDkFNcdgkPhruJoz2OJrsJlDrXDug5rzYfHgiC9q+Wsv1BylQRLOMHP4qWQOof74qHsGRz6ldn4fLOEz2OqLUXPwmzMKRsFQBAAygCo0
      mean_weights: eJzt2aEOQXEUB+BbBLInkDXFuJsJguwZZMnmDQTJBJtNsvEAHsAmGsUkD6De+wCM7Rb9bpfw/75w8vnF8ztRBF/LuH5bPZLDv/f4lUFpcj0Ox8HkBfJ7Z5LOv/cAAAAAwtE7z1vbRTeY/vLyqtbap1j/AkAuTz0+AAAABRg19/1pYxbMvVnJZhpMXgCgeLt1tLmX02D+3gAAFOMDq3cnug==
checksum: sha256-37279f4581075f4daff018c30cfd3f9f850ec3cab9d5c4e6f266d1403025d926
