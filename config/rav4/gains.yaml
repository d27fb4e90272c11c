# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on accel.csv + gyro.csv + steering.csv + wheels.csv, with a margin of 30%.\n# Measured
  bounds hold only for motion like the recorded one.\n# A Toyota RAV4 as the comma2k19 data set records
  it: four wheel speeds and a gyro.\n# On each axle, the difference between the wheels must match the
  gyro. A bump throws a wheel out of\n# step by a few centimetres, so those bounds grow with the jolt
  that the accelerometer feels.\nformat: 1\nname: rav4\nperiod: 0.05\nwindow: 10\nswitching: true\n#
  The speeds have no sign in reverse. One axle is enough, since a sensor of the other may be dead.\nwhen:
  rear_left + rear_right > 6 or front_left + front_right > 6\n\nparameters:\n  track: 1.6  # m\n\nstates:
  [speed, slip, turn]  # slip is what the driven front axle runs faster\ninputs: [jolt]\noutputs: [front_left,
  front_right, rear_left, rear_right, gyro]\nunits:\n  front_left: m/s\n  front_right: m/s\n  rear_left:
  m/s\n  rear_right: m/s\n  gyro: rad/s\nnext:\n  speed: speed\n  slip: 0\n  turn: turn\ndisturbs: [speed,
  turn]  # the driver may do anything\nmeasure:\n  front_left: speed + slip - turn * track / 2\n  front_right:
  speed + slip + turn * track / 2\n  rear_left: speed - turn * track / 2\n  rear_right: speed + turn
  * track / 2\n  gyro: turn\n\n# One straight minute shows neither curves nor another day's tyres. The
  scale parts allow for them.\nnoise:\n  process:\n    slip: {peak: 0.5, scale: {rear_left + rear_right:
  0.02}}\n  measurement:\n    front_left:\n      peak: 1.5\n      mean: {0.45: 0.0134}\n      scale:
  {jolt: 0.02, front_left: 0.0012, gyro: 0.15}\n    front_right:\n      peak: 1.5\n      mean: {0.45:
  0.0128}\n      scale: {jolt: 0.02, front_right: 0.0012, gyro: 0.15}\n    rear_left:\n      peak: 1.5\n
  \     mean: {0.45: 0.00841}\n      scale: {jolt: 0.02, rear_left: 0.0012, gyro: 0.1}\n    rear_right:\n
  \     peak: 1.5\n      mean: {0.45: 0.00879}\n      scale: {jolt: 0.02, rear_right: 0.0012, gyro: 0.1}\n
  \   gyro: {peak: 0.1, mean: {0.45: 0.004}, scale: {gyro: 0.03}}\n\nmodes:\n  healthy: {nominal: true}\n
  \ front_left: {sensors: [front_left]}\n  front_right: {sensors: [front_right]}\n  rear_left: {sensors:
  [rear_left]}\n  rear_right: {sensors: [rear_right]}\n  gyro: {sensors: [gyro], matters: 0.15}  # an
  ordinary turn in town\ncalibrated:\n  front_left: [6.836, 21.08]\n  front_right: [6.81, 21.02]\n  rear_left:
  [6.744, 21.05]\n  rear_right: [6.787, 21.0]\n  gyro: [-0.03234, 0.02121]\n  jolt: [-2.545, 3.181]\n"
