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
      labels: [encoder, encoder, rate_sensor, the equations of payload, the equations of payload]
      weights: eJxjYMAGPuxf0tC5+m14yX4o3z5oxaXHV+bC+Bjq0eQ/7F+Gpj+EgP5gHPITvSbdMlkY4KDHe2TZU5Wr9jBxb+aNmZaeT+2h8gcyfs7V6c29Cudno/Fh8tjtZ2C43dpQI6vi4QDjt17LnRmi4HkAl3rLY6jyrbwXmttXmDtYpd84xN60eW/KooBqv8rltnvXnd19TXWLbX/Lqr1fF1jC1UdyGJZunm9xAF0eAKewd5Q=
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
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, rate_sensor, motor, the equations of payload, the equations
          of payload, the equations of payload]
      weights: eJxjYBhagBFMfti/uKFz9dvwkv0Q0Q/2wSsuPb4yF8YfBfQFo+GPCzCByQ/7l6Ol17DR8BpA8ME+aDT8SQAf9s9DS7/Oo+E3gOCDve9o+A8KwLZpQqtOiqCDxdqg9adkptnDxFMUuSNPOC2D81PR+OFo/DA0fgYaP5fK/Dw0fjYBPrr+ZDR+LBo/gYB8DAF+PBo/CcoXhoT3gb6ph5mOZSDCGwbEoPITofLofHEofxKUzwTll+NQLwflz6YRXxbKnwXlS0H503Col4byp0P5/FB+O5QvBOX3QvmCUH4PmvoOAnyYeejhTSj8hyq4/EPxiqPW+yFbnv6euqp5l97PYRMf05+bTHxr/gHuH6/SWcLxDxH8Y6t4b++a+BHOP93Zq+bp+QlRvi14oh7K8RnOzzpbpqR7HsF/fC2gW2neFzh//rc2ra7Sr3D+VPYPtntCv8H5Vb3ec0Xsv8P5k9If3v9k+APOH27hTyswr2nZx4SMVXtnFa79uHlbyt7guUGGysYb9p7e/u5UbHnm3uofF93eKG/Z+6fu3V7RLYV7ZzwNKvLfcnzv+y+Nsh+OrNibdCuT/5rKib1VdSw7LrgvsdW6vD7loMth20X9DTWyKh4O+81SuI/OemK77FjuzBAFzwMD7V90wBNRUvLRY5ktjK+4qPGbTf1qOL9UKro3+90GOL98lvZUvstb4HyxnGiB8Ok74fyUXom4srz9cL6qnNWxSd6H4XwjmaV1yuuPw/lzmDgkBATPwvkLL1poTbl6Ec7/VtH7LebRVThf9LsjR8TrW3D+hy1bH+xPemx7zW+buvSJpbZd2hNSvma/tG0Xnaxkt7lk72APf1KBc+P06uZdIQ5/G1Ly+KJvwfO30tuDCWEdrwY9H+r+A+6R8sHztt4a8uWTE5p/KOXDwseDTnxahw9LuPyvyMXeDiGr387jnHQRbp/EvGtTLTc8HPF8Zkj4HLg1YX9P5rmL9IqPA7eh9tGaj+6/wc4HAC/pcWg=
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
        rate_sensor, motor, motor, the equations of payload, the equations of payload, the equations
          of payload, the equations of payload, the equations of payload]
      weights: eJzllH00lFkcx2eYzTLEcpq8zCiylT1aR6tNGPdpFMNRWSJtjmNISyzDWYpKYTbVMGYP4/2ldjnZlUhrN53Vc2sqvdiW0Jba1lBey9tgvMTsH+HuTjnDaWr/6Pvf53fvc7/f73Of8xAIihVDSDfIGu/DzRyluoE6HPzltB8o2GaBenv+71tf++m+pu9JX1lh0/29mO9n/zfVznBx0cU6KDfviLTv4t7iXvy/U8X3JH011lj3O8Tzgn00+gY8QPx+YsyzqxDfkkU+IvTZI+O3cP/VEfPrO/yO+0ZP902Y7mujoL6ySrRzh401r/Zfq7bN4975t99XVjP3a/abEsOt3UPhfeXJ/6U/4JPZsTcvvfv+c4n4P/l3svYUxX5tig2cSdqv9xyf9X+al7okdhAx70J9TpsEsb5fKNl5ErFpArPCi4i+s2ZueYM6CXGZivLey4sQp/ziHhmlCgGmiV/qSzGFM/PgB1n0W+GIm2lJKZQoxGkp3jn+MYhB2iesc7GIG9OXiKTxiNNV6AbbEhHrekPNAi5iWX95WsoVbRGcksi9p6V5Wj/YbifP+9wZZVHbaJkkEUjjDtgpWWth8vYzBx98eihPgnNuClbo/MkDQ1+kmUzxJfjl9nAWiV0ANp+1qdVX7cejOv6wMLmhji1Kvl6d7d2CpxbfdTsq1Zg9P5Fel91rpYnN5R9Ey7DsfDqGvy7D29T6/it6RaoE7OGDreN+i4mYmumj6542tcC2YF0Po2ccGG9MEXjVPALM5Vy9yoEJwLKUNAinnoIXt5UCe0dfgOGCygCHlucgzqeUkEOYAsWPKbkrSGLwl8upY/4fSgH/3P37vjYSwMxenTyiQsAidFs31AomQOjnESdDuARM1v+W+05L5c0EKC+3YGzTUIuYiin6fRw0JotuWGlDTgn5yREXY+iK22daMAgYdVC4K9NGgN8W0ZdlbCBgvoITyU8Ki3CarfC4Dq8fsM5zfa2/NJzNnX4twMkzYxlc6uPUrG41gItKVrK1g5fDmL/3g/BkIrz28UfmJmQjeB9zT+U1qsGVjkRWWYkRlPWfK2cg/RLfoUpX4f1lVX6glSLw0Icepc6Hq9OXvZJHerlrKk/cjYsdnINqKvTgcEcT3yF6At8HgzXcS/XhGW7CAbaUBOuOmt/KLTaAi7+pZe77Vh2e7mxK315IhbsmfyIFrNKGbj8fXrzqJA1+sDvErGINBbL8ru+tzjGE8vwXKkl3QY7prjDsjmPXXdcyZWxmjqXVaBdWID7OCG+VVCK+nTu10aVKGdsRSmnwYYe9cY4ZUc2E30X6ovPoXHHIlQDEEVU71mgFI16of6tF/Nqutt0YxULIO209PvtfZTeI7iwBiHk9WXc49ojL75F5Q46IlUZ3aAS4IJb+mu9yz3UcbKwcDTIc2z3vPLRekMruQPuVnTKSRrsR56t+bxjXi3jrRLST2iDi+udWGmnDiOX5J4rXrwtqZ2FGmx42caJHZvPrmZRddD2E2O14mT0tDjHVfJTdzUHc3FTIuHAMsQWj/sLRJMRadlkNHvwR0B51NiR/gjVnHqXCKoewLrT+WHeyOfIZ4hOBuoMH+xB/VmqUxBlEfJVk/mPS8L+e53s6CUYRy/r/A8UEgSk=
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, rate_sensor, motor, motor, the equations of payload, the equations
          of payload, the equations of payload, the equations of payload]
      weights: eJzt1Xs41PkeB/Bxb7AK5ZZKJBERLdHwFaGNXHOZXNJuhdlVUot2S3JQrYim2kKljerIJbVCaedbUyQkuWvKzGAwYZjcb50/zslnn3O2p/Y5pzbP8f7vNfN7ft/v7/39zG8IhOkVC7rp/LOjPJq2zRsFf9ko2j8/7UV/7a7+3zPT/7tiOTOvn2Fm+v/QvH3fLpuZ388oM/3P5I+z3j5HV4uhbP6+61YnzKlesKZ8ao4itCnCB+femHJaavXLY/JgUriDabIS+Mzc/kUZC8Blt+pjClXA2XfmBJeqgVsO5LEal4IrPBm1XE1wSn6y/bg22HqIaCelB46JMn2iYnADDY+l0vcKLsDve77PJZYOqku16pWxJ089i1B7A2WoaFm2lyjjueoy49v06Ugu1Y1BL1fGb6+nfo9tLlaB85fERh+sA8sZNZ3yeQ62JVWFmTHBr0qpKxa1gU/9aJVP4ILb+UTZlh5wTL2wRfFr8Px68rqMYTA5XVvp+AR4uvX/oekyO+z5hVYv7a/ex5+NSu99xXQiwXwyYJ2+ZsXQtP9fuEvW9+49fw/9zL2oplPRi5Zamwm4DFYh7pKb5LGgPjR2SNCPufc5iq/b32A1j4/6FKVCMtLZSF891q6hkI9oQittWovaUc+EtN5+n9doYdKLEiVCN7rutq1kWLAfbbmZV3XOqA9FHZNcKHulH4lSU9fIiPQjC4844fgNAyiFMans1DGIrNqeSWl1D6BFOzWcVrNG0Jl0T2p6/CBKZVYXp/DGkVmcyrWiFUPoQ/s3HXtc7P6KMe3ma7plyb/Oo/qWUoRjLvc/zsPmZAclLCYHDSG1It3ZL5HYtfi7ftIYLQv7ho5WNSPB6+cD0o4/QhdmPZaR12Gi21IWCWuzn6IIeswv9piJjNz0MyVJtUjKk1h2yoWFmOfkh/T6GlGcAiov5LBQ4nYNifMVLxG/06Yzeh8bWYTMoiZ1sFDP6J4ddIkW9EBD1bH1QCuqYrw8bHyuBcmLD+fGLW1H6RI5CVk6rcjkTe/KIHYnWnyNQGcXtSKnHhLRO7cLlftG+iZtaENufru6lKk8tMW47Bq1rg1ZemW05Fv2IaH4IG6sLwdplMaRREv4KJDN9jPr4KBHS0LXO7r0I8N8hX3bAtsRuSlWxL9jAHnbSh3K47WjKzb+h5VihtARq8WDnJ0dyOxCQJ2u9ghyWO3gn8ntQDt8KJWUplGk2e19JP/rThSrJyB8NGEcDbr16xbUdSKx487JFvaTaPJNBsXLmove1//HytZARkaXLsH8U603XdJbw9pz2lUJNzHVlAw2S+CPvd5V+n019/QqmtCWhjybagJOVXkW0zjOon2jo7nTKVQAE0J43MbwVzTbReSU+vmCuM6Xnh2Uyacxu/sa07Eg1h85wf/bwyHa/icecdHbhfBDuUrmJfEJ2q5v13FMxYUxiSQ7u9lUACusqmmiZgvj8DG8wENSGOdHOKpvcBbB64Z/iL/UK4o1FZItFg+IYIUsPb0LXCIeznPfXX9aFPe5DrIWjUriAVJN7jIjMVxmrHEpbPYcjO0Lip/UiuEjlnZ3KJnSeIV4lOGh4FnYJMXX876LLK4vbNs4IEnENdSrJ91E5mHS2h7Vl2lEHO0xvnYEy2FDRe2zXcbi2HTCkx0So4DdM3/dUVkmjj91/x87jG8nBlwaN5k/Unna460Dv28DJZfe0pXgzjCpXENDsOJPqivTTMD2qTlBMgh8SrZu1yFLsP/aWyv6bMAPjgVlbbUDy/uodz1zBNupDXDXuYLpDoSMfDLYx8tPc7kPF10I5m77TcgV/5c1fDYJUJwX18jYhN96vvy+oi1McOdCyyhOC1idd6w1sB0ctiHoxQAX3DYkuiu8B1xxn3JWjP+7+/2Q55U4AHbsJxTOHwGHivllXx4HL08UMNUnQN+fuv+rLG9/j99szS/PHjO4Q2FNzQObI7c1MxB8XTLwi/NBYM6kjHHCHvCw2cLWyBAwwTlNKmQfuADfLgjYD/5RPpTtfRDswumJdY4E12GjPJto8FYzPx/TI+DKkROHDWLBDYlP9bTiwdSrX25enAiWaK0XUjwJvtxdriP9M7goWKuBmARWXiIqJHSOhTR4RtY6snb43Q3+b/PwBV19Ft12aj3SpuqsghLwSEQ2gVIOvpoeulC5ClxMdBKrrAVTR73uRDaBVcvumhg1g21rTkV3tYAL94ql/NIBZs35MpzcDZaQXastzQfbvdp4uXQQHDc7vCtyDHx47PUkiQD9PdJ79mJIGJxjuOboTSI4JMlJIEgK/L7+uUYHjutkWZmrRXg89jR6PnV+wXpf3+5fA06zW7M73hwsTRHhLbMC31ZjGzz4Chyh9Br52oOF+8myE87gvd6rs5PcwbVi1+cYe4HjMtgmDb5gWyG+dth2ML/6DUeBAhbi6ATc3gl2EDt/02sPOEUiuPhNKJhRXnbx0n7wd1oVVusPgecSz9zojgarbrLvoP4EbhyTbjc5/rvnGRTOYVPB2uZfmceeAWc3EZJXnXuOAqzcAwUFrTHhHQnYXcmru2419X1W5L6eiF/B8stPxy4vAMevMC+puwM+4HriYiQNXP/dFSVdOljWOkmfUQzWz4/uPPoYTEuKQqufgMsqc1e1V4H5xstKT9eCPe8JTlg3ggudvZ4OMcB2zQ6Wf2eCX3gNu3q2gh8/DJol1QEeVajZfO8VuJVsuvF7HjgxoaRZ8zU4uTROpnkQvFzuWtvJUTDhmAnZdhL87/3/A3NJKKg=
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
      weights: eJxjYICAbu6CupP73u1nQAEf7BnwAtzy3KrROzKZNQ7gl9dygPFLFx/R8f6nAefzocmjg40TGmpkVTzg8t7HcmeGKHjitA8mDwDQthvK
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
      labels: [encoder, encoder, motor, motor, the equations of payload, the equations of payload]
      weights: eJxjYKAMFBr6Zlp3nLPHJa+xTDOX/eLn/TD+rClehprmP+DqTTSnJgXlPdiPXTfpwArinv3vbi5ceOJ9sj2Mv7yhc/Xb8BJ7RrCqD/YhKy49vjK3ZL8hAfv9CPhPG81/7iF5P2YbfMGpXipw58P8QxfI9i/UPfufQP0H4y9F818w1H8w+2785DwZz566n1L7CYGIiis5t/0yHYhVb237pnjzxYYDuOR97fIMf/4uIdo8dBAOcc+B7s3up5rbGBxg/MtNCwWu3xFwCIbyixe9S3W9IOkAs4+HNdAmO4TLAd3+fUuk0k/PCSXbPbtA+mvSD5Cr/xBIf0wk3P49EPcc4Hq9SKfN8o09jC96KnL7tzN/4PzbkzYt8udmc4DxIbr5HLZDzbNxvV4y7yObw34o/5npMg9O4//2MH7LFtPSg5fe26PbT20gKXEkZeWk2gO45F8tFLW8LzEdbv8J85P7MzP6caqnFIhB3OOgOXfy7Tx/4QMw/ie9Die/LcoHSLV/z4andw08cPvvwg6GG9ENfQ645J8ckL7UtqOeaPuIdI9Dv0+r/Tk54QMwvnvjhoXrm5QPwO3bdpt54jPhA6TaDwAxYRrW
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
      labels: [encoder, motor, motor, the equations of payload]
      weights: eJzlk21M03cQx1F0MIXpEB8AoS04WloRzAZlE3o/WZkiGkTW0bJSeVAiohtiBYz4AKJCRUCmDh2CICCiIg9VsCj/QwRlIGjB+RBBVoTxECuFKdOCbi/mkpmYzahhyT7v7i73kO/d6ei8HsmDA1FfGlfAa6a9NbJ3/XJ02iEN9Xdv/6jNM9rkOM0JOTqpgtpePxCVdMILts3ipXqNqaAC+ZWn7XQDYXhTxIwxPQpKmm0RmxAfCg7bDG571yqoTWXlJeNKw2GYTInvS1NQtGw/ecfVSACmoinEX0H1CDrutxlvhrgLTWFhMxVUTQrRaD6PAUN/2YqshnOU/YLnM1ZNiftT9/+v/v+Ew7Iz0NHNIaM9x7+Fa1J6Un2NhS/sXlVi21x7wFdnvF3aXTz27jci5F3VP+68RGx4n4Mmvnk18x0vQj4/18LjBge37bdrSU1RwppWwY/zznMwVbl/Xb7/XagtKxBtSeNgIZ03vsGtA7zXy9KLQzioMvV3uBDfDddXFQildhzs5Edfn/XkASQfnRy6soeNlTQcjKzXQBt29lp9z0admJqIkaJfoVQ/bYmnExsP5D7dq39qCC4XLE3c1WCDAwmx2g3UU7iTUbForbcNVveAvUn3yF9/ZZClLE+kP4fzca1Xjn0DJNMpccxcvhaSZeL383OALHAU5xY6DsHpn79QX7kOhHa3rzdiaAAuXR05kvkISJXUeq2hwQOIi6qltesRUnyxWNJY3QHWyjpt2yRCLKdbHTzHboGX9V/sddbMcITxzvbxpgyLuPV7BHR8VXyiJTtozzXrV8b/62CXmSiSY0Ne2POapa4PnzCw+vA40b2NZVA4/8r0Nf0MXKhcuNVDfRke2Ya5urUzcLHZTi1vkRKsmx986lzHQFa87u6um7dgt/hbX6MTDByJjAiZfeQe5HD3PonfwUDBlrqAnV4dwKt7vClAyMCVNacPcPu7YE5uRaifFQNpE7L6jE72QrFxZTKvi45FlF3A4zg1bE6v1r18hI4BK6xcfF00f93riryHzyI0GtDnuyqCkqtBmynPkeUNgKzKLWPmGiYR8A9u1m7VQNxDiBbLmWSrcB+JWdAPIRfMPVyGmCR0dm5f1h//NKE8KiXsExbhxrKG3aAP9JY6HMsLZZGEDL304OXdUBK8tCkpnUUCD4sF20WdEF1fzLtZyyJ25qxGK1sVUK76H9v2sgibmO8uKm2FdTGl41zesyE5PVxraeVP4CrEz0pMbUivVUtm0WAjnDHWZnKZNiTGeSjp7j4KXtb/TZG12ht9t0OIb6ve67LhuGhsIHc1Ga3+L1N5L9j52i4Jjlb/9tXPwr1jhOQMp2qsp04/BTfkt76WCslX4zWrj3vqoPXESW4+EiEpV7cta1Tro93kgI39PCFRZYX/plJPxinu1IfKqUJifJCl5500Fc+muGflqXyIbNZUhVxgiu59PzTNyPUhzfTO0CE+DS1EwZHNYh8SZbZHM2JriUn5Gwpni/3w1G2mdN1OOhYfCpn2UaYfOhaqLNxTzJEW7qeMvOOH65kN8tROE+zRXjpZZSjBFrZhoa3BNAx8Ouya4STBsrNp0am6RvhBkPPMfF8JBj0Lckg4MBEL5iqrotZLcHkT3zOvZixalshv5cdKMNUn2zSYOUi9qf6/AzmmODY=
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
      labels: [encoder, encoder, rate_sensor, rate_sensor, motor]
      weights: eJxjYMAGPuxnUpqX+y++ZD+Ub/+FbZ/ikakwPoZ6NHlM/Z8J6McvjwlulZY8OMb+Hk39B3v8umDyng7aou7df6+eh6v/9R8E7tv/BtMeBwpKY6wYRS/YM0HUw/kw+UIof2a1j66vZout4KOnu6MtZA/AzPvP+mOjfUbZ3ltx1ssSY9v2lr1kXK0qLO8AVb+3JS/8nKSSnAO6PADkz2nX
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, the equations of healthy, the equations of healthy, the equations
          of healthy]
      weights: eJxjYCAHfNjPrDQv9198yX4o3/4T2z7FI1NhfHqDD/afB8j+SfPqTZeZmjl075pS6e+xxx4mzlup0bMw9wycz0ckH2regUnme+Z9noQwj0T3wPVTynfZMt3aInGdLcx8DysF8yPv1ts+Et0+yfN/kG3a1hyB78oHbE13eLjuM5tv2//Yar/80j22kde5t+hOWbA38JTI/vlxy23rvOfMmuCg7qBralv57dnOvey/N92cXOVtmzfx2/mtGxn2xTFtUG1xnmZrPT19lavFedvK8yIW7lbLbWdGLJnUM++HbZLwfCc9H60DUPfshbnH7Xu05T/1/XA+50Yp3W/bz+9d+iVxkqDj3L0ZgjFszqzX9wrOFjSJE6i33bzK7p/Yx5t7bWK2+E38pX4gLfZ9fGT55b2Jb56/TNylcaDR+6P71NY/tssOV78yaNA8gG4/qfGBDhy7X5c8Ec936N9d9t7kzGd4/N4o33o05BmzAy7+TSgfqv+AksmX2SUMX0hOHzjcAzcPF18Zh7wTmB/v0Af2z2O4eyDu/UxzPtT+A4pg9zyB85VpzMdlHwAN4H49
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, the equations of healthy]
      weights: eJxjYBha4O9/EHi/n1VpXu6/+JL9ENEP9h/Z9ikemQrjjwJ6gf+Q+BgN/0ECVoGBgkNOsv6mYMul9jDx8FAQ2Eo1figaP5hCfgCUvwLi/gO27tU/wgoR7h+qABofB+yh/llNIR/dPFh4WVGZP1zCHwbytdviXOd8GLLlk7bRN6lc9h/DJj5e1u85r6L4Ee6f+Vzr1bRXIfiirndnVpp/gvP/G5RmGp1E8EUXLXheEf8Zzo96J9JY+AvBXyjz/KjjrC9wvuOmZUUC9l/h/JzQg5WsLxH8w92GvF4zvsH5am+qVnD4fofzYeF/NeaT74xdLg57lnx+OTv1FFz+1Pw57IUdt0b5NOZDw//AjVmuqm6rT9Gdfx3KvzlA9g82PgDsIiiu
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, encoder, encoder, rate_sensor, motor, the equations of healthy]
      weights: eJxjYEAFW8/KlO//+X7/A1PlCVzaLfshoh/sGfAChPw2qH5ZA+L0M6LJv5N4l3QnzG8vurrdnzesWmPEeQCX/aWTC9/tWcPlwHvilkNK9317x6lnF/39yOkAk2+AyttOOSGiXnDYfnZZyYNj7O/34/IHOpjy7z8QvMeQb9eprj02i8kBQ8OF5fNVF+rC3au9as2e+bP0HLxmFKQLTmc64Pr82FsvrRkIf6+GyN8p5FhjGl/voOV0rHPiSWG4uYrLov/lnxV2yLjN01SdXQ83V21K69/wVAQ/E00eALZbb1E=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, rate_sensor, motor, the equations of healthy, the equations of healthy]
      weights: eJxjYCANbDkrU77/5/v9yZbKE7i0W/ZDRD/Yk2gMlQHt7OftfPD/Rv1hguZbyCRki757t5/W7jq34Z/zt+rD+5+vf77vSnCkvfTUEyLqBYf3b1kSKVK6MRPNPsrt76w6O2eVj6ZD8g5dV4VX++HmPe2XPRD7AcGfppRePOcbgq/S7B5/5w+CL/bi78E+xgNwvuKsBx/WsyD434uy9lxkR/CvCu9S+cJ1wL7ireaSiBLNAzDxuw+O/JwTiOBb/Qz3mxCG4C/S3T6rJRrB7/kodL8yAcF/fXC2dEEqgq+t2hSQnoXgW6z+Vhufj+Cj2w8DP5Z7JwvL/t6PLk5rIC4opcc9ncmhMyv2yY9iBoeOUxaTlv+4YK/QcGff+1e/7R1U8zVSzB/aW3hdany4+Y+9+ImM7bP0X9nP/JJ2u7D8r/3/T40S8zZ+tH/NNa1Fw/Sf/aJ7/xhNMr7Z/9n+7En3m3/2peIhP7qtftsnbbxtoTj3v3369q1vjgszOFTYM8eaKTM4oNtPyL2iCTwfbGaLHSCkbv7CbTI679UImocOnp9dZfzy6//9HU/8PWZ5ahG056hK1Zbd08Qc3kdeyPkcs3b/8mLhC1ydYg7Zz8ou1Z3cu9/nx0WBmx18DmmBvhdfflc/IJzpP12H5b/9HJOpXTsPasDND/r60+1wu+YBUu0nBKTiBb4IR+Y7ZBaxlm0+yuwAEzebzaI58SSCny7UPjf/LIJvvm7TZb+LzA5mRpIL5hfmU+wOGLiTsFDINB5h3pwWhpTwVAS/6Hjmi6psBB/dfgAQkxvq
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [encoder, rate_sensor, motor, motor, the equations of healthy, the equations of healthy]
      weights: eJzV1Hs0lGkcB/ChErqYmOhiNyXkslKIGH4jk6RUKLooSTuuXahNRVEkhdDVktaqTlKyKJEmk6IUociYcp+ZSrnPGNexnc5pfh3ndNo9tVu+f7znfN7ned/zPt/nOS+BMLySVazom9vTmqtqrBwlrRmcK/7hbht8q/cXGXo8mBlnavK58fKCqhKSri39o02OMCPpTYs+P9/eYm+zm75o/JzQyOGWjjH9c/OHW8Q+XL9d/0PDu+JP3PFuvqivlIJfxp4fQxFZQLpT3D1xoajfrbTVT0peyIvG/3o1ENUppSDycO9/ImGC/NyHipQvzTuUbd6bLl4k2peBAPX+ZYrpIscKtA5WTUMbuGzP3qyMlvaUT2xTRU+6Y0bep4FWlZ0YKq2NzlfOOBQzB22baaqvpo8WnGCdzjREJ0VcTrYgozX8nmyvhHSIyV7O+pOnyPjS+n6UVGsZl/6Wp8jItCk3NEhLBw+rrTtHpykyiGMTaSu68kA1dV7c+Uxcz8GgYhblNtoo1V239i66cOaCi/sfoN3qI3SmFaPHNgdVMJ6id6xdd9KFiZ6yaMmW0TVoqxdHN15tRE+wstlq+wZtWVZxuqcFPdz6/6dxde2jsu3ac7/3d/zbcF4+CpI8I065ob77xH6vrv/sP/t/5ahwpLNqWj6EvtVv2VHZDqzbdXb2Ys/BKLEfah06gDTKrF/pdh1M9o5bwirvgCID/4LIeC5U+8zVnbSsE2bJMt3vn38HSSWGZkvudYLUaceqbFo75BmME1PR40G7FZMYH84DodPx1fYJPPDbSK0pzhNAxOaKxMjRfBDbU9V5QLIP5AJyHge688FjYO6FBkch5PRneFXl86Hav9UzpJZAcWjwaLJU7IKP/V8f0n81s1XZr7l22J2n4Z7WGJNAwvv9mHNp04xWAQfClALHy/RnQHwBf3HHtjowNDhj0rrwPmiHNfaYcetA44HaSWbFE+i+RUqhrakH92echy8ryuHyiuDjkwvr4Unoq1nXNrFAjbVPVk6/ARKEpAsKknXg02fKkY5vAK3rJjbhLQ0wgxWpkUVohNmT5OQk2BxYc3DFwTKnRvB6rBv66NVrsGV3q4y71Qgh5rzXcj1vwfa05IjpMmyI72UMEBVa4RjR5XneBja8tuKE+yi1w5SEk5ZJSWyQKpQZV36rA1Ke9UkffseGao0rerpreTAz6SmfpMEByXpeEFHIh1CyrJqkMwd23LtexL0oANZKzRkK0Rw4vmi5saZND+h7R7R1Z3MgcavzJuvBXgjN4S/49QUHRkfwLW+m9sORI/tPkPgcyPB18it2FkJtsqslQ4ILVeKukb7SBEq0XmTlDCIX7E+VjDBmEyhZndFNgvfmxpu5v6CLUZTVjwb1S3JhaP/f+zx8bcLz3W5mVaykaHpOiVll2SRaDznVUmOPNTqfnkaPt0W7Nhy2veeAjvQZeP3GER1aTD0wYRPaxzFqqpEreulx2SwXL3TL2wH7Y95oUltwd/YutMNs1lmuH9qAqkMlHWiCPM+9MqUSqxhfWcMPE4UzG2IfV61kfHQNwXRxbTU6o177fmc9Wk9pzRgpLvpxMvvnaU3oG749Qv0WdHdw7hXrDvRO5gYVWhf6ecCgZ0Av+nxUYcDvQvS8WZyN18Wx76H9Fy2zKF9Mp1JOMbzJQeos0X5pMZkPErTRf8ha2+XqfuJAQm2NIXo7WcVz0OST5z2aBUrm6MuGYYfMLdF7a3RIrtZo43PEC2G26II8R/00B/SExEUPKx3RvrEj1g86oxkT73WquaJXhGSF23ihm9zkZ/l7o82oMgWXdqFTkypo5X7oLJ2z0uIH0IcCT6XphKCnWPDWbQxDZ85/KxUdhXb6KSUn7xT62m0vb34suqXZUVM9gQXkOPfg3dMWMkTrWkpuc7hLFdn0rlYlLR89dz0c2VWIVmXGSRwuRqe1uy+PKUPP8S5zSa5AP1TpNadXoWncMW2l1eg70dpunHr0qvFHr/Zy0HusLOjEJrQVOSxWrQWdWR9IhQ60P2V5jkMXWpf28+D2XvQCN3limBD9ysWp5aI49mG0f3rsXQm0JjtYrkYaHfIobW3feHTHltJtk+XQXbJSdoYKaMGo4JGrp6KH9v833/YgUw==
      mean_weights: eJwDAAAAAAE=
checksum: sha256-c0acc151c097970b56df4f4d4bfc52282df705a6e433e4ff3cfa32cdc7f6d9b2
