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
  \ # per step\n    speed:\n      peak: 0.104\n      mean: {0.4: 0.026, 1.3: 0.00799, 3.9: 0.00267}\n
  \     scale:\n        linear_cmd: 0.1 * motor_pull\n        \"change(linear_cmd, 0.25)\": 0.3 * motor_pull\n
  \       \"below(linear_cmd, 0.15)\": motor_pull\n        \"above(linear_cmd, 0.499)\": motor_pull\n
  \       \"above(linear_cmd - 0.4115 * angular_cmd, 0.72)\": motor_pull\n        \"above(linear_cmd
  + 0.4115 * angular_cmd, 0.72)\": motor_pull\n    turn:\n      peak: 0.307\n      mean: {0.4: 0.0767,
  1.3: 0.0236, 3.9: 0.00787}\n      scale:\n        angular_cmd: 0.158\n        \"change(angular_cmd,
  0.25)\": 0.3 * turn_pull\n        \"below(angular_cmd, 0.025)\": turn_pull\n        linear_cmd: 0.1
  * turn_pull\n        \"above(angular_cmd, 1.21)\": turn_pull\n        \"above(linear_cmd - 0.4115 *
  angular_cmd, 0.72)\": 2.43 * turn_pull\n        \"above(linear_cmd + 0.4115 * angular_cmd, 0.72)\":
  2.43 * turn_pull\n  measurement:\n    odom_speed: {peak: 0.00175, mean: {0.4: 0.00108, 1.3: 0.000595,
  3.9: 0.000344}}\n    odom_turn: {peak: 0.00301, mean: {0.4: 0.00153, 1.3: 0.000848, 3.9: 0.00049}}\n
  \   gyro:\n      peak: 0.0404\n      offset: 0.005\n      mean: {0.4: 0.0101, 1.3: 0.00335, 3.9: 0.00138}\n
  \     scale: {\"above(gyro, 0.1)\": 0.05, \"change(gyro, 0.3)\": 0.05714, odom_speed: 0}\n    pose_speed:\n
  \     peak: 0.94\n      mean: {0.4: 0.235, 1.3: 0.0723, 3.9: 0.0241}\n      scale: {pose_speed: 0.03,
  pose_turn: 0.02}\n    pose_sideways:\n      peak: 1.04\n      mean: {0.4: 0.26, 1.3: 0.0799, 3.9: 0.0267}\n
  \     scale: {pose_speed: 0.03, pose_turn: 0.02}\n    pose_turn:\n      peak: 0.484\n      mean: {0.4:
  0.121, 1.3: 0.0372, 3.9: 0.0124}\n      scale: {pose_turn: 0.05}\n    roll_rate: {peak: 1.0, mean:
  {0.5: 0.2, 1: 0.1}, offset: 0.005}\n    pitch_rate: {peak: 1.0, mean: {0.5: 0.2, 1: 0.1}, offset: 0.005}\n
  \   vertical_accel: {peak: 4.72, mean: {0.5: 1.55, 1: 1.13}, offset: 0.2}\n\nmodes:  # of those that
  fit, the least rare is the likely one\n  healthy: {nominal: true}\n  gyro: {sensors: [gyro], rarity:
  1.05}\n  all_motors: {disturbs: {speed: motor_pull, turn: turn_pull}, rarity: 1}\n  slip:  # the body
  does not follow the wheels, but it cannot jump\n    sensors: [gyro]\n    noise:\n      process:\n        speed:\n
  \         extra:\n            peak: 0.993 * motor_pull\n            mean: {0.4: 0.347 * motor_pull,
  1.3: 0.176 * motor_pull, 3.9: 0.125 * motor_pull}\n        turn:\n          extra:\n            peak:
  2.51 * turn_pull\n            mean: {0.4: 0.879 * turn_pull, 1.3: 0.444 * turn_pull, 3.9: 0.315 * turn_pull}\n
  \     measurement:\n        pose_speed: {extra: {peak: 2.934, mean: {0.4: 1.23, 1.3: 0.722, 3.9: 0.5715}}}\n
  \       pose_sideways: {extra: {peak: 0.7335, mean: {0.4: 0.4315, 1.3: 0.3046, 3.9: 0.267}}}\n        pose_turn:
  {extra: {peak: 2.424, mean: {0.4: 1.861, 1.3: 1.442, 3.9: 1.317}}}\n        roll_rate: {extra: 0.03}\n
  \       pitch_rate: {extra: 0.03}\n        vertical_accel: {extra: 20}\n    blames: [odom_speed, odom_turn]\n
  \   rarity: 3\n  localization: {sensors: [pose_speed, pose_sideways, pose_turn], rarity: 4}\n  odometry:
  \ # in a speed loop the reading follows the command, and the wheel does not\n    sensors: [odom_speed,
  odom_turn]\n    disturbs: {speed: motor_pull, turn: turn_pull}\n    noise:\n      measurement:\n        pose_speed:
  {extra: {peak: 2.934, mean: {0.4: 1.23, 1.3: 0.722, 3.9: 0.5715}}}\n        pose_sideways: {extra:
  {peak: 0.7335, mean: {0.4: 0.4315, 1.3: 0.3046, 3.9: 0.267}}}\n        pose_turn: {extra: {peak: 2.424,
  mean: {0.4: 1.861, 1.3: 1.442, 3.9: 1.317}}}\n    blames: [odom_speed, odom_turn]\n    rarity: 5\n
  \ lifted:  # picked up or tipped\n    sensors: [roll_rate, pitch_rate, vertical_accel, gyro, pose_speed,
  pose_sideways, pose_turn]\n    noise:\n      process:\n        speed:\n          extra:\n            peak:
  0.993 * motor_pull\n            mean: {0.4: 0.347 * motor_pull, 1.3: 0.176 * motor_pull, 3.9: 0.125
  * motor_pull}\n        turn:\n          extra:\n            peak: 2.51 * turn_pull\n            mean:
  {0.4: 0.879 * turn_pull, 1.3: 0.444 * turn_pull, 3.9: 0.315 * turn_pull}\n    blames: [odom_speed,
  odom_turn]\n    rarity: 6\n  # all of its axes are wrong\n  imu: {sensors: [roll_rate, pitch_rate,
  vertical_accel, gyro], rarity: 7}\ncalibrated:\n  odom_speed: [-0.06845, 0.5487]\n  odom_turn: [-1.542,
  1.542]\n  gyro: [-1.532, 1.532]\n  pose_speed: [-0.3435, 0.9089]\n  pose_turn: [-1.621, 1.621]\n  linear_cmd:
  [-0.04939, 0.5433]\n  angular_cmd: [-1.44, 1.44]\n"
