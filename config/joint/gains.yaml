# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A geared joint that swings a load under gravity, with an encoder and a rate sensor.\nformat:
  1\nname: joint\nperiod: 0.01\nswitching: true\nparameters:\n  mass: 1.0  # kg, at the end of the link\n
  \ length: 0.3  # m\n  rotor: 0.06  # kg m², as seen at the joint\n  friction: 0.6  # N m s/rad\n  inertia:
  rotor + mass * length^2\n  pull: mass * 9.81 * length / inertia  # rad/s², with the link level\n  top_speed:
  5  # rad/s\n  stray_torque: 0.02  # N m that the equations leave out\nstates: [angle, speed]  # from
  hanging straight down\ninputs: [torque]\noutputs: [encoder, rate]\nunits: {angle: rad, speed: rad/s,
  torque: N m, encoder: rad, rate: rad/s}\nderivative:\n  angle: speed\n  speed: (torque - friction *
  speed) / inertia - pull * sin(angle)\nmeasure:\n  encoder: angle\n  rate: speed\nranges:\n  angle:
  [-1.2, 1.2]\n  speed: [-top_speed, top_speed]\n  torque: [-3, 3]\nnoise:\n  process:  # what the stray
  torque does in one step\n    angle: stray_torque / inertia * period^2 / 2\n    speed: stray_torque
  / inertia * period\n  measurement: {encoder: 0.001, rate: 0.02}\nmodes:\n  healthy: {nominal: true}\n
  \ encoder: {sensors: [encoder]}\n  rate_sensor: {sensors: [rate]}\n  motor: {actuators: [torque]}\n
  \ payload: {parameters: {mass: 1.5}}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    usual_widths: [0.0, 1.7873113672084633e-06]
    observer:
      L:
      - [0.9999561791491658, -0.0001280128169462939]
      - [-0.00013217804521996625, 0.9989961876106478]
      P:
      - [2550.60880599775, 0.03646316543356976]
      - [0.03646316543356976, 2493.43159048084]
      decay: 0.0010000000000000009
      weights: [4.4178718113369574e-08, 6.631013113332982e-05, 9.99e-10, 9.99e-10, 0.0025563664868750637,
        0.9963772824482366]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, rate_sensor, rate_sensor, motor, the equations of payload]
      weights: eJxjYACBD/uXNHSufhtesp8BwrcPXnHp8ZW5MD46ICSPCfq4C+pO7nuHpv6DPX5dH+zzIhM/nNzv4YAuE+okKcbB/gImf2D1t1nL7z8+D+dzr3gVLaH5AEP+338Q8HD4f4MtJvnkeTT7H8DkDzRM/hPoJ30Bzq9D48PkYTrdJi9wfnpB5gAun6z4ybbK21we7g/juKDzn//KOuCSh4FHjsmWR8X7HfYmnL7kdUTYAco/8LUpfJ8Zhwgu9XB5AHZ+jlc=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [1]
      targets: [-1, -1, -1]
      labels: [encoder, encoder, the equations of payload]
      weights: eJxjYMAGPuyf39C5+m14yX4o3z54xaXHV+bC+Bjq7UNR5D/sX0Kiflzyjx2TLY+K1zvsSzh9yesIswNM/FbhxBMOz4QdHkLkD3xpCt9nxsHiAFV/4BuUjy4PAHJ8R0A=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, the equations of payload]
      weights: eJxlkms0FAgUgE0c2axGE9vaVl5DXit5jkddViRN65lMzbAUxiGUYSU02h6HSmlCEjGyxLGIsWK5Q452DY3Jm+wJtUwPZL2m16zdtv3j/rvn3HO/7z5I7kc6xOQyfP7FoWYFle1IOHE03iKhCgMpKsUn9+5Fr6JFyaxhPR6teWJpX3EQ070SLV6Q7mOiuwXFwDsUDasOUr5eK8QBPack5aoYrHj1c43q2SGMb/eZPrqHjbwogzVKHY9hIKhZKuKewnEu1XY/twfm1is/vXEgGvuGN5632yoEoyJJZ/B1HyR99IHwlA9H1P1NMa3gFuPOxSbovmD75+zdb3FaS2DUNdIBdINFUsE6T4QGHVP6Uj9o9KVcsjRioGGqvl7sjglw1zsdTYlhIkHmn5iF80NLGrE3Wajn+iJZcmMMZqK0pgsUQlfxGZU8D6Z1K/rdTn+d2bkbm+KPbKcstmPkiLiSK3cYNTcybfr7u7FR/RwpJ/M4dg+mnaVdHUYL3kO10S1slN1QbWLVOQQ++07axVLZODkeJHVqEMLbiTIGLy4Ge9uqw+rV2qDHopHGdw5Bx9kIuzxmI4gSZXM8RL5on1hsndHMgzJhqoMW3/6TD4Szv7m8UeiCSipKjt1ZvRCwKN3cvf4gZnNsd/TUjQP3WmGAeksoSv+NGYjYdtn1++ssTP6hZOqp2so+Mp3ypJNMTEvKE5X49sPN0vGsSn0GglWqTTbnN6C4OptNqXis4hugop+852MsjKcSf0wKwgjNNz2JA2PYreoW7rgrCY31pvzNwocg+F6o2p0DbKQ8aG/b3f4Q5q2phh0jMVhQ6GKCNa2gKpEp2SQKRR8QlTM+1EF4+1tjR2s6lrxeVmVoV0DklH2rPtkDB+b6xhVHi+BR5PktbqkOqHxl2yDtzC2YnL9Mk/aRP/nAfmPT+9q/Bv4/73ui/cX36SwUv7zQHeI2Abm6sTlnyGFoFVfbfGf7AJBKy+sf7/BHgZu2+7VKAWzQmLdfVPJCrXKbE8GmfBBIycc6tZwxajQu9KawGhQsdThG7tar+DIf/wmfNFyQrz3FwjUmc3LegUPQ4tFEJa/cO4THIxArH0KLeFfA2WcxSCBcF9AzWmGfdfuX3KVQ9HOMUvDNqAMqU+473yY6ejedrl6L5XB/XKynIe+JLVdMLSWcQsiX20rZmeCE18JnMlWXs2GuXnLXZd4cOQH0FoIcB2z9c3qSyGqffIBGUH4XyWKhjPhckq/7BMTEDdepGoYhdcksQXf3AHRpz8d9TvPHrFdd+tPvBOCkIZlWBC98Ts0iO9XyQU8o7Xf93RkN7cKj16TWgKzApHPhlA1ynhWXKyYXw1JphHmqpvEqfq7f8aVhWW+HtnOJl4ZjBmG2xou9Z6eLQ8LmqARPzxngKFXmz8RTHG73fbXphvkCGI6lWUSU6Dr07no5cmvdMtSaPxtVP+aM9zblc1OeLwOrjUg0KdXll8rT7E4rLcPxn7oesU5Q+LpjFSIN2wWgZ6dIy3a68FX1o4s4YTPgwftrMVjWm1/6Rw/rkM4Q/OfDz5Ez3fbGahA4d3N/kWr783ul+Wp99Al431AkzNMM4gfOOzKrGJNADHt5VeXkYX4GaY+WeKsYsl7ftiKu5F65nPQmMzHsW6jZf3GlPnkwREfKnoQP7Nq4xpV+U58NRzwonFjF/xsSn6hb
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [1]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor, the
          equations of payload, the equations of payload, the equations of payload]
      weights: eJxjYKAF+LB/SUPn6rfhJfuhfPvgFZceX5kL49Mb0Nr+D/uXovk3aID9S1v7Mf07vOMXw74Rlr7pB1aBgYPDygksL94YHLWHiYeCwVU4PwzKXw1Rf4BRatmhvZUI9VR2zwEGqPno9lHHfhOHMw+yxV7m7oTrnwkGJ+H8WWj82Wh8mHpGiHkHMoKOy3gd3Umuew6koehH8NHNJ8RHN1nVc5KK5yQdB08+30XvNTfB5SeqgCQOwfmTCPAnE8mH2nfgjpVrU2TGJlzugcvTmk9WdGABRfsmyf5ayX2AXP0TjuqXJlsLOFDLPdePt1T/P8UDN88kY13mhe+8cH7PF3nlFwb8cD617H/smGx5VDzfYV/C6UteRz7Dw/dm4cQTDs+YHXDxb0D5jyD6D3xpCt9nxvGF4viBuufAV6h56Hx0+0i137FxenXzrhSHXw0peXzRr+DqFd8eTAjr+IWTr0xAHsaHmn/ALVI+eN7WV8S6B64exndF43ug8dHV4+I/BIdPvMNecPw+hrsHEn+fac6H2g+NnycDzgcAYakSiw==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, motor, the equations of payload, the equations
          of payload, the equations of payload, the equations of payload, the equations of payload]
      weights: eJxllXc8lu/7/62slBEJZaRk760cF9mSXZJRIiNCSiqkrIYiVJSsbCl7d5+XrLJHGTdJ9p53QuR7vx+/9+ef3/v673yc5+s8juP5ep2PS9rZZ7BH2hEZ9ZklzFyYIdClq22b+LiiUibdZgv2XWhj0SSDI+ca4rWdD+B9xY7udUe2U/sGoDLKpvjr1IcRvaZk9KW1cNTY8jh2x1USqTxb6hQoi0GWg7efeNqqoKox051TBsloeqPo2SSzNtKLMQyxW8tBH6wdVsR9TdGsc//ty+alSFedGN6waIP6b6ZdehDwCe2n0NNIXHdG707IFaultCHGw58arhN90Dp6/wu36UdF+/lb3pkGId+y19EFNv1QzU5TzWgfhNDhj7PsKW2gyPIyVWjWB5kkk4KMAz5Bi1tyIYnJBdnJ7x0vNCsFWmbO1jF6W+RKpaK+n5QDxSLwRzvMFMmfTo98rJMMblEC0l5C2ujrT2fp8pwY+ObbGTB1XwVhjWUdp1rDoavKYrdmhSRiU2A4PjfvD1pTSUZZVw6jiBmtuazP3vA++f7jtC4OZH/bC7vz4DLcdthI6f5NjyoNxNNbKuxA7rFNlGbsBmGp9km55gUr4NXYaPE+NEyQ/n9+ALvixOC87jThYFjv3L4uX6h/+vhP3c8tAoNa7Bd2Qgh4GzqzOJgxIie291aPq5/Bl6VF5S9h+5GLXL3Ax7I3kDEYJPFq+DAyHSHe8izLAuXg4OH7zlIo7NKL40NBxXCzSE3Sdo8qer7fDtH+xSFhNfC31Utt9KipaaviWAuw9tVvao6aItkUJekUs14gtCxrZqbaIppk4dAk01HIO5hzte2JC6Kk+OdbgoM3szf4468jnSOFipnkfTr70b9fJVyReFno71qyXuHyfoZPznaIvm3/VWXhFvAqyNO+Z22G+osi/wyR6zd9vihBL6yDAieo+gqDi4FHbZLbk6CKvgRe4CfiWeAnsfdgwmFpROA5x7LV8waO4k/1Y30EEZ/ydqbl0jPg+xET33iJExV9+yVT4hoKwTJbV2/P70ZEPONmDeMtKG/0lmCzokCWdN/f0z25AiJtaPIY3cp/+Jed/G43dCQHvXdO0KNkl0Ge3sPaErfzUYXETLmnoSHq4Lh7ZUK0HD1/qh4lnWeNZk8/+TnCVovWLNe1+MydUZzMO1Nmuna0m3Z2izXfB/mVSEkKhfajoKGVRDbDIPRXd4Qqi5zXO1yj4et2QehOtr75TnIbaLXJ41LkvN6aUDorRc5r2BtDDq49Liibyir1FDmvP+kDthwYbJGcTFPS55UcaLmuepk73BSVrEzRXNZKhlS9yj3yItrohwmnctLbGGB8t69qf4QK8ueZON9aEg414peJhb2SKN5jUZ4z2R9IKWGPuRIPI8XI76rVut4wxDxj/OXWfjRwfMP17HdHMIrS+JgssBs55MYYJMueAwmWghEjewpEe6OlqfLaaajt/JASiVYJf5RjTra7a0KPkeSV258nCT2nHrtNOSpCUeyC7aeQQcIlbnNVlwdikBOi6v96rIMwZftT185bAPzQ4va4eS3h7564kvHPnJDe36L6t6WIMMl53zB6iA1EPjRH/F2J+58fcEW2VH2/nTQy2Gd8IyHiI+y9rVg1VaiJnrA7e9UMNEFDT09SHKMp+iizKWz2uwfowr6YCovZIu2jU1PuJ0bBXaV2+oCPC6L4N6/AZEyxEXcdUQw+/ZtLzuv17U97ieS8aoz6mfeR8xpiqtYyQM4r43CF8T1yXt+qyId9IOe1dOjJX+sdHDxMWQrSyXntTFPMMw0thj1x24KBuCpaPBNieaIhC1zrAk3ohaTRls3ytYGpN5DcsY9nMVAQqRv/rSPtiQaK15psVx5yooLJkMXvzaHQz6VjJ+/GhCQx8bQd49tgHvpws1iIEt09aT+U+ckTBiVV9rUXkQgdHhwVZ0UuQe4tbsL25hSBJ6WOyYzrLGRVCibaHBoiqDGsfftabwjPfpg68fN0EToc8pMvxGDQ56yy1ymxnnBVWenIEwc56EzU9vlkVEFYZXtCUW1+FC4+u9ooMp37H/4eOQbf41Rm0TE2Esr28kYCuuy7j8d8g9DfJiYp1XfQze1qIw/mJpBNiD93fMULfa17E+Tgi+Dcx4m8El9HtERMk/y9XQh3x55Evy22QqI8CwP18xnAZnywLLXbCD3Y7g6+8/418KnXZkhTaiIufW28sCQKYkr4++OrFRD2lfu+k3gICD33it2jLooeNQsRxqz94OmEXHXcez6079KVJX1nDxgK3zkyzrcP7bwY921CFyGqXIK3aj8dUhbAIMvDEl4Xh9vM/PhD0Fh0LPo8pA8La42XgruXCIXSrswlagDB7mXyxiZjhJraIrYaoixspe9Yb4b2ERZrLaR+1QrBEZ7y2MuvWgkeAT7uRoE88CbEvvfo9xrCaz2/BY8EFhiM8dQ+ElFCoJ0/ZB3OTQM7u9UtRVazCeqSv0JkPdfV+0PFP48cSiJ8chQ4+phxQT3P/5xr3NVogoJ240FJ+lH1PKHE7Nz9oYSXN345Ja72q9My3RRseXWDMIrw+MwXX9Wtso4k/1A+/z8/IGZ+5CCjszcaCMN7Nz2H4UEtzU7WFSf052kqPfR1A6ectlTn0DkUobbWcepXI1BRU43mqRkj4QRdn9S5ahBeqlAKJ2qi2KcmoehGAYTvnnPd/qSILvGW6Wmwp4NhT2vj19tiKG9VuLP9Wjw8nNKbCXnBj7j3KfGrVjyF6icDDDW07MgyT7Cm8fF90Gu+ZXtNgh7xZbM+mrnkC+lUOY/cpLcJUHXiDSP9FTDiqnuclbhMeJvzJkDR9AI49nDcTtYeJ2R8f5BCX2QOr9f3a51/309YPWxbpfhZF84/rr0xTdFOOHKf1vFdyXGwMoeQstJPBHF+m5YCcxnASdJyaS9KCSn3AkeOTx0BDSV183iNXEJWZUjPbnkuyJa4aTXgkUwwfDBrFmW0F6w6ut2da2II4steLL85qGAlfMYs/kU4YUPK9GmW0C/1SfYLzlOv7xA+cg/sHNaeVD95Mt3w0PWr/+GvmNt00kkoH+5cZt53G8mDelPXj1s6wSh6Np1zckATrt6irfkaV4IEPDu+P1jkhbEX0XHfDrijkaHK5NwEeRTItVrVmFAEg9rvGGrLaeA39sSlMcAC/f25zl/Xq0rO1d8RxjPFyPRtHIm6eEU9UUH4oi+9OrLQEFQvi1FGrrcpaUTYioHmvdEfk6rP6ucU060KWoTQzEKPYP8lFdC6F6s0L1aMCo+mT59k6VK3+LNvrSyJA73TO6Q+xK+CNASjpUr4imE70SZD0aCeMMG5rYLI+9VBetm/+FXgi98HtX/01e8dD/io5KgbJ73Uxsn3azBH1WReUkH3DNR/C5Pr56qaPolvGSYkeFrXPib3dzo82kolVhkuX46i3U3uv0D+xZ2g9BnCx7nLIj3k+e4dYd17sUcV3fM6bP3P/KwsDV4mJnQok+IbcZrMp2T4mM2tZHnI4dZr/UbmZ2L0gNPu3iHEtYeCK5zMt8fLiDe7RxP5u4pHuZL508xnmt/akUf/+oGUd64mnH0hD4Nvk5nF7+QiF4fxER5mWaBO7BvbdE+Cja2KH9wRgsjL71czo18KmOOVLxpYjqGIyqXckJp0RLwxfHjCXQxCTd55vTiUjoZa2RnbO8WgtNzE8u7Tt/As2H5s9KkwOsywTzOq6S0MMbh1NnOKovzZxfqac2lo++Lz/csvReCWzkv2X5ppSJDX/e/3YlFgrn5mPc6eBv1LbAc3ToigPQ0RiiV8aRCvH836IkwU+Qa9FCavkYVxv1fCKRGYvrepRz6P+E56MTveEoVsT0dJ8n1wUpZinu2WCNKjy1kg14NiFstzBR2iqOpJ105k01uEYuJtFIeFYbDPcCrw6VvUWXdRMKBNBBZXvx55eSgdnlGxUP56Koosxfh7QmvSISJDI2A4XhzllRwZovdLQfJmSjaEuaOg1bwQRHJPQk1UztZ8c0egoP2AtcydXMhU4G5qN5P5D/+ZUUuzX4/ygc/vF09/mAIMgZBnV+t7WGzbhdNPnwa/t4slmZkpcNPxWZmM9FnQFNcdr2twR2PUvaMvq85B7+vvG+bl6WjdSIb8Xz4DPyLkWF/KFqJ382IXQwP0QanC4QHnt2J0sblh2V5xVb38hdH85e0ClB3fSj8moYdy2iUExhrTUP4rTZkXwpaIXqDI+9u5Y+jrJYs7zvetUDOTVenBmDTIaOOMKztpiWz6FIR4+gsgsz91sTZBDzlL9fh5vymGauodzWTNBgKLm/mRf/aLsggeyr560KnUnfeP3qWTYfi1siUIdbAujJHv/yYtxX/9vhXk3shW+6e+7YZ7QJucJcSdDKB2Jvd3bbjlGMFCD1ScDfL+6T/DcJloJDFLSNt19fQ/81GJjO9VPqOPBBt76izI80d8OxqsTbJEBxwUZvrJfNytmmITK88hlTm9h+lkfiLvlLPLVc6ixIr9lO1kvg47c1cwRmNUfGXX5w0y/4XlW2bwReF/fqC59zpaga3yQKSefji0jNCAgqm0gb0WNLt5yfY71KF3svMxOpIGwH16gJf8k0Ny4ouSZ2r0QbetETOj/ogWXtPsdprQhM77wva+Keko+oxTpRmzBLxeTCgop0+DV5viTG9ihVH43oM6tZTVMKRZzCjapoEk75zLJcrWArq79+GvFD20NlnCX6BcC+wtDq15XXoo7AtMdB+rBgOZQ416ZzXRmZF9Qd5v0qC6I9CMs1oM3fGP8yavkVKdF8vcGREwyuL7Tj6P5l57HDk2qQHcqTTc5PvQ7ZLlvsFsPcg89CWZXA+pb0pNPGnWA7+gj4LkftDbzKw/OqAJtbeCMHK/iK/cqfLRjijkW7Bz30xJB/E9W3wsKaJoW8pvgDwvCMf6zURd00SfvywnknnAC69p3DNaHxknvaIlOtRB43gjV6eRAQr5HKX3cxmB2kq3BkJa/+Ef8nYzsz5xDX0SNZcvLV1F7RftFvpENpGDkVkFvpsEKyEDTesbNJhkEVVMitkqjD6vNlifocK6T2SX+OuRUE7NtVGx65R4OotmyambqyjjKX1ORRMFjv9x3LKSJYFLXpBLUDUVJvSkz27edRXiTdQpX0ZRYpc99/64qkpCjnHlT19rU+GL2tfufr26io58XjtfoU+Jy3nP9HsqkSDOdNpt9CoV1tqv8PuX+yrUHI3BRS5QYilEa88cZRLilhsO9HGiwjHOBb8hj1XUdaUtQvsiJX7HKy2wl6xXvOfCe/8cFebPay83Q9Y/WN2ZcNClxJKux+eKq5AQ87G4NLYHVLj/vTtsG+T6ycyMWegFJS6ZnvyHqECCh0uHRTSpqbAvu509w8n9Py/iLJupoMBa50K1etVJKHeyxiXWmxqf6J/acfRbRVsPJ1X3clHjmRy0rMeFSGBZNFCaQr8D0i8sys1MVuEwI+MAU+YG+Jg+c0yRJCFa+QsuB02nUNyXSfpzjWH/8wPyszxEXuqTIPu+uKGxIz0mkdVRIxceiQjz4VTFZgMQ8bzbfNOThM5I98aepNxB8UEBDuFLwbDx8lpUinI77PJgOr51kQRC5cy1JwlU2Fkaoi+L6ANEGM5dylI4BfNH8lU5nUmIqP0ho/spJX7KRqsxPDEMJE1FKbf7SiG/ql9B0YkE77kptO5RUGFzzXFdr2XD0aVKo8qHcbloaC0ydsWJ7L+N/+TjNkqc73wkV9tyGIy13p5bGSwEWiMLykdkvYam7BGJdUrsvIegptSxcKTzMfKJumUWkikJr2K7TEIBsoo/y7Io8SUezqDdn8IAotXdrWar4HLbsEaXIwlkadyvcPtSYY6VTDIcjeHo8IxWNEvpO+AdlmiTcCGh+aS262y6FPiumv1L5RShsHbiVRKzRT/cXfwm+NeOBJWdRMmok7TYvOjeYa43EQiGi4y2t2ZAjD47d9rvv/y3qQ76V8dNgc3S/br6ZWYsjlvUSIuBD2OejuT7XTyKHkZ84+8Z48D8tpkFzfetozjzyec+FZtAWSQqmCu1gyaA+RC9Pw1+fJMoFrS0jc4TnwkP2R3AWbIdVzPfkZBYYUQ37xIf3vGwxJwzoBfdVO86XTzPi7t8+Wa0n3IcyssyL75O5MCbB6kyPjGvA8Xc7zZlhk3kdECf7YL4Dig+2HqeV0yDzfTra75d2AYBH42BjmsHsNxAX9HaXBK0mo6e8Kbgxy7TSXT6+veCQSTWm77Di8lPMgpQUYyjN6q3tS+XcmA3Tj9wcdi7jtyFtvyfxm1C2GwzZZvIDloVl/iuo0mDp3E48MjPbKPsSvoYG44D+JH6H3eN00jIIOb8NPEyH/4mOlb6q0EvarpxsYlEwYsrWMuOyYqMw574g1S1LOz4M5lrL8Kk1+HEocr+fLtFFOq0PXrOYQc+HdXttNffg+VRpa2kav8F0uMT9qwSfJjVyoALawAJtjkueP/h2IXVJQ8xP25gwv/1A5l45q5VvGTB/VvPLEjsFcATYzjYNcuY8JqYmr9xFOJ4HjZAo69EgcsFBno3npXCZU42OK9IFYPKe1W3emVR/BXt2Yz805QY1/3R3HdsB/GCpfuf71jtwZ4F6Z94NrsAo8lha3GfWDCtshNqMU4CmEnqq0fBpUyYQAzr3LC8OPY9+KGNmiIFlhy1tIveVwpzu7rGWHiyGMVc9U4e1BPFjDdzKXcZU+I0bilOU7wHsWW3XR4JVnvwnBaRgg7mRdS6VPYu5hML7jlWuNbuJYAztcj+NShlwhGlFxf1KXH8VXY7X4MCBf44jHmaPUkKV/zowoDbFoOxWp1M8FNRfNe+5dHLJpTYWtXdjmy6Q/j9HKaBWes9WGLlUMODjRF4FveU724dCxaZkbjMJs2PHQ9fF86uZsI4Vt9du64simW61AyYYxTYTKxekL2kOKZH5fvsk0QhutW89phu8Ag2UVgdD7KU+P/Pv1ngTMxdv1JAX0uir50/AZuoJI7GvBroi5Vz8m6chfEt0+rE+joYqVJ6kjN/GdoPbct1O3YAza64SXGm6xCjciZlXy4RdPNOhr+cCwKfFmTKtDwOo34smTmqERBaeBCXF1iBwWf6t3Gvl3Dl+OePDZR/YUgmQ3356ltovmaEN/TRY6yGdy/yc+eDr+FgPUMsO/ZbUngsJq8S6FuNf1nvFsAemYlvKnA1wIvg2mi14+LYzYoU5StGXbAseHdX6kUlTEzM7cvK4SEYD+E+NsEojk29fO5ezD4OgwSxK8REfozKS4nUlDsFxXv34AZM+7CJJ3KhA/UzwGZSrzqeRI2NOu2yWliYBTXdnJ5axmnIuXZrxPz6HHxwEDibMj6O2LDCnFq/OZi4NsirmkqF0zEv6Tptz8KbjJwMDTM2fK7ktMmhkRkIrOlopWXixzn6edRlv0+BF3fiEtNBMTx7LeEpr8s4DDS/6tv3RhHnxMXee6v+gGt2X8QD6jVxfrHJ88Gdn+FfP5BLk41W1eHjMLK0a/8npy9I9G4VjyWbCYyuibnmc/Qi+t/iU9qGtmD9KLZN4+MocnDQnlpjdYWo7qR2p4dLyCW2XsmQ6gZ8qbi7PnvvDzqj8vdc9q17IKx42iaqkxYPdR37ceNvBEiJxn9XmWbDWUK8hQLo4iB2FJ14Y8mHOzvphVlNvYVwzrZ73SQR/McF1460gHzQXXmqxhmkgAsS2i/1mFYBg7Xffe52DfxiuFHS8dQGoJ5TCp29a4RbkM7OLS12wRudu+FmGmb4J4lp/gP3e+EWYeyrhKUF7nDAN++XEhEcI8eDVkItcYWKDcKhhgGYqKjKWT58Bt+bmuMuFTsIPntdZeksz+Ctr+7vaukdhPfNlYtqImfw8y9Vj0WkDgLnVC2vaKwl/jjQiSN2YgDyTpyjofW0wMv7ud3WrxEh8GiSaKiHGU4d//wz1WQvXKjbz0XHfhqfF0nSoorv/g//vt6yh/avV2DKGDBpYz/IWB/fo3r9N9AoczPs8ogB6XklW205SkzZfc9vx61UWH/+Z91BaDeWPRN1szQ+H2I4ByQlOfZj7kl8tYp01cDy5vgbabHDmLmnwfIZ+0botcR6z9FIYj9/PtI0MeiGj6G/5gQOHcY4Q26KU9ANgG7rnza/fg7M8Ib2c+bCH0AXxmvQbMKIdWSucSlo/IQxo5HfXyN3YL+S44s6rhGwDUy/O1y8AhE6fY/ZXo9ALG388h2vcZDlCftePzECtU6sjMqcPcBzM5YtmmUU9qnkk+gUqmFvON/CWcFRcDN79iDkdTnqSPWQ2CSv00WFdEZIX5HKmhTjW7ZRCHSq73/6egw9oqlTap8ZgSnh43XdTCtIKjlRSSB1BGjPPqy/EfgXCSZ9rnt/dARGgp2//PBkwIevlCawW/6E7D+Zt5P5OPDf4Tb2rKQfYE2zYW8ZLIAL5BBar18fALXfHznid0ngzyvG6AIovoKwPGeeEb0yHjPwolOqAf3PD7TazKKsfuomqE+1NbfQ7cLTEmvF6988gjK3YPaHh/bh2rm7o5o14qD/VZCerRU/Xus3IO32KQ3ShBbsSQ5iuGuX6ctwpwIgXnweyNaoiA/XyQWdW6mGSw3cJUljmvjMK80OV43P0HXMSnrqii5O3xI9XyncBv4pSgacxwzwI8/mPfgHO+D7w/6/gi2G+B5aivBXC51gmBCXkfr5FH6d8VqFakwXqH9+nqNvZ4QXva6Q6Cd1wVlxm1e7i43wG1llVd/Fu0HQ2ItRddgI3zBeiBzU7waNTLenFgtGuCKp8/ZF826IsxNqoR0xwqvmg4smDLtBk+0V3aFyI5wJDCZuyXRD7pZsy3snI3z6XlKw6nYXOPKwSup9O4XfuaQQGZnSBXkdY3ctfhriBmGU+W9ou8DT6nTwGQMDPGa/dRUrTSdsWG34OGTo4oWsR9m18tpgjPMPzxPtk7gxw75nrIe+/If/j06zaGktCyxUP19Zh7sfjn9b8bygY4H/2O9i+kiOCBcqn1gc1bLA8044aWoE96GD4TDOrWuB5Ywaq2opElGSmYd+KFl/QdZZkS+oD9yd5CQodC1wiT3StZVkfTTSGs8i60v8m5OL7vehff7T67E6FlimgNHSLiUiiiWyyhJPWmB1bqVYT0Af6Cfarm2R9RW5FzAzKSLsTWcUVSH3UxNQdenioz40slbKxECuV5rf9Xj9JBHtsTpOygIL7N7vSBHMpQ9k7C17Zk5b4P6PfwXe3k2EfEUZiwJTC7xRB7621fehyQJqH0YZC4zHtYzaJ4OIllrUXGX5LTDVIzRRnPW9sDt96hFDsAVey3LxvMR2H/Q5WeXRZ1ngnOz0uvGhRJTGB38pU80xD6IOQSviO5qy3zoFcuZY5N2vO5LrXTBhIkUXvfsM7tGRYWDN0Al9auOTp2XP4jb2EUKs/aNoKDXJL7L/NLbOoEY4/H4ajdDTL/vd0sN0vzFKcUl2oH/9wN1fdrh4txFhcJSbYj4wBTo9Eq45egVD9UcJWUsyP84r2ids24mIfkVMxaH0AXIQeOIbkhOM/vLc3TLQtsC3HamqaMh6r5EXWrvNX0ND5a8YipBgoGDY4LAj62WdM144kvV94g9V/LyvoJMN0yPjeDDKNKLiYCXXt/9LZ3GzhQhZzKFERvsPsOB2MZlbNBjyfzntPmpggfVJh1RKfyWix8p/qjY9y+Gjv8vGVk0IgnNPfkWokP2W7KvhRkRIW971edj2G+SyrBg3OAZB6vENeWZnC4zoVK21sE5EvLb1mxeoZiHziLH/LrsIpKipkykxY45nk2ymwZoIldanrvvzUGMGD4O/Wvy+iD583owawyyx4mPPp8v3DKKcqEoxkQUuTKRMGGu7ko6GSrFKm1hTvLPM1zbFoRcEXSrlvg3KYCyfIpdPqxSjn9+65UOyz2MqLleplbhG/sO/qkn18ntBHUz89rW0m5ItUNRb2/xdnAezqlHzOqc7BJO8Tew0toq4ymHNS5dv9cOJlkOdZYUn8fMfas7su1MG7ZeOZf7m0MaZiCy5V/m+Ip8CrqNfXQEvtI5XHuwYR3vRJnG88Sje718gZftqDjnv3Ex8XyGKYUvOLV805tDo2cQ6kqYG5mjtn26XPYbo0kbb39roYgnH9v40mGpDZ6JHy27o62Kx1LeNmJNa4PpMdEMyjQa2kJw7T8c4BlcuU6fxfhPGdqF1Of3AWbBl1ORtZBPBwwu874SHzUKiqdNxQ04N3Pxq+4QM7xiw0pWl5l3SxZ8f1FVmmm2BuZ8j3XShurjde5X1i8ttyC30KPPxEA08OORXTQRxDOlIdISEu4jjUcrp5VQ1c0iW4Xnw0a3DmMvpD8d8IufRPm6WqN79J7C5Bz2kn9cnkSxTiNrSsZOYcPvpUqM7/Wjwg1zChbsY5uZf6d3Km4GkpGuXnIKPYaK7Jxz66BvhU+F9NiMrZTzgNc/2W04c/vUDZ14r1vcNbIFC7SI+g4f6uGH66XuV2R1wyz1BNKrkOD4fqX8+V6gWqKzUFwn2R7Hsu5ayFzayUMfGmsOkhwGWu+XsRdPVgbSmaypdWC2xgNVeeXG+ASSkIeDr1HQWG86//S62ewipaJilSvlYYGMDmgY2eUQUKUob5PZWF1vd7k7uxdrRQEoK/buCn3D6vqa6nck91La7hu4DlS4eeoLk7CzVCgJ/RCYzqS3wuAq9yBbUDwvOOVWGvGfxHL222aLV7/BWaKR35Y85TqvPnVDKRn5ff+x8Xg3r4OtZk9XB2m3A50E56+SwBG7U7xw6ME2wnFel5qHXw5SJqcfW/NuQvYr0Q7EGC8y69ZP9hTLy+4emW8fNrbDVP3Tr9/1/oJ9vzn4pW7XEchM3C/5ED6IKycwmahsjrE7HuJdXoxvt1dbhPeYijxkT2pSX7KuQpYKmvLyECM4lJj4v3fLhP/z/Dzwlvuk=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [1]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor,
        motor, the equations of payload, the equations of payload, the equations of payload, the equations
          of payload, the equations of payload]
      weights: eJzt2HlQE1cABnBnVEApMyooXihGBUWCF+qEw7eoiFxCMAFlbLwHpIMXUMCjZahioSBKo4ARGiQghwoVI8pI34oGHDmDiLRSuaxYKXIfOlA6Ni9LZ7cUJcUYyfffLy8v+/Z7m91MRo1SrHT1vU0TjAoITm108YbIwC6ptK4sxhvKe30jLcr+3yXN8CK6XpHBJmVfckwzcFL2/055hu63Eej6RQaYsj+5RNm/fHNydVZ7QWE8gDOm7Z1stBBIX7+CH1u7eQsDuItPYA+bMij7siNA94dD6QxYI+69wzK+DsjjgIlZ3VQzAVMntCXd8b9OmS8S2GH0nSZwv4rFLB2cOr86L/DCo9smQCMklu2hKqTM/5Wpc1Q41RQumHY37LKDkDLfZOVxDbGPKTiWHDqhPoo6P+XIsTDDMlN4rXv+cp066vzz5zlWBcvNgMN2urOT0Q3K/JfHV5+9zjWDGxZX/hZ8+AZlfpDrgurfO81AUoiRa14edX7fg438A67mMPKUee+lV4kg+Vxq47ehdBgk2Q8YvadWh3d8IUD7A3nINruZoT9PFIAZPI6uTeVCaEuyP0jpKnYWwB2qtH16KwwA2beqTV0zLgiA/hrfScbhBpBsfcP1tUF1Ahhtf0rP96UBILu9vvO+/aIEMMf5srht/SJINscm3EndOwFumrLV+qpgEfgcmYl8QS2kKCc7AYytiRWnjDaEUo9BfvDiTqSvWiKcz5qV3bjLEEith1z+OEqLzkoEuUKO5xGRIXyELELOCpqd+ZyfCG37Wpw2L6ADqe2RyX2TTd4nz3ZPDpeBA+b++PC5ceuIfV7SAtu491gDejnJ+si8hq0nvdkllOOk/fL1iRZ1Nhyqk5G158+7yA0roVyPu5fdt1vLYhOv7yHZbZBxJ+QDflWRPrnU9VutMOSGxfSvZwPJ5HGp+cE5vCl1OMiwarA4mGM56P0f7Qec6FXpovJiHSB73yDmIPcckrii1jaddRAHk9fMzahcbAlldTHyeGSOW8/3Zck4HD3X83mynyWQeswQbYH8lCYxuT9ZPVj/ihZBytvoYvGnx7z4Y0kCcT3bs99GOGSzSHYdJl+VrB8fOz0xJ9s/gfK9VrSg/cC7p0nOR1anIatM/3eT+5PV8u7vY0nw4wNxX918OmAfplyrNDy++pO7n3ysCWR77PF6XUX0rSj9l9SHu2l60XDmE6dxZj6XiPWGFzAPB8dkvrc9Pts5KjdiGUY+TtwtbsXVV5lgqE5H3tbUOzOqdBlO/vxVqubqDdhN+L7mX8njZ7bSsI7NcY4OHkly369iyX5gBdmODeWiS/B9XYScjzx2qXG03zUafkRYIQrSTgKyeibyOeSLqL9W1J+slnf/H0sY3XPKLAyaFLaPvrMp32QZvf5knteu9cZnGlc1E+fT431ec1tNv2tTNJ5knWkhXBgcpmdt3Up4P/+ZPlutjfAXhV/S6MX97il3/I4W2074bmeQQYhPB+FU1Wbz2+xOwqfCbGO0QFe/3WqqWpd2E1b0/sdv22HdUjoJf9f3e4ny0lwYk7HhW9HIjodQ248XqYlJ/WelP9NutxZhZf/K/DNppwOO6szbgEvNyPWMZulaY/Jb0ciOvPrvc579Zku8LcZMbYwdFyEmnkdaseVnGek1Srv83Q9ecRqG7i0SD/vzGu0Hcbz/25TzUTSTUkp3tDaNs8TWa+tNdw/IJ8ZFsEE9Ke3JsDlvhPqhpG/cyv3H3vqn+QPtB26JxmU1+XhK/3f/ipY6i10MkXY4lr09v9TmniZWKzHeEejy00q1/t+vynyY1I3w/h2KhG9Kqtzx3sLUTF9+//87XYFCjaLyPsIdJA80vlHyeVgXr2pphEqzwv5fJK84kPqT1fI+nw+dvwD/5iqr
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, motor]
      weights: eJxjYEAFTodtpWf+er9f2OW/RIZwy36I6Ad7BrwAIe8I1a/jTp5+dLB2whrtC7weDrjkU1k62N7+cT8AM0f8hKfPUk6PA2kd+z2DUu7bo8vD9L1am2GScFfmALp5kz4fklzKyeCwiyV/s66qvIPFI5WlduXv7Y/9DDZbzSDngC4PALsQQCY=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, rate_sensor,
        the equations of payload, the equations of payload, the equations of payload, the equations of
          payload, the equations of payload, the equations of payload]
      weights: eJxjYKAucDpsKz3z1/v92u7/JTKEW/ZDRD/YU9kaEgHt7HeG+veW68jwr+Mgi99//0HgPd3sh/lfZ5D4f6Dtj84wi9ktdJDq9vdIxggcbHq3H1WUsD+veZ2WPsZ/cH/sinovIY8we/nqkzf3sR3cPyV4ycuJ29Lsd7FKZmZ9P7C/70P4hv/Rhfab2U7n9z48sP90fNg/zynl9s0VjFVvjhzYv5fhJ6c5Sx2afYTtz6oxV3pz/wDJ4ZGZPuNixRzS/UsIJD2LXf//zoH96tWhgodZw+wz+Bd4C185sP9T9K8bP4vS7GOh/jUWvpQdplEIt4+RSva32wUfuHIcMzwMuPxDr22mvn8JAVj8au9hcgp6Fkpy/FIKmiD22/dxF9Sd3Ed//+MH9Lf/wqL87ZNCpQ4QUucQuK7k73dpB1q5o3pCXV5Zh9KBtZ2xW5gCpRw+zS38KqK/cf8jxUd7RJ2lHDZzXnvg03Jw/6d+1cZT0WIOCy452BW9kD2QwGmyYJ6LkIOhy0zLBQHyBw6/DV+q/ovbwets4SPNOIUD/c01DvmczA5ZR7aLzBRVPHDDPJd5Qs5n+9mXNX7mnlM8gG4/jN9oKP/EzlmUZv7FBXjcL5pPBcaHg7tv3C5GmQMvjfXv7tN9vj+rRNH6kqTYgd3XDWs2Lvi+f8bcVhbvj2IHfNZILH/Px3Tg2FI2r/ST4gdW7HnKGN7OccD+oIT5o4USB6w3sE2bZ8l/IEqgUrikSvJA1ixvv4dCwgf2NrXbXQqSOuC7PL3m6lKxA/NXlGiv15I+gG4/pf75/mr+bM3ofIdz7i8vBaxndoCJu0w5LrRkE4Lf4lT46PtWBP/OnH+OPjuZHcLzxC7HFeRT7A4YkNE5PLE0AWGebffnnEOpCH7JznBdgWwEn1T7Hxg2Gb18nOIgYXi4b7nVL3h+Lrv88JyoPYLf9HrmuRZnBH/LNe6+L+4IPuePcN5UHwT/1/Z5PtcCftk7bf2RKfczhWj3yLyzn1zwHKGeyXN6z49XCP58zkVyje8QfP/flZ5cnxD8S28teKd8RfAJ2d/22dw081mig6zL7astld/g7ldXWb8roBbB9+9c7yzbiODL6f8oeNWC4J+5usRpRweCb+10cUdbD4LPbjfzcuiEb/ZPytblzPudiNM9jEt2uuW/RMjfkfh7q/QNgt+RIfGp5j2Cb7hWsaflE4J/iEV/Zc9XJP0Twjyn/kDw0e3/dnHzlEkB8Q5Hp2k8XrXiM9y9EkUdzH9XI/jX5Jo3+69H8LnuG3xetAnBv/xj5aFvWxH8gm1sSt47EXzTtHjBBXsQ/MlRZyZ83f/ZftuNBcx/q+Lh7rGd+vjAnVAE/6XU5Yvq0Qj+D7aVx4sTEPxvzD2LDqQi+F8PLUriy0bw+38Lc8QWIPivstkmrylF8NHtBwA0qCPV
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, rate_sensor,
        rate_sensor, rate_sensor, motor, motor, motor, motor, the equations of payload, the equations
          of payload, the equations of payload, the equations of payload]
      weights: eJzt2XVYFfu6B3BKGlygglIiYqCCKBIS/hZKioSEUtJISCMlISqKdCiihEh3ioAizkiHhEqKdC1AuhQR7r6Pun738V62zzlbzj73Xt//PmvmnZn1rh8z83whIPjfVUJlYswPlqeQA9Jr2023eCFLa/9ZU+Dvvq7/r7X4e/5/WuLf1uvhb+v166fTv+f1N9Xq7/X6D9XJH+63Xz/9vX7/3vo9/7+rsGdJSJmxoevO31znIwmhTQay3nZa3bqqsKeP1+2PY5GkYvbKX7ffIo01Djn3ZN1+Uy/sTOuRgnX7C5zfPincVrhu/3YkYN9zoqJ1+5kTrFlOfipat//VOI47/dPTdfs/x7n1aJMUr9svJqLHEkn3ZN1+opyFKj3xaHy/R25m4IxoKEKTVj2q/3of4OGPmjzNF4rov2ui9JQWAl1RcZUxGvH4/Z8akfhInosHF9NHSKuxxxHWOJEaOfYE/Plo8jt3NrIkIKb6vjabJYTBR1K9yKnJBHy/BXkrp+J4AhB/sTjx/KwIIv1CkrqrIhHfT9i0os5YmogcUj1/SsRcFGT5MvKZJSbh+4dfPi93i00CHKbk7p8CxBDiTYnBHwKS8f02tMEdbT7JSEVzIPOlkhNA5qbF0bKrKfh+EgGiMC/XFPDqrLI4+SeAUNZQt51xTcX3M+syJ/Y7piJdDxhmkh5hAa760NYJzzR8/7UI8UA1tzRgJmG3rCMnjhS8wLlThaTj+99ujXkj4Z+ORFErvJ1aEQd1gQpXbUSjgaFohUuE5lHw4/zTvXmPWhTmb9j96Eit7KUSmdfrroe/WrjjE/LZxa0bdv0rFoGSNKfrN+z6PwW0XqiMy8Fff3FMh0bL43zkjizLodMUckA+jr6/NyUfaXPyFdIJ0gJZ6mRfpO7lI5GJqqQqGGNggXFNQlzzEQmswoOLURbg8LGnz4g08pHp3Gtsq/x24MBFN9pq7nyET+VNuTdwBLbRS+8eBFYDCQpOkUUpK+BQZajXEVENdLYtlDwc1AFdTHaGhDHV+Oup95XXLvlje1bqPO8IRg9pMD2nWBRQDWaVCgbv6NkgURkcw1FO1aAqb39lKrkLIvY+292UsQIx8LKP1D1oj5QWtD5I2l+BOHDxLukwmCMi1ULHj/FVIL1KwcoCDzWRYGPcarVABX6+jKUPt7H8sX3qjZjFtWwtEGGlJDG4rwI5cLKsvF7IApgGdGlL6OWAodvUeVOkpqB1lFIsxikHlHlyKD6MNQQ8j5zVD/rmACKg1hSP0QHZkuLvcsJzAEZ8Yo7NQRXc7aC3XYrJAZ/C+90SeyTAj/P/1VVLyPVR8AktdqOO/3+trjXfyGC7vAn9ql//njQly/xpKJsW9Ql7JJ1NkQB4PJimUmJoUSVZJRNay3zwERk3Z/CiRaMaTHjXhBDwkjUro0ybFiWsFOu1O1YB+lw6KyS5aNHmO2PZVqu1YFdrwfMjozTocEhmn6B7E3BXPJDLEvWHg1hjee++BdSZDMRR4jSoTOIpCtryVqC6tO2KZAc1qlilu+0x9TvQy5RnlW1AjTaWd818tOwClrswCzZdVKhd4j3lNvte0IbBUHDIUqGCacrar0T7gdOX3mKtRErUYrLapohuEDSfIzcsmqFAZSYlW+xmhwDB+Lvqt9wUqKDBQ9r67hFwxM9YR06DHLWePF8Q2joKXiWXWr2wJ0MfBR5Q8ukYB6cfdqg0uJGiITsndtqMTICNnn8UmyB2IYEe+6uP+3fXyenZY2Xxo/A9ZfIRsbsKfO84W7O0On4O2k+qJlBLE7rAledx3QVo32tYC1H9BIDZmihJdgKDbtR1N+Q9V3wWS48GF89JEqilgPd0I5rd4fTowJ21nen1RSDX3L2U3Zsepa0ZTV+aLwWDkYoFWGt6VMVsa2YtUgMcTDplvyjSow+UiUOzDZsAgWejzzYuevRqa49/+6ZmsKfZMlRmmQ6li9ofo1LZBi6KNSSpldGhLhynqCgSO8HEZSLZlRt0qOOM+d2W2B4QOs6ssiJCh9Yzu1BKdveByI4tdAzjGPQjm4Cvw/IACAwK06IMwaA33s/yqO8ZBkalaY8juDFoG/9+uVIdHKDumVc4xwvnlffMQo+eD/qd3F5cAz+0sT//sJ8Q9D2XLE1ZEei/Ov+tXnGXjK3+/db7Emn4TtfVXvx6Wzpn0YZ9mYg3h0pf5EQ5dMcr7FpENTRlVCKh7CtokegD8UuN0Hx5YwNJb6HFUILyc23Qdbnep8g6oZ85RBgUdUPbransMu+HHpZqvMoynAjcQvr45u3p0H/2e+8N2zfFd4keJc6VMKmjSQHaRoHNl/Xp0ScVxezbbhaBJEzxcZwSPZp77maee0kpuJ/PRa1wnB6tvDPPanO5BigcPs96kYkepbbV3vGUrwlcEdskND1Hhz4ffkKErXsLjE5pCWRU0KFP2HfIoJ5tIHF0cLtmEB26xcrYlkO1E8RYWLM9U6JDL3AvpJyS7AHTBSQjSSrw+4xpMvDcPQctW/B07poGtNkBEiEbbWgsC9VnHV1ovfkBUQUD6BW2hC9ixtCDVPpiPKbQt3h4V9guQc982SuMsYJ+O6+5RGgL/eP8n+sx0ZinYrD/0I/wT5STyBvTNptm/Hqo1TE9smAI75c1pnPzF02gGYxs5TvMoVddPgufsfov+7ellSC20NLZ91v4HKCZBLqvpzhD30m6W8HqBs0MWqLvXIXWOvmUivIG9Okljc3XbkGzpzalfPSB1k4WaLcJgC6XTIweDYY2eM//yeAutH8V4fj7cOhuEw7785EJYLNojdY5C3h/CrvRTeWdhEHjG8p3P3qRCGIIt7sWRmNQBebG3Y4HCgBPYmHEy0AMWqg3aDE2jYJdfeMel1z+2H+G+VYrURUYIbjL4XoBg1bR7D9IK1cPaiNcrhQIY1D58664ysHXgKfo0ZnLYvB8S2pqYUex0C1X0lVnTkJ38hb65khCu930F7SRgQ72AVq8ctBqZwcXpuWhTecDyfKUoBsDVILtVaDnRaSC+c9BJ7G7kn1Uh2bVJ118pgW9uGdFy0MHWijS5vhJfWjFaadAUiPorep7teouQleQB8cEm0H/OP/vZfCTnCn4JznTrp/kTKU/yZlSf5IzZf8kZ6J2+fOcyfQnORPtT3ImnZ/kTFd+kjMNCv95zhSe/TXnyMgv6mcdMkSs1o7KynwMRZxQ49Qq6cvIQLC6u3DuHXz/3Lec6XyOXQ/BdgdgpxFKOswC/94OfsuZ+gzcF+9MOyCmN7MWL47D3Gk/2decqR7EZLS+dgSFZ4x38pbC51fot5xp1V6Gl+O5E4I57uVzLzYJ3z/9LWfyvhd46m22M5g8PJY065OM77f8ljP5Nw7pnc50Qdas/Rweuabg+92+5UwtlCp94/lXwAxdV/yaYyp8v6z+mjPNqu3lZK9yRRacCgrs3dLw/brfcqYGDvkilUE3sJxWyGvkn47vF/qWM719dcZ7idoDKTkhUSyanIFQjk5R26VaIa1aGuyFzFH4/b/P/7u1NjhnYt3gnOnTBudMLJYbmzPRBX7NOYLuyycph91CiuMeuLvdfoIklanqnd0UjlxeDThnoVmA1O54cebw/Vhk0dTf+fOhQmTxbvxByuFkRPBG6tvhtUJkySM6Q8YiC2HkP+WNe1OEfB5uCLYPy0PKOVy6ChOfIo4R7pzqp1ORMJmzdEp5lcDVxXsHRcMD5ITddcv3yVX4+eG+5Uwkt+Trl1sjQP6Zjp0u4TXAOlxfc5t2OtDap+m/HFwLto9ta2AfzQcOqZ7Sx/3qQPiRfdeZiXOAj5KQg/zzUsTKlnHOrDYR+CZ4p0gGliF8RnNJfSL3wK4BlTNt+uX4eSZ/y5n4rB/c5GIPR+gcIu51U1cigxVVVe2hyUgdnRBTx0Al0l1+IrKDLgFRunOJMbU9DSia0nn0Gj9CxJbLCT4yZwAGQ5NDH1keIAxpAodtDDIByX0TKT+GECRTSIsfTc8CHmlRIresryGPZrsNQ5eywY/zD0a6aNxdNv596X9LfQ74SKg2SoD+q8+blLccWW4yD3DuZzTjHDGo5IU2ja2eiaCX1WzXB0sMWll+4lD+2BPAyikuu0sXgxbFspcdRlGwPyran/w0Bj1x/NKhJLQSZAuIB5jyYNDD4SQLdYuvwEvrsWEyagz6bmhTg0LuaxA0zX9Ls2IzSs7XoU9E1AJ2153uPGG0GQ2izi6+ZNkOZrqJm0/P06JdmWFFl+Y6gU9QCz2NAy3K2XEzu/1ODzBJ9yTeNkyDbuObogDJfcCu2JxyTooG9SNfpAoMGQB7cm4+EQqnRveebUx+fHsIePZVTDq3UqELQ5VcXv4jgPklJ68MCRWqky2UVx81CvqIeJ6KslOiND33ydSfjoNl3a2Vk1wU6Jhup+lg3wQIothqLj32ASGpmaGINp4Cl+fDxckf4hAT2tzzS47TgOs1VpSedRAhj/DqAGIzYOp2Smx+fTeyVOCZ6bxpFtQY7Z4oX2hGGtylBqwbZ0GBz0PNUYMK5DInyeR0xBz4cf7fjV4r/3LfoHPD7n+/638u9unSHYkUBFg6A3kFteRRoLibM1DtXSZYcFbzXHB8D3anEJvqW70AfYrpt1z8u0CCl2PytpNVwCHsKEtTXDeImdv50ia8EdjWx0U8etoD5lJbudKZm4FolMdZadNe4O+HQ3uD28Fb4mqq6LleUHIo46HswS7Ac/KmX4xHH8B2S541WugFpJfOrzBR9IOLzh4yD0wGwBnGtoSO0H6wEttXvffDEBBi7x6KZx4AFJ5U53HXcYDc3V4YGz8ADJKsknMPjoPpWl0he65BQBgRdEFheAIobbYNWcscBOPNxUNYjWkgdvrytiTeIeAwUaxOXD0DEPvx/D25fxy37MBVaTAHJD1veYkcHgZ2YV+q+l7MA1fyiy/j0obBDTOj5VipRWDIw9O6dfcIyDrYxKDSugQiVKf1ZO+PgFhFY6Fiy0/gIv/s8UUKHGCdG3WMpP4MmLvUXRudcEBk/kRNdt4KWF0t8fHuw4GEd/a4LN1VwENdwNooNQp+nP+v+l1Lat3DKcxZ0e/e7EV5rfE2G/a726e8d+DMWPGWFW0U5Y9mQwl+1y+tg2Y4u9Pk00CCPJK5N5QNy+QUja5R/vdc/ff8N7bMVp9VOrf/uv9nvKEJG7bAzOOfVy9syXm3LK38sufXu1TOdMEkQux30yvM83Ab4X7Z9ce0xUkkCk/+y5+3C+yWxlsulCLW90xKnK/PICu5UYucRW+QzhoBNx7uWeQNo9yOPdHvEeGVN6hx+yxi++SLVa/VALLTlosYd2MOKUDz4shLcEisFLOt2+F5xIyA3ELgJQ7/PXJ5fDuY23sRc5KIL9kiq+DBnFPe68OvkZIQiZqK62v4+XGSG05+MSbAbl9ITJXufQ3yWsIirlARYhlWss9PCvWDrYZBIim5hNh7z7M1iET78X0zdZJNK3VdQPFWhuK4zygyFC14avPrViCfy5F/O28M8b7rmkFE0wguDvHqF3eNI/u88y7nZSGgjtLanZ9qAn+df9f8/+7qvPRlQaVDFVvK3jR5gXsMP9ejTCrTNUegx51pcwUEoHf6chxJEIaWeJRtQw+gI7a0Wl87BW0gXsAzIw1d6W+TqX8GeofOng9vlKDldy+MSahBlysSpBVqQOtqm3Ad1BkDMXZjRi+I1dC/OIZ/mzLbsS2g470q+t0sjC7PdXuhx9lOeQ0PQHNO+Q9ajkA7nbbpWhiDHloitfaYhG4sNX9ANgs9duWJdsgCtPI8wVPmT9DOZCZZSSvQh0IIxY4SwHn/q+cf33fBVP2FHDZ+82e+YvM+/HroGWbQz7CEzqK2pHloA41bpT8ebA89cYJt8LojNIlyAq2jC/Qz9FmRmRv0VUan/gtXoc8OT/opX4fuQAWfSN+E1jthoiN2G7rtU6g3nx90S0gT74FA6Psp/Jq7QqBJB9uId9yFTpt4xU0XDv3c7kA7RQQ0CycpMXF0H+CaEpTi3nIG/ZMR/tJCu8r2kJfJ4c8npPo2s6gKesEzi8D8FXRiohMby2voMoqzZI0t0CHL2sXX30Fz1pUIC/ZAyzeH3fwwAF18mSwqDgc9iOH30JiApt4ifohuFlphXD6pZhE6aLPHh+ufoX0/z62KEsD51fC+6Voigc4TEPF5TAHtHHGW0IYW+mfzHxV0D+LOlMRyeKrXagl24n8/e16DZ/Mi0HFnRGwDsdCM5pum9ktCp+7u5yuXhVZmmgN6CtDH5jW2fFGGtrkglBVxHrqMLAdzXBs6Mq1fuF0Pmol49pCzMfTm5rXh7ebQFMPcZs+soMXIHj7WtodOoLKrXHOCHnhVFxvvBq19oF5S5hr0AYr7eRM3oXepKuDu+EK/+kw3IhwEfWWRJLv/DjQ3Vhbrdx864x1B5LHoTmAmed6SiEgKJVinTGwbp1pzJPHbM667THrmQzMcvOd3sAg6gAdb1VoM7aoWGnsdgW61SGY6XAa9RSri6PtK6KOFN0d9aqGRCC8g1ABd15h7bOQ19Ozx/TX3WqA1XxJ9keqAfqqs3bT0HlquR/FUai90t/ZHNa1B6NoKG3JaHPTy9mbNl+PQgxpi8g5T0KHBVT1cc9ARNQH0PYvQBxjSh+4uQxP4C2vIrUL/bP7/aGmOhrSSHlH6ZcfjJg9cTIoywf6q4/1Yg169TnL9puhGHd/nA8pxu08Zu1HH/1k9YvqQI8SjhCVjkeW9sWsI2edlX5OyRwlrMZhEruC7gMTKXSDcyaiEvSpkdu+6IwEaaKG+2ZBICetYe4rkjjYpGnt0icOlQRG7I9M756ITNcrBfEMi45Iumu+EVUzRIUYH/W7tVXfVRffw7m7zKptDFNpV/VM9ddHv55+v75U/9sf2T4OvttsEzgMQv5DlZ66L5hlOhejPk2DVGY9dPamgi5LpaeM+EGOw5OzzqtT3lLE9GuqatJJUWDcqAebAHGWs5ufutS5pUmyQ4TWiyAplbEYLcUnWZkKsxPhqxlyzMjbmId/oqOAS8KJ8dFi9Wxkr0RHY3JQzAv7q/P8D2xOjoQ==
      mean_weights: eJwDAAAAAAE=
  encoder:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    usual_widths: [0.0, 5.734176874409923e-06]
    observer:
      L:
      - [0.0, -0.09157798939693623]
      - [0.0, 0.18967206566692055]
      P:
      - [842.3120695831434, 406.6922527800655]
      - [406.6922527800655, 583.5360264728823]
      decay: 0.9528804879749709
      weights: [0.00018506448719969219, 0.01756082611497829, 4.711951202502907e-11, 4.711951202502907e-11,
        4.711951202502907e-11, 0.029373626720458013]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [1]
      labels: ['']
      weights: eJxjYEAGH+wBAi8BMA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, rate_sensor, the equations of payload]
      weights: eJxjYMAO+rgL6k7ue7cfVfSDPQ7lGPK9FOpHBxrCF5rbV5g74JK3rVu19+sCywMwvgmfYenm+RYH0OUBLysd+A==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYICAQwHzZjG07twH5TJEmE89sPWOwn4Yv2WWtu/P3jY4P2oWm7CJ9js4/xbvFV5Gi3f2MP6Fuo7/9gc74fzf5aKKhqej4fyiO5eYt+UlwPl6mtMto7SWwPkcV3a3zevfZQfjB/bPENA+ogiX71z7MnrK4XY4/4fuMpmQk+/h/IW7tm60k14F5z/4sqgwswJhfta7Jem30pbgtD+xi12T7Z24A4wv4tnZ4uN3DO7fRTwHtL40nYfzZ3/UXFY9D8EXOj//6TkkfpR38UO5+Qh+QVTWgu6dCL6qgtXWy+5X4PyLfGbqHC8kDsD4V9H4cTrRKc1GknB+grioQpIxgh9wTGBXChI/BI2Prh7dPHT784qCtzyeeAiePmZt9rTz79JA+N91jvjEzAlwvu91fakfn78i5J0aY01jY+HmXf599+W7a9wOMP7EulSvukXCcD7Ln8cehgaScD7Xse1cpu/j4Hytw0dsnwUfhqePzvi2CM3bmvD4E9pacvq210Q4vzndSjVQ8TucHzIzfIfnB4R5rNksItu94+F8lU7PR5uR+DD7AZE8u1o=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [1]
      targets: [-1]
      labels: [rate_sensor]
      weights: eJxjYCAP9HEX1J3c924/qugHezKNoxKg3H4AHlUHGg==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, rate_sensor, the equations of payload]
      weights: eJy11XswlFEUAHAiIa+MwXjUqojpNSVtU8S2o5LxavVYi+S5Zie9RBOVFQqppJ2a2GIoazS2pteGrS128tg8kkdsQmVSs6gdlLXprz3fvd+/6fz3m3PmzLlnvu9eLa25Cb5K0jOpQxFr7G4d3x3amgGO3dyRZ9L1HTwzHdgt5+9+rrHrrTuv6oZFYKPUXG92OeWFxkWdQU+E27PAIxNRxe+bFWD+uUjHMz0KT43t6RMTbYezwUs7ZfOnwljgULZRFT2ACZbZ/bpp50M49PrrDYaI9Qsa1AaI41YyZ1En6QbUovUDHloKH8TDOTrhnHDCybOnVlZQI8BnmZGr+d9Kwf8aATfdXKnRFA+NJ9tTSnUVmWDKxdQW52AFmLkxgR/PZ2zVeNMxUQ/PvRqstNjap3PRAeajfVC4nTx5HswaVknk0WNg3fYPm2saKsD5sc/CRdQy8CezhePmKwiHpnCcB50IH/C8VDCAWGneno/aV9CM+bRahHttWi5qvwMfk/oR2zv3h6xCTN4/dYHp4AmLAfi+Nlh4FVKn8yC/nElNeLCKBz74uHbROk/C2crjUWzEqawh/XjE8ffaDFG/K+zCvEiGO7sK9+V03KPjuMcycftX4hZLcWdKSP0FuIee45b7yDFL3Z4aoY4yTa9ETbtgLr2FuG40lxMRRDiv7I/yEK2Q6Fc/1JVYOwCukOJmqKsCuaOE2x3eqizHCHO7Y2qsEZf6F0tQx4wJMacvuY/ZhYJ7BykfRHIjqb56MW4zUt6D5Cukfvok00h+SepvNY6fx9IPP6+KtA+TZfi+0lT4Psn7n+twSy5xUC71gvuHXl5EZ/y+Ay5hCJIto43h/tkn+1psJjgOrnKxyu/c1QuOtt+fkMujwbzC6RYWNbMcfLeIwh05YeqlsfZtx/2sDjH838bGfbbXpurBkhA7XaGBFBxle8P5C+Li3dwm1GJtjgx1TO/2FtTsH1zOMGK9jr2zNoaEQ+5mKIS2hBdve7OmcaYJXOZdGeZ/1Uyi9Z/isDKCoXSlwfu8kVX7OcOpHOwYaRNyYcoE3udRpx85nx4ngqVSceyLh31gxs+wb9+ztsH8r/Qs/SwaBGDeDUPeEHKeR0e9s/rrCK9vYc87Wk+4zjdZdAxx706eGLWMV4bZk+Q8G7xe3RqH9Qves0V9BDE9xaBZjsyj2f9fgHAD5g==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [1]
      targets: [-1]
      labels: [rate_sensor]
      weights: eJxjYBiaoJ+7oO7kvnf7UUU/2A+Ma0YBBAz98AcAmbQHGw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [rate_sensor]
      weights: eJxjYICAEyd9heSOvLNngIEn13w2xvzfz4ACPtgzlDNWvTlyYP+NbbbSM3+9x5AHABCsFHc=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYIAAjZTe/P01++0Z6AQcfi5cLvL4435U0Q/20ZfV9/ZpTtz/Rov7pkPsgf29y9ScV9ct3B96xP/e6T8H9kstCOj4uXfV/t6tiR/Ozzm4X15Obl2R5qb9Et/jJKRsD+2fpFLOd1hu+37RiPXWpXcP7d/V6i752m7P/oVekyVW1R7e31TBWPXmyIH9J2f7O9fLHsGwH8bakXTjzNSNh2gWHs9tjl/+4fwJp/0wIMp0s/JSwpT9G6dGOtnkHd5vIh+x++HRJfvLfZMK12gf2b8lsPjN0QPr99+tfRa95uWR/UWP93mtnLB1//atXnX/lx/dv33tpl0Xi3fvf8g+51Ra2jG4/5l2Vi5ZoHKcoP3kgk3V5j+8+T7Azc8subk1u+AL2eYvu5h6fd3Bi/sJq0QF83qXbFrXcNDeJtRiefCGD/ZH79itFDm3y363Yx+feez5/XIObZEOtpvsvz8zc4mOu7Cf92LuU8s5i+zPpp3cVsiPsA/d/lX7A6y5dkU6kOufCfWupnfmZR8gV/+VZ5lhj6XjHJbP+HOzhVvnwHLrzw6r9kYdOPOvp2nmNJsDOplvn8Qfij7w8NISm6abrgcm9x0Iv3085sCE8j2Vq9f6HpBLqws8eTb2QN7aAPEbO90OGG9cvSFuepTD2rXpm7Pe2h0Qu8v1IeFgtMNGGdsfpX36Byb3f/dZ8TYG7t9rUPth/Kf9lkqbahKIDg9mweA41YQkuP+nd6SuPc0SQXZ43GnasIwvL8Yh89LROew/DQ+sna/6Vlg58UDHGS4OzSCnAyUONxaqn0o88Nlsp4kjo88BgWcbpXYVJh2Qf9dt/4fVB26vZGtVamap64G6rtzVB6UjHYJ6Pp1/Zmx7YMu+8GmqplEOLTE+XN9P6x64K/fEbF1AtAO6/QBV61In
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, the equations of payload, the equations of payload]
      weights: eJztk2lQFFYWhUGg2Ts0iwjoCEEGBAeEYRAB6UeDC4IgaGNYBRkXMBAULNkXgQhoZJXNlqWbZt+0WZuG+0CRppQdaUQDhkQGggIODSMEdFIzcarG/HAqNYmVVL5f97y6Vfe+U+cKCPybuULRbsk9eWSB3/lFSB1Onqg0X4D/fl0gj26x9zoUFgASAS+b/+yfDyOxTI54TzTYLlxcO3y4ALjDitOB1YkgqFbnujZTAKav8A7Jc6kwOIvEZ2MLYU/iEBYyzITQZ3Ui326hA6mdI6CmegMOUF3R3UY60F1vfF2qXADrxeEZFAcGcII8l9jNdJi4atWl8y0DeN5Unq4fEwqe2n5udakI+sqnc74xLIU+z+FT9kpM8DmRz2fJVEDYhdJnUjXf67P+r88KVMO6fvdpU8ti8NdXCZyJqYW+wV7TrIfF4PNJ20NH6dtgu65IGztZAttj2mZt6CwYleTeal0sATLn2I0yVA/GLFr2cmQpnDoT0G063QA3D9G9d4uWgeCJdaOe7CbwVej92PhqGcjN9HioO7KBkBE/Q5cuh9WjfUdey3EAxSiPaF4phxGtR/mbxlsh2YqiHChcAcXXZdU1awE4pinCeiEVcClYMPT5XQx2j1YkhGcqfuT/2+pYSzohUaDg93v4meha4XCEDvw4/+/2kaIqbarPnQPamMVDEXoB9E6pRO7kxoDu9a8d9KwKIZKQqe2qewW0IwmjQ1OFQJ20yO68kAYkVVouJNJh1Z+o9TwqC7DGZD5nBwM2Ggj75dXToKRmsjWtjwF+7V2qJyULQVgrI0v0fBH8kVDXUzzAgJS1/NxxOSY4aKqthlYVQ0c9b320jgnrjxUfQV4ZVC0ex/VHi8EvdL7rILMSrKeyy/QXi6FTJnjDNK6Bucn71qIpJXCoqEinKvgWGHYwv5vTLgWN77T8/6TCgo6m+Km8O6XAypt0eNBVB1knSgXvO5fBqZvtxm6RDVDGNtqk8aIMxBWvGZebN0F8E+p1iyiHMdL+5QgxNkwerCjeKlEBKfLzMTmPW0DDU0lCKb0C3lzlGTQ3tkIEk2f3d8VKIF0Lj0unAZzPGWx3zK78T/4Vo/NqJ+Sq3uv/Wy7/heCxh3P7V3MPFUe28u2lX/7P//u1EJmjPvzZp3EQ0qjnbB/Cgs5h+ZqmgQywlh+L1tlVB03MGf74YD6EV87WZy3VAdeveWCRxoT5JBvHY3X1IOvUaHUxtgIMMzZu0wlsAIfVFnJYby0sTXzuM6DfCJVvLqhV81mQ0He9R2ShEQ4K6bogw0YouOJ1MqaqCSpXVZ3kv2DDYIlH9apPM/gWeF3a8KYVbFs9vtDQYEP6D/k6OB5kxxpn/+b8f8uVpzqvuEkS+EPv8VPRnYiuoVK3og+9x09Fhs0fEdqngKOavpKQm39CrvVZSGNkSqLZgAT9lMgX5AG9wmwaQwr5EDPo95OWydMJOre9bkmje0pZcaF5r8njl79ZpAERRRHKjQ0jhJDxq7YRfs9HqDd15pMDfaIo96m5EsFfBkXL22f67pVCfN+Lm9v5Msi88W8u8JkMooZv2b0SSkLhI9ZnqnplEcNFxz1UQBZxn2w+601WQMIJ/fnEeFn03ClCtK1dEZmRPSwixeRQwcCCXRpVGan68CqSk+SQ4dWJ2tL6Tchb2SJKRFocWwp36p1f24h89zgt9X+fLw9bpZdx2xXQjX88+UM5UQrzFHuGwszkUES6O29/tjTWq5a9u2xIQludj4q5aX6EAxej1Iw0iGhEfpjb7S6DtQuD4zTLxRG9OFjJRpuEd4jznqm/EkaLbv0mQiskTHSWdswlCqD43VIPcLcsNpjZ30UcWyJ/vDbJsafJ4cC/zi3wbKbIKQQtq5AAefyu/2/1rBl/cY1ijj5AFP7FWX0RA/fDlvi9jf8nvNgTVeq+u36xee/j3oSFvuwQBTFU3KOTImXwyO7lx55BZMw6Gzrr1K+K779QKIs/grBG8+3hKNZ2vK+u08T+BcL0JsHM4CB97Mh/o+l22QKTnG1ZnsZGuJlLPR2iRsHr+3TSLmiYYupa0ZfnWijYQGJdeGgLwiaLx12JVEvsoBm4dKaVglW8A3MV5izxcfvBwpI+ClbvqA5Lbn8O0pIt7aQnFJwZSzc/efMrIMTv3HZ6koLVxLde4m7ggsAPuowiec+ayiWfUclh9z+m4Omx9jt2zEkyPjCdcqKXgsMZ8xadNfPka8M8+cfNFLzQUPtpYu4yeWD9jVSGiAWOVZX8UmmnCbqXGqTVEmiOY7LFFsxSTREhwnS4t9IEM5Jt52eXzZDwtl1tD+qNcLeL1Z1RT3OU+yx47/ZrBtjf80FjbS8ZNSzF23J9d2Dy3lFDYgFC17SnjWSd1LFFUsLYcRcLtNLBF+tgy+GoKPfBzRsp6F3//wn50I7j
      mean_weights: eJwDAAAAAAE=
  rate_sensor:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    usual_widths: [0.0, 1.6760730509138122e-06]
    observer:
      L:
      - [0.20684763407887427, 0.0]
      - [1.090211047709147, 0.0]
      P:
      - [249382.5644475463, -12803.358227756515]
      - [-12803.358227756515, 2429.2116632992625]
      decay: 0.9
      weights: [0.001923775241535843, 0.06045013100792815, 9.999999999999998e-11, 9.999999999999998e-11,
        0.0376262368868136, 9.999999999999998e-11]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0]
      labels: ['']
      weights: eJxjYACBD/YMUAAAC6cBMA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 2]
      labels: [encoder, '', '']
      weights: eJzr4S6oO7nvnT0DFBxjtdifEv9/PwMK+ACX74Go36/j/l8iQ7jFHl3+k2r0jkxmjwMo2k2abGHMCypgeQc09Q4Hz+n36sXc348q/2H/7cVHdLz/IdSju+sMRB5uH1T9AUbJjJ0vAh9gyAMA9aw9Qw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [1]
      targets: [-1, 1, 2]
      labels: [motor, '', '']
      weights: eJwLfJZ2+syPaQ4MUBAA4hcsPwDjB4L4L6Y7oPB/TDvwHwx0HdDldVSjd2Qye8D1o4P5EHl09Q77zur36sXc348q/2F/zuIjOt7/EOpRwQd7hyVgebh9UPUHdkhk7HwR+ABDHgBVx0ai
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload, the equations of payload]
      weights: eJybxnIvYOGPdfYMULDykZdHtOQxOP/mz9fcv3/P2w/jT5mT0M5g/xnO7z347p6P62e4+tnyfJs2bl4I53+q8O3s33YUrl7GdkLR26db4Hx24wMvdZU74eqnQdyzX+mfn5GupYv9+eSmOc3Xz+5XO7j7bOP+DPspT1isWX6c3L93ye3GluhSqL4P9oVqO38t7S/en8FT9j1N69R+ZV4WE41F6fsDpvxMDp5+bv9lue0V22ud9u82i9jafnDj/oMSy7aVdcnbo9v/hH2Wg8E6ZwcY/4tBdurEb6YHYHybzodPc/5lwPn+S4oKl6+vhvOLU1x2cgkrw/W/VHS8vpavEc5/Ydl17dLhJji/Zs7L78duIOQN/BavXmk6EW4e1D0HSnpq+mZsvml/5d4J6fOphgfM01cJaPE9tk/MzWDafDHNIT9nv2fAo8/763ODKx16mh3kJ70xObVZ7sC76Dy/L/bNDmGJs8IlenQOaFzI3GncFejgmLAo6bqK/oHH/2PieyY1HJj3cOfxz9NVD6Db/2CrQza/dgOcv3DPkV3K2cVw914/l/TZNiMLEV4+coHyeU5wfl9sjVtJmAlc/9muK8ZG0gj5ngwJKQbZTDhfsKdCpa+lEM5/yHaj9tdlhP1Q9zjIKrwKSpIVPWAbV2n+7Wqmgy774ZTITLkDAsJ6td89hA7whtjKBpbLHwjnP+Jgt93lgH9f2HxjfvkDCge5rTkkTA+oQ+VjsqMCzZb7HHCG6t/UaH49TbnggBzUfHT7v1xSS5FdgXD/baupMWrN4XD5H/8LDiT+LYTzuRJnmRWH5cL5f5iWPZ/XMgmu/5GR05NtafkI9RXx20TfI/TzrNhTEdMVAuef6Tl1bu9dHUR4Q9xzIDrt9ozw2Bv2hxcxh+rH+TjMkHmlZZtwfH9gieBq9c5SB76+LTPUl/IeyA7SX2wg1eSw/5FP0fYO5QM9m2V0eN83HXj/kivG5j7/gWW+Es/2aZUdWOBYNMv56YP9xWGP9y15F3Dg6VU1QwmZQ/bo9gMAFw5xlQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [1]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, motor, the equations of payload, the equations of payload]
      weights: eJxjYKAukPDckJ+ieM8el7yH0BvpyI7v+1FFP+BUTylQgLhnv5n/j+sL1xTbw/g67v8lMoRb7Kltv7ehb6Z1xzmc5mku08xlv/gZ7v+ZU7wMNc1/wNUbak5NCsp7sB+7brLds//hzYULT7xPtofxFzV0rn4bXgL3f8iKS4+vzC3ZT8j+WAL+U0fzn2tI3o/ZBl9wqhcL3Pkw/9AFsv0Ldc/+91D/2UL5i6H++/cfBN7bB0L9B7Pvxk/Ok/HsqfsptZ8QUFg0JV18Q7oDserXn6p0lK2pP4BLfn7l+l7BJcVEm4fDPQcaTiWExb3/Zw/jFzdWx32fwO+gCOWvLZ9fbKEp4bAAat8zTdH+F0s4HEi1f++Gp3cNPGpx+uf8DoYb0Q19OM17ckD6UtsO3OFBKoC6x6HHp9X+nJzwARjfvXHDwvVNygceQO1j2nabeeIz4QPPSLQ/Rojjyp++bLLdazEj9jz351oHcvUz9Eem9moXwO2HusdB8LK1z7Z/jAdg/PTWxn3bYoQOaEH5uWz377+QloHz9+ivuVWuoHxAGWre+1Kr/imOsnC+4K1r3yyeCB+QgfKZN31axevFcgDdfgB+AhU5
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload, the equations of payload]
      weights: eJxd03c81d8fB3Dj2uNyM0LGNX5khijrfi76ki1EKLLKaJnpG4qQEbIyIlSyQvElK5+T9cVFv/rZMiozhLKFrx7f2/F7dP97Pj7n9T7nvN/3BJQWrb48gkEpyL/W7IeOskGcyC+78peWeokqQDdSJZq9sN93gf1zk0qcKczLkiwUvFy9ofNzy4nupkHQAgK0mVXYUJgX0l6yTtwth45SkokWxDZD98gbLimUPoZ5TUVFUzXN79Ck0SmTPcP1HNrFu3vroQd4b17fqwfXu04q8+7tBy10H7dcgw2FTvO03dE0DYJ5ZaXpdV5Xb+gTClHj4zhT6JvyaYWqKgowr6TygChVJQ992Lg8DxfGAX0ooo6iY2OQ8MsTTXapDzEr0AH/zgORlLYh0dml13MmRHcVkmjRcx11u1czHAmFcbcZprePogdG06aCX5EIym0Msh0l2ugLimfE62zjBNW5zE/E+eOIP+mKnkvgAOFbQRBRZ80H8VixqrzARo92iKcR+59EIvVcm2dXKcTRyv8YxgaZXkD8iHN875Ol0JmPQS5Yo3LUaNHvKEKnhdx6NqeRV9GF3vFJT7Oqd0UY09OCBxna0STWILG6877kPiwih4pmu49FeaPndgi3fn4P3ggw5Xt+ERUxkUR+5rNoCA7zVlposqtd3M/6oe/0xat9JBDdGqyt597+DCLChyrfiiFlQb36fXvnIzXbLJ/qpUNI0adSLu2dn6uzPCUlvrtexy15kmflONJJ4hNRGPxUP1Ha1qNepI3i+sKsRflJ9SaymxQIvxLaGZ7+Z0eJT31/viD1Iwkm9LygmTM11yPC3GRMKmvjFsGJhqaSaB9F+L3/ado2ZW9PnIfztZVrzOPaCYfOmksfjw/8E5qxqTNH2qMIzteX8ZbGjEEb9OaPhurhzA7omgOpURFcEzDfZJ0xtOHBRPxl8dEPOQ1NXNCka0ybY3YHwS877Rq0L80aQGO3sxe3v9hBT+0orJ0KFYJ56wCmHJOE89BdDK0zHXmG0HEfVAiFEvv7hVt2FUgEccN6h+pWv8rPM0HbOXkoLy/QQFfd7AoLDOCBDnj+6kHOLgf0t9qRz9bC6rC+GnNUvl/dOegt8G2ky9oZupVnmeZzqjfMk+eBRofdvEGNrBA0gXWSPjYarTYQW/5+RRQ5+dC8kUE8CZ0nCCzOtR9DXFZFQJ5VDpL/9ImV9xwFwkofIfO/nE5kh6ohZAznhIaF5Hr3Cw4jDMToi5FLAeiIHqe2J287auWpZ6aY7os6lHQuZLOwAEKHuQPH4WxEeujjvbZcYSB4t8EjxwEgfNHXEOcBBtBwPXwZ80cz8mLVItzWWJ8o+2D2M4deH6pUNzHAyXCBWFe1G4HxoAQ697xq/kvhQmTL8Oqb6sOCCiTDBVOjSaS+640rw+CAYpIVffyQEpgxDfFP/sAOrJgmU2pd1ACby8SlFX92UOHrdVk+XAmcWh0YyjZmB/KPEuWi6RWAdbz1LUZddhDjdO8UT7IsoArk2Wm3ZQelYrmxg7144NSzErVSzg5aNMRYxM+ygHV9uuZ4HRwocrrTPNKJAKJmca1qNTtI9FqRXutzBPgBt56xB/Tg9/4LbiRzf511hC43E5HpKbaE82LuDlkRcjKBzk3Qx+4oSEMz9NZTMScxwLxqrkSRlwozNImS9noJYQm+D0XzXlW2wCL4PjBPbiTLgL+h2Q16EO31MujWjpnAjGkfaL6ZixWhX+7Aehps+OKy1hDoSKMaWpYL+/a9x7pAH+8P87vvvreuOO/XL0rgj++QaoFuuWhi5J6ZDX26rLr27/lFWA+DsZx9lc0I7+dJ4mTQ/b/3sjCqLiF1fL8/YbU6IdGfjKDzt2LPTHpbQFeXGZzOfOkE8+R5EA8rv6qcqlhHuRF2DKuFMVGq4vFTv7eUwNyEh1tuiQLgdw3y9c5RAXXviC9Pjx0B1G4vovXaKcHqEYduHUZJMFLz0e2gDyXIp0s5/GVLGDx+UzvE60wJrupW2nB0CwF9Of+ELTdK8IZ/yT1+QQjM6BUEb16hBMYYXXyCMR5oZUZyGV2jBOMlLXkhPnhQj005hN+zwCXLWsHrePDYf4u+/yolEMUd5hXzwgN+p6IddM9jbYHzXpfxIIv83YhP3X3AFQ8af+W3raNnPfDAlFy/cXzWr+I+Hnwm789ie6TAeQYPdMnn8ykMPEC1iQfJ5PNbTDMfT6gSBH3k+5lNOmgpu+LAuuu/979AdXZNv2EbFSH3R+28xF2fRTkgR+5fuxu9mcWCGWAm9/f3/qc8POgvcCwVzl94TPJ1HFcWtPvRSq8TiaXw/yBdZ6lwm7MfOkfaOCZNcRK6iL+f+UzPMMyL9oyT2te54fwdhscHg5lkoJkSggqFTtNC3x6big8XtoTnm333Wiz2mie0xKgOt+zwJeizJLX5H1cSYN4lI8U2ErkKv0+saKnrru3njb42FaSf2a/Pc3Ga1SSLBeZV+ln6d7hloSlPfI1RAfvn1xEYolNqyoP3vct9uZdudP+9G2g1Snorb8L7T9ncqMunxsN8gZ7h84ZQcei1A+9r3eOU4XnI80CdS95QV2TJIcOvc3j7nhWhvoT80bcn9ZGAv54Ad6dbyFYmPjaWdBLZ0bceZknsR6q8L8kJPHVDsW7bGvcJS4iDfbidjHwMqtcY6+uT8BnRe77ONp+UjNb8UNAICOcEecE0ckc+ZiNjMugP+ylFoFKCe1Pg2IUIU2BxmDJlENG8EdebM4L4CznH0PiZEvkLLNgdVFpQ+kGuSGysL7FUasXFIZUFdIme0zffCSZ6KRvmKXiLgFlP3vvPRkPAfJpF4mgxFjzhdPOKEPQDEzqvj1qYjaHfglL7MTmmIFvf8L35lwbk8uuXJ6xGlIl8LQP5uzZ/oVEvuh0vSyoScx/uehS/fYdWsx8benWDjdinHWelo9qDirR9aKfl3UYbRYLzqaa7UfnFTOEJ2x/oSy6mObH0btTspUNqzcY4etZFMfMddQ96k+VPtXxrKiBpWxG4ZN+N/jFiRcKliwGPG5u3Hxt3oL/3/x+1vGgf
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [1]
      targets: [-1, -1, -1, -1]
      labels: [encoder, motor, the equations of payload, the equations of payload]
      weights: eJxjYBhcINzQN9O645w9LnmtZZq57Bc/74fxHUPyfsw2+IJTPXPgzof5hy7sxyU/CvCDAEh87H96c+HCE++T7WH8ZQ2dq9+Gl0DD/YN90IpLj6/MLdkPC+8bPzlPxrOn7h8Nf/oCsZ1ty17kOTnQynwukPnvQg7QynwBsPvdHWhlPr0BND4OiL27G79I6IY9jP99bujcpAkv4Px78xw4tc9+gvMZDl+qdpz2E87XX3NQQS6YwYEFyv8PBswOsPCycWLZsvovA5zPZBi68dz23/YwvlLi/m9XjL7C+cxVURy1l9/A+X3zPv3kS79rjx7+PU9kW3WCbA8MXAiSBg5u65xUHBToMNDuoBbYUdny6MJv5wMwPjQ+HHrXPWYJVr28H8a/GRNZEtb5GM6foSqxW/rFWzi/0iKsYE7kFzh/Xs+sFz3ff8L5GhxBoToX/sP57uHXn7//xHQAxr8urLR7kiwbnC+oY7HTK5PzwKznEH5tu3lL4XWeA+ug/NN8i3K2mwgcWAN1f0Bs1/z3FXxwvmRIhbluCc8B1ioI/8qlte+Do7gOwPzrYCFX3K7FAec/vnk279FjVjhfKu+BcVkrM5yf8etiqBcfI5zfX5DSuePXn/0w/rb6wmO2i7/D+Rc0eA2/CH+C88OWzC/VnPoCzo99aqHOJHxzP3r4D3ZwbcPTuwYetQdwyf/cwXAjuqHPAZf80wPSl9p21OPUPwpIA9D4cJjk02p/Tk74AO9GCD+lccPC9U3KB2Dhbb3tNvPEZ8IHhlr4AwDFAZwo
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of payload]
      weights: eJzbOXedXNP9TQcYoODDMrF2KdvDDjD+4fzpYR4LN8Pl7Vz8OG3vbHJYWqC6MnOhxwF0eQDy0BhS
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, motor, the equations of payload]
      weights: eJzbmXTjzNSNh+wZaASe2xy//MP5035U0Q847ePe6r8mYt2h/Zm7yz5VpUbYx7FIcJUtObRfQPlAa/m9DPvpiSbSaycf2n+XsTPjHGOx/bTk/sd7qg/tf+rHwmd9sdI+K2ydV0rMof1TijvUT+Y12BvdcjJMMj20X8f9v0SGcIs9IftJBeurzX94832A+y+n5ObW7IIvZJu/6WLq9XUHL+4nrBI7SJb5eq2Z+4O9vKOZgMGXlv3B1uvLspdf3H/pWW/LZO6G/d1sX7Rubb24/0RFTsyHq6X7+0SPV6/fd3G/QXSv8BL3tP3o9md5feXbGP6abP90Nx/3/Rb1l2z/QAAivqLkq4K/BL3e36cqJd58vdH+mF733TqX1/tVnO54/tOfZK//nfHFR+3X+zPEFmuxn51t39j5IvUdx+v9Cxanbex4uMheOelj+eoL7+0/O1+LKH81x36ixIoHa1+9tw+5z33/85rJ9k6HbaVn/npvjyu9OCxYYjzXMdCBMv8gwIS2v881tTIPEKveyGnSo8aTCXD7ZZRuXJ5vF3igv+FzjmPrM3sdJsvj9aaBB+rL1ld8+PLN/mCXgR2jWuABQ/cb21d1Mzpwfr1q/YI/8EBRhlwS51V2h1uKXCt/fAo4cHHNn/7FYXwOHVntE4L2JTgIvt7lf2AJi4Op2ffsNccSHLStqu7aCXy1R7c/iMtrRyFzCtHupxRMn3Lt17c90+D2bw00SLgXNgVu/7Ep0/h+/U926CsJ0smQ+7X/cqHa4ZSvyQ62Ypop7+dzHZj870t5zuNkh//pN41CIkUOrDyVO+v0yWSHnbFO9dcWSx948HRqpc2KZAemP3P0T0xXPLAhUDm2si7ZIT5v9gm7OtUDa0Rb5tr4JDvYP9xV4tiqeQDdfgAegUJs
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, the equations of payload, the equations of payload, the equations of
          payload, the equations of payload]
      weights: eJzlknk01esexoWQaZsqSciUZN57i9j9XpyO2LYh7O0SRXJEKnFKdlLGDBkiRScypekYdrqS8n7ZyVAi3QwHJQrHVGkwpnP+6Y/bOmvde+7qrk7rfP573ne973rW8zw8PH8O/1rLQ/0W+cSffPa35Tyrz3TG9xX+99NXXyw/P7lnHxNQPjZ0fjnlq2pM3MlK5tlqmI97VQV+kM21Ijh65tdJavmYp8VnKCnDkfhZxk7NW/T3ez1uu+VZV+LhTMOGZWN5ePjdRZL3y+3E/UOVnf3cPKwpq/Kv6FJvYlrbfDImLQ9PC06pzqf4EgkFhXnYNQ/zyWmFFqfsJoTljb+3XpGHbYftqLdY+wifIiL9+YNcTI3bnpN+YD+xXqqk0oadi3tMs2pqCoKJyKQnwWYKuTiXzWUo9B8gPJ8rGERUnMfi1fGaR3QOEfRYk7Ut35/HS8Y1aMVxbIJlUj/VdjoHh5lbkoPfhBHFLm8uqZ/IxobLc9TrqUeJ+KAUSaWAc9i10TO9K+QYMV9hsHvz+p+w+jXS3YbaCKIk3L113WgW1rb8KOsrHUX8p/yDqQIetFucb2bflx0V39qJvf6/7etr0zE05r1wg4OjbfMyvII2E4FBW5WWlXBwoe2AQsGYCzEi7XfeIpuDdccucPJFdxB+ye+5m2I4eKJrL//k012EokEAo9uHg+2Zix6rh+wjtG94TtcSHOyUfN2xSyGY4CaKp1RJcHBsTvJdvucHiZyocoGorjJsyrXbklTPJuamek50Z5bhdmH9JOfGcOJK15GSYw5lWOV9m+ipt8eIZCVBX0Oesv96X383DvN4eRkWUuBr+/hW2GJfK/nq1DH0SSvRfjwdqHYMvtT/Z55UluXlUlDHI3vjmNdNuHTv6u6KDApSJ2h+qge78bZD/XY6URS0Q0hKsuXDc9wnK06v3kVBa1o6bFHkGO7W/8ewoiUFra1dojKvNoknoydMROQpaPyEn9XMuvdYl8fI32iYjEIEejPiHGdxf8j5u9uukJGxx9Gakz8t4P4x2+fGO8nITYPafyByEZi1d1eFLyWjUU1LKrmRD1T4F3FHqgzQkOrd3e6KAjAwZyFCdTFAcestk5qjheBURtb2FSP6SEG5lOU0Lwyl5CW7HAP1UVv2W/6qCDFoZxvX5YzroWBe8QRPUQmIZQgZ3PLQQx/WPBKW3iYJE5JSzJbjumjIpLzEulIKjkpMr6wz1UEM3/k3PXIyEEX3P9LbqYWi2V68WZFL4fP8swOrTi9kUL9YH3912pKVV812OKCv7eMTXeT6UA1dG/ikozg0PrM0Khq4YZIooX0f67FvOLTHUtH2if6Uezd68FOPvcVBwVQkdTmxs+DNC2xrNSnywIWK2CWxzHUPx7H+xcWmWRQqKunwM4qZncTW7AShE4JUdH1GrCFXdwonDu5huD2kIL86N05X7ByezUqTvplKQTFGTaZxi3iAkG+66rGZgppvjxal2vPCwpnG1oW3ZPSIy3owUsoPoxW6Vfanyahkk7nZfmVBsPaOsRbRJSMdQZLBQsESYFnZKQ3+vvcwPz2qu5Eo3GbI1GbSDFDq0Q2LmT3ioLHArnp6TR9x2pXyHRskoGTs3scEOTrkqJkIXYwQh6srxh97uNAh4OA2apG1CLgvWhOknEyHaT2zdzLDgtAwV2vGrqaDrOtUpJ8rPzS8W5YhOkiHyXOu1Zq5PPCdwzVuyGIbUBcT86w7OINp97hkT3kb6CwVYjg5vcZJvxYd9tG0gURNsfmU4mf48/wn0nflNV9mwB9U9U2gv6ldsz/CE31tH/8rdaPqORvqWfBJe4px710qZKAMp0ztDrcBLBPjlT9zioGiLbK1OqveYJmkYGcmm4EmCvHJVZoLWMHRBFycGahvvUxt6GF+6IkaTs9UYSAdXiMdmowwVG7sPFT2wgYFPCUGt/SQQEJDV8f4rA3S0ncZcByRAqn83uJGCxtUnerJn7CwFKr3LXGff0JHNNeNzRzNFWB254ma/246ylpFqSrcIw/hNo1XSketER44HUZpUgRv86WBvlutkUZxW+vJ7NVgWmlx4KwSE9qsCi7bHFeC2Kawmh5vJtD8D0sZ1CqAXKkDn0gBEzJVysleDvLAXykt29PLBDv9Rzvzbq8Ah5bBGn4pFmzss5bdL7AcmlwvVxghFsj+4PaStU4GSEVPyjV9WbAh2seof50kdKtGxSfGscCi6CjYkkSBfm1Gj1TAgunJtvbEw4uB9Kr3F68KFuQ8DIRztA9YduuU0HouC5jDpSl9j8fx5/nzKzd4zn9nD39Q1V8Sgv3PTFLwt7v/z5nnN71535QJn3Tqmmd3Nc3tkVr8juBkkxcYPTvgkGJsj2bovKHdBe/w2uyUc2817ZEPNaihOZ4Hapaz5RWX2aNxacOLKiECwPvLGUbxOzsU33GpNSxLFMJ3OSo0lNmhq8MiPmMhkiB/O9tfbrsdsoufNyNhGfiVe9OYwmOHwozL75xUlIW9fK2zBam26OcKto5L1kqoczl7c17aFg2JSrgZ6ipCa2wB/X4MA4mRCjjze1ZDwPFuGgpwAil3OtU2VAlMT/74OrnMCY482iisNKYA6TpVQjtfO0HhmeNWs1x5WMO+b87WcobryZGlF9hykEU0W53wcoZI6YelF6RkAbVPY6c0Z1igHBGPOL4UJP3OMOKrncEyvde6vkcKOqqflrwYcIbRIHtJUZIE7Ekrb1jFx4R9fV30bpowpEV7lwyvZEJ+Q/cVZVl+GCEzaue0maAe5lGU5jKHw7VCK0WMmSA81Nk4PTiKP8//N7yz46A=
      mean_weights: eJwDAAAAAAE=
  motor:
    terms:
      slope_low:
      - [0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    enclosed: [0]
    usual_widths: [0.002762197782858011, 1.381909109411799e-06, 0.0006503349611169075]
    observer:
      L:
      - [0.9889780441193368, -0.00497785527634256]
      - [-1.9931296981315147, 0.010032084375658615]
      P:
      - [2547.621119185764, -0.0035070388766875295]
      - [-0.0035070388766875295, 2491.136300648124]
      decay: 0.0010000000000000009
      weights: [1.3748562364062386e-08, 1.3735917405936427e-08, 9.99e-10, 9.99e-10, 0.00254529858449183,
        0.9964546747569314]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [2]
      labels: ['']
      weights: eJxjYMAOdldUduak6x6A8d+uXrNn/iw9BxzK4fIAly8NRA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1, 2]
      targets: [-1, -1, -1, 2]
      labels: [encoder, rate_sensor, rate_sensor, '']
      weights: eJxjYACBD/uXNXSufhtesp8BwrcPWnHp8ZW5MD46ICSPAP/+g0CEA+NNtpjkk/ftofwD9ZP/BPpJP7DHoR4uD+b+93BgAus/D1cPEb8Pkz/QAFZ/gSAflzt3VVR25qTrHoDx36xes2f+LD0HXOph8gBGGnJr
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1, 2]
      targets: [-1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload]
      weights: eJxjYCAHfNi/pKFz9dvwkv1Qvn3AikuPr8yF8ekNPtgHDqj9CPDvPwhYOPy9wRaTfHK/PUwcLPz/vD2q6gsYfIg6iwMNk/8E+kkfQJMn2z0H6qHmMYFFLQ80Qvno9qHzHzomWx4Vj3fYn3D6kteRx3D33CyceMLh2Wec/FtU4j+G2H/gS1P4PjOOJzD3HPhMJB9dP4z/jYA8Lj4AgQzHAQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1, 2]
      targets: [-1, -1, -1]
      labels: [encoder, rate_sensor, rate_sensor]
      weights: eJxjYBhagBFMfti/rKFz9dvwkv0Q0Q/2QSsuPb4yF8YfBfQC0PiwDx4N/0EBVoGBgsPqCSwv3hgstYeJh4eCwFai+UFo/AAS9RPih+LgQ91/4L/kskN7KxHuH6oA3T9roHwmKVQ+oxR2+cVQ/leo/lVo6nHxYfatJlI9Lv5KMF/AYRU4PU2Fx0cIOL6WjvJpzIeG/4F/4PicOsofYD4AZtziYw==
      mean_weights: eJwDAAAAAAE=
  payload:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    usual_widths: [0.0, 2.0451592730212134e-06]
    observer:
      L:
      - [0.9999785973036516, -0.00014228987282875123]
      - [-0.0001519174629826677, 0.9990002015451641]
      P:
      - [2551.4525325306467, 0.07729371505396557]
      - [0.07729371505396557, 2493.4581100810433]
      decay: 0.0010000000000000009
      weights: [3.872146838590161e-08, 5.076590131244482e-05, 9.99e-10, 9.99e-10, 0.002557427862845038,
        0.9963917705791836]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, encoder, the equations of healthy, the equations of healthy, the equations of
          healthy]
      weights: eJxjYMAGPuxnVpqX+y++ZD+Ub/+FbZ/ikakwPoZ6NPkP+5nQ9H8moB+/PCYIks/Vz431cIDxLY/lzgxR8DyASz26/FENJ6fKv+YOuNRPLXMW82i2hKu/JzpDJnGvxQF0eYfu1yVPxOsdeneXvTc5www373r51qMhz4QdnCDyB5RNvswuYWBxgKo/oAjlo8sDAIeWWSs=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [1]
      targets: [-1, -1, -1]
      labels: [encoder, encoder, rate_sensor]
      weights: eJxjYMAGPuxnVZqX+y++ZD+Ub/+FbZ/ikakwPoZ6+88o8h/2M6Hp/0ySfnTg6aAq6t799+p5e5jIfzC4D+V7HsgvjbFiFL0A5+eh8WHyAFcxN7E=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [encoder, the equations of healthy, the equations of healthy]
      weights: eJxljn0w03EcxyeVKEUylVbShUNRq8Sazy8PechDLCSxY/KUdOhC/mC6U4smdfNUVNS6zuOKHLq+35qky1hRIWvN3G1n1eShIZd01V/e/73v3vd+vbhsuZAmRejnst4Ybosbqhc9lUicX6DiFlbTI+1IRDGn82liMbLtiF0/7pOM7heNZuSWDCGrmoYscWUW6ozgjbzWHYLOZ6dLRIostHzc9MOMoRjKLR30EiaSUaa3T0vxyHPY+VLjZMZmoZFc2XaOtBmswjzJybsZSHMbp9srBRBPpaP8HAfE/esDkfFXh3tWuyGaR7+UXvwWyKOFE/q8EFTTqCd88kgG8fMcxtOsGKRF+pMxWKJ+UNly7SwqP9Kkv/GnDHxzrpTfY8Yiar2fm9NILxS5Po5XS0PRV6OAniF5O4TVe7kW7j+8iO+zg60/zbUh2mYDa9kqAUQn7AntiNhNmBgHNiUmisCc0kNLMqIT8oPGqjGVBMyYdq1BbZ6El4D3/kKeCnalFzgcuB5EELhV8f38NDx7lTacNkcnJjT5utWjJGKty53KVyH2OLOjm+uYoUWUbbj0zUMnAJ/Rqq2Q7pqD7o85STfEkViLb1NFZSngnw/eIhgSfgoRQG72rN1WIwLnDcbNz7Hagbxm2Lf/ph+e5B87FJzaC6bNK5aa1IThlIOedXYlMuCbdJU/uBWHm12MdEqr1SAxMC3bz0zEwlMNcaqAcbip7DgJRxPw6U0FGcbrvi/i60jdTWc4DKKMebjVwGAAgn9FGbAr3AnO4OYt1m/UoH1t+4+kxn0EmcFUrtg7Bd4ZcV4Pz20jMs1dmuvEGjD5nLKywIJAlyscO0tKp8FyTETyStuGxWSOqvatBhz8zSmfGvfhsSm3GYHjFDQN+n4ZqHDHNXLbMm+5GiZXhc/wOAy8WZnaZ8Uf+O+DnaMuRnMm+oEakVblGBqB6yV1+YZsOYRGZjdYa0fhWIqZbTdVAV+V5Hc8Jxa+m62X29qlBEOL1NeFC53ve2Ke1KeENR4xNMrCPjzmjFDfRwH+sxfUSxb+zgaKzI4/lC/i/wb+R5lL
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [1]
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, the equations of healthy, the equations of healthy]
      weights: eJxjYCAHfNjPrDQv9198yX4o3/4z2z7FI1NhfHqDgbbfxKFxFSvnv/Kd9jCR2TNB4CScPxONPwsv3+TA5g5dLdPdCPOIBf/BwBiuH8bfiIMPs28TXj7loIA9UNYliOcAufr9Wo/8fc0s4EAt95y17p9x0YQXbl76oaqoYjk+OP/FMnmWJH5+ON+XSvY7dL8ueSKe79C3u+y9yZnP8PC9Xr71aMgzZrj5N3DwHSH6DyiZfJldwvCF4viBuueAItQ8BzTz0eXR7XcG8+Md+sH+eQx3zy2wexH+u0kjvhPE/gPKYPc8gbkHJx9dPbX5ACuTFkE=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [encoder, the equations of healthy, the equations of healthy]
      weights: eJxlUWk81PsXJsnIiIriUooIEVG0qDOTZUr2LNkqZSjKMiQtQpZEiLGLpGtSkrhRKvP9TZYYxtjX0WLNdpkkl+7kzv0vrzrvzuec8zzPeR63zCxf7/12KG/hUca17H56N+lZkKS5CzJ6eLlN98l3Oh13I4NG9kB+49+P+eFFULBD4dtV4gGoaZoufWqvNLLNkLrx4H4YWlny1pzOU0RUvNUeDjEe7e/OjFbo1UZxsdkg05qJztl8vPOAfRC5Ca5Ox7FoyIR0y7nS0RTNVFiP5Gx7gdqVBOcXjjigO5tXGkw3MlATE2cqTHVHs2v8z96nsBFj3o5ooElBegt+zWbv+5EqnsHbOBaKatLxbUfe90OAvZVPJy8U/dSSrk6hsCElY+MF3/0UVKaq58VpZAB5TqRdKN8dNcvsLHLf9gIe6G2ok3dyQAVdTT2EJhpINxhYV100RTaXtqg6NmdCcqVrAeXLQRSYo5Kovjce/uRizrwJbZQXL7McnhAGsly1tCsKSqjHILkosoUCeFbd9LEEaQTRO0RbEsngsTT6w3cDDlFfPoq1d3QEJOaVeGrHEt3pmkreopAVyJopSzAZ43TqV4d1JauOwMszqde149h0t//mASOWOsu4V330bL9tc1XV50CKIqf1+fwMvcSg1bgs5TIodiw/kV/g0aWYBuEcqyioWqMo/VFWDO0uLVw+9FcyONu8/2agIIOQs2p8WlMexIeU4mddlJHQ1u9PFcuLQdhJ8V7ZkA7SWSuQL018DTHyhj6ZpQQkOVxY3avzHtSn3v30DzNHFuFdoWdDO+D+VVEjxbVOyD3yfYaj/CDcWkqOkhH1RMv/qRnwFiR7KVID0aYXi2nO/HmKqZJQxG1PdKDlXNMF/v2mD8HrWb87oZrL2Tt5fPx1zgWO9O0W6HUXriyVz+/N/dATKklE7C6juImKYlAOylIfs9RFKvd2L1Sx86CPvVVgX58ySh7vpHkIUUGvpnviZ4UMumlMtTgWHAX1Z9Z96/gihnZapHDXbgkGtz7mMMN1mS6/gdd7/LkXnDhrpfHWmUt/GGijZi3iArqVdzdOHR78xf83egICJw1p4HlgyhT/TQOmhgNijz4rhobNZx5J1ZLA7+/hLq2Ql3B6tdAeOY0TIB1eEdm0VA1+tu+k9xI9oC09uUTOtxUETYQdaicCgBBjfHdlyQcgaZWbeBaFQ/OlgS7L9ZOwtlfT/g/DRHjr4Kd8b3wB8OrRe7Lys6FOqWCf8BZhwuLx1W5p3oUwrq94RezJOsIdeu9sC7UcfDQikqghWwjMYa1LuZLVUF1odumTkiZB49vdG4PdLXC818mjsmofwdnDtHc2bQDKv86iKyKaBIkCN3aM4QgUDuKEVA5tISgqUR1aR78AUzvgGvf1WkKSZUKr/eQEaMpXw4Z3goTVb8nCsrxJ+N1fs+bqpzHg9jBliZenIH+pO2Ds0QckYdWSeP3mFLyww0tGt/JQaA1lKkZxCha6nU+Fz63B4E5QMkV/Eq7hIlRP0+SxS/djf8xSxsFnaIfq42dqmFzhb2b2h0ahqrzTubxRD5uMPBvdHvMJNqmyhfDqRph5/o6jbcFM+F8eiLOJM3NTWAM6xPfXtv9ViTxz1uQtBhNga5REs+CbepRr7a8nd9ES5ITOqo05dSFHaWH5zRdcIIh19YLgyBDqYI/lmJudh8Z6iz5iLhcpWO7wSfIMgrKIqtrx7ctoZE1gciA7Al5Op82/ixHDJOaFh+bCkwDhcje628pgttw9Zx7N5oLtltP1+qHK2ErLGKNA+yJwo3Gfkn/qYAnKYh63t7+CM7zGOfV6AnYxIs2LdKIWxLwWaSKPzLF5qehhb9F2cGm/KhYQaIN9nqNFrmJ0Q9lMf6P+dVssj0zDDbn3AaZIHRpNt8OW7MhHJbv64cGBpNQFZXus83l2QkgiByLTZONe2dljq0g+38ebOXCbXvBQUt8eY1wY0Qh8zIFd8eQ4JrLDeNti2/PXcYDyzCtsZ70t5nw4W+FgTx9MhAyG1PNsMNfekcSkpB74seJ16WiiJVZ09AM+/XrHL/5vjT5qKKG9mzDvjxLvjVZCIZFiatinQjgU0PGRGNUCChTbk8cGZAlafxYr7zbugiM/7SqajMUJB23VGFbRvdBwoGjG+64AYWW2uRbDtR9Sk2u9dtK/guFav/LwcxyoON4/maEzAqXOtloeyxzIqzC/QJ/phunIPXXFtgOAIw9+uz/ChEFO53F65ADkBNyItWBUwdOa/r2Z9weAlXPdqxlKIJn7rk7r2QA8203ObG3IAmlce6pr+QC8n8Gdiv5WTu8Ok8mPfjkAvdMS13OZWYh92kX6LH/ONFuRQSaUoI2asVkG/HvjSxuLGhlVKLXWlVbKx2+8fFUBP8pEjIfBIRN8fjcrbetNs90osKXi9N98fboSbclTOiOIfNTXk8vXrx6wziSY/hXRaFpjl89zIOnnYc3iuwLYZjcp+8BT/ZDB1eaBiThW/MSj1vp2L0QQLqqVDshiVXF74yJMu2D+lqRYVp8KJhrlJtuZ0ALG4lOHHmvtxjb3SOnvCnv9/zywoJMixevrKmGedvOLdg5g+Z+EarMta4D+WewTcbUhNlxb1uQTUQ/5RP+i3A9G2LaJO0P7h5lwct7bq2DMGKtMrNlQadAEc1vfDaSFmGDBVxopectNQEz0J7q1mWD27uIL3RdZUKJuSiesIGGOsrus1z9lgZQ4nFTZRMKywo5liLFZYGkWKSyiQcKMFqc/kQdZEDS5ebFLl4RhukPT1CkWyMvY6Grrk7BzKU/jF2dZMN3hoPpvP/Q4PUWcy4JZm5iOf/df9Q8Vd/H3XWwU36zi41FDjFKm+Xj5dWadynw+XQEJX+EWFqiZaTYAX49SAyWkrZgFtydjE07x9d7Ai7px/Vhg/hA4VP4/b/zbLOSFWfCHhMRvefx/0/+a/Ohl0gQNH/eTUvl+yNFFRVznmfC8xZO0i++XSOefHeUP6oFgHWj0/R5gz5f2+spG1fzi/z8wrJTc
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [1]
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, the equations of healthy]
      weights: eJxjYBiK4MN+ZqV5uf/iS/ZD+fZf2PYpHpkK448C+oLhE/47VoGAgENdsv6mYMup9jDx2FAQWArnBw1xfiAB+WQCfELmJxLQH4KDvxIS/gds3at/hBVOtYfGxwE/KH8FlG89SPkrCfCXQ/lWOPjo5h2E8qOJNA9d/34oPxJNvy2RfIZhAhZpt8W5zvkwZMunq4bfpHLZfwyb+JBv2HNeRfEj3D+XuNaraa9C8BVc786sNP8E54salmYanUTwuRYteF4R/xnOt3gn0lj4C8HvlHl+1HHWF4T8pmVFAvZf4fza0IOVrC8R/H3dhrxeM77B+TpvqlZw+H6H84dL+F+N+eQ7Y1eIw/4ln1/OTr0F98+Z+XPYCzteEc0/R4BPqnno/GNo/L1Q/mmI+w+cnuWq6rb61pCPjxtQ/9yG+odY/h0S1ZPLRw9vdD4AHPwLTQ==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, the equations of healthy]
      weights: eJzbelamfP/P9/vjLJUncGm37GcAgw/2DHgBbvnTfHuZtVvv269aw9qxXoPzALr87ArFuizbB/bGGyT53m3jcoCJp30sePzhI6cDunyM1mYvXU8PB3RzYCDkTKzMQlOPAzB3JVtnJ4W5eByIP3HLIaX7vj26PLp+Te0Lp2rO9sHNP7lAtCDyeN8BzlMn12sxqmDYiy4PAG89SNM=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, rate_sensor, motor, the equations of healthy, the equations of healthy]
      weights: eJxjYCANbDsrU77/5/v9CZbKE7i0W/ZDRD/Yk2gM1QAjle1XOqqQ8WnyYZLNa9h5Oazrwbv9qKKUu+tX3stV3BMO77/+O53jQ26kfZ5zi79By+H9a3Ub7n84nWn/YsoJEfWCw/u/6MZdcJlXjGYf5fZ3VJ2ds8pH0yF1h66rwqv9cPPu9MseiP2A4E9USi+e8w3BV2l2j7/zB8GXePH3YB/jAThfedaDD+tZEPyvRVl7LrIj+FeEd6l84TpgX/5Wc0lEieYBmPjdB0d+zglE8K1/hvtNCEPwF+lun9USjeD3fBS6X5mA4L8+OFu6IBXB11JtCkjPQvDNV3+rjc9H8NHtb38WZyU5nckBR3ARDTitJ/nO+8l1gKBCHIB/abXLzS38Dk6vb9xPmcx0gOv9/LAW1Rn26+awLFPqYDrQdOKOwvG6FfZHtLX0ZUqZDrj3/w5+tmCT/ao7IZNkopgOzKps4lyns9N+u3sV07I/v/cLLJg9s+Ioj8PsBa/V3nz9tN9w01lb1yO8DvxrJDc1OD3e/zzfRfz5Pj4HdPthfM/9h2N2OIk5YHEqTcG2z0snVbfJHWjyZRPTZZE+UL67I4j73uv9kZOWi+95LXYggd/Ekd/1z36LqIj6bRPED1i9PLXrQD3rgYYSW3Y3Q4kDrS1/TA7x8h7QvFv9nv2sxIGXJ+4caEgVOpBZr5U8I1nywDPzWxNfRYkduPf6wfRJXyQPJEr2GVulSR1YFj3v3YR6qQPo9lPqH6l4gS/CkfkOSkWsZZuPMjvAxKNns2hOPIngNwm1z80/i+B/Wrvpst9FZgcLI8kF8wvzKXYHDNxPWChkGo8wb04LQ0p4KoJfcDzzRVU2go9uPwD7bijO
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, rate_sensor, rate_sensor, actuator torque, the equations of healthy,
        the equations of healthy]
      weights: eJzt1ns01NsCB3ANI+8ZFPcIeec1PRapI6f98wo9KRlKKRy5FDqXRiKSVOeI5ET01pAQ5Wi8zUbk0YiQiTybwZhhjNchxV13nVO71Vp33T+6t85Z93z/++zfb/1+e3/3/q31ExL6c6WaoUyhz/Lpres1L0oYRNF/Gx0DX3dW/7+ZW/hX+H/1/3tahG3J8cZE7GvP488aqZxJla1FIvA3ff53HUNRSndaQ4TGuSnKkVJpoGWoyzB6BRHGGXYEOOx5BAzUHc6OKRBh68odscrfQdDVaWP4bJ4A1fcZ63AE1YBin2USVkGA1rS9oZ71DWDies39n4MI0KIxNCm9vwmkWAbbVCoRYOkNX620sRZAvjSgR3sgA7M5feeDZNoB1cdOR2udDPQ6knB814YOUDqLn6y6Lw1tGyLu+B3rAoE2iw87LJGGfdu5u4PcesG5jO8ex/hIwcKTGZf44v2A5beywfSBJBwI1Ko1KH4NjENCNbXZErB1hW3uPX82wF9xCFcSl4A+W9Xm+/UGAXkirnN0mTiM93rmt2VoCHjr5RWfUBGDKpnL6uwzh0H2BHC7Jb0YmpPuje7x5wHpglK8BQ8PxVzHOA0mo+A/9S94ddOcTpLFPndfvnToVglB2y71f1jPyfN1Z9YH3flgtv+eUNHjyPzZPWvaQpEfe4xRqRHImgLQHhiF/JTnV2t9DrkuIzVYMQY5+aTQECcOebLxvkJZAjJnUZNIfBJyeXRM3vdX74Cn7uUDS5UJ8N+t66oqb2invix8s5H1TM8+HdiMTEVzl8vCZTS1hLRUGggWrel2kpGFmQlLmAyTClCY1CHpOUWE5pWrTZ0tnwDq229vvW4lQpVfKvC0IAZoY76svJtNhPL5adZ2A80gaMR+e1QoEVrxHspgmm0Af7eOv92KCFPajcbmApggbkp/U48wETaGeTVnN3aC8rUvcarHCNDsqFFP0IYeYPB3RZHAFhmYKl8CTfb2AXvNpbgTL2U+rMfbqJp0uge5LdH9bAwbOdpJl5DERZ6KdqhOFSDr236TmfsrcnF1cVnZO+RGk6NCDGHUn1o35YcucWS8hMQSPgH50BIP9iIF5E/791QOu+1XRcSkR25bRGmnofNDLaan6yHrcesk60nIlutmdEbXINPE/GTlTZDHB3Y1rDdFHjjw3NFtI7K+jFxOtAXy0wsb2nM2IVOjKU3tm5G1MkaTF+1Abs2oMzLchVxls+YGmYzsvHX7y9N7kYej7NgP3JBP126p7PZAXpgKC5D2RjaZFBszO4wslLfU/EjAR9d1GB43ApF/2eHs3BSMvGttr6pw2EfPZ18oMDmFfCv4Rw3fM2nAEmfyoF5OFr4fFzSXFz6qIX5wkbZs4Ls65LcGP7dYM5AtFg61xzYhO8HscGYLMjkx8qlGO/KVHPHyIx3I9WbujkVdyKyQ7Dh8H7L2PbGAnSxkLZmkqZuDyCXTFLXRYWQ1WsOY2Sjyi7Q8rxgBcr72tshXk8jsqyWWpBnk4UDVrJNzyNc0Ewub5pEN1C0Pa+JQX+oj1jXH8Mju0vSaejHkVTLPjiyXQtaJTCwJJCB/2v/7nOlPUorKYNE/Hf8r/9toelPTKTJimEZtoRv9CA/oMAs7z7wqApGTm5z3WbNBTGNj2HKzejBzfg2V0s0GnoZ2RpcnWoDgRwdK8D8GQAxb7W8HpjsA9VgoSURkEMinWWqekusDW1R91cvjBkGXESdgppwF1F/g6m0VhoBBoJBkZfgQYOh3M62ThkCtZ6//3C4e4CTL7XGS44CN+dcKXFTGgL3p6jalsxywDmpIBX0zDhIyKf5GUxzAts5yqlWZBDRhCwLmOgyIucGNj/Wmwa+CyxG9JcPAi+mAtZrNABcKKyVfngsGFvcRXZzeAFnTwUOuHlzwRKBskRP0FoReT94SnMkFOg7NJ1akzIODG61J94a4IF4o56dzB4UwfFXy7YsqPEDzc1FkUhZhw9ZPljbb8oDtgjv5dhwOI0/Hz0n78IBcQgYtPEMYa3vlOM2N4IG+1YrqkpUiGFmYIyZ7gQdWnVORY3bisYr47x9rxfJAUw2fSpkSxYzp2ZSm0zzwaf+z585ff8Ilwa99Lv4ouaH34PJTexXsS79X9/nw7lNUAnRWnDZrZpOw8NABvct+VfRKGeHNeS0kLLqiztWH1kK/ZqdoJf+IhNnQTojEznXRQ8ricDfPkzCXLrFF+yxY9IMFahycAwljuB2XZN3l0BsN6pX5EiSsl1/qb0Ti029LbC9SKDDEevWVXKO9x+mPDiguXr3bECt1zYPSdlP0RJGIh5MsAwwI8rNC1s3QT04ffKfuZYCZTVxhSBnN0ams3oVgpj5mzmQVzJjO0z2TyG3lG/Qx8VVCPKO7QvD1XkdmaZweNr5Zf4OZCQ6u6IxlYq26WBZu9JVqvTDE6VQ4qIjrYgrCGkw3dzwMU96WqrdyBSbb7XY/bF4U7i9ONLew1MH0xV+4Ca6LQXFByL1vf5LAnmvvkOq5Kw777zvoGkaKYqlmBeY3ciWghtxId7o9Divp8SHn50vC7n44sH50DmwuSZu9Q5OCwpemNHR440CewN00ki8NGdxi44T1r0G9mQtfOhf9d+n83v+X3vf/diKrvQsK2xyxCV+lK7tthz/8j6zNtdU/vg05oexh2fWdyNf6z+6sIiMH//BuiOOK/JBhdUrWHRlzvbjM9BDy2UtyhR6HkQe575xijyJP8qNmio59dP+qjmsDJ5AjrFZbLTk1DOZ8QwhNorvhZ9bwhwkxaX9Kw0tH+N5tQhvterqQM/tWPp7oQzZUc5EUH0CuymSpLh9GzqbMzq8dRR6LomdtG0c+zNyv7TWNzAhf8A1/g5x0sS48eR7ZVZd9IB+H+v60/38Cg6goRg==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-2e67e6ae7696af0ae52471c6413b70325adac3c534050f86aa86fac4490849ba
