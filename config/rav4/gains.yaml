# Written by smis design. Do not edit: change the model and design again.
format: 2
kind: smis_ros gains
objective: radius
model: "# Calibrated on accel.csv + gyro.csv + steering.csv + wheels.csv, with a margin of 0%.\n# Measured
  bounds hold only for motion like the recorded one.\n# A Toyota RAV4 as the comma2k19 data set records
  it: four wheel speeds, a gyro and the steering.\n# On each axle, the difference between the wheels
  must match the gyro. A bump throws a wheel out of\n# step by a few centimetres, so those bounds grow
  with the jolt that the accelerometer feels.\nformat: 1\nname: rav4\nperiod: 0.05\nwindow: 10\nswitching:
  true\nwhen: rear_left + rear_right + front_left + front_right > 12  # the speeds have no sign in reverse\n\nparameters:\n
  \ track: 1.6  # m\n  wheelbase: 2.66  # m\n  ratio: 28  # of the steering, with the understeer of a
  highway\n\nstates: [speed, slip, turn, steer]  # slip is what the driven front axle runs faster\ninputs:
  [jolt]\noutputs: [front_left, front_right, rear_left, rear_right, gyro, steering]\nunits:\n  {front_left:
  m/s, front_right: m/s, rear_left: m/s, rear_right: m/s, gyro: rad/s, steering: rad}\nnext:\n  speed:
  speed\n  slip: 0\n  turn: speed * steer / (ratio * wheelbase)\n  steer: steer\ndisturbs: [speed, steer]
  \ # the driver may do anything\nranges: {speed: [-1, 60], steer: 10}\nmeasure:\n  front_left: speed
  + slip - turn * track / 2\n  front_right: speed + slip + turn * track / 2\n  rear_left: speed - turn
  * track / 2\n  rear_right: speed + turn * track / 2\n  gyro: turn\n  steering: steer\n\n# One straight
  minute shows neither curves nor another day's tyres. The scale parts allow for them.\nnoise:\n  process:\n
  \   slip: {peak: 0.5, scale: {rear_left + rear_right: 0.02}}\n    turn:  # understeer changes with
  speed, and a banked road needs steering\n      peak: 0.02\n      scale: {gyro: 0.7, rear_left + rear_right:
  0.0005}\n  measurement:\n    front_left:\n      peak: 1.5\n      mean: {0.45: 0.0136}\n      scale:
  {jolt: 0.02, front_left: 0.0012, gyro: 0.15}\n    front_right:\n      peak: 1.5\n      mean: {0.45:
  0.0131}\n      scale: {jolt: 0.02, front_right: 0.0012, gyro: 0.15}\n    rear_left:\n      peak: 1.5\n
  \     mean: {0.45: 0.013}\n      scale: {jolt: 0.02, rear_left: 0.0012, gyro: 0.1}\n    rear_right:\n
  \     peak: 1.5\n      mean: {0.45: 0.0131}\n      scale: {jolt: 0.02, rear_right: 0.0012, gyro: 0.1}\n
  \   gyro: {peak: 0.1, mean: {0.45: 0.004}, scale: {gyro: 0.03}}\n    steering: 0.005\n\nmodes:\n  healthy:
  {nominal: true}\ngenerate: {sensors: all}\ncalibrated:\n  front_left: [6.836, 21.08]\n  front_right:
  [6.81, 21.02]\n  rear_left: [6.744, 21.05]\n  rear_right: [6.787, 21.0]\n  gyro: [-0.03234, 0.02121]\n
  \ steering: [-0.09186, 0.05143]\n  jolt: [-2.545, 3.181]\n"
