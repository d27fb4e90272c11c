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
  \ hover_1: 0.646666  # each motor's command in hover\n  hover_2: 0.61124\n  hover_3: 0.700926\n  hover_4:
  0.564562\n  lift: 0.46272  # command per g\n  drag: 0.022746  # command per m/s; motors 1 and 4 are
  in front\nfree: [hover_1, hover_2, hover_3, hover_4, lift, drag]\n\ninputs: [climb, speed, height,
  roll_cmd]\noutputs: [m1_cmd, m2_cmd, m3_cmd, m4_cmd, shake]\nunits: {climb: g, speed: m/s, height:
  m}\nmeasure:\n  m1_cmd: hover_1 + lift * climb - drag * speed\n  m2_cmd: hover_2 + lift * climb + drag
  * speed\n  m3_cmd: hover_3 + lift * climb + drag * speed\n  m4_cmd: hover_4 + lift * climb - drag *
  speed\n  shake: -abs(roll_cmd)  # it always reads 0, so its noise is the size of the roll command\n\n#
  The motors' bounds leave room for another day's balance, such as a battery that sits further back.\nnoise:\n
  \ measurement:\n    m1_cmd: {peak: 0.3, mean: {3: 0.05}}\n    m2_cmd: {peak: 0.3, mean: {3: 0.05}}\n
  \   m3_cmd: {peak: 0.3, mean: {3: 0.05}}\n    m4_cmd: {peak: 0.3, mean: {3: 0.05}}\n    shake: {peak:
  0.3, mean: {3: 0.0154, 6: 0.0135}}\n\nmodes:\n  healthy: {nominal: true}\n  m1: {sensors: [m1_cmd,
  shake]}\n  m2: {sensors: [m2_cmd, shake]}\n  m3: {sensors: [m3_cmd, shake]}\n  m4: {sensors: [m4_cmd,
  shake]}\n  several: {sensors: [m1_cmd, m2_cmd, m3_cmd, m4_cmd, shake]}\ncalibrated:\n  m1_cmd: [0.4578,
  0.8048]\n  m2_cmd: [0.3963, 0.76]\n  m3_cmd: [0.5062, 0.8429]\n  m4_cmd: [0.3992, 0.669]\n  shake:
  [-0.1, 0.1]\n  climb: [-0.2593, 0.1223]\n  speed: [-0.8222, 0.8217]\n  height: [0.2783, 0.5782]\n  roll_cmd:
  [-0.06241, 0.04839]\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m3 (m3_cmd), m4 (m4_cmd), actuator climb]
      weights: eJxjYACBD/YMVAG4zCHVfEz1Wxm8gIjRAZcOAGcPBvw=
      mean_weights: eJwDAAAAAAE=
    - length: 81
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m3 (m3_cmd), m4 (m4_cmd), actuator speed]
      weights: eJztmrmNAkEQRTHIAiyCWEwcBOIaLpEOEjbpEMGGshZhIOFh8SS++LUzv+ynurqnerq6er1uyXpwv12a6yRcuHDhDpDbFI+Dcuo4qD6aZ9f6Vl+3tsTRNW4mXt+VKQ5qV8251s0VL62nW7HdRsxNxf5FXkW9XuHChfu/HD03KKe2W12f2m78+47dtsTRlvwdIXcy9Rdc9Zn+r9P8Ua76eeT6jkaQ+4HcLveYp+xhHsKFc3KL4v5Rjp4DVB+tx9XzoubUfT61f7SvSfty1fNM9+nclGd1Xug7gkufq+5SfZSj9bT6d0TjoP+t1c9LWjdoPVDXjepcV6X6+3G4cOE+52j/Tc2p/auuzzUnV90/df+y+ryfy65637v2KdW3FOuj92rXnJdrLqv6PJj6HcUVL723tl2Gi/O4//v3Ng/hwoULFy5cuHDhwoX7PvcASEod1A==
      mean_weights: eJxjYCAN/PkPAu/tSdQ2CoY4+D9E4p0RTH4Y9O4cKmCo5Pe1f9k/xvx2dRhodxALAPn0GyE=
    - length: 150
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m1 (shake), m2 (m2_cmd), actuator climb, actuator climb]
      weights: eJzt3DEKgzAUgOF4jh5Gl0JRbKVF8C5O3qm9k2OPoEtXm+GBrXwfGX8emQLJkJQAAAAAAIBt73LvHQAAAAAAwPF9f4/vT/Nzuo46nU6n0+l0uh/t2szuotPpdDqdTqfT6cK7c/C8Jrirg+8Vt+Duntl1md0j+L41BM8DAAAAAAA+/CsDAAAAAAARXqleV1HtvQ+AXM4tAAAAAP7JAtJ2HWQ=
      mean_weights: eJztzbENABAAAEGFvUwj9lPbQKK3hREkGhto3BXffggAAAAAAAAAAPCvMmvuY7RXv3i60qsfAAAAAAAAAABwbUfABq4=
  m1:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m2 (m2_cmd), m4 (m4_cmd), actuator climb]
      weights: eJxjYEAGH+wZyAK49W1l8AIiRgd0cQDomwSe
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
      weights: eJztl8kNwkAMRVMHiFrCIg6AiMJOO3OmBrpAqYkyuCOkvMMPNuL7/ORtPH88VfWfthk/H6W51X3cAnKr5Nw+eX47yK0hdwjqC/U3Fce9iv2dIXcUxz0F9WUrnlO1btC41B/Vvyg9mIv9NcnrVc99FEfvUfY6sr+D2esw99na5PnRvUm9D9G470b3QcpR/aIcjUvfu6g61PtRVH6Uo/eU1qvui/qdqMX5XcT+1DpC49L/TZQ/2pdl0P1Q62SUHszE/uh/JKpe9Zya+03Oc2BuCM42rI26MunKvfcczJkzZ86cOXPmzJkzF8d9y17VsySF
      mean_weights: eJxjYKAN+Pf///96r+t7YHxmMPnBnkbWjVjw9z8IvB9x4bqZwWsrgxejw0C7AwYAEfgQ7Q==
  m2:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m4 (m4_cmd), actuator climb]
      weights: eJxjYACBD/YMFAHc+rcyeAERowO6OADyEwSe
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
      labels: [m3 (m3_cmd), m4 (m4_cmd), actuator speed]
      weights: eJztl70NwlAMhFMwBQxCRwAFQUAEwo/YBomadeiRMgpVxmAEvuKQjTjXn+y7Fz/nuShyxGTUP27NvfzErcTcFnIV5DZBPtRcm1zfXuxD7ZfqK8V1L+J8B8gdxXVP4nxn8TzYQW4a1FfZ5wvlZuJ8TXK/6r6P4uj9yO5jmVwfnc/Zz/nfOPqfyd5X0bGGOilHvwvlaN15ch+Uo+/oKH2Ui9ov1Odci/cQqo/uITSfeg+hdel7LCofPZdF0P1Qz8moeUD3EJqP7iFRftV9au43OfeBuW9wjpgY1tfxoHs9zZkzZ86cOXPmzJkzl5dTxxvfvSOG
      mean_weights: eJxjYBgc4O1/EHhv/xdI1v+/ZjPQ7hkq4C803AbaHTCw+i/7x5jfrgcG2h30BgC/IBnD
  m3:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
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
      labels: [m2 (m2_cmd), m4 (m4_cmd), actuator speed]
      weights: eJztlzsKwlAQRVO4CXEhllGDRRSDn0RdjWDtduwFl5LKZdiL4CmuzIh36sP8mLlvXlH8py1Hj+u5uZSfuApydXJumzy/DeQWkNsF9YX6m4jjHsX+9pBrxXG7oL6sxHOq1g0al/qj+helBzOxvyZ5veq5j+LoHmWvI/s7mL0Oc+9tnTw/ejep7yEa99XoPUg5ql+Uo3HpexdVh/o+isqPcnRPab3qvqjfiVKc30HsT60jNC7930T5o32ZB+2HWiej9GAq9kf/I1H1qufU3G9yngNz3+BsMTasT+PBvb+ZM2fOnDlz5syZM2cuL6e2J68II6Q=
      mean_weights: eJxjYKAN+Pf///96r+t7YHxmMPnBnkbWjVjw9z8IvB804bryL/vHmN+uBwbK/v+b6j+rCIvY0tteAEeIF1U=
  m4:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1]
      labels: [m1 (m1_cmd), m2 (m2_cmd), actuator climb]
      weights: eJxjYACBD/YMJAHi1W9l8AIiRgd0cQAFEgSe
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
      labels: [m2 (m2_cmd), m3 (m3_cmd), actuator speed]
      weights: eJztlzsKAkEQRDfwEIIHMXP9ge6K6/9zGsHY65gLHsXIYxiYCr6goAu2O350dw3dNTNF0c5Y9N73a3Mr/3ETyFXm3Na8vw3kasjtgs6F5huK657F+Y6Q24vrHoLOZSmeU7Vv0Lo0H/W/KD8Yi/M15nrVcx/F0T1y1+F+D7rrSO53rM37o+8m9XuI1o2OAexzLuaor07F979ah5qjfhnVH913qkOtl/ZXiuuexPnUPkPr0v8PzUffgdQPVuL/qHqu3P2FciNxPvpfidKrnvsoju6Hu46ZeX/Un93PuW0cvWfc5yrjG93q0u88X4/kkksuueSSSy655JJLzpdTxwegMiJk
      mean_weights: eJxjYKAN+Pf///96r+t7YHxmMPnBnkbWDVvw9j8IvLf/CwrP/9dsBto9hMCKv+wfY367Hhhod8BAfY997nYZub20tgcAQv8diA==
  several:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0]
      value_low: [-.inf]
      value_high: [.inf]
    windows:
    - length: 3
      tracked: []
      targets: [0, 1, 2, 3, 4]
      labels: ['', '', '', '', '']
      weights: eJxjYCAFfLAnSTnVwaj9Q8V+AOUFBew=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-87fd808056953b777fa5d34fdb346581ff1ca79e820462da4b787acfc7e07bb7
