# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on imu_09.csv + pro_09.csv, with a margin of 45%.\n# Measured bounds hold only for
  motion like the recorded one.\n# A Clearpath Husky A200 as the BorealTC data set records it: wheel
  speeds and a gyro, no commands.\nformat: 1\nname: husky\nperiod: 1 / 6.5\nswitching: true\nparameters:\n
  \ track: 0.87078 # m; skid steering acts like a wider one\nfree: [track]\nstates: [left, right]  #
  rim speeds\noutputs: [left_encoder, right_encoder, gyro]\nunits: {left: m/s, right: m/s, left_encoder:
  m/s, right_encoder: m/s, gyro: rad/s}\nnext: {left: left, right: right}\ndisturbs: [left, right]  #
  the driver may do anything\nmeasure:\n  left_encoder: left\n  right_encoder: right\n  gyro: (right
  - left) / track\nnoise:\n  process: 0\n  measurement:\n    left_encoder: {peak: 0.0058, mean: {2: 0.00279,
  5.846: 0.00163}}\n    right_encoder: {peak: 0.0058, mean: {2: 0.00279, 5.846: 0.00163}}\n    gyro:\n
  \     peak: 0.285\n      mean: {2: 0.187, 6: 0.0784}\n      scale: {gyro: 0.1}  # it skids differently
  on the spot and in a curve\nmodes:  # there is one residual, so a fault is seen but not placed\n  healthy:
  {nominal: true}\n  gyro_or_skid: {sensors: [gyro]}\n  left_encoder: {sensors: [left_encoder]}\n  right_encoder:
  {sensors: [right_encoder]}\ncalibrated:\n  left_encoder: [-0.322, 0.6134]\n  right_encoder: [-0.2969,
  0.6197]\n  gyro: [-0.3164, 0.6476]\n"
