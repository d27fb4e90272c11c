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
  needs for the quiet ends of\n# six recordings, and the wrist's 4 times. With less, the ringing after
  a touch is a second alarm.\n# Those of the levels are declared, since one pose cannot speak for others.
  Joints 1 to 4 are rated\n# at 87 N m, and the others at 12.\nnoise:\n  process: 0\n  measurement:\n
  \   torque1: 0.2\n    torque2: 0.12\n    torque3: 0.14\n    torque4: 0.1\n    torque5: 0.025\n    torque6:
  0.025\n    torque7: 0.025\n    level1: 3\n    level2: 3\n    level3: 3\n    level4: 3\n    level5:
  1\n    level6: 1\n    level7: 1\nmodes:  # a touch on a link loads the joints between it and the base\n
  \ healthy: {nominal: true}\n  touch_link1:\n    sensors: [torque1,\n              level1]\n  touch_link2:\n
  \   sensors: [torque1, torque2,\n              level1, level2]\n  touch_link3:\n    sensors: [torque1,
  torque2, torque3,\n              level1, level2, level3]\n  touch_link4:\n    sensors: [torque1, torque2,
  torque3, torque4,\n              level1, level2, level3, level4]\n  touch_link5:\n    sensors: [torque1,
  torque2, torque3, torque4, torque5,\n              level1, level2, level3, level4, level5]\n  touch_link6:\n
  \   sensors: [torque1, torque2, torque3, torque4, torque5, torque6,\n              level1, level2,
  level3, level4, level5, level6]\n  touch_link7:\n    sensors: [torque1, torque2, torque3, torque4,
  torque5, torque6, torque7,\n              level1, level2, level3, level4, level5, level6, level7]\n"
