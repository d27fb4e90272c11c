# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# A geared joint that swings a load under gravity, with an encoder and a rate sensor.\nformat:
  1\nname: joint\nperiod: 0.01\nswitching: true\nhold: true  # for a quicker step: the motor's fault
  is taken as constant over a period; see `noise`\nparameters:\n  mass: 1.0  # kg, at the end of the
  link\n  length: 0.3  # m\n  rotor: 0.06  # kg m², as seen at the joint\n  friction: 0.6  # N m s/rad\n
  \ inertia: rotor + mass * length^2\n  pull: mass * 9.81 * length / inertia  # rad/s², with the link
  level\n  top_speed: 5  # rad/s\n  stray_torque: 0.02  # N m that the equations leave out\nstates: [angle,
  speed]  # from hanging straight down\ninputs: [torque]\noutputs: [encoder, rate]\nunits: {angle: rad,
  speed: rad/s, torque: N m, encoder: rad, rate: rad/s}\nderivative:\n  angle: speed\n  speed: (torque
  - friction * speed) / inertia - pull * sin(angle)\nmeasure:\n  encoder: angle\n  rate: speed\nranges:\n
  \ angle: [-1.2, 1.2]\n  speed: [-top_speed, top_speed]\n  torque: [-3, 3]\nnoise:\n  # sin(angle) is
  held over a step, and t seconds into the step it is off by at most top_speed * t.\n  # The first part
  of each bound is that error, integrated; the second is the stray torque.\n  process:\n    angle: pull
  * top_speed * period^3 / 6 + stray_torque / inertia * period^2 / 2\n    speed: pull * top_speed * period^2
  / 2 + stray_torque / inertia * period\n  measurement: {encoder: 0.001, rate: 0.02}\nmodes:\n  healthy:
  {nominal: true}\n  encoder: {sensors: [encoder]}\n  rate_sensor: {sensors: [rate]}\n  motor: {actuators:
  [torque]}\n  payload: {parameters: {mass: 1.5}}\n"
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
      weights: eJxjYMAGPuxf0tC5+m14yX4o3z5oxaXHV+bC+Bjq0eQ/7F+Gpj+EgP5gHPL//oOAhwPTTbaY5JPn7VFlH9hD5Q/UTf4T6Cd9Ac5vQOPD5GE6PSYvcH56QeYAdvcwMKz9ybbK21zeAcbXjQs6//mvrAMueXRwu7WhRlbFAy7fei13ZoiCJ077LI9B5AFkbWvj
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, motor, the equations of
          payload, the equations of payload, the equations of payload, the equations of payload]
      weights: eJxjYKAF+LB/SUPn6rfhJfuhfPvAFZceX5kL49MbfLAPpqn9H/YvRfNv6AD7N4jG/kWPX9qGL0H30M1+Roh9+5eh+T9sgP0fMqD2Uw+sAgMHh5UTWF68MThqDxMPCQWBq3B+OJQPVX+AQWrZob2VCPVUdg/cfEJ8Us3/DwbGDmcfZIu9zN0J1z9jJgichPNnofFxyUPNO5AadFzG6+hOct0D108sPw2HPKn24wIx+ybJ/lrJfYBc/bOO6pcmWws4UMs9e4+3VP8/xQM3TytjXeaF77xw/vwv8sovDPjh/OlUsv+xY7LlUfF8h70Jpy95HfkMD9+bhRNPODxjdiDEh+o/8LUpfJ8ZxxeK4wdm3jeoeejmE+ITMt+xcXp1864Uh18NKXl80a/g6hXeHkwI6/gF5yui8dHlcfGh5h9wi5QPnrf1FbHugavHxXdG47sS4OOyf6mqyOaCI4kOfXkvPhhMfwaXl2qyeMqw7xucL4vGlyGTD7XvwIqpHTcvPHmGyz0HVkHlYfy1aPzVaPw1BPjo6mHmPwGnl3iH/eD0/hjunjvg9IxI/7fR+OjyhNTfwqEeaj80fT8ZcD4APeFaKQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor,
        motor, the equations of payload, the equations of payload, the equations of payload, the equations
          of payload]
      weights: eJzt13s0lGkcB3Crs2hlN7Fqt3TRZUtGR+ni+rwq2VRbNOO2rWxpRcupxRK1W0RYl4i0ZJDJvctJk7LpeVXoFMplVTghbbrJ/VJbay/zm9fpnWZHUcNpvn/MOZ953ue9fJ933jOvlNTwSk/vv2nG7F2BGU2WbribZ7QqtayhIs4Ni/v83rdI+v//SP/32YJT4H7lfduCLCR9iTEtyFzSf79yF563wXD/gpGWpD+xhN+/nqR/sSTeMKejqDgJ3R7/meOnmrMQ//tycucSK2sdFFTqR5Q3ZwmsS9CuyfE/nNDBUmUv8pjapxB9/FszwuSMnC5ijG5Pzdt+SmB+DWclwdigi/1kjCaqkoLz6wt9Dv1+Thd9FMRmOclyBebnmanu4I7Tw63jLoZkruYKzO+dv0eh1F0PWaUFj248KDg/1HtniEaFHub0TJ+n2iA4f3eMrUnRPH2kZ8ewMNc8LTD/xh7DqFOR+piYU/NHoNdpgfk/28yse9Clj5KCNG0KCwXny139KmGrjQHODDV4kfIkGV06kNEUEMzAsB747KY7qrF7ZqEM8BWwo71Z8C1FDloaazvZtGYWdgGbgvej9O5rFhzsK6vmMmO+OuLbB1xYp2eTdYiDdBd7jNEOU8clYCOwrsayO/4NHHxyVegMj4fqSBm8G9zb2HV51ewjaI5FZmn7stk4F1zN4nm6aZi5vNsRLKeybvkxzmykA54K9pILKrmQewTdrGOXpo/QwPvBPWDu/bxoD7lkPIo5MbdpowbiWwFM3jiozGAmozSurbN3vgYuAeeAs/wnZd9LSMZLelvNrWYyEBdsDA6DvuOhb3r/9HWS6nS2jdQh0aitSWFTE5dS6/y4FbdHXmJS/q3tZfu2v9rKj9ftdWNdFzjOjls/+7XKs7Awu9LsKMSG06Ydjgy5LnA/umpdXrmEyUIDtb9nbbR7geD5r1ygERkS13c+dFfPf9mO4LOBF2JVGkhUYfLIaNsFY9HPf9564GLXGkuZ+/+sB82GXTw7uPfPD+pXnGBuI1E9MTWrZo4xvg+uA9PHq8BF/fTh757vr0gjsaKa8700T2M02N4SxOsv+0tef6LM77sc+s55zf5lTu7z07BXJBYdNT9+ZcIB6v6wnyJvfXlxMuVNNFvSbEHzZpqdB9kuNG8RYfr8jTR/Q7OdiPF1Irye5g1gJV7fZGjURemCzX1986MC4+EwTvdYcARYGuwhZPuJ4Ni3ZFVwDPhz8AEh248HR4M/Ae8FjwGHgBXBwbTtA0SYvz9636L6l+TVCb2xNfGnM7eFPk8WRZocJ5PqJH2+owSwnDa5Pq2l+l44RPq/1hjmoOSqRppXm4/Ud0+h7pewIjOvwLhsyvtoDhcyvmXUBqmCiLkE/Tjss5E3jz3JRsKcQHOiEDObX0w4WDaXpO9fR9ZA/hFxBr+uOUcLE7Lb1IgOq8Q1q51Sxf7+C+tBFOWueVSZn4LpLgWX0FwsZHyElvavnifVSE/uzXz/salIlD8Ee/fT9P4GanH3P1RS3jOlwki9edj28WdUum+O5lOxP98GK9GN2uFNC1uo6zF1j1FaX9/ngnSF6pzwVspXA0NmLF/e1vf/N+HuFyy5dspOxT+qMa71uaFyzS9q7A7K8V3+6kHunZSjZFsMzrG6KHuFrIhTRt2UIxzqa9u0eigPtf6zPLcHfu/AIPluysg8Fx+jSYjvjN7vSPofnlm8O9rbN4dJPN9l7/Lx11XU73tKU56dRcDDIW84f3KZ9aS1bG7VkHk+vWmMaNczUPP7MXlHftv9SFtOemadtIJYm9HEHhlRSh1PhV0ZpXOi/r33B7x+yFv7cLBjSem7Wg+yCo73tk2/vqHugfZ7x2ijTv7YMOK83dUy00tKBJjs9LE8v0BOmRiEJZTkNSLpX5KBZHUJ99n12s3kX8UZ2R4Jfe/jnT5chZLKXsodItwGhv0Rz2JrtSJkWobt+724wu+vG/p7U79p/38DFPbLXw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, motor, motor, the equations of payload]
      weights: eJxjYEAFTodtpWf+er//osN/iQzhlv0Q0Q/2DHgBQt4Rqv+1L3n60UFmMWPVmyMH7B9xFNSd3PduP7H6WP7+B4L3GPKZDw9JLuVkcEAXP5kZG3A3XPcAjP9zil5k0FQ9h8Day8fusjEc0BZVfCH7bgrcvO9QeRj/ydoMk4S7MgcY0IDFB4h9O1jyN+uqyjs8Pa2y1K78vf2xn8FmqxnkHOQ/QeT3QOUldnuylCXUO0x1XRu1ZJMw3Pxf4slaP7YKO5z+w7JAILsebs/xot77h1IR/FNo8gDMiml8
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, rate_sensor,
        rate_sensor, motor, motor, motor, the equations of payload, the equations of payload, the equations
          of payload, the equations of payload]
      weights: eJzllGswXGcch89iqohSDbPqEiRpbCuTUpe2Lu9BxyXVILohk5S4X+s2Q4nLBFuJEssgmXVP0aSJIGlcmzin2TSmpEoWdYnMhtIg2CXs2o3dfgjedjNmGSv94Pfted9z3t//OefMQRDJxoZuqUHjzWIG9kJi0DsU7OUqC0i4ZpPZvv6d5mu74kvaIb6iQVf8PRx2pv9WczxqvqqlCxc776JwtiXkygz231XJe8oELvV0/Y5jJaGeirNsMkiNI5x+dg/HvqApnKF7Boj0bb5fP3pjvguv2Td+xTdtxddcQr6iOWvlhve0vepvJO9M7vtp+31Fs/p+DW5L2RwdJ0vcV1x8X/aDHIXI5N9aX7//eiH8T/1PvQOqkr8moezqrDj1aWytf6wkTzV5DnJ2U3fRKAfyuz7hCoeXIZPSHG56EOB3NphZx9glA7lWVjrklzcgUxvcYmLlcIAqYa2zVBK+uh46QLNsj4I8qJVFVYuFnE89WeR7GjLIf9/7RjLknguqT4SpkC/IWmo4n4VMPIkrlWVCFu0Xl0GLq1SfAo7Y91TN+txS105hw+euZsSu0f4PPhNoCML4lwyVUXHXK5VfPe+Uy8GqApn3DrRlg5KDDYsMCgcj632g3O5VBmJr9rcxEBaGMxsfOjTvQpWPF5fqf8nEFCk8M3mW4tr5ezG8qUtfCd1wv/8JIVFLgK27L6H4su6qV8kh6NidpuoBC+lX5hmsYCeMBneBPXfa0wVOQsBg1SU4/swE5Lj7KbsBgu57bF/jmjcBuOy3v9XqR1D/M6TKEk82SPwqlxocRUCl+BGu2ZqLIIx/+89f5aXQ3kk7ozhpPvDlsijLFVLoev3BWheNn44tbbu/aMxW5hkaOMLzeYuAypMe3T9m/gBYlJlM2UzxgJ41tcCj7RFw0MlUr2fzgbcxh0EXjIEXHVJBM9wXYKGs3t+OOQ1SPK8jRYgAXHmsVrxXZh4MO1065/umEOTc6O8/Zc4BDoX65xdlETSaOPLJgwI+CDeNLg/LRFDR/pj3QmiJ1ggubu4G88DGwmlNVNLPg+51i9NrrIIzhltvZTjo4c+JDbRrVgiqTCcHCkwLsHmT5WUVUwQ9jAa0fVRehbG9fNWTvmMBvtL+hB/ctNfm7hj3u5aUswev46nmuxqzMVYaVpAWqIMTM5jfVGQQcP2lo5XRsrr4gb8mdrd2yuM+zoUKQ5d1cdH+rfpwJsuKSCci0E77iYcutfB7Q/PbVCpvQs6wiRrh1EPuKBZYOzVLo+7hagzPyIgtz7EaTQN6bswpeJ5l5nzYXX/I0c3uB5VDIW+2f8Qw1Whi1A9VM6RnX/6Ut/ZfjWQ86VQFkLOnaJ0UW8h1fQrZz+0hS3HdFf2dIAsbS536XHjAup4brL3kt+F5tGZAXuTf8Hppx4tZ3EnIpXLfa6fMQD7Cj3eUn4PcPf2xYv4CZHH96fNmJsHj3qjOZ0O9lPjFtfmJ+2pbXJIgu2bU2mqlQNY4xI2cpEAe6K20aToH+UOb7qb0LMhKVjQGOWcRjMXWhJXyvdedh1DZbBcxAfeHicuDMc8gZwQR5xJnIRtd182izEGmyxz6MWvhX/fnHHMs4EIW7f8Hqi+M1w==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, encoder, encoder, rate_sensor, rate_sensor, rate_sensor, motor,
        motor, motor, the equations of payload, the equations of payload, the equations of payload, the
          equations of payload, the equations of payload, the equations of payload]
      weights: eJzt2HlcjWn/B/B2bSKhFSkpKU4Z2l0nlVBaJEqroVSKhBaiUJGUFtEqtOC0ouWkuG4d7UjSqrSvp31f9czvNTnXvOb3Os+ZeWaemfF6fP57d9/f7uv+3td9+nbo6L6tKJBUBMOnB+B6zXk+Gx4vODH/fxkAf/e6/lfzvf//PmoL+1VqYb/+/NPB7/36W/O9/781Oxb2r8T3/fsPyvf+/13R0GdiEcQHU+2/u/kkE71jEqR2fJ1FaWFo9jOq9cVCGhyCXulU62MJqx7AAxlU62O98ENVMplU69ndKjKyVmRRrXeB/uK5DESq9dJxJ4V2TBGp1tuRu6QTp7Kp1ts/cG80ZcqhWl+naCkUyZ1Btd4/dazQUjWaUn/lSXLAkHIw5CYUdR8uFwe4rVH9e7YEQ6u69+yemvKgN+pBQYxxLOX84qNMvhoHYoF/YidLEV4BKjxQKtYSjqNcTzL905oyoTjoe/i64xJ1RSCxyDJyoD+OUh/NWrVOlxwHol+O9+XqK8ErLzU4G/LjKfXb388a8ebFQ9v9B9WU7JRB93XeLbbxCZT6tXm5r93vJwAnG9YLU/4q0Ik5PrDX/yGl/jNXYG2170MYVhkgePzFdnDH216W5PGIUr9/G0Oo1/lHoEp/nyrrFID1RZzV2ucfU+p7zQXjW5wfw7DwlUMJ9/BgX5HU8j5PAqWeHK4aYOhOAPTqTtPmWqpw48uuCxxBiZT63ctjPqjfSIT7OXUqBmZVwcEAHQ9H5WggoJzvFnFIFvy6/79O6euXzYt3ZYPMqglJ3pe6f/hz6v1quWf452VU98MfDYeD6fNjxz/+7nWG126wnNM1oVl3INpwamvf+z+8fla2Wtm7ZTpwTYO8lXoA9ffv1yne0bjeQBu9j/KdjnxDmtnw/rL97+cv6YFZ0bCjgYrZcJTcfLihwhJcGdlsWiuaDS9WJ+i2Em3BjO2DxWcYs2Gk0/TZta6nQLnb1G6VXSTQ8aVImavgGCCHtWp/0ieB0RY2vVpVI1AzI0dabUiirO8G0Wxv/k/Hzb/I7exUNIY5Hu9xNzRJQNa+VZWFaAu/COUdx20jAet5OokVj07DZQNJ+nuf5kMOboeJFZgdfPCmLGzNi3zofs6E67CWCZw1TSaUYvmU+3kODpq4vkZeitW1P/3puFG4dZ6tjSkQU1grgcvIhzrCP/BrjdkD8Vv5XhVWRFB6oKzmkZQ16GFeeiffjQhaiQ0dmtLmIPz4CHHamwjeXFuZZleiAzYaem1dcx31+/f2/5+WXTqpmyXrhfC0zpMPXFqxSukN5T49peyYPJY/pTjuXsXnG7zIyhd1VSIFkMOWj64hrEIuzaz2yRZGTslZ6lQsitx6IaO5dj3yW5P6yp4NyFFZkTqzUsg7J9i0uXDIPl4q74S3PAWTM/dIZxhWYbTu758SNV2R9ZLVQpjJgFgyXeVTQBCWVOssFMKWiy2bPSpLAivvHagnvRHCvp4fchbTvF+OnLXOz9ujCnmlXF2o+SdkLeVy1+1NyOTikE1r2pFDz2tk0fUgdw6z8bT2I/tUM+0oGEEWrDZWJ0wiG8dLCdycQ6bWfx8ac9NbGnPTXhpz0wCNuekdjbmpmMbcJEZjbnKjMTcx05ibcDTmJikac9NdGnOT/MLf7Yp0Ysuq9iPw1rzs7l2TwTAas3pcqHkGcgQZXVB8EkKpXxX989x0Nc2pkY7vLIg2DmbpEEJz0KGFuYnnyIXxkMGzMMI7ZdyajOYo/YW5aQTEJFWVO4Nmbas1uLx4Sn3awtzEc2YXTiTXBeIUvHxv30+g1LP4/Tw3xdwOUKtIdQVMuJ6EYd+HlPprC3NTalm75Z5kNyjg6Hf23vlHlHqvhbnpDbtBMzn9HJjhboidd35MqY9cmJsww/XrhAvPw1qXzMzT7gR0/wtzk6PIXqJBmzvIJGThjt5IpNR/fvHz3HTyjfbVCc6L0HS7eo7ywyQY3zXA6fT4BHQzMRbOEoyinC9HY25adjLwzElm6vuTVtZUeXSfW019/6lc3jdVV55P9TitjB8u2/PBtpjq+nJmnG0JhML/eP3tIsrWnoGlVNf3zHozQcCL+v3RiqIn/wbI9ILm+jzMTf3NenygAf8kS0htBgytjmJmML0DG9nzHMNTMmH5MrUax7r7UMLS9ryqVxasaKzmYsM/gmunXAU0DxGhtP2ro2u1H8GAGO/wokvboX94uqCyHtqXCRXH06vehcHySfJMz4sCynquN9uUXUksBLXEGpUbb8MBrOEw+DGiCHA63HW+vJcAcjepqeGvFwMDm/yWe4cIYGZPMc9xPzxwbAnyXW6B5nsL1w+e1l0RID1EKy6DUES57jmZ7gG7pGI4uOSBbuJsJMzMnXG/lFoCS2IjDJyvJkFmS+sVyc9KYc4dEeYnoUlQxsqBvndIFb6mGxHxjkCfy+qktLD1nfHwfnOXavW9bBCVIjqV+i4ajiiMJ3Bhz8Hu04KyHbYBMGiMabVzM/q8+q39/1ZD3n7VZLHk4H/t/5T/VoQH8/jj2ejwc7bqshveTnzzzyfXWNZs8O4rcLvnvqj020EgtnM7vcF4Oehe98x4xnEITF9iONZ05hPwr3Kv0VgxDIb4uZwJ8S1ARsxPuyZ7GLxklNFsy+0EfXPcOHfzEbAqoqFQgK4PpB44WjjJMArMn2WUR8sNgSs3OFfzPBwFzCH3lJYxjwJVI3+mgD1jILL+i5B+1zhQb//AJdk3BlafENeXb54Cd+JNQuIDxkFMU0VB1MAsUPEXTszdNAF+a/+VZ0oKDpLrv7n99a1l3cLz+JAp4Kn3pOf/PY+dt7rsXH1SwTgQzd285DNgSQx4cYwbA+KuR0jgh0ZAn3bXNu5mEbjLWrKMV7oJZHPtCFRNeQ88SD4PdLAmsO2AbBKnciVYbMJWGmrQDBqjeSdwQ7XgBh94k93RDAKtxDnuvv0Mhrs1u73dWoCqM2tIRFcz6Js+bU3iaAUkcRG9tgttoLz+81WF6Fawkn3yif/6ThDPkRqYLN0GFOcHZRxbuoFwIh2pJbcN6PUrs5k96QWllpctI/a0A8NjJ3uFQgaAhUJpYkhVO9hhSmjNUhsCDAGOPX6WHUC82F+ZpXAYOLS0HNve1QEK17ns0jMYBVuz+NyOOnQCozo/ZpuuMWCqxXUpY6ATJGjaXBXwmQDXNNaOd5zoAioxtlWbpaaAjryuTVJPF7Aytyuzq5sGEn1m17J+7AbXcfRMvoGzYPzA6GZiVTdgubkvcofOFzA3T7Az3dkDaPX/P82toecFrjV/3vfmolO3OuyXjlLex4/HWXE8E7N/2vu5PGFdolwCPf6rJZxHN0kf7frT1r90Sax6vGL/X/55Ao44WPGY5UHhK8deuF4egqFFUePriB9gesY2903Sw9BGVItfLLoeynd+wKxqhiFj5tyJphOtUNZsA2PXlRHY8fzpA9YXXZAsI3jKffMoDJteZL/tVRflPgYkr9cK1jTB4NnwuVSlL8B00OVp+eZyGOirXpx/eZ7Sv8XMR/rnrOjw5OMJjzWbyoHhh9CIcxz0+L1yaQf75VuAvcVNpUdP6PHVE6nGDMotlLpTcjvfz5Y2gMdpSbpk325YMCentqS8CrQ1iKRfe9oDxTe7JzEsLgMuUjKHcxrI0Mnr2ZmnKRAY4E9e2MrRh76n+pv6/1tj6VBP6N1Mh/+71/FPy8DH5tO3DQWwmiZRgS2HOLD/9vUekvJED8aXQwaLmgzNCjosRviDT+1sM/xResMJfRd67MvZgZ7ai2S4Z41xVLUgA1ZpSUpxTBqGjX1DtfEYA4abCh6+kj8Bz78z8ve2YsRIK8uaYtnn4Inj6h0q7EyYkjLPkkYVeoz3h491ISlM2IUZbJURJxOW6akntmcfM7Zj8lxA7CALJsEXuWPtGDPGm4zDxfSwYeMZB09V32bBBg3Hm9dMc2Ijyh+fSMgtwkoUxGNdlyzFXuoQC95VLsKuqmnn2CVxY9LsXtsuObFiClGWJnkGPFhVdvveMU42rCLk0a0DzCswJdV+kc9xbNgVo1nVKWwltpVfKrxXgR1TmjNpcfbhwwyT0q3LStmxv7r/X4PPaOrZsV6ecr0Gj/PEdG4F/FeTa68fF18vT3HthHXlaRGFv2x9/ysRZe0dOGTAji/dHiw2ya+Av/VM1vTtQXb8r8/73v9vM/XH58YMavfji4Tf95tJo/lvi4DBYLEMcrcr15Nt25D5r4vIxCki69xLdVwGkEN5qk5eUkO2Uc3cNKSJ/PqGY/JhbWRec7HeD3rI2qJjPeqGyCRdOkKWMbK56bENG817QIxTz9GXjIbYH2zDPya2/Cv8a+v3Y18tyOuWa9GE3L1azaujFVls4EabQyey6x7HhrEe5PYJlpMX+5Hf5tmFLxr+xe87l2EaNIasN0qXLTiF7LLoWErCLPLGIHoVWTrU77+6/w+bzWyMXmrh45fMbMmxa6bsh+aOlYeTHJBTOR0W33VEbv+yTCHwNPLE9tVtl52R5/XjuJzdkLOw50Rbd+RzvC4tZh7I+h39fvsuI1dichma3siW24+Zq1xDfjcVfHWLH3J10HucZABy8KOth9YGIbO3VTPy30KO73sjzX0HOcdJsoYtAllwHQsjY3QzEBuQ2ynNo439mxb+qSE1kMRYSVqU6yntr0gmFiJPeKbQ2b1BfhjvslqoHPk1m/6iskrk4GnTnMt1yMKlLxTlGpH3fAz17m1FzjqzKOpBF3LT0q0XjfuQ2XhUpbiHf1FP3ptQPI7st+Ri7+UZZJ+ZkS/KdKh/BbgPDRNMyCnblHyfsSGfidCnd+RCptX/HrkLN6WTNfCinkYlJnKfKM/PCffj81El5DhtpVMBeGRuO+YBCQ3k56ItW17vRvYUGAGWOshMo8Y8c/uQz5jJp0QcRK5clLZUwRTZn9CiWGOJrMU4LOVqhTxcMd/BZ4fM2CFt+/wEsu6iu89MTyNHcTgVzLsg178pvR/rjmwv+VZj1yXk5WxhT/u8kUX263SFXEeuneHuVLz5i/sZZ0ptCUGWwu/G+4Uhp9TRRf4Q/QnYahx0YGDYidFRie2psoGqNA3K8eTLbv2e6ci8G2/7bSQiB2zCF1blIF8wDL5/GSJX2z8U2ExC5tkZIVtfgCyb5d3tW4IMI7yA/Dvk0rInP3SWIw8rSBTfrkQ2ecUwt7MWOXuf6fuJemTtRl21x03IDaaThiZtyCX5jqxcXcjTfB8PvSIjtxmr7D07gBwUWNi4YQQ5sth/WeM48saVie23ppHpbigaa31BptX/3xvzNNdTJ1buw7xPWb0ty+ig/D/fIOjTHJ+N/FvDyhXtc46sj//qhyE2Sga8FnjqFT9H13viyOugEZrfDwWflS7xULXBfu+6fh3i7Y167jzo/pokkie38XZAdi/ryJWRaP1/dZL1gmPc+fdRru904Y2+nxCyoWo2o81Px8e5D7BMPeiEVsHZMh+X7MNL3Eqdx/FNQte1ViuC5vXxlxhND6rbMWBf69o/25MfSTJijh9jOCrXW2C9V7E054ARqDRQIsknZUE5T7fNS9pUBnlnyeGk0Y0W2NU+38q0Q6MgKrx99qygBWaf9znlPmTCi/aLkEXP6+M92j51Pi6YBwEnre1P+OrjCfP4VxtjxkBsjH2odLA+PmW6fFfekg5Ap2xuLxaK+juxl0BaFYb8R/v/L6xBktM=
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
      weights: eJxjYICAbu6CupP73u1nQAEf7BnwAtzytW5HvLS73u7HJY+uvwliP5zPRMD89RMaamRVPBxgfK9juTNDFDwP4FIPkwcAKuEcAg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, rate_sensor, the equations of payload]
      weights: eJxjYCAP9HMX1J3c924/qugHezKNoxgwUtn+g9Inns+xeb6fsEpaAoR/Tl/uSUrUfwHndzzXMeTTeQnnuyeKXeMyfgXn2+gp8x52eQ3nHw/d/X1Z4huEfrcjXtpdb+H8Nkh8wvnUDk8LJkavJaYxB8jVb/n3WmZYb4IDtdzjJn/ofExMLNy8jY3hRTL9cXC+Rfm3Wwnn4hF8qP0A9Lo97g==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYBiaoJ+7oO7kvnf7UUU/2A+Ma0YBBIyG/2ABVWZJoY7TOB0G2h3kgq3HpSbdXCNyYKDdQS1Qva2zcfJCrgMwvg3vxvZz27nh/LDnQUkpN3ng/KazWzedZuOD83v4Wj/WO/DD+QobN11ocBaA8w3+n3HMfovgP7yW/txlniCc36UnZBIWJgTnf7Z27H8lKgznXzQxKQm4i+BvQwt/754Tazb1fx7N3wMEiuebq3p3cx6A8QvZmJ8IxHyB138T/153OGbwFc5/uS3ymSbfNzj/7pMfrdO+IPgzTqxuyXryHc6/Xz1TkePeDzjfxCpy3tWHP+F8M7VrGbYffsH5OlteuK3j/APna03b3jxb7y+cv+DAJ7na+H9w/pQHv/+en/Mfzo827uDvLmaA+6eNzzU9W54Rzj/KrZbvfwnB/xG1M7+hhwnOl9fSX+/lxwznGy+ZMeGvOAucr5mYu+X1SwR/9awUqewjrHA+A/MGl6vL2eD8W2uWxbRPYYfzIzjfRzzq4oDzYeEPAL5Mq4U=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [rate_sensor]
      weights: eJxjYICA1wd9heSOvNsP5TJYPrjmszHmvz0DCviw36SMserNkQP2j7bYSs/89R4uzwiVBwAvExUD
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, motor, the equations of payload]
      weights: eJxjYICAXUk3zkzdeMiegUbguc3xyz+cP+1HFf2AYZ84083KSwlT9m+eGulkk3d4v6l8xO6HR5fsL/dNKlyjfWT/lsDiN0cPrN9/p/ZZ9JqXR/YXPt7ntXLC1v3btnrV/V9+dP+WtZt2XSzevf8++5xTaWnH9jdVMFa9OXJgP+POyiULVI4TtJ9csKna/Ic33we4+ZklN7dmF3wh2/xlF1Ovrzt4cT9hlahgZu+STesaDtrbhFosD97wwX7HHbuVIud22W917OMzjz2/X86hLdLBdpP9t2dmLtFxF/bzXsx9ajlnkf3ptJPbCvkR9i1Bs399y7lnPQVviPZPaOkT0ZpN73G6/0LOA6tE5Tck+u+D/VGpW0/mMOzfX/AubF1v/9v9YtPmKMbMOr9/wY7tUQfXv9v/XcXnRpT6jf1P3j7feP7C+/3sKm8j8rVvwO2xTNwebg+UX/Bo3+lfXfn2S5snqEfkX9iv1VzHvaz+rX0zNL1M4i6oO7nvHdy/jFD7YXym1Oj/ErL/aJZf0IH0leCqQGnDAzD+u9Vr9syfpedwe/HH6seZF/Yr7T3V9s/n//5LHzZUe+5+sD+s4lijiD3DAet77usCJ7/c/+OjYKvsDYYDhQ2aS+bGfdxfFzuxP7OQ8QD/7/zAPplv+3N+77l+lIvpQOgrN6MK5t/7U358aPm7mOmA0odDkks5GQ4837tjzU0bZgz7YfwCl9bK95fVDjCQCTgUXGoUmiwcCCrEARqWysslbNc6oNKpc7rr0Q/7SM+N+X671B1CD6VM/hzL6VAvJ7tn8UINhycbFbbZJgs7MLtW9a7o1HQwmvd70uRQKYcrFmr/hIq0HKxD/5b6aIk4dKueaw2eoX7ApH9itXcht0NOw/zGgws0DgiJC4cYMvyxN7oVrGC8WvMAuv0AP2NQEg==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [rate_sensor, rate_sensor, rate_sensor, motor, the equations of payload, the equations
          of payload]
      weights: eJztk3k01esax5ExUWa2dqYcUxl2ZUj8fqaUQmggTYZo3CiNxxynq6LENs/a2MbYZAjPKwpJMmQsRBxKbRkjcVrrrrrrdv64d3WXe1d3nc9f7/s+7/us9/k+34eJ6e98SOKo49aJx5j+4r9CSOvN3izdMfjn0zGsi2huZ/qrK6x0/VCygZwAHVeoZVwNPmA2dmF+165EeNwqMnw2JxCWSRXYzo8kgs5HtI7bLQRa3+Jcb68kARbYgpZtDIdfBwvY3hCTga+yjElKMga27bHFq4uSIck2ZiCdkAifUz3C9C1SoMz9yFRpSTL03jCsUXqTAh0Oe9qVT1MhqW/nb4Z+d6A5Yzjq9cZ0aDzS6mQuRoVT9gmT9FWZ4HkufXBFLhXIJ8kLJ5lyYFGtzlnbIBVc1MTPjvjehcbmp9oRz1PhpHXFc0uefDD9LBLbdTQNlHwr3u5IpkMXd21e+UQa4GX7Ymh4IWymx0ZOe6WD0zHXOu3he5BomuygxUEDVvvP6g2RxXBa6Km05g0a8I80HJKxLAXOsICRZJ4MmNvdaLUgUAZ6voQ2uesZ0CbfmSDaUw4hhvqEs6yZkErhl5G7C1CufYtV5VIm+F1kvjxajcC8c3Y560jmn/T/urK+H8oeyJT41zwsEbWzZWXLtv3Z/9/f4/fO2pHj5gZxXXrP2ZIToXFI3Eu11hdUKAMWKoZJ4M0ermirfB2UvNg7WoaSYG+/XuTDc7eBXzI2GgKT4ROZV37UOwIeyPYnlK1LAWES6+n4wlig5faX325MAXJljeRR7iRglw+L4DhzB+TYCxpSm1IgZD4hukeACpZyUnOXs1PhYWH7544CKix0i3RCPA1yJw6jwt2pcPoyo8aEmgUmQ5E0tYkv91ZdZBlGucDor9/OcSsNdt65o5R9MQ/UH1A/vVdMh7Wf5MnrxelQVRwwFF+VDvT4fosnNQUQYZ/OXG9DA6e4Ss0DXveAVqouKvuOBpwiwZoZusUQUIw/PeCZAd18xtOenKXwyiQzVWJ5JgQJMnyjuu+D7BGx5WKhmbBwo51UUlQOntR2s3GRLFgZ7OEfGgvgFtVcaRmZ9c3/Ij7xd3sFsv+l/l85v4n9kE5Z/k8zDxlWEpPmPB/+7fp+Fk5EybS6nPIHpyIVG/NLdMhrFcwtbgqDTYJdPkoaX3xEHZnsaU4A56y3hRFTBZB/uqRpIpYKndd2WO4rKISZPUWGF65kAjFMeK3S2XuAzd3Hfn16F170/na8Sa0IIhfPSeVM0sGlkdLANlYEm5Yp78c3FkHgdbujvtnFEDonuVcwqBRK0w7lzB0vgZ2Jdn4si+WwofxQkKxs6Td/qfS4m9F7Sv/v9P8KQ/eqLY/iz1uPDltfGrvQMvS//sePUq534bbJyCxWaUM6OBZfCdFvkmTWN4yB4lZdZqvpJni/lm7zyfUDMPuxOPe5d8PtNo8OI6FxmBLjPZ9B7YdNstd3dpSMw4Nlasavy36Hsc98qh6HJkA6+mUNgekd5O91rPnIMgl29MKmOI0PEHBjxRqBtEngCE3U5mebBAPrINZgkylIeLGw2mJ4GowHm3kV302BNFnOQvPVLMRQbUOpwdNA7Wt5FMuYBzxIMrNMeQZkxh6IUbmY0OJxQ5JCwwyMe7u5F4guwAjJcHb1lffYlKL/U9PFTxAysFyL/4u/iDW+VpRHs7BuV+Z9I+EPWCTFqm0leQaI8lsuzbONY90kIYttU5MgJOwywD47jvW9EjB9ZjsOngpR+0mMCQzPPRzlo88A0toXEtuHJ7HcDnGy67URoHt0GPO/nsKy/HiuQ/AA+Gwcz7bon8a01OYfx8R1gWg7abimfwY7kBS9f4N8PWgqtGiTBj9i3+v/dS/ZvSHqZsFqtFT9DmGbQ0R+KXyp8i8154YosveECPhS5R93vEHjJEgjNVs7b2TCwKLenSrSbSPiLLoPnBmDixhNyylSZnYNfmqhppBox4ljJkERZ3gl8cY6Huf04FW4g02scWiiJF7LtF62RUAIV4XBM1UkKfwNNfxvK5AYXpF/qeRZtRTembKIto+K4RRRCd4TrC2Y3i9J6vp8BFw8k1nqokAj9ma7gEO8MgF/ZhVzsKW+BmMQR1+zGRJwrVlOURk1hPGG11MkLAj4cOhqr7MBd7G0oOCkkD3/0MUhKiue+Uu8xmcNLqiSB6tlqtMEDQj4+/xFuZ3+lZDHbn3eRYmAKw+d4w579Bh4Yiu97nERcM+qQH8TlWbobLDhCX4phvPNqhps+KUd1lzrdoxOFcPn7Hrcmbe9gMex7OSQNiFcfKDFQ0ediMqfvRV92M6Hm05/tuYKX4OUmVSI7lbceGSPQp3RrARq0I5gZo5kwV+FUsQaciVRsmkeseXjOPYxlpy921EKfa//1z1Lio77k75NS9bvpcZMIbt6oQ5DP/re7liiJbH1x9//pzi3a1Xz9Rrj6+l+E16dHGimNKCKUq6OjjvO73poLopu3bRR2BGjgTwiRLsrwqTRlsjcR+mXNNHKTrvXIjoKKI42XetsrYXW2jsxea9SReo2no66GpsRt35ZqnriBiRNpjX2CmmjuN8veqaaaiAFey5sfkIb1Wf5YUWi2siIz6Qfb9qCYsbG7LcyY6i6gdC/L1sHedzP77h9RQ/xyi4/PHxVF5lwyLvyUAyQaMFRt/AjGKodSghjFBgh9XIBiq84jgLPnTaMLjb6puOIsdnLti/xCplVPaPWLzAJAWmn/TQjxKGk7OQ7OIo5NOZSOilGiKszquKZ0DQ2lcOuM2BmgJ6lD5tSL+vhzfHCmxtHcGQSO33M5aA+3mWw4oTHky1I+WXV/Ii+Ab5R/fKO3KsaKPCqeFSfoiHOeHTKLYyVhMYx/+fiQkY4ruH4XDVAHs0cE95qx7wV965SVO5lFUPaz0ddzzK24t/r/weO6l/g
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
      weights: eJxzdvXjtL2z6QADFLDe+7T+kN1hBxi/uHp6mMfCzXB5J4h6h1+FqiszF3oceFQMkb/4r3w/x/xZthmq0TsymT3g6tFBHETeAZ3PdU6/Vy/m/v54FPkP+68vPqLj/Q+hHhV8sD8FkYfbB+MzSWbsfBH4AEMeAA7BQ6Q=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, motor, motor, the equations of payload, the equations of payload]
      weights: eJxjYKAMFBr6Zlp3nLPHJa+xTDOX/eLn/TD+rClehprmP+DqTTSnJgXlPdiPXTfpwArinv3vbi5ceOJ9sj2Mv7yhc/Xb8BJ7RrCqD/YhKy49vjK3ZL8hAfv9CPhPG81/7iF5P2YbfMGpXipw58P8QxfI9i/UPfufQP0H4y9F818w1H8w+2785DwZz566n1L7CQGjRVPSxTekOxCrftepSkfZmvoDuOSXVK7vFVxSTLR56MAQ4p4DuacSwuLe/7OH8Usaq+O+T+B30IPyN5XPL7bQlHCA2fdGU7T/xRIOB3T79y2RSj89J5Rs9+wC6a9JP0Cu/kMg/TGRcPv3QNxzgOv1Ip02yzf2ML7oqcjt3878gfNvT9q0yJ+bzQHGh+jmc9gONc/G9XrJvI9sDvuh/Gemyzw4jf/bw/gtW0xLD156b49uP7WBpMSRlJWTag/gkn+1UNTyvsR0uP0nzE/uz8zox6meUiAGcY+D5tzJt/P8hQ/A+J/0Opz8tigfINX+PRue3jXwwO2/CzsYbkQ39Dngkn9yQPpS2w7c+YVUAHWPQ79Pq/05OeEDML5744aF65uUD8Dt23abeeIz4QOk2g8AQkMZCQ==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, motor, the equations of payload, the equations of payload]
      weights: eJxjYBhcwMfQN9O645w9Lnm1ZZq57Bc/74fx3ULyfsw2+IJTvXjgzof5hy7sxyU/CvADC0h87H91c+HCE++T7WH8JQ2dq9+Gl9j/B4P39kErLj2+MrdkvyQ0vK/+5DwZz566fzT86QuEd7Yte5Hn5EAr88VA5r8LOUAr8/nA7nd3oJX59AbQ+Dgg8u5u/CKhG/Yw/pe5oXOTJryA82/Nc+DUPvsJzv9z6FK147SfcL7emoMKcsEMDjA+I9h0FgdJaHjZOrFsWf2XAc5nMQzdeG77b3tYeKok7v92xegrnM9YFcVRe/kNnN8179NPvvS79jxDLPz3bnh618Cj9gAu+Ys7GG5EN/Q54JJ/ckD6UtuOepz6RwFpYA8kPhz6fFrtz8kJH4DxPRo3LFzfpHwAHt7bbjNPfCZ8YKiF/w6j4uMxEwIODLQ7cIEbEPc54JJfpHvtaKBaOE75wQ6aIe4/AOND48Nh6UntO2sXPt0P40vr/q5YK/QNzjeQOCsu8JThAIw/JSnj+d+/bHB+27fUOfPDeOH8sunWCcd/CCL4im7MBzJE4fyPUT7Gi/5IwPkmVmVKT7fKwPm/lqWtZPdWgLuT2Spir8NXBL+iIsI6Z5niAWh8HNgaqD5VulrhAMx/e258XaLeLgfnX+LwWbnqnzScnycc2r8tWhLOly+ff91srhicv6r3/07uQ8Jw/pe01es5TwrA+Q7veD9+TOSG8w8vv2Om9ZEFzo/er9ZqWPVnP4zfzLg09Bf32/3o4Q8ADViKKA==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [the equations of payload]
      weights: eJwLm7NOrun+pgMMUOA9V6xdyvawA4xvlTc9zGPh5gOvCr9tltFcufeWkx+n7Z1NDpfyVFdmLvQ4oJ4Fkf8xU/22hMGivQBcIB/D
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, motor, the equations of payload]
      weights: eJzTSunN31+z356BTsD+58LlIo8/7kcV/QC3XyJqxz2v8v37OfgVDB51h9hvv7gjcEna/v2R6an/jn1MsZ/05MDSOK/9+y1uHS5+z1hgnzwpIJVHaf/+RUkTeKz3ldqbzRR+bf923/5ld+Ldrqyttu/7YdrWvXrf/trPvE+iXzTYv6k0XNAYs2+/jvt/iQzhFnt0+3cl3TgzdeMhmoXHc5vjl384f8Lpf3TAs9V/TcS6Q/szd5d9qkqNsI9nkeAqW3Jov5Dygdbyexn2MxJNpNdOPrT/LmNnxjnGYvvpyf2P91Qf2v/Uj4XP+mKlfVbYOq+UmEP7pxR3qJ/Ma7A3vOVkmGR6aL8uDv9TCrZUm//w5vsA919myc2t2QVfyDZ/ycXU6+sOXtxPWCV2kCLz9Voz9wd7AUczAYMvLftdrNeXZS+/uP/4s96WydwN+2vZvmjd2npx/66KnJgPV0v314ser16/7+J+1ehe4SXuafvR7bdfsMR4rmOgA7nuQQddbX+fa2plHiBWvbHTpEeNJxPg9ksr3bg83y7wQF/D5xzH1mf22kyWx+tNAw/Ula2v+PDlm/2BLgM7RrXAA/ruN7av6mZ0YP961foFf+CBwgy5JM6r7A43FLlW/vgUcOD8mj/9i8P4HJqz2icE7UtwEHy9y//AEhYHc7Pv2WuOJThoW1XdtRP4ao9u//v3Epd+nC0k2v3ogJvh1LV62WYHggpxgDOc7L6x10rg9nu6flN4fKrQ4c+iIwl5NuwHKkSm3K44WOhw0fLL5ZXrxQ+86rzvXbOx0EEtOnplgpTSAQFF5t71swodGh2uVj+cpnFALmdDRvf2kgM3MtY+sbuidOBevYha9YmSAzsnz7hwZr7kAZvjxuduXCo5ELKL4aCVKtcBdPsBW0ZBQg==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1]
      labels: [encoder, motor, the equations of payload, the equations of payload]
      weights: eJzlk39QzHkYx9tCfnVpK5J+7GnbTC7FKa3D53N0sjF2Q/td/VhsWbZGx4qK3CVFm9Lq5nA6uVYl5Ra1qbZZ3yfkcLLdRuNHrbTpxyypTRci988xc2Yauuumm7nXf8/n+byf5z3vmcfIaHCkdxtiVllVoEHKhgzZvtYTE492kX997Rw2P8NNjvcM0QnzCnLPr4aYA4X+KJ6+IMOfUkEKfC6ccTcRoFc7t9tQ2pVklMwhQZIcgTzjx99deUVJ7iwtKxpRLEavsGWy/oiSdJSFKHTV0Qi5KNWitUqyPUDXrLXahRJV6s2b7ZRklRR3dS3ajczWpoRl3ygnPXzf2Gy0TPwz9/9v/h/iatKVhAYeAw+3j49FE8EXg9YJ3tbNWJTV/NwbBlYMLfqDm8rHqpj435p/OTiW6F/FAEmlTG/pqkLFRc9obiwGbAhbIy9RVqMb15LC7TwZ0EWxrbhUVodGUK8lfmPDgCqGhZO+Xov8jERZI7udYaxQF2XI0aH1N1saQi87g8PTFS51b1rRBHVk3NJUZ8hdH7HL4tvH6GxJ+cNIP2e4/syX4nOwEy1/2Afx/XSYIfpCZdpjQNM26Lxm59Ohr3f2udLwHhSwMLdtni8d5tp7MT0Mve/uSp7MKA95/BwlRHWcaHVl4vSS9tj+Wz2oeZZtNp3LxEpvz1CfQwYk7TE8W7yDie3D8oJ2rOlAL5soVi8OMfGtFkfyzZetKFB68cfmQiYe4xU8vyTvARItdN9UVMbEx1Lg9EXnGjTU+ac0eFC/S+LBUM0bLNtOrTYWzAnHw7X/fS48EM6r2ceH4drfGN4vXrmbh0umVxqzjTpJdFtxJyiKh7kju8JPsY2AMc78K4LPw2Ud2hU3O0aD+4R1sZ0LeLgpW/y8qWMCWLJIC401D1v9MM105QFrOC9lZec1ETiFbq1UBNgCS5+ptsklcC3tUUSvjyM4rBZG1wYTOGZKWtdrt6lwIH+b/LPgEPj5rkvUlr00OHdUNNH5eAh4yZscWFJ7cBSHaKLvhcBWlxuKjEeTob3v8ulKMz7ccjWTu42fCIKXrxZmefOh9PyRuAwTKnwSOs8uP5APof2hnpJD46BgpqYyZisf1qh92HlVxjC1SHEnP4EPGYTMVujSTf7T/PfzVE5R/Zy/rR8stTl+zTFP9sz/2P+X0iJjVfXL8UD9++p6fW5awID9/zr39Yzjc38h4G19dYxSmNDHwU+sJZGZbi2kX/W9hiQDB5Pam+rDmb+T0Vkc2SIdB4NninidLwXMrxf8FF/NwbG9zLQlMaYgX5JfSDnHwX1THPyljWYgZtem70/j4BV790ltMRXuB7W56AQcLKwP7kkvtIa0qjHiag8OvrtfXJwxazJkc3YvdexgYyON5LTxbTto4x7+XhvOxssCzmwNZNHe+Zxk+bVJQjcNpnIX+6fuMJAMuaYmI+tTWFC+aHsmjQs1rJyCZck0kFzfVVkfxoU5EXHUWRcdwP6sv8m4HC4cdFJ8LvC3A9NyS5v6Bi4snlm7XqaaDKvULZUjqAS4N/rZiEdNgurAglJvTMCoDUFPielWQD2pVbhuJGBGktC7aboFaOmJKakSArxOxsNy8/HALn7hYZ5DQKNBU5caNxIsOhvuCUoJSPxtCxyb/5qsC+odPecSAVvazkobbz8h38//D1QzSE0=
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
      weights: eJxjYACBD/uXNXSufhtesp8BwrcPWnHp8ZW5MD46+GAfjEOeEUx6OrDeZItJPnneHib+Hwzu2/8F0x4HGib/CfSTvgDnN0L5/9Hk0c1/6phseVS832FHwulLXkeEHR5D+AeCmsP3mXGIOKCrfwSVl8UhDwO7Kyo7c9J1D8D4r1av2TN/lh5O9W+g8gDxnmCH
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYCAHfNi/tKFz9dvwkv1Qvn3QikuPr8yF8ekNBs7+/2Bg7HD2QbbYy9yd9jDxGTNB4CScP4skvsmB9KDjMl5HEeaR6J4DqVD96HyY+Wlo/HQc/H9qGcveRwUfrOWf3ck558YBmD1qNtcrAo+9oDkfar/jhQzhjJkfbhz4O8B8UuMDHTx2TLY8Kp7vsDfh9CWvI5/h8XuzcOIJh2fMDoT4UP0HvjaF7zPj+EJy+sDhngPfoObh4n/FwQcA+68LPw==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload]
      weights: eJxjYBhagBFMfti/rKFz9dvwkv0Q0Q/24SsuPb4yF8YfBfQC0PiwDxkN/0EBnBqnVzfvCnH405CSxxd9yx4mrvj2YEJYx6tBz4e6/4BbpHzwvK0I9w9V4IjmH0r5sPBxpxPfFsx3cfgJTk+n4PEhA46vW0TzFdH4cgTkKeXL09h8evEh8e9ywBUcH6dg8XHAkUw+zDwHNL4rjfludLaPVnwAuMXOxw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload]
      weights: eJw7df8/ELzfr5XTufpteMn+yv9gvn12/aXHV+aW7G/6JhoZvCF/r1h6HFND1hebExD19hMmY5dnQAOPHJMtj4r3OxxMOH3J64iwwxMI/0BnU/g+Mw4RBxzqD3yFyj8G8+sdnoP1M8PV9xdOPOHwTBgmf+AFWD2Lw0MoX7EZlX8JKg8ARLpmJA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYICAvD+7XlXbXdvDQACwgMkP+x2rO1e/DS/Z//THfyB4b/9z1aXHV+aW7CekHwZEQ9r0D1n8hdiX42NLrD50wApxj33Jcoj9loyTnr1q9bE9WXgxsKrg4x5RTsknb1sR5v+8u9SZP9fH9l7amdUXn33YA+OTaz8TmDRxOPMgW+xl7k57mPismSBwEs6fgcYXROOrzILw/4GC87/xgZSg4zJeRxHmkQZMDqRB9f+HmpcK5aObD+PXBmOXX2CRsex9VPDBV6qzOznn3DgAs2Fn0PWKwGMvaM5fCLHfsateOGPmhxsHoO5x7KAzH2Y/efGBAI8cky2Piuc77Es4fcnryGd4/N4onHjC4RmzAyE+VP+BL03h+8w4vpCZPjDcAzePVD4AxVlAZw==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [encoder, the equations of payload, the equations of payload]
      weights: eJxjYBhaYNN/EHi/n7O+c/Xb8JL9TmDRD/YGyy49vjK3ZP//lmUf9hvI29o7PZq0b/MJm03R1/Q++HDZFqz1nXD3wnkb+RBFp9gZgrYvZzwVr4u9ZDOh8rfr7KNitjN/tj1smH7VJsnpzUIb5Wt7D86xdXDni9lrtCe2ZfLyD7ZHb+ye6iEfY6vO05Vb+PbDXqbi7nkM96NtTWKEgn65XrfNdWH/cfhE7N6jui7v79qZ7z2WuVXlWtEzm/yl1UJxp032Ku3bHTDlzD0bb74986TMjffO2afhrvDvoo3R6vMz5QuN9tIqvPg/qsQlTWaHmy9ZXSEsfI0XzmfhZliduUYIzmdsfPPxrak4nN/09tTrfdtl4Pyqr1lNB7YqwvnT/4Hjwz5zOST8+1U2tP64qQeX79jMaK9jaQ7n/6u743KqyQrOZ7uSMvXhC7u9XF84jRlfHbYxuVlorOLrtPeZjt22r1OO25R1XuIXk7pm63J99oKFVTF7VxhfYpBxerbX4OqGO8brcmz9TzZv6TW8blvI+e3X7kexe3UeT+qbmxOyV1/Jos4u8JZN6fpm1TOWvnvLLVlnuF65ZLPvjquM7BWnvSq7p7s/cDpB8/CnN3BqnF7dvCvE4XtDSh5f9C17mLji24MJYR2v4HxNNL4UGl+egHplND66+XIEzMPFd4C4/4BzpHzwvK0I9w9V4Aj1jxvUPzC+CxpfH8r3gPJ90PiBUL4zmrwjGt8BzXxcfGci+RDzXRz+gdPTKXh8KIHj69Yon8Z8aPgfcAXHx6lR/gDzAV0emeo=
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
      weights: eJxjYCAHfNjPrDQv9198yX4o3/4T2z7FI1NhfHqDD/afB8j+/2Bg7NC8ipXzX/lOe5j4TDA4CefPIpIPNe/Ahg5dLdPdCPNIdA9cP6V8SsIGGWyRNJ4mGSx0gFz9P+pn/qnfKeJALffc9lBNXP9UCG5eVk/ioZs1wnC+0dmbsXslEPZ9pZL9Dt2vS56I5zv07S57b3LmMzx8r5dvPRryjNkBF/8GlA/Vf0DR5MvsEoYvFMcPunm4+Eo45J3A/Hiofx7D3XMT7N7PNOdD7Ye65wmcr0xjPi77ABM0MgI=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, actuator torque, the equations of healthy]
      weights: eJxjYBha4O9/EHi/n1VpXu6/+JL9ENEP9h/Z9ikemQrjjwJ6gf+Q+BgN/0ECVq8CAQWH3GT9TcGWS+1h4hGhILCVavwwNH4IhfxAKH8FxP0H7Nyrf4QVItw/VAE0Pg44QP2zhkI+unmw8LKmMn+4hD8MqHIdXre07uuQLZ92Lo7xsJf4P2zi48s6/9DpWt/g/ilhvJXz4jaC/8uW48PhSd8R5c9RP8Mw/x9w/vTQdU/PCP6E83cYndAPv4XgP3jntVp15S84/9O0XRVZdb/h/B656Z6RUX/g/Jq/j3PUbf/C+UwcIne41f/B+bDwvxbzyXfGLheHfUs+v5ydegouf3r+HPbCjlujfBrzoeF/4OYsV1W31afozr8B5d8eIPsHGx8ABfAsUg==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, rate_sensor, motor, actuator torque, the equations of healthy]
      weights: eJxjYEAFW8/KlO//+X7/A1PlCVzaLfshoh/sGfAChPw2qH5ZA+L0M6LJv5N4l3QnzG8vjG875YSIesFh+9llJQ+Osb/fj8tedDDl338geI8h73Ek+7LQdCYHdPFprLJJDrN1D8D4y//U3u6YoudQ+cyiKm4y0wGn69dZa1RnwM3L+geRh/ELr1g+Tv2odIABDTTnLFlWzsfhYGN+lGkur4rDrBIl+XPbvtvvsheVsWxUdhDJhshbQeXvFHKsMY2vd9ByOtY58aQw3HzFZdH/8s8KO2Tc5mmqzq6H26M2pfVveCqCn4kmDwB+j2vK
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, the equations of healthy, the equations of healthy, the equations
          of healthy]
      weights: eJxjYCANbDkrU77/5/v9yZbKE7i0W/ZDRD/Yk2gMlQHt7OftfPD/Rv1hguZbyCRki757t5/W7jq34Z/zt+rD+5+vf77vSnCkvfTUEyLqBYf3b1kSKVK6MRPNPtrHy88vCfc6Kn4TtKdagntZ+z3uA6SaX63PI2Sf/dheLyYldO1HfgdC6sWPn63mL/69X7P0vq7l9Yn2/lpXMnKSfu8/uMi3VUdykX1HqJZgQe+n/Rl8Ex/ZKPA6MKr6zY678Wi/wLbPMypF+eDm22Wxlimw8Tvgst9l/+GYHU5iBN1DbZDzeemk6ja5Ay2+bGK6LNIHFuzsCOK+93p/2KTl4nteix0o5jNx5Hf9s98sKqJ+2wTxA4denNp1oJ71QE2JLbubocQB3pY/Jod4eQ9o3q1+z35W4sCcE3cONKQKHciq10qekSx5YJb5rYmvosQO3H/9YPqkL5IHJCT7jK3SpA6sjJ73bkK91AF0+yn1j1S8wBfhyHyHzCLWss1HmR1g4mazWTQnnkTw04Xa5+afRfDN12267HeR2cHMSHLB/MJ8it0BA3cSFgqZxiPMm9PCkBKeiuAXHc98UZWN4KPbv9PP5NUln3iHu4zXLv7Y+xmeL94VfWG8ehDBd+r1+rzxKIIfKfFvaf9JBP/9IxOpvLMIfvVhkQDfiwh+5/TD7rpXEXxZl3RGvpuf7T98cXV6VRsPdw+vYurij0EI/lO1N32CkQj+a1fWtUbxCH5V/pu/IakI/uoFdxsrshH8wEcilnMLEfwfHueUD5cj+Oj2AwB9kxIM
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, motor, the equations of healthy, the equations of healthy]
      weights: eJzV1HswlGscB/CNEtvFxkYX56SErI6UhNBvZUNKItFFF+m4RIruUQhFlEs3hzSOatJFDkqUzUZI2q5krdx3tyL3XXfrNM3YX2Om6Zypc8r3j3fm8zzPvPM+3+eZl0AYXslgKuzL7m7OVtFXiiCqB2aLfRptge/1/ie62wpmxi4y/NJ8cX7ZM7KWNX3QhiGscHq96ZfX25ocbHTRFs1fEC60u6upT//S+uGWEZ+e36//oeFf9yHt+qAn6isp/7exF8dQRe4k32d2TVwi6tfDac3TZ+Vyovm/3vZHtEvJizzc+59ImCA375EC9WvrgjKNe1LFnojOpd9XrW+FQqrIMZ2zj5RNQ+s47szcqoQmuskltKigJ903MjhEQavITAwmaqDzlNKCoueirdMXaatqoztPsc+m66ITT1y9ZmKApng/3VkKqRCdacn+k6/A+Nr+fpZUzNZ/vidHgZFuVayrk5IK28w9do9OUWCQxiY4rezIAZXkBbEX03E/RwKYbGoWemGyq1bVA3ThzMWXDxegXWpOaE5josc2BpQwXqJ3rVt/2pGFnmK6bPvoSrR5+fHNN+rQE8ytPKzfo81elJztbkIPt/7/aVyce2mcVa3ZP/o7/m14bx4HSJ4To6ar7T912L3jP/vP/l8JFY50UEnJg5AG7aZdpa1QnlW9ynbEa1iY0AdVdm1AHmXUp5hVDZM9Y5exi9uAqeOTHx7Hg0qveVqTVrSDmgzL9eHFD3D1ma7Rstx2IJ61L8t0aoVcnXEjlOfzoc2cRYoL48PApqg1tvF88NlMq2TmdMLJrSUJ4aMFIH6grN1fshfIvveK/FwF4NY/71KtvRCy+tLcy/IEUOnT7Ha0ikBdU7ut3kyhAwb7vz2k/wpWs5J3Y9Wwu0/DPc3Rhn6Ej+cx98qWGc2dXAhV9Bsv3ZcGcfmCpW07qkFX55xh85KHoBFa123EqwZKgeppVslT6LpLTnJaWwOur7iP3pQUw9WVgVGTC2vgafDbWTe3sEGVfUhGVrsW4oXkS/KS1eDVu4hLjKuF2bcMrcKaamEGO5ySQaiDOZNkZSU4XFh7ZOWRF5vqwL1IK/jx23dgzelSHne3Do4a89/JdjeA9VlJ8enSHIjrYfST5JvhJMnxdc5GDrwz54Z5KbbClPjTZomJHJAqlB5XfLcNkl71Eo994EAF5fp8rXV8mJn4UkCmcEGyhh9AEgog2EBGVdKBC7tybz3hXe4Eto36DPlILkSZWuqrW3WDtueJlq5MLiR4OGyxGOiB4HuCxb+Xc2H0CYHZneQ+CAk5fIos4ELavk3eTAchVF1zNmNI8KBMzDl8H5FAjZwfXjqDxAPbM8/E9TkEakZ7ZH3nR/PijFzL6SOoSmrHA/okeTC0/x99H741YXkudzJKbKjqblOiV5vVi/ZjkGxGOWCBzqOn0OOs0c61x6xz7dDhXv3v3tujg5k0/wlb0F72EVMXOqOXR8lkOLqjmxr6bU96osktgV2Ze9F2c9jned5oHZomjexfDzluB6WfS6xmfGMNP03kz22MKSqzYQy6krBoaVUFOq1G42F7DXq+4toxUjx00TXOr9Pq0bf3dQu1m9BdgdnXLdrQu1kblZ060K99B9x8e9AXIwp9/xCiF8zibr4lhn0P7b9ohUnxUjqNeorhaRCgxhadlzqLVRCvgb4gY7EqW+sz+xGqKnXRHgbKbgOGaMq2xk5FY3SibmiQsRl6f6Um2dkCrXeBdCnUGp2XY6+dYoeWTjB9VGqP3hMjvmHAAZ09Mbdd1RlteTQjzMod/d5FbpaPJ5pKk86/shd9M7HEqdgbna55nijmjw70O5OieRQ92YS/fnMo+pZeg1RkBHrjL0n3cs6gk7LcPQUx6MZGe3W1eDbox7oG7p+2hDE4vne5QYvdA5rIhg9mlzrloTU3QMjeQvRMVqzEMSY6udXVMvrFZ+s9XzheK0EXKPcY08vQW3ljWp5XoOmRGi7cGrTN+OM3erjo/eYmdFI9eqlBaIxqE/p2jR8N2tDeVMt7dh3ouU6/DuzsQRu5yJFChWie46amy2LYh97h6TEPJNAUTqBsJREd9DhlXe94dOv25zsmy6IFMlKrdOXRHaMCR66Zih7a/99oLSAs
      mean_weights: eJwDAAAAAAE=
checksum: sha256-891366b4b57375f32df64f0753463b1f44dbcd8d43da3a3eeb48ffa18b820715
