# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# Uses each part of the model and of the certificate that format 1 can hold.\nformat: 1\nname:
  stored\nperiod: 0.05\nwindow: 4\nparameters: {lag: 0.5}\nstates: [angle, speed]\ninputs: [torque]\noutputs:
  [encoder, rate]\nderivative:\n  angle: speed\n  speed: (sat(torque, 2) - speed) / lag - 3 * sin(angle)\nmeasure:
  {encoder: angle, rate: speed}\nranges: {angle: [-1, 1]}\ndelays: {torque: [0, 0.1]}\ninitial: {state:
  [0, 0], radius: 0.1}\nnoise:\n  process: 0.002\n  measurement: {encoder: 0.002, rate: {peak: 0.05,
  mean: {0.15: 0.02}, scale: {rate: 0.01}}}\nmodes:\n  healthy: {nominal: true}\n  rate: {sensors: [rate]}\n
  \ both: {sensors: [encoder], actuators: [torque]}\n"
modes:
  healthy:
    terms:
      slope_low:
      - [0.0, 0.0, -0.0]
      - [0.5403023058680856, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 1.0]
      - [1.0, 0.0, 0.0]
      value_low: [-2.0, -0.8414709848079807]
      value_high: [2.0, 0.8414709848079807]
    observer:
      L:
      - [0.3848453167628919, 1.487211561127548e-10]
      - [0.05081436285675215, 5.732566165580451e-09]
      P:
      - [8631.638527926052, -267.9244258220507]
      - [-267.9244258220507, 2028.5791017045624]
      decay: 0.9
      weights: [0.08676641591773576, 9.999999999999998e-11, 9.999999999999998e-11, 0.013233679512995316,
        9.999999999999998e-11]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0, 1]
      labels: ['', '']
      weights: eJxjYACBD/YMWMEHewAgxgJf
      mean_weights: eJwDAAAAAAE=
    - length: 4
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [rate, rate, both (encoder), both (encoder), both (encoder), both (torque_effect), both
          (torque_effect), both (torque_effect), both (torque_effect)]
      weights: eJwrOuhxx1bE3e7mi6yAm7xvbfsexPz//1/ZIby81qu2/Lz9Zeep5xVkze0+vT8FFL9v/yLnOUj+wHqLPVGOLhfsP3OHHtgu4r5v2e16NYGT32wLjHeC5ZVerwXLv4Kqd7OCqJ9RPG/lqlVSDhY/ZrcE/zpifzz9kpO5oqedb+qx0NDQq/amxze3faoNs5MOexgC4kvHnF8NVH/g+wQRtfANR+23QfQfaPDsUgHx7WvTV4H4x7NMlUH8JDT155Zsur3yu/q+O7N8nl9i3rw3pNB5aUuP0r6dVrEvr9j+2svxRe/P///v9x9YbmWVojNz/zbz6/+AfHvj2Ye/nWObtf/2AqmqNd/V7RT1/TMedj7ca/+9rUjSydTukfLjM5+Pb7MNhKpfDFW/snFue6ux077ed22Wiwr+7b0qU/wbZH5GgLI1yPxjpxaD+PaX4jK/gtRzH5Z7dqXA0S7qf53OlRNM+9aEa28C6reb9/9BXbf0Cdt8oOkg9SUFrt9B6lN+Kd+7CFQfZhbIfxmoPvc/WH7/wqdbwOaHC+WD3bN7xSWw+qMJtlNn7RC3+8eh+/FX/Ku9Ph7XJ0ilStllH9WZ9fvg2r0VEP324psrweoPyigWXuXTtKvPrBffwvRo7w/GVStEgerVSjJ4GA+t3SsuY+r3UmHhvu0PO67ncQTsa4iUjd8evMcuzKPiZrRU4b7js8JSPDQO7WPsnMbvwqJ8YOaZ5ROcezfYaXFtFHRhUXUo7s4N+KSw0E7OJfuRuanbPofZ2q3Whzfve/iHX5HfusGO48TsLB8k9R5JTq3BkxrtehJ+eZ66y3bAqeTzRguLhfsW3mt/rmxQZBc180wLe1vnPsVf2j4/d1bYrddZtLbYdLHdtT9/9U7d5XPYP7WvhXVS4z7zjw5+Ba6cDhsO8i2cunym3SHdJdeuvuV2MDv5yCABSX2LJ3+094ad+25MUbCK3eFgd33OvZvin5fYlc3TAvnHoTabcb/53L12u4XzQe478Cpx28vXZ9bsu3uv4H7NnJB9fGKXnoVs2GlX0Hj/Ztab8n3tuy6+nJy7zk5WLFkYpH4P37n5N4Hq4556BDYD1W/pUyoqPORrV6q/YM4TTql9swvuzQ5UiLB7yvdOjU9Q6ECwUN13Rs3gfSrcnP+rrWP3rUkwOCl9K3jfkhNimnyCYg7L39RM37Pbdx+v/IGCtiUqdjUSOZav6pP3HTMwZ6r6LuzQavRJofwGQj0AsnsDMg==
      mean_weights: eJwBkABv/xk51wHnPQA+Fpe8952Z5z8Ft2xGfXffP6zNbFtBROA/6Ce+EjhstL2V7M/hMBgZvjtyKHZCayu+mKYCWZGjKb7GNyubq00KvtPrHBx4/Ma9NMb0pi5vnL43bLJ3jTA4vi1Ip1pczn2+qSOjPXb5lj6he2tm5XVMPv4hoGvmyVW+L/rmd6iRX772eijRQcNKvnlbR9g=
    - length: 4
      tracked: []
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 1]
      labels: [rate, rate, both (encoder), both (encoder), both (encoder), both (torque_effect), both
          (torque_effect), both (torque_effect), both (torque_effect), '', '']
      weights: eJxd0nlQE1ccB/AJWgsCoQoFGw4TQ0EUgdEJCeC+RAwaWlAwHPWEAo4cIsslSIVAyyEVj7GlFAJohIpSUlEQRdiXcB9loCABUxSEFpFLK7EEopLuRmZ0+uf3fT+/33s7szENvEeI0W4gfxbuJdefRc4/OaRWq+kc/4TkL5ITetgPdub2UM2ZYO5FJ34+wn52fILopTdZ9Qd2cP9gK3R9pXeNdsNrQwKrTzrmEXRbrabfMC3W9FPLfpfzO/9zbPGN8nIKh7UgTOermtltx/pcmTR34Hm01dfXV8ZmtFVlziX7AVO/UR8imx7q+RX3UuVFIyv/yhZ2zbt5aar795ZEZicfKydyWziDTuSg//nu0ttDN5TW8FGBx0TfiirMJ3rnL+k5G2Ct8+HJfkSFab+ye6NWv5BIy5ydQ2zzJTXMwSU8s7cJm+a7VxVIhq5QkiqU1oBmvzd0NHsUYyszYz5zZYAx+l9dirYaxHvZlyz7G2lFWRnbXOG555lOV9ElTGYW+5rYH+pFdyH2t3aWEJnddyTsX8LrNlk87Ud3gAPqFNv+di1Y4b/5Nj4PitVPUs6atiNR+HbCx6FuSsKHqOjDvbj3c/Q2eID7SLWml4jGqzX7/ddGad5Td71P41sCkdyCeyZgSXvLS1XAFObBG7xIOUoBES22Ba8bxFjiu3m2SdUpjW8wo0XLyDZAECYwqdYawxZI5dc/xb1VXKgeqVGMmZgx9kxSRfDu6JnBE9peMHW/ecBdfj3w4yXKD1KiYVuBXwhvYyMkZf9kwF1Jl+Z3lV3cea4SbFp9aw135eec2LORXnNUEbDgRowxGbsgR7g5w6WpCo6+MaAZuKQC7XZhuMcHnhfkmsG/lAZyAlXunY9XSV3jFLdYLBEUDWdN0B1iwIH8rvSPM7MhTbXZY7E2Edy0vSqOZZSAgTdv7TofkzmS3PPpH11Kg8yXnD2omw6nsoEsyi3LB41bSgdks7ocx44xh8APfLq7wcEvK2vhwx+pzofvccBg4bDcRFEKThZvIr6HkxxBkjCLMFBnGEW8Tzr1dc3kdFcFfDyMjpwu9IFk476nPpW1AE0bkYfPJMCs+72TP0T+BsyNgw0JX0/uvizH/ZFxnvd3uK8+vyEmutETxNtfKfxbhwKF6LDQm/oVGCc/tyKvWSvlr01Rkmz40FJXR/2Ny2FYEejQYfonH5a2G9uQ1xhzymZO59XXeUL99VI0s9QSnF533GlKEAxbHZhaSUpDTsbWOWrCw/d+0/x+37wVzchZ9LV7Q1AYErkoy7ZvkSCTNFK99f1zSOr4GUt9wSySmBe//qS3CAnIkmv+D77erZSTS8WIp+zyzfwVzdjM4j85OddikSomo52i6MX03lq5uUWgSFHkwoW92xUY9w7L5hTubY3i9LizFOAiHqO6iVEsVMqMy8H7C+vs4qPeDiOsb3kb6yy2Q5KXY/sEcwypnk+6szXPEcSzftfcu2+6sHv3LAW+Enr2CF4OIEbrs+bpFsbwxKU6p9snmpAEQ/NFBu5X7yu41xKswv4DPFd0EQ==
      mean_weights: eJwBsABP/xk51wHnPQA+Fpe8952Z5z8Ft2xGfXffP6zNbFtBROA/6Ce+EjhstL2V7M/hMBgZvjtyKHZCayu+mKYCWZGjKb7GNyubq00KvtPrHBx4/Ma9NMb0pi5vnL43bLJ3jTA4vi1Ip1pczn2+qSOjPXb5lj6he2tm5XVMPv4hoGvmyVW+L/rmd6iRX772eijRQcNKvgq2MvJ38Yg9vCS8wZzJqD2YHKtZ/6f5vZCn41r/wxQ+mtlaLA==
    - length: 4
      tracked: [1]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1, -1, -1]
      labels: [rate, rate, rate, rate, both (encoder), both (encoder), both (encoder), both (encoder),
        both (torque_effect), both (torque_effect)]
      weights: eJxlzmtUk2UAwPEZAQ3CGHgYO4IYKJkJZ8EIx9r7zMkMMOJ+m1xKHCGXgZ1AA8F5Ie60oTI27nExVAiMS6C8zxagC2IRDijcgulRbq5NSvJAQLyrzqn8+D/n9+GfXjHdHq7qB0rhBqV8yzCsfhLTazuRD6rfGNX3wvFwD7uiD5GGCzP6NlCy5GOnyAjp6fCSCMwD67R9H/fmSaBVS4HYq1sOOrcPHi2ldMGS465EG+sZ8F497t6/fQ/0XWvkkRhRBFzlgRAyUuyRLhWM+CELHhnBISHjoGnKJXDh1SR0bMImBGuquaPhwUMkyc9VQYFYB1pNaijJJEmdRZr358fGwWuaR/jOCJJkgHbNxYHzvL91gp5T/RMLedJa0N7dvB3tyd59WaCsBIXjSyn3p5SQETR3eJHeBXIFIiBetkGDy4Tq/sRahHbZSFZSqgaxrTwjbhQLDbi4kdJxxwERhBnUBjtWgFWucajmu2nQljH0H3/1WypeIVWCUM626STTeRiW4K9LFFGRvGWFH/aDzP1In9yajC6FpQZhnc55RvhF9z3Mbe+NxPpiKFlRJZ6AXpZHZlSsx+DrmsO7uKwxeNtQctJN9+A5zyT70np5ryPZ70eo53KL4ZmApLW8aXPUX7U/dn6zUyfO4UdvaaGBp4O+eww+2djY0IIEk9Ny8RAZbaqIqrCpjgSZKa6ERCof2GVdp1g7poORtf6e8pVa8I93svzLe/Go/Ps5biivwcu0dT8f7nj5U/svZrUw/FLnHqw9su+uY54pp+l7gPlSvI3MHmHG1Exo2uzQczmtDwtSY0DzVdHG72MCsFtkhsPhdECl3nEQ83x/Y7xkyB4Z//KbIMzL1j1vJJvqYE0LsTDnsQCqbT/S/7BbDD7DmrZ8w33gN3MkCddQgnWJGZO4rJXRC9ncxuiIX/uqfK6jamMdEKXlN71pUQdt72qGm5kWyBbCainmuY1P8QyZjG4yRc/EvMuhNGXYOx1gb4BAdAbNh23RHtJ4ZzWMjHOvxBoIaZHCPW30RbazvquZhVnO9SpQd2VGtggn+3xnb18gKr6CfXvl5FxOKdD13gtfLVaBF3cee0X6wXkg+tt7E8+ic5ueF2z2tqd0Cjx818/OcclIInjWSLiTdwnZFkMdbnDLR8LYi63uhiLkpoBo7/pCMeLtEHB2pWwWRCQ86sgo3sqI1IY38aTtsEsyeDo+Fs+wEIsHE50UYLQ85wecxpTh8z8/XcWJk2cuwSzW0ZsHVggMWVlJkRvrFFL/lo+JtluMjLJ3BvTXeyOVnKlCNslK4nzScWQx+goaZ3wina/mo/7CayvZKQ8AcBJS/li3lLCKSin7VhrRXQR2FeY7jyho65venB7NxfyfZZc1iw==
      mean_weights: eJwBoABf/3UOyyYyQeS/ga/lr0nH9j3iHx37wY9FPv2AyPf//+8/8JxXVPJfNb4TCsooef3OvRBE5SW4OEG+LX/T/P//7z/xEhSl7iWmv4ypeJcBVki+y1b9CwVVqL89z9WCrBM2vmy0eE7I4qq/VlYyw8z6CL62z+Gy306jv4U3/o72FPC9AGVdTqFYgr7UC7vJg5GoPjlCF9//LI0+dX6i5gJKjL7QI1ck
  rate:
    terms:
      slope_low:
      - [0.0, 0.0, -0.0]
      - [0.5403023058680856, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 1.0]
      - [1.0, 0.0, 0.0]
      value_low: [-2.0, -0.8414709848079807]
      value_high: [2.0, 0.8414709848079807]
    observer:
      L:
      - [0.3849275229556086, 0.0]
      - [0.05085474094582385, 0.0]
      P:
      - [8631.418277411796, -267.89370778170905]
      - [-267.89370778170905, 2028.5765563431619]
      decay: 0.9
      weights: [0.08676640503325364, 9.999999999999998e-11, 9.999999999999998e-11, 0.01323370541166538,
        9.999999999999998e-11]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [0]
      labels: ['']
      weights: eJxjYACBD/YMUAAAC6cBMA==
      mean_weights: eJwDAAAAAAE=
    - length: 4
      tracked: []
      targets: [-1, -1, -1, 1, 2]
      labels: [both (encoder), both (torque_effect), both (torque_effect), '', '']
      weights: eJzbKjjZLvf1XXsGKEg/ssT/dtX3/TC+Zos124/uH3D5QI5yng/iD+HyRyH693OUTbFO0Zlp//4/CLy3f9Qz9/s5tln749DU70l7oL24cI4djJ9sGioRejTdoSc16MPRJUF7NbtWSYayVh6AycsGykiFumY5wPjrzN46bS6cs4/xyw/u2nfhdmqHLSSB+g/kdzsA7VV2MIGq19T4M0E60c9WNugKb8LGMIfwyAndJwv19j7Za61a8CYMbv7fKtb79tbRcP7xZznf/Mui4fb5QfQfOPO3qP+iuLBD6dOtm7k73tpvZewt0Hsh4vASqv6X+SL+Kw2mtkoz3Dekb1CG+y8qtFZV/lrEPhjf1uGPiAuLMdy+7gOhokA+3L77STx3sjYo7+s9PY/z/oQHtlvqnMuEE8Ls8gXkjbs6Bfb1Q9W/gYTz/vm2qZOTMwLg9h3bWcVU9V3ZYa/tpX/vjSX3rnNw3pf8zWDfD2i8HBK4A5KH279ootDH8oyAfT0xSXpCc7jt2v/+Bcu/sSxUX3jmgf1xNPUAS73Lrw==
      mean_weights: eJwBUACv/6ulQh2caYa8+8JRtNWrfryKJ1kBjG0zvZCKyWGNhUG9gIpbFmBhM73s92ogFtYoPUyGREaJ7t28ANTloWjJpzx9N+Cm+JEcPqBWq37qkRw+dA4okA==
    - length: 4
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2]
      labels: [both (encoder), both (torque_effect), both (torque_effect), '', '', '']
      weights: eJzbKjjZLvf1XXsGKEg/ssT/dtX3/TC+Zos124/uH3D5QI5yng/iD+HyRyH693OUTbFO0Zlp//4/CLy3f9Qz9/s5tln749DU70l7oL24cI4djJ9sGioRejTdoSc16MPRJUF7NbtWSYayVh6AycsGykiFumY5wPjrzN46bS6cs4/xyw/u2nfhdmqHLSSB+g/kdzsA7VV2MIGq19T4M0E60c9WNugKb8LGMIfwyAndJwv19j7Za61a8CYMbv7fKtb79tbRcP7xZznf/Mui4fb5QfQfOPO3qP+iuLBD6dOtm7k73tpvZewt0Hsh4vASqv6X+SL+Kw2mtl5u5ceUNLfthemPSbvydw/nTjg/bQfPm7zZ921h/MUS38DhBeP/qyjtVNHcZrtx5Us3vaVFe/UuLy4tnHnc1qRj5crlGn173y90PrHj3GW4eUoz3Dekb1CGh2dUaK2q/LWIfTC+rcMfERcWY7j/ug+EigL5cP/dT+K5k7VBeV/v6Xmc9yc8sN1S51wmnBBmly8gb9zVKbCvH6r+DSRe98+3TZ2cnBEAt+/Yziqmqu/KDnttL/17byy5d52D877kbwb7fkDTwSGBOyB5uP2LJgp9LM8I2NcTk6QnNIfbrv3vX7D8G8tC9YVnHtgfR1MPAP1v9F4=
      mean_weights: eJwBYACf/6ulQh2caYa8+8JRtNWrfryKJ1kBjG0zvZCKyWGNhUG9gIpbFmBhM73s92ogFtYoPb8yfXfO3Ee8Hyb8Ok9NVzxMhkRGie7dvADU5aFoyac8fTfgpviRHD6gVqt+6pEcPhphL8w=
    - length: 4
      tracked: [1]
      targets: [-1, -1, -1]
      labels: [both (encoder), both (torque_effect), both (torque_effect)]
      weights: eJx7butkN5HrrT0DFHyXMHt6JO/ffhj/4tUvrAwMH+DyBld3OYVfDt8H459klZmQ++XN/ocxGpqTY1bYb3ViYQCpPySW5J6rLLRP+e4ZbWT1vfFbN8id83OA8TmnFZ6dErDQDsbncnPtbQzPPADjz13DV/fxRCJcfevl80cXbfM7kFqztCj2OqfDu3tZRsq5fgfOOq51CxSRdkBX71ugXGp5KAzO37nk3eaPR8Pg5i9cf0fRTDMazp9WvH/O3bJouPrru4Me3d8QdiAs8vWOVHFhh/3qS04qMb61X7xMxH3WCxGH2WjqAfOkaQA=
      mean_weights: eJwBMADP/2YPUXXiwkI8iE2bArwSuTyYJJgtGkO7vFu9hIhv+KU8UoD7W9S28LwnNmexcGycvBEcF1s=
  both:
    note: 'its state is undetectable in angle: an error there does not decay, and no sensor that this
      mode trusts shows it. Add a sensor for it, or declare its range.'
    terms:
      slope_low:
      - [0.0, 0.0, -0.0]
      - [0.5403023058680856, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 1.0]
      - [1.0, 0.0, 0.0]
      value_low: [-2.0, -0.8414709848079807]
      value_high: [2.0, 0.8414709848079807]
    windows:
    - length: 1
      tracked: []
      targets: [1]
      labels: ['']
      weights: eJxjYEAGH+wBAi8BMA==
      mean_weights: eJwDAAAAAAE=
    - length: 4
      tracked: []
      targets: [3]
      labels: ['']
      weights: eJxjYCAOBCxZI+rConwAla/qQKR2uHoAUpQHpQ==
      mean_weights: eJxjYEAFAAAQAAE=
    - length: 4
      tracked: []
      targets: [1, 3]
      labels: ['', '']
      weights: eJxjYKAEfLCnSDseELBkjagLi/IBVL6qA2n6VR0AEpII1A==
      mean_weights: eJxjYMAPAAAgAAE=
checksum: sha256-1631e8e3ee80041e83ae445377001ed3e72d2deb248c09dc2a076175b39aa0ca
