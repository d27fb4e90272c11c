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
      weights: eJwBQAG//jKnmPjGLh9A7LOyLx0YFUAny9ntzuM8QF66jJxLeDZAUJCAa7DtNkDPrgCBoIM7QO7FQffgyiFAtEseECjpBMBH6/NPBfk7QAZIzZFTLRTAIWPqAdrJ2788cAC2T8zSv8PjCHPdu8u/AfjkOjLQ07+pG9Qg0QrrP5gQTK2wOfA/Q5Um+Si2378n7l0Wd6LCPwZrd6XFup8/wH5eMRTMx7/U1hxNMUMDwHDR+Q2dD/q/uDG/U385878CSK+M6Hf7vwBmDhc2B8I/8K136ECixT/P4Q5nXPsFwHz5enaZ1ek/rHQ1yo7+xT824GQW637wv6Hv8RzZM8A/YXFlY8vrtT/Q7bGu1aHxP7H8PvbLruW/A/hCHn6p9L3o+pQvVcv4vYcjIDltfcI/EO22C/+6pb/6CPBr1jT5vYraUe/jLtI90kqqDg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, 0, 1, 2]
      labels: [the equations of q1, the equations of q3, the equations of q3, '', '', '']
      weights: eJwBYAaf+bbjr6JuiJE/cCjurpW4hz/gDVlyln+BPxzBoSOEAIk/XnQS7YSClz+4cGCLs8qVP+QM0Zkm2bK//EnEHIt4sb+/SqATzjjOP3JwMUtsA8w/g4z+Grk66L/62cV3cnXmvxFg8BLTbANA3Bu3AG0BAkAM2aHfd/dJQB8FuOswl0BAHI9v7thiS0DdVakogm5QQIeOyNoXApQ/EBXslMeDd78wo2UBLwVUv9bdc4eEB34/BCtEwM8McD+4g2r1MxOYv4IhKnwwvIm/R1MG7CNNsz98kTSX26GkP4VFMDLJ8s6/+tZOKY2KwL+onXK208/oP0ycz27Rhdo/A85aEl3kA8BLF5vtnbRQQO59GrOLGSjAkJGlRuqV0b9W6MGM08rHv7FysAIDjcG/ztL5lrgTyb8bvYiWl5TXv3QjxvRy29W/RXApnKbn8j8TTrvO+4XxP9w6CAMOUA7AuoK2RPkYDMCvs2jiXE0oQKmzwou5hiZAjCy7TTs+cEAT0ewGi8FkQEoz6tiJIXFAz9WbaaWOdEAVIdBUj2DAPrFft2gSp8M+MEMXyXoR1L8gcDjX3JW3P9mzOdzfFJQ/ZPlf16Eevr/kjcWiKhmwv4j28m25Jdg/1Bo9sv3PyT+K1MAy/Vvzv7BLDfO6seS/qy0aQZgKD0BJ3SG6RpcAQBrFlTbq4ijAvNJSXVvmdEDN2GozjCZOwCW9tU/s+sM+ZN6hyufSnL7LKQymMbggQEftiMLZnhZAWOEJsYRzRkA9X2oTwsFAQEuJU3YQAFhAgl+1sJ/CVECwOtX4CRNhQCnkqSP2UV5AZlWDkCUyZECXR37ftoRiQA9h7U1F4GNAwuK9Q0W0YkB5lMIhe0pgQJRZa//cnV9AtQvMj0yyVED2bO4IvgVVQCS7jGD5qzxAsNa6BvwzQUD9d6TkdBQjQL/mptJ+bAbAe7fliDbxRkCC82/NkickwKR6lRi2JFJAFif7CcFOL8A3m400xRxYQL1TSDp6RDTAVvbHfUHoWUCDIKU+bGg1wBkTlaYRX1dAfCsu0p7pMsAd/9x5JgNRQH28YSI9ESvAzOIsXGJ9QUDOKTRfLTsZwIgWnR2eKTq/rAG9yL2yMb/Hy3a6chwqvzYOzndrpzK//p4juWeKQb9OPIyUQkJAv+sltxgQIFw/a8JkiOcRWj/BZhV8aIx2vxtAgAyU5nS/OzVpgNUTkj/x6jxopcGQP6gPdZxr/Ky/Q1KZqyjeqr8xFwCEEj3HP7wR3RlVisU/n6FyINEK6z8rlBGtsDnwP/xrj+Up2z2/bI299VeLIT+V3rZ9hN/9PlOy3S+hZya/cB7niCHzF7/n0d4NWfZBP+H7dnhtMzM//JkXLiTNXL9Ys1WrjslOvyy7Kf8qF3c/AXl1+cWuaD9sSul6FIOSv1r8cyjdyYO/aMSFvMuurT8R7ZmWxbqfPzG3CDEUzMe/QLlhsaoiYr9Y5VZKQYlYv/xP9LOJGVK/EErK5HfcWb+0jTWdVVFov6YVIfBnima/JkKT4vN+gz8TURGtOhKCP9VyYiCoQp+/rRrH4tj5nL+sUsBa3A+5P+KTyGcCO7c/W31FUrMX1L+bxziO0J/Sv2lX9OzJG/A/YHRPtd7c7T+n/5AVNgfCP5X/reZAosU/YxrEIRqyZL/W/aOrolJIPzlyoswetSQ/lOUuGqsPT7+laOYQ/ZlAv8vGKHb75mg/QNzR8pGeWj/bgGhx7faDv67pJytaV3W/YZtrn4MBoD+l7OwMDxyRP0qWIJMWqrm/ECuhJiFvq79Xv9zcWJPUPy0ZZMiO/sU/MWNaFut+8L9rD2xlTIIeP8o+RupvoxQ/oiwa6NtyDj86TPCKvMAVP82eM7tkdCQ/2yQATrr1Ij/+cnZRHWZAvx7lomGoZj6/kXulEGVLWj85qsItfF9YP6QVlFurFHW/54lIH0yKc78GR9oYmeaQP4JWMN3YVI8/QPDQpZ6M7z8srzRsDiTqv9Z+S6uofcy9TbPlZEQY0b3Yz4TidmghP0k4SYZ+dQS/KpUgrGBr4b7cwJOmhSAKP2aWq1O/7fs+sz1UCEnyJL9va0LAC2QWv5LmngQIy0A/0+Ly23jzMT9dIRoRNe1av1HluJ+HyEy//5YfoWWWdT8z8V5oeBNnP44VDVKaTpG/E8Eu4Y9h0b1z9pM/FhKpPSoRIBg=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q3]
      weights: eJwBUACv/0KuO7AkXBXA+HQFhRPmDMDVq5HuEsozwDDsNzqPyC7ApMRIIWNpL8D5dfgT1dgywDH6JdIdYBjANu8xwr6l/D9T3oAHPykzwDjg47ZrpAtAOFsnew==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1]
      labels: [the equations of q1, the equations of q1, the equations of q3, the equations of q3]
      weights: eJwBQAS/+31Bb8lHwY8/hzRTFzh7hT/K2Llm0xF1v5O0RcR0LmM/jDBKH4NqjT9ikTXkuaiEP70/T9CKfbW/AC3/BIDrs78bd9mwrjrRPwEB6m658M8/vN/DcDug67/GwB0wapvpv9KpRsYp+c4/sWRo5CVt6z+FGQcX2uxIQPZLJzvajD5AZp9DS3mCS0CjX/X5e4FQQO3IwcV4HpI/W8vnWWZLdb8AemNtki+Qv4P19nNCcYY/NXsSXhNNcj/yiVD0LnObv3msa8PPV42/JMEE2MwBtj+LpcM7TIanP+Te3oC1pNG/OCogWSncwr9mZXIHPUrsP9HYlh0lSQPA62YLEJXO/79uVJe16MdQQOAlrH9gNSjAkQXVygrL7T+0dOo9eCfkP3RhtW0C/BNA9xffEoXVDUCJMEAgi1UlQH7oJ162dSJAX++UqA5ULkDBF1Mtv+0qQITc72A67zFA4MHR4fBxMEAgT3FAYaYxQD8EOKH1mzBAcebIQf3uLEB+t0g8hxMsQEJ6oXUdYSJAX8meCzerIkAtxXT0N3YJQDeG8r7cjQ5AjuPQiOb/8D9Pl0zQmvrTv04r14VQaxRAs9iQXYPu8b/DsTchcB0gQNypUUKVzvu/BxQi6NhpJUBz9WcCqf8BwM6l+UJYASdAVt9lzIwCA8CoLFQvDcEkQLvG3GlxywDAJ0jOxRw3HkArSNy7dAn4v+x/ZQY6EA9A9urCRwho5r9Cotm+okekv/0DgU36b5u/fTXvsmfvij+6H0g6y3d4vzKkyzB9yKK/JMS4A/hgmr9AJjVjdXPLP0yIy0nncck/92du/wUC5r9wFvpVTmbkv3D7JK5vx7a/GXvLsvF/3z+Q3L3o5lY4QCfMxnIJqitAiRcmqogzJMD6DEw/xJkkQLY90mCNEkXAQH0vdHZJScCTiIKRkiSnv1xTSFHmMos/9DNZQC2upD/NEkMgQKucv1tq9K6IYIe/3SP/YR+IsT8EjCWIrb2iP/t5Mh5lHMy/8HEXupYMvr8TIy6gdonmP/WdIiGf7wHArz++g8TT978bbZYEGg5CQEbioQynnxLAaNC4j1q1ScDKSpq7NIsiQBZtLOVMKtC/fTtageDexb/dxYFBTHa1Pzv/yzfCg6O/F82Hkzzyzb9Y26bbjQfFvxeadtV44fU/6en8PSFI9D+ow7tqyooRwHmhIRCeQhDAWNqjj15j479dsA1dU+YIQB6H0LnszW5Aos79kOW8YkAjC5vYiSFxQNH30mmljnRAuF5KLGQ8rj6SoJ1DPCSyPhzucfCHctK/dnEU6zCutT9tE6iTcHvQP7gFpDvV2ca/CcE0agaisr9z41vgz/LbP5oue8E54M0/Vj94WiBo9r+w6iQOpvPnv+czNay+9hFAljI5dkuuLMDL1kNCa/ciwDKJNl5b5nRAz/JPNIwmTsC6dmBopXGyPn0zEmyLm4q+46wahw==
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
      weights: eJz7kcu95UNAooPlosmP5vYmO/CHn/ow9XXJAflCf2/3/KIDgn//J/VvS3F4ysCQDKK5pM6WCd32cKhbNaVujkLqgYqrZ4D8iAMXpkre9F2S5HBoetWMbets7LRUuFb1GTrYMYflT585k9FB6eq5QyvvMzvoGHz6KniH/YAJlG6rkJidM03F7vTxuvkO9Y77Vju4+sU5v7RX+xEZ61zJekBtvoLbdZ96uxMutQf/rG60+5V3Tbu8/Lt9xrslh3vqf9nvbJmz85vgm/0w+vsX+Z6nZWl2bYvkzxlLNO+73vSdY8r1B/YKi3ayrV/4Z39jzubTOw7+tG+tOnKzS/SvfVd0o1nHxM/7JTe0z+7LuGmfy9D7dHPIz/0w+qGvk2hYzSP7pJa9e3/k/N8vN4t/7ZLUd/aTNp9utD7zbT8AJ1alXA==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [q2, the equations of q1, the equations of q1, the equations of q5]
      weights: eJw1xXk023cAAPDOFIsI0jiqJiJRQelDtARf39I4n7mfFu0cWVYUc726Np7n2AhmqM06T2NztGOqfe788lU65yg2NaR1dIw6UmnjGDJvb/3889lY+eN1zZc2YGtqIIWuYQ/ivmvwUlegg5K2Qo0lFQDYf3/UvljnAH48GDoysvUHg7XMQpnL1wBr2tcgjBsNiAWV9XsducBEaCNbsfs1wDjxT73bdaHWy5Hbzgt68FazxMjCgoEi+1P7RkbMUKpJw6FUSoWvHr/5b+aRT73xg3BA0S7FFI/XKC/FEXqpYMnt+3rxMMQSxk6ZKM3ogqCkGVl1rheWEZJqUXfHCEwZsJfqceHY6RCr2721DmDuYeTFneRkLKwzN6Hmk1iAq5qWb/29AuOyODNSqTyc1wu7wuHQ0GmFz6RSqQYKTJs/kkop0HN8ovSf6gAsq3+YptYRCgJNB6wpQ4rg3sYcbztEGUR+oFmXKb9r51S1fNTMIACJ8MmkB4UIDsWCW5kn9MGkDnOkQEwHY9WSF4FaNkAw8HMnd14VG0p17SIPMoFM3Rc5E442sFfKq8wZBDDrYc4JxlcA7WY0fV5EM0fs0ZTFYrYb2nug+vG4NwsRKHnUWCoLvjvm1ahc9LbYLss26uR9sQqWROqi3X0rshONzbqwGnSx/lTT/Pz9Pbud9/fT6yTm2CghIkKlkwCa+ENtm1rOGFgb3ne7jMOcAncRL9cb44yM68SVUGFzUXOhHA+igpXGIN/8M8i9uvJ4Y3SqSKGk/Zo14kb+etNNzhFO0dj9V8naMHoOKEX0kCGe/CZRNYOMFoLLnvJaiYjp3qc/03MgcFj7K5jeKwNlX+LXS2pkkF+MeMfLRwGW5PzGvW6ogKbZDK+zecowepX303q7Ngo/n2j4iC+xd7UMJn64bIYGBnZZF+5SUVnoJYi7qYSyA1z6WvzqBYsORK0MaArf3R1NypaaykJVo+eD2wYUlJGbrU28cSBo17P+hngDj3SZO3ahETLIXJEFQiOIiMIWzG4J5VGvoffQllAD7Wz07bmKCKjYBn/HVaSDiquNiGl8TTTgW55/zlgThcS4Cc6ZGKAoaaAZJ4cCqXTQ0HJWD1nYCg8VmcbQkpTu3t+oiCVIzN7WQ2WsR5bo/N7mDv/Pe6+vtqgTsF+0LFaUlIlYZqTPzP4mDYtX9rE8eYmOnV9ZCVprYGJtAU1tvmo0wAkrjlmgMTBcS9J1dTUGEko0bewbL6AI8Va5dawnjFvl2yanesDo8nBLvwAPNPZY9Oyiizv6dKIbV0E3gwv/37HvSMe/EPNzfxAdsBZVQKC9esCj5yJ+O0UeLn+rC/DJrSnr3Xv8YdIV44xlc+BqlZ8WLlTC9MtIXjLPnMBqedcTr1ESUI1yZCpZe4JEvA+5cFIb+ecZB1VlWsHG+7MphcUWsD/B/3hHFG+WXnumgoagc2dKw6Ip/Bc3AQM6
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1]
      labels: [q5]
      weights: eJwBEAPv/J5T6oUj+pG/a144ZqxMlL89gWayQyKUPx6RqijE7Ic/+NskegRicj+KikRtxvx3v8f8Jhtk1Hc/9nClHEQYf797DysM6uN+P0rD0YVuJ4S/X8w//X8FhD9pTXb4JiCKv2I60aUq9Ik/Kwy42OnukL9iDoh9Z9KQP29MYw1V85W/eitjOWDOlT9u5XbLUXScv9YNUsVpRJw/CpRAclFxor9XmjOTRFKiP2jDOSA66Ke/rfl6N8sPqT+KPbRubYKtv9gExjSUF7Q/IpRSuZvGrL/nbSZVuq+6P5ye65OYi62/AFvS8ol5vz9gFwWu2HWvv/cHHP2WFME/HjtLoZXbsL+4kqk8d2jBP44Fl0NEsLG/3/76z1rJwD+Q/pV72O6xv/JbIspzjr4/NuMZ8HSBsb8YKLvtE/C5PzLXfmrHdbC/y8x1mnEJtD9JuDO0x8Otv1dajptn2Ko//dAk0R+Aqb+ph8MGIaebP4rzttyIn6O/3+dXqsiheD9//+waaoaVvzAZE3Ml1ry/MBkTcyXWvL8JeLjY8M15vwRmNrgM75U/LRMv058ocj9uQ1tOoCiCP0hruO7+iXc/CDrd9v6Jhz+Ob1vmeYN+P7s9zeV5g44/I4/Ba/7Ggz/cKi9o/saTP1OpB+Ejo4k/kgza2SOjmT8Itd0a452QP2qx8xTjnaA/4wE7UUyKlT8pbxxITIqlP5hT5Qgq7Js/pOzx+insqz8WQGTCERmiP5axJrcRGbI/pq0fp9R1pz8bHGGP1HW3Pw7RBzLY4a4/sj8xkXicvT8DnZplx361P2DeyVYhO8A//pJSU9OfvD/EFLweIAvAP2qNLkwDzME/o32rOxcHvT8P0D/ohrfEP1YriXtG9rc/vhu2M/TBxj/G4LrVOXmxP6+wCJDTvMc/tAZl6YInpD+eo497uJHHP6VeQz5beYI/u31Qv3Q+xj+52QWAjeaUv4tf0ZuD18M/sG5fz3jSp7+JzV0zwI3AP34N9bgXVrG/GCHZ7gxguT+F7f+cQKC1v+vbcatJTbE/3skqge7zub9AZo5J
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q5]
      weights: eJw7zbbxhsekpAMf5giVVP5IOfB9/SvuC/llDgoXEtUSjxY7bPlwsuKjWdqBb1Ca40DE95AVXgee53HPX7cizSF4N4gf5dDR3bTT/l/yAQAP3Sw9
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1, -1]
      labels: [q5, the equations of q1, the equations of q2, the equations of q4, the equations of q4,
        the equations of q5, the equations of q5]
      weights: eJw9xXk4FGgDAHD30RJhkGvIlSOMGMzmndfNGFQG1S5yR6KwqK2Vdawo1yRiPmdTaXLkE9vKOy+SRFqJ3UaUkBxTOZIj++x+z7N9v39+RprmRt9LHkQs45jXzf4MNAezMpvVIWprVLRumfFGzCu2CWEdXigJUgzSt0WgzfU7w8WlwShLx6Kh8NAZ9FuaZ/KDQ7Nc3+tzD8QrFrjos2v8uQMN3FlWIn1n+AT3bcX8FzZtlNrDW+2QvviGSzkeNG4bpgS9xRcrrH6Sh3aVBiKl9rL465F2s2J3p2zQlzZhxlFBX/Cdh28b7TAZ7brQw+I9DgMltKUnU/VkpBAiSBSOTgTRFMVo2rIdcosgpKuqZYHIiYaLQqRnXGez4Nj5hfdU11uS1uErHdytIsKDqtk16guhiY0Fv16qXafsKaKBAExbJlkT04ShPZ/2vN5RGl8+sLLFWLkB6h667bgoxQE6FfjzSNMN0L4/7fua3GYg9YrcsGI7ArIGRYJCu8bB4vUKsXGaLRxilbCeXoAQnH5B45oIwxcC79412VtA2Wftlh4MU6xs0ySaWG0JS2gjraPBwThOi9Wn9cNhfP8KnX8/3Rz7Hg09zOKsU5fYgmzVVQb8+uyrqnUSqQDUfAncLUGpQ7/uSs9wNCwBnlIZ9m2xnSh4K2Tx2EkMkvlES2n+FJoOiA5aFdWFjU07z3LG7XDac8lDjxcVYIby8kblKzp+1JvfEbldHfcT1AKqug9ij5ilih7f/bhjKnJ+XcMNfmSWBTL03fBSfbNLythB+GSQdf+pBwnXxHedImTvxScC5GdJp/Vg64qW8eQlIVivqncrRtEIvjg7lqhRNcLdqLFIqHcgwvOOPO5smA5ODiNzFn7cC6OrzZz03ESxq+4QwydwH1RgSMI/GhWhtc8RYtsNMizprR0ISSbA3F7PHtVf5eHP7IHhoWARnOy/9r5oN/X/P571w5dHlHFLppJtn5olFLeIXOPt/kyNNmg36b5tDnudp9Tl32jAJIq7rvwbE8jpCRzwFNGBaUJnWjxFLCBnck9ePMMM/vz+WBJBfg/0XJ02WKi3gm/Xrk9/4QhjeCXim5gfbGABdG84d8ICNwwG5S3fMYcZv8n58bftw4NWPHMlp3NA2vamYG7meXAowBi8PpgM5gIZHMPUTKCiy0qYSioH27pcpDQ6b4AOB3XWTJka9N6ga4vra8L01Pi+u2Ib1MmsKNvCc8qw8wA/6USuJB56xPvES1aBfg4FKUWPTPCP0cNjDxuqqByfMvGdJ/Zj9r1u/eILNEws833A86JB4X8fUAwPeCoYBjJKrglSRlPRSfpqDYMUBVrzb0vXqRch1oDg8eK6TLA6dGechO6gfudq5dAsESiKU6fex2thnZan09tjN6gZrwTZhe0m+O5l65pTTqtcfbFqD5K0JS7uCL3K19bCi3P0Er42CXfds8gQY1LxzZyZScd6F/gp++StTxMu6AEdjy2t0ZDeRKa+TI4ziqu5pvlu0hvBwVGfwILT6N6YnwyZnIryWwkqITmyOMCr8nV2vRxWQmHRt4nPuf7D9LCdHDFMeZFnVvKnICR1qBJW9CRwraL+AvGKE1S8bGss+dIBBhaXA58ZNyxHfc1fJ7him6jQhUV3E/j1FlotN0WThDQi6naf1vUAspzs1lp3K3R39TNbeXsw2BcnclDzUTC6aFjWND+QCS4N3us9z/3MPVMe855pqgD7aGWh3KAZrplvvud9qibUtA8P72V+pI6457Rl7dCFNo1KKZOOJMgbJvyzHf4YF6tfsGcXDjfWbzvsaATnHrH7meRAIMlwNjpREQR8H0vprls6Abu/TI35dQHAY9yFmUShg9GrDa6jjFig59tfz0+JBCqxU+x3/mmgO2r45CVKAWC42en3W1WCqNzc5T5TY7g1TzHbHDKFPkLt2i8V1qmx5L3t1jE68PrLicZsjwN49G11rs5PHrg/+r+x8x5O8Mm/z5QLWY2FOwN7SmdM9bYQNC/x8kLfBwiSOjU2u0dOoVKv+ZYjO8wBe6Y5wa7oPFr3XY9KnLUD2HBnL7umAAmId2/k1MSDb0QSvSN1axEtqMDwCUUBPjwQ57xJIuHNgBximZ8oPCL5UGDabR82UrtGbM63weqENqVfjB3gmepvzRVRETLb1ioheqkEfasiK2FZkIu4pdPaIm7liJncHcMSqETJVxVUrh1pQgpbm0e7xtRwx+5WHTJdE2OZD8lSwxPctVa5hMzf5THduMHxrYIMrEsZ2AGJBFz7kZo9fI0Gl2pdqpT3OsM/nInazHR7vFb1bNf/3sr7xbrwUxrQDbJ0ZP7zdyXNA/7kFGTSpySwklkKoobeEDOTUtFp8f6zWpw6INfn+rt3QRbSoBr5VPRgoGy76X+zVQS3fnD3V2NpQb+E24cL41a4vA9WPKNAY3isJnt47uUXqqoOxSsnwhzmn3TKbbQmw1nVqOPptyBmblkupSwnoTxnXZn/rKaCvwGPVI88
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
      weights: eJwNz4k/1HkfAPAi9IhQSkxoJU2RpxyhMb5fhMkREbIeZ5pC01SGokXlKbORI+kRi0kYkiOLRsd8filyXzlqHUWMKWEc0ePI7l/wfr2XaSIzXZEtDLe5fT90yQCN9qraQy8LFnUc8w5QfVG5X/rPku9s2LXAX6KfDkMJAzq3fhdmg7izsm3WtSTkuWr6uPp7JSRY5PxJ4+WjBYdu/qRJKyQ9met9ZgVIrbOb4tsyAp5nPCuKb3Sj2k6fYZf5IbRtbDhFoYaDJD4zjZ62jiAzQTT0RXUiSXOhESeSCuz38ued/Kxhl+RnW5n+AJj2UGfI9LNAHnFSEu3CIIZDvl3ES4IzhiVuimUJUCgYN5Bbx4Uhh943pWp5oHFO54FUCYBiRaT+jMJLOPPWNC+0pRtSm0m2j9d2QbjObuZ1sUkwlLWM/WrTh+rLWClk1RHQXPPiFX99L8re+VJ2MvoV7An0uXKxcy2u+6BCodeOw/+n4kMfum/BAzJKXF2yONHSyRCU0rSxlm2TR9Ch7UQc9efbxToLPDe/ztedoU88XbCmRL73wMmH9TnhL20J5/CULu1jbkRFSbj9vk5FYv7KI5/df3kQEdvU8lsWrYkZZc/b1jHVfNkXIXIpxfn8fSJJSqRRAwrRHBcua7xDrc5xHPWeafSw69GtHT1r8f47Dht85cWxJxn6EtO2Y9WFc34xVBXcGJQQpVGij42nhFokOT0cW8atLNhqhw+XsczpfTS8825KSXyuPx4LuIOTZ5yIDNW58PiVE7jsmKAnu7qML7ZE7Ysv5Jkx46U8TLRIRHSV8PMRzjocKetFf6W8n5BeI+M6r6SCR2l7KB0plsStDpPCw+YG+Fllz17mzK/EBVLYnX1Ddnh2hjkloWhNvLh+tWXrW3s8yZX5aXFYjuBUqdmu5J3ACiE69nJNVCwoEvce3uOKI2w0ori/0LF5oO61zGkr7N+UunFF+Vds2vHvjDh9G3xxvtKikSdLrLmpnXIwYSvxsVD6xmtPEpG1KTK3878GhHxRUw2pS48wF90s2GNmT1jqYuvEr0cIP+x/dZx5klAdcu5jgwJhbbkBe9sEE86WoWPS5obEoGQx1YPLIBqYKsdbdpPwb2ZxqX4uDMLp0Qdy0PZjmK2/EGxO8SAy9DdV6e3NBPeOng225JuonQJqtUl1QE4fHW+5+wQNtjr+6JXoA55DamyEeT3qpzVlDVpNw95T8hqCwSHk7ZL97EydFHFBM4shc/8HuhDA+vHmPzsIuud5lxcT8vhZY2F7Qp0jsfxoX2CEKQXPzbFaMtnmmF2kPVBYLkYoN/Ox87AtZlSev5g1aoS9PcoquBOJMLq1vXHoUBoMSgrenk2tglP2PwcZqXXgc+TijPvOerh0SQ5HqwzDul0jTdV/fAKHV/mrW8Z/wD2SW3DawDwMCxvJeloKRFKRsfrWcDlCwsTjZnv6boJNNrv8PRcTVobzEd9znYh0ZzqLn22On2iztn9ZPkLQMiXILx4YQPmKT7qvhzpaFv9UZzzhA+cC/Y0mP9KQ48gXt3bVEPg56U2rIPuhJLMensl5NtAZsJNPC0c/9OW6H3ZwYMwwtzifnowWjxrlMbSegiprrQ17lotCXVZk3AbaQKRuu9R5hUCnj/6Psm5yFJqH3ZaPlvUgO/tSKyUvEVLMNeqwUhpA+TzDgwb3tGBCu8tdWvMADIg07dpmHSFi5GZw26wPUNnkGL/NfmAa+q9phcxwOHLq6+9fr16ClinLD6WcZNickRM1rZMEQ2LfjIIsC8DhuPLyc8t8iLEvWGouJ+CMck3i0Tw+XO8ijS8u9cDqRMs/bjecvf6tWpgzBemxtPvPl7Rhm7S8V7TFFtRVHn+lJt8VntiNO10ZxMjXrYZ8byIQyv1Jf45buSOZl5pWz+5chUTTgMLEXRdQ61+6/t1t96Bpb3+96H4sUnYvEGjSS+HhL5Gn9ppxEGssM2k5oxYEp01un/esQsXBlg2B/AFYlERxU7WtyItp7MXq6AaubPDBDwGvwbghIyc2Rw1m+jYGpKHdULufbXioyApGcbvDoSJXuCzj27NKdofZgJNF4H0BHMZcZz9+YgLzS91nrjAWyjZQSkNEN2Bw8wlwY3FAItbn7mO9LLC0CWCsza+CfJVXQX71FRBVcED9jk4buI8NNGhlNMP+RkMlL9YoBOUWzb9pNUbOO5zjBt5rAFck2cE/cBK5iO7GtgodwDR7S/rx5TBkc3kls+lBAHB3SDGj/W8j1Q4Prx56FPAWulS3m+SifuP1AptvdyFt0wHBTPdzdHBj43RS82PITV2u1yO/Q2tOGPG+dbwGp+qYnDjdGdAZf/jP/zMSE4ql9XG6qP1kJVdptxpqbOSlRjZZG1kp6QTt/8MAid9Qya8wdEFh3RTxSsOT6CKvwYjMDkApaltMKc1RqHEy2Z+w+A1dW2WS5PVS0erhPesVQ1LQOdnUuUydYvTeLJnkU/sIWayEOkopvkGzxmXkjLM1SDUsgyfM6UPq10c+FWxootozhEFdoncv/waaCsRx
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: []
      targets: [-1]
      labels: [the equations of q1]
      weights: eJwBEAPv/Kfkvx27wIm/Vg2Qz7CQcz8QijLpfouev8ajgMBewIg/DhT8CQeSsr9rAGyVjjajP1dYEB2aj8m/SDzz+RByuj+lFw6P7qfZv9VfFT+kKc0/5NIoY4nx0r+yqK5kju/TP8adjVreJtC/t68QOUno3z+eEXjK3fjLv4EH2byM1+I/YUBxWW1Lxr8ld0BaU5TnP7PA7t+aQsC/xhDLt0PD6j9L57j1Ly+xvz16BGM+gO4/i6FDMxp3cr/pIcm7hp7wP7k1h4gsDLE/woNPz0vk8T/Xy6BKncTBPzOig++YvPI/2WB8NXBiyz+if39fkkjzPyerM56YXNI/mhWeE/dm8z+Qzvwfpd/WPzsyoeuRIPM/43DaS6v32j/8L1PzrmzyP8BI5RGbpN4/NeirB7BN8T/tXKWg98rgP2oQp1hNlu8/rTEP730U4j/8w8qjar7rP6I14aTQxOI/8EkirKNU5z/H9RYjOaLkP8+RJhpso+E/BULw1xYZ7j9IQe69iOHQP92WYFtNnt0/UxTk+9JTyj8mfzBAbDF8vzCEZKk1ZYW/Juk9M4Tzib9EvRMwo3ajv0ayceot3KG/9o/HDUXKur+a07PTTJW4vxJ0utr5b9K/Y4MKmk9ox79witGFnmvlv7gr257+yrq/9YHHLh4+8L9J4tuyp7HFv4dD6SXiLfW/mZr5pnOlwb+OSREJwk76v/J4kjRBesW/GVDnd+EH/7/RcMMTj2LDv9OMdzPaygHA4Lh4qQNSxL+owrnEGsgDwJHZ6fH7hcK/07EeQ/qABcCkvLxrFpLBv7HqaFI21QbALTffcAOlvr/OHyP5X8AHwKAU/I3ELrq/cpV6HUUwCMBtBPG+wG+0v3brfcaJIAjAcirGn2uXrL/uXkr70IkHwNktxoS9gp6/w7o7b1ltBsARUKolFkRhv8llP80lzATA3zrqCcNcmT9iVSxf6a8CwNampTSLPKw/QMZK3NEaAMCHLMQmqDG0P9ZoN0YPRfq/wQk6mivswD8xpVUUNwzzv2U1+MyeatM/TQmIC4+h3L8oGqJg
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
      weights: eJwBQAS/+0iaRL5cEOe98PQcKviF0T1ne+9kF7PzvbMS4PZKWeA9yGu8HFN6D74429EavEwAPjs5otOakiC+3Ng3Jk+VET4gQK38qqBSvqXAPRBrFEA+ct3d7CHA57/XJyk0QQvSP4qTv6KDK/y/vFVWZbTT5j+I1UmU5nz1Py5xhMAiDLQ/wOyeQULk+D9nC//kOiDmP2kgy+ZgQNm9TvrY14so471H3znd37TdvY+3jEVIf/y9I8t8jOshAL4lRTn/7DsVvqIMw2aLiA2+i8mefeBPKr5r1azaxctDvvzYRjcqQ1O+F6ru10AA2r/tE9VwWLvjv0zb0kH47ue/ygLNMTrzAcDdGHyiXlHwPw5c1aXZD/i/fpuEVjBYNj5O26Yxy/kgvpoZvPiZPU8+LjAQZU4TOb5HiJANHEVdPgKSLO44YU++wgNRI/1deT4r/Y6y3gxqvtMayUjr54o+paLCjoi3fL4wv60tVbtcQO05nsQP1EXAb33qCDTnFsDiqsvdy+MSwGxFxAEVf1nAPPPp4mrWQcAxFJtimfQ8wKG8wh76vCnACmrTnz92KD6TSvzbU5AyPu5lZlgptDs+N1TRcxXbUj5iFQEsO2FKPlqpLkRxQ2c+2ilv0/WcaT5ip8D1Pz2BPg3i4ekCLng+4yStbBhXlT61WcrjSHRPQO55JY7G3ldADOyINnhGQsBTsvrf0AtdQLYEFt1e+zLA6vmmNIP9O0AxtJoH9PYbvsywcg8JPwU+a+LkmL/iKr76lX24DxoWPoiJ8+2nT0O+7g1D0gsHND69zAvAy4VXvqFb1cy/bEg+H+y+4y2gcb41FlOUMkNiPqoHj09neVHAA0tjuSaNOkBipMkjd0dWQCXypv5FqD3AIq7EQpxsPUCWrve1I/E8QHQ1Gw/4y0fAldXCYhUnNcBgUC6B6p4OvnYCSs+aOxe+e4l9xLlKFb6yThgWa4Yyvky6hzIzYTO+i++++3W6Sr5eaUBq7tBFvls7Z9yvoWG+XysfUKJaYb5R7UUjLt94vlkRCoRHIUPAinzJCPcITcDBDac+pEZRQEs6P2qd5t4/7cNFiz8zP8Cwgc1B5wBHQFsxjcpu+QjAhP4oLUf58j9Mt8mzE58dwM9KknTLAAhA6fsTUgnGBsAMu3uavHMMQPsXgyo3fvO/NIxfMVt3GUC0rfODk0/DP4iKWG45vRdAJdKFaCgRAED/KnNdrBMbQPEfXhZVQg5Aav62D7kcF0CzDEv37v4lQGaI6VJsiAZA8X8UFzDbGECdqi6/KhgGQLSCNoM9V/u/h/unN6K/BMBzxQnjpCoJwI4zAmX/3yLAIEt/d54T1784MVoJT8QqwCaJkP/DdPy/i02kJvPGLsDju3fCMbPQv52W794F0jDARQAScOx827+LOr90X1cwwO52d3gkleY/RNleEfDQLMDUnWVTbEsQQIlZHOMUBxjAfUgQGg==
      mean_weights: eJwDAAAAAAE=
    - length: 25
      tracked: [0, 1]
      targets: [-1]
      labels: [the equations of q3]
      weights: eJwBEAPv/LKlmx1Dl/A/Hsyc7ok12b+ca1Smla0DQBqZtaQ15O+/Cn6EFsxo/z9Ld+5R6RX5vw8hmkQYIfo/VTsH+qYjBcDZ1tP0U3H3P1AezSSYQgrA5Gr7u3Q09D/fVeYvJa4QwJXOZiKTjPA/caA23rV5E8AJPW3vHsTnP7l9TaphmhbAIsrQjQ3z2j+BEmZUCjkZwD17Hb06EKk/omucwxDAG8BDRBd94yPWvz8VhkY8zB3AueFKpZ6Y6L88QHWqSX0fwGTHn6YzLfO/J0qnC+lSIMBzglmtlhb6v6ubo8yXpSDAFGaR+w1kAMBEDQ4606wgwNlT1al6iwPAlV3wbiFpIMCw+nsXz2oGwF1uVzlBrx/A8Ewv9djlCMDbo9CVP/cdwIJZRi/K+QrACWcmNpCrG8CCZtn+1ngMwCkmJn8X3xjARf9uTJyrDcBBalg0x4oVwIrsazyx/g3AaR0XtyPhEcDj1j0ZWBMQwMgBhrfuswrATVzkKQCgFsC7Wunqboz5v7iYrWSvAgbApMC255uQ87/ORybEtSniP0e/bOg1kes/l5mQevq38D/r2x8M+BMJQI8IMXjVp+U/nvXh98IpFUAeRbxfDvTuP8P0rNSnzxxAdM43ziva6z8rWb2NQmEiQPRNXLW8cfA/ucqAeKQ4JkAwAdX9wKzvP4rNdSNFCCpAA9ouQWHL8D/tb/aaUJYtQHozjmyMNfA/xj3mXXhwMEAo6RRePwbwP6p4jy2W3zFAmX2WTz4L7j++oiigChIzQNT8ONwp5+s/Es+kYe/5M0ARzG/SXcjoP9N4iCJ7kDRAHMSh3s1D5T/qHqTXe800QJwhM9Y8H+E/u7cSefesNEB3nNnECUnZP7x1NepbLDRAciu2zBIqzz9O+fWg/EszQA3VuopNsrY/PWg09AkPMkDisaNc7reyv3Op0evceTBAsup1jjfXzL9o88jZHCstQOql6q/lSNm/K5/dkiHLKEDj4UX+orzgv5531riD9SNAkCE09EaB6r8TxjSNQI8cQMD1k8Ky2/y/5Vcwv9xGBUD6wIoA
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
      weights: eJyb+rgw6vsVYYdAteZY1d38B3w/pkvWzvc+oPJARbu93tJhqled8PkQHYd4bwitFQhS939/rExc64VLJg63dl3/Laalf+DPbZB6TYflGbILPzLusv80wft51Lkt+9fGymcr1X3dr9Dyu2+1wjP7HfvYo044Pdu/AUqnPfQBqluyf8adyf7X/W7bd+xY5RDNe25/nbZVy3OOJ/sbql951Zzcby+wbTfH39yd+70eLq+64vJr/1pjN9ka7tf2mz53/hXddMH+E5RufgZSt3K/gs1uXr0ND+x1e55Mq4u9tP9r4AvflTUv9p+qs/iS1f3G/trpY5rvrz7bv64thF3utPSBnrxFjw9ncji43PLcYGITvO/jJtZQPSB9F6zu2v7e11eenfzB6/D2+nuHxRqhdgHffBZv8g/cBwBgXKkd
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [the equations of q2, the equations of q3, the equations of q4, the equations of q4]
      weights: eJw1zn041AccAHCvMRZOnfd1d3kNXYezYl2/7znsGJfy0szc4xjSME9v9DJW3grjWS9nFtlcmD3LWxvl5X5ftTBL3i3vF7JiSvMuMmvbX59/P2HdRMPJ2V/IOl5Y+P27SIjJEebM86dEW8lnrPCyOLKOvaUmycAYbCxHRDxrbXx8yyfudb8lXN2soTW6bowde/yobdQdEH1qqvcEzwL9z+0Xb3VlwKesCp9MT1O88yqng1KjBeYaH9uVxhrhb88CErRGXxAJr6+EKY2oY8GvTueXzJ6R/7vy5lFOKDpU6UrWn5DyzE0L4T3TxI3MQT2lvVtQLjdR/cJxTbD81qnI9PV2ZNUONmqq6oJhjN0DAccMxUa5ViVdOpAiuSSuYhjjTbrDy6HNFEgL8u2YttJH14iswmwdRRgNifl9s4kqylHGLIZ/mCJczhcMaEsmyInRI463PHuIUIPI5nm1DnJpfNrrr28o2MOsy6XSFUDKzopi2ZsAMzbbPp+qgWvvExbrCvboxoxxVeLT4Nom/XNrj1ygC/Y+9OCxUAZ8RkK1H0YcWrs7/RRgbEjs4M/9BOrrJtmnQvlIVL4ouxjvhCcYq+3/OHWvuC/Fplj6UPR8R9mGjQ5fbjwayJ3OtOxg4QKRzC0a6M57Svap0+YdI+SQ4xawLePrZSI4Q8QXalFAaTHe9L08NXR0ias1lzKQXcg7yf/REMwHVWkDR21BoPwFY1ujNV7r9OySMnnoW9o+t3bIGS7L8r6jFgLWRweeoSSW7Dvr11B5VHZDSr2drXA6VkZqBaTvvvdhP6EpdTn80W5D0Kvu51grv42UUblQAWcXkvu8W5W5uuCjoVBcywFQLSJo/Tst0DatTt5kzAs78uajDEwcQOJn95ieJQLCS1JsZuKOs0GTuZz0GEwru677eaUv5Kovv5L9eQSSFqoLLMp34fXDmSl/8J1xOPxftwr7Nh4txPjPqUbgLo8+X+m1qKvMEoThO+X1wrcgRFh7obdZEVuatq9tExkgvaYp3/fSVtjTNDPQFGUFhv6C5EchpjhZvTpOT96L2pYcvQrOu6DHvDMmLvYEnnFAlX6uB0Z7VHHt/OnoONAms/Fyhbo5D+s8rhP2WFXEzlxsJwedDmR4nmwhzlIrTYd91eHYrKxIbLJKLvb3znoH0ZCfJGXrBqhA2MpPiTP7WTCnwh6a4+shY5Fhq70AuNo6b+kGO8Bj0r29reAAzIgVhce5jph/s6Y80i8YtVeEpf0eH0Ccjn0q+seAZlSgKLHCGxvFndSKAU9c+s8cvs/Go4bgWuiMFwS+JBNuZ6WJjMYI40DxQeaZZWK0UlyiNDJLGvR9T6uIV0N59jFeaIkSnHYtZaRmGALLJWSi8wwVW4e8Qb/QGtMzBTn5fmYguMLr6m7mgNP9CQndcTeKg64mWy0JUJov90Al0guePJdcPjjijn8DooIDhw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0, 1]
      targets: [-1]
      labels: [q3]
      weights: eJyzSrhWvPrAIfvUpR+ChBj37V/8oWbVUrlf+2McLdS9ZF7Y82u/bJA8dcteD0rXbwOpW7ef7WMu25YNj+0FxGbdelF+d7+1A0j9DXsANjUmGg==
      mean_weights: eJwDAAAAAAE=
    - length: 9
      tracked: [0, 1]
      targets: [-1, -1, -1, -1, -1, -1]
      labels: [q1, the equations of q1, the equations of q1, the equations of q2, the equations of q2,
        the equations of q3]
      weights: eJx1lHk0lXkcxoVrSfb93pMkLVJ3LJHwvvenriWRcG1ZInEvasRkuuIMoUVphmvJJEvLuFFN42Yt7/v+UshSRJKxZQtzryluyW6mOafOmTo9/3zO89fznO95zldE5P/KpTLa3vGNECZvh8nfTfoYS+S4b5fAETMcDm2LKd2AFcX+eVyMDDH14fKnKuGVyJaD640sI14jSr+sJZzrarA6CV9Zc6yF5p0ddpR6qIE4Pfly/9sESaiYcyz9BXeaNpjKX1PiRQKD8dd+S9RuILYaV0ffVX31mSLf0GgYqaOqwAkZHWZOLmt6YPay7ZOU/DjE3SRQuNf5GjK21rsm7noP1qtm1qVEG0Cqn2jZoGpi+K5LQUeoh6oIbCvBxove0pKZMeMFd14TgcfpTXYTVYSjWUI+u2SAtsZHwO0R9nyVf19/MaBfIhv75D3bOS0UrQrkk+/amAwO++miNY2cOYb6GpzPZt+fFezF/cxZrb1LVHTSqLm+i0mHqoncfBVXABiPvMaUD8eCDEH5+gDLUNhRMTN9fYMv7D9fUvORr5YrSrs8atBIl9gPH/mteyw84MzmxZZimd3t0dIHqxE5twjW6ehBTLMo/rCGtjSu/4zFzwneiYq4rVCNsbfGT4jeUU+mB6NxR+vzVFwNwPDJKQWZI0HwMeYMjkn5gzdzy2oBlvvh2amXEeFbH+FkbiWkJ0B0Ls7extQGI6aWr+T5hVXQKJ17hOPhA7RnCXUpuUo/EO4h/sSDm2RwbwLSHx+Qhg3GuA8V6oCqc4BOmqDAZvkt8Q8T14KFuk2kzrfa8IFMc2GhlgYoutgWuo1YDSntSfosb0kQ8L7+PvmVMmwTihXbWr+mrRIOjgxGiUEtK8klu9QB4hOH/uvBpY3nbzMQVPcRu4/eyHjTMUxjOQWmB3avhE1sz4eX3pOA0Tk71uZTZFgnYz6doaIAvBn59RS5NVBduuym6it5gB+JmpGpIMOgnHlxh1ZJ0ERlLEqlK8LE2RjHNO4crZR6wFqtWwRKUS2Gx52HaKE3Cr/bl9v/1T7Omv44ryvMQFqYChmphmnYSxSEt86/wGqvLcmr+zUiVs9vZnUoaeOqpjaJXpMU1B6G3ZvJDkXPNBudjf7LHz9xOSsk684UzX2h9XdsZIKQ2CAIispcJOjMXHlNpiRsaKQl7aT7QdmsP56w/feC4C79ndMjtM/8sg/PpFJGlJeAOR7SnTwQW4GQjwwJ7K9nYbamCl7hrd3YiWJLpOaMArpx6TY5amwXLhWp7NHrrY+nrHdp6xk+gYaXy9rgI72EMj+p+FGeMqAekzlZba0Nk695c/2n7ACnwjDC9rwVLNr17opvmeVX+ResIpnFOy8iduxxpQJVDtanWVf8oekplhEcNOt7shpJcvHMU5Ffh2/KpKR2zGihHSIreCFIAGrdd8hsNN4FT5X9frXGgjTYykoYv9UgDmtX6Y05RFvDywyxn0oopmCRl949peMGEJ8GN6OoHVBU08HztIPxZ37ZZ7fi4h5TTjxmvF3DqbysHLk0H3JXPqgE0736s9a25htIW1inB79QDk1bPG97V4+OPxFfRWsSM0JfhIg9D5XYj5ZW5QhvNbwjKseOzvDs9MFYSORotoQWpLfoCYPEt0GnsdP16eYmoHy34jjbz/Cr/OnYC8YJjBSMV3TZ2iE4CZnuzBdVVOYgwnsmDxjDOcj10jNm050aKBog7kXiKOHqAy/ikSwLvE9kr4ejlCj63qc8xXdIBz5L+fVWppkWwNtqG4oZXsDVqSCHVWkDZde9q+jINgAlsqQ6VootLGO36dl5bfjMb/2Pwc1xgSvdC7GqxcOagk4e8ijE62RGfw/mFiCcF9yex9LShuy9LUzQ2lP7cq9+sMDrI6U296IBqGuBAjfTTA58EGdu1+nYBVnMnEY++u8erQoNSN50SOU/mWNlbgKIRKfnxtW68B95r8M0
      mean_weights: eJwDAAAAAAE=
checksum: sha256-25b76e0c81a9ccaecf01ff7ca4d3a0fef5fe05bd4b15cdec8389d13420fb1c8e
