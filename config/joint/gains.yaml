# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# A geared joint that swings a load under gravity, with an encoder and a rate sensor.\nformat:
  1\nname: joint\nperiod: 0.01\nswitching: true\nparameters:\n  mass: 1.0  # kg, at the end of the link\n
  \ length: 0.3  # m\n  rotor: 0.06  # kg m², as seen at the joint\n  friction: 0.6  # N m s/rad\n  inertia:
  rotor + mass * length^2\n  pull: mass * 9.81 * length / inertia  # rad/s², with the link level\n  top_speed:
  5  # rad/s\n  stray_torque: 0.02  # N m that the equations leave out\nstates: [angle, speed]  # rad
  from hanging straight down, rad/s\ninputs: [torque]  # N m\noutputs: [encoder, rate]\nderivative:\n
  \ angle: speed\n  speed: (torque - friction * speed) / inertia - pull * sin(angle)\nmeasure:\n  encoder:
  angle\n  rate: speed\nranges:\n  angle: [-1.2, 1.2]\n  speed: [-top_speed, top_speed]\n  torque: [-3,
  3]\nnoise:\n  # sin(angle) is held over a step, and t seconds into the step it is off by at most top_speed
  * t.\n  # The first part of each bound is that error, integrated; the second is the stray torque.\n
  \ process:\n    angle: pull * top_speed * period^3 / 6 + stray_torque / inertia * period^2 / 2\n    speed:
  pull * top_speed * period^2 / 2 + stray_torque / inertia * period\n  measurement: {encoder: 0.001,
  rate: 0.02}\nmodes:\n  healthy: {nominal: true}\n  encoder: {sensors: [encoder]}\n  rate_sensor: {sensors:
  [rate]}\n  motor: {actuators: [torque]}\n  payload: {parameters: {mass: 1.5}}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    observer:
      L:
      - [0.9996453190210142, -0.00011078377599671502]
      - [-9.949866431633026e-05, 0.9992618744695807]
      P:
      - [2549.5053408560384, 0.03474197196977376]
      - [0.03474197196977376, 2492.375450815657]
      decay: 0.0010000000000000009
      weights: [9.275908040417187e-08, 0.00022776907954902002, 9.99e-10, 9.99e-10, 0.002552868708802816,
        0.996219270357396]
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
      labels: [encoder, encoder, rate_sensor, motor, the equations of payload]
      weights: eJxjYMAGPuxf0tC5+m14yX4o3z5oxaXHV+bC+Bjq0eQ/7F+Gpj+EgP5gHPITvSbdMlkY4KDHe2TZU5Wr9jBxb+aNmZaeT+2h8gcyfs7V6c29Cudno/Fh8jD9HpMXOD+9IHMAu3sYGNb+ZFvlbS7vAOPrxgWd//xX1gGXPDq43dpQI6viAZdvvZY7M0TBE6d9lscg8gAmtGPw
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor, the
          equations of payload, the equations of payload, the equations of payload]
      weights: eJxjYKAF+LB/SUPn6rfhJfuhfPvAFZceX5kL49MbfLAPpqn9H/YvRfNv6AD7N4jG/kWPX9qGL0H30M1+Roh9+5eh+T9sgP0fMqD2Uw9MDDXer/fT2UGQJ5zPLvWkPUycsYlv7f0JN+F8Vigfqv7Al+9HvRv3INRT2T1w8wnxSTXfTPLKzLUmZg7hd2Z5PbTeA9e/cL1TSHLOGTh/MRoflzzUvANvm17FPp2zh1z3wPUTy3+HQx7dfMta5yOPDug5dKnM6uHr3QyXN1APmbN03WGcfD0CfH0cfKh9B65p8q2xubAZl3vg8oT4JlD+ZSLVE7KfXBCzb5Lsr5XcB8jVP+uofmmytYADtdyz93hL9f9TPHDztDLWZV74zgvnz/8ir/zCgB/On04l+x87JlseFc932Jtw+pLXkc/w8L1ZOPGEwzNmB0J8qP4DX5vC95lxfKE4fmDmfYOah24+IT4h8x0bp1c370px+NWQkscX/QquXuHtwYSwjl9wviIaH10eFx9q/gG3SPngeVtfEeseuHpcfGc0visBPkw/JHziHfaB4/cx3D23wfGHiO9baHx0eULqb+JQD7UfGj9PBpwPABlZPGs=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor,
        motor, the equations of payload, the equations of payload, the equations of payload, the equations
          of payload]
      weights: eJzt13s01FkAB3A9cVSb6LGVHlNrSzPaSg/P+0NSqi3TDLGtHGlFy9FKlNq1XiHvRloyRibvHifPpO6P8jghkVTY9dqNHjKIajdnd09z5+f0m+YMETrN94855zP3d3+P771+x0hJfVoZ8/aTB+Pc/VLaTA9C/rc8sCOxsrkqWmBJhjeS/kVl7NtPHkwg7VcTSV8jGB6gS/ofQHiQTdq/+pL+RjA8sFXS/4gkRifnRWlZHKif86XtdNWlQPB9FX5Mf6eZOvCv8MbutqcJrcsJ9wUxP11Sh1KVvXkMtXRAHrcyxgyzZTQAbWpXYt7hdKH5v3O3YDQrDeg9UXeeEi48v6nI48y9XA0g589m2klnCM3PN1Y6mjFLE3bMuhGYui1DaL7UGq/JFc6awCwpYGrLaeH5wW7HAqlVmpD76qtVSs3C8z0iLQxLV2kBLUuaCV01U2j+Ay+d8HSWFtRdXveX35FMofnu5ksaHvdogTh/VfOiIuH5siXfchzNteH5IO3ehOfxoOBUSptvAA2i9YBX9jYpRXktBanIt5DtrI0DHspzgUGUxQKjuqXQAdkImQWSX5abcKGXNMVBebUKENgTubhB0zztDBdo6rlMUwtWgeXIesia1A1NPs1cmLY1SNnliQqYjuyBLNXaU7x12TnwjUlqRdeGZfB6C991TL6VjYLpcgfPQdkZuzZd4C4DGsiLkd1k/G/nXzsHHjawK5LHUSEL+TVyZmtehItMPJzMmHetbQ8VCDwFOe/+aUUaIx4kZ1jYuxVQYTnyVeR0n/lZjzjx0ODfDvrOJTSQibwBOQT1zUF9k/sX2kfd9hYsdRxMcowLXhS7nljnZx2wi3WTQfhq57v27Hq/FZ/tOn6QeUfoOkcf/uLdIceEouxEsq0I6yxefJYVeEdoPzqtKN6iz2CCwdrHtT7CuVD4/resobICo/vuh+za1e/aFvmKX37UjGYcVBk+1T2QbyD+/c9fD1jmVGc6sfX/9SBZp4dvG+f++XHj5kuMAzhoxBal1S03gK3IDcjk8Rrk0n767A9vTlYl4VCeYv8oydUADLX3+/P7y9rI70+cBX3fRX3nDLD/iZdDvKnW8ti68/SLt+aeIvaH9UI5s2K9eMJ7STYl2YTkfSTbD7EdSN4vxuT5e0j+nmRLMeO7xHg3yVbICvy+8aDwG2ML9/X1LcgMNB6KxsmeiRyGPBbZRcTx85CjPpKVkCORZyOfEnH8HOQI5C+QjyNPQw5ElkcOIB3vK8aC85H7Fte/JO9P0H3H2J+z/xD5PlnHMryIxzVI+hym+DLt9jq9rif6XjtK+i9vCbZRcKLg9Fq6rJZzArFfgkuNj/hFZxEOITlUxPj+SVZShWErMfJ12FdYDy48zwKizCE5VoQZ7b1zT1euxMnnV5fWlnuKZcOBmnu+iJPVScFe7Izdvs0uccR//6L1wEqvbX9aXZAAya5Avk1ymYjxcSvUfnO9TMFdMx4U+MxMBOI8Admtnyb3N1iPdP+jJXdfLazSVWn/ZPv4JzzZM0f19Yi/34YqES1qoW1recTzGDlHKuxu7HNh8uTanNAOwiV+gcqbNnX2/f/L+fNrpkwXYbuyQxRaeZ+bq7efoLBfEI7p8VHxd+4mHC7N085l9hA+Erg5WhG8JBxm01jfueIV4dHWf5rrYb8fbWi4wG0pqbkxkarYyN3R5x1J/59m9H+NcPPMYWC97tYOU76rIf6+KW15lia+T0a90f3jhmbzd7AzakbN++lDo0d6nsFa0M/GYfLH7me86fy/zeI2Y4yUNrZsWAVxvVns6nD1S42fvcfx+8FrQmCA7e2K4VoPvBZd72Ob/Hyj3YPtt0l3j3rBzGDsumVJpdFNBQwZ7/Ywvb5GRhEbgiWUZACR9C/JYPJy/dESTpIj3p3YXhu5vJv4PV49+9D4MYwJuMD3xLgKGZ0Pyw14Q7Vx7TufJP2LoL9s1N+H+kP7/w9fxZaE
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, motor, motor, the equations of payload]
      weights: eJxjYEAFTodtpWf+er//osN/iQzhlv0Q0Q/2DHgBQt4Rqv+1L3n60UFmMWPVmyMH7B9xFNSd3PduP7H6WP7+B4L3GPIuZqwvcngYHNDFl17hXvU5RvcA3OTVa/bMn6XnoPzokORSToYDTboet/d9nAI37x1UHsZ/sjbDJOGuzAEGNGDxAazfYQdL/mZdVXmHp6dVltqVv7c/9jPYbDWDnIP8J4j8Hqi8xG5PlrKEeoeprmujlmwShpv/SzxZ68dWYYfTf1gWCGTXw+05XtR7/1Aqgn8KTR4AUhhr5Q==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, rate_sensor,
        rate_sensor, motor, motor, motor, the equations of payload, the equations of payload, the equations
          of payload, the equations of payload]
      weights: eJzllG1MU1cch/sWHRQmwkRQKoLM2IXN4HAiL55jUYGlKi9DcLiGijgRJi0JBFCJaCdiocXQiojIHJCxoOBL2ICp92oVVJgDiwjoHAVBAYG2CC1U6T4InK2GFEPRD/6+Pefce37/596bSyAYNgyJx8LskX7M0UtrtcuCh71elQMD17xlZq7/Q/P1HPOlfyC+uoFj/sHeH6b/dLOVO1BYWYfrnXdI21+5u6gP+/+q4T0p3w831P2JY7mRLNN+RSA4GE9MfH4DxzZmUw9IWDt1+t6+f1nM1HwH37FvwpjvoTFfNwP56iZlTQDeUP2m/wrjzYGNl2beVzfj79fxMonh3xlocF99CXvdDzKonKTbV9+9/2Qhvqf+Z+ydhUk/0KHibFq8dS820d+RmzkvSYlYUF6f065CvGD7HurXrxDTD3lfDCai76yFf15qQkFcOpu8+9osxMLfAmLjjHAA52BX+4V0fHw9sjnb4w4XcQstTWgZh1gk3JYTlogYiD5jX0hC3HB8nkx7EPHx2R4LN6cgttqGz8njI9bt15f5fNlG8RmV3vc0P9cs3/0b6pTPHU+2TTvtBEUGRHzFGpKrGdR3vbey+Yv9uSqMd1u8xOKBALzwEzmMZqiwa51cNoWTB9aXuNUuMJJjcU//cnK4ZQJnpVddObmtFcssuud/WGs6cX6KR93JPpc5cMr94SFaK9ooNum+gRImv25daESAHVfKzza7k9+YpyVfsbc9og7YXrlzeJSpBVL5+b0+f7SCwPiq5E8AATo89irxy+wCasXcH2lNBBh+gF6Qy1KAfd8dE0ZwiZCkifYT2AyBKM3lBzeNSfB+94YV8WQNCFPLea/ySXCy/ghalvOzjuEZ99fNqrF5HjZvGtn+MREa0x9VbXGrBe55K3sYPSPAfq1QHFz9CHgv5luXKTSA7aySSkY7wMsa0q4+9UswmFcWvqG1FySzzhFyCKOg6LHlqSWUAfA388yRsI+0IONCU1Oomwp4n1yWPjSbAGOs2lbXijVgz1cxP0XxCVC3/07AVmfyegKub27x8LoXrQM20NDPY589VXbLxRznFVOfHGDa476Y5wknBgHaKCUhJ9zEWI3MwzZrNQGGio+mPykoxGjuklQLgRywL/FDXb9dNDH38ZvhPluybPH5LJ8WExcFJiteyjGPXIwn/hMPuOlE/Oanc5c7UO3wJhiQKWgwxpd6EdmlxXa4bv90fVTdeTn0kGh416vrnm8p+t6gqNq84CLiVAa3TVWGuObU6FpmBRkG7bGUsjjR055jPDaOkmOxoeg8D/5A1PVwxDEVQZ+bRSJ+2/42p4Mrutp3QEsnieAX15GJ/ypHKrs7DyAW9GTf5XkiPt9IFbzwQkxSB5mGMxFrfz/NbPQdAWvL1BGLhndMeR5aH8jkPEXXk32y0tTdiE8b/bwouQ/xJk2Cj7EScX2vi6loELG+/pSBVSsjOtnQbt3D+7yEoYn5rR1KK333I/ZPLfWkJSO2Wa7mdPMQt9wvYJQfQezEqC8/nIbYbE22NDBjCHTGlUSd1rAnnYdUULEhugvtP7Z61RL7HPHRXVbKff2Ivzxnl8ZTIr5BWf5r2uB/7s/Y4iNWI9bt/xdddH57
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor,
        motor, motor, the equations of payload, the equations of payload, the equations of payload, the
          equations of payload, the equations of payload, the equations of payload]
      weights: eJzt2HlUTev/B/DTPCoVGpFCNGhwae45qYTSqJLmS6mUEiqEUJGUBtEoUslpRKmIZ+tojiSalOZ5nmf97lqX83zX/a2zzr3fO7G+3v+92vvTfvZnP2f36eBw31d2EJX5I+eGobjmEo89lw/89acj4N9d1f96fvSfXNR+7NdvMD/6/3vz9X276cf+/Ybyo///VjT0aen58aFk++9lOUNL5ZoKyR1fb1VeHJ73mGx9qYAGC79PFtn6e4TV8dA4m2z9PR/8aI30E7L1zKeqs3NW5pCt94CBIvnUuWTrJRJcBHbM5pKtd+zvkUiZzSNb7xTv1WxO+4xsfYOCtUA0RzbZ+sCMyWJr1VhS/aWHaUGjSqGQg1DSa1MlAqS2xQzt2RoKbRveMntryoGBmPiiONN7pPNLD9H6axjfA4Ep3fQleHkoH69YqiWYQLqeaNbHtZUCCdDf5qoru7oC2MRgHT08lECqj2WsWa/bnwBiX0wN5usrwksvNFibChNJ9SpvF/ZzFyRCh30maoqOSqD3KvdWh8QkUv26gvxXXneTgJs949nZQGXoRpcYPBB4n1T/iS24vtb/Poz4EMR/5LkKuOXrJEM8n0yq37edOtznTDKo0TdQZZwFsLGEtVb7zANS/YAlf2Kb+wMYEblqNOkOHhiUiK8Y9CaQ6vsjVYOMvAiASt1tzlJLFYq96DnLEpJCqt+9Iu6d+rUUuI9Vp3p4QRWYBOmcd1WKBXxKhaeiDsiA3/b/tyl/9aJ12a488KRmWpT7he6ffk+9XSP7GP+0kux++LNhcTZ/evjI+z+8zsj6zdaLumYU64xjjWa3Db790+tnZKqXuV2pA9c2ydmqB5H//P02pTuaNxpqo8+jXLcrz6hmHrzLue/t0gU9sCAccShYIQ9O9LfaNFVbg0vjkub1wnnwXG2SbnuuA5h3iF92giYPRrvNnVzneQxUnZrdrbyLCLo+lyixFR0G/RHt2h/1iWCijUmvXnU/qJuXJa4xIpLWdy3XYm/hL8ctP8vu7FYwhc/Ov5W6pkkEMk7tqvS5DvCzQMERqe1EYLeE27Qy+TjkHE7V3/uoELJwOE+vxBxhfEVlxNrnhdDrtBmbjZYZXDBPI5RjhaT7eQpMzDxfIS/HGjof/XJ8f6RdgYO9Odggv26TVHYh1BH8iVdr0gmI3Cj0qbbNBeXGlXXJ4nagj275rcJTuaA9t6lLU8ISRB4Zz53zzQUVV1ZlOpbpADEjn21rr6J+/9H+f2vZpZMhKdoogKd0nlzw8urVihWk+/QWd6Q9v+IRyQl3qj9d40ZWOqerHM2HHLFiYi1hNXL5k1q/PEHk9GfL3UqFkdvPZrfWb0R+bdb4oW8zckxOtM6COPLOaSZtNilkPx/lN4JbH4GZ+TvEE9SrMUr3961ETVdoo2itAGY2vCEN9+ERIAiKqnUXC2ArNnAuHJIhglV3jBuJFQLY1/PDTmKad6uQc9YH+J6vQV4l2xBu+RFZS6nKU6UFub80bMvaTuTwMxo5uD7k7jEmrvYhZL9a2h1F48j8tabqhBlk00RxvuuLyOT670thbqqgMDdpU5ibhijMTa8pzE0lFOYmYQpzkyeFuYmWwty0hcLcJEZhboqlMDfJfvm7XZ2V27a68yAMW5LZvWsmFMZgtg+KNU9A5pD9ZxUehpHqV8f+Ojf5Zbo143hOghjTUPouATQHmX6ZmzgPnp0KGzkJI33Tp+z60Ryl92VuGgNxqTVV7qBF23atVEEiqT7jy9zEeWKXlFC+B5SU9/G/eTeJVE8X8OvcdPtmkFp1hiegkepLGvO/T6q//GVuSq/stN6TdgryugacvHMmmVR/6cvcVMZs2NqfdRrMcTTdW3J/QKqP+jI3QaON6wWLz8A6jydPjnsRSPX8X+YmF6G9uYYdXiCbkCN16FoKqb7x+a9z09EK7cvTrOegmYr6M6X7qTChZ5jV7cFR6GFmKpjDH0M6fxuFuYnTJfiECx35/Ukpa2vO955eQ37/KV80mG2oKiR7nFKmbCr3vHMoJbu+Z/PuDgRC8X+9/k4hJTvv4HKy63tsJ0ng8yF/f5Si4M27GdI+p7i+85bmgRZ9ftCQd4Y+rD4bhtfG0FGb34LNzAWukelPYBWnWp1rw124ydrhjKpPDqxurmVjwifDdbOefJoHcqGE08tD67STYVCcb2TJBRUYGJnFr6SH9mVS9ZGsmjcRsGqmf77veRFpPVdb7SsvpRSD+tw65WuvIwGsYzH8OaoEsDrfdr+4lwDyt6ip4a+WAkP7wrY7Bwhgfk8p15EAPHBtC/FfYYXmeyvPd952PVEgK0wrIZtQQrruaeneYcfUUjjCHq+bshANn+TPe13IKINl96IM3S+nQjpru5Vpj8vhs1tCdA/DU6G0rTPVwKgqfIUbF/KNQu9ldWJmxMbuRHi3tUe19k4eiEkXns14EwvH5aeS2LCnYPdxfpkuhyAYMkm7xr0Vva9+b/+/1wyoXDZbJjryt/2f8ndFcKSAN5EJh//soC6z+fX0d/98npvKWIzcfglu9d0Vlng9AjbuVKEynKoCfesfm867joL5C9SHW058BEE1XnUaK8fAKC+bOyGxDchsCNCuyxsDkEZasyO/Gwwtckh5WY6DNVFNxXy4QZBpfKh4hnoCWD3OroqVHQU+11jXcN2fAPRhdxQ56SbAjv2BtEF7JkFM42cB/Z4poNH5jk10cBKsPSqiL9c6CyISzcISg6bAnZbqopjhBaASKJiSv2Ua/N7+K8+XFZn0N353++t7y/ovz6P6CZ+33sO+//c8NG/0OHr6ZYBpIJwvyf4JMKQEPT/MgYFNngeJ4KdmQJ152yHhegmIYyzj5JZoAU/ZdgSrpr8F3kS/eB2sBcgay6SyKn0AbGZM5eGGraAllntaarQeBPKAiryuVhBiK8Jy+/UnMNar2et7qg3scGcMi+ppBUNzx+2ILO3glYiQXsfZDlDV+OmyfGw74GaeeRi4sRsksmQEp0l0AIWlEWnXtl6wLgVHbMvvAPpDSkwWDwdAhfVF66g9ncD4sMuAQNgwsJIvTwmr6QRq5oT2HLVRQBPk2hdg3QVESgOV6IvHgHNb22GVni5Qst5jl57hBNiew3PqkHM3MG0IoLPvmQQWWmwXsoe7wX1N+8t8ftPgisa6qa6jPUAlzqFGUnwW6Mrp2qf29QA7S8dKx4Y5sHnQ4krOz70gQIqK1j94AUwZT0jm1vQChusG0Tt0PoPPSwRH8519gFL//9vcGH1a5Fn3131vLjx7o8tp+QTp8/j+CKMU1/TCX/b5XJG0PkU2iQr/1ZvcJ7ZIHOr5y9a/nP2eeqLC0D/+PgEHnW25LAqg4KXDzz0vjsLwkpip9bnvYFb2dq8tEmPQXliLd0NsI5TrfofZ1o1BmieLR1uOtkMZi800PZfGYdfTR/GMz3tgvzT/MS/JCRgxx+C0/WUP6T6GRa/W89e1wNCFyMUMxc/AfMTjUZVkFQz2Vy8tvLhE6t8yuoNDi7Y4fP+RpAeaLVXA6F141GkWKvxe2UyTIbk24GR1XTH5IRW+djrDlFqpjVR3THbn24XyJvAgM1W3378XFi3KqrFX1YCOJqGsK4/6oIikVyr1skrgIS5t86ypH7r5PD7xKB0CQ7zL2W0sg+h7qn+p/783Ns6NhAFJHP7fXse3lpH3rcdvGvFhDS3CfFsPsGB/9/WSiQXCJolVkMaqLluzGofdEXznV7/QCg9KbD6q70GF4dyH++rP9UOttaYxtfzUWI01Md01dQy2DI7WJ2LUmMxs6Nilwmno9WZ/oK8tDVa4qrLlHvMidDmi3qXMTIspKXGxNytTYTw/vW8IS6fFzs1jq/ez0mI53nob9hjQYeozp4PujdBjm3mid6ybpMN40qSk4vqYsJlsk2O1N+mxUaOp1rVzrNik0vuHm2QZsHJ5kXue7MsxTCe36M0HBuyKmvYzx1QObAuzz/YLboyYQoy1WYEhF1ab17l3kpUJex+WfMOYbiWmpDok9CmBCfPdv6A6i63CtvOKRw7IM2PKi2Zt7n48mElqll1lOTP2T/f/a/DZLX07NsqRrtd0/kxuFoc8/qv7668eEdkoR3L9tN2H40Ly/9j6/lcizDgwfMCQGV+uErphhlcef+OxjPlrE2b8b8/70f/vM41HFicN6/fhSwTfDllIoPlvK5/hSKk0cq8n28Pt25F5rwpJJygg69zJcOUEyOFcNS4X1JDtVZ9sGdVEfnXNNc1GG5nbcsPAOz1kbeHJPnUjZKIujpBjimxpfnizmGUfiHPrO/SCxgj7k234ZuLAuzKwvnEf9tX83KfyrVqQe9eo+XS1I28Yvtbh3I3suce1abIPuXOa3uXcEPLrAsdIhrH/+H2ns81DJpH1JnB5/LPIHgyH05MWkMVCqJRlcKjf/3T/k1st7Pe/0MInsc9vfebYStoPbV2rbFKdkTNZnZfddkXu+swpH3wceUZlTcdFd2ScQQKb+ynkXOxproMX8hlujzaL88iGXUMBBheRazDZbE1fZBuVw5bKV5ArZ0Mvbw1Argt5KyUahByWvO3AuhBklo5aGt4byEmDFRIct5Dz3UTrmKKQBdbT09DEtgKRYdmdElzaGPkO/rUpbCJuYCRqka6ntK86LbcYedY7HedYgZyc6LFGoAq5iEmfofIDctic+bOLDchC5c8VZJuRtd6H+w60I+edYIiJ70FuXb7tnOkgMguXqjjHGLJ2/96k0inkQPZzAxfnkS/Pj39WwqH+lUi9a5qmRc7Yruj/mAnZPUqfypUNmVL/+2TPXpdI08ALe+8vM5P9SHp+blI/P51QRE7QVjwWhEfmcKQb3qSB/FS4beur3cjefOPAWgeZdsKUa9EA+YSFXHqUCfIHhszl8ubIgYQ2hTprZC2aMXFPW+Sx6qUuHkdkmi4Jh6dHkXUZbj82P44cw+JWtOSB3FhRfveeF7KT6GuNXReQVzBFPBr0RRbap9MTdhW5fp6jW+H6f9zPFG1GWxiyOH43PiACOb0BF/1T7EfgoGHiTE29E8ORicOxyuGaTA3S8bSLp4a8s5C5xW4GiOUiB23BF9c8Qz5rFHr3IkSudbrPJ0lE5toZJdNYhCyT49vrX4YMo3yA3Bvk8sqHP3VXIY/Jbyq9+QHZ7CX14s565DwD87fTjcjazbpqD1qQm8xnjMw6kMsKXRnZepDneN4feNmP3GGqvPfkMHJIcHHz5nHk6NJAzuYpZLFVKZ035pBx1xRMtT4jU+r/H41lpuexo6sMMJ9jtq8rs7tI/8838fu1JuYh/94wsMX6ne7Xx391Upi9oiG3FZ58xa/R8Z0++CpknOL3QyEnJcrOq9pjf3Rdv03OTTE9Ly50f82b0ma2c3dBZh+76FXRaP3/dNL0QuO8eA1I1z92tkI/QAB5n2oejf0vxyc5jOln47vhodA86ffsBniRGxlLUjwz0HOd7cqQJX28N425ibojNfa1ruOTU3+yKA3m8j6O5cNGK6z/MpbpHjQOFYbLRHnErUjn6XT4SJhLI2uU2aROiFlhfoP+HzIPTIDoyM6Fk/xWmFPBp/S7kBYvNCTUL3xGH3+u42P3g6IlEOhi53TUXx//YAn/UixuEsTHOYVLhOrj0+eqdhWwd4ElRUunDeGov1N7CcTVEch/tv//B+HxhlI=
      mean_weights: eJwDAAAAAAE=
  encoder:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    observer:
      L:
      - [0.0, -0.11334191603996403]
      - [0.0, 0.29821255755989]
      P:
      - [81.3303712096223, 30.91125055369855]
      - [30.91125055369855, 97.57676423642913]
      decay: 0.97
      weights: [0.00019483183990607938, 0.019567018615178067, 3.0000000000000026e-11, 3.0000000000000026e-11,
        3.0000000000000026e-11, 0.010238156754838254]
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
      weights: eJxjYICAbu6CupP73u1nQAEf7BnwAtzy3KrROzKZNQ7gl9dygPFLFx/R8f6nAefzocmjg/UTGmpkVTzg8l7HcmeGKHjitA8mDwDQFhvG
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, rate_sensor, the equations of payload]
      weights: eJxjYCAP9HMX1J3c924/qugHezKNoxgwUtl+8+P3TFvNWA9Qyzzy7Od1gPH3tXs+VhFhg/Ov3v/39/wvBP9hWy/L01fscP6O0gMBx55wwPkGUi/tb73ghPM5Ks7FdH/ngvP3pgZ1ewjywPmWaPZT7B8mRq8lpjEHyNVv8fdaZlhvAtXc4yZ/6HxMTCzcvA2N4UUy/XFwvnn5t1sJ5+IRfKj9ACQPQKE=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYBiaoJ+7oO7kvnf7UUU/2A+Ma0YBBIyG/2AB1WZJoY7TOB0G2h3kgq3HpSbdXCNyYKDdQS1Qs62zcfJCrgMwvi3vxvZz27nh/PDnQUkpN3ng/OazWzedZuOD83v5Wj/WO/DD+QobN11ocBaA8w3/n3HMfovgP7qW/txlniCc360nZBIWJgTnf7F27H8lKgznXzQxKQm4i+BvRwt/n54Tazb1fx7N3wMESuabq3p3cx6A8YvYmJ8IxHyB13+T/l53OGbwFc5/tS3ymSbfNzj/3pMfrdO+IPgzT6xuyXryHc5/UD1TkePeDzjfzCpy3tWHP+F8c7VrGbYffsH5ulteuK3j/APn60zb3jxb7y+cv+jAJ7na+H9w/rQHv/+en/Mfzo8x7uDvLmaA+6eNzzU9W54Rzj/GrZbvfwnB/xm1M7+hhwnOV9DSX+/lxwznmyyZMeGvOAucr52Yu+X1SwR/zawUqewjrHA+I/MGl6vL2eD822uWxbRPYYfzIznfRzzq4oDzYeEPAAAzq64=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [rate_sensor]
      weights: eJxjYIAA808Pj09j/bAfymVIfnE4njuUwQHGP36hfb/Yqg/7T/GILDIoP2i/IWDDNLflH+xh8ieg8gCPhBpX
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, motor, the equations of payload]
      weights: eJxjYICAXUk3zkzdeMiegUbguc3xyz+cP+1HFf2AYZ84083KSwlT9m+eGulkk3d4v6l8xO6HR5fsL/dNKlyjfWT/lsDiN0cPrN9/p/ZZ9JqXR/YXPt7ntXLC1v3btnrV/V9+dP+WtZt2XSzevf8++5xTaWnH9jdVMFa9OXJgP+POyiULVI4TtJ9csKna/Ic33we4+ZklN7dmF3wh2/xlF1Ovrzt4cT9hlahgZu+STesaDtrbhFosD97wwX7HHbuVIud22W917OMzjz2/X86hLdLBdpP9t2dmLtFxF/bzXsx9ajlnkf3ptJPbCvkR9i1Bs1+Cc9vNjg53B2LdcTop7PNMK68DuORzF5rGrPVwxymPDhR/Xy3dV+XlIH3xWWjWcskDVwWZo9nKPA5clioqXqymdWDXr6zzjSmeB5x9Ns+Z/8f4wFmZGNNNwV4H3J1Xvv7/3xhuT2jrnlsdQHkLbp74l5Kn7Nujdj5mNtY+kFH5RuVuhofDTdnY/KUHpA+Yz/4g8qnAE+5fJaj9MD5TavR/Cdl/NMsv6ED6SnBVoLQh3B/vVq/ZM3+WnsPtxR+rH2de2K+091TbP5//+y992FDtufvB/rCKY40i9gwHrO+5rwuc/HL/j4+CrbI3GA4UNmgumRv3cX9d7MT+zELGA/y/8wP7ZL7tz/m95/pRLqYDoa/cjCqYf+9P+fGh5e9ipgNKHw5JLuVkOPB87441N22YMeyH8QtcWivfX1Y7wEAm4FBwqVFosnAgqBAHaFgqL5ewXeuASqfO6a5HP+wjPTfm++1Sdwg9lDL5cyynQ72c7J7FCzUcnmxU2GabLOzA7FrVu6JT08Fo3u9Jk0OlHK5YqP0TKtJysA79W+qjJeLQrXquNXiG+gGT/onV3oXcDjkN8xsPLtA4ICQuHGLI8Mfe6FawgvFqzQPo9gMAjW9Kfw==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, rate_sensor, motor, the equations of payload]
      weights: eJztk3k01esax82iKGSbQ1KGIrOI38+UUipUppJU0inTkUZDprpCJYTI2MY2Z5ttnldEk4QtY4hy7CLzlkynte6qu27nj3tX93bP6q7z+et93mdY7/td34eB4e+MJ7M/Xq6TgDH8xf+EcOqN3mzdMfjn2zGsU2zPEdNLbrDSbbxMxSUR2gOIFI6Gy7B77Nz83r1J8IQqMOSRGwzMkoW287Qk0PmINi53Dwfqe5zjfUAyYMEtiFn1Nlx6W8j6TiwFeKopDJIScbB9vy1eW5ICybZxAxnCSbCQ5hWpb5YKlDP20+VlKdAbalgv/y4V2o/ub1NwJkJy364rhv73oDlzKPaNagY02lMd9wgR4bRD4hR5VRZ4e2a8XZFHBJdTLounGHJhSenxCW2DNHBVEvGg+eVDY/Nz7ejWNDhlVdVqzlUApgsC8Z3H00Her+r9zhQydC5/dL9yMh1wimUcCS8CLXJ8DN0nAxyd3B5rDxVDkmnK0S3sJGBxWFBviCkFZ/7nazVDScBLa7CTMi+HZZFBtBSuTPi0r9FikY8Cen7CLzeEZMJLmY5EwZ5KCDfUF/ZgyYK0KF6pDfkAldo3WRQvZIH/ecaLw7UI9nTMcrLQsv6g/5eTVUUEWzBD0l/78IN4NEuhMG//o/+/reP1zd6Z6+4Odzv1WllTkqBxUMRn8yM/UIwaMFM0TAZftttytgohIO/D1t4ymAwH+vViHnreAl6J+DsQnAJzLtwyw77R8EC6P5GyMRUIyizOCUXxQMrrr7zVmAou1fUSx5cnA5tMZDT7r/dgA1thQ1pTKoTPJ97p4SOC+QbJTxdz0uBhUdtCeyERFrsEOiCBBHmTh1HRvjRwvjhab0LMBpPBGJLS5Oe6VeeZhlAejPY/3cF+Mx123bsnn3P+Pqg/IM59kMuAdXMyLptEyFBTGjSYUJMB5IR+s2f1hRDtkMH41JoEjnerNQ/6FAOpXF1QeoQEywSua2bqlkJQKf78oHcmdPEY072XlcNrk6w0cc4sCFs96hfbVQHS9kKcQhFZsBjaplxWUgnexLbdEwLZsPK6V2BEPIB7bHO1eUz2V/8LXE7I7+XL+Zf6f+GsGpudDqXgp9mHTAvxqT1c4//2/34WfomVorqeDgTHEkXrPRfIcJ+6Oq+0KRLUVndeltf47CMibaqnORFOZL8vip4uhALnsqbJeCJ0XNtpbllYBDP7SwzPBWSBWCRhnbxHMWCfKrBLz/Ohu/fKySalEohZ8pTMnSKDa2NUA+tYCagxK9jgqiUQHHLkuF9OKUR8kjiwOqwcytPtcj+dLINdSUf8mZYqQaXSLkxauvyrvxR7zuwm95T/3+n/BarMepX0IEH8R82vYiYRAuXE0I+a/6NxnpEUDN9OQD9q/oHme3POI2tw6v5rDy0r3sEwM5Ug7i2EkvqkDGnYHHheYY9N9BRG5053k2NaWNDalom0bhcRdDwjmendjhXIVHWi54qTKFq3K9zem5EXbbHbdm2ngxh6mi1pcnSJH3EMlERTbdegh8dE+BWkCWif5YlDY7ovgOvR3e01hgR0lv6aKhb6BA4mhoi3HyIg35zwkZX7akFLPl9I0o2ArF6xWUpmVkBXdCS3+SUCGixeWKuolQ0lfmZ6a3z/ocvGysOemp/zjLrOKxgO5mA0m1MsFq4E1Bdg4xA7Uok9SZefFrcloF81i5Mzeusw/3R9PjNdAgLKjTjgacTijNcvixEkoDoaueFWXQumps/vmUbjRwKeBsPvZNqxjVUCDp3pvIgxrHa965QgPk9dt0rDixuRRJRv0iWEcVrkAi+jFTs6zTCxxWWvCL41aiE0vXYJYvzMPa75i+J1F5yfcaiNQX66z+25YjH8W/2/xKO6V2255H7e/d7K2pfOxs+M/ux3fC8UvXO3TGizGLJWPjSWUA2x75KlNjWMgew2XUYLehOMrCNbz7mNw5If04m+M10Q/tKr3Yh/AqaEuM9mEvtBVTpkV3vZBFQzKxm/ofwGows8m73sJkHyzqt6YYYRKDhwrP4j0xTYk4ua7mqMQ2DoijV86VPAFpGkzcs6BQZWYSzXTaYhoXtR1GyIDsZvm7nlRqZB0mWDmebrWbhDtI0gXqdDal9LXfzoPGBhElkUhRlYO/ZAiMjBgBZPGirLNszAuK/7mULBRRhSNpwVDfiATcoFPjddmoObA5xbeD/7S7TezyKqbhbk92ZVGBHGsegoi5crXWZAVGbrhXnWCaxTmd9s+/QUrCa4DrDNTmC9r/lMX9hOgJdsrI3y6CSG5R2Ovaw/CkrrusV3DE1hue0iLm7XaFDg1W7M+2Yay/bnCoHrA+CrOpFj1k/HNJXmn8Td7QSBNuWh+v4ZzDb5jo2KzFPQkG3RVn77EftW/y8xU6rOmWd9avifYob/AqayObWLjzH0vf32TknmYtTv7/9PcWzbUsvTa4xvJPtP+nSwI3p5UE1UpTpyOja/9+EeQXTjhrXszjgN5BUt2FUVuRZpx+TVZVzQRNwdR94I6MiieBL90QmrLUjKwZHBd9VmpGbtfUxXQwtx6lPS1JNUkKQLqbGXXxvF/3beO81UA8k4cGDzk9roSbY/ViKojQx5TPrxpq0odmzMYRsjhmoahPstc3SQV0VB+60APcQlzXl46Kou2sEu48YVZYAECo+737bHUP1gYuRooRFSq+SL8hPB0d88nQ3vlBp91XHIePerl5/zlVKreoaturE1fGsdbUhGiE1ewdHv7TDm0JgX1RFlhJZ1xFa94KdjU7lsOgO7DdCLjCFT4kU9vCmBoNVIw9GOeLqT6yF9vMNgxS9ez7aiTa9q5mn6BriK+sWdeVc1UPBVkdg+OUP8Q91p90gWZTSOBbaK8BvhmMax1s1BMojuRNh2hHEb7lMjp9DLIoS0WofdPEa34d/q/zsFIm12
      mean_weights: eJwDAAAAAAE=
  rate_sensor:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    observer:
      L:
      - [0.4383694598633208, 0.0]
      - [6.936726006262454, 0.0]
      P:
      - [309627.046603606, -6583.608700134035]
      - [-6583.608700134035, 416.05249629051184]
      decay: 0.787175872010918
      weights: [0.0072594161931984385, 0.11550318846643708, 2.1282412798908202e-10, 2.1282412798908202e-10,
        0.09006152530390948, 2.1282412798908202e-10]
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
      labels: [the equations of payload, '', '']
      weights: eJwzWSd1IHvvoQMMUDDD5E5WgPxlBxh/4f65oqaNh+HyxhD1DgduJ2zQqow4ILMDIq8t0MrfWbzKNkM1ekcmswdcPTqIg8g7oPO5zun36sXc3x+PIv9h//XFR3S8/yHUo4IP9qcg8nD7YHwmyYydLwIfYMgDAD6qQig=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, motor, motor, motor, the equations of payload]
      weights: eJxjYKAMFBr6Zlp3nLPHJa+xTDOX/eLn/TD+rClehprmP+DqTTSnJgXlPdiPXTfpwArinv3vbi5ceOJ9sj2Mv7yhc/Xb8BJ7RrCqD/YhKy49vjK3ZL8hAfv9CPhPG81/7iF5P2YbfMGpXipw58P8QxfI9i/UPfufQP0H4y9F818w1H8w+2785DwZz566n1L7KQWtP6SWccROc8Al/+KTu0lK+cYDMP7EzCZRlwPLcaqnFDRD3HMgNWb7l8kmug71UP6yokmflM/aOlBqf0TFlZzbfplE67e2fVO8+WLDAVzyvnZ5hj9/l5DtnnCIew50b3Y/1dzG4ADjX25aKHD9joBDMJRfvOhdqusFSQeYfTysgTbZIVwO6PbvWyKVfnpOKNnu2QXSX5N+gFz9h0D6YyLh9u+BuOcA1+tFOm2Wb+xhfNFTkdu/nfkD59+etGmRPzebA4wP0c3nsB1qno3r9ZJ5H9kc9kP5z0yXeXAa/7eH8Vu2mJYevPTeHt1+QmDPhqd3DTxqcfr3wg6GG9ENfTjNe3JA+lLbjnqc+kkFUPc49Pu02p+TEz4A47s3bli4vkn5ANy+bbeZJz4TPkCq/QCZtBqD
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, motor, the equations of payload, the equations of payload]
      weights: eJxjYBhcwMfQN9O645w9Lnm1ZZq57Bc/74fx3ULyfsw2+IJTvXjgzof5hy7sxyU/CvADC0h87H91c+HCE++T7WH8JQ2dq9+Gl9j/B4P39kErLj2+MrdkvyQ0vK/+5DwZz566fzT86QuEd7Yte5Hn5EAr88VA5r8LOUAr8/nA7nd3oJX59AbQ+Dgg8u5u/CKhG/Yw/pe5oXOTJryA82/Nc+DUPvsJzv9z6FK147SfcL7emoMKcsEMDjA+I9h0FgdJaHjZOrFsWf2XAc5nMQzdeG77b3tYeKok7v92xegrnM9YFcVRe/kNnN8179NPvvS79jxDLPz3bnh618Cj9gAu+Ys7GG5EN/Q54JJ/ckD6UtuOepz6RwFpYA8kPhz6fFrtz8kJH4DxPRo3LFzfpHwAHt7bbjNPfCZ8YKiFf2f1jolVa4oODLQ7cIG1EPc54JLffEbIVV+yCqf8YAcTIO4/AOND48Nhhe3jiVzJHAdg/DeCS6/lPZKA81/Nv3b6O7cynP9c/GzqjteaCPW9c/iWdhrA+d++X1lw1skEzs+fcybhjpIFnO/jqLU1XdsGzudxtfXl1neA8z/MtV4REOcEd+d+c6E4CzlnOH/hpFaWr0+dD0Dj44DphEs+LVOcDsD89yLtkLqfqSOcv/tXcVZrvz2c/zvgY/aMaTZw/raX9XPm1lnC+R+FvnYHuJnB+e++9/fEvzGC8xeVeAZeu6cH5+9f6KLKPUcdzl+ZWCCXwqsA52+srEydGC9wAD38ARQEiPg=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [the equations of payload]
      weights: eJybIbWpdvWBQwcYoKAjSuj7KtnLDjA+84a5oqaNhw8wgnk79+atlDqQvfeQQ+PVhA1alREHvq+GyBuJ3LqRILRpLwAzlB5L
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, motor, the equations of payload]
      weights: eJzTSunN31+z356BTsD+58LlIo8/7kcV/QC3XyJqxz2v8v37OfgVDB51h9hvv7gjcEna/v2R6an/jn1MsZ/05MDSOK/9+y1uHS5+z1hgnzwpIJVHaf/+RUkTeKz3ldqbzRR+bf923/5ld+Ldrqyttu/7YdrWvXrf/trPvE+iXzTYv6k0XNAYs2+/jvt/iQzhFnt0+3cl3TgzdeMhmoXHc5vjl384f8Lpf3TAs9V/TcS6Q/szd5d9qkqNsI9nkeAqW3Jov5Dygdbyexn2MxJNpNdOPrT/LmNnxjnGYvvpyf2P91Qf2v/Uj4XP+mKlfVbYOq+UmEP7pxR3qJ/Ma7A3vOVkmGR6aL8uDv9TCrZUm//w5vsA919myc2t2QVfyDZ/ycXU6+sOXtxPWCV2kCLz9Voz9wd7AUczAYMvLftdrNeXZS+/uP/4s96WydwN+2vZvmjd2npx/66KnJgPV0v314ser16/7+J+1ehe4SXuafvR7dd99UKkTTvGgVz3oIODgipx9l0lB4hVP1/Ue1NJejbc/gMaP5cuUYs5sP60qt7exE/2flk92vvFYw5IFXfff7qHycFgvQtTyb/oA9KvNG0yl/A4xBifsEm8FX2A/y/7/vPFwg5eLz8dUlkdfeBrrvq1gMMSDi+6DlcahWY7JBjtMe26KeDw7FRy1pWkbIcCp5gmd0NGB3T7P7yXuPTjbCHR7kcHPAynrtXLNjsQVIgDnOVk9429hgg/L9dvCo9PFTr8XXQkIc+G/UClyJTbFQcLHS5Zfrm8cr34gded971rNhY6qEdHr0yQUjogqMjcu35WoUOTw9Xqh9M0DsjnbMjo3l5y4GbG2id2V5QO3K8XUas+UXJg1+QZF87Mlzxge9z43I1LJQdCdzEctFLlOoBuPwA3ij5U
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1]
      labels: [encoder, encoder, motor, the equations of payload]
      weights: eJzdlWtM02cUxgEnsAHSyq1VaBkqIJ0Cy4osIuedKxp0iFqU6kqHsBkBXbCA1OkmKMplXOtwIEwFBQsicqmARfm/oCAMEGnBeaNCayfFyLgJKkW2D9NkJnwww7Ds9+2ck/Ockyfvm6Ol9XakDA8JfEyr4S3bpo3c2EenzY8PEv/MDszYPjPNGdelQaeNq4lDzUOC5HMbIGqhu3CDdjURwKq54DgrADT79lC01RIiPJd2MD4uBJhRhnfYDRJiX2VV2XvlfNAgk7jHGRKCnusnVrZGAthJ2oL8JYR6k/Kh3PR7iLnSFhpqKSHqU9Hg4OfRYOSf8HVOyyXCafUkZYdJzN++/3/83xb76bnlQ2Q003tMRV1c8wfVa0l4qvrRpwlPOurMp6z/1xkZtfTysaSiV7HhraZS+h9kfMD9gHFtyFlghx6HXBUZC5TNzo8eVMJyudr6cCcZ2w/voAHUwaSkYyi+howDXgjw08ZG6NBiLuOfIuPSdbJQu6Q2iH+wOWjyOzLesNfNsddDBusiYkyGvchYQyOZ71TcgtFDQao5VDK+py0X6mffhRKNd7PpfRKOwoWSLL4c0p8zda8fI+FokJtpPu55/e7TwtyPFP3eA79kr2SfOlQOjXpWq9hZCmgXrcnS5VmgJJ8VrIiIHuj/REd3fr4FUuWaD1es6IYRn9RsWa8Fyhy5ZZz1qAvKGrGJYhEF1adZWSmX3gPRb36jo1wKKq9a4lmz/jY8446Ia5MoKFIWEFL0RSeobbMrBiopqMCfxmfaSGEBagp2vkdBP+mGE7KcVgj90YHrNEZBqF4jbChpAIO+TFamARWJ7a0CTHpqQDjwoY0FhYqedckD5dEX4E3/pxvmxoug7GW8M/3pZhm1vKj/pj1+FfcpEuXOToCn7pheulesTUufi9C70i9w8+IaPWRg6tb8+s9c6kDEyqOt7WTgqHTHDmGqFHZ2bfp1+WUGFkrTd4v870NDZeGWHzIYuNjafXaLhxLYYQnZpUEMrJjnz7wS1wvtOwo54Y4MrGLtb1/4/AmknCaFfKN2wDV0PBzZPAhyrOpb8LMD1oqu3zNRMgLl+hle3q4O+FjeizT982NwvXB9YmzLYjwUf3A8gngBd09Ur9nFXoyvqsGJ2jvx+r8Z5kirEq0n4XJMV+PZbwGddE3UdmaNQ0oC933RGUCrXbh5xS5jcKFnVX9jOyD6/cd9e8aG4FrrxKmTTwHVhtvuMjJ8AjGCBnq3HkKldaW8G1eVYCttGpcbI2RjsSDzkkMHTLf/CV1Oc48e5uDp0ntbIgq26AQsC0YzNf9Nah5sd7sZy8MzNb87+CWfHc1BFxm1Ot5aAwR0im9/Gc5Bm2cPBhd4a2FbA2MPXx4HVfXLN97o18eOpG17B9w5SJHDf6boJ2ETT4IsNeMg00x7PXayGa5I9czJV/iihIVmEvGmedjzcVYbJc8XyaxVIWMsOqZt2R4p4/oiwfykwYklNjhZFFH8EdcPn79jF777iDUuPR5kvuikH3YpVtA8U60wne8njbzrh8PsWsRCFRWrx68V1RrxcIeDUfESQ/O/7pxm5QlXHq6syNgvnDUXzwl0sxRt5eHAl4HM+GMGuNBZWisI4+Gv2lje+fU62KZMfFt0kIeFvrnzttsNE//W/z8BwhJAeg==
      mean_weights: eJwDAAAAAAE=
  motor:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    observer:
      L:
      - [0.9890226493050089, -0.0049780797890707955]
      - [-1.993130079752776, 0.01003208629648529]
      P:
      - [2547.5943955086336, -0.0021464726715338324]
      - [-0.0021464726715338324, 2491.1358177110515]
      decay: 0.0010000000000000009
      weights: [5.4091145319451734e-08, 6.74399458196422e-08, 9.99e-10, 9.99e-10, 0.002545393388525795,
        0.9964544938908386]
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
      targets: [-1, -1, -1, 2]
      labels: [encoder, rate_sensor, the equations of payload, '']
      weights: eJxjYACBD/uXNXSufhtesp8BwrcPWnHp8ZW5MD46+GAfjEN+itekWyYLAxwMeI8se6py1R4m7s28MdPS86n9RIj8gayfc3V6c6/C+TlQ/iQoPxvKRzf/qWOy5VHxfocdCacveR0RdngM4R8Iag7fZ8Yh4oCu/hFUXhaHPAzsrqjszEnXPQDjv1q9Zs/8WXo41b+BygMARYxYlw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYCAHfNi/tKFz9dvwkv1Qvn3QikuPr8yF8ekNBs5+M8krM9eamDmE35nl9dB6jz1MfOF6p5DknDNw/mIi+eYQ8w68b3oV+3QOwjwS3XPgLVQ/Oh9m/js0/nscfErCBgQeOyZbHhXPd9ibcPqS15HPcPNuFk484fCM2YEQH6r/wNem8H1mHF+o5Z4D36Dm4eJ/xcuPd9gH9s9juHtug937GSf/FgE+If0w/hOI/VD3PoG5B+o+0vno5j0hUh7GBwDCQAnW
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload]
      weights: eJxjYBhagBFMfti/rKFz9dvwkv0Q0Q/24SsuPb4yF8YfBfQC0PiwDxkm4b9+FQgIOGycwPLijcFUe5h4VCgILIXzo9H4kWh8dPWE+OFo/BAC/FAC8sEE1BPiEzKPkPvQ1RPih0H5qyHhf+C/5LJDeyun2kPj4wCbFHb+BjT+GiifiUz5lWj2E+KvIMAn1TxC5hNr/z8c/OVQ/h8oHxbejFKofJh5DEMcODdOr27eFeLwtyEljy/6Ftw/Sm8PJoR1vBr0fKj7D7hHygfP23pryMeHE5p/KOXDwseDTnwA5BTZQg==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload]
      weights: eJw7df8/ELzfr5XTufpteMn+yv9gvn12/aXHV+aW7G/6JhoZvCF/r1h6HFND1hebExD19hMmY5dnQAOPHZMtj4r3OxxKOH3J64iww1MI/0BXU/g+Mw4RBxzqD3yDykP49Q7PwfqZ4er7CyeecHgmDJM/8AKsnsXhIZSv2IzKvwSVBwBHgmYq
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYICAvD+7XlXbXdvDQACwgMkP+x2rO1e/DS/Z//THfyB4b/9z1aXHV+aW7CekHwZEQ9r0D1n8hdiX42NLrD50wApxj33Jcoj9loyTnr1q9bE9WXgxsKrg4x5RTsknb1sR5v+8u9SZP9fH9l7amdUXn33YA+OTa7+l5JWZa03MHELvzPJ6aL3HHia+aL1TSHLOGTh/ARqfC41vswHCN4GYd+B106vYp3MQ5hELzKH630L1m0L5b6B8dPNhfKUW7PLkhgvcPeoZy95HJR88yT+7k3POiwMw8UKb6xWBx34Q5FtA9DvKZgpnzPyA0E8ugJknAzWPWD7Mfh07ED/44HcdkH9uwN1zORLk3hc05+tC7Hdc3wZyzw2YexzX0ZkPsx8AtoM40w==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload]
      weights: eJxjYBhaYNN/EHi/n7O+c/Xb8JL9TmDRD/YGyy49vjK3ZP//lmUf9hvI29o7PZq0b/MJm03R1/Q++HDZFqz1nXD3wnkb+RBFp9gZgrYvZzwVr4u9ZDOh8rfr7KNitjN/tj1smH7VJsnpzUIb5Wt7D86xdXDni9lrtCe2ZfLyD7ZHb+ye6iEfY6vO05Vb+PbDXqbi7nkM96NtTWKEgn65XrfNdWH/cfhE7N6jui7v79qZ7z2WuVXlWtEzm/yl1UJxp032Ku3bHTDlzD0bb74986TMjffO2afhrvDvoo3R6vMz5QuN9tIqvPg/qsQlTWaHmy9ZXSEsfI0XzmfhZliduUYIzmdsfPPxrak4nN/09tTrfdtl4Pyqr1lNB7YqwvnT/4Hjwz5zOST8+1U2tP64qQeX79jMaK9jaQ7n/6u743KqyQrOZ7uSMvXhC7u9XF84jRlfHbYxuVlorOLrtPeZjt22r1OO25R1XuIXk7pm63J99oKFVTF7VxhfYpBxerbX4OqGO8brcmz9TzZv6TW8blvI+e3X7kexe3UeT+qbmxOyV1/Jos4u8JZN6fpm1TOWvnvLLVlnuF65ZLPvjquM7BWnvSq7p7s/cDpB8/CnN3BunF7dvCvE4UdDSh5f9C17mLjS24MJYR2v4HwtNL40Gl+BgHoVND66+fIEzMPFd4C4/4BLpHzwvK0I9w9V4Aj1jzvUPzC+KxrfAMr3gPJ90fhBUL4LmrwjGt8BzXxcfBeS+C4Of8Hp6RRafN0a5dOYDw1/aHycGuUPMB8AOPaZow==
      mean_weights: eJwDAAAAAAE=
  payload:
    terms:
      slope_low:
      - [0.3623577544766373, 0.0, 0.0]
      slope_high:
      - [1.0, 0.0, 0.0]
      value_low: [-0.9320390859673195]
      value_high: [0.9320390859673195]
    observer:
      L:
      - [0.9997307870102494, -0.00012052489496553373]
      - [-0.00010929626863202913, 0.9993005123412948]
      P:
      - [2549.468609266575, 0.038371130481259334]
      - [0.038371130481259334, 2492.2683052860016]
      decay: 0.0010000000000000009
      weights: [1.1343313559153836e-07, 0.00023103524366656337, 9.99e-10, 9.99e-10, 0.002553462863830348,
        0.9962153895382814]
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
      labels: [encoder, encoder, rate_sensor, rate_sensor, actuator torque]
      weights: eJxjYMAGPuxnUpqX+y++ZD+Ub/+FbZ/ikakwPoZ6NHlM/Z8J6McvjwlulZY8OMb+Hk39B3v8umDyng7aou7df6+eh6v/9R8E7tv/BtMeBwpKY6wYRS/YM0HUw/kw+UIoH6afOdhrzc/nSgdw2WzcVntfR1rFAS7QXR9vVq/sgC4PANZ9Vyw=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, actuator torque, the equations of healthy, the equations of healthy]
      weights: eJxjYCAHfNjPrDQv9198yX4o3/4T2z7FI1NhfHqDD/afB8j+SfPqTZeZmjl075pS6e+xxx4mzlup0bMw9wycz0ckH2regUnme+Z9noQwj0T3wPVTyqckbJDBFknjaZLBQgfI1f+jfuaf+p0iDtRyz20P1cT1T4Xg5mX1JB66WSMM5xudvRm7VwJh31cq2e/Y/brkiXi+Q//usvcmZz7Dw/dG+dajIc+YHXDxb0L5UP0HlEy+zC5h+EJx/KCbh4uvjEPeCcyPd+gD++cx3D0Q936mOR9q/wFFsHuewPnKNObjsg8AtbsdoQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, actuator torque, the equations of healthy]
      weights: eJxjYBha4O9/EHi/n1VpXu6/+JL9ENEP9h/Z9ikemQrjjwJ6gf+Q+BgN/0ECVoGBgkNOsv6mYMul9jDx8FAQ2Eo1figaP5hCfgCUvwLi/gO27tU/wgoR7h+qABofB+yh/llNIR/dPFh4WVGZP1zCHwZUuQ6vW1r3dciWTzsXx3jYS/wfNvHxZZ1/6HStb3D/lDDeynlxG8H/Zcvx4fCk73B+xFE/wzD/H3D+9NB1T88I/oTzdxid0A+/heA/eOe1WnXlLzj/07RdFVl1v+H8HrnpnpFRf+D8mr+Pc9Rt/8L5TBwid7jV/8H5sPC/GvPJd8YuF4c9Sz6/nJ16Ci5/av4c9sKOW6N8GvOh4X/gxixXVbfVp+jOvw7l3xwg+wcbHwC4Mivl
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, motor, actuator torque, the equations of healthy]
      weights: eJxjYEAFW8/KlO//+X7/A1PlCVzaLfshoh/sGfAChPw2qH5ZA+L0M6LJv5N4l3QnzG8vjG875YSIesFh+9llJQ+Osb/fj8tedDDl338geI8h365TXXtsFpMDhoYLy+erLtQ9AONqr1qzZ/4sPQevGQXpgtOZDrg+P/bWS2sGwp2rIfIwfuEVy8epH5UOMKCB5pwly8r5OBxszI8yzeVVcZhVoiR/btt3+132ojKWjcoOItkQeSuo/J1CjjWm8fUOWk7HOieeFIabr7gs+l/+WWGHjNs8TdXZ9XB71Ka0/g1PRfAz0eQBIkhsog==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, actuator torque, the equations of healthy, the equations of healthy,
        the equations of healthy]
      weights: eJxjYCANbDkrU77/5/v9yZbKE7i0W/ZDRD/Yk2gMlQHt7OftfPD/Rv1hguZbyCRki757t5/W7jq34Z/zt+rD+5+vf77vSnCkvfTUEyLqBYf3b1kSKVK6MRPNPtrHS6z0pYnnLjA6EFK3bttnvS9CQgdINf9hI48Vg8FLe9keN/Py7SIE7Zmy8vYux7OMBwS9F3R8VZ5uv9ddcUb5IcYDj24YWDVULrcXklP39xX4sf98pqjX9MdCDsZfnxvVFb7Yn3hnScGiJmG4+fcc5wRskRNxwGW/6/7DMTucxAi6h9og9/PSSdVtcgdafdnEdFmkDyzc2RHEfe/1/vBJy8X3vBY7UMJn4sjv+me/eVRE/bYJ4gcOvzi160A964HaElt2N0OJA3wtf0wO8fIe0Lpb/Z79rMSBuSfuHGhIFTqQU6+VPCNZ8sBs81sTX0WJHXjw+sH0SV8kD0hK9hlbpUkdWBU9792EeqkD6PZT6h+peIEvwpH5DplFrGWbjzI7wMTNZrNoTjyJ4KcLtc/NP4vgm6/bdNnvIrODmZHkgvmF+RS7AwbuJCwUMo1HmDenhSElPBXBLzqe+aIqG8FHt3+nn8mrSz7xDncZr138sfczPP+9K/rCePUggu/U6/V541EEP1Li39L+kwj++0cmUnlnEfzqwyIBvhcR/M7ph911ryL4si7pjHw3P9t/+OLq9Ko2Hu4eXsXUxR+DEPynam/6BCMR/NeurGuN4hH8qvw3f0NSEfzVC+42VmQj+IGPRCznFiL4PzzOKR8uR/DR7QcAV98UWQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, motor, the equations of healthy, the equations of healthy]
      weights: eJzV1Hs0lGkcB/ChErqYmOhiNyXkslKIGH4jk6RUKLooSTuuXahNRVEkhdDVktaqTlKyKJEmk6IUociYcp+ZSrnPGNexnc5pfh3ndNo9tVu+f7znfN7ned/zPt/nOS+BMLySVazom9vTmqtqrBwlrRmcK/7hbht8q/cXGXo8mBlnavK58fKCqhKSri39o02OMCPpTYs+P9/eYm+zm75o/JzQyOGWjjH9c/OHW8Q+XL9d/0PDu+JP3PFuvqivlIJfxp4fQxFZQLpT3D1xoajfrbTVT0peyIvG/3o1ENUppSDycO9/ImGC/NyHipQvzTuUbd6bLl4k2peBAPX+ZYrpIscKtA5WTUMbuGzP3qyMlvaUT2xTRU+6Y0bep4FWlZ0YKq2NzlfOOBQzB22baaqvpo8WnGCdzjREJ0VcTrYgozX8nmyvhHSIyV7O+pOnyPjS+n6UVGsZl/6Wp8jItCk3NEhLBw+rrTtHpykyiGMTaSu68kA1dV7c+Uxcz8GgYhblNtoo1V239i66cOaCi/sfoN3qI3SmFaPHNgdVMJ6id6xdd9KFiZ6yaMmW0TVoqxdHN15tRE+wstlq+wZtWVZxuqcFPdz6/6dxde2jsu3ac7/3d/zbcF4+CpI8I065ob77xH6vrv/sP/t/5ahwpLNqWj6EvtVv2VHZDqzbdXb2Ys/BKLEfah06gDTKrF/pdh1M9o5bwirvgCID/4LIeC5U+8zVnbSsE2bJMt3vn38HSSWGZkvudYLUaceqbFo75BmME1PR40G7FZMYH84DodPx1fYJPPDbSK0pzhNAxOaKxMjRfBDbU9V5QLIP5AJyHge688FjYO6FBkch5PRneFXl86Hav9UzpJZAcWjwaLJU7IKP/V8f0n81s1XZr7l22J2n4Z7WGJNAwvv9mHNp04xWAQfClALHy/RnQHwBf3HHtjowNDhj0rrwPmiHNfaYcetA44HaSWbFE+i+RUqhrakH92echy8ryuHyiuDjkwvr4Unoq1nXNrFAjbVPVk6/ARKEpAsKknXg02fKkY5vAK3rJjbhLQ0wgxWpkUVohNmT5OQk2BxYc3DFwTKnRvB6rBv66NVrsGV3q4y71Qgh5rzXcj1vwfa05IjpMmyI72UMEBVa4RjR5XneBja8tuKE+yi1w5SEk5ZJSWyQKpQZV36rA1Ke9UkffseGao0rerpreTAz6SmfpMEByXpeEFHIh1CyrJqkMwd23LtexL0oANZKzRkK0Rw4vmi5saZND+h7R7R1Z3MgcavzJuvBXgjN4S/49QUHRkfwLW+m9sORI/tPkPgcyPB18it2FkJtsqslQ4ILVeKukb7SBEq0XmTlDCIX7E+VjDBmEyhZndFNgvfmxpu5v6CLUZTVjwb1S3JhaP/f+zx8bcLz3W5mVaykaHpOiVll2SRaDznVUmOPNTqfnkaPt0W7Nhy2veeAjvQZeP3GER1aTD0wYRPaxzFqqpEreulx2SwXL3TL2wH7Y95oUltwd/YutMNs1lmuH9qAqkMlHWiCPM+9MqUSqxhfWcMPE4UzG2IfV61kfHQNwXRxbTU6o177fmc9Wk9pzRgpLvpxMvvnaU3oG749Qv0WdHdw7hXrDvRO5gYVWhf6ecCgZ0Av+nxUYcDvQvS8WZyN18Wx76H9Fy2zKF9Mp1JOMbzJQeos0X5pMZkPErTRf8ha2+XqfuJAQm2NIXo7WcVz0OST5z2aBUrm6MuGYYfMLdF7a3RIrtZo43PEC2G26II8R/00B/SExEUPKx3RvrEj1g86oxkT73WquaJXhGSF23ihm9zkZ/l7o82oMgWXdqFTkypo5X7oLJ2z0uIH0IcCT6XphKCnWPDWbQxDZ85/KxUdhXb6KSUn7xT62m0vb34suqXZUVM9gQXkOPfg3dMWMkTrWkpuc7hLFdn0rlYlLR89dz0c2VWIVmXGSRwuRqe1uy+PKUPP8S5zSa5AP1TpNadXoWncMW2l1eg70dpunHr0qvFHr/Zy0HusLOjEJrQVOSxWrQWdWR9IhQ60P2V5jkMXWpf28+D2XvQCN3limBD9ysWp5aI49mG0f3rsXQm0JjtYrkYaHfIobW3feHTHltJtk+XQXbJSdoYKaMGo4JGrp6KH9v833/YgUw==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-fc4a07b6c93e3e1e24d067fa24373b55d78847171efe3dd071b58f0c7f9392de