modes:
  healthy:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [-0.24982033567972028, -0.24982033567986647, 0.24982033567963297, 0.24982033567995388, 4.2538150381312106e-14,
        0.0]
      - [0.0001792340215507078, 0.00017923402140492206, -0.00017923402150859407, -0.00017923402144703584,
        1.8182687196499553e-14, 0.0]
      - [-0.00013626382977272752, 0.0001362638296621035, -0.37890835970413755, 0.3789083597042482, 0.3889853273769653,
        0.0]
      - [-5.84178836973069e-17, -5.84192646861575e-17, 4.993365274261663e-17, 6.690349564084777e-17,
        1.1913944015874269e-17, 0.0]
      P:
      - [0.39884542263977835, 0.00014337054876640344, 4.510608512004081e-20, -5.845903732073362e-16]
      - [0.00014337054876640344, 0.39979666762349936, -1.5166391746062129e-18, -3.1965868057266124e-16]
      - [4.510608512004081e-20, -1.5166391746062129e-18, 0.42089433083093186, -1.0790036949992526e-21]
      - [-5.845903732073362e-16, -3.1965868057266124e-16, -1.0790036949992526e-21, 1.7377062478774759]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09991332711998839, 3.822508703688627e-06, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 9.99e-10, 9.99e-10, 0.00016129064916988318, 0.00016129064903864777, 0.4485398068144791,
        0.44853980681490285, 0.001637222668611354, 4.344669537747807e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 2, 3]
      labels: [front_left (front_left), rear_left (rear_left), '', '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqji6MChH7i1D+wR6UJmQvnY7iPOIBuDvH6ACnJFtc=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [1, 4, 5]
      labels: ['', '', '']
      weights: eJxjYBjK4MN+2pj7YD8qTVC9PSpNKvhApj5KAanhR6k7P9gDAOb0DGg=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1, -1, -1]
      labels: [front_left (front_left), front_left (front_left), rear_left (rear_left), rear_right (rear_right)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1WNXL05n94wC/AAWjrBwRZeHhuf+UfWDQ/0oGFwAvTwSI1D+DHb1ooPMPdRWPwrwA2m08ESvrylVjx5fo+opUz8KKAMAsRacHQ==
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE977PrQzcUNZkHMIdpe/PYg3DETxX3kmzMbzRwAZB8fNg==
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_left (rear_left), gyro (gyro)]
      weights: eJxjYKAH+GAPpfejy8yeCQI/7eniDJoBhP+Gin+KfPiOxEbexIgP7OADhf5B6AcA1NEVmQ==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1, -1, -1, -1, -1, -1, -1]
      labels: [front_left (front_left), front_left (front_left), rear_left (rear_left), rear_right (rear_right),
        steering (steering), steering (steering), steering (steering), steering (steering)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1Q8O9aMAP4CFIyxc0eXFIeG5f1T94FA/CmgL0OODUPijq5caVU9X9aNgYIE0NL6kicwvo+oHVv0oGB4gIhQEjhJs5+7+l2pq++7W/lAaq/eHqn/149LKeq2jewipJ9X90SSqJ6SOVoCQ/YTkdxGQ30Sh+fQKH0YweYBgfHHX87xYa3RlP6nq//0Hgf1Eq2cg0fy/JJrPRGP3k+df0gEPAf2E5LkIyBNyHyH9fBTqJySPCyjg6J+hA43/zuc0vlzcP6oev3o2AurrjijrOP28ZEOu+SNVXpJC/UMLfCDoD0h5xeJAB8eMAoahF94A9aTcQA==
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE977PrQzSVoDtH2ErKPPPMYGP6Dwfv9aHy4ubPINBcXmLRP6A6LD98Bapn3jo9vKfNONqqZx1vP82KtEQvVzIMBAIZRNdo=
  front_left:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [0.0, -0.33307088569788484, 0.16661692521296878, 0.1664539604849161, -7.86751261602464e-05, 0.0]
      - [0.0, 0.00026186826528176683, -5.151440621117797e-05, -0.00021035385907058885, -8.148972634509252e-05,
        0.0]
      - [0.0, 0.00019900996009932623, -0.37917877379365644, 0.37897976383355714, 0.3888191362527873,
        0.0]
      - [0.0, -2.6177906814226262e-17, -8.172856601494736e-18, 3.4350763415721e-17, 7.074254622856976e-17,
        0.0]
      P:
      - [0.39884980169133927, 0.00010472076813608007, 8.072801114491278e-05, -6.874151024913471e-16]
      - [0.00010472076813608007, 0.3997258485772144, 8.377661998446162e-05, -3.2908827349453046e-16]
      - [8.072801114491278e-05, 8.377661998446162e-05, 0.4207505617472444, -1.5453752957251366e-17]
      - [-6.874151024913471e-16, -3.2908827349453046e-16, -1.5453752957251366e-17, 1.716880318864407]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09990528236539928, 3.779674769935279e-06, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 0.00023562175591460368, 0.44859250303774156, 0.4485839285429029,
        0.0016359640748079213, 4.292254001767493e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2, 3]
      labels: [rear_left (rear_left), '', '', '', '']
      weights: eJxjYMAGPthD6f2zZ4LAT3usyuDggT0qjQt8QJP/sB+/emLNIV4fAE+RDyk=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 4, 5, 6]
      labels: [front_right (front_right), '', '', '', '']
      weights: eJxjYKAn+GCPxt9PXfOGOqA0PODm2OMyb/ZMEPg5xMPtwX5UmqB6e1SaVDBQ6YzU9ECpOz/YAwACYBgj
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_right (front_right), rear_left (rear_left)]
      weights: eJxjYCAPyBwvBKI99jC+LIS/f6iqlxlh6uktLzvI7ScXwOxVgIa/ZM5BsZyDxwi6c7iolxpk7iGkfhSgAgCAwszR
      mean_weights: eJxjYMAHPtjjkmGEyO/Hq50gQJjPhGberJkg8NMeAJqlCo8=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_right (front_right), rear_left (rear_left), gyro (gyro)]
      weights: eJxjYKAn+GCPxt9PXfMGCsDc8WH/7Jkg8HOQuAs3KPLhOxIbeZPI8Kc0nBH6AW71Efg=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_right (front_right), rear_right (rear_right), steering (steering)]
      weights: eJxjYCAPyBwvBKI99mj8/aPqh4b6UXnqAFi4w8wXzzkolnPwGKF4IFu9BInqpWnsnsGiXgmqXoaA+lFAHpAlMv+o/3c+p/Hl4v5R9QOrflSeOHkAH/pJ7Q==
      mean_weights: eJxjYMAHPtjjlWb4sB+/PCGArh9h3+yZIPCTQvMRgKee58VaI5YDACOcDi8=
  front_right:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [-0.3330708855520297, 2.5587182926599302e-20, 0.16645395973090787, 0.16661692582112184, 7.86770708607889e-05,
        0.0]
      - [0.00026186885064865694, 2.4943830516731504e-20, -0.00021036869806022256, -5.1500152588434426e-05,
        8.146121632907817e-05, 0.0]
      - [-0.0001990103375962293, 1.190382991878642e-16, -0.37898103409974687, 0.3791800444373428, 0.3888228053927897,
        0.0]
      - [-1.0203250247107694e-17, 1.5026776068464577e-32, -4.2751531502208446e-17, 5.295478174931611e-17,
        5.490566065470096e-17, 0.0]
      P:
      - [0.3988498017345149, 0.00010472076800559655, -8.072801101130088e-05, -7.515292409183749e-16]
      - [0.00010472076800559655, 0.39972584861929256, -8.377661916504945e-05, -4.3389573865563645e-16]
      - [-8.072801101130088e-05, -8.377661916504945e-05, 0.4207505616875748, -3.8140257439784945e-17]
      - [-7.515292409183749e-16, -4.3389573865563645e-16, -3.8140257439784945e-17, 1.7168803253350577]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09990528237985781, 3.7747053071201613e-06, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 0.000235621752731035, 9.99e-10, 0.4485839285066433, 0.44859250317026483,
        0.0016359689632794135, 4.292253644562855e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2, 3]
      labels: [rear_left (rear_left), '', '', '', '']
      weights: eJxjYMAGPthD6f2zZ4LAT3usyuDggT0qjcs8OH8/fvMIAXTziNcHAGaBDyk=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 4, 5, 6]
      labels: [front_left (front_left), '', '', '', '']
      weights: eJxjYKAH+GCPxt9PG3OHOqBauEDNwQyf2TNB4CeV7Bko8GA/Kk1QvT0qTSoYqHRGanqg1J0f7AEp3xij
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_left (front_left), rear_right (rear_right)]
      weights: eJxjYCANyBwvBKI99jC+KIS/n1bqZUlUL0aiekkS1SuRqF6GRPVSVDYflz50IEpAnpD+wS4vS0CeXAALf5j9EjkHxXIOHiMUf8NGveQgcw8h9aMAFQAAfCjRBg==
      mean_weights: eJxjYEAGH+wZ8IIP+/HLkwrQzUPYP2cmCPzcDwDQfQsO
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_left (rear_left), gyro (gyro)]
      weights: eJxjYKAH+GAPY/37DwLv91Pb3IEFMHd82D97Jgj8HCTuwg2KfPiOxEbeJDIeKA1nhH4AZ64X8A==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_right (rear_right), steering (steering)]
      weights: eJxjYCANyBwvBKI99mj8/aPqB6d6XPqGm7wshfrJBbDwh5kvnnNQLOfgMULxR7Z6CRLVS9PYPYNFvRJUvQwB9aOAPEAof8GA+n/ncxpfLu4fVT+w6kfliZMHAFYASe4=
      mean_weights: eJxjYEAGH+wZ8IIP+/HLkwrQzUPYP3smCPykmn089Twv1hqxHAAAUXwOLw==
  rear_left:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [-0.3328278524427594, -0.33333332223422724, 0.0, 0.6661611746769867, -0.7988971889895862, 0.0]
      - [0.0004828549791931279, 1.0554956731347596e-08, 0.0, -0.0004828655341498593, 0.0007719273970911299,
        0.0]
      - [-4.8958133392797704e-05, 1.536620478176354e-08, 0.0, 4.894276718801594e-05, 0.9996056860642389,
        0.0]
      - [5.6391881788808124e-12, 1.2060899446592826e-14, 0.0, -5.651249078327406e-12, 4.387511740101838e-11,
        0.0]
      P:
      - [0.3725824222443518, 0.00017943537326460708, 0.16238764256248123, -3.6491519721047486e-08]
      - [0.00017943537326460708, 0.3633212679765707, -7.85990121670394e-05, 1.630169681265455e-11]
      - [0.16238764256248123, -7.85990121670394e-05, 2.9475302346597854, -5.765945711247328e-07]
      - [-3.6491519721047486e-08, 1.630169681265455e-11, -5.765945711247328e-07, 1.647837348027528]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09078644121469238, 3.6036475762857155e-06, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10, 0.0003949252242388781, 6.3314460861773385e-09, 9.99e-10,
        0.8582238726004583, 0.04954996933014286, 4.1201034994300684e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2, 3]
      labels: [front_left (front_left), '', '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqji2MHH+wh6l9imAOTR+PjUEfYHnL1AQD9shNa
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 4, 5, 6]
      labels: [rear_right (rear_right), '', '', '', '']
      weights: eJxjYKAn+LAfjW9PXfOGOqCVf2Dh/GH/7Jkg8JPCcB8sAOafl0T654M9VD2J4UxpOiUXkJoeKM5P9gAvDCAF
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [front_left (front_left), rear_right (rear_right)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1ROnXoGAekkKzR8FtAHiaOEvC40XXOrR44uQekkS1cuSqF6Kxu6htXr08JQhoB49vgiZR6o8evijA/TwRgeKBOTRw4dUeTkc8gDoRtET
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE97XPL//oPAe5zmMWK1n4EBAMZvEIY=
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_right (rear_right), gyro (gyro)]
      weights: eJxjYKAH+GAPpfejy8yeCQI/7eniDKoDdP98oNAfmOFDK1Dkw3ckNvImkfZR7C+4fgAIYRJ4
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_right (rear_right), steering (steering)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1Q8O9aOANkAWLfyhfJzhPtzUywwy95CqflSeNEAovmFA7b/zOY0vF/ePNPWE0h+l6kl1z6g8cfIAePZJ5w==
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE97XPKMBMxjxGo/9QB3Pc+LtUYsBwDg0w2w
  rear_right:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [-0.3333333222319558, -0.3328278524263509, 0.6661611746583067, 0.0, 0.798897188716553, 0.0]
      - [1.0557140843647375e-08, 0.00048285498387697176, -0.0004828655410178154, 0.0, -0.0007719274957541629,
        0.0]
      - [-1.536915543831095e-08, 4.8957922871833816e-05, -4.89425537163955e-05, 0.0, 0.9996056919946623,
        0.0]
      - [4.67925768223488e-15, 2.4481813150837965e-12, -2.4528605727660316e-12, 0.0, -2.105798107152669e-11,
        0.0]
      P:
      - [0.372582436648972, 0.00017943533982259246, -0.16238786979359793, -1.4069334495600862e-08]
      - [0.00017943533982259246, 0.36332126799208014, 7.859955851908054e-05, 6.705555060003236e-12]
      - [-0.16238786979359793, 7.859955851908054e-05, 2.947533821601864, 2.2230920876175925e-07]
      - [-1.4069334495600862e-08, 6.705555060003236e-12, 2.2230920876175925e-07, 1.6478373622359979]
      decay: 0.0010000000000000009
      weights: [9.99e-10, 0.09078644122966144, 3.60364833543108e-06, 9.99e-10, 9.99e-10, 9.99e-10, 9.99e-10,
        9.99e-10, 9.99e-10, 9.99e-10, 6.3400811261150476e-09, 0.0003949252329865074, 0.8582238725601194,
        9.99e-10, 0.049549969263739585, 4.12010406401688e-05]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2, 3]
      labels: [front_left (front_left), '', '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqji6OCD3B5iPqX9rjkcdlDGkA3j3h9ANGaEto=
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, 1, 4, 5, 6]
      labels: [rear_left (rear_left), '', '', '', '']
      weights: eJxjYKAH+LAfjW9PG3OHOqCVf2DmfrCfPRMEfg7xcEOEE8Q/Lwn4B5HeoOpJTH/USq+kAlLTA6Xu/GAPAIV7IIU=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1, -1]
      labels: [rear_left (rear_left), gyro (gyro)]
      weights: eJxjYCANiB8vlDleuGc/jC8H4dsPlHphEtWLkKhekkT1EhS6R5jK5sOAGJo+assLEZBH9yc6kCIgz0+h+ejpilwAMkXm+Eb7AgiNYZ40WnyMqqevemLzwyiAAAAEWNCi
      mean_weights: eJxjYICAX/9B4P1+BhyAEUx+sMcljw7Axv1/DFf/D8LHaT46YIXaBwBz2hi/
    - length: 3
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_left (rear_left), gyro (gyro)]
      weights: eJxjYKAH+GAPpfejy8yeCQI/7eniDKoBdH98oJL7McOHVqDIh+9IbORNIu2j1H8I/QAfURJ4
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1, -1]
      labels: [front_left (front_left), rear_left (rear_left), steering (steering)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1Q8O9aOAugA93GHxMap+cKrHpW9UnjRAbDir/Xc+p/Hl4v6Rpl6WxupJdc+oPHHyADM0Sc0=
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE+4/n//QeA9Af3o9tEOcNfzvFhrxHIAAIpUE6Y=
  gyro:
    terms:
      slope_low:
      - [-10.0, 0.0, 0.0, -1.0, 0.0]
      slope_high:
      - [10.0, 0.0, 0.0, 60.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    observer:
      L:
      - [-0.24982033620157457, -0.24982033620161198, 0.24982033620155814, 0.24982033620162852, 0.0, 0.0]
      - [0.00017925215873462887, 0.00017925215869745356, -0.00017925215873195797, -0.00017925215870012452,
        0.0, 0.0]
      - [-0.00013624667614693127, 0.0001362466761183692, -0.3788892393339614, 0.3788892393339899, 0.0,
        0.0]
      - [6.0420461030536484e-18, 6.045168700636133e-18, -8.320592617931032e-18, -3.7666221857587524e-18,
        0.0, 0.0]
      P:
      - [0.39392772174498275, 0.00014160259052622062, -4.517843271153849e-20, -2.3693009864015272e-15]
      - [0.00014160259052622062, 0.3948672381372899, -4.81397019736392e-18, -1.011760589314032e-15]
      - [-4.517843271153849e-20, -4.81397019736392e-18, 0.41571191135687413, 9.361596832815848e-21]
      - [-2.3693009864015272e-15, -1.011760589314032e-15, 9.361596832815848e-21, 26.07102048875247]
      decay: 0.013947324372428072
      weights: [9.86052675627572e-10, 0.09868141386195024, 0.0003821364741682318, 9.86052675627572e-10,
        9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10, 9.86052675627572e-10,
        9.86052675627572e-10, 0.00015930201545309486, 0.00015930201542009486, 0.44300938131814205, 0.4430093813180945,
        9.86052675627572e-10, 0.0006517800392294818]
      multipliers: []
    windows:
    - length: 1
      tracked: []
      targets: [-1, 0, 1, 2, 3]
      labels: [front_left (front_left), '', '', '', '']
      weights: eJxjYACBD/YMEHo/Gg0VJwQe2KPS6ADdHJj5uMATqPwTIu0nFnywBwDNjQ7O
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [-1, -1, 1, 4, 5, 6]
      labels: [front_left (front_left), front_right (front_right), '', '', '', '']
      weights: eJxjYKAH+GAPYzFC+Pupbe7AAHT7KfXXQPuH2oBa8YwOntj/+w8Cj6HmD/Vwe7AflSao3h6VJhUMVHiRmh4odecHewBoOR5w
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: []
      targets: [-1]
      labels: [front_left (front_left)]
      weights: eJxjYCANyBwvBKI99lB6vziUloKKE1IvRaL6wWY+seqlyHSPJJRWIFK9AgHzRwF+AAChXYvG
      mean_weights: eJxjYEAGH+wZUPn7Yaw//0HgPZz/D8JHU8/AAABPJBGr
    - length: 3
      tracked: [0]
      targets: [-1, -1]
      labels: [front_left (front_left), steering (steering)]
      weights: eJxjYKANOHyt0KzO/Yk9hPcBRu+ntj2zZ4LAT6qbix3A/IEAZ+fxJ0Xa/7SH0hS7g7ue58VaI5YDMD4AsUQYfw==
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1]
      labels: [front_right (front_right), steering (steering)]
      weights: eJxjYCANyBwvBKI9+6G0vRSUloOKU1u9JJRWpJH5tHYPqerRaILqRVFpDPWjgDrAFBrO6OJv/11hNC48Zg+l4eEvNaoer3pZGpuPC5j9dz6n8eUiTnWqI0weAIOwLJc=
      mean_weights: eJxjYEAGH/YzoPLtYax//0HgPZzPhFU98eD0PP6kSPuf9mh8DPMAU5sTiw==
  steering:
    note: 'it fails the rank condition: its unknown input (steering, speed, steer) cannot be recovered
      from the outputs within one step. Measure a state that it acts on directly, or give the mode fewer
      unknown inputs.'
    terms:
      slope_low:
      - [0.0, 0.0, 0.0, 0.0, 0.0]
      slope_high:
      - [0.0, 0.0, 0.0, 0.0, 0.0]
      value_low: [-600.0000000000001]
      value_high: [600.0000000000001]
    enclosed: [0]
    usual_widths: [11.780362713623479]
    windows:
    - length: 1
      tracked: []
      targets: [-1, -1, 0, 1, 2]
      labels: [front_left (front_left), rear_left (rear_left), '', '', '']
      weights: eJxjYACBD/YMEHo/AxqYPRMEftqji6MChH7i1D+wR6VxmQfnY7iLNIAwDwAu3hWo
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: []
      targets: [1, 5]
      labels: ['', '']
      weights: eJxjYBjK4MN+2pj7YD8qTVC9PSpNKviAUx8ADW4IWw==
      mean_weights: eJwDAAAAAAE=
    - length: 3
      tracked: [0]
      targets: [-1]
      labels: [gyro (gyro)]
      weights: eJxjYBgM4IM9tfQDAGO+Al8=
      mean_weights: eJwDAAAAAAE=
    - length: 10
      tracked: [0]
      targets: [-1, -1]
      labels: [front_left (front_left), rear_left (rear_left)]
      weights: eJxjYCANyBwvBKI99lB6P7q8RM5BsZyDx+xH1Q8O9aOAtgA9PgiF/6j6gVU/ClABAIrMy9c=
      mean_weights: eJxjYEAGH+wZUPn7GYgEs2eCwE97wiqJsw9mHgB5/Q9d
checksum: sha256-2d9eeecb498de0bbb14cb82094d628e73c36d2c85345d82d473c337e6042e83c
