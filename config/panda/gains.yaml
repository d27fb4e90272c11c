# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A Franka Emika Panda that holds a pose. It reports its own estimate of the external torque
  on\n# each joint. At rest that estimate is not zero: it has an offset, which depends on the pose and\n#
  on earlier touches. So each estimate is read twice: torqueN must be steady, and levelN small.\nformat:
  1\nname: panda\nperiod: 0.005\nswitching: true\nwindow: 10  # longer ones see no lighter touch, and
  clear later\nstates: [offset1, offset2, offset3, offset4, offset5, offset6, offset7]\noutputs: [torque1,
  torque2, torque3, torque4, torque5, torque6, torque7,\n          level1, level2, level3, level4, level5,
  level6, level7]\nunits:\n  offset1: N m\n  offset2: N m\n  offset3: N m\n  offset4: N m\n  offset5:
  N m\n  offset6: N m\n  offset7: N m\n  torque1: N m\n  torque2: N m\n  torque3: N m\n  torque4: N m\n
  \ torque5: N m\n  torque6: N m\n  torque7: N m\n  level1: N m\n  level2: N m\n  level3: N m\n  level4:
  N m\n  level5: N m\n  level6: N m\n  level7: N m\nnext:\n  offset1: offset1\n  offset2: offset2\n  offset3:
  offset3\n  offset4: offset4\n  offset5: offset5\n  offset6: offset6\n  offset7: offset7\nmeasure:\n
  \ torque1: offset1\n  torque2: offset2\n  torque3: offset3\n  torque4: offset4\n  torque5: offset5\n
  \ torque6: offset6\n  torque7: offset7\n  level1: 0\n  level2: 0\n  level3: 0\n  level4: 0\n  level5:
  0\n  level6: 0\n  level7: 0\n# The bounds of torque1 to torque4 are 1.5 to 2 times what calibration
  needs for the quiet ends of\n# six recordings, and the wrist's 5 times. With less, the ringing after
  a touch is a second alarm.\n# Those of the levels are declared, since one pose cannot speak for others.
  Joints 1 to 4 are rated\n# at 87 N m, and the others at 12.\nnoise:\n  process: 0\n  measurement:\n
  \   torque1: 0.2\n    torque2: 0.12\n    torque3: 0.14\n    torque4: 0.1\n    torque5: 0.035\n    torque6:
  0.035\n    torque7: 0.035\n    level1: 3\n    level2: 3\n    level3: 3\n    level4: 3\n    level5:
  1\n    level6: 1\n    level7: 1\nmodes:  # a touch on a link loads the joints between it and the base\n
  \ # A lasting push is certain to show from 6 N m, and a quick one from 0.4.\n  healthy: {nominal: true}\n
  \ touch_link1:\n    matters: 7\n    sensors: [torque1,\n              level1]\n  touch_link2:\n    matters:
  7\n    sensors: [torque1, torque2,\n              level1, level2]\n  touch_link3:\n    matters: 7\n
  \   sensors: [torque1, torque2, torque3,\n              level1, level2, level3]\n  touch_link4:\n    matters:
  7\n    sensors: [torque1, torque2, torque3, torque4,\n              level1, level2, level3, level4]\n
  \ touch_link5:\n    matters: 7\n    sensors: [torque1, torque2, torque3, torque4, torque5,\n              level1,
  level2, level3, level4, level5]\n  touch_link6:\n    matters: 7\n    sensors: [torque1, torque2, torque3,
  torque4, torque5, torque6,\n              level1, level2, level3, level4, level5, level6]\n  touch_link7:\n
  \   matters: 7\n    sensors: [torque1, torque2, torque3, torque4, torque5, torque6, torque7,\n              level1,
  level2, level3, level4, level5, level6, level7]\n"