modes:
  healthy:
    observer:
      L:
      - [0.9990000000007542, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.9990000000040957, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.9990000000012311, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.9990000000057699, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.9990000000019443, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.9990000000019443, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.9990000000019443, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      P:
      - [7.86846710157454, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 13.11858360774146, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 11.243130292421627, 0.0, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 15.744988859008014, 0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 63.18006137499595, 0.0, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 63.18006137499595, 0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 63.18006137499595]
      decay: 0.0010000000000000009
      weights: [3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06,
        3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06,
        3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06,
        3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06, 0.3144239454112187, 0.1887186963669014,
        0.22014498840034044, 0.15729243871763232, 0.0394480508249579, 0.0394480508249579, 0.0394480508249579,
        3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06,
        3.4444831378931077e-06, 3.4444831378931077e-06, 3.4444831378931077e-06]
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
      weights: eJzbrZrHyMDwYD8DnUDDFuW////fp5t9EPDBnl427YGEJ8n2/fsPAu9J1vcXoo9u4dm09CJZ/iMX/NkS8weYXuhmH7nx8JNCd67b+Y6Bnvlwbo/Sv+GcDzdAwpNM+0h3538658OTHyX/0TNfSLN/ZqBnvv9PZj6k1J3zTxb+p2e+0JZ2Z6BnvocA+uXDRZDwJDc/kZt/6RaeR3fVkeU/csG8RQ4M9MyHEEB6eqHUndMvlTLQM1+cihKha76HAPrlw5mQ8KRbffiPzvXh2eUCDPTMF2kb7tE135NbHqZS6M51b98z0DMfzlZRGNbt0vWQ8KRb/5De+VBjGtNfeuaLN1vq6NofJTceXlPozlvzFOg6btK/IZ+u40IQQL98eBcSnsO2PpwX/JaBnvniaIQqXfuj5NaHRyh05wPXArq2E3nuDu/+4WNIeA7bfFiVc4Gu+eLIyekMQ2Gc5hDUnQC7xzYY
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
      weights: eJztnVlQ1FcWxlFBFKIOOC40TRuQKVTUMgFBwi50EGUwkm5QMIKWLCrggE7QsAUZRbZuRBBFRBKDwYmCyKZOQO1URBBGFpG9FQgCwgScYBsgwGjxOi//U5WvZuR+D7yd+ur+7+HeqvPrc67GjmxXsbjhjhJIf3VuckH67dl+DLq+SseJ0/qOMmuUX6ll/CmkX07Fauj6zuhJoX6Dj6OTkX4hQzelSL+G++HQfFk4db5w9iuvLxOJxd2c48Ym32qQc1xsgFJrcUA/5zitzAvFAa3POcflH6h7sw+dnOOWftze/MaQc1yWx/kkfcc6znE1xHwZndoH2Ln7cP7TZeVB38Py+sXtUqjf57vNdZB+u9OO8pF+fTvWaSP99mkIFyH92uZs1Ef6JWQrQ/evYPm/od+Tes7rCt5+lwHOcT/6vLdB0tXLOS5tdC/pHvuuvOEv/PIOznHyI0955UFtnOOOG0vElHs6Y+/Y0vKgKs5x1HzpiQ34VjLpW8o1jqqLMmlofIQM5mdoNbstz+oazO/hlaE3/0dPYfd0RwJ2fXovsfv3dV0END/vlEdF7/yy3BLlJ3Ky63MI7oL5bTZqepufsHvFVe7t2jXpy3l935lneyTIZZzjbO7tyTZbW8k5rv/uOOm7eBW+/fuMc9wskQopTtmfFte8ZJK0PnS+MDExTTcNsfOFiZPcLIxFSA4xs9NJjPRL7IiAchbFHLszyDr2/bA2aJ1+a7IRtE4/eWswBem3SFAJ5To2nZqJSL+sNc+gHMl96nzh7LdOepdUn1IQ62+3LA+2UDhLrOAIibMozAyTKZzl5Rk5ibO8iBmRUjjLeWK+jIE5y4nbmu8j67wBJsZ6SL9soRYP6ac+I+iPSL/cIhUot7rumQzlEK+90qD7d/HYJajf3kceAqTfb8Rz/lrOuDaFs8h1S0wpnGXVyCHSPabW3B1E4Sw59mp8Cmcpu9pNuqeVrkTyKZzFk5gvhZFfXzoFrGMPDHdYSoB1evuYoKvFQA5RCeYss+XY9S3V64TuX7JHITQ/99pu6vYEcpbAkp0xm4GcxQFcN19okenynMBZzHf1rpQSOEug7K6BFZCz7CZyltlEzqJC5CztRM6CzhcmJqbpJsZZmLjJJPgGlEN4lm2Ecpatj9SgHMlcrx1apz9pYwDlOouPZ0LXZ231UxLST/VoO9SPL6iA+v2wsQ7K5TZMnS+c/ZzPjoop9alfifW3AyVzSP0sjj0RRRTOovxxWhKFs/T7f99E4SwHrv+Z1M9SSsyXETBn2T/3BpSzVPvPg9aVhQvDoX46q4XQ/hLjLzKgXGBFSsESpN9X6bug/UiNK6XQfIkLsdFC+o0Qz/nqsj4SZ1mvsYLUz1IVuJ3EWRwrBkn9LKqHN2hTOMuEZAupnyW3pkebwlliiPnywCgtNBlYx45cVBOHrNNvMpM6FAE5RAWYs1ysxK7P1Q67f82SHGh+hhoLPb2AnKUsLH3BFiBnsQPXza89SF3VQ+AsFn4mX1A4i7r9EwGSs1D7WZTB/SwtRM6CzhcmJqbpJsZZmLhJx3EIyj0O+wR/ivRz/eQClCOdnNmYhqxjq/flQjmLvt96aD+ES4oqlOvUJ7pC+0tceN3Q71l/cEYC0k936nzh7PfQLR/az+JqrUbqZ1l0fFchhbPMN6yVUjjLL/GCJxTOMk94iNTP8oiYLxNgzjJHqw1aN+fl7oDWlX/VOQHlEJYrqqBzrhoMo5Yi/TxsP4FyD7P4udB+ncWZHdB80d/5D+j6JojnfHuYsg6Fs/Acms0onMUj+qQr5R4TTfxM6me5nl+qQ+EsHl/tI/0eghfurEPhLNR8MT+t8EPWsfvuyTYj6/R2QZKmgne4nyWkGbs+oyHs/o0/Vd2HzM+8RpE2krOUmo+/QPaz2IPr5mvmvVpC4SxZSXIzCmcZ/KjsmCWBs/SB+1lUwP0srUTOgs4XJiam6SbGWZi4adbqSCj3KMpMhXIdo/X9UM7y6Ss36Jyr02cnoHX6OxNmUO6RsTwV2n8xtqcNOhdtSBAPzZeG6mDo91SdOl+4zxXxjiNxllFi/e3yzBckznJs5yrS3LDHbR6k91laDf7VQuEsnoqJUxTOUk/Ml9/AnMUu2BL6PkR19AJdpN+qhP3Qfh15xgCUe8yccQLKrQIdhqF+/EZN6Jy5MlMfaH6mx/pBvyd1bljRtu0kzmK+24TEWUoWrCT1ZWqHqQdTOMurkCISZ9H22eBGuaf/7uVL4iwZxHz5W6TMAVnHtlc8d0HW6XfUVpwrfIc5i4VFJXR99/V7oPtn1VwPzU/3Q/F8JGcZWXZd/i5zFs8Z9xSUuWEmr8JtKZxF48jV2xTO0sv6Wf6rGGdhYmL6fcU4CxM3mUqT3JAcIs5dFzrHy3CxM9TvD/Odof0lwozNUO4hvOkFnXOVkVUL5R63cnuh6yuLsk2F9s9UqUmQfh9NnS+c/TqGm0j1Keo8mZAwfxJn8W44R5obJvo2isRZvCJ4JM6iYnCZxFmcifmCfp8lYd8H0H4WhzvhUO6xrSceWqfXrG2Azp0KL+iHvpciM0qBzkUTnB2HvndzLvFP0PVVaThB82WMeM4/rNMicZYOnhqJs7y+cJP0e4EnXe2kuWH/bPmSR+Esz6rPk34PcePRTdL7LNXEfDFt/UZFCqxjJ1+ONUsA1undPxgOfZf7WQYSsetT1GP3b35BMTQ/3eP0xZ8BOctG8UG/TUDO4gium3uLMgq7CJzlqGKJdiKBs7QqapzMCZzlOZGzeBI5yywiZ5lF5CyN7H0WJiam/0kxzsLETavVdaCcRSSxhvbPePtcgvbPXHkwAq3TD0e+hHKIrZJ0aP9FVJgh1O9gfhqUW+XKW6D5EsJvg/azrJs6Xzj7yZzWkjgLdW5YdeI90vssdWuEJRTOYh0nSKZwFhtXAxJniQ/3IL3PEkjMF3Q/y+EAJyiHWFYTA60rB+TJoHXzK7/4Qv2a9jtD51zl+A0sRvpdrcyD5stoXih0LtqHtenQ/RsnnvPOwcWk91m2HOk2pXCWz/QCSJyld7kSaW4Y/5o/6X2W4eR80nzP0zbqJM6ylpgvg7x1L88B69hrxh+/nwKs07++zLcqBXKIH8Cc5UQ7dn1KKxug+xf8uS00P7duux3tC+Qs5zuV5m4DchZTcN1cct8862cCZ3HX1lybSuAs38SKa4T/B5wFPTesmchZ1jPOwsTE9LuKcZbpqv8A+fyKtg==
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
      weights: eJxjYICAdTvfAckH+xnoBOb2KP37//8+3eyDgA/29LJpAyQ8ybSPdHf+B4P3dAvPkx8lQfFHt/CUZv/MQH54kg6g4UmyfZS6c/7Jwv/0zBfa0u4M9Mz3EEC/fLgIEp7k5idy8y/dwvPorjqy/EcumLfIgYGe+RACSE8vlLpz+qVSBnrmi1NRInTN9xBAv3w4ExKedKsP/9G5Pjy7XICBnvkibcM9uuZ7csvDVArdue7tewZ65sPZKgrDul26HhKe5OanQZ8PNaYx/aVnvnizpY6Rnvme3Hh4TaE7b81T+EvPfNG/IZ9xOLdL70LCc9jWh/OC3zLQM18cjVCla3+U3PrwCIXufOBaQNd2Is/d4d0/fAwJz2GbD6tyLtA1Xxw5OZ1hKIzTHKKzO6kD6JcvhgoAANrSBXo=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [touch_link2 (torque2), touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5),
        touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJy9md1L01EYxx+xTDIisKxEl5EMRQPTLsqUMEIEg/TColrIRm8r0SjCSi+29ULm6sILTXsBgwwTnS+wEIMtW1BetJyutYsynKugRbA2e9Ftnbn+gfMMvr+L5+7Ld885z+/72Tk/otijapqPRCIWC4GedZeOQv3Ol74S1QrzK76sDCP7y3hhg67n9YOnCbmeSV1qqN+g9g50PR8Wm4XfzG6U38BstqifYH6JzUv5Iu0387dX6OzSuv0ZO0V9L61LHhtn7UMo6BY6j7TO3xoQui/Suhb/KlF90jpnJPr8kNZ1xjkv2and0PfJWlJLyLzo2tIO7e/EgRpC9jdl2pyA9DtTWA3l569z9dD9K+tQQf0cDVpC5v3hrK1Qnk3E8kXar9mzXtS30rrWupDwc0nrAilribMPoUaVqHPSutoHSlG/Suum66K/U54vDiZfCuKcl5+mLGg+6bqWEZQvHWpoHq64upKQ/eVrq6F+Zsc1aP7WPDFC/Y5daIH6zabNQ/P+diD6/uF4Vj64lC/SfrcetRGHL3dT8ohzfvEqNxBnXfbq84nDl6FdmcThy5rJ1YTky8U456VcRdD8LXyqIWQeZqanQf22jy5A17PS+IGQ/V2Z3gP1y/G9gfpVPS6C7p/LeJKQeV/1uQDKs++xfJE/F3g1rPuxHbpnrPOLqb6JtS769CDrfsxsX04cvry7Gb3/w92P5cY5L4bpSuj/Nae7iJB54ZvZBvU7WzICzadSXR/Ub2HsOXRe1IkjhNy/hI1DUL97442LyLwfVtgSkDzLcVay7scsNjeLLzpHNLflzy8vu4dZORq2DrD40va7h/X9RT86JXTfYHy5H+e8vFacIuT71D/ZEELm06Kih5D9aY7PQvtrMH0kZH/BvAooz+rnDITsr/PPONTvkL83jOTLVFIfIfmSuWkpX6T9KpKzWHyZSPWwzi/7+o+w+NJu8LL4kntjgMUXVZmdxRcXky/W//PyDx5H/Bw=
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
      weights: eJxjYEAF808W/v////5+BjoBbWl3IPmAbvZBwAd7etm0CBKeJNv3Hwzek+nOD3QLz6O76sjyH7lg3iIHIPmAbvZBAOnphVJ3Tr9UykDPfHEqSoSu+R4C6JcPZ0LCk9z8RLK+f5D8S7fwPLtcgIGe+SJtwz265ntyy8NUCt257u17Bnrmw9kqCv+Gcz5cDwlPcvPToM+HGtOY/tIzX7zZUsdIz3xPbjy8ptCdt+Yp/KVnvujfkM84nNuldyHhOWzrw3nBbxnomS+ORqj+Gwr14REK3fnAtYCu7USeu8O7f/gYEp7DNh9W5Vyga744cnI6Az3zPbn58BCd3UkdQL98MQpoCUbjEQYAc+LdyA==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [touch_link3 (torque3), touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6),
        touch_link7 (torque7)]
      weights: eJxjYEAFKsIL////v38/A53AAZt4EEk3+2YpT6Or/9LCQhno6b/L6xUZ6WlftlHgP3qG5/eiPLrGn+P0GLradyk/E0g+sKeXfVEKukD/3aebfacg5QvJ9tU8FgeSF0jW153zF2jfdZL1feEWYSAnHv6WxwDJJyTri5+nBiRfkKzvSg7InW9I1nfpPwi8J1mfAYXp5fN6BbqWTw2zWBjoWr9MT6RrecjewsVAT//pZAbS1b5tl1rpWv6Gruqhq30ppZ10te+R2De6lvd9X0D5j371mdsGcPlCsn29SycxkFO/zObWBpI3SNb3VE2CgZxwcWnUYSCnftloLctATv0icJGPgZ71SwWF6cUthoGu5a/R9iQGepaHslJidLXPZOdvuoand89dBnr6r/mKE13t03hzjq72BSw3pmv8Xe9JZ6BneR/wzICu9dlbSPlCer/gaRLQnedJ1mfRsIes/sv6vGqywqVR6itQ32OS9W07z8pATv1yrcuSgZz65SqZ9Ysmheml6Yo3XdtrV28aM9CzvHhz35Cu9hXYbKZr+WTbsJqu9v3efZCu6SWReTMDPeOPUXIjXe2bc6j8Dz3L+01yRxjpWZ9pXPUma3xs/5GbZNUvDZdA5Tbp/ZejCzeRVY7+O7COrPpl0o9lQH3PSa/Pdl4G6ntNt/plLoXp5aRcBgM989Pai/l/6Vk+/ZFbxkBP/yWlPqKr//LX32Ogp/++anvQtT7Le9LEQE//zfx5iK72RX5a+Y+e9ctlttUM9KxfZOXB5QvJ9nlwKJBVv5wSfkxW/8VnbTRZ9cu0pqdk1S+aHevIql9iHM+TVb9cJ7N+OQBNLwDB4qDP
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
      weights: eJxjYMAOpl8qBZIP9uOQpjo4FSXy////+3SzDwI+2NPLppmQ8CTTPtLd+e8/CLynW3ieXS7AQL7/SAdpG+6B0gvd7PsPCU+S7Uul0J3r3r5noGc+nK2i8G8458P1kPAkNz8N+nyoMY3pLz3zxZstdYz0zPfkxsNrCt15a57CX3rmi/4N+Yz0zPcQQL98eBcSnsO2PpwX/JaBnvniaITqv6FQHx6h0J0PXAvo2k7kuevOMJzz4WNIeA7bfFiVc4Gu+eLIyekM9Mz35ObDQ3R2J3UA/fLFKKAlGI3H4QFG4xEA6N651Q==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [touch_link4 (torque4), touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAOPq9XYGRgOLAfhzTVQcMsFgZ62jdreuK////3080+9hYuBnr6TyczkK72bbvU+p+e4Rm6qoeu9qWUdtLVvkdi34D23benl319X0D57wHd7HPbAC5fSLavd+kkIHmBZH2zubWB5A2S9T1Vk2AgJ1xcGnWA5BOS9W20lgWSL0jWJ3CRD0i+IVnfpf8g8J5kfRUUphe3GAa6lr9G25MY6FkeykqJ0dU+k52/6Rqe3j13Gejpv+YrTnS1T+PNObraF7DcmK7xd70nnYGe5X3AMwO61mdvIeULyfb9fZoEdOd5kvVZNOwB6rtOsr71edVkhUuj1Fegvsck69t2npWBnPrlWpclAzn1y1Uy6xdNCtNL0xVvurbXrt40ZqBnefHmviFd7Suw2UzX8sm2YTVd7fu9+yBd00si82YGesYfo+RGuto351D5H3qW95vkjjDSsz7TuAouX0i2b/+Rm2TVLw2XQOU26f2Xows3kVWO/juwjqz6ZdKPZUB9z0mvz3ZeBup7Tbf6ZS6F6eWkXAYDPfPT2ov5f+lZPv2RW8ZAT/8lpT6iq//y199joKf/vmp70LU+y3vSxEBP/838eYiu9kV+WvmPnvXLZbbVDPSsX2TlweULyfZ5cCiQVb+cEn5MVv/FZ200WfXLtKanZNUvmh3ryKpfYhzPk1W/XCezfjkATS8AieNQpw==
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
      weights: eJxjYMAP1r19DyQf7CegjGpgtorCv///79PNPgj4YE8vm9ZDwpNk+4CBAgTvydVHt/DUmMb0Fxh/dAvPN1vqGMkJT3IBufHwmkJ33pqn8Jee+aJ/Qz4jPfM9BNAvH96FhCeZ9pHuTnrnw3nBbxnomS+ORqj+o2e+/09mPjxCoTsfuBb8p2c+5LnrzjCc8+FjSHgO23xYlXOBrvniyMnpDPTM9+Tmw0N0did1AP3yxSigJRiNx+EBRuNxqANy+1PDBQAAEI6UwA==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1]
      labels: [touch_link5 (torque5), touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYMAP3GIY/v3/v38/AWVUA0bbk4DkAbrZJyslRlf7THb+pmt4evfcZaCn/5qvONHVPo035+hqX8ByY7rG3/WedCD5wJ5e9gU8M/j///99utn3FlK+kGzf36dJQHeeJ1mfRcMeoL7rJOtbn1dNVrg0Sn0F6ntMsr5t51mB5AuS9V3rsgSSb0jWd/U/CLwnWZ8mheml6Yr3f3rmp6s3jRnoWV68uW9IV/sKbDbTtXyybVhNV/t+7z5I1/SSyLyZgZ7xxyi5ka72zTlU/oee5f0muSOM9KzPNK6CyxeS7dt/5CZZ9UvDJVC5fYNkfUcXbiKrHP13YB1Z9cukH8uA+p6TXp/tvAzU95pu9ctcCtPLSbkMBnrmp7UX8//Ss3z6I7eMgZ7+S0p9RFf/5a+/x0BP/33V9qBrfZb3pImBnv6b+fMQXe2L/LTyHz3rl8tsqxnoWb/IyoPLF5Lt8+BQIKt+OSX8mKz+i8/aaLLql2lNT8mqXzQ71pFVv8Q4nierfrlOZv1yAJpeAHcADC8=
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
      weights: eJxjYCAO3Jqn8Pf///v7iVROMejfkM/IwPCAbvZBwAd7etl0FxKeZNpHujv//QeB93QLz3nBb4HkA7qF59EI1X/khyfp4D8kPEm27wiF7nzgWvCfnvmQ5647w3DOh48h4Tls82FVzgW65osjJ6cz0DPfk5sPD9HZndQB9MsXo4CWYDQehwcYjcehDv6RWX+MgsEFyG0HDHUAAGqUbCQ=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [touch_link6 (torque6), touch_link7 (torque7)]
      weights: eJxjYCAONF3x/v////79RCqnGFy9aQwkD9DNvjf3DelqX4HN5n/0DE/bhtV0te/37oN0TS+JzJsZ6Bl/jJIb6WrfnEPlf/7/v29PL/s2yR1hZGB4QDf7NK6CyxeS7dt/5CZQ33mS9TVcYgWSN0jWd3Thpv/kxMO/A+uA+h6TrG/Sj2VAfc9J1te48zJQ32uS9V39DwLvSdY3l8L0clIug4Ge+Wntxfy/9Cyf/sgtY6Cn/5JSH9HVf/nr7zHQ039ftT3oWp/lPWlioKf/Zv48RFf7Ij+t/EfP+uUy22oGetYvsvLg8oVk+zw4FMiqX04JPwbqu06yPp+10WTVL9OanpJVv2h2rCOrfolxPE9W/XKdzPrlADS9AAD6fbYK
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
      weights: eJxjYCANPHAt+P////39JGojG/DcdQfZSjf7IOCDPb1segwJTzLtI92d//6DwHu6hWdVzoV/5PuPdHDk5HQg+YBu9v2HhCfJ9h2iszupA+iXL0YBLcFoPA4PMBqPQx38I7P+GAWDC5DbDhgFgwuMtPwIAOTaRTc=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1]
      labels: [touch_link7 (torque7)]
      weights: eJxjYCANnJTLAJIH9pOojWyw9mL+3///99PNvj9yyxjo6b+k1Ed09V/++nsM9PTfV22Pf/T0X96TJgZ6+m/mz0N0tS/y00pgeN63p5d9l9lWA8kHdLNPVh5cvpBsnweHwv///8+TrO+U8GOgvusk6/NZG/2fnHiY1vQUqO8xyfo0O9YB9T0nWV+M43mgvtck67v+HwTek6zvADS9AABZclfr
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
checksum: sha256-a8d09ed4affd9a77c1fcbcacaa5ca20f8e8d4cc562c4ef92f822b40c3c96988a