modes:
  healthy:
    observer:
      L:
      - [-0.24982021625605166, -0.24982022003969692, 0.24981976158689645, 0.2498206747088524, -7.27470648784733e-07]
      - [0.0001793432347638947, 0.00017933227639045448, -0.00018176088895789118, -0.00017691462219645814,
        -3.868246710394143e-06]
      - [0.003373830509151661, -0.003374165397954065, -0.3899307685937354, 0.38993110348253796, -0.6184911009353339]
      P:
      - [0.398919098004556, 0.00014348879416042318, 1.1413640803281993e-10]
      - [0.00014348879416042318, 0.3998690148474097, 1.313438233353093e-09]
      - [1.1413640803281993e-10, 1.313438233353093e-09, 0.4053735127404433]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09993138161325153, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.0001614249366512746, 0.00016142417578869018, 0.44862256020568064, 0.4486225590839953, 0.0015006526374056407]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 2]
      labels: [front_left (front_left), rear_left (rear_left), '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqjizOg6cOv7oE9Ko3LHDgfwx34wQd7AIGBFag=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [1, 3, 4]
      labels: ['', '', '']
      weights: eJxjYBjM4MN+6pjzYD8qjVOdPSpNCHwgUh25gFj/k+qOD/YAZR4MaA==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [front_left (front_left), front_left (front_left), rear_left (rear_left), gyro (gyro)]
      weights: eJxjYCAOyBwvBKI99lB6P7q8RM5BsZyDx+yHujrxAXYfuvhwAbJQ/8sS8D9MnRyd1ckNkL2kqsMVfuLDPP2QC9DzHa5wQlcnRqQ6Ys2jtr241ClT2Txi1Y0C4kAROCA32kPp/bDwHVVHXXXDBQAAQbiX3g==
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE97dHMYKTKHWIDb3TPIMg8GnqDpe4Lmjw/2APJlGv4=
  front_left:
    observer:
      L:
      - [0.0, -0.3324487210734769, 0.16537113308913276, 0.1670775879843441, 0.26459381294261236]
      - [0.0, 0.00025671509176294476, -4.847802222883603e-05, -0.00020823706953410873, -7.756483556613757e-05]
      - [0.0, -0.0021503118730444182, -0.3888809297024005, 0.39103124157544494, -0.6222094875238409]
      P:
      - [0.3989228057791826, 0.00010267276119758158, 7.194246490544546e-05]
      - [0.00010267276119758158, 0.39979520882247, 8.21379829694619e-05]
      - [7.194246490544546e-05, 8.21379829694619e-05, 0.4053663390888454]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09992313416848168, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 0.00023101288521434527, 0.44868698721040673, 0.4486583099910373, 0.0015005587436511443]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [rear_left (rear_left), '', '', '']
      weights: eJxjYMAGPthD6f2zZ4LAT3usyhge2KPSuMyB8/djV4cLfLAHAEtODfo=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 3, 4, 5]
      labels: [front_right (front_right), '', '', '', '']
      weights: eJxjYKAl+GCPxt9Pmf7BCkj1F1yfPS79s2eCwM9B6v8H+1FpnOrsUWlCgNbxTWw8keqOD/YACfEYIw==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_right (front_right), rear_right (rear_right)]
      weights: eJxjYCANyBwvBKI99mj8/aPqiFMni6ZOlkh1uOwZrOK43E8qgIUjzB6JnINiOQeP4Qr/UXVkqhsuAACJSdEh
      mean_weights: eJxjYMAHPtjjlWb4sB+/PCGArh9h3+yZIPBzPwCilQsN
  front_right:
    observer:
      L:
      - [-0.3324486960683907, -1.368219374202568e-20, 0.16707773493782827, 0.16537096113056246, -0.2645935378089]
      - [0.0002566696308133602, -1.2847283923191298e-20, -0.00021065402486495813, -4.6015605948402124e-05,
        7.362496951744344e-05]
      - [0.0021501510224579664, -6.140392025891807e-17, -0.3910582030364561, 0.3889080520139979, -0.6222528832223966]
      P:
      - [0.39892280479778663, 0.00010267288186103967, -7.19428756312328e-05]
      - [0.00010267288186103967, 0.3997952072282112, -8.213778852066809e-05]
      - [-7.19428756312328e-05, -8.213778852066809e-05, 0.40536632604478695]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09992313361920545, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.00023101401930751718, 9.99e-10, 0.4486583109040123, 0.44868698502681387, 0.001500557749525803]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [rear_left (rear_left), '', '', '']
      weights: eJxjYMAGPthD6f2zZ4LAT3usyhge2KPS6Prh/P3Y9RMCH+wBYj4N+g==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 3, 4, 5]
      labels: [front_left (front_left), '', '', '', '']
      weights: eJxjYKAF+GCPxt9PHXMGKyDbf1B9mP6cPRMEfpJpLq3Bg/2oNE519qg0IUDr+CY2nkh1xwd7APlhGKM=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_left (front_left), rear_left (rear_left)]
      weights: eJxjYCAOyBwvBKI99mj8/aPqiFMni6ZODoc6XObiMoeQ+oESx+VOUgHMfFi4SuQcFMs5eAynO0bVkaduuAAA937Mog==
      mean_weights: eJxjYEAGH+wZ8IIP+/HLkwrQ7UOYP3smCPy0BwDH9QqN
  rear_left:
    observer:
      L:
      - [-0.33408469476690816, -0.3327061135070931, 0.0, 0.6667908082740014, -0.5345355116270529]
      - [0.0005010648993466683, 3.1543221999092495e-08, 0.0, -0.0005010964425686675, 0.0008017038389546694]
      - [0.004322469296703359, -0.0023548829725554806, 0.0, -0.0019675863241478777, 0.006915950874725375]
      P:
      - [0.37331167623018885, 0.00018465768509612202, 0.17288844900203204]
      - [0.00018465768509612202, 0.3634061877778095, -0.00010564190392818823]
      - [0.17288844900203204, -0.00010564190392818823, 3.0983567532416094]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09080601532394114, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.0004097587791997305, 2.3065897311857897e-08, 9.99e-10, 0.8583580049298052, 0.04942621324775064]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [front_left (front_left), '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqji6OCD/YQdS/3o4uj8THMJ2QuAMuYEis=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 3, 4, 5]
      labels: [rear_right (rear_right), '', '', '', '']
      weights: eJxjYKAl+LAfjW9Pmf7BCqjlTlj4fNg/eyYI/CQxvOgNYO58ScCdH+yh6giEE6npg1RAbDyRnE7tAfBoIAU=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_left (front_left), rear_right (rear_right)]
      weights: eJxjYCAOyBwvBKI99lB6P7q8RM5BsZyDx+xH1VGmDl18pAL0cIKF36g64tTJoqmTJdI8csXR7SNXnFJ7AV770SM=
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE97/KoImYduPwMDAIbzCo0=
  rear_right:
    observer:
      L:
      - [-0.33270611351134455, -0.33408469312041883, 0.6667908066317634, 0.0, 0.5345355089926703]
      - [3.154011404446048e-08, 0.000501064843514545, -0.0005010963836285894, 0.0, -0.000801703749623272]
      - [0.0023548829899769762, -0.004322495567008295, 0.001967612577031319, 0.0, 0.0069159929072132725]
      P:
      - [0.37331169911678314, 0.00018465782967735635, -0.17288881537754244]
      - [0.00018465782967735635, 0.36340618777984857, 0.00010563962322301414]
      - [-0.17288881537754244, 0.00010563962322301414, 3.098362617487717]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09080601532630167, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        2.3063816977246106e-08, 0.0004097587728280723, 0.8583580044051241, 9.99e-10, 0.049426213774973804]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [front_left (front_left), '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqjizOg6IOpe2mPLo7LXOLAB3sAw4ARqw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 3, 4, 5]
      labels: [rear_left (rear_left), '', '', '', '']
      weights: eJxjYKAF+LAfjW9PHXMGK6CWO2HmfLCfPRMEfg5S/yP8C3HnSxzuRMQ7VB2BdEBuOiEWEBtPpLrjgz0ACuYghQ==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_left (front_left), rear_left (rear_left)]
      weights: eJxjYCAOyBwvBKI99lB6P7q8RM5BsZyDx+xH1VGmDl18pAH08IGF26g64tTJoamTxaEOTR4jPeJKp4NNHN2/AI9p0SM=
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE8S9aPbhwkAtNMKjQ==
  gyro:
    observer:
      L:
      - [-0.18339121733076708, -0.18083861110182978, 0.18339121733076713, 0.18083861110182972, 0.0]
      - [0.10347652394789073, 0.10475809620766646, -0.10347652394789075, -0.10475809620766645, 0.0]
      - [0.19987025220357926, -0.19987001588334996, -0.19987025220357932, 0.1998700158833499, 0.0]
      P:
      - [0.35560846888702, 0.04401322414686021, 6.48431187868451e-07]
      - [0.04401322414686021, 0.2902733286977604, 3.2398445058313307e-07]
      - [6.48431187868451e-07, 3.2398445058313307e-07, 0.26776413852957887]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.05764171376107235, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        0.084819776297416, 0.0848206359662417, 0.3858585084737841, 0.38585937151544086, 9.99e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [front_left (front_left), '', '', '']
      weights: eJxjYACBD/YMEHo/Gg0VxwUe2KPS6ABdP8xcXOAJVP4JXB8AyJINnw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 1, 3, 4, 5]
      labels: [front_left (front_left), front_right (front_right), '', '', '', '']
      weights: eJxjYKAF+GCPxt9PHXNoBSh1L73cSSkgNx7QwROof59AzRus/n+wH5XGqc4elSYEqO1f9PCEi+9HlacUfLAHAOKRGyU=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1]
      labels: [rear_left (rear_left)]
      weights: eJxjYCAOyBwvBKI9+6G0PRq9f1QdddQNVwAAvQKL7Q==
      mean_weights: eJxjYEAGH/YzoPLtCfDR1DMwAADvLAW9
checksum: sha256-049fe338f0afc922899a289ed836e3b80e8a1cac2d311fa4fcb8d012f462e6fa