modes:
  healthy:
    observer:
      L:
      - [0.9990000000030114, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9990000000029295, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.9990000000023561, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.9989999999961419, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.999000000001306, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.999000000001306, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.999000000001306, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      P:
      - [7.513930195333765, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 12.527491591999045, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 10.736540398263857, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 15.03555989185419, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 43.04197767421917, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 43.04197767421917, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 43.04197767421917]
      decay: 0.0010000000000000009
      weights: [3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06,
        3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06,
        3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06,
        3.444483137893107e-06, 0.300256650635961, 0.18021548306411184, 0.21022575563546056, 0.15020524333482793,
        0.05267369623353497, 0.05267369623353497, 0.05267369623353497, 3.444483137893107e-06, 3.444483137893107e-06,
        3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06, 3.444483137893107e-06]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6]
      labels: [touch_link1 (level1), touch_link2 (level2), touch_link3 (level3), touch_link4 (level4),
        touch_link5 (level5), touch_link6 (level6), touch_link7 (level7), '', '', '', '', '', '', '']
      weights: eJxjYKAEfLCnSPuovaP2Dkp7B9r+UXtH7R0c9gIAo5gQkw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [touch_link1 (torque1), touch_link1 (torque1), touch_link2 (torque2), touch_link2 (torque2),
        touch_link3 (torque3), touch_link3 (torque3), touch_link4 (torque4), touch_link4 (torque4), touch_link5
          (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6), touch_link7
          (torque7), touch_link7 (torque7)]
      weights: eJzbrZrHyMDwYD8DnUDDFuW////fp5t9EPDBnl427YGEJ8n2/fsPAu9J1vcXoo9u4dm09CJZ/iMX/NkS8weYXuhmH7nx8JNCd67b+Y6Bnvlwbo/Sv+GcDzdAwpNM+0h3538658OTHyX/0TNfSLN/ZqBnvv9PZj6k1J3zTxb+p2e+0JZ2Z6BnvocA+uXDRZDwJDc/kZt/6RaeR3fVkeU/csG8RQ4M9MyHEEB6eqHUndMvlTLQM1+cihKha76HAPrlw5mQ8KRbffiPzvXh2eUCDPTMF2kb7tE135NbHqZS6M51b98z0DMfzlZRGN7tUkh40q0+pHf/kPmLPF37h7/FD/wdCv3D7xS68+Y8BbqOm/RvyKfruBAE0C8f3oGEJ93yIb3rw6SnBr/pmS8CetOZ6Jnvyc2H/hS6875rAV3biTx3h3f/8BEkPIdtPnQu30nXcZp4l8UMQyEfxkHdCQD1IT9e
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        -1, -1, -1, -1, -1, -1]
      labels: [touch_link1 (torque1), touch_link1 (torque1), touch_link1 (torque1), touch_link1 (level1),
        touch_link2 (torque2), touch_link2 (torque2), touch_link2 (torque2), touch_link2 (level2), touch_link3
          (torque3), touch_link3 (torque3), touch_link3 (torque3), touch_link3 (level3), touch_link4
          (torque4), touch_link4 (torque4), touch_link4 (torque4), touch_link4 (level4), touch_link5
          (torque5), touch_link5 (torque5), touch_link5 (torque5), touch_link5 (level5), touch_link6
          (torque6), touch_link6 (torque6), touch_link6 (torque6), touch_link6 (level6), touch_link7
          (torque7), touch_link7 (torque7), touch_link7 (torque7), touch_link7 (level7)]
      weights: eJztnfs31fkaxyVSjO6Jve19IjMq1WoOiZFLaTPi7Dqyt2qbqGNcCg1jRk0uqVVu295CaYTMtJw0hYxbNYMyzeyIScq4xBbGyOWgM8YZFU4tf8H3WWvea834vn/w27Pe6/P9PD6ftZ7Xfp7Poj05YpGosVIFpE+Eza5IvwO7T0DXV+M0mWLkVGWL8iu3TjiD9MutXgtd3zlDOdRv+PHJZKRf2MgNOdKv8YcIaL4smT5fGPspHlW4iUQ9jONeTr3RMOO4uECVJ6WBA4zj9LIySwOf/MI4rvBQw+t96GIcp+vQ3vLakHFctuRCkpFTA+O4emK+vJjeB9i5e39+x98Uwd/C8rr/VjnU79P9Vjyk3/60o/pIv749G7hIP/9FgmVIv7a5W42QftIcNej+Fa38L/R7Us95A/6b7zLIOO57n7csZN3PGMelvfAm3WNXFY0f6Ss6Gccpj3RwFMFtjONOmclElHs6w/ulriK4lnEcNV964wIvy6Z8y5nGUXWxSn4sIbIK5mdiM6etwCYP5nf/ysjr/6MO2D3dKcWuz/A5dv++bIiE5melIvqkx3GFNcrPzcW+zzGkG+a33bT5TX7C7hWx8kNx95Qv4/VdtcqRSJVVjOPs7hzIsVxfwzhu4PYE6bt4Fb/5+5Rx3Gw3dVKcWgAtrmX5FGl96HxhxYrVTNMIe76wYiT3zWZuSA6h2uUiQvoldkZCOcvYXPtzyDr2D+Ft0Dr9jmRTaJ1+6uZwKtJvGb8GynXsuhYnIv2y1z2FcqS90+cLY78N8tuk+tQYsf520/pwK4WzxPGPkDjLmKVJMoWzPD+nJHGW/phxOYWzXCDmy0swZzl9a/EKZJ030NzMEOmXI9DjIP20ZgUvRfrll6hDudV1z2Qoh/ifVxp0/y6euAT1834g4SP9XhHP+bzcCS6FsygNyjZROMua8Y9J95hmS08whbPkbtPUp3CWims9pHta5UqUPoWzeBLzpTjqy0tngHXswdFOaxmwTr8tJvhaKZBD1IA5yxwldn26hl3Q/UuWFEPz03vL+z2eQM4SVOYRsx3IWRzBdfMlm7NcfyFwFqt9z1bLCZwlqOq2sQ2Qs+wncpY5RM6iTuQs7UTOgs4XVqxYzTSxnIUVM5mHfA3lEJ4VW6GcZccDTShHsjJsh9bpY+2MoVxH51QWdH22Nj8nIf00jrZD/fT51VC/77Y2QLmcxfT5wthPeP6FiFKf+p1YfztUNpfUz+LUG1lC4SxqDmlJFM4yEPBtM4WzHLr+D1I/SzkxX8bBnOXgvK+hnKUuQBtaVxYsiYD68dYKoP0lZp9lQLnAqtSi5Ui/L9L3QfuRmlbLofkSH2anh/QbJ57zdRV9JM6ycdEqUj9LbdBuEmdxqh4m9bNohFpwKZxlUuZM6mfJr+/lUjhLDDFf7pmmHUsG1rGjltXHI+v071vKHUuAHKIazFku1mDXJ7bH7l+LLBean8fMBJ5eQM5SEZ6+wBnIWezBdfO8e2fX9BI4y2Y/888onEVr2098JGeh9rOogftZWomcBZ0vrFixmmliOQsrZuI5jUC5R6hPyC6kn3hnJpQjxao2pSHr2Fp9+VDOYuS3EdoP4ZqqAeU6jxLF0P4SV04P9Hs+OjxLivQzmD5fGPvddy+E9rOIbTVJ/SzLTu0rpnCW+SYP5RTO8msC/ycKZ9EWfEzqZ3lAzJdJMGeZq9cGrZtz8vdA68q/805DOYT1qlronKtGk2hdpJ9ky04o97BMmAft19HJ6oTmi5HHN9D1TRLP+fZwNR6Fs3AcWywpnEVyMlZMucfcJodI/SzXC8t5FM4i+cKf9HsIToSQR+Es1HyxShnzQ9ax++5UbUfW6e2DZc1Ff+F+lrAW7PpMR7D7N9Gh4Y/Mz4ImNy6Ss5RbTfQj+1m2gevm67R/W07hLNlJSksKZxl+r+KENYGz9IH7WdTB/SxPiJwFnS+sWLGaaWI5CytmUlsbBeUepVlnoVzHbOMAlLPs+s0dOucq9fwktE5fOWkJ5R6ZK89C+y9eHWiDzkUb4SdA86WxLgT6PTWmzxfmc0U+jCdxFurvnC+r9pM4ywmPNaS5YY/aJKT3WdqN/9NK4SyeY5NnKJzlMTFfXoE5y9YQa+j7EHUnFxgg/UykB6H9OsqMQSj3UJ11GsqtghxHoX76TYuhc+YqN/lA8zM9zg/6Palzw0r+uZvEWaz2m5M4S9mC1aS+TG64VgiFs4yFlZA4C9fHwp1yT3/l5UviLBnEfNm49LGtFFjHroje5B8HrNPf/PlfB68COcSPYM6i83dv6PqsrmH377hzDzQ/vb8pG9kD5CyDoaZKAZCzCMF186FCxdBTAmcxPZxvG0/gLEedZweaAzkL+n2W2eD3WdD5wooVq5kmlrOwYiYLeZI7kkMk7DWAzvFaqyOE+i2cL4T2lwgytkO5h8MNL+icq8zsh1DucTP/GXR9ldFbziL9dtVqypB+702fL4z9ukabSfUpKmcJCw8gcRafxs9Jc8NEl6NJnMUzkkPiLOrG/yZxFiExX9CcJdH/XWg/i1NlBJR7uPYmQOv0Sx42QudORRYNQN9LuWuaCp2LtuL8BPS9m/TEt6Hrq1vk8qd4n6W2QY/EWbo4miTOMp55g/R7gebudtLcsPrW4xwKZ+msu0D6PUTRgxuk91l+JObLW7dUoz4H1rHdYqVPU4B1ekddG/dyIIe4C+YsA2ew63tcjN2/nIVLofmZufCiiS+Qs8xeWVm6E8hZLMB185Q87fVDBM6iPaAymErgLA6F0lQBgbP0gjkLup+FylnMWc7CihWrP1QsZ2HFTOu0eFDOsktmC+2f8fG5BO2fuXJvHFqnH416DuUQQlk6tP8iOtwE6vdRYRqUW+UrW6H5EqbfBu1n2TB9vjD2q3JZD32fpS7xDul9loZ1gjIKZ7GN5ydTOIud2JjEWaQREtL7LEHEfEFzltBAFyiHWFEfA60rBxZUQevmV371hfo1HRRC51zl+g3qIP2u1RRA8+VlwTHoXLR3H6ZD92+CeM7vCCklvc/ifKRnE4Wz7DMMJHGWvpUqpLlh3LwA0vsso8mFpPmeKXZaJM6ynpgvQ59E7ZUB69ixKeYfJADr9F+N3HW4DuQQ98Gc5dPg76HrO38Hu3/VDUnQ/OSFckUeQM6iLw4tcwRyFmdw3VzEDZvXTeAs7wh1N0sJnKUj4lS2JYGz9IPnhqHfZ6HODUPnCytWrGaaWM4yU/V/wp6GTQ==
      mean_weights: eJwDAAAAAAE=
  touch_link1:
    note: 'its state is undetectable in offset1: an error there does not decay, and no sensor that this
      mode trusts shows it directly. Add a sensor for it; a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 1, 2, 3, 4, 5, 6]
      labels: [touch_link2 (level2), touch_link3 (level3), touch_link4 (level4), touch_link5 (level5),
        touch_link6 (level6), touch_link7 (level7), '', '', '', '', '', '']
      weights: eJxjYKAG+GBPFWNG7R21F6+9g8Udo/aO2gsBAPewDjU=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 8]
      labels: [touch_link2 (torque2), touch_link2 (torque2), touch_link3 (torque3), touch_link3 (torque3),
        touch_link4 (torque4), touch_link4 (torque4), touch_link5 (torque5), touch_link5 (torque5), touch_link6
          (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7), '']
      weights: eJxjYICAdTvfAckH+xnoBOb2KP37//8+3eyDgA/29LJpAyQ8ybSPdHf+B4P3dAvPkx8lQfFHt/CUZv/MQH54kg6g4UmyfZS6c/7Jwv/0zBfa0u4M9Mz3EEC/fLgIEp7k5idy8y/dwvPorjqy/EcumLfIgYGe+RACSE8vlLpz+qVSBnrmi1NRInTN9xBAv3w4ExKedKsP/9G5Pjy7XICBnvkibcM9uuZ7csvDVArdue7tewZ65sPZKgrDu10KCU+61Yd/6ZwPmb/IM9IzH/4WP/CXnvnwH5nx8J1Cd96cp/CXnvmif0M+43Bul96BhCfd8iG968Okpwa/6ZkvAnrTmeiZ78nNh/4UuvO+awFd24k8d4d3//ARJDyHbT50Lt9J13GaeJfFDEMhH8bR2Z3UAfTLF0MFAABPqw7A
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [touch_link2 (torque2), touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5),
        touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJy9Wd1L02EUPrqomaOMPlawYJXtpjmju1YSkRXdZLuwD1uYVObKjLQodRcJFtnKoCLXgshEyaCcCBJ1ofSpUdmmZUa02kwrND/adAy29ftt/QPvGTzvxbl7eH7nfc/7PL9zXqL4MldORaPRjg4CrYXl+6B8ZVldUuyE8RkrdBFkfppnz6H7eX7XEULu50xHAZTPabFD9/OusV3i82xA8T30pkvxG4xPYY3pizCfJ9Qs4XqEcTmatVL8JIxTPnnKOodwYEDC+YRxkza/hBsWxtVMqqQ4Ioz7EJXXmDDuZoL1kj6/HnqfOtfnE1IvHCtuQPMr3JlLyPx6W5YlIfmOrjFB/XO6tAR6fhvrzFA+93ELIfU+T5sB9bPXcX0R5rP61FJ8L4yzFYclvn5hnD91AXHOIXzaLMVBYVz+bZ0Ufwrj+orl7xT3FzfTX1YnWC9/W7RQfTrrmEFQf6krgOrhrOrZhMxPbzFB+drd56D6m3v/EpTv4KkaKJ930RRU72v98v3D+dkWZ0xfhPkuN14ljr/cSl1FnP7lh24xcfYlu0pPHH9pXbeUOP6S5ppDSH85k2C93NNXEFKfPma1QfW+eqtMhctvQvECqk8nWuzQ/bSnPIDmdz29npDnp36L9TNP2igh9X7T15URpJ+F4voizGd808uaj6Vc3EYcf7EfkvVe/BwcleOs+ZhPM8Saj2kKef7CnY+pE6yXiS4VtH+Zuz0DqofOgWyoXlxTv4TyNZQuh/K1LWkm6HtI+R0on6s2CK3Pcb07Gekv2qa9IaS/bO5WsfqXnEfziNO/DP/xsuZj0yf7WH3k4IV3LH8p6gmy/GVoVEscf+ln+kugMbF66T7WQMj7qxj7DeVTllVB9cLwWQnV+z3BTOj/wZfd8vsijs9quoJ9b4/sCCP5fhWpk5D+kmlwhZH+oimJ6Ysw32PDK+L4S6PtMHH6F8N33vtLnmc/ceZjTYEDxJmPjXjk911c/5L8v17+AVsa7oI=
      mean_weights: eJwDAAAAAAE=
  touch_link2:
    note: 'its state is undetectable in offset1, offset2: an error there does not decay, and no sensor
      that this mode trusts shows it directly. Add a sensor for it; a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, -1, 2, 3, 4, 5, 6]
      labels: [touch_link3 (level3), touch_link4 (level4), touch_link5 (level5), touch_link6 (level6),
        touch_link7 (level7), '', '', '', '', '']
      weights: eJxjYKAm+GBPVeNG7R0i9g4294zaO1jsBQBxJQvX
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 9, 10]
      labels: [touch_link3 (torque3), touch_link3 (torque3), touch_link4 (torque4), touch_link4 (torque4),
        touch_link5 (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6), touch_link7
          (torque7), touch_link7 (torque7), '', '']
      weights: eJxjYEAF808W/v////5+BjoBbWl3IPmAbvZBwAd7etm0CBKeJNv3Hwzek+nOD3QLz6O76sjyH7lg3iIHIPmAbvZBAOnphVJ3Tr9UykDPfHEqSoSu+R4C6JcPZ0LCk9z8RLK+f5D8S7fwPLtcgIGe+SJtwz265ntyy8NUCt257u17Bnrmw9kqCv+Gcz7cAAlPutWHf+mcD5m/yDPSMx/+Fj/wl5758B+Z8fCdQnfenKfwl575on9DPuNwbpfegYQn3fIhvevDpKcGv+mZLwJ605nome/JzYf+FLrzvmsBXduJPHeHd//wESQ8h20+dC7f+Y+e+TDeZTHDUMiHcXR2J3UA/fLFKKAlGI1HGAAAJCvnDg==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6),
        touch_link7 (torque7)]
      weights: eJxjYEAFKsIL////v38/A53AAZt4EEk3+2YpT6Or/9LCQhno6b/L6xUZ6WlftlHgP3qG5/eiPLrGn+P0GLradyk/E0g+sKeXfVEKukD/3aebfacg5QvJ9tU8FgeSF0jW153zF2jfdZL1feEWYSAnHv6WxwDJJyTri5+nBiRfkKzvSg7InW9I1nfpPwi8J1mfAYXp5fN6BbqWTw2zWBjoWr9MT6RrecjewsVAT//pZAbS1b5tl1rpWv6Gruqhq30ppZ10te+R2De6lvd9X0D5j371mdsGcPlCsn29SycxkFO/zObWBpI3SNb3VE2CgZxwcWnUYSCnftloLctATv0icJGPgZ71SwWF6WWFThUDPcuna7ab6Vret7iDrKKf/z4yH6Vr+VS4fgZdw3MG51q6+m+KykIGesaf+Fn61mf3Bd4y0LO8d76n+o+e9dkvSPlCsn1WZy4D4+E8yfo4uzwZyKlfZqSCynvS42FW9QegOx+TrO+xzDOgvuck65NJI69+uUpm/SJOYXr5eIKHrv0Xfj9dupaHG2660LW8mCx+jK72LS5Soqt9myVXMtAzvWyoXEBX+y72/aBr+vygc4mJnvWLwrLoX/SsX1xP8pDVf/HfIchATv/l+btHZI2PfS+5QlY/8knHObLql4zzP8iqX569VWAgp365Tmb98nUpZenlZO5iBnrmX+b3r+hqH0dxI13LC71bHHQt7yN/6NO1fXAngoeBnvbVBPbTNTwX/Qv4S0/7XmaIM9KzftHXu/iXnvWLTB64fCHZvl16xxnIqV+WdqczkNN/0XtI3vxL1P0EBnLGx5Z9TWYgZ3zszX3Q/C79+i9M0PQCAP61kzU=
      mean_weights: eJwDAAAAAAE=
  touch_link3:
    note: 'its state is undetectable in offset1, offset2, offset3: an error there does not decay, and
      no sensor that this mode trusts shows it directly. Add a sensor for it; a range at least bounds
      it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, -1, 3, 4, 5, 6]
      labels: [touch_link4 (level4), touch_link5 (level5), touch_link6 (level6), touch_link7 (level7),
        '', '', '', '']
      weights: eJxjYKAF+GBPE2NH7SXR3sHqrlF7YQAAD+gJeQ==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, 10, 11, 12]
      labels: [touch_link4 (torque4), touch_link4 (torque4), touch_link5 (torque5), touch_link5 (torque5),
        touch_link6 (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7), '',
        '', '']
      weights: eJxjYMAOpl8qBZIP9uOQpjo4FSXy////+3SzDwI+2NPLppmQ8CTTPtLd+e8/CLynW3ieXS7AQL7/SAdpG+6B0gvd7PsPCU+S7Uul0J3r3r5noGc+nK2i8G8458MNkPAk2T5y4/8vnfMh8xd5Rnrmw9/iB/7SMx/+IzMevlPozpvzFP7SM1/0b8hnpGe+hwD65cM7kPCkWz6kd32Y9NTgNz3zRUBvOhM98z25+dCfQnfedy2gazuR5647w3DOh48g4Tls86Fz+c5/9MyH8S6LGYZCPoyjszupA+iXL0YBLcFoPA4PMBqPANSXwxs=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAOPq9XYGRgOLAfhzTVQcMsFgZ62jdreuK////3080+9hYuBnr6TyczkK72bbvU+p+e4Rm6qoeu9qWUdtLVvkdi34D23benl319X0D57wHd7HPbAC5fSLavd+kkIHmBZH2zubWB5A2S9T1Vk2AgJ1xcGnWA5BOS9W20lgWSL0jWJ3CRD0i+IVnfpf8g8J5kfRUUppcVOlUM9Cyfrtlupmt53+IOsop+/vvIfJSu5VPh+hl0Dc8ZnGvp6r8pKgsZ6Bl/4mfpW5/dF3jLQM/y3vme6j961me/IOULyfZZnbkMjIfzJOvj7PJkIKd+mZEKKu9Jj4dZ1R+A7nxMsr7HMs+A+p6TrE8mjbz65SqZ9Ys4henl4wkeuvZf+P106VoebrjpQtfyYrL4Mbrat7hIia72bZZcyUDP9LKhcgFd7bvY94Ou6fODziUmetYvCsuif9GzfnE9yUNW/8V/hyADOf2X5+8eAfPDdZL1fS+5QlY/8knHObLql4zzP8iqX569VWAgp365Tmb98nUpZenlZO5iBnrmX+b3r+hqH0dxI13LC71bHHQt7yN/6NO1fXAngoeBnvbVBPbTNTwX/Qv4S0/7XmaIM9KzftHXu/iXnvWLTB64fCHZvl16xxnIqV+WdqczkNN/0XsowkBOPETdT2AgZ3xs2ddkBnLGx97cD2WgZ/+FCZpeAMa2Qw0=
      mean_weights: eJwDAAAAAAE=
  touch_link4:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4: an error there does not decay,
      and no sensor that this mode trusts shows it directly. Add a sensor for it; a range at least bounds
      it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, -1, 4, 5, 6]
      labels: [touch_link5 (level5), touch_link6 (level6), touch_link7 (level7), '', '', '']
      weights: eJxjYKAl+GBPU+OHrL2D3X2Dx14A0+oHGw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, 11, 12, 13, 14]
      labels: [touch_link5 (torque5), touch_link5 (torque5), touch_link6 (torque6), touch_link6 (torque6),
        touch_link7 (torque7), touch_link7 (torque7), '', '', '', '']
      weights: eJxjYMAP1r19DyQf7CegjGpgtorCv///79PNPgj4YE8vmzZAwpNk+/6DwXuS9f2F6KNbeDJ/kWckx3/kgt/iB4BevE83+/6RGQ/fKXTnzXkKf+mZL/o35DPSM99DAP3y4R1IeNItH/6jcz5Memrwm575IqA3nYme+Z7cfOhPoTvvuxb8p2c+5LnrzjCc8+EjSHgO23zoXL7zHz3zYbzLYoahkA/j6OxO6gD65YtRQEswGo/DA4zG41AH5NYfwwUAADe3ngY=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1]
      labels: [touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAPVuhUAckD+wkooxq4Zrv53///++lmX4s7yCr6+e8j89H/9PRf4foZdA3PGZxr6eq/KSoLGegZf+Jne+jqv/sCb4HkA3t62ed8TxWYXu7Tzb5fkPKFZPuszlwGxsN5kvVxdnkCyRsk65uRKstATjzMqv4AdOdjkvU9lnkG1PecZH0yaXxA8g3J+q7+B4H3JOsTpzC9fDzBw0jP/Mvvp0vX8nDDTRe6lheTxY/R1b7FRUp0tW+z5EoGeqaXDZUL6Grfxb4fdE2fH3QuMdGzflFYFv2LnvWL60lw+UKyff47BIHkBZL1PX/3CJgfrpOs73vJlf/khMuTjnNk1S8Z53+QVb88e6vAQE79cp3M+uXrUsrSy8ncxQz0zL/M71/R1T6O4ka6lhd6tzjoWt5H/tCna/vgTgQPAz3tqwnsp2t4LvoX8Jee9r3MEGekZ/2ir3fxLz3rF5k8cPlCsn279I4zkFO/LO1OZyCn/6L3UISBnHiIup8AJJ+QrG/Z12Qg+YJkfW/uhzLQs//CBE0vALPT/oY=
      mean_weights: eJwDAAAAAAE=
  touch_link5:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5: an error there does
      not decay, and no sensor that this mode trusts shows it directly. Add a sensor for it; a range
      at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 5, 6]
      labels: [touch_link6 (level6), touch_link7 (level7), '', '']
      weights: eJxjYKAH+GBPF2sotneouBMBAL1JBL0=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, 12, 13, 14, 15, 16]
      labels: [touch_link6 (torque6), touch_link6 (torque6), touch_link7 (torque7), touch_link7 (torque7),
        '', '', '', '', '']
      weights: eJxjYCAO3Jyn8Pf///v7iVROMejfkM/IwPCAbvZBwAd7etl0BxKeJNv3Hwzek6zvH0Qf3cIz6anBb3L8Ry4I6E1nAqYXutn3j8x48KfQnfddC/7TMx/y3HVnGM758BEkPIdtPnQu3/mPnvkw3mUxw1DIh3F0did1AP3yxSigJRiNx+EBRuNxqANy649RMLgAue2xoQ4AEelytQ==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYCAOfDzBw8jAcGA/kcopBvx+uv/+/99PN/s23HT5T0/7Josfo6t9i4uU6GrfZsmVDPRMLxsqF9DVvot9P+iaPj/oXGJiYHhgTy/7FJZF//r//z7d7HM9CS5fSLbPf4cgkLxAsr7n7x4B88N1kvV9L7nyn5xwedJxDqjvMcn6Ms7/AOp7TrK+Z28VgOQbkvVd/w8C70nW93UpZenlZO5iBnrmX+b3r+hqH0dxI13LC71bHHQt7yN/6NO1fXAngoeBnvbVBPbTNTwX/Qv4S0/7XmaIM9KzftHXu/iXnvWLTB64fCHZvl16xxnIqV+WdqcDyRsk69N7KMJATjxE3U8Akk9I1rfsazKQfEGyvjf3QxnIqV+uklm/MEHTCwAGvahb
      mean_weights: eJwDAAAAAAE=
  touch_link6:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5, offset6: an error
      there does not decay, and no sensor that this mode trusts shows it directly. Add a sensor for it;
      a range at least bounds it.'
    windows:
    - length: 1
      tracked: []
      targets: [-1, 6]
      labels: [touch_link7 (level7), '']
      weights: eJxjYKAn+GBPX30MDADL9gJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 13, 14, 15, 16, 17, 18]
      labels: [touch_link7 (torque7), touch_link7 (torque7), '', '', '', '', '', '']
      weights: eJxjYCAN3Hct+P////39JGojG/DcdQeSD+hmHwR8sKeXTY8g4Umyff/B4D3J+v5B9NEtPJ3Ld/4jx3/kgniXxUDyAd3s+0dmPMTR2Z3UAfTLF6OAlmA0HocHGI3HoQ7IrT9GweAC5LbHRsHgAiMtPwIAOQhJLw==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1]
      labels: [touch_link7 (torque7)]
      weights: eJxjYCANnMxdDCQP7CdRG9mA+f0rutrHUdz47////XSzT+8Wx3962hf5Q5+RnuF5J4KHgZ721QT20zU8F/0L+EtP+15miAPj74E9vezT17sI9N99utknkwcuX0i2b5fecSB5gWR9S7vTgeQNkvXpPRRhICceou4nAMknJOtb9jUZSL4gWd+b+6EgkmR9V/+DwHuS9TFB0wsA4PtKoQ==
      mean_weights: eJwDAAAAAAE=
  touch_link7:
    note: 'its state is undetectable in offset1, offset2, offset3, offset4, offset5, offset6, offset7:
      an error there does not decay, and no sensor that this mode trusts shows it directly. Add a sensor
      for it; a range at least bounds it.'
    windows:
    - length: 3
      tracked: []
      targets: [14, 15, 16, 17, 18, 19, 20]
      labels: ['', '', '', '', '', '', '']
      weights: eJxjYBhK4IP9QLtgFFADjMbj8ACj8Tg8wGg8Dg8wGo/DA4zG4/AAwz8eAaQOCEo=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-71a9431ef2a7e69b42b964035265732e0472169e4da57ceec53f3ff060aeea98
