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
  in front\nfree: [hover_1, hover_2, hover_3, hover_4, lift, drag]\n\ninputs: [climb, speed, height]\noutputs:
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
  [0.5062, 0.8429]\n  m4_cmd: [0.3992, 0.669]\n  shake: [-0.02588, 0.08114]\n  climb: [-0.2593, 0.1223]\n
  \ speed: [-0.8222, 0.8217]\n  height: [0.2783, 0.5782]\n"
modes:
  healthy:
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
      weights: eJztmjuOAkEMRAm4BdyDkATxXVh+gtusRMx1OAFH2YhjIG1GxJO2RFk95fjJ7bI9nume7vW6ZV+Dx+2yuY7DhQsXbg+5dXEdlFProP5onl31rV63VnR0jZuK67sy6aDrqjlX3Vx66Tz9Fq+7EXMTcXyxV6P1DxcuXPvcAXKn4jrU8VF/NH+uurnqcTTpoOuq/anXpf3n6nv1d6S677s21yin7tPqes9ijuqg/ubZx/zZDuYhXDgntygeH+Xo+5H6o+c71fOi5tTnfOr46LkmPZernmfapzNTntV5of8RXP5cc5f6oxydp9WfI6pj28j7ks4NOg/Uc6M611Wr/v84XLhw/+dc52Dq+Kr7c92Tqx4fXdd1P68VHeq+d/Up9bcU+6P7atc9L9e9rOr3wWjdqD+XXrpvbd2Gi59R//77Ng/hwoULFy5cuHDhwoX7PPcEx0Ye5g==
      mean_weights: eJxjYCAN/PkPAu/tSdQ2CoY4YASTHwZ9vA8Vdw4VMFTy+9q/7B9jfrs6DLQ7iAUAQkIVKQ==
    - length: 150
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [m1 (m1_cmd), m1 (shake), m1 (shake), m2 (m2_cmd), actuator climb, actuator climb]
      weights: eJzt3DEOgkAQQNH1HBxGS7Koieeh8k54J0uOoI0tTDHJ4ua9UP6QyZBssQWlAAAAAAAA29Zz6wkAAAAAAKB/+/fx1+G9PO+zTqfT6XQ6ne6g3ePg8+l0Op1Op9PpdD13U7CrwW5s1GXv5Za8v+z3Rb9H9nwAAAAAAMCP/8oAAAAAAECGV6nf53RpPQdAlHMLAAAAgH/yARp0HCY=
      mean_weights: eJztzkERACAIADCa2T8NCTg8SuDDLcEiAAAAAAAAAACALdUjz+sHAAAAAAAAAAD86ALOnQcn
  m1:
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
    windows:
    - length: 3
      tracked: []
      targets: [0, 1, 2, 3, 4]
      labels: ['', '', '', '', '']
      weights: eJxjYCAFfLAnSTnVwaj9Q8V+AOUFBew=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-59859db2623100d66a721596b65a1f56d61425b1819c476d2bdc2ac4cc3ea596
