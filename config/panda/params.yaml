# The columns of the MindLab contact recordings.
/**:
  ros__parameters:
    format: 1
    jitter: 0.4
    signals:
      torque1: {column: tau_ext0}
      torque2: {column: tau_ext1}
      torque3: {column: tau_ext2}
      torque4: {column: tau_ext3}
      torque5: {column: tau_ext4}
      torque6: {column: tau_ext5}
      torque7: {column: tau_ext6}
      level1: {column: tau_ext0}
      level2: {column: tau_ext1}
      level3: {column: tau_ext2}
      level4: {column: tau_ext3}
      level5: {column: tau_ext4}
      level6: {column: tau_ext5}
      level7: {column: tau_ext6}