modes:
  healthy:
    observer:
      L:
      - [0.0005456010690142841, -0.0005456010690142827, 0.0004750984988762572]
      - [-0.000545601069017615, 0.0005456010690176136, -0.0004750984988791577]
      P:
      - [14655.955402402338, -2.0027555555191048e-07]
      - [-2.0027555555191048e-07, 14655.955402402338]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        0.49302633903719384, 0.49302633904412213, 9.86052675627572e-10]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1]
      labels: [gyro_or_skid (gyro), '', '']
      weights: eJw7X8GleSX+k/15CL2fAQw+2KPSuABCHgCHpQvK
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3]
      labels: ['', '']
      weights: eJxjYMAOevT/A8H7/dGLmd5PeTVzr3v5xf9uE6fZXoCI21/eFCo87dVM292L1oLE96Lrz/sPUYfDeDhwDQzymAo0vxNq36G2Wj93oHn7BfhyQebD7Hu0OBIkbovLHJh9AOTrSHM=
      mean_weights: eJwDAAAAAAE=
    - length: 39
      tracked: []
      targets: [-1, -1, -1]
      labels: [gyro_or_skid (gyro), gyro_or_skid (gyro), right_encoder (right_encoder)]
      weights: eJzt1Hk4VVsfwPG4lEQyHfPUYMpUlMRC3QwZUlSKijRI3UYq6QqZrllKZIikwRB1jo3ws0tdkXJKcrKJjF1kipsGXe8+y/v2x9tzn6fnff+965/vcz57PXvtvc5+1qPt7TfYpyl0f5FPXPlpCnROeMyunctBVED3lrO3KLTeJSW66SYF2clTo2r6HJSudSeHk0mhyHY/18xMCtiekr0fdDmoRcpMOiiZQvUbrs2oyqZAXurgmwJtDvJ3/fRH9xUKXT6Z1lNwiYKR7mWbLbQ4KMaI5dZKzw9/kP3JP42CDL2tKamLOchls+La2xkUun6vImsu7RXZBmNnaR9qGTHm0PPFr5S9VKe9SHJpwV3a3e2uX353mUJXYj5dY6RS8FPJQ/c22v/KXiUoSq+rE5XUG59BQbLuVMtB2lOPKa9MTqNQ1fmqHNcUCqLCYw2uanDQHy17QeMChWyfa+T4JlPQ9ykiet8iDjI4F35jfhSFJpfetleKovdhOKHxqzwHhQlOWKwOolC/gUngszMUVLZmWWmJc5Ci/V/pM05SiFH4sq3Jn4IcCZHzgcIcJKoxvHumD4VaI93G+DwpKFneplkjyEEyneWzRjpb0LNfSoo9OlvA6mbvpvdWr9B56qjjr/Vt6GOxyY7gp22QURR0UKSJQlscVgXfIjoQv4uH3LKSDkiN2sCabG5DjDBzx8GpbmRcolhzf6ob9BSSFlxY24nOqWhnuQb2Id0LjXYVgX1grWG7nDDoRSxx9Y/uKcNIMK5hS9ilYYi77yUvFDqAPCCp1VtgHH1Z6/HT6NQYnJLaFcHcP4oO53Vpds7+jOSeaz+WEvsMPVX8s4ILPqCVVZOnZdp5THNfLXCofslTea7QudBv1hSSErmTXGc4x5RZW6rXYzin0vnDYcXqglmmgSVh7U7pxWaae8K5JY38Zs4zvsMya+nGv81M7+HrZNypf/v12C6uK17CJXsTw8W5LnT/N+x6zhHYR3mDsb888Sv2tNO4ZEa6L/aJvfuxi7njkpZNnthtHtphr3Szx+5T5IBdgU8N+/okXDLhig525WdjnVwP2jPOLWk4zIP9QGcBdhUHXHIh+6EY1xNtbLDHr8Mlbb0PYheKzOvgun0oLnmkpEuU62dPnXrDdc4cP27JrwOv8D7M+Gf8XyM1c2ePSJk2yo1llTvvV4dtg2ue3OLoIYvn5rk+ufpg+V6zjFFpjlZUijKc75qAV1y5hMRHE6RVKemxpXUV/Pf9qJF72175eEF1ag/jjrcX6vt5pjXBZwA1rP2peeXq6EefS6P1d8/1LVo/PP8/I770kdLKjeoQ05+/rcfix9f7u3HRxihIVu2ymU68Pbdk1VMpqexVKWbbm1Oxe4+mYZ8RZ409JCcPe9bsfOzXjLdjn1pWi72CU4NdiTqBnWf1AHZi6zvsI6WJ2GNeMs5yPblRkltyr2nZ9H3ULLHf4LfCzveuG3vX0wDsCSdxyajdDGmujy+8jz3XGJfc6u2AvbBQKJjrtrW45Eapc9hVot+GcD3vfS+35GljHVmuG38xDeV66i4zbsmcMD/sZE0SdhcKl9z0ezX2fZdfYJ/pgUsOlExin3+EEcb1uf0S3JIzbZbLcf3MkBN2kR2bsMfcPIDdvSUKuxOBS0rFp2GXX0dity+uxK6RVIPdbrR/2k8MYNc1G8aefmBeONedeXFJ9XERea5HvtPG3tmCSzrxaGJfYL4Gu4/xz9hFY02wP9d0wF7Va4+9LMYSe5HzOuxeUtNuWzLtn/unfZf8euwfZ1hhV7k5fZ+o/fg6ec592uPUXLB3bcUlxec7YO8S4cEeLMmL3a+TF/vRazn4fT0ncUmri8X4fcvEHLErqeKSK433Y/f0+Yz/l5uHcMk9XQrYJ9KzsL82xSXFMp7j/+teqS12ySW45PEzodgF08fwdyJsOI6/k7TzRti1z6Zir5ZIw175dlCG66OOltj9PHHJXVFZ2PncR/F3uGg3LmkQ6Yw9YU029meZN7CXjQthn1gtgP395Bj+nvtTL+DvNkan3i2DHYJs5+q8CasPgXalUifeOGu07WbG+8Vnrb6dU5HClMbIYRHocoh8dcFJ4tv5UPj7/ceh6fPQEynmJX4e5e/OtQJHl4y30gx0zHeTRPRCBuRGbU3yFldBK9wV4HCYNGyNqNap26+APi2X6bq4UQW+NH4cNtq5CIW7vJo5sVkNDPmvsFblqiJd39CpbMWFoNEysdNFUAlF/BYUve/OPBhcKP6s1tUJJomM2QH2jojvWs7ey3dUYKFy2tvbnqoo+XiI8HiQKiJqPLpnH9b79nzHXO0MZAokEStiNNHVeQFqigkrdHNS/e75/24UNVRIPR4R/+6clIoQZ8pcFYWMiT8VdJsY367f0xe63f10IcyVtW0cD1KEc7mat47KLf12fWVat65qkQhI34mWY0k6ob3tO8b2XHSE2pD0ACQsC4T/elSdpYjiZyl4C0Qr0ed0gInpEVkUeDl8fKO6OgxlzlKIjlVDFb9R2495KMPD8gOS+fwqqFltpfOgrDT4KDfk8y5noAdnCIPxmbJgppl7I8lK8rvnvzuT8h2rU4EjSjKlB9JV0F95nEMHtwijitCTjmWL58Kiu45aIReV4XmNLq+FlzIS8WrOXmxoBV+LJo1ifrZCogJCpYoLQqGDX82ieX4o2ldS2/xAlQB2oiKnWpVASy34rRUOMEH1g6iWyRABlUqfLY2GCNSXplpRLs0CnpFmO9W3BDRtZJjpviXQScGy1yliLEger5C7+oaAmtJEifw3BPo6BMHvhFjg1KsNeygCTvU+Yu6jCORqhIYDZrFAzWU81rmRAKhv43VrJFDKJaa3IS8LwmWOrdldTwBLTqlqXz2B9DITFwl8ZUK/fIhpcg0Bxz+pWiTWEMjcq9PoywQTMrec/0X6AQEbdr8YYTwgUF7OvfAlY0xIERCx1KokgEeUeKBdSaDyL6RW3xATGgzjhdaWEfBS/02hdRmBlowkMMIGmPD2xo1KqVICUvz3utFFA+VrhC73McGk/q59Au38QncU6aJ8ZG09u58J0ijpehu9brFpiNobet05u7SlXtPranFWn5V7SkABn2oMXTRHdptV3xcmvBRa/PVqAwEBxkoxWQ0E8hLp1L07gwXX4sxGWuh9MNwUMEYXfSirt82h92HrXWPOny8IcDFneIy/IFDvycHnbTws6OJ4bGhlE7DDd1UXh02gdrEpX5u/mBCrMCaxnN6f0IdB5w3p/UEjgQY36P3R1f4p6GwFAUjn1cOgCgIVny987zPIBAM/dn5DHgHxqZaHnuURSKVIrWOojQk8u/Ndey4QkPAR2QxcINDpSNkzk4+ZcDw0R1/4BAF++uFLZ50g0Hpzu0T520wwcug7WmNHwJ5mpfc9dgSKNbslsDaaCcsuoUbEIOCdDPMxXST8ScG3YRsTwsT2pDwxYYPXV+/iahM2Yhg6q3vo18G2LLdRSdp3bvEXmkd7k1v+YO3SOjAUdKjgzl/+x4tbDbT33y/lO0bPL7x4AH0xZcM13Q67YVM2WtC+xNxhWR0cSPmI/FezYZfgy/V0UcS9wsWeK+j7bL7rH23FhkzD4DN00YdYpdtskzrQE3uk57CODR3+bCe6KKtUo6ZwdR2M2frrz3Bmw+kxSykxZzYq3jtPfJVNHcTX5H/m8WDD0Kb2DrpodlFTSYNTHSzWTNMqPcyGqWDd9trDbPTk10rXp251cKtTfOW7QDYM8B8BTiAbeWx8cbD0UB0M+1xMWJvMBjHHx0UCiWxUXnik2zyoDlZ4u05NTQ2TrdM1KxVZwnfo9QD5o+feP+Of8b+MfwFQdYJp
      mean_weights: eJwl0ok7FNoCAPCyjDy6lKWQoWzXNjNmUFfO0S2hMGosQ5SEqyxpqCyFaKzRcp8iFRWhhKLrlds5c5XXkGSvbEWyDGYUEQbzpu/9Cb/v+1XeKPkl+bE2pkv8ufzFmoiDpvquLNM3YB+bcrO2REVckvFG90uAFPZr2FqtSZhBvTLSbE/HelS1+Z5wt3M3sL5J1Eo40wYGnrcdVH3IQw5qaN1Xrix2Thekx9sT8Ylv3o1PCkxx90TIo3Ct33BRkqbjN7YZ5s59snsRrIfR7F0JQzU5PBP7b92Tdb/AeqOZOZ9ifWh0S5K0NpIGk0IZ85kN1jCj0GQ+Tt8Wdj6PYN2RcoIRj+uat9m6wTe1RAnM8YWpXacqj1ao4mHu0/kO32kbnudlmR2/ukEtxuGDBoOekBvFlRI7ITPzlcuoNREO6GanztA3wEsn6EHcREWoM3kz5l2AFFRoz27/Kj0DNLOsVY7vrQfRyXaxBvRuRKqKchqLbUPuF+O2j5TxQMKYDiY2yMIBHWVilD0RVg8X/8YtMIVZFysKxU5YnnzZe5RtBs2enBppCtaDywXXc2zV5CDh76xmRt0veNcORmJ4sT4OXAzhqEbSsHSy/VexE3tLPSg+p2+L/3veqfWulBMO+89i53ZbN7yDGkhBHF8cd9DcgFyhCjf+38kR9golxU5clnXDX+zEtCNX2WgXC0wE/blS4BwOPGeNhdWGR4HS2msPe4l+IF7D0ThviztwZZ5eohfuAqe6usu+zyqBDnsrk8S3Rsg2ZSHQJ20LYtk5qZTlWIFLrIzusvoDIJrlPsJxDQftrw9p2jjHgxraa/9rjHTQualnUH4mETwx4yptNzwN7Ou2Zt6wbAWmNsYO7jEDgNGXPetVzwNLHZG0ScY0iB/0mtivuAD6V68jf1haBQPeDDKN/GWgzCs7rm2PIlwupVUce6UOZRjOlBZ/I0gvdpkViaZsjhjRS+giYzg3oM/r38+EcdONMUdyLWCOlqOJt4w5VAxY2KbtQIWP9YI6LEcpsFHz6HTRJzJkRxcb1SISjPBZm5LrT4IHVwLZJS0k2FueKtElIsNu4sXW97MUuLeX6WCuTIWUYH+3zDgaVJUrZ9qctoDvLNV1yWdpsO+Fu7uSAhW2HzhS2jNOgaOQwWOqUOD8grNELpUMjxyb+yY3T4LaU7s3uSWQYaylz2RVIAV+fpFyaT3LDP7FUfA1GKZC18WDvReemcONQfGOZqGWcIv524EkY08oDT+Qd/YP2vQ9eDls8m3QZvyRV/rwfia2ukMtDM21wC3apLfHZMyxkOC4g+hAxW6f3dq3j1JwZ1KW8e1PZPxSh71Yh0h49PiFdUX+JHwljifPaSFhjxwuf1hExjpqmfzBWQp+PKf5xkiZimsJcy1JcTS8HP1Hza+nLTDvU/a8xlkaTsxN71+lQMWp55rXdIxTsKm9gcw+FQp+3UXLuUQlY0o+/4voBwmzXKU97BLIWFR+8nNpIAU3dOczZFlmeHGqXqgxTMXM0t0X856Z4/sFaqE7Qi3xnvHyNVeMPfHRzv6fTo7dD/TTyXl72GpTUlIdqH44kQ69GoG84j5jim8riH5WGXHTrhM4/FNTrxbxASRGluhdnOkDWlo/Fqy/DoDvsy5xJfeHQN11knxpzQiQUrUoKjYZB1kxHvtfGghAOLN8OUJZANatlLr3LPKBEWvkREIfHxw3eZ6+U8gHC+XUSbqKAFRmUxi6hgLwwTNf94SlAPDXzpiGAwEYUguIy4MCsL00bE+UlQBMtXxpPW8mAB/ZnZ/0dAUAGyrR8tcLAFU+e+rjEh/IcZ0PGH7mg/XUhJ5aVz7o1nZa+vn2JutQPu2MNOx7ryr0lZCFo+6BNSu+BFhl+e5RBJKCNasLCcrNkvCyWdNt9T2S8Cmt3F2FLwG1vXPuu4RLwMW6nrFbMathoH1GxMzvIjDQeJyWXDMPou+4aNg0ToAtOljBqakBbZkWnlv1dgmJ9E9U6iQNIt/mArmUbUMgxGWT53UPIbi12Oz+uooAieqZSwpkRdjGPZttcU0FSsZuWLWnSwOO+R2SVivYDCt6ZAx71fShxYb56k25xjBNauetOzQz2ErfqRp6ygL6BzaWpeNDeMYphsHI2Ar9TCUuTKR5Y/Nuwj/UM9KYcv2HjtiJD/c9mF32JWD1Waak2Il9/AK8lZolsSrZjSB2YpOx2VplvgSmS7ZtEDuxTxXnsNiJOT4VqdO/i1CnV9NVds08ikr7fhI2TqCRfp7f3qYGMFl1IFLsBL3pWzV1kwZBns/oEHvbEFoZ06bneggRN/dcWmMVAYtSlyPFTsx8aNBvfk0F68vPKzt0aeCVC9VhGws242CdtqAeNX1ceY/VoJFrjE/GFsmKnbhJKygj7JQFxpl8KHbCkCl2qWvGVuzFukIRO2GunaAwvcIDpV2uwk+DD6CG5y0mL+4y0bcYj/P/4rmj0guaKckTbuj0mp6OyMNuyCIkW3hW5Ipurth//SvWFdXyP4RJRjFQQsLRWKvz+9Bi++6GS+p70b3CzudSDIAonQJZ5QR1kH+F9oiTQAct8Xs+ul6lguZH927p25qjZzxUbfLZCT1l1+bnLjORZqzjmxANP7RqsmYopO0PdNyS/H4iOAxlpH1Zz8uPQLfdTozneUahY3+v9pvZHIeWOB5Fm/WSUHBR7bwgLwW15p9fKTopRDtl31koVRLw/wDK6u4P
  gyro_or_skid:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [14847.334273071505, 0.0]
      - [0.0, 14847.334273071505]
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
      weights: eJxjYMAOzlVwaV6J/2QPpfdDRD/Y41BOIfiwH4c4kfaR6i7K7QMARdYRhA==
      mean_weights: eJwDAAAAAAE=
  left_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [15.692601645579083, -15.692601645579167]
      - [-15.692601645579167, 979.7030095224444]
      decay: 0.0010000000000000009
      weights: [1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05, 1.4270001571271444e-05,
        1.4270001571271444e-05, 0.03242931012426848, 0.9664993398678751]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYEAGH+wVIw+w5N19vZ8BTRzGAgCnfQaS
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPthD6f2KkQdY8u6+tsernGKAy54P9lDx/fjdSbw9lJnzwR4AlicWkg==
      mean_weights: eJwDAAAAAAE=
  right_encoder:
    observer:
      L:
      - [0.0, 0.0, 0.0]
      - [0.0, 0.0, 0.0]
      P:
      - [979.7030095224644, -15.692601645579463]
      - [-15.692601645579463, 15.692601645579474]
      decay: 0.0010000000000000009
      weights: [1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05, 1.4270001571271447e-05,
        0.03242931012426843, 1.4270001571271447e-05, 0.9664993398678753]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWAFCXDHyAEve3df2AFUlBhI=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2, 3, 4]
      labels: ['', '', '']
      weights: eJxjYMAHPuyH0vaKkQdY8u6+3o9XORmAEcUeDPvtiTOFaHVwe1D9g9APFSdg3gd7ACOxFxM=
      mean_weights: eJwDAAAAAAE=
checksum: sha256-612cb9a7c80bfd9fff814d156653cff2c804ac52ea5bfcce1deb6502066c3934
