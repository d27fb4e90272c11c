# A Franka Emika Panda that holds a pose. It reports its own estimate of the external torque on
# each joint. At rest that estimate is not zero: it has an offset, which depends on the pose and
# on earlier touches. So each estimate is read twice: torqueN must be steady, and levelN small.
format: 1
name: panda
period: 0.005
switching: true
window: 10  # longer ones see no lighter touch, and clear later
states: [offset1, offset2, offset3, offset4, offset5, offset6, offset7]
outputs: [torque1, torque2, torque3, torque4, torque5, torque6, torque7,
          level1, level2, level3, level4, level5, level6, level7]
units:
  offset1: N m
  offset2: N m
  offset3: N m
  offset4: N m
  offset5: N m
  offset6: N m
  offset7: N m
  torque1: N m
  torque2: N m
  torque3: N m
  torque4: N m
  torque5: N m
  torque6: N m
  torque7: N m
  level1: N m
  level2: N m
  level3: N m
  level4: N m
  level5: N m
  level6: N m
  level7: N m
next:
  offset1: offset1
  offset2: offset2
  offset3: offset3
  offset4: offset4
  offset5: offset5
  offset6: offset6
  offset7: offset7
measure:
  torque1: offset1
  torque2: offset2
  torque3: offset3
  torque4: offset4
  torque5: offset5
  torque6: offset6
  torque7: offset7
  level1: 0
  level2: 0
  level3: 0
  level4: 0
  level5: 0
  level6: 0
  level7: 0
# The bounds of torque1 to torque4 are 1.5 to 2 times what calibration needs for the quiet ends of
# six recordings, and the wrist's 5 times. With less, the ringing after a touch is a second alarm.
# Those of the levels are declared, since one pose cannot speak for others. Joints 1 to 4 are rated
# at 87 N m, and the others at 12.
noise:
  process: 0
  measurement:
    torque1: 0.2
    torque2: 0.12
    torque3: 0.14
    torque4: 0.1
    torque5: 0.035
    torque6: 0.035
    torque7: 0.035
    level1: 3
    level2: 3
    level3: 3
    level4: 3
    level5: 1
    level6: 1
    level7: 1
modes:  # a touch on a link loads the joints between it and the base
  # A lasting push is certain to show from 6 N m, and a quick one from 0.4.
  healthy: {nominal: true}
  touch_link1:
    matters: 7
    sensors: [torque1,
              level1]
  touch_link2:
    matters: 7
    sensors: [torque1, torque2,
              level1, level2]
  touch_link3:
    matters: 7
    sensors: [torque1, torque2, torque3,
              level1, level2, level3]
  touch_link4:
    matters: 7
    sensors: [torque1, torque2, torque3, torque4,
              level1, level2, level3, level4]
  touch_link5:
    matters: 7
    sensors: [torque1, torque2, torque3, torque4, torque5,
              level1, level2, level3, level4, level5]
  touch_link6:
    matters: 7
    sensors: [torque1, torque2, torque3, torque4, torque5, torque6,
              level1, level2, level3, level4, level5, level6]
  touch_link7:
    matters: 7
    sensors: [torque1, torque2, torque3, torque4, torque5, torque6, torque7,
              level1, level2, level3, level4, level5, level6, level7]
