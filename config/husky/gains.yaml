# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, for a risk of 5% per hour, with a margin of at least
  25%.\n# Measured bounds hold only for motion like the recorded one.\n# A Clearpath Husky A200 as the
  BorealTC data set records it: wheel speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod:
  1 / 6.5\nswitching: true\nparameters:\n  track: 0.87064  # m; skid steering acts like a wider one\nfree:
  [track]\nstates: [left, right]  # rim speeds\noutputs: [left_encoder, right_encoder, gyro]\nunits:
  {left: m/s, right: m/s, left_encoder: m/s, right_encoder: m/s, gyro: rad/s}\nnext: {left: left, right:
  right}\ndisturbs: [left, right]  # the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder:
  right\n  gyro: (right - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: {peak:
  0.005, mean: {2: 0.0024, 5.846: 0.00141}}\n    right_encoder: {peak: 0.005, mean: {2: 0.0024, 5.846:
  0.00141}}\n    gyro:\n      peak: 0.497\n      mean: {2: 0.233, 6: 0.106}\n      scale: {gyro: 0.1}
  \ # it skids differently on the spot and in a curve\nmodes:  # there is one residual, so a fault is
  seen but not placed\n  healthy: {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder:
  {sensors: [left_encoder]}\n  right_encoder: {sensors: [right_encoder]}\ncalibrated:\n  left_encoder:
  [-0.322, 0.6134]\n  right_encoder: [-0.2969, 0.6197]\n  gyro: [-0.3165, 0.6476]\n"
modes:
  healthy:
    observer:
      L:
      - [0.00013348548320533726, -0.00013348548320534065, 0.00011621780109789782]
      - [-0.00013348548320525353, 0.00013348548320525695, -0.00011621780109782492]
      P:
      - [19721.05359089468, -6.668015565397257e-08]
      - [-6.668015565397257e-08, 19721.05359089468]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.4930263390749171, 0.49302633905464954, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJxz/uF0emrCJ3tnCL2fAQw+2KPSuABCHgDQZwzq
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYMAOYs78B4L3++UPvtT3cKjcy1ecxyvyp9R2MUTcXtzqia+nQ6Xtj7epIPG96Prz/kPU4TAeDuadXw42Pw5q3zlVc7B5ok6LweYvgdq3fYEe2H5c5sDsAwBUH0Mq
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro_or_skid (gyro), left_encoder (left_encoder), right_encoder (right_encoder)]
      weights: eJzt13s0lOsewHHJfQspSmJP2U5hKoluPL2VbgpJpeSWXWrShQrtaruMSRSdJN3cx3Epm1k52YV6vBpmTC65RG61cxkz45JNFIVxXs87+49x/jprnbXOWmf1/PNd67Oe9a5n3vf3WEv4tejhK+k8EGpWXuKYzoMvuHttmL4ckFbZ+6X1hRDI5K34dr9QCC017629kckH6V9SdhhqcbBz2syp4hbW0ZGjh9iYVc3w6YRkEcg2rYsPSRRBbXeO8faTXUBGkNCXml8BOpqHXDa8qICpP0R4hC/mAf1ZFMHaplQw4Ktx0LwpFQbZ15T+SksBCadehOxLY0NrPZjvn8EGq11+rqtcXwzDGdz77g1dEJaviRtp7AKHTM13hk12QB0FsXF+Zyn+2hAVS4QRVgMr2HiVfNS9GK4A6l7RzKWXCsBT1tISr+pOGMWpSncv4kCj9l6lbJwDCvZkK9f0suHQTN2f7j5nALfkE7K3HzJg2vujC13N6MBKw+DliiQesN6Z8ro9iQej8n2XbCfej6pPHI1LFwKq7RvFNoYQ7rBpscm6wAepn2cpDStyMH+yuL9tIvXX3WzM2izwemGsENjJDsc53BbC5ytFVyyu8kH9SFKofwYPONRHCVlpPEgR3RzU9OcA9wz1JGvIAJ0bI/WOFjBgRN2+MDXiPJ0nHKx1qVzI/GT1jWXCBbkaj5wndpVA1+Xi3gd8AfTP0e7Y3C4AGXUZsyf6OuGctN+3jszk4KuuoGJJ4Xz/mbZs3I+G5yR3EfuFjyyMBAKQnGp+sOtjJwz09st5Y8SF9Mz3XvOpXND405E7e2xL4NYWhprfSwZI6fjq+aqIAX+Zz2CbEOf5GiTv1kacP4DVNONSBg9uG7+y0NWPA368fTZe5e9CkNKtQfe+IYT2CopNwcF8UHtA1yJPgYNNOqHibtdlC7zs2Vj2LX40214I5osXb7BzFEKlmLoo0518MMj30VR2KwPq5+q8Ba5lsH5JYmijUymQmbbkumMS49uWwZa5d861yZTBCJqn7s0ZZeBg3a49y+RL4ftHZ3zdlIXwql3kAbayEGxevCo5dRYfCiL/aTbWXoqXksVyv/W/ObWcjcvbPA2j/iiAzH7j6tULBEA57bd9HqATBpxLOdTWXQK/3Gk0+NBdAiqMO7HRvS8h7SlWF3ktHpwNfGJjeCMeFie81hoYuwfG5is2ggvlYDzpyY1TF8qht6Y4Mku5DKjoQyXtQyLgiWe1GhwUwVdWsftUzLrANuoa6up5HMyGLC5z+LAcx5WNTf+939f39d9cj730D1OEXOCaRjtOFF5lZbgUDJSASPbagCUyZWDTz+K7TsS9UpsrP8ZQKAXnNtw6kUl4TF5MVxHhCaJ7EyWEy10Tnn5GeJKwP5AodNEfNx8kXLv+0653hAct/bSNKMyM/eCtplgKekeLTdWJe3q553PKCOGPwOX1+oQPeZ73GiL2OzCzB1VmlMG4VqMCA8KZrJZ5MsT+SWawHlFob9cvO+VyiqoxtcT+NfY+UVM+eqdOvIhw/vlxNXlifwv7pj5R6HLSnWZEOJ1+5t0Mwk/V/NlmSvjGsGPrthBepGOz1oPwlSxHv72En4abrc4T3jo4ss+B8P4lC/VcCQ+WMxn1J1zJN7fKZZIL/uYQFX18kgtrUtc9aJYvBbcyLXcoEV4bfqRhQMyFawPuP/Un3NMj/dK4mAvmltt+nUPsP1bQ0nOR8IKxqKVNLB6oUH9i8IjFgzseF5oGBXKAW6jY5bpeJciw8Gtg6lVC6w1PlWIu8cBZ5W8nKc9qgKdSbJfSsxo4ZrZiv5ZuFdhfE8tJO1sPWm3Di4nCopyiMGZlLbivHpGiFdgMzuTlBukGNkNYkPX7hOlbMDEsetuwtA1cFI2qlS9tg1+EmkV2Bu8ATbDAT+ETH1Q1aQQShbQ4h+TDVh0g826USNm4D+j++bq4xagPHjcBchZhIrCFGpKebTkMnG7K7l5sNQzDfGlG3YmD4Ogk7cJHS5kN+MffLhMtKnE8+Hb9lnFAd67WtMx9gs3bj4qHKIT+Md8wFxPtIb2PLN44SUf+edeZOVP+j22oON1L9cOU9wi8kZ/pQcVBgDJyZ/mjyMWyqHiY/0zkWo7OyM32oOI9ht/Q8zvsdiLv242K58/+iNx11AJ5xDAqftmtFbn3qQXIB31Qce+jJci7m4fQ+YdaUXHWaybyVc8LkO8vRMULzXyQt79yQh5choq3q+kg77eJmT3lnmRx0djp91P+v/478X39fy9mc4VO2qY4/LYAFWuwsTNa9O4unlfTgdyxHhVb2XMYuU/aAPLlD1ExusZp5ClBYuTxZLHPuheRt5qrLpjyr2SxUNUw5A7VOsh9qlAxPj8a+WPHJciTyGJZWQnIi6rNkf9RhYqBYw+R/2qzGTm+FRXjLs5D7lK/G/m6BlTs7UcceTrDDfmnEFQssaECuazLSeS7nVExNX4j8okjF5Fv90TFBrX4yAOCLyD3CELFRkI6kA9kk66TQ3pBCulDXaQ3CUh3qiVdqPEL8jnqqFjvF9ILqaQ7G5M+qdaJvNiS9GXrSVdZSDp9I+lZGOmLKKTjkv2zLaX350ueTzGRfv5ZyXmip51HUXJ+/Xbp8w9Kfu8YS/r3dl0lXTWU9FHJ+/F2J99niLv0+/zr/Ycekn7//cHk94Kh0t/riOT73qiV/r5/zUPmdul5aCfnBq+fNj85knmLnzZveyXzuaVaej4/SOZZNG2emZL5j502/1TynuBG0+7LQ8n9ulsjfb8MtSqRR0+7jw9+UNl0gEqBq7TXLPM2pvzb/0Pf1/f1nyyPy7EUTyoFDL6trBWYUOC/ACjfd5Y=
      mean_weights: eJwllHs41NsaxzemcCQJRSO5k3tOHJrWIrqoXHZyjTScLtslFUo12RvtxGGcU9mbYdOoqaaSnsZlKrOWmIpuyriNSx1DZEp5ulDSjLN+zl/v88673vf7+TzP75mwn9eHqZlOIJrB9XMbS8eQgWfF1eoVlnDySr27OHcIacc+QeNcGRq5l3vYw74fWVuclkRe6EQipTajel4PsqU7BT9cYIPFr35PPhLHBeWrKqpLioTgedK3i/p6fJBgd0IWnlwM5K4NviVezUC9LuKI4X1ruCTuiREjsAmMpw846KWwgZELb2w4nwt+DL3Kyde5BfqPVmn1bM5Ez0yXqrTa2eC6Kx0blVV96Iv7lK8JrQ8t0npv/DhIhtiJH6VxpaNIi6mRHaEiR+kdqeGPMi2gxvHVDubqCpSTPWwaxaPDrRrRquqmE+CevtqTgNIxkFq/2Zx44t3SAf6L3CFwofcDa4YrA+ZP72SH2veDvXXJWw5f6AQ+46n9eF4PcJcUbCeeMITNaIuO4yJ5APA5VSREofZWkqHFfKSy0df2+v5i1PJP7sHDXs3I1WmdLvHEPWPFCSaBTejq+rhLDYfYiP+458FIPhfl/ki3r9G5hXS/dfny/DKBiVKzq8XOBtYm6QxOV/WBm6PbYpfS+oDlZKRxS5AMWLhttmeWjoKS2y9fh6rIgYjF5BNPPPLC6a6VugJ0b9V12cGj4xSJ+r6FEzxg5eB8/3CEAGzo7Z0yv1ML0r+n7PMOFYDzAzcb18p4QF2l+GOtPh1wvD7qptznoZAFskbhegG6EML82n6lFmXML115cKsADdJa4jUlPNS5taPdUnNM1F7utya8jQe4fRnzcvwEgBHRV+h2rRYszM6zuUz6BVX/Lqog8wMXvvq8zRkU+fvIU13beQgWKQUNWwToLivTdhW5Py4dH63zFSAkVqytauKhoROBb7O8zUANZ6IhapQHaN1PXV4QfsfJ98FpologONSvfk/WCWCokYIVZo79LavqR6pMcUbdoMfPqstw2PyK9mczi3H5XRO3X5do4sD6FH9l2wz6Rfg3sDzxNTpO0z+Wya4EE++VzKrjtcBjVz4zjylHp8uUvRKpOj40ea3TUM8Y1644ado5Zo/9aMNJu3IZ+EiBz5jZGlfs/4HztURghTs5+dN8ui7mvsE72GWzQJvVNpw4awpP7PagCz44Q92yWc3jTE+Y1G3zPWa7Lww6+5fZPrdAWLWsmR1D2wGnOH+1LpQmwFtql0anzbLgnZkgODs74aUSu3jS0DMEbpC/tO0NjIL1UwErToSZQ7svjg+IJxy3ecchnlCgDBggnvDTypxVxBM2XI1pU7TNgN3PzhwxTnwNfjQL/3OSXYnKjWM2tRyvRR/i604TT7Bmm+fOF1J1KNdNMTHSM4bGNxsudYzZw2id1nXEE5rFT642X+MKQ/R5EuIJtycUp12j60LDQ9LEgrJZ5PwkwJB44p6BeabEE8cmxQiPMT1xb8rUF+KJc1qtNYgnPidPYhFPnFeleEQ8saIs+hnxxDX/92ycql70mXhiYUGqC/HEHflZmaWKWNAq1GLZxjOBkn/U0hlFgkKNcF3Hl8FggdTaga/0A/NvZn+OQAygvvBgbHaMJTgz0uX7/rxMdKNJdLlo7xfRHesK6L1zJTg3nBeZ37oJxEs+N26piQKfbgxadLMTwNcMoFcoTQdOYnqI5tuDQPhG6O2rvwccjjjlV8MQgyTxN1bFvg4wtCcwgDv5Ely/Xa7qpHgNXOWMG9ox42DE6vlvB1Z9Bu/CBeyu0e+g3iKC+zyQBuGDG+njobrwZPo33kNgBs/fu7PXb+CdV7tULdOIYQit22rtMyZ34Ey7WFBttBr3REsvxkTZ4LP7svbQK0yx/XJzNW9tOu66tNPuDwdDXLb7GsuSsRRnJB2LrmxfiicNzelnly7Db23Cvn+6Z4KDDaba9TkW+OiIhkdImx1Wpj6/HWz/d5wte1eSkcbA2f71cVTf+PiMNjXncBKfUu8791owPpP9X/7RpELdc1YY+1L325LXMak8tV9VNan8M/PRkBfhGeS8iaD4fGVufIq3MURNheJ/RVPdSPnsL3Sr/OT430brUpe56iS6EkR+h4OHNjy6YbQa8sviHpI9WNcXFEXuwHA4soZ4Qkkm0CI58JHq2VMkF4ZlLiwhHLDA5+oM4YKut1EO4YReLVPrDTgW8O50szvxgMuz/tVGvGDvq4EU4glt8vt6qF6xJ4RDzYO2pLGo993Fyy9T+zk5adXUPbVvlULq/shvnWNUXs8mrR9FJP+iE0dC8eQumi6k+Dx+j3xA8UqSDl6l+MM2OW6gfMzZzpSfl1uJ+1zVSNvmIrjVjG7FVMuP0cUoy/8IvcBKjI7d96lxdxCjOsFPZWtdxGjDaJcIuorRLtE5DzGp6OifbCtST5M//Cwyj9YrX3LeUYwSYz7E99uKESvd9au1mRj91LCNt8pAjPgZ2S+NaGK0UcfzEtXv73k6Rc2NJ/Lm3i/LdZ3bZ7xJ7qbuNT8pnLu/1xvM5SWU6yAqX9SRVkrxGHe/E1B8dvjAHG/wc/SW4s9usp3z6cpYkkC+28b/AZB08Vc=
  gyro_or_skid:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [19978.572997845014, 0.0]
      - [0.0, 19978.572997845014]
      decay: 0.0010000000000000009
      weights: [1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05,
        0.4994643249960718, 0.4994643249960718, 1.4270001571271447e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMeAFCHgA9PgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAOnH44nZ6a8MkeSu//Dwbv7XEopxB82I9DnEj7iFVHPfsAy6YYnQ==
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [5.246745912460109, -5.246745912460138]
      - [-5.246745912460138, 667.144747325984]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        1.4270001571271444e-05, 0.016547450037042263, 0.9823811999551012]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+w33rmU5XHn9X4GNHEYCwDSwQf2
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f0b71zK8rjz2h6vcooBLns+2EPF9+N3J/H2UGbOB3sAvsAavg==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [667.1447473259981, -5.246745912460228]
      - [-5.246745912460228, 5.246745912460229]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        0.016547450037042215, 1.4270001571271444e-05, 0.9823811999551013]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFCfOOdS1ked17bAwBfCQd2
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vYb71zK8rjzej9e5WSDDzjM/WBPpH5i1cHt2YDiH4R+qD8JmPfBHgAqAxs9
      mean_weights: eJwDAAAAAAE=
checksum: sha256-de55ea7ffcfb216458b780a747040f093ace65e68ccaa5b6d26d40d8c8f612cf
