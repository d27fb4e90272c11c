# Written by smis design. Do not edit: change the model and design again.
format: 1
kind: smis_ros gains
objective: radius
model: "# The five-mode example of Khajenejad and Yong (arXiv 2102.10793, section 5).\nformat: 1\nname:
  five_modes\nperiod: 0.1\nstates: [x1, x2]\noutputs: [y1, y2]\nnoise: {process: 0.02, measurement: 0.02}
  \ # a number bounds the 2-norm of the whole vector\ninitial: {state: [0.4, 0.4], radius: 0.5}\nmodes:\n
  \ q1:\n    next:\n      x1: 0.3*x1 + 0.4*sin(x1) - 0.2*sin(x2)\n      x2: 0.4*x1 - 0.7*x2 + 0.2*sin(x1)
  - 0.4*sin(x2)\n    C: [[0.8, 0.1], [0.8, 0.1]]\n    G: [[0.4], [-0.1]]\n    H: [[0.5], [0.5]]\n  q2:\n
  \   next:\n      x1: -0.5*x1 + 0.3*sin(x1) - 0.05*sin(x2)\n      x2: 1*x1 - 0.5*x2 + 0.05*sin(x1) -
  0.3*sin(x2)\n    C: [[0.5, -0.1], [0.6, -0.1]]\n    G: [[-0.2], [0.1]]\n    H: [[0.6], [-0.5]]\n  q3:\n
  \   next:\n      x1: 0.6*x1 - 0.2*x2 + 0.2*sin(x1) - 0.4*sin(x2)\n      x2: -0.4*x1 + 0.7*x2 - 0.1*sin(x1)
  - 0.2*sin(x2)\n    C: [[0.2, 0.7], [-0.8, 0.2]]\n    G: [[0.5], [0.2]]\n    H: [[-0.5], [0.5]]\n  q4:\n
  \   next:\n      x1: -0.6*x1 - 0.2*x2 - 0.2*sin(x1) + 0.45*sin(x2)\n      x2: 0.4*x1 + 0.7*x2 + 0.1*sin(x1)
  - 0.15*sin(x2)\n    C: [[0.3, -0.7], [0.8, -0.6]]\n    G: [[0.9], [0.3]]\n    H: [[-0.4], [0.9]]\n
  \ q5:\n    next:\n      x1: -0.2*x1 + 0.9*x2 - 0.4*sin(x1) + 0.05*sin(x2)\n      x2: -0.1*x1 + 0.3*x2
  + 0.15*sin(x1) - 0.35*sin(x2)\n    C: [[-0.3, -0.1], [-0.8, 1.0]]\n    G: [[0.6], [0.1]]\n    H: [[-0.1],
  [0.1]]\n"