modes:
  healthy:
    observer:
      L:
      - [0.9999999957255928, -4.08760719530061e-10, 4.0786798948325195e-10, 5.063479072962821e-11, 2.2213048292254255e-14,
        2.551326749263261e-12, 0.0, 0.0, 0.0]
      - [-7.389135741729914e-10, 0.9999999488951575, 5.012530626695812e-08, 4.796507043120673e-13, -3.2885549149440736e-14,
        3.4724131292046504e-10, 0.0, 0.0, 0.0]
      P:
      - [118390.23799858493, 4.4546662408298816e-05]
      - [4.4546662408298816e-05, 68806.33581407479]
      decay: 0.013947324372428072
      weights: [5.0211870286998485e-06, 4.985061123327006e-06, 4.92977040109775e-06, 4.92977040109775e-06,
        4.92977040109775e-06, 4.92977040109775e-06, 4.92977040109775e-06, 4.92977040109775e-06, 4.92977040109775e-06,
        4.92977040109775e-06, 4.92977040109775e-06, 0.3625701024744067, 0.6233922554574304, 6.320214221680436e-06,
        4.9396311116420865e-06, 4.92977894885326e-06, 4.964578487339423e-06, 4.92977040109775e-06, 4.92977040109775e-06,
        4.92977040109775e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybb6NzZdaz9/sr2SsuHUot3c+AAj7YMxAJ3M5MtFo22XH/vr8iStanbHDoI2xeh2PC0wtK3fvPrTp/NezN+/34VeM2z138Vdol+T57mLqfDklTwoU/EDCPWoD4cBtY8waPOwHJ9C1n
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1]
      labels: [all_motors (speed), all_motors (turn), odometry (odom_speed)]
      weights: eJxjYKAOmOlz5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBaVTyvyqN/f9h7cP2Y/cuUOxOCPhAs/AkD+B2DwCJVCBd
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, all_motors (speed), all_motors (turn), localization (pose_speed), localization (pose_sideways),
        localization (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_speed),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AAcCls7J//O3V+/bltS/c3z+yGiF+xHzRkFQwHM8Dnzd8OLbfspNec/GJynOH0MNnPUhIvtdXZdHfB0j+4OUvmjgDgwmh/wA9VBkq7Q3UEqfxTQFiyw0bky69n5/ZXsFZcOpYai5Sfi2xHD1ZxRMDKA25mJVssmK+7f/1dEyfqUDI70QTjdDFdzRsHIAF2OCU8vKGXvP7/q/NWwN+cJtK9wp5vhas4ooA3wPvl3+i+2rRS356+4MaxViD9Lcfxdp5I5N6lkzr6p9X/8Pl4esulyD5r70f1DiE8r4EOldHeNSvE82MwZ6umO3oDUdE1p+PpSKf1Sq5yiVrl5dTT9DilwgEC63jtA5fsoIA/MmgkCJymOn1FzRsFwAIMt3QxXc0bB0AAzqBTf1DKHWulvsPmLUgAAgjqxZg==
      mean_weights: eJxjYCAOcChs7Zz8u3c/kcoZ6tdtS6q/+Z5o9RDwwZ409aOA2uA/GLwfjYdBAtSEi+11dn0d8PgYTReDA6iSmB4W2OhcmfWM+HK4kr3i0qHUUhLLbeLBaDqiDXA7M9Fq2WRHouNt/18RJetTNoMsHkbrf0KgyzHh6QWlbqLj+fyq81fD3pDaDhtsYOSkiytuDGsV4t+OGP8OdrB3av0fv4+f7R13/315IPqQDbnmXBuN10EF9kHjlVrmjcbv4AIHoPFrIbtI8ELstj0D7Z5RAAIjpx4fBcSA0fQwCiDgH43GBQDQ5m/p
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, gyro, all_motors (speed), all_motors (speed), all_motors (speed), all_motors
          (turn), all_motors (turn), all_motors (turn), localization (pose_speed), localization (pose_speed),
        localization (pose_speed), localization (pose_sideways), localization (pose_sideways), localization
          (pose_sideways), localization (pose_turn), localization (pose_turn), localization (pose_turn),
        odometry (odom_speed), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (roll_rate), lifted (pitch_rate), lifted (pitch_rate),
        lifted (vertical_accel), lifted (vertical_accel), lifted (vertical_accel)]
      weights: eJztnXs4VekexwmpKWUwqRBqZhiZOi6VXNqjqabLSRkkZXSSmjQN0kVJcmnEkczIjEi3qUN0TzIV7UQluXRhFJ1JugoZU6nTzXlmb7OctebZsznvS8v2/fzheX7P3u+n3/qt933Xu9Z66ZuBucorXo0SxEY+tyvwjxf8EC9CKNdGvoEHHnjggQceeOCBB5528GwdQMczsmnF9YNWUUKth2PkUlTqhcPMfqde0FYPAB2JxWG9AK+lnwuCbl3xi4hPE/SyOqxudTitzf0fHnhkyTOy2RPY7On5lvMBAHQdBOJ5QxghnjeEGuJ5o83ryTHNnvWEHgElzxhKx0U7H1r14etxqfHkuGTNA0BnZNSaxNyUKHdhXd7wWwvSc4SVm4ONLQtz2tz/ZdUDAOg6WIjnDcEj8bwhuCWeN9p+vy+jHgAAAAAAAAAAoCMpfLm5WsM0kfj+9f99HwIPPPBIR9Ff0+501gk8d5dxlDjnubPF7dVPv70fOyvOcDOxt0foXs/FNw8RX++mZE3/JKb6GG+e+y6mVB+1EDr1aTzJr/pEU6pPBKX6ZGfyqz7OI20ueA3aRFyfBV84Hwny4M9+zIWuonyIj6toVqqP1bjHmaSeW6506jNjzfYnG8MfEOezZTad+tBCiVL/STGJji5Luktcn15f8Ks+Lj7yGxv1j/BmfN2Xv+i9wXADb+qz0T/NQsXxAm/qY/Umn1f16RfAr/qY8Kz/+K7hV324fM5Zd3JjaShx1h3cWBpJnO9zY2nM58xfOqbsdcevXqLPmdhotOhz5vu9OO1DhrPbu3LaHx/Bbt+X097XhN3+hje7vdCc3d6E0z6tv0bGxH/etpYUb/7UIyP9aCrz/eg2zk8q49nt323j+C2cwG4f3EH9+8QHJ3OV1qlmtfe/01qWD3Iy6m9vYEPqEdipWmz7ktzzwwbXy3KrDYk9Q+tSlv12yYjY83x1vUPfyQrEHlo06Sz/aMqFIcT959zWQUEGjuQew5/DDS9FfUDseawXus340GBizxK/1LIUg83E43hZXGDixAhl4vNuLvp5ifg6voySZ+Ae/63+IZeJPTsp5UOLIN35kTvGK5CPi5ih6j2OqBKfd93cuuUeezSIPT2Toi9mpqoTe2b/1Dio14OBvJnH/PLL62pvyhPnU/FykX7RME3i8+5qvX/IumH9iD3R8bMUZqoMIPY0RJvbHu1JPj/TYsCp+rifSxqJnxvcdTP/T/KEbrw5rvqEcN+xlcrE+Ti4q967XvKSuD60sPM31W5QViM+rvIzSjVxn/Uk9lRwPPPul2a4LFRhxr+He/WdosPDmXhYzO7fHPNaYmNOfC9/wv7EtKFM/Ita3BH9my+Y+4uE5NuPLph3Z/49NfWcT9YeNWLi8pjFcbMFkuP6ay41Y4v0mfjn4JBCu7wWf+20gteHHhxjrn/r1JcKjE+UMvEZTizkxJtFP1t//Rz0VYlxjVx/5ngfhJ6zDjuuxcSrQgc8HFPcMr8ferau6HR/rVbPr79eOJc7bLVulqTYaOem3Sd2tdRDYWZ2sd4CyfNTwajwrJ9q5JjPh+rlvVhcpcjEdRdGh8bltzw3zrXfN3CXQ2/m8629+0R+VdXS3jCpdK5TWMv8s/POLv/bru+1nD8J/fSXZNUGlYIQ4vWg1m7bgbttE8jXX/DAAw888MADj8x5tHmWDzxd06P0yiOi9OpO6h5FTsz9HDG/4+48y4cbp9vGJ5TNMSF+3hDw7++p7GsLX05nX5viHjr72mK1C010tukR1+fALjr7/pR96dTH8wid+lwb65VaoWBL/Fy5ahOd/mO0ik595h2kU5+w2f2/i1z7jPg55bKldPZFztpCZ1/bXr+nq30W6RCPi6VmdPa1fTduZvmAu2bE+UyeQqc+5j6m4UUTzInzsXWjU585NhPPfORmSpxPt/V06tNr6MWkgtMviMfFCms69Qk7+6XTx0Ly/qx7kM6+SOewca+Me3QjnlfdrtPZ9/es/EBK5jeKxPkkT6Kz7+dY9ZSMwpQ71tK/+dfsfZ9f+/6Gx/Nr39/tPDr9p35T7rPAqOHE/cfLm059Vik8OrbQfzpxPlzPm1T2uoEbfxy2wqXq2w+zJMVWSezvc2PL7fNG9db6zEZSXMtZt3DjoJXvug2+2MTMuwLvQFWTlS3xzDT2/DXunjVr3XHHlr0vcYQfe19i4zx2+6cV7PZDPNntR+9nt5ffytlXqche9yhNYrc/vYnd3v4Au73++72fRAb0sJEUf/sOe19iBGd+Cvao057at9ZaUrzBnd1er43j91EfdvusBez2tPopF+8HTQETI72Jx9EoSp6zK52tni9IJZ5naHmm+hnk7Juzj9gzkZLna3GdiT3GlDzZ4joTn3danuY6E3vGUvL0ozQurlLyJFEaF7Q8BpTGhRklz0VK44KWR2sVnXFBy7OH0rig5XlTSWdczCyn41m0hM64oOUJ8KYzLlQpefIq6YyLAkoeD18642I+JY+vD51xQcvTVQjbaWyf+TCK6U+l047XfFx3uNWxtPVdiNjPnI8r4vatjqWtR8w4+Z/m5Cctlnb9vMHJv+90dn7SYmnzvV8CO/+yyez8pMXS5qdxCez8g6ew8wuREmM8AQAAAAAAIJnt1sYlCffqhSuVV145M385Z938K2/eswLQHthbVBcVGicIx6lfOR6zUZ/p/zpt3GcMDzzwwAOPmNHNnhEcT/dOflzwwAMPPJ3dAwAA7c0O0fOlYsEq0fMlJ878dKnV72ll1QMAAAAAAIAsUXzqhMU712pPNaTf8HPbfn8M9/PW/j2fomZPkwTPgFZ6aOUDDzzwwAMPPPDAAw88AHR2lE9q2oV7awquOszLDjBR/9N7DCcRZ6W+36DlAUCW4Nu4aM5H2JzPn65rzfngegc6BRhfAPAfWuMC4wt0ZSYUfGeZtElfmPVaY7BVvraEfi79/9GTVQ8AAAAAAAAAAAAAAAAAAP5MhO0/7l4aHCksSi0unVFbL+W9Of5eJJAtava6b3n86Ujh0ZgIhxCTBIn9v7+UfcHwwAMPPPDA05k96TzLB5729Txs9qRJ8Wh2suOCB7/HBgAAAADAB8TP278SFouetxdLed4uef+7rHoAAAC8XS4WjDedvCOE+PeoXzsdcgxRJH8OAQ888MADDzzwwAMPPO3hMdlWfcwhdSd1D2LE7RlXlcxLL7u9m7jf7pgaP733sCzi+z6lxH+996o4h9gD/pqozLv5hY1PM0k9+7IivCqMnxB77Ed7xS7QeknsyRQUxM22CCLuP48ULYMN9vxAPC6m6+pNdco9QOxxNFO4VvVISHxcFj9lFGtMUc4i9QQmiMYp8XE1Wb9MLjjYhzgf0LmoNBONU968z7leGpOjOYJ8fNGiaZroesqb+rzve9ywyt3I5m3nAVpHmfz3ejO81XhzvpzkRNdT3oyvkZ7vuYyYW0I8vnpy1qvcWBquQU+m9jlZmykpnjVStzha8Y3EON/g5PNTPt2yJMXfa/2+/tgmkBQn27PX7TcK2PcDT+LZ1/kPdG6vGe6oyvhdTl2rDN5fR7xuay3JQ0T5M/mmTGPnv34I+/juTWfPoytmaz6+6tyLGRexdRuz166nN6+dt1htKT/nifUfcah7j7Omeeo2kj7XCV4Yk+fcjflcaaL968aAdCZfWv0UvB2+znsd96J7OvH5Cx0vt19vTiHx/BlIybOekqcidu0ru4arvLku2BxbJrd3Rb219G/+NdlTQz1LGroT39f0dMq4uyef3BMT08/ynDr5fV/a4PKnS2pwvwYAAAD8L2Wc9Qw35q53brRx/XOpoSLQXLcvc/1N2PGjToxSS/x3z8aDNRYtcXlOxqRZ93C9flvU/ZhW/ficpVDv/BLt80sShWrOLjUfxSa2+X4AHnjggQceeODhn0en2aPKk3zg6Ryev/knnk+Y9LUg73eNdrHAIsPzuspYab8HyX/PZ36eP1rb+wjE/8/aZYHKkkWRkxZd5s1zXgDak1qzQrWkDAvBH/8vvE9k1Nm5cyX/3Z2O8mjxLB++eB7yLB94OsYjq+edb8clq/nw7bj4Vh++HRffPLJaZ76NL1mtM988AAAAAAAAdEbiRRwn3rcPT9f0bOFZPgB0ZRwLt7lpfJhN/ncY4AEAAACABJzE11Pi9yfwAAAAAAAAAAAbvr3/gadjPHx7z4b3daAr40DpPRI8HQPfnufJqgcAAAAAAAAAAAAAgPYkgdJ7CXjg4YMHAAAAaA/kRT8r8d4PAAAAIKBJxE3c94EuCd/2D8qqBwDAf2ZQ2lcLDwAAAND5+S+fvm1h
      mean_weights: eJzt3XtUVVUewPEL5YuWjviCZkYhTRBifJAiClfEBxFecbkQdUbHClIbVAQ1wAF0SDSQgTAZAiVX0IRAmpki2OLGQwlFHMRHIxlKOSiBCEqYlcAsOXnooJd7fSCX6/fzB2ttf/v82Pu4/cPf2WcfmQyQyWbL/Ev32EU6dPY4oF0GV02SpfauZV1AYuSLt9Vmd/Y4AAAAAAAA0L6fTdLDt/6ie3Xf7qYt86I+9YB8Pjngsb5U9+q+QcK8WBcPqL75Nt27f83CvHRuvQMAAAAAgK5rfHDC4dTIt7SmDmMrjIf6SSerOTLq2yXpF7VmXVwVxsO66GQX4kKsJh7Xnr+HcmE8WrNOAQAAAAAAAHScJvZfAgAAAAAAoAsY3n+1g9XnDdSxIOHTZ4X728vK7NX1q1pwzvKLRj15hO9R8/UJN7NU9csJ8SyL935Knp+wxnBg9DWxX7D++IVxN7rJVV3356knptSGNagdR1v7+pUY7jsik5cqJpzLu3VK5bjuV2DKmp1edfrieK9E7qkZtvdZlePvapSzio6u/MpUnM+m0BsH5npOVHbmmAAAAAAAAPDohMQ7nv7y/evie87ZQlusD++Nk8Zj46Rx4zbXb2tzveu8vOTR/jVivNpf76NTn1WI8TK/lrYYfyZAGp8eII3vWyuNX2wTPx9TZ5NZPpL6Fe7JwbWv7Y6lL4n1Tjv/klnP/6eHynqufP41pe3iqUrL77+s2ZB4Q21d2qXlZ524Psf0sfCIMWlQWY++fKHipOHgFzWuJ5soirOdrtpqvL4rFo39aafTUP49AAAAAAAAdDEeDcl9X/9ktDyist4vc56z2vqR8cjiywudzZQvWBjkK8ynq60H/aAoavy08iuHsS2tOrX7haP1r4ceShgof8cm2vCHxLFqx+M54FhY2l//qFx79i+uS2rU7zd03WxvsvK7QcpJw1YvTpY9p7Z/zAtTD25xcxTH8f6ZQSOqFd+J9bvn+8hXG31qJ8YLnk74Z1D6ODGv2zPvLp50rLUuGN776OLwVGux3fSLv8+q8tFie3mf1QsL94wQ22EzPrSsndBfbKc4uIVYjG7N/6fEjy7Xjmrtf/jca/rT17XmT8pftm5MgY3YDuy20syxeBF1PABAuzivBgAAAAAAANqA82jQnnNz/aI99veXf+B2JHHyuDkqn3/t2eUYllUys8PPZTFRvJQ766ztQ/+e/rkZ/u8eGCJP9Y5dMMH1/s+7ueNImNVltxpXleMxijT29zrr3foc0za0dEjAPI3H/4fij/+XlOYj3nfvN6aVbD5v/NjOv2nwclHc7Dm/9bnoW01ZG6f68hwUAAAAAACgiwnKkZ4jcyhEeo5MRbA0vn2XNB64XxqfGymN2+VIz6GJmik9R0bPRXqOzLot0nhetDR+SiGNyzOkcbsB13eMGvhvnTknGo9HfsA8u5tLCsV1ZVXZHOQc8Y7K5yO5Qv/WdSn0z1bVP7lN/mNq8r+3Vppf9m37+Z/2leYvKm8/v/WqNvkBAAAAAACgVTYlWs3Oqtrt4OxvfmjXK0Vq9/FuEPpnTxX6q637jP01v7WG+ct+zZ+iYf6AbUJ+w5Wa5Z8m9M9e5aNZfgAAAAAAAAAAAGiXJHur09su1fKcBxJ/7xFwMm/xm6wLAGrpt/xU/x0dAAAAAAA6Q6lQ/+T/rZDwFeqfrAsAajUL3yPleQkAAAAAAAAeilPRlonJWx2pM0GiuHHAULtCe55XAAAeAvv4AQAAAAAAAEBXzHG/TS+nTXtyV83v/ojzAwAAAIAqSfns08XdshvYpwsAeFjs0wUAAAAAAAAAAAAAAAAA4LZNjq9WnBgawb59SBxPKz4z9wrf9wMAAI/OLeH7wbzPAQAAgCdaH+qxuIdi6rEAAKBDcL4OAAAAAGiL45U2/12Xzr4ZAAAAAAAAaKeizCvdY99uoH6FFhm14+wm1vWSP+j1TyVZmJ136q7yetvMjOIBM8yVmuY7MfxU7N5vGu17GIxb8bVbXVbbeGjojMCKM1fFP4+uDAjZHt/3vscfPuSigeXv776u+dmlnt7eI5S1eUt7nqm3FuPDbmw2CvnZVON5aLuqta9/lvCTpc7MBwAAAAAAAIKjUbElt4xlOXfaOUJ78p22u0uZyRf9hot1oZ2BC35cvsxCbPf7V1zqe4GDxHbl4DTXjc1nxXrydSNz9xkNjeJ78g1RQXpe6T+K8f09KwqjQqaJdTUbfddq6zf6ivmsh251qW5+TmVdKrjXyd1hb14T84catLQdzmfGpnSrOWqv6X2Abjv42ssX4ou/F9dDU25T2THvK3fVk+9YO1222/SVGo3Pd+jlnlGRUmj22Oqn8gF1uauUd9fDAQAAAAAA8GT6Omb9Lddr9RrXs27On716TtVIjetZ9paOsoIxZR1Wb43VMxufcSnvgetdZdsPHg7LL1d5vWnyGvnZMZXi+BWevrkleRfF/sdn6u8ouHRYbCs3OLxa4HJM7B8c3muV5zenxbhBiL/f55suqPx9QRuVVlPsSlTeL0X9FNNFvq33c/nyfLMV1cXU+wANOPn/Lcl+drTOv9fgLMyTc6g15N7ims6vi7nCPFkXGurt6xXxspfu36/fCfPU+fUPAAAAAACArmGaUdWSkyZR1KtwD3wfC1I3J3vEzOtfp/N1fAAAAAAAAAAAAAAAfqu5Bd+vBwAAAAAAANB1pP3DyS9+ZcUTU9f8WJgv7z0BAAAAAAAAAADoGPbzAwAAAAAAAOgqUu9zHz/74AEAAAAAAAAAAKB96ti/DwAAAAAAAAAAAAAAAAAAAHSAZC37zizn3wBA5/g/UuSJxg==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJxjYBhcYL6NzpVZz97vr2SvuHQotXQ/quwH+4FxFe2B25mJVssmO+7f91dEyfqUDQ5/Dj//dzgmPL2g1L3/3KrzV8PevN+PX/Xw8b+7+Ku0S/J9UP98sP/pkDQlXPgDAf+PVDB84p08MOr/gXYBeWCouptagHb+BwCnhS1n
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), localization (pose_turn), odometry (odom_speed), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ACcCls7J//O3V+7bltS/c3z+yGiF+yHujkcVDJnFIwM4HZmotWyyYr79/0VUbI+JYMjnRBOPzBz9lPJnO1UModSf42CkQE6HBOeXlDK3n9u1fmrYW9g5SYugDvdDFdzRsFIAhfsfe1O1Z4uC4WnB/klMzfu4blAIP2MFHNGwXABs2aCwEmKy71Rc0bBcACDLd0MV3NGwdAAM6gU39Qyh1rpb7D5i1IAALn64Ps=
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcoZatdtS6q/+Z5o9RDwwZ409aOA2sDtzESrZZMdiY63rX9FlKxP2QyyeBtNR4RAh2PC0wtK3UTH87lV56+GvSE1Pw82MFLTBfH+9rU7VXu6rJRm4SS/ZObGPTwfhng6GgVDC4zUfD8KsIPR9DAKIODffxB4T/X0AACROTHr
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, localization (pose_speed), localization (pose_sideways), localization (pose_sideways),
        localization (pose_sideways), localization (pose_turn), localization (pose_turn), localization
          (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), odometry (odom_turn),
        odometry (odom_turn), odometry (odom_turn), lifted (roll_rate), lifted (roll_rate), lifted (pitch_rate),
        lifted (pitch_rate), lifted (vertical_accel), lifted (vertical_accel), lifted (vertical_accel)]
      weights: eJzt3H9olHUcwHFpolsUkRtuJ8M1iamhiCk2dubTKqIkDHR3SaCmkQVRKmSNyD/sr6ZeVGLd5kqCMdTqDxnTlptfls6Zeu4cEyKMKfkDbLqWSoTR0nu+Gmyu55677+4+99z7hfjP2Jvv873n2X2f557ncsd8ldvaWGFVTS/4NvRCvTW5c11x57p6NcalPN0J6k5Jgp1cQ+OhE18nKKwjbbukvV5enR9p+yGd/+9I25+ldV4X1pE2P9L+bkjbLjHzU7R217KyN9Xc+xddv+fPE+rIrUxxl5WuznjdeVR3DifYGVv85La6x9eqWc9VB9574qQKxJx03QEAAEBqlG+oP7QrtEpdOTLr7Ormg+pseOOMishB1+s3r3a8ym/PjzVgz4/1qz0/rs9rvNoBAAAAACCVdsyf0VN3oV9Vj6/u/uHV9UPOY3/negY87fiB78vv/anvQH/z6XeX77i4YOjPixoqJzVU1jkeB3To0KFDhw4dOnToSO4AmSh3f+GiD9cUWj1LXml/f3b+sM/d7fuDOxw/j89z6ATj7ABeIu240ONRejzD3tf0eHi/Q0bg+ALkM3VccHwBAABT/Mc+qWjcWmq1/FUwxX+0eNj5gu+fwZu6HM8jFkfsztuDd+9ci/0fdexIGw8AAAAAAAC8YVPly+ejUzar6O6uU8G+fofrQjzPBm+58vWq7Vefmqf2fVqz5IPZdSPu/5Mc7gs21bmsO3sdOr44O1K2y6sdU/Ms7fViu7KzwzzToSO/c0l3mhw6EzNsu+ikpgMAwGioiV1XfEOdiF1XdLpvLTri+5RXOwAAAF5VqK9DHH/mRvOW+tI76yF/9wN/bwqOfP2CDh06dOjQoUOHDp1M6gDZbDCmy1q44OiGY+8E7hxHkxtq97TeF//z56Y6tqj1/JBOSVo7AAAAALLBvG9KS9b7ylW4Nka1zf3ioS3f1bq+X4gOHTp06NChQ4cOHcmd3ryBtnErQtbMObf0W0+HVeelpU7fOwIA8Ru44PuotWaxyvfvufmvSW2d9khV3o9Nrv9e0aFDZ/Q6QDL+sPdDq8DeD61t9n7oej1Jh46EzlXdmag7n6V5PNd1p1B3wgl2APynbGH7x89ejs53+3ttet31S4W97lqW4LpLWmfcRbszXa8nd9MZlc5Y3ZmmOzs9sl2mOof1/nxe78+rDZ3X3DjXm9Pyc8T18S6941X5KrS/dOqpVre/p/R6qdfef6wVCa6Xcuz92Zqq1107E+xcG7Ke/DzNHVPrSVPzY2o8tzs+Qx1p40m2U6JfL0t3OhLs7NXj6dHHV5Wh85EHHz79WM7GbtfHOwA5fpsTmdC4r9wq0s9xvrU51LFypfvnNk11+nTn9vf1r0nzeKRtl7SOtPk5pzsTdOc1j8wzHTp06NChQyf5DgAAAJDN6mKPKbUk/bk9HToSOgAAIHMFI18uLyhrT/r6rlc7VYY6prxojyfp9RsdAAAAAEAmqzX0+QadzOpsFzYeUx0AGG3SrrtL60j7HGCpoevcdAAAAAAAAHA30p5HopOaTljYeHieDQAAIBOdEfO5uu0M60kAAAAAWe8lQ/fVBoR934ep8ZjqmBIwdN86HQCp8i/iQB9P
      mean_weights: eJzt3W9o1HUcB/Btkm1ZaVpTylwIPQgiZ0GL3c62HjR8EEKhFUStPy4iyEeTsi5aRTDD/qDCuaQIwnC6MMlJdceCpIXa/6yHITYDTbdRLZ3Li90t45qXd4e7f3u9HvyO291vfH+/feDHvff5fa6sjP8zbf5tGzuDr/Xmex2T7YLEcd6a73UUi9qlTy5f0zhU8nUxfpzqIk3L40r/fK1IHGfJ1z8AAADAZLsltHnP1nXPZ5yzBBL7lXwONVUd/3zRwdZdhzKui6HEfuqiRB0Mt19f/0Xmf99Dif3kuQAAAAAAAAAAAABkpXn/6/Vb1jfpRyVJ9K/LFwb2NuhfByAro7ExA64jAAAAAAAlIjGfv/yT/zxv9PsBAACKU2BfvH9Yfw9JPjoZ7x/WVw5AVn6PbwddRwAAAAAAAAAAAMiptU0t/V8vfFn/Gkm+7PrqwIpfB9QFAHCeDbovEwCAotAhN+Us5KYAwOSQmwIAAJS60diYAZ//SLJ0yd7QvtVt6gI4p/nvbHo/crG51QAAAOSDvhaS3SHXBNK0QK4JAAAAQA70Vw1Fpz+wTg5FkkU3jTEfhmTN4d6+I/e4rwMAAACg1Fwz90jrtzWvFHweuDixzqLJp6pGX7pwcfhYJN2fF5qK+DbzPta+7Vf/8O6MyuB5X1AK0+Jb923kynDjQxvunlP45/tUYp29nZHDy8oD3zXkez0AAAAAZOfm6sLOr1/IUW7d9NtFrx6u+blh8Hj/tVe+NRzp7jtdu/7AyJncq6utb+2ndw6mnTtXnwjsaXzqj5Tv372qa+BUz8kJr8ceD9fd8MjIpOfbPd8/+037gpGUuV5rYk55b6ii7ceaX2Jn1lP19hNH73pzbjTVfp3RnVWPTp8dvHdHzxsP76qMjnx83YnPNs8Mjj9Gtxxbct/wg7OyzrdvjFz24VUrrwjuP8cc9Z/mhWbVVU48v2QnNK/+6Mb2GcENKfLr2p11K1tmz8zZ/y3+Uf70M/fPeawi2P1i+NKy0epox3huHd69JvhBxyUT6nRZS8vWmtM71AUAAAAABaW5yPq3yQ3fJ8rZ/Dmeg+d7HQAAAAAAAACQP4U/nw0AAAAAoNBsf+721ZtW9ad9X1J34v3yWAAAAAAAgCkuZi4iAAAAAFCiMu2zf0+fPQAAAAAAADljHj8AAAAAAAAAAAAA8K9tGc6/2ZbhfB2AqeJvLlBhYQ==
  gyro:
    observer:
      L:
      - [0.9999999957315803, -2.8097065222379427e-12, 0.0, 5.063471201065225e-11, 2.2213020676894346e-14,
        2.5513237612605476e-12, 0.0, 0.0, 0.0]
      - [-5.079085131154842e-12, 0.9999999987848762, 0.0, 4.796501440523208e-13, -3.288550881391221e-14,
        3.4724072682990607e-10, 0.0, 0.0, 0.0]
      P:
      - [119944.91416614254, 3.1022207782787094e-07]
      - [3.1022207782787094e-07, 69709.89365335478]
      decay: 0.0010000000000000009
      weights: [5.0871059429410575e-06, 5.050516169252913e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 0.3673312982212493, 0.6315786068843454, 4.994500549945005e-06,
        5.0044906474455e-06, 4.9945092098478775e-06, 5.0297652863337955e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybb6NzZdaz9/v5GSovHUot3c+AAj7YMxAJ3M5MtFo22XH/vr8iStanbHDoI2xeh2PC0wtK3fvPrTp/NezN+/34VRPvPuLAUDFv8LgTAKarJBQ=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn),
        '']
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBYfe8H+H+JxdwKGztnPy7d3/dum1J9Tff76e1fZQCAPTKMF8=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (speed), localization (pose_speed), localization (pose_sideways), localization
          (pose_turn), odometry (odom_speed), odometry (odom_turn), odometry (odom_turn), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF+MAcnzN/N7zYtp9Sc/79B4Hz9oPFnP9UMkdNuNheZ9dVis2htjtI5Y8C+oAFNjpXZj07v7+SveLSodRQtHx1gej4GK7mjIKRAdzOTLRaNllx/76/IkrWp2RwpA/C6Wa4mjMKRgbocEx4ekEpe/+5Veevhr05T6CdhTvdDFdzRgFtgO/Jv9N/sW2luF1/3Y1hrUL8WYrjb7CZs39q/R+/j5eHbLpEdz+p/FFAHvChUr66QaV0fI1K5tykkjl7Bkk624fmDkL8weJuWgNqpV9qpbvBZg56uhhqgNR0P9T9O1TATDA4SXE4DzZzZg0yc0bB0ACDLd0MV3NGwdAAg61cH67mUAoAaVBesA==
      mean_weights: eJxjYCAO/PsPAu/tiVQ+CmgM1ISL7XV2faV6fCyw0bky69n7/cSqr2SvuHQotZRo9aSC/6PpjibA7cxEq2WTHYmOt31/RZSsT9kMsnj4MMjcM/hAj2PC0wtK3UTH87lV56+GvSE+/w9OMHLSxXU3hrUK8W9HjH8HO9g/tf6P38fPgyY+ro2mj0EB9tEoXVwejd9BAWgVvyMbjJx6fBQQA0bTwyiAgL80GhcAAMxzUl8=
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_sideways),
        localization (pose_turn), odometry (odom_speed), odometry (odom_turn), lifted (roll_rate), lifted
          (pitch_rate), lifted (vertical_accel)]
      weights: eJztmE1LVGEUgFWSQIKCWeRHLtoH6WQhBOqQGpg7s2WLfkPgxtUsZAKJsoU4gjaDG0cXhVRMi7k/wApxpdFGI2Rg3JRCmzRjps0b1zvTe+Z67r3Pw2xe7/DMOeee98uGBhnu9RY/fbyWdgZim/mZp1edv39vXUq0LyXS/dV6Rlw8l2v0jFY8CcPTdkbxSNfnilA8HXXy1JqXVH3C7rGt86jwe9cyL7TGY1tnt/f1v+uYbTzS67OW+mjdv2w9UvFI9482j5Y6S/Vhvdf5s94Hpepjez4EAAAAgGjSfnE6dz7b7DxOfdueetf4z/kxdvv1yWfN81yJBw+e+nkA/GSj8L63ZatU+P7my8TDxb0+83lHlf9vwBNNz2bFc+Di6QxoXlo9bnUOel548Nh4DpXFE7Z5yjqPJ0wegCgTW300/+POLWd35slYsjvtuH1v2GM+4fHHM7lS9nz18NwNWF5h9eznyp7U89M9paw/Hm310eahztH0XKp4djw8gwHLCw8eDR6p+bW+XPbcfHa6ZzbD/Q/0sP5hKD7yMunar9VyPP7qfvKcfV/j8eCBjOeFkEdbffDgwYMHj05Po9C+c6QsL6l9WSqeC0LxbAvFI+X5LORpWyi+HctlrD03DI/0uKvOfsb+jls9xmZfuvUp9zY8ePDgwYMnfB6p+8RPoXh+KctLqs5NQvHwvvyJp0fo3hY3PIyDNb7u8dzsE/MeZj6v1W/6vH4/6qTn/pC3rgcePBo8AAAAAAAAACCHtns/HjwAAAAAAKCbOaHzOx48GjwAAEHjN5NK5jc=
      mean_weights: eJzt3LErhHEYB/CzMCmDSSndYjEbuEK6mCQDIyl/ga5MVoNJyiCz8gcow9WVbnrDSUQGG1FXZ2CSO90tuiLl9Xrv3j6f4Vl+yzP8+v3q+9STSsGnvczQ5e5DpRB3H7SW6a61i+OVnHsB/OitVlcZi7sPAAAAILmyJ1sj+9sT8kqa5N9706NBRi4FQAjP/hEAAAAiNSXf5gsF+TYAIXQ0qnwbAACAaFXHl+7P05vybZosHpSu5sv20wAAf6evUc09AAAgCj0Lq7mX7mI+7j7+S+lx+Hr90F5UAAAAgHaVXR68nZ0LEptnnR2VO3c2XuVXQMu4K870BwM33767Yc/5nckn8w4AAAAA4ndqrgEAANDG7HEBAAAAAAAIx7wFAAAAAABIjmqtzp5LILwPmNpfRQ==
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '']
      weights: eJxjYBhcYL6NzpVZz97vP76y+NKh1NL9qLIf7AfGVbQHbmcmWi2b7Lh/318RJetTNjj8Ofz83+GY8PSCUvf+c6vOXw17834/ftXDz/+kgVH/D7QLBhYMVf8PVXdTCwx+/3MobO2c/Lt3f926bUn1N2Hl8OB1NwCSzTAo
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AALbXSuzHp2fn8Ve8WlQ6mh+2HijGDygj2x5iygsjnTPpVTxZxKNPcwkGjOKBgZwO3MRKtlkxX37/sromR9SgZH+iCcboarOaNgZIAux4SnF5Sy959fdf5q2Jvz+/Grxp1uhqs5o2B4gZlgcJLi+B5s5swaZOaMgqEBBls6Hs0Po2AgwWBLx8PVHEoBAEfEvEQ=
      mean_weights: eJxjYCAOLLDRuTLr2fv9RCpnmPap/NKh1FKi1ZMHPtjT1vyRB9zOTLRaNtmR6Hjb91dEyfqUzSCLh9F0QQh0OSY8vaDUTXQ8n191/mrYG+Lz/+AEo+liFCCD0fQwCpDBaHoYBRDw9z8IvKd6egAAAfQpKA==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJztlz1Lw1AUQLsp4iYi6uTu0oIxU6UU5w46F/RPuLu5OHRLHATt5qKohUppfoDo4OQgOJa0xcXBVaRmEZ99IZd48zhnTMLhfuYlpZIMVT9+fFgPI+/+qds6XouS66/ntZV2Ldyy9TQMntX2/3h2vYlnQ4vHl/FI1ScQyquhLC/p+kjNYX1Bhyepj5Z4tOWFJ1+Pln3X6pHaLy3vsYrw+a7Fo63veADcY9i/8+eex/2ZzstB83RQ/Xm/YrkHUp7YUY+2Og96E8/eze+e5lm6eEyeouYl1fc34fps93TMs3R9tOwFnr9J+jVv8GymjEdqL7R5pPZr1uApp+yXyZO2XyZPUecZj53Htb4D5Mn4Yv/kve5Ft62jncNyGJmeW54yvyNlHlfzkvIMLT1LOed1qaQ+0p5ORs+HUL/ib8/VFM9iwfaLePLxSM1P4rnO6BlZxpNXXtr6JT2HWessFY82j7a+u/qdILWnAAAAACBLGHzRzfz9hQePBg8AALiFtnMGDx4AAAAAAADQRyD034YHjwYPAABAEfgEHAr81Q==
      mean_weights: eJzt3LEKQWEYBuBzBSZXYDYbDqVzE8pmcQnKPZgkiwtQ3IQyGKRIuAMsil0hFp0NnTqnPM/wz9/wT+/7f38QwFspLG4Gh/Mk7TnIltGxvZ42W+4F8KFLNe0JAAAAgP9RX3TDYS+SXxKzu+YL5XlFTgXAT3KvU98BAABAsvpRY78qdOTZxMzGy23t5P0+AJCc2/3prOcAAAAAAAAyxp4GAAAAAADwLf0CAAAAAACAf6WAtD0AQS8u9w==
  all_motors:
    observer:
      L:
      - [3.763757698551734e-06, 2.1744961527519783e-05, -2.1656733702080337e-05, -3.455129177748122e-06,
        -1.5188452568589185e-09, -1.7237925645887688e-07, 0.0, 0.0, 0.0]
      - [6.433074517925278e-05, 0.004373643474483882, -0.004355793446563656, -5.3107941303322326e-08,
        3.663802160960384e-09, -3.8414172086693204e-05, 0.0, 0.0, 0.0]
      P:
      - [119944.80415879666, 4.3703318089067074e-05]
      - [4.3703318089067074e-05, 69709.82432509949]
      decay: 0.0010000000000000009
      weights: [4.9945005501319236e-06, 4.9945005499935285e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06, 0.36733096275384663, 0.6315779525113373, 6.137743542009806e-06,
        5.003787660935703e-06, 4.9945083376761325e-06, 5.0256875760252355e-06, 4.994500549945006e-06,
        4.994500549945006e-06, 4.994500549945006e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJybb6NzZdaz9/sr2SsuHUot3c+AAj7YMxAJ3M5MtFo22XH/vr8iStanbHDoI2xeh2PC0wtK3fvPrTp/NezN+/34VeM2z138Vdol+T57mLqfDklTwoU/EDCPWoD4cBtY8waPOwHJ9C1n
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYKAOmO5z5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBmVTyvzqN3AkzFwCmBxfL
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ACcCls7J//O3V+7bltS/c3z+yGiF+yHujkcVDJnFIwMsMBG58qsZ+f3V7BXXDqUGrofVZb4dAMzp4pK5gwW94yCkQHczky0WjZZcf/WvyJK1qdkcKQPwukGZs5+KpmznUrm7KPQnFEwMkCXY8LTC0rZ+8+vOn817M35/fhV4043w9WcUTC8wEwwOElxfA82c2YNMnNGwdAAgy0dj+aHUTCQYLCl4+FqDqUAAJSG5Is=
      mean_weights: eJxjYCAOcCps7Zz8u3c/kcoZatdtS6q/+Z5o9RDwwZ409aOA2mCBjc6VWc+Ij7cK9opLh1JLSYxn4sF/MHg/mi6oDNzOTLRaNtmR6Hjb+ldEyfqUzSCLh9HyghDockx4ekGpm+h4Pr/q/NWwN6SW24MNjKaLUYAMRtPDKEAGo+lhFEDAXxq1LwEMfjjJ
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        odometry (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt2T1IG3EYx3FFXMSQFhFfKViQUlQwQyUV7RGd4haCli5C7eAb0mbSUVxKK9iiRclFCGjEwU6NVtLBP1o0dNCgDq3gKFhrluLi4CCGZDB4F497TJ77+/uOGj4893/xAnbFRxf++p3i9e+fweLHqqgKuSpDLlXJM1gXkfM86bQnnYv53M7D1XlL5Lwx6TiI5zG7Pg5mDtU6U58fqn3nss7U+8XFobpf1A6X9ZHVSa1zL5N9p3rvUJ9DLuuD+6Uft+dC6D637jzZ2a5XxeeSvcjkRI1I/XzC4H3aIHK4zcPtuagcW6Oc83B7Lm7r89HDax4qp6JZzv2idiK2685+IDcO/q7ql1qfT8zeX2bnoV4fLg637y3c7gU3ByErFlv74Sz6E1/7v3I43B08fpH++8pb3gM4+sWTTtH3m51nFn0uOHBkcnaI59G677lyuKwzHGs6sp3DbWbzwMmOg5AVO13qCZy1N4nlyQ/eMYcqtD5XnuEewIHDwfmHebIyDzcH62OteyqrQ73v4QxOWZadTM9F5eB+yeVwO88IZbPzufDJ2VazqIv6qqO+WfHo5avTp19mDZ9P99F6whlJczZrCmu9/vrW++50aDhPggWLnXDgwIGj4wwyc8w+V0vaPPakcz74dVqG/YKj73A5h3ftcDvPRud58E2Nqu4hJcFUx5S21f4DW1tMlC7bZ1wGHLuGY3SehxpO/q+q9w0GnKapvrkWzzulM9GuUuIbGHcP7BqeByGEEEIIISum+q+KmP6/BBw4ZgoQOQghhOSK2/sKDhyEEEIIIWSd/ETf4+DA4eAghBBCCMneJbRVbik=
      mean_weights: eJzt3StIQ2EUB/A1s6hZWLFoMepEVoYGg0GDSQSDoqCCzKYGBRmDyZrRYDDYVAwysPkAHygysLokTLNPtqWB4HNuXn6/8OVzPk64/M/l3lAIQqGb5u2V9GMyU+06qC3JrZ2R+WzeXPCO++5qVwAAAAAABan21su1nByTctd1cxcHo7PmAvhQrHjaewAAAAB/J3ay2rGRjsovKZN9bgx3HkXkVAD8gH0HAAAAlbEcHb49Cyfk2pQ53Dy9GrzzHj8A8HueXgvy9h0AAFABffGx9Uh/KvDP2wttE4U+M3s9Q7szufh+teupdQNFD4Gfi6VSn/LsT2qYHk/0jgf/vppKfQZ+/vme4/rzlqnJxa5q1wEAAAAAAABQWb5XBAAAAAAAfJX9AgAAAAAAUHte/OcA+OfeAFUiV2M=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJxjYBhcYL6NzpVZz97vr2SvuHQotXQ/quwH+4FxFe2B25mJVssmO+7f91dEyfqUDQ5/Dj//dzgmPL2g1L3/3KrzV8PevN+PX/Xw8b+7+Ku0S/J9UP98sP/pkDQlXPgDAf+PVDB84p08MOr/gXYBeWCouptagHb+BwCnhS1n
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_turn),
        lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ADsCls7J//O3V+7bltS/c3z+yGiF+yHujkcVDJnFIwMsMBG58qsZ+f3V7JXXDqUGrofVZb4dDNczRkFIwO4nZlotWyy4v59f0WUrE/J4EgfhNPNcDVnFIwM0OGY8PSCUvb+c6vOXw17c34/ftW4081wNWcUDC8wEwxOUhzfg82cWYPMnFEwNMBgS8ej+WEUDCQYbOl4uJpDKQAAbpbkiA==
      mean_weights: eJxjYCAOcChs7Zz8u3c/kcoZ6tZtS6q/+Z5o9RDwwZ409aOA2mC+jc6VWc+Ij7dK9opLh1JLSYxn4sF/MHg/mi6oDNzOTLRaNtmR6Hjb91dEyfqUzSCLh9HyghDocEx4ekGpm+h4Prfq/NWwN6SW24MNjKaLUYAMRtPDKEAGo+lhFEDAXxq1LwFIljjP
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), localization (pose_sideways), localization (pose_sideways),
        localization (pose_turn), odometry (odom_turn), lifted (roll_rate), lifted (pitch_rate), lifted
          (vertical_accel)]
      weights: eJzt2EFIFFEYwHFNlo0kFA3SbTMkCIUIxIhFsU3tIkFq4rFkPRaCilB07BBFrgfBg5MQlQgVHSJKNsR3Ck9q26kgukWKRYSEV8ueHlZXV/fT+Wb8/9mb8uN783yz4wRyHh+cGKuJXqk88jLePBINTfWEp3pGTM42K7JOh3UqXHZOCq0rIORomwdn86T2S9rp8KlTqmwevzl+Pxfa7htS+95mnaos1yX19yPlnPDZvvv1fAVLup9dPdVlqg9f/nNgacasMOHZqNedvHDDkFPXbc403Wq/fSFp2ldKbtsh8mItkfmZ6dOOuVj8MTE4UL52Xzg+Wh8arXcyPgdSTivzeMrRdn1W5ylMcT48dWeePOtcX0yqmGfVubSQFHFS1+WW06rMkd4vqXVpOe/7zSlzydH2fSF9n29UNo8WR9t+aXOIiIiIaH8WKuh/HnwSMH33vn2+O5677vmxuPbV38/rLZ8rcTJzepXNg+MNh2gvm518Fzn06cfk7zdfbl579P186s9DGb5vwMHB2X1nyafz4GzuaNsvbecCB0eDw/nyhkPkxX6+6Hy42HjOvB2833anyjHpfm+rc4CDg4ODg4OD4zUnoczRdn20OL8yvM7H+L+NKG3z1dNFY+ORaIk9J10P4u9jsfTnCQcHB0fKCZ7971RYJ57lPA1C65JytFxnHBwcHLecOesctc6NHTpfrZNvndgOHSIiqZzhfyWyfs+Eg6PBISIiIiKi9Gl7fsfBISIiIiIiIiLaqGGh9wc4OBocItLXMtCWwSY=
      mean_weights: eJzt3L0rRXEYB3BKihGxKGWUQQYDV16KsiqsUmQxiqRsSkqExUhJ/gHLLWKTvLNIWRikXMrmLS/LlbfcezvX6fMZznKW5zk9y+/7nH4ZGXwnu7hxdq52cjXoOlKt8K3PuqDr+C8qWgbbhupvQj8XVW99motfansV/u/13mfo5x8AAACA/2EhUn44d3EtryLO0tnA/np3v7kAfpT5+oyFfr8DAAAABKdpa6p6cbpBXkmc6ENBac1mRC4FQALsNwAAAEitZvk2n9iQbwOQMPk2AAAAqTHW0Hm+Wzou1ybO9vLOUfuVe2kAgGSz7wAAAJKnouiyZ79kIm3OGTkt88OjWXuRoOv4qDJ3r2yt9zTt6vqrrbzjlYOR2+hX70+fXlynzVwQrL7Ru9b7rJNorL5rpiM/Zu8BAAAAAAAAQAL8Dw8AAAAAAISFvQcAAAAAAECyPLoHE/ilZ+cCZMg=
  slip:
    observer:
      L:
      - [0.9999999997016467, -3.7886181352973253e-13, 0.0, 1.3115692815163137e-11, 3.3602607428663855e-14,
        3.1110685224659667e-13, 0.0, 0.0, 0.0]
      - [-1.0217290239702613e-12, 0.9999999998213983, 0.0, 1.8535592970700938e-13, -7.421614751064782e-14,
        6.316886846219716e-11, 0.0, 0.0, 0.0]
      P:
      - [118390.39861315595, -2.1750158762658627e-07]
      - [-2.1750158762658627e-07, 68806.4362916462]
      decay: 0.013947324372428072
      weights: [4.979136633971878e-06, 4.981365860292946e-06, 4.929770401097749e-06, 4.929770401097749e-06,
        4.929770401097749e-06, 4.929770401097749e-06, 4.929770401097749e-06, 4.929770401097749e-06, 4.929770401097749e-06,
        4.929770401097749e-06, 4.929770401097749e-06, 0.3625705960845899, 0.6233931941114146, 4.929770401097749e-06,
        4.940298527211664e-06, 4.929800326601721e-06, 4.9678150048746326e-06, 4.929770401097749e-06,
        4.929770401097749e-06, 4.929770401097749e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJyba6NzZdaz9/snu5RcOpRaup8BBXywZyASuJ6ZaLVssuP+PX9FlKxP2eDQR9i8LseEpxeUuvefW3X+atib9/vxqybefcSBoWLe4HEnAFA/JNQ=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2]
      labels: [odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), odometry (odom_turn),
        '']
      weights: eJxjYKAO+LD2Yfuxexf2U8k0e+qYg9vcoeFecgH93DM0wnE03ikFHApbOyf/7t1ft25bUv3N9/tpbR+lAACzkC0S
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (turn), localization (pose_speed), localization (pose_sideways), localization
          (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgFxIAZPmf+bnixbT+l5vwHg/P2w80cVeFie51dVyk2h9ruIJU/CmgL5tvoXJn17Pz+CvaKS4dSQ9Hy0wWi42G4mjMKRgZwOzPRatlkxf0H/4ooWZ+SwZE+CKcbd6g5+6lkzj4KzXGjkjmjYHCDLseEpxeUsvdfWHX+atib8wTaRbjjm1rm9Awy94yCkQF8Tv6d/ottK8X9gutuDGsV4s9SnJ4Gmzn7ptb/8ft4ecDzCbo7SOUPV+A7mn7xggNDPB2MpnvSALXK86tUSn/UMucGlczZO8TTx2h+GJxg1kwQOElxOA82c2YPMveMgqEBBls6Hs0Po2AgAbXSzWAzZ8Ygcw+lAABIA17D
      mean_weights: eJxjYKAN+A8G7+1pZPwoIBKoChfb6+z6SnQ8zLXRuTLr2fv9xKqvYK+4dCi1lGj15IEPo+mIysD9zESrZZMdiY63/X9FlKxP2QyyeBhNF7hAj2PC0wtK3UTH74VV56+GvSE+3w9OMHLTwzU3hrUK8W9HrP8HG9g3tf6P38fPVIuP66PxO6gAteOXXHBjNF0MCjBY0sPwAiO3Ph8F2MBoehgFyID66QEAvQ1Gcw==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (turn), localization (pose_speed), localization (pose_sideways), localization
          (pose_turn), odometry (odom_speed), lifted (roll_rate), lifted (pitch_rate)]
      weights: eJzt2ztLA0EUQOEttBEEwUJ8NPY2SSGplCg2glhEWwvxP9hvl8YinSv4AEHQxsIHscj2sqYwCBaCpQSiKJY+UEkQWdAYZjLevZ5DmiHhY+7shrBFPK/e9U7PQ3fkh55hA9vZ91cwjoODg4ODg4ODgyPR6Xxeyl9Utqw7rFm3c23abKZaPhsJwone82JhZfjzuW+oxe8VDg4ODg4ODg4OztdmGk425rT6/GbLIXJZuXSS6bqsle4Pr5YXNm7G4u/3//L+jYQ5tuaSdj5a96N1Lmn7YS4cCY603wtpjtbrxX7cOFrnsuUQ/efu9hbXHidHw+NCPuengvC7zw02+T7Zcm6FOdLmkrYfaXNpPR/Ombk07Uerwzkn65ylXS9p+7Hl1BrOQROnz9F+iFx2Gk2lpzfN/7f2NL8/53eY39e2nBecH9N6vbTOJc3Res7Mlaz9aHU452Q5XC83zqslJ71ePcrtmv8fKBVzWLNu55rqBasfFY3PBQdHgkNERERERERE9pL23I+DQ0REf98bc0849Q==
      mean_weights: eJzt3bFKQlEYB3Bd6gH0Ce7QdGeHFOQOvUKzi08QQi2uQk0iNLS4NbQH0aDQmBcMMXoCpUGwpUnEyO0uBml6w99vOPM3nOHwP993TiYDsNps8W1a3nUdAAAAAOy3o9xZOXz8lFOR0C6Fw5vxtLvrOkiXi8PzwVO1Zl8AP8ou1w/nCwAAAODPncTN49tWJLckoTPPB8XnknwKgF+Zm/cBAABgCy6jyugluJJvk9C767+eTvTxAwCbZr4DAABYX/xeeKvf66sCAAAAIJ3ih8nBdcP7ygAAAPCf+M8AAAAAAABgPe5bANimL9CkOwE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 0, 1, 2]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), lifted
          (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '']
      weights: eJxjYBhcYK6NzpVZz97vv81ZcelQaul+VNkP9gPjKtoD1zMTrZZNdty/56+IkvUpGxz+HH7+73JMeHpBqXv/uVXnr4a9eb8fv+rh53/SwKj/B9oFAwuGqv+HqrupBQa//zkUtnZO/t27v27dtqT6m7ByePC6GwAw5y+e
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), odometry (odom_speed), odometry (odom_turn), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9ADuZyZaLZusuP/gXxEl61My9thVXcAhjmnOPgrNcRtk5oyCkQQu2Hvbnao9XRYKTxdyS2Zu3MNzYf+oOaNgJIBSi82e7cbZ0HSCu3xcOZdh8S1O3OlnuJozCoYXmDUTBE5S3A4YbObMHmTuGQVDAwy2dDyaH0bBQAJqpZvBZs6MQeYeSgEAUius6w==
      mean_weights: eJxjYCAOuJ+ZaLVssuN+IpUzHPwromR9ysaeWPX0AR8GmXsGKyA+nLztTtWeLiulWbjKLZm5cQ/PB6LT3SggDpRabPZsN+4mMd6Gbv5ZOZdh8S3O0XQ0CpDB0E3Po4AWYDQ9jAJkQP30AAAmVx6W
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), odometry (odom_turn), lifted
          (roll_rate), lifted (pitch_rate)]
      weights: eJzt2Fsog2Ecx/EllJUcipyGuZBCaUqiOSQph4tdyCF2IblwWghXFpdcuKDIW1IOKcWFkoitJKHZnIoiyY1CsYsl58NmMfHaep/Wf/P7Xu6tT//neZ9nq6WfrSRKPIzylsJdlXSnTS76aCLOq2zSz7gssjP/+w39VgKnrY9cXujrlWqtnz8VxoSNZ3OZjjo1Ap2ZYYsjPV2ycRQ3Uocc7552sxP/oj766jx/zNMzPaueX6nS2DtPq8B5rE7liTCnK23NMk/OaALfPt/eLealzuz8eg4qlOtmR62SdfA5nZ77kscSjWAnNthglzPQxO+YekUBDzzOpURndrj8InE/jyN7HOtuTlqV/6x8nucrCZt7URrNxmE1DysnN4KWU83oe6yBkaNi5DQSWxcc13DE0xeW++W7Z+O8hObAeesgZNPsBCbb7vNxnWP7bHUCBDrUzg81p7xLvPfuyLIGl746uyk1kY44CLliOs1iqvjwSnMzd9yuHDnP+P48dDzbrvukZ+RQm4eaQ21/rPNcM5rHKNAxMJ7H3d6XnvH+mIiti4pD7b1Tm4eaw2p/DMTmYbU/m8TW5a4OtfPsrHsa5mQHIWc2VxwcNKVIyfzrfBb41G4bFJz2t+dw4LijE0VsHjj/0wknNg8cOHDguKqDEEIIIYTYxg29tyD4/244cCg4CCGE3CtqvzNw4CCEEEIIIef1CmACxps=
      mean_weights: eJzt3G9IE2EcwPGrQIiCGo6yoBcNi0EGknM0czNpVtMKDKSiIu0vRkxqG1ZkUUZb81UZEeGKOgkqilGIMTGXCIfakiBZ9iao6I3CFkmYsYz+DXSMLTvxNr6fFwf3h+d5fs/D3T33u+MEQR4bVOdrWoqPtctUnOzMba86reX+SbdvvuHGbq3Lbfy77ti6bF/GAut/x3vLNufbmO6cMfGRU6vui3r9RZ/ZpPLpBq5/DHXYvm7WGJqvxLTLe7+w5HD9bWNfcPHe6msvo/HnF+V0HR8NTHscE5neqnetc0lJj9OK7fM8g32NMXFotHq/63Rsf5yoWhjcsXLIWBrcI1m1Q3Hr2SK2lS1fOvjP/bNk02Xp0PC7uOVKJkePK/d9tFyxtqkmlOVNup7SI6LnwWhdwuMX9Qf7Ow84OpItF0hHa1WBrLMH/Yq7zinFqkc7hzN7zU+rLRdmCkK4aLrbg/SyrVZXZnj4qf3qzTNOe+4HzkMAACC7kfzMZ95AecL8gbtpVoXeWxmdjwQysk/t31ip2HxYPK26cHek2z1l7Z7b4LOIjpMpP2/TF+TpPx/tTbnxnWhgxG67l10fMx6vf2+XLb6WiuYc6YUz7rj/2Z/y/QllKnl+qeBOYzH5S4zzJKLWrOkpJE8FAJiUyNhPIe4jAAAAAABZ2Vc/tjjzGnjexDjfyUMAAACZ3fUI4pvZYb6jAAAAAAAAAAAAijHj15L/UgEAAAAAAAAAgOTxfgEAkM5+AHkxsSo=
  localization:
    observer:
      L:
      - [0.9999999957761051, -4.0595089315031996e-10, 4.0786787248601625e-10, 0.0, 0.0, 0.0, 0.0, 0.0,
        0.0]
      - [-7.338346996167937e-10, 0.9999999492415529, 5.012532122132228e-08, 0.0, 0.0, 0.0, 0.0, 0.0,
        0.0]
      P:
      - [118390.24333566369, 4.424045294252833e-05]
      - [4.424045294252833e-05, 68806.33891875591]
      decay: 0.013947324372428072
      weights: [5.021187022260682e-06, 4.985061102275108e-06, 4.9297704010977505e-06, 4.9297704010977505e-06,
        4.9297704010977505e-06, 4.9297704010977505e-06, 4.9297704010977505e-06, 4.9297704010977505e-06,
        4.9297704010977505e-06, 4.9297704010977505e-06, 4.9297704010977505e-06, 0.3625701188361387, 0.6233922837740171,
        6.320213275337431e-06, 4.9297704010977505e-06, 4.9297704010977505e-06, 4.9297704010977505e-06,
        4.9297704010977505e-06, 4.9297704010977505e-06, 4.9297704010977505e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1]
      labels: [gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '']
      weights: eJw76r+1c/Lv3v1167Yl1d98v58BDD7YM9AFUNseWpk3eNwJAEbBEZE=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 2, 3, 4]
      labels: [all_motors (speed), all_motors (turn), odometry (odom_speed), '', '', '']
      weights: eJxjYKAOmOFz5u+GF9f2U2qOmnCxvc6ur/bUcBM9zIWBaVTyvyqN/f9h7cP2Y/cuUOxOCPhAs/AkD9DePXNtdK7MevZ+fwV7xaVDqaXwcPwPBu8HWXhQD7idmWi1bLLj/n1/RZSsT9ng8OdgSw+Ug27HhKcXlLr3X1h1/mrYm/c48w0jmBx4/wMA28xE8A==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, all_motors (speed), all_motors (turn), odometry (odom_speed), lifted (roll_rate),
        lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AAcCls7J//O3V+zbltS/c3z+yGiF+wH2pzaQWLOKBjcYIbPmb8bXmzbT6k5jGCS8vTx/T8InKdSOqPcPerCxfY6u64OeLpXQ3OHMhofXX6wuHuogWlUyg+/qZSOqWUOC5ikPD+gp7OBAujpXxWNr0Ugfww34Hvy7/RfbFspTrfX3RjWKsSfpTicBps5+6fW//H7eHnIxj+6+0nljwLagplgcJLi8B5s5swaZOaMgqEBBls6Hs0Po2AgwWBLx8PVHEoBAOK31/8=
      mean_weights: eJxjYCAOcChs7Zz8u3c/kcoZatdtS6q/+Z5o9RDwwZ409aOA2oARTI7Gw2ABasLF9jq7vg54fPz+DwLvB9wdIx2oEJkerrsxrFWIfzsaX4ME7J9a/8fv4+fR+BgQMFqfjQJkMJoeRgEE/KVRuwYAe/MrTg==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [gyro, gyro, all_motors (turn), odometry (odom_speed), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel)]
      weights: eJztmEtoE1EUhqM2tJVWFEoMJaJ2UYmg2LpQxJJGcdEuWmzMRtCVKC6ENitxozZQ8AVi6CJDSFPtgwRE3QjFyoCPBrE+SikutBREpYKKUbSWDio2yaJ3oczM33ga/m93mMmXc849dy4zTkdv2fDALl+bt+r6pdaYrzrd4Ul3xHSHST7+SkA8zlw+ASH5SKvLCVovtAe1XtLWvdjqkrpe9NAjYb9LeW6UKvt0Hcjzv+tarD5b7Y/U81SKp9TdnjxUe0LfXtnybfnMU31e43nmW+qeFZ493VpDu7616WTwVOOYHpxnzLSHkEJyeeJM/3R0p16v3++pqNH0Jxf81X1+zfTcBj5kPYdfZD1r++iR7Bl4g/GEys9CPCMujAfVn/3C1kuaR1p/8vkcFFJXsXrWr8Hs09Q7WflI80jbp9LmB+VB1ZUU9jyU5hmfwnjaQPnkCdddrBna4r4bafGlvza7G6x6CCkkXYOrM5Wjnaa/v6jEr9nbP1I9PSBPTFg+G65iPK5k1rPjxuvp547Ibque76C6zuc9k6HMZ+OK5XyO5jzdDwYfa3dOW/YEbZ4reVDz/BDkeQuanzJQf0pAnk+g/uwF5ZMEeaZydY3MapmuUGTYqqcRlM9xUJ+rQPl8AeWD6o8/54m3usL3XqYtP3+a+jH5bALVVQvyeIV5UHWh+izNsxHk2QzylBtHzk2M99r23Jpb6FnsOPxzYTxp8vcVhrn7jynxrBLPKPEPJfYq/+dX4lfK/Q7lekq5vsz4e6z6E0ocV+JVBY7V/q/8x/35OX00uq++OWH/Pc0I3jzQWWJ//9BDDz300ENPIT1zwvKhh55i8kjbX3Xx97cDKfvvadsUD2PGdmJ1LlFzSgghhBQCLfqHIdvnFj30SPAQQggpLqSdM/TQQwghhBBCCCFEHlHQexs99EjwEEIIIUuB33rpkw8=
      mean_weights: eJzt3T9IVHEAB/DTocAQyiX6A0GDIIQ5hDR4nbQZLRFKS1lHIEEaUUMFXcctR5BgHBr92WrITQejLDkaDiJqzY6GNEoKBBUMEyUVvcXB0Dp91/n5LI/Hb/n+fu8Hj/f9DS8U4k9K9x7tfBDuSAedY71N7lmcZyToHP+Lgw3XGm/UTxT9vqhemqd9sUqNi4p/vXLzLPr9DwAAAEBh+3y873Zqpl1PxTIld59Fb2XH0j/2d15qut46EHQeCkP0y9yCsUj81P3tiYet4aDzAAAAAKy37MVfNfsyH+uO9H5o7m/Lvgo6TyLeVtU9/bXub8dX6/T51FBstmfgaebqzeRsT3iisml3x8J97hpYL3ThTfflbFlJ3vrKQ6FvyebU1IrP9cTZ6OOXmZF/Xs98GZ9pufN+x3DB5ClULXNLPWbQOWAzq783WFte1rvi+yI37vxpg3zaFq+a2plyrgMAAJtIV+zRi+rR4TX3mWcqn6Re7xoKvAfdKDUj5w5vPVme9++l7HTiWMVkaThdcSVyoP+nnopl3n6vHYz16S8BAAAAKEzvno9u6UrqNQEAAIB8G9c3AAAAAAAAa+R8AQAAAAAA4Lf/MAEBmwd1F5i4
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2, 3, 4]
      labels: [gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel), '', '', '', '',
        '']
      weights: eJxjYBhcYEPx1s7Jv3v3163bllR/8/1+iOgH+4F11WAFIz1cRv0/0C4gDwxVd1MLDH7/z7XRuTLr2fv9FewVlw6llu6Hif8Hg/eD3v3kArczE62WTXbcv++viJL1KRsc/hz88Ucq6HZMeHpBqXv/hVXnr4a9eb8flzpGMDnw/gcAeP02NA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [gyro, lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgF9AAcCls7J//O3V+5bltS/c3z+yGiF+yHizm1FJozCoYXmAkGJylOB4PNnFmDzJxRMDTAYEvHo/lhFAwkGGzpeLiaQykAAC/fbps=
      mean_weights: eJxjYCAOcChs7Zz8u3c/kcoZqtdtS6q/+Z5o9RDwwZ409aNgFNATjKbPUYAMRtPDKICAv/9B4D3V0wMA4d4UOw==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, odometry (odom_speed), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt2KFLA2EYx/FTmRvCgnJB5KZwQdEgwpmU45xNBRfGRbNJ2ZqKf4BBg8GwY0UcQ4O66hDeeE0ZGC2CRZtBDAqK47UYhLt7ZD/l9+378Nxz7+7G0sZh5rI+4xXHzdO9QtXLhWUrLFeVEbG0sOODzUPnZ0fqfiV1Mt+c4ZhONvU/94PqoJ1nNAdtz2jnB8WRem6gOWjnEO05/+Wg7EdsnsHSycromnKyy8/dL1eqzVjX3l93eqz5g8AtqcmFDX9rrqX8dq3IDmOdbP9h9n3RtN2on2vW8kO1fOBNHa8XJ+5fvd3zrqe71Fvk58OAsOMkdPrBnKaQcyPkSO3ZBpvHFXKWwByp/aA602DzJHUKR1jzhML76RVybhM6Jth9R3t/oV2Xox1fO2cxnUew75cSmmdMyFnVzoh2NmM6Rk3GyWnH1s52TGdHOw3t9DViXhdjjDHGWIcKKp9dJP6/mQ4dBIcxxhj7zdDee3ToMMYYY4wxxrCrCP1+p0MHwWGMMcYYQ+0DjZ7T2Q==
      mean_weights: eJzt219IU1EcB3Bp5TQlc2s1Mud8KFcp9jIi251jPpillti26GG1IjRw0h/MP70EFbM/xIRJY/T3oZEQBlYI6dyQCWaINhuJaXPYxCxoi5mE5sKN3SC5bUrTdvl+Hi6M37nn/H7nnrML93JjYuBvDm+RNhoIrXml84g0dpq/ztyVziNaZBfUyOokHtqvi12BOrEuwiTzo/98yQN10n79AwAAAAAAAMD/S5Ijt50bdIqo4uO5vqkzL6jjQfn7xAPdxd6Q7YIO3jj6c+aDlWw/M5E/8npTb3u45y+VvrdC//FSl0jeNmS+f9YiSlDV552KtVGO22IUSseqhtvvfTM37M9LNH3vab28ddgRdp3X7K+eb7cyiODv+ptvPDnT601U7b1V8U0PPKOU/Wco7maKdaGvR9CMZz7v2bDnVeg/usnncsZ+YrKhdgdlvv2aae9sNXX8WSGXrWwWEVRxnfaLc03ScMj89qaXnl97dShi62PDnWPqAhefzJPTKtyTOskn63p0ZLfSy0gn409ODxIvi3aaeL4EjsCgoKx/qa6r5e81TNU/75dK4DplkuOtu5K1MaVLaXqYaK/uNJSaflS+64n3HZIsVz7RissoXJWqZ1Gud7poWp1c1hZ3gShhjjQ3skssU/yaLC0xRu7PShbDJ85wkf9Tf8YXKyvNae82Whecr0m6eKC27jNlv8F4R7n7hLRsgsxnzr2t4umt8Yjfb4K4lhRHdtFbcry+Ud3t407msu3vxdosO+l2DTAW5NfZVx5LCHzkPArUKmGx4Pf9xZEc/ziHxyF4tk8KVkcc7fcBAAAAAAAAAAAAAAAAAEQ7N+2/WwMAAAAAAAAAAAAAgEjD+wYAAAAAAAAAAAAAAKCPOd+8r3j/AQBR5xdXbOJW
  odometry:
    observer:
      L:
      - [0.0, 0.0, -0.0025507286809375203, 5.0529385596389645e-06, -0.0026067871501097577, 0.002543673514425561,
        0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.00028338011048729516, -4.248508722153908e-07, 3.863496123072859e-05, -0.00028270753028124414,
        0.0, 0.0, 0.0]
      P:
      - [0.06660265029075538, 0.0856312081128656]
      - [0.0856312081128656, 5.798356410253885]
      decay: 0.0010000000000000009
      weights: [4.994500549945004e-06, 4.9945005503965095e-06, 4.994500549945004e-06, 4.994500549945004e-06,
        4.994500549945004e-06, 4.994500549945004e-06, 4.994500549945004e-06, 4.994500549945004e-06, 4.994500549945004e-06,
        4.994500549945004e-06, 4.994500549945004e-06, 4.994500549945004e-06, 4.994500549945004e-06, 0.012064474930223648,
        0.9868455378470881, 5.000450515385413e-06, 5.074763372984719e-06, 4.994500549945004e-06, 4.994500549945004e-06,
        4.994500549945004e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1]
      labels: [localization (pose_sideways), localization (pose_turn), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel), '', '']
      weights: eJxjYEAF6rPU2v/K2NpLv5H5F3vDcT9E9IM9A4nA3qLpZx3nh/0ahnwWzOnhaPpJNw8/GHrmybc2/tOaWLpfpDrtGC8v+fYJW/WeWiH8wT4n3dkwzaJvP7H6ALWXIOI=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4, 5]
      labels: ['', '', '', '']
      weights: eJxjYKAm+GAPY8m3Nv7TmlhqL1KddoyX98N+qlozaMEHe2Gr3lMrhD/sz0l3Nkyz6LMnrGd4gPlmAQucHsbZb56151ji72tkx/fRSVOXVXvW7j+4UNTi2emvZIefmnCxvc4u8vUTCyI4HP5eY7m+f2LaEp+2RaVk26dlc7fz3pWv9tFnT62+0jKF4vyiDvU/AEo4OnU=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJxjYBgFAwG+/weB8/bx5tXH1SPN98PES5bf9+Z9e34/Pr20MOc/DnOqSDSHC0xesC9HM6efRHNGwcgAevPV2v/KyNrLvZH5F3tDEZo+LtgPdXN0oObIUmjOKBjaYCYYnKQ43gebObMGmTmjYGiAwZaOR/PDKBhIMNjS8XA1h1IAAE9xnOY=
      mean_weights: eJxjYBgc4Pt/EHhvT6z6ePPq4+qR4ftp5Z6S5fe9ed++p5n5IxXozVdr/ytjS3Q8y72R+Rd7w5HEePhAtPmjYBRggtH0MwqQwWh6GAUQ8JfEdgqxAADGVCGX
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt1r1KA0EUQOElNgpapVBMsFNSBH9iKUlIpdgaGwsfwAcQBCsrsbfIKhLMItiYRgsb10ZR6xXR2gewSaONyM42YkKWucLNcE4ZyMfM3J1kPe9/yge1yaDmV5/2OjPrhaEw+XwlezMyUfLDXt/FwUmcZyHnxVHnTciJlM1dypE6Z237cnVej8rWo+2+a5uXFicn5Ewp25dW507Zeu4tnY9W7Fz+cnIpHaJBbLFylO9sHYajZ/E9aA9H9ebB8m1aZ8E4Y0ocqX3h9G7aOKvHds68cTKBjLNv6RST8zm1cyrG2biwc77KsfOwq2PuUo7U3OeME7Vk1vNp6Wg7Zyln1jh1x84nmbtn+RxqvRc7SuYl/Ttv62h7Dl0957Wr2ClaOkuvzT/fD8fbJ+fvm9vltB4RERHpyW/8dF3FwXHBISIiIiKi7ml7f8fBISIiov5qCP1/4uBocIiIiIiov74BCuuefw==
      mean_weights: eJzt2TEOwWAYBuA6gB7ABawSg9EBHEAYLcQVeoxOTexWs4XN6gJibyJtYkdq6ygRf/E8wzu/0zd8bxQBwOviZ5bDwDVomMUgOXQn413oHkDzZevzqH0p3AsAAADgY47903bayf0jqOm1qrR3UJcuZ/PrZrUP3QMAAAAAAIB/ZL8EAAAAAAB+hd0DAAAAAAB4n9u9UtgfgK/3AH0vHig=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, 0, 1, 2, 3]
      labels: [gyro, localization (pose_sideways), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel),
        '', '', '', '']
      weights: eJxjYBgK4IN9unn1cfXI8P0wkZrl9715377fj0/XUAa689Xa/8rY2su8kfkXe8MR6s8P9gPrqsECRno4jPp/oF1AKZBvbfynNbF0v0h12jFe3qHvH2KBsFXvqRXCH+xz0p0N0yz6Bmn5jYgPaDzZQ+NpkLqX2uCDPTSe9kPjadClTwBujDPG
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_turn), lifted (roll_rate), lifted (pitch_rate),
        lifted (vertical_accel)]
      weights: eJxjYBgFAwH05qu1/5WRtZd7I/Mv9obifojoBfuhbo4O1BxZCs0ZBSMD2Fo0/azjvLBfx5DPgjndHJ5O/vwHgfNEpxsXqDnaaOawgUni058d1BwTCt1DLX+NgqENZoLBSYrje7CZM2uQmTMKhgYYbOl4ND+MgoEEgy0dD1dzKAUA4YKSdw==
      mean_weights: eJxjYBgcQG++WvtfGVt7YtXLvZH5F3vDcT9ptnwg2vxRQBtga9H0s47zA9Hxpm3IZ8GcHk6zePvzHwTej6aLUYAERsuJUYAMRtPDKICAvzSqLwChZB8J
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [gyro, localization (pose_speed), lifted (roll_rate), lifted (pitch_rate), lifted (vertical_accel)]
      weights: eJzt179Kw1AUgPHgn6Kzi4ZCcakdRREc1NJB3Jx0EjcnwcUXEOwmLg4OjaCl1sXVqVAah06KBUF9ABHEByiOijQZFAXLOdwcwvcbM3ycJDf3tp733US95NdLQfFwv5tfLwyG8fXlsdbo+EwQev80rdTRmoeO285TSuexdl9anTdj89Bx09Faz/dKneeyrDOp9Hz8qNM28r58pU7W6Dq01pHuh2l/zlrnhXT/iX9nPv7obPTZ+cvLVnPzNXe1IO0Alg0vnWS728fh1EXve9obeVirHqxcJ9UZijqdczp0ku/sCjt8F246A1HntmbjfcXzrArvKxN1LlM2T0b53Lkzsg6155F24nkKSs9Z2rG2P1vbx6ytQ61Oea7XuRF2Pt5Pf903zuaPGrOtncV+ewCQlKDypVGkQycNHQAAAACAbdb+R9KhAwAA3KooncN06FjoAAAAwK1PjkefVA==
      mean_weights: eJzt2aENwlAUBdAu0AUIngEQSAZggKZIDAkrdBUswVbXQIJgCoInISWpL4S67xCE/0POEVdf9cS7WQYAn8uHfMwj1yAx41l1npTFIXYPIH3V/rrI7617AQAAAPzcaXpplqObvwSB3ZB2D0LlZrXu6u0xdg8AAAAAAABSZmcEAAAAAAAI2U8AAAAAAIDv659vrR0C+BsvrDwd6g==
  lifted:
    observer:
      L:
      - [0.9999999997147261, 3.20321754484543e-26, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [8.638566766899749e-26, 0.999999999884416, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      P:
      - [119944.9248184564, 4.712889434150597e-20]
      - [4.712889434150597e-20, 69709.8998537319]
      decay: 0.0010000000000000009
      weights: [5.044514916464775e-06, 5.04677330176875e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 0.36733133257955436, 0.6315786641234282, 4.994500549945005e-06,
        4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06, 4.994500549945005e-06,
        4.994500549945005e-06]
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
      labels: [all_motors (speed), odometry (odom_speed), odometry (odom_turn), odometry (odom_turn),
        '', '', '', '', '', '', '']
      weights: eJxjYKAOmOFz5u+GF9f2U2qOunCxvc6ur/bUcBMyUEMz98Pah+3H7l2g2L1Q06juXsoA/dwzNMLxw7CPd0YwOXjcAwGDzT30BqP+H2gXkAo4FLZ2Tv7du79u3bak+pvvoeXE0PMHqWCujc6VWc/e7y9nr7h0KLUUXj7+B4P3w9b/bmcmWi2b7Lj/wF8RJetTNjj8Ofziv9sx4ekFpe79F1advxr25j3O+nCw1CsAQidYhA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [all_motors (speed), odometry (odom_speed), odometry (odom_turn), odometry (odom_turn)]
      weights: eJxjYBgF+MAMnzN/N7zYtp9Sc/6DwXl7ariJgeECxeZQyz1qwsX2OruuUslf1HMHqfzhCnxP/p3+i20rxen3uhvDWoX4sxSH12Az58DU+j9+Hy8P2XSwD839pPJHAXnAh0r56hqV0vFgM2ewpLPR/IEdUKteGGzpbrilX3LBfjT3k8qHAQBrmp16
      mean_weights: eJxjYCAFfLAnSfkooBlQEy6219n1lWrxcd2NYa1C/NvR+B0kYN/U+j9+Hz8Pmvi4Opo+BgWgVbq4ORq/gwLsR4tfAMKAHlI=
    - length: 40
      tracked: []
      targets: [-1, -1]
      labels: [all_motors (speed), odometry (odom_turn)]
      weights: eJy7t1zgI++Zpv0MFAKJJY5SSxxn2Y+aM7LMkR5k5kiOmkMXc6iVfgabvwZbOqSWewZbfA22cmy4msNLJXMUqWSO8CALn8HmnlFz6GMO85+UzquXF1LdnFH+0OKzDzL3EOLDwKkzrkZeCyjvt/0L3RDSxEJ5fhps5vwfdQ9ewBg2uPw1ag5+QK14Fxxk8U4t9wzXfDpc0+Fw9ddgS8+noebUM9RbTJm+yoZccwZbfA22eB81Bz+gVnwZzXu5LXgV5f02QzRzaM03prN9o/yBjV9YOgUAu/Je6Q==
      mean_weights: eJzt2SESQFAARdGfbMAWRFn9i9JVO7ATM8YiiLYgmJF+EhhJMapyzgpufi8EeBznbY9/dwAAAADAmyKvYzkm+xUAn+a1Wpre3wEAAADAv6Zhy7o2xQu9QhQW
    - length: 3
      tracked: []
      targets: [0, 1, 2, 3, 4, 5, 6, 7, 8]
      labels: ['', '', '', '', '', '', '', '', '']
      weights: eJxjYBiM4IP9QLtgYMFw9f9w9RexYNT/A+0CUgGHwtbOyb9799ev25ZUf/P9fojo0PMHqWCujc6VWc/e7y9nr7h0KLV0P0z8Pxi8H7b+dzsz0WrZZMf9+/6KKFmfssHhz+EX/x2OCU8vKHXvP7/q/NWwN+/341c98P4HAEQiNTQ=
      mean_weights: eJwDAAAAAAE=
  imu:
    observer:
      L:
      - [0.9999999957315802, -2.809706797414013e-12, 0.0, 5.0634728300200446e-11, 2.2213020874285173e-14,
        2.551323804931556e-12, 0.0, 0.0, 0.0]
      - [-5.07908315231177e-12, 0.9999999987848768, 0.0, 4.796498424983251e-13, -3.288549628838824e-14,
        3.4724058018223247e-10, 0.0, 0.0, 0.0]
      P:
      - [119944.91416614348, 3.1022208386000544e-07]
      - [3.1022208386000544e-07, 69709.89365335534]
      decay: 0.0010000000000000009
      weights: [5.087105938635509e-06, 5.050516180547743e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06, 0.3673312982212524, 0.6315786068843505,
        4.9945005499450046e-06, 5.004490632478388e-06, 4.994509209851126e-06, 5.029765286279595e-06,
        4.9945005499450046e-06, 4.9945005499450046e-06, 4.9945005499450046e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 0, 1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), '',
        '']
      weights: eJybb6NzZdaz9/v5GSovHUot3c+AAj7YMxAJ3M5MtFo22XH/vr8iStanbHDoI2xeh2PC0wtK3fvPrTp/NezN+/34VRMyj3j3EwfINw8AELIghw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 2, 3, 4, 5]
      labels: [all_motors (turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn),
        '', '', '', '']
      weights: eJxjYKAumOFz5u+GF9f2U2qOmnCxvc6ur/bUcBMtzf2w9mH7sXsXKPYv1DSq+xfd3KHhXnIBYfe8H+H+py8YbO6hNxj1/0C7gFTAobC1c/Lv3v1167Yl1d98Dy0nBq8/ANthM+w=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [all_motors (turn), localization (pose_speed), localization (pose_sideways), localization
          (pose_turn), odometry (odom_speed), odometry (odom_speed), odometry (odom_turn)]
      weights: eJxjYBgFxIAZPmf+bnixbT+l5vwHg/P2w80cVeFie51dVyk2h9ruIJU/CmgL5troXJn17Pz+CvaKS4dSQ+H5idR0uABqThWaORBwgWhzBpt7RsHIAG5nJlotm6y4f99fESXrUzI40gfhdDNczRkFIwN0OSY8vaCUvf/8qvNXw96cJ9C+wp1uhqs5o2BwA9+Tf6f/YttKcb/ghhvDWoX4sxSng8tUModa7tk3tf6P38fLA56+96O5Yy8aH11+sLib1oBa6fc6ldLLYDMHPV0MNYDuflL5Iw34UCk/XKNS+hts5gz1chHd/aTyYQAAnQclWg==
      mean_weights: eJxjYKAN+PsfBN7b08j4UUAkUBUuttfZ9ZXoeFhgo3Nl1rP3+4lVX81ecelQainR6kkFo+mINsDtzESrZZMdiY63fX9FlKxP2QyyePgwyNwz+ECXY8LTC0rdRMfz+VXnr4a9IT7/D04w8tLFDTeGtQrxb0ecvwcrODC1/o/fx89Ui49bo/E7qMB+KscvueDqaLoYFGAfWnoAAEF8SOE=
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), odometry
          (odom_speed), odometry (odom_turn)]
      weights: eJzt2b9Lw0AYxvEOTuImKOog7oK2gnRSg7ikbtXVof+Eo5DNxaFjxF/YSRcHK+jQzIKKioODkyBSdVJcFItLuhykicmLvEm/z/aS8uHe6921R0rF5tXluOtZ/ben1Y0xL+dnsGYN1yx3NhcxJSHH9p05wxmI6Zjj+asj1ZeUs+Y7FcOxYzpSfT32yfS11bpRsX6k17PZ19N+uteP9HhMZzEj54+WdahtfrT1JXWOae0Lp7scbee8NoeQbs5146zYe//WeK8/rK7sPM+Yz0ci7iec7nTufOczwBlNaV84ncP3joODg4OTRoeQNOb1sLL5MT/t1avrZSfvekGfGwrZBy84HZ2szrO2vqTGg4ODg4ODE8Vp/34dhzhh77O19ZVVh5D/zPnFQsHedQLXa9R8Lx8tOT3J1zUODg4ODg4OTlqcL2Xj0eZIzU9LyJnabp6UD/YSOxOGQ02dpC6E1O1k9d4mtb+19YWDg4ODg4ODkxbnR9n9z/y/HDeThmPW+ZDn1NRR7nW/7o38PQ==
      mean_weights: eJzt27FKw1AUBuB08Qn6BJmdHdpAyeoDdO7iI5Ru3aSDUxEcfACHjgXBTkKnkgoWUYoP0NIhEBc3NVJx6aIgkQT6fcOZz3Dhcv9zbhBAEDxHh4+X6+y27D6olnHee5iedJ0L4Fdv+VbWKrsPAAAAYP8c3w0bV+exHJMdk/d62EwieRUAf1L7qi/uEQAAAP7FadxZLcIzuTY7ktH9Uzu1zw8AFOfDPw8AAKAgs83Rsn/tfQEAAABANc1v0oOLwav8CoAfmXcAAAAAUAXJ91zjE0gEP7E=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2, 3, 4, 5]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn), '',
        '', '', '', '', '']
      weights: eJxjYBhcYL6NzpVZz97vP76y+NKh1NL9qLIf7AfGVbQHbmcmWi2b7Lh/318RJetTNjj8Ofz83+GY8PSCUvf+c6vOXw17834/ftXDzf/DzT+kguHq/+HqL2LBqP8H2gWkAg6FrZ2Tf/fur1u3Lan+JqwcHrz+AACShDAo
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [localization (pose_speed), localization (pose_sideways), localization (pose_turn)]
      weights: eJxjYBgF9AALbHSuzHp2fn8Ve8WlQ6mh+1FlL9iTak7lMDNnFIwM4HZmotWyyYr79/0VUbI+JYMjfRBON8PVnFEwMkCXY8LTC0rZ+8+vOn817M35/fhV4043w9WcgQYAayB18g==
      mean_weights: eJxjYCAOLLDRuTLr2fv9RCpnqGSvuHQotZRo9aSC/2Dw3p5W5o9U4HZmotWyyY5Ex9u+vyJK1qdsBlk8fBhk7hl8oMsx4ekFpW6i4/n8qvNXw94Qn/8HJxg+6QIA3GAklg==
    - length: 40
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [localization (pose_sideways), localization (pose_sideways), localization (pose_turn),
        odometry (odom_speed)]
      weights: eJxjYBgFo2AUjIJRMApGwWABUvw9q9gXse4v6Xh6s207oz26vLD1RiDajCE+VMwpHiTmSFLJX9Qyh1rhPNjcM1zNGQWjgJ7g7L5dFlw33uz7sfVOedz853bo8pJLHKWWOM4imG5h5ryn0JwzVDJn1D34wRUquwdX+hEf4eE82NxDrfiiVrkBc893GptD73RIKJxJTT/UCmdq5VNq+evCIMlfo+YQZw6l+XSw+YtQelYaovl9sIXzYDNnFIyCkQzer06a/dnZbP/OSZ3BTYaz9uNSJ0MgP8HM2THIzBks/no9yMwZrPE12MyhNP28HmTpcLCFz2D116g5Q8Oct0SaIzXE/DWaT0dmfTpc0/Ng89coGAX0BBLQ9HjW7ffWnjmK8HRpc4n/T1cY7nQ82M2BjRefQTPHeoj7S5hK5uhQ2V/o4TzU089wj6/BZs5wSz/ULn/ODRJ/Uds9wy3eR83BD6idLyhNP+KDrByjVvgMV3OolQ5HwSgYigAAtnwGTQ==
      mean_weights: eJzt2iFrAmEYB3CXVhaNpvsAfoB5bAgbfoPlZftsZsNgMJbsYrAM+4Fp5TbmBP0ItsFdM8lE2+DAoOcp/n7hzf/wwAP/9ymVOGf3X6/X/bf6qOgcHJdoWQ5qcXhbdA4ATllqjwAAAJCrO/02GT702wDsYPm3ltgjAAAA5KpTf5z/BM/6bf75HoxnD7+JuQAA9uZi87rrBwCAY1RtTt4vX6Zh0Tm2WbinIkPjJm5/tp7MBbBVpdcdRlep/y8AAAAOYgVlLDYK
checksum: sha256-41421adddf05d86183ba68bcf58068af8c9de42300bc6afa47780f2dbce937ee