modes:
  q1:
    terms:
      slope_low:
      - [-1.0, 0.0]
      - [0.0, -1.0]
      slope_high:
      - [1.0, 0.0]
      - [0.0, 1.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    observer:
      L:
      - [0.0, 0.0]
      - [0.0, 0.0]
      P:
      - [2.5626891542983645, -1.0764441977426547]
      - [-1.0764441977426547, 1.777491313720472]
      decay: 0.959463995355789
      weights: [0.02755345874282513, 0.012982292722654151, 2.3070875256575488e-07]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1]
      labels: [the equations of q3]
      weights: eJyz65MwfNyQcsAMQjsAADgGBrE=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q3]
      weights: eJxjYEAF7xIr415ZFTt8htAHbn85Xg7iP4DQBxgIAACGvRLN
      mean_weights: eJwDAAAAAAE=
  q2:
    terms:
      slope_low:
      - [-1.0, 0.0]
      - [0.0, -1.0]
      slope_high:
      - [1.0, 0.0]
      - [0.0, 1.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    observer:
      L:
      - [0.5545618498229845, 0.6654742197875815]
      - [-0.2598940245100397, -0.31187282941204764]
      P:
      - [513.0901712007394, -71.64576222546685]
      - [-71.64576222546685, 57.46989073950237]
      decay: 0.5757359312880714
      weights: [0.16153564891409555, 0.02020122099668206, 0.2425271991164439]
      multipliers: []
    windows:
    - length: 3
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [the equations of q5, '', '', '']
      weights: eJwBQAG//jw2hDv5tBRA/1v+yOcDDEA52WAzMi8zQAN4XWyj1y1ATynTooxzLkCs5rFhVEUyQGpETqdYoRdAueoCgIrF+79nWez8SJMyQGL2FVwVzArAIWPqAdrJ2788cAC2T8zSv8PjCHPdu8u/AfjkOjLQ07+pG9Qg0QrrP5gQTK2wOfA/Q5Um+Si2378n7l0Wd6LCPwZrd6XFup8/wH5eMRTMx7/U1hxNMUMDwHDR+Q2dD/q/uDG/U385878CSK+M6Hf7vwBmDhc2B8I/8K136ECixT/P4Q5nXPsFwHz5enaZ1ek/rHQ1yo7+xT824GQW637wv6Hv8RzZM8A/YXFlY8vrtT/Q7bGu1aHxP7H8PvbLruW/A/hCHn6p9L3o+pQvVcv4vYcjIDltfcI/EO22C/+6pb/6CPBr1jT5vYraUe/jLtI9lDyoSg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2]
      labels: [the equations of q1, the equations of q3, the equations of q3, '', '', '']
      weights: eJwFwQ0803kDAHDVdakrDHvhSltGKITTef/9UqlM3qLZcKzEOirvveHT46W8v23WKU10ixrCrjTM70/tGKXmkMdGR15KfB6sek55ue9X9a7ROvDnPND7t3l64bM0QEhVOfFNksFwNfVyd386sBU3VKXzOOAugbSIMykGrW1+ZXHsR6h8qcxhbHstUm18Gm1qIQO7NZzukOidoPfGUc9VywnEZDzT9n8yjnLwI7KDlmrwXNLX5iW1VfDbD7e+5lQehqlZxJgggSNEaVViT7kbdJeXCItYNJgkP/L/CmEhcFhjJBXdjEP/5TIMbeu80QzQaCVtvAzqxja7Stt+BbbJlu+0NLnIg9xANonJQEfSjzWP6NaDR5onRtr2VQB9/yuGBjIZyrAwSvEobEEsKiPAvmYCMDcEs431BgF9s+ClslgNGxKYm50ZpMGzmaQOhi4VKyoSuM2UyFHA+/bcv7o7kSi2fv2GvHYk71viPdWRIQNJJu8m9w1KNPzzU6xiAB2JNi27P70IdD1ber9lLIC3DuobNLw1MEnqk0NLpK1Yg4g9HnTcBApFHTni68Ywf2/LcUeXaIiXz36f0x4GaTYzQ1mUGCgfuH1WkB8PCZTXfgWhmIsopImtXfXMxeogUXYF1492Rdu9UZY0AYXIXvlWlwsilkLeVBi0oak8aaWZXj3K/rJ4Tmw0BAb1nRtXXslAbj9mvRKoQg20barmhglUZ65/4LctmpA2Qml2u6kGd0hL9s+Mm2Btfb7BgVPx8NXQrza5xp7Ybsljr9mvz1zCRyu6p/vK2vxXFVcVxmRoETG3zm4YDzeXnysLrD8Ms2gLUtI+CBt7jJjRlnRIiPv9lqmGH4w4/34nPyUUys0cncPdg+FJCiP4ZuppqOv0n2LJOxb0KK3uS7E5DcVkW04d7hT8Z3XAV3I5BH64q7O2KecX+H5LCCts9QSsfbA+Tc3LD04+b6uWNDpC+gNBTwwfQp3P48Rb53fBhd2u3cUPNmITh9QHu0zd4PSwWVroJUOssifPe+26D7x49cYft10ssN7w84V7aHToRE195MG1wT7j3j7etokB1x/PnfOr+wnjHW3e8IFzEkYFJbPsDltjBSnWbYcueEPv9imZysgM6ydwiMxJCNXv3dEbDiFhmYQ7O/imDqhmnaRL0miFOnsSm2O3m6H9Gr0XI6us0SrfUByRfQB5OuVyXV0h+mjURNIiB4HIjrDMaRwTtIfjk9i5iehHeG0rdyoeOdqevTagUwwWZpzYgvZCUK2ZUBa5XIMO+pYKTUYfIiuiWrq2cydoxY3o+WdLQXlFLFm+5SPYw8XV1tvPg+XIgklThTOKypN8pudQQMnok+T0tysuJxpHLCsijFG0wXQmRUVE0/LRbYwvB8DYt8RL52xswHIp0YL6MggFiPyF+TJPtLfFdM2MeBGsu5ywJK1jgyj3D1d004oRcznOZESWhtjPM1p76moBbq6UJ20uB1ZN6la6LzoRFLMaHu46hQImT7ofyApAy16fRFl6vkjLvXviopKB/sizvePvw0b38ZT5iOxwZOzKGVelpAEdH1ytg3YqGIg9Ra52LUe1+p3jQ0tlqMYXYyo1xWCc0xWx3rEJBCYf9hUR+9HtTrv81+V96Cz906zsx3kQGu/1eFQ5B6rWCvH7N3WAkrXaKVgpBaf1n1P0G8PQ4Mo9YaXvUWAfW/nC4DEVcCct9IWaXkjAntJaKYWo50+TxG9TbACV8sUiPhMorrFj5r6koboPu/cw6QmIdTuyPG3dXSCYnd2qub0IuPPIHMJDMdLaU2FMuSBEdKRUBnD6gbleWFf+qhRYnWYSPqbMo0jNqDMeqQag28Vt5sI9XVC5V/+9IlYDOHjMZ7diePCSb9MSFk8FCqqaZ/PnXWA1NtFnRzhEBpOVrOpwF1R0VaB1hsYE9g87zJNCAsDveG6gUDcBTWcd3emRHYe+PzJMKp0qBKkn940M+RUAOP9awM/9H9j76KcoDeoMGkyhCauTX0iOiybDDpHkkqFX6eOJbAo4ZnfsekrCd8ishFwTGjnWpsQ49zPIW0A4T3gCzX1zETn7qR9bpKILka7YD2EEVDzF/069B4K/xhcVl1RWIJiij7OdYyKfyaflN7o80BpvZ8UZXgKwWfiFfUknAuTjt/ne8ixCOu0WYwUsuSTuCwcQtB84/wshlBxF
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q3]
      weights: eJwBUACv/5/TZ8TF/hLA3C5BkQuzCcB6kbo5N5kxwJmKdwQdYCvAjq6J1SLvK8C5aB+ArsIwwFxbWBZIrRXADiRtCtZ5+T9Cd6hoMQoxwP3/HO//lAhAKwsmBw==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1]
      labels: [the equations of q1, the equations of q1, the equations of q3, the equations of q3]
      weights: eJwBQAS/+yLUL6/1S4s/H9S+MiZ3gj/XOC9/jRxyvzqwF94LfWA/kie3nUFJiT+5pKBrNcKBPzkKimwlebK/6hZlm4wfsb8Rmg7E4J7NP3LTjiC+dMs/OQlVLlG/579z8uwXDwPmv185zyzwn8o/ySP8q2eT5z8Y+L8JAW1FQIp4uXnVQjpAx2UKmLylR0C8E6bpe2BMQL0O58R+Jo8/hZ0sJwtOcr9EBGToqNOLv8BoY4KlSoM/rrzV7512bz96ZB/Ql5iXv8Gtc2IuOYm/Feyl6dXqsj9RWcMiyjikP8jOK+QoVc6/p8J0PE42wL+7GSOAdFHoP0ob5/r8kwDAwH5B32RX+79T2GgLj9lMQDXKec1JzyTAjwXVygrL7T+ydOo9eCfkP3JhtW0C/BNA9RffEoXVDUCIMEAgi1UlQHzoJ162dSJAXe+UqA5ULkC/F1Mtv+0qQIPc72A67zFA3sHR4fBxMEAfT3FAYaYxQD0EOKH1mzBAb+bIQf3uLEB8t0g8hxMsQEB6oXUdYSJAXcmeCzerIkArxXT0N3YJQDSG8r7cjQ5AjePQiOb/8D9Ol0zQmvrTv0wr14VQaxRAstiQXYPu8b/BsTchcB0gQNqpUUKVzvu/BRQi6NhpJUBy9WcCqf8BwMyl+UJYASdAVN9lzIwCA8CmLFQvDcEkQLrG3GlxywDAJUjOxRw3HkApSNy7dAn4v+l/ZQY6EA9A9OrCRwho5r9Cotm+okekv/0DgU36b5u/fTXvsmfvij+6H0g6y3d4vzKkyzB9yKK/JMS4A/hgmr9AJjVjdXPLP0yIy0nncck/92du/wUC5r9wFvpVTmbkv3D7JK5vx7a/GXvLsvF/3z+Q3L3o5lY4QCfMxnIJqitAiRcmqogzJMD6DEw/xJkkQLY90mCNEkXAQH0vdHZJScCTiIKRkiSnv1xTSFHmMos/9DNZQC2upD/NEkMgQKucv1tq9K6IYIe/3SP/YR+IsT8EjCWIrb2iP/t5Mh5lHMy/8HEXupYMvr8TIy6gdonmP/WdIiGf7wHArz++g8TT978bbZYEGg5CQEbioQynnxLAaNC4j1q1ScDKSpq7NIsiQBltLOVMKtC/gTtageDexb/hxYFBTHa1Pz7/yzfCg6O/HM2Hkzzyzb9c26bbjQfFvxqadtV44fU/7en8PSFI9D+rw7tqyooRwHyhIRCeQhDAXNqjj15j479isA1dU+YIQCOH0LnszW5Apc79kOW8YkAmC5vYiSFxQNX30mmljnRAvl5KLGQ8rj6WoJ1DPCSyPh/ucfCHctK/enEU6zCutT9wE6iTcHvQP7wFpDvV2ca/DME0agaisr9441vgz/LbP6Aue8E54M0/Wj94WiBo9r+06iQOpvPnv+ozNay+9hFAmzI5dkuuLMDO1kNCa/ciwDaJNl5b5nRA1fJPNIwmTsC+dmBopXGyPoIzEmyLm4q+DNoY0Q==
      mean_weights: eJwDAAAAAAE=
  q3:
    terms:
      slope_low:
      - [-1.0, 0.0]
      - [0.0, -1.0]
      slope_high:
      - [1.0, 0.0]
      - [0.0, 1.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    observer:
      L:
      - [-2.4125144558145966, -2.4125144558145966]
      - [-0.49723186402592073, -0.49723186402592073]
      P:
      - [74.57386240439645, -123.29544352366531]
      - [-123.29544352366531, 240.42283252594166]
      decay: 0.6432378654991837
      weights: [0.17510923879883258, 0.023514097069102263, 0.15813879880881088]
      multipliers: []
    windows:
    - length: 3
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [the equations of q4, '', '', '']
      weights: eJyLE9Kfv5XP2eFVrY3ezxZXByWX/HIltvADd9ZtTbvuGXIgjnnrg2On3RymsEPolm/2y99FaTusr9Xkq3NwP8C7GsS3PvB9S/5foxYXh0PTq2ZsW2djp6XCtarP0MGOOSx/+syZjA5KV88dWnmf2UHH4NNXwTvsB0ygdFuFxOycaSp2p4/XzXeod9y32sHVL875pb3aj8hY50rWA2rzFdyu+9TbnXCpPfhndaPdr7xr2uXl3+0z3i053FP/y35ny5yd3wTf7IfR37/I9zwtS7NrWyR/zliied/1pu8cU64/sFdYtJNt/cI/+xtzNp/ecfCnfWvVkZtdon/tu6IbzTomft4vuaF9dl/GTftcht6nm0N+7ofRD32dRMNqHtkntezd+yPn/365Wfxrl6S+s5+0+XSj9Zlv+wErcaPS
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [q2, the equations of q1, the equations of q1, the equations of q5]
      weights: eJw1xXsw1HkAAHCnwtm12IRBFrtYbadZltrFt69j12uMx3JY8mpzreeF7vI4ts7SySMNuelh5B5SkdQh7G+/ShaJ4u50tF5zMd6bzWtHOXNzff75vF9MjwzStQenXhCkUwUOwH2CV5v6ixlwHOAq4RADjC5H3u//iwn8+EX8AIEv6Kkc5kS5BwGv0Di1nG/5IOJ8ogY5Mxc0jzFmUs4XAPcKx4sJVAPoUa6Y97Yygrkq6kKukoZwrUv+4bVUZPXAI0/w0BguRzf+99UGqwUWJxx0V/7eQtg9zSKHphJlDDYfL1684XYUe/uuQ0YOMQCeqXbXrRc4WHaexHs2yQJczs7bfz2Kh92M5n8EfzJBpGZYeNXqNxgjo5/uhJ0CwZKriePCy1hsysTL11UqUKV7JcvF1QQZIdH86yodNKkYjGQvG0LcV0yEO+GPHbw3bYkvCgU82x6meR8O3Fl6U7MarQ3iPzesFapvunCqZj42MghgXfZs2NecCD4oJN8JVSzBsCmr/5KCCgar1yd4Rk5A0nOvrWhSF+vL9Gon9bKAam2OaMjNCT7dqbkm6gXwwkORCuNHgDZzG74vodgh/kDGdCnfG2090I16FcBGBPMCcgqZDT+dvDCglrSqcLngnLDvrkIHO6vXTrm1JneRD455suvMMGmmbWGhcstlY48yu3bdDhsgCAQ6bQTQIO5rWTbywMD8c6W3uybG4W2imvwALK7/lemZMjJsLGksVquB6NJsfTi30Bj5VF/bnYb2l2iUtZ5goqL47kRvNTf4B4UvDSOZwMQ3QEvQSYKapPfpurkkNBlR/rKmmYiYPl2Wo53bEtf5txHUp6pwzz/4xbKfVRE3WbHhH6gBS0UviiJtNNAIn+FvVaANE+dqfl1sNUGxR9JtHonXj3s5RBAPztCRtGeT7XiLjK7EuELNRC30Q4hnV1PQbcnUl0SjXGgLP92epJe3Y7sX6h4a7121Nkc5+XkmxNPbkmYL5hXiaTwisTZcYgSqiI5jgxgBEZnxJWMrMnX0xCagb0VmgNaWura85ARU4oS/4SU3RcXVh4hZYkMk5VYUHqYZoqhkb8nhL6xR/A6PHicyhxZUUNdkZYHsnGUfcCwadNDL9pHW47C0dfrabaiNde4leny2vCH++867sCZ9AnbfyH5WS5uICeMDR5XLFCxVO9BhnysVOzI7Gz5fx8JaQhpauAcoIC62NHmKwsA0m85G6h9gINm6odPxekckUKxUMFP84Jk5sfO5TF+YVHHSISjEFw0+kY8c9fRBXw91aFZS6XDq/x8r3aj4CYU4/6Z8mz2tA3jH9UMejcvFrebqcOYnM4A/15yx2LElfq4XSsudsQNexwqzTsq0MMtyPX/VEQ6Yq2h/5j+gB3QT3FhaTD+Qjg8kFQ+boOACWniV8BisvzuWUVxqD6Vpwbu7oVR69m/GlRQEPdoy6qZt4b8jO/hB
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1]
      labels: [q5]
      weights: eJwBEAPv/EyJ0qGS8ZG/ExNXNwBDlL+JNay4qxiUPx7hw75d4Yc/7serFkJZcj96JZFiWPF3v2QimU4JyXc/1wICGHMJf7/OE4j5MdV+P7XyxRXUHYS/Yn1IuPX7gz826l0btBOKv49wMr7M54k/GDBrSdjmkL9PddqDY8qQP+bejnnf6JW/VpiVQfzDlT93r27cwmacv+JaBarxNpw/4Q9exIdoor9hw+ewiUmiP/SvBuDV3Ke/pN1TIdoDqT9hzj7LXXStvy+LfVIBDrQ/xAiBlOW4rL9YeVkOA6O6P0OtD5KEfa2/WUGclIpqvz8KLTkS22avv7I+9XlzDME/sd7JR43TsL9ZqB3CK2DBP1uqmJLWp7G/0mkvJlvBwD+MWA75TOaxv2aOWnDkf74/SdUWjR15sb8Ztt34t+O5P4jQeZPvbbC/6k1rdOX/sz/nB9/smLWtv7TA5PKcy6o/RJWlNPlzqb+6ZV7d85mbPyimui0vlqO/gWJ5/wuWeD+RWyZtKHyVv1zm5OZnyLy/XObk5mfIvL8SifknpcF5vxhOxy6Z5JU/IH2ryPgfcj98/JxD+R+CP9k2E5XHfnc/MiQ0ncd+hz/T03jH73R+P8Hl6sbvdI4/e4Vw75G9gz/n1N/rkb2TP2VPNpXslok/QR4MjuyWmT/2+lon+JWQP8TIcyH4laA/XfO3yQiAlT8MuZ3ACIClPzSaa/rb3ps/ANl+7Nveqz/kuE4hchCiP4eFFhZyELI/PutF6aZqpz8ZqpLRpmq3P6N73Rsh064/enzihFyOvT/HDDxbiXS1P32D4nFlM8A/fD9TqS+SvD+clJEZewPAP5TdomKIw8E/wMcfXUL5vD/ABx3Pp63EP3W/sYnb6rc/qoOqKxy3xj9OYb1e5nCxP7ws8/2Dscc/nh2ib+gdpD/kDKBzfYbHP0TG2buNcII/nRKzX9szxj/pMZL+l9yUv1y3UUAPzsM/OxDr7B7Hp79a1zTw3IXAP0ZJm//UTbG/SYTJmvVTuT9we3Of8pW1v5/wIiQLRbE/7Wg0tpDnub96X5+W
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q5]
      weights: eJwT+a06f/t/lwO/N16SNtjmfmDWKXn9aXGRDhNCau5+jgpzsNYMWuEh53mgHUobzUsyCFfROzAj++3Wx/M8HR7MAPHtHCZ99ExxnO12AAALCyTo
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [q5, the equations of q1, the equations of q2, the equations of q4, the equations of q4,
        the equations of q5, the equations of q5]
      weights: eJw1xXlczGkDAPCkNApT7YzoMN2pmY7pbtLze7p1bZFqxSxdjrKlYzssjUSpYZopVCJtB11oW3aQnt8jx6KRpGK3phWRDJJENejd9/O+vv98U/kG4jTFIJSD4oX3NocgjUjtAy0yF3SJliUemxeChtJpjqICP5QSaPtsf340upeqXqP2mouSDb7f+9L6ZxSTbeHGjh4hVVxnQ0KURsnj1m3dxdYNJF3BvmtIPkC6vLire/R9H3Hngb1hQ6+U7M6wvLqrWxO6KxyrM42kQmWhfSLFTBV/u+zc7fErPfYo/NWoLKB1DciXGIXMTbPRx4Qov9S8KHAmaWhDv5stUjvPClxMSQFh59/enRpahZgRjW0FMblg6SFpJMfjHml8f41F69BLQn6lAaAnV0l+3MZ9DygfCI769YncqBvEW2lP0+KvM0R/82M91eg5ojIn+lh+gQr+SWvLn1b7i0DUm/a3bp0ikDlvj7qSVRHQ/u3qrQm1CpD2aUqU4NkOagxSH6FVN8DmYOPkxd5GsH3yUWZ4hwkcuha4YHrVGFFrOLOJUq8N392frdA8QcPS24wb/em6MDXvh2ixzWrcVyOI4ZAQv2Df5/tzl2HY7/dZ/dkTovCWqfS7I67w20hfpbuoMh1U1Z9ym3UpQbF6RlSTTh6oufjY44x7PZowTlCTVdWBgbBgvvnBTpT97u3AeL0adEn+Y7dknxm+FZBTGyeQExGv2O05X21xRuTxgtV68zEnRp3d1OqMha/t02x5DjjkafHKw3k28I2nlkztkA1++rz6iUaPM7xdx8pIWm+GHT9Z99dwLbC0t+qZeegKeGy6+HLYwhmCTqU/KvQxhL6Lfc0WFnSR5TKq73stOiyQO5l65+lgzI9pOehvAUslPNPnlz6TW2WfXFOM7eAvG89QYeUS6Ji3hDklsoL+m6dwzfQi+HBqVy6qUIVGLYZeOvvkpGCbILRR2QF/+/OZqpwFHepYoCeiqu1hQW6QvJQNx4nAx5098+zModW0Dtbqp8G5n7VvavUbw4idm6uEijowa53BXqEiE1q+HFsxRTGFg5RL+ZdOGsFTw5LE5VPWUHK6oDSGP0sKejads7Vkw3jz3t5sIRM3t2SUzrmYQ96N8t94MlvMLU0pva66GwwpKk+wGnmgS/FFXGNQBuhJzaFkFx0Ays1jBq02J8GesIN4tuM0KJo/8E/zNh1obpI6Zji5AnqeYIicxqcJ3fmvRkTpWjB/snBi9hcK7u02eFe8cTk0jZVUK2Rb4tQHaXseTVQRhEoEGZcVjDc8zYqv2OGHl+h4LQpw8IOT2v977WSy0Ek/FtjaPV+QqZODFrhoihct2w5KytvnxjhHkO5av4uLrxwASatm6s/MtSBakYbdSNN8uPzoGHPfJX3crDtBtwmdIcyH61TSUi0xko5s8AmfIi902HsymPZ4pC1XbTBBH2+tzlAdTLDBv19eUz9JAFwW4IY+nveBHwp3Nk4N+6LrgVj6ftofmQznmVH5Pii5plb/5bNQBB4MhG0SZaHL0giqo2MOEorp2jF8dcwNrnpSeE4TL0VxO5oZveTGvsC45U0LMOevIpuyx/OgzTUd+gdTCq5favaaccwb0o+4sRYOekJuaSUIG/XDGsSTNzP01dgpPvb1RIAV/PZF/waSp89GelvPrswyCQLUpkJxQ4ATuvDxU92yJdHANUVprf7taMS3qGiVdeWBQw8u39lLfiKzKhPflljT4F3/ilgyapS0Dhd+f5XQhwyPLVvulLwj+gL4bQc1TKBzixbvmRcb/tVH/3d3PJ6SZCayNMSxLLO29V5M+Op2naTEcRNYuM6H+dOpKBB+d5HJjIM3cP9qzXpz9kcQNORbksEJBAPl51cPrEsCpuGSc29424F20kjdS24uuBnft/MwRwTW+bmbSZyqQLxAMNlpzYJfZBwb+UNrGKbYbjRImyGSHO3anRON4enB4ZbCoDV44EW1wDg7CEt2/J4kC/KG9/7/aKWik3SLD/DgdCRWq8YgGWWwoHMcgoyOFfKb/cnoeLDsj0gNW1A3eiHN/eheNBM+E58+5g6wxfI7dTUipKByc5ZfkwrUlNJDt5s0IP8okcU9Dg3eWpPiI2ezsfxHPqMiQhlGLryl8NxvFWbq1jIuCF2wHr1NK5/lCXdVu9ouRUeRjaqYony4DLlqq1McRAJEHn9upORXiUoybyaeUKhCmeU07drIVkT7It98XaqLr60UGzsG6mNMHc9c1DdMTos10/K6v8OBrPNeL2hUeJbXpQEZdNzwjijsq/WH7xt8f11m5wMf+TCMSvZ74Olfewz/+5eifOfiqVxgEuXgVfLvG8oudHEdeciqU0vhQ95xEP/wKSMvIwdlqUh2GzSdBZqdq7tDRQfRCoIZdupPDJa5ybn1YiUsHg/g6p4wgBFpzeuLUz6Qf487/c3cxILbagr7Xg1+JnSMOcH8rbZQuNNb0OLsCMd04hP2N0Jc8sXhPW8yAxX5mFBPfswB/wG7MYnZ
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q1]
      weights: eJwBEAPv/AXMcVTv5tY/IE8991jc2T+g8ld9ljHEv+4HD5JKlKI/smB2pper1b9A9t9ZPsaMv90v8NLXuMq/p0tMnqYMzD+eRVlp483Ov3icxKcPGdQ/+MQRUTn307886FoShg3aP197tByp4dm//OSt5Nbi4D/MmBbiaMbgvzPB9D2u4+U/PBmjI04P6L/6SQMmA8PpP3u/VPe04/G/abZNYB7T6j+R+oq4MDL3v0qY8aTjA+0/coAg5qN7+79VRT7YNO/vP0BR2FaCi/6/RRcydqKB8T9apz1O1SwAwH7vZocp1fI/okqFEIh1AMD0QGZna7zzP/k2/HUBJADAhDgWIvAZ9D8sKwCXwn3+vz/gqw6l4/M/mSy8xWqi+7/an31iwB3zP7EVpCjp2Pe/BZWoh0TW8T94AvNCQVXzv80CjG4yH/A/H3Sq0eHA7L/gtMBZqAvsP/o43VohseK/jPPc/lwP5z+WqgLyva7SvxDYJ6A/B+E/Z4BgxYVlrb/rwmItzQjSP4+0pM8NnfY/2rWkzw2d9j/d9qEW2W/AP9DAR3NX8du/H53yRXnhab97bfUL7Irev1T98di+ssW/eEb0sQ/O2L+R4dgEuG3Ov8aOfAe4bd6/c17TUOS407+Y8IVO5Ljjv0XnWB3ckNm/0C6ZF9yQ6b+j1O7sCZLgv0TLn+cJkvC/6BbfbPB65b/sRfdf8Hr1v4xwnbrdrOy/RDrLctBu+r8/GACsEZXzvyFdtDR+TP2/nYEUooGm+b+CDFZGEiL+v0/p4EXWxP+/UMvsHgQ0/b80fe+yfagCwOCU7IFn1vq/BfFqzwvtBMA76J5M11P3v3PgWyCyigbAsLVOMzrt8r+X61gRT2oHwHMK0Jiowuu/G1yCYRyAB8BTnERt6uXgv4leiHSIygbA4h817wxex79ryXjbM1IFwKc84oSIKMM/3v3Q4KMqA8CktV2hSMjcPyzxhekfcwDA6JevsuV/5j8GhowKJq36v9NGbVSCAO0//6LafoMS9L92Jq99AjjxP8V2kl/dIuu/UtWtByZa9D+WLLU0
      mean_weights: eJwDAAAAAAE=
  q4:
    terms:
      slope_low:
      - [-1.0, 0.0]
      - [0.0, -1.0]
      slope_high:
      - [1.0, 0.0]
      - [0.0, 1.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    observer:
      L:
      - [0.7913166501743663, 0.35169628896638494]
      - [-0.4817391947312798, -0.21410630876945766]
      P:
      - [366.35252163406454, -402.21502072154317]
      - [-402.21502072154317, 819.7785454775891]
      decay: 0.26515307716504655
      weights: [0.21964019132012869, 0.1617948677938389, 0.35341186544459613]
      multipliers: []
    windows:
    - length: 3
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [the equations of q5, '', '', '']
      weights: eJwBQAG//l74EpDCIDbALBO5Gq/PIEDBdA7gRNkgQAc7xKoI9P2/XnEO4ETZMED1VsSqCPQdQMFpv7qFOSjAMG+6ekFiMsAQmb3KLBcmQGX2DVB+STDA4yxmqbaJwb8AyMv+7qWqP9IM3gqcI+u/ILjPrQcl1T+4VSDC+RjsPze+HJDB+dg/tOJFgCIzs79qPRvBECS9v2ya1bE1Kdu/xEEfszUp678vc6sff8m3vySw7WleEqI/MUfE5phn4r+1ElGQz63MP4le2r/5GNy/Y3AXjsH5yL/4F900gQqqv0Xe0vkfw7O/oq+XJWVr0r+hp4knZWviv90P0rJ3Ktk/bEHP/Icew7+fe1bFD3HwvwjJbonV8OQ/MowJrJ0u8T18FgmW1YrePaM9wd3rjMs/q4UCHV/o1D8KUtdBSobmPUc1crzVm/C9QVOkkQ==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1, 0, 1, 2]
      labels: [q1, the equations of q1, the equations of q2, the equations of q3, '', '', '']
      weights: eJwNz4c/1P8fAHArGpRrIT9E4uK+Zdw5Mt4fJJJRysk3MrquyGgYLSOj41uhFEXjCOebTfoe1b0+X6Mio5ORjMzja3Vc0g+X7/cveD6eIjuBxW6BPQy30ub3hpMRv0vFAbpCYInknKtv7o0qfDJ+Fc8ngNYCd4lxOgwl95H+SBx/ClIuSvZPrqeg4ytmhVXzlZBslV1hx8lDPx07uDMmLXCn7HtXtQ0gtbYOU+/mEfA4c/xFUXwHetvmNXTkxyBSGhtKJdSw0KrhYOpfLSMI8aOgJ7INyViOU1kR5pD4Wf7cIZ/9oCU9bC/bS4c5d7VA2d4QICBWavLBMIhjEW8XcFLAj1JM21yaBM/5k+QNUmwYcuyqK1HNhR1BpCyZYoCtLyIM5whvwO+dWW5ocwfcb1K2LxRvh6sk7eAYiRkwkrNmTtj2oIbSkFSiyggQHQ9kjdIqkUGYHsvFiAU/pkO76mIGUPQJ7tuj1Q3AL5MbYdcLUWFZe7AHDEJn0Q7Gh/1rsNFSK/5rrUXAonW8nU+pY70v424FrRBwD+LUq5JZKnbi+qndn+qJuMFB6cPthWT8ixv1iqS9ECIap+P3Cqm4eehblaUDO/FCZzM5bnY6N7J0Qj1YIp47tS9VJ8GDjaLfuTNvVZchKRqJS7rxEe3bsTH9txsDCI1NmTr9OYgIRx4Q5yMWEY/bpGjr/BPd/vrFLtR0I6ahUSS2UC2PXS7Pu3ZBcReW7uRbQZXRxs7pUur8bCyxJwSPeg5jD54dZcn5okXFmPG8ZSNREpcTtkhZ051mIV2p7P+H0jxMj/ykV8oMIMaIb36e9BpcUWLdryjb7+gKS56uGqSK/+74sY9zdQPmJWq8Zj9Lxrcqv9vT+XwnlpsiGfeIqI6/3lybFOephckmDp586TAOqhUi7wVtQ0z38GJksrYCFjb6dDHngh5GCTKNJRtaYn27qtr65dQxnNCvvukAGaMJ88UJqzUwSd6jJx5KYzBR5S6bypwF616fGC3reXhqUVhXNbIBZ66XbtPYJ4e/qxvavk24Ew9sju0y0tTECzIvuroYWeBFhY2HLdImoXjFvMDB0AavmgmIyImTx6UYCXEt62xx8vd277pt88gkYE/Wrcb9+PYMVFL+QAc76yo++jPTEJ9Om09qm42A0qeJGkJgoOJyMXcTXTZsz6i/rSl3F70OSI5q4b6CwjqpuOixfJSi0rug+JoHIn7SJNW9Brl0h7tp+o2D3qbqZj/LbqRd8ZBX2ySGN/pcC8j0mUXp9PpS6UN6uHzasVH+D2Vs7v8EySwxDcyx1l8l12AYjNj7c1wzdLEtZeHFexIVsVCPEoEi/RxkkY+zqgcuQcmxyn4xvXRo+2YtEtdjw6c9k8+T3+fDm/C+hTNpNSBirj4TtP5v+FypNJpzvxuoT7DIbVe6YFY0UZmaOQv9hiUUS6IAaivEwMdsNd76pTZoaKs63hSbdH5oqz7O+EpY8FLUwBZ+zGCNxTq43eNVxNdZZCgXeWV4u6uhZcmBt8bTXhDk50ud+WqHnEf+oX1UuQi/Zk7YvSD6oBSLTo7JuQRgBMIOrt1l9NNwQ8czHgvGKDlFeYw7aNGJmhuo9ReohIjbJgjZKPSISJbW1woCNfultqs4Ou2Ubio1MwpNQ7Rlp9JOdNChxEbBU4A251B5Ngp9KI9DMSKnacG0brvbWk196BNoHmwVOsOVkRtnW4VeYJ5AjPXZ5ANmoWtmCY8vw4FTE4kT0eHQ/M26u4R1BzZlZkfOklJgUGKK6m+dD45HlZZfWedBrEP+UlM5DmeUapKdcrkQ0648ubjUCSvTzf+5HRAQM1U1nv0NMph2D18t6YLiWnnPKKstqL381tWaPFcoOzh56Go/hrxpNcS0aT8o91WumLRxQ7JvNG2q70ZDshn9z+Sd51HLl92+Ha1p8EGn973gIRMpueXzNRkl8Ew94pSOBQuFjD1OWc6sB/5pk9vnjr9ERWetG/y4fbAojW5+q29BnsHGniG8DmDLnTXqpteCcUNmNjNbFeZ61tMfIG2o10ug7C2wgVHso+PeAle4JOvduUJ0AyH9ZAGcOA+OY67CrwPBEPzP22H2OBNK15mWXBTEQ/+mY0ALYcEqpte9QoMnYG1LDxTPewl52/7293n/AiLz9dXuklrBbayvQSuzCfQaKQqeIaPgn1Pwo67FGLlsd7nZ91kD2AJpHlf/JDoiuMdsGXcEs6dbMo4uhyHbS6LHH7LowN4uExzlexup8Nw9OxmRwFloV/mfSQ7qNV7Nt526Bw826vPnOl4ho/WNsylNhZBzf/m9AfETEjtG5UzxauFQVWz2zd1zQJp89t9/GEmMSzzoYbWb9xIVXNfSasyZEeGNCURdZKNA8td7REaS8dvyXlCOoLAOU8lKykl0gdNAJSbQUarqFjPTpkjUOHPHF7e6hq6vBCvLG9xHK/t2rd58MRUFyd3//phUhD5b3FH2qn+OrEShzjKb65DQuJSYGVCDVMIyOePZPUgtZmQgf90Hc4fAcf92wac3/wKX49Ev
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1]
      labels: [the equations of q1]
      weights: eJwBEAPv/Kjkvx27wIm/Vw2Qz7CQcz8RijLpfouev8ejgMBewIg/DxT8CQeSsr9sAGyVjjajP1hYEB2aj8m/STzz+RByuj+mFw6P7qfZv9dfFT+kKc0/5dIoY4nx0r+zqK5kju/TP8edjVreJtC/ua8QOUno3z+gEXjK3fjLv4IH2byM1+I/YkBxWW1Lxr8md0BaU5TnP7PA7t+aQsC/yBDLt0PD6j9M57j1Ly+xvz96BGM+gO4/jKFDMxp3cr/pIcm7hp7wP7o1h4gsDLE/woNPz0vk8T/Yy6BKncTBPzSig++YvPI/2mB8NXBiyz+jf39fkkjzPyirM56YXNI/mxWeE/dm8z+Rzvwfpd/WPzwyoeuRIPM/5HDaS6v32j/9L1PzrmzyP8JI5RGbpN4/NeirB7BN8T/tXKWg98rgP2sQp1hNlu8/rjEP730U4j/9w8qjar7rP6M14aTQxOI/8UkirKNU5z/I9RYjOaLkP9CRJhpso+E/BkLw1xYZ7j9IQe69iOHQP9+WYFtNnt0/VBTk+9JTyj8ofzBAbDF8vzGEZKk1ZYW/KOk9M4Tzib9FvRMwo3ajv0eyceot3KG/94/HDUXKur+b07PTTJW4vxN0utr5b9K/ZIMKmk9ox79xitGFnmvlv7kr257+yrq/9oHHLh4+8L9K4tuyp7HFv4hD6SXiLfW/mpr5pnOlwb+PSREJwk76v/N4kjRBesW/GlDnd+EH/7/ScMMTj2LDv9SMdzPaygHA4bh4qQNSxL+pwrnEGsgDwJLZ6fH7hcK/1LEeQ/qABcClvLxrFpLBv7LqaFI21QbALjffcAOlvr/QHyP5X8AHwKEU/I3ELrq/dJV6HUUwCMBuBPG+wG+0v3frfcaJIAjAdCrGn2uXrL/wXkr70IkHwNstxoS9gp6/xLo7b1ltBsASUKolFkRhv8plP80lzATA4DrqCcNcmT9jVSxf6a8CwNimpTSLPKw/QcZK3NEaAMCJLMQmqDG0P9hoN0YPRfq/wgk6mivswD8ypVUUNwzzv2Y1+MyeatM/TgmIC4+h3L/J0qLN
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q5]
      weights: eJwr/yE04ZCC2YF04Z1S688rOBQV8z1wuangsMH2yCqOL3/37ygE8Q0cGMNBfFmHi1n7d7Vaahx4mberyjHJ6MCbGXtP6YirOaz/xhtQ52lwAAAFGCYi
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1]
      labels: [q2, the equations of q1, the equations of q1, the equations of q2]
      weights: eJwBQAS/+1irMAkC3+W91VYYP/id0D3P1QJ4R67yvcMEjbKvAd89bdUuDpPZDb646pmA3un+PSKgTtxhbh++vxjzI4SsED6C9FdJDKpRvvWyzp8Pfz4+GkNWHLCF5r9jVTSoXBzRP5EqeOmOtvq/QTKPw3yl5T8mUa5+aWD0P7Is1Oy3ArM/XUkr17Sa9z+clu1pS/vkP8lUTN4P8te9orr7LuYq4r3Pke1AkyvcvdWaXYD+Bfu9nGgjFKuY/r0GzaclzCIUvij6P7KJAQy+saN/9YTzKL5Gvpoor8VCvpveoiMkRFK+cd7FfAOo2L/IjkM8G7biv78Jflcasua/yakHwpMFAcDQC9jVqPLuP6nGmGlI0fa/HsmGb2S7HD43hiH5GtQFvutqbErrFTQ+0AuQey4fIL4IU1SXkNFCPrQmwyrSLDS+gu4BjDJPYD5/Y8dbor9QvkLpv9N3THE+1mbvdop2Yr5WklPL+3hCQH8zRph+ESzAdLZ0JUpz/b9EFgfILkr4v+hSWGN5ZEDAPM38P8zvJsDOp+BRzZ0iwA/OjrpEjBDA+3pqeWh0Dz6KTAln2t4XPiu5Mj7IzyE+nHj4xPo+OD6RmuJv3/UwPkW21ZTl6U0+dwlFEK93UD5bjrtH2CpmPp9g11aFF18+ExBFCc5wez4RIP2mEzk0QE1z+2KisT5AMOtWt+F/J8CL/VyVuqxCQCGjkvl+aBjA4Ex7JPH+IUAxtJoH9PYbvsywcg8JPwU+a+LkmL/iKr76lX24DxoWPoiJ8+2nT0O+7g1D0gsHND69zAvAy4VXvqFb1cy/bEg+H+y+4y2gcb41FlOUMkNiPqoHj09neVHAA0tjuSaNOkBipMkjd0dWQCXypv5FqD3AIq7EQpxsPUCWrve1I/E8QHQ1Gw/4y0fAldXCYhUnNcBgUC6B6p4OvnYCSs+aOxe+e4l9xLlKFb6yThgWa4Yyvky6hzIzYTO+i++++3W6Sr5eaUBq7tBFvls7Z9yvoWG+XysfUKJaYb5R7UUjLt94vlkRCoRHIUPAinzJCPcITcDBDac+pEZRQEs6P2qd5t4/7cNFiz8zP8Cwgc1B5wBHQFsxjcpu+QjAhP4oLUf58j9Mt8mzE58dwM9KknTLAAhA6fsTUgnGBsAMu3uavHMMQPsXgyo3fvO/NIxfMVt3GUC0rfODk0/DP4iKWG45vRdAJdKFaCgRAED/KnNdrBMbQPEfXhZVQg5Aav62D7kcF0CzDEv37v4lQGaI6VJsiAZA8X8UFzDbGECdqi6/KhgGQLSCNoM9V/u/h/unN6K/BMBzxQnjpCoJwI4zAmX/3yLAIEt/d54T1784MVoJT8QqwCaJkP/DdPy/i02kJvPGLsDju3fCMbPQv52W794F0jDARQAScOx827+LOr90X1cwwO52d3gkleY/RNleEfDQLMDUnWVTbEsQQIlZHOMUBxjA2+EO4Q==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q3]
      weights: eJwBEAPv/JPdqQyLafA/GgC1FhLw2L9w8Z22W3cDQFLQKMBTjO+/C6J6Rz4S/z83ZqShyND4v2WtK08X2fk/9ahmO2bpBMDR/RtCujD3P8c3D986+gnAvRTpIsf88z+edwYQLoAQwMJb7YT4XvA/Y/A84QpEE8BPY0YWoYLnPx1GDkoYXBbAXO7rBMqo2j81glDWiPMYwLUsLbUpy6g/00wlSJhzG8CwQuuj4ObVv8T6I1ofeh3AITVSONdU6L+GTlJkgyYfwOVh3H5b+PK/T6arVe0lIMDQJI2rss75v/1kAD64dyDAPNwbB+M2AMA9FX29334gwOxi3bWeVQPATleefeg7IMBlrWfPCC0GwNAk2kHxVx/ALCOytzyhCMA9j9whrKQdwALE3BV0rwrAYN76OVBfG8AJe+VVYSoMwOdPfd+NmhjAy15eR9lZDcA08FFHak8VwFsQHkUJrA3AggNpnd6vEcAFqVwcF84PwNg5Gh9ZagrAfB2dTadhFsC47xifB0b5v7qR/QoIxgXAGWXh0LFa878QBm+vqPfhP9W83Io+Res/f37bQeiJ8D++9Se23M4IQGlAvXkobOU/3t9nY3HvFEAuofRDwp7uP8p6V+9CgBxAI515YmuN6z8CnC5lnC4iQIvDiAxsRPA/5EJ9bmj7JUCQMJ3qd1XvP3ApsJaIwClA4DSqkRmd8D/2cvtEyEQtQHGb7J/hCPA/JUTaMitDMEC/pRrULbTvP4ftXFtVrjFAF4QZwnO47T9OBqlQfd0yQNTK9aJFmus/VZhIDOPCM0DACGPSEoToPynTNfLPVzRAd6hahjQJ5T9L/8aMKJQ0QMTtChEO8OA/MUpzyf1zNEDY7BIxXAPZP7RkJqHE9DNA2ZFP1jHUzj+gdsyjzxYzQF+fFD/Cc7Y/sye1XkbdMUD3OLxdWYSyv8k6m951TDBA5D3m0r2HzL9oRNLtu9osQGjukX84A9m/Ycx79M6GKEAqq2Lvg47gv+b/9ZGDviNAb8yy8jw46r9qnWwhjUAcQIXbsq0sjPy/ibeO+ToMBUAwPYJM
      mean_weights: eJwDAAAAAAE=
  q5:
    terms:
      slope_low:
      - [-1.0, 0.0]
      - [0.0, -1.0]
      slope_high:
      - [1.0, 0.0]
      - [0.0, 1.0]
      value_low: [-1.0, -1.0]
      value_high: [1.0, 1.0]
    observer:
      L:
      - [-0.9805125450924982, -0.9805125450924982]
      - [-0.0872931195406595, -0.0872931195406595]
      P:
      - [251.60106974643836, -218.7417630526897]
      - [-218.7417630526897, 323.7160995172209]
      decay: 0.49546215084777134
      weights: [0.25525874994311315, 0.08374920010328561, 0.16552989952020494]
      multipliers: []
    windows:
    - length: 3
      tracked: []
      targets: [-1, 0, 1, 2]
      labels: [the equations of q3, '', '', '']
      weights: eJx73/aNe/khQQfhrx/uL8niOfD4y6eka3s8Dvz/9tl401UzB+e5n46bx2s6/IDSRdIfger+7H+g9c3oz1Ijh/0eH6P3vtA+4PYZpF7NYXmG7MKPjLvsP03wfh51bsv+tbHy2Up1X/crtPzuW63wzH7HPvaoE07P9m+A0mkPfYDqluyfcWey/3W/2/YdO1Y5RPOe21+nbdXynOPJ/obqV141J/fbC2zbzfE3d+d+r4fLq664/Nq/1thNtob7tf2mz51/RTddsP8EpZufgdSt3K9gs5tXb8MDe92eJ9PqYi/t/xr4wndlzYv9p+osvmR1v7G/dvqY5vurz/avawthlzstfaAnb9Hjw5kcDi63PDeY2ATv+7iJNVQPSN8Fq7u2v/f1lWcnf/A6vL3+3mGxRqhdwDefxZv8A/cBAFzFs94=
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [the equations of q2, the equations of q3, the equations of q4, the equations of q4]
      weights: eJw1znk01AkcAHDRSE3DjExy9ZtphiSNO0bG7zvGlXXtc5RVQhvqreX1QscLqcSy9bYtU+1MFmHteo4OdtH8vnQor02WpKGcW6ihVa4V1l5/ff79xHWQjcnv71IKSUzsvSYkL1G9gndjw2RbWYJ1bOVhSmG/pu6UIQ9sLXqjJJa6OHgj+PCC0gKkDG3mwCIP251C2a3sTZB45E1nksQcw08E5Ol5ciHeujr4rJ8p1s1dbmPVMcFCe5ddRYoxPh4JT2MOjJMZCxdilvfS8dpDt4wZsxHqf+f+eVSRNGGNftHi75SGQHMq9qmKLDnbs265yxpUl52kZx3SAcvv3UpMFzagbX3PfR0tfTBJtHvkLzLDS8ayzWXtayGr6HxeDZeHFRzhHy8YLMiNDGlTbTZAr/3niqVrNWBob+IzBl8L1VmD5i9/fEN6ZRR26xa9ol4PHHC+4feUjDH84sHkqjZqdkgVOHGFhZ2CBhmbow6U/bl4awc+WKVIHfLZ2rjgRZovqjugjyDRc7k3ATJNgxPzXR7QAS6PfSXW2A/e3LTaUDywY75JNQww9CJPGCb+HBQNo/ZH9nkjXB+vzE51wyTuxyd/+/ZO6fNMm1JFa9TYpsolm4VfLz0aKYE7IY2OmCIzxSXdHfJhSkknJp33q6Hr9vD1uZdmyb25Ud4RTBbQplNNt8lX4TaPw/UbFVzcWixJ9i43go09WkT3QVsIoKVz19+3RNlvfu0KgQRDK558mN/hDhf65AXsYkDFl7uPsU6WuR4Pbbx+sO+aQu9nqfrRlD5KJzzH8c5OJclQeMR95mgE+rVKkSVtNeoMqO3zF1mhwjXoV5pYH4K11UvrRQArSkhCucUcbb5qWMYfDMRW+WS8IV8IhaF2/ZxzUSAKLCo14/vgROSoTJSTiNmVV/WPXw+BK/TZub63ByBjqrbQvMoK5XFnM197u2NP7L+uiXi+9GghB2+dMQafZRj0zboW+or3pKuRSdXtiJUQHVGf1flAAx82b5hfH2WIRF1zfsh5PXBsftfdHL8ZDMP8T3ftNcXh2o9DnNMuyLIQrasWbQV9wS+DeaV+IOaF1xjIfDHet0ZsF8ZBYXdrn02gJ9R/8LWUi90w6I0P79vi29QQgz7yQ20tmRjgJVqZPkPGFByqDxSOUNXDnSI7YjXectMtV419IGeuJu38TmQCE890gom7NHzW8qdNXKwAN+SEhT0qWAts85vjDDkJfvud1T7J2ojG2U35GQmByDwpN5pMcQKNyNMetgG7wWA6m3+5RIyfhiup3iZnTP3PyDuMpUcpObbQW83g9lKjPz3fMs5pI8cvJ5df7HxFpu7q4EW39lNEkaRhCzVN5Za1a987NUEiPb1Ls1oL2LplLnvEGshRBa1IKzdAgrK2PUrTA9Ux5vaZaguga1ZFRLfx0f6iNLWrcRtWSDuJqQQR3CRe7nnIdsK/AB2MAgM=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [q3]
      weights: eJyLMedQbBE4ZH9qWvE5y+d79j9YMiXIS/Pn/i3P54AE7J0sQYyb9glQ2nk5SHjNfrf71e/3fn9kL9xjeEwi+c7+uc9A6q/bAwDBmyw7
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [q1, the equations of q1, the equations of q1, the equations of q2, the equations of q2,
        the equations of q3]
      weights: eJx1lHs0lHkcxqfGuCS5xLjMNkmpUJN1KeF93181I5VIRm4pUxlDilTb2Oy6dVMUg26TS7Gk7GldIuV93x+5rEghpqJiSGaxW0auqT3bOXXO5vT88znPX89zvud7Hgrl/7rC4jYP91sg/oWrrf+uN8MDKEd8nw1sxs17gpqPFi/Gr0c8P0I1gDi9p6RRO+QOYrbL2ML+QC+idW4B6VpTiVcr+qrZ4o8w74t7Q1l76sjj7556v41RghriQ8ltuSOYNLF/foEXDUijsn6LNawjl1uWhxfpdH4l5Tvq3UtrLct0QXp7At590vfAHdVa3jEyIhF3691yZ9cspHeBT2VkdgfeQbd5poV1IfceMh1QOpVYe9l/H2tPGVm+nBQSeW+xUwFHZZm3esldR9j1joNlpJNNTIawoAtjbh/I7ZB3TMsvN5vivVK8iH/x3i2iRwxmKfLFP18SB4J3LEKrHogmuLrziUGh8N74gDPhZyt4/OIjCx2yaKh9FsCG9NjcDG03ALZVefXNDY4AqQMlxjz7ICgpHRvJXuwLu84UVH7mp9LiZx6V6MGtEaP/8Xv3mKoQjadHFOMX2lvCVXaVI+ruBwQnwqW4QV5UsJ6hCrGsSdAv5q9FZ7jP0Dm6kUNEzLylG8fmo1GhtenabubgdfSQhuo+f1iHu4JDyn7g7cQnOs/eG8YNPT0QsryKYOTegewYiE5EbnRY6YCTQ5+upu/YW4oxJJvkspAurCmmJj5N6yC5LdCPrLhpAO4OQvafO1VgnSWxnQWNQNlpwKYNMmCD+rKo+7ELwIeapTTJW0NYodqQk8PUA3kXmoOsyHmQ0XLMTOCjBHjva+8ZdM6FzXLqjfWcXmy2XPpaepgKmWuUPjomdpFf2P25Ry4my7AyHyh/SW4IvZ7yT2sPJnDZnby7fRasF3rev/yeBixOOwpMjxvAGlXbkRRtDeDDzahlzJkPdVVu39TpVAfEvsNjqqUG0F88qeD0WAnUs7hTysmaMHb86Oak3AmsmLWTQ2+nQGWWXY/MtRsLup6zYkvaq2n/MWycr7HYNgFZfsq0P/vDSfzp1P5GtvJjvKH2fc7pPZWI8U+EWmYwnSjOi9Zt+2Uual8xvDUtYRcaZ8LzOHLJgwh5NWks1vwLa025lC993kNij6R+0mvDpOFQerOBGwWajnXaNf3gDq9ibksjzTngHhJ0dwVY+ZXf9ok8oHF5Uvtn3M+vynmI9wcS6sJKCTl/Dr/peJDfyW/ByzlLEVJdCbUwFGXp1tgRbXZLVBJ1FhKB1uMhCZVhqPpJPXr38yekb+Wq6g07VUH1ldEzWUV0aH/2h3Wt/DWgb127fmO4DTy3atw7SdFqWv7ZNWEBN9ZeQDYIZVqZOiK8U7/mxmh9I57K9x/3jS5Hjm/1TNdWX0iYpDISW8eYaBtlRmEgwkMdXu6xeRO1lUhS2z9P74MKYAliZPl1CrBmtkmfUzgHpnGpvxYwVoKPhcntQ0buAN1e525xeDWk6jt5nnCy/Mpv+2zUnNq0UhSFW63Scym5XYKIJwOL1P0LcONrZ5lWDdeRlr0Sj/6cOaho6sz6IhM20agwG6unWqBPA6lPghS90dtlYnl+3TBZ1hc6VuhoBmSBYW8uKjIh55GJ3F/BCm7pO1GbbGsNSjZoyoQ7fpyWPxKRYBnDjccL865wnPjHkBFJxkzNuSJEfte6gtsjRrKLT9qMSPRQlKfgRRNpEbpdbVHIeTviJcXZY7PyTPT99pJ4324j2BR/KT/VhgmI5uq6G1wv4OaSKRbccYBqC4dLWy+agwI1Wo0gfj28LWw2cfRa/JXf2w+paeTuWdty8LKpYP0BSSFSFegVnfKqA3fnyScHfp/Ek5K6N/rYWaPVx7ekXRu1I2rDlE1foDzULVMjN9VmDhhVCFhl1LoOCgLED/pRDPDX5JjTfNiQ1f9wQpC6FCCKEs8l8xbBfwEI8L+8
      mean_weights: eJwDAAAAAAE=
checksum: sha256-b51004363d2be5e3d7691790e73508e9375c4c915a0d60ff1414efe87f5eea44
